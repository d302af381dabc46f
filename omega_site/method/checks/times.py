"""Findings on whether a barrier acts in time."""

from collections.abc import Iterator, Mapping, Sequence
from itertools import islice, takewhile

from omega_site.core.findings import Finding, Place, warning
from omega_site.core.messages import Link, all_of, say
from omega_site.core.units import NO_TIME, Duration
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.response_time import time_in_turn
from omega_site.method.frequency.bow_tie import Placement
from omega_site.method.path.counting import time_needed
from omega_site.method.path.paths import time_taken
from omega_site.records.models.choices import Rating
from omega_site.records.models.component import Component


def on_times(
    result: BarrierResult, placements: Sequence[Placement], components: Mapping[str, Component]
) -> Iterator[Finding]:
    barrier, response = result.record, result.response.total
    if available := barrier.available_time:
        yield from _tight_margin(result, response, available, barrier.origin("available_time").place)
    if not result.nc:
        return
    yield from _not_checked(result, placements)
    in_turn = max(time_in_turn(barrier, components), response or NO_TIME)
    late_in_every_use = bool(result.selection.in_time and available and in_turn >= available)
    if late_in_every_use and available:
        yield _late_in_turn(result, in_turn, available, barrier.origin("available_time").place)
    for placement in placements:
        use = placement.use.use
        if (available := placement.use.available_time) is None:
            continue
        if use.available_time or use.time_to_reach:
            yield from _tight_margin(result, time_needed(use, result), available, use.place)
        needed = in_turn + (use.time_to_reach or NO_TIME)
        if placement.use.counts and needed >= available and not late_in_every_use:
            yield _late_in_turn(result, needed, available, use.place, placement.scenario.id)
        elif barrier.is_recovery and needed < available:
            yield from islice(_late_after_recoveries(placement, needed, available), 1)


def _not_checked(result: BarrierResult, placements: Sequence[Placement]) -> Iterator[Finding]:
    barrier, name = result.record, result.record.id
    if not result.timed:
        has_available_time = barrier.available_time or any(placement.use.use.available_time for placement in placements)
        if has_available_time:
            message = say("{barrier} has an available time, and no response time to hold against it.", barrier=name)
            hint = say("Give its response time, or remove “available_time” if it is in place beforehand.")
            yield warning("kinetics-not-checked", barrier.place, message, hint, name)
        return
    untimed = [placement for placement in placements if placement.use.use.available_time is None]
    if barrier.is_recovery or not barrier.relies_on_people:
        takes_time = barrier.needs_response_time or result.second_kinds or result.response.total != NO_TIME
        unchecked = takes_time and (untimed or not placements)
    else:
        # A verification comes before the accident, unless it stands after the central event.
        unchecked = untimed = [placement for placement in untimed if placement.step.after_central]
    if unchecked and barrier.available_time is None:
        message = say("{barrier} has no available time, so nothing shows that it acts in time.", barrier=name)
        hint = say("Add “available_time” and a response time to the barrier, or “available_time” to each use.")
        scenarios = (placement.scenario.id for placement in untimed)
        yield warning("kinetics-not-checked", barrier.place, message, hint, name, *scenarios)


def _late_in_turn(result: BarrierResult, needed: Duration, available: Duration, place: Place, *about: str) -> Finding:
    message = say(
        "{barrier} is in time only if its components act together. One after another they need {time}, and there is "
        "{available}.",
        barrier=result.record.id,
        time=needed,
        available=available,
    )
    hint = say("Time the whole chain in a test, with what it depends on.")
    return warning("times-may-add", place, message, hint, result.record.id, *about)


def _late_after_recoveries(placement: Placement, needed: Duration, available: Duration) -> Iterator[Finding]:
    use = placement.use.use
    for path_credit, verdict in placement.use.verdicts:
        earlier = list(takewhile(lambda recovery: recovery.barrier != use.barrier, path_credit.after.recoveries))
        unknown = any(recovery.time is None for recovery in earlier)
        if verdict.level and earlier and (unknown or time_taken(earlier) + needed >= available):
            message = say(
                "{barrier} has {available}. It is not shown to be in time if it must first wait for {earlier}.",
                barrier=use.barrier,
                available=available,
                earlier=all_of(Link(recovery.barrier) for recovery in earlier),
            )
            hint = say("If they share one available time, list them in one “barriers:”, where their times add.")
            yield warning("times-may-add", use.place, message, hint, placement.scenario.id, use.barrier)


def _tight_margin(
    result: BarrierResult, needed: Duration | None, available: Duration, place: Place
) -> Iterator[Finding]:
    """Warn when a barrier needs half the available time or more, and its stress is rated good (ruling 11)."""
    barrier = result.record
    unstressed = barrier.human and barrier.human.action and barrier.human.action.stress is Rating.GOOD
    if unstressed and barrier.needs_response_time and needed and needed < available <= needed + needed:
        message = say(
            "{barrier} needs {time} of the {available} available, and its stress is rated good.",
            barrier=barrier.id,
            time=needed,
            available=available,
        )
        yield warning(
            "tight-margin",
            place,
            message,
            say("At half the time or more, Ω20's own example rates stress as fair."),
            barrier.id,
        )
