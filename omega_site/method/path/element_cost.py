"""What the loss of a shared component or operator costs: the lowest of its levels in the barriers that share it."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from typing import NamedTuple

from omega_site.core.messages import Message, say
from omega_site.core.rules import OMEGA_10, OMEGA_P, Rule, ruling, section
from omega_site.core.trace import TraceStep, nc
from omega_site.core.units import HOUR, Duration, PerHour
from omega_site.method.barrier.demand import demand_mode
from omega_site.method.barrier.failure_rates import rate_of, rate_reason, rates_of
from omega_site.method.barrier.stated_level import level_of_pfd, level_of_pfh
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Demand
from omega_site.records.models.component import Component

OWN_PFD_RULE = Rule("shared-failure-data", section(OMEGA_P, "5.1"), section(OMEGA_10, "7.2"), ruling(14))


class ElementLevel(NamedTuple):
    """An element's level in one barrier. `component` is None for an operator."""

    level: int
    barrier: Barrier
    component: Component | None = None


class ElementCost(NamedTuple):
    """The cost of an element. `by_failure_data` is there if the component's failure data set it."""

    level: int
    by_failure_data: TraceStep | None = None


def cost_of(levels: Sequence[ElementLevel]) -> ElementCost:
    costs, component = [ElementCost(min(rated.level for rated in levels))], levels[0].component
    if component and rate_of(component):
        costs += _limits_from_failure_data(component, [rated.barrier for rated in levels])
    return min(costs, key=lambda cost: cost.level)


def own_pfd(component: Component, interval: Duration) -> Fraction:
    return min(rates_of(component).alone(interval.seconds / HOUR), Fraction(1))


def _limits_from_failure_data(component: Component, sharing: Sequence[Barrier]) -> Iterator[ElementCost]:
    def limit(level: int, message: Message) -> ElementCost:
        return ElementCost(level, TraceStep(OWN_PFD_RULE, message, because=(rate_reason(component),), loss=True))

    if interval := max((barrier.test_interval for barrier in sharing if barrier.test_interval), default=None):
        level = level_of_pfd(pfd := own_pfd(component, interval))
        message = say(
            "Alone, with a test interval of {interval}, {component} has a PFD of {pfd}. "
            "So it is worth {level} at most.",
            interval=interval,
            component=component.id,
            pfd=pfd,
            level=nc(level),
        )
        yield limit(level, message)
    pfh = rates_of(component).undetected
    if pfh and any(demand_mode(barrier).mode is Demand.HIGH for barrier in sharing):
        message = say(
            "Alone, at high demand, {component} has a PFH of {pfh}. So it is worth {level} at most.",
            component=component.id,
            pfh=PerHour(pfh),
            level=nc(level_of_pfh(pfh)),
        )
        yield limit(level_of_pfh(pfh), message)
