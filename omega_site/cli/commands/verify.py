"""`omega-site verify`."""

import json
from collections.abc import Iterator
from pathlib import Path

import click

from omega_site.archive.bag import Damage, file_checksum
from omega_site.archive.snapshot import Snapshot
from omega_site.cli.console import Console, print_json, printable
from omega_site.cli.project_lookup import console_for
from omega_site.core.messages import Message, say
from omega_site.i18n.wording import language
from omega_site.records.location import locate
from omega_site.records.models.study import FORMAT
from omega_site.review.git import Unavailable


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
        found = {
            "format": FORMAT,
            "status": status,
            "sha256": file_checksum(file),
            "messages": messages,
            **vars(damage),
        }
        differences = [one._asdict() for one in opened.differences] if opened else []
        print_json(found | {"differences": differences, "snapshot": opened and opened.facts.model_dump(mode="json")})
    else:
        for message in (*messages, f"SHA-256 {file_checksum(file)}"):
            click.echo(printable(message.replace("\n", " ")))
    if status != "intact":
        raise SystemExit(1)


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
