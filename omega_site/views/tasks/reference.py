"""The methods' tables for the knowledge base, drawn from the data that the methods compute with."""

from collections.abc import Mapping
from fractions import Fraction
from typing import Any

from omega_site.core.choice import Choice
from omega_site.core.messages import Message, formula, joined, say
from omega_site.human_reliability import atheana, cream, hcr, heart, mermos, teseo, therp, therp_dependence
from omega_site.human_reliability.review_report import review_annex, review_tables
from omega_site.records.models.tasks.cream import DEMANDS, Cognition, Failure, Mode
from omega_site.records.models.tasks.fram import BEARS_ON
from omega_site.records.models.tasks.sherpa import ErrorMode
from omega_site.records.models.tasks.therp import Skill
from omega_site.records.models.tasks.tripod import RiskFactor
from omega_site.views.tasks.exhibits import FACTOR, HIGH, LOW, NOMINAL, PROBABILITY, ExhibitTable, dot_joined

WRITTEN, MEANING, CONDITION = say("Written as"), say("Meaning"), say("Condition")


def _listed(title: object, source: Message, values: Mapping[Any, object], label: Message = FACTOR) -> ExhibitTable:
    return ExhibitTable(
        dot_joined(title, source),
        (WRITTEN, MEANING, label),
        [(choice.value, choice, value) for choice, value in values.items()],
    )


def _written(choice: Choice) -> object:
    return formula("{label} ({value})", label=choice, value=choice.value)


def _equation(share: Fraction) -> str:
    n = share.denominator
    return "N" if not share else "1" if n == 1 else f"(1 + {n - 1 if n > 2 else ''}N)/{n}"


_K2 = (teseo.K2_ROUTINE, teseo.K2_NOT_ROUTINE)
_CONDITIONS = cream.CONDITIONS

REVIEW_TABLES: dict[str, list[ExhibitTable]] = {
    "therp-dependence": [
        _listed(
            say("Dependence"),
            review_tables(5),
            {dependence: _equation(share) for dependence, share in therp_dependence.DEPENDENCE.items()},
            PROBABILITY,
        )
    ],
    "therp": [
        _listed(say("Omissions"), review_tables(6), therp.OMISSIONS, PROBABILITY),
        ExhibitTable(
            dot_joined(say("Stress and experience"), review_tables(10)),
            ("stress", "work", *map(_written, Skill)),
            [
                (
                    _written(row[0]),
                    _written(row[1]),
                    *(formula("P = {p}" if row == therp.THREAT else "× {p}", p=figure) for figure in cells.values()),
                )
                for row, cells in therp.LOADS.items()
            ],
        ),
    ],
    "teseo": [
        _listed(teseo.NAMES["activity"], review_tables(11), teseo.K1),
        ExhibitTable(
            dot_joined(teseo.NAMES["time"], review_tables(12)),
            (say("Time available"), say("Routine"), say("Not routine")),
            [(time, *(rows.get(time, "–") for rows in _K2)) for time in sorted({*_K2[0], *_K2[1]})],
        ),
        _listed(teseo.NAMES["operator"], review_tables(13), teseo.K3),
        _listed(teseo.NAMES["situation"], review_tables(14), teseo.K4),
        _listed(teseo.NAMES["ergonomics"], review_tables(15), teseo.K5),
    ],
    "hcr": [
        ExhibitTable(
            dot_joined(say("Behaviour"), review_tables(16)),
            (WRITTEN, MEANING, "β", "γ", "η"),
            [(behaviour.value, behaviour, *curve) for behaviour, curve in hcr.CURVES.items()],
        ),
        _listed(hcr.NAMES["experience"], review_tables(17), hcr.EXPERIENCE),
        _listed(hcr.NAMES["stress"], review_tables(17), hcr.STRESS),
        _listed(hcr.NAMES["interface"], review_tables(17), hcr.INTERFACE),
    ],
    "heart": [
        ExhibitTable(
            dot_joined(say("Generic task"), review_tables(18)),
            (say("Type"), MEANING, LOW, NOMINAL, HIGH),
            [(kind.value, kind, *row) for kind, row in heart.TYPES.items()],
        ),
        ExhibitTable(
            dot_joined(say("Error-producing conditions"), review_tables(19)),
            ("#", CONDITION, say("Greatest effect")),
            [(number, label, most) for number, (most, label) in heart.CONDITIONS.items()],
        ),
    ],
    "atheana": [_listed(PROBABILITY, review_tables(20), atheana.CALIBRATION, PROBABILITY)],
    "mermos": [_listed(PROBABILITY, review_annex(9), mermos.CHANCES, PROBABILITY)],
    "cream-conditions": [
        ExhibitTable(
            dot_joined(say("Common performance conditions"), review_tables(23, 32)),
            (CONDITION, say("Rating"), say("Effect"), *(cognition.value for cognition in Cognition)),
            [
                (
                    formula("{label} ({key})", label=condition.label, key=key),
                    _written(level.level),
                    level.influence,
                    *level.weights.values(),
                )
                for key, condition in _CONDITIONS.items()
                for level in condition.levels
            ],
            joined(
                ", ", (formula("{letter}\xa0{name}", letter=cognition.value, name=cognition) for cognition in Cognition)
            ),
        ),
        ExhibitTable(
            dot_joined(say("Dependence"), review_tables(24)),
            (CONDITION, say("Depends on"), say("How many must agree")),
            [
                (_CONDITIONS[key].label, [_CONDITIONS[other].label for other in others], needed)
                for key, (needed, others) in cream.DEPENDS_ON.items()
            ],
        ),
    ],
    "cream-modes": [
        ExhibitTable(
            dot_joined(say("Control mode"), review_tables(25, 30)),
            (WRITTEN, MEANING, LOW, HIGH, say("Weight")),
            [(mode.value, mode, *cream.INTERVALS[mode], cream.MEAN_WEIGHTS[mode]) for mode in Mode],
        )
    ],
    "cream-activities": [_listed(say("Activity"), review_tables(27), DEMANDS, say("Cognitive functions"))],
    "cream-failures": [
        ExhibitTable(
            dot_joined(say("Failure mode"), review_tables(28, 29)),
            (WRITTEN, MEANING, LOW, NOMINAL, HIGH),
            [(failure.value, failure, *cream.FAILURES[failure]) for failure in Failure],
        )
    ],
    "sherpa": [
        _listed(
            say("Failure mode"),
            review_tables(33),
            {mode: _written(mode.step_class) for mode in ErrorMode},
            say("Activity"),
        )
    ],
    "tripod": [_listed(FACTOR, review_tables(34), {factor: factor.spellings[1] for factor in RiskFactor}, say("Code"))],
    "fram": [
        ExhibitTable(
            dot_joined(say("Common performance conditions"), review_tables(36)),
            (say("Code"), WRITTEN, MEANING, say("Category")),
            [(condition.name, condition.value, condition, categories) for condition, categories in BEARS_ON.items()],
        )
    ],
}
