"""The `omega-site log` commands."""

from collections.abc import Mapping, Sequence
from dataclasses import replace
from functools import partial
from pathlib import Path
from typing import NamedTuple

import click

from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import locked_for_editing, locked_for_reading, reporting_unsafe_edits
from omega_site.cli.log_request import Completion, LogRequest, option_name
from omega_site.cli.project_lookup import NO_STUDY, find_project, name_one_study, path_option
from omega_site.core.atomic_writes import write_all
from omega_site.core.findings import Finding, RecordsError, errors_in
from omega_site.core.messages import say
from omega_site.records.loader import read_what_is_sound
from omega_site.records.location import Location
from omega_site.records.logs.cells import list_entries
from omega_site.records.logs.columns import ACTIONS, BYPASSES, EVENTS, TESTS, LogFormat
from omega_site.records.logs.entries import Bypass, LogEntry
from omega_site.records.logs.record_ids import RecordIds
from omega_site.records.logs.study_logs import StudyLogs
from omega_site.records.logs.writer import LogWriter
from omega_site.records.parsing.record_file import RecordCache
from omega_site.records.project import folders_of
from omega_site.records.study import Study

_SUMMARIES = {
    "test": "Record a test: log test PSV-101 failed",
    "bypass": "Open a bypass, or close one with --end. With --dry-run, ask whether you may.",
    "event": "Record a demand, a failure, an anomaly or some work: log event XV-101 repair",
    "action": "Open an action, or close one with --done.",
}
_DATE = 'A date with or without a time, "today" or "now".'
_HELP = {
    "date": f"{_DATE}  [default: now]",
    "start": f"{_DATE}  [default: now]",
    "covers": 'The components that were tested, or "all".',
    "result": "passed, reserved or failed.",
    "response_time": 'As measured, with its unit: "12 s".',
    "kind": "demand, failure, anomaly, spurious-trip, repair, maintenance or change.",
    "id": "If an entry has this id, its blanks are filled in.",
    "analysis": "With the --date of an earlier event, this is added to it.",
}


class _OpenStudy(NamedTuple):
    folder: Path
    study: Study
    ids: RecordIds


@click.group()
def log() -> None:
    """Add an entry to a study's logs or close one, and say what that does to the plant's state.

    An entry is written even if other records have errors.
    """


def _write_entry(
    kind: LogFormat, /, words: tuple[str, ...], path: Path | None, dry_run: bool, **options: tuple[str, ...]
) -> None:
    location, console = find_project(path)
    with (
        (locked_for_reading if dry_run else locked_for_editing)(location.root, console),
        reporting_unsafe_edits(console),
    ):
        folder, study, ids = _named_study(location, kind, words, options, console)
        asked = LogRequest(kind, study, ids, console).read(words, options)
        if dry_run and isinstance(asked, Bypass):
            # The question is about the time for which it would be open.
            asked = replace(asked, due=asked.due or asked.end, end=None)
        writer = LogWriter(folder, study, ids, console.language)
        try:
            if isinstance(asked, Completion):
                writer.fill(*asked)
            else:
                writer.append(asked)
            changes, logs = writer.written()
        except RecordsError as failure:
            console.findings(errors_in(failure.findings))
            console.fail(say("Nothing was written: the log cannot be read."))
        if not dry_run:
            write_all(location.root, changes)
    entry = _as_written(asked, kind, logs)
    if dry_run:
        console.tell(say("Nothing was written: this is a dry run."))
    elif isinstance(asked, Completion) and not asked.values:
        console.tell(say("The entry at {place} says this already.", place=str(entry.place)))
    else:
        console.tell(say("Recorded at {place}.", place=str(entry.place)))
    _tell_effect(study, logs, entry, dry_run, console)


def _as_written(asked: LogEntry | Completion, kind: LogFormat, logs: StudyLogs) -> LogEntry:
    if isinstance(asked, Completion):
        return next(entry for entry in logs.entries() if entry.place == asked.entry.place)
    return logs.files_of(kind)[-1].entries[-1]


def _tell_effect(study: Study, logs: StudyLogs, entry: LogEntry, dry_run: bool, console: Console) -> None:
    from omega_site.analysis.entry_effect import entry_effect
    from omega_site.views.in_service.entry_effect import effect_lines

    try:
        if errors_in(study.findings):
            raise RecordsError(study.findings)
        effect = entry_effect(study, logs, entry)
    except RecordsError as failure:
        console.findings(errors_in(failure.findings))
        console.tell(say("The study has errors, so the state of the plant is not known."))
        raise SystemExit(1 if dry_run else 0) from None
    for line in effect_lines(effect, as_question=dry_run):
        console.print(line)
    console.findings(effect.new_findings)


def _named_study(
    location: Location, kind: LogFormat, words: Sequence[str], options: Mapping[str, Sequence[str]], console: Console
) -> _OpenStudy:
    """The only study, or the only one that has the records or the entry that are named."""
    studies, errors = [], list[Finding]()
    for folder, prefix in folders_of(location, []):
        try:
            studies.append(_OpenStudy(folder, *read_what_is_sound(folder, prefix, RecordCache())))
        except RecordsError as failure:
            errors += errors_in(failure.findings)
    listed = (text for column in kind.columns if column.lists_ids or column.key == "id" for text in options[column.key])
    names = [name for text in (*words, *listed) for name in list_entries(text)]

    def known_names(study: Study, ids: RecordIds) -> int:
        entries = {str(getattr(entry, "id", "")).casefold() for entry in study.logs.entries_of(kind)}
        short_names = (name.removeprefix(f"{study.name}/") for name in names)
        return sum(bool(ids.matches(name)) or name.casefold() in entries for name in short_names)

    most = max((known_names(study, ids) for _, study, ids in studies), default=0)
    best = [candidate for candidate in studies if known_names(candidate.study, candidate.ids) == most]
    if errors and not most:
        console.findings(errors)
        console.fail(say("Nothing was written: study.md cannot be read."))
    if not best:
        console.misuse(NO_STUDY)
    if len(best) > 1:
        console.misuse(name_one_study(f"--path {candidate.study.name}" for candidate in best))
    return best[0]


def _command(name: str, kind: LogFormat) -> click.Command:
    """A command with an option for each column of its log."""
    options: list[click.Parameter] = [
        click.Option(
            [option_name(column)],
            multiple=True,
            metavar="ID" if column.lists_ids else "DATE" if column.is_date else "TEXT",
            help=_HELP.get(column.key, _DATE if column.is_date else None),
        )
        for column in kind.columns
    ]
    dry_run = click.Option(["--dry-run"], is_flag=True, help="Write nothing, and say what it would do.")
    words = click.Argument(["words"], metavar="[ID]...", nargs=-1)
    command = click.Command(
        name, callback=partial(_write_entry, kind), params=[words, *options, dry_run], help=_SUMMARIES[name]
    )
    return path_option(command)


for _name, _kind in zip(_SUMMARIES, (TESTS, BYPASSES, EVENTS, ACTIONS), strict=True):
    log.add_command(_command(_name, _kind))
