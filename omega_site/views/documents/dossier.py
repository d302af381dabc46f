"""The dossier: each study's matrix, register, bow-ties, sheets and traces."""

from collections.abc import Iterable, Iterator, Sequence
from typing import Any

from omega_site.core.messages import Message, say
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.records.models.component import Component
from omega_site.views.blocks import Block, Paragraph, Table, caption
from omega_site.views.documents.bow_ties import printed_bow_tie, printed_legend
from omega_site.views.documents.document import NOT_ENDORSED, Chapter, PlantDocument, StudyChapters, cover_facts
from omega_site.views.documents.paper import Margins
from omega_site.views.lists.barriers import BARRIER_LIST
from omega_site.views.lists.listing import StudyList, as_table
from omega_site.views.lists.phenomena import PHENOMENON_LIST
from omega_site.views.lists.scenarios import SCENARIO_LIST
from omega_site.views.overviews.catalogue import ACCEPTED_OVERVIEW, MATRIX_OVERVIEW, has_acceptances
from omega_site.views.sheets.by_type import sheet_of
from omega_site.views.sheets.sheet import RecordSheet, sheet_title
from omega_site.views.study_view import StudyView
from omega_site.views.summary import summary
from omega_site.views.trace_summary import trace_blocks

_CHAPTERS = {
    RecordType.BARRIER: say("Barrier sheets"),
    RecordType.COMPONENT: say("Components"),
    RecordType.PHENOMENON: say("Phenomena"),
    RecordType.TASK: say("Tasks"),
}


def dossier(views: Sequence[StudyView]) -> PlantDocument:
    studies = [StudyChapters(view, cover_facts(view), list(_chapters(view))) for view in views]
    return PlantDocument(say("Safety barrier dossier"), studies, [NOT_ENDORSED], depth=3, numbered=False, cover=True)


def _chapters(view: StudyView) -> Iterator[Chapter]:
    evaluation, study = view.evaluation, view.study
    yield Chapter(study.record.title, _sheet(sheet_of(study.record, view)), new_page=True)
    if evaluation.phenomena:
        yield _part(MATRIX_OVERVIEW.title, [*MATRIX_OVERVIEW.blocks(view), _list(PHENOMENON_LIST, view)])
    if has_acceptances(view):
        yield _part(ACCEPTED_OVERVIEW.title, ACCEPTED_OVERVIEW.blocks(view))
    if evaluation.barriers:
        yield _part(say("Register of barriers"), [_list(BARRIER_LIST, view)])
    if evaluation.scenarios:
        yield _part(say("Bow-ties"), [printed_legend(view.language), _list(SCENARIO_LIST, view)])
    for name, result in evaluation.scenarios.items():
        paper, diagrams = printed_bow_tie(result, view, Margins())
        blocks = _sheet(sheet_of(result.record, view), diagrams)
        yield Chapter(sheet_title(result.record), blocks, 3, paper, new_page=True, record=name)
    for record_type, title in _CHAPTERS.items():
        yield from _sheets(title, [record for record in study.records.values() if record.TYPE is record_type], view)
    if evaluation.traces:
        key = caption(say("A triangle marks a step where level or credit is lost."))
        yield _part(say("Justification traces"), [key])
    for record in (study.records[name] for name in evaluation.traces):
        yield Chapter(
            sheet_title(record), [Paragraph(summary(evaluation, record)), *trace_blocks(record, evaluation)], 4
        )


def _part(title: Message, blocks: Iterable[Block] = ()) -> Chapter:
    return Chapter(title, list(blocks), 2, new_page=True)


def _list(listed: StudyList[Any], view: StudyView) -> Table:
    return as_table(listed.on_paper, listed.sorted_entries([view]))


def _sheet(sheet: RecordSheet, drawings: Sequence[Block] = ()) -> list[Block]:
    """A scenario's drawing comes first: the page has room for it under its heading, and for nothing more."""
    head = (*sheet.verdict, *sheet.notices)
    return [*drawings, *head, *sheet.content, *sheet.sections, *sheet.findings, *sheet.prose, *sheet.details]


def _sheets(title: Message, records: Sequence[Record], view: StudyView) -> Iterator[Chapter]:
    for position, record in enumerate(records):
        if not position:
            yield _part(title)
        own_page = position > 0 and isinstance(record, Barrier) and not record.stated
        level = 4 if isinstance(record, Component) else 3
        yield Chapter(sheet_title(record), _sheet(sheet_of(record, view)), level, new_page=own_page, record=record.id)
