import hashlib
import json
import os
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING

import click

from omega_site.cli.console import Console, print_json, printable
from omega_site.cli.opening import console_for, evaluated, find, path_argument, writing
from omega_site.language import language
from omega_site.records.findings import RecordsError
from omega_site.records.messages import Message, say
from omega_site.records.project import locate
from omega_site.records.study import FORMAT
from omega_site.results.project import ProjectResults
from omega_site.review.git import Unavailable

if TYPE_CHECKING:
    from omega_site.archive.bag import Damage
    from omega_site.archive.snapshot import Snapshot


@click.command()
@path_argument
@click.option("--label", required=True, help='Its name, such as "Revision B".')
@click.option("--output", type=click.Path(dir_okay=False, path_type=Path), help="[default: snapshots/LABEL.zip]")
def snapshot(path: Path | None, label: str, output: Path | None) -> None:
    """Archive the sources, the results and the site in one zip file."""
    from omega_site.archive.making import make_snapshot, usual_place
    from omega_site.archive.sources import sources_of
    from omega_site.cli import mkdocs_calls

    location, console = find(path)
    label = " ".join(label.split())
    if not label or not label.isprintable():
        console.misuse(say("Give the snapshot a name after --label."))
    output = output or usual_place(location, label)
    if os.path.lexists(output):
        console.fail(say("“{file}” exists, and a snapshot is never replaced. Choose another name.", file=str(output)))
    results = evaluated(location, console)
    if not results.evaluations:
        console.misuse(say("The project has no study. Each study is a folder of studies/, with a study.md."))
    console.findings(results.findings)
    sources = sources_of(location)
    if any(output.resolve().is_relative_to(place) for place in (*sources.places, location.root / "site")):
        console.misuse(say("A snapshot cannot go among the sources or in the site. Choose another --output."))
    for place in sources.outside:
        console.tell(say("“{path}” is outside the project: it shapes the site, but is not kept.", path=str(place)))

    def build(copy: ProjectResults, site: Path) -> None:
        with mkdocs_calls.failures_told(console):
            mkdocs_calls.build(copy, site, None if location.study else location)

    with writing(console):
        try:
            make_snapshot(location, sources, label, output, build)
        except RecordsError as failure:
            console.findings(failure.findings)
            raise SystemExit(1) from None
        except Unavailable as refusal:
            console.fail(refusal.message)
    console.tell(say("The snapshot is {file}", file=str(output)))
    console.tell(f"SHA-256 {_checksum(output)}")


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--format", "layout", type=click.Choice(["text", "json"]), default="text", show_default=True)
@click.option("--max-size", type=click.IntRange(1), metavar="MB", help="The most it may unpack to.  [default: 2000]")
def verify(file: Path, layout: str, max_size: int | None) -> None:
    """Check that a snapshot is intact, and that its sources still give its results."""
    from omega_site.archive.bag import MEGABYTE, UNPACKED_BYTES, Damage
    from omega_site.archive.snapshot import Altered, open_snapshot

    console, damage, opened = console_for(locate(file) or locate(Path.cwd())), Damage(), None
    try:
        opened = open_snapshot(file, max_size * MEGABYTE if max_size else UNPACKED_BYTES)
        console = Console(language(opened.version.language))
        status, lines = "intact" if opened.agrees else "computes-differently", list(_on_results(opened))
    except Altered as failure:
        status, damage, lines = "altered", failure.damage, list(_on_damage(failure.damage))
    except Unavailable as refusal:
        status, lines = "refused", [refusal.message]
    messages = [console.language.text(line) for line in lines]
    if layout == "json":
        found = {"format": FORMAT, "status": status, "sha256": _checksum(file), "messages": messages, **vars(damage)}
        differences = [one._asdict() for one in opened.differences] if opened else []
        print_json(found | {"differences": differences, "snapshot": opened and opened.facts.model_dump(mode="json")})
    else:
        for message in (*messages, f"SHA-256 {_checksum(file)}"):
            click.echo(printable(message.replace("\n", " ")))
    if status != "intact":
        raise SystemExit(1)


def _checksum(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()


def _on_damage(damage: "Damage") -> Iterator[Message]:
    yield say("Altered: the snapshot is not as it was made.")
    yield from (say("altered: {path}", path=path) for path in damage.altered)
    yield from (say("missing: {path}", path=path) for path in damage.missing)
    yield from (say("added: {path}", path=path) for path in damage.added)


def _on_results(opened: "Snapshot") -> Iterator[Message]:
    from importlib.metadata import version

    facts, made_by = opened.facts, opened.facts.versions.get("omega-site", "?")
    if opened.agrees:
        yield say("Intact: every checksum holds, and the sources give the stored results.")
    else:
        yield say("Every checksum holds, but this version computes differently.")
        for path, *values in opened.differences:
            stored, now = map(json.dumps, values)
            yield say("{path}: stored {stored}, now {now}", path=path, stored=stored, now=now)
        for error in opened.version.errors:
            yield say("{place} is now an error: {error}", place=str(error.place), error=error.message)
        if made_by == version("omega-site"):
            yield say(
                "It was made by this same version, so its checksums may have been redone after an edit. "
                "Compare its SHA-256 with the one noted when it was made."
            )
    yield say("“{label}”, made by Omega Site {version}.", label=facts.label, version=made_by)
    if facts.git and facts.git.clean:
        yield say("Its sources are those of commit {commit}.", commit=facts.git.commit)
    elif facts.git:
        yield say("Its sources had changed since commit {commit}.", commit=facts.git.commit)
