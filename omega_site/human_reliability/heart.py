"""HEART: a generic task's probability, multiplied by the conditions that produce errors."""

import math
from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.arithmetic import total
from omega_site.core.messages import Message, say
from omega_site.core.rules import Rule
from omega_site.core.trace import Input
from omega_site.human_reliability.review_report import Estimate, figures, review_annex
from omega_site.human_reliability.worksheet import ONE, MethodResult, Worksheet, times
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.heart import CROWDING, MONOTONY, Heart, HeartCondition, TaskType

HEART_RULE = Rule("heart", review_annex(6))


TYPES = {
    TaskType.A: Estimate(*figures("0.35 0.55 0.97")),
    TaskType.B: Estimate(*figures("0.14 0.26 0.42")),
    TaskType.C: Estimate(*figures("0.12 0.16 0.28")),
    TaskType.D: Estimate(*figures("0.06 0.09 0.13")),
    TaskType.E: Estimate(*figures("0.007 0.02 0.045")),
    # The upper bound is printed 0.0009, under the nominal value.
    TaskType.F: Estimate(*figures("0.0008 0.003 0.007")),
    TaskType.G: Estimate(*figures("0.00008 0.0004 0.009")),
    # Other texts give a lower upper bound. The printed one is the most prudent.
    TaskType.H: Estimate(*figures("0.000006 0.00002 0.009")),
    TaskType.M: Estimate(*figures("0.008 0.03 0.11")),
}

_ROWS = (
    ("17", say("rare or new situation that matters")),
    ("11", say("too little time to find and correct errors")),
    ("10", say("signal lost in noise")),
    ("9", say("information or safeguards too easy to override")),
    ("8", say("layout and function not shown in a form easy to grasp")),
    ("8", say("the operator and the designer picture the plant differently")),
    ("8", say("no clear way to undo an unintended action")),
    ("6", say("too much information at once")),
    ("6", say("a technique to unlearn for its opposite")),
    ("5.5", say("knowledge to carry between tasks without loss")),
    ("5", say("ambiguous performance standards")),
    ("4", say("perceived risk differs from real risk")),
    ("4", say("poor or ambiguous feedback")),
    ("4", say("no prompt, direct confirmation of an action")),
    ("3", say("inexperienced operator")),
    ("3", say("poor information from procedures and colleagues")),
    ("3", say("little or no independent checking")),
    ("2.5", say("conflict between short-term and long-term goals")),
    # Printed 2; other texts give 2.5.
    ("2.5", say("no second source to cross-check information")),
    ("2", say("schooling does not match the task")),
    ("2", say("incentive to use a more dangerous procedure")),
    ("1.8", say("little exercise for body and mind outside the job")),
    ("1.6", say("unreliable instruments")),
    ("1.6", say("absolute judgements beyond the operator's ability")),
    ("1.6", say("unclear roles and responsibilities")),
    ("1.4", say("no clear way to track progress")),
    ("1.4", say("physical limits may be exceeded")),
    ("1.4", say("task with little meaning")),
    ("1.3", say("strong emotional stress")),
    ("1.2", say("ill health, above all fever")),
    ("1.2", say("low morale")),
    ("1.2", say("displays and procedures disagree")),
    ("1.15", say("poor or hostile environment")),
    ("1.1", say("long idleness or monotony (× 1.05 for each hour after the first half-hour)")),
    ("1.1", say("disturbed sleep")),
    ("1.06", say("pace set by others")),
    ("1.03", say("more people than needed (for each one)")),
    ("1.02", say("age, in tasks of perception")),
)

CONDITIONS = {number: (Fraction(maximum), label) for number, (maximum, label) in enumerate(_ROWS, start=1)}

EACH_FURTHER_HOUR = Fraction("1.05")


@dataclass(frozen=True, slots=True)
class ConditionEffect:
    """The factor by which one error-producing condition multiplies the probability.

    `share` is its part of the sum of the effects.
    """

    entry: HeartCondition
    label: Message
    most: Fraction
    effect: Fraction
    share: Fraction


@dataclass(frozen=True)
class HeartResult(MethodResult):
    """The result of HEART: the nominal probability, each condition's effect, and the bounds."""

    nominal: Fraction
    effects: tuple[ConditionEffect, ...]
    bounds: tuple[Fraction, Fraction]


def analyse(heart: Heart, worksheet: Worksheet) -> HeartResult:
    low, nominal, high = TYPES[heart.task_type]
    message = say("Type {name} has a nominal probability of {nominal}.", name=heart.task_type.value, nominal=nominal)
    worksheet.add_step(message, cite(heart, "task_type"))
    maxima = [_maximum_effect(entry, worksheet) for entry in heart.conditions]
    factors = [(maximum - 1) * entry.proportion + 1 for maximum, entry in zip(maxima, heart.conditions, strict=True)]
    effects = tuple(
        ConditionEffect(entry, CONDITIONS[entry.number][1], maximum, factor, factor / total(factors))
        for entry, maximum, factor in zip(heart.conditions, maxima, factors, strict=True)
    )
    for effect in effects:
        message = say(
            "Condition {number}, {label}: ({most} − 1) × {proportion} + 1 = {effect}.",
            number=effect.entry.number,
            label=effect.label,
            most=effect.most,
            proportion=effect.entry.proportion,
            effect=effect.effect,
        )
        cited = Input(str(effect.entry.number), effect.entry.proportion, effect.entry.origin("proportion"))
        worksheet.add_step(message, (cited, *cite(effect.entry, "count")))
    product = math.prod(factors, start=ONE)
    result, bounds = worksheet.at_most_one(nominal * product), (min(low * product, ONE), min(high * product, ONE))
    message = say(
        "{product} gives {result}, between {low} and {high}.",
        product=times((nominal, *factors)),
        result=result,
        low=bounds[0],
        high=bounds[1],
    )
    return HeartResult(result, worksheet.conclude(message), nominal, effects, bounds)


def _maximum_effect(entry: HeartCondition, worksheet: Worksheet) -> Fraction:
    maximum = CONDITIONS[entry.number][0]
    if entry.number not in (MONOTONY, CROWDING):
        return maximum
    if entry.count is None:
        message = say("HEART's condition {number} has no “count”, so it takes its least effect.", number=entry.number)
        hint = say("Write {{proportion: …, count: …}}, with the further hours (34) or the extra people (37).")
        worksheet.warning("count-not-given", entry.place, message, hint)
        return maximum
    return maximum * EACH_FURTHER_HOUR**entry.count if entry.number == MONOTONY else maximum**entry.count
