"""The tables and charts of the human reliability methods, and how they become blocks."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from omega_site.records.models.base import Model
from omega_site.views.blocks import Block, Diagram, Table, caption
from omega_site.views.diagrams.figure import Figure, Links
from omega_site.views.fields import reasons_within
from omega_site.views.inline import phrase, strong, why

_MOST_ROOMY_COLUMNS = 6


@dataclass(frozen=True)
class ReasonedValue:
    """A value with the author's reasons. A `strong` one is the one to look at."""

    value: object
    whys: Sequence[str] = ()
    strong: bool = False


@dataclass(frozen=True)
class ExhibitTable:
    """A table with a title. The first value of a row heads it, and a table with no row is left out."""

    title: object
    head: Sequence[object]
    rows: Sequence[Sequence[object]]
    note: object = None


@dataclass(frozen=True)
class Chart:
    """A figure with a title."""

    title: object
    figure: Figure
    note: object = None

    def draw(self, links: Links) -> Figure:
        return self.figure


Exhibit = ExhibitTable | Chart


def reasoned(value: object, *models: Model) -> ReasonedValue:
    """A value with every reason that is given within `models`."""
    return ReasonedValue(value, reasons_within(*models))


def with_own_reason(model: Model, key: str) -> ReasonedValue:
    reason = model.origin(key).why
    return ReasonedValue(getattr(model, key), (reason,) if reason else ())


def exhibit_blocks(exhibits: Iterable[Exhibit], known_reason: str | None = None) -> list[Block]:
    """The exhibits as blocks. `known_reason` is one that the page has already given."""

    def content(cell: object) -> object:
        if not isinstance(cell, ReasonedValue):
            return cell
        reasons = (why(reason) for reason in cell.whys if reason != known_reason)
        return phrase(strong(cell.value) if cell.strong else cell.value, *reasons)

    blocks: list[Block] = []
    for exhibit in exhibits:
        if isinstance(exhibit, Chart):
            blocks.append(Diagram(exhibit.title, "task", exhibit.draw, captioned=True, note=exhibit.note))
        elif exhibit.rows:
            styles = ("exhibit", "dense") if len(exhibit.head) > _MOST_ROOMY_COLUMNS else ("exhibit",)
            rows = [list(map(content, row)) for row in exhibit.rows]
            blocks.append(Table(exhibit.head, rows, exhibit.title, styles, scroll_label=exhibit.title))
            blocks += [caption(exhibit.note)] if exhibit.note else []
    return blocks
