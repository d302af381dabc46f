"""A comparison as one HTML file that needs no other."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass, replace

import jinja2
from markupsafe import Markup

from omega_site.core.messages import Link, say
from omega_site.evaluation.study import Evaluation
from omega_site.i18n import Language
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Gravity, RecordType
from omega_site.records.models.study import LETTERS
from omega_site.review.changes import Comparison, RecordChange, StudyChange
from omega_site.views import comparison_outline as outline
from omega_site.views.diagrams import svg
from omega_site.views.diagrams.bow_tie import bow_tie
from omega_site.views.diagrams.figure import Box, Figure
from omega_site.views.diagrams.text import Line

Cell = tuple[Gravity, str]


@dataclass(frozen=True)
class Move:
    """None is outside the matrix."""

    name: str
    old: Cell | None
    new: Cell | None


def as_html(comparison: Comparison, language: Language) -> str:
    environment = jinja2.Environment(
        loader=jinja2.PackageLoader("omega_site.site"),
        autoescape=True,
        undefined=jinja2.StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
        finalize=lambda value: value if isinstance(value, Markup) else language.text(value),
    )
    environment.globals.update(say=say, outline=outline, moves=moves, bow_ties=bow_ties, LETTERS=LETTERS)
    return environment.get_template("comparison.html").render(comparison=comparison, language=language) + "\n"


def moves(study: StudyChange) -> list[Move]:
    """The phenomena that changed cell, or whose cell is now judged otherwise."""

    def cell(evaluation: Evaluation | None, record: Record | None) -> Cell | None:
        result = evaluation.phenomena.get(record.id) if evaluation and record else None
        return (result.gravity, result.probability) if result and result.gravity and result.probability else None

    found = []
    for change in study.records:
        move = Move(
            change.record.id,
            cell(study.old, change.old),
            cell(study.new, change.new),
        )
        if move.old != move.new or any(effect.code == "acceptability" for effect in change.effects):
            found.append(move)
    return found


class _Ids:
    """The report has no other page to link to. A shape's address only says which record it shows."""

    def page(self, record: str, /) -> str:
        return record

    def trace(self, record: str, anchor: str, /) -> str:
        return ""


def bow_ties(study: StudyChange, language: Language) -> Iterator[tuple[RecordChange, list[tuple[object, Markup]]]]:
    """Each scenario that changed, as it is and as it was."""
    edited = {one.id for change in study.records if change.fields for one in (change.old, change.new) if one}
    for change in study.records:
        if change.record.TYPE is not RecordType.SCENARIO or not (change.effects or change.fields):
            continue
        new, old = (
            bow_tie(side, side.scenarios[record.id], language, _Ids())
            if side and record and record.id in side.scenarios
            else None
            for side, record in ((study.new, change.new), (study.old, change.old))
        )
        drawn = ((say("After"), new, old), (say("Before"), old, new))
        title = change.record.title
        yield (
            change,
            [
                (label, Markup(svg.render(_marked(one, other, edited), f"{title} · {language.text(label)}", "bow-tie")))
                for label, one, other in drawn
                if one
            ],
        )


def _marked(figure: Figure, other: Figure | None, edited: set[Link]) -> Figure:
    """A shape is marked if its record was edited, or if the other drawing has none that says the same."""
    unmatched = Counter((box.role, box.lines) for box in (other or figure).boxes)
    boxes, flags = [], []
    for box in figure.boxes:
        unmatched[box.role, box.lines] -= 1
        changed = box.role != "caption" and (unmatched[box.role, box.lines] < 0 or box.href in edited)
        boxes.append(replace(box, href=None, marks=(*box.marks, "changed") if changed else box.marks))
        if changed:
            flags.append(Box("central", (Line("Δ", 11, True, "text"),), box.x - 7, box.y - 7, 17, 17, marks=("flag",)))
    return replace(figure, boxes=(*boxes, *flags))
