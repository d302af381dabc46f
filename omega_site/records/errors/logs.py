"""The findings about a log's file, its header and its rows."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from omega_site.core import limits
from omega_site.core.csv_reader import UNCLOSED_QUOTE
from omega_site.core.findings import Finding, Place, error, warning
from omega_site.core.messages import Message, all_of, joined, one_of, quoted, say
from omega_site.core.spelling import suggestion
from omega_site.records.errors import fields as field_errors
from omega_site.records.spreadsheets.ambiguous_dates import day_first_warning


def no_such_file(place: Place, path: str, files: Iterable[str]) -> Finding:
    hint = say("Give its path from the study's folder. “omega-site log” starts a log that is not listed yet.")
    return error(
        "missing-file", place, say("The study has no file “{path}”.", path=path), suggestion(path, files, hint)
    )


def not_csv(place: Place, path: str) -> Finding:
    message = say("“{path}” is not a CSV file.", path=path)
    return error(
        "bad-log", place, message, say("Save it as “CSV UTF-8”, or bring its rows in with “omega-site import”.")
    )


def listed_twice(place: Place, path: str) -> Finding:
    message = say("“{path}” is listed twice under “logs”.", path=path)
    return error("bad-log", place, message, say("Give each log files of its own, each once."))


def not_listed(place: Place, log: str) -> Finding:
    message = say("This file looks like a log, and study.md does not list it, so its rows do not count.")
    return warning("not-read", place, message, say("Add it to “{log}” under “logs”, or move it away.", log=log))


def too_large(place: Place) -> Finding:
    message = say(
        "A study's logs hold at most {entries} entries, in files of at most {size} bytes and {columns} columns.",
        entries=limits.LOG_ENTRIES,
        size=limits.LOG_BYTES,
        columns=limits.SHEET_COLUMNS,
    )
    return error("limit", place, message, say("Make a snapshot, then take the oldest years out of the logs."))


def merge_conflict(place: Place) -> Finding:
    message = say("This log holds git's conflict markers.")
    return error("merge-conflict", place, message, say("Keep the rows of both sides, and delete the lines of markers."))


def missing_columns(place: Place, missing: Sequence[str], columns: Iterable[str]) -> Finding:
    message = say("The header of this log lacks {columns}.", columns=all_of(map(quoted, missing)))
    hint = say("Its columns are {columns}. Their French names are accepted too.", columns=joined(", ", columns))
    return error("bad-log", place, message, hint)


def repeated_column(place: Place, heading: str) -> Finding:
    message = say("Two columns are headed “{heading}”.", heading=heading)
    return error("bad-log", place, message, say("Give another heading to the one that is only to be shown."))


def column_not_read(place: Place, heading: str, key: str) -> Finding:
    message = say("The column “{heading}” is only shown: it is not read as “{key}”.", heading=heading[:80], key=key)
    return warning("column-not-read", place, message, say("If it should be, change its heading to “{key}”.", key=key))


def doubtful_dates(place: Place, text: str, heading: str) -> Finding:
    hint = say(
        "Say which comes first in the heading: “{heading} (dd/mm/yyyy)” or “{heading} (mm/dd/yyyy)”.", heading=heading
    )
    return warning("date-order", place, day_first_warning(text), hint)


def unclosed_quote(place: Place) -> Finding:
    return error(
        "bad-row", place, UNCLOSED_QUOTE, say("Close the quotation, and write a double quote inside it twice.")
    )


def too_many_cells(place: Place, separator: str) -> Finding:
    hint = say("Put a text that holds “{separator}” between double quotes, or add the heading.", separator=separator)
    return error("bad-row", place, say("This row has more cells than the header has headings."), hint)


def above_header(place: Place) -> Finding:
    return error("bad-row", place, say("This entry stands above the header."), say("Move the header to the top."))


def empty_cell(place: Place, heading: str) -> Finding:
    message = say("This row has nothing under “{heading}”.", heading=heading)
    return error("bad-row", place, message, say("Fill it in. A row that is no entry, such as a total, must go."))


def no_subject(place: Place) -> Finding:
    message = say("This test does not say what was tested.")
    return error("bad-row", place, message, say("Give its “barrier”, or name its components under “covers”."))


def ends_before_start(place: Place) -> Finding:
    message = say("This bypass ends before it starts.")
    return error("bad-row", place, message, say("Check the two dates, and that the day comes first."))


def repeated_entry(place: Place, name: str, first: Place) -> Finding:
    message = say("The entry “{name}” is already at {place}.", name=name[:80], place=str(first))
    return error(
        "duplicate-id", place, message, say("Give each entry its own id. One entry may be on several records.")
    )


def ambiguous_id(place: Place, text: str, names: Sequence[str]) -> Finding:
    message = say("“{text}” may mean {records}.", text=text, records=one_of(map(str, names)))
    return error("unknown-id", place, message, say("Write the id exactly."))


def unknown_id(place: Place, text: str, expected: Message, candidates: Sequence[str]) -> Finding:
    hint = say("Check the id. A record that a log names must stay in the study: give a barrier “status: retired”.")
    return replace(field_errors.unknown_id(place, text[:80], expected, ()), hint=suggestion(text, candidates, hint))


def more_bad_rows(place: Place, count: int) -> Finding:
    message = say("Further rows of this file that cannot be read: {count}.", count=count)
    return error("bad-row", place, message, say("Correct those above, then check again."))
