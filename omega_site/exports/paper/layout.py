"""The blocks of a view, as those that paper has: measured for a page, with their captions numbered."""

import re
from collections import Counter
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from omega_site.core.messages import Message, say
from omega_site.core.trace import NumberedStep
from omega_site.exports.paper.pictures import PIXEL, Picture, StudyPictures
from omega_site.exports.paper.prose import prose_blocks
from omega_site.exports.paper.tables import TYPE_SIZE, new_cell, table_block
from omega_site.exports.paper.text import PaperBlock, PaperText, Pieces, fill_of, for_xml
from omega_site.views.badges import advice_line, severity_badge
from omega_site.views.blocks import (
    Block,
    Bullet,
    Bullets,
    Cell,
    Diagram,
    Fact,
    Facts,
    FindingList,
    Folded,
    Heading,
    KeyFigures,
    Panels,
    Paragraph,
    Prose,
    Table,
    TraceSteps,
    Verdict,
)
from omega_site.views.diagrams.svg import MARGIN, render
from omega_site.views.documents.document import Chapter
from omega_site.views.documents.paper import MM, USUAL_SCALE, Margins, Paper
from omega_site.views.inline import Badge, labelled, phrase, why
from omega_site.views.input_labels import input_label
from omega_site.views.no_links import NoLinks
from omega_site.views.study_view import StudyView

_LABEL_WIDTH = 45 * MM
_TABLE, _FIGURE = say("Table"), say("Figure")


@dataclass(frozen=True)
class ChapterLayout:
    """The layout of one chapter. `captions` counts the document's tables and figures, if it numbers them."""

    chapter: Chapter
    view: StudyView
    text: PaperText
    pictures: StudyPictures
    margins: Margins
    captions: Counter[str] | None

    @property
    def page(self) -> Paper:
        return self.chapter.paper.inside(self.margins)

    def blocks(self, blocks: Iterable[Block]) -> list[PaperBlock]:
        return [laid_out for block in blocks for laid_out in self._block(block)]

    def _caption(self, kind: Message, title: Pieces) -> PaperBlock | None:
        if not title or self.captions is None:
            return {"label": None, "text": title} if title else None
        self.captions[kind.key] += 1
        return {"label": self.text.language.text(kind), "number": self.captions[kind.key], "text": title}

    def _figure(self, picture: Picture, scale: float, alt: str, title: Pieces) -> PaperBlock:
        width, height = self.chapter.paper.for_a_drawing(self.margins)
        scale = min(scale, width / picture.width, height / picture.height)
        size = {"width": picture.width * scale, "height": picture.height * scale}
        return {"kind": "figure", "picture": picture, "alt": alt, "caption": self._caption(_FIGURE, title), **size}

    def _diagram(self, diagram: Diagram) -> PaperBlock:
        figure, alt = diagram.draw(NoLinks()), self.text.language.text(diagram.title)
        svg = re.sub(r'<a href="[^"]*"', "<g", render(figure, alt, "figure")).replace("</a>", "</g>")
        picture = Picture(for_xml(svg).encode(), "svg", figure.width + 2 * MARGIN, figure.height + 2 * MARGIN)
        captioned = diagram.captioned or self.captions is not None
        return self._figure(picture, USUAL_SCALE, alt, self.text.pieces(diagram.title) if captioned else [])

    def _subheading(self, title: Pieces, minor: bool) -> PaperBlock:
        return {"kind": "subheading", "level": self.chapter.level + 1 + minor, "minor": minor, "text": title}

    def _paragraph(self, content: object, style: str | None = None) -> Iterator[PaperBlock]:
        if pieces := self.text.pieces(content):
            yield {"kind": "paragraph", "text": pieces, "style": style, "depth": 0}

    def _block(self, block: Block) -> Iterator[PaperBlock]:
        pieces = self.text.pieces
        match block:
            case Heading():
                yield self._subheading(pieces(block.title), block.minor)
            case Paragraph():
                yield from self._paragraph(None if block.style == "actions" else block.content, block.style)
            case Facts(facts):
                if facts:
                    yield self._facts(facts)
            case Table():
                yield from [self._table(block)] if block.rows else self._paragraph(block.caption, "title")
            case Diagram():
                yield from (self._diagram(block), *self._paragraph(block.note, "caption"))
            case Bullets(entries):
                yield from self._items(entries, 1)
            case TraceSteps(steps):
                yield {"kind": "steps", "steps": list(self._steps(steps))}
            case Folded(_, blocks, "exhibits"):
                yield from self.blocks(blocks)
            case Folded(summary, blocks):
                yield from (self._subheading(pieces(summary), minor=False), *self.blocks(blocks))
            case Prose():
                yield from self._prose(block)
            case FindingList(findings):
                rows = [
                    (
                        severity_badge(finding),
                        phrase(finding.message, finding.place, finding.accepted and advice_line(finding)),
                    )
                    for finding in findings
                ]
                yield self._table(Table((say("Severity"), say("Finding")), rows))
            case Verdict(tone, figure, note, lines):
                yield {
                    "kind": "verdict",
                    "fill": fill_of(tone),
                    "figure": pieces(figure),
                    "caption": pieces(note),
                    "blocks": self.blocks(lines),
                }
            case KeyFigures(figures):
                yield from self._block(Facts([Fact(figure.label, figure.number) for figure in figures]))
            case Panels(groups):
                yield from (laid_out for group in groups for laid_out in self.blocks(group))

    def _items(self, entries: Iterable[Bullet], depth: int) -> Iterator[PaperBlock]:
        for entry in entries:
            yield {"kind": "item", "depth": depth, "number": None, "text": self.text.pieces(entry.content)}
            yield from self._items(entry.under, depth + 1)

    def _facts(self, facts: Iterable[Fact]) -> PaperBlock:
        pieces = self.text.pieces
        rows = [
            [new_cell([{"look": "label", "body": pieces(label)}]), new_cell(pieces(value))] for label, value in facts
        ]
        return table_block([], rows, self.page, widths=[_LABEL_WIDTH, self.page.width - _LABEL_WIDTH])

    def _table(self, table: Table) -> PaperBlock:
        def laid_out(content: object) -> PaperBlock:
            own = content if isinstance(content, Cell) else Cell(content)
            return new_cell(self.text.pieces(own.content), fill_of(own.style), own.rows, own.columns)

        head = [list(map(laid_out, row)) for row in (table.head, table.subhead) if row]
        rows = [list(map(laid_out, row)) for row in table.rows]
        is_grid, largest = bool({"matrix", "cells"} & set(table.styles)), TYPE_SIZE - ("dense" in table.styles)
        block = table_block(head, rows, self.page, is_grid, size=largest)
        return block | {"caption": self._caption(_TABLE, self.text.pieces(table.caption))}

    def _steps(self, steps: Iterable[NumberedStep]) -> Iterator[PaperBlock]:
        """The steps keep the numbers that they have on the site."""
        for step in steps:
            reason = step.reason
            if reason.treatment not in (None, self.view.treatment):
                continue
            inputs = (
                phrase(
                    labelled(self.text.language.heading(input_label(reason.rule.key, cited.key)), cited.shown),
                    cited.origin.place,
                    why(cited.origin.why),
                )
                for cited in reason.inputs
            )
            yield {
                "number": step.number,
                "depth": step.number.count("."),
                "text": self.text.pieces(reason.message),
                "source": self.text.pieces(reason.rule),
                "loss": reason.loss,
                "inputs": list(map(self.text.pieces, inputs)),
            }
            yield from self._steps(step.because)

    def _prose(self, prose: Prose) -> Iterator[PaperBlock]:
        for block in prose_blocks(prose.text):
            if prose.pictures_only and block["kind"] != "picture":
                continue
            if block["kind"] == "table":
                yield table_block(block["head"], block["rows"], self.page)
            elif block["kind"] == "subheading":
                yield self._subheading(block["text"], minor=block["minor"])
            elif block["kind"] != "picture":
                yield block
            elif picture := self.pictures.find(block["address"], prose.file):
                scale = PIXEL * (block["width"] or picture.width) / picture.width
                yield self._figure(picture, scale, block["alt"], [block["alt"]] if block["alt"] else [])
            else:
                name = block["alt"] or block["address"]
                yield from self._paragraph(Badge("warning", say("Picture not shown: {name}", name=name)))
