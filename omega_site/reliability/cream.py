"""CREAM: a control mode from nine conditions (basic), then a probability for each step (extended)."""

from dataclasses import dataclass
from fractions import Fraction
from math import prod

from omega_site.records.messages import say
from omega_site.records.mistakes import warning
from omega_site.records.tasks.cream import DEMANDS, Approach, Cognition, Conditions, Cream, CreamStep, Mode
from omega_site.records.trace import Reason, cite
from omega_site.reliability.analysis import ONE, Analysis, Work, times, total
from omega_site.reliability.cream_tables import (
    CONDITIONS,
    DEPENDS_ON,
    FAILURES,
    INTERVALS,
    MEAN_WEIGHTS,
    Influence,
    Level,
    mode_of,
)
from omega_site.reliability.rules import TaskRule


@dataclass(frozen=True, slots=True)
class Assessed:
    key: str
    given: Level
    adjusted: Level


@dataclass(frozen=True, slots=True)
class Weighed:
    entry: CreamStep
    nominal: Fraction
    weight: Fraction
    probability: Fraction


@dataclass(frozen=True)
class CreamResult(Analysis):
    """Without steps, `probability` is the top of the mode's interval."""

    conditions: tuple[Assessed, ...]
    score: dict[Influence, int]
    mode: Mode
    steps: tuple[Weighed, ...]

    @property
    def interval(self) -> tuple[Fraction, ...]:
        return INTERVALS[self.mode]

    @property
    def demands(self) -> dict[Cognition, int]:
        return {one: sum(one in DEMANDS[step.entry.activity] for step in self.steps) for one in Cognition}

    @property
    def failures(self) -> dict[Cognition, int]:
        return {one: sum(one is step.entry.failure.function for step in self.steps) for one in Cognition}


def analyse(cream: Cream, work: Work) -> CreamResult:
    conditions = _assess(cream.conditions, work)
    score = {effect: sum(one.adjusted.influence is effect for one in conditions) for effect in Influence}
    mode = _mode(cream, score, work)
    low, high = INTERVALS[mode]
    if not cream.steps:
        message = say(
            "control is {mode} ({low} to {high}). With no steps, the top of the interval is used.",
            mode=mode,
            low=low,
            high=high,
        )
        return CreamResult(high, work.conclude(message), conditions, score, mode, ())
    steps = tuple(_weigh(entry, cream.approach, conditions, mode, work) for entry in work.in_order(cream.steps))
    result = max(step.probability for step in steps)
    message = say(
        "The method takes the highest step. Their sum, which it does not use, is {result}.",
        result=total(step.probability for step in steps),
    )
    work.tell(message, cite(cream, "approach"))
    message = say(
        "control is {mode} ({low} to {high}), and the highest step gives {result}.",
        mode=mode,
        low=low,
        high=high,
        result=result,
    )
    return CreamResult(result, work.conclude(message), conditions, score, mode, steps)


def _assess(stated: Conditions, work: Work) -> tuple[Assessed, ...]:
    given = {key: one.levels[getattr(stated, key).rank] for key, one in CONDITIONS.items()}
    assessed = tuple(Assessed(key, level, _adjusted(key, given)) for key, level in given.items())
    because = []
    for one in assessed:
        terms = {"name": CONDITIONS[one.key].label, "effect": one.adjusted.influence}
        if one.adjusted is one.given:
            message = say("Effect of “{name}”: {effect}.", **terms)
        else:
            message = say(
                "Effect of “{name}”: {effect}, from the conditions that it depends on. It is weighed as “{level}”.",
                level=one.adjusted.level,
                **terms,
            )
        because.append(Reason(TaskRule.CREAM_CONDITIONS, message, cite(stated, one.key)))
    message = say("The nine conditions are adjusted once, from their initial effects.")
    work.because.append(Reason(TaskRule.CREAM_CONDITIONS, message, because=tuple(because)))
    return assessed


def _adjusted(key: str, given: dict[str, Level]) -> Level:
    """No level of `goals` has a positive effect, so it can only move down."""
    own = given[key]
    if own.influence is not Influence.NONE or key not in DEPENDS_ON:
        return own
    needed, others = DEPENDS_ON[key]
    effects = [given[other].influence for other in others]
    moved = (
        one
        for one in CONDITIONS[key].levels
        if one.influence is not Influence.NONE and effects.count(one.influence) >= needed
    )
    return min(moved, key=lambda one: abs(one.level.rank - own.level.rank), default=own)


def _mode(cream: Cream, score: dict[Influence, int], work: Work) -> Mode:
    negatives, positives = score[Influence.NEGATIVE], score[Influence.POSITIVE]
    found = mode_of(negatives, positives)
    message = say(
        "Negative effects: {negatives}. Positive effects: {positives}. Control is {mode}.",
        negatives=negatives,
        positives=positives,
        mode=found,
    )
    work.tell(message, rule=TaskRule.CREAM_MODE)
    if cream.mode is None:
        return found
    message = say(
        "The control mode is stated as {stated}, and the conditions give {found}.", stated=cream.mode, found=found
    )
    work.tell(message, cite(cream, "mode"), TaskRule.CREAM_MODE)
    if cream.mode.rank < found.rank:
        hint = say("The stated mode is the one used: check it against Hollnagel's chart.")
        work.findings.append(warning("mode-stated", cream.origin("mode").place, message, hint, work.task.id))
    return cream.mode


def _weigh(entry: CreamStep, approach: Approach, conditions: tuple[Assessed, ...], mode: Mode, work: Work) -> Weighed:
    weights = [MEAN_WEIGHTS[mode]]
    if approach is Approach.DETAILED:
        weights = [weight for one in conditions if (weight := one.adjusted.weights[entry.failure.function]) != 1]
    nominal, weight = FAILURES[entry.failure].nominal, prod(weights, start=ONE)
    message = say(
        "{title}: {product} = {result}.",
        title=work.step(entry),
        product=times((nominal, *weights)),
        result=nominal * weight,
    )
    work.tell(message, cite(entry, "activity", "failure"), TaskRule.CREAM_STEPS)
    return Weighed(entry, nominal, weight, work.at_most_one(nominal * weight, entry.place))
