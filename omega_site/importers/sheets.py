"""A workbook or a CSV file, as sheets of texts."""

import io
import json
import re
import subprocess
import sys
import unicodedata
import zipfile
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
from itertools import islice
from pathlib import Path

from omega_site.core import limits
from omega_site.core.csv_reader import CsvReader, UnreadableRow
from omega_site.core.findings import Finding
from omega_site.core.messages import Message, one_of, quoted, say
from omega_site.core.refusals import Refused, refusal
from omega_site.importers import workbook_reader
from omega_site.records.parsing.encodings import decode, long_accent_run

# What a spreadsheet would run, perhaps after the apostrophes that guard it.
FORMULA = re.compile(r"'*\s*[=+\-@]")

HEADER_ROWS = 50
_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_INVISIBLE = re.compile("[\ufeff\u200b\xad]")
_CONTROL = re.compile("[\x00-\x08\x0b-\x1f\x7f-\x9f\u2028\u2029\ud800-\udfff\ufffe\uffff]")
_SAVE_AGAIN = say("Open it in a spreadsheet program, remove any password, and save it as xlsx.")


@dataclass
class Sheet:
    """A sheet of a workbook, or a CSV file, as rows of texts.

    Rows and columns count from 0. `name` is None for CSV. `doubts` has the cells whose text cannot be trusted, each
    with the reason. With `values_only`, as in xls, nothing is known of formulas and formats.
    """

    file: str
    name: str | None
    rows: list[list[str]]
    doubts: dict[tuple[int, int], Message] = field(default_factory=dict)
    values_only: bool = False

    def cell(self, row: int, column: int) -> str:
        return self.rows[row][column] if row < len(self.rows) and column < len(self.rows[row]) else ""

    def where(self, row: int | None = None, column: int = 0) -> str:
        cell = "" if row is None else f"{column_letters(column)}{row + 1}"
        return ":".join(filter(None, (self.file, "!".join(filter(None, (self.name, cell))))))


def column_letters(column: int) -> str:
    return (column_letters(column // 26 - 1) if column >= 26 else "") + chr(65 + column % 26)


def cleaned(text: str) -> str:
    """Normalise a cell's text to what it would be once written to a record and read back."""
    if long_accent_run(text):
        text = "".join(character for character in text if not unicodedata.combining(character))
    if not (text.isascii() and text.isprintable()):
        text = unicodedata.normalize("NFC", _CONTROL.sub(" ", _INVISIBLE.sub("", re.sub(r"\r\n?", "\n", text))))
    return text.strip()


def read_bytes(path: Path) -> bytes:
    try:
        with path.open("rb") as stream:
            data = stream.read(limits.IMPORT_BYTES + 1)
    except OSError as problem:
        message = say("This cannot be read: {reason}.", reason=problem.strerror or str(problem))
        raise refusal(path.name, message, say("Close it in other programs, and check its permissions.")) from None
    if len(data) > limits.IMPORT_BYTES:
        raise _too_large(path.name)
    return data


def _too_large(file: str) -> Refused:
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


def is_workbook(data: bytes) -> bool:
    return data.startswith(_WORKBOOK_MARKS)


def read_workbook(file: str, data: bytes, only: str | None) -> tuple[list[Sheet], list[str]]:
    """The visible sheets, or `only` that one; and the names of all."""
    bounds = (limits.READER_MEMORY, limits.SHEET_ROWS, limits.SHEET_COLUMNS, limits.SHEET_CELLS)
    command = [sys.executable, "-P", workbook_reader.__file__, *map(str, bounds), *([only] if only else [])]
    damaged = refusal(file, say("This workbook is damaged, protected by a password, or not a workbook."), _SAVE_AGAIN)
    try:
        parts = zipfile.ZipFile(io.BytesIO(data)).infolist() if data.startswith(b"PK") else []
        if sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
            raise _too_large(file)
        process = subprocess.run(command, input=data, capture_output=True, timeout=limits.READER_SECONDS)
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise damaged from None
    except subprocess.TimeoutExpired:
        raise _too_large(file) from None
    if process.returncode == workbook_reader.TOO_LARGE or re.search(
        rb"memory allocation|limit exceeded", process.stderr
    ):
        raise _too_large(file)
    if process.returncode:
        raise damaged
    book = json.loads(process.stdout)
    if only and not book["sheets"]:
        hint = say("Name one of {sheets}.", sheets=one_of(map(quoted, book["names"])))
        raise refusal(file, say("No sheet is named “{name}”.", name=only), hint)
    return [_sheet(file, sheet) for sheet in book["sheets"]], book["names"]


def _sheet(file: str, sheet_json: workbook_reader.Json) -> Sheet:
    sheet = Sheet(
        file,
        sheet_json["name"],
        [list(map(cleaned, row)) for row in sheet_json["rows"]],
        values_only=sheet_json["values_only"],
    )
    unclear = say("This cell's number format shows something other than its value.")
    sheet.doubts = dict.fromkeys(map(tuple, sheet_json["unclear"]), unclear)
    sheet.doubts |= {(row, column): say("This cell is struck out.") for row, column in sheet_json["struck"]}
    sheet.doubts |= {
        (row, column): say("This cell's formula has failed, or has no result.") for row, column in sheet_json["failed"]
    }
    cells_left = limits.SHEET_CELLS
    for (top, left), (bottom, right) in sheet_json["merged"]:
        text, doubt = sheet.cell(top, left), sheet.doubts.get((top, left))
        for row in range(top, min(bottom + 1, len(sheet.rows))):
            columns = range(left, min(right + 1, len(sheet.rows[row])))
            if (cells_left := cells_left - len(columns) - 1) < 0:
                raise _too_large(file)
            for column in columns:
                sheet.rows[row][column] = text
                if doubt:
                    sheet.doubts[row, column] = doubt
    return sheet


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
        raise _too_large(file)
    try:
        for _, cells in reader.rows():
            if len(sheet.rows) >= limits.SHEET_ROWS or len(cells) > limits.SHEET_COLUMNS:
                raise _too_large(file)
            sheet.rows.append(
                [cleaned(cell[1:] if cell[:1] == "'" and FORMULA.match(cell) else cell) for cell in cells]
            )
    except UnreadableRow as problem:
        message = say("A cell that starts with a double quote does not end with one, or a cell is too long.")
        raise refusal(f"{file}:{problem.line}", message, _SAVE_AGAIN) from None
    return sheet
