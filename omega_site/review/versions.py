"""One side of a comparison."""

import hashlib
import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Self

from omega_site.core.findings import Finding, errors_in
from omega_site.core.messages import Message, say
from omega_site.evaluation.study import Evaluation
from omega_site.records.location import SETTINGS_FILES, STUDIES, Location
from omega_site.records.parsing.folder import composed
from omega_site.records.parsing.record_file import RecordCache
from omega_site.records.settings import read_settings
from omega_site.records.study import Study
from omega_site.review.approvals import reviewed
from omega_site.review.git import Git, Unavailable

_LFS_POINTER = re.compile(rb"version https://git-lfs\S+\noid sha256:(\w{64})\n")


@dataclass(frozen=True)
class Version:
    """One version of a project or a study, evaluated.

    It needs its files no more: `attachments` has a checksum for each. `alone` is for one study, not a project.
    """

    label: object
    studies: Mapping[str, Evaluation]
    attachments: Mapping[str, Mapping[str, str]]
    errors: tuple[Finding, ...] = ()
    alone: bool = False
    language: str = "en"
    notices: tuple[Message, ...] = ()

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
        git, lone = Git(location.root), location.study == location.root
        commit = git.resolved(revision)
        label = revision if commit.startswith(revision) and len(revision) < 13 else f"{revision[:60]} ({commit[:8]})"
        wanted = (location.study or location.root / STUDIES).relative_to(location.root).as_posix()
        with tempfile.TemporaryDirectory(prefix="omega-site-") as scratch:
            root = Path(scratch).resolve() / (location.root.name or "project")
            try:
                git.export(commit, [wanted] if lone else [wanted, *SETTINGS_FILES], root)
                _export_inherited(git, commit, root)
            except OSError as problem:
                raise Unavailable(say("git cannot give “{path}”.", path=str(problem.filename))) from problem
            if not (root / wanted).is_dir():
                return cls(label, {}, {}, alone=location.study is not None)
            return cls.at(
                Location(root, location.study and root / wanted), commit[:8] if revision == commit else label, cache
            )

    def only(self, study: str) -> Self:
        studies = {name: evaluation for name, evaluation in self.studies.items() if name == study}
        errors = tuple(error for error in self.errors if error.place.file.startswith(f"{STUDIES}/{study}/"))
        return replace(self, studies=studies, errors=errors, alone=True)

    @property
    def broken(self) -> set[str]:
        """The studies that could not be evaluated. A lone one has no name here."""
        parts = (error.place.file.split("/") for error in self.errors)
        named = {composed(segments[1]) for segments in parts if segments[0] == STUDIES and len(segments) > 1} - set(
            self.studies
        )
        return named or ({""} if self.errors and not self.studies else set())


def _export_inherited(git: Git, commit: str, root: Path) -> None:
    """Add the files of the project that its settings inherit. Each may name the next."""
    asked: tuple[Path, ...] = ()
    while (files := read_settings(Location(root), []).inherited) != asked:
        asked = files
        if files[-1].is_relative_to(root):
            git.export(commit, [files[-1].relative_to(root).as_posix()], root)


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
