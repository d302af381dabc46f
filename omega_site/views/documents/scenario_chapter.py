"""One scenario of a hazard study: its bow-tie, then the tables from which its figures come."""

from collections.abc import Iterator
from dataclasses import replace

from omega_site.core.messages import say
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.method.path.paths import Path, path_origins
from omega_site.records.models.scenario import Cause, Condition, Event
from omega_site.views.blocks import Block, Paragraph, Prose, Table, bullets
from omega_site.views.documents.bow_ties import printed_bow_tie
from omega_site.views.documents.document import Chapter
from omega_site.views.documents.gaps import field_gap
from omega_site.views.documents.paper import Margins
from omega_site.views.fields import own_facts
from omega_site.views.inline import Phrase, hint, labelled, phrase, strong, why
from omega_site.views.lists.listing import as_table
from omega_site.views.lists.paths import PATH_LIST, PathEntry, paths_of
from omega_site.views.sheets.barrier_uses import why_credit_is_lost
from omega_site.views.sheets.scenario import outcomes_table
from omega_site.views.sheets.sheet import sheet_title
from omega_site.views.study_view import StudyView


def scenario_chapter(result: ScenarioResult, view: StudyView, margins: Margins) -> Chapter:
    record = result.record
    paper, diagrams = printed_bow_tie(result, view, margins)
    blocks = [*diagrams, Prose(record.body, view.study.path_of(record)), *_tables(result, view)]
    # Its id is no link: Typst would lay out twice each table that has one, which takes a third more memory.
    return Chapter(sheet_title(record), blocks, 2, paper, new_page=True)


def cause_id(event: Event) -> object:
    return strong(event.id) if isinstance(event, Cause) and event.id else None


def _tables(result: ScenarioResult, view: StudyView) -> Iterator[Block]:
    name = str(result.record.id)
    if paths := paths_of(result):
        origin, *others = PATH_LIST.on_screen

        def with_id_and_reason(entry: PathEntry, _: StudyView) -> Phrase:
            event = entry.end.path.origin
            reason = why(event.origin("frequency").why)
            return phrase(cause_id(event), origin.content(entry, view), reason)

        table = as_table([replace(origin, content=with_id_and_reason), *others], ((entry, view) for entry in paths))
        yield replace(table, caption=say("Paths to the central event of {scenario}", scenario=name))
    if remarks := _remarks(result, view):
        yield from (Paragraph(strong(say("Where barriers do not simply add up"))), bullets(remarks))
    if conditions := [part for part in result.record.parts() if isinstance(part, Condition)]:
        probabilities = [(condition.event, own_facts(condition)["probability"].value) for condition in conditions]
        yield Table((say("Event"), say("Probability")), probabilities, say("Conditions in {scenario}", scenario=name))
    if result.leaves:
        yield replace(outcomes_table(result, view), caption=say("Outcomes of {scenario}", scenario=name))
    else:
        yield Paragraph(labelled(say("Outcomes"), field_gap(result.record, "outcome")))


def _remarks(result: ScenarioResult, view: StudyView) -> list[object]:
    """Why a credit falls short, and what earns nothing after the central event. The table of paths says neither."""
    remarks: dict[str, tuple[object, str | None, list[Path]]] = {}
    for step in sorted(result.steps, key=lambda step: step.after_central):
        for use in step.uses:
            for credit, verdict in use.verdicts:
                remark = (
                    why_credit_is_lost(credit)
                    if verdict.level
                    else verdict.reason.message
                    if step.after_central
                    else None
                )
                if remark:
                    reason = use.use.assume_works if credit.ended else None
                    _, known, paths = remarks.get(worded := view.language.text(remark), (remark, None, []))
                    remarks[worded] = remark, known or reason, [*paths, credit.before]
    return [
        phrase(remark, why(reason), hint(say("{label}: {value}", label=say("Paths"), value=path_origins(paths))))
        for remark, reason, paths in remarks.values()
    ]
