"""The header of a sheet: its rows, and the field that each column gives."""

from collections.abc import Sequence
from dataclasses import dataclass, field

from omega_site.importers.columns import STUDY
from omega_site.importers.headings import HeadingMeaning
from omega_site.importers.sheets import Sheet
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_text import column_letters

# Columns that any list may have: they do not make it a register.
_GENERIC_KEYS = {"id", "title", "study", "unit", "owner", "tags", "status"}
MOST_HEADER_ROWS = 3


@dataclass
class Header:
    """The header of a sheet, with the field that each column gives.

    `row` is the header's last row, and `stacked` counts its rows above that.
    `fields` and `extras` are keyed by the column's position. `is_own_export` marks a sheet of the workbook that this
    release exports, and `mark` is then the position of its column of export marks.
    """

    type: RecordType
    row: int
    headings: list[str]
    fields: dict[int, HeadingMeaning]
    extras: dict[int, str] = field(default_factory=dict)
    stacked: int = 0
    is_own_export: bool = False
    mark: int | None = None
    _positions: dict[str, int | None] = field(default_factory=dict, init=False)

    @property
    def top(self) -> int:
        return self.row - self.stacked

    @property
    def keys(self) -> set[str]:
        return {meaning.column.key for meaning in self.fields.values()}

    @property
    def is_export(self) -> bool:
        """Whether `export` wrote the sheet, so that its other columns hold the records' own `extra`."""
        return self.is_own_export or STUDY.key in self.keys

    @property
    def is_register(self) -> bool:
        return bool(self.keys - _GENERIC_KEYS) and bool(self.keys & {"id", "title"})

    def position(self, key: str) -> int | None:
        """The column that gives a key. It is looked up for each cell, so the answer is cached."""
        known = self._positions.get(key, -1)
        if known is None or (known in self.fields and self.fields[known].column.key == key):
            return known
        candidates = [
            (meaning.rank, position) for position, meaning in self.fields.items() if meaning.column.key == key
        ]
        self._positions[key] = position = min(candidates)[1] if candidates else None
        return position

    def body(self, sheet: Sheet) -> range:
        """The numbers of the rows under the header."""
        return range(self.row + 1, len(sheet.rows))

    def add_extra(self, position: int, heading: str) -> str:
        """Keep a column under `extra`, and return its name: its heading, or its letter if it has none."""
        name, letters = heading[:200].strip() or column_letters(position), column_letters(position)
        self.extras[position] = f"{name} ({letters})" if name in self.extras.values() else name
        return name

    def assign(self, position: int, meaning: HeadingMeaning) -> None:
        self.fields[position] = meaning
        self._positions.clear()


def spread_groups(upper: Sequence[str], lower: Sequence[str]) -> list[str]:
    """A row of group names, with each over all its columns. Unmerged, as in CSV, it stands over the first alone."""
    groups = list(upper)
    for position in range(1, len(groups)):
        if not groups[position] and lower[position] and lower[position - 1]:
            groups[position] = groups[position - 1]
    return groups
