"""Hand the generated site to MkDocs: its menu and home page as MkDocs pages, and the rest as files."""

import json
import shutil
from collections.abc import Iterator
from contextlib import contextmanager
from functools import partial
from html import escape
from pathlib import Path

import jinja2
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files
from mkdocs.structure.pages import Page
from mkdocs.utils import nest_paths

from omega_site.core.messages import say
from omega_site.core.workers import Workers
from omega_site.evaluation.project import ProjectResults
from omega_site.plugin.other_plugins import MenuFile
from omega_site.plugin.reporting import describe, language_of
from omega_site.plugin.sources import source_links
from omega_site.plugin.theme_shell import ThemeShell, source_of
from omega_site.records.location import STUDIES
from omega_site.records.parsing.encodings import read_text
from omega_site.site import addresses, search
from omega_site.site.content import with_links
from omega_site.site.page import Page as GeneratedPage
from omega_site.site.pages import Content
from omega_site.site.whole_site import SiteSettings, WholeSite

# The second is a copy as a script, since a page opened from disk cannot fetch JSON.
_INDEX, _INDEX_SCRIPT = "search/search_index.json", "search/search_index.js"


class Publication:
    """One build's generated site, and its place among MkDocs' own files."""

    shell: ThemeShell

    def __init__(self, config: MkDocsConfig, results: ProjectResults, workers: Workers | None) -> None:
        """With None for `workers`, files are only written one by one, on request."""
        self.results, self.language = results, language_of(config)
        location, custom = results.project.location, config.theme.custom_dir
        self.root = location.root
        folders = (location.study or location.root / STUDIES, config.docs_dir, custom)
        self.sources = [Path(folder).resolve() for folder in folders if folder]
        overrides, source = (
            [Path(custom, "omega")] if custom else [],
            source_links(config, results.project.settings.content),
        )
        whole = WholeSite(results, SiteSettings(self.language, overrides, source))
        self.site, self._files = whole.site, whole.shared_with(workers) if workers else ()
        self.own_entries: list[dict[str, object]] | None = None
        self.menu_entries: list[MenuFile] = []

    def add_to(self, files: Files, config: MkDocsConfig) -> None:
        """Add the generated pages to the menu. MkDocs does not write them."""
        own = list(files.documentation_pages())
        for file in own:
            if (path := file.abs_src_path) and (text := read_text(Path(path), file.src_uri, [])) is not None:
                # Setting the text forgets the path, which other plugins need.
                file.content_string, file.abs_src_path = text, path
        if not any(file.dest_uri == addresses.HOME for file in own):
            own.insert(0, File.generated(config, "index.md", content=f"# {escape(config.site_name)}\n"))
            own[0].abs_src_path = config.config_file_path
            files.append(own[0])
        generated = set(map(str.casefold, self.site.pages))
        for file in files:
            if file.dest_uri.casefold() in generated or file.dest_uri.startswith(f"{STUDIES}/"):
                clash = say("“{file}” would replace a generated page. Rename it.", file=file.src_uri)
                raise PluginError(self.language.text(clash))
        config.nav = list(config.nav or self._own_menu(own))
        for title, pages in self.site.menu().items():
            # The theme prints titles as they are.
            config.nav.append({escape(title): [{escape(page.title): source_of(page.path)} for page in pages]})
            for page in pages:
                entry = MenuFile(source_of(page.path), None, config.site_dir, False, dest_uri=page.path)
                entry.content_string, entry.generated_by, entry.title = "", "omega", escape(page.title)
                self.menu_entries.append(entry)
                files.append(entry)

    def _own_menu(self, own: list[File]) -> list[object]:
        listed = [file for file in own if file.inclusion.is_in_nav()]
        home = [{self.language.text(say("Home")): file.src_uri} for file in listed if file.dest_uri == addresses.HOME]
        return [*home, *nest_paths(file.src_uri for file in listed if file.dest_uri != addresses.HOME)]

    def with_links(self, markdown: str, page: Page, files: Files) -> str:
        if "[[" not in markdown:
            return markdown
        published = {file.src_uri: file.dest_uri for file in (*files, page.file)}
        return with_links(markdown, page.file.src_uri, published, self.results.project)

    def content(self, html: str, page: Page) -> str:
        if page.file.dest_uri == addresses.HOME:
            page.meta.setdefault("hide", ["navigation", "toc"])
            with self._templates():
                html = f'<div class="om-page">{html}</div>{self.site.home()}'
        return self.site.marked(html, page.file.dest_uri)

    def take_over(self, folder: Path) -> None:
        """Keep the search entries of the site's own pages, and remove the index that MkDocs wrote."""
        if (folder / _INDEX).is_file():
            entries = json.loads((folder / _INDEX).read_text("utf-8"))["docs"]
            self.own_entries = [entry for entry in entries if not entry["location"].startswith("index.html#om-")]
            for path in (_INDEX, _INDEX_SCRIPT):
                (folder / path).unlink(missing_ok=True)

    def try_theme(self) -> None:
        """Fail now, rather than when a page is asked for, if the theme cannot hold a generated page."""
        with self._templates():
            if isinstance(page := self.site.find(self.menu_entries[0].dest_uri), GeneratedPage):
                self.shell.around(page)

    def write_all(self, folder: Path) -> Iterator[str]:
        """Yields each path as it is written."""
        self._write_index(folder)
        with self._templates():
            for path, content in self._files:
                self._write(folder / path, content)
                yield path

    def write_one(self, folder: Path, path: str) -> None:
        """Nothing happens if the site has no such path."""
        if path in (_INDEX, _INDEX_SCRIPT):
            self._write_index(folder)
            return
        with self._templates():
            if (content := self.site.find(path)) is not None:
                self._write(folder / path, content)

    def _write(self, file: Path, content: Content) -> None:
        if isinstance(content, GeneratedPage):
            content = self.shell.around(content)
        write = (
            partial(shutil.copyfile, content, file) if isinstance(content, Path) else partial(file.write_bytes, content)
        )
        try:
            write()
        except FileNotFoundError:
            file.parent.mkdir(parents=True, exist_ok=True)
            write()

    def _write_index(self, folder: Path) -> None:
        if self.own_entries is not None:
            index = search.index_json(self.site.search_entries(), self.own_entries).encode()
            self._write(folder / _INDEX, index)
            self._write(folder / _INDEX_SCRIPT, b"var __index = " + index)

    @contextmanager
    def _templates(self) -> Iterator[None]:
        try:
            yield
        except jinja2.TemplateError as problem:
            message = say("A template cannot be used: {problem}", problem=describe(problem))
            raise PluginError(self.language.text(message)) from problem
