"""The PNG that stands in for each SVG. To draw them is half the time of a long document, so other cores help."""

import time
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from functools import cache
from typing import NamedTuple, Self

import resvg_py

from omega_site.core.messages import say
from omega_site.core.refusals import refusal
from omega_site.core.workers import Workers, worker_count
from omega_site.exports.paper.text import PaperBlock
from omega_site.views.colours import PAPER

_PIXELS_PER_POINT = 120 / 72
_FAMILIES = ("Arial", "Liberation Sans", "Helvetica", "DejaVu Sans", "Noto Sans")
_PICTURES_FOR_A_WORKER = 60


class Fallback(NamedTuple):
    """An SVG, with its name and its size in pixels."""

    svg: bytes
    name: str
    width: int
    height: int

    @classmethod
    def of(cls, figure: PaperBlock) -> Self:
        width, height = (max(round(figure[side] * _PIXELS_PER_POINT), 1) for side in ("width", "height"))
        return cls(figure["picture"].data, figure["alt"], width, height)


@contextmanager
def drawn_meanwhile(blocks: Iterable[PaperBlock]) -> Iterator[dict[Fallback, bytes]]:
    """The PNG of each SVG among some blocks. The mapping is only filled when the `with` ends."""
    figures = (block for block in blocks if block["kind"] == "figure" and block["picture"].format == "svg")
    fallbacks, drawn = list(dict.fromkeys(map(Fallback.of, figures))), dict[Fallback, bytes]()
    with Workers(worker_count(len(fallbacks) // _PICTURES_FOR_A_WORKER), __name__) as workers:
        workers.prepare(_drawing)
        shared = workers.share(fallbacks)
        yield drawn
        for fallback, png in shared.through(len(fallbacks)):
            if png is None:
                # No other thread runs while resvg draws, so those that feed the workers get their turn first.
                time.sleep(0.003)
            drawn[fallback] = png or _as_png(fallback)


def _drawing(_: None) -> Callable[[Fallback], bytes]:
    return _as_png


def _as_png(fallback: Fallback) -> bytes:
    family = _installed_family()
    try:
        return resvg_py.svg_to_bytes(
            fallback.svg.decode(),
            background=PAPER,
            width=fallback.width,
            height=fallback.height,
            dpi=96,
            font_family=family,
            serif_family=family,
            sans_serif_family=family,
        )
    except ValueError as problem:
        message = say("The picture “{name}” cannot be drawn: {reason}", name=fallback.name, reason=str(problem))
        raise refusal("docx", message, say("Save it again as PNG, JPEG or SVG.")) from None


@cache
def _installed_family() -> str:
    """A font with which text can be drawn. Without one, resvg would leave every label out and say nothing."""

    def drawn(family: str, text: str) -> bytes:
        svg = f'<svg xmlns="http://www.w3.org/2000/svg" width="20" height="20"><text y="15">{text}</text></svg>'
        return resvg_py.svg_to_bytes(svg, font_family=family, serif_family=family)

    for family in _FAMILIES:
        if drawn(family, "A") != drawn(family, ""):
            return family
    hint = say("Install Arial or Liberation Sans. On Debian, that is the package fonts-liberation.")
    raise refusal("docx", say("No font is installed with which to draw the diagrams."), hint)
