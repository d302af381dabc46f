"""The pages of a study's records: each one's own, its trace, and the study's plain pages."""

from collections.abc import Iterator
from functools import partial

from omega_site.core.messages import say
from omega_site.core.trace import numbered
from omega_site.method.path.counting import available_time
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.site import addresses, dashboard, prose, search
from omega_site.site.page import PendingPage
from omega_site.site.renderer import Renderer
from omega_site.site.scope import Scope
from omega_site.site.tasks import sheet
from omega_site.views.diagrams.block_diagram import block_diagram
from omega_site.views.diagrams.bow_tie import bow_tie
from omega_site.views.diagrams.legend import legend
from omega_site.views.diagrams.timeline import timeline
from omega_site.views.summary import summary


def record_drafts(scope: Scope, renderer: Renderer) -> Iterator[PendingPage]:
    study = scope.study
    for record in study.records.values():
        at = scope.at(addresses.record_page(study, record))
        title = record.title if record is study.record or record.title == record.id else f"{record.id} · {record.title}"
        wide = record.TYPE in (RecordType.SCENARIO, RecordType.STUDY)
        yield PendingPage(
            at.path, title, partial(_sheet, record, at, renderer), partial(_entry, record, title, at), wide
        )
        if record.TYPE not in (RecordType.COMPONENT, RecordType.STUDY):
            at = scope.at(addresses.trace_page(study, record.id))
            title = scope.language.text(say("Trace of {record}", record=record.id))
            yield PendingPage(at.path, title, partial(_trace, record, at, renderer), wide=True)
    for path, text in study.pages.items():
        at, (title, rest) = scope.at(addresses.plain_page(study, path)), prose.split_title(text, path)
        yield PendingPage(
            at.path, title, partial(_plain, title, rest, path, at, renderer), partial(search.page_entry, title, rest)
        )


def _entry(record: Record, title: str, scope: Scope) -> search.Entry:
    return search.record_entry(record, title, scope.language.text(summary(scope.evaluation, record)), scope.study)


def _sheet(record: Record, scope: Scope, renderer: Renderer) -> str:
    source = scope.study.path_of(record)
    return renderer.render(
        f"{record.TYPE.value}.html",
        scope,
        record=record,
        body=prose.body_html(record.body, source, scope),
        references=[prose.reference_html(text, source, scope) for text in record.references],
        findings=scope.evaluation.findings_on(record.id),
        notices=[html for one in renderer.extensions for html in one.notices(record, scope, renderer.render)],
        sections=[html for one in renderer.extensions for html in one.sections(record, scope, renderer.render)],
        **_details(record, scope),
    )


def _details(record: Record, scope: Scope) -> dict[str, object]:
    evaluation, study, name, language = scope.evaluation, scope.study, record.id, scope.language
    if barrier := evaluation.barriers.get(name):
        times = (available_time(one.use.use, barrier) for one in evaluation.placements[name])
        available = min(filter(None, (barrier.record.available_time, *times)), default=None)
        return {
            "result": barrier,
            "blocks": barrier.architecture and block_diagram(barrier.architecture, language, scope),
            "timeline": available and timeline(barrier.response, available, language),
            "placements": evaluation.placements[name],
        }
    if scenario := evaluation.scenarios.get(name):
        return {"result": scenario, "bow_tie": bow_tie(evaluation, scenario, language, scope), "legend": legend()}
    if phenomenon := evaluation.phenomena.get(name):
        return {"result": phenomenon}
    if task := evaluation.tasks.get(name):
        return sheet.details(task, language)
    if name in evaluation.users:
        users = [evaluation.barriers[user] for user in evaluation.users[name]]
        return {"users": users, "steps": numbered(evaluation.trace_of(name))}
    plain = {addresses.plain_page(study, path): prose.split_title(text, path)[0] for path, text in study.pages.items()}
    files = {addresses.attachment(study, path): path for path in study.attachments}
    return {"dashboard": dashboard, "documents": plain | files}


def _trace(record: Record, scope: Scope, renderer: Renderer) -> str:
    steps, verdict = numbered(scope.evaluation.trace_of(record.id)), summary(scope.evaluation, record)
    return renderer.render("trace.html", scope, record=record, steps=steps, summary=verdict)


def _plain(title: str, text: str, path: str, scope: Scope, renderer: Renderer) -> str:
    return renderer.render("plain.html", scope, title=title, body=prose.body_html(text, path, scope, top_heading=2))
