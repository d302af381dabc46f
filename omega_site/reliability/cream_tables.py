"""CREAM's tables."""

from fractions import Fraction
from typing import NamedTuple

from omega_site.records.choices import Choice
from omega_site.records.messages import Message, say
from omega_site.records.tasks import cream
from omega_site.records.tasks.cream import Cognition, Failure, Mode
from omega_site.reliability.heart_tables import Estimate
from omega_site.reliability.rules import column, figures


class Influence(Choice):
    NEGATIVE = "negative", say("negative")
    NONE = "none", say("not significant")
    POSITIVE = "positive", say("positive")


class Level(NamedTuple):
    level: Choice
    influence: Influence
    weights: dict[Cognition, Fraction]


class Condition(NamedTuple):
    label: Message
    levels: tuple[Level, ...]


def _condition(label: Message, levels: type[Choice], *rows: str) -> Condition:
    signs = {"-": Influence.NEGATIVE, "=": Influence.NONE, "+": Influence.POSITIVE}
    pairs = zip(levels, rows, strict=True)
    return Condition(label, tuple(Level(one, signs[row[0]], column(Cognition, row[1:])) for one, row in pairs))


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


def mode_of(negatives: int, positives: int) -> Mode:
    return next(mode for mode, limit in MODE_LIMITS.items() if negatives - positives <= limit)
