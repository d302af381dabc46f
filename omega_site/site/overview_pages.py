"""The pages that are about no one record: lists, overviews and the knowledge base."""

from collections.abc import Iterator, Sequence
from functools import partial
from typing import Any

from omega_site.core.messages import joined, say
from omega_site.site import addresses, glossary, knowledge_base, report_map, search
from omega_site.site.block_html import blocks_html
from omega_site.site.page import PendingPage
from omega_site.site.renderer import Renderer
from omega_site.site.scope import Scope
from omega_site.views.lists.inventory import INVENTORY
from omega_site.views.lists.listing import StudyList, listing
from omega_site.views.lists.logs import log_lists
from omega_site.views.method_tables import guide_tables
from omega_site.views.overviews.catalogue import (
    DETAILS_OVERVIEW,
    TODAY_OVERVIEW,
    Overview,
    overviews,
    service_overviews,
)
from omega_site.views.overviews.dashboard import studies_table
from omega_site.views.study_view import StudyView

# Sites override a template by its name, which for this one is not that of its page.
_TEMPLATES = {"what-if": "ranking"}
_DATED = say("Each state is as of its study's own day, not of today.")


def titled(label: object, scope: Scope) -> str:
    return scope.language.text(joined(" · ", (label, scope.study.record.title)) if scope.view else label)


def list_pages(views: Sequence[StudyView], scope: Scope, renderer: Renderer) -> Iterator[PendingPage]:
    """The lists of a study or, outside one, of the whole site."""

    def html(listed: StudyList[Any], at: Scope) -> str:
        rows = listing(listed, views, whole_site=scope.view is None)
        return renderer.render(
            "register.html",
            at,
            title=listed.title,
            name=listed.name,
            is_dated=listed.is_dated,
            note=_DATED if listed.is_dated else None,
            listing=rows,
        )

    for listed in (*INVENTORY, *(log_lists(scope.view) if scope.view else ())):
        at = scope.at(addresses.listing(scope.study if scope.view else None, listed.name))
        yield PendingPage(at.path, titled(listed.title, at), partial(html, listed, at), wide=True)


def study_overviews(view: StudyView) -> tuple[Overview, ...]:
    return *overviews(view), TODAY_OVERVIEW, DETAILS_OVERVIEW, *service_overviews(view)


def study_overview_pages(view: StudyView, scope: Scope, renderer: Renderer) -> Iterator[PendingPage]:
    def html(overview: Overview, at: Scope) -> str:
        template = f"{_TEMPLATES.get(overview.name, overview.name)}.html"
        return renderer.render(
            template,
            at,
            name=overview.name,
            title=overview.title,
            is_dated=overview.is_dated,
            blocks=list(overview.blocks(view)),
        )

    for overview in study_overviews(view):
        at = scope.at(addresses.listing(view.study, overview.name))
        yield PendingPage(at.path, titled(overview.title, at), partial(html, overview, at), wide=True)


def studies_page(views: Sequence[StudyView], scope: Scope, renderer: Renderer) -> PendingPage:
    at = scope.at(addresses.STUDIES)
    return PendingPage(
        at.path,
        titled(say("All studies"), at),
        lambda: renderer.render("studies.html", at, blocks=[studies_table(views)]),
        wide=True,
    )


def guide_pages(scope: Scope, renderer: Renderer) -> Iterator[PendingPage]:
    def table(at: Scope, name: str) -> str:
        if name == "glossary":
            return renderer.render("glossary.html", at, glossary=glossary)
        if name.startswith(report_map.PAGE):
            return blocks_html([report_map.table(name, at.language)], at)
        return blocks_html(guide_tables(name, at.language), at)

    def html(article: knowledge_base.Article, at: Scope) -> str:
        return renderer.render("article.html", at, body=article.html(partial(table, at)))

    for article in knowledge_base.articles(scope.language.code):
        at, entry = (
            scope.at(addresses.guide_page(article.name)),
            partial(search.page_entry, article.title, article.text),
        )
        yield PendingPage(at.path, article.title, partial(html, article, at), entry, in_menu=True)
