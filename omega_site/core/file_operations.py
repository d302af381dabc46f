"""Move and delete files that may be read-only or open in another program, and say why the system refused."""

import errno
import os
import stat
import sys
from collections.abc import Callable
from contextlib import suppress
from pathlib import Path

from omega_site.core import limits
from omega_site.core.messages import Message, say

_SHARING_VIOLATIONS = (32, 33)
_NAME_TOO_LONG = 206
# Windows takes 259 characters for a file's path, and 12 fewer for that of a new folder.
_LONGEST_WINDOWS_PATH = 247
_FIRST_PAUSE = 0.05
_REASONS = {
    errno.EACCES: say("it is read-only, protected or open in another program"),
    errno.EPERM: say("it is read-only, protected or open in another program"),
    errno.EBUSY: say("it is open in another program"),
    errno.EROFS: say("the disk is read-only"),
    errno.ENOSPC: say("the disk is full"),
    errno.ENOENT: say("the system cannot find it"),
    errno.EEXIST: say("the name is taken"),
    errno.EISDIR: say("it is a folder"),
    errno.ENOTDIR: say("a file stands where a folder should be"),
}


def os_error(code: int, path: Path) -> OSError:
    return OSError(code, os.strerror(code), str(path))


def is_too_long(problem: OSError) -> bool:
    """Whether a path's length is the cause. Windows reports such a path as missing."""
    if problem.errno == errno.ENAMETOOLONG or getattr(problem, "winerror", None) == _NAME_TOO_LONG:
        return True
    return problem.errno == errno.ENOENT and len(str(problem.filename)) > _LONGEST_WINDOWS_PATH


def reason_of(problem: OSError) -> Message | str:
    """The cause of a failure, in the project's language if it is a common one."""
    if is_too_long(problem):
        return say("its path is too long for this system")
    code = errno.EBUSY if getattr(problem, "winerror", None) in _SHARING_VIOLATIONS else problem.errno
    return _REASONS.get(code or 0) or problem.strerror or str(problem)


def remedy_for(problem: OSError) -> Message:
    if is_too_long(problem):
        return say("Shorten its name, or move the project nearer to the top of the drive.")
    if problem.errno == errno.ENOSPC:
        return say("Make room on the disk, and try again.")
    return say("Close it in other programs, and check its permissions.")


def cannot_write(problem: OSError) -> Message:
    return say(
        "“{path}” cannot be written: {reason}. {hint}",
        path=str(problem.filename or "."),
        reason=reason_of(problem),
        hint=remedy_for(problem),
    )


def _is_in_use(problem: BaseException) -> bool:
    return isinstance(problem, OSError) and problem.errno in (errno.EACCES, errno.EBUSY, errno.ENOTEMPTY)


def with_retries(operation: Callable[[], object]) -> None:
    """Run an operation, and again for a moment if its file is in use: virus scanners and indexers soon let go."""
    try:
        operation()
    except OSError as problem:
        if not _is_in_use(problem):
            raise
        from tenacity import Retrying, retry_if_exception, stop_after_attempt, wait_exponential

        Retrying(
            retry=retry_if_exception(_is_in_use),
            stop=stop_after_attempt(limits.RETRIES),
            wait=wait_exponential(_FIRST_PAUSE),
            reraise=True,
        )(operation)


def move(source: Path, target: Path) -> None:
    """Rename a file or a folder. If an open file holds the folder back, as on Windows, the error names that file."""
    try:
        with_retries(lambda: source.rename(target))
    except OSError as problem:
        if _is_in_use(problem):
            for file in filter(Path.is_file, source.rglob("*")):
                # Only a file that is open cannot be renamed to itself.
                file.rename(file)
        raise


def remove(path: Path) -> None:
    """Delete a file, read-only or not, if it exists."""
    with_retries(lambda: _unlink(path))


def discard(path: Path) -> None:
    """Delete all that can be deleted of a file or a folder. A link is deleted, and never followed."""
    with suppress(OSError):
        if not is_real_folder(path.lstat()):
            _unlink(path)
            return
        if not os.access(path, os.W_OK) or sys.platform == "win32":
            with suppress(OSError):
                path.chmod(stat.S_IRWXU)
        for child in list(path.iterdir()):
            discard(child)
        path.rmdir()


def is_link(status: os.stat_result) -> bool:
    """Whether `lstat` describes a symbolic link, or a Windows junction."""
    junction = getattr(stat, "IO_REPARSE_TAG_MOUNT_POINT", None)
    return stat.S_ISLNK(status.st_mode) or (junction is not None and getattr(status, "st_reparse_tag", 0) == junction)


def is_real_folder(status: os.stat_result) -> bool:
    return stat.S_ISDIR(status.st_mode) and not is_link(status)


def _unlink(path: Path) -> None:
    try:
        path.unlink(missing_ok=True)
    except PermissionError:
        # Windows deletes no read-only file.
        mode = path.lstat().st_mode
        if mode & stat.S_IWUSR or not stat.S_ISREG(mode):
            raise
        path.chmod(mode | stat.S_IWUSR)
        path.unlink()
