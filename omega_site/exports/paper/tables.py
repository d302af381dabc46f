"""A table measured for a page: the place of each cell, the width of each column and the size of its type."""

import math
import re
from collections.abc import Sequence
from functools import lru_cache

from omega_site.exports.paper.text import PaperBlock, Pieces, plain
from omega_site.views.diagrams.text import Line
from omega_site.views.documents.paper import Paper

TYPE_SIZE, INSET = 8.5, 4
_SMALLEST_TYPE = 4
# In ems: a column is no narrower than its longest word, and text past this length is left to wrap.
_WIDEST_WORD, _WRAP_AT, _LEAST_SPARE = 20, 45, 1.5
_MEAN_LETTER, _LINE_HEIGHT = 0.5, 1.35
# Word cuts off a row that may not break and is taller than the page. So only what takes up to these shares stays whole.
_WHOLE_ROW, _WHOLE_TABLE, _WHOLE_GRID = 0.45, 0.2, 0.7
# A line may end at a space, and inside a file's path.
_BREAKS = re.compile(r"[ \n]|(?<=\w{4}/)")

Row = Sequence[PaperBlock]


def new_cell(text: Pieces, fill: str | None = None, rows: int = 1, columns: int = 1) -> PaperBlock:
    return {"text": text, "fill": fill, "rows": rows, "columns": columns}


def table_block(
    head: Sequence[Row],
    rows: Sequence[Row],
    page: Paper,
    grid: bool = False,
    widths: Sequence[float] = (),
    size: float = TYPE_SIZE,
) -> PaperBlock:
    """A table whose cells each know their `column`. It, or a cell, is `whole` if no page may end inside it.

    A `grid` has equal columns. Without `widths`, its type may be smaller than `size`.
    """
    placed_head, placed_rows = _placed(head), _placed(rows)
    count = max(cell["column"] + cell["columns"] for row in (*placed_head, *placed_rows) for cell in row)
    for part in (placed_head, placed_rows):
        _fill_out(part, count)
    if not widths:
        size, widths = _measured(count, placed_head, placed_rows, page.width, grid, size)
    heights = [_height(row, widths, size) for row in placed_rows]
    for number, row in enumerate(placed_rows):
        for cell in row:
            cell["whole"] = sum(heights[number : number + cell["rows"]]) < _WHOLE_ROW * page.height
    return {
        "kind": "table",
        "caption": None,
        "head": placed_head,
        "rows": placed_rows,
        "widths": list(widths),
        "size": size,
        "grid": grid,
        "whole": sum(heights) < (_WHOLE_GRID if grid else _WHOLE_TABLE) * page.height,
    }


def _placed(rows: Sequence[Row]) -> list[list[PaperBlock]]:
    """The cells with their columns. One that would run past the last row, or into another, spans less."""
    taken, placed = set[tuple[int, int]](), []
    for number, row in enumerate(rows):
        column, cells = 0, []
        for cell in row:
            while (number, column) in taken:
                column += 1
            wide = next(
                (span for span in range(1, cell["columns"]) if (number, column + span) in taken), cell["columns"]
            )
            high = min(cell["rows"], len(rows) - number)
            taken |= {(number + down, column + across) for down in range(1, high) for across in range(wide)}
            cells.append({**cell, "column": column, "columns": wide, "rows": high})
            column += wide
        placed.append(cells)
    return placed


def _fill_out(rows: Sequence[list[PaperBlock]], count: int) -> None:
    """Give an empty cell to each place that has none."""
    free_from = [0] * count
    for number, row in enumerate(rows):
        for cell in row:
            first, span = cell["column"], cell["columns"]
            free_from[first : first + span] = [number + cell["rows"]] * span
        row += ({**new_cell([]), "column": column} for column in range(count) if free_from[column] <= number)
        row.sort(key=lambda cell: cell["column"])


def _measured(
    count: int, head: Sequence[Row], rows: Sequence[Row], width: float, grid: bool, largest: float
) -> tuple[float, list[float]]:
    """The type shrinks until each column holds its longest word. What is left goes to those with the most text."""
    least, lengths = [1.0] * count, [[0.0] for _ in range(count)]
    for is_heading, part in ((True, head), (False, rows)):
        for cell in (cell for row in part for cell in row if cell["columns"] == 1):
            text, column = plain(cell["text"]), cell["column"]
            words = _BREAKS.split(text)
            least[column] = max(least[column], *(_ems(word, is_heading) for word in words))
            lengths[column].append(0 if is_heading else min(len(text) * _MEAN_LETTER, 3 * _WRAP_AT))
    wanted = [(min(max(column), _WRAP_AT) + sum(column) / len(column)) / 2 for column in lengths]
    more = [max(wanted_width - word, _LEAST_SPARE) for word, wanted_width in zip(least, wanted, strict=True)]
    if grid and count > 1:
        least, more = [least[0], *[max(least[1:])] * (count - 1)], [0.2, *[1.0] * (count - 1)]
    free = max(width - count * 2 * INSET, width / 2)
    size = max(min(largest, math.floor(2 * free / sum(least)) / 2), _SMALLEST_TYPE)
    spare = max(free - size * sum(least), 0)
    widths = [2 * INSET + size * word + spare * share / sum(more) for word, share in zip(least, more, strict=True)]
    return size, [part * width / sum(widths) for part in widths]


@lru_cache(maxsize=8192)
def _ems(word: str, bold: bool) -> float:
    """The width of a word, with a little to spare for a badge or for a template's wider font."""
    return min(Line(word, 1, bold).width * 1.06 + 0.2, _WIDEST_WORD)


def _height(row: Row, widths: Sequence[float], size: float) -> float:
    """About how tall a row is."""

    def lines(cell: PaperBlock) -> int:
        width = sum(widths[cell["column"] : cell["column"] + cell["columns"]]) - 2 * INSET
        letters = max(width / (size * _MEAN_LETTER * 1.15), 1)
        return sum(math.ceil(len(line) / letters) for line in plain(cell["text"]).split("\n"))

    return max(map(lines, row), default=1) * size * _LINE_HEIGHT + 2 * INSET
