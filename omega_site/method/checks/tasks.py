"""Findings on what bow-ties and barriers take from tasks."""

from collections.abc import Iterator
from fractions import Fraction

from omega_site.core.arithmetic import class_of
from omega_site.core.findings import Finding, warning
from omega_site.core.messages import say
from omega_site.core.trace import nc
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.task_check import supported_level
from omega_site.method.frequency.task_frequency import Probabilities, TaskUse
from omega_site.records.models.barrier import Human
from omega_site.records.models.quantities import FromTask

# The ratio between two classes of frequency, or two levels.
_DECADE = 10


def on_task_check(result: BarrierResult) -> Iterator[Finding]:
    barrier, check = result.record, result.task
    if check is None or barrier.human is None or not result.nc:
        return
    if check.level < result.nc or (barrier.pfd is not None and check.probability > barrier.pfd):
        message = say(
            "{barrier} is credited with {credit}, but {method} gives its task {task} a probability of {rate}.",
            barrier=barrier.id,
            credit=nc(result.nc) if check.level < result.nc else say("a PFD of {pfd}", pfd=barrier.pfd),
            method=check.method,
            task=check.task,
            rate=check.probability,
        )
        hint = say("Lower the barrier's level, or improve the task and analyse it again.")
        yield warning("task-contradicts", barrier.human.origin("task").place, message, hint, barrier.id, check.task)


def on_task_use(use: TaskUse, tasks: Probabilities) -> Iterator[Finding]:
    by_method, chosen = tasks[use.task], use.given.method
    worst = max(by_method, key=by_method.__getitem__)
    if chosen and _would_matter(use.given, by_method[chosen], by_method[worst]):
        message = say(
            "{record} takes {rate} from {task} by {method}, and {other} gives {worst}.",
            record=use.record.id,
            rate=by_method[chosen],
            task=use.task,
            method=chosen,
            other=worst,
            worst=by_method[worst],
        )
        hint = say("Check that the more favourable method is the one that suits this task.")
        yield warning("favourable-method", use.given.origin("method").place, message, hint, use.record.id, use.task)


def _would_matter(given: FromTask | Human, chosen: Fraction, worst: Fraction) -> bool:
    """Whether another probability gives another class or level, or is a whole decade away."""
    if worst >= _DECADE * chosen:
        return True
    if isinstance(given, FromTask):
        return class_of(worst * given.times) != class_of(chosen * given.times)
    return supported_level(worst) != supported_level(chosen)
