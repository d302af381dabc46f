"""Where a project or a study is, from any path within it."""

from dataclasses import dataclass
from pathlib import Path

from omega_site.core.atomic_writes import JOURNAL
from omega_site.records.loader import STUDY_FILE

SETTINGS_FILES = ("mkdocs.yml", "mkdocs.yaml")

STUDIES = "studies"


@dataclass(frozen=True)
class Location:
    """What a command works on: the project at `root`, or only its `study`. A lone study is its own root."""

    root: Path
    study: Path | None = None

    @property
    def settings_file(self) -> Path | None:
        return next((self.root / name for name in SETTINGS_FILES if (self.root / name).is_file()), None)

    @property
    def half_written(self) -> list[Path]:
        """The folders in which a command was stopped while it wrote."""
        studies = [self.study] if self.study else sorted((self.root / STUDIES).glob("*/"))
        return [folder for folder in dict.fromkeys((self.root, *studies)) if has_journal(folder)]


def has_journal(folder: Path) -> bool:
    try:
        return (folder / JOURNAL).is_file()
    except OSError:
        # A folder that cannot be read has its own finding.
        return False


def locate(path: Path, upwards: bool = True) -> Location | None:
    """The study or the project that `path` is, or is a file of. `upwards` also looks in the folders above it."""
    path = path.resolve()
    if path.is_file():
        path, upwards = path.parent, True
    for folder in (path, *path.parents) if upwards else (path,):
        if folder.parent.name == STUDIES and _is_project(folder.parent.parent):
            return Location(folder.parent.parent, folder)
        if _is_project(folder):
            return Location(folder)
        if _is_study(folder):
            return Location(folder, folder)
    return Location(path.parent) if path.name == STUDIES else None


def _is_project(folder: Path) -> bool:
    return Location(folder).settings_file is not None or ((folder / STUDIES).is_dir() and not _is_study(folder))


def _is_study(folder: Path) -> bool:
    return any((folder / name).is_file() for name in (STUDY_FILE, "Study.md", "study.MD", "STUDY.MD", "STUDY.md"))
