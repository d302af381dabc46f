"""The rows under a header. Those that cannot be read as they are shown are reported, and left out."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import TypeVar

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.findings import Place
from omega_site.core.messages import Message, formula, quoted, say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import MOST_SUGGESTIONS, one_line, suggestion
from omega_site.importers import doubtful_cells, hidden_cells
from omega_site.importers.columns import COLUMNS_BY_KEY, STUDY, is_computed
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue
from omega_site.importers.header import Header
from omega_site.importers.map_options import map_option
from omega_site.importers.registers.totals_and_headers import is_total
from omega_site.importers.row_messages import skipped_row
from omega_site.importers.sheets import Sheet
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_text import column_letters
from omega_site.records.spreadsheets.cell_values import BadColumn

T = TypeVar("T")


@dataclass(frozen=True)
class TableRow:
    """One row of a sheet. A column is named by its key, or by its position if several have that key."""

    sheet: Sheet
    header: Header
    number: int
    context: ImportContext

    def position(self, column: str | int) -> int | None:
        return column if isinstance(column, int) else self.header.position(column)

    def key(self, column: str | int) -> str:
        return column if isinstance(column, str) else self.header.fields[column].column.key

    def where(self, column: str | int = 0) -> str:
        return self.sheet.where(self.number, self.position(column) or 0)

    def heading(self, column: str | int) -> str:
        return self.header.headings[self.position(column) or 0]

    def typed(self, column: str | int) -> str:
        """A cell's text as the sheet has it."""
        position = self.position(column)
        return "" if position is None else self.sheet.cell(self.number, position)

    def lines(self, column: str | int) -> str:
        """A cell's text, or what `--map` says that it stands for."""
        return self.context.maps.value(self.key(column), self.typed(column))

    def text(self, column: str | int) -> str:
        return one_line(self.lines(column))

    def is_merged_with_above(self, column: str | int) -> bool:
        """Whether a cell is merged with the one above, whose text it only repeats."""
        return (self.number, self.position(column)) in self.sheet.merged_below

    def top_of_merge(self, column: str | int) -> str:
        """The place of a cell, or of the first one with which it is merged. An “idem” is a cell of its own."""
        number, position = self.number, self.position(column) or 0
        while (number, position) in self.sheet.merged_below and (number, position) not in self.sheet.dittos:
            number -= 1
        return self.sheet.where(number, position)

    def read(self, column: str | int, parse: Callable[[str], T], text: str | None = None) -> T | None:
        """Parse a cell. If it cannot be read, report a problem and return None."""
        text = self.text(column) if text is None else text
        if shown := self.sheet.rounded.get((self.number, self.position(column) or 0)):
            problem = doubtful_cells.rounding_problem(self.where(column), self.key(column), text, shown)
            self.context.parsed.problems.append(problem)
        try:
            return parse(text)
        except BadValue as failure:
            self.context.parsed.problems.append(unreadable(self.where(column), self.key(column), text, failure))
            return None

    def problem(self, column: str | int, message: Message, hint: Message | None = None) -> None:
        self.context.problem(self.where(column), message, hint)

    def remark(self, column: str | int, message: Message, hint: Message | None = None) -> None:
        self.context.remark(self.where(column), message, hint)

    def unknown_id(self, column: str | int, text: str, record_type: RecordType, advice: Message) -> None:
        """Report an id that no record has, with the nearest one or else some `advice`."""
        is_worth_a_search = len(self.context.parsed.problems) < MOST_SUGGESTIONS
        hint = suggestion(text, self.context.known.ids(record_type) if is_worth_a_search else (), advice)
        self.problem(column, say("No {type} has the id “{text}”.", type=record_type, text=text[:80]), hint)

    @property
    def source(self) -> Message:
        """Where a value comes from, as its `why`."""
        sheet, row = self.sheet, self.number + 1
        if sheet.name is None:
            return say("Imported from {file}, row {row}.", file=sheet.file, row=row)
        return say("Imported from {file}, sheet “{sheet}”, row {row}.", file=sheet.file, sheet=sheet.name, row=row)


def unreadable(where: str, key: str, cell: str, problem: BadValue) -> FileRemark:
    """The problem with a cell that its field cannot take."""
    text = one_line(cell)
    if isinstance(problem, BadColumn):
        message = say("“{key}” expects {expected}.", key=key, expected=problem.expected)
        example = say("This cell holds “{text}”.", text=text[:80])
        return FileRemark(where, message, formula("{example} {hint}", example=example, hint=problem.hint))
    finding = field_errors.bad_value(Place(""), key, text, problem.expected, problem.hint)
    hint = say(
        "Correct the cell, or say what it means with {option}.", option=map_option(f"{key}:{text}", say("VALUE"))
    )
    return FileRemark(where, finding.message, formula("{hint}\n{further}", hint=problem.hint, further=hint))


def describe_columns(sheet: Sheet, header: Header, each_row: object, context: ImportContext) -> None:
    """Tell the user how each column is read. In our own workbook, only the columns that were added are listed."""
    message = say(
        "{sheet}: the header is row {row}, and each row under it is {thing}.",
        sheet=sheet.where(),
        row=header.row + 1,
        thing=each_row,
    )
    context.parsed.summary_lines.append(message)
    for position, heading in enumerate(header.headings):
        target: object = say("a result, not imported") if is_computed(heading) else say("ignored")
        if meaning := header.fields.get(position):
            target = meaning.column.key + (f" ({meaning.unit})" if meaning.unit else "")
        elif position in header.extras:
            target = "extra"
        if (heading or position in header.extras) and not (header.is_own_export and (meaning or is_computed(heading))):
            line = formula(
                "  {letter}  {heading} → {target}",
                letter=column_letters(position),
                heading=quoted(heading),
                target=target,
            )
            context.parsed.summary_lines.append(line)


def rows_of_study(sheet: Sheet, header: Header, context: ImportContext) -> list[int]:
    """The filled rows that belong to the study. An export of a whole project holds several."""
    rows, position = [row for row in sheet.filled_rows() if row > header.row], header.position(STUDY.key)
    if position is None or context.only_study is None:
        return rows
    for row in (row for row in rows if not sheet.cell(row, position)):
        context.problem(sheet.where(row, position), say("The sheet holds several studies, and this row names none."))
    return [row for row in rows if sheet.cell(row, position) == context.only_study]


def lone_text(cells: Sequence[str]) -> str:
    """The text of a row that holds only one, as a title or a note does."""
    texts = set(filter(None, cells))
    return texts.pop() if len(texts) == 1 else ""


def is_well_formed(sheet: Sheet, header: Header, row: int, context: ImportContext) -> bool:
    """Whether a row stays within its header and within the limits. If not, that is a problem."""
    cells = sheet.rows[row]
    if any(cells[len(header.headings) :]):
        hint = say("A cell that holds the separator goes between double quotes.")
        context.problem(sheet.where(row, len(header.headings)), say("This row has more cells than the header."), hint)
    elif too_long := [position for position, cell in enumerate(cells) if len(cell) > limits.CELL_LENGTH]:
        message = say("A cell holds at most {most} characters.", most=limits.CELL_LENGTH)
        context.problem(sheet.where(row, too_long[0]), message)
    else:
        return True
    return False


def check_hidden_cells(sheet: Sheet, header: Header, context: ImportContext) -> None:
    choices = context.choices
    hidden_cells.check_hidden_rows(sheet, header, choices.hidden_rows, context.parsed)
    hidden_cells.check_hidden_columns(sheet, header, choices.hidden_columns, context.maps, context.parsed)


def table_rows(sheet: Sheet, header: Header, first_key: str, context: ImportContext) -> Iterator[TableRow]:
    """The rows that can be read. A row counts as struck out if its cell under `first_key` is."""
    context.parsed.problems += doubtful_cells.heading_problems(sheet, header)
    rows, first = rows_of_study(sheet, header, context), header.position(first_key) or 0
    context.parsed.remarks += doubtful_cells.unreadable_content_remarks(sheet, header, rows)
    headings = [sheet.rows[row] for row in range(header.top, header.row + 1)]
    for row in rows:
        if (
            doubtful_cells.is_readable(sheet, header, row, first, context.maps, context.choices, context.parsed)
            and row < len(sheet.rows)
            and sheet.rows[row] not in headings
            and is_well_formed(sheet, header, row, context)
        ):
            yield TableRow(sheet, header, row, context)


def skip_as_title(row: TableRow) -> bool:
    """Warn and return True if a row is a heading, a note or a total. A lone cell further right continues a row."""
    cells = row.sheet.rows[row.number]
    text = next(filter(None, cells), "")
    if (lone_text(cells) and cells.index(text) <= min(row.header.fields)) or is_total(cells, ""):
        row.remark(0, skipped_row(text))
        return True
    return False


def field_from_row(
    record_type: RecordType, key: str, row: TableRow, role: str, text: str
) -> dict[tuple[str, ...], CellValue]:
    """A draft's field for a text that comes from a row's column `role`. An empty text gives none."""
    return {(key,): CellValue(row.where(role), text, COLUMNS_BY_KEY[record_type][key], "", row.source)} if text else {}
