"""A barrier's degradation factors, in the CCPS convention: each crosses its controls to reach the barrier."""

from omega_site.core.messages import say
from omega_site.method.in_service.degradation import working_controls
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.in_service import DegradationFactor
from omega_site.records.parsing.wiki_links import as_words
from omega_site.views.diagrams.bow_tie_shapes import Shapes
from omega_site.views.diagrams.figure import ROW_GAP, Figure, Pen, box, caption, overlay, row, stacked_lines
from omega_site.views.inline import own_title

WIDTH, GAP = 104, 8


def with_degradation(barrier: Figure, record: Barrier, shapes: Shapes, pen: Pen) -> Figure:
    """A barrier with its factors under the path that leads to it. They join its left, and leave its right free."""
    branch = Pen(("degradation",), pen.data)
    pathways = [_pathway(factor, record, shapes, branch) for factor in record.degradation]
    join = max(pathway.width for pathway in pathways) + GAP
    lines = stacked_lines(pathways, barrier.bottom + ROW_GAP)
    placed = (pathway.moved(join - GAP - pathway.width, y) for pathway, y in zip(pathways, lines, strict=True))
    wires = (branch.wire((join - GAP, y), (join, y), (join, barrier.bottom)) for y in lines)
    return overlay(row(pen.stroke(join - barrier.width / 4), barrier), *placed).with_wires(*wires)


def _pathway(factor: DegradationFactor, record: Barrier, shapes: Shapes, pen: Pen) -> Figure:
    study, page = shapes.evaluation.study, shapes.links.page(record.id)
    parts = [
        box(
            "factor",
            [shapes.line(factor.factor, 11)],
            WIDTH,
            page and f"{page}#degradation",
            factor.factor,
            data=pen.data,
        )
    ]
    for control in working_controls(factor, record, study):
        if other := study.barrier_named(control):
            lines = [
                shapes.line(other.id, 11, bold=True),
                *([shapes.line(other.title, 11)] if own_title(other) else []),
            ]
        else:
            lines = [shapes.line(as_words(control), 11)]
        parts += [
            pen.stroke(GAP),
            box("control", lines, WIDTH, shapes.links.page(other.id) if other else None, data=pen.data),
        ]
    if len(parts) == 1:
        parts.append(caption(shapes.line(say("no control"), 10, bold=True, role="alert"), pen))
    return row(*parts)
