"""The layout of the sheets of an xlsx workbook."""

import posixpath
import zipfile
from collections.abc import Iterator
from xml.etree import ElementTree
from xml.etree.ElementTree import Element

from .formulas import THIS_CELL
from .layout import (
    POINTS_A_CHARACTER,
    SMALLEST_LEGIBLE,
    ConditionalFormat,
    Look,
    Position,
    SheetFormula,
    SheetLayout,
    StoredCell,
    TextRun,
    area_of,
    local_name,
    position_of,
)
from .xlsx_styles import XlsxStyles, is_true

_OPERATORS = {
    "equal": "{0}=({1})",
    "notEqual": "{0}<>({1})",
    "lessThan": "{0}<({1})",
    "lessThanOrEqual": "{0}<=({1})",
    "greaterThan": "{0}>({1})",
    "greaterThanOrEqual": "{0}>=({1})",
    "between": "AND({0}>=({1}),{0}<=({2}))",
    "notBetween": "OR({0}<({1}),{0}>({2}))",
}
# A run with properties does not take these from its cell.
_PLAIN_RUN = Look(struck=False, shift="")


class XlsxBook:
    """An xlsx workbook, with what its sheets have in common."""

    def __init__(self, archive: zipfile.ZipFile) -> None:
        self._archive = archive
        self._names = {name.lower().replace("\\", "/"): name for name in archive.namelist()}
        self._book, self._links = self._root("xl/workbook.xml"), self._links_of("xl/workbook.xml")
        parts = dict(self._links.values())
        self._styles = XlsxStyles(self._root(parts.get("styles", "xl/styles.xml")), self._root(parts.get("theme", "")))
        self._rich_texts: dict[str, list[TextRun]] = {}
        texts = self._elements(parts.get("sharedStrings", "xl/sharedStrings.xml"))
        for number, text in enumerate(element for tag, element in texts if tag == "si"):
            if runs := self._runs(text):
                self._rich_texts[str(number)] = runs
            text.clear()

    def _root(self, part: str) -> Element:
        name = self._names.get(part.lower())
        return ElementTree.fromstring(self._archive.read(name)) if name else Element("")

    def _elements(self, part: str) -> Iterator[tuple[str, Element]]:
        if name := self._names.get(part.lower()):
            for _, element in ElementTree.iterparse(self._archive.open(name)):
                yield local_name(element.tag), element

    def _links_of(self, part: str) -> dict[str, tuple[str, str]]:
        """The kind and the name of each part that a part refers to, by the id of the link."""
        folder, name = posixpath.split(part)
        return {
            link.get("Id", ""): (
                link.get("Type", "").rpartition("/")[2],
                posixpath.normpath(posixpath.join(folder, link.get("Target", ""))).lstrip("/"),
            )
            for link in self._root(f"{folder}/_rels/{name}.rels")
        }

    def _runs(self, text: Element) -> list[TextRun]:
        runs = [TextRun(text.findtext("{*}t", ""), Look())]
        for run in text.iterfind("{*}r"):
            properties = run.find("{*}rPr")
            look = Look() if properties is None else _PLAIN_RUN.under(self._styles.font(properties))
            runs.append(TextRun(run.findtext("{*}t", ""), look))
        return runs if len(runs) > 1 else []

    def layout(self, name: str, rows: int, columns: int) -> SheetLayout:
        """The layout of a sheet whose values take that many rows and columns."""
        sheet = next(sheet for sheet in self._book.iterfind("{*}sheets/*") if sheet.get("name") == name)
        _, part = self._links[next(value for key, value in sheet.items() if key.endswith("}id"))]
        if part.lower() not in self._names:
            raise LookupError(part)
        settings = {key: value for element in self._book for key, value in element.items()}
        layout = SheetLayout(
            stale=is_true(settings.get("fullCalcOnLoad"))
            or settings.get("calcMode") == "manual"
            or not is_true(settings.get("calcCompleted", "1")),
            from_1904=is_true(settings.get("date1904")),
            overlaid=list(self._overlaid(part)),
        )
        row, shared, rules = -1, dict[str, SheetFormula](), list[tuple[int, ConditionalFormat]]()
        for tag, element in self._elements(part):
            if tag == "row":
                row = int(element.get("r", row + 2)) - 1
                if is_true(element.get("hidden")) or float(element.get("ht", "inf")) < SMALLEST_LEGIBLE:
                    layout.hidden_rows.add(row)
                layout.cells += self._cells(element, row, shared)
                element.clear()
            elif tag == "col":
                width = float(element.get("width", "inf")) * POINTS_A_CHARACTER
                if is_true(element.get("hidden")) or width < SMALLEST_LEGIBLE:
                    first, last = int(element.attrib["min"]), int(element.attrib["max"])
                    layout.hidden_columns.update(range(max(first - 1, 0), min(last, columns)))
            elif tag == "mergeCell":
                layout.merged.append(area_of(element.attrib["ref"]))
            elif tag == "conditionalFormatting":
                rules += self._rules(element)
            elif tag == "sheetCalcPr":
                layout.stale |= is_true(element.get("fullCalcOnLoad"))
        layout.conditional = [rule for _, rule in sorted(rules, key=lambda ranked: ranked[0])]
        return layout

    def _cells(self, line: Element, row: int, shared: dict[str, SheetFormula]) -> Iterator[StoredCell]:
        column = -1
        for cell in line.iterfind("{*}c"):
            column = position_of(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            children = {local_name(child.tag): child for child in cell}
            if not children:
                continue
            kind, stored, formula = cell.get("t"), children["v"].text if "v" in children else None, None
            if "f" in children:
                formula = SheetFormula(children["f"].text or "", (row, column))
                if group := children["f"].get("si"):
                    formula = shared.setdefault(group, formula)
            runs = self._runs(children["is"]) if "is" in children else []
            no_result = "f" in children and not stored and not (kind == "str" and "v" in children)
            yield StoredCell(
                (row, column),
                self._styles.cells.get(cell.get("s", "0"), Look()),
                self._rich_texts.get(stored or "", ()) if kind == "s" else runs,
                formula,
                failed=kind == "e" or (no_result and "is" not in children),
            )

    def _rules(self, formatting: Element) -> Iterator[tuple[int, ConditionalFormat]]:
        """The rules for one range, with their priorities. Those that Excel 2010 added hold their own look."""
        areas = list(map(area_of, (formatting.get("sqref") or formatting.findtext("{*}sqref", "")).split()))
        for rule in formatting.iterfind("{*}cfRule") if areas else ():
            own = rule.find("{*}dxf")
            look = self._styles.conditional.get(rule.get("dxfId", "")) if own is None else self._styles.changes(own)
            terms = [term.text or "" for term in rule if term.tag.endswith(("}formula", "}f"))] or [""]
            text = terms[0]
            if rule.get("type") == "cellIs":
                text = _OPERATORS.get(rule.get("operator", ""), "").format(THIS_CELL, terms[0], terms[-1])
            if rule.find("{*}iconSet[@showValue='0']") is not None:
                look, text = Look(pattern=";;;"), "TRUE"
            if look:
                anchor = min(top for (top, _), _ in areas), min(left for (_, left), _ in areas)
                yield int(rule.get("priority", 0)), ConditionalFormat(areas, SheetFormula(text, anchor), look)

    def _overlaid(self, sheet: str) -> Iterator[Position]:
        for kind, part in self._links_of(sheet).values():
            if kind == "comments":
                yield from (position_of(note.attrib["ref"]) for note in self._root(part).iterfind(".//{*}comment"))
            elif kind == "drawing":
                for corner in self._root(part).iterfind(".//{*}from"):
                    yield int(corner.findtext("{*}row", "0")), int(corner.findtext("{*}col", "0"))
