"""Write several files, all or nothing.

A journal with each file's old and new bytes is put in place first, and removed last. While it is there the project is
half written, and `finish` can complete it.
"""

import errno
import json
import os
import shutil
from base64 import b64decode, b64encode
from collections import Counter
from collections.abc import Iterable, Mapping
from contextlib import suppress
from pathlib import Path
from typing import NamedTuple

JOURNAL = ".omega-site-journal"


class FileChange(NamedTuple):
    """A file's bytes before and after a write. None means that the file does not exist."""

    path: Path
    old: bytes | None
    new: bytes | None


class Unfinished(OSError):
    """A journal cannot be applied, because `filename` has changed since or is damaged. Nothing was touched."""

    def __init__(self, path: Path) -> None:
        super().__init__(errno.EBUSY, os.strerror(errno.EBUSY), str(path))


def write_all(root: Path, changes: Mapping[Path, bytes | None]) -> None:
    """Write, create or (None) delete files under `root`, a project's or a study's folder.

    Paths are absolute, or start at `root`. After an `OSError`, every file is as it was.
    """
    root = root.resolve()
    finish(root)
    paths = [_resolved_inside(root, root / path) for path in changes]
    plan = [
        FileChange(*fields)
        for fields in zip(paths, _contents(paths), changes.values(), strict=True)
        if fields[1] != fields[2]
    ]
    if not plan:
        return
    for change in plan:
        if change.old is not None and not os.access(change.path, os.W_OK):
            raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(change.path))
    folders = {folder for change in plan for folder in change.path.parents if not folder.exists()}
    entries = [
        [change.path.relative_to(root).as_posix(), _to_base64(change.old), _to_base64(change.new)] for change in plan
    ]
    try:
        write_whole(root / JOURNAL, json.dumps({"format": 1, "changes": entries}).encode())
        _apply(plan)
    except BaseException:
        # If this fails too, the journal stays.
        _apply([FileChange(change.path, change.new, change.old) for change in plan])
        (root / JOURNAL).unlink(missing_ok=True)
        for folder in sorted(folders, reverse=True):
            with suppress(OSError):
                folder.rmdir()
        raise
    (root / JOURNAL).unlink(missing_ok=True)


def finish(root: Path) -> bool:
    """Complete a `write_all` that was killed. False if there was none."""
    root = root.resolve()
    journal = root / JOURNAL
    if not journal.is_file():
        return False
    try:
        entries = json.loads(journal.read_bytes())["changes"]
        plan = [
            FileChange(_resolved_inside(root, root / name), _from_base64(old), _from_base64(new))
            for name, old, new in entries
        ]
    except (ValueError, KeyError, TypeError, PermissionError) as problem:
        raise Unfinished(journal) from problem
    for change, current in zip(plan, _contents([change.path for change in plan]), strict=True):
        if ".git" in map(str.lower, change.path.relative_to(root).parts) or current not in (change.old, change.new):
            raise Unfinished(change.path)
    _apply(plan)
    journal.unlink(missing_ok=True)
    return True


def write_whole(path: Path, data: bytes) -> None:
    """Write one file atomically: it has its old bytes or its new ones, whenever the process or the power stops."""
    path.parent.mkdir(parents=True, exist_ok=True)
    temporary = path.with_name(f".{path.name}.omega.tmp")
    try:
        temporary.unlink(missing_ok=True)
        with temporary.open("xb") as stream:
            stream.write(data)
            stream.flush()
            os.fsync(stream.fileno())
        with suppress(OSError):
            shutil.copymode(path, temporary)
        temporary.replace(path)
    except OSError as problem:
        raise OSError(problem.errno, problem.strerror, str(path)) from problem
    finally:
        with suppress(OSError):
            temporary.unlink()


def _apply(plan: list[FileChange]) -> None:
    """Make the changes, deletions first: where letter case is ignored, a new name may be the old one."""
    pending = [
        change
        for change, current in zip(plan, _contents([change.path for change in plan]), strict=True)
        if current != change.new
    ]
    for change in sorted(pending, key=lambda change: change.new is not None):
        if change.new is None:
            change.path.unlink(missing_ok=True)
        else:
            write_whole(change.path, change.new)


def _contents(paths: list[Path]) -> Iterable[bytes | None]:
    spellings = Counter(str(path).casefold() for path in paths)
    for path in paths:
        exists = path.is_file() and (
            spellings[str(path).casefold()] == 1 or any(sibling.name == path.name for sibling in path.parent.iterdir())
        )
        yield path.read_bytes() if exists else None


def _resolved_inside(root: Path, path: Path) -> Path:
    real = path.resolve() if path.is_symlink() else path.parent.resolve() / path.name
    if not real.is_relative_to(root) or real.name == "..":
        raise PermissionError(errno.EACCES, os.strerror(errno.EACCES), str(path))
    return real


def _to_base64(data: bytes | None) -> str | None:
    return None if data is None else b64encode(data).decode()


def _from_base64(text: str | None) -> bytes | None:
    return None if text is None else b64decode(text)
