"""The `--map` options that a study keeps, so that the next import need not be told again."""

from omega_site.core.messages import say
from omega_site.core.refusals import Refused
from omega_site.core.spelling import one_line
from omega_site.importers.headings import MapOptions
from omega_site.importers.study_folder import StudyFolder
from omega_site.records.editing import SavedFile

ANSWERS_FILE = "import-answers.txt"


def _saved(study: StudyFolder) -> SavedFile:
    return SavedFile.read(study.files[ANSWERS_FILE]) if ANSWERS_FILE in study.files else SavedFile("")


def _parsed(line: str) -> MapOptions:
    return MapOptions.parse([line.strip()] if line.strip() and not line.startswith("# ") else [])


def add_kept_answers(maps: MapOptions, study: StudyFolder) -> None:
    """Adds to the options the answers that the study keeps. Raises `Refused` for a line that is no option."""
    kept = MapOptions()
    for number, line in enumerate(_saved(study).text.split("\n"), start=1):
        try:
            answer = _parsed(line)
        except Refused as refused:
            where = f"{study.folder / ANSWERS_FILE}:{number}"
            raise Refused(problem._replace(where=where) for problem in refused.problems) from None
        answer.add_kept(kept)
        kept = answer
    maps.add_kept(kept)


def answers_used(maps: MapOptions) -> list[str]:
    """The kept answers that this import has drawn on."""
    return [option for question, option in maps.options.items() if question in maps.kept and question in maps.used]


def answers_file(maps: MapOptions, study: StudyFolder) -> bytes | None:
    """The file with this import's own answers, each in the place of an earlier one. None if it would not change."""
    saved = _saved(study)
    given = {question: one_line(option) for question, option in maps.options.items() if question not in maps.kept}
    heading = say(
        "Answers given to “omega-site import” with --map, which later imports use. Delete a line to be asked again."
    )
    lines = saved.text.rstrip("\n").split("\n") if saved.text else [f"# {study.language.text(heading)}"]
    had_some = bool(given)
    lines = [given.pop(next(iter(_parsed(line).options), None), line) for line in lines]
    text = "\n".join([*lines, *given.values(), ""])
    return saved.encoded(text) if had_some and text != saved.text else None
