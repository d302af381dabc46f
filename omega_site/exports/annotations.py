"""Findings for a forge: GitHub's workflow commands, and GitLab's Code Quality report.

Both want paths from the root of the repository: `prefix` leads from there to the project.
"""

import hashlib
import json
from collections import Counter
from collections.abc import Iterable, Iterator

from omega_site.core.findings import Finding, Severity
from omega_site.evaluation.results_json import Json
from omega_site.i18n import ENGLISH, Language

_GITHUB = {Severity.ERROR: "error", Severity.WARNING: "warning", Severity.NOTE: "notice"}
_GITLAB = {Severity.ERROR: "blocker", Severity.WARNING: "major", Severity.NOTE: "info"}
_IN_MESSAGE = str.maketrans({"%": "%25", "\r": "%0D", "\n": "%0A"})
_IN_PROPERTY = _IN_MESSAGE | str.maketrans({":": "%3A", ",": "%2C"})


def _forge_severity(finding: Finding) -> Severity:
    """A forge has no level for an accepted warning, so it gets that of a note."""
    return Severity.NOTE if finding.accepted else finding.severity


def _sentences(finding: Finding, language: Language) -> list[str]:
    return [language.text(part) for part in (finding.message, finding.advice) if part]


def for_github(findings: Iterable[Finding], language: Language, prefix: str) -> Iterator[str]:
    for finding in findings:
        file = (prefix + finding.place.file).translate(_IN_PROPERTY)
        message = "\n".join(_sentences(finding, language))
        properties = f"file={file},line={finding.place.line},title={finding.code}"
        yield f"::{_GITHUB[_forge_severity(finding)]} {properties}::{message.translate(_IN_MESSAGE)}"


def for_gitlab(findings: Iterable[Finding], language: Language, prefix: str) -> Iterator[Json]:
    """The findings as entries of GitLab's Code Quality report.

    GitLab shows one finding for each fingerprint, and calls it new if that changes. So the line is left out.
    """
    seen: Counter[str] = Counter()
    for finding in findings:
        path = prefix + finding.place.file
        identity = json.dumps([finding.code, path, ENGLISH.text(finding.message)])
        seen[identity] += 1
        yield {
            "description": " ".join(_sentences(finding, language)),
            "check_name": finding.code,
            "fingerprint": hashlib.sha256(f"{identity}{seen[identity]}".encode()).hexdigest(),
            "severity": _GITLAB[_forge_severity(finding)],
            "location": {"path": path, "lines": {"begin": finding.place.line}},
        }
