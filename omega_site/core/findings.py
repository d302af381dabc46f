"""Findings (errors, warnings and notes), and the places in files that they point at."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from omega_site.core.messages import Link, Message, Wording, as_text, joined, say


class Place(NamedTuple):
    """A line of a file. The path has forward slashes and starts at the project, or at a lone study."""

    file: str
    line: int = 1

    def __str__(self) -> str:
        return f"{self.file}:{self.line}"


class Origin(NamedTuple):
    """Where a value was written, and the author's reason for it."""

    place: Place
    why: str | None = None


class Severity(StrEnum):
    """How serious a finding is. Only an error stops a study from being evaluated."""

    ERROR = "error"
    WARNING = "warning"
    NOTE = "note"


@dataclass(frozen=True, slots=True)
class Acceptance:
    """An entry of a record's `accepted`: the code of a warning, and the author's reason for living with it."""

    code: str
    reason: str
    place: Place


@dataclass(frozen=True, slots=True)
class Finding:
    """An error, a warning or a note about a line of a file.

    `about` lists the records on whose pages the finding shows. An `accepted` one keeps its severity.
    """

    code: str
    severity: Severity
    place: Place
    message: Message
    hint: Message | None = None
    about: tuple[Link, ...] = ()
    accepted: Acceptance | None = field(default=None, compare=False)

    @property
    def is_open_warning(self) -> bool:
        return self.severity is Severity.WARNING and self.accepted is None

    @property
    def advice(self) -> Message | None:
        """What stands under the message: the reason for which it is accepted, or else the hint."""
        return say("Accepted: {reason}", reason=self.accepted.reason) if self.accepted else self.hint

    def text(self, language: str | Wording = "en") -> str:
        """The message, then the hint."""
        return as_text(joined(" ", filter(None, (self.message, self.hint))), language)


class RecordsError(Exception):
    """The exception for records that hold errors, so that nothing was evaluated. `findings` has them all."""

    def __init__(self, findings: Iterable[Finding]) -> None:
        self.findings = tuple(findings)
        super().__init__("; ".join(f"{error.place}: {error.code}" for error in errors_in(self.findings)))


def errors_in(findings: Iterable[Finding]) -> list[Finding]:
    return [finding for finding in findings if finding.severity is Severity.ERROR]


def in_order(findings: Iterable[Finding]) -> tuple[Finding, ...]:
    """Sort findings by severity (errors first), then by file and line, and drop duplicates.

    Where a finding comes both as it was raised and as it was accepted, the accepted one is kept.
    """
    ranks, unique = list(Severity), dict[Finding, Finding]()
    for finding in findings:
        if finding.accepted or finding not in unique:
            unique[finding] = finding
    return tuple(
        sorted(unique.values(), key=lambda finding: (ranks.index(finding.severity), finding.place, finding.code))
    )


def error(code: str, place: Place, message: Message, hint: Message) -> Finding:
    return Finding(code, Severity.ERROR, place, message, hint)


def warning(code: str, place: Place, message: Message, hint: Message | None, *about: str) -> Finding:
    return Finding(code, Severity.WARNING, place, message, hint, tuple(map(Link, dict.fromkeys(about))))


def note(code: str, place: Place, message: Message, hint: Message | None, *about: str) -> Finding:
    return Finding(code, Severity.NOTE, place, message, hint, tuple(map(Link, dict.fromkeys(about))))
