"""Find a register's header in a sheet, and decide what each column holds."""

import re
from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, field, replace

from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark
from omega_site.importers import cell_values
from omega_site.importers.adverse_cells import adverse_cell
from omega_site.importers.columns import BARRIER_COLUMNS, EXTRA, ID, KIND, ROLE, STATUS, RegisterColumn, is_computed
from omega_site.importers.drafts import ParsedImport, one_line
from omega_site.importers.headings import IGNORE, HeadingMeaning, MapOptions, resembled_column, unit_of
from omega_site.importers.sheets import HEADER_ROWS, Sheet, column_letters
from omega_site.records.models.choices import Answer, Kind, RecordType, Role
from omega_site.records.parsing import values

_EFFECTIVE = next(column for column in BARRIER_COLUMNS if column.key == "criteria.effective")
# Columns that any list may have: they do not make it a register.
_GENERIC_KEYS = {"id", "title", "study", "unit", "owner", "tags", "status"}
# Of two columns that could hold one of these, the better-ranked heading wins. Nothing is evaluated from them.
_DESCRIPTIVE = {"id", "title", "unit", "owner", "tags"}


@dataclass
class Header:
    """The header of a register, with the field that each column gives.

    `row` is the header's last row, of two if it is `stacked`. `fields` and `extras` are keyed by the column's position.
    """

    type: RecordType
    row: int
    headings: list[str]
    fields: dict[int, HeadingMeaning]
    extras: dict[int, str] = field(default_factory=dict)
    stacked: bool = False

    @property
    def keys(self) -> set[str]:
        return {meaning.column.key for meaning in self.fields.values()}

    @property
    def is_register(self) -> bool:
        return bool(self.keys - _GENERIC_KEYS) and bool(self.keys & {"id", "title"})

    def position(self, key: str) -> int | None:
        candidates = [
            (meaning.rank, position) for position, meaning in self.fields.items() if meaning.column.key == key
        ]
        return min(candidates)[1] if candidates else None


def _header(record_type: RecordType, row: int, headings: list[str], maps: MapOptions) -> Header:
    meanings = ((position, maps.meaning(text, record_type)) for position, text in enumerate(headings) if text)
    return Header(record_type, row, headings, {position: meaning for position, meaning in meanings if meaning})


def _stacked_heading(upper: str, lower: str, record_type: RecordType, maps: MapOptions) -> str:
    """Combine two header rows. “NC” over “retenu” is one name; “Critères” over “Indépendance” is a group and a name."""
    if not upper or cell_values.is_blank(lower) or lower.strip("()[]") == unit_of(upper) or lower == upper:
        return upper or lower
    whole = f"{upper} ({lower})" if unit_of(f"{upper} ({lower})") else f"{upper} {lower}"
    return lower if maps.meaning(lower, record_type) and not maps.meaning(whole, record_type) else whole


def _candidates(sheet: Sheet, record_type: RecordType, maps: MapOptions) -> Iterator[Header]:
    """The possible headers: each row, joined with the one under it where that only subdivides it."""
    for row, cells in enumerate(sheet.rows[:HEADER_ROWS]):
        upper = _header(record_type, row, list(map(one_line, cells)), maps)
        first = upper.position("id")
        if first is not None and sheet.cell(row + 1, first) in ("", cells[first]):
            lower = [one_line(sheet.cell(row + 1, position)) for position in range(len(cells))]
            both = [_stacked_heading(*pair, record_type, maps) for pair in zip(upper.headings, lower, strict=True)]
            if any(unit_of(f"x ({text})") for text in lower) or any(
                text not in upper.headings and maps.meaning(text, record_type) for text in both
            ):
                yield replace(_header(record_type, row + 1, both, maps), stacked=True)
                continue
        yield upper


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


def _holds_answers(cells: set[str]) -> bool:
    """Whether a column holds some yes or no, and no percentage or probability."""
    for text in cells:
        with suppress(BadValue):
            values.probability(text[:100])
            return False
    return any(cell_values.named(Answer, text) in (Answer.YES, Answer.NO) for text in cells)


def _likely_column(heading: str, header: Header) -> RegisterColumn | None:
    """The field that an unrecognised heading may give, if that deserves a warning.

    “NC réel” deserves one even beside an “NC” column. “NC requis” then does not.
    """
    similar = resembled_column(heading, header.type)
    if similar is None or similar.key in _DESCRIPTIVE:
        return None
    rival = similar.stated and not re.search("(?i)requi|vis[eé]|cible|target", heading)
    return similar if rival or similar.key not in header.keys else None


def assign_columns(header: Header, sheet: Sheet, maps: MapOptions, parsed: ParsedImport) -> None:
    """Leave one column for each field, and give the others a name under `extra`."""
    body = range(header.row + 1, len(sheet.rows))
    for position, meaning in list(header.fields.items()):
        ambiguous = meaning.column.key == "efficiency" and meaning.rank >= 0 and header.type is RecordType.BARRIER
        if ambiguous and _holds_answers({maps.value(_EFFECTIVE.key, sheet.cell(row, position)) for row in body}):
            header.fields[position] = meaning._replace(column=_EFFECTIVE)
    for position, meaning in list(header.fields.items()):
        kept = header.position(meaning.column.key)
        if kept is None or kept == position:
            continue
        del header.fields[position]
        chosen = header.fields[kept].rank < 0 <= meaning.rank or meaning.column.key in _DESCRIPTIVE
        if not chosen and any(sheet.cell(row, position) != sheet.cell(row, kept) for row in body):
            first, second = header.headings[kept], header.headings[position]
            message = say(
                "“{first}” and “{second}” could both give “{key}”.", first=first, second=second, key=meaning.column.key
            )
            hint = say(
                'Choose with --map "{heading}={key}", or rename one of them.', heading=second, key=meaning.column.key
            )
            parsed.problems.append(FileRemark(sheet.where(header.row, position), message, hint))
    width = len(header.headings) if sheet.name is None else max(map(len, sheet.rows))
    header.headings += [""] * (width - len(header.headings))
    for position, heading in enumerate(header.headings):
        maps.use(heading)
        target = maps.target(heading)
        if position in header.fields or is_computed(heading) or (target and target[0] == IGNORE):
            continue
        name = heading.removeprefix(EXTRA)[:200].strip() or column_letters(position)
        if heading or any(sheet.cell(row, position) for row in body):
            header.extras[position] = f"{name} ({column_letters(position)})" if name in header.extras.values() else name
        if target or heading.startswith(EXTRA):
            continue
        cells = {sheet.where(row, position): text for row in body if (text := sheet.cell(row, position))}
        if header.type is RecordType.BARRIER and (adverse := adverse_cell(heading, cells, STATUS.key in header.keys)):
            parsed.problems.append(adverse)
        elif similar := _likely_column(heading, header):
            message = say("“{heading}” goes under “extra”, where it has no effect on the results.", heading=heading)
            hint = say('If it gives “{key}”, write --map "{heading}={key}".', heading=heading, key=similar.key)
            parsed.remarks.append(FileRemark(sheet.where(header.row, position), message, hint))
        elif any(cell_values.named(Answer, text) in (Answer.YES, Answer.NO) for text in set(cells.values())):
            message = say("“{heading}” goes under “extra”, where it has no effect on the results.", heading=name)
            parsed.remarks.append(FileRemark(sheet.where(header.row, position), message))
    if ID.key not in header.keys:
        hint = say('Name it with --map "COLUMN={key}".', key=ID.key)
        parsed.problems.append(FileRemark(sheet.where(header.row), say("No column gives “{key}”.", key=ID.key), hint))
