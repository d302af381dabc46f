"""The `--map` options that a study keeps, so that the next import need not be told again."""

from omega_site.core.messages import say
from omega_site.core.refusals import Refused
from omega_site.core.spelling import one_line
from omega_site.importers.map_options import MapOptions
from omega_site.importers.study_folder import StudyFolder
from omega_site.records.editing import SavedFile

ANSWERS_FILE = "import-answers.txt"


def _answers_file_of(study: StudyFolder) -> SavedFile:
    return SavedFile.read(study.files[ANSWERS_FILE]) if ANSWERS_FILE in study.files else SavedFile("")


def _parsed(line: str) -> MapOptions:
    return MapOptions.parse([line.strip()] if line.strip() and not line.startswith("# ") else [])


def add_saved_answers(maps: MapOptions, study: StudyFolder) -> None:
    """Add to the options the answers that the study has saved. Raises `Refused` for a line that is no option."""
    kept = MapOptions()
    for number, line in enumerate(_answers_file_of(study).text.split("\n"), start=1):
        try:
            answer = _parsed(line)
        except Refused as refused:
            where = f"{study.folder / ANSWERS_FILE}:{number}"
            raise Refused(problem._replace(where=where) for problem in refused.problems) from None
        answer.add_saved(kept)
        kept = answer
    maps.add_saved(kept)


def answers_used(maps: MapOptions) -> list[str]:
    """The saved answers that this import has used."""
    return [option for question, option in maps.options.items() if question in maps.saved and question in maps.used]


def answers_file(maps: MapOptions, study: StudyFolder) -> bytes | None:
    """The file with this import's own answers, each in the place of an earlier one. None if it would not change."""
    saved = _answers_file_of(study)
    given = {question: one_line(option) for question, option in maps.options.items() if question not in maps.saved}
    heading = say(
        "Answers given to “omega-site import” with --map, which later imports use. Delete a line to be asked again."
    )
    lines = saved.text.rstrip("\n").split("\n") if saved.text else [f"# {study.language.text(heading)}"]
    had_some = bool(given)
    lines = [given.pop(next(iter(_parsed(line).options), None), line) for line in lines]
    text = "\n".join([*lines, *given.values(), ""])
    return saved.encoded(text) if had_some and text != saved.text else None
