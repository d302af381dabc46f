"""The study that a command writes in."""

from pathlib import Path

from omega_site.cli.console import Console
from omega_site.cli.project_lookup import console_for
from omega_site.core.messages import one_of, say
from omega_site.records.location import STUDIES, locate


def destination(given: Path | None) -> tuple[Path, Path, Console]:
    """The folder to write under, the study's folder, which may be new, and the console of its project."""
    around = locate(Path.cwd())
    in_project = around is not None and around.study != around.root
    if around and in_project and given and len(given.parts) == 1 and not given.exists():
        given = around.root / STUDIES / given
    folder = (given or Path()).resolve()
    location = locate(folder, upwards=True)
    console = console_for(location)
    if folder.is_file():
        console.misuse(say("“{path}” is a file. Name a study's folder.", path=str(given)))
    if location and location.study:
        return location.root, location.study, console
    if location:
        studies = sorted(one.parent for one in (location.root / STUDIES).glob("*/[sS][tT][uU][dD][yY].[mM][dD]"))
        if len(studies) == 1 and (given is None or folder == location.root):
            return location.root, studies[0], console
        names = [f"{STUDIES}/{one.name}" for one in studies] or [f"{STUDIES}/NAME"]
        console.misuse(say("Name one study: {studies}.", studies=one_of(names)))
    if given is None:
        console.misuse(say("There is no study here. Name one with --into STUDY."))
    return next(one for one in (folder, *folder.parents) if one.is_dir()), folder, console
