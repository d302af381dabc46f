"""Keep other commands out of a project from a command's first read to its last write."""

from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from pathlib import Path

from omega_site.cli.console import Console
from omega_site.core.atomic_writes import JOURNAL, Unfinished, finish
from omega_site.core.locks import LOCK, FolderBusy, exclusive, write_failure
from omega_site.core.messages import say
from omega_site.records.location import Location


@contextmanager
def writing(console: Console) -> Iterator[None]:
    """Report a write that failed, and exit 1."""
    try:
        yield
    except BrokenPipeError:
        raise
    except Unfinished:
        console.fail(say("Nothing was written. “omega-site check” says what to do about {file}.", file=JOURNAL))
    except OSError as problem:
        console.fail(write_failure(problem))


@contextmanager
def editing(root: Path, console: Console) -> Iterator[None]:
    """Hold the lock of a project or a lone study, in order to change its files."""
    with writing(console), exclusive(root, console.tell):
        finish_writing(dict.fromkeys([root, *Location(root).half_written]), console)
        yield


@contextmanager
def keeping_still(root: Path, console: Console) -> Iterator[None]:
    """Hold the lock of a project or a lone study, in order to read it. One that is read-only is read without."""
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
                if finish(folder):
                    console.tell(say("A command was stopped while it wrote. Its change is now complete."))
        except Unfinished as problem:
            changed.append(problem.filename)
        except OSError as problem:
            console.tell(write_failure(problem))
    return changed


def clear_dead_lock(root: Path) -> None:
    """Remove the lock file and the draft journal of a command that was killed, without waiting for a live one."""
    with suppress(OSError):
        if (root / LOCK).exists() and not (root / JOURNAL).exists():
            with exclusive(root, patience=0):
                finish(root)
