"""The class in which a frequency ends, in each treatment."""

from typing import TYPE_CHECKING

from omega_site.core.arithmetic import class_of
from omega_site.core.messages import say
from omega_site.core.rules import OMEGA_P, Rule, ruling, section
from omega_site.core.trace import TraceStep
from omega_site.core.units import HISTORY_THRESHOLD, FrequencyClass, Treatment
from omega_site.method.frequency.workings import CLASSES, HISTORY, QUANTITATIVE, treatment_line

if TYPE_CHECKING:
    from omega_site.method.frequency.treatments import Frequency

FINAL_CLASS_RULE = Rule("final-class", section(OMEGA_P, "4.3.2"), ruling(2))


def final_class(frequency: "Frequency", treatment: Treatment) -> int:
    if treatment is HISTORY:
        return frequency.history_x - (frequency.history_n > HISTORY_THRESHOLD)
    return frequency.x if treatment is CLASSES else class_of(frequency.per_year)


def final_class_workings(frequency: "Frequency") -> list[TraceStep]:
    terms = {
        "value": frequency.shown(HISTORY),
        "most": HISTORY_THRESHOLD,
        "result": FrequencyClass(frequency.final_class(HISTORY)),
    }
    if frequency.history_n > HISTORY_THRESHOLD:
        by_history = say("in {value}, n is above {most}, so the class is {result}", **terms)
    else:
        by_history = say("in {value}, n is at most {most}, so the class is {result}", **terms)
    by_value = say(
        "{rate} lies in {its_class}",
        rate=frequency.shown(QUANTITATIVE),
        its_class=FrequencyClass(frequency.final_class(QUANTITATIVE)),
    )
    return [
        treatment_line(FINAL_CLASS_RULE, CLASSES, frequency.shown(CLASSES)),
        treatment_line(FINAL_CLASS_RULE, HISTORY, by_history),
        treatment_line(FINAL_CLASS_RULE, QUANTITATIVE, by_value),
    ]
