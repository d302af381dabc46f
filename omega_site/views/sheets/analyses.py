"""The sections of a sheet that show the analyses: what if it is lost, what would fix it, how sure is the class."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from omega_site.analysis.best_barrier_failure import BestBarrierFailure, PathFailure, best_barrier_trace
from omega_site.analysis.certainty import Certainty, certainty_trace
from omega_site.analysis.change_trace import UNSOLVED, loss_trace
from omega_site.analysis.loss import Shift
from omega_site.analysis.probability_filter import filter_trace
from omega_site.analysis.remedies import Fix, Remedies, remedies_trace
from omega_site.core.messages import StepLink, all_of, formula, say
from omega_site.core.trace import Trace, nc, numbered
from omega_site.evaluation.lost_records import Losable
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.records.models.study import LETTERS
from omega_site.views.badges import cell_badge, position_badge
from omega_site.views.blocks import Block, Cell, Folded, Heading, Paragraph, Table, TraceSteps, caption, narrow
from omega_site.views.inline import Badge, Marked, SamePage, ShareBar, hint, named, phrase, strong
from omega_site.views.notations import POSITIONS, percent
from omega_site.views.sheets.failed_paths import letter_cell, path_name
from omega_site.views.sheets.probability_filter import filter_section
from omega_site.views.study_view import StudyView

WHAT_IF = say("What if it is lost?")
_MOST_SHIFTS = 50


def single_point_notice(record: Losable, view: StudyView) -> Iterator[Block]:
    if record.id not in view.losses or not (loss := view.losses[record.id]).single_point:
        return
    unacceptable, unprotected = loss.made_unacceptable, loss.unprotected
    notice = phrase(
        Badge("no" if unacceptable else "warning", say("Single point of failure"), SamePage("what-if")),
        say("Its loss alone is enough to make {phenomena} unacceptable.", phenomena=all_of(unacceptable))
        if unacceptable
        else None,
        say("Its loss leaves no barrier on a path to {phenomena}.", phenomena=all_of(unprotected))
        if unprotected
        else None,
    )
    yield Paragraph(notice, "single-point")


def loss_section(record: Losable, view: StudyView) -> Iterator[Block]:
    def row(shift: Shift) -> Sequence[object]:
        change: object = say("its probability letter") if shift.changes_letter else say("its frequency class only")
        change = strong(say("its acceptability")) if shift.changes_acceptability else change
        return (
            named(view.study.records[shift.phenomenon]),
            position_badge(shift.before),
            position_badge(shift.after),
            change,
        )

    if record.id not in view.losses:
        return
    whole = view.losses[record.id]
    loss = whole.worst_part(_MOST_SHIFTS)
    yield Heading("what-if", WHAT_IF)
    if loss.variant is None:
        yield Paragraph(UNSOLVED)
    elif loss.shifts:
        yield Table(
            (say("Phenomenon"), say("As it stands"), say("Without it"), say("What changes")),
            list(map(row, loss.shifts)),
        )
        yield caption(POSITIONS)
        if loss is not whole:
            yield Paragraph(
                say(
                    "Of the {count} phenomena that change class, the table and its trace show the {most} most "
                    "worrying. “omega-site evaluate --without {record}” gives them all.",
                    count=len(whole.shifts),
                    most=_MOST_SHIFTS,
                    record=str(record.id),
                )
            )
    else:
        yield Paragraph(say("No phenomenon changes class without it. That is no reason to do without it."))
    if loss.variant and loss.variant.kept:
        yield Paragraph(
            say(
                "The rules would give a better result in places. A loss is never a gain, so the study's own values "
                "are kept there."
            )
        )
    yield _folded(loss_trace(loss, view.evaluation))


def phenomenon_analyses(result: PhenomenonResult, view: StudyView) -> Iterator[Block]:
    if view.analyses is None:
        return
    name = result.record.id
    if remedies := view.analyses.remedies[name]:
        yield from _remedies(name, remedies, view)
    if (failure := view.analyses.best_barrier_failures[name]).paths or failure.after is None:
        yield from _best_barrier_failure(failure, view)
    if filtered := view.analyses.pprt_filters[name]:
        yield from filter_section(filtered, view)
        yield _folded(filter_trace(filtered, view.treatment))
    if certainty := view.analyses.certainties[name]:
        yield from _certainty(result, certainty, view)


def _bar(share: Fraction) -> Cell:
    return Cell(ShareBar(share, percent(share)), "share")


def _folded(trace: Trace) -> Folded:
    return Folded(say("Justification trace"), [TraceSteps(numbered(trace), anchors=False)])


def _remedies(phenomenon: str, remedies: Remedies, view: StudyView) -> Iterator[Block]:
    def row(fix: Fix) -> Sequence[object]:
        worsened = fix.trial.worsened
        caution = (
            hint(say("It also worsens the class of {phenomena}.", phenomena=all_of(worsened))) if worsened else None
        )
        return phrase(fix.trial.change.label, caution), position_badge(fix.shift.after), fix.moves_it

    yield Heading("fixes", say("What would fix it?"))
    for target in remedies.targets:
        missing = say("Decades missing to reach {target}: {decades}.", target=target.letter, decades=target.decades)
        yield Paragraph(phrase(strong(missing), cell_badge(target.acceptability)))
    if not remedies.targets:
        yield Paragraph(
            strong(
                say(
                    "No lower probability has a better cell in its row of the grid: only a lower gravity would move it."
                )
            )
        )
    elif not any(fix.moves_it for fix in remedies.fixes):
        tried = len(remedies.fixes) + len(remedies.ineffective)
        yield Paragraph(
            say(
                "None of the single changes tried is enough to change its acceptability. Changes tried: {count}.",
                count=tried,
            )
        )
    if remedies.fixes:
        yield Table(
            (say("Single change"), say("Evaluated again"), say("Changes its acceptability")),
            list(map(row, remedies.fixes)),
        )
        yield caption(
            say(
                "Each change is evaluated alone, by the same rules as the study. Whether it can be made is for the "
                "working group to judge."
            )
        )
    shares = [
        (
            phrase(StepLink(share.scenario, share.start.anchor), share.start.event.title),
            narrow(view.frequency(share.frequency)),
            _bar(share.share),
        )
        for share in remedies.shares
    ]
    yield Table((say("Initiating event"), say("Frequency that it brings"), say("Share")), shares)
    if trace := remedies_trace(phenomenon, remedies, view.evaluation):
        yield _folded(trace)


def _best_barrier_failure(failure: BestBarrierFailure, view: StudyView) -> Iterator[Block]:
    title = say("Does the class hold if a barrier fails?")
    yield Heading("holds", title)
    if failure.after is None:
        yield Paragraph(UNSOLVED)
        return
    letter = failure.after.probability
    answer = {
        None: say("No barrier counts on any of its paths, so there is none to fail."),
        True: say("Yes: it stays {letter} when the best barrier on each path fails.", letter=letter),
        False: say("No: it becomes {letter} when the best barrier on each path fails.", letter=letter),
    }[failure.holds]
    yield Paragraph(
        phrase(
            strong(answer), Marked("line", phrase(position_badge(failure.before), "→", position_badge(failure.after)))
        )
    )
    head = (
        Cell(say("Path"), rows=2),
        Cell(say("Barriers that count"), columns=3),
        *(Cell(label, rows=2) for label in (say("Best barrier"), say("As it stands"), say("If it fails"))),
    )
    rows = [_path_row(path, view) for path in failure.paths]
    yield Table(
        head, rows, styles=("paths",), scroll_label=title, subhead=(say("Technical"), say("Passive"), say("Others"))
    )
    yield caption(
        say(
            "The best barrier is the one whose failure costs the path most. Technical barriers are active or "
            "instrumented; the others are human, manual-action or control. Counted barriers may share elements. These "
            "are facts about the study, not a legal conclusion."
        )
    )
    yield _folded(best_barrier_trace(failure, view.treatment))


def _path_row(path: PathFailure, view: StudyView) -> Sequence[object]:
    best = (
        phrase(path.best, Marked("narrow", formula("({value})", value=nc(path.counted[path.best]))))
        if path.best
        else "–"
    )
    frequencies = (letter_cell(frequency, view) for frequency in (path.before, path.after))
    return path_name(path), path.technical, path.passive, path.others, best, *frequencies


def _certainty(result: PhenomenonResult, certainty: Certainty, view: StudyView) -> Iterator[Block]:
    def row(letter: str) -> Iterator[object]:
        own = phrase(strong(letter), formula("({value})", value=say("the study's")))
        yield Cell(own, "used") if letter == result.probability else strong(letter)
        yield _bar(certainty.chance(letter))
        if result.gravity:
            yield cell_badge(view.evaluation.grid.cell(result.gravity, letter))

    yield Heading("certainty", say("Does the class depend on the spread of the data?"))
    if not certainty.drawn or result.probability is None:
        yield Paragraph(
            say(
                "All its inputs are given as numbers, so there is no class to draw from. That does not make it certain."
            )
        )
        return
    yield Paragraph(
        say(
            "Here no barrier is supposed to have failed. Each trial draws the frequencies at random within their "
            "classes, and the PFDs within their levels."
        )
    )
    answer = say(
        "Trials that give {letter}: {same}. Trials that give a worse letter: {worse}.",
        letter=result.probability,
        same=percent(certainty.chance(result.probability)),
        worse=percent(certainty.worse_than(result.probability)),
    )
    yield Paragraph(strong(answer))
    head = (say("Probability"), say("Share of the trials"), *([say("Acceptability")] if result.gravity else []))
    yield Table(head, [list(row(letter)) for letter in LETTERS], styles=("chances",))
    count, fixed = len(certainty.inputs), len(certainty.inputs) - certainty.drawn
    yield caption(
        say(
            "This shows only what is unknown within each class and level. It takes the records as right, and never "
            "replaces the study's letter."
        ),
        say("Inputs given as numbers, whose own uncertainty is left out: {fixed} of {count}.", fixed=fixed, count=count)
        if fixed
        else None,
    )
    yield _folded(certainty_trace(certainty, view.evaluation))
