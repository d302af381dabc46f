"""The `omega-site verify` command."""

from collections.abc import Iterator
from pathlib import Path

import click

from omega_site.archive.bag import MEGABYTE, Damage, file_checksum
from omega_site.archive.snapshot import Altered, Snapshot, open_snapshot
from omega_site.cli.console import Console, print_json, printable
from omega_site.cli.project_lookup import console_for
from omega_site.core.limits import UNPACKED_BYTES
from omega_site.core.messages import Message, joined, say
from omega_site.i18n.wording import language
from omega_site.records.location import locate
from omega_site.records.models.study import FORMAT
from omega_site.review.git import Unavailable
from omega_site.views.recomputed import recomputed


@click.command()
@click.argument("file", type=click.Path(exists=True, dir_okay=False, path_type=Path))
@click.option("--format", "layout", type=click.Choice(["text", "json"]), default="text", show_default=True)
@click.option("--max-size", type=click.IntRange(1), metavar="MB", help="The most it may unpack to.  [default: 2000]")
def verify(file: Path, layout: str, max_size: int | None) -> None:
    """Check that a snapshot is intact, and that its sources still give its results."""
    console, damage, snapshot = console_for(locate(file) or locate(Path.cwd())), Damage(), None
    try:
        snapshot = open_snapshot(file, max_size * MEGABYTE if max_size else UNPACKED_BYTES)
        console = Console(language(snapshot.version.language))
        status, lines = "intact" if snapshot.agrees else "computes-differently", list(_result_messages(snapshot))
    except Altered as failure:
        status, damage, lines = "altered", failure.damage, list(_damage_messages(failure.damage))
    except Unavailable as refusal:
        status, lines = "refused", [refusal.message]
    messages = [console.language.text(line) for line in lines]
    if layout == "json":
        report = {
            "format": FORMAT,
            "status": status,
            "sha256": file_checksum(file),
            "messages": messages,
            **vars(damage),
        }
        differences = [difference._asdict() for difference in snapshot.differences] if snapshot else []
        print_json(
            report | {"differences": differences, "snapshot": snapshot and snapshot.facts.model_dump(mode="json")}
        )
    else:
        for message in (*messages, f"SHA-256 {file_checksum(file)}"):
            click.echo(printable(message.replace("\n", " ")))
    if status != "intact":
        raise SystemExit(1)


def _damage_messages(damage: Damage) -> Iterator[Message]:
    yield say("Altered: the snapshot is not as it was made.")
    yield from (say("altered: {path}", path=path) for path in damage.altered)
    yield from (say("missing: {path}", path=path) for path in damage.missing)
    yield from (say("added: {path}", path=path) for path in damage.added)


def _result_messages(snapshot: Snapshot) -> Iterator[Message]:
    facts, made_by = snapshot.facts, snapshot.facts.versions.get("omega-site", "?")
    if snapshot.agrees:
        yield say("Intact: every checksum holds, and the sources give the stored results.")
    else:
        yield say("Every checksum holds, but this version computes differently.")
        for difference in snapshot.differences:
            record, label, stored, now = recomputed(difference)
            value = joined(", ", (f"{difference.path.partition('/')[0]}/{record}".rstrip("/"), label))
            yield say("{path}: stored {stored}, now {now}", path=value, stored=stored, now=now)
        for error in snapshot.version.errors:
            yield say("{place} is now an error: {error}", place=str(error.place), error=error.message)
        if snapshot.forgery_doubt:
            yield snapshot.forgery_doubt
    yield say("“{label}”, made by Omega Site {version}.", label=facts.label, version=made_by)
    if facts.git and facts.git.clean:
        yield say("Its sources are those of commit {commit}.", commit=facts.git.commit)
    elif facts.git:
        yield say("Its sources had changed since commit {commit}.", commit=facts.git.commit)
