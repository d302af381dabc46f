"""The figures of a study, or of the whole site. Each links to the list that it counts."""

from collections import Counter
from collections.abc import Iterator, Sequence

from omega_site.core.findings import Severity
from omega_site.core.messages import Message, say
from omega_site.core.trace import nc
from omega_site.method.barrier.curves import HIGHEST
from omega_site.method.in_service.condition import ServiceCondition
from omega_site.method.in_service.deadlines import DueState, PeriodicWork
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Acceptability, Kind, Status
from omega_site.records.models.labels import label_of
from omega_site.records.models.study import StudyRecord
from omega_site.views.badges import (
    NOT_RATED,
    REJECTED,
    acceptability_badge,
    acceptability_of,
    review_priority,
    service_status,
    severity_option,
    warnings_in,
)
from omega_site.views.blocks import Block, Heading, KeyFigure, KeyFigures, Panels, Paragraph, Table, narrow
from omega_site.views.in_service.conditions import TODAY, TODAY_TITLE, state_counts
from omega_site.views.inline import Hyperlink, InStudy, ListPage, Marked, named, phrase, strong
from omega_site.views.lists.phenomena import PHENOMENON_LIST
from omega_site.views.study_view import StudyView

_LEVELS = range(HIGHEST + 1)


def key_figures(views: Sequence[StudyView]) -> KeyFigures:
    evaluations = [view.evaluation for view in views]
    cells = Counter(acceptability_of(result).value for study in evaluations for result in study.phenomena.values())
    statuses = Counter(service_status(result).value for study in evaluations for result in study.barriers.values())
    due = Counter(deadline.state.value for study in evaluations for deadline in study.state.deadlines)
    severities = Counter(severity_option(finding).value for study in evaluations for finding in study.findings)

    def counted(counts: Counter[str], label: Message, tone: str, listed: str, **chosen: str) -> KeyFigure:
        (value,) = chosen.values()
        return KeyFigure(counts[value], label, ListPage(listed, chosen), tone)

    overdue, no_date = say("Tests overdue"), say("Tests with no due date")
    if any(deadline.work is PeriodicWork.MAINTENANCE for study in evaluations for deadline in study.state.deadlines):
        overdue, no_date = say("Tests or maintenance overdue"), say("Tests or maintenance with no due date")
    keeps_logs = any(view.study.logs.files for view in views)
    not_rated = counted(cells, say("Phenomena not rated"), "mmr-2", "phenomena", acceptability=NOT_RATED.value)
    undated = counted(due, no_date, "mmr-2", "tests", state=DueState.UNKNOWN.value)
    return KeyFigures(
        [
            counted(cells, say("Unacceptable phenomena"), "no", "phenomena", acceptability=Acceptability.NO.value),
            counted(
                cells, say("Phenomena in MMR rank 2"), "mmr-2", "phenomena", acceptability=Acceptability.MMR_2.value
            ),
            *([not_rated] if not_rated.number else []),
            *([_unavailable(views)] if keeps_logs else []),
            counted(
                statuses,
                say("Barriers bypassed in the study") if keeps_logs else say("Barriers bypassed"),
                "no",
                "barriers",
                status=Status.BYPASSED.value,
            ),
            counted(statuses, say("Barriers not retained"), "mmr-2", "barriers", status=REJECTED.value),
            counted(due, overdue, "mmr-2", "tests", state=DueState.OVERDUE.value),
            *([undated] if undated.number else []),
            counted(severities, say("Open warnings"), "mmr-1", "findings", severity=Severity.WARNING.value),
        ]
    )


def _unavailable(views: Sequence[StudyView]) -> KeyFigure:
    """The barriers on which the study counts, and that the logs have lost."""
    filters = {"status": Status.IN_SERVICE.value, "condition": ServiceCondition.UNAVAILABLE.value}
    states = (state for view in views for state in view.evaluation.state.barriers.values())
    count = sum(
        [service_status(state.designed).value, state.condition.value] == list(filters.values()) for state in states
    )
    return KeyFigure(count, say("Barriers unavailable in service"), ListPage("barriers", filters), "no")


def kinds_section(anchor: str, views: Sequence[StudyView]) -> Iterator[Block]:
    """How many barriers of each kind are at each level."""
    counts = Counter((result.record.kind, result.nc) for view in views for result in view.evaluation.barriers.values())

    def row(kind: Kind) -> Iterator[object]:
        yield views[0].language.heading(kind)
        for level in _LEVELS:
            listed = ListPage("barriers", {"kind": kind.value, "level": level})
            yield Hyperlink(listed, counts[kind, level]) if counts[kind, level] else "–"
        yield Hyperlink(
            ListPage("barriers", {"kind": kind.value}), strong(sum(counts[kind, level] for level in _LEVELS))
        )

    rows = [list(row(kind)) for kind in Kind if any(counts[kind, level] for level in _LEVELS)]
    yield Heading(anchor, say("Barriers by kind and level"))
    yield Table((label_of(Barrier, "kind"), *map(nc, _LEVELS), say("Total")), rows, styles=("counts",))


def worst_phenomena_section(anchor: str, views: Sequence[StudyView]) -> Iterator[Block]:
    """The phenomena that are unacceptable, not rated or in MMR rank 2, worst first."""
    rows = [
        (
            InStudy(view.evaluation, named(result.record)),
            result.probability,
            result.gravity,
            narrow(acceptability_badge(result)),
        )
        for result, view in PHENOMENON_LIST.sorted_entries(views)
        if review_priority(result) >= Acceptability.MMR_2.rank
    ]
    if rows:
        yield Heading(anchor, say("Phenomena to look at first"))
        yield Table((say("Phenomenon"), say("Probability"), say("Gravity"), say("Acceptability")), rows)


def studies_table(views: Sequence[StudyView]) -> Table:
    def row(view: StudyView) -> Sequence[object]:
        def link(content: object, name: str, **filters: object) -> InStudy:
            return InStudy(view.evaluation, Hyperlink(ListPage(name, filters), content))

        study = view.study
        return (
            link(study.record.title, "index"),
            narrow(study.record.date),
            link(len(study.barriers), "barriers"),
            link(len(study.scenarios), "scenarios"),
            link(len(study.phenomena), "phenomena"),
            link(warnings_in(view.evaluation.findings), "findings", severity=Severity.WARNING.value),
            phrase(
                link(view.evaluation.state.date or TODAY_TITLE, TODAY),
                InStudy(
                    view.evaluation,
                    Marked("line", state_counts(view.evaluation.state, ListPage(TODAY), adverse_only=True)),
                ),
            ),
        )

    head = (
        say("Study"),
        label_of(StudyRecord, "date"),
        say("Barriers"),
        say("Scenarios"),
        say("Phenomena"),
        say("Warnings"),
        TODAY_TITLE,
    )
    return Table(head, list(map(row, views)), scroll_label=say("Studies"))


def site_dashboard(views: Sequence[StudyView]) -> list[Block]:
    """What stands under the site's own welcome."""
    if not views:
        return [Paragraph(say("The project has no study. Each study is a folder of studies/, with a study.md."))]
    panels = [list(worst_phenomena_section("om-pressing", views)), list(kinds_section("om-kinds", views))]
    studies = (Heading("om-studies", say("Studies")), studies_table(views))
    return [key_figures(views), *studies, Panels([panel for panel in panels if panel])]
