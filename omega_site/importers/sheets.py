"""A workbook or a CSV file, as sheets of texts."""

from collections.abc import Callable, Collection, Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from omega_site.core import limits
from omega_site.core.csv_reader import HEADER_ROWS, UNCLOSED_QUOTE, CsvReader, UnreadableRow
from omega_site.core.findings import Finding, Place
from omega_site.core.formula_guard import unguarded
from omega_site.core.messages import say
from omega_site.core.refusals import Refused, refusal
from omega_site.importers.workbook_reader.layout import Position
from omega_site.importers.workbook_reader.number_formats import CellDoubt
from omega_site.records.errors.folders import unreachable
from omega_site.records.parsing.encodings import decode
from omega_site.records.spreadsheets.cell_text import cleaned, column_letters

SAVE_AGAIN = say("Open it in a spreadsheet program, remove any password, and save it as xlsx.")


@dataclass
class Sheet:
    """A sheet of a workbook, or a CSV file, as rows of texts.

    Rows and columns count from 0. `name` is None for CSV. `doubts` has the cells whose text cannot be trusted, and
    `rounded` what a cell shows if that is less than it stores. `overlaid` has those with a comment or a drawing, and
    `merged_below` those that are merged with a cell of a row above. Among these, `dittos` only say “idem”.
    """

    file: str
    name: str | None
    rows: list[list[str]]
    format: str = "csv"
    doubts: dict[Position, CellDoubt] = field(default_factory=dict)
    rounded: dict[Position, str] = field(default_factory=dict)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    overlaid: set[Position] = field(default_factory=set)
    from_1904: bool = False
    merged_below: set[Position] = field(default_factory=set)
    dittos: set[Position] = field(default_factory=set)

    def filled_rows(self) -> list[int]:
        """The rows that hold a text, or a formula that gives none."""
        return sorted({row for row, cells in enumerate(self.rows) if any(cells)} | {row for row, _ in self.doubts})

    def copy_cell(self, source: Position, target: Position) -> None:
        self.rows[target[0]][target[1]] = self.cell(*source)
        if target[0] > source[0]:
            self.merged_below.add(target)
        if source in self.doubts:
            self.doubts[target] = self.doubts[source]
        else:
            self.doubts.pop(target, None)
        if source in self.rounded:
            self.rounded[target] = self.rounded[source]
        else:
            self.rounded.pop(target, None)

    def clear(self, rows: Collection[int] = (), columns: Collection[int] = ()) -> None:
        """Empty some rows and columns."""

        def stays(row: int, column: int) -> bool:
            return row not in rows and column not in columns

        self.rows = [
            [text if stays(row, column) else "" for column, text in enumerate(cells)]
            for row, cells in enumerate(self.rows)
        ]
        self.doubts = {place: doubt for place, doubt in self.doubts.items() if stays(*place)}
        self.overlaid = {place for place in self.overlaid if stays(*place)}

    def cell(self, row: int, column: int) -> str:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    def where(self, row: int | None = None, column: int = 0) -> str:
        cell = "" if row is None else f"{column_letters(column)}{row + 1}"
        return ":".join(filter(None, (self.file, "!".join(filter(None, (self.name, cell))))))


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(limits.IMPORT_BYTES + 1)
    except OSError as problem:
        finding = unreachable(Place(path.name), problem)
        raise refusal(path.name, finding.message, finding.hint) from None
    if len(data) > limits.IMPORT_BYTES:
        raise too_large(path.name)
    return data


def too_large(file: str) -> Refused:
    message = say(
        "A file to import holds at most {size} bytes ({unpacked} unpacked) and {cells} cells, "
        "in at most {rows} rows and {columns} columns a sheet.",
        size=limits.IMPORT_BYTES,
        unpacked=limits.UNPACKED_BYTES,
        cells=limits.SHEET_CELLS,
        rows=limits.SHEET_ROWS,
        columns=limits.SHEET_COLUMNS,
    )
    return refusal(file, message, say("Copy the register alone into a new workbook, or name its sheet with --sheet."))


def decoded(file: str, data: bytes, encoding: str | None) -> str:
    findings: list[Finding] = []
    hint = say("Save it as “CSV UTF-8”, or name its encoding, as in --encoding cp850 or --encoding mac-roman.")
    try:
        text = decode(data.decode(encoding).encode() if encoding else data, file, findings)
    except (LookupError, UnicodeError):
        raise refusal(file, say("The file is not in the encoding “{name}”.", name=encoding), hint) from None
    if findings or text is None:
        raise refusal(str(findings[0].place), findings[0].message, hint)
    return text


def read_csv(file: str, text: str, score: Callable[[Sheet], int]) -> Sheet:
    """The sheet of a CSV file. Its separator is the one under which the first rows make the best `score`."""

    def score_of(rows: Iterator[list[str]]) -> int:
        start = [list(map(cleaned, row[: limits.SHEET_COLUMNS])) for row in islice(rows, HEADER_ROWS)]
        return score(Sheet(file, None, start))

    reader, sheet = CsvReader(text, score_of, skip_spaces=True), Sheet(file, None, [])
    if text.count(reader.separator) > limits.SHEET_CELLS:
        raise too_large(file)
    try:
        for _, cells in reader.rows():
            if len(sheet.rows) >= limits.SHEET_ROWS or len(cells) > limits.SHEET_COLUMNS:
                raise too_large(file)
            sheet.rows.append([cleaned(unguarded(cell)) for cell in cells])
    except UnreadableRow as problem:
        raise refusal(f"{file}:{problem.line}", UNCLOSED_QUOTE, SAVE_AGAIN) from None
    return sheet
