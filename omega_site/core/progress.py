"""Progress on a terminal. In CI, or when standard error is redirected, there is none."""

import os
import sys
from collections.abc import Iterable
from contextlib import AbstractContextManager, nullcontext
from typing import TypeVar

T = TypeVar("T")


def _is_interactive() -> bool:
    return sys.stderr.isatty() and not os.environ.get("CI")


def waiting(label: str) -> AbstractContextManager[object]:
    """Show a spinner during work whose length is not known."""
    if not _is_interactive():
        return nullcontext()
    from rich.console import Console

    return Console(stderr=True).status(label, spinner="line", refresh_per_second=4)


def counted(work: Iterable[T], total: int, label: str) -> Iterable[T]:
    if not _is_interactive():
        return work
    from rich.console import Console
    from rich.progress import track

    return track(work, label, total, console=Console(stderr=True), transient=True, refresh_per_second=4)
