"""Read a maintenance system's export, or a register of bypasses, as entries of the study's logs."""

import re
from collections.abc import Sequence
from functools import partial

from omega_site.core.choice import BadValue
from omega_site.core.csv_reader import HEADER_ROWS, CsvRow
from omega_site.core.findings import Finding, Place
from omega_site.core.messages import Link, formula, say
from omega_site.core.spelling import one_line
from omega_site.importers.columns import STUDY, RegisterColumn, is_study_heading
from omega_site.importers.context import ImportContext
from omega_site.importers.date_order import check_date_column
from omega_site.importers.header import Header
from omega_site.importers.headings import HeadingMeaning
from omega_site.importers.map_options import IGNORE, TEST_RESULT, MapOptions, map_option
from omega_site.importers.registers.architectures import component_named
from omega_site.importers.row_messages import goes_under_extra, missing_value
from omega_site.importers.sheets import Sheet
from omega_site.importers.table_rows import TableRow, check_hidden_cells, describe_columns, skip_as_title, table_rows
from omega_site.records.logs.columns import ACTIONS, BYPASSES, EVENTS, LOG_FORMATS, TESTS, LogColumn, LogFormat
from omega_site.records.logs.entries import ChainCoverage, EventKind, LogEntry, ProofTestResult
from omega_site.records.logs.header import LogHeader, header_of
from omega_site.records.logs.record_ids import RecordIds, UnknownRecord
from omega_site.records.logs.rows import contradiction, read_cell
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing.parse_context import Definition, ExpectedRecord
from omega_site.records.spreadsheets.annotated_cells import read_annotated
from omega_site.records.spreadsheets.cell_values import is_blank, is_not_applicable, name_key, named
from omega_site.records.spreadsheets.tags import tag_runs

# In a maintenance system, the headings of the equipment that a work order is about.
_ASSET_HEADINGS = {
    "postetechnique",
    "functionallocation",
    "tag",
    "tagno",
    "asset",
    "reperetechnique",
    "reperefonctionnel",
}


def _mapped_heading(cell: str, log: LogFormat, maps: MapOptions) -> str:
    """A heading as the log's reader is to see it: the column that `--map` names, or "" if that is not of this log."""
    key, unit = maps.target(one_line(cell)) or (cell, "")
    key = f"{log.key}.result" if key == TEST_RESULT else key
    if key.startswith(prefix := f"{log.key}."):
        return key.removeprefix(prefix) + (f" ({unit})" if unit else "")
    return cell if key == cell else ""


def _log_header(cells: Sequence[str], log: LogFormat, maps: MapOptions) -> LogHeader:
    headings = [_mapped_heading(cell, log, maps) for cell in cells]
    header = header_of(CsvRow(0, headings), log)
    if log is TESTS and "covers" not in header.known:
        header = header_of(
            CsvRow(0, ["covers" if name_key(text[:80]) in _ASSET_HEADINGS else text for text in headings]), log
        )
    return header


def _is_log_header(header: LogHeader, sheet: Sheet, row: int) -> bool:
    """Whether a header is that of its log. The needed columns are not enough: any list has a date and an id."""
    if header.missing:
        return False
    keys = header.known.keys()
    if header.log is BYPASSES:
        return len(keys & {"due", "end", "compensation", "approved_by", "reason"}) > 1
    if header.log is ACTIONS:
        return bool(keys & {"due", "done"}) and (
            "action" in " ".join(header.headings).lower() or keys >= {"due", "done", "owner"}
        )
    if header.log is EVENTS:
        cells = [sheet.cell(below, header.position("kind") or 0) for below in range(row + 1, row + HEADER_ROWS)]
        return any(named(EventKind, cell) for cell in cells) or "analysis" in keys
    return True


def find_log_header(sheet: Sheet, maps: MapOptions) -> tuple[LogFormat, Header] | None:
    """The log that a sheet is, and its header. A column's key is that of the log, a dot, and the column's."""
    for row, cells in enumerate(sheet.rows[:HEADER_ROWS]):
        candidates = (_log_header(cells, log, maps) for log in LOG_FORMATS) if sum(map(bool, cells)) > 1 else ()
        fitting = [header for header in candidates if _is_log_header(header, sheet, row)]
        if known := max(fitting, key=lambda header: len(header.known), default=None):
            log, headings = known.log, list(map(one_line, cells))
            fields = {
                heading.position: HeadingMeaning(
                    RegisterColumn(f"{log.key}.{key}", log.column(key).label), heading.unit, heading.rank
                )
                for key, alike in known.known.items()
                for heading in (alike if key == "on" else alike[:1])
            }
            folders = [position for position, text in enumerate(headings) if is_study_heading(text)]
            fields |= {position: HeadingMeaning(STUDY) for position in folders}
            return log, Header(
                RecordType.STUDY, row, headings, dict(sorted(fields.items())), is_own_export=bool(folders)
            )
    return None


def read_log_sheet(sheet: Sheet, header: Header, log: LogFormat, context: ImportContext) -> None:
    """Add an entry for each row. A log names records, and changes none."""
    check_hidden_cells(sheet, header, context)
    for position, heading in enumerate(header.headings):
        context.maps.use(heading)
        if heading and position not in header.fields and context.maps.target(heading) != (IGNORE, ""):
            header.extras[position] = heading
    log_header = _log_header(sheet.rows[header.row], log, context.maps)
    for heading, column in log_header.near_misses():
        hint = say(
            "If it gives “{key}”, write {option}.",
            key=column.key,
            option=map_option(heading, f"{log.key}.{column.key}"),
        )
        message = goes_under_extra(heading)
        context.remark(sheet.where(header.row), message, hint)
    describe_columns(sheet, header, say("an entry of the log “{log}”", log=log.title), context)
    dated = {f"{log.key}.{column.key}" for column in log.columns if column.is_date}
    for position in [position for position, meaning in header.fields.items() if meaning.column.key in dated]:
        check_date_column(sheet, header, position, log_header.is_french, context)
    definitions = (Definition(Link(name), record_type, Place("")) for name, record_type in context.known.types.values())
    reader = _EntryReader(log, RecordIds(definitions), context)
    first = f"{log.key}.{next(column.key for column in log.columns if column.needed)}"
    for row in table_rows(sheet, header, first, context):
        if not skip_as_title(row) and (entry := reader.entry(row)):
            context.parsed.log_entries.append((row.where(first), entry))


class _EntryReader:
    def __init__(self, log: LogFormat, ids: RecordIds, context: ImportContext) -> None:
        self.log, self.ids, self.context = log, ids, context

    def entry(self, row: TableRow) -> LogEntry | None:
        problems = self.context.parsed.problems
        count = len(problems)
        extra = {heading: row.sheet.cell(row.number, position) for position, heading in row.header.extras.items()}
        values = [self.value(row, column, extra) for column in self.log.columns]
        if len(problems) > count:
            return None
        entry = self.log.entry(
            Place(row.where()), tuple((heading, one_line(text)) for heading, text in extra.items() if text), *values
        )
        if problem := contradiction(entry):
            self.refuse(row, 0, problem(entry.place))
            return None
        return entry

    def refuse(self, row: TableRow, position: int, finding: Finding, further: object = None) -> None:
        hint = formula("{hint}\n{further}", hint=finding.hint, further=further) if further else finding.hint
        row.problem(position, finding.message, hint)

    def value(self, row: TableRow, column: LogColumn, extra: dict[str, str]) -> object:
        key = f"{self.log.key}.{column.key}"
        positions = sorted(
            (meaning.rank, place) for place, meaning in row.header.fields.items() if meaning.column.key == key
        )
        filled = [place for _, place in positions if not is_blank(row.text(place))]
        if column.lists_ids:
            value: object = self.subjects(row, column, filled, extra)
        elif filled:
            value = row.read(filled[0], partial(self.read, column, row.header.fields[filled[0]].unit))
        else:
            value = None
        if column.needed and not filled:
            row.problem(key, missing_value(column.key))
        return value

    def read(self, column: LogColumn, unit: str, text: str) -> object:
        if column.key != "result":
            return read_cell(column, text, self.ids, unit)
        text = self.context.maps.value(TEST_RESULT, text)
        return read_annotated(
            lambda part, _: (read_cell(column, part, self.ids), part), text, "", ProofTestResult.FAILED
        ).value

    def subjects(self, row: TableRow, column: LogColumn, positions: Sequence[int], extra: dict[str, str]) -> object:
        """The records of the first column that names some. A register may give the equipment, and its barrier too."""
        has_barrier = column.key == "covers" and not is_blank(row.text(f"{self.log.key}.barrier"))
        for position in positions:
            text, heading = row.text(position), row.heading(position)
            try:
                names = self.records(column, text)
            except UnknownRecord as unknown:
                if position == positions[-1] and not has_barrier:
                    further = say(
                        "Correct the cell, or say what it means with {option}.",
                        option=map_option(f"{row.key(position)}:{text}", "ID"),
                    )
                    self.refuse(row, position, unknown.at(Place("")), further)
                elif not (has_barrier and self.context.known.find(text, RecordType.BARRIER)):
                    # Under the same heading, the log would read the text as ids again.
                    is_read = position == positions[-1] and name_key(heading) not in _ASSET_HEADINGS
                    extra[f"{heading} (?)" if is_read else heading] = text
                    message = say(
                        "This names no component of the study, so the row is taken to be on its whole barrier."
                    )
                    row.remark(position, message, say("The cell reads “{text}”.", text=text[:80]))
                continue
            return names
        return ()

    def records(self, column: LogColumn, text: str) -> object:
        """The ids in a cell, where “GD 101-106” stands for six. Raises `UnknownRecord`."""
        expected = column.holds
        assert isinstance(expected, ExpectedRecord)
        if is_not_applicable(text) or (column.key == "covers" and named(ChainCoverage, text)):
            return read_cell(column, text, self.ids) or ()
        types = [record_type for record_type in RecordType if expected.admits(record_type)]

        def find(word: str) -> str | None:
            component = RecordType.COMPONENT in types and component_named(word, self.context)
            return component or self.context.known.find(word, *types)

        names: list[str] = []
        for part in (
            [text] if find(text) else filter(None, map(str.strip, re.split(r"[+;]|,(?! ?(?:[0-9]|[A-H]\b))", text)))
        ):
            try:
                tags = [] if find(part) else [tag.id for run in tag_runs(part, find) for tag in run.tags]
            except BadValue:
                tags = []
            names += (self.ids.resolve(find(word) or word, expected) for word in tags or [part])
        return tuple(dict.fromkeys(names))
