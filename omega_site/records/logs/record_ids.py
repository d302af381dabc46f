"""The records that a log's cell names. “XV 102”, “xv102” and “XV-102” are one id."""

from collections.abc import Callable, Collection, Iterable
from functools import partial
from typing import Self

from omega_site.core.findings import Finding, Place
from omega_site.core.messages import Link
from omega_site.core.spelling import MOST_SUGGESTIONS, word_key
from omega_site.records.errors import fields as field_errors
from omega_site.records.errors import logs as log_errors
from omega_site.records.models.base import Record
from omega_site.records.parsing.parse_context import Definition, ExpectedRecord


class UnknownRecord(ValueError):
    """A text that names no record of the type expected. `at` gives the error for a line that holds it."""

    def __init__(self, at: Callable[[Place], Finding]) -> None:
        self.at = at


class RecordIds:
    """The ids of a study. `perhaps_defined` has the words of files that could not be read, which are let through."""

    def __init__(self, definitions: Iterable[Definition], perhaps_defined: Collection[str] = ()) -> None:
        self._exact = {definition.id: definition for definition in definitions}
        self._perhaps_defined, self._unknown = perhaps_defined, 0
        self._by_key: dict[str, list[Definition]] = {}
        for definition in self._exact.values():
            self._by_key.setdefault(word_key(definition.id), []).append(definition)

    @classmethod
    def of(cls, records: Iterable[Record]) -> Self:
        return cls(Definition(record.id, record.TYPE, record.place) for record in records)

    def matches(self, text: str) -> list[Definition]:
        """The records that a text may name."""
        if text in self._exact:
            return [self._exact[text]]
        alike = self._by_key.get(word_key(text[:200]), [])
        return [definition for definition in alike if definition.id.casefold() == text.casefold()] or alike

    def resolve(self, text: str, expected: ExpectedRecord) -> Link:
        """The id that a text names. Raises `UnknownRecord`."""
        matches = self.matches(text)
        fitting = [match for match in matches if match.type is None or expected.admits(match.type)]
        if len(fitting) == 1:
            return Link(fitting[0].id)
        if fitting:
            raise UnknownRecord(partial(log_errors.ambiguous_id, text=text, names=[match.id for match in fitting]))
        if matches:
            defined = matches[0].place
            raise UnknownRecord(partial(field_errors.wrong_target, name=text, expected=expected.label, defined=defined))
        if text in self._perhaps_defined:
            return Link(text)
        self._unknown += 1
        known = self._exact.values() if self._unknown <= MOST_SUGGESTIONS else ()
        candidates = [str(definition.id) for definition in known if expected.admits(definition.type)]
        raise UnknownRecord(partial(log_errors.unknown_id, text=text, expected=expected.label, candidates=candidates))
