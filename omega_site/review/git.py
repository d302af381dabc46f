"""Read a repository, without touching its working tree or its index."""

import os
import subprocess
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from pathlib import Path, PurePosixPath

from omega_site.core.messages import Message, say
from omega_site.records.parsing.folder import composed

# git gives these to a hook. They would have it take the folder that it is run in for the top of the working tree.
_SET_FOR_HOOKS = ("GIT_DIR", "GIT_WORK_TREE", "GIT_COMMON_DIR", "GIT_INDEX_FILE", "GIT_PREFIX")


class Unavailable(Exception):
    """The error for a version of the project that cannot be read, from git or from a snapshot."""

    def __init__(self, message: Message) -> None:
        self.message = message


def cannot_export(path: object) -> Unavailable:
    return Unavailable(say("git cannot give “{path}”.", path=str(path)))


@dataclass(frozen=True)
class Git:
    """A git repository, read through the git command.

    Paths start at `folder`, which may lie anywhere in the repository.
    """

    folder: Path

    def run(self, *arguments: str, given: bytes = b"") -> bytes:
        command = ["git", "--no-optional-locks", "--literal-pathspecs", *arguments]
        ignored = _SET_FOR_HOOKS if top_of(self.folder) else ()
        environment = {name: value for name, value in os.environ.items() if name not in ignored}
        try:
            process = subprocess.run(
                command, cwd=self.folder, env=environment, input=given, capture_output=True, check=False
            )
        except OSError as problem:
            raise Unavailable(say("git cannot be run. Install it, or compare folders or snapshots.")) from problem
        if process.returncode:
            raise Unavailable(say("git says: {problem}", problem=process.stderr.decode(errors="replace").strip()))
        return process.stdout

    def answer(self, *arguments: str) -> str | None:
        try:
            return self.run(*arguments).decode(errors="replace").strip()
        except Unavailable:
            return None

    def commit(self, revision: str) -> str | None:
        return None if revision.startswith("-") else self.answer("rev-parse", "--verify", "-q", revision + "^{commit}")

    def resolved(self, revision: str) -> str:
        """The commit that a revision names. `A...B` is the commit at which B left A."""
        base, dots, branch = revision.partition("...")
        if dots:
            commit = self.answer("merge-base", self.resolved(base or "HEAD"), self.resolved(branch or "HEAD"))
        else:
            commit = self.commit(revision)
        if commit:
            return commit
        if top_of(self.folder) and self.run("rev-parse", "--is-shallow-repository").strip() == b"true":
            raise Unavailable(
                say(
                    "“{name}” is not in this clone, which is shallow. Run “git fetch --unshallow”, and fetch its "
                    "branch. In a pipeline, set “fetch-depth: 0” (GitHub) or “GIT_DEPTH: 0” (GitLab).",
                    name=revision,
                )
            )
        if self.commit(f"origin/{revision}"):
            raise Unavailable(say("There is no “{name}” here. Did you mean “origin/{name}”?", name=revision))
        raise Unavailable(say("“{name}” is not a git revision, a project, a study or a snapshot.", name=revision))

    def files(self, commit: str) -> list[PurePosixPath]:
        """Every file of a commit, from the top of the repository."""
        names = self.run("ls-tree", "-r", "-z", "--name-only", "--full-tree", commit).split(b"\0")
        return [PurePosixPath(os.fsdecode(name)) for name in names if name]

    def export(self, commit: str, paths: Sequence[str], into: Path) -> None:
        """Write the files of a commit under `paths` into a folder.

        Two processes, however many files. `git archive` would leave out those marked export-ignore.
        """
        entries = []
        for line in filter(None, self.run("ls-tree", "-r", "-z", commit, "--", *paths).split(b"\0")):
            header, _, written = line.partition(b"\t")
            (mode, kind, name), path = header.split(), PurePosixPath(os.fsdecode(written))
            if kind == b"blob":
                entries.append((mode, name, path))
            else:
                self._export_submodule(name.decode(), path, into)
        blobs, offset = self.run("cat-file", "--batch", given=b"".join(name + b"\n" for _, name, _ in entries)), 0
        links = []
        for mode, _, path in entries:
            start = blobs.index(b"\n", offset) + 1
            size = blobs[offset:start].split()[-1]
            if not size.isdigit() or ".." in path.parts or not (into / path).is_relative_to(into):
                raise cannot_export(path)
            data, offset = blobs[start : start + int(size)], start + int(size) + 1
            (into / path).parent.mkdir(parents=True, exist_ok=True)
            if mode == b"120000":
                links.append((into / path, os.fsdecode(data)))
            else:
                (into / path).write_bytes(data)
        # Links come last, so that no file is written through one.
        for link, target in links:
            if link.parent.resolve().is_relative_to(into.resolve()):
                link.symlink_to(target)
        for end in (Path(os.path.realpath(link)) for link, _ in links):
            if not os.path.lexists(end) and end.is_relative_to(into.resolve()):
                self.export(commit, [end.relative_to(into.resolve()).as_posix()], into)

    def _export_submodule(self, commit: str, path: PurePosixPath, into: Path) -> None:
        submodule = Git(self.folder / path)
        if ".." in path.parts or not (submodule.folder / ".git").exists() or not submodule.commit(commit):
            raise Unavailable(
                say(
                    "“{path}” is a git submodule, and its commit {commit} is not here. "
                    "Run “git submodule update --init”, then “git fetch” inside it.",
                    path=str(path),
                    commit=commit[:8],
                )
            )
        submodule.export(commit, ["."], into / path)

    def is_clean(self, paths: Sequence[str], files: Collection[str]) -> bool:
        """Whether `paths` are as committed, and each of `files` is tracked: git would not mention one it ignores."""
        tracked = {composed(os.fsdecode(name)) for name in self.run("ls-files", "-z", "--", *paths).split(b"\0")}
        return tracked >= set(files) and not self.run("status", "--porcelain", "--untracked-files=no", "--", *paths)


def top_of(folder: Path) -> Path | None:
    """The root of the repository around `folder`."""
    return next((parent for parent in (folder, *folder.parents) if (parent / ".git").exists()), None)
