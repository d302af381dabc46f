"""What this layer adds to the site: each record's approval, under its verdict."""

from collections.abc import Iterator, Mapping
from typing import ClassVar

from markupsafe import Markup

from omega_site.core.messages import Message, say
from omega_site.evaluation.project import ProjectResults
from omega_site.records.models.base import Record
from omega_site.review.approvals import STALE
from omega_site.site.extension import Extension, Render
from omega_site.site.scope import Scope


class Approvals(Extension):
    FINDING_NAMES: ClassVar[Mapping[str, Message]] = {STALE: say("stale approval")}

    def notices(self, record: Record, scope: Scope, render: Render) -> Iterator[Markup]:
        if record.approval:
            stale = next((one for one in scope.evaluation.findings_on(record.id) if one.code == STALE), None)
            yield render("approval.html", scope, approval=record.approval, stale=stale)


def extension(results: ProjectResults) -> Extension:
    return Approvals()
