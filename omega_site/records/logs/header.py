"""Find a log's header, and the column that each heading stands for."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from itertools import islice
from typing import NamedTuple

from omega_site.core import limits
from omega_site.core.csv_reader import HEADER_ROWS, CsvReader, CsvRow
from omega_site.core.spelling import misspelt, one_line, without_accents
from omega_site.records.logs.columns import TESTS, LogColumn, LogFormat, heading_key
from omega_site.records.spreadsheets.cell_text import cleaned, column_letters
from omega_site.records.spreadsheets.cell_values import name_key
from omega_site.records.spreadsheets.heading_units import DATE_ORDERS, FORMAT_HINTS, split_heading, unit_of

_SPEAKS_OF_A_TIME = re.compile(
    r"(?=.*\b(?:temps|tps|time|delai|duree)\b).*(?:repon|respon|mesur|measur|ferm|clos|react)"
)


class LogHeading(NamedTuple):
    """A heading that is known. The lower its `rank`, the surer it is. `unit` may be the order of a date."""

    rank: int
    position: int
    unit: str
    is_french: bool


@dataclass(frozen=True)
class LogHeader:
    """The header of a log's file. `known` has the headings of each column, the surest first."""

    log: LogFormat
    line: int
    headings: Sequence[str]
    known: Mapping[str, Sequence[LogHeading]]

    @property
    def missing(self) -> list[LogColumn]:
        """The columns that the log needs, and lacks. A test needs a barrier, or what it covers."""
        lacks_subject = self.log is TESTS and not {"barrier", "covers"} & self.known.keys()
        needed = (column for column in self.log.columns if column.needed or (lacks_subject and column.key == "barrier"))
        return [column for column in needed if column.key not in self.known]

    @property
    def is_french(self) -> bool:
        return any(heading.is_french for headings in self.known.values() for heading in headings)

    def position(self, key: str) -> int | None:
        return self.known[key][0].position if key in self.known else None

    def extra_columns(self) -> list[tuple[int, str]]:
        """The position and the heading of each column that is only shown."""
        read = {headings[0].position for headings in self.known.values()}
        columns = enumerate(self.headings)
        return [
            (position, heading or column_letters(position)) for position, heading in columns if position not in read
        ]

    def repeated(self) -> Iterator[str]:
        """The known headings that stand twice."""
        for headings in self.known.values():
            if len(headings) > 1 and headings[0].rank == headings[1].rank:
                yield self.headings[headings[1].position]

    def near_misses(self) -> Iterator[tuple[str, LogColumn]]:
        """The headings that are only shown, though they look like a column that the file lacks."""
        for column in (column for column in self.log.columns if column.key not in self.known):
            for _, heading in self.extra_columns():
                name = (split_heading(heading) or (heading,))[0]
                is_time = column.key == "response_time" and _SPEAKS_OF_A_TIME.match(without_accents(heading[:200]))
                if is_time or heading_key(name) in column.name_keys or misspelt(heading_key(name), column.name_keys):
                    yield heading, column


@cache
def _by_name(log: LogFormat) -> dict[str, tuple[LogColumn, int]]:
    return {name: (column, rank) for column in log.columns for rank, name in enumerate(column.name_keys)}


def _meaning(heading: str, log: LogFormat) -> tuple[str, str] | None:
    """The name that a heading goes by, and its unit."""
    names = _by_name(log)
    if (name := heading_key(heading)) in names:
        return name, ""
    if (parts := split_heading(heading)) and (name := heading_key(parts[0])) in names:
        column, rest = names[name][0], name_key(parts[1])
        unit = DATE_ORDERS.get(rest.removesuffix("hhmm"), "") if column.is_date else unit_of(heading)
        if unit or rest in FORMAT_HINTS or rest in column.name_keys:
            return name, unit
    return None


def header_of(row: CsvRow, log: LogFormat) -> LogHeader:
    headings = [one_line(cleaned(cell)) for cell in row.cells[: limits.SHEET_COLUMNS]]
    known: dict[str, list[LogHeading]] = {}
    for position, heading in enumerate(headings):
        if meaning := _meaning(heading, log):
            column, rank = _by_name(log)[meaning[0]]
            # The name of a barrier's column ranks among the French ones, whatever its language.
            is_french = column.is_french(meaning[0]) and meaning[0] != "barrier"
            known.setdefault(column.key, []).append(LogHeading(rank, position, meaning[1], is_french))
    return LogHeader(log, row.line, headings, {key: sorted(headings) for key, headings in known.items()})


def find_header(rows: Iterable[CsvRow], log: LogFormat) -> LogHeader:
    """The first row that has all the needed columns. If none has, it is the one that comes nearest."""
    nearest = header_of(CsvRow(1, []), log)
    for row in islice(rows, HEADER_ROWS):
        if not (header := header_of(row, log)).missing:
            return header
        nearest = max(nearest, header, key=lambda candidate: len(candidate.known))
    return nearest


def log_reader(text: str, log: LogFormat) -> CsvReader:
    """A reader of a log's text, with the separator under which its header has the most columns."""

    def score(rows: Iterator[list[str]]) -> int:
        return len(find_header((CsvRow(0, cells) for cells in rows), log).known)

    return CsvReader(text, score, skip_spaces=True)
