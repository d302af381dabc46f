"""Read a workbook's cells, as a program of its own: `python -P workbook_reader.py MEMORY ROWS COLUMNS CELLS [SHEET]`.

Calamine lays a sheet out as a full rectangle, and aborts the process if that fails: one stray cell in a far corner is
enough. It also gives a failed formula as a blank, and knows nothing of formats, so these are read from the XML.
The workbook comes on standard input, and JSON goes to standard output. Nothing of Omega Site is imported.
"""

import datetime
import io
import json
import posixpath
import re
import sys
import zipfile
from collections.abc import Iterator
from contextlib import suppress
from typing import Any
from xml.etree import ElementTree

Json = dict[str, Any]
TOO_LARGE = 3
# Zeros between literals, as in 000, "MMR-"00 or 0.0" s".
_LITERAL = r'(?:"[^"]*"|\\.| )*'
_PADDED = re.compile(rf"({_LITERAL})(0+|General)(?:\.[0#]+)?({_LITERAL})")


def as_text(value: object) -> str:
    if isinstance(value, bool):
        return "true" if value else "false"
    if isinstance(value, float):
        return f"{value:.15g}"
    if isinstance(value, datetime.time):
        value = datetime.datetime.combine(datetime.date.min, value) - datetime.datetime.min
    if isinstance(value, datetime.timedelta):
        seconds, thousandths = divmod(round(value.total_seconds() * 1000), 1000)
        return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}" + f".{thousandths:03}".rstrip("0").rstrip(
            "."
        )
    return str(value)


def _as_shown(number: float, pattern: str) -> str:
    """With the zeros, the words and the per cent sign of its format, but never rounded."""
    if re.fullmatch(r"[0#.,]+\\? ?%", pattern):
        return f"{as_text(number * 100)} %"
    if match := _PADDED.fullmatch(pattern):
        before, after = (re.sub(r'"|\\(.)', r"\1", part) for part in (match[1], match[3]))
        return before + as_text(number).zfill(match[2].count("0")) + after
    return as_text(number)


def _styles(archive: zipfile.ZipFile) -> list[tuple[str, bool]]:
    """Each style's number format, and whether it strikes its text out."""
    if "xl/styles.xml" not in archive.namelist():
        return []
    root = ElementTree.fromstring(archive.read("xl/styles.xml"))
    patterns = {"9": "0%", "10": "0%"}
    patterns |= {one.get("numFmtId", ""): one.get("formatCode", "") for one in root.iterfind("{*}numFmts/*")}
    struck = {
        str(number)
        for number, font in enumerate(root.iterfind("{*}fonts/*"))
        if any(one.get("val") not in ("0", "false") for one in font.iterfind("{*}strike"))
    }
    styles = root.iterfind("{*}cellXfs/*")
    return [(patterns.get(one.get("numFmtId", ""), ""), one.get("fontId") in struck) for one in styles]


def _xlsx_cells(archive: zipfile.ZipFile, name: str) -> Iterator[tuple[int, int, ElementTree.Element]]:
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/*")
    link = next(value for one in sheets if one.get("name") == name for key, value in one.items() if key.endswith("}id"))
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    part = posixpath.join("xl", next(one.attrib["Target"] for one in links if one.get("Id") == link)).lstrip("/")
    row = -1
    for _, element in ElementTree.iterparse(archive.open(part)):
        if element.tag.endswith("}row"):
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element:
                letters = cell.get("r", "").rstrip("0123456789")
                column = sum((ord(c) - 64) * 26**n for n, c in enumerate(letters[::-1])) - 1 if letters else column + 1
                yield row, column, cell
            element.clear()


def _add_xlsx_details(archive: zipfile.ZipFile, sheet: Json, values: list[list[Any]]) -> None:
    styles = dict(enumerate(_styles(archive)))
    for row, column, cell in _xlsx_cells(archive, sheet["name"]):
        pattern, struck = styles.get(int(cell.get("s", 0)), ("", False))
        value = values[row][column] if row < len(values) and column < len(values[row]) else ""
        if cell.get("t") == "e":
            sheet["failed"].append([row, column])
        elif value == "":
            if cell.get("t") != "str" and cell.find("{*}f") is not None:
                sheet["failed"].append([row, column])
        elif struck:
            sheet["struck"].append([row, column])
        elif pattern and type(value) in (int, float):
            sheet["rows"][row][column] = _as_shown(float(value), pattern)


def _add_ods_details(archive: zipfile.ZipFile, sheet: Json) -> None:
    def own(element: ElementTree.Element, name: str) -> list[str]:
        return [value for key, value in element.items() if key.endswith("}" + name)]

    def repeats(element: ElementTree.Element, name: str) -> int:
        return int(next(iter(own(element, f"number-{name}")), 1))

    tables = ElementTree.fromstring(archive.read("content.xml")).iterfind("{*}body/*/{*}table")
    row = 0
    for line in next(one for one in tables if own(one, "name") == [sheet["name"]]).iterfind(".//{*}table-row"):
        column, height = 0, repeats(line, "rows-repeated")
        for cell in line:
            width, kinds = repeats(cell, "columns-repeated"), own(cell, "value-type")
            if own(cell, "number-rows-spanned") or own(cell, "number-columns-spanned"):
                corner = [row + repeats(cell, "rows-spanned") - 1, column + repeats(cell, "columns-spanned") - 1]
                sheet["merged"].append([[row, column], corner])
            if "error" in kinds:
                sheet["failed"] += [[row + down, column + across] for down in range(height) for across in range(width)]
            column += width
        row += height


def read(data: bytes, most_rows: int, most_columns: int, most_cells: int, only: str | None) -> Json:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    archive = zipfile.ZipFile(io.BytesIO(data)) if data.startswith(b"PK") else None
    sheets = []
    for about in book.sheets_metadata:
        wanted = about.visible == SheetVisibleEnum.Visible if only is None else about.name.casefold() == only.casefold()
        if about.typ != SheetTypeEnum.WorkSheet or not wanted:
            continue
        found = book.get_sheet_by_name(about.name)
        rows, columns = (last + 1 for last in found.end or (0, 0))
        most_cells -= rows * columns
        if rows > most_rows or columns > most_columns or most_cells < 0:
            raise MemoryError
        values = found.to_python(skip_empty_area=False)
        texts = [list(map(as_text, row)) for row in values]
        sheet = {
            "name": about.name,
            "rows": texts,
            "merged": found.merged_cell_ranges or [],
            "failed": [],
            "struck": [],
        }
        if archive and "xl/workbook.xml" in archive.namelist():
            _add_xlsx_details(archive, sheet, values)
        elif archive and "content.xml" in archive.namelist():
            _add_ods_details(archive, sheet)
        sheets.append(sheet)
    return {"names": book.sheet_names, "sheets": sheets}


def main() -> None:
    memory, rows, columns, cells = map(int, sys.argv[1:5])
    if sys.platform != "win32":
        import resource

        resource.setrlimit(resource.RLIMIT_CORE, (0, 0))
        with suppress(ValueError, OSError):
            resource.setrlimit(resource.RLIMIT_AS, (memory, memory))
    try:
        print(json.dumps(read(sys.stdin.buffer.read(), rows, columns, cells, next(iter(sys.argv[5:]), None))))
    except MemoryError:
        sys.exit(TOO_LARGE)


if __name__ == "__main__":
    main()
