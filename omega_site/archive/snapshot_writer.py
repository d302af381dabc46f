"""Write a snapshot: sources, results and site, the same bytes for the same inputs."""

import datetime
import json
import os
import re
import shutil
import tempfile
from collections.abc import Callable, Iterator
from contextlib import contextmanager, suppress
from importlib.metadata import PackageNotFoundError, version
from pathlib import Path

from omega_site.archive import SNAPSHOTS
from omega_site.archive.bag import write_bag
from omega_site.archive.sources import Sources
from omega_site.core.atomic_writes import whole_file
from omega_site.core.file_names import windows_refusal
from omega_site.core.file_operations import is_real_folder
from omega_site.core.locks import exclusive
from omega_site.core.messages import say
from omega_site.core.spelling import without_accents
from omega_site.evaluation.project import ProjectResults
from omega_site.evaluation.results_json import Json, results_json
from omega_site.i18n import language
from omega_site.records.location import STUDIES, Location
from omega_site.records.models.study import StudyRecord
from omega_site.records.parsing.folder import composed
from omega_site.records.settings import read_settings
from omega_site.review.approvals import reviewed
from omega_site.review.git import Git, top_of

FORMAT = 1
BuildSite = Callable[[ProjectResults, Path], object]
_README = say(
    "This is a snapshot made by Omega Site. To read it, unpack it and open site/index.html in a browser. "
    "sources/ has the records, and results/ what they gave, with the traces. snapshot.json names the versions used. "
    "To check it, run “omega-site verify” on the zip file, or any BagIt validator on the unpacked folder."
)


def file_name(label: str) -> str:
    name = re.sub(r"[^a-z0-9.]+", "-", without_accents(label)).strip("-.")[:60].strip("-.")
    return name if name and not windows_refusal(name) else f"snapshot-{name}"


def default_path(location: Location, label: str) -> Path:
    """The default path of a snapshot.

    For a lone study it is beside the study: inside, it would become an attachment.
    """
    folder = location.root.parent if location.study == location.root else location.root
    return folder / SNAPSHOTS / f"{file_name(label)}.zip"


def make_snapshot(location: Location, sources: Sources, label: str, output: Path, build_site: BuildSite) -> None:
    """Write a snapshot to `output`. The results come from the copy that is kept, so the two cannot disagree."""
    with tempfile.TemporaryDirectory(prefix="omega-site-") as scratch:
        data = Path(scratch).resolve() / "data"
        copy, study = data / "sources", location.study and composed(location.study.name)
        copy.mkdir(parents=True)
        for name, path in sources.files.items():
            (copy / name).parent.mkdir(parents=True, exist_ok=True)
            shutil.copyfile(path, copy / name)
        results = reviewed(Location(copy, copy / STUDIES / study if study else None))
        results.raise_errors()
        project_language = language(read_settings(location, []).language)
        facts = {
            "format": FORMAT,
            "label": label,
            "study": study or None,
            "versions": _versions(),
            "git": _commit(location, sources),
            "studies": {name: _about(evaluation.study.record) for name, evaluation in results.evaluations.items()},
        }
        _write_json(data / "snapshot.json", facts)
        (data / "README.txt").write_bytes(f"{label}\n\n{project_language.text(_README)}\n".encode())
        for name, evaluation in results.evaluations.items():
            _write_json(data / "results" / f"{name}.json", results_json(evaluation, project_language, traces=True))
        with _clock_stopped(results):
            build_site(results, data / "site")

        # `lstat` raises for a path that is too long, where `is_file` would leave the file out.
        files = (path for path in data.rglob("*") if not is_real_folder(path.lstat()))
        payload = {composed(path.relative_to(data).as_posix()): path for path in files}
        info = {"External-Identifier": label, "Bag-Software-Agent": f"omega-site {version('omega-site')}"}
        with exclusive(output.parent), whole_file(output, replace=False) as stream:
            write_bag(stream, file_name(label), payload, info)


def _versions() -> Json:
    """The versions of what built the site: MkDocs and Material, or their forks."""
    versions = {}
    for name in ("omega-site", "mkdocs", "mkdocs-material", "mkdocs-ng", "mkdocs-ng-material"):
        with suppress(PackageNotFoundError):
            versions[name] = version(name)
    return versions


def _about(record: StudyRecord) -> Json:
    return {"title": record.title, "revision": record.revision, "date": record.date and record.date.isoformat()}


def _write_json(path: Path, value: object) -> None:
    path.parent.mkdir(exist_ok=True)
    path.write_bytes(json.dumps(value, indent=1, ensure_ascii=False).encode() + b"\n")


def _commit(location: Location, sources: Sources) -> Json | None:
    """`clean` is about the sources alone: another snapshot lying in the project does not change this one."""
    root, git = location.root, Git(location.root)
    commit = git.commit("HEAD") if top_of(root) else None
    if commit is None:
        return None
    places = [place.relative_to(root).as_posix() for place in sources.places]
    files = [composed(path.relative_to(root).as_posix()) for path in sources.files.values()]
    time = git.run("show", "--no-patch", "--no-show-signature", "--format=%ct", commit, "--")
    return {"commit": commit, "time": int(time), "clean": git.is_clean(places, files)}


@contextmanager
def _clock_stopped(results: ProjectResults) -> Iterator[None]:
    """The sitemap would carry the day of the build. It gets that of the latest study."""
    dates = [
        evaluation.study.record.date for evaluation in results.evaluations.values() if evaluation.study.record.date
    ]
    days = max([datetime.date(1980, 1, 1), *dates]) - datetime.date(1970, 1, 1)
    before = os.environ.get("SOURCE_DATE_EPOCH")
    os.environ["SOURCE_DATE_EPOCH"] = str(int(days.total_seconds()))
    try:
        yield
    finally:
        del os.environ["SOURCE_DATE_EPOCH"]
        if before is not None:
            os.environ["SOURCE_DATE_EPOCH"] = before
