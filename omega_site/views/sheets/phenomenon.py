"""A phenomenon's sheet."""

from collections.abc import Iterator

from omega_site.core.messages import say
from omega_site.method.frequency.bow_tie import route_of
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.labels import label_of
from omega_site.records.models.phenomenon import ZONES, ZONES_WITH_GLASS, Distances, Phenomenon
from omega_site.views.badges import acceptability_of
from omega_site.views.blocks import Block, Fact, Facts, Heading, Paragraph, Table, Verdict, caption, narrow
from omega_site.views.fields import own_facts
from omega_site.views.in_service.conditions import position_notice
from omega_site.views.inline import Hyperlink, TracePage, named
from omega_site.views.method_tables import risk_matrix
from omega_site.views.notations import EFFECT_ZONES, treatments_note, with_meaning
from omega_site.views.overviews.dominoes import dominoes_section
from omega_site.views.sheets.analyses import phenomenon_analyses
from omega_site.views.sheets.exclusions import exclusions_section
from omega_site.views.sheets.sheet import RecordSheet, sheet, treatments_table, verdict_links
from omega_site.views.study_view import StudyView


def phenomenon_sheet(result: PhenomenonResult, view: StudyView) -> RecordSheet:
    record, acceptability = result.record, acceptability_of(result)
    lines = [Paragraph(view.language.heading(acceptability.label), "headline")]
    facts = list(own_facts(record, ("exposed", "distances")).values())
    if result.frequency:
        message = say(
            "Gravity: {gravity}. Frequency: {frequency}.",
            gravity=result.gravity or say("not known"),
            frequency=with_meaning(result.frequency, view.treatment),
        )
        lines.append(Paragraph(message))
        facts.append(
            Fact(say("Annual probability, from the quantitative frequency"), result.frequency.annual_probability)
        )
    verdict = Verdict(
        acceptability.value, result.probability or "–", say("probability"), [*lines, verdict_links(record, view)]
    )
    return sheet(
        record,
        view,
        (verdict, *position_notice(record.id, view), Facts(facts)),
        _content(result, view),
        sections=phenomenon_analyses(result, view),
    )


def _content(result: PhenomenonResult, view: StudyView) -> Iterator[Block]:
    record = result.record
    if result.frequency:
        yield from (
            Heading("treatments", say("The three treatments")),
            treatments_table(result.frequency, view, with_letter=True),
            caption(treatments_note(result.frequency)),
        )
    yield Heading("scenarios", say("Where it comes from"))
    sources = [
        (
            named(scenario),
            route_of(leaf),
            narrow(Hyperlink(TracePage(scenario.id, leaf.anchor), leaf.flow.shown(view.treatment))),
        )
        for scenario, leaf in result.sources
    ]
    yield (
        Table((say("Scenario"), say("Reached by"), say("Frequency")), sources)
        if sources
        else Paragraph(say("No path reaches it."))
    )
    yield from exclusions_section(result.excluded)
    yield from dominoes_section(record, view)
    if record.exposed or record.distances:
        yield from (Heading("zones", say("Effect zones")), _zones(record), caption(EFFECT_ZONES))
    if result.acceptability:
        yield Heading("matrix", say("Its place in the matrix"))
        yield from risk_matrix(view.evaluation.grid, view.language, [result])


def _zones(record: Phenomenon) -> Table:
    """A row for each zone, with a column of distances for each effect."""
    distances = record.distances_by_effect
    head = [
        say("Distance (m), {effect}", effect=effect) if effect else label_of(Phenomenon, "distances")
        for effect in distances or [None]
    ]
    columns = [own_facts(model) if model else {} for model in (*(distances.values() or [None]), record.exposed)]
    rows = [
        (label_of(Distances, zone), *(facts[zone].value if zone in facts else None for facts in columns))
        for zone in (ZONES if record.farthest("glass") is None else ZONES_WITH_GLASS)
    ]
    return Table((say("Zone"), *head, label_of(Phenomenon, "exposed")), rows)
