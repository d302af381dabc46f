"""Hand the generated site to MkDocs. Its pages are HTML already, and go through no Markdown."""

import json
import logging
import posixpath
import traceback
from dataclasses import dataclass
from html import escape
from pathlib import Path

import jinja2
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError
from mkdocs.structure.files import File, Files, InclusionLevel
from mkdocs.structure.pages import Page
from mkdocs.structure.toc import AnchorLink, TableOfContents
from mkdocs.utils import nest_paths

from omega_site.language import Language, language
from omega_site.language.reports import finding_lines, tally
from omega_site.plugin.extensions import extensions
from omega_site.plugin.sources import source_links
from omega_site.records.decoding import read_text
from omega_site.records.findings import Severity, errors_in
from omega_site.records.messages import say
from omega_site.records.project import STUDIES, Location
from omega_site.results.project import ProjectResults
from omega_site.review.approvals import reviewed
from omega_site.site import addresses, pages, search
from omega_site.site.content import with_links
from omega_site.site.page import Page as GeneratedPage

log = logging.getLogger("mkdocs.plugins.omega")


def language_of(config: MkDocsConfig) -> Language:
    return language(str(config.theme.get("language", "")))


def evaluated(config: MkDocsConfig, study: str | None) -> ProjectResults:
    """Warnings are logged as information: `--strict` is for the site's own faults, `check --strict` for these."""
    root = Path(config.config_file_path or "mkdocs.yml").resolve().parent
    results = reviewed(Location(Path(study), Path(study)) if study else Location(root))
    words, errors = language_of(config), errors_in(results.findings)
    shown = errors or [finding for finding in results.findings if finding.severity is Severity.WARNING]
    lines = [line for finding in shown for line in finding_lines(finding, words)]
    report = "\n".join([words.text(tally(results.findings)), *lines])
    if errors:
        raise PluginError(report)
    log.info(report)
    return results


@dataclass
class Publication:
    results: ProjectResults
    language: Language
    site: pages.Site
    sources: list[Path]
    generated: dict[str, GeneratedPage]

    @classmethod
    def of(cls, config: MkDocsConfig, results: ProjectResults) -> "Publication":
        words, custom, project = language_of(config), config.theme.custom_dir, results.project
        links = source_links(config, project.settings.content)
        overrides = [Path(custom, "omega")] if custom else []
        try:
            site = pages.build_site(list(results.evaluations.values()), words, overrides, links, extensions(results))
        except jinja2.TemplateError as problem:
            raise PluginError(
                words.text(say("A template cannot be used: {problem}", problem=describe(problem)))
            ) from problem
        folders = (project.location.study or project.location.root / STUDIES, config.docs_dir, custom)
        generated = {_source_of(page.path): page for page in site.pages}
        return cls(results, words, site, [Path(folder).resolve() for folder in folders if folder], generated)

    @property
    def root(self) -> Path:
        return self.results.project.location.root

    def add_to(self, files: Files, config: MkDocsConfig) -> None:
        own = list(files.documentation_pages())
        for file in own:
            if file.abs_src_path and (text := read_text(Path(file.abs_src_path), file.src_uri, [])) is not None:
                file.content_string = text
        if not any(file.dest_uri == addresses.HOME for file in own):
            own.insert(0, File.generated(config, "index.md", content=f"# {escape(config.site_name)}\n"))
            files.append(own[0])
        taken = {file.dest_uri.casefold(): file.src_uri for file in files}
        for path in (*(page.path for page in self.site.pages), *self.site.files):
            if clash := taken.get(path.casefold()):
                raise PluginError(
                    self.language.text(say("“{file}” would replace a generated page. Rename it.", file=clash))
                )
        for source, page in self.generated.items():
            files.append(File.generated(config, source, content="", inclusion=InclusionLevel.NOT_IN_NAV))
            files.src_uris[source].dest_uri = page.path
        for path, data in self.site.files.items():
            if isinstance(data, Path):
                files.append(File.generated(config, path, abs_src_path=str(data), inclusion=InclusionLevel.NOT_IN_NAV))
            else:
                files.append(File.generated(config, path, content=data, inclusion=InclusionLevel.NOT_IN_NAV))
        config.nav = [*(config.nav or self._own_menu(own)), *self._menu()]

    def _own_menu(self, own: list[File]) -> list[object]:
        listed = [file for file in own if file.inclusion.is_in_nav()]
        home = [{self.language.text(say("Home")): file.src_uri} for file in listed if file.dest_uri == addresses.HOME]
        return [*home, *nest_paths(file.src_uri for file in listed if file.dest_uri != addresses.HOME)]

    def _menu(self) -> list[object]:
        # The theme prints titles as they are.
        return [
            {escape(title): [{escape(page.title): _source_of(page.path)} for page in its_pages]}
            for title, its_pages in self.site.menu.items()
        ]

    def with_links(self, markdown: str, page: Page) -> str:
        return with_links(markdown, page.file.dest_uri, self.results.project) if "[[" in markdown else markdown

    def content(self, html: str, page: Page) -> str:
        if page.file.dest_uri == addresses.HOME:
            page.meta.setdefault("hide", ["navigation", "toc"])
            return f'<div class="om-page">{html}</div>{self.site.home}'
        generated = self.generated.get(page.file.src_uri)
        if generated is None:
            return html
        hidden = [*(() if generated.in_menu else ("navigation",)), *(("toc",) if generated.wide else ())]
        page.title = escape(generated.title)
        page.meta = {"title": page.title, "hide": hidden, "search": {"exclude": True}}
        page.toc = TableOfContents([AnchorLink(escape(title), anchor, 2) for anchor, title in generated.headings])
        page.present_anchor_ids = generated.anchors
        page.edit_url = None
        return generated.html

    def write_search_index(self, site: Path) -> None:
        """Material's index has the site's own pages. A script holds a copy, as file:// cannot fetch JSON."""
        index = site / "search" / "search_index.json"
        if not index.is_file():
            return
        own = [
            entry
            for entry in json.loads(index.read_text("utf-8"))["docs"]
            if not entry["location"].startswith("index.html#om-")
        ]
        text = search.index_json({page.path: page.entry for page in self.site.pages if page.entry}, own)
        index.write_text(text, "utf-8")
        index.with_suffix(".js").write_text(f"var __index = {text}", "utf-8")


def _source_of(path: str) -> str:
    return posixpath.splitext(path)[0] + ".md"


def describe(problem: jinja2.TemplateError) -> str:
    """The message, after the template's file and line."""
    if isinstance(problem, jinja2.TemplateSyntaxError):
        return f"{problem.filename}:{problem.lineno}: {problem.message}"
    frames = [frame for frame in traceback.extract_tb(problem.__traceback__) if frame.filename.endswith(".html")]
    return f"{frames[-1].filename}:{frames[-1].lineno}: {problem}" if frames else str(problem)
