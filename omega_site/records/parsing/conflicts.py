"""Find the markers that git leaves where two versions of a file could not be merged."""

import re

from omega_site.core.findings import Finding, Place, Severity
from omega_site.records.errors import syntax
from omega_site.records.parsing.prose import without_code

MARKER = re.compile(r"^(?:(?:<{7}|>{7}|\|{7})(?: .*)?|={7} *)$", re.MULTILINE)


def in_yaml(text: str, start: Place, severity: Severity = Severity.ERROR) -> list[Finding]:
    """One finding for each conflict, or for what is left of one."""
    return _findings(text, start, severity, "<>|=")


def in_prose(text: str, start: Place) -> list[Finding]:
    """One warning for each conflict outside code. A line of “=” alone underlines a heading, and is none."""
    return _findings(without_code(text), start, Severity.WARNING, "<>|") if MARKER.search(text) else []


def _findings(text: str, start: Place, severity: Severity, signs: str) -> list[Finding]:
    findings, inside, line, position = [], False, start.line, 0
    for marker in MARKER.finditer(text):
        line, position = line + text.count("\n", position, marker.start()), marker.start()
        sign = marker.group()[0]
        if sign in signs:
            if sign == "<" or not inside:
                findings.append(syntax.conflict(Place(start.file, line), severity))
            inside = sign != ">"
    return findings
