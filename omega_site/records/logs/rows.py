"""Read the rows of one log's file into entries."""

from collections.abc import Callable, Sequence
from functools import partial

from omega_site.core.choice import BadValue
from omega_site.core.csv_reader import CsvRow
from omega_site.core.findings import Finding, Place
from omega_site.core.formula_guard import unguarded
from omega_site.core.spelling import one_line
from omega_site.records.errors import fields as field_errors
from omega_site.records.errors import logs as log_errors
from omega_site.records.logs import cells
from omega_site.records.logs.columns import LogColumn
from omega_site.records.logs.entries import Bypass, ChainCoverage, LogEntry, ProofTest
from omega_site.records.logs.header import LogHeader
from omega_site.records.logs.record_ids import RecordIds, UnknownRecord
from omega_site.records.parsing.parse_context import ExpectedRecord
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.cell_text import cleaned


class _BadCell:
    def __init__(self, at: Callable[[Place], Finding]) -> None:
        self.at = at


class _ColumnValues(dict[str, object]):
    """The value of each text of a column. A log repeats its texts, so each is read once."""

    def __init__(self, column: LogColumn, heading: str, unit: str, ids: RecordIds) -> None:
        self.column, self.heading, self.unit, self.ids = column, heading, unit, ids

    def __missing__(self, cell: str) -> object:
        text = cleaned(unguarded(cell))
        try:
            value = read_cell(self.column, text, self.ids, self.unit)
        except BadValue as problem:
            on_cell = partial(field_errors.bad_value, key=self.heading, text=text)
            value = _BadCell(partial(on_cell, expected=problem.expected, hint=problem.hint))
        except UnknownRecord as problem:
            value = _BadCell(problem.at)
        if not value and self.column.needed:
            value = _BadCell(partial(log_errors.empty_cell, heading=self.heading))
        self[cell] = value = () if value is None and self.column.lists_ids else value
        return value


def read_cell(column: LogColumn, text: str, ids: RecordIds, unit: str = "") -> object:
    """The value of a cell, or None if it gives none. Raises `BadValue` or `UnknownRecord`."""
    if cell_values.is_blank(text):
        return None
    if not isinstance(holds := column.holds, ExpectedRecord):
        try:
            return holds(text, unit)
        except BadValue:
            if column.needed or not cells.is_empty(text):
                raise
            return None
    if not ids.matches(text):
        if column.key == "covers" and (coverage := cell_values.named(ChainCoverage, text)):
            return coverage
        if cell_values.is_not_applicable(text):
            return None
    return tuple(dict.fromkeys(ids.resolve(name, holds) for name in cells.list_entries(text)))


class RowReader:
    """A reader of the rows under one header."""

    def __init__(self, header: LogHeader, file: str, separator: str, ids: RecordIds) -> None:
        self._header, self._file, self._separator, self._width = header, file, separator, len(header.headings)
        self._extra_columns = header.extra_columns()
        self._columns = []
        for column in header.log.columns:
            # Each row gets one more cell, which is blank, for the columns that the file lacks.
            position, unit, name = self._width, "", column.key
            if known := header.known.get(column.key):
                position, unit, name = known[0].position, known[0].unit, header.headings[known[0].position]
            self._columns.append((position, _ColumnValues(column, name, unit, ids)))
        self._subject_positions = [heading.position for heading in header.known.get("on", ())]

    def entry(self, row: CsvRow, findings: list[Finding]) -> LogEntry | None:
        """The entry of a row. None is for a row with errors, which go to `findings`."""
        place, texts = Place(self._file, row.line), row.cells
        if len(texts) > self._width and any(map(str.strip, texts[self._width :])):
            findings.append(log_errors.too_many_cells(place, self._separator))
            return None
        if "\n" in "".join(texts) and self._swallows_a_row(texts):
            findings.append(log_errors.unclosed_quote(place))
            return None
        texts = texts[: self._width] + [""] * max(self._width + 1 - len(texts), 1)
        if len(self._subject_positions) > 1:
            self._use_first_filled_subject(texts)
        values = [by_text[texts[position]] for position, by_text in self._columns]
        if _BadCell in map(type, values):
            findings += (value.at(place) for value in values if isinstance(value, _BadCell))
            return None
        extra = ((heading, one_line(cleaned(unguarded(texts[position])))) for position, heading in self._extra_columns)
        entry = self._header.log.entry(place, tuple([cell for cell in extra if cell[1]]), *values)
        if problem := contradiction(entry):
            findings.append(problem(place))
            return None
        return entry

    def _swallows_a_row(self, texts: Sequence[str]) -> bool:
        """Whether a stray double quote, closed by another further down, has made one cell of the rows between."""
        lines = (line for text in texts for line in text.split("\n")[1:])
        return any(self.is_entry(CsvRow(0, line.split(self._separator))) for line in lines)

    def _use_first_filled_subject(self, texts: list[str]) -> None:
        """Take the barrier's column where that of the equipment is blank: the entry is then on the whole barrier."""
        filled = (texts[position] for position in self._subject_positions if not cell_values.is_blank(texts[position]))
        texts[self._subject_positions[0]] = next(filled, "")

    def is_entry(self, row: CsvRow) -> bool:
        """Whether a row has a date or a known record where entries have them, as a title would not."""
        texts: Sequence[str] = row.cells
        values = (
            by_text[texts[position]]
            for position, by_text in self._columns
            if position < min(len(texts), self._width) and (by_text.column.is_date or by_text.column.lists_ids)
        )
        return sum(bool(value) and not isinstance(value, _BadCell) for value in values) > 1


def contradiction(entry: LogEntry) -> Callable[[Place], Finding] | None:
    """The error, as a function of its place, for an entry whose cells contradict each other."""
    if isinstance(entry, ProofTest) and not entry.subjects:
        return log_errors.no_subject
    if isinstance(entry, Bypass) and entry.end and entry.end.latest < entry.start.earliest:
        return log_errors.ends_before_start
    return None
