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
from itertools import product
from typing import Any
from xml.etree import ElementTree

Json = dict[str, Any]
TOO_LARGE = 3
_TOKEN = re.compile(r'(?is)"[^"]*"|[\\_*].|\[[^\]]*\]|General|[0#?](?:[0#?.,/]|E[-+])*|\.[0#?]+|.')
_FIGURES = re.compile(r"(?i)General|@|\.?[0#?].*")
# What a format may add without changing what a number means.
_MEANINGFUL = re.compile(r"[^\W_]|[%‰<>≤≥'′″]")
_LINE_THROUGH = ("text-line-through-style", "text-line-through-type")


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


def _literal(token: str) -> str:
    if token[0] == "[":
        return token[2:-1].partition("-")[0] if token[1] == "$" else ""
    return {'"': token[1:-1], "\\": token[1:], "_": " ", "*": ""}.get(token[0], token)


def _as_shown(value: float | str, pattern: str) -> str | None:
    """A value with the zeros, the words and the per cent sign of its format, never rounded. None if that is unclear."""
    sections: list[list[str]] = [[]]
    for token in _TOKEN.findall(pattern):
        if token == ";":
            sections.append([])
        else:
            sections[-1].append(token)
    if isinstance(value, str):
        tokens = next((section for section in sections if "@" in section), ["@"])
    else:
        section_index = 0 if value > 0 else 1 if value < 0 else 2
        tokens = sections[section_index if section_index < len(sections) and "@" not in sections[section_index] else 0]
        if re.search(r"\[[<>=]", pattern):
            literals = {
                "".join(_literal(token) for token in part if not _FIGURES.fullmatch(token)) for part in sections
            }
            if len({literal.strip() for literal in literals}) > 1:
                return None
    places = [place for place, token in enumerate(tokens) if _FIGURES.fullmatch(token)]
    if not places:
        shown = "".join(map(_literal, tokens))
        return shown if _MEANINGFUL.search(shown) else as_text(value)
    before, after = ("".join(map(_literal, part)) for part in (tokens[: places[0]], tokens[places[-1] + 1 :]))
    inside = (_literal(token) for token in tokens[places[0] : places[-1]] if not _FIGURES.fullmatch(token))
    # A last comma divides by a thousand.
    if "".join(inside).strip() or tokens[places[-1]].endswith(","):
        return None
    if "%" in tokens and not isinstance(value, str):
        value, after = value * 100, after.replace("%", " %").replace("  ", " ")
    zeros = re.fullmatch(r"(0+)(?:\.[0#]+)?", tokens[places[0]])
    number = as_text(value).zfill(len(zeros[1]) if zeros else 0)
    return (before + number + after).strip() if _MEANINGFUL.search(before + after) else number


def _is_struck(font: ElementTree.Element) -> bool:
    return any(strike.get("val") not in ("0", "false") for strike in font.iterfind(".//{*}strike"))


def _has_struck_words(text: ElementTree.Element) -> bool:
    return any(_is_struck(run) and run.findtext("{*}t", "").strip() for run in text.iterfind(".//{*}r"))


def _struck_strings(archive: zipfile.ZipFile) -> set[str]:
    """The numbers of the shared texts of which a part is struck out."""
    numbers, number = set(), 0
    for name in archive.namelist():
        if name.lower() == "xl/sharedstrings.xml":
            for _, element in ElementTree.iterparse(archive.open(name)):
                if element.tag.endswith("}si"):
                    if _has_struck_words(element):
                        numbers.add(str(number))
                    number += 1
                    element.clear()
    return numbers


def _styles(archive: zipfile.ZipFile) -> list[tuple[str, bool]]:
    """Each style's number format, and whether it strikes its text out."""
    if "xl/styles.xml" not in archive.namelist():
        return []
    root = ElementTree.fromstring(archive.read("xl/styles.xml"))
    patterns = {"9": "0%", "10": "0%"}
    patterns |= {
        number_format.get("numFmtId", ""): number_format.get("formatCode", "")
        for number_format in root.iterfind("{*}numFmts/*")
    }
    struck = {str(number) for number, font in enumerate(root.iterfind("{*}fonts/*")) if _is_struck(font)}
    styles = root.iterfind("{*}cellXfs/*")
    return [(patterns.get(style.get("numFmtId", ""), ""), style.get("fontId") in struck) for style in styles]


def _xlsx_cells(archive: zipfile.ZipFile, name: str) -> Iterator[tuple[int, int, ElementTree.Element]]:
    sheets = ElementTree.fromstring(archive.read("xl/workbook.xml")).iterfind("{*}sheets/*")
    link = next(
        value for sheet in sheets if sheet.get("name") == name for key, value in sheet.items() if key.endswith("}id")
    )
    links = ElementTree.fromstring(archive.read("xl/_rels/workbook.xml.rels"))
    part = posixpath.join(
        "xl", next(relationship.attrib["Target"] for relationship in links if relationship.get("Id") == link)
    ).lstrip("/")
    row = -1
    for _, element in ElementTree.iterparse(archive.open(part)):
        if element.tag.endswith("}row"):
            row, column = int(element.get("r", row + 2)) - 1, -1
            for cell in element:
                letters = cell.get("r", "").rstrip("0123456789")
                column = (
                    sum((ord(letter) - 64) * 26**rank for rank, letter in enumerate(letters[::-1])) - 1
                    if letters
                    else column + 1
                )
                yield row, column, cell
            element.clear()


def _add_xlsx_details(archive: zipfile.ZipFile, sheet: Json, values: list[list[Any]]) -> None:
    styles, strings = dict(enumerate(_styles(archive))), _struck_strings(archive)
    for row, column, cell in _xlsx_cells(archive, sheet["name"]):
        pattern, struck = styles.get(int(cell.get("s", 0)), ("", False))
        value = values[row][column] if row < len(values) and column < len(values[row]) else ""
        if cell.get("t") == "e":
            sheet["failed"].append([row, column])
        elif value == "":
            if cell.get("t") != "str" and cell.find("{*}f") is not None:
                sheet["failed"].append([row, column])
        elif struck or _has_struck_words(cell) or (cell.get("t") == "s" and cell.findtext("{*}v") in strings):
            sheet["struck"].append([row, column])
        elif pattern and type(value) in (int, float, str):
            if (shown := _as_shown(value if isinstance(value, str) else float(value), pattern)) is None:
                sheet["unclear"].append([row, column])
            else:
                sheet["rows"][row][column] = shown


def _as_in_ods(number: str, shown: str) -> str | None:
    """A number with the words that its ods cell shows, but not its rounding. None if that is unclear."""
    match = re.fullmatch(r"(\D*?)(-?[.,]?\d(?:[\d\s.,/]*\d)?(?:E[-+]?\d+)?)(\D*)", shown)
    if not match:
        return None if re.search(r"\d", shown) else shown if _MEANINGFUL.search(shown) else number
    figures = match[2] if match[2].lstrip("0") == number else number
    return match[1] + figures + match[3] if _MEANINGFUL.search(match[1] + match[3]) else figures


def _add_ods_details(archive: zipfile.ZipFile, sheet: Json) -> None:
    def attributes(element: ElementTree.Element, name: str) -> list[str]:
        return [value for key, value in element.items() if key.endswith("}" + name)]

    def repeats(element: ElementTree.Element, name: str) -> int:
        return int(next(iter(attributes(element, f"number-{name}")), 1))

    root = ElementTree.fromstring(archive.read("content.xml"))
    table = next(
        candidate
        for candidate in root.iterfind("{*}body/*/{*}table")
        if attributes(candidate, "name") == [sheet["name"]]
    )
    struck = {
        name
        for style in root.iterfind("{*}automatic-styles/*")
        if any(
            value != "none" for properties in style for key in _LINE_THROUGH for value in attributes(properties, key)
        )
        for name in attributes(style, "name")
    }
    defaults = [
        attributes(table_column, "default-cell-style-name")
        for table_column in table.iterfind(".//{*}table-column")
        for _ in range(min(repeats(table_column, "columns-repeated"), len(sheet["rows"][0]) if sheet["rows"] else 0))
    ]
    row = 0
    for line in table.iterfind(".//{*}table-row"):
        column, height = 0, repeats(line, "rows-repeated")
        for cell in line:
            width, kinds = repeats(cell, "columns-repeated"), attributes(cell, "value-type")
            if attributes(cell, "number-rows-spanned") or attributes(cell, "number-columns-spanned"):
                corner = [row + repeats(cell, "rows-spanned") - 1, column + repeats(cell, "columns-spanned") - 1]
                sheet["merged"].append([[row, column], corner])
            if "error" in kinds:
                sheet["failed"] += [[row + down, column + across] for down in range(height) for across in range(width)]
            elif kinds:
                shown = "".join(text for paragraph in cell.iterfind("{*}p") for text in paragraph.itertext())
                parts = {name for span in cell.iterfind("{*}p//{*}span") for name in attributes(span, "style-name")}
                for down, across in product(range(row, row + height), range(column, column + width)):
                    if down >= len(sheet["rows"]) or across >= len(sheet["rows"][down]):
                        continue
                    style = attributes(cell, "style-name") or (defaults[across] if across < len(defaults) else [])
                    if struck & {*style, *parts}:
                        sheet["struck"].append([down, across])
                    elif "float" in kinds:
                        if (text := _as_in_ods(sheet["rows"][down][across], shown)) is None:
                            sheet["unclear"].append([down, across])
                        else:
                            sheet["rows"][down][across] = text
            column += width
        row += height


def read(data: bytes, most_rows: int, most_columns: int, most_cells: int, only: str | None) -> Json:
    from python_calamine import CalamineWorkbook, SheetTypeEnum, SheetVisibleEnum

    book = CalamineWorkbook.from_filelike(io.BytesIO(data))
    archive = zipfile.ZipFile(io.BytesIO(data)) if data.startswith(b"PK") else None
    sheets = []
    for metadata in book.sheets_metadata:
        wanted = (
            metadata.visible == SheetVisibleEnum.Visible
            if only is None
            else metadata.name.casefold() == only.casefold()
        )
        if metadata.typ != SheetTypeEnum.WorkSheet or not wanted:
            continue
        worksheet = book.get_sheet_by_name(metadata.name)
        rows, columns = (last + 1 for last in worksheet.end or (0, 0))
        most_cells -= rows * columns
        if rows > most_rows or columns > most_columns or most_cells < 0:
            raise MemoryError
        values = worksheet.to_python(skip_empty_area=False)
        texts = [list(map(as_text, row)) for row in values]
        sheet = {
            "name": metadata.name,
            "rows": texts,
            "merged": worksheet.merged_cell_ranges or [],
            "failed": [],
            "struck": [],
            "unclear": [],
            "values_only": False,
        }
        if archive and "xl/workbook.xml" in archive.namelist():
            _add_xlsx_details(archive, sheet, values)
        elif archive and "content.xml" in archive.namelist():
            _add_ods_details(archive, sheet)
        else:
            sheet["values_only"] = True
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
