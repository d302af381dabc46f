"""Open a snapshot: check its files, then see whether this release gives its results again."""

import datetime
import json
import math
import tempfile
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, replace
from importlib.metadata import version as installed_version
from pathlib import Path
from typing import Any, NamedTuple

from pydantic import BaseModel, ConfigDict

from omega_site.archive.bag import UNPACKED_BYTES, Bag, Damage, open_bag
from omega_site.archive.snapshot_writer import FORMAT
from omega_site.core.file_operations import reason_of
from omega_site.core.messages import Message, say
from omega_site.evaluation.results_json import Json, results_json
from omega_site.records.location import Location
from omega_site.review.git import Unavailable
from omega_site.review.versions import Version

# Wording and advice may improve without any result moving.
_NOT_RESULTS = ("format", "findings", "traces", "state_traces")


class _Stored(BaseModel):
    model_config = ConfigDict(frozen=True, defer_build=True)


class Commit(_Stored):
    """The git commit at which a snapshot was made, and whether its sources were as committed."""

    commit: str
    time: int
    clean: bool


class StudySummary(_Stored):
    """A study's title, revision and date, as a snapshot stores them."""

    title: str
    revision: str | None = None
    date: datetime.date | None = None


class SnapshotMetadata(_Stored):
    """The contents of snapshot.json. `study` is set in the snapshot of one study."""

    format: int
    label: str
    study: str | None = None
    versions: dict[str, str]
    git: Commit | None = None
    studies: dict[str, StudySummary]


class Difference(NamedTuple):
    """A stored result that this release computes differently. `path` is the study, then the keys of its results."""

    path: str
    stored: object
    now: object


@dataclass(frozen=True)
class Snapshot:
    """An opened snapshot. `results` are as stored, and `version` as this release evaluates the sources."""

    facts: SnapshotMetadata
    results: Mapping[str, Json]
    version: Version
    differences: list[Difference]

    @property
    def forgery_doubt(self) -> Message | None:
        """A warning for results that differ although this very release stored them: no corrected rule explains that."""
        if self.agrees or self.facts.versions.get("omega-site") != installed_version("omega-site"):
            return None
        return say(
            "It was made by this same version, so its checksums may have been redone after an edit. "
            "Compare its SHA-256 with the one noted when it was made."
        )

    def differences_in(self, study: str) -> list[Difference]:
        return [difference for difference in self.differences if difference.path.startswith(f"{study}/")]

    @property
    def agrees(self) -> bool:
        return not self.differences and self.version.studies.keys() >= self.results.keys()


class Altered(Unavailable):
    """The error for a snapshot whose files do not agree with its manifests."""

    def __init__(self, file: Path, damage: Damage) -> None:
        super().__init__(say("“{file}” was altered. “omega-site verify” names the files.", file=file.name))
        self.damage = damage


def open_snapshot(file: Path, max_bytes: int = UNPACKED_BYTES) -> Snapshot:
    """Check a snapshot's files, and evaluate its sources again.

    Nothing in it is run: its settings are only read as text.
    """
    with open_bag(file, max_bytes) as bag:
        if damage := bag.damage():
            raise Altered(file, damage)
        facts, results = _stored(bag, file)
        with tempfile.TemporaryDirectory(prefix="omega-site-") as scratch:
            try:
                bag.unpack("data/sources/", Path(scratch))
            except OSError as problem:
                raise Unavailable(
                    say("“{file}” cannot be unpacked: {reason}.", file=file.name, reason=reason_of(problem))
                ) from None
            version = Version.at(Location(Path(scratch).resolve()), facts.label)
    # No result depends on the settings, and format 1 kept a study without the files that they inherit.
    version = replace(version, errors=tuple(error for error in version.errors if error.code != "settings"))
    differences = [
        difference
        for name, stored in results.items()
        if name in version.studies
        for difference in _differences(stored, results_json(version.studies[name]), name)
    ]
    notice = say(
        "This release computes “{label}” differently from the one that made it. Its records are compared as this "
        "release evaluates them. “omega-site verify” names the values that differ.",
        label=facts.label,
    )
    version = replace(version, is_single_study=facts.study is not None, notices=(notice,) if differences else ())
    return Snapshot(facts, results, version, differences)


def _stored(bag: Bag, file: Path) -> tuple[SnapshotMetadata, dict[str, Json]]:
    try:
        written = json.loads(bag.read("data/snapshot.json"))
        if written["format"] > FORMAT:
            raise Unavailable(say("“{file}” is intact, but needs a later release of Omega Site.", file=file.name))
        facts = SnapshotMetadata.model_validate(written)
        whole = ((name, json.loads(bag.read(f"data/results/{name}.json"))) for name in facts.studies)
        return facts, {name: {key: result[key] for key in result if key not in _NOT_RESULTS} for name, result in whole}
    except (KeyError, TypeError, ValueError, RecursionError) as problem:
        raise Unavailable(say("“{file}” is not a snapshot.", file=file.name)) from problem


def _differences(stored: Any, current: Any, path: str) -> Iterator[Difference]:
    """Only what was stored is looked for: a later release may give more."""
    if isinstance(stored, dict) and isinstance(current, dict):
        for key, value in stored.items():
            yield from _differences(value, current.get(key), f"{path}/{key}")
    elif isinstance(stored, list) and isinstance(current, list) and len(stored) == len(current):
        for position, (stored_item, current_item) in enumerate(zip(stored, current, strict=True)):
            yield from _differences(stored_item, current_item, f"{path}/{position}")
    elif stored != current and not (
        isinstance(stored, float) and isinstance(current, float) and math.isclose(stored, current)
    ):
        yield Difference(path, stored, current)
