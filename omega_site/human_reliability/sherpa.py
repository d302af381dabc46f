"""SHERPA: each step's credible errors, by likelihood and criticality."""

from dataclasses import dataclass

from omega_site.core.messages import joined, say
from omega_site.core.rules import Rule
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.sherpa import Grade, Sherpa, SherpaError, SherpaStep
from omega_site.records.parsing.fillers import is_filler

SHERPA_RULE = Rule("sherpa", review_annex(10))


@dataclass(frozen=True)
class SherpaResult(MethodResult):
    """The result of SHERPA: each credible error, with its step."""

    errors: tuple[tuple[SherpaStep, SherpaError], ...]

    def cell(self, likelihood: Grade, criticality: Grade) -> list[tuple[SherpaStep, SherpaError]]:
        return [
            (step, error)
            for step, error in self.errors
            if (error.likelihood, error.criticality) == (likelihood, criticality)
        ]


def analyse(sherpa: Sherpa, worksheet: Worksheet) -> SherpaResult:
    errors = tuple((step, error) for step in worksheet.in_order(sherpa.steps) for error in step.errors)
    critical = [error for _, error in errors if error.criticality is Grade.HIGH]
    for step, error in errors:
        message = say(
            "{step}, error {mode}: {consequence}",
            step=worksheet.step(step),
            mode=error.mode.value,
            consequence=error.consequence,
        )
        inputs = cite(error, "mode", "recovery", "likelihood", "criticality", "remedy")
        worksheet.add_step(message, inputs)
        if error.criticality is Grade.HIGH and is_filler(error.remedy):
            message = say(
                "The highly critical error {name} has no remedy.", name=joined(" ", (step.step, error.mode.value))
            )
            worksheet.warning("no-remedy", error.place, message, say("Add “remedy:”."))
    message = say(
        "credible errors: {errors}. Highly critical: {critical}, of which with no recovery: {lost}.",
        errors=len(errors),
        critical=len(critical),
        lost=sum(not _is_recovered(error) for error in critical),
    )
    return SherpaResult(None, worksheet.conclude(message), errors)


def _is_recovered(error: SherpaError) -> bool:
    return error.recovery if isinstance(error.recovery, bool) else not is_filler(error.recovery)
