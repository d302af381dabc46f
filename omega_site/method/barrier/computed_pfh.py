"""At high demand, a barrier's frequency of dangerous failure (PFH), and the level that it allows."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.arithmetic import power, total
from omega_site.core.messages import formula, joined, say
from omega_site.core.rules import IEC_61508, OMEGA_10, Rule, ruling, section, table
from omega_site.core.trace import TraceStep, nc
from omega_site.core.units import HOUR, PerHour
from omega_site.method.barrier.architecture import ArchitectureLevel
from omega_site.method.barrier.block_votes import BlockVote, votes_of
from omega_site.method.barrier.component_level import ComponentLevel, with_failure_data
from omega_site.method.barrier.failure_rates import rate_reason
from omega_site.method.barrier.pfd_formulas import explain_down_time
from omega_site.method.barrier.stated_level import PFH_DECADES_UNDER_PFD, level_of_pfh
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Demand

PFH_RULE = Rule("pfh", section(IEC_61508, "B.3.3"), table(OMEGA_10, 4), ruling(21))


@dataclass(frozen=True, slots=True)
class ComputedPfh:
    """A barrier's dangerous failures an hour, from the components that have failure data, with its trace."""

    value: Fraction
    level: int
    limit: TraceStep
    reason: TraceStep


def computed_pfh(
    barrier: Barrier, levels: Mapping[str, ComponentLevel], architecture: ArchitectureLevel | None, demand: Demand
) -> ComputedPfh | None:
    rated = with_failure_data(levels)
    if demand is Demand.LOW or not rated or architecture is None:
        return None
    interval = barrier.test_interval.seconds / HOUR if barrier.test_interval else None
    terms = [term for vote in votes_of(barrier, architecture, levels).values() if (term := _term(vote, interval))[0]]
    if not terms:
        return None
    value = total([pfh for pfh, _ in terms])
    level = level_of_pfh(value)
    # With a test interval, the trace of the PFD already says where the rates come from.
    because = [*(() if interval else map(rate_reason, rated)), *(reason for _, reason in terms)]
    if len(terms) > 1:
        worked = joined(" = ", (joined(" + ", (PerHour(pfh) for pfh, _ in terms)), PerHour(value)))
        because.append(TraceStep(PFH_RULE, say("In series, the PFHs add up: {worked}.", worked=worked)))
    message = say(
        "At high demand, its failure data give a PFH of {pfh}, which is not under {bound}: {level} at most.",
        pfh=PerHour(value),
        bound=PerHour(power(-level - 1 - PFH_DECADES_UNDER_PFD)),
        level=nc(level),
    )
    reason = TraceStep(PFH_RULE, message, cite(barrier, "demand"), tuple(because), anchor="pfh")
    return ComputedPfh(value, level, TraceStep(PFH_RULE, message), reason)


def _term(block: BlockVote, interval: Fraction | None) -> tuple[Fraction, TraceStep]:
    """A failure that diagnostics detect is taken to put the plant in a safe state, as B.3.3 supposes."""
    rates, steps = block.rates, list(block.steps)
    if block.redundant and interval is None:
        message = say("With no test interval, a failed channel may stay so: its redundancy is not counted.")
        steps.append(TraceStep(PFH_RULE, message, loss=True))
    if block.redundant and interval and rates.total:
        beta, down = block.betas[0], rates.down_time(interval / 2)
        pfh = block.pairs * block.independent_rate * (1 - beta) * rates.undetected * down + beta * rates.undetected
        steps.append(explain_down_time("tCE", rates, interval, 2))
        vote, worked = (
            block.vote,
            formula(
                "{pairs} × ((1 − βD) λDD + (1 − β) λDU) × (1 − β) λDU × tCE + β λDU = "
                "{pairs} × {own} × {rest} × {du} × {down} h + {beta} × {du} = {pfh}",
                pairs=block.pairs,
                own=PerHour(block.independent_rate),
                rest=1 - beta,
                du=PerHour(rates.undetected),
                down=down,
                beta=beta,
                pfh=PerHour(pfh),
            ),
        )
    else:
        pfh, times = block.needed * rates.undetected, [block.needed] if block.needed > 1 else []
        vote = f"{block.needed}oo{block.needed}"
        worked = formula("{rate} = {pfh}", rate=joined(" × ", (*times, "λDU")), pfh=PerHour(pfh))
    message = say("{block}, as {vote}: PFH = {worked}.", block=block.name, vote=vote, worked=worked)
    return pfh, TraceStep(PFH_RULE, message, block.inputs, tuple(steps))
