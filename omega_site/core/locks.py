"""Let one process at a time write in a folder.

The lock is the system's own, on a hidden file, so it ends with its process however that ends. The file means nothing
by itself, and is removed by whoever held it last.
"""

import errno
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import TYPE_CHECKING

from omega_site.core import limits
from omega_site.core.file_operations import cannot_write
from omega_site.core.messages import Message, say

if TYPE_CHECKING:
    from filelock import BaseFileLock

LOCK = ".omega-site-lock"
OnWait = Callable[[Message], object]

_held: set[tuple[int, Path]] = set()


class FolderBusy(OSError):
    """The error for a folder, `filename`, in which another process kept writing for as long as this one waited."""

    def __init__(self, folder: Path) -> None:
        super().__init__(errno.EBUSY, "another command is writing in this folder", str(folder))


def write_failure(problem: OSError) -> Message:
    """What to tell the user when a lock could not be had, or a file could not be written."""
    if isinstance(problem, FolderBusy):
        return say(
            "Nothing was written: another command is still at work in “{folder}”, on this computer or on another. "
            "Try again when it has ended.",
            folder=problem.filename,
        )
    return cannot_write(problem)


@contextmanager
def exclusive(folder: Path, on_wait: OnWait | None = None, patience: float | None = None) -> Iterator[None]:
    """Hold a folder's lock, waiting `patience` seconds for it at most. A thread that has it may ask for it again.

    A folder that does not exist is made, and is removed again if nothing was written in it.
    """
    folder = folder.resolve()
    holder = (threading.get_ident(), folder)
    if holder in _held:
        yield
        return
    missing = [parent for parent in (folder, *folder.parents) if not parent.exists()]
    try:
        lock = _acquired(folder, on_wait, limits.LOCK_SECONDS if patience is None else patience)
        _held.add(holder)
        try:
            yield
        finally:
            _held.remove(holder)
            _release(lock, folder / LOCK)
    finally:
        for parent in missing:
            with suppress(OSError):
                parent.rmdir()


def _acquired(folder: Path, on_wait: OnWait | None, patience: float) -> "BaseFileLock":
    from filelock import FileLock, Timeout

    # Any account must be able to take over the file that another one left.
    lock = FileLock(folder / LOCK, mode=0o666)

    def acquire(seconds: float) -> None:
        try:
            lock.acquire(seconds)
        except FileNotFoundError:
            # The last holder had made the folder, and removed it as it left.
            lock.acquire(seconds)

    try:
        with suppress(Timeout):
            acquire(0)
            return lock
        if on_wait:
            on_wait(say("Another command is at work in “{folder}”. Waiting for it to end…", folder=str(folder)))
        acquire(patience)
    except Timeout:
        raise FolderBusy(folder) from None
    except OSError as problem:
        raise OSError(problem.errno, problem.strerror, str(folder)) from problem
    return lock


def _release(lock: "BaseFileLock", file: Path) -> None:
    """Release a lock, and remove its file.

    On Windows filelock does both. Elsewhere the file must go first: filelock then sees that a waiting process has
    locked a deleted file, and tries again.
    """
    if sys.platform != "win32":
        with suppress(OSError):
            file.unlink()
    lock.release()
