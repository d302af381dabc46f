"""The conditions and the secondary events of a row of a table of causes, each with its probability."""

import re
from collections.abc import Iterator
from fractions import Fraction
from functools import partial
from typing import NamedTuple

from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.importers.hazard_study.figures import probability_of
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.table_rows import TableRow
from omega_site.records.spreadsheets.cell_values import says_nothing

_PROBABILITY_OF = re.compile(
    r"(?i)^(?:conditional modifiers? )?(?:(?:probabilit[éey]|proba\.?|prob\.?|P)(?: de l['’]| d['’]| de | of | ?\(| ))?"
    r"|\)$| (?:probability|probabilité|proba\.?|factor|\(%\)?)$"
)


class ProbableEvent(NamedTuple):
    """A condition or a secondary event."""

    event: str
    probability: Fraction
    reason: str | None = None


def probable_events_in(row: TableRow, name_role: CauseRole, figure_role: CauseRole) -> Iterator[ProbableEvent]:
    """Each probability with its name, which is in the column before it or else in its heading."""
    name, named_at = "", 0
    for position, meaning in row.header.fields.items():
        text, heading = row.text(position), row.heading(position)
        if meaning.column.key == name_role:
            yield from _without_figure(row, named_at, name)
            name, named_at = "" if says_nothing(text) else text, position
        elif meaning.column.key == figure_role and not says_nothing(text):
            if reading := row.read(position, partial(probability_of, heading=heading)):
                event = name or _PROBABILITY_OF.sub("", heading) or heading
                yield ProbableEvent(event[:1].upper() + event[1:], *reading)
            name = ""
    yield from _without_figure(row, named_at, name)


def _without_figure(row: TableRow, position: int, text: str) -> Iterator[ProbableEvent]:
    """A condition that has no column for its probability may give it in its own cell."""
    if match := re.fullmatch(r"(.+?) ?(?:\((?:p ?= ?)?([^()]+)\)|[:=] ?([0-9].*))", text):
        try:
            yield ProbableEvent(match[1], *probability_of(match[2] or match[3], ""))
            return
        except BadValue:
            pass
    if text:
        row.remark(position, say("“{text}” has no probability, so it is taken as certain.", text=text[:80]))
        yield ProbableEvent(text, Fraction(1))
