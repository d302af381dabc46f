"""An initiating event: its stated frequency, in the three treatments."""

from fractions import Fraction

from omega_site.core.arithmetic import class_of, power
from omega_site.core.messages import joined, say
from omega_site.core.rules import OMEGA_P, Rule, section
from omega_site.core.trace import TraceStep
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.frequency.workings import CLASSES, HISTORY, QUANTITATIVE, equals, treatment_line
from omega_site.records.models.quantities import PerOperation, StatedFrequency

INITIATOR_RULE = Rule("initiator", section(OMEGA_P, "4.2"))


MIDDLE_OF_CLASS = Fraction(316, 100)


def initial_frequency(given: StatedFrequency) -> Frequency:
    if isinstance(given, FrequencyClass):
        return Frequency(given.x, power(-given.x), MIDDLE_OF_CLASS * power(-given.x - 1))
    x = class_of(given.value)
    return Frequency(x, power(-x), given.value)


def initiator_workings(given: StatedFrequency, result: Frequency) -> list[TraceStep]:
    rule, its_class, rate = INITIATOR_RULE, FrequencyClass(result.x), PerYear(result.per_year)
    if isinstance(given, FrequencyClass):
        by_class: object = its_class
        by_value: object = say("the middle of {its_class} is {rate}", its_class=its_class, rate=rate)
    else:
        by_class = say("{rate} lies in {its_class}", rate=rate, its_class=its_class)
        by_value = equals(joined(" × ", (given.rate, given.times)), rate) if isinstance(given, PerOperation) else rate
    return [
        treatment_line(rule, CLASSES, by_class),
        treatment_line(rule, HISTORY, result.shown(HISTORY)),
        treatment_line(rule, QUANTITATIVE, by_value),
    ]
