"""Findings as lines of text."""

from collections import Counter
from collections.abc import Iterable

from omega_site.core.findings import Finding, Severity
from omega_site.core.messages import Message, say
from omega_site.i18n.wording import Language

SEVERITIES = {Severity.ERROR: say("error"), Severity.WARNING: say("warning"), Severity.NOTE: say("note")}


def finding_lines(finding: Finding, language: Language) -> list[str]:
    """Format a finding for a terminal. It starts with `file:line:`, which editors turn into a link.

    The hint has its own line.
    """
    severity, message = language.text(SEVERITIES[finding.severity]), language.text(finding.message)
    lines = [f"{finding.place}: {severity}: {message} [{finding.code}]"]
    if finding.hint:
        lines.append(f"    {language.text(finding.hint)}")
    return [line.replace("\n", " ") for line in lines]


def tally(findings: Iterable[Finding]) -> Message:
    counts = Counter(finding.severity for finding in findings)
    return say(
        "Errors: {errors}. Warnings: {warnings}. Notes: {notes}.",
        errors=counts[Severity.ERROR],
        warnings=counts[Severity.WARNING],
        notes=counts[Severity.NOTE],
    )
