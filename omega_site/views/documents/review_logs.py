"""The chapters of a review that come from the logs: failures against each level, bypasses and open actions."""

import sys
from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from typing import Any

from omega_site.core.messages import Message, say
from omega_site.method.in_service.states import BarrierState
from omega_site.records.logs.columns import ACTIONS, BYPASSES, EVENTS, TESTS
from omega_site.records.logs.entries import EventKind, ProofTest, ServiceEvent
from omega_site.views.badges import level_badge
from omega_site.views.blocks import Block, Paragraph, Table, caption
from omega_site.views.documents.gaps import log_gap
from omega_site.views.documents.review_period import ReviewPeriod
from omega_site.views.in_service.entries import keeps_any
from omega_site.views.in_service.life import track_record_answer
from omega_site.views.inline import hint, named, phrase, strong
from omega_site.views.lists.listing import StudyList, as_table
from omega_site.views.lists.logs import ACTION_LIST, BYPASS_LIST, FAILURE_LIST
from omega_site.views.study_view import StudyView


def failures_section(period: ReviewPeriod, view: StudyView) -> Iterator[Block]:
    yield from (*log_gap(TESTS, view.study), *log_gap(EVENTS, view.study))
    if not keeps_any(view.study, TESTS, EVENTS):
        return
    states = [state for state in view.evaluation.state.barriers.values() if state.record.is_in_place]
    head = (
        say("Barrier"),
        say("Level"),
        say("Tests"),
        say("Tests failed"),
        say("Demands met"),
        say("Failures"),
        say("Anomalies"),
        say("Spurious trips"),
        say("Does its whole track record support its level?"),
    )
    rows = [_barrier_row(state, period, view) for state in sorted(states, key=lambda state: not state.is_contradicted)]
    yield Table(head, rows, say("Each barrier over the period"))
    yield caption(
        say(
            "The counts are of the period's entries on the barrier or on its components, a spare channel included. "
            "The last column goes by all the logs, and counts only the failures that defeat the barrier."
        )
    )
    entries = list(filter(period.holds, FAILURE_LIST.entries(view.evaluation)))
    yield _register(FAILURE_LIST, entries, view, say("The logs have no failure and no anomaly in the period."))


def _barrier_row(state: BarrierState, period: ReviewPeriod, view: StudyView) -> Sequence[object]:
    history = view.evaluation.state.history
    entries = list(filter(period.holds, history.life_of(state.record, sys.maxsize)))
    tests = [entry for entry in entries if isinstance(entry, ProofTest) and not history.is_recorded(entry)]
    events = Counter(entry.kind for entry in entries if isinstance(entry, ServiceEvent))
    kinds = (EventKind.DEMAND, EventKind.FAILURE, EventKind.ANOMALY, EventKind.SPURIOUS_TRIP)
    counts: list[object] = (
        [len(tests), sum(not test.is_good for test in tests)] if keeps_any(view.study, TESTS) else ["?"] * 2
    )
    counts += (events[kind] if keeps_any(view.study, EVENTS) else "?" for kind in kinds)
    answer: object = "–"
    if state.designed.nc:
        against = [step.message for step in state.track_record_steps() if step.loss] or [state.failures.message]
        answer = phrase(track_record_answer(state.failures, state.is_contradicted)[0], *map(hint, against))
    return named(state.record), level_badge(state.designed.nc), *counts, answer


def bypasses_section(period: ReviewPeriod, view: StudyView) -> Iterator[Block]:
    yield from log_gap(BYPASSES, view.study)
    if keeps_any(view.study, BYPASSES):
        bypasses = list(filter(period.holds, BYPASS_LIST.entries(view.evaluation)))
        yield _register(BYPASS_LIST, bypasses, view, say("The log has no bypass in the period."))


def actions_section(view: StudyView) -> Iterator[Block]:
    yield from log_gap(ACTIONS, view.study)
    if keeps_any(view.study, ACTIONS):
        day = view.evaluation.state.history.day
        still_open = [action for action in ACTION_LIST.entries(view.evaluation) if not action.done_by(day)]
        columns = [column for column in ACTION_LIST.on_screen if column.label != ACTIONS.column("done").label]
        listed = replace(ACTION_LIST, title=say("Open actions"), on_screen=columns)
        yield _register(listed, still_open, view, say("The log has no open action."))


def _register(listed: StudyList[Any], entries: Sequence[Any], view: StudyView, if_empty: Message) -> Block:
    if not entries:
        return Paragraph(strong(if_empty))
    title = say("{label}: {count}", label=listed.title, count=len(entries))
    return replace(as_table(listed.on_screen, ((entry, view) for entry in entries)), caption=title)
