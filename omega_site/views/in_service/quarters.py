"""The page of indicators, by quarter."""

from collections.abc import Iterator, Sequence
from fractions import Fraction

from omega_site.core.messages import say
from omega_site.method.in_service.quarters import MOST_QUARTERS, Quarter, quarters
from omega_site.records.logs.columns import BYPASSES, EVENTS, TESTS, LogFormat
from omega_site.views.blocks import Block, Cell, Paragraph, Table, caption, narrow
from omega_site.views.inline import ShareBar, hint, phrase, strong
from omega_site.views.notations import percent
from omega_site.views.study_view import StudyView

BY_QUARTER = say("By quarter")


def quarters_overview(view: StudyView) -> Iterator[Block]:
    history = view.evaluation.state.history

    def count(log: LogFormat, number: int | Fraction, is_bad: bool = False) -> object:
        """A log that is not kept counts nothing, which is not 0."""
        if not view.study.logs.files_of(log):
            return "–"
        return strong(number) if is_bad and number else number

    def row(quarter: Quarter) -> Sequence[object]:
        name = say("Q{number} {year}", number=quarter.number, year=str(quarter.first.year))
        is_running = quarter.last == history.day
        judged = quarter.on_time + quarter.late
        share = Fraction(quarter.on_time, judged or 1)
        on_time = phrase(
            ShareBar(share, percent(share)), hint(say("{count} of {total}", count=quarter.on_time, total=judged))
        )
        return (
            narrow(phrase(name, hint(say("to {date}", date=quarter.last)) if is_running else None)),
            count(TESTS, quarter.tests),
            Cell(on_time if judged else "–"),
            count(TESTS, quarter.overdue, is_bad=True),
            count(TESTS, quarter.failed, is_bad=True),
            count(EVENTS, quarter.demands),
            count(EVENTS, quarter.failures, is_bad=True),
            count(BYPASSES, round(quarter.days_bypassed, 1)),
        )

    if not (counted := quarters(history)):
        yield Paragraph(say("The logs have no test, bypass or event yet."))
        return
    head = (
        say("Quarter"),
        say("Tests done"),
        say("Done on time"),
        say("Barriers overdue at its end"),
        say("Tests failed"),
        say("Demands"),
        say("Failures"),
        say("Days bypassed"),
    )
    yield Table(head, list(map(row, reversed(counted))), styles=("counts", "quarters"), scroll_label=BY_QUARTER)
    yield caption(
        say(
            "A test is judged against the one before it and today's intervals, so a first test is neither on time nor "
            "late. Days bypassed add up over all bypasses. At most {count} quarters are shown.",
            count=MOST_QUARTERS,
        )
    )
