"""Find the studies of a project, and name each entry of studies/ that might be one and is not read."""

import os
import re
import stat
from collections.abc import Iterator
from contextlib import suppress
from pathlib import Path

from omega_site.core.file_names import folded
from omega_site.core.findings import Finding, Place
from omega_site.records.errors import files as file_errors
from omega_site.records.errors import folders as folder_errors
from omega_site.records.loader import STUDY_FILE
from omega_site.records.location import STUDIES
from omega_site.records.parsing.folder import (
    composed,
    entries_of,
    is_markdown,
    list_files,
    warn_if_record,
    warn_if_unportable,
    warn_of_submodules,
)

_LONGEST_LINK = 1024


def study_folders(studies: Path, findings: list[Finding]) -> Iterator[Path]:
    warn_of_submodules(studies, f"{STUDIES}/", findings)
    by_folded_name: dict[str, str] = {}
    for path, status in entries_of(studies, f"{STUDIES}/", findings) if os.path.lexists(studies) else ():
        place, is_symlink = Place(f"{STUDIES}/{composed(path.name)}"), stat.S_ISLNK(status.st_mode)
        if is_symlink and not Path(os.path.realpath(path)).is_relative_to(studies.resolve().parent):
            findings.append(file_errors.link_outside_study(place))
        elif is_symlink and not path.exists():
            findings.append(folder_errors.not_a_study(place))
        elif not (path.is_dir() if is_symlink else stat.S_ISDIR(status.st_mode)):
            if _is_shortcut(path):
                findings.append(folder_errors.shortcut(place))
            warn_if_record(path, place.file, findings)
        elif path.name.startswith("."):
            warn_if_record(path / STUDY_FILE, f"{place.file}/{STUDY_FILE}", findings)
        elif _is_study(path, place, findings):
            warn_if_unportable(path.name, place, findings)
            if (twin := by_folded_name.setdefault(folded(path.name), path.name)) != path.name:
                findings.append(folder_errors.same_study_name(place, composed(twin)))
            yield path


def _is_study(folder: Path, place: Place, findings: list[Finding]) -> bool:
    """Whether a folder holds Markdown. If it does not, or cannot be read to the end, `findings` say so."""
    listing: list[Finding] = []
    if any(map(is_markdown, list_files(folder, f"{place.file}/", listing))):
        return True
    causes = [finding for finding in listing if finding.code in (folder_errors.UNREADABLE, folder_errors.NOT_FETCHED)]
    findings.extend(causes or [folder_errors.not_a_study(place)])
    return False


def _is_shortcut(file: Path) -> bool:
    """Whether a file is a Windows shortcut, or a link to a folder that git has checked out as text, as on Windows."""
    with suppress(OSError, ValueError):
        if file.is_file() and file.stat().st_size < _LONGEST_LINK:
            target = file.read_text("utf-8")
            if re.fullmatch(r"\.\./[^\n]+", target) and (file.parent / target).is_dir():
                return True
    return file.suffix.lower() == ".lnk"
