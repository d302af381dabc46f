"""Tables that can be sorted, filtered and downloaded. They are whole in the HTML; a script only hides rows."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from markupsafe import Markup, escape

from omega_site.core.messages import Message
from omega_site.core.spelling import natural_order
from omega_site.site.scope import Scope

T = TypeVar("T")


class Option(NamedTuple):
    """One value of a filter. `value` goes in the address, so it is the same in every language."""

    value: str
    label: object
    rank: int = 0


@dataclass(frozen=True)
class Column(Generic[T]):
    """`order` gives a key to sort by when the cell's text is not one."""

    label: Message
    cell: Callable[[T, Scope], object]
    order: Callable[[T, Scope], object] | None = None
    narrow: bool = False


@dataclass(frozen=True)
class Facet(Generic[T]):
    name: str
    label: Message
    options: Callable[[T, Scope], Iterable[Option | None]]


@dataclass(frozen=True)
class Listing:
    columns: Sequence[Column[Any]]
    filters: Sequence[tuple[Facet[Any], list[Option]]]
    rows: Sequence[Markup]


def listing(items: Iterable[tuple[T, Scope]], columns: Sequence[Column[T]], facets: Sequence[Facet[T]]) -> Listing:
    """A column in which no row has a value is left out, and so is such a filter."""
    seen: dict[str, dict[str, Option]] = {facet.name: {} for facet in facets}
    table = []
    for item, scope in items:
        values = {facet.name: [option for option in facet.options(item, scope) if option] for facet in facets}
        for name, options in values.items():
            seen[name].update((option.value, option) for option in options)
        table.append((values, [_cell(column, item, scope) for column in columns]))
    used = [position for position in range(len(columns)) if any(cells[position] for _, cells in table)]
    rows = [_row(values, (cells[position] for position in used)) for values, cells in table]
    filters = [
        (facet, sorted(seen[facet.name].values(), key=lambda option: (option.rank, natural_order(option.value))))
        for facet in facets
    ]
    return Listing([columns[position] for position in used], filters, rows)


def _cell(column: Column[T], item: T, scope: Scope) -> str:
    value = column.cell(item, scope)
    if value is None or not (html := scope.html(value)):
        return ""
    order = f' data-order="{escape(column.order(item, scope))}"' if column.order else ""
    narrow = ' class="om-narrow"' if column.narrow else ""
    return f"<td{narrow}{order}>{html}</td>"


def _row(values: Mapping[str, list[Option]], cells: Iterable[str]) -> Markup:
    """Several values of one filter are separated by a line feed, which no value holds."""
    data = "".join(
        f' data-{name}="{"&#10;".join(escape(option.value) for option in options)}"'
        for name, options in values.items()
        if options
    )
    return Markup(f"<tr{data}>{''.join(cell or '<td></td>' for cell in cells)}</tr>")
