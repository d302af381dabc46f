"""Findings on a PFD computed from failure data, and on what operating experience supports."""

from collections.abc import Iterator

from omega_site.core.findings import Finding, note, warning
from omega_site.core.messages import Message, Precise, all_of, say
from omega_site.core.trace import nc
from omega_site.core.units import HOUR, PerHour
from omega_site.method.barrier.component_level import ComponentLevel, reads_a_table, with_failure_data
from omega_site.method.barrier.computed_pfd import ComputedPfd
from omega_site.method.barrier.failure_rates import split, upper_bound
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.stated_level import level_of_pfd
from omega_site.method.checks import hints
from omega_site.records.models.barrier import Barrier


def on_failure_data(result: BarrierResult) -> Iterator[Finding]:
    barrier, name = result.record, result.record.id
    rated = with_failure_data(result.components)
    if rated and barrier.test_interval is None:
        message = say(
            "{barrier} has no test interval, so the failure data of {components} cannot be checked against its level.",
            barrier=name,
            components=all_of(component.id for component in rated),
        )
        yield warning("pfd-not-computed", barrier.place, message, hints.ADD_TEST_INTERVAL, name)
    if result.computed:
        yield from _on_pfd(result, result.computed)
    if result.pfh and result.limit is result.pfh.limit:
        hint = say("Add a channel or diagnostics to the block that weighs most. A shorter test interval does little.")
        yield warning("pfd-lowers-level", barrier.origin("demand").place, _lowered(result), hint, name)
    for component in rated:
        yield from _on_experience(result.components[component.id], barrier)
        if component.diagnostics and (component.diagnostics is True or component.repair_time is None):
            message = say("The diagnostics of {component} earn nothing in a PFD.", component=component.id)
            hint = say("Give “diagnostics” as a coverage, such as 90 %, and add “repair_time:”.")
            yield note("diagnostics-not-counted", component.origin("diagnostics").place, message, hint, component.id)


def _lowered(result: BarrierResult) -> Message:
    return say(
        "Failure data lower {barrier} to {level}. {why}",
        barrier=result.record.id,
        level=nc(result.nc),
        why=result.limit.message,
    )


def _on_pfd(result: BarrierResult, computed: ComputedPfd) -> Iterator[Finding]:
    barrier, name = result.record, result.record.id
    place, lowers = barrier.origin("architecture").place, result.limited_by_failure_data
    for term in computed.terms:
        if term.block.lacks_beta:
            message = say(
                "In the PFD of {barrier}, {block} gains nothing from redundancy: it gives no β.",
                barrier=name,
                block=term.block.name,
            )
            hint = say("Add “beta:” to the block: the share of failures that strike all its channels at once.")
            yield warning("beta-not-given", term.block.lacks_beta.place, message, hint, name)
    if lowers:
        hint = say("Test it more often, or improve the block that weighs most.")
        yield warning("pfd-lowers-level", barrier.origin("test_interval").place, _lowered(result), hint, name)
    if computed.gap:
        message = say("The PFD of {barrier} is only a partial sum. {gap}", barrier=name, gap=computed.gap)
        yield (warning if lowers else note)("pfd-partial", place, message, computed.use, name)
    if barrier.pfd is not None and barrier.pfd < computed.value:
        message = say(
            "{barrier} states a PFD of {stated}, and its failure data give {pfd}.",
            barrier=name,
            stated=Precise(barrier.pfd),
            pfd=computed.value,
        )
        hint = say("Frequencies do not use the stated one.")
        yield warning("stated-above-computed", barrier.origin("pfd").place, message, hint, name)


def _on_experience(level: ComponentLevel, barrier: Barrier) -> Iterator[Finding]:
    """Ω10 4.5.4.1, note 9: the component on its own, at its upper bound, must meet table 4."""
    component, interval = level.component, barrier.test_interval
    if not (component.experience and component.proven_in_use and reads_a_table(component) and interval):
        return
    rate = upper_bound(component.experience)
    pfd = split(rate, component).alone(interval.seconds / HOUR)
    if level_of_pfd(pfd) < level.level:
        message = say(
            "The experience of {component} does not support “proven in use” in {barrier}. Its upper bound of {rate}, "
            "with a test interval of {interval}, gives a PFD of {pfd}: {supported}, where it is rated {level}.",
            component=component.id,
            barrier=barrier.id,
            rate=PerHour(rate),
            interval=interval,
            pfd=min(pfd, 1),
            supported=nc(level_of_pfd(pfd)),
            level=nc(level.level),
        )
        hint = say("Gather the history of more units, test more often, or answer no.")
        place = component.origin("experience").place
        yield warning("proven-not-supported", place, message, hint, component.id, barrier.id)
