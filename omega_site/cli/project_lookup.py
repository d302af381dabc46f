"""Find and evaluate the project or study that a command's PATH names, and look up its records by id."""

from collections.abc import Iterable
from pathlib import Path

import click

from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import clear_stale_lock, finish_writing, locked_for_reading
from omega_site.core.file_names import folded
from omega_site.core.findings import errors_in
from omega_site.core.messages import Message, one_of, say
from omega_site.core.progress import waiting
from omega_site.core.spelling import suggestion
from omega_site.evaluation.project import ProjectResults
from omega_site.evaluation.results import Evaluation
from omega_site.i18n import ENGLISH, language
from omega_site.records.location import STUDIES, Location, has_journal, locate
from omega_site.records.logs.asked_day import AskedDay
from omega_site.records.models.base import Record
from omega_site.records.parsing.folder import composed
from omega_site.records.settings import read_settings
from omega_site.review.approvals import OnLoad, reviewed

NO_STUDY = say("The project has no study. Each study is a folder of studies/, with a study.md.")

path_argument = click.argument("path", required=False, type=click.Path(path_type=Path))
path_option = click.option(
    "--path", type=click.Path(path_type=Path), help="The project or study.  [default: the project around this folder]"
)


def find_project(path: Path | None) -> tuple[Location, Console]:
    """Locate the project or study that `path` names, and complete any interrupted write in it.

    With no path, this is the whole project around the current folder. A study's name will do for its folder.
    """
    if has_journal(folder := path or Path.cwd()) and not locate(folder, upwards=False):
        # The command that was making this project or study was stopped.
        finish_writing([folder], console_for(None))
    enclosing = locate(Path.cwd())
    console = console_for(enclosing)
    if path is None:
        location = enclosing and (enclosing if enclosing.study == enclosing.root else Location(enclosing.root))
    elif path.exists():
        location = locate(path, upwards=False)
    elif enclosing and (study_path := enclosing.root / STUDIES / path).is_dir():
        location = locate(study_path, upwards=False)
    else:
        console.misuse(say("“{path}” does not exist.", path=str(path)))
    if location is None:
        console.misuse(
            say(
                "“{path}” is neither a project (it has no mkdocs.yml) nor a study (it has no study.md). "
                "To start a project: omega-site init DIR",
                path=str(path or Path.cwd()),
            )
        )
    console = console_for(location)
    for file in finish_writing(location.half_written, console):
        console.tell(say("“{path}” has changed since a command was stopped.", path=file))
    clear_stale_lock(location.root)
    return location, console


def console_for(location: Location | None) -> Console:
    return Console(language(read_settings(location, []).language) if location else ENGLISH)


def results_of(
    location: Location, console: Console, as_of: AskedDay | None = None, on_load: OnLoad | None = None
) -> ProjectResults:
    """Evaluate the project and return its results, even if it has errors.

    Reading takes no lock. If another command wrote meanwhile, the project is read again under the lock. Such a write
    shows in the time of the project's folder, in which its journal is made and removed.
    """
    before = location.root.stat().st_mtime_ns
    results = _evaluated(location, console, as_of, on_load)
    if location.root.stat().st_mtime_ns == before and not has_journal(location.root):
        return results
    with locked_for_reading(location.root, console):
        return _evaluated(location, console, as_of, on_load)


def _evaluated(
    location: Location, console: Console, as_of: AskedDay | None = None, on_load: OnLoad | None = None
) -> ProjectResults:
    with waiting(console.language.text(say("Evaluating the records"))):
        return reviewed(location, as_of=as_of.read() if as_of else None, on_load=on_load)


def evaluate_or_exit(
    location: Location, console: Console, as_of: AskedDay | None = None, on_load: OnLoad | None = None
) -> ProjectResults:
    """Evaluate the project and return its results. If it has errors, print them all and exit 1."""
    results = results_of(location, console, as_of, on_load)
    if errors_in(results.findings):
        console.summary(results.findings)
        raise SystemExit(1)
    return results


def study_folder(location: Location, evaluation: Evaluation) -> Path:
    folders = [location.study] if location.study else (location.root / STUDIES).iterdir()
    return next(folder for folder in folders if composed(folder.resolve().name) == evaluation.study.name)


def find_record(name: str, results: ProjectResults, console: Console) -> tuple[Evaluation, Record]:
    by_full_id = {
        f"{study}/{record.id}": (evaluation, record)
        for study, evaluation in results.evaluations.items()
        for record in evaluation.study.records.values()
    }
    folded_name = folded(name)
    matches = [key for key, (_, record) in by_full_id.items() if folded_name in (key.casefold(), record.id.casefold())]
    if len(matches) > 1:
        console.misuse(say("Several studies have this id. Write {choices}.", choices=one_of(matches)))
    if not matches:
        console.misuse(unknown_record(name, (record.id for _, record in by_full_id.values())))
    return by_full_id[matches[0]]


def unknown_record(name: str, ids: Iterable[str]) -> Message:
    hint = suggestion(name, map(str, ids), say("Check the id."))
    return say("No record has the id “{name}”. {hint}", name=name, hint=hint)


def name_one_study(choices: Iterable[str]) -> Message:
    return say("Name one study: {studies}.", studies=one_of(choices))


def only_study(results: ProjectResults, console: Console) -> Evaluation:
    """The one study that was evaluated. Exits 2 if there is none, or several."""
    if not results.evaluations:
        console.misuse(NO_STUDY)
    if len(results.evaluations) > 1:
        console.misuse(name_one_study(f"{STUDIES}/{name}" for name in results.evaluations))
    return next(iter(results.evaluations.values()))
