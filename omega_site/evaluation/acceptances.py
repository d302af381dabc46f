"""Warnings that a record accepts, with `accepted: {CODE: reason}`.

Only the record in which a finding is placed can accept it. A barrier therefore cannot settle what each scenario does
with it, nor the study what its records leave in doubt.
"""

from collections.abc import Iterable, Sequence
from dataclasses import replace

from omega_site.core.findings import Acceptance, Finding, Severity, in_order, warning
from omega_site.core.messages import Message, one_of, say
from omega_site.records.models.base import Record
from omega_site.records.parsing.fillers import is_filler
from omega_site.records.study import Study

NEVER_ACCEPTED = frozenset({"unacceptable", "approval-stale", "acceptance-refused", "acceptance-unmatched"})


def owner_of(finding: Finding, study: Study) -> Record:
    """The record in which a finding is placed.

    For a line of a log, it is the first record that the line is about. For any other file, it is the study.
    """
    path = finding.place.file.removeprefix(study.prefix)
    if (host := study.by_file.get(path)) is None:
        return study.records[finding.about[0]] if path in study.logs.paths and finding.about else study.record
    in_file = {record.id: record for record in (host, *host.embedded_records())}
    if len(in_file) == 1:
        return host
    # Several records may be written on one line, so what the finding is about decides first.
    subjects = [in_file[name] for name in finding.about if name in in_file]
    if len(subjects) == 1 and subjects[0].embedded:
        return subjects[0]
    if on_line := [record for record in subjects or host.embedded_records() if _has_line(record, finding)]:
        return on_line[0] if subjects or len(on_line) == 1 else host
    return subjects[0] if subjects else host


def _has_line(record: Record, finding: Finding) -> bool:
    return any(
        finding.place in (part.place, *(origin.place for origin in part.origins.values())) for part in record.parts()
    )


def with_acceptances(findings: Iterable[Finding], study: Study) -> tuple[Finding, ...]:
    """The findings in order, each with the acceptance that settles it, if there is one."""
    codes = {acceptance.code for record in study.records.values() for acceptance in record.accepted}

    def mark(finding: Finding) -> Finding:
        if finding.code in codes and finding.severity is not Severity.ERROR:
            for acceptance in owner_of(finding, study).accepted:
                if acceptance.code == finding.code and not _refusal(acceptance):
                    return replace(finding, accepted=acceptance)
        return finding

    return in_order(map(mark, findings))


def after_acceptances(findings: Iterable[Finding], study: Study) -> tuple[Finding, ...]:
    """All of a study's findings with their acceptances, and a warning for each acceptance that settles none."""
    findings = with_acceptances(findings, study)
    used = {(owner_of(finding, study).id, finding.code) for finding in findings if finding.accepted}
    unused = (
        _on_unused(acceptance, record, findings, study)
        for record in study.records.values()
        for acceptance in record.accepted
        if (record.id, acceptance.code) not in used
    )
    return in_order((*findings, *unused))


def _refusal(acceptance: Acceptance) -> tuple[Message, Message] | None:
    if acceptance.code in NEVER_ACCEPTED:
        return say("“{code}” can never be accepted.", code=acceptance.code), say("Remove this entry of “accepted”.")
    if is_filler(acceptance.reason):
        message = say("“{code}” is not accepted, because no reason is given.", code=acceptance.code)
        return message, say("Say why, in a sentence: the inspector will read it.")
    return None


def _on_unused(acceptance: Acceptance, record: Record, findings: Sequence[Finding], study: Study) -> Finding:
    if refusal := _refusal(acceptance):
        return warning("acceptance-refused", acceptance.place, *refusal, record.id)
    code = acceptance.code
    still_open = (finding for finding in findings if finding.code == code and not finding.accepted)
    shown_here = [finding for finding in still_open if record.id in finding.about or record is study.record]
    if owners := dict.fromkeys(owner_of(finding, study).id for finding in shown_here):
        hint = say("A warning is accepted in the record that has its line: {records}.", records=one_of(owners))
    else:
        hint = say("If the warning is gone, remove this entry. “omega-site check” gives each code in brackets.")
    message = say("{record} accepts “{code}”, and has no such warning.", record=record.id, code=code)
    return warning("acceptance-unmatched", acceptance.place, message, hint, record.id)
