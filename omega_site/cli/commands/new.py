"""The `omega-site new` command."""

import unicodedata
from collections.abc import Callable
from pathlib import Path
from typing import TypeVar

import click

from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import locked_for_editing
from omega_site.cli.like_option import equipment_named, list_names
from omega_site.cli.new_names import check_id
from omega_site.cli.project_lookup import console_for
from omega_site.cli.target_study import target_study
from omega_site.core.atomic_writes import write_all
from omega_site.core.choice import BadValue
from omega_site.core.findings import Place
from omega_site.core.messages import say
from omega_site.importers.new_records.skeletons import skeleton
from omega_site.importers.new_records.typical_equipment import typical_record
from omega_site.importers.study_folder import StudyFolder
from omega_site.records.errors import fields as field_errors
from omega_site.records.loader import STUDY_FILE
from omega_site.records.location import STUDIES, locate
from omega_site.records.models.choices import Kind, RecordType, Role

T = TypeVar("T")


@click.command(epilog=f"TYPE is one of: {', '.join(RecordType)}.")
@click.argument("type_name", metavar="TYPE")
@click.argument("name", metavar="ID")
@click.argument("path", required=False, type=click.Path(path_type=Path))
@click.option(
    "--into", metavar="STUDY", type=click.Path(path_type=Path), help="The same as PATH: a study's folder or name."
)
@click.option("--kind", metavar="KIND", help=f"For a barrier: {', '.join(Kind)}.  [default: instrumented]")
@click.option("--role", metavar="ROLE", help=f"For a component: {', '.join(Role)}.  [default: sensor]")
@click.option("--like", metavar="NAME", help="Start from typical equipment of Omega 10, such as bund or vanne.")
@click.option(
    "--list-like",
    is_flag=True,
    is_eager=True,
    expose_value=False,
    callback=list_names,
    help="List the names that --like takes, and exit.",
)
@click.option("--title", help="By default, the id, or the equipment that --like names.")
def new(
    type_name: str,
    name: str,
    path: Path | None,
    into: Path | None,
    kind: str | None,
    role: str | None,
    like: str | None,
    title: str | None,
) -> None:
    """Write a commented record to fill in, and print its path."""
    name, target = unicodedata.normalize("NFC", name), into or path
    enclosing = locate(target or Path.cwd())
    console = console_for(enclosing)
    record_type = _parsed(RecordType.parse, "TYPE", type_name, console)
    is_study = record_type is RecordType.STUDY
    if (kind and record_type is not RecordType.BARRIER) or (role and record_type is not RecordType.COMPONENT):
        console.misuse(say("--kind goes with a barrier, and --role with a component."))
    if like is not None and (kind or role):
        console.misuse(say("--like sets the kind or the role: leave out --kind and --role."))
    equipment = None if like is None else equipment_named(like, record_type, name, console)
    choices = (
        _parsed(Kind.parse, "--kind", kind or Kind.INSTRUMENTED, console),
        _parsed(Role.parse, "--role", role or Role.SENSOR, console),
    )
    check_id(name, console)
    if is_study:
        target = (
            enclosing.root / STUDIES / name
            if enclosing and enclosing.study != enclosing.root
            else (target or Path.cwd()) / name
        )
    root, folder, console = target_study(target)
    with locked_for_editing(root, console):
        study = StudyFolder(folder, console.language)
        if is_study and (study.exists or name.startswith(".")):
            console.fail(say("“{path}” is a study already, or would be hidden.", path=str(folder)))
        if not is_study and not study.exists:
            console.misuse(say("“{path}” is not a study. To start one: omega-site new study NAME", path=str(folder)))
        if definition := study.ids.get(name.casefold()):
            console.fail(say("{id} is also the id at {place}.", id=name, place=str(definition.place)))
        file, file_gives_id = (STUDY_FILE, True) if is_study else study.new_file(record_type, name)
        title, written_id, language = (title or "").strip(), None if file_gives_id else name, console.language
        if equipment:
            text = typical_record(equipment, title or language.heading(equipment), language, written_id)
        else:
            text = skeleton(record_type, title or name, language, *choices, written_id)
        write_all(root, {folder / file: text.encode()})
    console.print(str(folder / file))


def _parsed(parse: Callable[[str], T], key: str, text: str, console: Console) -> T:
    try:
        return parse(text)
    except BadValue as problem:
        console.misuse(
            field_errors.bad_value(Place(""), key, text, problem.expected, problem.hint).text(console.language)
        )
