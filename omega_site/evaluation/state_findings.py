"""All the findings that depend on the logs, or on the day of the state."""

from collections.abc import Iterable, Iterator, Mapping
from typing import TypeVar

from omega_site.core.findings import Finding
from omega_site.core.messages import Link
from omega_site.evaluation.in_service import default_state_day
from omega_site.evaluation.plant_state import PlantState
from omega_site.method.checks import log_entries
from omega_site.method.checks.proof_tests import on_component_deadline, on_test
from omega_site.method.in_service.compensation import Compensations
from omega_site.method.in_service.condition import ServiceCondition, relied_on
from omega_site.method.in_service.mmr import earns_credit

T = TypeVar("T")


def state_findings(state: PlantState) -> Iterator[Finding]:
    """The findings on a state. What only bears on barriers that are planned or retired raises none."""
    evaluation, history = state.designed, state.history
    barriers_needing: dict[str, list[Link]] = {}
    for result in evaluation.barriers.values():
        for needed in relied_on(result):
            barriers_needing.setdefault(needed, []).extend([result.record.id] if result.record.is_in_place else ())

    def affected(names: Iterable[Link]) -> list[Link]:
        return list(dict.fromkeys(barrier for name in names for barrier in barriers_needing.get(name, ())))

    def that_matter(by_record: Mapping[str, T]) -> dict[str, T]:
        return {name: entries for name, entries in by_record.items() if barriers_needing.get(name) != []}

    known_to = max(filter(None, (state.date, default_state_day(evaluation.study))), default=None)
    for name, barrier in state.barriers.items():
        yield from on_test(barrier, history, known_to, earns_credit(evaluation.placements[name]))
        if barrier.record.is_in_place:
            yield from log_entries.on_track_record(barrier)
    for component in state.components.values():
        for deadline in component.deadlines:
            yield from on_component_deadline(deadline, history, *affected([component.record.id]))
    yield from log_entries.on_failures(that_matter(state.lost), affected)
    yield from log_entries.on_awaited(that_matter(state.awaited), affected)
    compensations = Compensations(evaluation.study, evaluation.placements)
    down = {
        *state.lost,
        *(name for name, barrier in state.barriers.items() if barrier.condition is ServiceCondition.UNAVAILABLE),
    }
    for bypass in history.bypasses:
        if not bypass.ended_by(history.day):
            yield from log_entries.on_open_bypass(bypass, history, compensations, down, affected)
    if state.date:
        yield from (*log_entries.on_follow_up(history), *log_entries.on_later_entries(history))
