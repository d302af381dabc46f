"""The blocks of which sheets and overviews are made. The site and paper each know how to lay them out."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple

from omega_site.core.findings import Finding
from omega_site.core.immutable import immutable
from omega_site.core.messages import Message
from omega_site.core.trace import NumberedStep
from omega_site.views.diagrams.figure import Figure, Links
from omega_site.views.inline import ListPage, phrase

TICK_BOX = "☐"


@immutable
class Heading:
    """The title of a section, or with `minor` of a part of one. Links lead to its `anchor`."""

    anchor: str | None
    title: object
    minor: bool = False


@immutable
class Paragraph:
    """Running text. `actions` is a row of links, which paper leaves out."""

    content: object
    style: Literal["caption", "lead", "label", "headline", "actions", "approval", "single-point", "state"] | None = None


class Fact(NamedTuple):
    """A label and its value."""

    label: object
    value: object


@immutable
class Facts:
    """Labelled values, side by side."""

    facts: Sequence[Fact]


@immutable
class Cell:
    """A cell that has a look or a span of its own. `style` is "narrow", "used", "share" or the tone of a badge."""

    content: object
    style: str | None = None
    rows: int = 1
    columns: int = 1


@immutable
class Table:
    """Rows of content or of `Cell`s, under one row of headings or, with `subhead`, two.

    The first cell heads its row, unless `row_headings` is off. One with a `scroll_label` may be wider than a screen.
    """

    head: Sequence[object]
    rows: Sequence[Sequence[object]]
    caption: object = None
    styles: Sequence[str] = ()
    scroll_label: object = None
    subhead: Sequence[object] = ()
    row_headings: bool = True


@dataclass(frozen=True, slots=True)
class Diagram:
    """A figure, which is drawn once the output has said where its shapes link to.

    `name` is its kind. One that is `captioned` shows its title, and its `note` under it.
    """

    title: object
    name: str
    draw: Callable[[Links], Figure]
    captioned: bool = False
    note: object = None


class Bullet(NamedTuple):
    """An entry of a list, with the entries under it."""

    content: object
    under: Sequence["Bullet"] = ()


@dataclass(frozen=True, slots=True)
class Bullets:
    """A list."""

    entries: Sequence[Bullet]
    style: str | None = None


@dataclass(frozen=True, slots=True)
class TraceSteps:
    """A trace. Only one on a page may have `anchors`. A screen shows a `folded` one's workings on request."""

    steps: Sequence[NumberedStep]
    anchors: bool = True
    folded: bool = False


@dataclass(frozen=True, slots=True)
class Folded:
    """Blocks that a screen shows on request, and paper always. Paper gives no heading to `exhibits`."""

    summary: object
    blocks: Sequence["Block"]
    style: Literal["workings", "revision", "exhibits"] = "workings"
    opened: bool = False


@dataclass(frozen=True, slots=True)
class Prose:
    """An author's Markdown, and the file of the study in which it is written. Paper may take its `pictures_only`."""

    text: str
    file: str
    pictures_only: bool = False


@dataclass(frozen=True, slots=True)
class FindingList:
    """Findings, each with its hint and its line."""

    findings: Sequence[Finding]


@dataclass(frozen=True, slots=True)
class Verdict:
    """The answer at the head of a sheet: one large `figure` with its `caption`, and a few lines beside it."""

    tone: str
    figure: object
    caption: object
    lines: Sequence[Paragraph]


class KeyFigure(NamedTuple):
    """A count on a dashboard, and the list that it counts. `tone` is its colour when it is not 0."""

    number: int
    label: Message
    to: ListPage
    tone: str


@dataclass(frozen=True, slots=True)
class KeyFigures:
    """The counts at the head of a dashboard."""

    figures: Sequence[KeyFigure]


@dataclass(frozen=True, slots=True)
class Panels:
    """Groups of blocks: `side_by_side` where there is room, or else stacked, each drawn when it comes into view."""

    groups: Sequence[Sequence["Block"]]
    side_by_side: bool = True


Block = (
    Heading
    | Paragraph
    | Facts
    | Table
    | Diagram
    | Bullets
    | TraceSteps
    | Folded
    | Prose
    | FindingList
    | Verdict
    | KeyFigures
    | Panels
)


def narrow(content: object) -> Cell:
    """A cell whose content is never broken across lines."""
    return Cell(content, "narrow")


def caption(*parts: object) -> Paragraph:
    return Paragraph(phrase(*parts), "caption")


def bullets(entries: Iterable[object], style: str | None = None) -> Bullets:
    return Bullets([Bullet(content) for content in entries], style)
