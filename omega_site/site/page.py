"""A generated page, and the promise of one."""

import re
from collections.abc import Callable
from dataclasses import dataclass

from omega_site.site import prose, search

_HEADING = re.compile(r'<h2 id="([^"]+)">(.*?)</h2>')


@dataclass(frozen=True)
class Page:
    """A page's content, without the theme.

    `title` is plain text. A `wide` page has no side bars; one `in_menu` keeps the site's menu beside it.
    """

    path: str
    title: str
    html: str
    wide: bool = False
    in_menu: bool = False

    @property
    def headings(self) -> tuple[tuple[str, str], ...]:
        headings = () if self.wide else _HEADING.findall(self.html)
        return tuple((anchor, prose.plain_text(title)) for anchor, title in headings)


@dataclass(frozen=True)
class PendingPage:
    """A page that is only written when it is wanted. Menus and the search index need no more than this."""

    path: str
    title: str
    html: Callable[[], str]
    entry: Callable[[], search.Entry] | None = None
    wide: bool = False
    in_menu: bool = False

    def written(self) -> Page:
        return Page(self.path, self.title, self.html(), self.wide, self.in_menu)
