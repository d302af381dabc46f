"""Dates such as 02/03/2026, which read with the day or with the month first."""

import re
from collections.abc import Iterator, Mapping

from omega_site.core.messages import Message, say
from omega_site.records.spreadsheets.cell_values import NUMERIC_DATE

# The first two numbers of each date, by its row.
DatePairs = Mapping[int, tuple[int, int]]


def date_pairs(cells: Mapping[int, str], pattern: re.Pattern[str] = NUMERIC_DATE) -> DatePairs:
    return {row: (int(match[1]), int(match[2])) for row, text in cells.items() if (match := pattern.match(text))}


def ambiguous_rows(pairs: DatePairs) -> Iterator[int]:
    """The rows whose date reads both ways."""
    return (row for row, (first, second) in pairs.items() if first != second and max(first, second) <= 12)


def first_doubtful_row(pairs: DatePairs, is_french: bool) -> int | None:
    """The first row that reads both ways, unless the other dates or the language show that the day comes first."""
    day_first, month_first = (any(pair[part] > 12 for pair in pairs.values()) for part in (0, 1))
    return next(ambiguous_rows(pairs), None) if month_first or not (day_first or is_french) else None


def day_first_warning(text: str) -> Message:
    return say("Dates such as “{text}” read both ways, and are read day first.", text=text)
