"""Compare a draft with its record: which fields change, and to what."""

from collections.abc import Iterator
from functools import partial
from typing import NamedTuple

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.core.spelling import one_line
from omega_site.i18n import LANGUAGES
from omega_site.i18n import language as language_named
from omega_site.importers.bow_ties.forms import WHY, plain_text
from omega_site.importers.columns import COLUMNS_BY_KEY, KIND, ROLE, STATUS, RegisterColumn
from omega_site.importers.context import ImportContext
from omega_site.importers.doubtful_cells import rounding_problem
from omega_site.importers.drafts import CellValue, FieldPath, RecordDraft, source_reason
from omega_site.importers.own_workbook.marks import ACCEPTED, reasons_of
from omega_site.importers.row_messages import REASON_WITHOUT_VALUE
from omega_site.importers.table_rows import unreadable
from omega_site.importers.workbook_reader.number_formats import as_text
from omega_site.method.barrier.selection import SELECTIVE
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Answer, RecordType
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets.annotated_cells import AnnotatedValue, read_annotated, says_not_applicable
from omega_site.records.spreadsheets.cell_values import check_plain, is_blank, means_no_value
from omega_site.records.value_edits import ValueEdit
from omega_site.records.written_reasons import split_reason, with_reason

# “N/A” cannot remove the value of these columns.
_REQUIRED_COLUMNS = (KIND, ROLE, STATUS)
# Only here is “none” the same as no value. Elsewhere it counts against the barrier, and has to be parsed.
_MAY_BE_NONE = ("function", "tags", "depends_on", "disables", "error_of", "human.operator")
_NAMES_COMPONENTS = ("depends_on", "disables", "error_of", "human.operator")


class FieldUpdate(NamedTuple):
    """A change to one field of a record. `old` and `new` are for the summary, where `about` follows the key.

    A `value` of None removes the field, unless a `value_edit` gives the value from the one that is written.
    """

    path: FieldPath
    value: Plain | None
    old: object = None
    new: object = None
    value_edit: ValueEdit | None = None
    about: str = ""

    def applied_to(self, written: Plain | None) -> Plain | None:
        return self.value_edit(written) if self.value_edit else self.value


def changes(draft: RecordDraft, record: Record | None, context: ImportContext) -> Iterator[FieldUpdate]:
    reasons = dict(draft.reasons or {})
    for path, cell in draft.fields.items():
        key = ".".join(path)
        try:
            updates = list(_field_changes(path, cell, draft, record, context))
        except BadValue as problem:
            context.parsed.problems.append(unreadable(cell.where, key, str(cell.value), problem))
            continue
        if updates and cell.column:
            reasons.pop(key, None)
        if not (updates and cell.has_conflict) or _file_wins(key, cell, draft, context):
            yield from updates
    held = dict(reasons_of(record)) if record and reasons else {}
    for key, cell in reasons.items():
        differs = plain_text(held.get(key, "")) != plain_text(str(cell.value))
        if differs and (not cell.has_conflict or _file_wins(key + WHY, cell, draft, context)):
            yield from _reason_change(key, cell, held.get(key), draft, record, context)


def _file_wins(key: str, cell: CellValue, draft: RecordDraft, context: ImportContext) -> bool:
    """Whether an edit counts, although the study has changed the same value since the export."""
    message = say(
        "“{key}” of {id} was edited here, and has changed in the study since this export.", key=key, id=draft.id
    )
    if context.choices.conflicts is None:
        hint = say("Export again and repeat the edit, or say which holds with --conflicts study or --conflicts file.")
        context.problem(cell.where, message, hint)
    elif context.choices.conflicts == "study":
        context.remark(cell.where, message, say("The study's value stays."))
    else:
        context.remark(cell.where, message, say("The file's value replaces the study's."))
    return context.choices.conflicts == "file"


def _field_changes(
    path: FieldPath, cell: CellValue, draft: RecordDraft, record: Record | None, context: ImportContext
) -> Iterator[FieldUpdate]:
    if cell.column:
        yield from _cell_change(cell.column, cell, draft, record, context)
    elif path[0] == "extra":
        extras = record.extra if record else {}
        name = path[1] if path[1] in extras else next((key for key in extras if one_line(key) == path[1]), path[1])
        old = extras.get(name)
        text = old if isinstance(old, str) else None
        if plain_text((text or "")[: limits.CELL_LENGTH]) != one_line(str(cell.value)) and (cell.value or cell.cleared):
            yield FieldUpdate(("extra", name), cell.value or None, text, cell.value or None)
    else:
        yield FieldUpdate(path, cell.value or None, *cell.shown, cell.value_edit)


def _reason_change(
    key: str, cell: CellValue, old: str | None, draft: RecordDraft, record: Record | None, context: ImportContext
) -> Iterator[FieldUpdate]:
    reason = str(cell.value) or None
    if key.startswith(ACCEPTED):
        yield FieldUpdate((ACCEPTED.rstrip("."), key.removeprefix(ACCEPTED)), reason, old, reason)
        return
    column = COLUMNS_BY_KEY[draft.type][key]
    is_given = any(path[: len(column.path)] == column.path and other.value for path, other in draft.fields.items())
    if (is_given or column.origin(record)) and not (column.is_chain and len(column.path) > 1):
        yield FieldUpdate(column.path, None, old, reason, partial(_with_new_reason, reason), WHY)
    else:
        context.remark(cell.where, REASON_WITHOUT_VALUE)


def _with_new_reason(reason: str | None, written: Plain | None) -> Plain | None:
    return with_reason(split_reason(written)[0], reason, like=written)


def matches_export(column: RegisterColumn, record: Record, text: str) -> bool:
    if column.value(record) is None:
        return False
    languages = list(map(language_named, LANGUAGES))
    cells = [column.cell(record, language) for language in languages]
    text = text.replace(",", ".") if isinstance(cells[0], float) else text
    if any(plain_text(as_text(cell)[: limits.CELL_LENGTH]) == text for cell in cells):
        return True
    return isinstance(cells[0], str) and any(
        column.cell_of_release_0_1(record, language) == text for language in languages
    )


def _holds(column: RegisterColumn, text: str, unit: str, value: object) -> bool:
    try:
        return value is not None and column.read(text, unit)[0] == value
    except BadValue:
        return False


def cell_text(column: RegisterColumn, cell: CellValue) -> str:
    """A cell's text as its column's reader takes it."""
    text = str(cell.value)
    return text if column.write else one_line(text.replace("\n", ", ") if column.is_list else text)


def says_no_value(column: RegisterColumn, text: str) -> bool:
    if column.text or column in _REQUIRED_COLUMNS or Answer.NOT_APPLICABLE in column.options:
        return False
    return means_no_value(text) if column.key in _MAY_BE_NONE else says_not_applicable(text)


def read_cell(column: RegisterColumn, cell: CellValue, context: ImportContext) -> AnnotatedValue:
    """The value of a cell that gives one. Raises `BadValue`."""
    text = cell_text(column, cell)
    if column.key in _NAMES_COMPONENTS:
        words = (word.strip() for word in text.replace(";", ",").replace("+", ",").split(","))
        text = ", ".join(context.known.find(word, RecordType.COMPONENT) or word for word in words)
    if column.is_prose or column.is_list:
        return AnnotatedValue(*column.read(text, cell.unit))
    check_plain(str(cell.value))
    return read_annotated(column.read, text, cell.unit)


def _cell_change(
    column: RegisterColumn, cell: CellValue, draft: RecordDraft, record: Record | None, context: ImportContext
) -> Iterator[FieldUpdate]:
    text, language = cell_text(column, cell), context.study.language
    old, origin = record and column.value(record), column.origin(record)
    shown = record and column.cell(record, language)
    if cell.must_be_absent:
        if _holds(column, text, cell.unit, old):
            yield FieldUpdate(column.path, None, shown)
        return
    if record and matches_export(column, record, one_line(text)):
        return
    if is_blank(text) and not (text and column.text and draft.is_exported):
        yield from _blank_change(column, cell, record, context)
        return
    if says_no_value(column, text):
        if old is not None and column.key.startswith("criteria."):
            # Removing a “no” would remove its penalty, so the cell must hold a valid answer.
            column.read(text, cell.unit)
        if column.path[-1] in SELECTIVE and column.path[0] == "criteria":
            context.remark(
                cell.where, say("“{text}” is no answer to “{key}”, which stays unanswered.", text=text, key=column.key)
            )
        if old is not None:
            yield FieldUpdate(column.path, None, shown)
        return
    if cell.rounded and not _holds(column, text, cell.unit, old):
        context.parsed.problems.append(rounding_problem(cell.where, column.key, text, cell.rounded))
        return
    new, written, note = read_cell(column, cell, context)
    had = origin and origin.why
    if new == old and isinstance(new, bool) == isinstance(old, bool):
        if note and origin and note != had and (draft.is_exported or not had):
            yield FieldUpdate(column.path, None, had, note, partial(_with_new_reason, note), WHY)
        return
    given = (draft.reasons or {}).get(column.key)
    reason = note or cell.reason or (given and str(given.value))
    # The old reason was for the old value.
    if not draft.is_exported and (column.stated or (had and not reason)):
        reason = "; ".join(filter(None, (reason, source_reason(cell.source, language))))
    elif had and not reason and given is None:
        message = say("“{key}” changes, so its reason no longer stands: “{text}”", key=column.key, text=one_line(had))
        context.remark(
            cell.where, message, say("Give the new value its reason, in brackets after it or in the sheet of reasons.")
        )
    yield FieldUpdate(column.path, with_reason(written, reason or None), shown, one_line(text))


def _blank_change(
    column: RegisterColumn, cell: CellValue, record: Record | None, context: ImportContext
) -> Iterator[FieldUpdate]:
    """A blank removes a value only if the cell was emptied in an export. It never removes the answer to a criterion."""
    is_needed = column in _REQUIRED_COLUMNS or column.key == "title" or column.path[0] == "criteria"
    if record and column.origin(record) and column.value(record) is not None:
        if cell.cleared and not is_needed:
            yield FieldUpdate(column.path, None, column.cell(record, context.study.language))
        else:
            message = say("The cell is blank, and the record keeps its “{key}”.", key=column.key)
            context.remark(
                cell.where, message, None if is_needed or column.text else say("To remove the value, write N/A.")
            )
    elif column is STATUS and record is None:
        context.remark(cell.where, say("The status is blank, so the barrier is in service."))
