"""From a file to the bytes that an import would write, checked on a copy of the study."""

import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, field
from pathlib import Path

from omega_site.core import limits
from omega_site.core.findings import Finding, Place, RecordsError, errors_in
from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark, Refused
from omega_site.evaluation.study import Evaluation, evaluate
from omega_site.importers import sheets
from omega_site.importers.drafts import RecordDraft, Understood
from omega_site.importers.field_updates import FieldUpdate, changes, merged
from omega_site.importers.headings import Maps
from omega_site.importers.open_pha import read_open_pha
from omega_site.importers.record_text import new_record
from omega_site.importers.register import header_score, read_registers
from omega_site.importers.study_folder import StudyFolder
from omega_site.records.editing import CannotEdit, SavedFile, set_field
from omega_site.records.errors import fields as field_errors
from omega_site.records.loader import STUDY_FILE, load_study
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing.folder import composed, is_markdown
from omega_site.records.parsing.nodes import Plain

_REQUIRED = {RecordType.BARRIER: ("title", "kind"), RecordType.COMPONENT: ("title", "role")}


def understand(
    path: Path, study: StudyFolder, maps: Maps, sheet: str | None = None, encoding: str | None = None
) -> Understood:
    """The file's content tells its format, whatever its name."""
    file, data, name = sheets.cleaned(composed(path.name)), sheets.read_bytes(path), composed(study.folder.name)
    if sheets.is_workbook(data):
        return read_registers(file, *sheets.read_workbook(file, data, sheet), maps, name)
    text = sheets.decoded(file, data, encoding)
    if path.suffix.lower() == ".opha" or re.match(r'\s*\{\s*"', text):
        return read_open_pha(file, text, maps, study.records, study.words)
    return read_registers(file, [sheets.read_csv(file, text, lambda one: header_score(one, maps))], [], maps, name)


@dataclass
class Plan:
    """`files` goes by the path in the study. `created` gives each new record's file."""

    study: StudyFolder
    files: dict[str, bytes] = field(default_factory=dict)
    created: dict[str, str] = field(default_factory=dict)
    updated: dict[str, list[FieldUpdate]] = field(default_factory=dict)
    unchanged: list[str] = field(default_factory=list)
    absent: list[str] = field(default_factory=list)
    drafts: dict[str, list[RecordDraft]] = field(default_factory=dict)

    @property
    def writes(self) -> dict[Path, bytes | None]:
        return {self.study.files.get(name, self.study.folder / name): data for name, data in self.files.items()}


def make_plan(understood: Understood, study: StudyFolder) -> Plan:
    """Raises `Refused` with every problem of the file."""
    plan, edited = Plan(study), dict[str, tuple[SavedFile, str]]()
    # A spreadsheet that opens a CSV file turns 007 into 7.
    padded = {key.lstrip("0"): str(record.id) for key, record in study.records.items() if key.isdigit()}
    listed = {draft.id for draft in understood.drafts}
    for draft in understood.drafts:
        if draft.id not in study.records and padded.get(draft.id, draft.id) not in listed:
            draft.id = padded[draft.id]
    drafts = merged(understood.drafts, understood)
    for draft in drafts:
        record, before = study.records.get(draft.id.casefold()), len(understood.problems)
        if record and record.TYPE is not draft.type:
            message = say(
                "{id} is already the id of a {type}, in {file}.", id=record.id, type=record.TYPE, file=record.place.file
            )
            understood.problems.append(FileRemark(draft.where, message, say("Give this row another id.")))
            continue
        found = list(changes(draft, record, study.words, understood))
        if record:
            _update(plan, draft, record, found, edited, understood)
        elif len(understood.problems) == before:
            _create(plan, draft, found, understood)
    if understood.problems:
        raise Refused(understood.problems)
    plan.files |= {name: saved.encoded(text) for name, (saved, text) in edited.items() if text != saved.text}
    if plan.files and not study.exists:
        plan.files[STUDY_FILE] = new_record({"type": "study", "format": "1", "title": composed(study.folder.name)})
    types, seen = {draft.type for draft in drafts}, {draft.id.casefold() for draft in drafts}
    plan.absent = [one.id for key, one in study.records.items() if one.TYPE in types and key not in seen]
    return plan


def _create(plan: Plan, draft: RecordDraft, found: list[FieldUpdate], understood: Understood) -> None:
    fields: dict[str, Plain] = {}
    for path, value, _, _ in found:
        inner = fields.setdefault(path[0], {}) if len(path) > 1 else fields
        if isinstance(inner, dict) and value is not None:
            inner[path[-1]] = value
    for key in _REQUIRED.get(draft.type, ()):
        if key not in fields:
            given = draft.fields.get((key,))
            hint = say(
                'Fill it in, name its column with --map "COLUMN={key}", '
                'or give every blank one a value with --map "{key}:=VALUE".',
                key=key,
            )
            understood.problems.append(
                FileRemark(given.where if given else draft.where, say("“{key}” is missing.", key=key), hint)
            )
    if (
        len(draft.id) > limits.ID_LENGTH
        or len(draft.id.encode()) > 2 * limits.ID_LENGTH
        or not re.search(r"[^\W_]", draft.id)
    ):
        finding = field_errors.bad_id(Place(""), draft.id)
        understood.problems.append(FileRemark(draft.where, finding.message, finding.hint))
        return
    name, names_it = plan.study.new_file(draft.type, draft.id)
    plan.files[name] = new_record({"type": draft.type.value, **({} if names_it else {"id": draft.id}), **fields})
    plan.created[draft.id], plan.drafts[name] = name, [draft]


def _update(
    plan: Plan,
    draft: RecordDraft,
    record: Record,
    found: list[FieldUpdate],
    edited: dict[str, tuple[SavedFile, str]],
    understood: Understood,
) -> None:
    name, made = record.place.file, []
    above = (
        (("components" if record.TYPE is RecordType.COMPONENT else "phenomena"), record.id) if record.embedded else ()
    )
    for change in found:
        saved, text = edited.get(name) or ((read := SavedFile.read(plan.study.files[name])), read.text)
        try:
            edited[name] = saved, set_field(text, (*above, *change.path), change.value)
        except CannotEdit:
            message = say("“{key}” cannot be changed in {file}.", key=".".join(change.path), file=name)
            understood.problems.append(FileRemark(draft.where, message, say("Change it there by hand.")))
        else:
            made += [change] * (edited[name][1] != text)
    if made:
        plan.updated[record.id] = made
        plan.drafts.setdefault(name, []).append(draft)
    else:
        plan.unchanged.append(record.id)


def rehearse(plan: Plan) -> Evaluation:
    """The study as the plan would leave it. Raises `Refused` if it would not load, naming the cells at fault."""
    files: dict[str, bytes] = dict.fromkeys(plan.study.files, b"")
    for name, path in plan.study.files.items():
        if is_markdown(name):
            with path.open("rb") as stream:
                files[name] = stream.read(limits.RECORD_BYTES + 1)
    files |= plan.files
    with tempfile.TemporaryDirectory() as scratch:
        for name, data in files.items():
            Path(scratch, name).parent.mkdir(parents=True, exist_ok=True)
            Path(scratch, name).write_bytes(data)
        try:
            return evaluate(load_study(scratch))
        except RecordsError as failure:
            raise Refused(_located(one, plan, files) for one in errors_in(failure.findings)) from None


def _located(finding: Finding, plan: Plan, files: Mapping[str, bytes]) -> FileRemark:
    name, line = finding.place
    drafts = plan.drafts.get(name, [])
    if len(drafts) != 1:
        return FileRemark(f"{plan.study.folder / name}:{line}", finding.message, finding.hint)
    lines = files[name].decode(errors="replace").split("\n")[:line]
    key = next((match[1] for text in reversed(lines) if (match := re.match(r"(\w+):", text))), "")
    given = drafts[0].fields.get((key,))
    own = (
        given.where
        if given
        else drafts[0].where
        if drafts[0].id in plan.created
        else f"{plan.study.folder / name}:{line}"
    )
    return FileRemark(own, finding.message, finding.hint)
