"""The warnings and notes of an evaluated study. They change no result and stop no build."""

from omega_site.records.findings import Finding, Place, Severity
from omega_site.records.messages import Link, Message


def warning(code: str, place: Place, message: Message, hint: Message | None, *about: str) -> Finding:
    return Finding(code, Severity.WARNING, place, message, hint, tuple(map(Link, dict.fromkeys(about))))


def note(code: str, place: Place, message: Message, hint: Message | None, *about: str) -> Finding:
    return Finding(code, Severity.NOTE, place, message, hint, tuple(map(Link, dict.fromkeys(about))))
