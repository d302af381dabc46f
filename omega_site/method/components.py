"""A component's curve (Ω10 4.5.4, 4.5.5.2)."""

from dataclasses import dataclass
from fractions import Fraction

from omega_site.method.curves import Curve, ladder, lower, shown
from omega_site.method.rules import O10, Rule, table
from omega_site.method.tables import PASSIVE_LEVEL, TABLES, Row, Table
from omega_site.records.choices import Demand, Role
from omega_site.records.component import Component
from omega_site.records.messages import Message, say
from omega_site.records.trace import Reason, cite, nc

PROGRAMMABLE = (Role.PLC, Role.SAFETY_PLC, Role.FIELDBUS)
DIAGNOSTIC_COVERAGE = Fraction(60, 100)
_FLAT: Curve = (1, 1, 1)


@dataclass(frozen=True, slots=True)
class ComponentLevel:
    """`table` and `row` are where the curve was read, if it comes from one of Ω10's tables."""

    component: Component
    curve: Curve
    reason: Reason
    table: Table | None = None
    row: Row | None = None

    @property
    def level(self) -> int:
        return self.curve[0]


def has_diagnostics(component: Component) -> bool:
    coverage = component.diagnostics
    return coverage is True or (isinstance(coverage, Fraction) and coverage > DIAGNOSTIC_COVERAGE)


def reads_a_table(component: Component) -> bool:
    return component.sil is None and component.role not in (*PROGRAMMABLE, Role.PASSIVE, Role.OPERATOR)


def component_level(component: Component, demand: Demand) -> ComponentLevel:
    found = _from_table(component, demand) if reads_a_table(component) else _from_nature(component)
    if component.nc is None:
        return found
    stated, justified = ladder(component.nc), component.origin("nc").why is not None
    replaces = justified and component.nc > found.level and component.sil is None and component.role not in PROGRAMMABLE
    curve = stated if replaces else lower(found.curve, stated)
    message = (
        say("Its stated {level} has a reason, so its curve is {curve}.", level=nc(component.nc), curve=shown(curve))
        if replaces
        else say("Its stated {level} is a ceiling, which leaves {curve}.", level=nc(component.nc), curve=shown(curve))
    )
    own = Reason(Rule.COMPONENT_LEVEL, message, cite(component, "nc"), loss=curve < found.curve)
    summary = say("{component} is {level}.", component=component.id, level=nc(curve[0]))
    reason = Reason(Rule.COMPONENT_LEVEL, summary, because=(found.reason, own))
    if curve == found.curve:
        return ComponentLevel(component, curve, reason, found.table, found.row)
    return ComponentLevel(component, curve, reason)


def _from_table(component: Component, demand: Demand) -> ComponentLevel:
    is_device, proven = component.role is Role.DEVICE, bool(component.proven_in_use)
    grid = next(one for one in TABLES if one.for_devices == is_device and one.proven_in_use == proven)
    diagnostics = None if is_device else has_diagnostics(component)
    row = next(one for one in grid.rows if one.demand is demand and one.diagnostics is diagnostics)
    claimed = row.upper if component.claim_upper else None
    curve = claimed or row.curve
    message = say(
        "{component} ({role}) is {level}. Its curve is {curve}, from {table}: {row}.",
        component=component.id,
        role=component.role,
        level=nc(curve[0]),
        curve=shown(curve),
        table=table(O10, grid.number),
        row=say("{row}, upper value claimed", row=row_label(row)) if claimed else row_label(row),
    )
    inputs = cite(component, "role", "proven_in_use", "diagnostics", "claim_upper")
    return ComponentLevel(component, curve, Reason(Rule.COMPONENT_TABLES, message, inputs), grid, row)


def row_label(row: Row) -> Message:
    if row.diagnostics is None:
        return row.demand.label
    if row.diagnostics:
        return say("with diagnostics, {demand}", demand=row.demand)
    return say("without diagnostics, {demand}", demand=row.demand)


def _from_nature(component: Component) -> ComponentLevel:
    if component.sil is not None and component.role is not Role.PLC:
        rule, curve, ground = Rule.COMPONENT_LEVEL, ladder(component.sil), say("its SIL gives its level")
    elif component.role is Role.PASSIVE:
        rule, curve, ground = Rule.PASSIVE_LEVEL, ladder(PASSIVE_LEVEL), say("the default for a passive device")
    elif component.role is Role.PLC:
        curve = lower(_FLAT, ladder(1 if component.sil is None else component.sil))
        rule, ground = Rule.PROGRAMMABLE, say("a standard PLC gains nothing from redundancy")
    else:
        rule, curve, ground = Rule.PROGRAMMABLE, _FLAT, say("it has no SIL")
    message = say(
        "{component} ({role}) is {level}. Its curve is {curve}: {ground}.",
        component=component.id,
        role=component.role,
        level=nc(curve[0]),
        curve=shown(curve),
        ground=ground,
    )
    return ComponentLevel(component, curve, Reason(rule, message, cite(component, "role", "sil")))
