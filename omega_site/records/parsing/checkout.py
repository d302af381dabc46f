"""What a checkout leaves in place of files that it did not fetch: empty submodules and Git LFS pointers."""

import os
import re
from collections.abc import Iterator, Mapping
from contextlib import suppress
from pathlib import Path

from omega_site.core.findings import Finding, Place
from omega_site.records.errors import folders as folder_errors

# By Git LFS's specification a pointer is under 1,024 bytes, and its keys come in this order.
_POINTER_BYTES = 1024
_POINTER = re.compile(rb"version https?://\S+\r?\n(?:ext-.*\n)*oid sha256:[0-9a-f]{64}\r?\nsize \d+\s*")
_SUBMODULE_PATH = re.compile(rb'(?im)^[ \t]*path[ \t]*=[ \t]*(?:"(.+)"|([^#;\r\n]*[^#;\s]))')


def is_lfs_pointer(data: bytes) -> bool:
    return bool(_POINTER.fullmatch(data))


def lfs_pointers(files: Mapping[str, Path], prefix: str) -> Iterator[Finding]:
    """A finding for each of `files` that is a pointer, or that cannot be opened to see."""
    for name, path in files.items():
        try:
            if path.stat().st_size < _POINTER_BYTES and is_lfs_pointer(path.read_bytes()):
                yield folder_errors.lfs_pointer(Place(prefix + name))
        except OSError as problem:
            yield folder_errors.unreachable(Place(prefix + name), problem)


def unfetched_submodules(folder: Path) -> list[str]:
    """The submodules at or under `folder` that hold nothing, by their path from it. git itself is not needed."""
    folder, submodules = folder.resolve(), list[Path]()
    for parent in (folder, *folder.parents):
        submodules += _declared_in(parent)
        if os.path.lexists(parent / ".git") and parent != folder:
            break
    return sorted(
        path.relative_to(folder).as_posix() for path in submodules if path.is_relative_to(folder) and _is_empty(path)
    )


def _declared_in(repository: Path) -> Iterator[Path]:
    with suppress(OSError), (repository / ".gitmodules").open("rb") as stream:
        for quoted, bare in _SUBMODULE_PATH.findall(stream.read()):
            path = repository / (quoted or bare).decode(errors="replace")
            if path.is_relative_to(repository) and len(path.parts) > len(repository.parts) and ".." not in path.parts:
                yield path
                yield from () if path.is_symlink() else _declared_in(path)


def _is_empty(folder: Path) -> bool:
    try:
        return all(child.name.startswith(".") for child in folder.iterdir())
    except OSError as problem:
        return isinstance(problem, FileNotFoundError)
