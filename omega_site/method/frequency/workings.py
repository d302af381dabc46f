"""Worked arithmetic, one line for each treatment."""

from collections.abc import Sequence

from omega_site.core.messages import joined, say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.core.units import Treatment

CLASSES, HISTORY, QUANTITATIVE = Treatment
LINEAR = (HISTORY, QUANTITATIVE)


def treatment_line(rule: Rule, treatment: Treatment, worked: object, because: Sequence[TraceStep] = ()) -> TraceStep:
    if treatment is CLASSES:
        message = say("By classes: {worked}.", worked=worked)
    elif treatment is HISTORY:
        message = say("With history: {worked}.", worked=worked)
    else:
        message = say("Quantitatively: {worked}.", worked=worked)
    return TraceStep(rule, message, because=tuple(because), treatment=treatment)


def equals(*sides: object) -> object:
    return joined(" = ", sides)


def worked_sum(levels: Sequence[int]) -> object:
    return joined(" = ", (joined(" + ", levels), sum(levels))) if len(levels) > 1 else sum(levels)
