"""The barrier × scenario matrix, cut into blocks so that it stays readable, and small, at any size."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from omega_site.core.spelling import natural_order
from omega_site.evaluation.study import Evaluation
from omega_site.method.frequency.bow_tie import Placement, ScenarioResult

COLUMNS = 10


@dataclass(frozen=True)
class Block:
    """A few scenarios of one unit, and only the barriers that they use: by barrier, then by scenario."""

    unit: str | None
    scenarios: list[ScenarioResult]
    rows: Mapping[str, Mapping[str, list[Placement]]]


def blocks(evaluation: Evaluation) -> Iterator[Block]:
    by_unit: dict[str | None, list[ScenarioResult]] = {}
    for result in evaluation.scenarios.values():
        if any(step.uses for step in result.steps):
            by_unit.setdefault(result.record.unit, []).append(result)
    for unit in sorted(by_unit, key=lambda name: (name is None, natural_order(name or ""))):
        for start in range(0, len(by_unit[unit]), COLUMNS):
            scenarios = by_unit[unit][start : start + COLUMNS]
            rows: dict[str, dict[str, list[Placement]]] = {}
            for result in scenarios:
                for step in result.steps:
                    for use in step.uses:
                        cell = rows.setdefault(use.barrier.record.id, {}).setdefault(result.record.id, [])
                        cell.append(Placement(result.record, step, use))
            yield Block(unit, scenarios, {name: rows[name] for name in sorted(rows, key=natural_order)})
