"""One barrier's confidence level: the lowest of all the limits that apply."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction

from omega_site.method.arithmetic import level_of, power
from omega_site.method.blocks import ArchitectureLevel, architecture_level
from omega_site.method.components import ComponentLevel, component_level
from omega_site.method.human import HumanLevel, human_level
from omega_site.method.kinetics import DemandMode, Response, demand_mode, response_time
from omega_site.method.pfd import ComputedPfd, computed_pfd, pfd_in_frequencies
from omega_site.method.rules import Rule
from omega_site.method.selection import Consequence, Selection, select
from omega_site.method.tables import PASSIVE_LEVEL, REQUIREMENTS
from omega_site.method.tasks import Probabilities, TaskCheck, check_against_task
from omega_site.records.barrier import Barrier
from omega_site.records.choices import Kind
from omega_site.records.component import Component
from omega_site.records.messages import joined, say
from omega_site.records.trace import Reason, Trace, cite, nc
from omega_site.records.values import Percent


@dataclass(frozen=True, slots=True)
class Limit:
    level: int
    reason: Reason


@dataclass(frozen=True, slots=True)
class BarrierResult:
    """`limit` is the one thing that holds the level where it is. `efficiency` is None when nothing states one."""

    record: Barrier
    nc: int
    limit: Reason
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

    @property
    def pfd(self) -> Fraction | None:
        """The one that frequencies may use, stated or computed."""
        return pfd_in_frequencies(self.record, self.computed, self.demand.mode)

    @property
    def retained(self) -> bool:
        return not self.selection.rejections


def evaluate_barrier(
    barrier: Barrier, components: Mapping[str, Component], tasks: Probabilities | None = None
) -> BarrierResult:
    """With `tasks`, it is also checked against the task that it names."""
    demand, human, response = demand_mode(barrier), human_level(barrier.human), response_time(barrier, components)
    levels: dict[str, ComponentLevel] = {
        name: component_level(components[name], demand.mode) for name in barrier.equipment
    }
    return _rated(barrier, components, levels, demand, human, response, select(barrier, human, response), tasks)


def rated_again(result: BarrierResult, components: Mapping[str, Component]) -> BarrierResult:
    """The same barrier with some components replaced. What they cannot affect is not worked out again."""
    barrier, levels = result.record, dict(result.components)
    for name, level in result.components.items():
        old, new = level.component, components[name]
        if (old.role, old.response_time) != (new.role, new.response_time):
            return evaluate_barrier(barrier, components)
        if new is not old:
            levels[name] = component_level(new, result.demand.mode)
    return _rated(barrier, components, levels, result.demand, result.human, result.response, result.selection, None)


def _rated(
    barrier: Barrier,
    components: Mapping[str, Component],
    levels: Mapping[str, ComponentLevel],
    demand: DemandMode,
    human: HumanLevel,
    response: Response,
    selection: Selection,
    tasks: Probabilities | None,
) -> BarrierResult:
    architecture = architecture_level(barrier, levels)
    efficiency, partly_efficient = _efficiency(barrier, components)
    check = check_against_task(barrier.human, tasks or {})
    limits = list(_limits(barrier, selection, architecture, human))
    if computed := computed_pfd(barrier, levels, architecture, demand.mode):
        limits.append(Limit(computed.level, computed.limit))
    lowest = min(limits, key=lambda limit: limit.level)
    if selection.rejections:
        level, limit = 0, selection.rejections[0]
        conclusion = Reason(Rule.SELECTION, say("A barrier that is not retained is NC 0."), anchor="level", loss=True)
    else:
        level, limit = lowest.level, lowest.reason
        message = say(
            "Its level is the lowest of its limits: min({levels}) gives {level}.",
            levels=joined(", ", (limit.level for limit in limits)),
            level=nc(level),
        )
        conclusion = Reason(Rule.BARRIER_LEVEL, message, because=tuple(one.reason for one in limits), anchor="level")

    steps = (
        response.reason if barrier.races_the_accident else None,
        selection.reason,
        partly_efficient,
        demand.reason if architecture or demand.reason.because else None,
        architecture.reason if architecture else None,
        computed.reason if computed else None,
        human.reason if human.rated else None,
        conclusion,
        check.reason if check else None,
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
    )


def _limits(
    barrier: Barrier, selection: Selection, architecture: ArchitectureLevel | None, human: HumanLevel
) -> Iterator[Limit]:
    """Of equal limits, the first is the one shown: the one that mending the others would not lift."""
    highest = REQUIREMENTS[barrier.kind].highest
    message = say("{level} is the highest for its kind ({kind}).", level=nc(highest), kind=barrier.kind)
    yield Limit(highest, Reason(Rule.HIGHEST_LEVEL, message))
    for criterion in selection.criteria:
        if criterion.consequence in (Consequence.CANCELS, Consequence.LIMITS):
            yield Limit(int(criterion.consequence is Consequence.LIMITS), criterion.reason)
    if architecture:
        yield Limit(architecture.level, Reason(Rule.SERIES, architecture.weakness))
    if human.rated:
        yield Limit(human.level, Reason(Rule.HUMAN_LEVEL, human.weakness))
    if barrier.pfd is not None:
        level = level_of(barrier.pfd)
        message = (
            say(
                "Its PFD of {pfd} is at least {low} and under {high}: {level}.",
                pfd=barrier.pfd,
                low=power(-level - 1),
                high=power(-level),
                level=nc(level),
            )
            if level
            else say("Its PFD of {pfd} is not under {high}: NC 0.", pfd=barrier.pfd, high=power(-1))
        )
        yield Limit(level, Reason(Rule.STATED_LEVEL, message, cite(barrier, "pfd")))
    if barrier.nc is not None:
        message = say("Its level is stated as {level}.", level=nc(barrier.nc))
        yield Limit(barrier.nc, Reason(Rule.STATED_LEVEL, message, cite(barrier, "nc")))
    if barrier.kind is Kind.PASSIVE and not barrier.origin("nc").why:
        message = say("A passive barrier is NC 2 at most, unless a higher level is stated with its reason.")
        yield Limit(PASSIVE_LEVEL, Reason(Rule.PASSIVE_LEVEL, message))


def _efficiency(barrier: Barrier, components: Mapping[str, Component]) -> tuple[Fraction | None, Reason | None]:
    owners: list[Barrier | Component] = [barrier, *(components[name] for name in barrier.equipment + barrier.operators)]
    lowest = min((owner.efficiency for owner in owners if owner.efficiency is not None), default=None)
    if lowest is None or lowest == 1:
        return lowest, None
    message = say(
        "Its efficiency is {share}, the lowest given. That leaves its level alone, and calls for a residual outcome.",
        share=Percent(lowest),
    )
    inputs = tuple(one for owner in owners for one in cite(owner, "efficiency"))
    return lowest, Reason(Rule.EFFICIENCY, message, inputs, anchor="efficiency")
