"""List the files of a folder, without the temporary files that editors and file managers leave."""

import os
import re
import unicodedata
from pathlib import Path

from omega_site.core import limits
from omega_site.core.findings import Finding, Place
from omega_site.records.errors import files as file_errors
from omega_site.records.parsing.encodings import decode
from omega_site.records.parsing.lookalikes import record_line

_LITTER = re.compile(
    r"~\$.*|\.#.*|#.*#|\._.*|\.~lock\..*|.*~|.*\.(bak|sw[a-p]|tmp|orig|rej)|thumbs\.db|desktop\.ini|__macosx|\.git",
    re.IGNORECASE,
)
_TEXT_SUFFIXES = {"", ".md", ".markdown", ".mdown", ".mkd", ".txt", ".yml", ".yaml"}


def is_litter(name: str) -> bool:
    return bool(_LITTER.fullmatch(name))


def is_markdown(name: str) -> bool:
    return name.lower().endswith(".md")


def composed(name: str) -> str:
    """A file's name with composed accents. Bytes that are not UTF-8 are read as Windows-1252."""
    if re.search("[\udc80-\udcff]", name):
        name = os.fsencode(name).decode("cp1252", "replace")
    return unicodedata.normalize("NFC", name)


def list_files(folder: Path, prefix: str, findings: list[Finding]) -> dict[str, Path]:
    """The files under `folder`, by their path in it, sorted.

    Hidden files are left out, with a warning for any that looks like a record.
    """
    files: dict[str, Path] = {}
    by_folded_name: dict[str, str] = {}

    def visit(directory: Path, parent_path: str, hidden: bool) -> None:
        try:
            children = sorted(directory.iterdir())
        except OSError as problem:
            findings.append(file_errors.unreadable(Place(prefix + parent_path), problem.strerror or str(problem)))
            return
        for path in children:
            name, is_hidden = parent_path + composed(path.name), hidden or path.name.startswith(".")
            if is_litter(path.name):
                continue
            if path.is_symlink() and not (path.is_file() and path.resolve().is_relative_to(folder.resolve())):
                if not is_hidden:
                    findings.append(file_errors.link_outside_study(Place(prefix + name)))
            elif path.is_dir() and path.resolve().parent != directory.resolve():
                # A Windows junction, which is not a symbolic link to Python.
                findings.append(file_errors.link_outside_study(Place(prefix + name)))
            elif path.is_dir() and name.count("/") >= limits.FOLDER_DEPTH:
                findings.append(file_errors.folders_too_deep(Place(prefix + name)))
            elif path.is_dir():
                visit(path, name + "/", is_hidden)
            elif is_hidden or not path.is_file():
                warn_if_record(path, prefix + name, findings)
            elif by_folded_name.setdefault(name.casefold(), name) != name or name in files:
                findings.append(file_errors.same_name(Place(prefix + name), by_folded_name[name.casefold()]))
            else:
                files[name] = path

    visit(folder, "", hidden=False)
    return dict(sorted(files.items()))


def warn_if_record(path: Path, name: str, findings: list[Finding]) -> None:
    """Warn about a file that is not read as a record, if it looks like one."""
    if path.suffix.lower() not in _TEXT_SUFFIXES or not path.is_file():
        return
    try:
        with path.open("rb") as stream:
            start = decode(stream.read(4096), name, [])
    except OSError as problem:
        findings.append(file_errors.unreadable(Place(name), problem.strerror or str(problem)))
        return
    if start and re.search(r"(?im)^type\s?:", start) and (line := record_line(start)):
        findings.append(file_errors.not_read(Place(name, line)))
