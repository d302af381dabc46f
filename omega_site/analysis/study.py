"""Every analysis of a study, as data."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from functools import partial

from omega_site.analysis.best_barrier_failure import BestBarrierFailure, best_barrier_failure
from omega_site.analysis.certainty import Certainty
from omega_site.analysis.long_analyses import LongAnalyses, Question, workers_for
from omega_site.analysis.loss import Loss, LossSummary
from omega_site.analysis.next_losses import NextLosses
from omega_site.analysis.on_demand import OnDemand
from omega_site.analysis.probability_filter import ProbabilityFilter, probability_filter
from omega_site.analysis.remedies import Remedies, RemedyFinder
from omega_site.core.workers import Workers
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.study import evaluate_records
from omega_site.records.logs.study_logs import StudyLogs
from omega_site.records.study import Study


@dataclass(frozen=True)
class Analyses:
    """The answers to the questions that follow an evaluation.

    `losses` goes by barrier, component and operator, as do `loss_summaries` and `next_losses`, which starts from the
    plant's state. The others go by phenomenon. One has no `remedies` unless it needs some, and no `certainties` unless
    a path reaches it. Only one of class E has `pprt_filters`.
    """

    losses: Mapping[str, Loss]
    best_barrier_failures: Mapping[str, BestBarrierFailure]
    remedies: Mapping[str, Remedies | None]
    certainties: Mapping[str, Certainty | None]
    pprt_filters: Mapping[str, ProbabilityFilter | None]
    next_losses: Mapping[str, LossSummary]
    loss_summaries: Mapping[str, LossSummary]

    def forget(self, phenomenon: str) -> None:
        """Free what was worked out on demand for a phenomenon. If it is read again, it is worked out again."""
        for analysis in (self.best_barrier_failures, self.remedies, self.pprt_filters):
            if isinstance(analysis, OnDemand):
                analysis.known.pop(phenomenon, None)


def analyse(evaluation: Evaluation) -> Analyses:
    """Every analysis of an evaluated study. The other cores share those of a large one."""
    with Workers(workers_for([evaluation.study]), __name__) as workers:
        workers.prepare(partial(_answering, replace(evaluation.study, logs=StudyLogs(), findings=(), pages={})))
        long_analyses = LongAnalyses(evaluation)
        shared = workers.share(list(long_analyses.batches()))
        for batch, answers in shared.through(len(shared.jobs)):
            long_analyses.take_in(batch, answers)
    pending = analyses_from(long_analyses)
    return Analyses(
        dict(pending.losses),
        dict(pending.best_barrier_failures),
        dict(pending.remedies),
        dict(pending.certainties),
        dict(pending.pprt_filters),
        dict(pending.next_losses),
        dict(pending.loss_summaries),
    )


def _answering(study: Study, _: None) -> Callable[[Sequence[Question]], bytes]:
    return LongAnalyses(evaluate_records(study)).handed_over


def analyse_on_demand(evaluation: Evaluation) -> Analyses:
    """The same analyses, each worked out when it is first read. A document needs only a few."""
    return analyses_from(LongAnalyses(evaluation))


def analyses_from(long_analyses: LongAnalyses) -> Analyses:
    evaluation, losses = long_analyses.evaluation, long_analyses.losses
    phenomena = evaluation.phenomena
    best_failures = OnDemand(phenomena, lambda name: best_barrier_failure(name, long_analyses.failures))
    return Analyses(
        losses if long_analyses.shows_losses else {},
        best_failures,
        OnDemand(phenomena, RemedyFinder(long_analyses.reevaluation).remedies),
        long_analyses.certainties,
        OnDemand(phenomena, lambda name: probability_filter(name, best_failures, evaluation)),
        NextLosses(evaluation.state, losses, long_analyses.summaries) if long_analyses.shows_losses else {},
        long_analyses.summaries if long_analyses.shows_losses else {},
    )
