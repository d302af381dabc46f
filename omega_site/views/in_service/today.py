"""The page of the day for the shift supervisor, on one screen and one sheet, and the page that has all its details."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from itertools import accumulate

from omega_site.core.messages import all_of, formula, say
from omega_site.evaluation.plant_state import PlantState
from omega_site.i18n import Language
from omega_site.method.in_service.condition import ServiceCondition
from omega_site.records.logs.columns import BYPASSES, EVENTS, TESTS
from omega_site.records.models.choices import Acceptability, Gravity
from omega_site.views.badges import position_badge
from omega_site.views.blocks import Block, Heading, Panels, Paragraph, Table, caption
from omega_site.views.in_service.bounds import first_of
from omega_site.views.in_service.conditions import DETAILS, TODAY, state_counts
from omega_site.views.in_service.impaired_barriers import RowLimits, impaired_groups, impaired_table
from omega_site.views.in_service.next_losses import NEXT_LOSSES, brief_table, critical_losses, every_loss_table
from omega_site.views.inline import (
    GuidePage,
    Hyperlink,
    ListPage,
    Marked,
    Phrase,
    named,
    phrase,
    plain_words,
    see_trace,
    strong,
)
from omega_site.views.method_tables import grid_table
from omega_site.views.study_view import StudyView

DETAILS_TITLE = say("The state in detail")
_IMPAIRED_TITLE, _MOVED_TITLE = say("Lost or degraded"), say("Phenomena that have moved")
_ALL_IN_ORDER = say("No barrier is known to be lost or degraded.")
_NEW_MARK = say("“!” marks what is critical because of the day's state.")
# What fits on one sheet of paper.
_BRIEF, _OTHER_BARRIERS = RowLimits(barriers=4, lines=2, characters=90, in_full=False), 16
_LINES, _LINE_LENGTH = 24, 45
_IN_MATRIX, _IN_CELL, _LOSS_ROWS, _LOSS_NAMES = 6, 2, 3, 14
_WHOLE = RowLimits(barriers=1000, lines=20, characters=2000, in_full=True)


def today_overview(view: StudyView) -> Iterator[Block]:
    plant, details = view.evaluation.state, ListPage(DETAILS)
    yield Paragraph(phrase(state_counts(plant, details), Hyperlink(details, DETAILS_TITLE, navigation=True)), "state")
    yield from _unknowns(view)
    yield Panels([list(_impaired(view)), [*_matrix(view), *_next_losses(view)]])


def _unknowns(view: StudyView) -> Iterator[Block]:
    """What this page cannot know, which must not pass for good news."""
    plant, logs, gaps = view.evaluation.state, view.study.logs, []
    if plant.date is None:
        gaps.append(say("The study has no date, so no test can be seen as overdue."))
    if missing := [log.title for log in (TESTS, BYPASSES, EVENTS) if not logs.files_of(log)]:
        gaps.append(
            say("Logs that this study does not keep: {logs}. Their entries cannot show here.", logs=all_of(missing))
        )
    if later := plant.history.later_entries():
        gaps.append(say("Entries dated after the day of the state are left out: {count}.", count=len(later)))
    if gaps:
        yield Paragraph(strong(phrase(*gaps)))


def _impaired(view: StudyView) -> Iterator[Block]:
    plant = view.evaluation.state
    groups = impaired_groups(plant)
    table = impaired_table(groups[:_LINES], plant, _BRIEF)
    heights = accumulate(_height(row, view.language) for row in table.rows)
    count = sum(height <= _LINES for height in heights)
    yield Heading("impaired", _IMPAIRED_TITLE)
    yield replace(table, rows=table.rows[:count]) if groups else Paragraph(_ALL_IN_ORDER)
    others = [state for group in groups[count:] for state in group]
    labels = {ServiceCondition.UNAVAILABLE: say("Also unavailable:"), ServiceCondition.DEGRADED: say("Also degraded:")}
    for condition, label in labels.items():
        if names := [state.record.id for state in others if state.condition is condition]:
            yield Paragraph(phrase(Hyperlink(ListPage(DETAILS), strong(label)), first_of(names, _OTHER_BARRIERS)))


def _height(row: Sequence[object], language: Language) -> int:
    """About how many lines a row of the table takes."""
    cells = (cell for cell in row[2:] if isinstance(cell, Phrase))
    return max(
        3, *(sum(1 + len(language.text(plain_words(line))) // _LINE_LENGTH for line in cell.parts) for cell in cells)
    )


def _matrix(view: StudyView) -> Iterator[Block]:
    plant = view.evaluation.state
    if not plant.phenomena:
        return
    shown = [
        name
        for name, result in plant.phenomena.items()
        if name in plant.moved or result.acceptability is Acceptability.NO
    ]
    shown.sort(key=lambda name: (-plant.position(plant.phenomena[name]).concern, name not in plant.moved))
    placed: dict[tuple[Gravity | None, str | None], list[object]] = {}
    elsewhere = []
    for name in shown:
        result, moved = plant.phenomena[name], plant.moved.get(name)
        cell = placed.setdefault((result.gravity, result.probability), [])
        if result.acceptability and len(cell) < _IN_CELL and sum(map(len, placed.values())) < _IN_MATRIX:
            origin = formula("←\xa0{letter}", letter=moved.designed.probability or "–") if moved else None
            cell.append(Marked("placed", phrase(result.record.id, origin)))
        else:
            elsewhere.append(phrase(result.record.id, formula("({letter})", letter=result.probability)))
    yield Heading("matrix", _MOVED_TITLE)
    yield grid_table(view.evaluation.grid, view.language, placed)
    if elsewhere:
        yield Paragraph(
            phrase(Hyperlink(ListPage(DETAILS), strong(say("Not drawn:"))), first_of(elsewhere, _IN_MATRIX))
        )
    if plant.moved:
        yield caption(say("The arrow gives the letter in the study. One with no arrow is unacceptable there too."))
    else:
        yield caption(say("No phenomenon has moved. Only those that are unacceptable in the study are drawn."))


def _next_losses(view: StudyView) -> Iterator[Block]:
    yield Heading("next", NEXT_LOSSES)
    if critical := critical_losses(view):
        yield brief_table(critical, _LOSS_ROWS, _LOSS_NAMES)
        yield caption(say("The equipment that they need must stay in service too."), _NEW_MARK)
    else:
        yield _no_critical_loss(view)


def _no_critical_loss(view: StudyView) -> Paragraph:
    if not view.losses:
        return Paragraph(say("No path leads to a phenomenon, so this cannot be worked out."))
    unrated = [
        result.record.id for result in view.evaluation.phenomena.values() if result.frequency and not result.gravity
    ]
    gap = phrase(say("Not judged, for lack of a gravity:"), first_of(unrated, _LOSS_NAMES)) if unrated else None
    return Paragraph(
        phrase(say("No single further loss makes a phenomenon unacceptable, or leaves a path with no barrier."), gap)
    )


def details_overview(view: StudyView) -> Iterator[Block]:
    plant = view.evaluation.state
    links = (
        Hyperlink(ListPage(TODAY), say("Back to the page of the day")),
        Hyperlink(GuidePage("in-service"), say("Method and limits")),
    )
    yield from (Paragraph(state_counts(plant, ListPage("barriers")), "state"), Paragraph(phrase(*links), "actions"))
    yield from _unknowns(view)
    yield Heading("impaired", _IMPAIRED_TITLE)
    yield impaired_table(groups, plant, _WHOLE) if (groups := impaired_groups(plant)) else Paragraph(_ALL_IN_ORDER)
    unknown = [state.record.id for state in plant.barriers.values() if state.condition is ServiceCondition.UNKNOWN]
    if unknown:
        yield Paragraph(phrase(strong(say("With no test on record, or no interval:")), unknown))
    if plant.moved:
        yield from (Heading("moved", _MOVED_TITLE), _moved_table(plant))
    yield Heading("next", NEXT_LOSSES)
    yield from (
        (every_loss_table(critical), caption(_NEW_MARK))
        if (critical := critical_losses(view))
        else [_no_critical_loss(view)]
    )


def _moved_table(plant: PlantState) -> Table:
    def row(name: str) -> Sequence[object]:
        designed, actual = plant.moved[name]
        weakened = [state.record.id for state in plant.weakened_barriers(name)]
        positions = (position_badge(plant.position(result)) for result in (designed, actual))
        return named(designed.record), *positions, phrase(weakened, see_trace(name, "state"))

    head = (say("Phenomenon"), say("In the study"), say("In service"), say("Barriers lost or weakened"))
    return Table(head, list(map(row, plant.moved)), scroll_label=_MOVED_TITLE)
