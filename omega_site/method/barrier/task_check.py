"""A human barrier checked against the analysis of its task."""

from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.messages import StepLink, say
from omega_site.core.rules import OMEGA_10, OWN_RULE, Rule, table
from omega_site.core.trace import TraceStep, nc
from omega_site.method.barrier.human_level import HIGHEST_HUMAN_LEVEL
from omega_site.method.barrier.stated_level import level_of_pfd
from omega_site.method.frequency.task_frequency import Probabilities
from omega_site.records.models.barrier import Human
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Method

TASK_CHECK_RULE = Rule("task-check", table(OMEGA_10, 4), OWN_RULE)


@dataclass(frozen=True, slots=True)
class TaskCheck:
    """The probability of failure of a barrier's task, by one method.

    `level` is the NC that the task's result would support.
    """

    task: str
    method: Method
    probability: Fraction
    level: int
    reason: TraceStep


def supported_level(probability: Fraction) -> int | None:
    """The NC that a probability of failure supports: Ω10's table 4, up to the highest level of a human barrier.

    A probability of 0 supports nothing.
    """
    return min(level_of_pfd(probability), HIGHEST_HUMAN_LEVEL) if probability else None


def check_against_task(human: Human | None, tasks: Probabilities) -> TaskCheck | None:
    """Check a barrier against its task, by the method that the barrier names or else the least favourable."""
    if human is None or human.task is None or human.task not in tasks:
        return None
    by_method = tasks[human.task]
    method = human.method or max(by_method, key=by_method.__getitem__)
    level = supported_level(by_method[method]) or 0
    message = say(
        "By {method}, {task} fails with a probability of {rate}, which would support {level}. "
        "This check leaves the barrier's level alone.",
        method=method,
        task=StepLink(human.task, method.value),
        rate=by_method[method],
        level=nc(level),
    )
    reason = TraceStep(TASK_CHECK_RULE, message, cite(human, "task", "method"), anchor="task")
    return TaskCheck(human.task, method, by_method[method], level, reason)
