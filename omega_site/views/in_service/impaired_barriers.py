"""What is lost or degraded on a day, with what compensates for it and until when."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from omega_site.core.messages import say
from omega_site.evaluation.plant_state import PlantState
from omega_site.method.in_service.condition import ConditionCause, ServiceCondition
from omega_site.method.in_service.states import BarrierState
from omega_site.records.logs.entries import Bypass, PlannedAction, ProofTest, ServiceEvent
from omega_site.records.models.in_service import says_stop, shown_measures
from omega_site.records.parsing.fillers import is_lacking
from omega_site.views.blocks import Table, narrow
from omega_site.views.in_service.bounds import first_of, shortened
from omega_site.views.in_service.conditions import IMPAIRED, condition_badge, level_in_service, with_source_line
from omega_site.views.inline import Badge, Marked, RecordPage, hint, phrase, strong

_NO_MEASURE = strong(say("No compensatory measure."))


class RowLimits(NamedTuple):
    """How much a row may hold: barriers, lines in a cell, and characters of a text.

    A row `in_full` also gives the line of each cause, and what was set in advance beside a bypass's own measure.
    """

    barriers: int
    lines: int
    characters: int
    in_full: bool


def impaired_groups(plant: PlantState) -> list[list[BarrierState]]:
    """The barriers in place that are unavailable or degraded, the worst first. Those alike in cause go together."""
    moving_a_phenomenon = {state.record.id for name in plant.moved for state in plant.weakened_barriers(name)}
    states = [state for state in plant.barriers.values() if state.record.is_in_place and state.condition in IMPAIRED]
    states.sort(
        key=lambda state: (state.condition.rank, state.record.id not in moving_a_phenomenon, not state.causes[0].loss)
    )
    groups: dict[object, list[BarrierState]] = {}
    for state in states:
        causes = tuple(cause.step.message for cause in _known_causes(state))
        planned = _set_in_advance(state)
        groups.setdefault((state.condition, causes, planned), []).append(state)
    return list(groups.values())


def _set_in_advance(state: BarrierState) -> str | None:
    """The measures that a barrier's record sets for when it is unavailable, if it is."""
    return state.record.if_unavailable if state.condition is ServiceCondition.UNAVAILABLE else None


def _known_causes(state: BarrierState) -> list[ConditionCause]:
    """The known causes of a barrier's condition, the worst first and, of those, the ones that have a date."""
    causes = (cause for cause in state.causes if cause.condition is not ServiceCondition.UNKNOWN)
    return sorted(causes, key=lambda cause: (cause.condition.rank, not cause.loss, cause.since is None))


def impaired_table(groups: Sequence[Sequence[BarrierState]], plant: PlantState, limits: RowLimits) -> Table:
    def row(states: Sequence[BarrierState]) -> Sequence[object]:
        first, causes = states[0], _known_causes(states[0])
        names = first_of([state.record.id for state in states], limits.barriers)
        title = hint(shortened(first.record.title, limits.characters * 2 // 3)) if len(states) == 1 else None
        level = hint(level_in_service(first)) if len({(state.designed.nc, state.nc) for state in states}) == 1 else None
        badge = condition_badge(first.condition, RecordPage(first.record.id))
        why = [with_source_line(cause.step) if limits.in_full else cause.step.message for cause in causes]
        return (
            phrase(names, title),
            narrow(phrase(badge, level)),
            _first_lines(why, limits),
            _first_lines(list(_measures(states, plant, limits)), limits),
        )

    head = (say("Barrier"), say("State"), say("What, and since when"), say("Meanwhile, and until when"))
    return Table(head, list(map(row, groups)), styles=("impaired",))


def _first_lines(contents: Sequence[object], limits: RowLimits) -> object:
    more = say("({count} more)", count=len(contents) - limits.lines) if len(contents) > limits.lines else None
    shown = contents[: limits.lines]
    return phrase(
        *(
            Marked("line", phrase(line, more if position == len(shown) else None))
            for position, line in enumerate(shown, 1)
        )
    )


def _measures(states: Sequence[BarrierState], plant: PlantState, limits: RowLimits) -> Iterator[object]:
    """An order to stop, the measures of open bypasses, those set in advance, then the most pressing action."""
    day, state = plant.history.day, states[0]
    bypasses = [cause.entry for cause in state.causes if cause.loss and isinstance(cause.entry, Bypass)]
    planned = _set_in_advance(state)
    if planned and says_stop(planned):
        yield phrase(say("Set in advance:"), strong(shown_measures(planned)))
    for bypass in bypasses:
        measure = None if is_lacking(bypass.compensation) else bypass.compensation
        yield phrase(shortened(measure, limits.characters) if measure else _NO_MEASURE, _until(bypass, plant))
    # In a brief row, what was decided for this bypass stands for what was set in advance.
    is_superseded = not limits.in_full and any(not is_lacking(bypass.compensation) for bypass in bypasses)
    if planned and not is_lacking(planned):
        if not (is_superseded or says_stop(planned)):
            yield phrase(say("Set in advance:"), shown_measures(shortened(planned, limits.characters)))
    elif state.causes[0].loss and not bypasses:
        yield _NO_MEASURE
    entries = (cause.entry for cause in state.causes if isinstance(cause.entry, ProofTest | ServiceEvent | Bypass))
    names = dict.fromkeys(
        (*(other.record.id for other in states), *(name for entry in entries for name in entry.subjects))
    )
    actions = (action for name in names for action in plant.history.actions_on(name) if not action.done_by(day))
    if action := min(actions, key=lambda action: action.due.earliest if action.due else math.inf, default=None):
        yield phrase(
            say(
                "Action {id}: {title}",
                id=shortened(action.id, 20),
                title=shortened(action.title, limits.characters // 2),
            ),
            _until(action, plant),
        )


def _until(entry: Bypass | PlannedAction, plant: PlantState) -> object:
    if entry.due is None:
        return Badge("no", say("no end date")) if isinstance(entry, Bypass) else None
    if entry.is_past_due(plant.history.day):
        return Badge("no", say("was due on {date}", date=entry.due))
    return Badge(
        "neutral",
        say("until {date}", date=entry.due) if isinstance(entry, Bypass) else say("by {date}", date=entry.due),
    )
