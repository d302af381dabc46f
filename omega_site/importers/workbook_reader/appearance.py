"""Decide, for each cell, whether its stored value is what its reader sees."""

import math
import re
from collections.abc import Iterator
from functools import lru_cache

from .formulas import Values, formula_result, is_volatile
from .layout import SMALLEST_LEGIBLE, WHITE, ConditionalFormat, Look, Position, SheetLayout, StoredCell
from .number_formats import CellDoubt, CellText, as_text, compared, formatted, is_written_in_white

# In Wingdings 2, the letter O is a cross.
_SYMBOL_FONT = re.compile(r"(?i)wingdings|webdings|dingbats|marlett|^symbol$")
_SHIFTED = {
    "super": str.maketrans("0123456789+-−–()", "⁰¹²³⁴⁵⁶⁷⁸⁹⁺⁻⁻⁻⁽⁾"),
    "sub": str.maketrans("0123456789+-()", "₀₁₂₃₄₅₆₇₈₉₊₋₍₎"),
}
# What cannot be a footnote mark: the powers in 10⁻² and h⁻¹, and the ending of “1er”.
_PLAINLY_RAISED = re.compile(r"10[-−–][0-9]+|[a-z][-−–]1|1er")
# Two colours that are closer than this, in steps of red, green and blue out of 255, are taken for the same.
_LEAST_CONTRAST = 24


def cell_texts(layout: SheetLayout, values: Values) -> Iterator[tuple[Position, CellText]]:
    """The text of each cell that may show something other than its value, with any doubt about it."""

    @lru_cache(maxsize=1)
    def rules_of(row: int) -> list[ConditionalFormat]:
        # Copying and pasting leaves thousands of rules in a sheet, each on a few rows.
        return [rule for rule in layout.conditional if any(top <= row <= end for (top, _), (end, _) in rule.areas)]

    for cell in layout.cells:
        row, column = cell.position
        value = values[row][column] if row < len(values) and column < len(values[row]) else ""
        if doubt := _formula_doubt(cell, value, layout.stale, values):
            yield cell.position, CellText(as_text(value), doubt)
        elif value != "" and not (type(value) is str and _is_plain(cell, layout)):
            yield cell.position, _under_conditions(cell, value, rules_of(row), values)


def _is_plain(cell: StoredCell, layout: SheetLayout) -> bool:
    """Whether a cell shows any text as it is. Most cells of a large workbook do, and need no further look."""
    return not (layout.conditional or cell.runs) and cell.shown is None and _shows_text(cell.look)


@lru_cache(maxsize=4096)
def _shows_text(look: Look) -> bool:
    return look.pattern in (None, "", "@", "General") and not look.struck and _look_doubt(look) is None


def _formula_doubt(cell: StoredCell, value: object, stale: bool, values: Values) -> CellDoubt | None:
    if cell.failed:
        return CellDoubt.FAILED
    if cell.formula is None:
        return None
    if stale:
        return CellDoubt.STALE
    if is_volatile(cell.formula):
        return CellDoubt.CLOCK
    result = formula_result(cell.formula, cell.position, values)
    if isinstance(result, float) and isinstance(value, int | float):
        return None if math.isclose(result, value, rel_tol=1e-9, abs_tol=1e-15) else CellDoubt.STALE
    return CellDoubt.STALE if isinstance(result, str) and result.strip() != as_text(value).strip() else None


def _under_conditions(cell: StoredCell, value: object, rules: list[ConditionalFormat], values: Values) -> CellText:
    """A cell under the conditional formats that apply. One that cannot be worked out is a doubt, if it would matter."""
    (row, column), certain, possible = cell.position, Look(), []
    for areas, condition, look in rules:
        if any(top <= row <= bottom and left <= column <= right for (top, left), (bottom, right) in areas):
            result = formula_result(condition, cell.position, values)
            if not isinstance(result, int | float):
                possible.append(look)
            elif result:
                certain = look.under(certain)
    text = _cell_text(cell, value, certain)
    for look in possible if text.doubt is None else ():
        if (other := _cell_text(cell, value, certain.under(look))) != text:
            return text._replace(
                doubt=CellDoubt.MAY_BE_STRUCK if other.doubt is CellDoubt.STRUCK else CellDoubt.CONDITIONAL
            )
    return text


def _cell_text(cell: StoredCell, value: object, conditional: Look) -> CellText:
    look = cell.look.under(conditional)
    runs = [(text, cell.look.under(own).under(conditional)) for text, own in cell.runs]
    if look.pattern and is_written_in_white(value, look.pattern):
        look = look._replace(colour=WHITE)
    looks = [own for text, own in runs if text.strip()] or [look]
    has_shifts = len({own.shift or "" for own in looks}) > 1
    value, shifted = _with_shifts(runs) if has_shifts else (value, False)
    if cell.shown is None or has_shifts:
        text = formatted(value, look.pattern) if look.pattern else CellText(as_text(value))
    else:
        text = compared(value, cell.shown)
    doubts = list(map(_look_doubt, looks))
    if CellDoubt.INVISIBLE in doubts and None in doubts:
        doubts = [CellDoubt.PARTLY_INVISIBLE]
    doubts += [text.doubt, CellDoubt.SHIFTED if shifted else None]
    if any(own.struck for own in looks):
        if not all(own.struck for own in looks):
            return text._replace(doubt=CellDoubt.PARTLY_STRUCK)
        # The user may say that struck cells count, so any other doubt comes first.
        doubts.append(CellDoubt.STRUCK)
    return text._replace(doubt=next(filter(None, doubts), None))


def _with_shifts(runs: list[tuple[str, Look]]) -> tuple[str, bool]:
    """A text with its raised and lowered figures written as such, and whether one of them may be a footnote mark."""
    whole, doubtful = "", False
    for text, look in runs:
        if look.shift and text.strip():
            with_base = (whole[-2:] if whole.endswith("10") else whole[-1:]) + text.strip()
            continues = whole.endswith("⁻") and text.strip().isdigit()
            plain = continues or _PLAINLY_RAISED.fullmatch(with_base) or with_base == "10-"
            doubtful |= not (look.shift == "super" and plain)
        whole += text.translate(_SHIFTED[look.shift]) if look.shift else text
    return whole, doubtful


@lru_cache(maxsize=4096)
def _look_doubt(look: Look) -> CellDoubt | None:
    fill = WHITE if look.fill is None else look.fill
    if look.size is not None and look.size < SMALLEST_LEGIBLE:
        return CellDoubt.INVISIBLE
    if look.colour and fill and math.dist(look.colour, fill) < _LEAST_CONTRAST:
        return CellDoubt.INVISIBLE
    return CellDoubt.SYMBOLS if _SYMBOL_FONT.search(look.font or "") else None
