"""The tables and charts of the human reliability methods, and how they become blocks."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from omega_site.core.messages import joined, say
from omega_site.records.models.base import Model
from omega_site.records.models.tasks.fields import StepEntry
from omega_site.records.models.tasks.task import Task
from omega_site.views.blocks import Block, Diagram, Table, caption
from omega_site.views.diagrams.figure import Figure, Links
from omega_site.views.fields import reasons_within
from omega_site.views.inline import phrase, strong, why

STEP, PROBABILITY, FACTOR, RATING = say("Step"), say("Probability"), say("Factor"), say("Rating")
NOMINAL, LOW, HIGH = say("Nominal probability"), say("Lower bound"), say("Upper bound")
_DENSE_ABOVE_COLUMNS = 6


@dataclass(frozen=True)
class JustifiedValue:
    """A value with the author's reasons. A `strong` one is the one to look at."""

    value: object
    reasons: Sequence[str] = ()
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


def step_name(task: Task, entry: StepEntry) -> object:
    return joined(" ", (entry.step, task.all_steps[entry.step].title))


def dot_joined(*parts: object) -> object:
    """Parts with a dot between them, such as a code and its meaning: E1 · Wrong action."""
    return joined(" · ", parts)


def with_reasons(value: object, *models: Model) -> JustifiedValue:
    """A value with every reason that is given within `models`."""
    return JustifiedValue(value, reasons_within(*models))


def with_own_reason(model: Model, key: str) -> JustifiedValue:
    reason = model.origin(key).why
    return JustifiedValue(getattr(model, key), (reason,) if reason else ())


def exhibit_blocks(exhibits: Iterable[Exhibit], known_reason: str | None = None) -> list[Block]:
    """The exhibits as blocks. `known_reason` is one that the page has already given."""

    def content(cell: object) -> object:
        if not isinstance(cell, JustifiedValue):
            return cell
        reasons = (why(reason) for reason in cell.reasons if reason != known_reason)
        return phrase(strong(cell.value) if cell.strong else cell.value, *reasons)

    blocks: list[Block] = []
    for exhibit in exhibits:
        if isinstance(exhibit, Chart):
            blocks.append(Diagram(exhibit.title, "task", exhibit.draw, captioned=True, note=exhibit.note))
        elif exhibit.rows:
            styles = ("exhibit", "dense") if len(exhibit.head) > _DENSE_ABOVE_COLUMNS else ("exhibit",)
            rows = [list(map(content, row)) for row in exhibit.rows]
            blocks.append(Table(exhibit.head, rows, exhibit.title, styles, scroll_label=exhibit.title))
            blocks += [caption(exhibit.note)] if exhibit.note else []
    return blocks
