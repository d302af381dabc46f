"""The central events and the phenomena that a cell names, by their id, their title, or both."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from omega_site.core.spelling import one_line
from omega_site.importers.known_ids import KnownIds
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_values import says_nothing
from omega_site.records.spreadsheets.tags import tag_runs

_ID = r"(?i:ERC?|PhD|Ph|PD|SC|TE|LOC|EV|AM|S|C|P)(?: ?n[°º])?[ .-]?[A-Z]?[0-9]+(?:[.-][0-9]+)*(?:[a-zA-Z]| bis| ter)?"
_ID_FIRST = re.compile(rf"({_ID})(?:$| ?[-–—:.] | ?: ?| )(.*)|([0-9]+(?:\.[0-9]+)*)(?:$| ?[-–—:)] ?|\. )(.*)")
_ID_LAST = re.compile(rf"(.+?) ?\(({_ID})\)")
_BETWEEN_ENTRIES = re.compile(r"[\s,;+/&•]*(?:\b(?:et|and|ou|or)\b)?[\s,]*")
_BRACKETS = re.compile(r"\([^()]*\)")


class NamedEvent(NamedTuple):
    """An id as it is written, or "", and the words that go with it."""

    name: str
    words: str


def named_event(text: str) -> NamedEvent:
    """Split “ERC 1 - Rupture du bras”."""
    if match := _ID_FIRST.fullmatch(text):
        return NamedEvent(match[1] or match[3], match[2] or match[4] or "")
    return NamedEvent(match[2], match[1]) if (match := _ID_LAST.fullmatch(text)) else NamedEvent("", text)


def outside_brackets(text: str) -> str:
    """The text with blanks in the place of what stands in brackets."""
    return _BRACKETS.sub(lambda match: " " * len(match[0]), text)


def split_outside_brackets(pattern: str, text: str) -> list[str]:
    """The parts of a text between the separators that `pattern` matches outside brackets."""
    ends = [0, *(end for match in re.finditer(pattern, outside_brackets(text)) for end in match.span()), len(text)]
    return [text[start:end] for start, end in zip(ends[::2], ends[1::2], strict=True)]


def entries_in(cell: str) -> Iterator[str]:
    """The entries of a cell that has one on each line, or semicolons between them."""
    for line in re.sub(r"\n(?=\()", " ", cell).split("\n"):
        for part in split_outside_brackets("[;•]", line):
            if not says_nothing(entry := one_line(part).lstrip("-–* ")):
                yield entry


def named_events(cell: str, known: KnownIds, *types: RecordType) -> Iterator[NamedEvent]:
    """Each event of a list such as “PhD 1, 2 et 5” or “PhD 3 (si échec), PhD 4”. Raises `BadValue`."""
    for entry in entries_in(cell):
        parts = [part.strip() for part in re.split(r",|\+| et | and ", entry)]
        if known.find(entry, *types) or all(known.find(part, *types) for part in parts):
            yield from (NamedEvent(part, "") for part in ([entry] if known.find(entry, *types) else parts))
            continue
        runs = [
            run
            for run in tag_runs(outside_brackets(entry), lambda text: known.find(text, *types), any_word=True)
            if known.find(run.tags[0].id, *types) or re.fullmatch(_ID, run.tags[0].id)
        ]
        if not runs or runs[0].start:
            yield named_event(entry)
            continue
        # Further on, an id starts an entry only after a separator: “PhD 1 : feu du bac S1” is one.
        runs[1:] = [run for run in runs[1:] if re.search(r"(?:[,+/&]| et| and| ou| or) *$", entry[: run.start])]
        for run, following in zip(runs, (*runs[1:], None), strict=True):
            words = entry[run.end : following.start if following else None]
            words = "" if _BETWEEN_ENTRIES.fullmatch(words) else re.sub(r"(?: et| and)?[\s,+/&]*$", "", words)
            names = [entry[run.start : run.end]] if len(run.tags) == 1 else [tag.id for tag in run.tags]
            yield from (NamedEvent(name, words.strip(" -–—:")) for name in names)


def mentioned_events(text: str, known: KnownIds) -> list[str]:
    """The scenarios and the phenomena whose ids stand anywhere in a text."""
    types = (RecordType.PHENOMENON, RecordType.SCENARIO)
    tags = (tag.id for run in tag_runs(text, lambda _: False, any_word=True) for tag in run.tags)
    words = (match[0] for match in re.finditer(rf"\b{_ID}\b", text))
    return list(dict.fromkeys(filter(None, (known.find(name, *types) for name in (text, *tags, *words)))))
