"""The state of a plant on a day: beside its study, and never in its place."""

import datetime
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, NamedTuple

from omega_site.core.findings import Place
from omega_site.core.messages import on_day, say
from omega_site.core.trace import Trace, TraceStep
from omega_site.method.in_service.deadlines import Deadline
from omega_site.method.in_service.history import ServiceHistory
from omega_site.method.in_service.outages import LOST_RULE, AwaitedTest, Outage
from omega_site.method.in_service.states import BarrierState, ComponentState
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.method.risk.risk_position import RiskPosition, risk_position
from omega_site.records.models.choices import Kind

if TYPE_CHECKING:
    from omega_site.evaluation.results import Evaluation


class MovedPhenomenon(NamedTuple):
    """A phenomenon whose frequency class in the state is not that of the study."""

    designed: PhenomenonResult
    actual: PhenomenonResult

    @property
    def changes_cell(self) -> bool:
        return self.designed.probability != self.actual.probability


@dataclass(frozen=True)
class PlantState:
    """How a plant stands on a `date`, which is None if neither its study nor its logs give one.

    `lost` has the open outages of each record. `designed` is the study, and `actual` the study without those records.
    """

    date: datetime.date | None
    history: ServiceHistory
    lost: Mapping[str, Sequence[Outage]]
    awaited: Mapping[str, Sequence[AwaitedTest]]
    designed: "Evaluation"
    actual: "Evaluation"
    barriers: Mapping[str, BarrierState]
    components: Mapping[str, ComponentState]

    @property
    def phenomena(self) -> Mapping[str, PhenomenonResult]:
        return self.actual.phenomena

    @cached_property
    def moved(self) -> dict[str, MovedPhenomenon]:
        pairs = ((result, self.phenomena[name]) for name, result in self.designed.phenomena.items())
        return {
            designed.record.id: MovedPhenomenon(designed, actual)
            for designed, actual in pairs
            if actual is not designed and self.position(actual).x != self.position(designed).x
        }

    @cached_property
    def entries_of_losses(self) -> frozenset[Place]:
        """The lines of the entries that keep something lost."""
        return frozenset(outage.entry.place for outages in self.lost.values() for outage in outages if outage.entry)

    @cached_property
    def deadlines(self) -> list[Deadline]:
        """The tests and maintenance of what is in place, dated or not. A human barrier needs a test if it says so."""
        in_place = ((state.record, state.deadline) for state in self.barriers.values() if state.record.is_in_place)
        needed = (
            deadline
            for barrier, deadline in in_place
            if barrier.kind is not Kind.HUMAN or deadline.interval or deadline.last or deadline.awaited
        )
        return [*needed, *(deadline for state in self.components.values() for deadline in state.deadlines)]

    def weakened_barriers(self, phenomenon: str) -> list[BarrierState]:
        """The barriers on the way to a phenomenon of which the logs have lost something."""
        names = {str(source.scenario.id) for source in self.designed.phenomena[phenomenon].sources}
        names |= {earlier for name in names for earlier in self.designed.scenarios[name].tree.upstream_scenarios()}
        uses = (use for name in sorted(names) for step in self.designed.scenarios[name].steps for use in step.uses)
        states = (self.barriers[name] for name in dict.fromkeys(use.use.barrier for use in uses))
        return [state for state in states if state.is_weakened]

    def trace_of(self, name: str) -> Trace:
        """Why a barrier, a component or a phenomenon stands as it does. What the logs leave alone has no trace."""
        if barrier := self.barriers.get(name):
            return (barrier.step(self.date), *(barrier.track_record_steps() if self.history.study.logs.files else ()))
        if component := self.components.get(name):
            return tuple(cause.step for cause in component.causes)
        if name not in self.moved:
            return ()
        designed, actual = self.moved[name]
        message = say(
            "In service {when}, {phenomenon} is at ({actual}), where the study has it at ({designed}).",
            when=on_day(self.date),
            phenomenon=designed.record.id,
            actual=self.position(actual).label,
            designed=self.position(designed).label,
        )
        steps = (
            TraceStep(step.rule, step.message, because=step.because, loss=step.loss)
            for step in (state.step(self.date) for state in self.weakened_barriers(name))
        )
        return (TraceStep(LOST_RULE, message, because=tuple(steps), anchor="state", loss=True),)

    def position(self, result: PhenomenonResult) -> RiskPosition:
        """Where a phenomenon of the study, or of the state, stands in the matrix."""
        outcomes = (source.leaf.flow.frequency for source in result.sources)
        return risk_position(outcomes, result.gravity, self.designed.study.record)
