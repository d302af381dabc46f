"""A document: its first page, then the chapters of each study."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass, replace

from omega_site.core.messages import Message, say
from omega_site.records.models.labels import label_of
from omega_site.records.models.study import StudyRecord
from omega_site.views.blocks import Block, Fact
from omega_site.views.documents.paper import A4, Paper
from omega_site.views.marking import marking_of
from omega_site.views.notations import treatment_fact
from omega_site.views.study_view import StudyView

NOT_ENDORSED = say(
    "Evaluated by Omega Site from the records, following INERIS's published methods. INERIS has not endorsed it."
)
ON_COVER = ("site", "revision", "date", "method")


@dataclass(frozen=True)
class Chapter:
    """A heading of the outline, and the blocks up to the next. The id of its `record` links to it.

    It starts a new page if it says so, or if its paper is not that of the chapter before.
    """

    title: object
    blocks: Sequence[Block] = ()
    level: int = 1
    paper: Paper = A4
    new_page: bool = False
    record: str | None = None


@dataclass(frozen=True)
class StudyChapters:
    """What a document holds of one study: some facts for its first page, and its chapters."""

    view: StudyView
    facts: Sequence[Fact]
    chapters: Sequence[Chapter]

    def under_its_title(self) -> "StudyChapters":
        """The chapters one level down, for a document that is about several studies."""
        lower = [replace(chapter, level=chapter.level + 1) for chapter in self.chapters]
        title = Chapter(self.view.study.record.title, paper=lower[0].paper if lower else A4, new_page=True)
        return replace(self, chapters=[title, *(replace(first, new_page=False) for first in lower[:1]), *lower[1:]])


@dataclass(frozen=True)
class PlantDocument:
    """All that a document holds. Its contents go down to `depth`.

    One that is `numbered` gives each table and figure a numbered caption. One with a `cover` keeps its first page for
    the title alone, and the others have their contents there too.
    """

    title: Message
    studies: Sequence[StudyChapters]
    notices: Sequence[object]
    depth: int = 2
    numbered: bool = True
    cover: bool = False

    @property
    def marking(self) -> str | None:
        return marking_of(study.view for study in self.studies)


def cover_facts(view: StudyView, further: Iterable[Fact] = ()) -> list[Fact]:
    record = view.study.record
    facts = {key: Fact(label_of(StudyRecord, key), value) for key in ON_COVER if (value := getattr(record, key))}
    return [*(facts | {"method": treatment_fact(record.method)}).values(), *further]
