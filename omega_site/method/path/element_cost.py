"""What the loss of a shared component or operator costs: the lowest of its levels in the barriers that share it."""

from collections.abc import Sequence
from fractions import Fraction
from typing import NamedTuple

from omega_site.core.messages import say
from omega_site.core.rules import OMEGA_10, OMEGA_P, Rule, ruling, section
from omega_site.core.trace import TraceStep, nc
from omega_site.core.units import HOUR, Duration
from omega_site.method.barrier.failure_rates import rate_of, rate_reason, rates_of
from omega_site.method.barrier.stated_level import level_of_pfd
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.component import Component

OWN_PFD_RULE = Rule("shared-failure-data", section(OMEGA_P, "5.1"), section(OMEGA_10, "7.2"), ruling(14))


class ElementLevel(NamedTuple):
    """An element's level in one barrier. `component` is None for an operator."""

    level: int
    barrier: Barrier
    component: Component | None = None


class OwnPfd(NamedTuple):
    """The PFD of a component alone, at the longest test interval of the barriers that share it."""

    component: Component
    interval: Duration
    pfd: Fraction


class ElementCost(NamedTuple):
    """The cost of an element. `own_pfd` is there if the component's failure data set it."""

    level: int
    own_pfd: OwnPfd | None = None


def cost_of(levels: Sequence[ElementLevel]) -> ElementCost:
    lowest = min(rated.level for rated in levels)
    own = own_pfd(levels[0].component, [rated.barrier for rated in levels])
    return ElementCost(level_of_pfd(own.pfd), own) if own and level_of_pfd(own.pfd) < lowest else ElementCost(lowest)


def own_pfd(component: Component | None, sharing: Sequence[Barrier]) -> OwnPfd | None:
    """A component's own PFD, or None if it has no failure data or its barriers no test interval."""
    interval = max((barrier.test_interval for barrier in sharing if barrier.test_interval), default=None)
    if component is None or interval is None or not rate_of(component):
        return None
    return OwnPfd(component, interval, min(rates_of(component).alone(interval.seconds / HOUR), Fraction(1)))


def explain_own_pfd(own: OwnPfd) -> TraceStep:
    message = say(
        "Alone, with a test interval of {interval}, {component} has a PFD of {pfd}. So it is worth {level} at most.",
        interval=own.interval,
        component=own.component.id,
        pfd=own.pfd,
        level=nc(level_of_pfd(own.pfd)),
    )
    return TraceStep(OWN_PFD_RULE, message, because=(rate_reason(own.component),), loss=True)
