"""The files from which a project is evaluated and built."""

from dataclasses import dataclass
from pathlib import Path

from omega_site.core.findings import Finding, in_order
from omega_site.records.errors.folders import NOT_FETCHED, UNREADABLE
from omega_site.records.location import STUDIES, Location
from omega_site.records.parsing.checkout import lfs_pointers
from omega_site.records.parsing.folder import composed, list_files, warn_of_submodules
from omega_site.records.settings import read_settings


@dataclass(frozen=True)
class Sources:
    """The files that a snapshot keeps.

    `files` go by their path in the snapshot. `outside` is what the settings name beyond the project's folder.
    `gaps` name what should be among the files, and was not fetched or cannot be reached.
    """

    places: list[Path]
    files: dict[str, Path]
    outside: list[Path]
    gaps: tuple[Finding, ...] = ()


def sources_of(location: Location) -> Sources:
    """List the source files of a project or a study. A study alone is kept as a project that has only it."""
    root, settings = location.root, location.settings_file
    named = [location.study] if location.study else [root / STUDIES, *_named_in_settings(location)]
    named += read_settings(location, []).inherited
    places = [place for place in dict.fromkeys((*filter(None, [settings]), *named)) if place.exists()]
    inside = [place for place in places if place.is_relative_to(root) and ".." not in place.parts]
    files: dict[str, Path] = {}
    findings: list[Finding] = []
    for place in inside:
        name = f"{STUDIES}/{root.name}" if place == root else place.relative_to(root).as_posix()
        # A study may be a link to another folder of the project.
        folders = [place, *(child for child in place.glob("*/") if name == STUDIES and child.is_symlink())]
        for folder in folders if place.is_dir() else ():
            above = name if folder == place else f"{name}/{folder.name}"
            listed = list_files(folder, "" if place == root else f"{composed(above)}/", findings)
            files |= {composed(f"{above}/{relative}"): path for relative, path in listed.items()}
        if place.is_file():
            files[composed(name)] = place
    findings += lfs_pointers({composed(path.relative_to(root).as_posix()): path for path in files.values()}, "")
    if location.study is None:
        warn_of_submodules(root / STUDIES, f"{STUDIES}/", findings)
    gaps = in_order(finding for finding in findings if finding.code in (NOT_FETCHED, UNREADABLE))
    return Sources(inside, files, [place for place in places if place not in inside], gaps)


def _named_in_settings(location: Location) -> list[Path]:
    settings = read_settings(location, [])
    theme, hooks = settings.values.get("theme"), settings.values.get("hooks")
    custom = theme.get("custom_dir") if isinstance(theme, dict) else None
    names = [settings.content, custom, custom and f"{custom}/.icons", *(hooks or ())]
    return [location.root / name for name in names if name and isinstance(name, str)]
