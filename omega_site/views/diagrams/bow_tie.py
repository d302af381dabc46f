"""Lay out a bow-tie: causes and gates, the central event, then the event tree."""

from collections.abc import Callable, Sequence
from dataclasses import replace
from functools import partial

from omega_site.core.messages import say
from omega_site.evaluation.results import Evaluation
from omega_site.i18n import Language
from omega_site.method.frequency.bow_tie import (
    EventResult,
    MitigationResult,
    OutcomeResult,
    ScenarioResult,
    SecondaryEventResult,
    StepResult,
    UseResult,
)
from omega_site.records.models.choices import Answer
from omega_site.records.models.scenario import Cause
from omega_site.views.diagrams.bow_tie_shapes import Shapes
from omega_site.views.diagrams.degradation import with_degradation
from omega_site.views.diagrams.figure import PLAIN, Figure, Links, Pen, Point, gather, hang, row, spread

GAP = 10
_ANSWER_WIDTH = 32


def bow_tie(
    evaluation: Evaluation,
    result: ScenarioResult,
    language: Language,
    links: Links,
    conditions: bool = False,
    unfolded: bool = False,
) -> Figure:
    """Draw a scenario's bow-tie, with its barriers' `conditions` or their degradation factors `unfolded` if asked.

    Each shape and wire lists in `data-from` the initiating events that lead to it, unless all do.
    """
    return BowTieLayout(Shapes(evaluation, result, language, links, path_starts(result)), conditions, unfolded).whole()


def path_starts(result: ScenarioResult) -> dict[int, list[int]]:
    """The initiating events that lead to each event, all by their numbers."""
    return {node.number: [event.number for event in node.events() if not event.causes] for node in result.tree.events()}


class BowTieLayout:
    """The figure of a bow-tie, or of any of its branches."""

    def __init__(self, shapes: Shapes, conditions: bool = False, unfolded: bool = False) -> None:
        self.shapes, self.conditions, self.unfolded = shapes, conditions, unfolded

    def whole(self) -> Figure:
        result = self.shapes.result
        causes = self.event(result.tree)
        return row(causes, _aligned(self.outcomes(result.outcomes, PLAIN))) if result.outcomes else causes

    def pen(self, node: EventResult) -> Pen:
        marks = ("dominant",) if node.number in self.shapes.result.dominant else ()
        return Pen(marks, {"from": " ".join(map(str, self.shapes.starts[node.number]))})

    def event(self, node: EventResult) -> Figure:
        pen = self.pen(node)
        shape = self.shapes.event(node, pen)
        if not node.causes:
            return shape
        if len(node.causes) == 1:
            return row(self.cause(node.causes[0]), pen.stroke(GAP), shape)
        causes = gather([(self.cause(cause), self.pen(cause)) for cause in node.causes])
        return row(causes, pen.stroke(GAP), self.shapes.gate(node, pen), pen.stroke(GAP), shape)

    def cause(self, node: EventResult) -> Figure:
        """An event, with what stands between it and its parent."""
        pen = self.pen(node)
        parts = [self.event(node), *self.condition(node, pen)]
        if node.step:
            parts.append(self.step(node.step, pen, (), has_exit=True))
        return row(*parts)

    def condition(self, node: EventResult, pen: Pen) -> list[Figure]:
        if not (isinstance(node.event, Cause) and node.event.condition):
            return []
        anchor = node.condition_anchor
        shape = self.shapes.condition(node.event.condition, anchor, pen)
        return [pen.stroke(GAP), shape, self.shapes.passing(node.conditioned, anchor, pen)]

    def step(self, step: StepResult, pen: Pen, fails: Sequence[OutcomeResult], has_exit: bool = False) -> Figure:
        """Built from the right, so that each residual branch hangs under everything that follows its barrier."""
        figure = self.shapes.passing(step.credits.after, step.anchor, pen) if step.uses else pen.stroke(GAP)
        if fails:
            figure = row(figure, self.outcomes(fails, pen))
        exit_at = figure.width
        for use in reversed(step.uses):
            barrier, drop = self.barrier(use, pen)
            figure = row(pen.stroke(GAP), barrier, figure)
            exit_at += GAP + barrier.width
            if use.works:
                figure = self.with_residual(figure, drop, pen, partial(self.outcomes, use.works))
        if has_exit and exit_at < figure.width:
            figure = figure.with_wires(pen.wire((exit_at, 0), (figure.width, 0)))
        return figure

    def barrier(self, use: UseResult, pen: Pen) -> tuple[Figure, Point]:
        """A barrier, and the point under it from which a residual branch drops."""
        record, shape = use.barrier.record, self.shapes.barrier(use, pen)
        if self.conditions:
            shape = self.shapes.with_condition(shape, record.id, pen)
        if not (self.unfolded and record.degradation):
            return shape, (shape.width / 4, shape.bottom)
        unfolded = with_degradation(shape, record, self.shapes, pen)
        return unfolded, (unfolded.width - shape.width / 4, shape.bottom)

    def with_residual(self, figure: Figure, drop: Point, pen: Pen, outcomes: Callable[[Pen], Figure]) -> Figure:
        """A figure that starts with a barrier, and under it what happens when that barrier works."""
        residual = Pen(("residual",), pen.data)
        works = row(self.shapes.answer(say("works"), residual), outcomes(residual))
        return hang(figure, (GAP + drop[0], drop[1]), [works], residual)

    def outcomes(self, outcomes: Sequence[OutcomeResult], pen: Pen) -> Figure:
        branches = [self.outcome(outcome, pen) for outcome in outcomes]
        return branches[0] if len(branches) == 1 else row(pen.stroke(GAP), spread(branches, pen, gap=2))

    def outcome(self, outcome: OutcomeResult, pen: Pen) -> Figure:
        if isinstance(outcome, MitigationResult):
            return self.step(outcome.step, pen, outcome.fails)
        if not isinstance(outcome, SecondaryEventResult):
            return row(pen.stroke(GAP), self.shapes.phenomenon(outcome, pen))
        branches = [row(label, self.outcomes(following, pen)) for label, following in self.answers(outcome, pen)]
        question = self.question(outcome, pen)
        if len(branches) < 2:
            return row(question, *branches)
        return row(question, pen.stroke(GAP), spread(branches, pen, gap=2))

    def question(self, outcome: SecondaryEventResult, pen: Pen) -> Figure:
        return row(pen.stroke(GAP), self.shapes.condition(outcome.secondary_event, outcome.anchor, pen))

    def answers(self, outcome: SecondaryEventResult, pen: Pen) -> list[tuple[Figure, Sequence[OutcomeResult]]]:
        """The label of each branch of a secondary event that leads somewhere, and its outcomes."""
        branches = ((Answer.YES, outcome.then), (Answer.NO, outcome.otherwise))
        return [
            (self.shapes.answer(answer, pen, _ANSWER_WIDTH), following) for answer, following in branches if following
        ]


def _aligned(tree: Figure) -> Figure:
    """Line the phenomena up on the right. Each has a row to itself, so the way there is free."""
    leaves = [box for box in tree.boxes if box.role == "phenomenon"]
    column = max((box.x for box in leaves), default=0)
    ends = {(round(box.x, 3), round(box.y + box.height / 2, 3)) for box in leaves}
    wires = tuple(
        replace(wire, points=(*wire.points[:-1], (column, wire.points[-1][1])))
        if tuple(round(value, 3) for value in wire.points[-1]) in ends
        else wire
        for wire in tree.wires
    )
    boxes = tuple(replace(box, x=column) if box.role == "phenomenon" else box for box in tree.boxes)
    return replace(tree, boxes=boxes, wires=wires, width=max([tree.width, *(column + box.width for box in leaves)]))
