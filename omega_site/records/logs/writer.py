"""Add entries to a study's logs, and fill in the blanks of earlier ones."""

import codecs
import posixpath
from collections.abc import Iterable, Mapping
from dataclasses import replace
from itertools import count
from pathlib import Path

from omega_site.core import limits
from omega_site.core.choice import Choice
from omega_site.core.csv_reader import CsvRow
from omega_site.core.findings import Finding, RecordsError
from omega_site.i18n import Language, language
from omega_site.records.editing import CannotEdit, SavedFile, set_field
from omega_site.records.logs.columns import LogFormat, format_of
from omega_site.records.logs.entries import LogEntry, Moment
from omega_site.records.logs.header import header_of
from omega_site.records.logs.reader import read_log
from omega_site.records.logs.record_ids import RecordIds
from omega_site.records.logs.saved_log import SavedLog
from omega_site.records.logs.study_logs import LogFile, StudyLogs
from omega_site.records.parsing import prose
from omega_site.records.parsing.folder import list_files
from omega_site.records.study import Study

USUAL_FOLDER = "logs"
_EVERY_DIGIT = 15


def cell_text(value: object, french: bool = False) -> str:
    """A value as a log writes it. A date has the year first, which reads one way only."""
    match value:
        case None:
            return ""
        case Moment():
            return value.isoformat()
        case Choice():
            return language("fr").text(value) if french else str(value.value)
        case str():
            return value
        case tuple():
            return " + ".join(value)
    return replace(language("fr" if french else "en"), digits=_EVERY_DIGIT).text(value).replace("\xa0", " ")


class _OpenLog:
    """One file that is being written, with the entries that it must hold afterwards."""

    def __init__(self, file: LogFile, saved: SavedFile) -> None:
        self.header, self.french, self.entries = file.header, file.header.is_french, list(file.entries)
        self.text = SavedLog(saved, file.separator, file.path)

    def positions(self, values: Mapping[str, object], extra: Iterable[tuple[str, str]] = ()) -> dict[int, str]:
        """The text of each cell that has a value, by its position. A column that the file lacks is added."""
        texts = {}
        for key, value in values.items():
            if value:
                if (position := self.header.position(key)) is None:
                    position = self._add_column(_heading(self.header.log, key, self.french))
                texts[position] = cell_text(value, self.french)
        for heading, text in extra:
            extra_positions = {name: position for position, name in self.header.extra_columns()}
            texts[extra_positions[heading] if heading in extra_positions else self._add_column(heading)] = text
        return texts

    def _add_column(self, heading: str) -> int:
        position = len(self.header.headings)
        self.header = header_of(CsvRow(self.header.line, [*self.header.headings, heading]), self.header.log)
        self.text.set_cells(self.header.line, {position: heading})
        return position


class LogWriter:
    """The changes to the logs of the study in `folder`. A log that it does not list yet is started, in `wording`.

    The methods raise `CannotEdit`, or `RecordsError` for a file whose header cannot be read.
    """

    def __init__(self, folder: Path, study: Study, ids: RecordIds, wording: Language) -> None:
        self._folder, self._study, self._ids, self._french = folder, study, ids, wording.code == "fr"
        self._open: dict[str, _OpenLog] = {}
        self._new_paths: dict[LogFormat, str] = {}

    def append(self, entry: LogEntry) -> None:
        """Add an entry at the end of the last file of its log."""
        log = format_of(entry)
        target = self._opened(self._last_path(log), log)
        texts = target.positions({column.key: getattr(entry, column.key) for column in log.columns}, entry.extra)
        target.text.append([texts.get(position, "") for position in range(len(target.header.headings))])
        target.entries.append(entry)

    def fill(self, entry: LogEntry, values: Mapping[str, object]) -> None:
        """Write values, by their keys, in the cells of an earlier entry."""
        target = self._opened(entry.place.file.removeprefix(self._study.prefix), format_of(entry))
        target.text.set_cells(entry.place.line, target.positions(values))
        position = next(position for position, other in enumerate(target.entries) if other.place == entry.place)
        target.entries[position] = replace(target.entries[position], **values)  # type: ignore[arg-type]

    def written(self) -> tuple[dict[Path, bytes], StudyLogs]:
        """The new bytes of each file, and the logs as they then read."""
        changes, files = dict[Path, bytes](), {file.path: file for file in self._study.logs.files}
        for path, target in self._open.items():
            data, findings = target.text.encoded(), list[Finding]()
            file = read_log(
                data, target.header.log, path, self._study.prefix, self._ids, findings, self._entries_left(path)
            )
            if file is None:
                raise RecordsError(findings)
            if list(map(_values, file.entries)) != list(map(_values, target.entries)):
                raise CannotEdit(path)
            changes[self._study.attachments.get(path) or self._folder / path], files[path] = data, file
        if self._new_paths:
            study_file = list_files(self._folder, "", [])[self._study.path_of(self._study.record)]
            text = (saved := SavedFile.read(study_file)).text
            for log, path in self._new_paths.items():
                text = set_field(text, ["logs", log.key], path)
            changes[study_file] = saved.encoded(text)
        return changes, StudyLogs(tuple(files.values()))

    def _entries_left(self, path: str) -> int:
        return limits.LOG_ENTRIES - sum(len(file.entries) for file in self._study.logs.files if file.path != path)

    def _last_path(self, log: LogFormat) -> str:
        if listed := getattr(self._study.record.logs, log.key, ()):
            path = prose.find_file(listed[-1], "", self._study.attachments)
            if path not in self._study.logs.paths:
                raise RecordsError(self._study.findings)
            return path
        if log not in self._new_paths:
            folder = next((posixpath.dirname(file.path) for file in self._study.logs.files), USUAL_FOLDER)
            names = (posixpath.join(folder, f"{log.key}{f'-{number}' * (number > 1)}.csv") for number in count(1))
            self._new_paths[log] = next(
                name for name in names if not prose.find_file(name, "", self._study.attachments)
            )
        return self._new_paths[log]

    def _opened(self, path: str, log: LogFormat) -> _OpenLog:
        if path not in self._open:
            file = next((file for file in self._study.logs.files if file.path == path), None)
            if file and file.header.headings:
                self._open[path] = _OpenLog(file, SavedFile.read(self._study.attachments[path]))
            else:
                self._open[path] = _new_log(path, log, self._french)
        return self._open[path]


def _new_log(path: str, log: LogFormat, french: bool) -> _OpenLog:
    """A file with its header alone, as Excel opens it in that language."""
    separator, headings = ";" if french else ",", [_heading(log, column.key, french) for column in log.columns]
    saved = SavedFile("", mark=codecs.BOM_UTF8, as_written=separator.join(headings) + "\r\n")
    return _OpenLog(LogFile(path, separator, header_of(CsvRow(1, headings), log), ()), saved)


def _heading(log: LogFormat, key: str, french: bool) -> str:
    return language("fr").text(log.column(key).label) if french else key


def _values(entry: LogEntry) -> list[object]:
    return [getattr(entry, column.key) for column in format_of(entry).columns]
