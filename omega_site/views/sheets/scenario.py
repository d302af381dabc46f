"""A scenario's sheet."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial

from omega_site.core.messages import formula, joined, quoted, say
from omega_site.method.frequency.bow_tie import Leaf, ScenarioResult, route_of
from omega_site.method.path.factor_k import FACTOR_K_RULE, factor_k
from omega_site.records.models.labels import label_of
from omega_site.records.models.scenario import Condition, Event, MitigationStep, Scenario, Use
from omega_site.views.badges import acceptability_badge, acceptability_of, worst_outcome
from omega_site.views.blocks import Block, Diagram, Facts, Folded, Heading, Paragraph, Table, Verdict, caption, narrow
from omega_site.views.diagrams.bow_tie import bow_tie
from omega_site.views.fields import own_facts, part_name, stated_lines
from omega_site.views.inline import Hyperlink, TracePage, named, phrase
from omega_site.views.lists.listing import as_table
from omega_site.views.lists.paths import PATH_LIST, paths_of
from omega_site.views.notations import CREDIT, treatments_note, with_meaning
from omega_site.views.overviews.dominoes import dominoes_section
from omega_site.views.sheets.exclusions import exclusions_section
from omega_site.views.sheets.sheet import BowTieView, RecordSheet, sheet, treatments_table, verdict_links
from omega_site.views.study_view import StudyView


def scenario_sheet(result: ScenarioResult, view: StudyView) -> RecordSheet:
    record = result.record
    diagram = Diagram(
        say("Bow-tie of {scenario}", scenario=record.title),
        "bow-tie",
        partial(bow_tie, view.evaluation, result, view.language),
    )
    causes = [(node.number, node.event.title) for node in result.tree.events() if not node.causes]
    barriers = [use.barrier.record for step in result.steps for use in step.uses]
    conditions = bool(barriers and view.study.logs.files)

    def variant(unfolded: bool) -> Diagram:
        return replace(
            diagram,
            draw=partial(bow_tie, view.evaluation, result, view.language, conditions=conditions, unfolded=unfolded),
        )

    shown = BowTieView(
        diagram,
        causes,
        list(_components(result)),
        variant(unfolded=False) if conditions else None,
        variant(unfolded=True) if any(barrier.degradation for barrier in barriers) else None,
    )
    return sheet(record, view, [_verdict(result, view)], _content(result, view), bow_tie=shown)


def _verdict(result: ScenarioResult, view: StudyView) -> Verdict:
    tone, lines = "neutral", [Paragraph(say("It reaches no phenomenon."))]
    if worst := worst_outcome(result, view.evaluation):
        position = phrase(say("probability {letter}", letter=worst.probability), worst.gravity, separator=", ")
        outcome = phrase(named(worst.record), "·", position, acceptability_badge(worst))
        tone, lines = acceptability_of(worst).value, [Paragraph(say("Worst outcome"), "label"), Paragraph(outcome)]
    if result.central:
        meaning = with_meaning(result.central, view.treatment)
        lines.append(caption(say("Frequency of the central event: {frequency}.", frequency=meaning)))
    return Verdict(
        tone, result.tree.flow.shown(view.treatment), say("central event"), [*lines, verdict_links(result.record, view)]
    )


def _components(result: ScenarioResult) -> Iterator[tuple[str, object]]:
    """The components of a bow-tie's barriers, the most relied on first, each with a label."""
    users: dict[str, dict[str, None]] = {}
    for step in result.steps:
        for barrier in (use.barrier.record for use in step.uses):
            for name in (*barrier.equipment, *barrier.operators):
                users.setdefault(name, {})[barrier.id] = None
    for component, barriers in sorted(users.items(), key=lambda pair: (-len(pair[1]), pair[0])):
        yield component, formula("{name} ({users})", name=component, users=joined(", ", barriers))


def _content(result: ScenarioResult, view: StudyView) -> Iterator[Block]:
    record = result.record
    yield Heading("paths", PATH_LIST.title)
    yield as_table(PATH_LIST.on_screen, ((entry, view) for entry in paths_of(result)), PATH_LIST.title)
    yield caption(CREDIT)
    yield from exclusions_section(result.tree.flow.excluded)
    if result.leaves:
        yield from (Heading("outcomes", label_of(Scenario, "outcome")), outcomes_table(result, view))
    yield Folded(say("The events and the uses, as recorded"), [_as_recorded(record)])
    yield from dominoes_section(record, view)
    if result.central:
        yield from (
            Heading("treatments", say("Central event")),
            treatments_table(result.central, view, with_letter=False),
            caption(treatments_note(result.central)),
        )
    if record.common_cause:
        yield Heading("common-causes", label_of(Scenario, "common_cause"))
        scale = say(
            "Each score runs from 0 to 3, the best. They give K = {k}: the instrumented functions of a path may add "
            "that many levels at most to the best of them.",
            k=factor_k(record.common_cause),
        )
        yield from (Facts(list(own_facts(record.common_cause).values())), caption(scale, FACTOR_K_RULE))


def outcomes_table(result: ScenarioResult, view: StudyView) -> Table:
    def row(leaf: Leaf) -> Sequence[object]:
        phenomenon = view.evaluation.phenomena[leaf.phenomenon]
        on_branch = Hyperlink(TracePage(result.record.id, leaf.anchor), leaf.flow.shown(view.treatment))
        position = (phenomenon.probability, phenomenon.gravity, narrow(acceptability_badge(phenomenon)))
        return named(phenomenon.record), route_of(leaf), narrow(on_branch), *position

    head = (
        say("Phenomenon"),
        say("Reached by"),
        say("On this branch"),
        say("Overall probability"),
        say("Gravity"),
        say("Acceptability"),
    )
    return Table(head, list(map(row, result.leaves)), scroll_label=label_of(Scenario, "outcome"))


def _as_recorded(record: Scenario) -> Table:
    """Each event, condition and use, with every value and reason that the author gave it."""
    rows = []
    for part in record.parts():
        if isinstance(part, Event | Condition | MitigationStep | Use):
            naming = [key for key in ("title", "event", "barrier") if not part.origin(key).why]
            stated = stated_lines(part, own_facts(part, ("common_cause", *naming)))
            if stated.parts:
                rows.append((quoted(part.title) if part is record else part_name(part), stated, part.place))
    return Table(
        (say("Element"), say("What the record says"), say("Where")), rows, scroll_label=say("What the record says")
    )
