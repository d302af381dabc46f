"""A barrier's PFD from the failure data of its components, and the level that it allows (Ω10 7.2)."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.arithmetic import power, total
from omega_site.core.messages import Message, all_of, joined, say
from omega_site.core.rules import OMEGA_10, Rule, section, table
from omega_site.core.trace import TraceStep, nc
from omega_site.core.units import HOUR
from omega_site.method.barrier.architecture import ArchitectureLevel
from omega_site.method.barrier.block_votes import PFD_BOUND_RULE, PFD_FORMULAS_RULE, in_several, votes_of
from omega_site.method.barrier.component_level import ComponentLevel, with_failure_data
from omega_site.method.barrier.failure_rates import rate_reason
from omega_site.method.barrier.pfd_formulas import PfdTerm, pfd_term
from omega_site.method.barrier.stated_level import level_of_pfd
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Demand, Kind

COMPUTED_PFD_RULE = Rule("computed-pfd", table(OMEGA_10, 4), section(OMEGA_10, "7.2"))

# A PFD on any other kind can only lower its level (ruling 12).
CALCULABLE = (Kind.PASSIVE, Kind.ACTIVE, Kind.INSTRUMENTED)


@dataclass(frozen=True, slots=True)
class ComputedPfd:
    """A barrier's PFD as computed from failure data, with its trace.

    `value` is a partial sum unless it is `complete`. `gap` says what is left out, and `use` what it is used for.
    """

    value: Fraction
    terms: tuple[PfdTerm, ...]
    gap: Message | None
    use: Message
    limit: TraceStep
    reason: TraceStep

    @property
    def level(self) -> int:
        return level_of_pfd(self.value)

    @property
    def complete(self) -> bool:
        return self.gap is None


def computed_pfd(
    barrier: Barrier, levels: Mapping[str, ComponentLevel], architecture: ArchitectureLevel | None, demand: Demand
) -> ComputedPfd | None:
    rated = with_failure_data(levels)
    if not rated or architecture is None or barrier.test_interval is None:
        return None
    series, interval = votes_of(barrier, architecture, levels), barrier.test_interval.seconds / HOUR
    terms = tuple(term for vote in series.values() if (term := pfd_term(vote, interval)).pfd)
    if not terms:
        return None
    summed = total([term.pfd for term in terms])
    value, gap = min(summed, Fraction(1)), _missing_data(barrier, levels)

    because = [*map(rate_reason, rated), *(term.reason for term in terms)]
    if repeated := in_several(series):
        message = say("Several blocks rely on {components}. Each counts it in full.", components=all_of(repeated))
        because.append(TraceStep(PFD_BOUND_RULE, message))
    if len(terms) > 1:
        worked = joined(" = ", (joined(" + ", (term.pfd for term in terms)), summed))
        because.append(TraceStep(PFD_FORMULAS_RULE, say("In series, the PFDs add up: {worked}.", worked=worked)))
    use, limit = _explain_use(barrier, value, gap is None, demand), _explain_limit(value, gap is None)
    because += [TraceStep(COMPUTED_PFD_RULE, message) for message in (gap, use) if message]
    reason = TraceStep(COMPUTED_PFD_RULE, limit, cite(barrier, "test_interval"), tuple(because), anchor="pfd")
    return ComputedPfd(value, terms, gap, use, TraceStep(COMPUTED_PFD_RULE, limit), reason)


def pfd_in_frequencies(barrier: Barrier, computed: ComputedPfd | None, demand: Demand) -> Fraction | None:
    """The worse of the stated PFD and a usable computed one. None if failure data refute the stated one."""
    if computed is None:
        return barrier.pfd
    if computed.complete and demand is Demand.LOW:
        return max(computed.value, barrier.pfd or computed.value)
    return barrier.pfd if barrier.pfd is not None and barrier.pfd >= computed.value else None


def _missing_data(barrier: Barrier, levels: Mapping[str, ComponentLevel]) -> Message | None:
    if unrated := [name for name, level in levels.items() if not level.component.has_failure_data]:
        return say("No failure rate is given for {components}.", components=all_of(unrated))
    if not barrier.architecture:
        return say("It has no architecture: only what it depends on is counted.")
    return None


def _explain_use(barrier: Barrier, value: Fraction, complete: bool, demand: Demand) -> Message:
    if not complete:
        return say("A partial sum can lower the level, and is never used as the barrier's PFD.")
    if demand is not Demand.LOW:
        return say("The formulas are for low demand, so this PFD can only lower the level.")
    if barrier.kind not in CALCULABLE:
        return say("For this kind of barrier, a PFD can only lower the level.")
    if barrier.human:
        return say("For a barrier with a human part, a PFD can only lower the level.")
    if barrier.pfd is not None and barrier.pfd > value:
        return say("The stated PFD of {pfd} is worse, so frequencies use that one.", pfd=barrier.pfd)
    return say("Frequencies use this PFD, held within the barrier's level.")


def _explain_limit(value: Fraction, complete: bool) -> Message:
    level = level_of_pfd(value)
    subject = (
        say("From failure data, its PFD is {pfd}", pfd=value)
        if complete
        else say("The components that have failure data add up to a PFD of {pfd}", pfd=value)
    )
    if not level:
        return say("{subject}, which is not under {high}: NC 0.", subject=subject, high=power(-1))
    return say(
        "{subject}, which is at least {low} and under {high}: {level}.",
        subject=subject,
        low=power(-level - 1),
        high=power(-level),
        level=nc(level),
    )
