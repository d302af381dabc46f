"""A record's sheet and its trace, in the dossier."""

from collections.abc import Iterable, Iterator

from omega_site.core.messages import formula, joined, say
from omega_site.core.trace import NumberedStep, nc, numbered
from omega_site.core.units import Percent, Treatment
from omega_site.evaluation.study import Evaluation
from omega_site.exports.pdf_blocks import Blocks, Json, NoLinks, reason
from omega_site.i18n.finding_lines import SEVERITIES
from omega_site.importers.columns import COLUMNS
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.next_test import due_date
from omega_site.method.frequency.bow_tie import route_of
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.base import Record
from omega_site.records.models.phenomenon import ZONES
from omega_site.records.parsing.nodes import Plain
from omega_site.site import prose, sheets
from omega_site.site.scope import Scope
from omega_site.views.diagrams.block_diagram import block_diagram
from omega_site.views.summary import summary


def named(record: Record) -> str:
    return record.title if record.title == record.id else f"{record.id} · {record.title}"


def sheet(out: Blocks, evaluation: Evaluation, record: Record) -> None:
    name = record.id
    out.paragraph(summary(evaluation, record), "verdict")
    out.facts([*_fields(record), *((key, _flat(value), None) for key, value in record.extra.items())])
    if barrier := evaluation.barriers.get(name):
        _barrier(out, evaluation, barrier)
    elif phenomenon := evaluation.phenomena.get(name):
        _phenomenon(out, evaluation, phenomenon)
    description(out, evaluation, record)


def description(out: Blocks, evaluation: Evaluation, record: Record) -> None:
    """What closes every sheet: the author's prose, the references and the findings."""
    scope = Scope(out.words, {}, lambda _: None, within=evaluation)
    out.prose(prose.body_html(record.body, evaluation.study.path_of(record), scope))
    out.facts([(say("References"), joined(" ; ", map(reason, record.references)) if record.references else None, None)])
    rows = ((SEVERITIES[one.severity], one.message) for one in evaluation.findings_on(record.id))
    out.table((say("Severity"), say("Finding")), (1, 6), rows)


def _flat(value: Plain) -> str:
    if isinstance(value, dict):
        return "; ".join(f"{key}: {_flat(item)}" for key, item in value.items())
    return value if isinstance(value, str) else ", ".join(map(_flat, value))


def _fields(record: Record) -> Iterator[tuple[object, object, str | None]]:
    for column in COLUMNS.get(record.TYPE, ())[2:]:
        if len(column.path) == 1 and (value := column.value(record)) is not None:
            if column.key in ("efficiency", "diagnostics") and not isinstance(value, bool):
                value = Percent(getattr(record, column.key))
            yield column.label, value, record.origin(column.key).why


def _barrier(out: Blocks, evaluation: Evaluation, result: BarrierResult) -> None:
    record = result.record
    out.facts(
        [
            (say("Next test"), due_date(record), None),
            (say("Operators"), record.operators, None),
        ]
    )
    criteria = ((one.label, one.answer or say("not answered"), reason(one.why)) for one in result.selection.criteria)
    out.table((say("Criterion"), say("Answer"), say("Reason")), (2.4, 1.2, 5), criteria)
    if result.architecture:
        out.add("figure", **out.drawing(block_diagram(result.architecture, out.words, NoLinks()), say("Block diagram")))
    if computed := result.computed:
        out.paragraph(joined(" ", filter(None, (computed.limit.message, computed.gap, computed.use))))
        terms = ((term.name, term.vote, term.pfd) for term in computed.terms)
        out.table((say("Block"), say("Counted as"), "PFD"), (5, 1.5, 2), terms)
    if result.human.rated:
        ratings = (
            (part.table.title, one.factor.label, one.rating or say("not answered"))
            for part in result.human.sub_functions
            for one in part.ratings
        )
        out.table((say("Human part"), say("Criterion"), say("Rating")), (3, 4, 1.2), ratings)
    if record.needs_response_time:
        out.paragraph(result.response.reason.message)
    uses = (
        (
            placement.scenario.id,
            one.paths,
            nc(one.level) if one.level else say("earns nothing"),
            joined(
                " · ", filter(None, (say("{credit} out of {most}", credit=one.credit, most=one.plain_sum), one.remark))
            ),
        )
        for placement in evaluation.placements[record.id]
        for one in sheets.earnings(placement)
    )
    out.table((say("Scenario"), say("Paths"), say("Counts as"), say("Credit of its step")), (1.2, 3, 1.3, 3), uses)


def _phenomenon(out: Blocks, evaluation: Evaluation, result: PhenomenonResult) -> None:
    record, treatment = result.record, evaluation.study.record.method
    out.facts(
        [
            (say("Frequency"), result.frequency and result.frequency.shown(treatment), None),
            (say("Effects"), record.effects, None),
            (say("Kinetics"), record.kinetics, record.origin("kinetics").why),
        ]
    )
    sources = (
        (
            scenario.id,
            route_of(leaf),
            leaf.flow.frequency.shown(treatment) if leaf.flow.frequency else say("not reached"),
        )
        for scenario, leaf in result.sources
    )
    out.table((say("Scenario"), say("Reached by"), say("Frequency")), (1, 4, 1.2), sources)
    if record.exposed or record.distances:
        zones = (
            (one.upper(), getattr(record.distances, one, None), getattr(record.exposed, one, None)) for one in ZONES
        )
        out.table((say("Zone"), say("Distance (m)"), say("People exposed")), (1, 1, 1), zones)


def trace(out: Blocks, evaluation: Evaluation, name: str) -> None:
    """With the arithmetic of the treatment that decides, and the numbers that its steps have on the site."""
    steps = _steps(out, numbered(evaluation.traces[name]), evaluation.study.record.method, evaluation.study.prefix)
    out.add("steps", steps=list(steps))


def _steps(out: Blocks, steps: Iterable[NumberedStep], deciding: Treatment, prefix: str) -> Iterator[Json]:
    for step in steps:
        why = step.reason
        if why.treatment not in (None, deciding):
            continue
        yield {
            "number": step.number,
            "depth": step.number.count("."),
            "text": out.rich(why.message),
            "source": out.words.text(why.rule.source),
            "loss": why.loss,
            "inputs": [
                [
                    out.words.text(formula("{key} = {value}", key=one.key, value=one.value)),
                    str(one.origin.place).removeprefix(prefix),
                    reason(one.origin.why),
                ]
                for one in why.inputs
            ],
        }
        yield from _steps(out, step.because, deciding, prefix)
