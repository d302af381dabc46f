"""The `omega-site approve` command."""

import datetime
from pathlib import Path

import click

from omega_site.cli.exclusive_access import locked_for_editing, reporting_unsafe_edits
from omega_site.cli.project_lookup import (
    evaluate_or_exit,
    find_project,
    find_record,
    path_option,
    study_folder,
)
from omega_site.core.atomic_writes import write_all
from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.core.spelling import one_line
from omega_site.records.parsing import values
from omega_site.review import approvals
from omega_site.views.summary import summary


@click.command()
@click.argument("names", metavar="ID...", nargs=-1, required=True)
@click.option("--by", required=True, metavar="NAME", help="Who reviewed the records.")
@click.option("--date", "day", metavar="DATE", help="When.  [default: today]")
@path_option
def approve(names: tuple[str, ...], by: str, day: str | None, path: Path | None) -> None:
    """Record a review of each record, as it stands with all that it rests on."""
    location, console = find_project(path)
    by = one_line(by)
    if not by or not by.isprintable():
        console.misuse(say("Give the reviewer's name after --by."))
    try:
        date = datetime.date.today() if day is None else values.date(day)
    except BadValue as problem:
        console.misuse(say("--date expects {expected}. {hint}", expected=problem.expected, hint=problem.hint))
    changes: dict[Path, bytes] = {}
    with locked_for_editing(location.root, console):
        results = evaluate_or_exit(location, console)
        matches = [find_record(name, results, console) for name in names]
        with reporting_unsafe_edits(console):
            for evaluation in results.evaluations.values():
                if records := [record for owner, record in matches if owner is evaluation]:
                    changes |= approvals.approve(study_folder(location, evaluation), evaluation, records, by, date)
        write_all(location.root, changes)
    for evaluation, record in matches:
        console.tell(say("{record} is approved. {summary}", record=record.id, summary=summary(evaluation, record)))
