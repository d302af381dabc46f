"""One side of a comparison."""

import hashlib
import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from omega_site.core.findings import Finding, errors_in
from omega_site.core.messages import Message, one_of, quoted, say
from omega_site.evaluation.results import Evaluation
from omega_site.records.location import SETTINGS_FILES, STUDIES, Location
from omega_site.records.parsing.folder import composed
from omega_site.records.parsing.record_file import RecordCache
from omega_site.records.settings import read_settings
from omega_site.records.study import Study
from omega_site.review.approvals import reviewed
from omega_site.review.former_locations import former_locations
from omega_site.review.git import Git, cannot_export, top_of

_LFS_POINTER = re.compile(rb"version https://git-lfs\S+\noid sha256:(\w{64})\n")


@dataclass(frozen=True)
class Version:
    """One version of a project or a study, evaluated.

    It no longer needs its files: `attachments` has a checksum for each.
    It is not `located` if it may have stood in any of several folders.
    """

    label: object
    studies: Mapping[str, Evaluation]
    attachments: Mapping[str, Mapping[str, str]]
    errors: tuple[Finding, ...] = ()
    is_single_study: bool = False
    language: str = "en"
    notices: tuple[Message, ...] = ()
    located: bool = True

    @classmethod
    def at(cls, location: Location, label: object, cache: RecordCache | None = None) -> Self:
        results = reviewed(location, cache)
        attachments = {name: checksums(evaluation.study) for name, evaluation in results.evaluations.items()}
        errors = tuple(errors_in(results.findings))
        return cls(
            label,
            results.evaluations,
            attachments,
            errors,
            location.study is not None,
            results.project.settings.language,
        )

    @classmethod
    def committed(cls, location: Location, revision: str, cache: RecordCache) -> Self:
        commit = Git(location.root).resolved(revision)
        label = revision if commit.startswith(revision) and len(revision) < 13 else f"{revision[:60]} ({commit[:8]})"
        label = commit[:8] if revision == commit else label
        if version := cls._exported(location, location.root, commit, label, cache):
            return version
        nothing = cls(label, {}, {}, is_single_study=location.study is not None)
        top = top_of(location.root)
        if top is None or not (places := former_locations(location, top, commit)):
            return nothing
        folders = [(place.study or place.root).relative_to(top).as_posix() for place in places]
        if len(places) == 1 and (version := cls._exported(places[0], top, commit, label, cache)):
            notice = say("In {version}, the records are in “{folder}”.", version=label, folder=folders[0])
            return replace(version, notices=(notice,))
        notice = say(
            "{version} has no study in this folder, which may have been {folders}. To compare them, give each side "
            "as a folder.",
            version=label,
            folders=one_of(map(quoted, folders)),
        )
        return replace(nothing, notices=(notice,), located=False)

    @classmethod
    def _exported(cls, location: Location, start: Path, commit: str, label: str, cache: RecordCache) -> Self | None:
        """The version that a commit has at `location`, if any. git is run in `start`, which is at or above it."""
        lone, wanted = location.study == location.root, location.study or location.root / STUDIES
        paths = [wanted] if lone else [wanted, *(location.root / name for name in SETTINGS_FILES)]
        with tempfile.TemporaryDirectory(prefix="omega-site-") as scratch:
            copy = Path(scratch).resolve() / (start.name or "project")
            try:
                Git(start).export(commit, [path.relative_to(start).as_posix() for path in paths], copy)
                _export_inherited(Git(start), commit, copy, copy / location.root.relative_to(start))
            except OSError as problem:
                raise cannot_export(problem.filename) from problem
            root, folder = copy / location.root.relative_to(start), copy / wanted.relative_to(start)
            if not folder.is_dir():
                return None
            version = cls.at(Location(root, location.study and folder), label, cache)
        return version if version.studies or version.errors else None

    def only(self, study: str) -> Self:
        studies = {name: evaluation for name, evaluation in self.studies.items() if name == study}
        errors = tuple(error for error in self.errors if error.place.file.startswith(f"{STUDIES}/{study}/"))
        return replace(self, studies=studies, errors=errors, is_single_study=True)

    @property
    def broken(self) -> set[str]:
        """The studies that could not be evaluated. One that is not in a project is named ""."""
        parts = (error.place.file.split("/") for error in self.errors)
        named = {composed(segments[1]) for segments in parts if segments[0] == STUDIES and len(segments) > 1} - set(
            self.studies
        )
        return named or ({""} if self.errors and not self.studies else set())


def _export_inherited(git: Git, commit: str, copy: Path, root: Path) -> None:
    """Add to a `copy` the files of the project at `root` that its settings inherit. Each may name the next."""
    asked: tuple[Path, ...] = ()
    while (files := read_settings(Location(root), []).inherited) != asked:
        asked = files
        if files[-1].is_relative_to(root):
            git.export(commit, [files[-1].relative_to(copy).as_posix()], copy)


def checksums(study: Study) -> dict[str, str]:
    return {name: _checksum(path) for name, path in study.attachments.items()}


def _checksum(path: Path) -> str:
    """A checksum that is the same in a commit and in a checkout, whatever the line endings or LFS pointers."""
    try:
        with path.open("rb") as stream:
            start = stream.read(8000)
            if pointer := _LFS_POINTER.match(start):
                return pointer[1].decode()
            if b"\0" not in start and not start.startswith(b"%PDF"):
                return hashlib.sha256((start + stream.read()).replace(b"\r\n", b"\n")).hexdigest()
            stream.seek(0)
            return hashlib.file_digest(stream, "sha256").hexdigest()
    except OSError:
        return ""
