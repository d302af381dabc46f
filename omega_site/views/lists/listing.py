"""What a list is made of: columns and filters, and the rows that they give."""

from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Generic, NamedTuple, TypeVar

from omega_site.core.messages import Message, say
from omega_site.core.spelling import natural_order
from omega_site.evaluation.results import Evaluation
from omega_site.records.models.base import Record
from omega_site.views.badges import Option
from omega_site.views.blocks import Cell, Table
from omega_site.views.inline import Hyperlink, ListPage, phrase, plain_words, strong
from omega_site.views.search_words import search_words
from omega_site.views.study_view import StudyView

T = TypeVar("T")


@dataclass(frozen=True)
class Column(Generic[T]):
    """A label, and the content of each cell.

    `order` gives a key to sort by when the cell's text is not one. `data` gives a spreadsheet's cell when the plain
    words of the content are not what it should hold, such as a number to calculate with.
    """

    label: Message
    content: Callable[[T, StudyView], object]
    order: Callable[[T, StudyView], object] | None = None
    narrow: bool = False
    data: Callable[[T, StudyView], object] | None = None

    def value(self, entry: T, view: StudyView) -> object:
        return self.data(entry, view) if self.data else plain_words(self.content(entry, view))


@dataclass(frozen=True)
class Facet(Generic[T]):
    """A filter, and the values that each entry has for it."""

    name: str
    label: Message
    options: Callable[[T, StudyView], Iterable[Option | None]]


@dataclass(frozen=True)
class StudyList(Generic[T]):
    """A list's entries, and which of its columns stand on a screen, on paper and in the workbook.

    One that `is_dated` is true on the day of its study's state.
    """

    name: str
    title: Message
    entries: Callable[[Evaluation], Iterable[T]]
    on_screen: Sequence[Column[T]]
    facets: Sequence[Facet[T]] = ()
    on_paper: Sequence[Column[T]] = ()
    in_workbook: Sequence[Column[T]] = ()
    order: Callable[[T], Any] | None = None
    is_dated: bool = False
    # A list that grows with the logs chooses the entries that a screen shows, and says where the others are.
    bound: Callable[[Sequence[T], StudyView], Sequence[T]] | None = None
    sources: Callable[[StudyView], object] | None = None

    def sorted_entries(self, views: Iterable[StudyView], bounded: bool = False) -> list[tuple[T, StudyView]]:
        entries: list[tuple[T, StudyView]] = []
        for view in views:
            own = list(self.entries(view.evaluation))
            entries += ((entry, view) for entry in (self.bound(own, view) if bounded and self.bound else own))
        if order := self.order:
            entries.sort(key=lambda pair: order(pair[0]))
        return entries


class ListRow(NamedTuple):
    """A row on a screen: its study, its values for each filter, and the content and sort key of each cell.

    The text filter also looks in its `words`.
    """

    view: StudyView
    options: Mapping[str, Sequence[Option]]
    cells: Sequence[tuple[object, object]]
    words: str = ""


@dataclass(frozen=True)
class Listing:
    """A list as a screen shows it."""

    columns: Sequence[Column[Any]]
    filters: Sequence[tuple[Facet[Any], list[Option]]]
    rows: Sequence[ListRow]
    footnote: object = None


_STUDY_COLUMN: Column[Any] = Column(
    say("Study"), lambda _, view: Hyperlink(ListPage("index"), view.study.name), narrow=True
)
_BY_STUDY: Facet[Any] = Facet("study", say("Study"), lambda _, view: [Option(view.study.name, view.study.name)])


def record_of(entry: Any) -> Record:
    """The record that an entry is, or whose result it is."""
    # pydantic is slow both to miss an attribute and to answer `isinstance`.
    record: Record = entry if Record in type(entry).__mro__ else getattr(entry, "record", entry)
    return record


def listing(listed: StudyList[T], views: Sequence[StudyView], whole_site: bool = False) -> Listing:
    """The rows of a list. A column in which no row has a value is left out."""
    columns = [*listed.on_screen, _STUDY_COLUMN] if whole_site else listed.on_screen
    facets = [_BY_STUDY, *listed.facets] if whole_site else listed.facets
    rows = [
        ListRow(
            view,
            {facet.name: [option for option in facet.options(entry, view) if option] for facet in facets},
            [(_content(column, entry, view), column.order and column.order(entry, view)) for column in columns],
            _words(entry),
        )
        for entry, view in listed.sorted_entries(views, bounded=True)
    ]
    used = [position for position in range(len(columns)) if any(row.cells[position][0] is not None for row in rows)]

    def options(facet: Facet[T]) -> list[Option]:
        by_value = {option.value: option for row in rows for option in row.options[facet.name]}
        return sorted(by_value.values(), key=lambda option: (option.rank, natural_order(option.value)))

    return Listing(
        [columns[position] for position in used],
        [(facet, options(facet)) for facet in facets],
        [row._replace(cells=[row.cells[position] for position in used]) for row in rows],
        _footnote(listed, views, len(rows), whole_site),
    )


def _words(entry: object) -> str:
    """What the text filter finds an entry by. A finding or a line of a log is no record, and has none."""
    return search_words(record) if isinstance(record := record_of(entry), Record) else ""


def _footnote(listed: StudyList[T], views: Sequence[StudyView], shown: int, whole_site: bool) -> object:
    left_out = sum(1 for view in views for _ in listed.entries(view.evaluation)) - shown if listed.bound else 0
    count = strong(say("Rows left out of this page: {count}.", count=left_out)) if left_out else None
    sources = listed.sources(views[0]) if listed.sources and not whole_site else None
    return phrase(count, sources) if count or sources else None


def as_table(
    columns: Sequence[Column[T]], entries: Iterable[tuple[T, StudyView]], scroll_label: object = None
) -> Table:
    """Some columns of a list as a plain table, for a sheet or for paper."""
    rows = [
        [Cell(column.content(entry, view), "narrow" if column.narrow else None) for column in columns]
        for entry, view in entries
    ]
    return Table([column.label for column in columns], rows, scroll_label=scroll_label)


def _content(column: Column[T], entry: T, view: StudyView) -> object:
    content = column.content(entry, view)
    return None if content in ("", [], ()) else content
