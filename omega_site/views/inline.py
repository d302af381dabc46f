"""What a line of a sheet can hold besides words: badges, links, and marks such as bold.

Wherever a view takes content, it is one of these, a `Place`, or anything that a `Language` can put into words.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Literal, NamedTuple

from omega_site.core.immutable import immutable
from omega_site.core.messages import Justification, formula, joined, say
from omega_site.core.trace import TraceStep
from omega_site.evaluation.results import Evaluation
from omega_site.records.models.base import Record

Mark = Literal[
    "strong", "code", "small", "narrow", "hint", "why", "line", "place", "placed", "cell-name", "number", "loss"
]


class RecordPage(NamedTuple):
    """The sheet of a record, or one of its sections."""

    record: str
    anchor: str | None = None


class TracePage(NamedTuple):
    """The trace of a record, or one of its steps."""

    record: str
    anchor: str | None = None


class WorksheetPage(NamedTuple):
    """The working group's worksheet on a barrier."""

    record: str


class ListPage(NamedTuple):
    """A list or an overview, with the filters to set on it."""

    name: str
    filters: Mapping[str, object] = {}


class GuidePage(NamedTuple):
    """A page of the knowledge base."""

    name: str
    anchor: str | None = None


class SamePage(NamedTuple):
    """A section of the page that is being read."""

    anchor: str


class StudyFile(NamedTuple):
    """A plain page or an attachment, by its path in the study."""

    path: str


Destination = RecordPage | TracePage | WorksheetPage | ListPage | GuidePage | SamePage | StudyFile


@immutable
class Phrase:
    """Pieces that follow each other."""

    parts: tuple[object, ...]
    separator: str = " "


@immutable
class Marked:
    """Content with a look of its own. A hint, a why and a line each stand on a line of their own."""

    mark: Mark
    content: object


@dataclass(frozen=True, slots=True)
class Badge:
    """A verdict in words. `tone` gives it a colour, which only repeats them."""

    tone: str
    label: object
    to: Destination | None = None


@immutable
class Hyperlink:
    """Content that leads somewhere. A link that is `navigation` says nothing by itself, so paper leaves it out."""

    to: Destination
    content: object
    navigation: bool = False


@immutable
class ShareBar:
    """A share from 0 to 1, as a figure and a bar."""

    share: Fraction
    label: object


@immutable
class Reference:
    """An entry of `references`, and the file of the study in which it is written."""

    text: str
    file: str


@immutable
class InStudy:
    """Content whose ids and links are those of one study, on a page that is about several."""

    evaluation: Evaluation
    content: object


def phrase(*parts: object, separator: str = " ") -> Phrase:
    """The parts one after the other. Those that are None are left out."""
    return Phrase(tuple([part for part in parts if part is not None]), separator)


def strong(content: object) -> Marked:
    return Marked("strong", content)


def hint(content: object) -> Marked | None:
    return None if content is None else Marked("hint", content)


def why(reason: str | None) -> Marked | None:
    """The author's reason, if there is one."""
    return Marked("why", Justification(reason)) if reason else None


def one_per_line(*contents: object) -> Phrase:
    """Each content on a line of its own. Those that are None are left out."""
    return Phrase(tuple([Marked("line", content) for content in contents if content is not None]))


def bulleted(contents: Iterable[object]) -> Phrase:
    """A short list inside a cell."""
    return one_per_line(*(formula("•\xa0{content}", content=content) for content in contents))


def labelled(label: object, content: object) -> Phrase:
    return phrase(say("{label}:", label=label), content)


def own_title(record: Record) -> str | None:
    """A record's title, unless it has none but its id."""
    return None if record.title == record.id else record.title


def named(record: Record) -> Phrase:
    """A record's id, which is a link, and its title if it has one of its own."""
    return phrase(record.id, own_title(record))


def see_trace(record: str, anchor: str) -> Hyperlink:
    return Hyperlink(TracePage(record, anchor), say("Why?"), navigation=True)


def plain_words(content: object) -> object:
    """The words of some content, without its marks, its links and the author's reasons, for a spreadsheet's cell."""
    match content:
        case Phrase(parts, separator):
            return joined(separator, (piece for piece in map(plain_words, parts) if piece is not None))
        case Marked(mark, inner):
            return None if mark == "why" else plain_words(inner)
        case Badge(label=inner) | ShareBar(label=inner) | Hyperlink(content=inner) | InStudy(content=inner):
            return plain_words(inner)
    return content


def with_given_reasons(step: TraceStep) -> Phrase:
    """The sentence of a step, with the author's reasons for its inputs."""
    return phrase(step.message, *(why(given.origin.why) for given in step.inputs))
