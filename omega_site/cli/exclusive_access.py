"""Keep other commands out of a project from a command's first read to its last write."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from omega_site.cli.console import Console
from omega_site.core.atomic_writes import JOURNAL, JournalConflict, finish_interrupted_write
from omega_site.core.locks import LOCK, FolderBusy, exclusive, write_failure
from omega_site.core.messages import say
from omega_site.records.editing import CannotEdit
from omega_site.records.location import Location


@contextmanager
def reporting_write_failures(console: Console) -> Iterator[None]:
    """Report a write that failed, and exit 1."""
    try:
        yield
    except BrokenPipeError:
        raise
    except JournalConflict:
        console.fail(say("Nothing was written. “omega-site check” says what to do about {file}.", file=JOURNAL))
    except OSError as problem:
        console.fail(write_failure(problem))


@contextmanager
def reporting_unsafe_edits(console: Console) -> Iterator[None]:
    """Report a file that cannot be changed without harm to the rest of it, and exit 1."""
    try:
        yield
    except CannotEdit as problem:
        console.fail(say("Nothing was written: {place} cannot be edited safely.", place=str(problem)))


@contextmanager
def locked_for_editing(root: Path, console: Console) -> Iterator[None]:
    """Hold the lock of a project or a lone study, in order to change its files."""
    with reporting_write_failures(console), exclusive(root, console.tell):
        finish_writing(dict.fromkeys([root, *Location(root).half_written]), console)
        yield


@contextmanager
def locked_for_reading(root: Path, console: Console) -> Iterator[None]:
    """Hold the lock of a project or a lone study, in order to read it. A read-only folder needs none."""
    with ExitStack() as stack:
        try:
            stack.enter_context(exclusive(root, console.tell))
        except FolderBusy as problem:
            console.fail(write_failure(problem))
        except OSError:
            pass
        else:
            finish_writing([root], console)
        yield


def finish_writing(folders: Iterable[Path], console: Console) -> list[str]:
    """Complete interrupted writes, and return the files that prevent it because they have changed since.

    A journal that cannot be applied stays, and is an error when the project loads.
    """
    changed = []
    for folder in folders:
        try:
            with exclusive(folder, console.tell):
                if finish_interrupted_write(folder):
                    console.tell(say("A command was stopped while it wrote. Its change is now complete."))
        except JournalConflict as problem:
            changed.append(problem.filename)
        except OSError as problem:
            console.tell(write_failure(problem))
    return changed


def clear_stale_lock(root: Path) -> None:
    """Remove the lock file and the draft journal of a command that was killed, without waiting for a live one."""
    with suppress(OSError):
        if (root / LOCK).exists() and not (root / JOURNAL).exists():
            with exclusive(root, patience=0):
                finish_interrupted_write(root)
