"""Findings on the entries of the logs: failures, bypasses and actions. Each is placed on its line."""

from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence

from omega_site.core.findings import Finding, note, warning
from omega_site.core.messages import Link, Message, all_of, formula, quoted, say
from omega_site.method.checks import hints
from omega_site.method.in_service.compensation import Compensations
from omega_site.method.in_service.history import DatedEntry, ServiceHistory
from omega_site.method.in_service.outages import AwaitedTest, Outage, explain_awaited, explain_outage
from omega_site.method.in_service.states import BarrierState
from omega_site.records.logs.entries import Bypass, EventKind, ProofTest
from omega_site.records.parsing.fillers import is_lacking

# Gives the barriers in place that are among some records, or rely on one of them.
Affected = Callable[[Iterable[Link]], list[Link]]


def on_failures(lost: Mapping[str, Sequence[Outage]], affected: Affected) -> Iterator[Finding]:
    by_entry: dict[DatedEntry, list[Outage]] = {}
    for outage in (outage for outages in lost.values() for outage in outages):
        if outage.is_failure and outage.entry:
            by_entry.setdefault(outage.entry, []).append(outage)
    for entry, outages in by_entry.items():
        subjects = [outage.subject for outage in outages]
        barriers, hint = affected(subjects), say("It is lost until a later good test covers it.")
        if isinstance(entry, ProofTest) and not entry.components and set(barriers) - set(entry.barrier):
            hint = say(
                "The whole chain is lost, in other barriers too, until later good tests cover it. "
                "Log a good test of the components that did work."
            )
        message = explain_outage(outages[0], subjects).message
        yield warning("test-failed", entry.place, message, hint, *entry.subjects, *barriers)


def on_awaited(awaited: Mapping[str, Sequence[AwaitedTest]], affected: Affected) -> Iterator[Finding]:
    for pending in (pending for tests in awaited.values() for pending in tests):
        hint, about = hints.TEST_AND_LOG, (pending.subject, *affected([pending.subject]))
        yield warning("not-retested", pending.entry.place, explain_awaited(pending), hint, *about)


def _bypass_name(bypass: Bypass) -> Message:
    if bypass.id:
        return say("The bypass {id} of {records}", id=bypass.id, records=all_of(bypass.on))
    return say("The bypass of {records}", records=all_of(bypass.on))


def on_open_bypass(
    bypass: Bypass, history: ServiceHistory, compensations: Compensations, unavailable: set[str], affected: Affected
) -> Iterator[Finding]:
    """The findings on a bypass that is open. `unavailable` has both barriers and components."""
    barriers, name = affected(bypass.on), _bypass_name(bypass)
    about = (*bypass.on, *barriers)
    if bypass.due is None:
        message = say("{bypass} has no planned end.", bypass=name)
        yield warning("bypass-overdue", bypass.place, message, say("Fill in “due”."), *about)
    elif bypass.is_past_due(history.day):
        message = say("{bypass} was to end on {due}, and is still open.", bypass=name, due=bypass.due)
        hint = say("End it. To prolong it, close it and open another, with its own approval.")
        yield warning("bypass-overdue", bypass.place, message, hint, *about)

    problems, not_measures = [], compensations.on_their_paths(barriers) | unavailable
    if is_lacking(bypass.compensation):
        problems.append(say("{bypass} has no compensatory measure.", bypass=name))
    elif named := compensations.only_named(bypass.compensation or "", not_measures):
        problems.append(
            say(
                "{bypass} is compensated only by {records}, which the study already counts on or which is unavailable.",
                bypass=name,
                records=all_of(named),
            )
        )
    if is_lacking(bypass.approved_by):
        problems.append(say("{bypass} was approved by no one.", bypass=name))
    hint = say("Fill in “compensation”, with a measure that is added for the time of the bypass, and “approved_by”.")
    yield from (warning("bypass-uncompensated", bypass.place, problem, hint, *about) for problem in problems)


def on_follow_up(history: ServiceHistory) -> Iterator[Finding]:
    for event in history.events:
        if event.kind is EventKind.FAILURE and is_lacking(event.analysis):
            message = say(
                "The failure of {records} on {date} has no analysis.", records=all_of(event.on), date=event.date
            )
            hint = say("Under “analysis”, give its cause and say whether the level still holds.")
            yield warning("failure-not-analysed", event.place, message, hint, *event.on)
    for action in history.study.logs.actions:
        if action.is_past_due(history.day):
            message = say(
                "The action {id}, {title}, was due on {due}.", id=action.id, title=quoted(action.title), due=action.due
            )
            yield warning("action-overdue", action.place, message, say("Once it is done, fill in “done”."), *action.on)


def on_later_entries(history: ServiceHistory) -> Iterator[Finding]:
    """A mistyped year would otherwise hide a failure from every nightly build."""
    if later := history.later_entries():
        message = say("Entries dated after the day of the state are left out: {count}.", count=len(later))
        yield note("later-entries", later[0].place, message, say("If this one has happened, correct its date."))


def on_track_record(state: BarrierState) -> Iterator[Finding]:
    name = state.record.id

    def report(code: str, entry: DatedEntry, fact: Message, hint: Message) -> Finding:
        return warning(code, entry.place, formula("{barrier} · {fact}", barrier=name, fact=fact), hint, name)

    failures, downtime, demands = state.failures, state.downtime, state.demands
    review = say("Review its level, or remove the cause and accept this warning with what was done.")
    if slow := state.slower_than_stated:
        hint = say("Repair it and time it again, or correct “response_time”.")
        yield report("slower-than-stated", slow.test, state.time_message(slow), hint)
    if failures.contradicts:
        yield report("level-contradicted", failures.failures[-1], failures.message, review)
    if downtime.contradicts and downtime.longest:
        yield report("unavailable-too-long", downtime.longest, downtime.message, review)
    if demands.contradicts:
        yield report("demand-contradicted", demands.events[-1], demands.message, hints.CORRECT_THE_DEMAND)
