"""Add to a study's logs the entries that they lack. An export overlaps the last one, so most are there already."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from pathlib import Path

from omega_site.core.findings import RecordsError, errors_in
from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark, Refused, refusal
from omega_site.i18n import Language
from omega_site.records.editing import CannotEdit
from omega_site.records.logs.columns import LogFormat, format_of
from omega_site.records.logs.entries import Bypass, LogEntry, Moment, PlannedAction, ProofTest, ServiceEvent
from omega_site.records.logs.record_ids import RecordIds
from omega_site.records.logs.writer import LogWriter, cell_text
from omega_site.records.study import Study

# A later export may put a date off, or change who answers for an action. Any other value stays as it was logged.
_MAY_CHANGE = {"due", "owner"}


@dataclass
class LogTally:
    """How many entries of an import are new to a log, complete one of its own, or are there already."""

    new: int = 0
    completed: int = 0
    known: int = 0


@dataclass
class LogUpdates:
    """The new bytes of each file that the entries change, with a tally for each log."""

    files: dict[Path, bytes] = field(default_factory=dict)
    tallies: dict[LogFormat, LogTally] = field(default_factory=dict)
    remarks: list[FileRemark] = field(default_factory=list)


def _match_keys(entry: LogEntry) -> Iterator[tuple[object, ...]]:
    """The keys by which two entries are the same, the surest first. A failure and a pass on one day are two tests."""
    match entry:
        case ProofTest():
            occasion = entry.date.day, frozenset(entry.barrier), entry.result
            yield *occasion, frozenset(entry.components), entry.date, entry.reference
            yield *occasion, frozenset(entry.components)
            # The study may have gained, since, the component that the work order names.
            yield *occasion, entry.reference or id(entry), ""
        case Bypass():
            yield entry.id or frozenset(entry.on), entry.start
            yield entry.id or id(entry), entry.start.day.year, ""
            yield frozenset(entry.on), entry.start.day, "", ""
        case ServiceEvent():
            yield entry.date, frozenset(entry.on), entry.kind, entry.reference, entry.description
            yield entry.date.day, frozenset(entry.on), entry.kind
        case PlannedAction():
            yield (entry.id.casefold(),)


def _may_be_same(first: LogEntry, second: LogEntry) -> bool:
    """Two entries differ if both have a number, or else a time of day, and these differ."""
    numbers = [getattr(entry, "id", None) or getattr(entry, "reference", None) for entry in (first, second)]
    if all(numbers):
        return str(numbers[0]).casefold() == str(numbers[1]).casefold()
    minutes = [entry.moment.minute if entry.moment else None for entry in (first, second)]
    return None in minutes or minutes[0] == minutes[1]


def _already_logged(entries: Sequence[LogEntry], logged: Sequence[LogEntry]) -> dict[int, LogEntry]:
    """The logged entry that each new one repeats, by the new one's position. None is matched twice."""
    matches, taken = dict[int, LogEntry](), set[int]()
    new_keys, logged_keys = ([list(_match_keys(entry)) for entry in side] for side in (entries, logged))
    for depth in range(max(map(len, new_keys), default=0)):
        by_key: dict[object, list[LogEntry]] = {}
        for entry, keys in zip(logged, logged_keys, strict=True):
            if depth < len(keys) and id(entry) not in taken:
                by_key.setdefault((type(entry), keys[depth]), []).append(entry)
        for position, (entry, keys) in enumerate(zip(entries, new_keys, strict=True)):
            alike = by_key.get((type(entry), keys[depth]), ()) if depth < len(keys) and position not in matches else ()
            if logged_entry := next(
                (other for other in alike if id(other) not in taken and _may_be_same(entry, other)), None
            ):
                matches[position] = logged_entry
                taken.add(id(logged_entry))
    return matches


def log_updates(
    entries: Sequence[tuple[str, LogEntry]], folder: Path, study: Study, ids: RecordIds, language: Language
) -> LogUpdates:
    """The changes to the logs of the study in `folder`. Raises `Refused`."""
    updates, writer = LogUpdates(), LogWriter(folder, study, ids, language)
    matches = _already_logged([entry for _, entry in entries], list(study.logs.entries()))
    try:
        for position, (where, entry) in enumerate(entries):
            tally = updates.tallies.setdefault(format_of(entry), LogTally())
            if (logged_entry := matches.get(position)) is None:
                writer.append(entry)
                tally.new += 1
            elif values := _added_values(where, entry, logged_entry, updates.remarks):
                writer.fill(logged_entry, values)
                tally.completed += 1
            else:
                tally.known += 1
        updates.files, _ = writer.written()
    except CannotEdit as problem:
        message = say("“{key}” cannot be changed in {file}.", key="logs", file=str(problem))
        raise refusal(entries[0][0], message, say("Save that file as “CSV UTF-8”, and check its rows.")) from None
    except RecordsError as failure:
        raise Refused(
            FileRemark(str(error.place), error.message, error.hint) for error in errors_in(failure.findings)
        ) from None
    return updates


def _added_values(where: str, entry: LogEntry, logged_entry: LogEntry, remarks: list[FileRemark]) -> dict[str, object]:
    """The values that an entry adds to the one in the log. Those on which they disagree are reported."""
    values: dict[str, object] = {}
    for key in (column.key for column in format_of(entry).columns):
        new, old = getattr(entry, key), getattr(logged_entry, key)
        differs_by_time_only = (
            isinstance(new, Moment)
            and isinstance(old, Moment)
            and new.day == old.day
            and None in (new.minute, old.minute)
        )
        if (
            not new
            or new == old
            or differs_by_time_only
            or (isinstance(new, tuple) and isinstance(old, tuple) and set(new) == set(old))
        ):
            continue
        terms = {"key": key, "text": cell_text(new), "other": cell_text(old), "place": str(logged_entry.place)}
        if not old or key in _MAY_CHANGE:
            values[key] = new
        if old and key in _MAY_CHANGE:
            remarks.append(FileRemark(where, say("“{key}” goes from “{other}” to “{text}”, at {place}.", **terms)))
        elif old:
            message = say("“{key}” is “{text}” here, and stays “{other}” at {place}.", **terms)
            remarks.append(FileRemark(where, message, say("If the log is wrong, correct it there.")))
    return values
