"""Bars, a logarithmic scale and a plot, made of the same boxes and wires as every other diagram."""

import math
from collections.abc import Sequence
from dataclasses import replace
from typing import NamedTuple

from omega_site.views.diagrams.figure import Box, Figure, Point, Wire
from omega_site.views.diagrams.text import Line

LABELS, LENGTH, THICKNESS, GAP, DOT = 250, 380, 14, 8, 10
PLOT_WIDTH, PLOT_HEIGHT = 520, 220
LEFT, CENTRE, RIGHT = 0, 0.5, 1
Ticks = Sequence[tuple[float, str]]


class Bar(NamedTuple):
    """One bar of a chart. `text` is the value in words. A `strong` bar is the one to look at, and its text is bold."""

    label: str
    value: float
    text: str
    strong: bool = False


class Dot(NamedTuple):
    """A labelled point of a plot."""

    x: float
    y: float
    label: str
    hollow: bool = False


def label(line: Line, x: float, y: float, side: float = CENTRE, href: str | None = None) -> Box:
    """Words that start at, are centred on or end at `x`, and are centred on `y`."""
    return Box("caption", (line,), x - side * line.width, y - line.height / 2, line.width, line.height, href)


def small(text: str) -> Line:
    return Line(text, 11, role="detail")


def dot(x: float, y: float, hollow: bool = False) -> Box:
    return Box("ring" if hollow else "dot", (), x - DOT / 2, y - DOT / 2, DOT, DOT)


def grid_line(start: Point, end: Point) -> Wire:
    return Wire((start, end), ("grid",))


def framed(boxes: Sequence[Box], wires: Sequence[Wire] = ()) -> Figure:
    """The smallest figure that holds all the boxes and wires."""
    corners = [corner for box in boxes for corner in ((box.x, box.y), (box.x + box.width, box.y + box.height))]
    xs, ys = zip(*corners, *(point for wire in wires for point in wire.points), strict=True)
    loose = Figure(max(xs), min(ys), max(ys), tuple(boxes), tuple(wires))
    return replace(loose.moved(-min(xs), -min(ys)), top=0)


def bars(rows: Sequence[Bar], full: float | None = None) -> Figure:
    """Draw a bar chart. With `full`, each bar lies in a track of that length."""
    longest = full or max(row.value for row in rows) or 1
    boxes, top = [], 0.0
    for row in rows:
        lines = Line(row.label, bold=row.strong).wrapped(LABELS)
        height = max(sum(line.height for line in lines), THICKNESS)
        middle, length = top + height / 2, row.value / longest * LENGTH
        boxes += [label(line, -GAP, top + (index + 0.5) * line.height, RIGHT) for index, line in enumerate(lines)]
        if full:
            boxes.append(Box("available", (), 0, middle - THICKNESS / 2, LENGTH, THICKNESS))
        marks = ("mmr-2",) if row.strong else ()
        boxes.append(Box("time", (), 0, middle - THICKNESS / 2, max(length, 0.5), THICKNESS, marks=marks))
        boxes.append(label(Line(row.text, bold=row.strong), (LENGTH if full else length) + GAP, middle, LEFT))
        top += height + GAP
    return framed(boxes)


def round_ticks(low: float, high: float) -> list[float]:
    """About five round values that span from `low` to `high`."""
    rough = (high - low) / 5 or 1
    unit = 10.0 ** math.floor(math.log10(rough))
    step = next(unit * factor for factor in (1, 2, 5, 10) if unit * factor >= rough)
    first = math.floor(low / step)
    return [step * count for count in range(first, max(math.ceil(high / step), first + 1) + 1)]


def plot(across: Ticks, up: Ticks, titles: tuple[str, str], curve: Sequence[Point], dots: Sequence[Dot]) -> Figure:
    """Draw a curve and some dots on a grid.

    Each axis runs from its first tick to its last. A dot's label goes where it meets no other.
    """

    def to_point(x: float, y: float) -> Point:
        return (
            (x - across[0][0]) / (across[-1][0] - across[0][0]) * PLOT_WIDTH,
            (up[-1][0] - y) / (up[-1][0] - up[0][0]) * PLOT_HEIGHT,
        )

    boxes = [label(Line(titles[0]), PLOT_WIDTH / 2, PLOT_HEIGHT + 32), label(Line(titles[1]), 0, -32, LEFT)]
    wires = [Wire(tuple(to_point(*point) for point in curve), ("curve",))]
    for value, text in across:
        x, _ = to_point(value, 0)
        wires.insert(0, grid_line((x, 0), (x, PLOT_HEIGHT)))
        boxes.append(label(small(text), x, PLOT_HEIGHT + 14))
    for value, text in up:
        _, y = to_point(0, value)
        wires.insert(0, grid_line((0, y), (PLOT_WIDTH, y)))
        boxes.append(label(small(text), -GAP, y, RIGHT))
    for marker in dots:
        x, y = to_point(marker.x, marker.y)
        name = label(Line(marker.label, bold=True), x + DOT / 2 + 2, y - DOT, LEFT)
        while any(_overlap(name, placed) for placed in boxes if placed.lines):
            name = replace(name, y=name.y - name.height)
        boxes += [dot(x, y, marker.hollow), name]
    return framed(boxes, wires)


def _overlap(first: Box, second: Box) -> bool:
    across = first.x < second.x + second.width and second.x < first.x + first.width
    return across and first.y < second.y + second.height and second.y < first.y + first.height
