"""Boxes and wires, and the ways to put them together without overlap.

A figure flows from left to right along the line y = 0: it is entered at x = 0 and left at x = `width`. Figures only
ever go side by side or one under another, each keeping to its own rectangle, so nothing in one can touch another.
"""

from collections.abc import Mapping, Sequence
from dataclasses import field, replace
from typing import Protocol

from omega_site.core.immutable import immutable
from omega_site.views.diagrams.text import Line

PADDING = 6
ROW_GAP = 12
Point = tuple[float, float]
# The corners of a hexagon, clockwise from the left, in widths and heights from the top left of its box.
HEXAGON = ((0, 0.5), (0.2, 0), (0.8, 0), (1, 0.5), (0.8, 1), (0.2, 1))


class Links(Protocol):
    """The addresses that shapes link to."""

    def page(self, record: str, /) -> str: ...
    def trace(self, record: str, anchor: str, /) -> str: ...


@immutable
class Box:
    """A shape with its lines of text.

    `role` picks its look, and `marks` are further classes. `data` becomes data- attributes.
    """

    role: str
    lines: tuple[Line, ...]
    x: float
    y: float
    width: float
    height: float
    href: str | None = None
    tooltip: str = ""
    marks: tuple[str, ...] = ()
    data: Mapping[str, str] = field(default_factory=dict)

    def moved(self, dx: float, dy: float) -> "Box":
        place = (self.x + dx, self.y + dy, self.width, self.height)
        return Box(self.role, self.lines, *place, self.href, self.tooltip, self.marks, self.data)


@immutable
class Wire:
    """A line through some points. Its strokes are horizontal and vertical, but for the curve of a chart."""

    points: tuple[Point, ...]
    marks: tuple[str, ...] = ()
    data: Mapping[str, str] = field(default_factory=dict)


@immutable
class Pen:
    """The marks and data with which the wires of one branch are drawn."""

    marks: tuple[str, ...] = ()
    data: Mapping[str, str] = field(default_factory=dict)

    def wire(self, *points: Point) -> Wire:
        return Wire(points, self.marks, self.data)

    def stroke(self, length: float) -> "Figure":
        return Figure(length, 0, 0, wires=(self.wire((0, 0), (length, 0)),))


PLAIN = Pen()


@immutable
class Figure:
    """Boxes and wires in a rectangle. `top` is 0 or less, and `bottom` 0 or more."""

    width: float
    top: float
    bottom: float
    boxes: tuple[Box, ...] = ()
    wires: tuple[Wire, ...] = ()

    @property
    def height(self) -> float:
        return self.bottom - self.top

    def moved(self, dx: float, dy: float) -> "Figure":
        """The same figure, moved. Its `width` still runs from x = 0."""
        boxes = tuple([box.moved(dx, dy) for box in self.boxes])
        wires = tuple(
            [Wire(tuple([(x + dx, y + dy) for x, y in wire.points]), wire.marks, wire.data) for wire in self.wires]
        )
        return Figure(self.width + dx, self.top + dy, self.bottom + dy, boxes, wires)

    def with_wires(self, *wires: Wire) -> "Figure":
        return replace(self, wires=(*self.wires, *wires))


def box(
    role: str,
    lines: Sequence[Line],
    width: float,
    href: str | None = None,
    tooltip: str = "",
    marks: Sequence[str] = (),
    data: Mapping[str, str] | None = None,
) -> Figure:
    """A box as high as its wrapped lines need. It widens a little before it would cut a word."""
    inner = max(width - 2 * PADDING, min(max(line.longest_word for line in lines) + 0.5, width * 1.25))
    wrapped = tuple(part for line in lines for part in line.wrapped(inner))
    width, height = round(inner + 0.5) + 2 * PADDING, sum(line.height for line in wrapped) + 2 * PADDING
    shape = Box(role, wrapped, 0, -height / 2, width, height, href, tooltip, tuple(marks), data or {})
    return Figure(width, -height / 2, height / 2, (shape,))


def caption(line: Line, pen: Pen, href: str | None = None, least: float = 0) -> Figure:
    """A wire with a few words above it."""
    width, top = max(round(line.width) + 12, least), -line.height - 3
    label = Box("caption", (line,), 3, top, width - 6, line.height, href, data=pen.data)
    return Figure(width, top, 0, (label,), pen.stroke(width).wires)


def overlay(*figures: Figure) -> Figure:
    return Figure(
        max(figure.width for figure in figures),
        min(0, *(figure.top for figure in figures)),
        max(0, *(figure.bottom for figure in figures)),
        tuple([shape for figure in figures for shape in figure.boxes]),
        tuple([wire for figure in figures for wire in figure.wires]),
    )


def row(*figures: Figure) -> Figure:
    placed, x = [], 0.0
    for figure in figures:
        placed.append(figure.moved(x, 0) if x else figure)
        x += figure.width
    return overlay(*placed)


def stacked_lines(figures: Sequence[Figure], start: float | None = None) -> list[float]:
    """The line of each figure when they are stacked: centred on y = 0, or with their top at `start`."""
    lines, y = [], 0.0
    for figure in figures:
        lines.append(y - figure.top)
        y = lines[-1] + figure.bottom + ROW_GAP
    offset = -(lines[0] + lines[-1]) / 2 if start is None else start
    return [line + offset for line in lines]


def gather(branches: Sequence[tuple[Figure, Pen]], gap: float = 12) -> Figure:
    """Stack branches and join their exits."""
    bus = max(figure.width for figure, _ in branches) + gap
    lines = stacked_lines([figure for figure, _ in branches])
    stacked = overlay(*(figure.moved(0, y) for (figure, _), y in zip(branches, lines, strict=True)))
    wires = (pen.wire((figure.width, y), (bus, y), (bus, 0)) for (figure, pen), y in zip(branches, lines, strict=True))
    return replace(stacked.with_wires(*wires), width=bus)


def spread(branches: Sequence[Figure], pen: Pen, gap: float = 12) -> Figure:
    """Stack branches and join their entries."""
    lines = stacked_lines(branches)
    stacked = overlay(*(figure.moved(gap, y) for figure, y in zip(branches, lines, strict=True)))
    return stacked.with_wires(*(pen.wire((0, 0), (0, y), (gap, y)) for y in lines))


def hang(main: Figure, start: Point, branches: Sequence[Figure], pen: Pen) -> Figure:
    """Put branches under all of `main`, on a wire that drops from `start`. Nothing in `main` may lie under it."""
    x, _ = start
    lines = stacked_lines(branches, main.bottom + ROW_GAP)
    hung = (figure.moved(x + 4, y) for figure, y in zip(branches, lines, strict=True))
    return overlay(main, *hung).with_wires(*(pen.wire(start, (x, y), (x + 4, y)) for y in lines))
