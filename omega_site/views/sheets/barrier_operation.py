"""The section of a barrier's sheet on how it is run: its principle, its setpoint, its power and what can weaken it."""

from collections.abc import Iterator, Sequence

from omega_site.core.messages import Justification, say
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.in_service.degradation import working_controls
from omega_site.method.in_service.power import power_need
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.in_service import DegradationFactor
from omega_site.records.models.labels import label_of
from omega_site.views.blocks import Block, Fact, Facts, Heading, Table, caption
from omega_site.views.fields import own_facts, with_reason
from omega_site.views.in_service.utilities import ON_POWER_LOSS, power_behaviour
from omega_site.views.inline import Badge, named, one_per_line
from omega_site.views.sheets.sheet import field_heading
from omega_site.views.study_view import StudyView

_AS_FACTS = ("principle", "setpoint", "if_unavailable", "protected_from")
IN_OPERATION = (*_AS_FACTS, "degradation")


def operation_section(result: BarrierResult, view: StudyView) -> Iterator[Block]:
    record, required, given = result.record, view.study.record.autonomy, own_facts(result.record)
    facts = [given[key] for key in _AS_FACTS if key in given]
    if required:
        facts.append(Fact(ON_POWER_LOSS, power_behaviour(power_need(result, view.study.components), required)))
    if facts:
        yield from (Heading("operation", say("How it is run")), Facts(facts))
    yield from degradation_section(record, view)


def degradation_section(record: Barrier, view: StudyView) -> Iterator[Block]:
    def row(factor: DegradationFactor) -> Sequence[object]:
        barriers = map(view.study.barrier_named, factor.controls)
        controls = (
            named(other) if other else Justification(text)
            for text, other in zip(factor.controls, barriers, strict=True)
        )
        gap = None if working_controls(factor, record, view.study) else Badge("warning", say("no control"))
        lines = one_per_line(*controls, gap)
        return with_reason(factor.factor, factor, "factor"), with_reason(lines, factor, "controls")

    if record.degradation:
        yield from field_heading("degradation", record, "degradation")
        yield Table(
            [label_of(DegradationFactor, key) for key in ("factor", "controls")], list(map(row, record.degradation))
        )
        yield caption(say("A control keeps the barrier at its level, and earns no credit of its own."))
