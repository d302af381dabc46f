"""A condition or a secondary event: what its probability does to a frequency."""

from fractions import Fraction
from typing import TYPE_CHECKING

from omega_site.core.arithmetic import decade
from omega_site.core.caches import cached_by_fraction
from omega_site.core.messages import joined, say
from omega_site.core.rules import OMEGA_P, Rule, ruling, section
from omega_site.core.trace import TraceStep
from omega_site.method.frequency.workings import CLASSES, LINEAR, equals, treatment_line

if TYPE_CHECKING:
    from omega_site.method.frequency.treatments import Frequency

PROBABILITY_RULE = Rule("probability", section(OMEGA_P, "4.5"), ruling(1))


@cached_by_fraction
def decades_of(probability: Fraction) -> int:
    """The classes that a probability gains: floor(0.5 − log p) (ΩP 4.5). That is half of log(10 / p²)."""
    return decade(10 / probability**2) // 2


def probability_workings(before: "Frequency", probability: Fraction, result: "Frequency") -> list[TraceStep]:
    start = before.shown(CLASSES)
    by_class = equals(
        say("{start} + floor(½ − log {probability})", start=start, probability=probability),
        joined(" + ", (start, decades_of(probability))),
        result.shown(CLASSES),
    )
    products = [
        treatment_line(
            PROBABILITY_RULE,
            treatment,
            equals(joined(" × ", (before.shown(treatment), probability)), result.shown(treatment)),
        )
        for treatment in LINEAR
    ]
    return [treatment_line(PROBABILITY_RULE, CLASSES, by_class), *products]
