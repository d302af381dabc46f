"""A BagIt bag (RFC 8493) in a zip.

It is written and checked here, straight in the zip: the bagit library works on folders in place, and stamps the day.
"""

import hashlib
import lzma
import os
import re
import stat
import zipfile
import zlib
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, field
from pathlib import Path
from typing import IO

from omega_site.core.file_names import windows_spelling
from omega_site.core.messages import say
from omega_site.review.git import Unavailable

MEGABYTE = 1_000_000
UNPACKED_BYTES = 2_000 * MEGABYTE
ENTRIES = 200_000
DECLARATION, MANIFEST, TAG_MANIFEST = "bagit.txt", "manifest-sha256.txt", "tagmanifest-sha256.txt"
# RFC 8493 would escape every "%", but bagit-python decodes only line ends. A bare one that starts no escape suits both.
_NEEDS_ESCAPE = re.compile(r"[\n\r]|%(?=25|0[AaDd])")
_LEAVES_FOLDER = re.compile(r"^/|\\|(^|/)(\.\.[. ]*(/|$)|[A-Za-z]:)|//")
_READ_ERRORS = (zipfile.BadZipFile, zlib.error, lzma.LZMAError, EOFError, RuntimeError, ValueError, OSError)


def write_bag(stream: IO[bytes], name: str, payload: Mapping[str, Path], info: Mapping[str, str]) -> None:
    """Write `payload` to `stream` as a zipped bag.

    `name` is the zip's one folder. Nothing in it depends on the day, the system or the files' permissions.
    """
    with zipfile.ZipFile(stream, "w") as archive:

        def add(path: str, data: bytes) -> str:
            if _LEAVES_FOLDER.search(path):
                raise Unavailable(say("“{path}” cannot be unpacked on every system. Rename it.", path=path))
            entry = zipfile.ZipInfo(f"{name}/{path}", (1980, 1, 1, 0, 0, 0))
            entry.create_system, entry.external_attr = 3, (stat.S_IFREG | 0o644) << 16
            archive.writestr(entry, data, zipfile.ZIP_DEFLATED, 6)
            return f"{hashlib.sha256(data).hexdigest()}  {_escaped(path)}\n"

        manifest = "".join(add(f"data/{path}", payload[path].read_bytes()) for path in sorted(payload))
        oxum = f"{sum(path.stat().st_size for path in payload.values())}.{len(payload)}"
        tags = {
            DECLARATION: "BagIt-Version: 1.0\nTag-File-Character-Encoding: UTF-8\n",
            "bag-info.txt": "".join(f"{key}: {value}\n" for key, value in {**info, "Payload-Oxum": oxum}.items()),
            MANIFEST: manifest,
        }
        add(TAG_MANIFEST, "".join(add(path, text.encode()) for path, text in tags.items()).encode())


@dataclass
class Damage:
    """The paths in a bag that do not agree with its manifests."""

    altered: list[str] = field(default_factory=list)
    missing: list[str] = field(default_factory=list)
    added: list[str] = field(default_factory=list)

    def __bool__(self) -> bool:
        return bool(self.altered or self.missing or self.added)


@dataclass(frozen=True)
class Bag:
    """An open bag. `entries` go by their path in it, and `strays` lie outside its folder or repeat a name."""

    archive: zipfile.ZipFile
    entries: Mapping[str, zipfile.ZipInfo]
    strays: list[str]

    def read(self, path: str) -> bytes:
        return self.archive.read(self.entries[path])

    def damage(self) -> Damage:
        damage, listed = Damage(added=list(self.strays)), dict[str, str]()
        for manifest in (TAG_MANIFEST, MANIFEST):
            try:
                lines = [
                    re.fullmatch(r"(\w{64})[ \t]+(.+?)\r?", line)
                    for line in self.read(manifest).decode().split("\n")
                    if line
                ]
            except KeyError:
                damage.missing.append(manifest)
                continue
            except _READ_ERRORS:
                lines = [None]
            if not lines or not all(lines):
                damage.altered.append(manifest)
            listed |= {_unescaped(line[2]): line[1].lower() for line in lines if line}
        for path, checksum in listed.items():
            if path not in self.entries:
                damage.missing.append(path)
            elif self._checksum(path) != checksum:
                damage.altered.append(path)
        # Without its manifest, a file cannot be called added.
        unknown = {*damage.missing, *damage.altered} & {TAG_MANIFEST} | {*damage.missing} & {MANIFEST}
        damage.added += [
            path
            for path in self.entries
            if path != TAG_MANIFEST
            and path not in listed
            and (MANIFEST if path.startswith("data/") else TAG_MANIFEST) not in unknown
        ]
        return Damage(*(sorted(set(paths)) for paths in (damage.altered, damage.missing, damage.added)))

    def _checksum(self, path: str) -> str | None:
        checksum = hashlib.sha256()
        try:
            with self.archive.open(self.entries[path]) as stream:
                while chunk := stream.read(MEGABYTE):
                    checksum.update(chunk)
        except _READ_ERRORS:
            return None
        return checksum.hexdigest()

    def unpack(self, folder: str, into: Path) -> None:
        for path in self.entries:
            if path.startswith(folder):
                name = path.removeprefix(folder)
                target = into / (windows_spelling(name) if os.name == "nt" else name)
                target.parent.mkdir(parents=True, exist_ok=True)
                target.write_bytes(self.read(path))


def _escaped(path: str) -> str:
    return _NEEDS_ESCAPE.sub(lambda character: f"%{ord(character[0]):02X}", path)


def _unescaped(path: str) -> str:
    return re.sub("%(25|0[AaDd])", lambda code: chr(int(code[1], 16)), path)


@contextmanager
def open_bag(file: Path, max_bytes: int = UNPACKED_BYTES) -> Iterator[Bag]:
    """Open a zipped bag. An archive that would not be safe to unpack is refused before any entry is read."""
    try:
        archive = zipfile.ZipFile(file)
    except _READ_ERRORS as problem:
        raise Unavailable(say("“{file}” is not a zip file, or is cut short.", file=file.name)) from problem
    with archive:
        entries = archive.infolist()
        # zipfile gives no more than the size that an entry declares.
        if sum(entry.file_size for entry in entries) > max_bytes or len(entries) > ENTRIES:
            raise Unavailable(
                say(
                    "“{file}” is refused: it unpacks to more than {size} MB or {count} files. "
                    "“verify --max-size” raises the size.",
                    file=file.name,
                    size=max_bytes // MEGABYTE,
                    count=ENTRIES,
                )
            )
        for entry in entries:
            if _LEAVES_FOLDER.search(entry.orig_filename) or stat.S_ISLNK(entry.external_attr >> 16):
                raise Unavailable(
                    say("“{file}” is refused: “{path}” leaves its folder.", file=file.name, path=entry.orig_filename)
                )
        files = [entry for entry in entries if not entry.is_dir()]
        tags = (re.fullmatch(r"([^/]+/|)(bagit|manifest-sha256)\.txt", entry.filename) for entry in files)
        top = next((tag[1] for tag in tags if tag), None)
        if top is None:
            raise Unavailable(say("“{file}” is not a snapshot.", file=file.name))
        inside, strays = dict[str, zipfile.ZipInfo](), []
        for entry in files:
            path = entry.filename.removeprefix(top)
            # Of two entries with one name, unpacking would keep the second.
            if not entry.filename.startswith(top) or inside.setdefault(path, entry) is not entry:
                strays.append(path)
        yield Bag(archive, inside, strays)


def file_checksum(file: Path) -> str:
    with file.open("rb") as stream:
        return hashlib.file_digest(stream, "sha256").hexdigest()
