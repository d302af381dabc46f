"""Everything that the site generates. Nothing is written before it is asked for."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cached_property
from pathlib import Path

from omega_site.core.messages import say
from omega_site.evaluation.study import Evaluation
from omega_site.i18n import Language
from omega_site.site import addresses, dashboard, glossary, knowledge_base, overview_pages, search
from omega_site.site.extension import Extension
from omega_site.site.finding_names import NAMES
from omega_site.site.page import Page, PendingPage
from omega_site.site.record_pages import record_drafts
from omega_site.site.renderer import Renderer
from omega_site.site.scope import Scope, SourceLinks

# A page, a download, or an attachment to copy.
Content = Page | bytes | Path


class Site:
    def __init__(
        self,
        evaluations: Sequence[Evaluation],
        language: Language,
        overrides: Sequence[Path] = (),
        source: SourceLinks = lambda _: None,
        extensions: Sequence[Extension] = (),
    ) -> None:
        names = NAMES | {code: name for one in extensions for code, name in one.FINDING_NAMES.items()}
        self.scope = scope = Scope(language, knowledge_base.rule_pages(language.code), source, finding_names=names)
        self.renderer = renderer = Renderer(scope, overrides, extensions)
        self.evaluations = evaluations
        self.studies = overview_pages.studies_draft(scope, evaluations, renderer)
        self.inventory = list(overview_pages.register_drafts(scope, evaluations, renderer))
        self.guide = list(overview_pages.guide_drafts(scope, renderer))

    @cached_property
    def drafts(self) -> dict[str, PendingPage]:
        found = [self.studies, *self.inventory, *self.guide]
        for scope in map(self.scope.of, self.evaluations):
            found += overview_pages.register_drafts(scope, [scope.evaluation], self.renderer)
            found += overview_pages.matrix_drafts(scope, self.renderer)
            found += overview_pages.domino_drafts(scope, self.renderer)
            found += record_drafts(scope, self.renderer)
        return {draft.path: draft for draft in found}

    @cached_property
    def attachments(self) -> dict[str, Path]:
        studies = (evaluation.study for evaluation in self.evaluations)
        return {
            addresses.attachment(study, name): path for study in studies for name, path in study.attachments.items()
        }

    def menu(self) -> dict[str, list[PendingPage]]:
        """Each section's pages."""
        own = [self.drafts[addresses.listing(evaluation.study, "index")] for evaluation in self.evaluations]
        sections = {
            say("Studies"): [self.studies, *own],
            say("Inventory"): self.inventory,
            say("Knowledge base"): self.guide,
        }
        return {self.scope.language.text(title): drafts for title, drafts in sections.items()}

    def home(self) -> str:
        """What goes under the site's own welcome."""
        html = self.renderer.render("home.html", self.scope, evaluations=self.evaluations, dashboard=dashboard)
        return glossary.with_tooltips(html, self.scope.language.code)

    def search_entries(self) -> dict[str, search.Entry]:
        return {path: draft.entry() for path, draft in self.drafts.items() if draft.entry}

    def everything(self) -> Iterator[tuple[str, Content]]:
        yield from ((path, self._finished(draft.written())) for path, draft in self.drafts.items())
        yield from self.attachments.items()
        for extension, scope in self._extended():
            yield from self._added(extension, scope)

    def find(self, path: str) -> Content | None:
        if path in self.drafts:
            return self._finished(self.drafts[path].written())
        for extension, scope in self._extended():
            if any(listed == path for listed, _ in extension.menu(scope)):
                return dict(self._added(extension, scope)).get(path)
        return self.attachments.get(path)

    def _extended(self) -> Iterator[tuple[Extension, Scope]]:
        return ((one, self.scope.of(evaluation)) for evaluation in self.evaluations for one in self.renderer.extensions)

    def _added(self, extension: Extension, scope: Scope) -> Iterator[tuple[str, Content]]:
        yield from ((page.path, self._finished(page)) for page in extension.pages(scope, self.renderer.render))
        yield from extension.files(scope).items()

    def _finished(self, page: Page) -> Page:
        return replace(page, html=glossary.with_tooltips(page.html, self.scope.language.code))
