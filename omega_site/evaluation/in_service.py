"""Work out the state of an evaluated study on a day. What is lost goes through the same engine as `--without`."""

import datetime
from collections import ChainMap
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cache

from omega_site.core.messages import Link
from omega_site.evaluation.lost_records import Losable, as_lost
from omega_site.evaluation.plant_state import PlantState
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.evaluation.results import Evaluation
from omega_site.method.barrier.level import BarrierResult, evaluate_barrier
from omega_site.method.in_service.condition import doubt_causes, loss_causes, relied_on, status_causes
from omega_site.method.in_service.deadlines import Deadline, PeriodicWork, barrier_deadline, component_deadlines
from omega_site.method.in_service.history import ServiceHistory
from omega_site.method.in_service.measured_times import measurements, time_available
from omega_site.method.in_service.outages import (
    Outage,
    OutageCause,
    awaited_tests,
    by_subject,
    logged_outages,
    slow_outages,
)
from omega_site.method.in_service.states import BarrierState, ComponentState
from omega_site.method.in_service.track_record import Defeats, TrackRecords
from omega_site.records.logs.entries import Moment
from omega_site.records.models.component import Component
from omega_site.records.study import Study


def default_state_day(study: Study) -> datetime.date | None:
    """The day of the state when none is asked for: the study's date, or that of the last thing done if it is later."""
    return max(filter(None, (study.record.date, study.logs.last_day)), default=None)


def state_of(evaluation: Evaluation, day: datetime.date | None, supposed_lost: Sequence[Link] = ()) -> PlantState:
    """The state on a day. Raises `TooEntangled`."""
    return _StateBuilder(evaluation, day, supposed_lost).state()


class _StateBuilder:
    def __init__(self, evaluation: Evaluation, day: datetime.date | None, supposed_lost: Sequence[Link]) -> None:
        self.evaluation, self.study, self.day = evaluation, evaluation.study, day
        self.history = history = ServiceHistory(self.study, day or datetime.date.max)
        self.losable: Mapping[str, Losable] = {**self.study.barriers, **self.study.components}
        barriers = evaluation.barriers.items()
        self.measured = {name: measurements(result, history) for name, result in barriers}
        self.time_available = {name: time_available(result, evaluation.placements[name]) for name, result in barriers}
        outages = by_subject([*logged_outages(history), *self._too_slow(), *self._supposed_outages(supposed_lost)])
        still_open = {name: [outage for outage in logged if outage.end is None] for name, logged in outages.items()}
        self.lost = {name: open_outages for name, open_outages in still_open.items() if open_outages}
        self.awaited = awaited_tests(history)
        self.track_records = TrackRecords(history, outages)
        self.deadlines = {name: self._deadlines(component) for name, component in self.study.components.items()}

    def _too_slow(self) -> Iterator[Outage]:
        for name, barrier in self.study.barriers.items():
            yield from slow_outages(barrier.id, self.measured[name], self.time_available[name])

    def _supposed_outages(self, names: Sequence[Link]) -> Iterator[Outage]:
        return (Outage(name, OutageCause.SUPPOSED, None, Moment(self.history.day)) for name in names)

    def state(self) -> PlantState:
        actual = self._without_lost()
        barriers = {
            name: self._barrier(result, actual.barriers[name]) for name, result in self.evaluation.barriers.items()
        }
        components = {name: self._component(component) for name, component in self.study.components.items()}
        return PlantState(
            self.day, self.history, self.lost, self.awaited, self.evaluation, actual, barriers, components
        )

    def _without_lost(self) -> Evaluation:
        """The results without what is lost. Its records are as the loss leaves them, so that more can be lost."""
        if not self.lost:
            return self.evaluation
        changes = list(as_lost([self.losable[name] for name in self.lost], self.evaluation))
        actual, _ = Reevaluation(self.evaluation).in_full(changes, no_gain=True)
        records = self.study.records | {record.id: record for record in changes}
        return replace(actual, study=replace(self.study, records=records))

    def _needs_a_test(self, names: Sequence[str]) -> bool:
        outages = (outage for name in names for outage in self.lost.get(name, ()))
        failed = any(outage.is_failure or outage.cause is OutageCause.TOO_SLOW for outage in outages)
        return failed or any(name in self.awaited for name in names)

    def _deadlines(self, component: Component) -> list[Deadline]:
        """A component whose barriers are all planned or retired has none."""
        users = [self.study.barriers[name] for name in self.evaluation.users[component.id]]
        if users and not any(user.is_in_place for user in users):
            return []
        return list(component_deadlines(component, self.history, self.day, self._needs_a_test([component.id])))

    def _test_deadlines(self, names: Sequence[str]) -> list[Deadline]:
        return [
            deadline
            for name in names
            for deadline in self.deadlines.get(name, ())
            if deadline.work is PeriodicWork.TEST
        ]

    def _barrier(self, result: BarrierResult, actual: BarrierResult) -> BarrierState:
        record, defeats = result.record, self._defeats(result)
        with_parts = (record.id, *record.equipment, *record.operators)
        deadline = barrier_deadline(record, self.history, self.day, self._needs_a_test(with_parts))
        causes = [*status_causes(result), *loss_causes(relied_on(result), self.lost, is_down=not actual.nc)]
        if record.is_in_place:
            causes += doubt_causes(
                with_parts, [deadline, *self._test_deadlines(with_parts)], self.awaited, self.history
            )
        return BarrierState(
            sorted(causes, key=lambda cause: cause.condition.rank),
            result,
            actual,
            deadline,
            self.measured[record.id],
            self.time_available[record.id],
            self.track_records.failures(result, defeats),
            self.track_records.downtime(result, defeats),
            self.track_records.demands(result),
        )

    def _component(self, component: Component) -> ComponentState:
        names = [component.id]
        causes = [
            *loss_causes(names, self.lost, is_down=True),
            *doubt_causes(names, self._test_deadlines(names), self.awaited, self.history),
        ]
        level = self.evaluation.component_level(component.id)
        failures = None if level is None else self.track_records.of_component(component.id, level)
        return ComponentState(causes, component, self.deadlines[component.id], failures)

    def _defeats(self, result: BarrierResult) -> Defeats:
        """The test of whether losing some records together takes a barrier to NC 0."""
        name = result.record.id

        @cache
        def defeats(lost: frozenset[str]) -> bool:
            if not lost or not result.nc:
                return False
            changes = {
                record.id: record for record in as_lost([self.losable[other] for other in lost], self.evaluation)
            }
            components: dict[str, Component] = {
                other: record for other, record in changes.items() if isinstance(record, Component)
            }
            return (
                name in changes or not evaluate_barrier(result.record, ChainMap(components, self.study.components)).nc
            )

        return defeats
