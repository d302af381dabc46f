"""WordprocessingML for paragraphs and their runs. Every text is escaped here, and only `field` writes a field.

Word refuses a file whose properties are not in the schema's order, so each function writes them in that order.
"""

from collections.abc import Iterator
from html import escape
from typing import Any, NamedTuple

from docx.oxml import parse_xml
from docx.oxml.ns import nsdecls

from omega_site.exports.paper.text import OWN_LINE, Pieces, for_xml
from omega_site.views import colours

NAVY, MUTED, BORDER, SHADE, LINK, ALERT = (
    colour.removeprefix("#").upper()
    for colour in (colours.NAVY, colours.MUTED, "#c9ced6", colours.SHADE, colours.BLUE, colours.RED)
)
EMU_PER_POINT = 12700
_NAMESPACES = nsdecls("w", "r", "wp", "a", "pic")


class RunFormat(NamedTuple):
    """How a run differs from its paragraph. `size` is in points."""

    bold: bool = False
    italic: bool = False
    struck: bool = False
    colour: str | None = None
    size: float | None = None
    fill: str | None = None
    position: str | None = None

    def properties(self) -> str:
        inner = (
            "<w:b/>" * self.bold
            + "<w:i/>" * self.italic
            + "<w:strike/>" * self.struck
            + (f'<w:color w:val="{self.colour}"/>' if self.colour else "")
            + (f'<w:sz w:val="{round(2 * self.size)}"/>' if self.size else "")
            + shading(self.fill)
            + (f'<w:vertAlign w:val="{self.position}"/>' if self.position else "")
        )
        return inner and f"<w:rPr>{inner}</w:rPr>"


PLAIN_RUN = RunFormat()
_LOOKS: dict[str, dict[str, Any]] = {
    "strong": {"bold": True},
    "emphasis": {"italic": True},
    "struck": {"struck": True},
    "above": {"position": "superscript"},
    "below": {"position": "subscript"},
    "link": {"colour": LINK},
    "why": {"colour": MUTED, "italic": True},
    **{look: {"colour": MUTED} for look in ("hint", "small", "label")},
}


def elements(xml: str) -> list[Any]:
    """Some markup, parsed."""
    return list(parse_xml(f"<w:body {_NAMESPACES}>{xml}</w:body>"))


def twips(points: float) -> int:
    return round(20 * points)


def quoted(text: str) -> str:
    """A text as the value of an attribute."""
    return f'"{escape(for_xml(text))}"'


def shading(fill: str | None) -> str:
    return f'<w:shd w:val="clear" w:color="auto" w:fill="{fill.lstrip("#").upper()}"/>' if fill else ""


def run(text: str, look: RunFormat = PLAIN_RUN) -> str:
    return f'<w:r>{look.properties()}<w:t xml:space="preserve">{escape(for_xml(text), quote=False)}</w:t></w:r>'


def paragraph(style: str, runs: str = "", properties: str = "") -> str:
    return f"<w:p><w:pPr><w:pStyle w:val={quoted(style)}/>{properties}</w:pPr>{runs}</w:p>"


def field_mark(kind: str) -> str:
    return f'<w:r><w:fldChar w:fldCharType="{kind}"/></w:r>'


def field_start(code: str) -> str:
    """All of a field that comes before what it shows. `code` is never a user's text."""
    instruction = f'<w:r><w:instrText xml:space="preserve"> {escape(code, quote=False)} </w:instrText></w:r>'
    return field_mark("begin") + instruction + field_mark("separate")


def field(code: str, shown: str) -> str:
    return field_start(code) + run(shown) + field_mark("end")


def link(bookmark: str, runs: str) -> str:
    return f'<w:hyperlink w:anchor="{bookmark}">{runs}</w:hyperlink>'


def lines(pieces: Pieces, look: RunFormat = PLAIN_RUN) -> list[str]:
    """The runs of each line that some pieces make. There is at least one."""
    made: list[list[str]] = [[]]
    for markup in _runs(pieces, look):
        if markup is None:
            made.append([])
        else:
            made[-1].append(markup)
    space = run(" ", look)
    return ["".join(line[line[0] == space :]) for line in made if set(line) - {space}] or [""]


def one_line(pieces: Pieces) -> str:
    return run(" ").join(lines(pieces))


def _runs(pieces: Pieces, look: RunFormat) -> Iterator[str | None]:
    """Each run, and None at the end of a line."""
    for piece in pieces:
        if isinstance(piece, str):
            yield run(piece, look)
            continue
        name = piece["look"]
        inner = look._replace(fill=piece["fill"] or SHADE) if name == "badge" else look._replace(**_LOOKS.get(name, {}))
        if name == "link":
            yield link(piece["target"], "".join(filter(None, _runs(piece["body"], inner))))
        elif name in OWN_LINE:
            yield from (None, *_runs(piece["body"], inner), None)
        else:
            yield from _runs(piece["body"], inner)
