"""The probability filter on a phenomenon of class E: its verdict, and each path against the two conditions."""

from collections.abc import Iterator, Sequence

from omega_site.analysis.probability_filter import (
    FilterCondition,
    FilteredPath,
    ProbabilityFilter,
    filter_verdict,
    shortfalls,
)
from omega_site.core.messages import all_of, say
from omega_site.views.blocks import Block, Heading, Paragraph, Table, caption
from omega_site.views.inline import Badge, Phrase, hint, one_per_line, phrase, strong
from omega_site.views.sheets.failed_paths import letter_cell, path_name
from omega_site.views.study_view import StudyView

FILTER_TITLE = say("Probability filter (PPRT)")
FILTER_CAUTION = say(
    "The filter is that of the circulaire of 10 May 2010, §3.1.1, as inspection reports quote it. Technical barriers "
    "are passive, active or instrumented, with no human part. These are facts about the study: whether a phenomenon "
    "is left out of land-use planning is for the authorities to decide."
)
_CONDITIONS = {FilterCondition.PASSIVE: say("one passive"), FilterCondition.TECHNICAL: say("two technical")}


def filter_section(result: ProbabilityFilter, view: StudyView) -> Iterator[Block]:
    yield from (Heading("pprt-filter", FILTER_TITLE), Paragraph(filter_answer(result)))
    if result.paths:
        yield filter_table(result, view)
    yield caption(FILTER_CAUTION)


def filter_answer(result: ProbabilityFilter) -> Phrase:
    rests = say("This rests on {barriers}.", barriers=all_of(result.rests_on)) if result.passes else None
    return phrase(strong(filter_verdict(result)), rests)


def filter_table(
    result: ProbabilityFilter, view: StudyView, title: object = None, only: Sequence[FilteredPath] = ()
) -> Table:
    """The paths or `only` some, those that meet the fewest conditions first."""

    def row(filtered: FilteredPath) -> Sequence[object]:
        met = [Badge("lower", label) for condition, label in _CONDITIONS.items() if filtered.meets(condition)]
        reasons = () if result.passes else map(hint, shortfalls(filtered, view.treatment))
        return (
            path_name(filtered.path),
            filtered.passive or "–",
            filtered.technical or "–",
            filtered.highest or "–",
            letter_cell(filtered.after, view) if filtered.highest else "–",
            phrase(one_per_line(*(met or [Badge("no", say("neither"))])), *reasons),
        )

    head = (
        say("Path"),
        say("Passive barriers"),
        say("Technical barriers"),
        say("Of highest level"),
        say("If it fails"),
        say("Condition met"),
    )
    paths = sorted(only or result.paths, key=lambda filtered: sum(map(filtered.meets, FilterCondition)))
    return Table(head, list(map(row, paths)), title, scroll_label=FILTER_TITLE)
