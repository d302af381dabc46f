"""Find the study that a command writes in."""

from pathlib import Path

from omega_site.cli.console import Console
from omega_site.cli.new_names import check_study_name
from omega_site.cli.project_lookup import console_for, name_one_study
from omega_site.core.file_names import windows_refusal
from omega_site.core.messages import say
from omega_site.records.location import STUDIES, locate


def target_study(path: Path | None) -> tuple[Path, Path, Console]:
    """Find where to write: the root folder, the study's folder (which may be new) and its project's console."""
    enclosing = locate(Path.cwd())
    in_project = enclosing is not None and enclosing.study != enclosing.root
    if enclosing and in_project and path and len(path.parts) == 1 and (windows_refusal(path.name) or not path.exists()):
        path = enclosing.root / STUDIES / path
    if path and path.name != "..":
        check_study_name(path, console_for(locate(path.parent) or enclosing))
    folder = (path or Path()).resolve()
    location = locate(folder, upwards=True)
    console = console_for(location)
    if folder.is_file():
        console.misuse(say("“{path}” is a file. Name a study's folder.", path=str(path)))
    if location and location.study:
        return location.root, location.study, console
    if location:
        studies = sorted(
            study_file.parent for study_file in (location.root / STUDIES).glob("*/[sS][tT][uU][dD][yY].[mM][dD]")
        )
        if len(studies) == 1 and (path is None or folder == location.root):
            return location.root, studies[0], console
        names = [f"{STUDIES}/{study.name}" for study in studies] or [f"{STUDIES}/NAME"]
        console.misuse(name_one_study(names))
    if path is None:
        console.misuse(say("There is no study here. Name one with --into STUDY."))
    return folder, folder, console
