"""A study's risk matrix, with the phenomena that have no place in it."""

from collections.abc import Collection, Iterator

from omega_site.core.messages import say
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.views.badges import acceptability_badge
from omega_site.views.blocks import Block, Heading, Paragraph, bullets
from omega_site.views.inline import named, phrase
from omega_site.views.method_tables import risk_matrix
from omega_site.views.notations import treatment_sentence
from omega_site.views.study_view import StudyView


def matrix_overview(view: StudyView) -> Iterator[Block]:
    return matrix_blocks(view, view.evaluation.phenomena.values())


def matrix_blocks(view: StudyView, phenomena: Collection[PhenomenonResult], title: object = None) -> Iterator[Block]:
    yield Paragraph(phrase(say("Probability runs from E, the rarest, to A."), treatment_sentence(view.treatment)))
    yield from risk_matrix(view.evaluation.grid, view.language, phenomena, with_titles=True, title=title)
    if outside := [result for result in phenomena if not result.acceptability]:
        yield Heading("outside", say("Not in the matrix"))
        yield bullets(phrase(named(result.record), acceptability_badge(result)) for result in outside)
