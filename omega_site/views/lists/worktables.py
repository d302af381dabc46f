"""The lists as the sheets of a workbook, or as CSV files."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction
from typing import Any

from omega_site.i18n import Language
from omega_site.importers.columns import COLUMNS, EXTRA, ID, MARK, STUDY, RegisterColumn, SheetCell, computed
from omega_site.importers.headings import meaning
from omega_site.importers.own_workbook.marks import export_mark, exported_cells
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.views.lists.barriers import BARRIER_LIST
from omega_site.views.lists.components import COMPONENT_LIST
from omega_site.views.lists.findings import FINDING_LIST
from omega_site.views.lists.listing import Column, StudyList, record_of
from omega_site.views.lists.paths import PATH_LIST
from omega_site.views.lists.phenomena import PHENOMENON_LIST
from omega_site.views.study_view import StudyView

_LARGEST = Fraction(10) ** 300
WORKBOOK_LISTS: dict[str, StudyList[Any]] = {
    listed.name: listed for listed in (BARRIER_LIST, COMPONENT_LIST, PATH_LIST, PHENOMENON_LIST, FINDING_LIST)
}
# These lists are registers: they hold the records' own fields too, and can be imported again.
_REGISTERS = {BARRIER_LIST.name: RecordType.BARRIER, COMPONENT_LIST.name: RecordType.COMPONENT}


@dataclass(frozen=True)
class Worktable:
    """A sheet of cells. The first column names the study, and `results` has the positions of the computed ones.

    One that `is_input` can be imported again. `options` gives a column its drop-down list, or the type of record whose
    ids it takes. A register has the `record_type` of its rows, and their marks in its last column.
    """

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[SheetCell]]
    results: range = range(0)
    is_input: bool = False
    options: Mapping[int, Sequence[str] | RecordType] = field(default_factory=dict)
    record_type: RecordType | None = None


def worktable(name: str, views: Sequence[StudyView], language: Language) -> Worktable:
    """The sheet of one of `WORKBOOK_LISTS`, with its rows in the order of the records."""
    listed = WORKBOOK_LISTS[name]
    if name in _REGISTERS:
        return register_table(listed, _REGISTERS[name], listed.in_workbook, views, language)
    rows = [
        [view.study.name, *(_cell(column.value(entry, view), language) for column in listed.in_workbook)]
        for view in views
        for entry in listed.entries(view.evaluation)
    ]
    labels = (STUDY.label, *(column.label for column in listed.in_workbook))
    return Worktable(language.text(listed.title), list(map(language.text, labels)), rows)


def register_table(
    listed: StudyList[Any],
    record_type: RecordType,
    results: Sequence[Column[Any]],
    views: Sequence[StudyView],
    language: Language,
) -> Worktable:
    """The records of a list with all their fields. The `results` stand after the id and the title, to be seen first."""
    entries = [(entry, view) for view in views for entry in listed.entries(view.evaluation)]
    records: list[Record] = [record_of(entry) for entry, _ in entries]
    # A study has one record of its own, which needs no id.
    columns = [column for column in COLUMNS[record_type] if column is not ID or record_type is not RecordType.STUDY]
    texts = (key for record in records for key, text in record.extra.items() if isinstance(text, str))
    extras = list(dict.fromkeys(texts))
    layout: list[RegisterColumn | Column[Any] | str] = [STUDY, *columns[:2], *results, *columns[2:], *extras, MARK]

    def heading(column: RegisterColumn | Column[Any] | str) -> str:
        if isinstance(column, str):
            return column if _needs_no_prefix(column) else EXTRA + column
        return language.text(computed(column.label) if column is MARK or isinstance(column, Column) else column.label)

    def row(entry: Any, view: StudyView, record: Record) -> Iterator[SheetCell]:
        own = exported_cells(record, language)
        for column in layout:
            if isinstance(column, str):
                yield text if isinstance(text := record.extra.get(column), str) else None
            elif isinstance(column, Column):
                yield _cell(column.value(entry, view), language)
            elif column is STUDY or column is MARK:
                yield view.study.name if column is STUDY else export_mark(record, own, language)
            else:
                yield own[column.key]

    rows = [list(row(entry, view, record)) for (entry, view), record in zip(entries, records, strict=True)]
    options = {
        position: list(map(language.text, column.options))
        for position, column in enumerate(layout)
        if isinstance(column, RegisterColumn) and column.options
    }
    headings = list(map(heading, layout))
    return Worktable(
        language.text(listed.title), headings, rows, range(3, 3 + len(results)), True, options, record_type
    )


def _cell(value: object, language: Language) -> SheetCell:
    if isinstance(value, Fraction):
        return float(min(max(value, 1 / _LARGEST), _LARGEST)) if value else 0
    if value is None or type(value) is int or isinstance(value, datetime.date):
        return value
    return language.text(value).replace("\xa0", " ") or None


def _needs_no_prefix(key: str) -> bool:
    """Whether an import would take this heading for the site's own field again."""
    return not (key.endswith(")") or key.startswith(EXTRA) or any(meaning(key, record_type) for record_type in COLUMNS))
