"""The styles that a document uses. A template's own style of the same name wins, and the others are added."""

from typing import Any, NamedTuple

from docx.oxml.ns import qn

from omega_site.exports.paper.tables import INSET, TYPE_SIZE
from omega_site.exports.word.markup import (
    ALERT,
    BORDER,
    MUTED,
    NAVY,
    SHADE,
    RunFormat,
    elements,
    quoted,
    shading,
    twips,
)


class _Style(NamedTuple):
    paragraph: str = ""
    run: RunFormat = RunFormat()


def _spacing(before: float, after: float) -> str:
    return f'<w:spacing w:before="{twips(before)}" w:after="{twips(after)}" w:line="240" w:lineRule="auto"/>'


def _flush(side: str) -> str:
    """No indent and no justified text, whatever the template's ordinary paragraphs have."""
    return f'<w:ind w:left="0" w:right="0" w:firstLine="0"/><w:jc w:val="{side}"/>'


def _heading(level: int, size: float) -> _Style:
    outline = f'<w:keepNext/><w:keepLines/>{_spacing(size + 2, size / 2)}<w:outlineLvl w:val="{level - 1}"/>'
    return _Style(outline, RunFormat(bold=True, colour=NAVY, size=size))


def _contents_entry(level: int) -> _Style:
    return _Style(f'{_spacing(4 * (level == 1), 1)}<w:ind w:left="{twips(12 * (level - 1))}"/>', RunFormat(level == 1))


_UNDERLINED = f'<w:pBdr><w:bottom w:val="single" w:sz="16" w:space="6" w:color="{NAVY}"/></w:pBdr>'
_CELL = _spacing(1, 1) + _flush("left")
# By the name that Word keeps in the file, which is the same in every language.
_PARAGRAPH_STYLES = {
    "Normal": _Style(_spacing(0, 6)),
    "Title": _Style(_UNDERLINED + _spacing(24, 14), RunFormat(bold=True, colour=NAVY, size=22)),
    "Subtitle": _Style("<w:keepNext/>" + _spacing(10, 8), RunFormat(size=16)),
    **{f"heading {level}": _heading(level, size) for level, size in enumerate((15, 12, 10.5, 9.5, 9.5, 9.5), start=1)},
    "caption": _Style("<w:keepLines/>" + _spacing(8, 4), RunFormat(bold=True, colour=NAVY, size=8.5)),
    "TOC Heading": _Style("<w:keepNext/>" + _spacing(16, 6), RunFormat(bold=True, colour=NAVY, size=15)),
    **{f"toc {level}": _contents_entry(level) for level in (1, 2, 3)},
    "List Paragraph": _Style(_spacing(0, 3)),
    "Omega Footer": _Style(_spacing(0, 0) + _flush("right"), RunFormat(colour=MUTED, size=8)),
    "Omega Marking": _Style(_spacing(0, 3) + _flush("center"), RunFormat(bold=True, colour=ALERT, size=8.5)),
    "Omega Note": _Style(_spacing(2, 4), RunFormat(colour=MUTED, size=8)),
    "Omega Figure": _Style(_spacing(4, 0) + _flush("center")),
    "Omega Table Text": _Style(_CELL, RunFormat(size=TYPE_SIZE)),
    "Omega Table Heading": _Style("<w:keepNext/>" + _CELL, RunFormat(bold=True, size=TYPE_SIZE)),
    "Omega Spacer": _Style('<w:spacing w:before="0" w:after="0" w:line="120" w:lineRule="exact"/>', RunFormat(size=1)),
}
_TABLE_STYLE = "Omega Table"


def default_styles(language: str) -> list[Any]:
    """What stands in the styles of a document that has no template."""
    fonts = " ".join(f'w:{script}="Arial"' for script in ("ascii", "hAnsi", "cs"))
    code = {"fr": "fr-FR", "en": "en-GB"}[language]
    run = f'<w:rPr><w:rFonts {fonts}/><w:sz w:val="19"/><w:lang w:val="{code}"/></w:rPr>'
    return elements(f"<w:docDefaults><w:rPrDefault>{run}</w:rPrDefault><w:pPrDefault/></w:docDefaults>")


def complete_styles(styles: Any) -> dict[str, str]:
    """Add the styles that are missing, and return the id of each by its name. A French Word has “Titre1”."""
    present = {
        (style.get(qn("w:type"), "paragraph"), (style.name_val or "").casefold()): style.styleId
        for style in styles.findall(qn("w:style"))
        if style.styleId
    }
    ids: dict[str, str] = {}
    for name in (*_PARAGRAPH_STYLES, _TABLE_STYLE):
        kind = "table" if name == _TABLE_STYLE else "paragraph"
        if (kind, name.casefold()) in present:
            ids[name] = present[kind, name.casefold()]
            continue
        ids[name] = name.title().replace(" ", "").replace("Toc", "TOC")
        while ids[name] in present.values():
            ids[name] += "0"
        custom = ' w:default="1"' * (name == "Normal" and not present) + ' w:customStyle="1"' * name.startswith("Omega")
        start = f'<w:style w:type="{kind}"{custom} w:styleId="{ids[name]}"><w:name w:val="{name}"/>'
        styles.extend(
            elements(f"{start}{_table_style() if kind == 'table' else _paragraph_style(name, ids)}</w:style>")
        )
    return ids


def _paragraph_style(name: str, ids: dict[str, str]) -> str:
    style, normal = _PARAGRAPH_STYLES[name], quoted(ids["Normal"])
    parent = f"<w:basedOn w:val={normal}/>" * (name != "Normal") + f"<w:next w:val={normal}/>" * name.startswith("head")
    return f"{parent}<w:qFormat/><w:pPr>{style.paragraph}</w:pPr>{style.run.properties()}"


def _table_style() -> str:
    sides = ("top", "left", "bottom", "right", "insideH", "insideV")
    borders = "".join(f'<w:{side} w:val="single" w:sz="4" w:space="0" w:color="{BORDER}"/>' for side in sides)
    insets = (("top", 2), ("left", INSET), ("bottom", 2), ("right", INSET))
    margins = "".join(f'<w:{side} w:w="{twips(inset)}" w:type="dxa"/>' for side, inset in insets)
    return (
        f"<w:tblPr><w:tblBorders>{borders}</w:tblBorders><w:tblCellMar>{margins}</w:tblCellMar></w:tblPr>"
        f'<w:tblStylePr w:type="firstRow"><w:tcPr>{shading(SHADE)}</w:tcPr></w:tblStylePr>'
    )
