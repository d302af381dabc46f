"""A survey's answers, as a spreadsheet saves them: a row for each respondent, a column for each question."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from omega_site.core.csv_reader import CSV_SUFFIXES, CsvReader, UnreadableRow
from omega_site.core.findings import Finding, Place, error, note
from omega_site.core.messages import Message, all_of, say
from omega_site.core.spelling import function_key
from omega_site.records.parsing import prose, values
from omega_site.records.parsing.encodings import read_text
from omega_site.records.parsing.parse_context import ParseContext, Unreadable

_SHORT_ANSWERS = {"y": True, "o": True, "1": True, "n": False, "0": False}
_NO_ANSWER = {"", "-", "?", "n/a", "na", "s/o", "nsp", "sansobjet", "nesaitpas"}


@dataclass(frozen=True, slots=True)
class AnswerCount:
    """How many respondents answered yes, and how many no, to one question."""

    question: str
    yes: int
    no: int


@dataclass(frozen=True, slots=True)
class Survey:
    """The answers to a survey, as counts only: the order of the rows changes nothing, and no one's answers are kept."""

    respondents: int = 0
    tallies: tuple[AnswerCount, ...] = ()


def _survey_error(place: Place, message: Message, hint: Message | None = None) -> Finding:
    layout = say("Save it as CSV, with the questions' ids in the first row, then one row for each respondent.")
    return error("bad-survey", place, message, hint or layout)


def read_survey(target: str, named_at: Place, questions: Sequence[str], context: ParseContext) -> Survey:
    context.reads_attachments = True
    file = prose.find_file(target, named_at.file, context.files)
    if file is None:
        hint = say("Put the file in the study's folder, and give its path from this record's folder.")
        context.refuse(_survey_error(named_at, say("“{target}” is not a file of the study.", target=target), hint))
    if not file.lower().endswith(CSV_SUFFIXES):
        context.refuse(_survey_error(named_at, say("“{target}” is not a CSV file.", target=target)))
    text = read_text(context.files[file], file, context.findings)
    if text is None:
        raise Unreadable
    (start, header), *rows = list(_rows(text, file, questions, context)) or [(Place(file), [])]
    columns = _columns(header, start, questions, context)
    errors: list[Finding] = []
    answers = [_answers(cells, place, columns, len(header), errors) for place, cells in rows]
    if errors:
        context.findings.extend(errors)
        raise Unreadable
    if not (answered := [row for row in answers if row]):
        context.refuse(_survey_error(start, say("The file holds no answer.")))
    counted = ((name, [row.get(name) for row in answered]) for name in questions)
    return Survey(
        len(answered), tuple(AnswerCount(name, column.count(True), column.count(False)) for name, column in counted)
    )


def _rows(text: str, file: str, questions: Sequence[str], context: ParseContext) -> Iterator[tuple[Place, list[str]]]:
    """The rows that are not empty. The separator is the one that finds the most questions in the first."""
    wanted = set(map(function_key, questions))

    def questions_found(rows: Iterator[list[str]]) -> int:
        header = next((cells for cells in rows if "".join(cells).strip(' ;,\t"')), [])
        return len(wanted & set(map(function_key, header)))

    try:
        for line, cells in CsvReader(text, questions_found).rows():
            if any(cell.strip() for cell in cells):
                yield Place(file, line), [cell.strip() for cell in cells]
    except UnreadableRow as problem:
        context.refuse(
            _survey_error(Place(file, problem.line), say("This row cannot be read: check its quotation marks."))
        )


def _columns(header: Sequence[str], place: Place, questions: Sequence[str], context: ParseContext) -> dict[str, int]:
    keys = [function_key(cell) for cell in header]
    if wrong := [name for name in questions if keys.count(function_key(name)) != 1]:
        context.refuse(
            _survey_error(place, say("There must be one column, and only one, for {names}.", names=all_of(wrong)))
        )
    columns = {name: keys.index(function_key(name)) for name in questions}
    # The first column usually numbers the respondents.
    if others := [
        cell for position, cell in enumerate(header) if position and cell and position not in columns.values()
    ]:
        message = say("These columns are not questions of the survey, and are not read: {names}.", names=all_of(others))
        context.findings.append(note("ignored-field", place, message, None))
    return columns


def _answers(
    cells: Sequence[str], place: Place, columns: dict[str, int], width: int, errors: list[Finding]
) -> dict[str, bool]:
    if any(cells[width:]):
        errors.append(_survey_error(place, say("This row has more cells than the first row.")))
        return {}
    answers = {}
    for name, position in columns.items():
        key = function_key(cells[position]) if position < len(cells) else ""
        if (answer := _SHORT_ANSWERS.get(key, values.answer(key))) is not None:
            answers[name] = answer
        elif key not in _NO_ANSWER:
            message = say("The answer to {name} is “{text}”.", name=name, text=cells[position][:80])
            errors.append(_survey_error(place, message, say("Write yes or no, or leave the cell empty.")))
    return answers
