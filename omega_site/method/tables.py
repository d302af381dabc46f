"""Ω10's tables, and what each kind of barrier must show."""

from dataclasses import dataclass

from omega_site.method.curves import Curve
from omega_site.records.choices import Demand, Kind
from omega_site.records.messages import Message, say


@dataclass(frozen=True, slots=True)
class Row:
    """`diagnostics` is None in the tables that do not ask. `upper` is the source's "voire", for `claim_upper`."""

    diagnostics: bool | None
    demand: Demand
    curve: Curve
    upper: Curve | None = None


@dataclass(frozen=True, slots=True)
class Table:
    number: int
    title: Message
    for_devices: bool
    proven_in_use: bool
    rows: tuple[Row, ...]


_LOW, _HIGH = Demand.LOW, Demand.HIGH

# Ω10 4.5.4.1. Active devices take tables 6 and 8, though its rule 3 says table 9 (ruling 4).
TABLES = (
    Table(
        6,
        say("Active devices, not proven in use"),
        for_devices=True,
        proven_in_use=False,
        rows=(Row(None, _LOW, (1, 2, 3)), Row(None, _HIGH, (1, 1, 2), (1, 1, 3))),
    ),
    Table(
        7,
        say("Sensors, relays, actuators and power supplies, not proven in use"),
        for_devices=False,
        proven_in_use=False,
        rows=(
            Row(False, _LOW, (1, 2, 3)),
            Row(False, _HIGH, (1, 1, 2), (1, 1, 3)),
            Row(True, _LOW, (1, 2, 3), (2, 3, 3)),
            Row(True, _HIGH, (1, 2, 3)),
        ),
    ),
    Table(
        8,
        say("Active devices, proven in use"),
        for_devices=True,
        proven_in_use=True,
        rows=(Row(None, _LOW, (2, 3, 3)), Row(None, _HIGH, (1, 2, 3))),
    ),
    Table(
        9,
        say("Sensors, relays, actuators and power supplies, proven in use"),
        for_devices=False,
        proven_in_use=True,
        rows=(
            Row(False, _LOW, (2, 3, 3)),
            Row(False, _HIGH, (1, 2, 3)),
            Row(True, _LOW, (2, 3, 3)),
            Row(True, _HIGH, (1, 2, 3), (2, 3, 3)),
        ),
    ),
)

CRITERIA = {
    "independent": say("Independent of the causes"),
    "safety_use": say("Designated for safety"),
    "effective": say("Effective"),
    "proven_concept": say("Proven concept"),
    "fail_safe": say("Fail-safe"),
    "bypass_managed": say("Bypasses managed"),
    "tested": say("Tested"),
    "maintained": say("Maintained"),
    "backed_up": say("Backed up by another barrier"),
    "coordination": say("Operators coordinated"),
}
# A no to one of these rejects the barrier (Ω10 4.2-4.3, Ω20 4.2 and 4.3.4).
SELECTIVE = ("independent", "safety_use", "effective", "coordination")


@dataclass(frozen=True, slots=True)
class Requirements:
    criteria: tuple[str, ...]
    highest: int
    architecture: bool = True


_PASSIVE = ("independent", "safety_use", "effective")
_ACTIVE = (*_PASSIVE, "proven_concept", "bypass_managed", "tested", "maintained")
_INSTRUMENTED = (*_ACTIVE, "fail_safe")

# Ω10 4.2-4.5 and 5.2, Ω20 4.2-4.4. A barrier that relies on several operators needs `coordination` too.
REQUIREMENTS = {
    Kind.PASSIVE: Requirements(_PASSIVE, 3, architecture=False),
    Kind.ACTIVE: Requirements(_ACTIVE, 3),
    Kind.INSTRUMENTED: Requirements(_INSTRUMENTED, 3),
    Kind.MANUAL_ACTION: Requirements(_INSTRUMENTED, 2),
    Kind.CONTROL: Requirements(_INSTRUMENTED, 1),
    Kind.HUMAN: Requirements(("independent", "effective"), 2, architecture=False),
}
PASSIVE_LEVEL = 2
