"""The barrier × scenario matrix, cut into tables so that it stays readable, and small, at any size."""

from collections.abc import Iterator, Sequence

from omega_site.core.messages import joined, say
from omega_site.core.spelling import natural_order
from omega_site.core.trace import nc
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.views.badges import level_badge
from omega_site.views.blocks import Block, Heading, Panels, Paragraph, Table
from omega_site.views.in_service.bounds import shortened
from omega_site.views.inline import Badge, Marked, TracePage, hint, named, phrase
from omega_site.views.study_view import StudyView

COVERAGE = say("Barriers × scenarios")
_SCENARIOS_IN_TABLE = 10
_TITLE_LENGTH = 60


def coverage_overview(view: StudyView) -> Iterator[Block]:
    yield Paragraph(
        say(
            "Each cell gives the level at which the barrier counts in the scenario, and links to the reason. A star "
            "means that it does not count on every path. Each table has only the barriers that its scenarios use."
        )
    )
    by_unit: dict[str | None, list[ScenarioResult]] = {}
    for result in view.evaluation.scenarios.values():
        if any(step.uses for step in result.steps):
            by_unit.setdefault(result.record.unit, []).append(result)
    groups = [
        by_unit[unit][start : start + _SCENARIOS_IN_TABLE]
        for unit in sorted(by_unit, key=lambda name: (name is None, natural_order(name or "")))
        for start in range(0, len(by_unit[unit]), _SCENARIOS_IN_TABLE)
    ]
    panels = [list(_table(number, scenarios, view)) for number, scenarios in enumerate(groups, start=1)]
    yield Panels(panels, side_by_side=False) if panels else Paragraph(say("There is nothing in this list."))


def _table(number: int, scenarios: Sequence[ScenarioResult], view: StudyView) -> Iterator[Block]:
    records = [result.record for result in scenarios]
    badges: dict[str, dict[str, list[Badge]]] = {}
    for result in scenarios:
        for step in result.steps:
            for use in step.uses:
                level = max(use.levels, default=0)
                label = joined("", (nc(level), "*" if level and 0 in use.levels else ""))
                badge = Badge(level_badge(level).tone, label, TracePage(result.record.id, step.anchor))
                badges.setdefault(use.barrier.record.id, {}).setdefault(result.record.id, []).append(badge)
    rows = [
        (named(view.study.barriers[name]), *(phrase(*badges[name].get(record.id, ())) for record in records))
        for name in sorted(badges, key=natural_order)
    ]
    unit, span = records[0].unit, Marked("small", f"{records[0].id} … {records[-1].id}") if len(records) > 1 else None
    head = (say("Barrier"), *(phrase(record.id, hint(shortened(record.title, _TITLE_LENGTH))) for record in records))
    yield Heading(f"block-{number}", phrase(unit or say("Scenarios"), span))
    yield Table(head, rows, styles=("coverage",), scroll_label=unit or COVERAGE)
