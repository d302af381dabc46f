"""A scenario's bow-tie on paper: on A4 if it fits, else on A3, in as many parts as it takes."""

from typing import NamedTuple

from omega_site.core.messages import say
from omega_site.i18n import Language
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.views.blocks import Diagram
from omega_site.views.diagrams.bow_tie_parts import SMALLEST_PAGE, PaperBowTie
from omega_site.views.diagrams.figure import Box, Figure, box, overlay, stacked_lines
from omega_site.views.diagrams.legend import legend
from omega_site.views.diagrams.parts import REFERENCE
from omega_site.views.diagrams.text import Line
from omega_site.views.documents.paper import A3_LANDSCAPE, A4, A4_LANDSCAPE, MM, Margins, Paper
from omega_site.views.study_view import StudyView

_SAMPLE_WIDTH = 52
_NARROWEST_TEXT = 100 * MM


class PrintedBowTie(NamedTuple):
    """The figures of one bow-tie, and the paper that they need."""

    paper: Paper
    diagrams: list[Diagram]


def leave_room(margins: Margins) -> bool:
    """Whether any bow-tie, and a table, can be printed within some margins."""
    return A3_LANDSCAPE.room(margins).holds(SMALLEST_PAGE) and A4.inside(margins).width >= _NARROWEST_TEXT


def printed_bow_tie(result: ScenarioResult, view: StudyView, margins: Margins) -> PrintedBowTie:
    drawing, name = PaperBowTie(view.evaluation, result, view.language), str(result.record.id)
    paper = A4_LANDSCAPE if A4_LANDSCAPE.room(margins).holds(drawing.whole) else A3_LANDSCAPE
    parts = drawing.parts(paper.room(margins))
    if len(parts) == 1:
        return PrintedBowTie(paper, [_drawn(say("Bow-tie of {scenario}", scenario=name), parts[0])])
    titles = (
        say("Bow-tie of {scenario}, part {number} of {count}", scenario=name, number=number, count=len(parts))
        for number in range(1, len(parts) + 1)
    )
    return PrintedBowTie(paper, list(map(_drawn, titles, parts)))


def _drawn(title: object, figure: Figure) -> Diagram:
    return Diagram(title, "bow-tie", lambda _: figure, captioned=True)


def printed_legend(language: Language) -> Diagram:
    def entry(sample: Figure, label: object) -> Figure:
        line = Line(language.text(label))
        words = Box("caption", (line,), _SAMPLE_WIDTH, -line.height / 2, line.width, line.height)
        return overlay(sample, Figure(_SAMPLE_WIDTH + line.width, words.y, -words.y, (words,)))

    reference = box(REFERENCE, [Line("\xa0", 2)], 30), say("Reference to another part of a large bow-tie")
    entries = [entry(*sample) for sample in (*legend(), reference)]
    figure = overlay(*(figure.moved(0, y) for figure, y in zip(entries, stacked_lines(entries), strict=True)))
    return _drawn(say("Key to the bow-ties"), figure)
