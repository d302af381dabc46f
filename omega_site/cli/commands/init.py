"""The `omega-site init` command."""

from collections.abc import Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

import click

from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import locked_for_editing
from omega_site.cli.new_names import check_output_name
from omega_site.cli.project_lookup import console_for
from omega_site.core.atomic_writes import write_all
from omega_site.core.messages import all_of, say
from omega_site.i18n import LANGUAGES, language
from omega_site.records.location import STUDIES, Location, has_journal

PIPELINES = {"github": ".github/workflows/omega-site.yml", "gitlab": ".gitlab-ci.yml"}
_STARTER = files("omega_site.cli") / "starter"


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--language", "code", type=click.Choice(LANGUAGES, case_sensitive=False), default="en", show_default=True)
@click.option("--empty", is_flag=True, help="Start with a study that has no records, not with the example.")
@click.option("--ci", "forge", type=click.Choice(list(PIPELINES)), help="Add a pipeline, even to an existing project.")
def init(folder: Path, code: str, empty: bool, forge: str | None) -> None:
    """Start a project, with a small fictional study to replace."""
    existing = bool(forge and Location(folder).settings_file)
    console = console_for(Location(folder)) if existing else Console(language(code))
    check_output_name(folder, console)
    interrupted = has_journal(folder)
    with locked_for_editing(folder, console):
        starter = {} if existing else _starter_files(folder, code, empty)
        if forge:
            starter[PIPELINES[forge]] = (_STARTER / "pipelines" / f"{forge}.yml").read_bytes()
        taken = [name for name in starter if (folder / name).exists()]
        # What this same command began before it was stopped is not in the way.
        if taken and not (interrupted and all((folder / name).read_bytes() == starter[name] for name in taken)):
            console.fail(
                say("Nothing was written: “{folder}” already has {files}.", folder=str(folder), files=all_of(taken))
            )
        write_all(folder, starter)
    if not existing:
        console.tell(say('The project is ready. To build its site: omega-site build "{folder}"', folder=str(folder)))
    if forge:
        console.tell(
            say(
                "In {file}, set OMEGA_SITE_SOURCE to where Omega Site is installed from. "
                "Check who can read the published site before the first push.",
                file=PIPELINES[forge],
            )
        )


def _starter_files(folder: Path, code: str, empty: bool) -> dict[str, bytes]:
    starter = dict(_files(_STARTER / code))
    if empty:
        starter = {name: content for name, content in starter.items() if not name.startswith(f"{STUDIES}/")}
        starter.update(_files(_STARTER / "empty" / code, f"{STUDIES}/"))
    if not (folder / ".gitignore").exists():
        starter[".gitignore"] = b"/site/\n/.venv/\n.omega-*\n"
    return starter


def _files(folder: Traversable, prefix: str = "") -> Iterator[tuple[str, bytes]]:
    for entry in sorted(folder.iterdir(), key=lambda child: child.name):
        if entry.is_dir():
            yield from _files(entry, f"{prefix}{entry.name}/")
        else:
            yield prefix + entry.name, entry.read_bytes()
