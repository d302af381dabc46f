"""CREAM: a control mode from nine conditions (basic), then a probability for each step (extended)."""

from dataclasses import dataclass
from fractions import Fraction
from math import prod
from typing import NamedTuple

from omega_site.core.arithmetic import total
from omega_site.core.choice import Choice
from omega_site.core.messages import Message, say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.human_reliability.review_report import Estimate, column, figures, review_annex, review_tables
from omega_site.human_reliability.worksheet import ONE, MethodResult, Worksheet, explain_product
from omega_site.records.models.base import cite
from omega_site.records.models.tasks import cream
from omega_site.records.models.tasks.cream import (
    DEMANDS,
    Approach,
    Cognition,
    Conditions,
    Cream,
    CreamStep,
    Failure,
    Mode,
)

CREAM_RULE = Rule("cream", review_annex(8))
CREAM_CONDITIONS_RULE = Rule("cream-conditions", review_tables(23, 24))
CREAM_MODE_RULE = Rule("cream-mode", say("usual approximation of Hollnagel's chart"))
CREAM_STEPS_RULE = Rule("cream-steps", review_tables(29, 30, 32))


class Influence(Choice):
    """The effect of a condition on the reliability of performance."""

    NEGATIVE = "negative", say("negative")
    NONE = "none", say("not significant")
    POSITIVE = "positive", say("positive")


class ConditionLevel(NamedTuple):
    """One level of a condition, with its effect and its weight on each cognitive function."""

    level: Choice
    influence: Influence
    weights: dict[Cognition, Fraction]


class CreamCondition(NamedTuple):
    """One of the nine common performance conditions, with its levels."""

    label: Message
    levels: tuple[ConditionLevel, ...]


def _condition(label: Message, levels: type[Choice], *rows: str) -> CreamCondition:
    signs = {"-": Influence.NEGATIVE, "=": Influence.NONE, "+": Influence.POSITIVE}
    pairs = zip(levels, rows, strict=True)
    return CreamCondition(
        label, tuple(ConditionLevel(level, signs[row[0]], column(Cognition, row[1:])) for level, row in pairs)
    )


_NEUTRAL = "= 1 1 1 1"

# For each level, its effect (table 23), then its weights on observation, interpretation, planning and execution (32).
CONDITIONS = {
    "organisation": _condition(
        say("organisation"), cream.Efficiency, "+ 1 1 .8 .8", _NEUTRAL, "- 1 1 1.2 1.2", "- 1 1 2 2"
    ),
    "working_conditions": _condition(
        say("working conditions"), cream.Surroundings, "+ .8 .8 1 .8", _NEUTRAL, "- 2 2 1 2"
    ),
    "interface": _condition(say("interface"), cream.Interface, "+ .5 1 1 .5", _NEUTRAL, _NEUTRAL, "- 5 1 1 5"),
    "procedures": _condition(say("procedures"), cream.Procedures, "+ .8 1 .5 .8", _NEUTRAL, "- 2 1 5 2"),
    "goals": _condition(say("simultaneous goals"), cream.Goals, _NEUTRAL, _NEUTRAL, "- 2 2 5 2"),
    "time": _condition(say("time available"), cream.TimeAllowed, "+ .5 .5 .5 .5", _NEUTRAL, "- 5 5 5 5"),
    "time_of_day": _condition(say("time of day"), cream.TimeOfDay, _NEUTRAL, "- 1.2 1.2 1.2 1.2"),
    "training": _condition(say("training and experience"), cream.Preparation, "+ .8 .5 .5 .8", _NEUTRAL, "- 2 5 5 2"),
    "collaboration": _condition(
        say("collaboration in the team"), cream.Efficiency, "+ .5 .5 .5 .5", _NEUTRAL, _NEUTRAL, "- 2 2 2 5"
    ),
}

# Table 24: how many of the conditions that it depends on must agree for a condition to move.
DEPENDS_ON = {
    "working_conditions": (4, ("organisation", "interface", "time", "time_of_day", "training")),
    "goals": (2, ("working_conditions", "interface", "procedures")),
    "time": (4, ("working_conditions", "interface", "procedures", "goals", "time_of_day")),
    "collaboration": (2, ("organisation", "training")),
}

# Tables 25 and 30.
INTERVALS = dict(zip(Mode, map(figures, ("5e-6 1e-2", "1e-3 0.1", "1e-2 0.5", "0.1 1")), strict=True))

MEAN_WEIGHTS = column(Mode, "0.94 1.9 7.5 23")

# The most that negatives may exceed positives by in each mode.
MODE_LIMITS = dict(zip(Mode, (-4, 1, 5, 9), strict=True))

MOST_POSITIVES = 7

# Table 29. The upper bound of O2 and O3 is printed 1.7e-2, under the nominal value.
FAILURES = {
    Failure.parse(code): Estimate(*figures(row))
    for codes, row in (
        ("O1", "3e-4 1e-3 3e-3"),
        ("O2 O3", "2e-2 7e-2 1.7e-1"),
        ("I1", "9e-2 2e-1 6e-1"),
        ("I2 I3 P1 P2", "1e-3 1e-2 1e-1"),
        ("E1 E2 E4", "1e-3 3e-3 9e-3"),
        ("E3", "5e-5 5e-4 5e-3"),
        ("E5", "2.5e-2 3e-2 4e-2"),
    )
    for code in codes.split()
}


@dataclass(frozen=True, slots=True)
class AssessedCondition:
    """A condition's level as given, and as adjusted for the conditions that it depends on."""

    key: str
    given: ConditionLevel
    adjusted: ConditionLevel


@dataclass(frozen=True, slots=True)
class WeighedStep:
    """A step's probability of failure: its nominal value, times the weight of the conditions."""

    entry: CreamStep
    nominal: Fraction
    weight: Fraction
    probability: Fraction


@dataclass(frozen=True)
class CreamResult(MethodResult):
    """The result of CREAM: its conditions, control mode and steps.

    Without steps, `probability` is the top of the mode's interval.
    """

    conditions: tuple[AssessedCondition, ...]
    score: dict[Influence, int]
    mode: Mode
    steps: tuple[WeighedStep, ...]

    @property
    def interval(self) -> tuple[Fraction, ...]:
        return INTERVALS[self.mode]

    @property
    def demands(self) -> dict[Cognition, int]:
        return {
            function: sum(function in DEMANDS[step.entry.activity] for step in self.steps) for function in Cognition
        }

    @property
    def failures(self) -> dict[Cognition, int]:
        return {function: sum(function is step.entry.failure.function for step in self.steps) for function in Cognition}


def mode_of(negatives: int, positives: int) -> Mode:
    return next(mode for mode, limit in MODE_LIMITS.items() if negatives - positives <= limit)


def analyse(cream: Cream, worksheet: Worksheet) -> CreamResult:
    conditions = _assess(cream.conditions, worksheet)
    score = {effect: sum(condition.adjusted.influence is effect for condition in conditions) for effect in Influence}
    mode = _mode(cream, score, worksheet)
    low, high = INTERVALS[mode]
    if not cream.steps:
        message = say(
            "control is {mode} ({low} to {high}). With no steps, the top of the interval is used.",
            mode=mode,
            low=low,
            high=high,
        )
        return CreamResult(high, worksheet.conclude(message), conditions, score, mode, ())
    steps = tuple(
        _weigh(entry, cream.approach, conditions, mode, worksheet) for entry in worksheet.in_order(cream.steps)
    )
    result = max(step.probability for step in steps)
    message = say(
        "The method takes the highest step. Their sum, which it does not use, is {result}.",
        result=total([step.probability for step in steps]),
    )
    worksheet.add_step(message, cite(cream, "approach"))
    message = say(
        "control is {mode} ({low} to {high}), and the highest step gives {result}.",
        mode=mode,
        low=low,
        high=high,
        result=result,
    )
    return CreamResult(result, worksheet.conclude(message), conditions, score, mode, steps)


def _assess(stated: Conditions, worksheet: Worksheet) -> tuple[AssessedCondition, ...]:
    stated_levels = {key: condition.levels[getattr(stated, key).rank] for key, condition in CONDITIONS.items()}
    assessed = tuple(
        AssessedCondition(key, level, _adjusted(key, stated_levels)) for key, level in stated_levels.items()
    )
    because = []
    for condition in assessed:
        terms = {"name": CONDITIONS[condition.key].label, "effect": condition.adjusted.influence}
        if condition.adjusted is condition.given:
            message = say("Effect of “{name}”: {effect}.", **terms)
        else:
            message = say(
                "Effect of “{name}”: {effect}, from the conditions that it depends on. It is weighed as “{level}”.",
                level=condition.adjusted.level,
                **terms,
            )
        because.append(TraceStep(CREAM_CONDITIONS_RULE, message, cite(stated, condition.key)))
    message = say("The nine conditions are adjusted once, from their initial effects.")
    worksheet.add_step(message, rule=CREAM_CONDITIONS_RULE, because=because)
    return assessed


def _adjusted(key: str, stated_levels: dict[str, ConditionLevel]) -> ConditionLevel:
    """A condition's level after table 24. No level of `goals` has a positive effect, so that one can only get worse."""
    stated_level = stated_levels[key]
    if stated_level.influence is not Influence.NONE or key not in DEPENDS_ON:
        return stated_level
    needed, others = DEPENDS_ON[key]
    effects = [stated_levels[other].influence for other in others]
    candidates = (
        level
        for level in CONDITIONS[key].levels
        if level.influence is not Influence.NONE and effects.count(level.influence) >= needed
    )
    return min(candidates, key=lambda level: abs(level.level.rank - stated_level.level.rank), default=stated_level)


def _mode(cream: Cream, score: dict[Influence, int], worksheet: Worksheet) -> Mode:
    negatives, positives = score[Influence.NEGATIVE], score[Influence.POSITIVE]
    computed = mode_of(negatives, positives)
    message = say(
        "Negative effects: {negatives}. Positive effects: {positives}. Control is {mode}.",
        negatives=negatives,
        positives=positives,
        mode=computed,
    )
    worksheet.add_step(message, rule=CREAM_MODE_RULE)
    if cream.mode is None:
        return computed
    message = say(
        "The control mode is stated as {stated}, and the conditions give {found}.", stated=cream.mode, found=computed
    )
    worksheet.add_step(message, cite(cream, "mode"), CREAM_MODE_RULE)
    if cream.mode.rank < computed.rank:
        hint = say("The stated mode is the one used: check it against Hollnagel's chart.")
        worksheet.warning("mode-stated", cream.origin("mode").place, message, hint)
    return cream.mode


def _weigh(
    entry: CreamStep, approach: Approach, conditions: tuple[AssessedCondition, ...], mode: Mode, worksheet: Worksheet
) -> WeighedStep:
    weights = [MEAN_WEIGHTS[mode]]
    if approach is Approach.DETAILED:
        weights = [
            weight for condition in conditions if (weight := condition.adjusted.weights[entry.failure.function]) != 1
        ]
    nominal, weight = FAILURES[entry.failure].nominal, prod(weights, start=ONE)
    message = explain_product(worksheet.step(entry), (nominal, *weights), nominal * weight)
    worksheet.add_step(message, cite(entry, "activity", "failure"), CREAM_STEPS_RULE)
    return WeighedStep(entry, nominal, weight, worksheet.at_most_one(nominal * weight, entry.place))
