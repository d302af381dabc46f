"""What this layer adds to the site: each study's history, and each barrier's level over time."""

from collections.abc import Iterator
from dataclasses import replace

from markupsafe import Markup

from omega_site.archive.history import history_of, kept_in
from omega_site.core.messages import Link, Message, joined, say
from omega_site.evaluation.project import ProjectResults
from omega_site.records.models.base import Record
from omega_site.review.versions import Version
from omega_site.site import addresses
from omega_site.site.extension import Extension, Render
from omega_site.site.page import Page
from omega_site.site.scope import Scope
from omega_site.views import comparison_outline as outline

_TITLE = say("History")


class Histories(Extension):
    def __init__(self, results: ProjectResults) -> None:
        location = results.project.location
        snapshots, self.refusals = ({}, []) if location.study == location.root else kept_in(location.root)
        project = Version("", results.evaluations, {})
        found = {
            name: history_of(one, snapshots, project)
            for name, one in results.evaluations.items()
            if snapshots or self.refusals
        }
        self.histories = {name: one for name, one in found.items() if one.revisions or self.refusals}

    def menu(self, scope: Scope) -> Iterator[tuple[str, Message]]:
        if scope.within and scope.study.name in self.histories:
            yield addresses.listing(scope.study, "history"), _TITLE

    def pages(self, scope: Scope, render: Render) -> Iterator[Page]:
        for path, title in self.menu(scope):
            history, at = self.histories[scope.study.name], scope.at(path)
            html = render("history.html", at, history=history, refusals=self.refusals, outline=outline, Link=Link)
            yield Page(path, scope.language.text(joined(" · ", (title, scope.study.record.title))), html, wide=True)

    def sections(self, record: Record, scope: Scope, render: Render) -> Iterator[Markup]:
        history = self.histories.get(scope.study.name)
        if history and history.revisions and record.id in scope.evaluation.barriers:
            own = replace(history, levels={record.id: history.levels[record.id]})
            yield render("barrier_history.html", scope, history=own, Link=Link)


def extension(results: ProjectResults) -> Extension:
    return Histories(results)
