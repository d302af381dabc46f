"""The section of a barrier's or a component's sheet that tells its life in service."""

from collections.abc import Iterator, Sequence

from omega_site.core.messages import say
from omega_site.core.trace import nc
from omega_site.method.in_service.deadlines import Deadline, PeriodicWork
from omega_site.method.in_service.states import BarrierState, ComponentState
from omega_site.method.in_service.track_record import FailureCount
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.component import Component
from omega_site.views.badges import due_badge
from omega_site.views.blocks import Block, Diagram, Fact, Heading, Paragraph, bullets, caption
from omega_site.views.diagrams.service_life import TIMELINE_KEY, life_timeline, measured_times
from omega_site.views.in_service.bounds import ROWS_ON_SHEET
from omega_site.views.in_service.conditions import with_source_line
from omega_site.views.in_service.entries import actions_table, entries_table, file_links
from omega_site.views.inline import Badge, hint, phrase, strong
from omega_site.views.study_view import StudyView

LIFE = say("Life in service")
_MOST_DRAWN, _MOST_PLOTTED = 100, 20


def deadline_fact(deadline: Deadline) -> Fact:
    label = say("Next test") if deadline.work is PeriodicWork.TEST else say("Next maintenance")
    is_stated = deadline.last == getattr(deadline.record, "last_test", None)
    start = None if is_stated or deadline.last is None else say("counted from {date}", date=deadline.last)
    return Fact(label, phrase(deadline.due, due_badge(deadline.state), hint(start)))


def life_section(record: Barrier | Component, view: StudyView, most: int = ROWS_ON_SHEET) -> Iterator[Block]:
    """A record's timeline, its track record and its `most` recent entries, in a study that keeps logs."""
    if not view.study.logs.files:
        return
    plant = view.evaluation.state
    history, state = plant.history, plant.barriers.get(record.id) or plant.components[record.id]
    entries = history.life_of(record, max(most, _MOST_DRAWN) + 1)
    yield Heading("in-service", LIFE)
    if entries:
        yield from track_record(state)
        drawn = entries[-_MOST_DRAWN:]
        timeline = life_timeline(drawn, history.day, len(drawn) == len(entries), view.language)
        yield Diagram(say("Tests, bypasses and events"), "life", lambda _: timeline, True, TIMELINE_KEY)
        yield from _measured_times(state, view) if isinstance(state, BarrierState) else ()
        yield entries_table(entries[: -most - 1 : -1], history)
        if len(entries) > most:
            yield caption(say("Only the latest entries are shown. The others are in"), file_links(view.study))
    else:
        yield Paragraph(say("The logs have no entry on {record}.", record=record.id))
    if still_open := [action for action in history.actions_on(record.id) if not action.done_by(history.day)]:
        yield Heading(None, say("Open actions ({count})", count=len(still_open)), minor=True)
        yield actions_table(still_open[:most], history.day)


def track_record(state: BarrierState | ComponentState) -> Iterator[Block]:
    """Whether what happened to a record supports its level."""
    if (failures := state.failures) is None or not failures.level:
        return
    steps = list(state.track_record_steps()) if isinstance(state, BarrierState) else [failures.step]
    is_contradicted = state.is_contradicted if isinstance(state, BarrierState) else failures.contradicts
    yield Paragraph(
        phrase(
            strong(say("Does its track record support {level}?", level=nc(failures.level))),
            *track_record_answer(failures, is_contradicted),
        )
    )
    yield bullets(strong(with_source_line(step)) if step.loss else step.message for step in steps)


def track_record_answer(failures: FailureCount, is_contradicted: bool) -> Sequence[object]:
    if is_contradicted:
        return Badge("no", say("no")), say("What happened goes against it.")
    if not failures.trials:
        return Badge("neutral", say("not known")), say("It has never been tried as a whole.")
    if failures.demonstrates:
        return Badge("lower", say("yes")), say("A lower level would have failed more often.")
    return Badge("lower", say("not contradicted")), say("So few trials cannot prove it, but nothing goes against it.")


def _measured_times(state: BarrierState, view: StudyView) -> Iterator[Block]:
    if measured := state.measured[-_MOST_PLOTTED:]:
        figure = measured_times(measured, state.designed.response.total, state.available_time, view.language)
        is_partial = any(measurement.test.components for measurement in measured)
        note = say("A ring is a test of part of the chain: the whole takes at least as long.") if is_partial else None
        yield Diagram(say("Measured response times"), "life", lambda _: figure, True, note)
