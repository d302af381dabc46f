"""Findings on a barrier's periodic test."""

import datetime
from collections.abc import Iterator

from omega_site.core.findings import Finding, note, warning
from omega_site.core.messages import say
from omega_site.method.barrier.next_test import DueState, due_date, due_state
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Kind, Status


def on_test(barrier: Barrier, as_of: datetime.date | None, counted: bool) -> Iterator[Finding]:
    name, last, place = barrier.id, barrier.last_test, barrier.origin("last_test").place
    if barrier.status in (Status.PLANNED, Status.RETIRED):
        return
    unscheduled = counted and barrier.kind is not Kind.HUMAN and barrier.test_interval is None
    if unscheduled:
        message = (
            say("{barrier} earns credit, and nothing says how often it is inspected.", barrier=name)
            if barrier.kind is Kind.PASSIVE
            else say("{barrier} earns credit, and nothing says how often it is tested.", barrier=name)
        )
        yield warning("test-not-checked", barrier.place, message, say("Add “test_interval:”."), name)
    if due_state(barrier, as_of) is DueState.OVERDUE:
        message = say(
            "The test of {barrier} was due on {due}, before the study's date of {date}.",
            barrier=name,
            due=due_date(barrier),
            date=as_of,
        )
        yield warning("test-overdue", place, message, say("Test it, and update “last_test”."), name)
    elif last and as_of is None:
        message = say("The study has no date, so the test of {barrier} cannot be checked.", barrier=name)
        yield warning("test-not-checked", place, message, say("Add “date:” to study.md."), name)
    elif last and as_of and last > as_of:
        message = say(
            "The last test of {barrier}, on {last}, is after the study's date of {date}.",
            barrier=name,
            last=last,
            date=as_of,
        )
        yield warning(
            "test-not-checked", place, message, say("Check that the day comes first, or update the study's date."), name
        )
    elif (last is None) != (barrier.test_interval is None) and not unscheduled:
        message = say(
            "Without both “test_interval” and “last_test”, no test of {barrier} can be seen as overdue.", barrier=name
        )
        yield note(
            "test-not-checked", barrier.origin("last_test" if last else "test_interval").place, message, None, name
        )
