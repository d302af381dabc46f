"""Everything that the site generates. Nothing is written before it is asked for."""

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from html import escape
from pathlib import Path

from omega_site.core.messages import say
from omega_site.exports.workbook import workbook
from omega_site.i18n import Language
from omega_site.site import addresses, glossary, knowledge_base, overview_pages, search
from omega_site.site.page import Page, PendingPage
from omega_site.site.record_pages import record_pages
from omega_site.site.renderer import Renderer
from omega_site.site.scope import Scope, SourceLinks, no_source
from omega_site.views.marking import marking_of
from omega_site.views.overviews.dashboard import site_dashboard
from omega_site.views.study_view import StudyView

# A page, a download, or an attachment to copy.
Content = Page | bytes | Path


class Site:
    """The generated pages, downloads and attachments of some studies, by their paths."""

    def __init__(
        self,
        views: Sequence[StudyView],
        language: Language,
        overrides: Sequence[Path] = (),
        source: SourceLinks = no_source,
    ) -> None:
        self.scope = scope = Scope(language, knowledge_base.rule_pages(language.code), source)
        self.renderer = renderer = Renderer(scope, overrides)
        self.views = views
        self.studies = overview_pages.studies_page(views, scope, renderer)
        self.inventory = list(overview_pages.list_pages(views, scope, renderer))
        self.guide = list(overview_pages.guide_pages(scope, renderer))
        self.workbooks = {addresses.workbook(view.study): view for view in views}

    @cached_property
    def pages(self) -> dict[str, PendingPage]:
        pages = [self.studies, *self.inventory, *self.guide]
        for view in self.views:
            scope = self.scope.of(view)
            pages += overview_pages.list_pages([view], scope, self.renderer)
            pages += overview_pages.study_overview_pages(view, scope, self.renderer)
            pages += record_pages(view, scope, self.renderer)
        return {page.path: page for page in pages}

    @cached_property
    def attachments(self) -> dict[str, Path]:
        studies = (view.study for view in self.views)
        return {
            addresses.attachment(study, name): path for study in studies for name, path in study.attachments.items()
        }

    @property
    def paths(self) -> list[str]:
        return [*self.workbooks, *self.pages, *self.attachments]

    def menu(self) -> dict[str, list[PendingPage]]:
        """The pages of each section of the site's menu."""
        own = [self.pages[addresses.listing(view.study, "index")] for view in self.views]
        sections = {
            say("Studies"): [self.studies, *own],
            say("Inventory"): self.inventory,
            say("Knowledge base"): self.guide,
        }
        return {self.scope.language.text(title): pages for title, pages in sections.items()}

    def home(self) -> str:
        """What goes under the site's own welcome."""
        html = self.renderer.render("home.html", self.scope, blocks=site_dashboard(self.views))
        return glossary.with_tooltips(html, self.scope.language.code)

    def marked(self, html: str, path: str) -> str:
        """A page's content under its study's marking or, outside a study, under those of all."""
        own = [view for view in self.views if path.startswith(addresses.study_folder(view.study))]
        marking = marking_of(own or self.views)
        return f'<p class="om-marking">{escape(marking)}</p>\n{html}' if marking else html

    def search_entries(self) -> dict[str, search.Entry]:
        return {path: page.entry() for path, page in self.pages.items() if page.entry}

    def files(self, paths: Iterable[str]) -> Iterator[tuple[str, Content]]:
        for path in paths:
            if (content := self.find(path)) is not None:
                yield path, content

    def find(self, path: str) -> Content | None:
        if path in self.pages:
            page = self.pages[path].written()
            html = glossary.with_tooltips(page.html, self.scope.language.code)
            return replace(page, html=self.marked(html, path))
        if path in self.workbooks:
            return workbook([self.workbooks[path]], self.scope.language)
        return self.attachments.get(path)
