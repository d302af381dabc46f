"""A level or a PFD that a barrier brings from elsewhere, and the level that any PFD or PFH stands for."""

from collections.abc import Iterator
from fractions import Fraction

from omega_site.core.arithmetic import class_of, power
from omega_site.core.messages import say
from omega_site.core.rules import OMEGA_10, Rule, section, table
from omega_site.core.trace import TraceStep, nc
from omega_site.method.barrier.limit import Limit
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite

STATED_LEVEL_RULE = Rule("stated-level", table(OMEGA_10, 4), section(OMEGA_10, "7.2"))

# In Ω10's table 4, the bounds of a PFH stand four decades under those of a PFD.
PFH_DECADES_UNDER_PFD = 4


def level_of_pfd(pfd: Fraction) -> int:
    """The n for which 10^-(n+1) ≤ PFD < 10^-n (Ω10 table 4). So 0.01 is NC 1, and 0.1 is NC 0."""
    return max(0, class_of(pfd))


def level_of_pfh(pfh: Fraction) -> int:
    return level_of_pfd(pfh * power(PFH_DECADES_UNDER_PFD))


def stated_limits(barrier: Barrier) -> Iterator[Limit]:
    if barrier.pfd is not None:
        level = level_of_pfd(barrier.pfd)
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
        yield Limit(level, TraceStep(STATED_LEVEL_RULE, message, cite(barrier, "pfd")))
    if barrier.nc is not None:
        message = say("Its level is stated as {level}.", level=nc(barrier.nc))
        yield Limit(barrier.nc, TraceStep(STATED_LEVEL_RULE, message, cite(barrier, "nc")))
