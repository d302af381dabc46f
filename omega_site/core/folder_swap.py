"""Replace what a published folder holds, all or nothing.

The new entries are made in a hidden folder inside it. The old ones are moved to a second hidden folder, then the new
ones take their place. While both hidden folders exist the swap is not complete, and `recover` undoes it. The folder
itself stays, with its permissions and its shares. The caller holds its lock.
"""

import os
import re
import shutil
from contextlib import suppress
from dataclasses import dataclass
from itertools import count
from pathlib import Path
from typing import Self

from omega_site.core.atomic_writes import is_draft, write_whole
from omega_site.core.file_operations import discard, move, remove, with_retries

NEW, _OLD, _ALL_MOVED = ".omega-new", ".omega-old", ".all-moved"
_WORK_FOLDER = re.compile(r"\.omega-(?:new|old)(?:-\d+)?")
# These may restrict who reads a sub-folder, so they are kept at any depth.
_SERVER_SETTINGS = {".htaccess", ".htpasswd", "web.config"}
_SYSTEM_ENTRIES = {"desktop.ini", "thumbs.db", "ehthumbs.db", "aspnet_client"}
_DRIVE_ENTRIES = {"$recycle.bin", "system volume information", "lost+found"}


@dataclass(frozen=True)
class FolderSwap:
    """One replacement of the entries of `folder`. `suffix` sets its hidden folders apart from those left by others."""

    folder: Path
    suffix: str

    @classmethod
    def prepare(cls, folder: Path) -> Self:
        """Clear up after earlier swaps, and choose hidden folders that do not exist."""
        recover(folder)
        taken = {swap.suffix for swap in _swaps_in(folder)}
        suffixes = (f"-{number}" if number > 1 else "" for number in count(1))
        return cls(folder, next(suffix for suffix in suffixes if suffix not in taken))

    @property
    def new(self) -> Path:
        return self.folder / f"{NEW}{self.suffix}"

    @property
    def old(self) -> Path:
        return self.folder / f"{_OLD}{self.suffix}"

    def commit(self) -> None:
        self._carry_server_settings()
        incoming = sorted(path.name for path in self.new.iterdir())
        self.old.mkdir()
        _move_all(replaceable(self.folder, incoming), self.old)
        write_whole(self.old / _ALL_MOVED, b"/".join(map(os.fsencode, incoming)))
        _move_all([self.new / name for name in incoming], self.folder)
        with_retries(self.new.rmdir)

    def clear(self) -> None:
        """Undo the swap if it stopped half way, and delete what can be deleted of its hidden folders."""
        if self.old.is_dir() and self.new.is_dir():
            if (marker := self.old / _ALL_MOVED).exists():
                _move_all(replaceable(self.folder, os.fsdecode(marker.read_bytes()).split("/")), self.new)
                remove(marker)
            _move_all([path for path in sorted(self.old.iterdir()) if not is_draft(path.name)], self.folder)
        discard(self.old)
        discard(self.new)

    def _carry_server_settings(self) -> None:
        for entry in replaceable(self.folder):
            for directory, _, names in os.walk(entry):
                for name in names:
                    if name.lower() in _SERVER_SETTINGS:
                        copy = self.new / Path(directory, name).relative_to(self.folder)
                        if copy.parent.is_dir() and not copy.exists():
                            shutil.copy2(Path(directory, name), copy)


def replaceable(folder: Path, incoming: list[str] | None = None) -> list[Path]:
    """The entries that a swap takes away. Hidden ones, a server's and the system's stay, unless `incoming`."""
    kept, replaced = _SERVER_SETTINGS | _SYSTEM_ENTRIES | _DRIVE_ENTRIES, set(map(str.lower, incoming or ()))
    return sorted(
        path
        for path in folder.iterdir()
        if path.name.lower() in replaced or not (path.name.startswith(".") or path.name.lower() in kept)
    )


def recover(folder: Path) -> None:
    """Undo a swap that was killed half way, and delete what earlier ones left."""
    for swap in _swaps_in(folder):
        swap.clear()


def leftovers(folder: Path) -> list[Path]:
    """The hidden folders of the swaps in `folder`."""
    with suppress(OSError):
        return sorted(path for path in folder.iterdir() if _WORK_FOLDER.fullmatch(path.name))
    return []


def _swaps_in(folder: Path) -> list[FolderSwap]:
    return [FolderSwap(folder, suffix) for suffix in sorted({path.name[len(NEW) :] for path in leftovers(folder)})]


def _move_all(paths: list[Path], folder: Path) -> None:
    for path in paths:
        move(path, folder / path.name)
