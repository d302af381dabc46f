"""A barrier's efficiency: the lowest of its own and its components'."""

from collections.abc import Mapping
from fractions import Fraction

from omega_site.core.messages import say
from omega_site.core.rules import OMEGA_10, Rule, section, table
from omega_site.core.trace import TraceStep
from omega_site.core.units import Percent
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.component import Component

EFFICIENCY_RULE = Rule("efficiency", section(OMEGA_10, "4.3"), table(OMEGA_10, 10))


def efficiency_of(barrier: Barrier, components: Mapping[str, Component]) -> tuple[Fraction | None, TraceStep | None]:
    owners: list[Barrier | Component] = [barrier, *(components[name] for name in barrier.equipment + barrier.operators)]
    lowest = min((owner.efficiency for owner in owners if owner.efficiency is not None), default=None)
    if lowest is None or lowest == 1:
        return lowest, None
    message = say(
        "Its efficiency is {share}, the lowest given. That leaves its level alone, and calls for a residual outcome.",
        share=Percent(lowest),
    )
    inputs = tuple(cited for owner in owners for cited in cite(owner, "efficiency"))
    return lowest, TraceStep(EFFICIENCY_RULE, message, inputs, anchor="efficiency")
