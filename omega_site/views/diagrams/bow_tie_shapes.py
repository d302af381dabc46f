"""What each shape of a bow-tie says, and where it links."""

from collections.abc import Mapping
from dataclasses import dataclass, replace

from omega_site.core.messages import joined, say
from omega_site.core.trace import nc
from omega_site.evaluation.results import Evaluation
from omega_site.i18n import Language
from omega_site.method.frequency.bow_tie import EventResult, Leaf, ScenarioResult, UseResult
from omega_site.method.path.paths import Flow
from omega_site.method.path.step_credit import is_assumed_to_work
from omega_site.records.models.choices import Gate, Status
from omega_site.records.models.scenario import Cause, Condition, Scenario
from omega_site.views.diagrams.figure import Box, Figure, Links, Pen, box, caption
from omega_site.views.diagrams.text import Line
from omega_site.views.in_service.conditions import CONDITION_LOOKS, level_in_service, marked_condition
from omega_site.views.inline import own_title

EVENT_WIDTH, CENTRAL_WIDTH, BARRIER_WIDTH, PHENOMENON_WIDTH = 124, 132, 108, 148
GATE_WIDTH, GATE_HEIGHT = 40, 30


@dataclass(frozen=True)
class Shapes:
    """The shapes of one scenario's bow-tie. `starts` gives, for each path, the initiating events that it stands for."""

    evaluation: Evaluation
    result: ScenarioResult
    language: Language
    links: Links
    starts: Mapping[int, list[int]]

    def line(self, value: object, size: float = 12, bold: bool = False, role: str = "text") -> Line:
        return Line(self.language.brief.text(value), size, bold, role)

    def trace(self, anchor: str) -> str:
        return self.links.trace(self.result.record.id, anchor)

    def frequency(self, flow: Flow) -> object:
        return flow.shown(self.evaluation.study.record.method)

    def event(self, node: EventResult, pen: Pen) -> Figure:
        central = node is self.result.tree
        lines = [
            self.line(node.event.title, 13 if central else 12, central),
            self.line(self.frequency(node.flow), bold=True),
        ]
        if isinstance(node.event, Cause | Scenario) and node.event.id not in (None, node.event.title):
            lines.insert(0, self.line(node.event.id, 11, bold=True))
        href = self.trace(node.anchor)
        if source := node.event.source:
            href = self.links.page(source)
            lines[:0] = [self.line(say("domino effect"), 10), self.line(source, 11, bold=True)]
        if central:
            return box("central", lines, CENTRAL_WIDTH, href, node.event.title, data=pen.data)
        role = "event" if node.causes else "initiator"
        marks = (*pen.marks, "idle") if node.event.excluded else pen.marks
        return box(role, lines, EVENT_WIDTH, href, node.event.excluded or node.event.title, marks, pen.data)

    def gate(self, node: EventResult, pen: Pen) -> Figure:
        marks = ("and" if node.event.gate is Gate.AND else "or", *pen.marks)
        label, half = self.line(node.event.gate, 10, bold=True), GATE_HEIGHT / 2
        shape = Box("gate", (label,), 0, -half, GATE_WIDTH, GATE_HEIGHT, self.trace(node.anchor), "", marks, pen.data)
        return Figure(GATE_WIDTH, -half, half, (shape,))

    def condition(self, condition: Condition, anchor: str, pen: Pen) -> Figure:
        lines = [self.line(condition.event, 11), self.line(joined(" = ", ("p", condition.probability)), 11, bold=True)]
        return box("condition", lines, BARRIER_WIDTH, self.trace(anchor), condition.event, data=pen.data)

    def passing(self, flow: Flow, anchor: str, pen: Pen) -> Figure:
        """The frequency on a wire."""
        return caption(self.line(self.frequency(flow), 11, bold=True), pen, self.trace(anchor))

    def answer(self, text: object, pen: Pen, least: float = 0) -> Figure:
        return caption(self.line(text, 11, role="detail"), pen, least=least)

    def barrier(self, use: UseResult, pen: Pen) -> Figure:
        record, levels = use.barrier.record, use.levels
        level = max(levels, default=0) or use.barrier.nc
        lines = [
            self.line(record.id, 11, bold=True),
            *([self.line(record.title, 11)] if own_title(record) else []),
            self.line(record.kind, 10, role="detail"),
            self.line(nc(level), bold=True),
        ]
        if remark := _remark(use):
            lines.append(self.line(remark, 10, bold=True, role="alert"))
        reasons = dict.fromkeys(
            self.language.text(verdict.reason.message) for _, verdict in use.verdicts if not verdict.level
        )
        idle = [
            start
            for path_credit, verdict in use.verdicts
            if not verdict.level
            for start in self.starts[path_credit.before.number]
        ]
        data = {**pen.data, "uses": " ".join((*record.equipment, *record.operators)), "idle": " ".join(map(str, idle))}
        marks = ["idle"] if levels == [0] else []
        return box(
            "barrier", lines, BARRIER_WIDTH, self.links.page(record.id), " ".join(reasons) or record.title, marks, data
        )

    def with_condition(self, barrier: Figure, name: str, pen: Pen) -> Figure:
        """A barrier under a tag that gives its condition on the day, and its level if that has fallen but not to 0."""
        state = self.evaluation.state.barriers[name]
        lines = [self.line(marked_condition(state.condition), 10, bold=True)]
        if 0 < state.nc < state.designed.nc:
            lines.append(self.line(level_in_service(state), 10, bold=True))
        height, tone = sum(line.height for line in lines) + 4, CONDITION_LOOKS[state.condition][0]
        tooltip = " ".join(self.language.text(cause.step.message) for cause in state.causes)
        top = barrier.top - height
        tag = Box("in-service", tuple(lines), 0, top, barrier.width, height, None, tooltip, (tone,), pen.data)
        return replace(barrier, top=top, boxes=(*barrier.boxes, tag))

    def phenomenon(self, leaf: Leaf, pen: Pen) -> Figure:
        result = self.evaluation.phenomena[leaf.phenomenon]
        lines = [self.line(text, bold=True) for text in dict.fromkeys((leaf.phenomenon, result.record.title))]
        lines.append(self.line(say("{frequency} on this branch", frequency=self.frequency(leaf.flow)), 11))
        if result.probability:
            gravity = result.gravity or say("gravity not known")
            lines.append(self.line(say("overall {letter}, {gravity}", letter=result.probability, gravity=gravity), 10))
        if result.acceptability:
            lines.append(self.line(result.acceptability, 11, bold=True))
        marks = [result.acceptability.value] if result.acceptability else []
        return box(
            "phenomenon", lines, PHENOMENON_WIDTH, self.links.page(leaf.phenomenon), leaf.phenomenon, marks, pen.data
        )


def _remark(use: UseResult) -> object:
    """Whatever makes the level shown more than the barrier is worth here."""
    if use.barrier.record.status is not Status.IN_SERVICE:
        return use.barrier.record.status
    if use.levels == [0]:
        return say("earns nothing")
    if 0 in use.levels:
        return say("not on every path")
    if is_assumed_to_work(use.use, use.barrier):
        return say("assumed to work")
    name = use.barrier.record.id
    for path_credit, _ in use.verdicts:
        if path_credit.credit < path_credit.plain_sum and any(
            name in shared.barriers for shared in path_credit.level.shared
        ):
            return say("shares an element")
    return None
