"""The list of tasks."""

from fractions import Fraction

from omega_site.core.messages import formula, say
from omega_site.human_reliability.task import TaskResult
from omega_site.views.badges import option_of, supported_badge
from omega_site.views.lists.columns import (
    BY_FINDING,
    BY_OWNER,
    BY_TAG,
    BY_UNIT,
    ID_COLUMN,
    TITLE_COLUMN,
    UNIT_COLUMN,
    WARNINGS_COLUMN,
)
from omega_site.views.lists.listing import Column, Facet, StudyList
from omega_site.views.study_view import StudyView

_Column = Column[TaskResult]


def _highest(result: TaskResult) -> Fraction | None:
    return max(result.probabilities.values(), default=None)


def _users(result: TaskResult, view: StudyView) -> list[str]:
    return list(dict.fromkeys(use.record.id for use in view.evaluation.task_uses[result.record.id]))


TASK_LIST = StudyList(
    "tasks",
    say("Tasks"),
    lambda evaluation: evaluation.tasks.values(),
    on_screen=[
        ID_COLUMN,
        TITLE_COLUMN,
        UNIT_COLUMN,
        _Column(say("Methods"), lambda result, _: list(result.analyses)),
        _Column(
            say("Highest probability of failure"),
            lambda result, _: (
                result.worst and formula("{value} ({method})", value=_highest(result), method=result.worst)
            ),
            lambda result, _: f"{float(_highest(result) or 0):.6g}",
            narrow=True,
        ),
        _Column(say("Would support"), lambda result, _: supported_badge(_highest(result)), narrow=True),
        _Column(say("Relied on by"), _users),
        WARNINGS_COLUMN,
    ],
    facets=[
        BY_UNIT,
        Facet[TaskResult]("method", say("Method"), lambda result, _: map(option_of, result.analyses)),
        BY_OWNER,
        BY_TAG,
        BY_FINDING,
    ],
)
