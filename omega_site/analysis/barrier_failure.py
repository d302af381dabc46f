"""A barrier that is supposed to fail. One of its components may be why, and other barriers may rely on it too."""

from collections.abc import Iterable, Iterator, Mapping
from typing import NamedTuple

from omega_site.analysis.on_demand import OnDemand
from omega_site.core.limits import TooMuchWork
from omega_site.core.messages import all_of, say
from omega_site.core.rules import Rule, ruling
from omega_site.core.trace import TraceStep
from omega_site.evaluation.lost_records import as_lost
from omega_site.evaluation.outcomes import NO_PATHS, Arrival, Reach
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.method.frequency.bow_tie import Leaf
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.path.weakest_cut import FailedBarrier, failed_barrier, may_share_its_cause
from omega_site.records.models.barrier import Barrier

FAILURE_RULE = Rule("failure-cause", ruling(23))


class FailedOutcome(NamedTuple):
    """The paths to one outcome that a barrier's failure changes, by their keys.

    `opened` has those that the study does not have, as they end there at a barrier that is assumed to work.
    """

    frequencies: Mapping[str, Frequency]
    opened: Mapping[str, Arrival]


# The outcomes that change, each by its scenario and its position among that one's leaves.
Failure = Mapping[tuple[str, int], FailedOutcome]


class BarrierFailures(OnDemand[Failure | None]):
    """What changes when each barrier fails, by its id. None stands for a failure that could not be worked out."""

    def __init__(self, reevaluation: Reevaluation) -> None:
        self.reevaluation = reevaluation
        super().__init__(self.reevaluation.evaluation.barriers, self._failure)

    def _failure(self, name: str) -> Failure | None:
        evaluation = self.reevaluation.evaluation
        failed = failed_barrier(evaluation.barriers[name])
        lost = as_lost([failed.record], evaluation)
        try:
            if any(may_share_its_cause(failed, other) for other in self._neighbours(name)):
                reaches = self.reevaluation.with_failure(failed, lost)
            else:
                reaches = self.reevaluation.vary(lost, no_gain=True).reaches
        except TooMuchWork:
            return None
        return {
            (scenario, position): _failed_outcome(reach, evaluation.scenarios[scenario].leaves[position])
            for scenario, outcomes in reaches.items()
            for position, reach in enumerate(outcomes)
            if reach.paths
        }

    def _neighbours(self, name: str) -> Iterator[Barrier]:
        """The other barriers that may stand on a path with one."""
        evaluation = self.reevaluation.evaluation
        scenarios: set[str] = {placement.scenario.id for placement in evaluation.placements[name]}
        if not scenarios.isdisjoint(chained := evaluation.study.chains.order):
            scenarios.update(chained)
        steps = (step for scenario in scenarios for step in evaluation.scenarios[scenario].steps)
        return (use.barrier.record for step in steps for use in step.uses if use.use.barrier != name)


def _failed_outcome(reach: Reach, leaf: Leaf) -> FailedOutcome:
    opened = {key: arrival for key, arrival in reach.paths.items() if key not in leaf.flow.keys}
    return FailedOutcome({key: arrival.frequency for key, arrival in reach.paths.items()}, opened or NO_PATHS)


def explain_failure(failed: FailedBarrier, others: Iterable[Barrier]) -> Iterator[TraceStep]:
    if sharing := [other.id for other in others if other is not failed.record and may_share_its_cause(failed, other)]:
        message = say(
            "What defeats {barrier} may defeat {others} too. Each element that does so alone joins the weakest cut, "
            "at its level less {level}.",
            barrier=failed.record.id,
            others=all_of(sharing),
            level=failed.nc,
        )
        yield TraceStep(FAILURE_RULE, message, loss=True)
