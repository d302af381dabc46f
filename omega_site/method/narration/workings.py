"""Worked arithmetic, one line for each treatment."""

from collections.abc import Sequence
from fractions import Fraction

from omega_site.method.arithmetic import decades_of
from omega_site.method.frequency import CROWD, HISTORY_THRESHOLD, Frequency, overlap_decades
from omega_site.method.rules import Rule
from omega_site.records.choices import Treatment
from omega_site.records.messages import Message, formula, joined, say
from omega_site.records.quantities import PerOperation, StatedFrequency
from omega_site.records.trace import Reason
from omega_site.records.values import FrequencyClass, PerYear

CLASSES, HISTORY, QUANTITATIVE = Treatment
LINEAR = (HISTORY, QUANTITATIVE)


def line(rule: Rule, treatment: Treatment, worked: object, because: Sequence[Reason] = ()) -> Reason:
    if treatment is CLASSES:
        message = say("By classes: {worked}.", worked=worked)
    elif treatment is HISTORY:
        message = say("With history: {worked}.", worked=worked)
    else:
        message = say("Quantitatively: {worked}.", worked=worked)
    return Reason(rule, message, because=tuple(because), treatment=treatment)


def equals(*sides: object) -> object:
    return joined(" = ", sides)


def initiator(given: StatedFrequency, result: Frequency) -> list[Reason]:
    rule, its_class, rate = Rule.INITIATOR, FrequencyClass(result.x), PerYear(result.per_year)
    if isinstance(given, FrequencyClass):
        by_class: object = its_class
        by_value: object = say("the middle of {its_class} is {rate}", its_class=its_class, rate=rate)
    else:
        by_class = say("{rate} lies in {its_class}", rate=rate, its_class=its_class)
        by_value = equals(joined(" × ", (given.rate, given.times)), rate) if isinstance(given, PerOperation) else rate
    return [
        line(rule, CLASSES, by_class),
        line(rule, HISTORY, result.shown(HISTORY)),
        line(rule, QUANTITATIVE, by_value),
    ]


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


def either(rule: Rule, inputs: Sequence[Frequency], result: Frequency) -> list[Reason]:
    if len(inputs) == 1:
        return [line(rule, treatment, result.shown(treatment)) for treatment in Treatment]
    sums = [
        line(rule, treatment, equals(joined(" + ", (one.shown(treatment) for one in inputs)), result.shown(treatment)))
        for treatment in LINEAR
    ]
    return [line(rule, CLASSES, lowest_class([one.x for one in inputs], result.x)), *sums]


def rarest(inputs: Sequence[Frequency], result: Frequency) -> list[Reason]:
    return [
        line(
            Rule.AND_GATE,
            treatment,
            say(
                "the rarest of {inputs} is {result}",
                inputs=joined(", ", (one.shown(treatment) for one in inputs)),
                result=result.shown(treatment),
            ),
        )
        for treatment in Treatment
    ]


def coinciding(first: Frequency, second: Frequency, years: Fraction, result: Frequency) -> list[Reason]:
    rule, g = Rule.REFINED_AND, overlap_decades(years)
    decades = say("g = floor(−log {years}) = {g}", years=years, g=g)
    by_class = formula("F({a} + {b} + {g})", a=first.x, b=second.x, g=g)
    by_history = formula(
        "{m} × {n} F({a} + {b} + {g})",
        m=first.history_n,
        n=second.history_n,
        a=first.history_x,
        b=second.history_x,
        g=g,
    )
    by_value = joined(" × ", (first.per_year, second.per_year, years))
    return [
        line(rule, CLASSES, joined(", ", (decades, equals(by_class, result.shown(CLASSES))))),
        line(rule, HISTORY, joined(", ", (decades, equals(by_history, result.shown(HISTORY))))),
        line(rule, QUANTITATIVE, equals(by_value, result.shown(QUANTITATIVE))),
    ]


def times(before: Frequency, probability: Fraction, result: Frequency) -> list[Reason]:
    rule, start = Rule.PROBABILITY, before.shown(CLASSES)
    by_class = equals(
        say("{start} + floor(½ − log {probability})", start=start, probability=probability),
        joined(" + ", (start, decades_of(probability))),
        result.shown(CLASSES),
    )
    products = [
        line(rule, treatment, equals(joined(" × ", (before.shown(treatment), probability)), result.shown(treatment)))
        for treatment in LINEAR
    ]
    return [line(rule, CLASSES, by_class), *products]


def final_classes(frequency: Frequency) -> list[Reason]:
    rule = Rule.FINAL_CLASS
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
        line(rule, CLASSES, frequency.shown(CLASSES)),
        line(rule, HISTORY, by_history),
        line(rule, QUANTITATIVE, by_value),
    ]
