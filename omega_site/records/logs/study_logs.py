"""All the entries of a study's logs, and the files that they come from."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TypeVar

from omega_site.records.logs.columns import LogFormat
from omega_site.records.logs.entries import Bypass, LogEntry, PlannedAction, ProofTest, ServiceEvent
from omega_site.records.logs.header import LogHeader

E = TypeVar("E", bound=LogEntry)


@dataclass(frozen=True)
class LogFile:
    """One file of a log, by its `path` in the study."""

    path: str
    separator: str
    header: LogHeader
    entries: Sequence[LogEntry]


@dataclass(frozen=True)
class StudyLogs:
    """The logs of a study. Entries are in the order of their files and lines."""

    files: tuple[LogFile, ...] = ()

    def files_of(self, log: LogFormat) -> list[LogFile]:
        return [file for file in self.files if file.header.log is log]

    def entries_of(self, log: LogFormat) -> list[LogEntry]:
        return [entry for file in self.files_of(log) for entry in file.entries]

    def entries(self) -> Iterator[LogEntry]:
        return (entry for file in self.files for entry in file.entries)

    def _of_type(self, kind: type[E]) -> list[E]:
        files = (file for file in self.files if file.header.log.entry is kind)
        return [entry for file in files for entry in file.entries if isinstance(entry, kind)]

    @cached_property
    def tests(self) -> list[ProofTest]:
        return self._of_type(ProofTest)

    @cached_property
    def bypasses(self) -> list[Bypass]:
        return self._of_type(Bypass)

    @cached_property
    def events(self) -> list[ServiceEvent]:
        return self._of_type(ServiceEvent)

    @cached_property
    def actions(self) -> list[PlannedAction]:
        return self._of_type(PlannedAction)

    @cached_property
    def paths(self) -> frozenset[str]:
        return frozenset(file.path for file in self.files)

    @cached_property
    def last_day(self) -> datetime.date | None:
        """The day of the last thing done. What is only due does not count."""
        moments = (
            *(entry.moment for entry in self.entries()),
            *(bypass.end for bypass in self.bypasses),
            *(action.done for action in self.actions),
        )
        return max((moment.day for moment in moments if moment), default=None)
