"""What a record's page shows, gathered from results that are already computed."""

from collections.abc import Iterator
from dataclasses import dataclass

from omega_site.core.messages import formula, joined, say
from omega_site.method.barrier.component_level import ComponentTable, CurveRow
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.bow_tie import EventResult, Placement, ScenarioResult
from omega_site.method.path.paths import path_origins
from omega_site.method.path.step_credit import PathCredit
from omega_site.method.path.weakest_cut import what_is_shared


def tables_used(result: BarrierResult) -> dict[ComponentTable, dict[tuple[CurveRow, int], list[str]]]:
    """Each of Ω10's tables that was read, with the components read in each cell."""
    tables: dict[ComponentTable, dict[tuple[CurveRow, int], list[str]]] = {}
    for level, tolerance in result.architecture.whole.cells() if result.architecture else ():
        if level.table and level.row:
            names = tables.setdefault(level.table, {}).setdefault((level.row, tolerance), [])
            if level.component.id not in names:
                names.append(level.component.id)
    return dict(sorted(tables.items(), key=lambda item: item[0].number))


@dataclass(frozen=True)
class Earning:
    """What a barrier earns on some paths of one use. `credit` is the whole step's, out of `plain_sum`."""

    paths: object
    level: int
    credit: int
    plain_sum: int
    remark: object


def earnings(placement: Placement) -> list[Earning]:
    groups: list[tuple[tuple[int, int, int, object], list[PathCredit]]] = []
    for passage, verdict in placement.use.verdicts:
        remark = _shortfall(passage) if verdict.level else verdict.reason.message
        outcome = (verdict.level, passage.credit, passage.plain_sum, remark)
        twin = next((passages for other, passages in groups if other == outcome), None)
        if twin is None:
            groups.append((outcome, [passage]))
        else:
            twin.append(passage)
    everywhere = len(groups) == 1 and len(groups[0][1]) > 1
    return [
        Earning(say("every path") if everywhere else path_origins(credit.before for credit in passages), *outcome)
        for outcome, passages in groups
    ]


def _shortfall(passage: PathCredit) -> object:
    if passage.ended:
        return say("{barrier} is assumed to work: the path ends here.", barrier=passage.ended.barrier)
    if passage.credit == passage.plain_sum:
        return None
    if passage.level.shared:
        return what_is_shared(passage.level.shared)
    return say("Barriers of one family on a path earn less than their sum.")


def shared_components(result: ScenarioResult) -> Iterator[tuple[str, object]]:
    """The components of a bow-tie's barriers, the most relied on first, each with a label."""
    users: dict[str, dict[str, None]] = {}
    for step in result.steps:
        for use in step.uses:
            record = use.barrier.record
            for name in (*record.equipment, *record.operators):
                users.setdefault(name, {})[record.id] = None
    for component, barriers in sorted(users.items(), key=lambda item: (-len(item[1]), item[0])):
        yield component, formula("{name} ({users})", name=component, users=joined(", ", barriers))


def events_by_number(result: ScenarioResult) -> dict[int, EventResult]:
    return {node.number: node for node in result.tree.events()}
