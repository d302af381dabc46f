"""A barrier's response time, and whether it is shorter than the time available."""

from collections.abc import Mapping
from typing import NamedTuple

from omega_site.core.findings import Origin
from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, all_of, joined, say
from omega_site.core.rules import OMEGA_10, OMEGA_20, Rule, section, table
from omega_site.core.trace import Input, TraceStep
from omega_site.core.units import NO_TIME, Duration
from omega_site.method.barrier.second_kind import FACTS_RULE
from omega_site.records.models.architecture import Block, Group, components_of, works_without
from omega_site.records.models.barrier import Barrier, Human
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Kind, Role
from omega_site.records.models.component import Component

RESPONSE_TIME_RULE = Rule("response-time", section(OMEGA_10, "4.4"), table(OMEGA_10, 10), section(OMEGA_20, "4.4"))


@immutable
class Delay:
    """One term of a response time."""

    label: object
    time: Duration
    origin: Origin
    human: bool = False


@immutable
class Response:
    """A barrier's response time, with its terms and its trace.

    `total` is None when unknown. `untimed` has the components whose time is needed and missing. `understated`
    is there when a component is slower than the time that the barrier states.
    """

    total: Duration | None
    delays: tuple[Delay, ...]
    untimed: tuple[str, ...]
    reason: TraceStep
    understated: Message | None = None


class TimeCheck(NamedTuple):
    """The result of comparing a response time with the time available."""

    in_time: bool
    reason: TraceStep


def response_time(barrier: Barrier, components: Mapping[str, Component], as_stated: bool = False) -> Response:
    """A barrier's response time. With `as_stated`, a slower component does not correct the time that it states."""
    technical, untimed = _technical_part(barrier, components)
    human = _stated_delays(barrier.human, say("Human part")) if barrier.human else None
    understated = None
    # With no technical part, the human part is all that is stated.
    stated = technical if barrier.response_time else human if technical is None else None
    slowest = None if as_stated or not stated else _slowest_needed(barrier, components)
    if stated and slowest and (claimed := sum((delay.time for delay in stated), NO_TIME)) < slowest.time:
        technical, human = ([slowest], human) if barrier.response_time else (None, [slowest])
        understated = say(
            "It states a response time of {stated}, but {component} must work and takes {time}.",
            stated=claimed,
            component=slowest.label,
            time=slowest.time,
        )
    known = [part for part in (technical, human) if part is not None]
    delays = tuple(delay for part in known for delay in part)
    enough = len(known) >= (2 if barrier.kind is Kind.MANUAL_ACTION else 1)
    total = sum((delay.time for delay in delays), NO_TIME) if enough else None

    if total is not None and len(delays) > 1:
        terms = joined(" + ", (delay.time for delay in delays))
        message = say("Its response time is {terms} = {total}.", terms=terms, total=total)
    elif total is not None:
        message = say("Its response time is {total}.", total=total)
    elif untimed:
        message = say("Its response time is unknown: no time is given for {components}.", components=all_of(untimed))
    elif known:
        message = say("Its response time is unknown: a manual-action barrier needs a technical and a human part.")
    else:
        message = say("Its response time is not given.")
    inputs = tuple(
        Input("response_time", say("{time} ({part})", time=delay.time, part=delay.label), delay.origin)
        for delay in delays
    )
    because = (TraceStep(FACTS_RULE, understated, cite(barrier, "response_time"), loss=True),) if understated else ()
    reason = TraceStep(RESPONSE_TIME_RULE, message, inputs, because, "response-time")
    return Response(total, delays, untimed, reason, understated)


def _slowest_needed(barrier: Barrier, components: Mapping[str, Component]) -> Delay | None:
    """The slowest component that must work, supposing that in each vote the quickest channels do.

    A channel at NC 0 is not counted on to work.
    """
    lost = {name for name in barrier.equipment if 0 in (components[name].nc, components[name].sil)}

    def time_of(delay: Delay | None) -> Duration:
        return delay.time if delay else NO_TIME

    def needed_in(block: Block) -> Delay | None:
        if isinstance(block, Group):
            left = [channel for channel in block.channels if works_without(channel, lost)]
            channels = left if len(left) >= block.needed else block.channels
            return sorted(map(needed_in, channels), key=time_of)[block.needed - 1]
        return _delay_of(components[block])

    return max(map(needed_in, barrier.blocks), key=time_of, default=None)


def _delay_of(component: Component) -> Delay | None:
    if component.response_time is None or component.role is Role.PASSIVE:
        return None
    return Delay(component.id, component.response_time.total, component.origin("response_time"))


def time_in_turn(barrier: Barrier, components: Mapping[str, Component]) -> Duration:
    """The response time if components in series acted one after another, with those of `depends_on`.

    In a redundant block, the channel that works may be the slowest.
    """

    def time_of(block: Block) -> Duration:
        if not isinstance(block, Group):
            return delay.time if (delay := _delay_of(components[block])) else NO_TIME
        times = [time_of(channel) for channel in dict.fromkeys(block.channels)]
        return sum(times, NO_TIME) if block.needed == len(block.channels) else max(times)

    human = barrier.human.response_time.total if barrier.human and barrier.human.response_time else NO_TIME
    return sum(map(time_of, dict.fromkeys(barrier.blocks)), human)


def is_timed(barrier: Barrier, response: Response) -> bool:
    """Whether an available time applies. A passive or verification barrier is timed if its response time is known."""
    return barrier.needs_response_time or response.total is not None


def _stated_delays(owner: Barrier | Human, label: object) -> list[Delay] | None:
    stated, human, origin = owner.response_time, isinstance(owner, Human), owner.origin("response_time")
    if stated is None:
        return None
    parts = [
        Delay(name, time, Origin(part_origin.place, part_origin.why or origin.why), human)
        for name, time, part_origin in stated.parts
    ]
    return parts or [Delay(label, stated.total, origin, human)]


def _technical_part(
    barrier: Barrier, components: Mapping[str, Component]
) -> tuple[list[Delay] | None, tuple[str, ...]]:
    """The barrier's own time; else that of the slowest component of each role, in each sub-system."""
    if barrier.response_time or not barrier.architecture:
        return _stated_delays(barrier, say("Technical part")), ()
    delays: list[Delay] = []
    untimed = []
    for part in barrier.architecture:
        slowest: dict[Role, Delay] = {}
        for component in (components[name] for name in components_of(part.block)):
            if component.role is Role.PASSIVE:
                continue
            if (delay := _delay_of(component)) is None:
                untimed.append(component.id)
                continue
            slowest[component.role] = max(
                slowest.get(component.role, delay), delay, key=lambda candidate: candidate.time
            )
        delays += slowest.values()
    return (None, tuple(dict.fromkeys(untimed))) if untimed else (delays, ())


def check_response_time(barrier: Barrier, response: Response) -> TimeCheck | None:
    """The check against the barrier's own available time, or None if it gives none."""
    available = barrier.available_time
    if available is None:
        return None
    in_time = response.total is not None and response.total < available
    if response.total is None:
        message = say("It has {available} to act, and its response time is unknown.", available=available)
    elif in_time:
        message = say(
            "It responds in {time}, within the {available} available.", time=response.total, available=available
        )
    else:
        message = say(
            "It responds in {time}, not sooner than the {available} available.",
            time=response.total,
            available=available,
        )
    return TimeCheck(in_time, TraceStep(RESPONSE_TIME_RULE, message, cite(barrier, "available_time"), loss=not in_time))
