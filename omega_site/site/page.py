"""A generated page."""

import re
from dataclasses import dataclass

from omega_site.site import prose, search

_HEADING = re.compile(r'<h2 id="([^"]+)">(.*?)</h2>')


@dataclass(frozen=True)
class Page:
    """`title` is plain text. A `wide` page has no side bars; one `in_menu` keeps the site's menu beside it."""

    path: str
    title: str
    html: str
    entry: search.Entry | None = None
    wide: bool = False
    in_menu: bool = False

    @property
    def headings(self) -> list[tuple[str, str]]:
        return [(anchor, prose.plain_text(title)) for anchor, title in _HEADING.findall(self.html)]

    @property
    def anchors(self) -> set[str]:
        return set(re.findall(r' id="([^"]+)"', self.html))
