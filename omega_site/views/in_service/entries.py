"""The entries of the logs, in words and in tables."""

import datetime
from collections.abc import Sequence

from omega_site.core.choice import Choice
from omega_site.core.messages import say
from omega_site.method.in_service.history import DatedEntry, ServiceHistory
from omega_site.records.logs.columns import ACTIONS, BYPASSES, TESTS, LogFormat, format_of
from omega_site.records.logs.entries import (
    Bypass,
    EventKind,
    LogEntry,
    PlannedAction,
    ProofTest,
    ProofTestResult,
    ServiceEvent,
)
from omega_site.records.study import Study
from omega_site.views.blocks import Cell, Table, narrow
from omega_site.views.inline import Badge, Hyperlink, Phrase, StudyFile, hint, phrase

_TONES: dict[Choice, str] = {
    ProofTestResult.PASSED: "lower",
    ProofTestResult.RESERVED: "mmr-2",
    ProofTestResult.FAILED: "no",
    EventKind.FAILURE: "no",
    EventKind.ANOMALY: "mmr-2",
    EventKind.SPURIOUS_TRIP: "mmr-1",
    EventKind.DEMAND: "level",
}
_TESTS = {
    ProofTestResult.PASSED: say("test passed"),
    ProofTestResult.RESERVED: say("test with a reservation"),
    ProofTestResult.FAILED: say("test failed"),
}


class EntryProgress(Choice):
    """Where a bypass or an action stands on a day, from the most pressing."""

    OVERDUE = "overdue", say("open, past its date")
    OPEN = "open", say("open")
    CLOSED = "closed", say("closed")


def progress_of(entry: Bypass | PlannedAction, day: datetime.date) -> EntryProgress:
    if entry.ended_by(day) if isinstance(entry, Bypass) else entry.done_by(day):
        return EntryProgress.CLOSED
    return EntryProgress.OVERDUE if entry.is_past_due(day) else EntryProgress.OPEN


def progress_badge(progress: EntryProgress) -> Badge:
    return Badge({EntryProgress.OVERDUE: "no", EntryProgress.OPEN: "mmr-2"}.get(progress, "neutral"), progress)


def is_adverse(entry: LogEntry) -> bool:
    """Whether an entry tells of something that went wrong, or that was put out of action."""
    if isinstance(entry, ServiceEvent):
        return entry.kind in (EventKind.FAILURE, EventKind.ANOMALY, EventKind.SPURIOUS_TRIP)
    return isinstance(entry, Bypass) or (isinstance(entry, ProofTest) and entry.result is not ProofTestResult.PASSED)


def entry_badge(entry: DatedEntry) -> Badge:
    if isinstance(entry, ProofTest):
        return Badge(_TONES[entry.result], _TESTS[entry.result])
    return (
        Badge(_TONES.get(entry.kind, "neutral"), entry.kind)
        if isinstance(entry, ServiceEvent)
        else Badge("mmr-1", say("bypass"))
    )


def subjects_of(entry: LogEntry) -> Phrase:
    """What an entry is on. A test also says how much of its barrier it covered."""
    if isinstance(entry, ProofTest) and entry.barrier:
        return phrase(entry.barrier, hint(entry.covers or say("scope not given")))
    return phrase(entry.subjects)


def details_of(entry: LogEntry, *keys: str) -> Phrase:
    """Some cells of an entry under their labels, then the site's own."""
    log = format_of(entry)
    cells = [*((log.column(key).label, value) for key in keys if (value := getattr(entry, key))), *entry.extra]
    return phrase(*(say("{label}: {value}", label=label, value=value) for label, value in cells), separator=" · ")


def _entry_details(entry: DatedEntry, day: datetime.date) -> Phrase:
    if isinstance(entry, ProofTest):
        text, keys = entry.comment, ["response_time", "by", "reference"]
    elif isinstance(entry, ServiceEvent):
        text, keys = entry.description, ["analysis", "reference"]
    else:
        text, keys = (
            entry.reason,
            ["id", "due", *(["end"] if entry.ended_by(day) else []), "compensation", "approved_by"],
        )
    details = details_of(entry, *keys)
    badge = progress_badge(progress_of(entry, day)) if isinstance(entry, Bypass) and not entry.ended_by(day) else None
    return phrase(badge, text, (hint(details) if text or badge else details) if details.parts else None)


def entries_table(entries: Sequence[DatedEntry], history: ServiceHistory) -> Table:
    """Tests, bypasses and events in one table, in the order given."""
    rows = [
        (
            narrow(entry.moment),
            narrow(entry_badge(entry)),
            Cell(subjects_of(entry), None if len(entry.subjects) > 2 else "narrow"),
            phrase(_entry_details(entry, history.day), hint(entry.place)),
        )
        for entry in entries
    ]
    head = (TESTS.column("date").label, say("Entry"), BYPASSES.column("on").label, say("Details"))
    return Table(head, rows, styles=("entries",), scroll_label=say("Entries of the logs"))


def actions_table(actions: Sequence[PlannedAction], day: datetime.date) -> Table:
    rows = [
        (
            narrow(action.id),
            action.title,
            action.owner,
            narrow(action.due),
            narrow(progress_badge(progress_of(action, day))),
        )
        for action in actions
    ]
    head = (*(ACTIONS.column(key).label for key in ("id", "title", "owner", "due")), say("State"))
    return Table(head, rows, scroll_label=ACTIONS.title)


def file_links(study: Study, *logs: LogFormat) -> Phrase:
    """Links to the files of some logs, or of them all."""
    files = (file for file in study.logs.files if not logs or file.header.log in logs)
    return phrase(*(Hyperlink(StudyFile(file.path), file.path) for file in files), separator=", ")


def keeps_any(study: Study, *logs: LogFormat) -> bool:
    return any(map(study.logs.files_of, logs))
