"""Evaluate every study of a project."""

import datetime
from collections.abc import Mapping
from dataclasses import dataclass

from omega_site.core.findings import Finding, RecordsError, errors_in, in_order
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.study import evaluate
from omega_site.records.project import Project


@dataclass(frozen=True)
class ProjectResults:
    """The evaluation of each study of a project, with all the findings.

    A study with errors has no evaluation. The others do, so that one run reports all that it can. `as_of` is the day
    that was asked for, if any.
    """

    project: Project
    evaluations: Mapping[str, Evaluation]
    findings: tuple[Finding, ...]
    as_of: datetime.date | None = None

    def raise_errors(self) -> None:
        if errors_in(self.findings):
            raise RecordsError(self.findings)


def evaluate_project(project: Project, as_of: datetime.date | None = None) -> ProjectResults:
    evaluations, findings = {}, list(project.findings)
    for name, study in project.studies.items():
        try:
            evaluations[name] = evaluate(study, as_of)
        except RecordsError as failure:
            findings += failure.findings
        else:
            findings += evaluations[name].findings
    return ProjectResults(project, evaluations, in_order(findings), as_of)
