"""A barrier's life sheet (fiche de vie, guide DT 93 §9): what it is, how it is kept up, and what happened to it."""

from collections.abc import Callable, Iterable, Iterator, Sequence
from typing import NamedTuple

from omega_site.analysis.independence import lacks_architecture
from omega_site.core.messages import Justification, all_of, say
from omega_site.core.spelling import function_key
from omega_site.core.trace import nc
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.selection import WITHOUT_ARCHITECTURE
from omega_site.method.checks.requirements import unprotected_from
from omega_site.method.in_service.deadlines import Deadline, PeriodicWork
from omega_site.method.in_service.power import OnPowerLoss, power_need
from omega_site.records.logs.columns import BYPASSES, EVENTS, TESTS
from omega_site.records.models.barrier import SUB_FUNCTIONS, Barrier, Human
from omega_site.records.models.component import Component
from omega_site.records.models.criteria import Criteria
from omega_site.records.models.in_service import Setpoint
from omega_site.records.models.labels import label_of
from omega_site.records.parsing.fillers import is_lacking
from omega_site.views.badges import due_badge
from omega_site.views.blocks import Block, Fact, Facts, Heading, Prose, Table, bullets
from omega_site.views.documents.document import Chapter
from omega_site.views.documents.gaps import field_gap, gap, log_gap
from omega_site.views.documents.mmr_facts import (
    ACTION,
    EFFECTIVENESS,
    INDEPENDENCE,
    NOT_APPLICABLE,
    MmrFacts,
    criterion,
    reason_for,
    text_or_gap,
)
from omega_site.views.documents.request import DocumentRequest
from omega_site.views.fields import extra_facts, own_facts, setpoint_lines
from omega_site.views.in_service.bounds import ROWS_ON_SHEET
from omega_site.views.in_service.conditions import condition_notice
from omega_site.views.in_service.life import LIFE, life_section
from omega_site.views.in_service.utilities import ON_POWER_LOSS, power_behaviour
from omega_site.views.inline import Reference, hint, labelled, named, one_per_line, phrase, why
from omega_site.views.sheets.barrier import chain_diagram, criteria_section
from omega_site.views.sheets.barrier_operation import degradation_section
from omega_site.views.sheets.barrier_people import assessment_section, sub_functions_table
from omega_site.views.sheets.barrier_uses import uses_section
from omega_site.views.sheets.probability_filter import FILTER_TITLE
from omega_site.views.sheets.sheet import sheet_title
from omega_site.views.study_view import StudyView

# The entries of the logs that one document prints, shared among its sheets. Each has its latest, and says so.
_ENTRIES_IN_DOCUMENT = 3000


def life_sheets(request: DocumentRequest) -> Iterator[Chapter]:
    """A sheet for each barrier that is in place or on the list of MMR, or for each that was asked for."""
    view, facts = request.view, MmrFacts(request.view)
    chosen = facts.chosen(request.only)
    chosen = [result for result in chosen if request.only or result.record.is_in_place or facts.is_listed(result)]
    for result in chosen:
        most_entries = max(ROWS_ON_SHEET, _ENTRIES_IN_DOCUMENT // len(chosen))
        record, filtered = result.record, facts.filter_passes.get(result.record.id)
        rests = say("It is one of the barriers that let {phenomena} pass the filter.", phenomena=all_of(filtered or ()))
        blocks = [
            *condition_notice(record.id, view),
            *recorded_sections(result, facts, [Fact(FILTER_TITLE, rests)] if filtered else []),
            *(life_section(record, view, most_entries) if view.study.logs.files else [Heading(None, LIFE)]),
            *log_gaps(view),
            *_description(record, view),
        ]
        yield Chapter(sheet_title(record), blocks, new_page=True, record=record.id)
    if not chosen:
        yield Chapter(say("There is nothing in this list."))


def log_gaps(view: StudyView) -> Iterator[Block]:
    return (block for log in (TESTS, BYPASSES, EVENTS) for block in log_gap(log, view.study))


def recorded_sections(result: BarrierResult, facts: MmrFacts, further: Sequence[Fact] = ()) -> Iterator[Block]:
    """The sections that come from the records, and not from the logs."""
    yield Facts([*_identity(result, facts), *further])
    for section in _SECTIONS:
        yield from section.blocks(result, facts)


def _identity(result: BarrierResult, facts: MmrFacts) -> Iterator[Fact]:
    record = result.record
    yield Fact(label_of(Barrier, "function"), text_or_gap(record, "function"))
    yield Fact(ACTION, text_or_gap(record, "principle"))
    yield Fact(say("Level"), one_per_line(facts.level(result), result.limit.message))
    # A field that nothing else shows stands here, so a new one is on the sheet as soon as it has a label.
    shown = {"function", "principle", "status", "mmr", *(key for section in _SECTIONS for key in section.keys)}
    yield from own_facts(record, shown).values()
    if result.computed and result.computed.complete:
        yield Fact(say("Computed PFD"), result.computed.value)
    yield Fact(label_of(Barrier, "mmr"), facts.is_listed(result))
    yield Fact(say("Scenarios and phenomena"), facts.scenarios(result))
    yield Fact(INDEPENDENCE, facts.independence(result))
    yield from (Fact(label_of(Barrier, key), value) for key in ("unit", "owner") if (value := getattr(record, key)))
    yield from extra_facts(record)


def _chain(result: BarrierResult, facts: MmrFacts) -> Iterator[Block]:
    view, record = facts.view, result.record

    def row(component: Component) -> Sequence[object]:
        rated = result.components.get(component.id)
        since = component.commissioned and labelled(label_of(Component, "commissioned"), component.commissioned)
        return (
            named(component),
            component.role,
            nc(rated.level) if rated else "–",
            phrase(text_or_gap(component, "location"), hint(since)),
        )

    yield Heading(None, say("Chain"))
    if result.architecture:
        title = say("Chain of {barrier}", barrier=str(record.id))
        yield from chain_diagram(result.architecture, title, view)
    if record.equipment:
        head = (say("Component"), label_of(Component, "role"), say("Level"), label_of(Component, "location"))
        yield Table(head, [row(view.study.components[name]) for name in record.equipment])
    others = []
    if lacks_architecture(record):
        others.append(Fact(label_of(Barrier, "architecture"), field_gap(record, "architecture")))
    if record.relies_on_people or record.human:
        operators = [named(view.study.components[name]) for name in record.operators]
        others.append(
            Fact(label_of(Human, "operator"), one_per_line(*operators) if operators else facts.operators(record))
        )
    if record.human:
        others += own_facts(record.human, ("operator", "response_time", *SUB_FUNCTIONS)).values()
    if not (others or record.equipment):
        others.append(Fact(label_of(Component, "location"), record.unit or field_gap(record, "unit")))
    yield Facts(others)
    yield from sub_functions_table(record)


def _operation(result: BarrierResult, facts: MmrFacts) -> Iterator[Block]:
    yield from (Heading(None, say("Operation")), Facts(list(_operation_facts(result, facts))))


def _operation_facts(result: BarrierResult, facts: MmrFacts) -> Iterator[Fact]:
    record, study = result.record, facts.view.study
    terms = [labelled(delay.label, delay.time) for delay in result.response.delays]
    made_of = hint(phrase(*terms, separator=" · ")) if terms[1:] else None
    yield Fact(label_of(Barrier, "response_time"), phrase(facts.response_time(result), made_of))
    yield Fact(label_of(Barrier, "setpoint"), _setpoint(record))
    yield Fact(EFFECTIVENESS, facts.effectiveness(result))

    need = power_need(result, study.components)
    behaviour = power_behaviour(need, study.record.autonomy)
    if need.behaviour is OnPowerLoss.UNKNOWN:
        unrated = [study.components[name] for name in need.supplies if study.components[name].autonomy is None]
        behaviour = field_gap(unrated[-1], "autonomy") if unrated else gap(ON_POWER_LOSS, record, "criteria.fail_safe")
    supplies = labelled(say("Supplies"), need.supplies) if need.supplies else None
    yield Fact(ON_POWER_LOSS, one_per_line(behaviour, supplies, reason_for(record, "fail_safe")))

    exposed = unprotected_from(record, study)
    unanswered = set(map(function_key, exposed))
    protections = [
        *(
            labelled(hazard, Justification(protection.how))
            for hazard, protection in (record.protected_from or {}).items()
            if function_key(hazard) not in unanswered
        ),
        *(labelled(hazard, field_gap(record, "protected_from")) for hazard in exposed),
    ]
    if protections:
        yield Fact(label_of(Barrier, "protected_from"), one_per_line(*protections))


def _setpoint(barrier: Barrier) -> object:
    if barrier.setpoint is None:
        return NOT_APPLICABLE if barrier.kind in WITHOUT_ARCHITECTURE else field_gap(barrier, "setpoint")
    reason = barrier.origin("setpoint").why
    readings = setpoint_lines(
        barrier.setpoint, reason, lambda key: gap(label_of(Setpoint, key), barrier, f"setpoint.{key}")
    )
    return phrase(readings, why(reason))


def _upkeep(result: BarrierResult, facts: MmrFacts) -> Iterator[Block]:
    record, plant = result.record, facts.evaluation.state

    def row(deadline: Deadline) -> Sequence[object]:
        is_own = deadline.record.id == record.id
        never_done = label_of(Barrier, "last_test") if deadline.work is PeriodicWork.TEST else say("Last maintenance")
        return (
            say("whole chain") if is_own else deadline.record.id,
            deadline.work,
            deadline.interval or field_gap(deadline.record, "test_interval"),
            deadline.last or (field_gap(record, "last_test") if is_own else gap(never_done, deadline.record, "")),
            deadline.due or "–",
            due_badge(deadline.state),
        )

    yield Heading(None, say("Tests and maintenance"))
    required = own_facts(record).get("required_interval")
    yield Facts([Fact(say("What is planned"), facts.upkeep(result)), *filter(None, [required])])
    of_parts = (deadline for name in record.equipment for deadline in plant.components[name].deadlines)
    head = (say("What"), say("Work"), say("Interval"), say("Last done"), say("Due"), say("State"))
    yield Table(head, [row(deadline) for deadline in (plant.barriers[record.id].deadline, *of_parts)])


def _if_unavailable(result: BarrierResult, facts: MmrFacts) -> Iterator[Block]:
    record = result.record
    measures = own_facts(record).get("if_unavailable")
    planned = field_gap(record, "if_unavailable") if is_lacking(record.if_unavailable) else measures and measures.value
    managed = [Fact(label_of(Criteria, "bypass_managed"), criterion(record, "bypass_managed"))]
    yield Heading(None, label_of(Barrier, "if_unavailable"))
    yield Facts([Fact(say("What is done"), planned), *(() if record.kind in WITHOUT_ARCHITECTURE else managed)])


class _Section(NamedTuple):
    """A section of a life sheet, and the keys of the barrier's fields that it shows."""

    blocks: Callable[[BarrierResult, MmrFacts], Iterable[Block]]
    keys: Sequence[str] = ()


_SECTIONS = (
    _Section(lambda result, facts: uses_section(result, facts.view)),
    _Section(_chain, ("architecture", "depends_on", "human")),
    _Section(_operation, ("response_time", "available_time", "setpoint", "efficiency", "holds_for", "protected_from")),
    _Section(_upkeep, ("test_interval", "last_test", "required_interval")),
    _Section(_if_unavailable, ("if_unavailable",)),
    _Section(lambda result, facts: degradation_section(result.record, facts.view), ("degradation",)),
    _Section(lambda result, _: criteria_section(result), ("criteria",)),
    _Section(lambda result, facts: assessment_section(result, facts.view), ("assessment",)),
)


def _description(record: Barrier, view: StudyView) -> Iterator[Block]:
    file = view.study.path_of(record)
    if record.body.strip():
        yield from (Heading(None, say("Description")), Prose(record.body, file))
    if record.references:
        yield Heading(None, label_of(Barrier, "references"))
        yield bullets(Reference(text, file) for text in record.references)
