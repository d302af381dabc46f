"""A record's life in service: its entries along a line of time, and its measured times."""

import datetime
from collections.abc import Callable, Iterator, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache

from omega_site.core.choice import Choice
from omega_site.core.messages import Message, formula, say
from omega_site.core.units import HOUR, MINUTE, Duration
from omega_site.i18n import Language
from omega_site.method.in_service.history import DatedEntry
from omega_site.method.in_service.measured_times import Measurement
from omega_site.records.logs.entries import Bypass, EventKind, ProofTest, ProofTestResult
from omega_site.records.models.in_service import LogPaths
from omega_site.records.models.labels import label_of
from omega_site.views.diagrams.charts import GAP, LEFT, RIGHT, dot, framed, grid_line, label, round_ticks, small
from omega_site.views.diagrams.figure import Box, Figure, Wire
from omega_site.views.diagrams.text import Line

LEFT_MARGIN, LENGTH, LANE, MARK = 84, 560, 24, 14
PLOT_HEIGHT = 130
LEAST_YEARS, MOST_YEARS = 2, 10
# An available time further than this above the others would flatten them, so it is only named.
_WIDEST_RATIO = 4
# Where several entries fall on one spot, the first of these shows.
MARKS: dict[Choice, Line] = {
    ProofTestResult.FAILED: Line("×", 18, bold=True, role="alert"),
    ProofTestResult.RESERVED: Line("▲", 11, role="alert"),
    ProofTestResult.PASSED: Line("●", 14),
    EventKind.FAILURE: Line("×", 18, bold=True, role="alert"),
    EventKind.ANOMALY: Line("!", 14, bold=True, role="alert"),
    EventKind.SPURIOUS_TRIP: Line("!", 14, bold=True, role="alert"),
    EventKind.DEMAND: Line("↓", 14, bold=True),
    **dict.fromkeys((EventKind.REPAIR, EventKind.CHANGE, EventKind.MAINTENANCE), Line("■", 13, role="detail")),
}
_RANKS = {kind: rank for rank, kind in enumerate(MARKS)}
TIMELINE_KEY = say(
    "Tests: ● passed, ▲ with a reservation, × failed. Events: ↓ demand, × failure, ! anomaly or spurious trip, "
    "■ repair, change or maintenance. Where entries fall together, the worst is drawn."
)


@lru_cache(maxsize=32)
def _months(first: datetime.date, last: datetime.date) -> list[datetime.date]:
    """The first days of at most nine months, evenly spaced between two days."""
    start, end = (day.year * 12 + day.month - 1 for day in (first, last))
    step = next((months for months in (1, 3, 6, 12, 24, 60) if (end - start) // months < 9), 240)
    return [
        datetime.date(month // 12, month % 12 + 1, 1)
        for month in range(start + (first.day > 1), end + 1)
        if not month % step
    ]


def _scale(first: datetime.date, last: datetime.date) -> Callable[[datetime.date], float]:
    return lambda day: LEFT_MARGIN + max((day - first).days, 0) / max((last - first).days, 1) * LENGTH


def _axis(first: datetime.date, last: datetime.date, height: float) -> tuple[list[Box], list[Wire]]:
    places = [(_scale(first, last)(day), f"{day.month:02}/{day.year}") for day in _months(first, last)]
    return [label(small(text), x, height + 11) for x, text in places], [
        grid_line((x, 0), (x, height)) for x, _ in places
    ]


def life_timeline(entries: Sequence[DatedEntry], day: datetime.date, is_whole: bool, language: Language) -> Figure:
    """Draw tests, bypasses and events up to a day. Unless the entries are whole, it starts at the first of them."""
    days = (day - entries[0].moment.day).days + 1
    days = min(max(days + 20, LEAST_YEARS * 365) if is_whole else days, MOST_YEARS * 365)
    first, height = day - datetime.timedelta(days), 3 * LANE
    at = _scale(first, day)
    boxes, wires = _axis(first, day, height)
    for lane, key in enumerate(("tests", "bypasses", "events")):
        boxes.append(
            label(Line(language.text(label_of(LogPaths, key)), 11), LEFT_MARGIN - GAP - 2, (lane + 0.5) * LANE, RIGHT)
        )
        wires.append(grid_line((LEFT_MARGIN, (lane + 1) * LANE), (LEFT_MARGIN + LENGTH, (lane + 1) * LANE)))
    worst: dict[tuple[int, int], tuple[Choice, DatedEntry]] = {}
    bars: list[list[float]] = []
    for entry in entries:
        if isinstance(entry, Bypass):
            if (end := ended.day if (ended := entry.ended_by(day)) else day) >= first:
                _add_bar(bars, at(entry.start.day), at(end))
        elif entry.date.day >= first:
            lane, kind = (0, entry.result) if isinstance(entry, ProofTest) else (2, entry.kind)
            spot = (lane, round(at(entry.date.day) / MARK))
            if spot not in worst or _RANKS[kind] <= _RANKS[worst[spot][0]]:
                worst[spot] = (kind, entry)
    boxes += (Box("time", (), start, LANE + 6, end - start, LANE - 12, marks=("mmr-2",)) for start, end in bars)
    for (lane, column), (shown, entry) in worst.items():
        tooltip = _tooltip(entry.moment.day, shown, language)
        boxes.append(Box("caption", (MARKS[shown],), (column - 0.5) * MARK, lane * LANE, MARK, LANE, tooltip=tooltip))
    return Figure(LEFT_MARGIN + LENGTH + 24, 0, height + 18, tuple(boxes), tuple(wires))


@lru_cache(maxsize=16384)
def _tooltip(day: datetime.date, what: object, language: Language) -> str:
    return language.text(formula("{day} · {what}", day=day, what=what))


def _add_bar(bars: list[list[float]], start: float, end: float) -> None:
    """A bar is never too thin to be seen, and those that touch are one."""
    if bars and start <= bars[-1][1]:
        bars[-1][1] = max(bars[-1][1], end)
    else:
        bars.append([start, max(end, start + 3)])


def measured_times(
    measured: Sequence[Measurement], stated: Duration | None, available: Duration | None, language: Language
) -> Figure:
    """Draw measured times against their dates. A ring stands for a test of part of the chain."""
    highest = max(
        *(measurement.time for measurement in measured), *filter(None, [stated]), Duration(Fraction(1, 1000))
    ).seconds
    in_scale = available is not None and available.seconds <= _WIDEST_RATIO * highest
    top = available.seconds if available and in_scale and available.seconds > highest else highest
    unit, name = next(
        (unit, name) for unit, name in ((HOUR, "h"), (MINUTE, "min"), (1, "s")) if top >= 3 * unit or unit == 1
    )
    ticks = round_ticks(0, float(top / unit) * 1.05)

    def height_of(seconds: Fraction | float) -> float:
        return PLOT_HEIGHT * (1 - float(seconds / unit) / ticks[-1])

    margin = datetime.timedelta(max((measured[-1].test.date.day - measured[0].test.date.day).days // 20, 35))
    first, last = measured[0].test.date.day - margin, measured[-1].test.date.day + margin
    at, right = _scale(first, last), LEFT_MARGIN + LENGTH
    boxes, wires = _axis(first, last, PLOT_HEIGHT)
    for tick in ticks:
        y = height_of(tick * unit)
        wires.append(grid_line((LEFT_MARGIN, y), (right, y)))
        boxes.append(label(small(f"{language.text(Fraction(f'{tick:.6g}'))} {name}"), LEFT_MARGIN - GAP, y, RIGHT))
    taken = None
    for y, text, marks in _limits(stated, available, in_scale, height_of):
        wires += [Wire(((LEFT_MARGIN, y), (right, y)), marks)] if marks else []
        taken = y if taken is None else max(y, taken + 14)
        boxes.append(label(Line(language.text(text), 11, bold=True), right + GAP, taken, LEFT))
    for test, _, time, _ in measured:
        marker = dot(at(test.date.day), height_of(time.seconds), hollow=bool(test.components))
        boxes.append(replace(marker, tooltip=_tooltip(test.date.day, test.response_time, language)))
    return framed([Box("caption", (), 0, 0, 1, 1), *boxes], wires)


def _limits(
    stated: Duration | None, available: Duration | None, in_scale: bool, height_of: Callable[[Fraction], float]
) -> Iterator[tuple[float, Message, tuple[str, ...]]]:
    """The lines to draw, from the top, each with its words and its marks."""
    lines: list[tuple[float, Message, tuple[str, ...]]] = []
    if available:
        text = say("Available: {time}", time=available)
        lines.append(
            (height_of(available.seconds), text, ("dominant",))
            if in_scale
            else (-14, formula("↑ {text}", text=text), ())
        )
    if stated:
        lines.append((height_of(stated.seconds), say("Stated: {time}", time=stated), ("residual",)))
    return iter(sorted(lines, key=lambda line: line[0]))
