"""The times during which a barrier or a component was lost, and those after which it awaits a test."""

import datetime
from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from enum import Enum, auto
from typing import NamedTuple

from omega_site.core.messages import Link, Message, all_of, say
from omega_site.core.rules import OWN_RULE, Rule
from omega_site.core.trace import TraceStep
from omega_site.core.units import DAY, MINUTE, Duration
from omega_site.method.in_service.history import DatedEntry, ServiceHistory, cite_entry
from omega_site.method.in_service.measured_times import Measurement
from omega_site.records.logs.entries import Bypass, EventKind, Moment, ProofTest, ServiceEvent

LOST_RULE = Rule("lost-in-service", OWN_RULE)
MINUTES_IN_DAY = DAY // MINUTE


class OutageCause(Enum):
    """Why something is lost. What is `SUPPOSED` lost comes from no log."""

    FAILED_TEST = auto()
    FAILURE = auto()
    BYPASS = auto()
    TOO_SLOW = auto()
    SUPPOSED = auto()


class Outage(NamedTuple):
    """A time during which a barrier or a component is lost. With no `end`, it still is.

    One that is `TOO_SLOW` has the `measurement` that shows it.
    """

    subject: Link
    cause: OutageCause
    entry: DatedEntry | None
    start: Moment
    end: Moment | None = None
    measurement: Measurement | None = None

    @property
    def is_failure(self) -> bool:
        return self.cause in (OutageCause.FAILED_TEST, OutageCause.FAILURE)


class AwaitedTest(NamedTuple):
    """The end of a bypass, a repair or a change, which no good test has followed."""

    subject: Link
    entry: Bypass | ServiceEvent
    since: Moment


def logged_outages(history: ServiceHistory) -> Iterator[Outage]:
    def until_retested(name: Link, cause: OutageCause, entry: ProofTest | ServiceEvent) -> Outage:
        restoring = history.restoring_test(name, entry.date)
        return Outage(name, cause, entry, entry.date, restoring.date if restoring else None)

    for test in history.tests:
        if not test.is_good:
            yield from (until_retested(name, OutageCause.FAILED_TEST, test) for name in history.covered_by(test))
    for event in history.events:
        if event.kind is EventKind.FAILURE:
            yield from (until_retested(name, OutageCause.FAILURE, event) for name in event.on)
    for bypass in history.bypasses:
        yield from (
            Outage(name, OutageCause.BYPASS, bypass, bypass.start, bypass.ended_by(history.day)) for name in bypass.on
        )


def slow_outages(barrier: Link, measured: Sequence[Measurement], available: Duration | None) -> Iterator[Outage]:
    for measurement in measured:
        test, _, time, end = measurement
        if available and time >= available:
            yield Outage(barrier, OutageCause.TOO_SLOW, test, test.date, end, measurement)


def by_subject(outages: Iterable[Outage]) -> dict[str, list[Outage]]:
    """The outages of each record, in order of time."""
    grouped: dict[str, list[Outage]] = defaultdict(list)
    for outage in sorted(outages, key=lambda outage: outage.start.earliest):
        grouped[outage.subject].append(outage)
    return dict(grouped)


def awaited_tests(history: ServiceHistory) -> Mapping[str, list[AwaitedTest]]:
    """The work on each record that no good test has followed, in order of time."""
    works: list[tuple[Bypass | ServiceEvent, Moment]] = [
        *((bypass, end) for bypass in history.bypasses if (end := bypass.ended_by(history.day))),
        *((event, event.date) for event in history.events if event.kind in (EventKind.REPAIR, EventKind.CHANGE)),
    ]
    awaited: dict[str, list[AwaitedTest]] = defaultdict(list)
    tested: set[str] = set()
    # From the latest back: a test that follows one piece of work follows all those before it.
    for entry, moment in sorted(works, key=lambda work: -work[1].earliest):
        for name in (name for name in entry.on if name not in tested):
            if history.is_tested_after(name, moment):
                tested.add(name)
            else:
                awaited[name].append(AwaitedTest(name, entry, moment))
    return {name: pending[::-1] for name, pending in awaited.items()}


def minutes_spanned(start: Moment, end: Moment) -> tuple[int, int]:
    """The first minute of a span and the one after its last, counted from the year 1.

    From the 1st to the 11th is ten days. An end with no time is otherwise at the end of its day, so no span is empty.
    """
    in_days = start.minute is None and end.day > start.day
    last = end.minute if end.minute is not None else 0 if in_days else MINUTES_IN_DAY
    return minute_of(start.day) + (start.minute or 0), minute_of(end.day) + last


def minutes_bypassed(bypass: Bypass, day: datetime.date) -> tuple[int, int]:
    """The span of a bypass, up to a day if it is still open then."""
    return minutes_spanned(bypass.start, bypass.ended_by(day) or Moment(day))


def minute_of(day: datetime.date) -> int:
    return day.toordinal() * MINUTES_IN_DAY


def explain_outage(outage: Outage, subjects: Sequence[Link]) -> TraceStep:
    """One entry's outage, of which `subjects` are the lost records that matter to the reader."""
    entry, lost, date = outage.entry, all_of(subjects), outage.start
    if entry is None:
        return TraceStep(LOST_RULE, say("Supposed lost: {records}.", records=lost), loss=True)
    if isinstance(entry, Bypass):
        message, keys = say("Bypassed since {date}: {records}.", date=date, records=lost), ("on", "start")
    elif isinstance(entry, ServiceEvent):
        message, keys = say("Failure on {date}: {records}.", date=date, records=lost), ("on", "kind")
    elif outage.measurement and outage.measurement.is_sum:
        message = say("Too slow since {date}. {fact}", date=date, fact=outage.measurement.sum_message)
        keys = ("covers", "response_time")
    elif outage.cause is OutageCause.TOO_SLOW:
        message = say("Too slow since {date}: timed at {time}.", date=date, time=entry.response_time)
        keys = ("covers", "response_time")
    else:
        message, keys = _failed_test(entry, subjects), ("covers", "result")
    return TraceStep(LOST_RULE, message, cite_entry(entry, *keys), loss=True)


def _failed_test(test: ProofTest, subjects: Sequence[Link]) -> Message:
    if test.components or {*subjects} <= {*test.barrier}:
        return say("Failed test on {date}: {records}.", date=test.date, records=all_of(subjects))
    return say(
        "Failed test of the whole of {barriers} on {date}: {records}.",
        barriers=all_of(test.barrier),
        date=test.date,
        records=all_of(subjects),
    )


def explain_awaited(awaited: AwaitedTest) -> Message:
    name, date, entry = awaited.subject, awaited.since, awaited.entry
    if isinstance(entry, Bypass):
        return say("{record} has not been tested since its bypass ended, on {date}.", record=name, date=date)
    if entry.kind is EventKind.REPAIR:
        return say("{record} has not been tested since its repair, on {date}.", record=name, date=date)
    return say("{record} has not been tested since it was changed, on {date}.", record=name, date=date)
