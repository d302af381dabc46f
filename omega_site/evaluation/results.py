"""The results of a study."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from functools import cached_property

from omega_site.core.findings import Finding
from omega_site.core.trace import Trace
from omega_site.evaluation.plant_state import PlantState
from omega_site.human_reliability.task import TaskResult
from omega_site.method.barrier.failure_rates import rate_reason
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.bow_tie import EventResult, Placement, ScenarioResult
from omega_site.method.frequency.task_frequency import TaskUse, task_uses
from omega_site.method.in_service.deadlines import DueState
from omega_site.method.risk.acceptability import Grid, grid_of
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.choices import Role
from omega_site.records.models.domino_chains import Domino
from omega_site.records.study import Study


@dataclass(frozen=True)
class Evaluation:
    """Every result and finding of one study.

    `placements` says where each barrier is used, and `users` which barriers rely on each component. In `study`, a
    frequency that is drawn from a task knows its value.
    """

    study: Study
    barriers: Mapping[str, BarrierResult]
    scenarios: Mapping[str, ScenarioResult]
    phenomena: Mapping[str, PhenomenonResult]
    placements: Mapping[str, list[Placement]]
    users: Mapping[str, list[str]]
    findings: tuple[Finding, ...]
    tasks: Mapping[str, TaskResult] = field(default_factory=dict)
    _state: PlantState | None = field(default=None, repr=False, compare=False)

    def __repr__(self) -> str:
        """Results share their parts so much that to write them all out could take all the memory."""
        return f"<Evaluation of {self.study.name!r}>"

    @property
    def state(self) -> PlantState:
        """How the plant stands on a day. It changes none of the other results."""
        assert self._state, "the state is worked out from this evaluation"
        return self._state

    @property
    def grid(self) -> Grid:
        return grid_of(self.study.record)

    @cached_property
    def traces(self) -> dict[str, Trace]:
        """The trace of each barrier, scenario, phenomenon and task."""
        groups = (self.barriers, self.scenarios, self.phenomena, self.tasks)
        return {name: result.trace for group in groups for name, result in group.items()}

    @cached_property
    def disabled_in(self) -> dict[str, list[str]]:
        """The scenarios in which an event disables each component."""
        scenarios: dict[str, list[str]] = {}
        for name, result in self.scenarios.items():
            for component in dict.fromkeys(
                disabled for node in result.tree.events() for disabled in node.event.disables
            ):
                scenarios.setdefault(component, []).append(name)
        return scenarios

    @cached_property
    def task_uses(self) -> dict[str, list[TaskUse]]:
        """The events and barriers that draw on each task."""
        uses: dict[str, list[TaskUse]] = {name: [] for name in self.tasks}
        for use in task_uses(self.study):
            uses[use.task].append(use)
        return uses

    def test_state(self, barrier: str) -> DueState:
        return self.state.barriers[barrier].deadline.state

    def component_level(self, name: str) -> int | None:
        """A component's lowest level, over the barriers that rely on it."""
        levels = (self.barriers[user].components.get(name) for user in self.users.get(name, ()))
        return min((level.level for level in levels if level), default=None)

    def start_of(self, domino: Domino) -> EventResult:
        return next(node for node in self.scenarios[domino.scenario.id].tree.events() if node.event is domino.event)

    def trace_of(self, name: str) -> Trace:
        """The trace of any record.

        A component's is its curve, in each demand mode that it meets, and its failure rate.
        """
        if name not in self.users:
            groups = (self.barriers, self.scenarios, self.phenomena, self.tasks)
            return next((group[name].trace for group in groups if name in group), ())
        levels = (self.barriers[user].components.get(name) for user in self.users[name])
        curves, component = {level.curve: level.reason for level in levels if level}, self.study.components[name]
        rated = component.has_failure_data and component.role is not Role.OPERATOR
        return (*curves.values(), *([rate_reason(component)] if rated else []))

    def findings_on(self, name: str) -> list[Finding]:
        return self._findings_by_record.get(name, [])

    @cached_property
    def _findings_by_record(self) -> dict[str, list[Finding]]:
        files = {record.place.file: record.id for record in self.study.records.values() if not record.embedded}
        by_record: dict[str, list[Finding]] = {}
        for finding in self.findings:
            for name in finding.about or (files.get(finding.place.file, self.study.record.id),):
                by_record.setdefault(name, []).append(finding)
        return by_record
