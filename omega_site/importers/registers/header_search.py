"""Find the header of a register in a sheet. It may take up to three rows."""

import re
from collections.abc import Iterator
from dataclasses import replace

from omega_site.core.csv_reader import HEADER_ROWS
from omega_site.core.spelling import one_line, without_accents
from omega_site.importers.columns import KIND, ROLE
from omega_site.importers.header import MOST_HEADER_ROWS, Header, spread_groups
from omega_site.importers.headings import resembled_column
from omega_site.importers.map_options import MapOptions
from omega_site.importers.sheets import Sheet
from omega_site.records.models.choices import Kind, RecordType, Role
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.heading_units import unit_of

_TARGET = re.compile(
    r"\b(?:requi|exig|vise|cible|target|objectif|attendu|futur|propos|apres (?:trav|mod|amel|reco)|after)"
)


def names_a_target(heading: str) -> bool:
    """Whether a heading speaks of what a barrier should reach, and not of what it has."""
    return bool(_TARGET.search(without_accents(heading[:200])))


def one_row_header(record_type: RecordType, row: int, headings: list[str], maps: MapOptions) -> Header:
    meanings = ((position, maps.meaning(text, record_type)) for position, text in enumerate(headings) if text)
    return Header(record_type, row, headings, {position: meaning for position, meaning in meanings if meaning})


def _stacked_heading(upper: str, lower: str, record_type: RecordType, maps: MapOptions) -> str:
    """Combine two header rows. “NC” over “retenu” is one name; “Critères” over “Indépendance” is a group and a name."""
    if not upper or cell_values.is_blank(lower) or lower.strip("()[]") == unit_of(upper) or lower == upper:
        return upper or lower
    whole = f"{upper} ({lower})" if unit_of(f"{upper} ({lower})") else f"{upper} {lower}"
    stands_alone = None if maps.meaning(whole, record_type) else maps.meaning(lower, record_type)
    # Under “Temps de réponse”, “Détection” is a time and no chain.
    if stands_alone and stands_alone.column.is_chain and (group := resembled_column(f"{upper} x", record_type)):
        stands_alone = stands_alone if group.is_chain or group.key in ("function", "title") else None
    # A unit above holds for the columns under it, and so does a word such as “requis”.
    if stands_alone and unit_of(upper) and not unit_of(lower):
        lower = f"{lower} ({unit_of(upper)})"
    return lower if stands_alone and not names_a_target(upper) else whole


def _with_next_row(sheet: Sheet, upper: Header, maps: MapOptions) -> Header | None:
    """A header joined with the row under it, if that row only subdivides it."""
    row, width = upper.row + 1, len(upper.headings)
    lower = [one_line(sheet.cell(row, position)) for position in range(width)]
    first = upper.position("id")
    if first is None or lower[first] not in ("", one_line(sheet.cell(upper.top, first))):
        return None
    groups = spread_groups(upper.headings, lower)
    both = [_stacked_heading(*pair, upper.type, maps) for pair in zip(groups, lower, strict=True)]
    undivided = all(lower[position] in ("", groups[position]) for position in _naming_columns(upper))
    divided = [position for position in range(width) if lower[position] not in ("", groups[position])]
    has_groups = (
        groups != upper.headings
        or bool(lower[first])
        or any(groups.count(groups[position]) > 1 for position in divided)
    )
    is_subdivision = (
        undivided and has_groups and divided and not any(lower[position][0].isdigit() for position in divided)
    )
    if (
        is_subdivision
        or any(unit_of(f"x ({text})") for text in lower)
        or any(text not in upper.headings and maps.meaning(text, upper.type) for text in both)
    ):
        return replace(one_row_header(upper.type, row, both, maps), stacked=upper.stacked + 1)
    return None


def _naming_columns(header: Header) -> list[int]:
    """The columns in which a record's row, unlike a second row of headings, holds something."""
    return [position for position, meaning in header.fields.items() if meaning.column.key in ("title", "kind", "role")]


def _candidates(sheet: Sheet, record_type: RecordType, maps: MapOptions) -> Iterator[Header]:
    """The possible headers: each row, joined with those under it that only subdivide it."""
    row = 0
    while row < min(len(sheet.rows), HEADER_ROWS):
        header = one_row_header(record_type, row, list(map(one_line, sheet.rows[row])), maps)
        while header.stacked + 1 < MOST_HEADER_ROWS and (deeper := _with_next_row(sheet, header, maps)):
            header = deeper
        yield header
        row = header.row + 1


def find_header(sheet: Sheet, maps: MapOptions) -> Header | None:
    """Find a sheet's header: the first of the rows that name the most fields."""
    best = [
        max(_candidates(sheet, record_type, maps), key=lambda header: len(header.keys), default=None)
        for record_type in (RecordType.BARRIER, RecordType.COMPONENT)
    ]
    barriers, components = best
    if barriers is None or components is None or max(len(barriers.keys), len(components.keys)) < 2:
        return None
    if (position := components.position(ROLE.key)) is None or "function" in barriers.keys:
        return barriers
    if barriers.position(KIND.key) != position:
        return barriers if KIND.key in barriers.keys else components
    # A column named “Type” may give a barrier's kind or a component's role: its cells decide.
    cells = {row[position] for row in sheet.rows[components.row + 1 :] if position < len(row)}
    kinds, roles = (sum(cell_values.named(choices, text) is not None for text in cells) for choices in (Kind, Role))
    return components if roles > kinds else barriers
