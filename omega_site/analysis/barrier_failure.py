"""A barrier that is supposed to fail. One of its components may be why, and other barriers may rely on it too."""

from collections.abc import Iterable, Iterator

from omega_site.analysis.on_demand import OnDemand
from omega_site.core.messages import all_of, say
from omega_site.core.rules import Rule, ruling
from omega_site.core.trace import TraceStep
from omega_site.evaluation.analysis_limit import TooLarge
from omega_site.evaluation.lost_records import as_lost
from omega_site.evaluation.reevaluation import Reaches, Reevaluation
from omega_site.method.path.cut_search import TooEntangled
from omega_site.method.path.weakest_cut import FailedBarrier, failed_barrier, may_share_its_cause
from omega_site.records.models.barrier import Barrier

FAILURE_RULE = Rule("failure-cause", ruling(23))


class BarrierFailures(OnDemand[Reaches | None]):
    """The outcomes when each barrier fails, by its id. None stands for a failure that could not be worked out."""

    def __init__(self, reevaluation: Reevaluation) -> None:
        self.reevaluation = reevaluation
        super().__init__(self.reevaluation.evaluation.barriers, self._failure)

    def _failure(self, name: str) -> Reaches | None:
        evaluation = self.reevaluation.evaluation
        failed = failed_barrier(evaluation.barriers[name])
        lost = as_lost([failed.record], evaluation)
        try:
            if any(may_share_its_cause(failed, other) for other in self._neighbours(name)):
                return self.reevaluation.with_failure(failed, lost).reaches
            return self.reevaluation.vary(lost, no_gain=True).reaches
        except (TooEntangled, TooLarge):
            return None

    def _neighbours(self, name: str) -> Iterator[Barrier]:
        """The other barriers that may stand on a path with one."""
        evaluation = self.reevaluation.evaluation
        scenarios: set[str] = {placement.scenario.id for placement in evaluation.placements[name]}
        if not scenarios.isdisjoint(chained := evaluation.study.chains.order):
            scenarios.update(chained)
        steps = (step for scenario in scenarios for step in evaluation.scenarios[scenario].steps)
        return (use.barrier.record for step in steps for use in step.uses if use.use.barrier != name)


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
