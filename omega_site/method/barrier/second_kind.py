"""Facts outrank labels: the other kinds as which a barrier is judged, because of what its record holds."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple

from omega_site.core.messages import Message, all_of, say
from omega_site.core.rules import OMEGA_10, Rule, ruling, section
from omega_site.core.trace import nc
from omega_site.records.models.architecture import components_of
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Kind, Role
from omega_site.records.models.component import Component

FACTS_RULE = Rule("facts-outrank-labels", section(OMEGA_10, "3.4"), section(OMEGA_10, "5.3"), ruling(18))

LOGIC = (Role.RELAY, Role.PLC, Role.SAFETY_PLC, Role.FIELDBUS)
_NOT_PASSIVE = (Role.SENSOR, *LOGIC, Role.ACTUATOR)


class SecondKind(NamedTuple):
    """A kind as which a barrier is also judged, and the fact that calls for it."""

    kind: Kind
    fact: Message


def second_kinds(barrier: Barrier, components: Mapping[str, Component]) -> list[SecondKind]:
    kinds = []
    if barrier.kind is Kind.PASSIVE:
        inside = dict.fromkeys(name for part in barrier.architecture for name in components_of(part.block))
        if acting := [name for name in inside if components[name].role in _NOT_PASSIVE]:
            kinds.append(SecondKind(Kind.ACTIVE, say("it needs {components} to act", components=all_of(acting))))
        elif barrier.human:
            kinds.append(SecondKind(Kind.ACTIVE, say("it has a human part")))
    if barrier.human and not barrier.relies_on_people:
        kinds.append(SecondKind(Kind.MANUAL_ACTION, say("it has a human part")))
    return kinds


def as_kind(barrier: Barrier, kind: Kind) -> Barrier:
    return barrier if kind is barrier.kind else barrier.model_copy(update={"kind": kind})


def as_each_kind(barrier: Barrier, seconds: Iterable[SecondKind]) -> list[Barrier]:
    """A barrier as it is written, then as each other kind as which it is judged."""
    return [barrier, *(as_kind(barrier, second.kind) for second in seconds)]


def explain_second_kind(barrier: Barrier, second: SecondKind, level: int) -> Message:
    return say(
        "Its kind is “{kind}”, but {fact}. So it is also judged as “{second}”, which gives {level}.",
        kind=barrier.kind,
        fact=second.fact,
        second=second.kind,
        level=nc(level),
    )
