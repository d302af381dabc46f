import datetime
import unicodedata
from pathlib import Path

import click

from omega_site.cli.console import Console
from omega_site.cli.explain import find_record
from omega_site.cli.opening import evaluated, find, path_argument, path_option, writing
from omega_site.records import readers, values
from omega_site.records.editing import CannotEdit
from omega_site.records.folder import composed
from omega_site.records.messages import say
from omega_site.records.model import Record
from omega_site.records.project import STUDIES, Location
from omega_site.records.reading import Reading, Unreadable
from omega_site.records.transaction import write_all
from omega_site.results.evaluation import Evaluation
from omega_site.results.summary import summary
from omega_site.review import approvals


@click.command()
@click.argument("names", metavar="ID...", nargs=-1, required=True)
@click.option("--by", required=True, metavar="NAME", help="Who reviewed the records.")
@click.option("--date", "day", metavar="DATE", help="When.  [default: today]")
@path_option
def approve(names: tuple[str, ...], by: str, day: str | None, path: Path | None) -> None:
    """Record a review of each record, as it stands with all that it rests on."""
    location, console = find(path)
    by = " ".join(by.split())
    if not by or not by.isprintable():
        console.misuse(say("Give the reviewer's name after --by."))
    try:
        date = datetime.date.today() if day is None else values.date(day)
    except values.BadValue as problem:
        console.misuse(say("--date expects {expected}. {hint}", expected=problem.expected, hint=problem.hint))
    results = evaluated(location, console)
    found = [find_record(name, results, console) for name in names]
    changes: dict[Path, bytes] = {}
    with writing(console):
        try:
            for evaluation in results.evaluations.values():
                if records := [record for its, record in found if its is evaluation]:
                    changes |= approvals.approve(_folder(location, evaluation), evaluation, records, by, date)
        except CannotEdit as problem:
            console.fail(say("Nothing was written: {place} cannot be edited safely.", place=str(problem)))
        write_all(location.root, changes)
    for evaluation, record in found:
        console.tell(say("{record} is approved. {summary}", record=record.id, summary=summary(evaluation, record)))


@click.command()
@click.argument("old")
@click.argument("new")
@path_argument
def rename(old: str, new: str, path: Path | None) -> None:
    """Change a record's id everywhere. Write STUDY/OLD if several studies have the id."""
    from omega_site.review import renaming

    location, console = find(path)
    results = evaluated(location, console)
    evaluation, record = find_record(old, results, console)
    new = unicodedata.normalize("NFC", new).removeprefix(f"{evaluation.study.name}/")
    _check_free(new, record, evaluation, console)
    content = None if location.study == location.root else location.root / results.project.settings.content
    with writing(console):
        try:
            changes = renaming.rename(_folder(location, evaluation), evaluation, record, new, content)
        except FileExistsError as problem:
            console.misuse(say("Nothing was written: {file} already exists.", file=str(problem)))
        except CannotEdit as problem:
            console.fail(say("Nothing was written: {place} cannot be edited safely.", place=str(problem)))
        write_all(location.root, changes)
    count = sum(data is not None for data in changes.values())
    console.tell(say("{old} is now {new}. Files changed: {count}.", old=record.id, new=new, count=count))


def _check_free(new: str, record: Record, evaluation: Evaluation, console: Console) -> None:
    reading = Reading()
    try:
        readers.checked_id(new, record.place, reading)
    except Unreadable:
        console.misuse(console.language.finding(reading.findings[0]))
    if new.startswith("."):
        console.misuse(say("An id that starts with a dot would hide its file."))
    for other in evaluation.study.records.values():
        if other.id == new or (other.id.casefold() == new.casefold() and other is not record):
            console.misuse(say("The id “{name}” is taken, at {place}.", name=other.id, place=str(other.place)))


def _folder(location: Location, evaluation: Evaluation) -> Path:
    folders = [location.study] if location.study else (location.root / STUDIES).iterdir()
    return next(one for one in folders if composed(one.resolve().name) == evaluation.study.name)
