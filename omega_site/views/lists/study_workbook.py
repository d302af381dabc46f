"""The sheets of the workbook that holds a whole study, and its instructions."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import replace

from omega_site.core.messages import Message, say
from omega_site.i18n import Language
from omega_site.importers.columns import COLUMNS, COLUMNS_BY_KEY, STUDY
from omega_site.importers.own_workbook.layouts import (
    CAUSES,
    OUTCOMES,
    REASONS,
    TASKS,
    TREE_LAYOUTS,
    USES,
    FixedSheet,
    accepted_warning,
)
from omega_site.importers.own_workbook.marks import ACCEPTED, reasons_of
from omega_site.importers.own_workbook.tree_rows import tree_rows
from omega_site.records.logs.columns import LOG_FORMATS, LogFormat
from omega_site.records.logs.writer import cell_text
from omega_site.records.models.choices import RecordType
from omega_site.records.models.study import StudyRecord
from omega_site.records.spreadsheets.exact_text import exact_number
from omega_site.views.lists.barriers import BARRIER_LIST
from omega_site.views.lists.components import COMPONENT_LIST
from omega_site.views.lists.findings import FINDING_LIST
from omega_site.views.lists.listing import StudyList
from omega_site.views.lists.paths import PATH_LIST
from omega_site.views.lists.phenomena import PHENOMENON_LIST, PHENOMENON_RESULTS
from omega_site.views.lists.scenarios import SCENARIO_LIST
from omega_site.views.lists.worktables import Worktable, register_table, worktable
from omega_site.views.study_view import StudyView

_STUDY_LIST = StudyList[StudyRecord]("study", say("Study"), lambda evaluation: [evaluation.study.record], ())
_ID_COLUMNS = {
    "scenario": RecordType.SCENARIO,
    "phenomenon": RecordType.PHENOMENON,
    "barrier": RecordType.BARRIER,
    "working": RecordType.BARRIER,
}
_Rows = Iterable[tuple[StudyView, Mapping[str, str]]]


def study_sheets(views: Sequence[StudyView], language: Language) -> Iterator[Worktable]:
    """The sheets that are imported again, then those of results."""
    yield from (worktable(listed.name, views, language) for listed in (BARRIER_LIST, COMPONENT_LIST))
    yield register_table(SCENARIO_LIST, RecordType.SCENARIO, SCENARIO_LIST.in_workbook, views, language)
    trees = [(view, tree_rows(scenario, language)) for view in views for scenario in view.study.scenarios.values()]
    for layout in TREE_LAYOUTS:
        yield _table(layout, ((view, row) for view, rows in trees for row in rows[layout]), language)
    yield register_table(PHENOMENON_LIST, RecordType.PHENOMENON, PHENOMENON_RESULTS, views, language)
    yield _table(REASONS, _reasons(views, language), language)
    yield register_table(_STUDY_LIST, RecordType.STUDY, (), views, language)
    if rates := list(_task_rates(views, language)):
        yield replace(_table(TASKS, rates, language), results=range(1, 4))
    yield from (
        _log(log, views, language) for log in LOG_FORMATS if any(view.study.logs.files_of(log) for view in views)
    )
    yield from (worktable(listed.name, views, language) for listed in (PATH_LIST, FINDING_LIST))


def _table(layout: FixedSheet, rows: _Rows, language: Language) -> Worktable:
    options: dict[int, Sequence[str] | RecordType] = {
        position: _ID_COLUMNS.get(column.key) or list(map(language.text, column.options))
        for position, column in enumerate(layout.columns, start=1)
        if column.options or column.key in _ID_COLUMNS
    }
    return Worktable(
        language.text(layout.title),
        [language.text(column.label) for column in (STUDY, *layout.columns)],
        [[view.study.name, *(cells.get(column.key) or None for column in layout.columns)] for view, cells in rows],
        is_input=True,
        options=options,
    )


def _reasons(views: Sequence[StudyView], language: Language) -> _Rows:
    for view, record in ((holder, own) for holder in views for own in holder.study.records.values()):
        for key, reason in reasons_of(record) if record.TYPE in COLUMNS else ():
            is_acceptance = key.startswith(ACCEPTED)
            label = (
                accepted_warning(key.removeprefix(ACCEPTED))
                if is_acceptance
                else COLUMNS_BY_KEY[record.TYPE][key].label
            )
            name = record.TYPE.value if record.TYPE is RecordType.STUDY else record.id
            yield view, {"record": name, "field": language.text(label), "reason": reason}


def _task_rates(views: Sequence[StudyView], language: Language) -> _Rows:
    for view in views:
        for name, task in view.evaluation.tasks.items():
            for method, probability in task.probabilities.items():
                yield view, {"task": name, "method": method.name, "rate": exact_number(probability, language)}


def _log(log: LogFormat, views: Sequence[StudyView], language: Language) -> Worktable:
    entries = [(view, entry) for view in views for file in view.study.logs.files_of(log) for entry in file.entries]
    own = list(dict.fromkeys(heading for _, entry in entries for heading, _ in entry.extra))
    rows = [
        [
            view.study.name,
            *(cell_text(getattr(entry, column.key), language.code == "fr") or None for column in log.columns),
            *map(dict(entry.extra).get, own),
        ]
        for view, entry in entries
    ]
    labels = (STUDY.label, *(column.label for column in log.columns))
    return Worktable(language.text(log.title), [*map(language.text, labels), *own], rows, is_input=True)


INSTRUCTIONS = say("Instructions")


def instructions() -> list[tuple[Message, Message]]:
    """Each subject of the sheet of instructions, with what is said of it."""
    return [
        (
            say("In short"),
            say(
                "Fill in or change the white cells, save, then run: omega-site import FILE --into STUDY. "
                "The import lists what changes. If it cannot read a cell, it names it and writes nothing. "
                "Grey columns are results, and are never read."
            ),
        ),
        (
            say("What an edit does"),
            say(
                "Only the cells that you changed reach the records. Clearing a cell removes its value, except a title, "
                "a kind, a status or the answer to a criterion. A new row adds a record. Deleting a record's row does "
                "not delete the record. If someone has changed the same value since this export, the import stops and "
                "says so: for that it needs the hidden columns, so leave them in place and sort whole rows."
            ),
        ),
        (
            say("Values"),
            say(
                "Durations take their unit: 30 s, 6 months. Frequencies are F2, 6e-3/yr, or 1e-3 per transfer × 40/yr. "
                "A reason may follow a value in brackets: no (shares its valve with B-2). "
                "A blank cell is an unanswered question, and earns no credit."
            ),
        ),
        (
            BARRIER_LIST.title,
            say(
                "One row for each. In a chain, “XV-1 + XV-2” must both work, and “PT-1, PT-2, PT-3 (2oo3)” is a vote. "
                "Square brackets make a group: [PT-1 + PT-2], PT-3 (1oo2, β 10 %). A tag that is new becomes an "
                "unrated component. “Architecture” is for a barrier that has no parts, such as a relief valve."
            ),
        ),
        (
            COMPONENT_LIST.title,
            say(
                "One row for each piece of equipment and each operator. Give a shared one a single row, and use its "
                "id in every chain."
            ),
        ),
        (
            SCENARIO_LIST.title,
            say(
                "One row for each central event. Its frequency stays blank if it has causes. What is “as published” "
                "is compared with the results, and decides nothing."
            ),
        ),
        (
            CAUSES.title,
            say(
                "One row for each cause, with its barriers in the order in which they act: B-1, B-2. A cause has a "
                "frequency, or is a domino effect, or is excluded, or has causes of its own. For that, name its row, "
                "and put that name under “Leads to row” in the rows of its causes. A name that starts with # is not "
                "kept."
            ),
        ),
        (
            OUTCOMES.title,
            say(
                "A row holds barriers, or a secondary event with its probability, or a phenomenon. It follows the "
                "central event, unless it names the row that it follows and a branch: yes or no after a secondary "
                "event, failure or success after barriers. For example: row #1 has the barrier B-3; the small fire "
                "follows #1 on success; row #2, an ignition, follows #1 on failure; the large fire follows #2 on yes."
            ),
        ),
        (
            USES.title,
            say(
                "Only for a barrier that is worth less in one place: the row that lists it, then its level there, its "
                "times, or the causes that it does not cover, one on each line: corrosion → not sized for it."
            ),
        ),
        (
            PHENOMENON_LIST.title,
            say(
                "One row for each. Give its gravity, or the people exposed within each zone, or both: the worse "
                "counts. Distances are in metres."
            ),
        ),
        (
            REASONS.title,
            say(
                "The reason for a value of another sheet: the record's id, the column's heading, and the text. "
                "A value that changes loses its reason, unless you change that too."
            ),
        ),
        (
            _STUDY_LIST.title,
            say(
                "One row. Its safety functions stand one on each line, perhaps with what each measures and its stage: "
                "Stop the feed → pressure | runaway."
            ),
        ),
        (
            say("Not in this workbook"),
            say(
                "The prose of the records, their references, their approvals, and the analyses of tasks. An import "
                "leaves them as they are. Rows of logs are added and completed, and never removed."
            ),
        ),
    ]
