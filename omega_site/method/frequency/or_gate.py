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


INPUTS_TO_LOSE_A_CLASS = 4


def or_class(classes: Sequence[int]) -> int:
    """The class of an OR gate: the lowest, and one lower if four inputs or more have it (ΩP 4.3.1)."""
    lowest = min(classes)
    return lowest - (classes.count(lowest) >= INPUTS_TO_LOSE_A_CLASS)


def or_gate(inputs: Sequence[Frequency]) -> Frequency:
    return Frequency(
        or_class([frequency.x for frequency in inputs]),
        total([frequency.history for frequency in inputs]),
        total([frequency.per_year for frequency in inputs]),
    )


def lowest_class(classes: Sequence[int], result: int) -> Message:
    listed, lowest = joined(", ", map(FrequencyClass, classes)), min(classes)
    if classes.count(lowest) >= INPUTS_TO_LOSE_A_CLASS:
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
            rule,
            treatment,
            equals(joined(" + ", (frequency.shown(treatment) for frequency in inputs)), result.shown(treatment)),
        )
        for treatment in LINEAR
    ]
    return [treatment_line(rule, CLASSES, lowest_class([frequency.x for frequency in inputs], result.x)), *sums]
