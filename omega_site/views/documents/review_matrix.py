"""The chapter of a review on what the changes to the study do to its matrix."""

from collections.abc import Iterator, Sequence

from omega_site.core.messages import say
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.choices import Gravity, RecordType
from omega_site.views.badges import acceptability_badge
from omega_site.views.blocks import Block, Paragraph, Table
from omega_site.views.comparison_diagrams import moves
from omega_site.views.documents.review_changes import trend_badge
from omega_site.views.documents.review_period import ReviewPeriod
from omega_site.views.inline import own_title, phrase, strong
from omega_site.views.overviews.risk_matrix import matrix_blocks
from omega_site.views.study_view import StudyView


def matrix_section(period: ReviewPeriod, view: StudyView) -> Iterator[Block]:
    if rows := list(_moved(period)):
        head = (say("Phenomenon"), period.revision.snapshot.facts.label, say("Now"), say("Trend"))
        yield Table(head, rows, say("Movements in the risk matrix"))
    else:
        yield Paragraph(strong(say("No phenomenon has moved in the matrix.")))
    yield from matrix_blocks(view, view.evaluation.phenomena.values(), say("The matrix as the study now has it"))


def _moved(period: ReviewPeriod) -> Iterator[Sequence[object]]:
    """The phenomena that changed cell, came or went."""
    if (study := period.change) is None or study.old is None or study.new is None:
        return
    names = {move.name for move in moves(study)}
    for change in (change for change in study.records if change.record.TYPE is RecordType.PHENOMENON):
        before = study.old.phenomena.get(change.old.id) if change.old else None
        after = study.new.phenomena.get(change.new.id) if change.new else None
        if change.record.id in names or _cell(before) != _cell(after):
            trend = trend_badge(change.effects) or "–"
            yield phrase(strong(change.record.id), own_title(change.record)), _position(before), _position(after), trend


def _cell(result: PhenomenonResult | None) -> tuple[str | None, Gravity | None] | None:
    return (result.probability, result.gravity) if result else None


def _position(result: PhenomenonResult | None) -> object:
    if result is None:
        return say("not in the study")
    letter = result.probability and strong(result.probability)
    return phrase(phrase(letter, result.gravity, separator=", "), acceptability_badge(result))
