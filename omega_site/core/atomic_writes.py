"""Write several files, all or nothing, under their folder's lock.

A journal with each file's old and new bytes is put in place first, and removed last. While it is there the project is
half written, and `finish_interrupted_write` can complete it. No file is deleted before all the others are written.
"""

import errno
import json
import os
import re
import shutil
import threading
import zlib
from base64 import b64decode, b64encode
from collections import Counter
from collections.abc import Iterable, Iterator, Mapping
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import IO, NamedTuple

from omega_site.core.file_names import folded
from omega_site.core.file_operations import discard, move, os_error, remove, with_retries
from omega_site.core.locks import exclusive

JOURNAL = ".omega-site-journal"

_MANY_FILES, _WRITERS = 200, 8


class FileChange(NamedTuple):
    """A file's bytes before and after a write. None means that the file does not exist."""

    path: Path
    old: bytes | None
    new: bytes | None


class JournalConflict(OSError):
    """The error for a journal that cannot be applied, as `filename` has changed or is damaged. Nothing was touched."""

    def __init__(self, path: Path) -> None:
        super().__init__(errno.EBUSY, os.strerror(errno.EBUSY), str(path))


def write_all(root: Path, changes: Mapping[Path, bytes | None] | Mapping[str, bytes | None]) -> None:
    """Write, create or (None) delete files under `root`, a project's or a study's folder.

    Paths are absolute, or start at `root`. Two that differ only in case must be given as text, since on Windows they
    are one `Path`. After an `OSError`, every file is as it was.
    """
    root = root.resolve()
    with exclusive(root):
        finish_interrupted_write(root)
        paths = [_resolved_inside(root, root / path) for path in changes]
        plan = map(FileChange, paths, _contents(paths), changes.values())
        if pending := [change for change in plan if change.old != change.new]:
            _write_journalled(root, pending)


def _write_journalled(root: Path, plan: list[FileChange]) -> None:
    for change in plan:
        _check_writable(change.path)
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
        remove(root / JOURNAL)
        for folder in sorted(folders, reverse=True):
            with suppress(OSError):
                folder.rmdir()
        raise
    # The change is made. A journal that another program holds open is removed by the next command.
    with suppress(OSError):
        remove(root / JOURNAL)


def finish_interrupted_write(root: Path) -> bool:
    """Complete a `write_all` that was killed. False if there was none."""
    root = root.resolve()
    journal = root / JOURNAL
    with exclusive(root):
        discard(_draft_of(journal))
        if not journal.is_file():
            return False
        plan = _read_journal(root)
        # A file that only changes case is renamed first, so it may have its old bytes under its new name.
        allowed = {str(change.path): {change.old, change.new} for change in plan}
        for source, target in _case_changes(plan):
            allowed[str(target.path)].add(source.old)
        for change, current in zip(plan, _contents([change.path for change in plan]), strict=True):
            if (
                ".git" in map(str.lower, change.path.relative_to(root).parts)
                or current not in allowed[str(change.path)]
            ):
                raise JournalConflict(change.path)
        _apply(plan)
        remove(journal)
    return True


def _read_journal(root: Path) -> list[FileChange]:
    try:
        entries = json.loads((root / JOURNAL).read_bytes())["changes"]
        return [
            FileChange(_resolved_inside(root, root / name), _from_base64(old), _from_base64(new))
            for name, old, new in entries
        ]
    except (ValueError, KeyError, TypeError, PermissionError) as problem:
        raise JournalConflict(root / JOURNAL) from problem


def write_whole(path: Path, data: bytes) -> None:
    """Write one file atomically: it has its old bytes or its new ones, whenever the process or the power stops."""
    with whole_file(path) as stream:
        stream.write(data)


@contextmanager
def whole_file(path: Path, replace: bool = True) -> Iterator[IO[bytes]]:
    """A stream to a hidden draft, which takes the name `path` once it is complete. The caller holds the lock."""
    draft = _draft_of(path)
    try:
        _check_writable(path)
        path.parent.mkdir(parents=True, exist_ok=True)
        remove(draft)
        with draft.open("xb") as stream:
            yield stream
            stream.flush()
            os.fsync(stream.fileno())
        if not replace and os.path.lexists(path):
            raise os_error(errno.EEXIST, path)
        with suppress(OSError):
            shutil.copymode(path, draft)
        with_retries(lambda: draft.replace(path))
    except OSError as problem:
        # The user knows nothing of the draft.
        problem.filename = str(path)
        del problem.filename2
        raise
    finally:
        discard(draft)


def is_draft(name: str) -> bool:
    return bool(re.fullmatch(r"\.omega-[0-9a-f]{8}\.tmp", name))


def _draft_of(path: Path) -> Path:
    """A short name, to fit where the file's own only just does. It is always the same, so a killed draft is reused."""
    return path.with_name(f".omega-{zlib.crc32(os.fsencode(folded(path.name))):08x}.tmp")


def _check_writable(path: Path) -> None:
    if path.is_file() and not os.access(path, os.W_OK):
        raise os_error(errno.EACCES, path)


def _case_changes(plan: list[FileChange]) -> list[tuple[FileChange, FileChange]]:
    """The pairs of a deleted and a created file whose names differ only in case: each is a renaming."""
    deleted = {folded(str(change.path)): change for change in plan if change.new is None}
    created = (change for change in plan if change.old is None)
    return [(deleted[key], change) for change in created if (key := folded(str(change.path))) in deleted]


def _apply(plan: list[FileChange]) -> None:
    for source, target in _case_changes(plan):
        _change_case(source.path, target.path)
    pending = [
        change
        for change, current in zip(plan, _contents([change.path for change in plan]), strict=True)
        if current != change.new
    ]
    _write_files([(change.path, change.new) for change in pending if change.new is not None])
    for change in pending:
        if change.new is None:
            remove(change.path)


def _write_files(files: list[tuple[Path, bytes]]) -> None:
    """Write each file whole. Each write waits for the disk, so a large import uses several threads."""

    def write_share(share: list[tuple[Path, bytes]]) -> None:
        for path, data in share:
            if not stopped.is_set():
                write_whole(path, data)

    stopped = threading.Event()
    if len(files) < _MANY_FILES:
        write_share(files)
        return
    # Two files whose drafts have the same name go to the same writer.
    shares: list[list[tuple[Path, bytes]]] = [[] for _ in range(_WRITERS)]
    for path, data in files:
        shares[hash(_draft_of(path).name) % _WRITERS].append((path, data))
    with ThreadPoolExecutor(_WRITERS) as writers:
        try:
            list(writers.map(write_share, shares))
        finally:
            stopped.set()


def _change_case(source: Path, target: Path) -> None:
    """Change the case of a file's name, by way of another name: some shares ignore the direct renaming.

    That name is not hidden, so that the file is in sight even if the change is never completed.
    """
    between = source.with_stem(f"{folded(source.stem)}~renamed")
    if _exists_with_this_case(target):
        return
    if _exists_with_this_case(source):
        if os.path.lexists(between):
            raise os_error(errno.EEXIST, between)
        move(source, between)
    if between.exists():
        move(between, target)


def _exists_with_this_case(path: Path) -> bool:
    return any(sibling.name == path.name for sibling in path.parent.iterdir())


def _contents(paths: list[Path]) -> Iterable[bytes | None]:
    spellings = Counter(folded(str(path)) for path in paths)
    for path in paths:
        exists = path.is_file() and (spellings[folded(str(path))] == 1 or _exists_with_this_case(path))
        yield path.read_bytes() if exists else None


def _resolved_inside(root: Path, path: Path) -> Path:
    real = path.resolve() if path.is_symlink() else path.parent.resolve() / path.name
    if not real.is_relative_to(root) or real.name == "..":
        raise os_error(errno.EACCES, path)
    return real


def _to_base64(data: bytes | None) -> str | None:
    return None if data is None else b64encode(data).decode()


def _from_base64(text: str | None) -> bytes | None:
    return None if text is None else b64decode(text)
