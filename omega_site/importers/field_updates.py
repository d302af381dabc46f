"""Set a draft against its record: which fields change, and to what."""

from collections.abc import Iterator
from typing import NamedTuple

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.findings import Origin, Place
from omega_site.core.messages import formula, say
from omega_site.core.refusals import FileRemark
from omega_site.i18n import LANGUAGES, Language, language
from omega_site.importers.cell_values import is_blank, is_not_applicable, says_nothing
from omega_site.importers.columns import KIND, ROLE, STATUS, RegisterColumn
from omega_site.importers.drafts import CellValue, FieldPath, RecordDraft, Understood, one_line
from omega_site.importers.sheets import cleaned
from omega_site.importers.workbook_reader import as_text
from omega_site.method.barrier.selection import SELECTIVE
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.base import Model, Record
from omega_site.records.parsing.nodes import Plain

# “N/A” is no answer to these.
_NEEDED = (KIND, ROLE, STATUS)
# Only here is “none” the same as no value. Elsewhere it tells against the barrier, and has to be read.
_MAY_BE_NONE = ("function", "tags", "depends_on")


class FieldUpdate(NamedTuple):
    """A `value` of None removes the field. `old` and `new` are for showing."""

    path: FieldPath
    value: Plain | None
    old: object = None
    new: object = None


def merged(drafts: list[RecordDraft], understood: Understood) -> list[RecordDraft]:
    """Rows of one id make one record, if they agree on its fields. Their other cells are joined."""
    by_id: dict[str, RecordDraft] = {}
    for draft in drafts:
        first = by_id.setdefault(draft.id.casefold(), draft)
        if first.type is not draft.type:
            understood.problems.append(
                FileRemark(draft.where, say("{id} is also the id at {place}.", id=draft.id, place=first.where))
            )
            continue
        for path, given in draft.fields.items() if first is not draft else ():
            kept = first.fields.get(path)
            if kept is None or not kept.value:
                first.fields[path] = given
            elif given.column is None:
                if f"\n{given.value}\n" not in f"\n{kept.value}\n":
                    first.fields[path] = kept._replace(value=f"{kept.value}\n{given.value}")
            elif given.value and (given.value, given.unit) != (kept.value, kept.unit):
                message = say(
                    "{id} has “{text}” here, and “{other}” at {place}.",
                    id=draft.id,
                    text=given.value,
                    other=kept.value,
                    place=kept.where,
                )
                understood.problems.append(
                    FileRemark(given.where, message, say("Make them agree, or give each row its own id."))
                )
    return list(by_id.values())


def changes(
    draft: RecordDraft, record: Record | None, words: Language, understood: Understood
) -> Iterator[FieldUpdate]:
    for path, given in draft.fields.items():
        if given.column:
            try:
                yield from _cell_change(given.column, given, record, words, understood)
            except BadValue as problem:
                understood.problems.append(_unreadable(given, ".".join(path), problem))
        elif path[0] == "extra":
            kept = record.extra if record else {}
            name = path[1] if path[1] in kept else next((key for key in kept if one_line(key) == path[1]), path[1])
            old, path = kept.get(name), ("extra", name)
            if not isinstance(old, str) or one_line(cleaned(old[: limits.CELL_LENGTH])) != one_line(str(given.value)):
                yield FieldUpdate(path, given.value, old if isinstance(old, str) else None, given.value)
        else:
            yield FieldUpdate(path, given.value, new="…")


def _unreadable(given: CellValue, key: str, problem: BadValue) -> FileRemark:
    text = one_line(str(given.value))
    finding = field_errors.bad_value(Place(""), key, text, problem.expected, problem.hint)
    hint = say('Correct the cell, or say what it means with --map "{key}:{text}=VALUE".', key=key, text=text[:80])
    return FileRemark(given.where, finding.message, formula("{hint}\n{further}", hint=problem.hint, further=hint))


def _origin(record: Record | None, path: FieldPath) -> Origin | None:
    model: Model | None = getattr(record, path[0], None) if len(path) > 1 else record
    return model.origins.get(path[-1]) if model else None


def _as_exported(column: RegisterColumn, record: Record, text: str) -> bool:
    cells = [column.cell(record, language(code)) for code in LANGUAGES]
    text = text.replace(",", ".") if isinstance(cells[0], float) else text
    return any(one is not None and one_line(cleaned(as_text(one)[: limits.CELL_LENGTH])) == text for one in cells)


def _cell_change(
    column: RegisterColumn, given: CellValue, record: Record | None, words: Language, understood: Understood
) -> Iterator[FieldUpdate]:
    text = one_line(str(given.value).replace("\n", ", ") if column.key in ("tags", "depends_on") else str(given.value))
    old, origin = record and column.value(record), _origin(record, column.path)
    if record and _as_exported(column, record, text):
        return
    if is_blank(text):
        if origin and old is not None:
            message = say("The cell is blank, and the record keeps its “{key}”.", key=column.key)
            removable = not (column.text or column in _NEEDED or len(column.path) > 1)
            hint = say("To remove the value, write N/A.") if removable else None
            understood.remarks.append(FileRemark(given.where, message, hint))
        elif column is STATUS and record is None:
            understood.remarks.append(
                FileRemark(given.where, say("The status is blank, so the barrier is in service."))
            )
        return
    no_value = says_nothing(text) if column.key in _MAY_BE_NONE else is_not_applicable(text)
    if no_value and not column.text and column not in _NEEDED and column.key != "criteria.fail_safe":
        if old is not None and column.key.startswith("criteria."):
            # A no that is removed would cost nothing, so the answer has to be read.
            column.read(text, given.unit)
        if column.path[-1] in SELECTIVE:
            message = say("“{text}” is no answer to “{key}”, which stays unanswered.", text=text, key=column.key)
            understood.remarks.append(FileRemark(given.where, message))
        if old is not None:
            yield FieldUpdate(column.path, None, record and column.cell(record, words))
        return
    new, written = column.read(text, given.unit)
    if new == old and isinstance(new, bool) == isinstance(old, bool):
        return
    # The old reason was for the old value.
    if column.stated or (origin and origin.why):
        written = {"value": written, "why": words.text(given.source).replace("[[", "[ [")}
    yield FieldUpdate(column.path, written, record and column.cell(record, words), text)
