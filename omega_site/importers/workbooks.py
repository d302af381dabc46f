"""Run the reader of workbooks, and turn its answer into sheets."""

import io
import json
import re
import subprocess
import sys
import zipfile
from pathlib import Path
from typing import NamedTuple

from omega_site.core import limits
from omega_site.core.messages import one_of, quoted, say
from omega_site.core.refusals import FileRemark, refusal
from omega_site.importers.sheets import SAVE_AGAIN, Sheet, too_large
from omega_site.importers.workbook_reader import program
from omega_site.importers.workbook_reader.number_formats import CellDoubt
from omega_site.records.spreadsheets.cell_text import cleaned

_WORKBOOK_MARKS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")
_START_READER = "import sys; sys.path.append(sys.argv[1]); from workbook_reader.program import main; main(sys.argv[2:])"


class Workbook(NamedTuple):
    """The sheets that were read, the names of all, and what to say of those that are hidden."""

    sheets: list[Sheet]
    names: list[str]
    remarks: list[FileRemark]


def is_workbook(data: bytes) -> bool:
    return data.startswith(_WORKBOOK_MARKS)


def refuse_lookalike(file: str, data: bytes) -> None:
    """Name a file that a spreadsheet program opens, often as .xls, but that is neither a workbook nor CSV."""
    start = data[:2000].replace(b"\0", b"").lstrip(b"\xef\xbb\xbf\xff\xfe \t\r\n").lower()
    if start.startswith(b"<?xml") and b"<html" not in start:
        raise refusal(file, say("This is an XML document, not a workbook."), SAVE_AGAIN)
    if re.match(rb"<(?:[!?]|html|head|body|meta|style|table|div)|mime-version:", start):
        raise refusal(file, say("This is a web page, not a workbook."), SAVE_AGAIN)
    if start.startswith((b"%pdf", b"{\\rtf")):
        hint = say("Import the workbook that it was made from.")
        raise refusal(file, say("This is a PDF or RTF document, not a workbook."), hint)


def read_workbook(file: str, data: bytes, only: str | None) -> Workbook:
    """Read the visible sheets, or `only` that one."""
    bounds = (limits.READER_MEMORY, limits.SHEET_ROWS, limits.SHEET_COLUMNS, limits.SHEET_CELLS)
    arguments = [str(Path(__file__).parent), *map(str, bounds), *([only] if only else [])]
    damaged = refusal(file, say("This workbook is damaged, protected by a password, or not a workbook."), SAVE_AGAIN)
    try:
        parts = zipfile.ZipFile(io.BytesIO(data)).infolist() if data.startswith(b"PK") else []
        if sum(part.file_size for part in parts) > limits.UNPACKED_BYTES:
            raise too_large(file)
        command = [sys.executable, "-P", "-c", _START_READER, *arguments]
        process = subprocess.run(command, input=data, capture_output=True, timeout=limits.READER_SECONDS)
    except (zipfile.BadZipFile, NotImplementedError, ValueError):
        raise damaged from None
    except subprocess.TimeoutExpired:
        raise too_large(file) from None
    if process.returncode == program.TOO_LARGE or re.search(rb"memory allocation|limit exceeded", process.stderr):
        raise too_large(file)
    if process.returncode:
        raise damaged
    book = json.loads(process.stdout)
    if only and not book["sheets"]:
        hint = say("Name one of {choices}.", choices=one_of(map(quoted, book["names"])))
        raise refusal(file, say("No sheet is named “{name}”.", name=only), hint)
    hint = say("If it still holds, import it with --sheet and its name.")
    remarks = [
        FileRemark(file, say("The sheet “{name}” is hidden, and is not read.", name=cleaned(name)), hint)
        for name in book["hidden"]
    ]
    return Workbook([_sheet(file, book["format"], sheet) for sheet in book["sheets"]], book["names"], remarks)


def _sheet(file: str, file_format: str, given: program.Json) -> Sheet:
    sheet = Sheet(
        file,
        given["name"],
        [list(map(cleaned, row)) for row in given["rows"]],
        file_format,
        doubts={(row, column): CellDoubt(doubt) for row, column, doubt in given["doubts"]},
        rounded={(row, column): cleaned(text) for row, column, text in given["rounded"]},
        hidden_columns=set(given["hidden_columns"]),
        overlaid={(row, column) for row, column in given["overlaid"]},
        from_1904=given["from_1904"],
    )
    sheet.hidden_rows = set(given["hidden_rows"]).intersection(sheet.filled_rows())
    cells_left = limits.SHEET_CELLS
    for (top, left), (bottom, right) in given["merged"]:
        for row in range(top, min(bottom + 1, len(sheet.rows))):
            columns = range(left, min(right + 1, len(sheet.rows[row])))
            if (cells_left := cells_left - len(columns) - 1) < 0:
                raise too_large(file)
            for column in columns:
                sheet.copy_cell((top, left), (row, column))
    return sheet
