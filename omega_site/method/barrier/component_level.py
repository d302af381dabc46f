"""A component's curve (Ω10 4.5.4, 4.5.5.2)."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from omega_site.core.caches import cached_by_identity
from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, say
from omega_site.core.rules import OMEGA_10, OWN_RULE, Rule, section, table
from omega_site.core.trace import TraceStep, nc
from omega_site.method.barrier.curves import Curve, ladder, lower, shown
from omega_site.method.barrier.limit import Limit
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Demand, Kind, Role
from omega_site.records.models.component import Component
from omega_site.records.parsing.fillers import is_filler

COMPONENT_TABLES_RULE = Rule("component-tables", section(OMEGA_10, "4.5.4.1"))
PROGRAMMABLE_RULE = Rule("programmable", section(OMEGA_10, "4.5.4.2"), OWN_RULE)
COMPONENT_LEVEL_RULE = Rule("component-level", section(OMEGA_10, "4.5.5.2"))
PASSIVE_LEVEL_RULE = Rule("passive-level", section(OMEGA_10, "5.2.4.2"))


@immutable
class CurveRow:
    """One row of a table of curves in Ω10.

    `diagnostics` is None in the tables that do not ask. `upper` is the source's "voire", for `claim_upper`.
    """

    diagnostics: bool | None
    demand: Demand
    curve: Curve
    upper: Curve | None = None


@immutable
class ComponentTable:
    """One of Ω10's tables 6 to 9, with the components that it applies to."""

    number: int
    title: Message
    for_devices: bool
    proven_in_use: bool
    rows: tuple[CurveRow, ...]


_LOW, _HIGH = Demand.LOW, Demand.HIGH

# Ω10 4.5.4.1. Active devices take tables 6 and 8, though its rule 3 says table 9 (ruling 4).
COMPONENT_TABLES = (
    ComponentTable(
        6,
        say("Active devices, not proven in use"),
        for_devices=True,
        proven_in_use=False,
        rows=(CurveRow(None, _LOW, (1, 2, 3)), CurveRow(None, _HIGH, (1, 1, 2), (1, 1, 3))),
    ),
    ComponentTable(
        7,
        say("Sensors, relays, actuators and power supplies, not proven in use"),
        for_devices=False,
        proven_in_use=False,
        rows=(
            CurveRow(False, _LOW, (1, 2, 3)),
            CurveRow(False, _HIGH, (1, 1, 2), (1, 1, 3)),
            CurveRow(True, _LOW, (1, 2, 3), (2, 3, 3)),
            CurveRow(True, _HIGH, (1, 2, 3)),
        ),
    ),
    ComponentTable(
        8,
        say("Active devices, proven in use"),
        for_devices=True,
        proven_in_use=True,
        rows=(CurveRow(None, _LOW, (2, 3, 3)), CurveRow(None, _HIGH, (1, 2, 3))),
    ),
    ComponentTable(
        9,
        say("Sensors, relays, actuators and power supplies, proven in use"),
        for_devices=False,
        proven_in_use=True,
        rows=(
            CurveRow(False, _LOW, (2, 3, 3)),
            CurveRow(False, _HIGH, (1, 2, 3)),
            CurveRow(True, _LOW, (2, 3, 3)),
            CurveRow(True, _HIGH, (1, 2, 3), (2, 3, 3)),
        ),
    ),
)

PASSIVE_LEVEL = 2

PROGRAMMABLE = (Role.PLC, Role.SAFETY_PLC, Role.FIELDBUS)
DIAGNOSTIC_COVERAGE = Fraction(60, 100)
_FLAT_CURVE: Curve = (1, 1, 1)


@immutable
class ComponentLevel:
    """A component's curve, with its trace.

    `table` and `row` are where the curve was read, if it comes from one of Ω10's tables.
    """

    component: Component
    curve: Curve
    reason: TraceStep
    table: ComponentTable | None = None
    row: CurveRow | None = None

    @property
    def level(self) -> int:
        return self.curve[0]


def _has_diagnostics(component: Component) -> bool:
    coverage = component.diagnostics
    return coverage is True or (isinstance(coverage, Fraction) and coverage > DIAGNOSTIC_COVERAGE)


def with_failure_data(levels: Mapping[str, ComponentLevel]) -> list[Component]:
    return [level.component for level in levels.values() if level.component.has_failure_data]


def reads_a_table(component: Component) -> bool:
    return component.sil is None and component.role not in (*PROGRAMMABLE, Role.PASSIVE, Role.OPERATOR)


@cached_by_identity
def component_level(component: Component, demand: Demand) -> ComponentLevel:
    default = _from_table(component, demand) if reads_a_table(component) else _from_sil_or_role(component)
    if component.nc is None:
        return default
    stated, justified = ladder(component.nc), not is_filler(component.origin("nc").why)
    replaces = (
        justified and component.nc > default.level and component.sil is None and component.role not in PROGRAMMABLE
    )
    curve = stated if replaces else lower(default.curve, stated)
    message = (
        say("Its stated {level} has a reason, so its curve is {curve}.", level=nc(component.nc), curve=shown(curve))
        if replaces
        else say("Its stated {level} is a ceiling, which leaves {curve}.", level=nc(component.nc), curve=shown(curve))
    )
    stated_step = TraceStep(COMPONENT_LEVEL_RULE, message, cite(component, "nc"), loss=curve < default.curve)
    summary = say("{component} is {level}.", component=component.id, level=nc(curve[0]))
    reason = TraceStep(COMPONENT_LEVEL_RULE, summary, because=(default.reason, stated_step))
    if curve == default.curve:
        return ComponentLevel(component, curve, reason, default.table, default.row)
    return ComponentLevel(component, curve, reason)


def _from_table(component: Component, demand: Demand) -> ComponentLevel:
    is_device, proven = component.role is Role.DEVICE, bool(component.proven_in_use)
    component_table = next(
        candidate
        for candidate in COMPONENT_TABLES
        if candidate.for_devices == is_device and candidate.proven_in_use == proven
    )
    diagnostics = None if is_device else _has_diagnostics(component)
    row = next(row for row in component_table.rows if row.demand is demand and row.diagnostics is diagnostics)
    claimed = None if is_filler(component.claim_upper) else row.upper
    curve = claimed or row.curve
    message = say(
        "{component} ({role}) is {level}. Its curve (its level alone, then with one and two channels to spare) "
        "is {curve}, from {table}: {row}.",
        component=component.id,
        role=component.role,
        level=nc(curve[0]),
        curve=shown(curve),
        table=table(OMEGA_10, component_table.number),
        row=say("{row}, upper value claimed", row=row_label(row)) if claimed else row_label(row),
    )
    inputs = cite(component, "role", "proven_in_use", "diagnostics", "claim_upper")
    return ComponentLevel(component, curve, TraceStep(COMPONENT_TABLES_RULE, message, inputs), component_table, row)


def _from_sil_or_role(component: Component) -> ComponentLevel:
    if component.sil is not None and component.role is not Role.PLC:
        rule, curve, basis = COMPONENT_LEVEL_RULE, ladder(component.sil), say("its SIL gives its level")
    elif component.role is Role.PASSIVE:
        rule, curve, basis = PASSIVE_LEVEL_RULE, ladder(PASSIVE_LEVEL), say("the default for a passive device")
    elif component.role is Role.PLC:
        curve = lower(_FLAT_CURVE, ladder(1 if component.sil is None else component.sil))
        rule, basis = PROGRAMMABLE_RULE, say("a standard PLC gains nothing from redundancy")
    else:
        rule, curve, basis = PROGRAMMABLE_RULE, _FLAT_CURVE, say("it has no SIL")
    message = say(
        "{component} ({role}) is {level}. Its curve (its level alone, then with one and two channels to spare) "
        "is {curve}: {ground}.",
        component=component.id,
        role=component.role,
        level=nc(curve[0]),
        curve=shown(curve),
        ground=basis,
    )
    return ComponentLevel(component, curve, TraceStep(rule, message, cite(component, "role", "sil")))


def passive_limits(barrier: Barrier) -> Iterator[Limit]:
    if barrier.kind is Kind.PASSIVE and is_filler(barrier.origin("nc").why):
        message = say("A passive barrier is NC 2 at most, unless a higher level is stated with its reason.")
        yield Limit(PASSIVE_LEVEL, TraceStep(PASSIVE_LEVEL_RULE, message))


def row_label(row: CurveRow) -> Message:
    if row.diagnostics is None:
        return row.demand.label
    if row.diagnostics:
        return say("with diagnostics, {demand}", demand=row.demand)
    return say("without diagnostics, {demand}", demand=row.demand)
