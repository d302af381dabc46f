"""Find the header of a table whose headings are known by their words, and may take up to three rows."""

import re
from collections.abc import Callable, Iterator, Sequence

from omega_site.core.csv_reader import HEADER_ROWS
from omega_site.core.messages import formula
from omega_site.core.spelling import one_line
from omega_site.importers.columns import RegisterColumn
from omega_site.importers.header import MOST_HEADER_ROWS, Header, spread_groups
from omega_site.importers.headings import HeadingMeaning
from omega_site.importers.sheets import Sheet
from omega_site.importers.table_rows import lone_text
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_values import says_nothing

# From a table's headings and a sample of each column's cells, to the key of each column that is known.
KeyFinder = Callable[[Sequence[str], Sequence[Sequence[str]]], dict[int, str]]
_SAMPLE = 30
_TEXTS = {"title", "cause", "central_event", "source", "unit", "condition"}
_FIGURE = re.compile(r"(?i)[<>≤≥]?=? ?(?:NC ?|F ?|SIL ?)?[-.,]?[0-9][-0-9.,e^×x* %⁻⁰¹²³⁴-⁹]*")


def holds_figures(cells: Sequence[str]) -> bool:
    """Whether most of the cells that say something hold only numbers or levels."""
    lines = [line for cell in cells for line in cell.split("\n") if not says_nothing(line)]
    return 2 * sum(bool(_FIGURE.fullmatch(line.strip())) for line in lines) > len(lines)


def _subdivides(upper: Sequence[str], lower: Sequence[str]) -> bool:
    """Whether a row holds the names of the columns of the groups above it."""
    named = [position for position, text in enumerate(lower) if text and text != upper[position]]
    grouped = [
        position
        for position in named
        if not upper[position]
        or upper.count(upper[position]) > 1
        or (position + 1 in named and not upper[position + 1])
    ]
    is_unit = all(re.fullmatch(r"[(\[].*[)\]]|k?m|%|/ ?(?:an|yr)", lower[position]) for position in named)
    is_data = any(_FIGURE.fullmatch(lower[position]) for position in named)
    return bool(named) and not is_data and (is_unit or 2 * len(grouped) > len(named))


def _stacks(sheet: Sheet) -> Iterator[tuple[int, int, list[str]]]:
    """Each possible header: its first row, its last, and its headings."""
    width = max(map(len, sheet.rows[: HEADER_ROWS + MOST_HEADER_ROWS]), default=0)
    rows = [
        [one_line(sheet.cell(row, position)) for position in range(width)]
        for row in range(min(len(sheet.rows), HEADER_ROWS + MOST_HEADER_ROWS))
    ]
    for top, headings in enumerate(rows[:HEADER_ROWS]):
        if not any(headings) or lone_text(headings):
            continue
        last = top
        while last + 1 < min(len(rows), top + MOST_HEADER_ROWS) and _subdivides(rows[last], rows[last + 1]):
            last += 1
            groups, lower = spread_groups(headings, rows[last]), rows[last]
            headings = [
                group if group.endswith(name) else f"{group} {name}".strip()
                for group, name in zip(groups, lower, strict=True)
            ]
        yield top, last, headings


def find_stacked_header(
    sheet: Sheet, record_type: RecordType, find_keys: KeyFinder, fits: Callable[[set[str]], object]
) -> Header | None:
    """The first header whose keys are those that the table `fits`."""
    for top, last, headings in _stacks(sheet):
        body = range(last + 1, min(last + 1 + _SAMPLE, len(sheet.rows)))
        keys = find_keys(headings, [[sheet.cell(row, position) for row in body] for position in range(len(headings))])
        if fits(set(keys.values())):
            fields = {
                position: HeadingMeaning(RegisterColumn(str(key), formula("{key}", key=key), text=key in _TEXTS))
                for position, key in sorted(keys.items())
            }
            return Header(record_type, last, headings, fields, stacked=last - top)
    return None
