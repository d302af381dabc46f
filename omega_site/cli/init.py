from collections.abc import Iterator
from importlib.resources import files
from importlib.resources.abc import Traversable
from pathlib import Path

import click

from omega_site.cli.console import Console
from omega_site.language import LANGUAGES, language
from omega_site.records.messages import all_of, say


@click.command()
@click.argument("folder", metavar="DIR", type=click.Path(path_type=Path))
@click.option("--language", "code", type=click.Choice(LANGUAGES, case_sensitive=False), default="en", show_default=True)
def init(folder: Path, code: str) -> None:
    """Start a project, with a small fictional study to replace."""
    console = Console(language(code))
    starter = dict(_files(files("omega_site.cli") / "starter" / code))
    if taken := [name for name in starter if (folder / name).exists()]:
        console.fail(
            say("Nothing was written: “{folder}” already has {files}.", folder=str(folder), files=all_of(taken))
        )
    if not (folder / ".gitignore").exists():
        starter[".gitignore"] = b"/site/\n/.venv/\n"
    try:
        for name, content in starter.items():
            (folder / name).parent.mkdir(parents=True, exist_ok=True)
            (folder / name).write_bytes(content)
    except OSError as problem:
        console.fail(say("“{path}” cannot be written: {reason}.", path=str(problem.filename), reason=problem.strerror))
    console.tell(say('The project is ready. To build its site: omega-site build "{folder}"', folder=str(folder)))


def _files(folder: Traversable, above: str = "") -> Iterator[tuple[str, bytes]]:
    for entry in sorted(folder.iterdir(), key=lambda one: one.name):
        if entry.is_dir():
            yield from _files(entry, f"{above}{entry.name}/")
        else:
            yield above + entry.name, entry.read_bytes()
