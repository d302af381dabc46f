"""From a command's PATH to the evaluated project."""

from pathlib import Path

import click

from omega_site.cli.console import Console
from omega_site.language import ENGLISH, language
from omega_site.records.findings import errors_in
from omega_site.records.messages import say
from omega_site.records.project import Location, load_project, locate, read_settings
from omega_site.results.project import ProjectResults, evaluate_project

path_argument = click.argument("path", required=False, type=click.Path(path_type=Path))


def find(path: Path | None) -> tuple[Location, Console]:
    """With no path, the whole project around the current folder. A study's name will do for its folder."""
    around = locate(Path.cwd())
    console = console_for(around)
    if path is None:
        location = around and (around if around.study == around.root else Location(around.root))
    elif path.exists():
        location = locate(path, upwards=False)
    elif around and (named := around.root / "studies" / path).is_dir():
        location = locate(named, upwards=False)
    else:
        console.misuse(say("“{path}” does not exist.", path=str(path)))
    if location is None:
        console.misuse(
            say(
                "“{path}” is neither a project (it has no mkdocs.yml) nor a study (it has no study.md). "
                "To start a project: omega-site init DIR",
                path=str(path or Path.cwd()),
            )
        )
    return location, console_for(location)


def console_for(location: Location | None) -> Console:
    return Console(language(read_settings(location, []).language) if location else ENGLISH)


def evaluated(location: Location, console: Console) -> ProjectResults:
    """The results; or, if there are errors, every finding and exit 1."""
    results = evaluate_project(load_project(location))
    if errors_in(results.findings):
        console.findings(results.findings)
        raise SystemExit(1)
    return results
