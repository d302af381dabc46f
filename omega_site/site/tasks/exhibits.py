"""Tables and charts as data, for `exhibits.html` to print."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from omega_site.records.models.base import Model
from omega_site.views.diagrams.figure import Figure


@dataclass(frozen=True)
class Cell:
    """A value with the author's reasons. A `strong` one is the one to look at."""

    value: object
    whys: Sequence[str] = ()
    strong: bool = False


@dataclass(frozen=True)
class Table:
    """The first value of a row heads it."""

    title: object
    head: Sequence[object]
    rows: Iterable[Sequence[object]]
    note: object = None

    @property
    def cells(self) -> list[list[Cell]]:
        return [[one if isinstance(one, Cell) else Cell(one) for one in row] for row in self.rows]


@dataclass(frozen=True)
class Chart:
    title: object
    figure: Figure
    note: object = None


Exhibit = Table | Chart


def reasoned(value: object, *models: Model) -> Cell:
    """With every reason that is given within `models`."""
    whys = (origin.why for model in models for part in model.parts() for origin in part.origins.values())
    return Cell(value, tuple(dict.fromkeys(why for why in whys if why)))


def field(model: Model, key: str) -> Cell:
    why = model.origin(key).why
    return Cell(getattr(model, key), (why,) if why else ())
