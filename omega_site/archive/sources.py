"""The files from which a project is evaluated and built."""

from dataclasses import dataclass
from pathlib import Path

from omega_site.records.location import STUDIES, Location
from omega_site.records.parsing.folder import composed, list_files
from omega_site.records.settings import read_settings


@dataclass(frozen=True)
class Sources:
    """The files that a snapshot keeps.

    `files` go by their path in the snapshot. `outside` is what the settings name beyond the project's folder.
    """

    places: list[Path]
    files: dict[str, Path]
    outside: list[Path]


def sources_of(location: Location) -> Sources:
    """List the source files of a project or a study. A study alone is kept as a project that has only it."""
    root, settings = location.root, location.settings_file
    named = [location.study] if location.study else [root / STUDIES, *_named_in_settings(location)]
    named += read_settings(location, []).inherited
    places = [place for place in dict.fromkeys((*filter(None, [settings]), *named)) if place.exists()]
    inside = [place for place in places if place.is_relative_to(root) and ".." not in place.parts]
    files: dict[str, Path] = {}
    for place in inside:
        name = f"{STUDIES}/{root.name}" if place == root else place.relative_to(root).as_posix()
        # A study may be a link to another folder of the project.
        folders = [place, *(child for child in place.glob("*/") if name == STUDIES and child.is_symlink())]
        for folder in folders if place.is_dir() else ():
            above = name if folder == place else f"{name}/{folder.name}"
            files |= {composed(f"{above}/{relative}"): path for relative, path in list_files(folder, "", []).items()}
        if place.is_file():
            files[composed(name)] = place
    return Sources(inside, files, [place for place in places if place not in inside])


def _named_in_settings(location: Location) -> list[Path]:
    settings = read_settings(location, [])
    theme, hooks = settings.values.get("theme"), settings.values.get("hooks")
    custom = theme.get("custom_dir") if isinstance(theme, dict) else None
    names = [settings.content, custom, custom and f"{custom}/.icons", *(hooks or ())]
    return [location.root / name for name in names if name and isinstance(name, str)]
