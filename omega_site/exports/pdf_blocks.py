"""The blocks of a view, as the JSON that dossier.typ lays out."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass
from html import unescape
from typing import Any

from omega_site.core.messages import formula, say
from omega_site.core.trace import NumberedStep
from omega_site.core.units import Treatment
from omega_site.exports.pdf_lists import with_marks
from omega_site.exports.pdf_text import PdfText, fill_of, plain_length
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
from omega_site.views.diagrams.figure import Figure
from omega_site.views.diagrams.svg import MARGIN, render
from omega_site.views.diagrams.text import FONT
from omega_site.views.inline import phrase, why
from omega_site.views.no_links import NoLinks
from omega_site.views.prose import clean_html

PdfBlock = dict[str, Any]
# Typst carries this one. It is narrower than Arial, for which the labels were measured.
FALLBACK_FONT = "Libertinus Serif"
_BLOCK_END = re.compile(r"</(?:p|li|h[1-6]|tr|pre|dt|dd|div)>|<br ?/?>|(?=<[uo]l\b)")
# In characters: a column is no narrower than its longest word, and text past this length wraps.
_WIDEST_WORD, _WRAP_AT, _ALWAYS_MORE = 40, 70, 4


@dataclass(frozen=True)
class PdfLayout:
    """The layout of one study. A trace shows the arithmetic of its `treatment` alone."""

    text: PdfText
    treatment: Treatment

    def blocks(self, blocks: Iterable[Block]) -> list[PdfBlock]:
        return [laid_out for block in blocks for laid_out in self._block(block)]

    def heading(self, level: int, title: object, target: str | None = None, new_page: bool = False) -> PdfBlock:
        """A heading of the dossier's own outline."""
        return {
            "kind": "heading",
            "level": level,
            "text": self.text.language.heading(title),
            "target": target,
            "new_page": new_page,
        }

    def drawing(self, figure: Figure, title: object) -> PdfBlock:
        text = self.text.language.text(title)
        svg = render(figure, text, "figure").replace(FONT, FONT.replace("sans-serif", f"'{FALLBACK_FONT}'"), 1)
        svg = re.sub(r'<a href="[^"]*"', "<g", svg).replace("</a>", "</g>")
        size = {"width": figure.width + 2 * MARGIN, "height": figure.bottom - figure.top + 2 * MARGIN}
        return {"kind": "figure", "svg": svg, "alt": text, **size}

    def _paragraph(self, content: object, style: str | None = None) -> Iterator[PdfBlock]:
        if pieces := self.text.pieces(content):
            yield {"kind": "paragraph", "text": pieces, "style": style}

    def _block(self, block: Block) -> Iterator[PdfBlock]:
        pieces = self.text.pieces
        match block:
            case Heading():
                yield from self._paragraph(block.title, "title" if block.minor else "section")
            case Paragraph():
                yield from self._paragraph(None if block.style == "actions" else block.content, block.style)
            case Facts(facts):
                if facts:
                    yield {"kind": "facts", "rows": [[pieces(label), pieces(value)] for label, value in facts]}
            case Table():
                yield from self._paragraph(block.caption, "title")
                if block.rows:
                    yield self._table(block)
            case Diagram():
                yield from self._paragraph(block.title if block.captioned else None, "title")
                yield self.drawing(block.draw(NoLinks()), block.title)
                yield from self._paragraph(block.note, "caption")
            case Bullets(entries):
                yield {"kind": "bullets", "entries": list(map(self._bullet, entries))}
            case TraceSteps(steps):
                yield {"kind": "steps", "steps": list(self._steps(steps))}
            case Folded(summary, blocks):
                yield from (*self._paragraph(summary, "section"), *self.blocks(blocks))
            case Prose(text):
                yield from self._prose(with_marks(clean_html(text, _without_addresses)))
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

    def _bullet(self, bullet: Bullet) -> PdfBlock:
        return {"text": self.text.pieces(bullet.content), "under": list(map(self._bullet, bullet.under))}

    def _table(self, table: Table) -> PdfBlock:
        def cell(given: object) -> PdfBlock:
            own = given if isinstance(given, Cell) else Cell(given)
            return {
                "text": self.text.pieces(own.content),
                "fill": fill_of(own.style),
                "rows": own.rows,
                "columns": own.columns,
            }

        head, rows = (
            [list(map(cell, row)) for row in (table.head, table.subhead) if row],
            [list(map(cell, row)) for row in table.rows],
        )
        count = sum(heading["columns"] for heading in head[0])
        is_grid = bool({"matrix", "cells"} & set(table.styles))
        least, more = _widths(count, head[0], rows)
        if is_grid:
            least, more = [least[0], *[max(least[1:])] * (count - 1)], [0, *[1] * (count - 1)]
        return {"kind": "table", "least": least, "more": more, "head": head, "rows": rows, "grid": is_grid}

    def _steps(self, steps: Iterable[NumberedStep]) -> Iterator[PdfBlock]:
        """The steps keep the numbers that they have on the site."""
        for step in steps:
            reason = step.reason
            if reason.treatment not in (None, self.treatment):
                continue
            inputs = (
                phrase(
                    formula("{key} = {value}", key=given.key, value=given.value),
                    given.origin.place,
                    why(given.origin.why),
                )
                for given in reason.inputs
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

    def _prose(self, html: str) -> Iterator[PdfBlock]:
        """The words of an author's Markdown, paragraph by paragraph. A picture is only named."""
        for position, section in enumerate(re.split(r"</?table\b[^>]*>", html)):
            rows = [list(map(_words, re.split(r"<t[dh]\b[^>]*>", row)[1:])) for row in section.split("</tr>")[:-1]]
            if position % 2 and len(rows) > 1 and rows[0] and all(len(row) == len(rows[0]) for row in rows):
                yield self._table(Table(rows[0], rows[1:]))
                continue
            for part in _BLOCK_END.split(section):
                yield from self._paragraph(_words(part) or None, "title" if re.search(r"<h[1-6]", part) else None)


def _widths(count: int, head: Sequence[PdfBlock], rows: Sequence[Sequence[PdfBlock]]) -> tuple[list[int], list[int]]:
    """For each column, in characters: its longest word, and how much more its longest text would like.

    A heading may wrap at each word. Rows with cells that span others are not measured.
    """
    least, longest = [1] * count, [0] * count
    for row in (head, *rows):
        for position, cell in enumerate(row if len(row) == count else ()):
            length, word = plain_length(cell["text"])
            least[position] = max(least[position], min(word, _WIDEST_WORD))
            longest[position] = max(longest[position], 0 if row is head else min(length, _WRAP_AT))
    return least, [max(length - word, _ALWAYS_MORE) for word, length in zip(least, longest, strict=True)]


def _without_addresses(tag: str, attribute: str, value: str) -> str | None:
    return None if attribute in ("href", "src") else value


def _words(html: str) -> str:
    marked = re.sub(r'<img\b[^>]*?alt="([^"]*)"[^>]*>', r"[\1]", html.replace("<li>", "• ").replace("</td>", " "))
    marked = re.sub(r"<sup>(?=[^<])", "^", marked)
    return " ".join(unescape(re.sub(r"<[^>]*>", "", marked)).split())
