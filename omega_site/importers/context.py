"""The state of an import, which every reader of a sheet works with."""

from dataclasses import dataclass, field

from omega_site.core.messages import Message
from omega_site.core.refusals import FileRemark
from omega_site.importers.drafts import ParsedImport, RecordDraft
from omega_site.importers.known_ids import KnownIds
from omega_site.importers.map_options import MapOptions
from omega_site.importers.reading_choices import ReadingChoices
from omega_site.importers.study_folder import StudyFolder
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Role
from omega_site.records.spreadsheets.cell_values import named


@dataclass
class ImportContext:
    """The study, the user's answers, and all that has been read so far.

    `only_study` is the one whose rows count, in an export of several.
    """

    study: StudyFolder
    maps: MapOptions
    choices: ReadingChoices
    parsed: ParsedImport
    only_study: str | None = None
    known: KnownIds = field(init=False)

    def __post_init__(self) -> None:
        self.known = KnownIds(self.study)

    def add(self, draft: RecordDraft) -> None:
        self.parsed.drafts.append(draft)
        self.known.add(draft.id, draft.type, draft.text("title"))
        if role := draft.fields.get(("role",)):
            self.known.roles[draft.id] = named(Role, str(role.value))

    def record_of(self, draft: RecordDraft) -> Record | None:
        record = self.study.records.get(draft.id.casefold())
        return record if record and record.TYPE is draft.type else None

    def problem(self, where: str, message: Message, hint: Message | None = None) -> None:
        self.parsed.problems.append(FileRemark(where, message, hint))

    def remark(self, where: str, message: Message, hint: Message | None = None) -> None:
        self.parsed.remarks.append(FileRemark(where, message, hint))
