"""When tests and maintenance fall due. There is no tolerance."""

import datetime
from collections.abc import Iterator
from dataclasses import dataclass

from omega_site.core.choice import Choice
from omega_site.core.findings import Origin, Place
from omega_site.core.messages import Link, Message, all_of, say
from omega_site.core.rules import OMEGA_10, OWN_RULE, Rule, section
from omega_site.core.trace import Input, TraceStep
from omega_site.core.units import Duration
from omega_site.method.barrier.next_test import date_after
from omega_site.method.in_service.history import ServiceHistory, in_time_order
from omega_site.records.logs.entries import EventKind, ProofTest, ServiceEvent
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.component import Component

DUE_RULE = Rule("test-due", section(OMEGA_10, "6.1"), OWN_RULE)
SOON_DAYS = 90


class DueState(Choice):
    """Where a test or some maintenance stands on a day, from the most pressing."""

    OVERDUE = "overdue", say("overdue")
    AWAITED = "awaited", say("to be tested again")
    INCOMPLETE = "incomplete", say("part of the chain untested")
    SOON = "soon", say("due within {days} days", days=SOON_DAYS)
    LATER = "later", say("up to date")
    UNKNOWN = "unknown", say("not known")


class PeriodicWork(Choice):
    """The work that falls due at an interval."""

    TEST = "test", say("test")
    MAINTENANCE = "maintenance", say("maintenance")


@dataclass(frozen=True, slots=True)
class Deadline:
    """When a record's next test or maintenance is due, as seen on `day`.

    The interval runs from the date `last`, which `source` cites. `untested` has the parts of a partly tested chain
    that no test covers. `awaited` is true if a test is needed now, after a failure or some work.
    """

    record: Barrier | Component
    work: PeriodicWork
    day: datetime.date | None
    interval: Duration | None
    last: datetime.date | None = None
    source: Input | None = None
    untested: tuple[Link, ...] = ()
    awaited: bool = False

    @property
    def due(self) -> datetime.date | None:
        return date_after(self.last, self.interval) if self.last and self.interval else None

    @property
    def place(self) -> Place:
        return self.source.origin.place if self.source else self.record.place

    @property
    def is_overdue(self) -> bool:
        return self.day is not None and (due := self.due) is not None and due < self.day

    @property
    def state(self) -> DueState:
        if self.is_overdue:
            return DueState.OVERDUE
        if self.awaited or self.untested:
            return DueState.AWAITED if self.awaited else DueState.INCOMPLETE
        if self.day is None or (due := self.due) is None:
            return DueState.UNKNOWN
        return DueState.SOON if (due - self.day).days <= SOON_DAYS else DueState.LATER


def last_good_tests(
    barrier: Barrier, history: ServiceHistory, by: datetime.date | None = None
) -> dict[Link, ProofTest]:
    """The last good test of each part of a barrier that has had one.

    Until the log has a test of one of them, the barrier's own `last_test` decides alone.
    """
    chain = history.chains[barrier.id]
    if history.logged_parts.isdisjoint(chain):
        recorded = history.recorded_tests.get(barrier.id)
        return dict.fromkeys(chain, recorded) if recorded and (by is None or recorded.date.day <= by) else {}
    return {part: test for part in chain if (test := history.last_good_test(part, by))}


def barrier_deadline(barrier: Barrier, history: ServiceHistory, day: datetime.date | None, awaited: bool) -> Deadline:
    chain, tests = history.chains[barrier.id], last_good_tests(barrier, history)
    is_named = any(isinstance(entry, ProofTest) and entry.is_good for entry in history.naming(barrier.id))
    # A test of a supply that it depends on is no test of a barrier whose own components are not described.
    if barrier.id in chain and barrier.id not in tests and not is_named:
        tests = {}
    oldest = min(tests.values(), key=in_time_order, default=None)
    untested = tuple(part for part in chain if part not in tests) if tests or is_named else ()
    last, source = (oldest.date.day, _cited(oldest, history)) if oldest else (None, None)
    return Deadline(barrier, PeriodicWork.TEST, day, barrier.test_interval, last, source, untested, awaited)


def component_deadlines(
    component: Component, history: ServiceHistory, day: datetime.date | None, awaited: bool
) -> Iterator[Deadline]:
    """The deadlines of a component that has intervals of its own. The first ones run from its commissioning."""
    first = (component.commissioned, next(iter(cite(component, "commissioned")), None))
    if component.test_interval:
        test = history.last_good_test(component.id)
        last, source = (test.date.day, _cited(test, history)) if test else first
        yield Deadline(component, PeriodicWork.TEST, day, component.test_interval, last, source, awaited=awaited)
    if component.maintenance_interval:
        events = (entry for entry in reversed(history.naming(component.id)) if isinstance(entry, ServiceEvent))
        done = next((event for event in events if event.kind is EventKind.MAINTENANCE), None)
        last, source = (done.date.day, Input("date", done.date, Origin(done.place))) if done else first
        yield Deadline(component, PeriodicWork.MAINTENANCE, day, component.maintenance_interval, last, source)


def _cited(test: ProofTest, history: ServiceHistory) -> Input:
    if history.is_recorded(test):
        return Input("last_test", test.date.day, Origin(test.place))
    return Input("date", test.date, Origin(test.place))


def overdue_message(deadline: Deadline) -> Message:
    name, due = deadline.record.id, deadline.due
    if deadline.work is PeriodicWork.MAINTENANCE:
        return say("The maintenance of {record} was due on {due}.", record=name, due=due)
    return say("The test of {record} was due on {due}.", record=name, due=due)


def undated_message(record: Link) -> Message:
    return say("The study has no date, so the test of {barrier} cannot be checked.", barrier=record)


def untested_message(deadline: Deadline) -> Message:
    if deadline.untested == (deadline.record.id,):
        return say("No good test covers {barrier} as a whole.", barrier=deadline.record.id)
    return say(
        "No good test covers {components}, in the chain of {barrier}.",
        components=all_of(deadline.untested),
        barrier=deadline.record.id,
    )


def explain_deadline(deadline: Deadline) -> TraceStep:
    """The step that gives a test's due date, or says why there is none."""
    inputs = (*filter(None, [deadline.source]), *cite(deadline.record, "test_interval"))
    if deadline.is_overdue:
        message = overdue_message(deadline)
    elif deadline.last is None:
        message = say("{record} has no good test on record.", record=deadline.record.id)
    elif deadline.interval is None:
        message = say("{record} has no test interval.", record=deadline.record.id)
    elif deadline.day is None:
        message = undated_message(deadline.record.id)
    else:
        message = say(
            "The next test of {record} is due on {due}: {interval} after the oldest last good test, on {last}.",
            record=deadline.record.id,
            due=deadline.due,
            interval=deadline.interval,
            last=deadline.last,
        )
    return TraceStep(DUE_RULE, message, inputs, loss=deadline.is_overdue)
