"""The `omega-site rename` command."""

import unicodedata
from pathlib import Path

import click

from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import locked_for_editing, reporting_unsafe_edits
from omega_site.cli.new_names import check_id, check_source_name
from omega_site.cli.project_lookup import (
    evaluate_or_exit,
    find_project,
    find_record,
    path_argument,
    study_folder,
)
from omega_site.core.atomic_writes import write_all
from omega_site.core.messages import say
from omega_site.evaluation.results import Evaluation
from omega_site.records.models.base import Record


@click.command()
@click.argument("old")
@click.argument("new")
@path_argument
def rename(old: str, new: str, path: Path | None) -> None:
    """Change a record's id everywhere. Write STUDY/OLD if several studies have the id."""
    from omega_site.review import rename as renaming

    location, console = find_project(path)
    with locked_for_editing(location.root, console), reporting_unsafe_edits(console):
        results = evaluate_or_exit(location, console)
        evaluation, record = find_record(old, results, console)
        new = unicodedata.normalize("NFC", new).removeprefix(f"{evaluation.study.name}/")
        _check_id_available(new, record, evaluation, console)
        content = None if location.study == location.root else location.root / results.project.settings.content
        if renaming.names_its_file(record, evaluation.study):
            check_source_name(f"{new}.md", console)
        try:
            changes = renaming.rename(study_folder(location, evaluation), evaluation, record, new, content)
        except FileExistsError as problem:
            console.misuse(say("Nothing was written: {file} already exists.", file=str(problem)))
        write_all(location.root, changes)
    count = sum(data is not None for data in changes.values())
    console.tell(say("{old} is now {new}. Files changed: {count}.", old=record.id, new=new, count=count))


def _check_id_available(new: str, record: Record, evaluation: Evaluation, console: Console) -> None:
    check_id(new, console)
    if new.startswith("."):
        console.misuse(say("An id that starts with a dot would hide its file."))
    for other in evaluation.study.records.values():
        if other.id == new or (other.id.casefold() == new.casefold() and other is not record):
            console.misuse(say("The id “{name}” is taken, at {place}.", name=other.id, place=str(other.place)))
