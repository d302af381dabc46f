"""A phenomenon's gravity: as stated, or from the people in each of its zones."""

from collections.abc import Mapping
from fractions import Fraction
from itertools import accumulate, pairwise
from typing import NamedTuple

from omega_site.core.arithmetic import total
from omega_site.core.messages import Message, joined, say
from omega_site.core.rules import Rule, ruling
from omega_site.core.trace import TraceStep
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Gravity
from omega_site.records.models.phenomenon import ZONES, ZONES_WITH_GLASS, Exposed, Phenomenon, ZoneDistances

GRAVITY_RULE = Rule("gravity", say("arrêté of 29 September 2005, annex 3"))

RINGS_RULE = Rule("rings", ruling(20))


class Threshold(NamedTuple):
    """The number of people in a zone from which a gravity applies, that number being `included` or not."""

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


def gravity_of(phenomenon: Phenomenon) -> tuple[Gravity | None, TraceStep]:
    """The worst of the stated gravity and of each zone's; None if there is neither."""
    candidates: list[tuple[Gravity, TraceStep]] = []
    if phenomenon.gravity:
        message = say("It is stated as {gravity}.", gravity=phenomenon.gravity)
        candidates.append((phenomenon.gravity, TraceStep(GRAVITY_RULE, message, cite(phenomenon, "gravity"))))
    counts, rings = _people_within(phenomenon), counts_are_rings(phenomenon)
    for zone in ZONES:
        if (people := counts.get(zone)) is not None:
            row = next(
                gravity
                for gravity, zones in GRAVITY_SCALE.items()
                if not zones or (zone in zones and zones[zone].reached_by(people))
            )
            message = say(
                "People in the {zone} zone: {people}, which is {gravity}.",
                zone=zone.upper(),
                people=people,
                gravity=row,
            )
            because = (_explain_rings(phenomenon, zone),) if rings and zone != next(iter(counts)) else ()
            candidates.append((row, TraceStep(GRAVITY_RULE, message, cite(phenomenon.exposed, zone), because)))
    if not candidates:
        return None, TraceStep(GRAVITY_RULE, say("Its gravity is not known."), anchor="gravity", loss=True)
    if phenomenon.lethal_off_site:
        message = say("Lethal effects leave the site, which makes it at least serious.")
        candidates.append((Gravity.SERIOUS, TraceStep(GRAVITY_RULE, message, cite(phenomenon, "lethal_off_site"))))
    gravity = max((candidate for candidate, _ in candidates), key=lambda candidate: candidate.rank)
    message = say("Its gravity is the worst that applies: {gravity}.", gravity=gravity)
    reasons = tuple(reason for _, reason in candidates)
    return gravity, TraceStep(GRAVITY_RULE, message, because=reasons, anchor="gravity")


def _by_zone(zones: Exposed | ZoneDistances | None, names: tuple[str, ...] = ZONES) -> dict[str, Fraction]:
    """The values that are given, from the inner zone outwards."""
    return {zone: value for zone in names if (value := getattr(zones, zone, None)) is not None}


def shrinks_outwards(zones: Exposed | ZoneDistances | None) -> bool:
    return any(inner > outer for inner, outer in pairwise(_by_zone(zones, ZONES_WITH_GLASS).values()))


def counts_are_rings(phenomenon: Phenomenon) -> bool:
    """Whether each count leaves out the inner zones, as it must if an outer zone holds fewer people (ruling 20)."""
    return shrinks_outwards(phenomenon.exposed)


def _people_within(phenomenon: Phenomenon) -> dict[str, Fraction]:
    """Everyone within the edge of each zone for which a number is given."""
    counts = _by_zone(phenomenon.exposed)
    return dict(zip(counts, accumulate(counts.values()), strict=True)) if counts_are_rings(phenomenon) else counts


def _explain_rings(phenomenon: Phenomenon, zone: str) -> TraceStep:
    inside = [people for name, people in _by_zone(phenomenon.exposed).items() if ZONES.index(name) <= ZONES.index(zone)]
    message = say(
        "An inner zone holds more people than an outer one, so the counts are rings and add up outwards: {worked}.",
        worked=joined(" = ", (joined(" + ", inside), total(inside))),
    )
    return TraceStep(RINGS_RULE, message, loss=True)
