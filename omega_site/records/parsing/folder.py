"""List the files of a folder, without the temporary files that editors and file managers leave."""

import os
import posixpath
import re
import stat
import unicodedata
from pathlib import Path

from omega_site.core import limits
from omega_site.core.file_names import windows_refusal, without_device_mark
from omega_site.core.file_operations import is_link
from omega_site.core.findings import Finding, Place
from omega_site.records.errors import files as file_errors
from omega_site.records.errors import folders as folder_errors
from omega_site.records.parsing.checkout import unfetched_submodules
from omega_site.records.parsing.encodings import decode
from omega_site.records.parsing.lookalikes import record_line

_LITTER = re.compile(
    r"~\$.*|\.#.*|#.*#|\._.*|\.~lock\..*|.*~|.*\.(bak|sw[a-p]|tmp|orig|rej)|thumbs\.db|desktop\.ini|__macosx|\.git"
    r"|\.omega-.*",
    re.IGNORECASE,
)
_NEVER_READ = {".git", "__macosx"}
_CLOUD_PLACEHOLDER = re.compile(r"\.(.+)\.icloud")
_TEXT_SUFFIXES = {"", ".md", ".markdown", ".mdown", ".mkd", ".txt", ".yml", ".yaml"}


def is_litter(name: str) -> bool:
    return bool(_LITTER.fullmatch(name))


def is_markdown(name: str) -> bool:
    return name.lower().endswith(".md")


def composed(name: str) -> str:
    """A file's name with composed accents. Bytes that are not UTF-8 are read as Windows-1252."""
    if re.search("[\udc80-\udcff]", name):
        name = os.fsencode(name).decode("cp1252", "replace")
    return unicodedata.normalize("NFC", without_device_mark(name))


def entries_of(directory: Path, prefix: str, findings: list[Finding]) -> list[tuple[Path, os.stat_result]]:
    """What a folder lists, sorted, with the `lstat` of each. An entry that cannot be reached is an error.

    `Path.is_file` and its like would answer False for such an entry, as they do past 259 characters on Windows.
    """
    try:
        children = sorted(directory.iterdir())
    except OSError as problem:
        findings.append(folder_errors.unreachable(Place(prefix), problem))
        return []
    entries = []
    for path in children:
        name = prefix + composed(path.name)
        if placeholder := _CLOUD_PLACEHOLDER.fullmatch(composed(path.name)):
            findings.append(folder_errors.cloud_placeholder(Place(prefix + placeholder[1])))
            continue
        try:
            status = path.lstat()
        except OSError as problem:
            if not is_litter(path.name):
                findings.append(folder_errors.unreachable(Place(name), problem))
            continue
        if not is_litter(path.name):
            entries.append((path, status))
        elif stat.S_ISDIR(status.st_mode) and path.name.lower() not in _NEVER_READ and _holds_markdown(path):
            findings.append(folder_errors.backup_folder(Place(name)))
    return entries


def _holds_markdown(folder: Path) -> bool:
    return any(is_markdown(name) for _, _, names in os.walk(folder) for name in names)


def list_files(folder: Path, prefix: str, findings: list[Finding]) -> dict[str, Path]:
    """The files under `folder`, by their path in it, sorted.

    Hidden files are left out, with a warning for any that looks like a record.
    """
    files: dict[str, Path] = {}
    by_folded_name: dict[str, str] = {}

    def visit(directory: Path, parent_path: str, hidden: bool) -> None:
        for path, status in entries_of(directory, prefix + parent_path, findings):
            name, is_hidden = parent_path + composed(path.name), hidden or path.name.startswith(".")
            place, is_folder = Place(prefix + name), stat.S_ISDIR(status.st_mode)
            if not is_hidden:
                warn_if_unportable(path.name, place, findings)
            if is_link(status) and not _leads_to_file_in(folder, path):
                if not is_hidden:
                    findings.append(file_errors.link_outside_study(place))
            elif is_folder and name.count("/") >= limits.FOLDER_DEPTH:
                findings.append(file_errors.folders_too_deep(place))
            elif is_folder:
                visit(path, name + "/", is_hidden)
            elif is_hidden:
                warn_if_record(path, place.file, findings)
            elif not (stat.S_ISREG(status.st_mode) or is_link(status)):
                findings.append(folder_errors.not_a_file(place))
            elif by_folded_name.setdefault(name.casefold(), name) != name or name in files:
                findings.append(file_errors.same_name(place, by_folded_name[name.casefold()]))
            else:
                files[name] = path

    visit(folder, "", hidden=False)
    warn_of_submodules(folder, prefix, findings)
    return dict(sorted(files.items()))


def _leads_to_file_in(folder: Path, link: Path) -> bool:
    return os.path.isfile(link) and link.resolve().is_relative_to(folder.resolve())  # noqa: PTH113 (it never raises)


def warn_of_submodules(folder: Path, prefix: str, findings: list[Finding]) -> None:
    for name in unfetched_submodules(folder):
        findings.append(folder_errors.submodule_not_fetched(Place(posixpath.normpath(prefix + composed(name)))))


def warn_if_unportable(name: str, place: Place, findings: list[Finding]) -> None:
    if reason := windows_refusal(name):
        findings.append(folder_errors.unportable_name(place, reason))


def warn_if_record(path: Path, name: str, findings: list[Finding]) -> None:
    """Warn about a file that is not read as a record, if it looks like one or is a shortcut to one."""
    if re.search(r"(?i)\.md( - [^.]+)?\.lnk$", name):
        findings.append(folder_errors.shortcut(Place(name)))
    if path.suffix.lower() not in _TEXT_SUFFIXES:
        return
    try:
        if not path.is_file():
            return
        with path.open("rb") as stream:
            start = decode(stream.read(4096), name, [])
    except OSError as problem:
        findings.append(folder_errors.unreachable(Place(name), problem))
        return
    if start and re.search(r"(?im)^type\s?:", start) and (line := record_line(start)):
        findings.append(file_errors.not_read(Place(name, line)))
