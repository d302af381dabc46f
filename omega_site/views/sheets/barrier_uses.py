"""Where a barrier is used, and what it earns on each path."""

from collections.abc import Iterator
from typing import NamedTuple

from omega_site.core.messages import say
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.bow_tie import Placement
from omega_site.method.path.paths import path_origins
from omega_site.method.path.step_credit import PathCredit
from omega_site.method.path.weakest_cut import what_is_shared
from omega_site.views.badges import level_badge
from omega_site.views.blocks import Block, Cell, Heading, Paragraph, Table, caption, narrow
from omega_site.views.inline import Badge, Hyperlink, TracePage, hint, named, phrase, see_trace
from omega_site.views.notations import CREDIT
from omega_site.views.study_view import StudyView


class _CreditOnPath(NamedTuple):
    """What a barrier earns on a path. `credit` is the whole step's, out of `plain_sum`."""

    level: int
    credit: int
    plain_sum: int
    remark: object


def uses_section(result: BarrierResult, view: StudyView) -> Iterator[Block]:
    yield Heading("uses", say("Where it is used"))
    if placements := view.evaluation.placements[result.record.id]:
        head = (say("Scenario"), say("Paths"), say("Counts as"), say("Levels credited, with the barriers beside it"))
        yield Table(head, [row for placement in placements for row in _rows(placement)], row_headings=False)
        yield caption(CREDIT)
    else:
        yield Paragraph(say("No scenario uses {barrier}.", barrier=result.record.id))


def _rows(placement: Placement) -> list[list[object]]:
    step = TracePage(placement.scenario.id, placement.step.anchor)
    rows: list[list[object]] = []
    for paths, earned in _credits_by_path(placement):
        credit = (
            say("{credit}, where their levels add up to {most}", credit=earned.credit, most=earned.plain_sum)
            if earned.credit < earned.plain_sum
            else say("{credit}, none lost", credit=earned.credit)
        )
        link = Hyperlink(step, credit) if earned.level else see_trace(placement.scenario.id, placement.step.anchor)
        badge = level_badge(earned.level) if earned.level else Badge("no", say("earns nothing"))
        rows.append([paths, narrow(badge), phrase(link, hint(earned.remark))])
    rows = rows or [[Cell(say("No path reaches it."), columns=3)]]

    side = say("after the central event") if placement.step.after_central else say("before the central event")
    available = placement.use.use.available_time
    where = phrase(side, say("{time} available", time=available) if available else None, separator=", ")
    rows[0].insert(0, Cell(phrase(named(placement.scenario), hint(where)), rows=len(rows)))
    return rows


def _credits_by_path(placement: Placement) -> list[tuple[object, _CreditOnPath]]:
    """The paths of one use, with those on which it earns the same together."""
    groups: list[tuple[_CreditOnPath, list[PathCredit]]] = []
    for credit, verdict in placement.use.verdicts:
        remark = why_credit_is_lost(credit) if verdict.level else verdict.reason.message
        earned = _CreditOnPath(verdict.level, credit.credit, credit.plain_sum, remark)
        if alike := next((credits for other, credits in groups if other == earned), None):
            alike.append(credit)
        else:
            groups.append((earned, [credit]))
    everywhere = len(groups) == 1 and len(groups[0][1]) > 1
    return [
        (say("every path") if everywhere else path_origins(credit.before for credit in credits), earned)
        for earned, credits in groups
    ]


def why_credit_is_lost(credit: PathCredit) -> object:
    """Why a step earns less on a path than the sum of its levels, if it does."""
    if credit.ended:
        return say("{barrier} is assumed to work: the path ends here.", barrier=credit.ended.barrier)
    if credit.credit == credit.plain_sum:
        return None
    if credit.level.shared:
        return what_is_shared(credit.level.shared)
    return say("Barriers of one family on a path earn less than their sum.")
