"""Put messages and values into words."""

import datetime
from collections.abc import Callable
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cache, cached_property
from string import Formatter

from omega_site.core.caches import cached_by_fraction
from omega_site.core.choice import Choice
from omega_site.core.messages import FieldName, Joined, Link, Message, Precise, StepLink, joined, say
from omega_site.core.units import (
    DAY,
    HOUR,
    MINUTE,
    MONTH,
    YEAR,
    Duration,
    FrequencyClass,
    Multiplier,
    Percent,
    PerHour,
    PerYear,
)
from omega_site.i18n import numbers
from omega_site.i18n.catalogues import translations

LANGUAGES = ("en", "fr")
Piece = str | StepLink
_PIECES = (str, StepLink)
_LABELLED = (Choice, FieldName)
_SEQUENCES = (tuple, list)
_NUMBERS = {int, Fraction, PerYear}


@cache
def _parts(code: str, key: str) -> tuple[tuple[str, str | None], ...]:
    pattern = translations(code).get(key, key)
    return tuple((literal, name) for literal, name, _, _ in Formatter().parse(pattern))


@dataclass(frozen=True)
class Language:
    """A language in which messages, numbers and dates are written. Numbers get `digits` figures at most."""

    code: str
    digits: int = numbers.DIGITS
    is_precise: bool = False

    @property
    def point(self) -> str:
        return "," if self.code == "fr" else "."

    @cached_property
    def brief(self) -> "Language":
        """The same language with fewer significant figures, for diagrams."""
        return replace(self, digits=3)

    @cached_property
    def _precise(self) -> "Language":
        return replace(self, is_precise=True)

    def text(self, value: object) -> str:
        if type(value) is str:
            return value
        if type(value) is Message and not value.args:
            return _label(self.code, value.key)
        return _plain(self.pieces(value))

    def heading(self, value: object) -> str:
        text = self.text(value)
        return text[:1].upper() + text[1:]

    def pieces(self, value: object) -> list[Piece]:
        """A value as pieces of plain text, with each `Link` and `StepLink` left whole for a view to make a link of."""
        pieces: list[Piece] = []
        self._add(value, pieces)
        return pieces

    def _add(self, value: object, pieces: list[Piece]) -> None:
        if type(value) is Message:
            # An argument is never read as a pattern, so braces in users' text stay text.
            for literal, name in _parts(self.code, value.key):
                if literal:
                    pieces.append(literal)
                if name is None:
                    continue
                if type(argument := value.args[name]) is str or type(argument) is Link:
                    pieces.append(argument)
                else:
                    self._add(argument, pieces)
        elif type(value) is str or type(value) is Link:
            pieces.append(value)
        elif type(value) is int:
            pieces.append(str(value) if value >= 0 else f"−{-value}")
        elif type(value) is Joined:
            self._add_joined(value, pieces)
        elif type(value) is Fraction:
            pieces.append(numbers.format_number(value, self.point, self.digits, self.is_precise))
        elif type(value) is FrequencyClass:
            pieces.append(f"F{value.x}".replace("-", "−"))
        elif type(value) is Precise:
            self._precise._add(value.value, pieces)
        elif isinstance(value, _SEQUENCES):
            self._add_joined(joined(", ", value), pieces)
        elif isinstance(value, _LABELLED):
            self._add(value.label, pieces)
        elif isinstance(value, _PIECES):
            pieces.append(value)
        elif type(value) is Multiplier:
            (self if self.is_precise else self.brief)._add(value.value, pieces)
        elif isinstance(value, datetime.date):
            pieces.append(
                f"{value.day:02}/{value.month:02}/{value.year:04}" if self.code == "fr" else value.isoformat()
            )
        else:
            self._add(_as_message(value), pieces)

    def _add_joined(self, values: Joined, pieces: list[Piece]) -> None:
        if len(values.items) == 1:
            self._add(values.items[0], pieces)
            return
        between = last = values.separator
        if isinstance(between, Message) or between == ", ":
            # With decimal commas, "0,1, 0,2" is ambiguous, so numbers are separated by semicolons.
            numeric = self.point == "," and not _NUMBERS.isdisjoint(map(type, values.items))
            between = "\xa0; " if numeric else ", "
            last = f" {self.text(last)} " if isinstance(last, Message) else between
        final = len(values.items) - 1
        for position, item in enumerate(values.items):
            if position:
                pieces.append(str(last if position == final else between))
            self._add(item, pieces)


def _plain(pieces: list[Piece]) -> str:
    return "".join([piece.record if isinstance(piece, StepLink) else piece for piece in pieces])


@cache
def _label(code: str, key: str) -> str:
    return _plain(Language(code).pieces(Message(key)))


def _as_message(value: object) -> object:
    if isinstance(value, bool):
        return say("yes") if value else say("no")
    if isinstance(value, PerYear):
        return say("{rate}/yr", rate=value.value)
    if isinstance(value, PerHour):
        return joined("", (value.value, "/h"))
    if isinstance(value, Percent):
        return joined("\xa0", (value.share * 100, "%"))
    if isinstance(value, Duration):
        return _duration(value.seconds)
    if wording := getattr(value, "wording", None):
        # A type from a higher layer gives its own wording.
        return wording()
    raise TypeError(f"no wording for {value!r}")


_UNITS: tuple[tuple[int, Callable[[Fraction], Message]], ...] = (
    (YEAR, lambda count: say("1 year") if count == 1 else say("{count} years", count=count)),
    (MONTH, lambda count: say("1 month") if count == 1 else say("{count} months", count=count)),
    (DAY, lambda count: say("{count} d", count=count)),
)


@cached_by_fraction
def _duration(seconds: Fraction) -> object:
    for size, wording in _UNITS:
        if seconds and seconds % size == 0:
            return wording(seconds / size)
    if 0 < seconds < 1:
        return joined("\xa0", (seconds * 1000, "ms"))
    hours, rest = divmod(seconds, HOUR)
    parts = zip((hours, *divmod(rest, MINUTE)), ("h", "min", "s"), strict=True)
    return joined(" ", [joined("\xa0", part) for part in parts if part[0]] or ["0\xa0s"])


def language(code: str) -> Language:
    """The language that a code names: French for "fr" and its regions, English for anything else."""
    return Language("fr" if code.lower().replace("_", "-").split("-")[0] == "fr" else "en")


ENGLISH = language("en")
