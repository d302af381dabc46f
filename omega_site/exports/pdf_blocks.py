"""The blocks that dossier.typ lays out. They reach Typst as JSON, so that no text is ever read as markup."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from html import unescape
from typing import Any

from omega_site.core.messages import Link, StepLink
from omega_site.i18n import Language
from omega_site.records.parsing.prose import WIKI_LINK
from omega_site.views.diagrams.figure import Figure
from omega_site.views.diagrams.svg import MARGIN, render
from omega_site.views.diagrams.text import FONT

Json = dict[str, Any]
# Typst carries this one. It is narrower than Arial, for which the labels were measured.
FALLBACK_FONT = "Libertinus Serif"
_BLOCK_END = re.compile(r"</(?:p|li|h[1-6]|tr|pre|dt|dd|div)>|<br ?/?>|(?=<[uo]l>)")


class NoLinks:
    def page(self, record: str, /) -> str:
        return ""

    def trace(self, record: str, anchor: str, /) -> str:
        return ""


@dataclass
class Blocks:
    """Ids in a text link to the headings named in `targets`."""

    words: Language
    items: list[Json] = field(default_factory=list)
    targets: dict[str, str] = field(default_factory=dict)

    def add(self, kind: str, **content: object) -> None:
        self.items.append({"kind": kind, **content})

    def rich(self, value: object) -> list[str | list[str]]:
        found: list[str | list[str]] = []
        for piece in () if value is None else self.words.pieces(value):
            name = piece.record if isinstance(piece, StepLink) else piece
            if isinstance(name, Link) and name in self.targets:
                found.append([name, self.targets[name]])
            elif found and isinstance(found[-1], str):
                found[-1] += name
            else:
                found.append(name)
        return found

    def heading(self, level: int, text: object, target: str | None = None, new_page: bool = False) -> None:
        self.add("heading", level=level, text=self.words.heading(text), target=target, new_page=new_page)

    def paragraph(self, text: object, style: str = "plain") -> None:
        self.add("paragraph", text=self.rich(text), style=style)

    def facts(self, facts: Iterable[tuple[object, object, str | None]]) -> None:
        """Labels, values and reasons. What has no value is left out."""
        given = [fact for fact in facts if fact[1] not in (None, (), [], "")]
        if given:
            self.add(
                "facts", rows=[[self.words.heading(name), self.rich(one), reason(why)] for name, one, why in given]
            )

    def table(self, labels: Sequence[object], widths: Sequence[float], rows: Iterable[Sequence[object]]) -> None:
        if cells := [[self.rich(cell) for cell in row] for row in rows]:
            self.add("table", headings=[self.words.text(label) for label in labels], widths=widths, rows=cells)

    def drawing(self, figure: Figure, title: object) -> Json:
        text = self.words.text(title)
        svg = render(figure, text, "figure").replace(FONT, FONT.replace("sans-serif", f"'{FALLBACK_FONT}'"), 1)
        svg = re.sub(r'<a href="[^"]*"', "<g", svg).replace("</a>", "</g>")
        height = figure.bottom - figure.top
        return {"svg": svg, "alt": text, "width": figure.width + 2 * MARGIN, "height": height + 2 * MARGIN}

    def prose(self, html: str) -> None:
        """The words of an author's Markdown, paragraph by paragraph. A picture is only named."""
        for position, section in enumerate(re.split(r"</?table\b[^>]*>", html)):
            rows = [list(map(_words, re.split(r"<t[dh]\b[^>]*>", row)[1:])) for row in section.split("</tr>")[:-1]]
            if position % 2 and len(rows) > 1 and rows[0] and all(len(row) == len(rows[0]) for row in rows):
                self.table(rows[0], [1] * len(rows[0]), rows[1:])
                continue
            for part in _BLOCK_END.split(section):
                if text := _words(part):
                    self.paragraph(text, "strong" if re.search(r"<h[1-6]", part) else "plain")


def _words(html: str) -> str:
    marked = re.sub(r'<img\b[^>]*?alt="([^"]*)"[^>]*>', r"[\1]", html.replace("<li>", "• ").replace("</td>", " "))
    marked = re.sub(r"<sup>(?=[^<])", "^", marked)
    return " ".join(unescape(re.sub(r"<[^>]*>", "", marked)).split())


def reason(why: str | None) -> str:
    return " ".join(WIKI_LINK.sub(r"\1", why or "").split())
