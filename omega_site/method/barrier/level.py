"""One barrier's confidence level: the lowest of all the limits that apply."""

import datetime
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction

from omega_site.core.messages import Link, formula, joined, say
from omega_site.core.rules import OMEGA_10, OMEGA_20, Rule, ruling, section
from omega_site.core.trace import Trace, TraceStep, nc
from omega_site.method.barrier.architecture import ArchitectureLevel, architecture_level
from omega_site.method.barrier.assessment import explain_assessment
from omega_site.method.barrier.component_level import ComponentLevel, component_level, passive_limits
from omega_site.method.barrier.computed_pfd import CALCULABLE, ComputedPfd, computed_pfd, pfd_in_frequencies
from omega_site.method.barrier.computed_pfh import ComputedPfh, computed_pfh
from omega_site.method.barrier.curves import SERIES_RULE
from omega_site.method.barrier.demand import DemandMode, demand_mode
from omega_site.method.barrier.efficiency import efficiency_of
from omega_site.method.barrier.human_level import HUMAN_LEVEL_RULE, HumanLevel, human_level
from omega_site.method.barrier.limit import Limit
from omega_site.method.barrier.next_test import due_date
from omega_site.method.barrier.response_time import Response, check_response_time, is_timed, response_time
from omega_site.method.barrier.second_kind import FACTS_RULE, SecondKind, as_kind, explain_second_kind, second_kinds
from omega_site.method.barrier.selection import SELECTION_RULE, Rejection, Selection, limits_from_criteria, select
from omega_site.method.barrier.stated_level import stated_limits
from omega_site.method.barrier.task_check import TaskCheck, check_against_task
from omega_site.method.frequency.task_frequency import Probabilities
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Kind, Role
from omega_site.records.models.component import Component
from omega_site.records.models.quantities import FromTask

BARRIER_LEVEL_RULE = Rule("barrier-level", section(OMEGA_10, "7.2"), section(OMEGA_20, "4.4"))
HIGHEST_LEVEL_RULE = Rule("highest-level", section(OMEGA_10, "4.5.5.2"), section(OMEGA_20, "4.3"), ruling(8))
HIGHEST_LEVELS = {
    Kind.PASSIVE: 3,
    Kind.ACTIVE: 3,
    Kind.INSTRUMENTED: 3,
    Kind.MANUAL_ACTION: 2,
    Kind.CONTROL: 1,
    Kind.HUMAN: 2,
}


@dataclass(frozen=True, slots=True)
class BarrierResult:
    """A barrier's level, with its trace.

    `limit` is the one thing that holds the level where it is. `efficiency` is None when nothing states one.
    `timed` says whether an available time applies to it, and `second_kinds` has the other kinds as which it is judged.
    If it needs a person and names none, `possible_operators` has all the study's operators.
    """

    record: Barrier
    nc: int
    limit: TraceStep
    selection: Selection
    demand: DemandMode
    components: Mapping[str, ComponentLevel]
    architecture: ArchitectureLevel | None
    human: HumanLevel
    response: Response
    efficiency: Fraction | None
    trace: Trace
    task: TaskCheck | None = None
    computed: ComputedPfd | None = None
    limited_by_failure_data: bool = False
    pfh: ComputedPfh | None = None
    timed: bool = True
    second_kinds: tuple[SecondKind, ...] = ()
    possible_operators: tuple[Link, ...] = ()

    @property
    def pfd(self) -> Fraction | None:
        """The PFD that frequencies may use, stated or computed. A second kind may set it aside (ruling 12)."""
        if any(second.kind not in CALCULABLE for second in self.second_kinds):
            return None
        return pfd_in_frequencies(self.record, self.computed, self.demand.mode)

    @property
    def next_test(self) -> datetime.date | None:
        return due_date(self.record)

    @property
    def retained(self) -> bool:
        return not self.selection.rejections


def evaluate_barrier(
    barrier: Barrier, components: Mapping[str, Component], tasks: Probabilities | None = None
) -> BarrierResult:
    """A barrier's level, with its trace. With `tasks`, it is also checked against the task that it names."""
    result = judged_as(barrier.kind, barrier, components, tasks)
    for second in second_kinds(barrier, components):
        result = _lower_of(result, second, judged_as(second.kind, barrier, components))
    return result


def judged_as(
    kind: Kind,
    barrier: Barrier,
    components: Mapping[str, Component],
    tasks: Probabilities | None = None,
    by_labels: bool = False,
) -> BarrierResult:
    """A barrier's level as one kind. `by_labels` takes its kind, its timing and its stated time at their word."""
    barrier = as_kind(barrier, kind)
    demand, human = demand_mode(barrier), human_level(barrier.human)
    response = response_time(barrier, components, as_stated=by_labels)
    timed = barrier.needs_response_time if by_labels else is_timed(barrier, response)
    levels: dict[str, ComponentLevel] = {
        name: component_level(components[name], demand.mode) for name in barrier.equipment
    }
    selection = select(barrier, human, check_response_time(barrier, response) if timed else None)
    architecture = architecture_level(barrier, levels)
    efficiency, efficiency_step = efficiency_of(barrier, components)
    check = check_against_task(barrier.human, tasks or {})
    limits = list(_limits(barrier, selection, architecture, human))
    if computed := computed_pfd(barrier, levels, architecture, demand.mode):
        limits.append(Limit(computed.level, computed.limit))
    if pfh := computed_pfh(barrier, levels, architecture, demand.mode):
        limits.append(Limit(pfh.level, pfh.limit))
    lowest = min(limits, key=lambda limit: limit.level)
    if selection.rejections:
        level, limit = 0, selection.rejections[0].reason
        conclusion = TraceStep(
            SELECTION_RULE, say("A barrier that is not retained is NC 0."), anchor="level", loss=True
        )
    else:
        level, limit = lowest.level, lowest.reason
        message = say(
            "Its level is the lowest of its limits: min({levels}) gives {level}.",
            levels=joined(", ", (limit.level for limit in limits)),
            level=nc(level),
        )
        conclusion = TraceStep(
            BARRIER_LEVEL_RULE, message, because=tuple(limit.reason for limit in limits), anchor="level"
        )

    steps = (
        response.reason if barrier.needs_response_time or (timed and response.delays) else None,
        selection.reason,
        efficiency_step,
        demand.reason if architecture or isinstance(barrier.demand, FromTask) else None,
        architecture.reason if architecture else None,
        computed.reason if computed else None,
        pfh.reason if pfh else None,
        human.reason if human.rated else None,
        conclusion,
        check.reason if check else None,
        explain_assessment(barrier),
    )
    trace = tuple(step for step in steps if step)
    return BarrierResult(
        barrier,
        level,
        limit,
        selection,
        demand,
        levels,
        architecture,
        human,
        response,
        efficiency,
        trace,
        check,
        computed,
        limited_by_failure_data=computed is not None and limit is computed.limit,
        pfh=pfh,
        timed=timed,
        possible_operators=_possible_operators(barrier, components),
    )


def _possible_operators(barrier: Barrier, components: Mapping[str, Component]) -> tuple[Link, ...]:
    if not barrier.relies_on_people or barrier.operators:
        return ()
    return tuple(component.id for component in components.values() if component.role is Role.OPERATOR)


def _lower_of(result: BarrierResult, second: SecondKind, other: BarrierResult) -> BarrierResult:
    """A barrier that is also judged as a second kind has the lower level, and the stricter test of its time."""
    message, lowers = explain_second_kind(result.record, second, other.nc), other.nc < result.nc
    cited = cite(result.record, "kind")
    steps = [TraceStep(FACTS_RULE, message, cited, (other.limit,), f"as-{second.kind.value}", loss=lowers)]
    if other.nc and result.pfd and result.record.kind in CALCULABLE and second.kind not in CALCULABLE:
        set_aside = say("Its PFD can then only lower its level: frequencies do not use it.")
        steps.append(TraceStep(FACTS_RULE, set_aside, cite(result.record, "pfd"), loss=True))
    result = replace(result, trace=(*result.trace, *steps), second_kinds=(*result.second_kinds, second))
    result = replace(result, possible_operators=other.possible_operators)
    if other.timed and (not result.timed or other.response.total is None):
        result = replace(result, timed=True, response=other.response)
    if not lowers:
        return result
    limit = TraceStep(FACTS_RULE, formula("{kind} {limit}", kind=message, limit=other.limit.message), cited, loss=True)
    if not other.retained:
        rejection = Rejection(result.record.origin("kind").place, limit)
        result = replace(result, selection=replace(result.selection, rejections=(rejection,)))
    return replace(result, nc=other.nc, limit=limit, limited_by_failure_data=False)


def _limits(
    barrier: Barrier, selection: Selection, architecture: ArchitectureLevel | None, human: HumanLevel
) -> Iterator[Limit]:
    """Every limit on the level. Of equal limits the first is shown: the one that fixing the others would not lift."""
    highest = HIGHEST_LEVELS[barrier.kind]
    message = say("{level} is the highest for its kind ({kind}).", level=nc(highest), kind=barrier.kind)
    yield Limit(highest, TraceStep(HIGHEST_LEVEL_RULE, message))
    yield from limits_from_criteria(selection)
    if architecture:
        yield Limit(architecture.level, TraceStep(SERIES_RULE, architecture.weakness))
    if human.rated:
        yield Limit(human.level, TraceStep(HUMAN_LEVEL_RULE, human.weakness))
    yield from stated_limits(barrier)
    yield from passive_limits(barrier)
