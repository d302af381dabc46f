"""A figure as SVG. Colours are attributes, which Word reads; the site's style sheet overrides them in dark mode."""

from collections.abc import Mapping
from functools import lru_cache
from html import escape

from omega_site.views.colours import BLUE, INK, MUTED, NAVY, PAPER, RED, SHADE, YELLOW
from omega_site.views.diagrams.figure import HEXAGON, Box, Figure, Wire
from omega_site.views.diagrams.text import FONT

MARGIN = 8
WIRE, DOMINANT = "#6b7583", RED
# Fill and outline.
COLOURS = {
    "initiator": (PAPER, MUTED),
    "event": (SHADE, MUTED),
    "central": (NAVY, NAVY),
    "gate": (PAPER, INK),
    "condition": ("#fffaeb", "#8a6d1f"),
    "barrier": ("#e6f0fb", BLUE),
    "component": ("#e6f0fb", BLUE),
    "weakest": ("#fff1d6", "#9a5b00"),
    "idle": ("#f5f5f5", "#6b7583"),
    "phenomenon": (PAPER, MUTED),
    "lower": ("#dcf2df", "#2c7439"),
    "mmr-1": (YELLOW, "#857100"),
    "mmr-2": ("#fddcb5", "#a85400"),
    "no": ("#f9cbc8", RED),
    "reference": ("#f3ecfa", "#6b3fa0"),
    "neutral": ("#f3f5f8", MUTED),
    "factor": ("#fff6a8", "#857100"),
    "control": (PAPER, BLUE),
    "time": ("#bcd6f2", BLUE),
    "available": (SHADE, MUTED),
    "dot": (BLUE, BLUE),
    "ring": (PAPER, BLUE),
    "hexagon": (SHADE, MUTED),
}
_ROUNDED = {
    "central": 14,
    "condition": 10,
    "phenomenon": 8,
    "initiator": 0,
    "event": 0,
    "factor": 0,
    "dot": 9,
    "ring": 9,
}
# Colour and width.
_STROKES = {"dominant": (DOMINANT, 3), "curve": (BLUE, 2), "grid": ("#d5dae1", 1)}


def render(figure: Figure, title: str, name: str) -> str:
    """Write a figure as SVG. `title` is what a screen reader says, and `name` the diagram's class."""
    width, height = figure.width + 2 * MARGIN, figure.bottom - figure.top + 2 * MARGIN
    wires = sorted(figure.wires, key=lambda wire: "dominant" in wire.marks)
    return "".join(
        [
            f'<svg xmlns="http://www.w3.org/2000/svg" class="om-diagram om-{name}" role="group"'
            f' aria-label="{escape(title)}"'
            f' width="{_number(width)}" height="{_number(height)}"'
            f' viewBox="{-MARGIN} {_number(figure.top - MARGIN)} {_number(width)} {_number(height)}"'
            f' font-family="{FONT}" text-anchor="middle">',
            *map(_wire, wires),
            *map(_box, figure.boxes),
            "</svg>",
        ]
    )


@lru_cache(maxsize=8192)
def _number(value: float) -> str:
    return f"{value:.1f}".removesuffix(".0")


def _classes(names: tuple[str, ...], data: Mapping[str, str]) -> str:
    attributes = "".join([f' data-{key}="{escape(value)}"' for key, value in data.items()])
    return f'class="om-{" om-".join(names)}"{attributes}'


def _wire(wire: Wire) -> str:
    colour, width = next((_STROKES[mark] for mark in wire.marks if mark in _STROKES), (WIRE, 1.25))
    dashes = ' stroke-dasharray="5 3"' if "residual" in wire.marks else ""
    points = " ".join([f"{_number(x)},{_number(y)}" for x, y in wire.points])
    classes = _classes(("wire", *wire.marks), wire.data)
    return f'<polyline {classes} points="{points}" fill="none" stroke="{colour}" stroke-width="{width}"{dashes}/>'


def _box(box: Box) -> str:
    tooltip = f"<title>{escape(box.tooltip)}</title>" if box.tooltip else ""
    content = tooltip + _outline(box) + _text(box)
    classes = _classes(("shape", box.role, *box.marks), box.data)
    if box.href is None:
        return f"<g {classes}>{content}</g>"
    return f'<a href="{escape(box.href)}" {classes}>{content}</a>'


def _outline(box: Box) -> str:
    look = next((name for name in (*box.marks, box.role) if name in COLOURS), None)
    if look is None:
        return ""
    fill, stroke = COLOURS[look]
    thick = "dominant" in box.marks or "weakest" in box.marks
    stroke = DOMINANT if "dominant" in box.marks else stroke
    paint = f'fill="{fill}" stroke="{stroke}" stroke-width="{2.25 if thick else 1.25}"'
    if "idle" in box.marks:
        paint += ' stroke-dasharray="4 3"'
    if box.role == "gate":
        return f'<path d="{_gate(box)}" {paint}/>'
    if box.role == "hexagon":
        return f'<path d="{_hexagon(box)}" {paint}/>'
    place = f'x="{_number(box.x)}" y="{_number(box.y)}" width="{_number(box.width)}" height="{_number(box.height)}"'
    return f'<rect {place} rx="{_ROUNDED.get(box.role, 3)}" {paint}/>'


def _hexagon(box: Box) -> str:
    return (
        "M" + "L".join(f"{_number(box.x + x * box.width)} {_number(box.y + y * box.height)}" for x, y in HEXAGON) + "Z"
    )


def _gate(box: Box) -> str:
    """The usual symbols, pointing right: a round nose for AND, a pointed one for OR."""
    left, top, right, bottom = (_number(edge) for edge in (box.x, box.y, box.x + box.width, box.y + box.height))
    middle, shoulder, radius = (
        _number(box.y + box.height / 2),
        _number(box.x + box.width - box.height / 2),
        _number(box.height / 2),
    )
    if "and" in box.marks:
        return f"M{left} {top}H{shoulder}A{radius} {radius} 0 0 1 {shoulder} {bottom}H{left}Z"
    bend = _number(box.x + box.width * 0.8)
    nose = f"Q{bend} {top} {right} {middle}Q{bend} {bottom} {left} {bottom}"
    return f"M{left} {top}{nose}Q{_number(box.x + 3)} {middle} {left} {top}Z"


def _text(box: Box) -> str:
    x = box.x + box.width / 2 - (2 if box.role == "gate" else 0)
    y = box.y + (box.height - sum(line.height for line in box.lines)) / 2
    texts = []
    for line in box.lines:
        colour = PAPER if box.role == "central" else {"detail": MUTED, "alert": DOMINANT}.get(line.role, INK)
        weight = ' font-weight="bold"' if line.bold else ""
        kind = f' class="om-{line.role}"' if line.role != "text" else ""
        texts.append(
            f'<text x="{_number(x)}" y="{_number(y + line.size)}" font-size="{_number(line.size)}"'
            f' fill="{colour}"{weight}{kind}>'
            f"{escape(line.text)} </text>"
        )
        y += line.height
    return "".join(texts)
