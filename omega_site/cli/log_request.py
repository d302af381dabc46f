"""Turn what `omega-site log` is given into a new entry, or into the blanks that it fills in an earlier one."""

import datetime
import re
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, replace
from typing import Any, NamedTuple, NoReturn

from omega_site.cli.console import Console
from omega_site.core.choice import BadValue
from omega_site.core.findings import Finding, Place
from omega_site.core.messages import all_of, say
from omega_site.records.errors import fields as field_errors
from omega_site.records.logs.asked_day import AskedDay
from omega_site.records.logs.columns import ACTIONS, BYPASSES, EVENTS, TESTS, LogColumn, LogFormat
from omega_site.records.logs.entries import Bypass, LogEntry, Moment, ServiceEvent
from omega_site.records.logs.record_ids import RecordIds, UnknownRecord
from omega_site.records.logs.rows import contradiction, read_cell
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_text import cleaned
from omega_site.records.spreadsheets.cell_values import name_key
from omega_site.records.study import Study

_NOW = {"now", "maintenant"}
_NOWHERE = Place("")


def option_name(column: LogColumn) -> str:
    return "--" + column.key.replace("_", "-")


class Completion(NamedTuple):
    """An earlier entry, and the values for its blanks."""

    entry: LogEntry
    values: Mapping[str, object]


@dataclass(frozen=True)
class LogRequest:
    """One call of `log`, for one study. What is wrong with it ends the command as a misuse."""

    log: LogFormat
    study: Study
    ids: RecordIds
    console: Console

    @property
    def entries(self) -> list[Any]:
        return self.study.logs.entries_of(self.log)

    def read(self, words: Sequence[str], options: Mapping[str, Sequence[str]]) -> LogEntry | Completion:
        texts = {key: list(given) for key, given in options.items() if given}
        for word in words:
            texts.setdefault(self._column_of(cleaned(word), texts), []).append(word)
        values = {key: value for key, given in texts.items() if (value := self._value(self.log.column(key), given))}
        if earlier := self._earlier_entry(values):
            return self._completion(earlier, values)
        return self._new_entry(values)

    def _refuse(self, finding: Finding) -> NoReturn:
        self.console.misuse(finding.text(self.console.language))

    def _column_of(self, word: str, texts: Mapping[str, object]) -> str:
        """What a word after the command stands for: a record, a result or a kind, or the id of an entry."""
        if matches := self.ids.matches(word.removeprefix(f"{self.study.name}/")):
            return "on" if self.log is not TESTS else "covers" if matches[0].type is RecordType.COMPONENT else "barrier"
        if self.log in (TESTS, EVENTS):
            key = "result" if self.log is TESTS else "kind"
            with suppress(BadValue):
                read_cell(self.log.column(key), word, self.ids)
                return key
        elif "id" not in texts and (self.log is ACTIONS or self._with_id(word)):
            return "id"
        return "barrier" if self.log is TESTS else "on"

    def _value(self, column: LogColumn, given: Sequence[str]) -> object:
        if len(given) > 1 and not column.lists_ids:
            self.console.misuse(say("Give {option} once.", option=option_name(column)))
        prefix = f"{self.study.name}/" if column.lists_ids else ""
        text = cleaned(" + ".join(part.removeprefix(prefix) for part in given))
        if column.is_date and name_key(text) in _NOW:
            return _now()
        if column.is_date and AskedDay.is_today(text):
            return Moment(AskedDay().read())
        try:
            return read_cell(column, text, self.ids)
        except BadValue as problem:
            self._refuse(field_errors.bad_value(_NOWHERE, option_name(column), text, problem.expected, problem.hint))
        except UnknownRecord as problem:
            self._refuse(problem.at(_NOWHERE))

    def _with_id(self, name: str) -> list[Any]:
        return [entry for entry in self.entries if entry.id and entry.id.casefold() == name.casefold()]

    def _earlier_entry(self, values: Mapping[str, Any]) -> LogEntry | None:
        """The earlier entry that the options refer to. None if they describe a new one."""
        subjects = set(values.get("on", ()))
        if "id" in values:
            return next(reversed(self._with_id(values["id"])), None)
        if self.log is BYPASSES and "start" not in values:
            still_open = [entry for entry in self.entries if isinstance(entry, Bypass) and entry.end is None]
            return self._only_open_bypass([entry for entry in still_open if set(entry.on) == subjects], "end" in values)
        if self.log is EVENTS and "analysis" in values and "date" in values:
            events = (entry for entry in self.entries if isinstance(entry, ServiceEvent) and entry.analysis is None)
            same = (subjects, values.get("kind"), values["date"].day)
            return next((event for event in events if (set(event.on), event.kind, event.date.day) == same), None)
        return None

    def _only_open_bypass(self, bypasses: Sequence[Bypass], is_closing: bool) -> Bypass | None:
        if len(bypasses) > 1:
            places = all_of(str(bypass.place) for bypass in bypasses)
            self.console.misuse(say("Several such bypasses are open, at {places}. Name one with --id.", places=places))
        if is_closing and not bypasses:
            self.console.misuse(say("No bypass is open on just these records. Name it with --id, or give its --start."))
        return bypasses[0] if bypasses else None

    def _completion(self, entry: LogEntry, values: Mapping[str, Any]) -> Completion:
        blanks = {key: value for key, value in values.items() if not getattr(entry, key)}
        for key in values.keys() - blanks.keys() - {"id"}:
            if not _agrees(getattr(entry, key), values[key]):
                message = say(
                    "The entry at {place} already has “{key}”: {value}. A past entry is not rewritten: add a new one.",
                    place=str(entry.place),
                    key=key,
                    value=getattr(entry, key),
                )
                self.console.misuse(message)
        self._check(replace(entry, **blanks))
        return Completion(entry, blanks)

    def _new_entry(self, values: dict[str, Any]) -> LogEntry:
        if self.log is BYPASSES and "end" in values and "start" not in values:
            self.console.misuse(say("No bypass has the id “{name}”.", name=values["id"]))
        if self.log is ACTIONS and "id" not in values:
            numbers = (re.fullmatch(r"A-([0-9]{1,9})", action.id) for action in self.entries)
            values["id"] = f"A-{1 + max((int(number[1]) for number in numbers if number), default=0)}"
        for column in self.log.columns:
            if column.needed and column.key not in values:
                if not column.is_date:
                    self.console.misuse(say("A new entry needs {option}.", option=option_name(column)))
                values[column.key] = _now()
        cells = (values.get(column.key, () if column.lists_ids else None) for column in self.log.columns)
        entry = self.log.entry(_NOWHERE, (), *cells)
        self._check(entry)
        return entry

    def _check(self, entry: LogEntry) -> None:
        if problem := contradiction(entry):
            self._refuse(problem(entry.place))


def _now() -> Moment:
    now = datetime.datetime.now()
    return Moment(now.date(), now.hour * 60 + now.minute or None)


def _agrees(recorded: object, given: object) -> bool:
    if isinstance(recorded, Moment) and isinstance(given, Moment) and given.minute is None:
        return recorded.day == given.day
    return set(recorded) == set(given) if type(recorded) is tuple and type(given) is tuple else recorded == given
