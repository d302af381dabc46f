"""A barrier's condition on a day, and each thing that bears on it."""

import datetime
from collections.abc import Iterator, Mapping, Sequence
from typing import NamedTuple

from omega_site.core.choice import Choice
from omega_site.core.messages import Link, all_of, say
from omega_site.core.rules import OWN_RULE, Rule
from omega_site.core.trace import TraceStep
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.selection import status_message
from omega_site.method.in_service.deadlines import (
    DUE_RULE,
    Deadline,
    DueState,
    explain_deadline,
    untested_message,
)
from omega_site.method.in_service.history import DatedEntry, ServiceHistory, cite_entry, is_whole_test_of
from omega_site.method.in_service.outages import AwaitedTest, Outage, explain_awaited, explain_outage
from omega_site.records.logs.entries import Bypass, ProofTest
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Status

CONDITION_RULE = Rule("condition", OWN_RULE)
# Of the entries that keep one record lost or untested, the oldest few say enough. Each has its warning.
_MOST_ENTRIES_SHOWN = 3


class ServiceCondition(Choice):
    """Whether a barrier can be relied on, from the worst."""

    UNAVAILABLE = "unavailable", say("unavailable")
    DEGRADED = "degraded", say("degraded")
    UNKNOWN = "unknown", say("unknown")
    AVAILABLE = "available", say("available")


class ConditionCause(NamedTuple):
    """One reason why a barrier is not available, with the `condition` that it gives.

    `loss` is true if something is lost, and false if it is only in doubt, as after an overdue test.
    """

    condition: ServiceCondition
    since: datetime.date | None
    step: TraceStep
    entry: DatedEntry | None = None
    loss: bool = False


def relied_on(result: BarrierResult) -> tuple[Link, ...]:
    """A barrier, with each record whose loss bears on it."""
    record = result.record
    return (record.id, *record.equipment, *record.operators, *result.possible_operators)


def condition_of(causes: Sequence[ConditionCause]) -> ServiceCondition:
    return min(
        (cause.condition for cause in causes), key=lambda condition: condition.rank, default=ServiceCondition.AVAILABLE
    )


def loss_causes(names: Sequence[Link], lost: Mapping[str, Sequence[Outage]], is_down: bool) -> Iterator[ConditionCause]:
    """One cause for each entry that keeps one of `names` lost. With `is_down`, it gives unavailable, else degraded."""
    by_entry: dict[object, list[Outage]] = {}
    for outage in (outage for name in names for outage in lost.get(name, ())[:_MOST_ENTRIES_SHOWN]):
        by_entry.setdefault((outage.cause, outage.entry and outage.entry.place), []).append(outage)
    condition = ServiceCondition.UNAVAILABLE if is_down else ServiceCondition.DEGRADED
    for outages in sorted(by_entry.values(), key=lambda outages: outages[0].start.earliest):
        first, subjects = outages[0], [outage.subject for outage in outages]
        step = explain_outage(first, names[:1] if is_whole_test_of(first.entry, names[0]) else subjects)
        yield ConditionCause(condition, first.start.day, step, first.entry, loss=True)


def status_causes(result: BarrierResult) -> Iterator[ConditionCause]:
    if (record := result.record).status is not Status.IN_SERVICE:
        step = TraceStep(CONDITION_RULE, status_message(record), cite(record, "status"), loss=True)
        yield ConditionCause(ServiceCondition.UNAVAILABLE, None, step, loss=True)


def doubt_causes(
    names: Sequence[Link],
    deadlines: Sequence[Deadline],
    awaited: Mapping[str, Sequence[AwaitedTest]],
    history: ServiceHistory,
) -> Iterator[ConditionCause]:
    """The causes that come from tests: overdue, incomplete, awaited, reserved or not known.

    The first of `names` is the record whose condition is sought, and its own deadline comes first in `deadlines`.
    """
    degraded = ServiceCondition.DEGRADED
    for deadline in deadlines:
        if deadline.is_overdue:
            yield ConditionCause(degraded, deadline.due, explain_deadline(deadline))
        if deadline.untested:
            cited = tuple(filter(None, [deadline.source]))
            yield ConditionCause(degraded, None, TraceStep(DUE_RULE, untested_message(deadline), cited, loss=True))
    for pending in (pending for name in names for pending in awaited.get(name, ())[:_MOST_ENTRIES_SHOWN]):
        cited = cite_entry(pending.entry, "on", "end" if isinstance(pending.entry, Bypass) else "kind")
        step = TraceStep(CONDITION_RULE, explain_awaited(pending), cited, loss=True)
        yield ConditionCause(degraded, pending.since.day, step, pending.entry)
    reserved: dict[ProofTest, list[Link]] = {}
    for name in names:
        if test := history.reservation(name):
            reserved.setdefault(test, []).append(name)
    for test, parts in reserved.items():
        subjects = names[:1] if is_whole_test_of(test, names[0]) else parts
        message = say("Test passed with a reservation on {date}: {records}.", date=test.date, records=all_of(subjects))
        step = TraceStep(CONDITION_RULE, message, cite_entry(test, "covers", "result"), loss=True)
        yield ConditionCause(degraded, test.date.day, step, test)
    if deadlines and deadlines[0].record.id == names[0] and deadlines[0].state is DueState.UNKNOWN:
        yield ConditionCause(ServiceCondition.UNKNOWN, None, explain_deadline(deadlines[0]))
