"""The content of a line or a cell, as pieces. A piece is a text, or a `look` with its `body`.

No writer ever reads a text as markup.
"""

import re
from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from omega_site.core.findings import Place
from omega_site.core.messages import Justification, Link, StepLink
from omega_site.core.rules import Rule
from omega_site.i18n import Language
from omega_site.i18n.wording import Piece
from omega_site.records.parsing.wiki_links import as_words
from omega_site.views.diagrams.svg import COLOURS
from omega_site.views.inline import Badge, Hyperlink, InStudy, Marked, Phrase, Reference, ShareBar

Pieces = list[str | dict[str, Any]]
# A heading, a paragraph, a table or a figure, by its `kind`.
PaperBlock = dict[str, Any]
# The looks that stand on a line of their own.
OWN_LINE = ("hint", "why", "line")
_LOOKS = {
    "strong": "strong",
    "hint": "hint",
    "why": "why",
    "line": "line",
    "placed": "line",
    "cell-name": "small",
    "small": "small",
    "place": "small",
    "number": "label",
    "loss": "loss",
}
_NOT_XML = re.compile("[\x00-\x08\x0b\x0c\x0e-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass(frozen=True)
class PaperText:
    """The wording of one study. Its ids link to the headings that `targets` names."""

    language: Language
    prefix: str = ""
    targets: Mapping[str, str] = field(default_factory=dict)

    def pieces(self, content: object) -> Pieces:
        match content:
            case None | Hyperlink(navigation=True):
                return []
            case Phrase(parts, separator):
                pieces: Pieces = []
                for part in filter(None, map(self.pieces, parts)):
                    # A space between two lines would be a line of its own.
                    apart = not pieces or (_is_line(pieces[-1]) and _is_line(part[0]))
                    pieces += part if apart else [separator, *part]
                return pieces
            case Marked(mark, inner):
                return [{"look": _LOOKS[mark], "body": self.pieces(inner)}] if mark in _LOOKS else self.pieces(inner)
            case Badge(tone, label):
                return [{"look": "badge", "fill": fill_of(tone), "body": [self.language.text(label)]}]
            case Hyperlink(content=inner) | InStudy(content=inner) | ShareBar(label=inner):
                return self.pieces(inner)
            case Justification():
                return [" ".join(as_words(content).split())]
            case Reference(text):
                return self.pieces(Justification(text))
            case Rule():
                return [{"look": "small", "body": [f"[{self.language.text(content.source)}]"]}]
            case Place():
                return [{"look": "small", "body": [str(content).removeprefix(self.prefix)]}]
        return [self._linked(piece) for piece in self.language.pieces(content)]

    def _linked(self, piece: Piece) -> str | dict[str, Any]:
        name = piece.record if isinstance(piece, StepLink) else piece
        if isinstance(name, Link) and name in self.targets:
            return {"look": "link", "target": self.targets[name], "body": [name]}
        return name


def fill_of(tone: str | None) -> str | None:
    """The colour of a badge or a cell, which is that of the diagrams."""
    shape = {"level": "barrier", "used": "barrier", "warning": "mmr-1", "error": "no", "not-rated": "mmr-2"}.get(
        tone or "", tone
    )
    return COLOURS[shape][0] if shape in COLOURS else None


def plain(pieces: Pieces) -> str:
    """The words of some pieces, with a line feed around each that has a line of its own."""
    texts = (piece if isinstance(piece, str) else _with_line_ends(plain(piece["body"]), piece) for piece in pieces)
    return "".join(texts)


def _with_line_ends(text: str, piece: dict[str, Any]) -> str:
    return f"\n{text}\n" if _is_line(piece) else text


def _is_line(piece: str | dict[str, Any]) -> bool:
    return not isinstance(piece, str) and piece["look"] in OWN_LINE


def for_xml(text: str) -> str:
    """A text without the characters that XML cannot hold."""
    return _NOT_XML.sub("\ufffd", text)
