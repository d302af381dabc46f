"""Read the files that study.md lists under `logs`."""

import posixpath
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from itertools import islice
from pathlib import Path

from omega_site.core import limits
from omega_site.core.csv_reader import CSV_SUFFIXES, HEADER_ROWS, CsvRow, UnreadableRow
from omega_site.core.findings import Finding, Place
from omega_site.records.errors import files as file_errors
from omega_site.records.errors import folders as folder_errors
from omega_site.records.errors import logs as log_errors
from omega_site.records.logs.columns import LOG_FORMATS, LogFormat
from omega_site.records.logs.entries import LogEntry
from omega_site.records.logs.header import LogHeader, find_header, header_of, log_reader
from omega_site.records.logs.record_ids import RecordIds
from omega_site.records.logs.rows import RowReader
from omega_site.records.logs.study_logs import LogFile, StudyLogs
from omega_site.records.models.in_service import LogPaths
from omega_site.records.parsing import conflicts, prose
from omega_site.records.parsing.encodings import decode
from omega_site.records.spreadsheets.ambiguous_dates import date_pairs, first_doubtful_row

_MOST_ERRORS = 1_000
_HEAD_BYTES = 20_000


def read_logs(
    listed: LogPaths | None, files: Mapping[str, Path], prefix: str, ids: RecordIds, findings: list[Finding]
) -> StudyLogs:
    """The logs of a study, of which `files` has the attachments. What is wrong goes to `findings`."""
    if listed is None:
        return StudyLogs()
    read: dict[str, LogFile | None] = {}
    for log in LOG_FORMATS:
        place = listed.origin(log.key).place
        for written in getattr(listed, log.key):
            if (path := prose.find_file(written, "", files)) is None:
                findings.append(log_errors.no_such_file(place, written, files))
            elif path in read:
                findings.append(log_errors.listed_twice(place, written))
            elif not path.lower().endswith(CSV_SUFFIXES):
                findings.append(log_errors.not_csv(place, written))
            else:
                entries_left = limits.LOG_ENTRIES - sum(len(file.entries) for file in read.values() if file)
                data = _bytes_of(files[path], Place(prefix + path), limits.LOG_BYTES + 1, findings)
                read[path] = None if data is None else read_log(data, log, path, prefix, ids, findings, entries_left)
    findings += _unlisted(read, files, prefix)
    return StudyLogs(tuple(filter(None, read.values())))


def read_log(
    data: bytes,
    log: LogFormat,
    path: str,
    prefix: str,
    ids: RecordIds,
    findings: list[Finding],
    entries_left: int = limits.LOG_ENTRIES,
) -> LogFile | None:
    """One file of a log, which may hold `entries_left` entries. None is for a file that cannot be read at all."""
    file = prefix + path
    if len(data) > limits.LOG_BYTES:
        findings.append(log_errors.too_large(Place(file)))
        return None
    if (text := decode(data, file, findings)) is None:
        return None
    reader = log_reader(text, log)
    if not text.strip():
        findings.append(file_errors.empty_file(Place(file)))
        return LogFile(path, reader.separator, header_of(CsvRow(1, []), log), ())
    if markers := conflicts.in_prose(text, Place(file)):
        findings += (log_errors.merge_conflict(marker.place) for marker in markers)
        return None
    try:
        rows = list(
            islice((row for row in reader.rows() if any(map(str.strip, row.cells))), entries_left + HEADER_ROWS + 1)
        )
    except UnreadableRow as problem:
        findings.append(log_errors.unclosed_quote(Place(file, problem.line)))
        return None
    header = find_header(rows, log)
    if problems := list(_header_errors(header, rows, file, entries_left)):
        findings += problems
        return None
    findings += _header_warnings(header, rows, file)
    entries = _entries(rows, header, RowReader(header, file, reader.separator, ids), file, findings)
    findings += islice(_repeated_ids(entries), _MOST_ERRORS)
    return LogFile(path, reader.separator, header, entries)


def _bytes_of(path: Path, place: Place, most: int, findings: list[Finding]) -> bytes | None:
    try:
        with path.open("rb") as stream:
            return stream.read(most)
    except OSError as problem:
        findings.append(folder_errors.unreachable(place, problem))
        return None


def _header_errors(header: LogHeader, rows: Sequence[CsvRow], file: str, entries_left: int) -> Iterator[Finding]:
    place, below = Place(file, header.line), [row for row in rows if row.line > header.line]
    if header.missing:
        columns = (column.key for column in header.log.columns)
        yield log_errors.missing_columns(place, [column.key for column in header.missing], columns)
    elif len(below) > entries_left or any(len(row.cells) > limits.SHEET_COLUMNS for row in rows[:HEADER_ROWS]):
        yield log_errors.too_large(Place(file, below[entries_left].line) if len(below) > entries_left else place)
    yield from (log_errors.repeated_column(place, heading) for heading in header.repeated())


def _header_warnings(header: LogHeader, rows: Sequence[CsvRow], file: str) -> Iterator[Finding]:
    for heading, column in header.near_misses():
        yield log_errors.column_not_read(Place(file, header.line), heading, column.key)
    dated = (header.known.get(column.key) for column in header.log.columns if column.is_date)
    positions = [] if header.is_french else [known[0].position for known in dated if known and not known[0].unit]
    cells = [(row, position) for row in rows for position in positions if position < len(row.cells)]
    texts = {number: row.cells[position].strip() for number, (row, position) in enumerate(cells)}
    if (number := first_doubtful_row(date_pairs(texts), is_french=False)) is not None:
        row, position = cells[number]
        yield log_errors.doubtful_dates(Place(file, row.line), texts[number], header.headings[position])


def _entries(
    rows: Sequence[CsvRow], header: LogHeader, reader: RowReader, file: str, findings: list[Finding]
) -> list[LogEntry]:
    entries, errors, unreported = list[LogEntry](), list[Finding](), list[int]()
    headings = next(row.cells for row in rows if row.line == header.line)
    for row in rows:
        if row.line < header.line and reader.is_entry(row):
            errors.append(log_errors.above_header(Place(file, row.line)))
        # Exports that are put end to end repeat their header.
        elif row.line > header.line and row.cells != headings:
            if entry := reader.entry(row, errors if len(errors) < _MOST_ERRORS else []):
                entries.append(entry)
            elif len(errors) >= _MOST_ERRORS and errors[-1].place.line != row.line:
                unreported.append(row.line)
    findings += errors
    if unreported:
        findings.append(log_errors.more_bad_rows(Place(file, unreported[0]), len(unreported)))
    return entries


def _repeated_ids(entries: Sequence[LogEntry]) -> Iterator[Finding]:
    """Each year's file may number its entries anew, so an id need only be unique in its file."""
    first: dict[str, Place] = {}
    for entry in entries:
        if (name := getattr(entry, "id", None)) and first.setdefault(name.casefold(), entry.place) != entry.place:
            yield log_errors.repeated_entry(entry.place, name, first[name.casefold()])


def _unlisted(listed: Mapping[str, object], files: Mapping[str, Path], prefix: str) -> Iterator[Finding]:
    """The files that lie beside a log and have the header of one, such as next year's."""
    folders = set(map(posixpath.dirname, listed))
    for path in files:
        if path not in listed and posixpath.dirname(path) in folders and path.lower().endswith(CSV_SUFFIXES):
            text = decode(_bytes_of(files[path], Place(path), _HEAD_BYTES, []) or b"", path, []) or ""
            for log in LOG_FORMATS:
                with suppress(UnreadableRow):
                    if not (header := find_header(log_reader(text, log).rows(), log)).missing:
                        yield log_errors.not_listed(Place(prefix + path, header.line), log.key)
                        break
