"""Run every analysis of a task."""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from omega_site.core.findings import Finding, RecordsError, note
from omega_site.core.messages import all_of, say
from omega_site.core.rules import Rule
from omega_site.core.trace import Trace
from omega_site.human_reliability import (
    acih,
    atheana,
    cream,
    fram,
    hcr,
    heart,
    mermos,
    sherpa,
    slim,
    teseo,
    therp,
    tripod,
)
from omega_site.human_reliability.worksheet import MethodResult, Worksheet
from omega_site.records.errors.fields import GIVE_A_REASON
from omega_site.records.models.choices import Method
from omega_site.records.models.tasks.task import Task
from omega_site.records.parsing.fillers import is_filler

_METHODS: dict[Method, tuple[Rule, Callable[[Any, Worksheet], MethodResult]]] = {
    Method.THERP: (therp.THERP_RULE, therp.analyse),
    Method.TESEO: (teseo.TESEO_RULE, teseo.analyse),
    Method.SLIM: (slim.SLIM_RULE, slim.analyse),
    Method.HCR: (hcr.HCR_RULE, hcr.analyse),
    Method.HEART: (heart.HEART_RULE, heart.analyse),
    Method.ATHEANA: (atheana.ATHEANA_RULE, atheana.analyse),
    Method.CREAM: (cream.CREAM_RULE, cream.analyse),
    Method.MERMOS: (mermos.MERMOS_RULE, mermos.analyse),
    Method.SHERPA: (sherpa.SHERPA_RULE, sherpa.analyse),
    Method.TRIPOD: (tripod.TRIPOD_RULE, tripod.analyse),
    Method.ACIH: (acih.ACIH_RULE, acih.analyse),
    Method.FRAM: (fram.FRAM_RULE, fram.analyse),
}
# MERMOS's least residual: what is left when every known way to fail is ruled out.
LEAST_CREDIBLE = mermos.BASE_RESIDUAL


@dataclass(frozen=True)
class TaskResult:
    """A task's result by each method that analyses it, with the findings."""

    record: Task
    analyses: Mapping[Method, MethodResult]
    findings: tuple[Finding, ...]

    @property
    def probabilities(self) -> dict[Method, Fraction]:
        return {
            method: result.probability for method, result in self.analyses.items() if result.probability is not None
        }

    @property
    def worst(self) -> Method | None:
        probabilities = self.probabilities
        return max(probabilities, key=probabilities.__getitem__, default=None)

    @property
    def trace(self) -> Trace:
        return tuple(result.reason for result in self.analyses.values())


def evaluate_task(task: Task) -> TaskResult:
    """Run every analysis of a task. Raises `RecordsError` for inputs that fall outside a method's tables."""
    analyses, findings, errors = {}, list(_missing_answers(task)), list[Finding]()
    for method, analysis in task.analyses.items():
        rule, analyse = _METHODS[method]
        worksheet = Worksheet(task, method, rule)
        try:
            analyses[method] = result = analyse(analysis, worksheet)
        except RecordsError as failure:
            errors += failure.findings
            continue
        if result.probability is not None and result.probability < LEAST_CREDIBLE:
            message = say(
                "{method} gives {task} a probability of {result}, too low to believe of a human task.",
                method=method,
                task=task.id,
                result=result.probability,
            )
            hint = say("Look for the failures that the analysis leaves out.")
            worksheet.warning("probability-too-low", worksheet.place, message, hint)
        findings += worksheet.findings
    if errors:
        raise RecordsError(errors)
    return TaskResult(task, analyses, tuple(findings))


def _missing_answers(task: Task) -> Iterator[Finding]:
    if not task.analyses:
        hint = say("Add a key such as “heart”, “therp” or “sherpa”.")
        yield note("not-assessed", task.place, say("No method analyses {task}.", task=task.id), hint, task.id)
    unjustified = [
        method
        for method, analysis in task.analyses.items()
        if all(is_filler(origin.why) for part in analysis.parts() for origin in part.origins.values())
    ]
    if unjustified:
        message = say("{record} gives no reason for {keys}.", record=task.id, keys=all_of(unjustified))
        yield note("unjustified", task.origin(unjustified[0].value).place, message, GIVE_A_REASON, task.id)
