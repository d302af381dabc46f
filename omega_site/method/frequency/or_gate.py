"""The OR gate: an event that follows any one of its causes."""

from collections.abc import Sequence

from omega_site.core.arithmetic import total
from omega_site.core.messages import Message, joined, say
from omega_site.core.rules import OMEGA_P, Rule, section
from omega_site.core.trace import TraceStep
from omega_site.core.units import FrequencyClass, Treatment
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.frequency.workings import CLASSES, LINEAR, equals, treatment_line

OR_GATE_RULE = Rule("or-gate", section(OMEGA_P, "4.3"))


CROWD = 4


def or_class(classes: Sequence[int]) -> int:
    """ΩP 4.3.1: the lowest class, and one lower if four inputs or more have it."""
    lowest = min(classes)
    return lowest - (classes.count(lowest) >= CROWD)


def or_gate(inputs: Sequence[Frequency]) -> Frequency:
    return Frequency(
        or_class([one.x for one in inputs]),
        total([one.history for one in inputs]),
        total([one.per_year for one in inputs]),
    )


def lowest_class(classes: Sequence[int], result: int) -> Message:
    listed, lowest = joined(", ", map(FrequencyClass, classes)), min(classes)
    if classes.count(lowest) >= CROWD:
        return say(
            "among {classes}, four or more are {lowest}, which makes {result}",
            classes=listed,
            lowest=FrequencyClass(lowest),
            result=FrequencyClass(result),
        )
    return say("the most frequent of {classes} is {result}", classes=listed, result=FrequencyClass(result))


def or_workings(rule: Rule, inputs: Sequence[Frequency], result: Frequency) -> list[TraceStep]:
    if len(inputs) == 1:
        return [treatment_line(rule, treatment, result.shown(treatment)) for treatment in Treatment]
    sums = [
        treatment_line(
            rule, treatment, equals(joined(" + ", (one.shown(treatment) for one in inputs)), result.shown(treatment))
        )
        for treatment in LINEAR
    ]
    return [treatment_line(rule, CLASSES, lowest_class([one.x for one in inputs], result.x)), *sums]
