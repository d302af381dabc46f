"""The average PFD of each block in series, by the simplified formulas of IEC 61508-6, B.3.2.2."""

from collections.abc import Iterable
from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.messages import Message, formula, joined, say
from omega_site.core.trace import TraceStep
from omega_site.core.units import PerHour
from omega_site.method.barrier.block_votes import PFD_FORMULAS_RULE, BlockVote
from omega_site.method.barrier.failure_rates import Rates


@dataclass(frozen=True, slots=True)
class PfdTerm:
    """One term of a barrier's PFD: that of one block."""

    block: BlockVote
    pfd: Fraction
    reason: TraceStep


def pfd_term(block: BlockVote, interval: Fraction) -> PfdTerm:
    """The PFD of a block that is proof-tested every `interval` hours."""
    return _with_spare(block, interval) if block.redundant else _without_spare(block, interval)


def explain_down_time(symbol: str, rates: Rates, interval: Fraction, part: int) -> TraceStep:
    worked = formula(
        "{symbol} = λDU/λD × T1/{part} + MTTR = {share} × {interval} h / {part} + {repair} h = {result} h",
        symbol=symbol,
        part=part,
        share=rates.undetected / rates.total,
        interval=interval,
        repair=rates.repair,
        result=rates.down_time(interval / part),
    )
    return TraceStep(PFD_FORMULAS_RULE, say("Mean down time: {worked}.", worked=worked))


def _without_spare(block: BlockVote, interval: Fraction) -> PfdTerm:
    rates, times = block.rates, [block.needed] if block.needed > 1 else []
    pfd, down = block.needed * rates.alone(interval), formula("{hours} h", hours=rates.down_time(interval / 2))
    sides = (joined(" × ", (*times, "λD", "tCE")), joined(" × ", (*times, PerHour(rates.total), down)), pfd)
    steps = (*block.steps, explain_down_time("tCE", rates, interval, 2)) if pfd else block.steps
    return PfdTerm(block, pfd, TraceStep(PFD_FORMULAS_RULE, _as_vote(block, sides), because=steps))


def _with_spare(block: BlockVote, interval: Fraction) -> PfdTerm:
    rates, (beta, detected), steps = block.rates, block.betas, list(block.steps)
    channel_down_time, group_down_time = rates.down_time(interval / 2), rates.down_time(interval / 3)
    independent_pfd = block.pairs * block.independent_rate**2 * channel_down_time * group_down_time
    hidden = interval / 2 + rates.repair
    common_pfd = detected * rates.detected * rates.repair + beta * rates.undetected * hidden
    independent = formula(
        "{pairs} × ((1 − βD) λDD + (1 − β) λDU)² × tCE × tGE = {pairs} × ({own})² × {channel} h × {both} h = {pfd}",
        pairs=block.pairs,
        own=PerHour(block.independent_rate),
        channel=channel_down_time,
        both=group_down_time,
        pfd=independent_pfd,
    )
    common = formula(
        "βD λDD MTTR + β λDU (T1/2 + MTTR) = {detected} × {dd} × {repair} h + {beta} × {du} × {hidden} h = {pfd}",
        detected=detected,
        dd=PerHour(rates.detected),
        repair=rates.repair,
        beta=beta,
        du=PerHour(rates.undetected),
        hidden=hidden,
        pfd=common_pfd,
    )
    if rates.total:
        steps += [explain_down_time("tCE", rates, interval, 2), explain_down_time("tGE", rates, interval, 3)]
    steps += [
        TraceStep(PFD_FORMULAS_RULE, say("Independent failures: {worked}.", worked=independent)),
        TraceStep(PFD_FORMULAS_RULE, say("Common-cause failures: {worked}.", worked=common)),
    ]
    pfd = independent_pfd + common_pfd
    message = _as_vote(block, (joined(" + ", (independent_pfd, common_pfd)), pfd))
    return PfdTerm(block, pfd, TraceStep(PFD_FORMULAS_RULE, message, block.inputs, tuple(steps)))


def _as_vote(block: BlockVote, sides: Iterable[object]) -> Message:
    return say("{block}, as {vote}: PFD = {worked}.", block=block.name, vote=block.vote, worked=joined(" = ", sides))
