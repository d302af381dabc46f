"""A whole study without some barriers, components or operators, as the commands give it."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace

from omega_site.analysis.loss import Losable, Loss, as_lost, loss_of
from omega_site.analysis.narration import loss_trace
from omega_site.analysis.rules import Analysis
from omega_site.analysis.standing import Standing
from omega_site.analysis.variation import Reevaluation
from omega_site.language.results_json import Json
from omega_site.method.advice.phenomena import on_matrix, on_phenomenon
from omega_site.records.findings import Finding, in_order
from omega_site.records.messages import all_of, say
from omega_site.records.trace import Reason
from omega_site.results.evaluation import Evaluation


@dataclass(frozen=True)
class Without:
    """`kept` has the records of which a level or a frequency was held at the study's own (ruling 13)."""

    before: Evaluation
    after: Evaluation
    loss: Loss
    kept: tuple[str, ...]

    def step(self) -> Reason:
        """The loss and all its effects, as the first step of any record's trace."""
        message = say("The study is evaluated again without {lost}.", lost=all_of(one.id for one in self.loss.lost))
        return Reason(Analysis.LOSS, message, because=loss_trace(self.loss, self.before))

    def json(self) -> Json:
        changes = {
            str(shift.phenomenon): {"before": _standing(shift.before), "after": _standing(shift.after)}
            for shift in self.loss.shifts
        }
        return {"lost": [str(one.id) for one in self.loss.lost], "changes": changes, "kept": list(self.kept)}


def without(evaluation: Evaluation, lost: Sequence[Losable]) -> Without:
    """Raises `TooEntangled`. The findings on phenomena follow the loss; the others are those of the records."""
    again = Reevaluation(evaluation)
    after = again.in_full(as_lost(lost, evaluation), no_gain=True)
    outdated = set(map(_identity, _on_phenomena(evaluation)))
    findings = [one for one in evaluation.findings if _identity(one) not in outdated]
    after = replace(after, findings=in_order([*findings, *_on_phenomena(after)]))

    loss = loss_of(lost, again)
    kept = {name for name, trace in after.traces.items() if any(step.rule is Analysis.NO_GAIN for step in trace)}
    for name, position in loss.variant.kept if loss.variant else ():
        if position is not None:
            kept.add(evaluation.scenarios[name].leaves[position].phenomenon)
    return Without(evaluation, after, loss, tuple(sorted(kept)))


def _on_phenomena(evaluation: Evaluation) -> Iterator[Finding]:
    study = evaluation.study.record
    for result in evaluation.phenomena.values():
        yield from on_phenomenon(result, study.method)
    yield from on_matrix(evaluation.phenomena.values(), study)


def _identity(finding: Finding) -> tuple[object, ...]:
    return finding.code, finding.place, finding.message


def _standing(standing: Standing) -> Json:
    acceptability = standing.acceptability and standing.acceptability.value
    return {"class": standing.x, "probability": standing.probability, "acceptability": acceptability}
