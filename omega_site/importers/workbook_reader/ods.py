"""The layout of the sheets of an OpenDocument workbook."""

import re
import zipfile
from collections.abc import Iterator
from itertools import product
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from .formulas import THIS_CELL
from .layout import (
    SMALLEST_LEGIBLE,
    WHITE,
    ConditionalFormat,
    Look,
    SheetFormula,
    SheetLayout,
    StoredCell,
    TextRun,
    area_of,
    hex_colour,
    local_name,
    position_of,
)

_POINTS = {"pt": 1, "pc": 12, "in": 72, "cm": 72 / 2.54, "mm": 72 / 25.4, "px": 0.75}
_ADDRESS = re.compile(r"\.(\$?[A-Z]+\$?[0-9]+)(?::\S*?\.(\$?[A-Z]+\$?[0-9]+))?(?: |$)")
_SHEET_NAME = re.compile(r"'(?:[^']|'')*'")
_DRAWING = "{urn:oasis:names:tc:opendocument:xmlns:drawing:1.0}"


def _tag(element: Element) -> str:
    return local_name(element.tag)


def _attributes(element: Element) -> dict[str, str]:
    """An element's attributes, without their namespaces. LibreOffice's own `value-type` comes last, and so wins."""
    return {local_name(key): value for key, value in element.items()}


def _points(length: str | None) -> float | None:
    match = re.fullmatch(r"([0-9]*\.?[0-9]+)([a-z]{2})", length or "")
    return float(match[1]) * _POINTS[match[2]] if match and match[2] in _POINTS else None


def _formula(text: str) -> str:
    """A formula in Excel's notation, as far as `formulas` reads it."""
    return re.sub(r"\[\.([$A-Z0-9]+)\]", r"\1", re.sub(r"^(?:\w+:)?=", "", text))


def _condition(text: str) -> str:
    if formula := re.fullmatch(r"(?s)(?:\w+:)?(?:formula-is|is-true-formula)\((.*)\)", text):
        return _formula(formula[1])
    if comparison := re.fullmatch(r"(?s)(?:cell-content\(\))?(!=|<=|>=|[=<>])(.*)", text):
        return f"{THIS_CELL}{comparison[1].replace('!=', '<>')}({_formula(comparison[2])})"
    if part := re.fullmatch(r"(?s)contains-text\((.*)\)", text):
        return f"ISNUMBER(SEARCH({_formula(part[1])},{THIS_CELL}))"
    return ""


class OdsBook:
    """An ods workbook, with the styles of its sheets."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._content = ElementTree.fromstring(archive.read("content.xml"))
        roots = [ElementTree.fromstring(archive.read(name)) for name in archive.namelist() if name == "styles.xml"]
        self._styles = {
            name: style
            for root in (*roots, self._content)
            for style in root.iterfind("*/{*}style")
            for key, name in _attributes(style).items()
            if key in ("name", "display-name")
        }
        self._looks: dict[tuple[str, bool], Look] = {}
        settings = archive.read("settings.xml") if "settings.xml" in archive.namelist() else b""
        self._stale = bool(re.search(rb'"AutoCalculate"[^>]*>false<', settings))

    def _properties(self, name: str, with_default: bool = True) -> dict[str, str]:
        """What a style sets, and what it takes from its parents."""
        properties: dict[str, str] = {}
        seen = set() if with_default else {"Default"}
        while name in self._styles and name not in seen:
            seen.add(name)
            for part in self._styles[name]:
                properties = _attributes(part) | properties
            name = _attributes(self._styles[name]).get("parent-style-name", "")
        return properties

    def _look(self, name: str, with_default: bool = True) -> Look:
        if (name, with_default) not in self._looks:
            given = self._properties(name, with_default)
            lines = [given[key] for key in ("text-line-through-style", "text-line-through-type") if key in given]
            crossed = any(given.get(line, "none") != "none" for line in ("diagonal-bl-tr", "diagonal-tl-br"))
            height = given.get("text-position", "").partition(" ")[0]
            shift = "" if re.fullmatch(r"[0.]*%?", height) else "sub" if height.startswith(("sub", "-")) else "super"
            colour, fill = given.get("color"), given.get("background-color")
            self._looks[name, with_default] = Look(
                struck=crossed or ("none" not in lines if lines else None),
                shift=shift if height else None,
                font=given.get("font-name"),
                size=_points(given.get("font-size")),
                colour=() if given.get("use-window-font-color") == "true" else hex_colour(colour) if colour else None,
                fill=WHITE if fill == "transparent" else hex_colour(fill) if fill else None,
            )
        return self._looks[name, with_default]

    def _is_hidden(self, line: dict[str, str], measure: str) -> bool:
        size = _points(self._properties(line.get("style-name", "")).get(measure))
        return line.get("visibility", "visible") != "visible" or (size is not None and size < SMALLEST_LEGIBLE)

    def _runs(self, element: Element, look: Look) -> Iterator[TextRun]:
        if _tag(element) == "span":
            look = look.under(self._look(_attributes(element).get("style-name", "")))
        yield TextRun({"s": " ", "tab": "\t", "line-break": "\n"}.get(_tag(element), element.text or ""), look)
        for child in element:
            yield from self._runs(child, look)
            yield TextRun(child.tail or "", look)

    def layout(self, name: str, rows: int, columns: int) -> SheetLayout:
        """The layout of a sheet whose values take that many rows and columns."""
        tables = self._content.iterfind("{*}body/*/{*}table")
        table = next(table for table in tables if _attributes(table).get("name") == name)
        layout, defaults, row = SheetLayout(stale=self._stale), list[str](), 0
        for given in map(_attributes, table.iterfind(".//{*}table-column")):
            width = min(int(given.get("number-columns-repeated", 1)), columns - len(defaults))
            if self._is_hidden(given, "column-width"):
                layout.hidden_columns.update(range(len(defaults), len(defaults) + width))
            defaults += [given.get("default-cell-style-name", "Default")] * width
        for line in table.iterfind(".//{*}table-row"):
            given = _attributes(line)
            height = int(given.get("number-rows-repeated", 1))
            # A failed formula may stand just past the last value.
            repeated = range(row, max(min(row + height, rows), row + 1))
            if self._is_hidden(given, "row-height"):
                layout.hidden_rows.update(repeated)
            row_style = given.get("default-cell-style-name")
            self._add_cells(layout, line, repeated, [row_style] * columns if row_style else defaults)
            row += height
        layout.conditional = list(self._rules(table))
        return layout

    def _add_cells(self, layout: SheetLayout, line: Element, rows: range, defaults: list[str]) -> None:
        start = 0
        for cell in line:
            given, row = _attributes(cell), rows[0]
            width = int(given.get("number-columns-repeated", 1))
            down, across = (int(given.get(f"number-{name}-spanned", 1)) - 1 for name in ("rows", "columns"))
            if down or across:
                layout.merged.append(((row, start), (row + down, start + across)))
            if any(_tag(child) == "annotation" or child.tag.startswith(_DRAWING) for child in cell):
                layout.overlaid.append((row, start))
            if "value-type" in given or "formula" in given:
                paragraphs = [[*self._runs(text, Look()), TextRun("\n", Look())] for text in cell.iterfind("{*}p")]
                runs = [run for paragraph in paragraphs for run in paragraph]
                failed = given.get("value-type") == "error" or ("value-type" not in given and not paragraphs)
                formula = SheetFormula(_formula(given["formula"]), (row, start)) if "formula" in given else None
                shown = "".join(text for text, _ in runs) if paragraphs else None
                styled = runs if any(look != Look() for _, look in runs) else []
                for position in product(rows, range(start, max(min(start + width, len(defaults)), start + 1))):
                    style = given.get("style-name") or "".join(defaults[position[1] : position[1] + 1])
                    layout.cells.append(StoredCell(position, self._look(style), styled, formula, failed, shown))
            start += width

    def _rules(self, table: Element) -> Iterator[ConditionalFormat]:
        for formatting in table.iterfind(".//{*}conditional-format"):
            addresses = _SHEET_NAME.sub("", _attributes(formatting).get("target-range-address", ""))
            areas = [area_of(f"{first}:{last or first}") for first, last in _ADDRESS.findall(addresses)]
            for given in map(_attributes, formatting if areas else ()):
                base = _ADDRESS.search(_SHEET_NAME.sub("", given.get("base-cell-address", "")))
                anchor = position_of(base[1]) if base else areas[0][0]
                look = self._look(given.get("apply-style-name") or given.get("style", ""), with_default=False)
                yield ConditionalFormat(areas, SheetFormula(_condition(given.get("value", "")), anchor), look)
