"""What is wrong or worth a look, and where."""

from collections.abc import Iterable
from dataclasses import dataclass
from enum import StrEnum
from typing import NamedTuple

from omega_site.records.messages import Link, Message


class Place(NamedTuple):
    """A line of a file. The path has forward slashes and starts at the project, or at a lone study."""

    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Severity(StrEnum):
    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True, slots=True)
class Finding:
    """`about` lists the records on whose pages the finding shows."""

    code: str
    severity: Severity
    place: Place
    message: Message
    hint: Message | None = None
    about: tuple[Link, ...] = ()


class RecordsError(Exception):
    """The records hold errors, so nothing was evaluated. `findings` has them all."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__("; ".join(f"{error.place}: {error.code}" for error in errors_in(self.findings)))


def errors_in(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity is Severity.ERROR]


def in_order(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Errors first, then by file and line, each only once."""
    ranks = list(Severity)
    return tuple(sorted(dict.fromkeys(findings), key=lambda f: (ranks.index(f.severity), f.place, f.code)))
