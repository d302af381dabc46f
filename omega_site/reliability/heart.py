"""HEART: a generic task's probability, multiplied by the conditions that produce errors."""

import math
from dataclasses import dataclass
from fractions import Fraction

from omega_site.records.messages import Message, say
from omega_site.records.mistakes import warning
from omega_site.records.tasks.heart import CROWDING, MONOTONY, Heart, HeartCondition
from omega_site.records.trace import Input, cite
from omega_site.reliability.analysis import ONE, Analysis, Work, times, total
from omega_site.reliability.heart_tables import CONDITIONS, EACH_FURTHER_HOUR, TYPES


@dataclass(frozen=True, slots=True)
class Effect:
    """`share` is its part of the sum of the effects."""

    entry: HeartCondition
    label: Message
    most: Fraction
    effect: Fraction
    share: Fraction


@dataclass(frozen=True)
class HeartResult(Analysis):
    nominal: Fraction
    effects: tuple[Effect, ...]
    bounds: tuple[Fraction, Fraction]


def analyse(heart: Heart, work: Work) -> HeartResult:
    low, nominal, high = TYPES[heart.task_type]
    message = say("Type {name} has a nominal probability of {nominal}.", name=heart.task_type.value, nominal=nominal)
    work.tell(message, cite(heart, "task_type"))
    maxima = [_most(entry, work) for entry in heart.conditions]
    factors = [(most - 1) * entry.proportion + 1 for most, entry in zip(maxima, heart.conditions, strict=True)]
    effects = tuple(
        Effect(entry, CONDITIONS[entry.number][1], most, factor, factor / total(factors))
        for entry, most, factor in zip(heart.conditions, maxima, factors, strict=True)
    )
    for one in effects:
        message = say(
            "Condition {number}, {label}: ({most} − 1) × {proportion} + 1 = {effect}.",
            number=one.entry.number,
            label=one.label,
            most=one.most,
            proportion=one.entry.proportion,
            effect=one.effect,
        )
        given = Input(str(one.entry.number), one.entry.proportion, one.entry.origin("proportion"))
        work.tell(message, (given, *cite(one.entry, "count")))
    product = math.prod(factors, start=ONE)
    result, bounds = work.at_most_one(nominal * product), (min(low * product, ONE), min(high * product, ONE))
    message = say(
        "{product} gives {result}, between {low} and {high}.",
        product=times((nominal, *factors)),
        result=result,
        low=bounds[0],
        high=bounds[1],
    )
    return HeartResult(result, work.conclude(message), nominal, effects, bounds)


def _most(entry: HeartCondition, work: Work) -> Fraction:
    most = CONDITIONS[entry.number][0]
    if entry.number not in (MONOTONY, CROWDING):
        return most
    if entry.count is None:
        message = say("HEART's condition {number} has no “count”, so it takes its least effect.", number=entry.number)
        hint = say("Write {{proportion: …, count: …}}, with the further hours (34) or the extra people (37).")
        work.findings.append(warning("count-not-given", entry.place, message, hint, work.task.id))
        return most
    return most * EACH_FURTHER_HOUR**entry.count if entry.number == MONOTONY else most**entry.count
