"""How a sheet is shown, in the same terms for every format of workbook. Rows and columns count from 0."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

Colour = tuple[int, ...]
Position = tuple[int, int]
Area = tuple[Position, Position]

WHITE, BLACK = (255, 255, 255), (0, 0, 0)
# In points. Nothing can be read in a row, a column or a font that is smaller.
SMALLEST_LEGIBLE = 3.5
# Excel gives the width of a column in characters.
POINTS_A_CHARACTER = 5.25


class Look(NamedTuple):
    """The formatting of a cell or of a part of its text. None leaves a property as it was.

    `shift` is "super", "sub" or "". An empty colour is one that is not known. `pattern` is the number format.
    """

    struck: bool | None = None
    shift: str | None = None
    font: str | None = None
    size: float | None = None
    colour: Colour | None = None
    fill: Colour | None = None
    pattern: str | None = None

    def under(self, other: "Look") -> "Look":
        """The look that results from laying `other` over this one."""
        return Look._make(below if above is None else above for below, above in zip(self, other, strict=True))


class TextRun(NamedTuple):
    """A part of a cell's text that has a look of its own."""

    text: str
    look: Look


class SheetFormula(NamedTuple):
    """A formula, and the cell from which its relative references are counted."""

    text: str
    anchor: Position


class StoredCell(NamedTuple):
    """A cell that is not empty. `failed` is for an error or a formula with no result. Only ods stores `shown`."""

    position: Position
    look: Look
    runs: Sequence[TextRun] = ()
    formula: SheetFormula | None = None
    failed: bool = False
    shown: str | None = None


class ConditionalFormat(NamedTuple):
    """A look that the cells of some areas take when a formula is true."""

    areas: Sequence[Area]
    condition: SheetFormula
    look: Look


@dataclass
class SheetLayout:
    """All that a file says about a sheet, its values aside.

    `conditional` starts with the highest priority. With `stale`, the results of formulas may be out of date.
    `overlaid` has the cells that bear a comment, a shape or a picture.
    """

    cells: list[StoredCell] = field(default_factory=list)
    hidden_rows: set[int] = field(default_factory=set)
    hidden_columns: set[int] = field(default_factory=set)
    merged: list[Area] = field(default_factory=list)
    conditional: list[ConditionalFormat] = field(default_factory=list)
    overlaid: list[Position] = field(default_factory=list)
    stale: bool = False
    from_1904: bool = False


def local_name(name: str) -> str:
    """The name of an XML element or attribute, without its namespace."""
    return name.rpartition("}")[2]


def column_number(letters: str) -> int:
    return sum((ord(letter) - 64) * 26**rank for rank, letter in enumerate(letters.upper()[::-1])) - 1


def position_of(reference: str) -> Position:
    """The position that a reference such as $B$3 names."""
    reference = reference.replace("$", "")
    letters = reference.rstrip("0123456789")
    return int(reference[len(letters) :]) - 1, column_number(letters)


def area_of(reference: str) -> Area:
    """The corners of a range such as A2:D9, A:D or 2:9, or of one cell."""
    first, _, last = reference.replace("$", "").partition(":")
    if first.isalpha():
        first, last = f"{first}1", f"{last}1048576"
    elif first.isdigit():
        first, last = f"A{first}", f"XFD{last}"
    return position_of(first), position_of(last or first)


def hex_colour(text: str) -> Colour:
    """The colour that ends a text such as #1F4E79 or FF1F4E79."""
    try:
        return tuple(bytes.fromhex(text[-6:]))
    except ValueError:
        return ()
