"""A whole document, laid out: its first page, then runs of pages that are each on one paper."""

import datetime
from collections import Counter
from dataclasses import dataclass
from typing import NamedTuple

from omega_site.core.messages import joined, say
from omega_site.core.refusals import FileRemark
from omega_site.exports.paper.layout import ChapterLayout
from omega_site.exports.paper.pictures import StudyPictures
from omega_site.exports.paper.text import PaperBlock, PaperText
from omega_site.i18n import Language
from omega_site.views.blocks import Facts, caption
from omega_site.views.documents.document import Chapter, PlantDocument
from omega_site.views.documents.paper import Margins, Paper
from omega_site.views.sheets.sheet import revision_of


class PageRun(NamedTuple):
    """Pages that follow each other on the same paper. Word calls this a section."""

    paper: Paper
    blocks: list[PaperBlock]


@dataclass(frozen=True)
class PaperDocument:
    """All that a writer prints. `running` goes at the foot of each page, and `marking` at its head.

    `problems` has the pictures that could not be shown, each of which left a visible gap.
    """

    language: Language
    title: str
    running: str
    marking: str | None
    date: datetime.date | None
    margins: Margins
    front: list[PaperBlock]
    notices: list[PaperBlock]
    cover: bool
    contents: str
    depth: int
    runs: list[PageRun]
    problems: list[FileRemark]


def laid_out(document: PlantDocument, language: Language, margins: Margins) -> PaperDocument:
    captions = Counter[str]() if document.numbered else None
    front, notices, runs, problems = list[PaperBlock](), list[PaperBlock](), list[PageRun](), list[FileRemark]()
    for number, study in enumerate(document.studies):
        view, pictures = study.view, StudyPictures(study.view.study)
        # Word hides a bookmark whose name starts with a low line, and keeps those with _Toc for its contents.
        anchors = [f"_Ref{number + 1}{position:07}" for position in range(len(study.chapters))]
        targets = {
            chapter.record: anchor for chapter, anchor in zip(study.chapters, anchors, strict=True) if chapter.record
        }
        text = PaperText(language, view.study.prefix, targets)
        first_page = ChapterLayout(Chapter(document.title), view, text, pictures, margins, None)
        front += ({"kind": "study", "text": view.study.record.title}, *first_page.blocks([Facts(study.facts)]))
        notices = first_page.blocks(map(caption, document.notices))
        for chapter, anchor in zip(study.chapters, anchors, strict=True):
            starts_a_run = not runs or runs[-1].paper != chapter.paper
            if starts_a_run:
                runs.append(PageRun(chapter.paper, []))
            heading = {
                "kind": "heading",
                "level": chapter.level,
                "text": chapter.title if isinstance(chapter.title, str) else language.heading(chapter.title),
                "target": anchor,
                "new_page": chapter.new_page and not starts_a_run,
            }
            layout = ChapterLayout(chapter, view, text, pictures, margins, captions)
            runs[-1].blocks.extend((heading, *layout.blocks(chapter.blocks)))
        problems += pictures.problems
    records = [study.view.study.record for study in document.studies]
    only = (records[0].title, revision_of(records[0]))
    return PaperDocument(
        language,
        language.text(document.title),
        language.text(joined(" · ", filter(None, (document.title, *(only if len(records) == 1 else ()))))),
        document.marking,
        max(filter(None, (record.date for record in records)), default=None),
        margins,
        front,
        notices,
        document.cover,
        language.text(say("Contents")),
        document.depth,
        runs,
        list(dict.fromkeys(problems)),
    )
