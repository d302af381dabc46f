"""Recognise the headings of a register: the field and the unit that each stands for."""

import re
from functools import cache, lru_cache
from typing import NamedTuple

from omega_site.importers.columns import COLUMNS, EXTRA, STUDY, RegisterColumn, is_computed
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_values import name_key
from omega_site.records.spreadsheets.heading_units import DATE_ORDERS, FORMAT_HINTS, split_heading, unit_of


class HeadingMeaning(NamedTuple):
    """The field and the unit that a heading stands for.

    The lower the `rank`, the more certain the match. A heading that the user mapped has -1.
    """

    column: RegisterColumn
    unit: str = ""
    rank: int = -1


@cache
def _by_name(record_type: RecordType) -> dict[str, HeadingMeaning]:
    columns = (STUDY, *COLUMNS[record_type])
    meanings = {
        key: HeadingMeaning(column, "", rank) for column in columns for rank, key in enumerate(column.name_keys)
    }
    # A register's own “Study” column is not the name of a folder.
    del meanings["study"]
    if record_type is RecordType.BARRIER:
        # Nor does its “MMR” column say whether a barrier is one: it names the barrier.
        meanings["mmr"] = meanings["title"]._replace(rank=meanings["title"].column.name_keys.index("mmr"))
    return meanings


def resembled_column(heading: str, record_type: RecordType) -> RegisterColumn | None:
    """The column whose name a heading starts with, as “NC” in “NC (Ω10)”."""
    tokens, names = re.split(r"[\s(\[/:<>≤≥⁰¹²³⁴-⁹⁽-]+", heading[:200]), _by_name(record_type)
    starts = (name_key("".join(tokens[:count])) for count in range(len(tokens) - 1, 0, -1))
    return next((names[start].column for start in starts if start in names), None)


@lru_cache(maxsize=8192)
def meaning(heading: str, record_type: RecordType) -> HeadingMeaning | None:
    """Recognise a heading. Only whole names count: “NC (requis)” is not the level that a barrier has."""
    if len(heading) > 200 or is_computed(heading) or heading.startswith(EXTRA) or re.search("[<>≤≥]", heading):
        return None
    names = _by_name(record_type)
    heading = re.sub(r"(?i)^crit[eè]re (?:d['’]|de |: ?)?(?=\w)", "", heading)
    parts = split_heading(heading)
    if parts and (base_meaning := names.get(name_key(parts[0]))):
        rest = name_key(parts[1])
        unit = DATE_ORDERS.get(rest, "") if base_meaning.column.key == "last_test" else unit_of(heading)
        if unit or rest in FORMAT_HINTS or rest in base_meaning.column.name_keys:
            return base_meaning._replace(unit=unit)
    return names.get(name_key(heading))
