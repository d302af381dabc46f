"""Work out the files that an import would write."""

import re
from collections.abc import Sequence
from dataclasses import dataclass, field
from functools import partial
from pathlib import Path

from omega_site.core import limits
from omega_site.core.findings import Place
from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark, Refused
from omega_site.importers.changes.field_updates import FieldUpdate, changes
from omega_site.importers.changes.log_updates import LogTally
from omega_site.importers.changes.missing_references import MissingReferences
from omega_site.importers.changes.record_text import new_record
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import ParsedImport, RecordDraft
from omega_site.importers.remark_groups import grouped
from omega_site.importers.repeated_rows import merged
from omega_site.importers.row_messages import missing_value
from omega_site.importers.saved_answers import ANSWERS_FILE, answers_file
from omega_site.importers.study_folder import StudyFolder
from omega_site.records.editing import CannotEdit, SavedFile
from omega_site.records.errors import fields as field_errors
from omega_site.records.loader import STUDY_FILE
from omega_site.records.logs.columns import LogFormat
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.records.models.study import FORMAT
from omega_site.records.parsing.folder import composed
from omega_site.records.parsing.nodes import Plain
from omega_site.records.value_edits import edit_value

_REQUIRED = {
    RecordType.BARRIER: ("title", "kind"),
    RecordType.COMPONENT: ("title", "role"),
    RecordType.SCENARIO: ("title",),
    RecordType.PHENOMENON: ("title",),
}


@dataclass
class Plan:
    """The files that an import would write, and the records that it creates, updates or leaves alone.

    `files` is keyed by the path in the study. `created` gives each new record's file.
    """

    study: StudyFolder
    files: dict[str, bytes] = field(default_factory=dict)
    created: dict[str, str] = field(default_factory=dict)
    updated: dict[str, list[FieldUpdate]] = field(default_factory=dict)
    unchanged: list[str] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    drafts: dict[str, list[RecordDraft]] = field(default_factory=dict)
    logs: dict[LogFormat, LogTally] = field(default_factory=dict)

    @property
    def writes(self) -> dict[Path, bytes | None]:
        return {self.study.files.get(name, self.study.folder / name): data for name, data in self.files.items()}


def make_plan(context: ImportContext) -> Plan:
    """Compare the drafts with the study and plan the writes. Raises `Refused` with every problem of the file."""
    parsed, study = context.parsed, context.study
    plan, edited = Plan(study), dict[str, tuple[SavedFile, str]]()
    drafts = merged(parsed.drafts, parsed)
    for draft in drafts:
        record, problem_count = study.records.get(draft.id.casefold()), len(parsed.problems)
        if record and record.TYPE is not draft.type:
            message = say(
                "{id} is already the id of a {type}, in {file}.", id=record.id, type=record.TYPE, file=record.place.file
            )
            parsed.problems.append(FileRemark(draft.where, message, say("Give this row another id.")))
            continue
        missing = MissingReferences(draft, context)
        missing.drop_missing_task()
        updates = list(changes(draft, record, context))
        if draft.is_exported:
            updates = [update._replace(value_edit=partial(_without_missing, missing, update)) for update in updates]
        if record:
            _update(plan, draft, record, updates, edited, parsed)
        elif len(parsed.problems) == problem_count:
            _create(plan, draft, updates, parsed)
    if parsed.problems:
        raise Refused(grouped(parsed.problems))
    plan.files |= {name: saved.encoded(text) for name, (saved, text) in edited.items() if text != saved.text}
    if plan.files and not study.exists and STUDY_FILE not in plan.files:
        plan.files[STUDY_FILE] = _study_file({"title": composed(study.folder.name)})
    if (plan.files or study.exists) and (answers := answers_file(context.maps, study)):
        plan.files[ANSWERS_FILE] = answers
    types, seen = {draft.type for draft in drafts if not draft.is_implied}, {draft.id.casefold() for draft in drafts}
    plan.absent = [existing.id for key, existing in study.records.items() if existing.TYPE in types and key not in seen]
    return plan


def _without_missing(missing: MissingReferences, update: FieldUpdate, written: Plain | None) -> Plain | None:
    value = update.applied_to(written)
    return value and missing.without_missing(value)


def _fields_of(updates: Sequence[FieldUpdate]) -> dict[str, Plain]:
    """The front matter of a new record. A site's own fields come last."""
    fields: dict[str, Plain] = {}
    for update in sorted(updates, key=lambda update: update.path[0] == "extra"):
        holder: Plain | None = fields
        for key in update.path[:-1]:
            holder = holder.get(key) if isinstance(holder, dict) else None
        if (value := update.applied_to(holder.get(update.path[-1]) if isinstance(holder, dict) else None)) is not None:
            inner: Plain = fields
            for key in update.path[:-1]:
                assert isinstance(inner, dict)
                inner = inner.setdefault(key, {})
            assert isinstance(inner, dict)
            inner[update.path[-1]] = value
    return fields


def _study_file(fields: dict[str, Plain]) -> bytes:
    return new_record({"type": RecordType.STUDY.value, "format": str(FORMAT), **fields})


def _create(plan: Plan, draft: RecordDraft, updates: list[FieldUpdate], parsed: ParsedImport) -> None:
    fields = _fields_of(updates)
    if draft.type is RecordType.STUDY:
        plan.files[STUDY_FILE], plan.drafts[STUDY_FILE] = _study_file(fields), [draft]
        return
    for key in _REQUIRED.get(draft.type, ()):
        if key not in fields:
            cell = draft.fields.get((key,))
            hint = say(
                'Fill it in, name its column with --map "COLUMN={key}", '
                'or give every blank one a value with --map "{key}:=VALUE".',
                key=key,
            )
            parsed.problems.append(FileRemark(cell.where if cell else draft.where, missing_value(key), hint))
    if (
        len(draft.id) > limits.ID_LENGTH
        or len(draft.id.encode()) > 2 * limits.ID_LENGTH
        or not re.search(r"[^\W_]", draft.id)
    ):
        finding = field_errors.bad_id(Place(""), draft.id)
        parsed.problems.append(FileRemark(draft.where, finding.message, finding.hint))
        return
    name, file_gives_id = plan.study.new_file(draft.type, draft.id)
    plan.files[name] = new_record({"type": draft.type.value, **({} if file_gives_id else {"id": draft.id}), **fields})
    plan.created[draft.id], plan.drafts[name] = name, [draft]


def _update(
    plan: Plan,
    draft: RecordDraft,
    record: Record,
    updates: list[FieldUpdate],
    edited: dict[str, tuple[SavedFile, str]],
    parsed: ParsedImport,
) -> None:
    name, applied = record.place.file, []
    parent_keys = (
        (("components" if record.TYPE is RecordType.COMPONENT else "phenomena"), record.id) if record.embedded else ()
    )
    for change in updates:
        saved, text = edited.get(name) or ((read := SavedFile.read(plan.study.files[name])), read.text)
        try:
            edited[name] = saved, edit_value(text, (*parent_keys, *change.path), change.applied_to)
        except CannotEdit:
            message = say("“{key}” cannot be changed in {file}.", key=".".join(change.path), file=name)
            parsed.problems.append(FileRemark(draft.where, message, say("Change it there by hand.")))
        else:
            applied += [change] * (edited[name][1] != text)
    if applied and draft.may_be_outdated:
        message = say("Nothing says when this row was exported, so it may undo a change made in the study since.")
        parsed.remarks.append(FileRemark(draft.where, message, say("Check each change in the list below.")))
    if applied:
        plan.updated[record.id] = applied
        plan.drafts.setdefault(name, []).append(draft)
    elif not draft.is_implied:
        plan.unchanged.append(record.id)
