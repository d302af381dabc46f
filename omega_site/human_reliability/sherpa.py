"""SHERPA: each step's credible errors, by likelihood and criticality."""

from dataclasses import dataclass

from omega_site.core.findings import warning
from omega_site.core.messages import joined, say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.sherpa import Grade, Sherpa, SherpaError, SherpaStep

SHERPA_RULE = Rule("sherpa", review_annex(10))


@dataclass(frozen=True)
class SherpaResult(MethodResult):
    errors: tuple[tuple[SherpaStep, SherpaError], ...]

    def cell(self, likelihood: Grade, criticality: Grade) -> list[tuple[SherpaStep, SherpaError]]:
        return [
            (step, one) for step, one in self.errors if (one.likelihood, one.criticality) == (likelihood, criticality)
        ]


def analyse(sherpa: Sherpa, work: Worksheet) -> SherpaResult:
    errors = tuple((step, one) for step in work.in_order(sherpa.steps) for one in step.errors)
    critical = [one for _, one in errors if one.criticality is Grade.HIGH]
    for step, one in errors:
        message = say(
            "{step}, error {mode}: {consequence}",
            step=work.step(step),
            mode=one.mode.value,
            consequence=one.consequence,
        )
        inputs = cite(one, "mode", "recovery", "likelihood", "criticality", "remedy")
        work.because.append(TraceStep(work.rule, message, inputs))
        if one.criticality is Grade.HIGH and not one.remedy:
            message = say(
                "The highly critical error {name} has no remedy.", name=joined(" ", (step.step, one.mode.value))
            )
            work.findings.append(warning("no-remedy", one.place, message, say("Add “remedy:”."), work.task.id))
    message = say(
        "credible errors: {errors}. Highly critical: {critical}, of which with no recovery: {lost}.",
        errors=len(errors),
        critical=len(critical),
        lost=sum(not one.recovery for one in critical),
    )
    return SherpaResult(None, work.conclude(message), errors)
