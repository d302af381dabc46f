"""The snapshots kept in a project, as each study's revisions."""

import datetime
import os
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import lru_cache
from itertools import pairwise
from pathlib import Path
from typing import NamedTuple

from omega_site.archive import SNAPSHOTS
from omega_site.archive.snapshot import Difference, Snapshot, StudySummary, open_snapshot
from omega_site.core.findings import Place
from omega_site.core.messages import Message, formula, say
from omega_site.core.spelling import natural_order
from omega_site.evaluation.results import Evaluation
from omega_site.records.errors.folders import unreachable
from omega_site.records.parsing.folder import composed, is_litter
from omega_site.review.changes import Comparison
from omega_site.review.comparison import compare
from omega_site.review.git import Unavailable
from omega_site.review.pairing import same_studies
from omega_site.review.versions import Version, checksums


@dataclass(frozen=True)
class Revision:
    """One study as a snapshot holds it. `name` is what the study's folder was called then."""

    file: str
    snapshot: Snapshot
    name: str

    @property
    def about(self) -> StudySummary:
        return self.snapshot.facts.studies[self.name]

    @property
    def differences(self) -> list[Difference]:
        """The stored results that this release computes differently from the same records."""
        return self.snapshot.differences_in(self.name)

    @property
    def evaluation(self) -> Evaluation | None:
        """The archived records as this release evaluates them, or None if it cannot."""
        return self.snapshot.version.studies.get(self.name)


class PastLevel(NamedTuple):
    """A barrier's level in a revision, and whether it is retained: as `stored`, and as this release gives it `now`."""

    stored: tuple[int, bool]
    now: tuple[int, bool] | None


@dataclass(frozen=True)
class History:
    """The revisions of one study, oldest first.

    `steps[i]` leads from `revisions[i]` to the next, or to the present. `levels` has, for each barrier under its latest
    id, its level in each revision.
    """

    revisions: list[Revision]
    steps: list[Comparison]
    levels: dict[str, list[PastLevel | None]]
    # Why some of the project's snapshots cannot be used.
    refusals: Sequence[Message] = ()


def snapshots_in(root: Path) -> tuple[dict[str, Snapshot], list[Message]]:
    """The snapshots by file name, and why the others cannot be used."""
    snapshots, refusals = {}, list[Message]()

    def name_of(path: Path) -> str:
        return composed(path.relative_to(root).as_posix())

    def refuse(problem: OSError) -> None:
        name = name_of(Path(problem.filename))
        refusals.append(formula("{file} · {why}", file=name, why=unreachable(Place(name), problem).message))

    listing = os.walk(root / SNAPSHOTS, onerror=refuse) if (root / SNAPSHOTS).is_dir() else ()
    for file in sorted(Path(folder, name) for folder, _, names in listing for name in names):
        if file.suffix.lower() != ".zip" or is_litter(file.name):
            continue
        try:
            state = file.stat()
        except OSError as problem:
            refuse(problem)
            continue
        try:
            snapshots[name_of(file)] = _opened(file, state.st_size, state.st_mtime_ns, state.st_ctime_ns)
        except Unavailable as refusal:
            refusals.append(refusal.message)
    return snapshots, refusals


@lru_cache(maxsize=32)
def _opened(file: Path, *state: int) -> Snapshot:
    """`serve` builds at each save, and snapshots do not change."""
    return open_snapshot(file)


def history_of(evaluation: Evaluation, snapshots: dict[str, Snapshot], project: Version) -> History:
    name = evaluation.study.name
    revisions = _in_order(list(_revisions(name, snapshots, project)))
    present = Version(say("the present"), {name: evaluation}, {name: checksums(evaluation.study)}, is_single_study=True)
    # This release evaluates both sides of a step, so a corrected rule is never taken for a change to the records.
    versions = [
        *(replace(revision.snapshot.version.only(revision.name), notices=()) for revision in revisions),
        present,
    ]
    steps = [compare(old, new) if new.studies else _not_compared(old, new) for old, new in pairwise(versions)]
    levels: dict[str, list[PastLevel | None]] = {}
    for position, (revision, step) in enumerate(zip(revisions, steps, strict=True)):
        stored = revision.snapshot.results[revision.name].get("barriers", {})
        for barrier, result in stored.items():
            now = revision.evaluation.barriers.get(barrier) if revision.evaluation else None
            level = PastLevel((int(result["nc"]), bool(result["retained"])), (now.nc, now.retained) if now else None)
            levels.setdefault(barrier, [None] * len(revisions))[position] = level
        renames = step.studies[0].renames if step.studies else {}
        levels |= {new: levels.pop(old) for old, new in renames.items() if old in levels}
    names = sorted({*levels, *evaluation.barriers}, key=natural_order)
    return History(revisions, steps, {barrier: levels.get(barrier) or [None] * len(revisions) for barrier in names})


def _not_compared(old: Version, new: Version) -> Comparison:
    notice = say("This release cannot evaluate the records of “{label}”.", label=new.label)
    return Comparison(old.label, new.label, [], [notice], complete=False)


def _revisions(name: str, snapshots: dict[str, Snapshot], project: Version) -> Iterator[Revision]:
    for file, snapshot in snapshots.items():
        pairs = same_studies(replace(snapshot.version, is_single_study=False), project)
        old_name = name if name in snapshot.results else next((old for old, new in pairs if new == name), None)
        if old_name and old_name in snapshot.results:
            yield Revision(file, snapshot, old_name)


def _in_order(revisions: list[Revision]) -> list[Revision]:
    """A snapshot holds no clock. So: by the study's date, then by the commit's if all have one, then by label."""
    committed = all(revision.snapshot.facts.git for revision in revisions)

    def order(revision: Revision) -> tuple[object, ...]:
        facts = revision.snapshot.facts
        time = facts.git.time if committed and facts.git else 0
        return revision.about.date or datetime.date.min, time, natural_order(facts.label)

    return sorted(revisions, key=order)
