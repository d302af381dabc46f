"""Find what was edited in an export that comes back, so that the rest does not undo later changes to the study."""

from dataclasses import dataclass

from omega_site.core.messages import say
from omega_site.i18n import language
from omega_site.importers.bow_ties.forms import WHY
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue, RecordDraft
from omega_site.importers.own_workbook.marks import ExportMark, exported_texts, reasons_of
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType


@dataclass(frozen=True)
class Baseline:
    """A record with the `mark` of its exported row, and the texts that an export would give it `now`."""

    record: Record
    mark: ExportMark
    now: dict[str, str]
    context: ImportContext

    def has_changed(self, key: str) -> bool:
        return not self.mark.had(key, self.now.get(key, ""))

    def edit(self, key: str, text: str, cell: CellValue) -> CellValue | None:
        """The cell, if its `text` was edited. If only the record has changed, the user is told that this stays."""
        if not self.mark.had(key, text):
            return cell._replace(cleared=not text, has_conflict=self.has_changed(key))
        if self.has_changed(key):
            message = say(
                "“{key}” of {id} has changed in the study since this export, and stays as the study has it.",
                key=key,
                id=self.record.id,
            )
            self.context.remark(cell.where, message, say("Export again to see it."))
        return None


def keep_edits(context: ImportContext) -> dict[str, Baseline]:
    """Remove from each draft the cells that were not edited. Returns the baseline of each, by its id in lower case.

    In another study than the one that was exported, marks are ignored and every row is new.
    """
    drafts = context.parsed.drafts
    marked = [(draft, mark) for draft in drafts if draft.mark and (mark := ExportMark.of(draft.mark, draft.id))]
    is_same_study = any(context.record_of(draft) for draft, _ in marked if draft.type is not RecordType.STUDY)
    is_empty = all(record.TYPE in (RecordType.STUDY, RecordType.TASK) for record in context.study.records.values())
    baselines, gone = dict[str, Baseline](), set[int]()
    for draft, mark in marked if not is_empty else ():
        if record := context.record_of(draft):
            baseline = Baseline(record, mark, exported_texts(record, language(mark.language)), context)
            baselines[draft.id.casefold()], draft.may_be_outdated = baseline, False
            _keep_edited_cells(draft, baseline)
        elif is_same_study and context.choices.conflicts != "file" and draft.id.casefold() not in context.study.ids:
            message = say("{id} was in the study at this export, and no longer is. Its row is left out.", id=draft.id)
            hint = say("If it was not removed or renamed on purpose, --conflicts file brings it back.")
            context.remark(draft.where, message, hint)
            gone.add(id(draft))
    drafts[:] = [draft for draft in drafts if id(draft) not in gone]
    return baselines


def _keep_edited_cells(draft: RecordDraft, baseline: Baseline) -> None:
    edits = ((path, baseline.edit(".".join(path), str(cell.value), cell)) for path, cell in draft.fields.items())
    draft.fields = {path: cell for path, cell in edits if cell}
    if draft.reasons is None:
        return
    removed = {key: CellValue(draft.where, "") for key, _ in reasons_of(baseline.record)}
    reasons = (
        (key, baseline.edit(key + WHY, str(cell.value), cell)) for key, cell in (removed | draft.reasons).items()
    )
    # A reason that was written for the exported value may not hold for the one that the study has now.
    draft.reasons = {
        key: cell._replace(has_conflict=cell.has_conflict or baseline.has_changed(key)) for key, cell in reasons if cell
    }
