"""The PDF dossier: cover, contents, then each study's matrix, register, bow-ties, sheets and traces."""

import json
from collections.abc import Iterator, Sequence
from importlib.resources import files
from typing import Any

from omega_site.core.messages import Message, say
from omega_site.core.refusals import refusal
from omega_site.core.trace import numbered
from omega_site.exports.pdf_blocks import PdfBlock, PdfLayout
from omega_site.exports.pdf_text import PdfText
from omega_site.i18n import Language
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.records.models.component import Component
from omega_site.records.models.labels import label_of
from omega_site.records.models.study import StudyRecord
from omega_site.views.blocks import Fact, Facts, Table, TraceSteps, caption
from omega_site.views.diagrams.legend import legend
from omega_site.views.lists.barriers import BARRIER_LIST
from omega_site.views.lists.listing import StudyList, as_table
from omega_site.views.lists.phenomena import PHENOMENON_LIST
from omega_site.views.lists.scenarios import SCENARIO_LIST
from omega_site.views.overviews.catalogue import ACCEPTED_OVERVIEW, MATRIX_OVERVIEW, has_acceptances
from omega_site.views.sheets.by_type import sheet_of
from omega_site.views.sheets.sheet import RecordSheet, sheet_title
from omega_site.views.study_view import StudyView

_CHAPTERS = {
    RecordType.BARRIER: say("Barrier sheets"),
    RecordType.COMPONENT: say("Components"),
    RecordType.PHENOMENON: say("Phenomena"),
    RecordType.TASK: say("Tasks"),
}
_ON_COVER = ("site", "revision", "date", "method")


def dossier(views: Sequence[StudyView], language: Language, system_fonts: bool = True) -> bytes:
    try:
        import typst
    except ImportError:
        advice = say("Install it with: pip install typst")
        raise refusal("pdf", say("The PDF dossier needs Typst."), advice) from None
    studies = [_StudyChapters(view, number) for number, view in enumerate(views)]
    title = language.text(say("Safety barrier dossier"))
    notice = say(
        "Evaluated by Omega Site from the records, following INERIS's published methods. INERIS has not endorsed it."
    )
    data = {
        "language": language.code,
        "title": title,
        "running": views[0].study.record.title if len(views) == 1 else title,
        "contents": language.text(say("Contents")),
        "notice": language.text(notice),
        "cover": [block for study in studies for block in study.cover()],
        "blocks": [block for study in studies for block in study.chapters()],
    }
    source = (files("omega_site.exports") / "dossier.typ").read_bytes()
    try:
        return typst.compile(source, sys_inputs={"data": json.dumps(data)}, ignore_system_fonts=not system_fonts)
    except typst.TypstError as problem:
        raise refusal("pdf", say("Typst could not lay out the dossier: {reason}", reason=str(problem))) from None


class _StudyChapters:
    """The order in which one study's sheets and lists stand in the dossier."""

    def __init__(self, view: StudyView, number: int) -> None:
        self.view, study = view, view.study
        self.records = [record for record in study.records.values() if record is not study.record]
        self.targets: dict[str, str] = {
            record.id: f"record-{number}-{position}" for position, record in enumerate(self.records)
        }
        self.layout = PdfLayout(PdfText(view.language, study.prefix, self.targets), view.treatment)

    def cover(self) -> Iterator[PdfBlock]:
        record = self.view.study.record
        facts = [Fact(label_of(StudyRecord, key), value) for key in _ON_COVER if (value := getattr(record, key))]
        yield from ({"kind": "study", "text": record.title}, *self.layout.blocks([Facts(facts)]))

    def chapters(self) -> Iterator[PdfBlock]:
        evaluation, layout = self.view.evaluation, self.layout
        yield layout.heading(1, evaluation.study.record.title, new_page=True)
        yield from self._sheet(sheet_of(evaluation.study.record, self.view))
        if evaluation.phenomena:
            yield layout.heading(2, MATRIX_OVERVIEW.title, new_page=True)
            yield from layout.blocks([*MATRIX_OVERVIEW.blocks(self.view), self._list(PHENOMENON_LIST)])
        if has_acceptances(self.view):
            yield layout.heading(2, ACCEPTED_OVERVIEW.title, new_page=True)
            yield from layout.blocks(ACCEPTED_OVERVIEW.blocks(self.view))
        if evaluation.barriers:
            yield layout.heading(2, say("Register of barriers"), new_page=True)
            yield from layout.blocks([self._list(BARRIER_LIST)])
        if evaluation.scenarios:
            yield from self._bow_ties()
        for record_type, title in _CHAPTERS.items():
            yield from self._sheets(title, [record for record in self.records if record.TYPE is record_type])
        if evaluation.traces:
            yield layout.heading(2, say("Justification traces"), new_page=True)
            yield from layout.blocks([caption(say("A triangle marks a step where level or credit is lost."))])
        for name, trace in evaluation.traces.items():
            yield layout.heading(4, sheet_title(evaluation.study.records[name]))
            yield from layout.blocks([TraceSteps(numbered(trace))])

    def _list(self, listed: StudyList[Any]) -> Table:
        return as_table(listed.on_paper, listed.sorted_entries([self.view]))

    def _sheet(self, sheet: RecordSheet) -> list[PdfBlock]:
        head = self.layout.blocks((*sheet.verdict, *sheet.notices))
        drawing = self.layout.blocks([sheet.bow_tie.diagram] if sheet.bow_tie else [])
        return [
            *head,
            *drawing,
            *self.layout.blocks((*sheet.content, *sheet.sections, *sheet.findings, *sheet.prose, *sheet.details)),
        ]

    def _sheets(self, title: Message, records: Sequence[Record]) -> Iterator[PdfBlock]:
        for position, record in enumerate(records):
            if not position:
                yield self.layout.heading(2, title, new_page=True)
            own_page = position > 0 and isinstance(record, Barrier) and not record.stated
            level = 4 if isinstance(record, Component) else 3
            yield self.layout.heading(level, sheet_title(record), self.targets[record.id], own_page)
            yield from self._sheet(sheet_of(record, self.view))

    def _bow_ties(self) -> Iterator[PdfBlock]:
        layout = self.layout
        yield layout.heading(2, say("Bow-ties"), new_page=True)
        yield {"kind": "legend", "entries": [layout.drawing(figure, label) for figure, label in legend()]}
        yield from layout.blocks([self._list(SCENARIO_LIST)])
        for name, record in self.view.study.scenarios.items():
            blocks = [
                layout.heading(3, sheet_title(record), self.targets[name]),
                *self._sheet(sheet_of(record, self.view)),
            ]
            drawing = next(block for block in blocks if block["kind"] == "figure")
            yield {"kind": "wide", "blocks": blocks, "width": drawing["width"], "height": drawing["height"]}
