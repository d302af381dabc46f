"""The blocks of a laid-out document, as the body of a Word file.

It is written as text and parsed once: python-docx's own tables take time that grows with the square of their size.
"""

from collections.abc import Iterable, Iterator, Mapping, Sequence

from omega_site.exports.paper.pages import PaperDocument
from omega_site.exports.paper.tables import TYPE_SIZE
from omega_site.exports.paper.text import PaperBlock, plain
from omega_site.exports.word import markup
from omega_site.exports.word.drawings import WordDrawings
from omega_site.exports.word.fallback_pictures import Fallback
from omega_site.exports.word.lists import INDENT, LEVELS
from omega_site.exports.word.markup import RunFormat, field, lines, one_line, quoted, run, shading, twips
from omega_site.exports.word.template import WordTemplate
from omega_site.views.documents.paper import A4

_KEEP_WITH_NEXT = "<w:keepNext/>"
_NOTE_STYLES = {"caption": "Omega Note", "label": "Omega Note"}
# Well clear of the ids of a template's own bookmarks.
_FIRST_BOOKMARK = 1_000_000


class WordBody:
    """The markup of one document's body."""

    def __init__(self, document: PaperDocument, template: WordTemplate, drawn: Mapping[Fallback, bytes]) -> None:
        self.document, self.template = document, template
        self.drawings = WordDrawings(template.document.part, drawn)
        # The level, the runs and the bookmark of each heading.
        self.headings: list[tuple[int, str, str]] = []
        self.bookmarks = _FIRST_BOOKMARK

    def markup(self) -> str:
        document, sections = self.document, self.template.sections
        texts = [self._blocks(pages.blocks) for pages in document.runs]
        front = self._paragraph("Title", run(document.title)) + self._blocks((*document.front, *document.notices))
        papers = [A4, *(pages.paper for pages in document.runs)]
        # A section's properties stand in its last paragraph, and those of the last section after it.
        *ends, last = (sections.properties(paper, first=not number) for number, paper in enumerate(papers))
        ends = [*(self._paragraph("Omega Spacer", "", end) for end in ends), last]
        return "".join(text + end for text, end in zip([front + self._contents(), *texts], ends, strict=True))

    def _paragraph(self, style: str, runs: str = "", properties: str = "") -> str:
        return markup.paragraph(self.template.styles[style], runs, properties)

    def _contents(self) -> str:
        """The table of contents, with its entries. Only Word knows their pages, which it fills in on opening."""
        listed = [heading for heading in self.headings if heading[0] <= self.document.depth]
        right = twips(A4.inside(self.document.margins).width)
        tab = f'<w:tabs><w:tab w:val="right" w:pos="{right}"/></w:tabs>'
        entries = [
            markup.link(bookmark, runs + "<w:r><w:tab/></w:r>" + field(rf"PAGEREF {bookmark} \h", ""))
            for _, runs, bookmark in listed
        ]
        if not entries:
            return ""
        entries[0] = markup.field_start(rf'TOC \o "1-{self.document.depth}" \h \z') + entries[0]
        entries[-1] += markup.field_mark("end")
        paragraphs = (
            self._paragraph(f"toc {level}", runs, tab) for (level, *_), runs in zip(listed, entries, strict=True)
        )
        return (
            '<w:sdt><w:sdtPr><w:docPartObj><w:docPartGallery w:val="Table of Contents"/><w:docPartUnique/>'
            f"</w:docPartObj></w:sdtPr><w:sdtContent>{self._paragraph('TOC Heading', run(self.document.contents))}"
            f"{''.join(paragraphs)}</w:sdtContent></w:sdt>"
        )

    def _blocks(self, blocks: Iterable[PaperBlock]) -> str:
        return "".join([part for block in blocks for part in self._block(block)])

    def _block(self, block: PaperBlock) -> Iterator[str]:
        match block["kind"]:
            case "study":
                yield self._paragraph("Subtitle", run(block["text"]))
            case "heading":
                yield self._heading(block["level"], block["text"], block["target"], block["new_page"])
            case "subheading":
                yield self._heading(block["level"], " ".join(plain(block["text"]).split("\n")).strip())
            case "paragraph":
                style, depth = _NOTE_STYLES.get(block["style"], "Normal"), min(block["depth"], LEVELS)
                indent = f'<w:ind w:left="{twips(INDENT * depth)}"/>' * bool(depth)
                look = RunFormat(bold=block["style"] in ("title", "headline"))
                yield from (self._paragraph(style, line, indent) for line in lines(block["text"], look))
            case "item":
                numbering = self.template.lists.item(block["depth"], block["number"])
                yield self._paragraph("List Paragraph", "<w:r><w:br/></w:r>".join(lines(block["text"])), numbering)
            case "figure":
                yield self._paragraph(
                    "Omega Figure", self.drawings.run(block), _KEEP_WITH_NEXT * bool(block["caption"])
                )
                yield self._caption(block["caption"], '<w:keepNext w:val="0"/><w:jc w:val="center"/>')
            case "table":
                yield self._caption(block["caption"], _KEEP_WITH_NEXT)
                # Word joins two tables that touch.
                yield from (self._table(block), self._paragraph("Omega Spacer"))
            case kind:
                raise ValueError(f"{kind} belongs to the dossier, which is only written as PDF")

    def _heading(self, level: int, title: str, target: str | None = None, new_page: bool = False) -> str:
        """Word writes the bookmarks of its contents afresh, so links have one of their own."""
        runs, entry = run(title), f"_Toc{_FIRST_BOOKMARK + len(self.headings)}"
        self.headings.append((level, runs, entry))
        for name in filter(None, (entry, target)):
            self.bookmarks += 1
            runs = f'<w:bookmarkStart w:id="{self.bookmarks}" w:name="{name}"/>{runs}'
            runs += f'<w:bookmarkEnd w:id="{self.bookmarks}"/>'
        return self._paragraph(f"heading {level}", runs, "<w:pageBreakBefore/>" * new_page)

    def _caption(self, caption: PaperBlock | None, properties: str) -> str:
        if caption is None:
            return ""
        label = caption["label"]
        number = label and run(f"{label} ") + field(rf"SEQ {label} \* ARABIC", str(caption["number"])) + run(" – ")
        return self._paragraph("caption", (number or "") + one_line(caption["text"]), properties)

    def _table(self, table: PaperBlock) -> str:
        widths, headed = list(map(twips, table["widths"])), int(bool(table["head"]))
        look = RunFormat(size=table["size"] if table["size"] != TYPE_SIZE else None)
        return "".join(
            [
                f"<w:tbl><w:tblPr><w:tblStyle w:val={quoted(self.template.styles['Omega Table'])}/>",
                f'<w:tblW w:w="{sum(widths)}" w:type="dxa"/><w:tblLayout w:type="fixed"/>',
                f'<w:tblLook w:val="{0x600 + 0x20 * headed:04X}" w:firstRow="{headed}" w:noHBand="1" w:noVBand="1"/>',
                "</w:tblPr><w:tblGrid>",
                *(f'<w:gridCol w:w="{width}"/>' for width in widths),
                "</w:tblGrid>",
                *self._rows(table["head"], widths, look, heading=True, whole=False),
                *self._rows(table["rows"], widths, look, heading=False, whole=table["whole"]),
                "</w:tbl>",
            ]
        )

    def _rows(
        self, rows: Sequence[Sequence[PaperBlock]], widths: Sequence[int], look: RunFormat, heading: bool, whole: bool
    ) -> Iterator[str]:
        """The rows of a table's head or body. In Word, a cell that spans several has a part in each."""
        style, continued = "Omega Table Heading" if heading else "Omega Table Text", list[PaperBlock]()
        for number, row in enumerate(rows, start=1):
            cells = sorted((*row, *continued), key=lambda given: given["column"])
            unbroken = [given for given in cells if heading or given["whole"]]
            kept = (whole and number < len(rows)) or any(given["rows"] > 1 for given in unbroken)
            properties = "<w:cantSplit/>" * bool(unbroken) + "<w:tblHeader/>" * heading
            content = "".join([self._cell(given, widths, style, look, kept) for given in cells])
            yield f"<w:tr><w:trPr>{properties}</w:trPr>{content}</w:tr>"
            continued = [
                {**given, "rows": given["rows"] - 1, "text": [], "continued": True}
                for given in cells
                if given["rows"] > 1
            ]

    def _cell(self, given: PaperBlock, widths: Sequence[int], style: str, look: RunFormat, kept: bool) -> str:
        first, span = given["column"], given["columns"]
        merge = "<w:vMerge/>" if given.get("continued") else '<w:vMerge w:val="restart"/>' * (given["rows"] > 1)
        properties = f'<w:tcW w:w="{sum(widths[first : first + span])}" w:type="dxa"/>'
        properties += f'<w:gridSpan w:val="{span}"/>' * (span > 1) + merge + shading(given["fill"])
        paragraphs = (self._paragraph(style, line, _KEEP_WITH_NEXT * kept) for line in lines(given["text"], look))
        return f"<w:tc><w:tcPr>{properties}</w:tcPr>{''.join(paragraphs)}</w:tc>"
