"""Shorten what an import has to say: one remark for each cause, with all its places."""

import re
from collections.abc import Iterable, Sequence
from itertools import groupby

from omega_site.core.messages import Joined, formula, joined, say
from omega_site.core.refusals import FileRemark

MOST_LISTED = 20
_ROW = re.compile(r"(.*[:!][A-Z]{1,3}|.*:Safeguards )([0-9]+)")


def number_ranges(numbers: Iterable[int]) -> Joined:
    """Numbers in order, with runs shortened, as in “2, 5-9”."""
    ranked = enumerate(sorted(set(numbers)))
    runs = ([number for _, number in run] for _, run in groupby(ranked, key=lambda pair: pair[1] - pair[0]))
    return joined(", ", (str(run[0]) if len(run) == 1 else f"{run[0]}-{run[-1]}" for run in runs))


def grouped(remarks: Iterable[FileRemark]) -> list[FileRemark]:
    """Merge the remarks that say the same of one column. Each keeps the first one's hint, and lists all the rows."""
    causes: dict[tuple[str, str], tuple[FileRemark, set[int]]] = {}
    for remark in remarks:
        cell = _ROW.fullmatch(remark.where)
        _, rows = causes.setdefault((cell[1] if cell else remark.where, repr(remark.message).lower()), (remark, set()))
        rows.update([int(cell[2])] if cell else [])
    shortened = []
    for first, rows in causes.values():
        count = say("{count} times, in rows {rows}.", count=len(rows), rows=number_ranges(rows))
        message = formula("{message} {count}", message=first.message, count=count)
        shortened.append(first._replace(message=message) if len(rows) > 1 else first)
    return shortened


def first_few(names: Sequence[object], most: int = MOST_LISTED) -> list[object]:
    """The first `most` names, then “…” if there are more."""
    return [*names[:most], *["…"] * (len(names) > most)]
