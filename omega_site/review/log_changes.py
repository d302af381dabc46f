"""How a study's logs differ between two versions. Entries go by what they say, not by their file or their line."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from omega_site.core.messages import Message, all_of, formula, joined, quoted, say
from omega_site.records.logs.columns import LOG_FORMATS, LogFormat, format_of
from omega_site.records.logs.entries import LogEntry
from omega_site.records.logs.renaming import with_new_ids
from omega_site.records.logs.study_logs import StudyLogs
from omega_site.review.canonical_form import Renames
from omega_site.review.changes import EntryChange, FieldChange, LogChanges
from omega_site.review.matching import paired, unpaired

# Rows that are alike in every needed column are compared two by two, up to this many.
_MOST_ALIKE = 200


def without_new_entries(changes: LogChanges, logs: StudyLogs) -> StudyLogs:
    """The new version's logs, without what was added or filled in."""
    added = {entry.place for entry in changes.added}
    blanks = {change.new.place: change.fields for change in changes.completed if change.new}

    def as_before(entry: LogEntry) -> LogEntry:
        columns = (
            column
            for column in format_of(entry).columns
            if any(edit.path == column.key for edit in blanks[entry.place])
        )
        emptied: dict[str, Any] = {column.key: () if column.lists_ids else None for column in columns}
        return replace(entry, **emptied)

    def before(entries: Sequence[LogEntry]) -> list[LogEntry]:
        return [as_before(entry) if entry.place in blanks else entry for entry in entries if entry.place not in added]

    return StudyLogs(tuple(replace(file, entries=before(file.entries)) for file in logs.files))


class _Cells(NamedTuple):
    """What an entry says: a value for each column, and the texts of the site's own columns, whatever their headings."""

    values: tuple[object, ...]
    extra: tuple[str, ...]


def _cells(entry: LogEntry, log: LogFormat, renames: Renames, is_old: bool) -> _Cells:
    def value(key: str) -> object:
        given = getattr(entry, key)
        if type(given) is tuple:
            return frozenset(renames.get(name, name) for name in given) if is_old else frozenset(given)
        return with_new_ids(given, renames) if key == "compensation" and given else given

    texts = (with_new_ids(text, renames) for _, text in entry.extra)
    return _Cells(tuple([value(column.key) or None for column in log.columns]), tuple(sorted(texts)))


def compare_logs(old: StudyLogs, new: StudyLogs, renames: Renames) -> LogChanges:
    added, changes = list[LogEntry](), list[EntryChange]()
    for log in LOG_FORMATS:
        before, after = ([entry for file in logs.files_of(log) for entry in file.entries] for logs in (old, new))
        was = [_cells(entry, log, renames, is_old=True) for entry in before]
        now = [_cells(entry, log, renames, is_old=False) for entry in after]
        pairs = _pairs(was, now, log)
        added += (after[position] for position in unpaired(was, now, pairs)[1])
        for position, entry in enumerate(before):
            if (other := pairs.get(position)) is None:
                changes.append(EntryChange(entry, None))
            elif was[position] != now[other]:
                fields = _differences(entry, after[other], was[position], now[other], log)
                changes.append(EntryChange(entry, after[other], list(fields)))
    completed = [change for change in changes if _only_fills(change)]
    return LogChanges(added, completed, [change for change in changes if not _only_fills(change)])


def _only_fills(change: EntryChange) -> bool:
    return change.new is not None and all(edit.old is None for edit in change.fields)


def _pairs(was: Sequence[_Cells], now: Sequence[_Cells], log: LogFormat) -> dict[int, int]:
    """Pair the entries that are the same, then those that were completed, then those that look like one entry."""
    pairs = paired(was, now, lambda cells: cells)
    needed = [position for position, column in enumerate(log.columns) if column.needed]
    old_left, new_left = unpaired(was, now, pairs)

    def needed_cells(cells: _Cells) -> object:
        return tuple(cells.values[column] for column in needed)

    candidates: dict[object, list[int]] = {}
    for position in new_left:
        candidates.setdefault(needed_cells(now[position]), []).append(position)
    # Old rows with the fewest blanks are paired first, as fewer new rows can complete them.
    for position in sorted(old_left, key=lambda position: was[position].values.count(None)):
        alike = candidates.get(needed_cells(was[position]), [])
        completing = (other for other in alike[:_MOST_ALIKE] if _is_completed_by(was[position], now[other]))
        if (match := next(completing, None)) is not None:
            pairs[position] = match
            alike.remove(match)

    old_left, new_left = unpaired(was, now, pairs)
    but_for_one = (partial(_all_but, position) for position in range(len(log.columns)))
    edited = paired(
        [was[left] for left in old_left], [now[left] for left in new_left], *but_for_one, lambda cells: cells.values[0]
    )
    return pairs | {old_left[first]: new_left[second] for first, second in edited.items()}


def _all_but(position: int, cells: _Cells) -> object:
    return cells.values[:position] + cells.values[position + 1 :]


def _is_completed_by(old: _Cells, new: _Cells) -> bool:
    same = all(before is None or before == after for before, after in zip(old.values, new.values, strict=True))
    return same and not Counter(old.extra) - Counter(new.extra)


def _differences(old: LogEntry, new: LogEntry, was: _Cells, now: _Cells, log: LogFormat) -> Iterator[FieldChange]:
    for column, before, after in zip(log.columns, was.values, now.values, strict=True):
        if before != after:
            yield FieldChange(column.key, getattr(old, column.key) or None, getattr(new, column.key) or None)
    if was.extra != now.extra:
        lost, gained = Counter(was.extra) - Counter(now.extra), Counter(now.extra) - Counter(was.extra)
        yield FieldChange("extra", list(lost) or None, list(gained) or None)


def entry_label(entry: LogEntry) -> Message:
    """An entry in a few words: its log, and its cells that say which one it is."""
    log = format_of(entry)
    identifying = (column for column in log.columns if column.needed or column.lists_ids or column.key == "id")
    cells = joined(" · ", filter(None, (getattr(entry, column.key) for column in identifying)))
    return formula("{log} ({cells})", log=log.title, cells=cells)


def column_label(key: str, entry: LogEntry) -> Message:
    labels = {column.key: column.label for column in format_of(entry).columns}
    return labels.get(key, say("The site's own fields"))


def rewritten_message(change: EntryChange) -> Message:
    entry, place = entry_label(change.old), str((change.new or change.old).place)
    if change.new is None:
        return say("a past entry was deleted: {entry}, which was at {place}", entry=entry, place=place)
    return say(
        "a past entry was changed: {entry}, in {keys}, at {place}",
        entry=entry,
        keys=all_of(quoted(column_label(edit.path, change.old)) for edit in change.fields),
        place=place,
    )
