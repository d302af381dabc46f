"""A barrier's response time (Ω10 4.4, Ω20 4.4), and how often it is called on (Ω10 4.5.4.1)."""

from collections.abc import Mapping
from dataclasses import dataclass
from fractions import Fraction

from omega_site.method.frequency import Frequency
from omega_site.method.rules import Rule
from omega_site.method.tasks import drawn_from_task
from omega_site.records.architecture import components_of
from omega_site.records.barrier import Barrier, Human
from omega_site.records.choices import Answer, Demand, Kind, Role
from omega_site.records.component import Component
from omega_site.records.messages import all_of, joined, say
from omega_site.records.model import Origin
from omega_site.records.trace import Input, Reason, cite
from omega_site.records.values import NO_TIME, Duration, PerYear

TOLERATED_DEMANDS = 3


@dataclass(frozen=True, slots=True)
class Delay:
    """One term of a response time."""

    label: object
    time: Duration
    origin: Origin
    human: bool = False


@dataclass(frozen=True, slots=True)
class Response:
    """`total` is None when unknown. `untimed` has the components whose time is needed and missing."""

    total: Duration | None
    delays: tuple[Delay, ...]
    untimed: tuple[str, ...]
    reason: Reason


def response_time(barrier: Barrier, components: Mapping[str, Component]) -> Response:
    technical, untimed = _technical_part(barrier, components)
    human = _stated_delays(barrier.human, say("Human part")) if barrier.human else None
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
    return Response(total, delays, untimed, Reason(Rule.RESPONSE_TIME, message, inputs, anchor="response-time"))


def _stated_delays(owner: Barrier | Human, label: object) -> list[Delay] | None:
    stated, human, origin = owner.response_time, isinstance(owner, Human), owner.origin("response_time")
    if stated is None:
        return None
    parts = [Delay(name, time, Origin(at.place, at.why or origin.why), human) for name, time, at in stated.parts]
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
            if component.response_time is None:
                untimed.append(component.id)
                continue
            delay = Delay(component.id, component.response_time.total, component.origin("response_time"))
            slowest[component.role] = max(slowest.get(component.role, delay), delay, key=lambda one: one.time)
        delays += slowest.values()
    return (None, tuple(dict.fromkeys(untimed))) if untimed else (delays, ())


@dataclass(frozen=True, slots=True)
class DemandMode:
    """`mode` is low or high: the row read in Ω10's tables. `per_year` is the stated frequency, if one is."""

    mode: Demand
    per_year: Fraction | None
    reason: Reason


def demand_mode(barrier: Barrier) -> DemandMode:
    stated, inputs, per_year = barrier.demand, cite(barrier, "demand"), None
    if stated is None:
        mode, message = Demand.HIGH, say("Its demand is not given, so it counts as high.")
    elif isinstance(stated, Demand):
        mode = Demand.LOW if stated is Demand.LOW else Demand.HIGH
        message = say("Its mode is stated: {mode}.", mode=stated)
    elif (per_year := Frequency.stated(stated).per_year) <= 1:
        mode, message = Demand.LOW, say("{rate} is at most one a year: low demand.", rate=PerYear(per_year))
    else:
        inputs += cite(barrier, "test_interval") + cite(barrier.criteria, "backed_up")
        tested = barrier.test_interval is not None and barrier.test_interval.years * per_year <= 1
        if per_year <= TOLERATED_DEMANDS and tested and barrier.answer("backed_up") is Answer.YES:
            mode = Demand.LOW
            message = say(
                "{rate} is at most three a year, and it is backed up and tested as often: low demand.",
                rate=PerYear(per_year),
            )
        else:
            mode = Demand.HIGH
            message = say(
                "{rate} is high demand. Up to three a year count as low only if it is backed up and tested as often.",
                rate=PerYear(per_year),
            )
    return DemandMode(mode, per_year, Reason(Rule.DEMAND, message, inputs, drawn_from_task(stated), "demand"))
