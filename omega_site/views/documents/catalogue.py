"""The documents that `export --document` writes."""

from collections.abc import Callable, Iterable, Sequence
from typing import NamedTuple

from omega_site.core.messages import Message, all_of, say
from omega_site.records.models.choices import RecordType
from omega_site.views.blocks import Fact, Table
from omega_site.views.documents.document import NOT_ENDORSED, Chapter, PlantDocument, StudyChapters, cover_facts
from omega_site.views.documents.gaps import GAP_NOTICE
from omega_site.views.documents.hazard_study import study_chapters
from omega_site.views.documents.life_sheet import life_sheets
from omega_site.views.documents.mmr_list import MMR_LIST, mmr_list_chapters, mmr_worksheet
from omega_site.views.documents.request import DocumentRequest
from omega_site.views.documents.review import period_facts, review_chapters

NO_COMPLIANCE = say(
    "The legal texts and the guide that are cited here are known to Omega Site as inspection reports quote them. This "
    "document gives facts, and does not show compliance with them."
)


class DocumentKind(NamedTuple):
    """One kind of document.

    `narrowed_by` has the types of record to which an extract can be kept, and `depth` is that of its contents. `facts`
    go on its first page. One with a `worksheet` can be a spreadsheet too.
    """

    title: Message
    chapters: Callable[[DocumentRequest], Iterable[Chapter]]
    narrowed_by: Sequence[RecordType]
    depth: int = 1
    facts: Callable[[DocumentRequest], Iterable[Fact]] = lambda _: ()
    worksheet: Callable[[DocumentRequest], Table] | None = None
    needs_a_snapshot: bool = False

    @property
    def formats(self) -> Sequence[str]:
        return ("docx", "pdf", "xlsx") if self.worksheet else ("docx", "pdf")

    def document(self, requests: Sequence[DocumentRequest]) -> PlantDocument:
        studies = [
            StudyChapters(
                request.view,
                cover_facts(request.view, (*self.facts(request), *_extract(request))),
                list(self.chapters(request)),
            )
            for request in requests
        ]
        if several := len(studies) > 1:
            studies = [study.under_its_title() for study in studies]
        return PlantDocument(self.title, studies, (GAP_NOTICE, NO_COMPLIANCE, NOT_ENDORSED), self.depth + several)


def state_fact(request: DocumentRequest) -> list[Fact]:
    day = request.view.evaluation.state.date
    return [Fact(say("State in service on"), day)] if day else []


def _extract(request: DocumentRequest) -> list[Fact]:
    if not request.only:
        return []
    names = all_of(str(record.id) for record in request.only)
    return [Fact(say("Extract"), say("This is not the whole study: it keeps to {records}.", records=names))]


_BARRIERS_BY = (RecordType.BARRIER, RecordType.COMPONENT, RecordType.SCENARIO, RecordType.PHENOMENON)
DOCUMENTS = {
    "mmr-list": DocumentKind(MMR_LIST, mmr_list_chapters, _BARRIERS_BY, facts=state_fact, worksheet=mmr_worksheet),
    "life-sheet": DocumentKind(say("Life sheets of safety barriers"), life_sheets, _BARRIERS_BY, facts=state_fact),
    "study": DocumentKind(
        say("Accident scenarios and their probability"), study_chapters, (RecordType.SCENARIO, RecordType.PHENOMENON), 2
    ),
    "review": DocumentKind(
        say("Facts for the review of the hazard study"), review_chapters, (), facts=period_facts, needs_a_snapshot=True
    ),
}
