"""The pages that are about no one record: lists, matrices and the knowledge base."""

from collections.abc import Iterator, Sequence
from functools import partial

from omega_site.core.messages import joined, say
from omega_site.evaluation.study import Evaluation
from omega_site.site import addresses, coverage, dashboard, glossary, knowledge_base, search
from omega_site.site.inventory import REGISTERS, Register
from omega_site.site.page import PendingPage
from omega_site.site.renderer import Renderer
from omega_site.site.scope import Scope
from omega_site.site.tasks import reference
from omega_site.views.diagrams.domino_chains import chain_maps


def titled(label: object, scope: Scope) -> str:
    return scope.language.text(joined(" · ", (label, scope.study.record.title)) if scope.within else label)


def register_drafts(scope: Scope, evaluations: Sequence[Evaluation], renderer: Renderer) -> Iterator[PendingPage]:
    """Those of a study or, outside one, of the whole site."""

    def html(register: Register, at: Scope) -> str:
        listing = register.listing(at, evaluations)
        return renderer.render("register.html", at, title=register.title, name=register.name, listing=listing)

    for register in REGISTERS:
        at = scope.at(addresses.listing(scope.within.study if scope.within else None, register.name))
        yield PendingPage(at.path, titled(register.title, at), partial(html, register, at), wide=True)


def matrix_drafts(scope: Scope, renderer: Renderer) -> Iterator[PendingPage]:
    for name, label in (("matrix", say("Risk matrix")), ("coverage", say("Barriers × scenarios"))):
        at = scope.at(addresses.listing(scope.study, name))
        html = partial(renderer.render, f"{name}.html", at, title=label, dashboard=dashboard, coverage=coverage)
        yield PendingPage(at.path, titled(label, at), html, wide=True)


def domino_drafts(scope: Scope, renderer: Renderer) -> Iterator[PendingPage]:
    at, label = scope.at(addresses.listing(scope.study, "dominoes")), say("Domino effects")

    def html() -> str:
        return renderer.render("dominoes.html", at, title=label, maps=list(chain_maps(at.evaluation, at.language, at)))

    if scope.study.chains.dominoes:
        yield PendingPage(at.path, titled(label, at), html, wide=True)


def studies_draft(scope: Scope, evaluations: Sequence[Evaluation], renderer: Renderer) -> PendingPage:
    at = scope.at(addresses.STUDIES)
    html = partial(renderer.render, "studies.html", at, evaluations=evaluations)
    return PendingPage(at.path, titled(say("All studies"), at), html, wide=True)


def guide_drafts(scope: Scope, renderer: Renderer) -> Iterator[PendingPage]:
    def table(at: Scope, name: str) -> str:
        if name in reference.TABLES:
            return renderer.render("tables/reliability.html", at, exhibits=reference.TABLES[name])
        return renderer.render(f"tables/{name}.html", at, glossary=glossary)

    def html(article: knowledge_base.Article, at: Scope) -> str:
        return renderer.render("article.html", at, body=article.html(partial(table, at)))

    for article in knowledge_base.articles(scope.language.code):
        at, entry = (
            scope.at(addresses.guide_page(article.name)),
            partial(search.page_entry, article.title, article.text),
        )
        yield PendingPage(at.path, article.title, partial(html, article, at), entry, in_menu=True)
