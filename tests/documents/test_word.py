"""The Word files: their structure, a firm's template, users' text and pictures."""

import io
import re
import subprocess
import zipfile

import docx
import openpyxl
import pytest
from docx.enum.section import WD_ORIENT
from docx.oxml.ns import qn
from docx.shared import Mm, Pt
from lxml import etree
from PIL import Image

from tests.documents.plant import BARRIERS, MARKING, records
from tests.documents.reading import export, parts, pdf_pages, tables, text_of
from tests.documents.test_bow_tie_parts import LARGE
from tests.programs import needs, saved_by_libreoffice
from tests.support import record, run, study_files, write

DOCUMENTS = ["mmr-list", "life-sheet", "study", "review"]
# The order in which ECMA-376 has the properties that are used. Word refuses a file that departs from it.
ORDER = {
    "pPr": "pStyle keepNext keepLines pageBreakBefore numPr pBdr tabs spacing ind jc outlineLvl rPr sectPr",
    "rPr": "rFonts b i strike color sz shd vertAlign lang",
    "tblPr": "tblStyle tblW tblBorders tblLayout tblCellMar tblLook",
    "tcPr": "tcW gridSpan vMerge shd",
    "sectPr": "headerReference footerReference type pgSz pgMar titlePg",
    "style": "name basedOn next qFormat pPr rPr tblPr tblStylePr",
    "numbering": "abstractNum num",
    "settings": "evenAndOddHeaders updateFields compat docVars clrSchemeMapping",
}


def picture(size=(40, 20), kind="PNG", **options):
    stream = io.BytesIO()
    Image.new("RGB", size, "red").save(stream, kind, **options)
    return stream.getvalue()


def field_codes(file):
    return [code.text.split()[0] for code in docx.Document(file).element.iter(qn("w:instrText"))]


@pytest.mark.parametrize("document", DOCUMENTS)
def test_the_structure(written, document):
    file = written(document, "docx")
    word = docx.Document(file)
    for name, data in parts(file).items():
        for element in etree.fromstring(data).iter(*(qn(f"w:{tag}") for tag in ORDER)) if name.endswith(".xml") else ():
            order = ORDER[etree.QName(element).localname].split()
            positions = [order.index(etree.QName(child).localname) for child in element]
            assert positions == sorted(positions), name
    bookmarks = [mark.get(qn("w:name")) for mark in word.element.iter(qn("w:bookmarkStart"))]
    assert len(set(bookmarks)) == len(bookmarks)
    assert {link.get(qn("w:anchor")) for link in word.element.iter(qn("w:hyperlink"))} <= set(bookmarks)
    assert {style.get(qn("w:val")) for style in word.element.iter(qn("w:pStyle"))} <= {s.style_id for s in word.styles}

    contents = "".join(text.text or "" for text in word.element.body.find(qn("w:sdt")).iter(qn("w:t")))
    headings = [paragraph.text for paragraph in word.paragraphs if paragraph.style.name == "Heading 1"]
    assert headings and [heading for heading in headings if heading not in contents] == []
    captions = [paragraph.text.split()[:2] for paragraph in word.paragraphs if paragraph.style.name == "Caption"]
    for label in ("Table", "Figure"):
        numbers = [int(number) for kind, number in captions if kind == label]
        assert numbers == list(range(1, len(numbers) + 1))
    assert field_codes(file).count("SEQ") == len(captions) > 0 and field_codes(file).count("TOC") == 1
    for table in word.tables:
        assert {len(row.cells) for row in table.rows} == {len(table.columns)}
        assert len(table.columns) <= 2 or table.rows[0]._tr.trPr.find(qn("w:tblHeader")) is not None
    assert (WD_ORIENT.LANDSCAPE in {section.orientation for section in word.sections}) is (document != "life-sheet")


@pytest.fixture(scope="module")
def template(tmp_path_factory):
    """An earlier report, saved by a French Word: a logo, a first page of its own, and a text that must not leak."""
    word = docx.Document()
    word.styles["Heading 1"].font.size, word.styles["Heading 1"].style_id = Pt(21), "Titre1"
    word.styles["Caption"].delete()
    first = word.sections[0]
    first.left_margin, first.different_first_page_header_footer = Mm(30), True
    first.header.paragraphs[0].add_run("Fictional Engineering").add_picture(io.BytesIO(picture()), height=Mm(25))
    first.footer.paragraphs[0].text = "Form QA-12"
    word.add_comment(word.add_paragraph("Another client's secret").runs, "Another client's secret")
    word.add_picture(io.BytesIO(picture((77, 77))))
    word.add_section().different_first_page_header_footer = True
    file = tmp_path_factory.mktemp("template") / "modèle.docx"
    word.save(file)
    return file


@pytest.fixture(scope="module")
def in_template(template, tmp_path_factory):
    folder = tmp_path_factory.mktemp("in-template")
    study = write(folder / "plant", study_files(**LARGE["deep gates"], study={"marking": MARKING}))
    return export(study, folder / "templated.docx", "study", "--template", template)


def test_a_template_gives_its_styles_its_header_and_its_footer_and_nothing_else(in_template):
    word = docx.Document(in_template)
    heading = next(paragraph for paragraph in word.paragraphs if paragraph.text == "Method")
    assert (heading.style.style_id, heading.style.font.size) == ("Titre1", Pt(21))
    assert "Caption" in {paragraph.style.name for paragraph in word.paragraphs}
    for section in word.sections:
        assert [paragraph.text for paragraph in section.header.paragraphs] == ["Fictional Engineering", MARKING]
        assert (section.footer.paragraphs[0].text, round(section.left_margin.mm)) == ("Form QA-12", 30)
    stored = parts(in_template).values()
    assert picture() in stored and picture((77, 77)) not in stored
    assert not any(b"client's secret" in data for data in stored)


def test_a_dotx_is_a_template_too(template, tmp_path):
    with zipfile.ZipFile(tmp_path / "firm.dotx", "w") as archive:
        for name, data in parts(template).items():
            archive.writestr(name, data.replace(b"document.main+xml", b"template.main+xml"))
    file = export(
        write(tmp_path / "plant", records()), tmp_path / "a.docx", "mmr-list", "--template", tmp_path / "firm.dotx"
    )
    assert docx.Document(file).sections[-1].footer.paragraphs[0].text == "Form QA-12"


def test_an_earlier_export_as_a_template_leaves_neither_its_marking_nor_its_title(written, tmp_path):
    study = write(tmp_path / "plant", records(study={"marking": "Internal"}))
    file = export(study, tmp_path / "a.docx", "mmr-list", "--template", written("review", "docx"))
    section = docx.Document(file).sections[0]
    assert [paragraph.text for paragraph in section.header.paragraphs] == ["Internal"]
    assert [paragraph.text.split(" · ")[0] for paragraph in section.footer.paragraphs] == [
        "List of risk control measures (MMR)"
    ]


def test_writer_converts_each_and_every_page_bears_the_marking(written, in_template, tmp_path):
    needs("pdftotext")
    files = [*(written(document, "docx") for document in DOCUMENTS), in_template]
    for printed in (
        *saved_by_libreoffice(files, "pdf", tmp_path),
        *(written(document, "pdf") for document in DOCUMENTS),
    ):
        pages = pdf_pages(printed)
        assert len(pages) > 2 and [page for page in pages if MARKING not in page] == [], printed
    assert all("Objective" in page for page in pdf_pages(tmp_path / "mmr-list.pdf")[1:-1]), "the header is repeated"


def test_a_bow_tie_is_svg_with_a_png_and_its_text_is_never_under_7_points(written, in_template):
    for file, is_split in ((written("study", "docx"), False), (in_template, True)):
        word, drawn, waiting = docx.Document(file), [], []
        for element in word.element.iter(qn("wp:inline"), qn("w:sectPr")):
            if element.tag == qn("wp:inline"):
                waiting += [element] * element.docPr.get("descr").startswith("Bow-tie")
                continue
            assert {round(element.page_width.mm), round(element.page_height.mm)} in ({210, 297}, {297, 420})
            for inline in waiting:
                png, svg = (word.part.related_parts[name].blob for name in inline.xpath(".//@r:embed"))
                root = etree.fromstring(svg)
                smallest = min(float(size) for size in root.xpath("//@font-size"))
                assert smallest * inline.extent.cx.pt / float(root.get("width")) >= 7
                assert inline.extent.cx <= element.page_width - element.left_margin - element.right_margin + Pt(0.2)
                assert inline.extent.cy <= element.page_height - element.top_margin - element.bottom_margin
                # The fallback has 120 dots an inch, so that 7 points are over 11 pixels.
                assert Image.open(io.BytesIO(png)).width * 7 > 11 * inline.extent.cx.pt
                drawn.append("".join(root.itertext()))
            waiting = []
        assert any("from part 2" in text or "from part 3" in text for text in drawn) is is_split
        assert is_split or all(name in drawn[0] for name in ("ERC-101", "catalyseur", "PhD-01"))


def test_the_text_of_a_bow_tie_in_a_pdf_is_never_under_7_points(tmp_path):
    needs("pdftohtml")
    study = write(tmp_path / "plant", study_files(**LARGE["a long chain of barriers"]))
    file = export(study, tmp_path / "study.pdf", "study")
    command = ["pdftohtml", "-xml", "-stdout", "-i", "-zoom", "3", file]
    root = etree.fromstring(subprocess.run(command, capture_output=True).stdout, etree.XMLParser(recover=True))
    sizes = {font.get("id"): int(font.get("size")) / 3 for font in root.iter("fontspec")}
    kinds = [sizes[text.get("font")] for text in root.iter("text") if "".join(text.itertext()).strip() == "passive"]
    assert len(kinds) == 40 and min(kinds) >= 7
    assert {(round(int(page.get("width")) / 3), round(int(page.get("height")) / 3)) for page in root.iter("page")} <= {
        (595, 842),
        (842, 595),
        (1190, 842),
        (1191, 842),
    }


HOSTILE = [
    '{ INCLUDETEXT "notes.docx" }',
    "</w:t></w:r><w:r><w:instrText>DATE</w:instrText></w:r> &amp;",
    '#read("document.json") $x$ *bold*',
    "=1+1",
]


def test_users_text_stays_text(tmp_path):
    barriers = {
        name: {**fields, "title": title} for (name, fields), title in zip(BARRIERS.items(), HOSTILE, strict=True)
    }
    barriers["SPARE"]["mmr"] = "yes"
    study = write(tmp_path / "plant", records(barriers=barriers, study={"marking": HOSTILE[1], "title": HOSTILE[0]}))
    file = export(study, tmp_path / "sheets.docx", "life-sheet")
    assert set(field_codes(file)) == {"TOC", "PAGEREF", "SEQ"}
    assert docx.Document(file).sections[0].header.paragraphs[0].text == HOSTILE[1]
    for text in (text_of(file), " ".join(pdf_pages(export(study, tmp_path / "sheets.pdf", "life-sheet")))):
        assert [title for title in HOSTILE if title not in text] == []
    book = openpyxl.load_workbook(export(study, tmp_path / "list.xlsx", "mmr-list"))
    assert {cell.value for cell in book.worksheets[0]["B"] if cell.data_type == "s"} >= set(HOSTILE)
    assert book.worksheets[0]["A1"].value == HOSTILE[1]


PROSE = """
## Proof test

Close **both** valves, at 10<sup>-2</sup> bar. ~~Not~~ <del>Never</del> open.

3. Isolate
4. Drain

- Then vent

<table><tr><th>Step</th><th>Who</th></tr><tr><td rowspan="9">One</td><td>Operator</td><td>Extra</td></tr></table>

![The valve](valve.jpg) ![[plan.svg|100]]
"""
PLAN = (
    '<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 200 100"><script>alert(1)</script>'
    '<image href="../private.png"/><text y="50">North gate</text></svg>'
)


def with_prose(folder, prose, files):
    return write(
        folder / "plant", {**records(), "barriers/BUND.md": record("barrier", BARRIERS["BUND"], prose), **files}
    )


def test_prose_with_its_lists_tables_and_pictures(tmp_path):
    turned = Image.Exif()
    turned[0x0112] = 6
    study = with_prose(tmp_path, PROSE, {"valve.jpg": picture((400, 200), "JPEG", exif=turned), "plan.svg": PLAN})
    file = export(study, tmp_path / "sheet.docx", "life-sheet", "--only", "BUND")
    word = docx.Document(file)
    by_text = {paragraph.text.strip(): paragraph for paragraph in word.paragraphs}
    assert by_text["Proof test"].style.name == "Heading 2" and "Figure 1 – The valve" in by_text
    runs = {run.text: run.font for paragraph in word.paragraphs for run in paragraph.runs}
    assert runs["both"].bold and runs["-2"].superscript and runs["Never"].strike
    isolate, drain, vent = (by_text[text]._p.pPr.numPr.numId.val for text in ("Isolate", "Drain", "Then vent"))
    assert isolate == drain != vent and b'<w:startOverride w:val="3"/>' in parts(file)["word/numbering.xml"]
    assert tables(file)[-1] == [["Step", "Who", ""], ["One", "Operator", "Extra"]]
    # A pixel is three quarters of a point, and the photograph was taken with the camera on its side.
    assert [(shape.width.pt, shape.height.pt) for shape in word.inline_shapes] == [(150, 300), (75, 37.5)]
    (svg,) = (data for name, data in parts(file).items() if name.endswith(".svg"))
    assert b"North gate" in svg and b"alert" not in svg and b"private" not in svg

    for options in (["--document", "life-sheet"], []):
        assert run("export", study, "--output", tmp_path / "sheet.pdf", *options).exit_code == 0
        assert re.search(rb"/Subtype\s*/Image", (tmp_path / "sheet.pdf").read_bytes())
        assert re.search(r"3\. Isolate 4\. Drain .*The valve North gate", " ".join(pdf_pages(tmp_path / "sheet.pdf")))


@pytest.mark.parametrize(
    ("files", "reason"),
    [
        ({"a.png": picture()[:45]}, "damaged"),
        ({"a.svg": "<svg"}, "damaged"),
        ({"a.png": picture((1, 1)) + bytes(20_000_000)}, "too large"),
        ({"b.png": picture()}, "not among the study's files"),
    ],
    ids=["cut short", "not XML", "too large", "missing"],
)
def test_a_bad_picture_stops_a_document_and_leaves_a_gap_in_the_dossier(files, reason, tmp_path):
    study = with_prose(tmp_path, f"![The plan](a.{next(iter(files))[2:]})", files)
    refused = run("export", study, "--document", "life-sheet", "--output", tmp_path / "out.docx")
    assert refused.exit_code == 1 and reason in refused.output and not (tmp_path / "out.docx").exists()
    dossier = run("export", study, "--output", tmp_path / "out.pdf")
    assert dossier.exit_code == 0 and reason in dossier.output
    assert "Picture not shown: The plan" in " ".join(pdf_pages(tmp_path / "out.pdf"))
