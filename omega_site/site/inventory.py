"""The lists of a study, or of the whole site: what each shows and can be filtered by."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Any

from markupsafe import Markup

from omega_site.core.arithmetic import power
from omega_site.core.choice import Choice
from omega_site.core.findings import Finding, Severity
from omega_site.core.messages import Message, say
from omega_site.core.trace import nc
from omega_site.evaluation.study import Evaluation
from omega_site.i18n.finding_lines import SEVERITIES
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.next_test import due_date
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.method.frequency.treatments import NEVER, Frequency
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Status
from omega_site.records.models.component import Component
from omega_site.site import badges
from omega_site.site.lists import Column, Facet, Listing, Option, listing
from omega_site.site.scope import Scope
from omega_site.site.tasks import register as tasks

SOON_DAYS = 90


@dataclass(frozen=True)
class Register:
    name: str
    title: Message
    items: Callable[[Evaluation], Iterable[Any]]
    columns: Sequence[Column[Any]]
    facets: Sequence[Facet[Any]]
    order: Callable[[Any], Any] | None = None

    def listing(self, scope: Scope, evaluations: Sequence[Evaluation]) -> Listing:
        """Outside a study, each row also says which study it is from."""
        items = [(item, within) for within in map(scope.of, evaluations) for item in self.items(within.evaluation)]
        if order := self.order:
            items.sort(key=lambda pair: order(pair[0]))
        if scope.within:
            return listing(items, self.columns, self.facets)
        return listing(items, [*self.columns, _STUDY_COLUMN], [_STUDY_FACET, *self.facets])


def _record(item: Any) -> Record:
    record: Record = getattr(item, "record", item)
    return record


def _text(value: str | None) -> list[Option | None]:
    return [Option(value, value) if value else None]


def _choice(value: Choice | None) -> list[Option | None]:
    return [Option(value.value, value, value.rank) if value else None]


def _warnings(item: Any, scope: Scope) -> list[Finding]:
    return [one for one in scope.evaluation.findings_on(_record(item).id) if one.severity is Severity.WARNING]


def _warning_count(item: Any, scope: Scope) -> Markup | None:
    count = len(_warnings(item, scope))
    link = Markup('<a class="om-badge om-warning" href="{}#findings">{}</a>')
    return link.format(scope.page(_record(item).id), count) if count else None


def _finding_options(item: Any, scope: Scope) -> list[Option | None]:
    codes = dict.fromkeys(one.code for one in scope.evaluation.findings_on(_record(item).id))
    warned = Option("warning", say("any warning"), -1) if _warnings(item, scope) else None
    return [warned, *(Option(code, scope.finding_name(code)) for code in codes)]


def _study_link(_: Any, scope: Scope) -> Markup:
    return Markup('<a href="{}">{}</a>').format(scope.listing("index"), scope.study.name)


def _shown(frequency: Frequency | None, scope: Scope) -> object:
    return frequency.shown(scope.study.record.method) if frequency else NEVER


def _weight(frequency: Frequency | None, scope: Scope) -> str:
    return f"{float(min(frequency.weight(scope.study.record.method)[0], power(99))):.6g}" if frequency else "0"


_STUDY_COLUMN: Column[Any] = Column(say("Study"), _study_link, narrow=True)
_STUDY_FACET: Facet[Any] = Facet("study", say("Study"), lambda _, scope: _text(scope.study.name))
_ID: Column[Any] = Column(say("Id"), lambda item, _: _record(item).id, narrow=True)
_TITLE: Column[Any] = Column(say("Title"), lambda item, _: _record(item).title)
_UNIT: Column[Any] = Column(say("Unit"), lambda item, _: _record(item).unit)
_OWNER: Column[Any] = Column(say("Owner"), lambda item, _: _record(item).owner)
_WARNINGS: Column[Any] = Column(say("Warnings"), _warning_count, narrow=True)
_BY_UNIT: Facet[Any] = Facet("unit", say("Unit"), lambda item, _: _text(_record(item).unit))
_BY_OWNER: Facet[Any] = Facet("owner", say("Owner"), lambda item, _: _text(_record(item).owner))
_BY_TAG: Facet[Any] = Facet("tag", say("Tag"), lambda item, _: [Option(tag, tag) for tag in _record(item).tags])
_BY_FINDING: Facet[Any] = Facet("finding", say("Finding"), _finding_options)


def scenarios_using(result: BarrierResult, scope: Scope) -> list[str]:
    return list(dict.fromkeys(one.scenario.id for one in scope.evaluation.placements[result.record.id]))


BARRIERS = Register(
    "barriers",
    say("Barriers"),
    lambda evaluation: evaluation.barriers.values(),
    [
        _ID,
        _TITLE,
        _UNIT,
        Column[BarrierResult](say("Kind"), lambda one, _: one.record.kind),
        Column[BarrierResult](say("Level"), badges.level_badge, narrow=True),
        Column[BarrierResult](say("Status"), badges.standing_badge, narrow=True),
        _OWNER,
        Column(say("Scenarios"), scenarios_using),
        _WARNINGS,
    ],
    [
        _BY_UNIT,
        Facet[BarrierResult]("kind", say("Kind"), lambda one, _: _choice(one.record.kind)),
        Facet[BarrierResult]("level", say("Level"), lambda one, _: [Option(str(one.nc), nc(one.nc))]),
        Facet[BarrierResult]("status", say("Status"), lambda one, _: [badges.standing(one)]),
        _BY_OWNER,
        _BY_TAG,
        _BY_FINDING,
    ],
)


def _component_levels(component: Component, scope: Scope) -> list[Message]:
    barriers = (scope.evaluation.barriers[name] for name in scope.evaluation.users[component.id])
    levels = {one.components[component.id].level for one in barriers if component.id in one.components}
    return [nc(level) for level in sorted(levels)]


def _sharing(component: Component, scope: Scope) -> list[Option | None]:
    count = min(len(scope.evaluation.users[component.id]), 2)
    return [Option(str(count), (say("no barrier"), say("one barrier"), say("several barriers"))[count])]


COMPONENTS = Register(
    "components",
    say("Components"),
    lambda evaluation: evaluation.study.components.values(),
    [
        _ID,
        _TITLE,
        _UNIT,
        Column[Component](say("Role"), lambda one, _: one.role),
        Column(say("Level"), _component_levels, narrow=True),
        Column[Component](say("Relied on by"), lambda one, scope: scope.evaluation.users[one.id]),
        _WARNINGS,
    ],
    [
        _BY_UNIT,
        Facet[Component]("role", say("Role"), lambda one, _: _choice(one.role)),
        Facet("users", say("Relied on by"), _sharing),
        _BY_FINDING,
    ],
)


def worst_outcome(result: ScenarioResult, evaluation: Evaluation) -> PhenomenonResult | None:
    """An unacceptable phenomenon comes first, then one that is not rated."""
    reached = [evaluation.phenomena[leaf.phenomenon] for leaf in result.leaves if leaf.flow.paths]
    return max(reached, key=badges.concern, default=None)


def _worst_badge(result: ScenarioResult, scope: Scope) -> Markup | None:
    worst = worst_outcome(result, scope.evaluation)
    return badges.verdict_badge(worst, scope) if worst else None


def _worst_order(result: ScenarioResult, scope: Scope) -> float:
    worst = worst_outcome(result, scope.evaluation)
    return badges.concern(worst) if worst else -2


SCENARIOS = Register(
    "scenarios",
    say("Scenarios"),
    lambda evaluation: evaluation.scenarios.values(),
    [
        _ID,
        Column[ScenarioResult](say("Central event"), lambda one, _: one.record.title),
        _UNIT,
        Column[ScenarioResult](
            say("Frequency"),
            lambda one, scope: _shown(one.central, scope),
            lambda one, scope: _weight(one.central, scope),
            narrow=True,
        ),
        Column[ScenarioResult](
            say("Phenomena"), lambda one, _: list(dict.fromkeys(leaf.phenomenon for leaf in one.leaves))
        ),
        Column(say("Worst outcome"), _worst_badge, _worst_order, narrow=True),
        _WARNINGS,
    ],
    [_BY_UNIT, _BY_OWNER, _BY_TAG, _BY_FINDING],
)

PHENOMENA = Register(
    "phenomena",
    say("Phenomena"),
    lambda evaluation: evaluation.phenomena.values(),
    [
        _ID,
        _TITLE,
        _UNIT,
        Column[PhenomenonResult](
            say("Frequency"),
            lambda one, scope: _shown(one.frequency, scope),
            lambda one, scope: _weight(one.frequency, scope),
            narrow=True,
        ),
        Column[PhenomenonResult](say("Probability"), lambda one, _: one.probability, narrow=True),
        Column[PhenomenonResult](
            say("Gravity"), lambda one, _: one.gravity, lambda one, _: one.gravity.rank if one.gravity else -1
        ),
        Column[PhenomenonResult](
            say("Acceptability"), badges.verdict_badge, lambda one, _: badges.concern(one), narrow=True
        ),
        Column[PhenomenonResult](
            say("Scenarios"), lambda one, _: list(dict.fromkeys(at.scenario.id for at in one.sources))
        ),
    ],
    [
        _BY_UNIT,
        Facet[PhenomenonResult]("probability", say("Probability"), lambda one, _: _text(one.probability)),
        Facet[PhenomenonResult]("gravity", say("Gravity"), lambda one, _: _choice(one.gravity)),
        Facet[PhenomenonResult]("acceptability", say("Acceptability"), lambda one, _: [badges.verdict(one)]),
        _BY_FINDING,
    ],
    order=lambda one: -badges.concern(one),
)


def test_state(barrier: Barrier, evaluation: Evaluation) -> Option:
    due, as_of = due_date(barrier), evaluation.study.record.date
    if due is None or as_of is None:
        return Option("unknown", say("not known"), 3)
    if due < as_of:
        return Option("overdue", say("overdue"), 0)
    if (due - as_of).days <= SOON_DAYS:
        return Option("soon", say("due within {days} days", days=SOON_DAYS), 1)
    return Option("later", say("up to date"), 2)


def test_badge(barrier: Barrier, scope: Scope) -> Markup:
    state = test_state(barrier, scope.evaluation)
    return badges.badge(
        {"overdue": "no", "soon": "mmr-1", "later": "lower"}.get(state.value, "neutral"), state.label, scope
    )


def tested_barriers(evaluation: Evaluation) -> list[Barrier]:
    present = (Status.IN_SERVICE, Status.BYPASSED)
    return [
        one
        for one in evaluation.study.barriers.values()
        if one.status in present and (one.test_interval or one.last_test)
    ]


TESTS = Register(
    "tests",
    say("Tests due"),
    tested_barriers,
    [
        Column[Barrier](say("Due"), lambda one, _: due_date(one), lambda one, _: due_date(one), narrow=True),
        Column[Barrier](
            say("State"), test_badge, lambda one, scope: test_state(one, scope.evaluation).rank, narrow=True
        ),
        _ID,
        _TITLE,
        _UNIT,
        Column[Barrier](
            say("Interval"),
            lambda one, _: one.test_interval,
            lambda one, _: int(one.test_interval.seconds) if one.test_interval else 0,
            narrow=True,
        ),
        Column[Barrier](say("Last test"), lambda one, _: one.last_test, lambda one, _: one.last_test, narrow=True),
        _OWNER,
    ],
    [
        Facet[Barrier]("state", say("State"), lambda one, scope: [test_state(one, scope.evaluation)]),
        _BY_UNIT,
        _BY_OWNER,
    ],
    order=lambda one: str(due_date(one) or ""),
)


def _finding_text(finding: Finding, scope: Scope) -> Markup:
    hint = Markup(' <span class="om-hint">{}</span>').format(scope.html(finding.hint)) if finding.hint else ""
    return scope.html(finding.message) + hint


FINDINGS = Register(
    "findings",
    say("Findings"),
    lambda evaluation: evaluation.findings,
    [
        Column[Finding](say("Severity"), badges.severity_badge, narrow=True),
        Column[Finding](say("Subject"), lambda one, scope: scope.finding_name(one.code)),
        Column(say("Finding"), _finding_text),
        Column[Finding](say("Where"), lambda one, scope: scope.place(one.place)),
    ],
    [
        Facet[Finding](
            "severity", say("Severity"), lambda one, _: [Option(one.severity.value, SEVERITIES[one.severity])]
        ),
        Facet[Finding]("finding", say("Subject"), lambda one, scope: [Option(one.code, scope.finding_name(one.code))]),
    ],
    order=lambda one: list(Severity).index(one.severity),
)

TASKS = Register(
    "tasks",
    say("Tasks"),
    lambda evaluation: evaluation.tasks.values(),
    [_ID, _TITLE, _UNIT, *tasks.COLUMNS, _WARNINGS],
    [_BY_UNIT, tasks.BY_METHOD, _BY_OWNER, _BY_TAG, _BY_FINDING],
)

REGISTERS = (BARRIERS, SCENARIOS, PHENOMENA, COMPONENTS, TASKS, TESTS, FINDINGS)
