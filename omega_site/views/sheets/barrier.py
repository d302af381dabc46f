"""A barrier's sheet."""

from collections.abc import Iterator, Sequence
from functools import partial

from omega_site.core.arithmetic import total
from omega_site.core.messages import Justification, formula, say
from omega_site.core.trace import nc
from omega_site.core.units import Percent, PerHour
from omega_site.method.barrier.architecture import ArchitectureLevel, BlockLevel
from omega_site.method.barrier.block_votes import PFD_FORMULAS_RULE
from omega_site.method.barrier.component_level import COMPONENT_TABLES, ComponentTable, CurveRow
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.selection import CriterionEffect, CriterionResult
from omega_site.records.models.architecture import Group, components_of, groups_of
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.labels import label_of
from omega_site.records.parsing.parse_context import Ref
from omega_site.views.badges import level_badge, level_basis, status_badge
from omega_site.views.blocks import (
    Block,
    Diagram,
    Fact,
    Facts,
    Heading,
    Paragraph,
    Table,
    Verdict,
    bullets,
    caption,
    narrow,
)
from omega_site.views.diagrams.block_diagram import block_diagram, has_marked_blocks
from omega_site.views.diagrams.timeline import timeline
from omega_site.views.fields import own_facts, with_reason
from omega_site.views.in_service.conditions import condition_notice
from omega_site.views.in_service.life import deadline_fact, life_section
from omega_site.views.inline import (
    Badge,
    Hyperlink,
    WorksheetPage,
    hint,
    phrase,
    see_trace,
    strong,
    why,
    with_given_reasons,
)
from omega_site.views.method_tables import component_table
from omega_site.views.notations import VOTES, percent
from omega_site.views.overviews.history import level_history_section
from omega_site.views.sheets.analyses import loss_section, single_point_notice
from omega_site.views.sheets.barrier_operation import IN_OPERATION, operation_section
from omega_site.views.sheets.barrier_people import assessment_section, human_section
from omega_site.views.sheets.barrier_uses import uses_section
from omega_site.views.sheets.sheet import RecordSheet, field_heading, sheet, verdict_links
from omega_site.views.study_view import StudyView

_CRITERION_TONES = {
    CriterionEffect.MET: "lower",
    CriterionEffect.HARMLESS: "neutral",
    CriterionEffect.UNANSWERED: "warning",
    CriterionEffect.LIMITS: "mmr-2",
}
_TIMES = ("response_time", "available_time")


def barrier_sheet(result: BarrierResult, view: StudyView) -> RecordSheet:
    record = result.record
    limit = (
        Paragraph(say("What limits it"), "label"),
        Paragraph(with_given_reasons(result.limit)),
        verdict_links(record, view, Hyperlink(WorksheetPage(record.id), say("Worksheet"))),
    )
    verdict = Verdict(level_badge(result.nc).tone, nc(result.nc), level_basis(result), limit)
    content = (
        *criteria_section(result),
        *_architecture(result, view),
        *_failure_data(result),
        *human_section(result, view, _TIMES if _shows_response_time(result) else ()),
        *_response_time(result, view),
        *operation_section(result, view),
        *uses_section(result, view),
        *assessment_section(result, view),
    )
    sections = (*life_section(record, view), *loss_section(record, view), *level_history_section(record, view))
    return sheet(
        record,
        view,
        (verdict, *condition_notice(record.id, view), Facts(list(_facts(result, view)))),
        content,
        notices=single_point_notice(record, view),
        sections=sections,
    )


def _shows_response_time(result: BarrierResult) -> bool:
    return result.record.needs_response_time or (result.timed and bool(result.response.delays))


def _facts(result: BarrierResult, view: StudyView) -> Iterator[Fact]:
    record = result.record
    facts = own_facts(
        record,
        (
            "criteria",
            "architecture",
            "human",
            "assessment",
            *IN_OPERATION,
            *(_TIMES if _shows_response_time(result) else ()),
        ),
    )
    facts["status"] = facts["status"]._replace(value=with_reason(status_badge(result), record, "status"))
    if result.efficiency is not None:
        # A component may hold it under the barrier's own.
        own = None if record.efficiency in (None, result.efficiency) else record.efficiency
        stated = None if own is None else hint(say("stated for the barrier: {share}", share=Percent(own)))
        efficiency = with_reason(phrase(Percent(result.efficiency), stated), record, "efficiency")
        facts["efficiency"] = Fact(label_of(Barrier, "efficiency"), efficiency)
    yield from facts.values()
    if (deadline := view.evaluation.state.barriers[record.id].deadline).due:
        yield deadline_fact(deadline)
    if computed := result.computed:
        yield Fact(say("Computed PFD") if computed.complete else say("Partial sum of PFDs"), computed.value)
    if result.pfh:
        yield Fact(say("Computed PFH"), phrase(PerHour(result.pfh.value), see_trace(record.id, "pfh")))
    for second in result.second_kinds:
        yield Fact(say("Also judged as"), phrase(second.kind, see_trace(record.id, f"as-{second.kind.value}")))


def criteria_section(result: BarrierResult) -> Iterator[Block]:
    def row(criterion: CriterionResult) -> Sequence[object]:
        answer = Badge(_CRITERION_TONES.get(criterion.consequence, "no"), criterion.answer or say("not answered"))
        plain = criterion.consequence in (CriterionEffect.MET, CriterionEffect.UNANSWERED)
        reason = Justification(criterion.why) if criterion.why else None
        is_common = criterion.answer and criterion.place.file != result.record.place.file
        common = hint(say("Answered once for the whole study.")) if is_common else None
        effect = None if plain else strong(criterion.reason.message)
        return criterion.label, narrow(answer), phrase(effect, reason, common)

    yield Heading("criteria", label_of(Barrier, "criteria"))
    yield Table((say("Criterion"), say("Answer"), say("Reason")), list(map(row, result.selection.criteria)))


def _architecture(result: BarrierResult, view: StudyView) -> Iterator[Block]:
    if not (architecture := result.architecture):
        return
    yield from field_heading("architecture", result.record, "architecture")
    yield Paragraph(
        phrase(architecture.weakness, result.demand.reason.message, see_trace(result.record.id, "architecture"))
    )
    yield from chain_diagram(architecture, say("Block diagram"), view)
    if factors := [fact for part in result.record.architecture for fact in _common_causes(part.block)]:
        yield Facts(factors)

    used: dict[ComponentTable, dict[tuple[CurveRow, int], list[str]]] = {}
    for level, tolerance in architecture.whole.cells():
        if level.table and level.row:
            names = used.setdefault(level.table, {}).setdefault((level.row, tolerance), [])
            names += [level.component.id] if level.component.id not in names else []
    yield from (component_table(source, view.language, used[source]) for source in COMPONENT_TABLES if source in used)
    if others := [level.reason for level in result.components.values() if not level.table]:
        yield bullets(phrase(*(step.message for step in reason.because or [reason]), reason.rule) for reason in others)


def chain_diagram(architecture: ArchitectureLevel, title: object, view: StudyView) -> Iterator[Block]:
    yield Diagram(title, "blocks", partial(block_diagram, architecture, view.language))
    outline = say("The blocks with a thick outline set the level.") if has_marked_blocks(architecture) else None
    votes = VOTES if _has_vote(architecture.whole) else None
    if outline or votes:
        yield caption(outline, votes)


def _has_vote(block: BlockLevel) -> bool:
    return not block.component and (not block.in_series or any(map(_has_vote, block.channels)))


def _common_causes(block: Ref | Group) -> Iterator[Fact]:
    for group in groups_of(block):
        for symbol, factor in (("β", group.beta), ("βD", group.beta_detected)):
            if factor:
                label = formula("{symbol} ({components})", symbol=symbol, components=list(components_of(group)))
                yield Fact(label, phrase(Percent(factor.share), why(factor.origin.why)))


def _failure_data(result: BarrierResult) -> Iterator[Block]:
    if not (computed := result.computed):
        return
    summed = total([term.pfd for term in computed.terms])
    rows = [
        (
            phrase(term.block.name, *map(hint, term.block.cautions)),
            narrow(term.block.vote),
            narrow(term.pfd),
            narrow(percent(term.pfd / summed)),
        )
        for term in computed.terms
    ]
    yield Heading("pfd", say("PFD from failure data"))
    yield Paragraph(phrase(computed.limit.message, computed.gap, computed.use, see_trace(result.record.id, "pfd")))
    yield Table((say("Block"), say("Counted as"), "PFD", say("Share")), rows)
    yield caption(VOTES, PFD_FORMULAS_RULE)


def _response_time(result: BarrierResult, view: StudyView) -> Iterator[Block]:
    record, placements = result.record, view.evaluation.placements[result.record.id]
    if not _shows_response_time(result):
        return
    times = (record.available_time, *(placement.use.available_time for placement in placements))
    shortest = min(filter(None, times), default=None)
    verdict: object = None if shortest else say("The barrier gives no available time.")
    if result.selection.in_time is not None:
        verdict = (
            Badge("lower", say("in time")) if result.selection.in_time else Badge("no", say("not shown to be in time"))
        )
    yield Heading("response-time", label_of(Barrier, "response_time"))
    yield Paragraph(phrase(result.response.reason.message, verdict))
    if shortest and (figure := timeline(result.response, shortest, view.language)):
        yield Diagram(say("Response time against time available"), "timeline", lambda _: figure)

    facts = [Fact(delay.label, phrase(delay.time, why(delay.origin.why))) for delay in result.response.delays]
    if record.available_time:
        facts.append(own_facts(record)["available_time"])
    for placement in placements:
        if (use := placement.use.use).available_time:
            label = say("Time available in {scenario}", scenario=placement.scenario.id)
            facts.append(Fact(label, with_reason(use.available_time, use, "available_time")))
    yield Facts(facts)
