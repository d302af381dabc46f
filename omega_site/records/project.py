"""A project: its settings, its studies and its own pages."""

from collections.abc import Iterator
from dataclasses import dataclass
from pathlib import Path

import yaml

from omega_site.records import file_mistakes, front_matter, mistakes, prose
from omega_site.records.decoding import read_text
from omega_site.records.findings import Finding, Place, RecordsError, in_order
from omega_site.records.folder import composed, is_litter, is_markdown, list_files, mention_if_record
from omega_site.records.loader import STUDY_FILE, load_study
from omega_site.records.messages import say
from omega_site.records.model import Record
from omega_site.records.nodes import Mapping
from omega_site.records.reading import Target
from omega_site.records.study import Study
from omega_site.records.transaction import JOURNAL

SETTINGS_FILES = ("mkdocs.yml", "mkdocs.yaml")
STUDIES = "studies"


@dataclass(frozen=True)
class Location:
    """What a command works on: the project at `root`, or only its `study`. A lone study is its own root."""

    root: Path
    study: Path | None = None

    @property
    def settings_file(self) -> Path | None:
        return next((self.root / name for name in SETTINGS_FILES if (self.root / name).is_file()), None)

    @property
    def half_written(self) -> list[Path]:
        """The folders in which a command was stopped while it wrote."""
        studies = [self.study] if self.study else sorted((self.root / STUDIES).glob("*/"))
        return [folder for folder in dict.fromkeys((self.root, *studies)) if _has_journal(folder)]


def _has_journal(folder: Path) -> bool:
    try:
        return (folder / JOURNAL).is_file()
    except OSError:
        # A folder that cannot be read has its own finding.
        return False


@dataclass(frozen=True)
class Settings:
    """The part of mkdocs.yml that matters without building."""

    language: str = "en"
    content: str = "docs"


@dataclass(frozen=True)
class Project:
    """`studies` holds those without errors; `findings` has what reading found, in all of them."""

    location: Location
    settings: Settings
    studies: dict[str, Study]
    findings: tuple[Finding, ...]

    def linked(self, link: str) -> tuple[Study, Record] | None:
        """What [[study/ID]] points at."""
        name, _, record = link.partition("/")
        study = self.studies.get(name)
        return (study, study.records[record]) if study and record in study.records else None


def locate(path: Path, upwards: bool = True) -> Location | None:
    """The study or the project that `path` is, or is a file of. `upwards` also looks in the folders above it."""
    path = path.resolve()
    if path.is_file():
        path, upwards = path.parent, True
    for folder in (path, *path.parents) if upwards else (path,):
        if folder.parent.name == STUDIES and _is_project(folder.parent.parent):
            return Location(folder.parent.parent, folder)
        if _is_project(folder):
            return Location(folder)
        if _is_study(folder):
            return Location(folder, folder)
    return Location(path.parent) if path.name == STUDIES else None


def _is_project(folder: Path) -> bool:
    return Location(folder).settings_file is not None or ((folder / STUDIES).is_dir() and not _is_study(folder))


def _is_study(folder: Path) -> bool:
    return any((folder / name).is_file() for name in (STUDY_FILE, "Study.md", "study.MD", "STUDY.MD", "STUDY.md"))


def read_settings(location: Location, findings: list[Finding]) -> Settings:
    file = location.settings_file
    text = read_text(file, file.name, findings) if file else None
    if file is None or text is None:
        return Settings()
    try:
        settings = yaml.load(text, yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as problem:
        line = getattr(getattr(problem, "problem_mark", None), "line", 0)
        findings.append(file_mistakes.bad_settings(Place(file.name, line + 1), getattr(problem, "problem", "YAML")))
        return Settings()
    settings = settings if isinstance(settings, dict) else {}
    theme = settings.get("theme")
    language = theme.get("language") if isinstance(theme, dict) else None
    return Settings(str(language or Settings.language), str(settings.get("docs_dir") or Settings.content))


def load_project(location: Location) -> Project:
    findings = [_half_written(folder.relative_to(location.root)) for folder in location.half_written]
    settings = read_settings(location, findings)
    folders = [location.study] if location.study else list(_study_folders(location.root / STUDIES, findings))
    studies = {}
    for folder in folders:
        try:
            study = load_study(folder, "" if folder == location.root else f"{STUDIES}/{composed(folder.name)}/")
        except RecordsError as failure:
            findings.extend(failure.findings)
        else:
            studies[study.name] = study
            findings.extend(study.findings)
    if location.study is None:
        names = [composed(folder.name) for folder in folders]
        findings.extend(_check_content(location.root, settings.content, names, studies))
    return Project(location, settings, studies, in_order(findings))


def _half_written(folder: Path) -> Finding:
    message = say("A command was stopped while it wrote, so only some of its files are changed.")
    hint = say(
        "“omega-site check” completes the change, unless one of these files was edited since. "
        "In that case, check the records yourself, then delete this journal."
    )
    return mistakes.error("half-written", Place((folder / JOURNAL).as_posix()), message, hint)


def _study_folders(studies: Path, findings: list[Finding]) -> Iterator[Path]:
    for path in sorted(studies.iterdir()) if studies.is_dir() else ():
        name = f"{STUDIES}/{composed(path.name)}"
        if is_litter(path.name):
            continue
        if path.is_symlink() and not path.resolve().is_relative_to(studies.resolve().parent):
            findings.append(file_mistakes.link_leaves(Place(name)))
        elif not path.is_dir():
            mention_if_record(path, name, findings)
        elif path.name.startswith("."):
            mention_if_record(path / STUDY_FILE, f"{name}/{STUDY_FILE}", findings)
        elif any(map(is_markdown, list_files(path, "", []))):
            yield path


def _check_content(root: Path, content: str, names: list[str], studies: dict[str, Study]) -> list[Finding]:
    """The [[study/ID]] links of the site's own pages. Those into a study that has errors wait for its repair."""
    findings: list[Finding] = []
    folder = root / content
    for name, path in list_files(folder, f"{content}/", findings).items() if folder.is_dir() else ():
        file = f"{content}/{name}"
        if not is_markdown(name) or (text := read_text(path, file, findings)) is None:
            continue
        header = front_matter.split(text).header
        fields = front_matter.read(header, Place(file), []) if header else None
        if isinstance(fields, Mapping) and "type" in fields.items:
            mention_if_record(path, file, findings)
        for link, line in prose.wiki_links(text):
            study, slash, record = link.partition("/")
            place = Place(file, line + 1)
            if not slash or study not in names:
                findings.append(mistakes.unknown_study(place, link, names))
            elif study in studies and record not in studies[study].records:
                candidates = map(str, studies[study].records)
                findings.append(mistakes.unknown_id(place, record, Target.RECORD.label, candidates))
    return findings
