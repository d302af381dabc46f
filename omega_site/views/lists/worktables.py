"""The lists as the sheets of a workbook, or as CSV files."""

import datetime
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from omega_site.i18n import Language
from omega_site.importers.columns import COLUMNS, EXTRA, STUDY, SheetCell, computed
from omega_site.importers.headings import meaning
from omega_site.records.models.choices import RecordType
from omega_site.views.lists.barriers import BARRIER_LIST
from omega_site.views.lists.columns import record_of
from omega_site.views.lists.components import COMPONENT_LIST
from omega_site.views.lists.findings import FINDING_LIST
from omega_site.views.lists.listing import StudyList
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
    """A sheet of cells. The first column names the study, and `results` has the positions of the computed ones."""

    title: str
    headings: Sequence[str]
    rows: Sequence[Sequence[SheetCell]]
    results: range = range(0)


def worktable(name: str, views: Sequence[StudyView], language: Language) -> Worktable:
    """The sheet of one of `WORKBOOK_LISTS`, with its rows in the order of the records."""
    listed = WORKBOOK_LISTS[name]
    entries = [(entry, view) for view in views for entry in listed.entries(view.evaluation)]
    labels = [column.label for column in listed.in_workbook]
    results = [[_cell(column.value(entry, view), language) for column in listed.in_workbook] for entry, view in entries]
    if name not in _REGISTERS:
        rows = [[view.study.name, *cells] for (_, view), cells in zip(entries, results, strict=True)]
        return Worktable(language.text(listed.title), list(map(language.text, (STUDY.label, *labels))), rows)

    # The results stand just after the id and the title, where they are seen first.
    columns, records = COLUMNS[_REGISTERS[name]], [record_of(entry) for entry, _ in entries]
    extras = list(
        dict.fromkeys(key for record in records for key, text in record.extra.items() if isinstance(text, str))
    )
    own = [language.text(column.label) for column in (STUDY, *columns)]
    headings = [*own[:3], *(language.text(computed(label)) for label in labels), *own[3:]]
    headings += [key if _is_plain(key) else EXTRA + key for key in extras]
    rows = []
    for (_, view), record, computed_cells in zip(entries, records, results, strict=True):
        cells = [column.cell(record, language) for column in columns]
        further = (text if isinstance(text := record.extra.get(key), str) else None for key in extras)
        rows.append([view.study.name, *cells[:2], *computed_cells, *cells[2:], *further])
    return Worktable(language.text(listed.title), headings, rows, range(3, 3 + len(labels)))


def _cell(value: object, language: Language) -> SheetCell:
    if isinstance(value, Fraction):
        return float(min(max(value, 1 / _LARGEST), _LARGEST)) if value else 0
    if value is None or type(value) is int or isinstance(value, datetime.date):
        return value
    return language.text(value).replace("\xa0", " ") or None


def _is_plain(key: str) -> bool:
    """Whether an import would take this heading for the site's own field again."""
    return not (key.endswith(")") or key.startswith(EXTRA) or any(meaning(key, record_type) for record_type in COLUMNS))
