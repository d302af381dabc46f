"""Read a file to import, whatever its format."""

import re
from pathlib import Path

from omega_site.importers import sheets, workbooks
from omega_site.importers.all_sheets import read_sheets
from omega_site.importers.context import ImportContext
from omega_site.importers.open_pha.records import read_open_pha
from omega_site.importers.sheet_kinds import header_score
from omega_site.importers.workbooks import Workbook
from omega_site.records.parsing.folder import composed
from omega_site.records.spreadsheets.cell_text import cleaned


def open_file(
    path: Path, context: ImportContext, sheet: str | None, encoding: str | None
) -> tuple[str, Workbook | str]:
    """A file's name, and its sheets or the text of an Open-PHA study. Its content tells which, whatever its name."""
    file, data = cleaned(composed(path.name)), sheets.read_bytes(path)
    if workbooks.is_workbook(data):
        return file, workbooks.read_workbook(file, data, sheet)
    workbooks.refuse_lookalike(file, data)
    text = sheets.decoded(file, data, encoding)
    if path.suffix.lower() == ".opha" or re.match(r'\s*\{\s*"', text):
        return file, text
    return file, Workbook(
        [sheets.read_csv(file, text, lambda candidate: header_score(candidate, context.maps))], [], []
    )


def parse_file(path: Path, context: ImportContext, sheet: str | None = None, encoding: str | None = None) -> None:
    """Read a file into `context.parsed`."""
    file, content = open_file(path, context, sheet, encoding)
    if isinstance(content, str):
        context.parsed = read_open_pha(file, content, context.maps, context.study.records, context.study.language)
    else:
        read_sheets(file, content, context)
