"""Gravity, and the grid that judges a gravity with a probability."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from omega_site.method.rules import Rule
from omega_site.records.choices import Acceptability, Establishment, Gravity
from omega_site.records.messages import Message, say
from omega_site.records.phenomenon import ZONES, Phenomenon
from omega_site.records.study import LETTERS, StudyRecord
from omega_site.records.trace import Reason, cite


class Threshold(NamedTuple):
    people: int
    included: bool

    def reached_by(self, people: Fraction) -> bool:
        return people >= self.people if self.included else people > self.people

    @property
    def label(self) -> Message:
        return (
            say("{people} or more", people=self.people) if self.included else say("over {people}", people=self.people)
        )


# Arrêté du 29 septembre 2005, annex 3, worst first. Where its ranges touch, the worse row has the value.
GRAVITY_SCALE: Mapping[Gravity, Mapping[str, Threshold]] = {
    Gravity.DISASTROUS: {"sels": Threshold(10, True), "sel": Threshold(100, False), "sei": Threshold(1000, False)},
    Gravity.CATASTROPHIC: {"sels": Threshold(1, False), "sel": Threshold(10, True), "sei": Threshold(100, True)},
    Gravity.IMPORTANT: {"sels": Threshold(0, False), "sel": Threshold(1, False), "sei": Threshold(10, True)},
    Gravity.SERIOUS: {"sel": Threshold(0, False), "sei": Threshold(1, True)},
    Gravity.MODERATE: {},
}

_LOWER, _MMR_1, _MMR_2, _NO = Acceptability
Rows = Mapping[Gravity, tuple[Acceptability, ...]]
# Circulaire du 10 mai 2010 as commonly applied, not checked against the official text. From E to A.
USUAL_ROWS: Rows = {
    Gravity.DISASTROUS: (_MMR_2, _NO, _NO, _NO, _NO),
    Gravity.CATASTROPHIC: (_MMR_1, _MMR_2, _NO, _NO, _NO),
    Gravity.IMPORTANT: (_MMR_1, _MMR_1, _MMR_2, _NO, _NO),
    Gravity.SERIOUS: (_LOWER, _LOWER, _MMR_1, _MMR_2, _NO),
    Gravity.MODERATE: (_LOWER, _LOWER, _LOWER, _LOWER, _MMR_1),
}
MOST_IN_MMR_2 = 5


@dataclass(frozen=True, slots=True)
class Grid:
    rows: Rows
    rule: Rule = Rule.ACCEPTABILITY

    def cell(self, gravity: Gravity, letter: str) -> Acceptability:
        return self.rows[gravity][LETTERS.index(letter)]


def grid_of(study: StudyRecord) -> Grid:
    if matrix := study.matrix:
        return Grid({gravity: matrix.row(gravity) for gravity in USUAL_ROWS}, Rule.OWN_GRID)
    if study.establishment is Establishment.NEW:
        return Grid({**USUAL_ROWS, Gravity.DISASTROUS: (_NO,) * len(LETTERS)})
    return Grid(USUAL_ROWS)


def gravity_of(phenomenon: Phenomenon) -> tuple[Gravity | None, Reason]:
    """The worst of the stated gravity and of each zone's; None if there is neither."""
    found: list[tuple[Gravity, Reason]] = []
    if phenomenon.gravity:
        message = say("It is stated as {gravity}.", gravity=phenomenon.gravity)
        found.append((phenomenon.gravity, Reason(Rule.GRAVITY, message, cite(phenomenon, "gravity"))))
    for zone in ZONES:
        if (people := getattr(phenomenon.exposed, zone, None)) is not None:
            row = next(
                one
                for one, zones in GRAVITY_SCALE.items()
                if not zones or (zone in zones and zones[zone].reached_by(people))
            )
            message = say(
                "People in the {zone} zone: {people}, which is {gravity}.",
                zone=zone.upper(),
                people=people,
                gravity=row,
            )
            found.append((row, Reason(Rule.GRAVITY, message, cite(phenomenon.exposed, zone))))
    if not found:
        return None, Reason(Rule.GRAVITY, say("Its gravity is not known."), anchor="gravity", loss=True)
    if phenomenon.lethal_off_site:
        message = say("Lethal effects leave the site, which makes it at least serious.")
        found.append((Gravity.SERIOUS, Reason(Rule.GRAVITY, message, cite(phenomenon, "lethal_off_site"))))
    gravity = max((one for one, _ in found), key=lambda one: one.rank)
    message = say("Its gravity is the worst that applies: {gravity}.", gravity=gravity)
    because = tuple(reason for _, reason in found)
    return gravity, Reason(Rule.GRAVITY, message, because=because, anchor="gravity")
