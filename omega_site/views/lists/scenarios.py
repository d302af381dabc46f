"""The list of scenarios."""

from dataclasses import replace

from omega_site.core.messages import say
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.views.badges import acceptability_badge, review_priority, worst_outcome
from omega_site.views.inline import Badge
from omega_site.views.lists.columns import (
    BY_FINDING,
    BY_OWNER,
    BY_TAG,
    BY_UNIT,
    ID_COLUMN,
    TITLE_COLUMN,
    UNIT_COLUMN,
    WARNINGS_COLUMN,
    frequency_column,
)
from omega_site.views.lists.listing import Column, StudyList
from omega_site.views.study_view import StudyView


def _worst_badge(result: ScenarioResult, view: StudyView) -> Badge | None:
    worst = worst_outcome(result, view.evaluation)
    return acceptability_badge(worst) if worst else None


def _worst_order(result: ScenarioResult, view: StudyView) -> float:
    worst = worst_outcome(result, view.evaluation)
    return review_priority(worst) if worst else -2


_CENTRAL_EVENT = replace(TITLE_COLUMN, label=say("Central event"))
_FREQUENCY = frequency_column(lambda result: result.central, lambda result: result.tree.flow.is_excluded)
_WORST = Column(say("Worst outcome"), _worst_badge, _worst_order, narrow=True)

SCENARIO_LIST = StudyList(
    "scenarios",
    say("Scenarios"),
    lambda evaluation: evaluation.scenarios.values(),
    on_screen=[
        ID_COLUMN,
        _CENTRAL_EVENT,
        UNIT_COLUMN,
        _FREQUENCY,
        Column[ScenarioResult](
            say("Phenomena"), lambda result, _: list(dict.fromkeys(leaf.phenomenon for leaf in result.leaves))
        ),
        _WORST,
        WARNINGS_COLUMN,
    ],
    facets=[BY_UNIT, BY_OWNER, BY_TAG, BY_FINDING],
    on_paper=[ID_COLUMN, _CENTRAL_EVENT, _FREQUENCY, _WORST],
    in_workbook=[_FREQUENCY, _WORST],
)
