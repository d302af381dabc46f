"""How the results of one record moved, whatever its type."""

from collections.abc import Iterator
from fractions import Fraction
from itertools import zip_longest
from typing import Any

from omega_site.core.messages import formula, say
from omega_site.core.units import Treatment
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.results_json import results_json
from omega_site.records.models.component import Component
from omega_site.records.models.study import StudyRecord
from omega_site.review import effects, weakenings
from omega_site.review.canonical_form import Renames
from omega_site.review.changes import FieldChange, RecordChange, ResultChange, Trend
from omega_site.review.scenario_effects import on_scenario

# How many results are listed, of those that have no wording of their own. The JSON report has them all.
_MOST_LISTED = 6
_NOT_RESULTS = ("findings", "traces", "state")


def results_by_record(evaluation: Evaluation | None) -> dict[str, Any]:
    """Each record's part of the results, whatever its type."""
    sections = results_json(evaluation).items() if evaluation else ()
    parts = (part for key, part in sections if isinstance(part, dict) and key not in _NOT_RESULTS)
    return {name: values for part in parts for name, values in part.items()}


def changed_results(old: Any, new: Any, path: str = "") -> Iterator[FieldChange]:
    if isinstance(old, dict | None) and isinstance(new, dict | None):
        for key in (old or {}) | (new or {}):
            yield from changed_results((old or {}).get(key), (new or {}).get(key), f"{path}.{key}" if path else key)
    elif isinstance(old, list) and isinstance(new, list):
        for position, (old_item, new_item) in enumerate(zip_longest(old, new), 1):
            yield from changed_results(old_item, new_item, f"{path}.{position}")
    elif old != new:
        yield FieldChange(path, old, new)


def effects_on(
    change: RecordChange, old: Evaluation | None, new: Evaluation | None, renames: Renames
) -> Iterator[ResultChange]:
    def results(group: str) -> list[Any]:
        sides = ((old, change.old), (new, change.new))
        return [getattr(side, group).get(record.id) if side and record else None for side, record in sides]

    before, after = (side.study.record.method if side else Treatment.CLASSES for side in (old, new))
    barriers, scenarios, phenomena = results("barriers"), results("scenarios"), results("phenomena")
    described = [*effects.on_barrier(*barriers), *effects.on_phenomenon(phenomena[0], phenomena[1], (before, after))]
    if any(scenarios):
        described += on_scenario(scenarios[0], scenarios[1], (before, after), renames)
    if old and new and change.old and change.new:
        levels = old.component_level(change.old.id), new.component_level(change.new.id)
        described += effects.on_component(*levels)
    yield from described
    if all(barriers):
        yield from weakenings.of_barrier(barriers[0], barriers[1], renames)
    if isinstance(change.old, Component) and isinstance(change.new, Component):
        yield from weakenings.of_component(change.old, change.new)
    if isinstance(change.old, StudyRecord) and isinstance(change.new, StudyRecord):
        yield from weakenings.of_study(change.old, change.new)
    if all(phenomena):
        yield from weakenings.of_phenomenon(phenomena[0].record, phenomena[1].record)
    # What has no wording of its own: a frequency that stays in its class, or the result of another type of record.
    others = [
        field_change for field_change in change.results if field_change.old is not None and field_change.new is not None
    ]
    others = sorted(others, key=lambda field_change: field_change.path.count("."))
    if any(scenarios) or any(phenomena):
        others = [
            field_change
            for field_change in others
            if field_change.path in ("central.per_year", "frequency.per_year")
            # A frequency that rises is reported even beside a class that improves.
            and (
                not described or (_rises(field_change) and not any(effect.trend is Trend.WORSE for effect in described))
            )
        ]
    for field_change in others[:_MOST_LISTED] if not any(barriers) else ():
        move = effects.arrow(_number(field_change.old), _number(field_change.new))
        yearly = field_change.path.endswith(".per_year")
        message = (
            say("{change} a year", change=move) if yearly else formula("{key} {move}", key=field_change.path, move=move)
        )
        yield ResultChange("result", Trend.NEITHER, message, adverse=_rises(field_change))


def _rises(change: FieldChange) -> bool:
    """Whether a frequency or a task's probability of failure went up."""
    is_rate = change.path.endswith((".per_year", ".probability"))
    return is_rate and isinstance(change.old, float) and isinstance(change.new, float) and change.new > change.old


def _number(value: object) -> object:
    return Fraction(repr(value)) if isinstance(value, float) else value if isinstance(value, int) else str(value)
