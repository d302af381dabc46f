"""A whole study without some barriers, components or operators, as the commands give it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from omega_site.analysis.change_trace import loss_trace
from omega_site.analysis.loss import LOSS_RULE, Loss, loss_of
from omega_site.core.findings import Finding
from omega_site.core.messages import all_of, say
from omega_site.core.trace import TraceStep
from omega_site.evaluation.acceptances import with_acceptances
from omega_site.evaluation.in_service import state_of
from omega_site.evaluation.lost_records import Losable, as_lost
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.evaluation.results import Evaluation
from omega_site.method.checks.phenomena import on_matrix, on_phenomenon


@dataclass(frozen=True)
class Without:
    """A study before and after a loss.

    `kept` has the records of which a level or a frequency was held at the study's own (ruling 13).
    """

    before: Evaluation
    after: Evaluation
    loss: Loss
    kept: tuple[str, ...]

    def step(self) -> TraceStep:
        """The loss and all its effects, as the first step of any record's trace."""
        message = say(
            "The study is evaluated again without {lost}.", lost=all_of(record.id for record in self.loss.lost)
        )
        return TraceStep(LOSS_RULE, message, because=loss_trace(self.loss, self.before))


def without(evaluation: Evaluation, lost: Sequence[Losable]) -> Without:
    """Evaluate a whole study again without the `lost` records.

    Raises `TooEntangled`. The state and the findings on phenomena follow the loss; the others are those of the records.
    """
    reevaluation = Reevaluation(evaluation)
    after, kept = reevaluation.in_full(as_lost(lost, evaluation), no_gain=True)
    outdated = set(map(_identity, _findings_on_phenomena(evaluation)))
    findings = [finding for finding in evaluation.findings if _identity(finding) not in outdated]
    state = state_of(evaluation, evaluation.state.date, supposed_lost=[record.id for record in lost])
    after = replace(
        after, findings=with_acceptances([*findings, *_findings_on_phenomena(after)], after.study), _state=state
    )

    loss = loss_of(lost, reevaluation)
    for name, position in loss.variant.kept if loss.variant else ():
        if position is not None:
            kept.add(evaluation.scenarios[name].leaves[position].phenomenon)
    return Without(evaluation, after, loss, tuple(sorted(kept)))


def _findings_on_phenomena(evaluation: Evaluation) -> Iterator[Finding]:
    study = evaluation.study.record
    for result in evaluation.phenomena.values():
        yield from on_phenomenon(result, study.method)
    yield from on_matrix(evaluation.phenomena.values(), study)


def _identity(finding: Finding) -> tuple[object, ...]:
    return finding.code, finding.place, finding.message
