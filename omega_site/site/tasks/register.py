"""The list of tasks."""

from fractions import Fraction

from markupsafe import Markup

from omega_site.core.messages import formula, say
from omega_site.human_reliability.task import TaskResult
from omega_site.method.barrier.task_check import supported_level
from omega_site.site import badges
from omega_site.site.lists import Column, Facet, Option
from omega_site.site.scope import Scope


def level_badge(probability: Fraction | None, scope: Scope) -> Markup | None:
    """The NC that a probability would support."""
    level = supported_level(probability) if probability else None
    return None if level is None else badges.nc_badge(level, scope)


def _highest(result: TaskResult) -> Fraction | None:
    return max(result.probabilities.values(), default=None)


def users(result: TaskResult, scope: Scope) -> list[str]:
    return list(dict.fromkeys(use.record.id for use in scope.evaluation.task_uses[result.record.id]))


COLUMNS: list[Column[TaskResult]] = [
    Column(say("Methods"), lambda one, _: list(one.analyses)),
    Column(
        say("Highest probability of failure"),
        lambda one, _: one.worst and formula("{value} ({method})", value=_highest(one), method=one.worst),
        lambda one, _: f"{float(_highest(one) or 0):.6g}",
        narrow=True,
    ),
    Column(say("Would support"), lambda one, scope: level_badge(_highest(one), scope), narrow=True),
    Column(say("Relied on by"), users),
]
BY_METHOD: Facet[TaskResult] = Facet(
    "method", say("Method"), lambda one, _: [Option(name.value, name, name.rank) for name in one.analyses]
)
