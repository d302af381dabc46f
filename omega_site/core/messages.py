"""Messages as data: a gettext key and its arguments, put into words only when shown."""

import datetime
from collections.abc import Iterable, Mapping
from dataclasses import field
from typing import Protocol

from omega_site.core.immutable import immutable


class Link(str):
    """A record's id. In a message it becomes a link to the record's page."""

    __slots__ = ()


class Justification(str):
    """An author's reason, in which [[ID]] is a link."""

    __slots__ = ()


class FieldName(str):
    """A record's key, such as `criteria.effective`, that readers are shown by its `label`."""

    label: object


def field_name(key: str, label: object) -> FieldName:
    name = FieldName(key)
    name.label = label
    return name


@immutable
class Precise:
    """A value whose numbers keep four figures: one that an author gave, or that is held against a close one."""

    value: object


@immutable
class StepLink:
    """A record's id that links to one step of its trace."""

    record: Link
    anchor: str


@immutable
class Message:
    """A translatable text and its arguments. `key` is the English wording, with a `{name}` for each argument."""

    key: str
    args: Mapping[str, object] = field(default_factory=dict)

    def __hash__(self) -> int:
        return hash((self.key, *(value for value in self.args.values() if isinstance(value, str))))


@immutable
class Joined:
    """Values shown one after the other. The separator is a text, or a message such as `AND`."""

    items: tuple[object, ...]
    separator: str | Message


def say(key: str, /, **args: object) -> Message:
    """A message that the catalogues must translate. `key` must be a literal, for extraction."""
    return Message(key, args)


def formula(pattern: str, /, **args: object) -> Message:
    """A message that has no words, and so no translation."""
    return Message(pattern, args)


AND = say("and")
OR = say("or")


def all_of(items: Iterable[object]) -> Joined:
    return Joined(tuple(items), AND)


def one_of(items: Iterable[object]) -> Joined:
    return Joined(tuple(items), OR)


def joined(separator: str, items: Iterable[object]) -> Joined:
    return Joined(tuple(items), separator)


def quoted(text: object) -> Message:
    return say("“{text}”", text=text)


class Wording(Protocol):
    """A language, as seen by the layers under `i18n`, which cannot import `Language`."""

    @property
    def code(self) -> str: ...


def as_text(value: object, language: str | Wording) -> str:
    """A message or a value as text, in a language or in the one that a code such as "fr" names."""
    # The one import that goes up a layer: scripts ask a finding or a step of a trace for its own text.
    from omega_site.i18n import language as language_named

    return language_named(language if isinstance(language, str) else language.code).text(value)


def on_day(day: datetime.date | None) -> Message:
    return say("on {date}", date=day) if day else say("on no known date")
