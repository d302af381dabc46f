"""Findings on periodic tests and maintenance."""

import datetime
from collections.abc import Iterator

from omega_site.core.findings import Finding, note, warning
from omega_site.core.messages import say
from omega_site.method.checks import hints
from omega_site.method.in_service.deadlines import (
    Deadline,
    PeriodicWork,
    overdue_message,
    undated_message,
    untested_message,
)
from omega_site.method.in_service.history import ServiceHistory
from omega_site.method.in_service.states import BarrierState
from omega_site.records.logs.entries import ProofTest
from omega_site.records.models.choices import Kind
from omega_site.records.models.labels import name_of


def on_test(
    state: BarrierState, history: ServiceHistory, known_to: datetime.date | None, counted: bool
) -> Iterator[Finding]:
    """The findings on a barrier's tests. No `last_test` should be later than `known_to`."""
    barrier, deadline = state.record, state.deadline
    name, recorded, place = barrier.id, barrier.last_test, barrier.origin("last_test").place
    if not barrier.is_in_place:
        return
    unscheduled = counted and barrier.kind is not Kind.HUMAN and barrier.test_interval is None
    if unscheduled:
        message = (
            say("{barrier} earns credit, and nothing says how often it is inspected.", barrier=name)
            if barrier.kind is Kind.PASSIVE
            else say("{barrier} earns credit, and nothing says how often it is tested.", barrier=name)
        )
        yield warning("test-not-checked", barrier.place, message, hints.ADD_TEST_INTERVAL, name)
    if recorded and known_to is None:
        yield warning("test-not-checked", place, undated_message(name), say("Add “date:” to study.md."), name)
    elif recorded and known_to and recorded > known_to:
        message = say(
            "The last test of {barrier}, on {last}, is after the study's date of {date}.",
            barrier=name,
            last=recorded,
            date=known_to,
        )
        hint = say("Check that the day comes first, or update the study's date.")
        yield warning("test-not-checked", place, message, hint, name)
    elif ((deadline.last or recorded) is None) != (barrier.test_interval is None) and not unscheduled:
        message = say(
            "Without both a “test_interval” and a last test, no test of {barrier} can be seen as overdue.", barrier=name
        )
        yield note(
            "test-not-checked",
            deadline.place if deadline.last else barrier.origin("test_interval").place,
            message,
            None,
            name,
        )
    yield from _on_deadline(deadline, history)
    yield from _scope_unknown(state, history)


def _on_deadline(deadline: Deadline, history: ServiceHistory, *users: str) -> Iterator[Finding]:
    name, is_test = deadline.record.id, deadline.work is PeriodicWork.TEST
    if deadline.is_overdue and is_test:
        by_record = deadline.source and deadline.source.key == "last_test" and not history.study.logs.files
        hint = say("Test it, and update “last_test”.") if by_record else hints.TEST_AND_LOG
        yield warning("test-overdue", deadline.place, overdue_message(deadline), hint, name, *users)
    elif deadline.is_overdue:
        hint = say("Once it is done: omega-site log event {record} --kind maintenance", record=str(name))
        yield warning("maintenance-overdue", deadline.place, overdue_message(deadline), hint, name, *users)
    if deadline.untested:
        hint = say("Test the whole chain, from the sensor to what acts on the process.")
        yield warning("test-incomplete", deadline.place, untested_message(deadline), hint, name)


def on_component_deadline(deadline: Deadline, history: ServiceHistory, *users: str) -> Iterator[Finding]:
    """The findings on a component's own interval: that it has run out, or that it has no date from which to run."""
    yield from _on_deadline(deadline, history, *users)
    if deadline.last is None or deadline.day is None:
        record, key = deadline.record, "test_interval" if deadline.work is PeriodicWork.TEST else "maintenance_interval"
        message = say(
            "{record} gives {field}, and no date from which it runs.",
            record=record.id,
            field=name_of(type(record), key),
        )
        hint = say("Log the last one that was done, or give the day on which it was “commissioned”.")
        yield warning("test-not-checked", record.origin(key).place, message, hint, record.id)


def _scope_unknown(state: BarrierState, history: ServiceHistory) -> Iterator[Finding]:
    name, recorded = state.record.id, history.recorded_tests.get(state.record.id)
    last = next((entry for entry in reversed(history.naming(name)) if isinstance(entry, ProofTest)), None)
    if last and not last.covers and not (recorded and recorded.date.day > last.date.day):
        message = say(
            "The last test of {barrier}, on {date}, does not say what it covered. It counts for the whole chain.",
            barrier=name,
            date=last.date,
        )
        hint = say("Under “covers”, write “all” or the components that were tested.")
        yield warning("test-scope-unknown", last.place, message, hint, name)
