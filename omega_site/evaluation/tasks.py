"""Evaluate a study's tasks, which come before everything that draws on them."""

from omega_site.core.findings import Finding, RecordsError, in_order
from omega_site.human_reliability.task import TaskResult, evaluate_task
from omega_site.method.frequency.task_frequency import task_uses, unusable
from omega_site.records.study import Study


def evaluate_tasks(study: Study) -> dict[str, TaskResult]:
    """Evaluate each task of a study.

    Raises `RecordsError` if a task cannot be evaluated, or lacks a probability that another record asks of it.
    """
    tasks: dict[str, TaskResult] = {}
    errors: list[Finding] = []
    for name, task in study.tasks.items():
        try:
            tasks[name] = evaluate_task(task)
        except RecordsError as failure:
            errors += failure.findings
    probabilities = {name: result.probabilities for name, result in tasks.items()}
    errors += (finding for use in task_uses(study) if use.task in tasks for finding in unusable(use, probabilities))
    if errors:
        raise RecordsError(in_order([*errors, *study.findings]))
    return tasks
