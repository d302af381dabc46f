"""Put generated pages inside the theme.

The theme's template costs more than a page's own content, and gives the same header and menus for thousands of pages.
So it is rendered once for each folder and layout, with marks where the pages differ.
"""

import posixpath
import re
from html import escape
from urllib.parse import quote

import jinja2
from mkdocs.commands.build import get_context
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.nav import Navigation
from mkdocs.structure.pages import Page as ThemePage
from mkdocs.structure.toc import AnchorLink, TableOfContents

from omega_site.core.messages import say
from omega_site.plugin.reporting import language_of
from omega_site.site.page import Page

_TITLE, _NAME, _CONTENT = "OmegaPageTitle", "OmegaPageName", "<h1 data-omega-page-content>"
_CHANGED_MARK = re.compile(rf"(?!{_TITLE}|{_NAME})(?i:OmegaPa)")
# A third of what the theme writes.
_BLANK_LINES = re.compile(r"\n\s*\n *")
_COMMENT = re.compile(r"<!--.*?-->", re.DOTALL)


def source_of(path: str) -> str:
    """MkDocs knows a page by the Markdown file that it would come from."""
    return posixpath.splitext(path)[0] + ".md"


class ThemeShell:
    """The theme's header, menus and footer, to put around each generated page."""

    def __init__(self, environment: jinja2.Environment, config: MkDocsConfig, files: Files, menu: Navigation) -> None:
        self.template = environment.get_template("main.html")
        self.config, self.files, self.menu = config, files, menu
        self._known: dict[object, list[bytes] | None] = {}

    def around(self, page: Page) -> bytes:
        """The page's whole file."""
        source = source_of(page.path)
        listed = self.files.src_uris.get(source)
        if listed and listed.page:
            return page.html.join(self._render(listed.page, page)).encode()
        folder, name = posixpath.split(source)
        key = (folder, page.wide, page.in_menu, page.headings)
        if key not in self._known:
            parts = self._render(self._themed(_TITLE, f"{folder}/{_NAME}.md"), page)
            self._known[key] = None if any(map(_CHANGED_MARK.search, parts)) else [part.encode() for part in parts]
        name, title = quote(name.removesuffix(".md")), escape(page.title)
        if (shared := self._known[key]) is None:
            # An override works on the title or the address, as `page.title | upper` does, so it needs the real ones.
            return page.html.join(self._render(self._themed(title, source), page)).encode()
        for mark, text in ((_NAME, name), (_TITLE, title)):
            shared = [part.replace(mark.encode(), text.encode()) for part in shared]
        return page.html.encode().join(shared)

    def _themed(self, title: str, source: str) -> ThemePage:
        return ThemePage(title, File(source, None, self.config.site_dir, use_directory_urls=False), self.config)

    def _render(self, themed: ThemePage, page: Page) -> list[str]:
        """What comes before the content, and what comes after."""
        hidden = [*(() if page.in_menu else ("navigation",)), *(("toc",) if page.wide else ())]
        themed.meta = {"title": themed.title, "hide": hidden}
        themed.toc = TableOfContents([AnchorLink(escape(title), anchor, 2) for anchor, title in page.headings])
        themed.content, themed.edit_url, themed.active = _CONTENT, None, True
        try:
            html = self.template.render(get_context(self.menu, self.files, self.config, themed))
        finally:
            themed.active = False
        if _CONTENT not in _COMMENT.sub("", html):
            message = say(
                "The theme's main.html leaves out or changes the content of “{page}”. In the override, keep "
                "“{{{{ super() }}}}” or “{{{{ page.content }}}}”, with no filter, in the block “content”.",
                page=page.path,
            )
            raise PluginError(language_of(self.config).text(message))
        return _BLANK_LINES.sub("\n", html).split(_CONTENT)
