"""Findings as lines of text."""

from collections import Counter
from collections.abc import Iterable

from omega_site.core.findings import Finding, Severity
from omega_site.core.messages import Message, formula, say
from omega_site.i18n.wording import Language

SEVERITIES = {Severity.ERROR: say("error"), Severity.WARNING: say("warning"), Severity.NOTE: say("note")}
_ACCEPTED = {Severity.WARNING: say("accepted warning"), Severity.NOTE: say("accepted note")}


def severity_label(finding: Finding) -> Message:
    return (_ACCEPTED if finding.accepted else SEVERITIES)[finding.severity]


def finding_lines(finding: Finding, language: Language) -> list[str]:
    """Format a finding for a terminal. It starts with `file:line:`, which editors turn into a link.

    The hint, or the reason for which it is accepted, has its own line.
    """
    severity, message = language.text(severity_label(finding)), language.text(finding.message)
    lines = [f"{finding.place}: {severity}: {message} [{finding.code}]"]
    if finding.advice:
        lines.append(f"    {language.text(finding.advice)}")
    return [line.replace("\n", " ") for line in lines]


def tally(findings: Iterable[Finding]) -> Message:
    """The count of each severity. Accepted findings are counted apart."""
    counts = Counter(None if finding.accepted else finding.severity for finding in findings)
    still_open = say(
        "Errors: {errors}. Warnings: {warnings}. Notes: {notes}.",
        errors=counts[Severity.ERROR],
        warnings=counts[Severity.WARNING],
        notes=counts[Severity.NOTE],
    )
    accepted = say("Accepted: {count}.", count=counts[None])
    return formula("{open} {accepted}", open=still_open, accepted=accepted) if counts[None] else still_open
