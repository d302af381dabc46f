"""When another label provably leaves every frequency as it is, so that no scenario need be evaluated again.

A passive barrier of NC 2 adds 2 to each path. So does an active one, if no other active barrier does its job. This
module only spares work: when it cannot tell, it answers no, and the scenarios are evaluated.
"""

from collections.abc import Sequence

from omega_site.method.barrier.computed_pfd import CALCULABLE
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.checks.independence import in_one_family, may_do_the_same_job
from omega_site.method.frequency.bow_tie import Placement
from omega_site.method.path.counting import available_time
from omega_site.method.path.step_credit import is_assumed_to_work
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Kind
from omega_site.records.models.domino_chains import DominoChains
from omega_site.records.models.scenario import Use


def earns_the_same(
    actual: BarrierResult, other: BarrierResult, placements: Sequence[Placement], chains: DominoChains
) -> bool:
    """Whether two results of one barrier, which differ in a label at most, are sure to give the same frequencies.

    Another kind is never sure to where a domino effect follows: the barrier may meet its new family further down.
    """
    if _what_paths_read(actual, placements) != _what_paths_read(other, placements):
        return False
    if other.record is actual.record:
        return True
    if actual.record.kind not in CALCULABLE or other.record.kind not in CALCULABLE:
        return False
    if any(placement.scenario.id in chains.out_of for placement in placements):
        return False
    for placement in placements:
        neighbours = _other_barriers(placement)
        if neighbours is None or not all(_adds_its_level(result.record, neighbours) for result in (actual, other)):
            return False
    return True


def _what_paths_read(result: BarrierResult, placements: Sequence[Placement]) -> object:
    """All that decides whether a barrier counts on a path and that a label can change, its record aside."""
    uses = [placement.use.use for placement in placements]
    by_use = [(available_time(use, result), is_assumed_to_work(use, result)) for use in uses]
    return result.nc, result.pfd, result.response.total, result.possible_operators, by_use


def _other_barriers(placement: Placement) -> list[Barrier] | None:
    """The scenario's other barriers, or None unless each stands in this step or is counted before it."""
    scenario, step = placement.scenario, placement.step
    if any(scenario.dominoes()):
        return None
    records = {use.barrier.record.id: use.barrier.record for use in step.uses}
    for family in (family for path_credit in step.credits.path_credits for family in path_credit.level.on_path):
        records |= {member.barrier.id: member.barrier for function in family.functions for member in function}
    if any(isinstance(part, Use) and part.barrier not in records for part in scenario.parts()):
        return None
    return [record for name, record in records.items() if name != placement.use.use.barrier]


def _adds_its_level(barrier: Barrier, others: Sequence[Barrier]) -> bool:
    """Whether a barrier adds just its own level to its family's, whatever is lost (ΩP 5.2 to 5.4)."""
    family = [other for other in others if in_one_family(barrier, other)]
    if barrier.kind is Kind.ACTIVE:
        return not any(may_do_the_same_job(barrier, other) for other in family)
    return barrier.kind is Kind.PASSIVE or not family
