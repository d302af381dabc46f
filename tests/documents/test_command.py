"""`export --document`: its options, what it refuses, and the files that it must not replace."""

import html
import os
import subprocess
import sys

import docx
import openpyxl
import pytest
from docx.shared import Mm

from tests.documents.plant import MARKING, records
from tests.documents.reading import chapters, export, pdf_pages
from tests.support import ROOT, project, run, snapshot_of, write


@pytest.fixture
def plant(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    return project(tmp_path, records(study={"marking": MARKING}))


@pytest.mark.parametrize(
    ("document", "ending"), [("mmr-list", "xlsx"), ("life-sheet", "docx"), ("study", "pdf"), ("review", "docx")]
)
def test_the_same_records_give_the_same_bytes(document, ending, reviewed, tmp_path):
    """The second is written by other processes, with another order of sets, in another time zone."""
    options = ["--since", "revision a"] if document == "review" else []
    first, second = export(reviewed, tmp_path / f"a.{ending}", document, *options), tmp_path / f"b.{ending}"
    command = [sys.executable, "-m", "omega_site", "export", reviewed, "--document", document, "-o", second, *options]
    subprocess.run(
        command, cwd=ROOT, env={**os.environ, "PYTHONHASHSEED": "7", "TZ": "EAST-9", "OMEGA_PROCESSES": "2"}, check=True
    )
    assert first.read_bytes() == second.read_bytes()


@pytest.mark.parametrize(
    "options",
    [["--only", "BUND", "LEVEL", "studies/plant"], ["--only", "BUND,LEVEL"], ["--only", "BUND", "--only", "level"]],
)
def test_the_spellings_of_several_ids(options, plant):
    assert run("export", "--document", "life-sheet", "-o", "a.docx", *options).exit_code == 0
    assert list(chapters(plant / "a.docx")) == ["BUND · A title", "LEVEL · A title"]


def test_several_studies_each_get_a_chapter_and_an_extract_only_its_own_marking(plant):
    write(plant / "studies" / "other", records(study={"title": "Other plant", "marking": "Internal"}))
    both = export(plant, plant / "both.docx", "study")
    assert list(chapters(both)) == ["Other plant", "A title"]
    assert docx.Document(both).sections[0].header.paragraphs[0].text == f"Internal · {MARKING}"
    alone = export(plant, plant / "alone.docx", "study", "--only", "other/FIRE")
    assert docx.Document(alone).sections[0].header.paragraphs[0].text == "Internal"
    assert len(openpyxl.load_workbook(export(plant, plant / "both.xlsx", "mmr-list")).worksheets) == 3


@pytest.mark.parametrize("document", ["mmr-list", "life-sheet", "study"])
def test_a_study_with_nothing_in_it(document, tmp_path):
    root = project(tmp_path, {})
    assert chapters(export(root, tmp_path / "a.docx", document))
    assert len(pdf_pages(export(root, tmp_path / "a.pdf", document))) > 1


def test_the_dossier_and_the_workbook_bear_the_marking(plant):
    assert run("export", "-o", "a.pdf").exit_code == run("export", "-o", "a.xlsx").exit_code == 0
    assert [page for page in pdf_pages(plant / "a.pdf") if MARKING not in page] == []
    headers = {sheet.oddHeader.center.text for sheet in openpyxl.load_workbook(plant / "a.xlsx")}
    assert headers == {"&B" + MARKING.replace("&", "&&")}


def test_the_report_of_a_diff_bears_the_marking(reviewed):
    report = run("diff", reviewed / "snapshots" / "revision-a.zip", reviewed, "--format", "html").stdout
    assert html.escape(MARKING) in report


@pytest.mark.parametrize(
    ("options", "advice"),
    [
        ("-o a.docx", "mmr-list, life-sheet, study or review"),
        ("-o a.pdf --only BUND", "Name a document"),
        ("-o a.xlsx --document study", "docx or pdf"),
        ("-o a.pdf --document study --template t.docx", "--format docx only"),
        ("-o a.docx --document life-sheet --only BUNT", "Did you mean “BUND”?"),
        ("-o a.docx --document study --only BUND", "scenario or phenomenon"),
        ("-o a.docx --document study --since A", "review only"),
        ("-o a.docx --document review", "omega-site snapshot --label"),
        ("-o a.docx --document review --since A", "does not name one snapshot"),
        ("-o a.docx --document review --since mkdocs.yml", "mkdocs.yml"),
    ],
)
def test_wrong_usage(options, advice, plant):
    before, result = snapshot_of(plant), run("export", *options.split())
    assert (result.exit_code, advice in result.output, snapshot_of(plant) == before) == (2, True, True), result.output


def test_a_review_needs_a_snapshot_of_its_study_from_before_its_day(reviewed, tmp_path):
    review = ["--document", "review", "-o", tmp_path / "a.docx"]
    assert "snapshots/revision-a.zip" in run("export", reviewed, *review).output
    assert (
        "after the review's day"
        in run("export", reviewed, *review, "--since", "revision-a", "--as-of", "2024-06-01").output
    )
    other = project(tmp_path / "other", {}, study="elsewhere")
    assert (
        "does not hold the study"
        in run("export", other, *review, "--since", reviewed / "snapshots/revision-a.zip").output
    )
    assert not (tmp_path / "a.docx").exists()


def test_a_bad_template(plant):
    cramped = docx.Document()
    cramped.sections[0].top_margin = Mm(130)
    cramped.save("cramped.docx")
    write(plant, {"text.docx": "Not a document", "huge.docx": bytes(20_000_001)})
    openpyxl.Workbook().save("book.docx")
    reasons = {
        "gone": "cannot be read",
        "text": "not a Word",
        "book": "not a Word",
        "huge": "too large",
        "cramped": "room",
    }
    for name, reason in reasons.items():
        result = run("export", "--document", "study", "-o", "a.docx", "--template", f"{name}.docx")
        assert (result.exit_code, reason in result.output, (plant / "a.docx").exists()) == (1, True, False), name


def test_neither_the_template_nor_an_edited_document_is_replaced(plant):
    file = export(plant, plant / "a.docx", "study")
    assert export(plant, file, "mmr-list")
    before = file.read_bytes()
    assert run("export", "--document", "study", "-o", "a.docx", "--template", file).exit_code == 2
    assert file.read_bytes() == before

    edited = docx.Document(file)
    edited.add_paragraph("The author's conclusions")
    edited.save(file)
    before, result = file.read_bytes(), run("export", "--document", "study", "-o", "a.docx")
    assert (result.exit_code, "Choose another name" in result.output, file.read_bytes() == before) == (1, True, True)


@pytest.mark.parametrize(
    ("module", "ending", "package"),
    [("docx", "docx", "python-docx"), ("resvg_py", "docx", "resvg-py"), ("typst", "pdf", "typst")],
)
def test_a_missing_extra_gets_the_command_that_installs_it(module, ending, package, plant, monkeypatch):
    monkeypatch.setitem(sys.modules, module, None)
    result = run("export", "--document", "study", "-o", f"a.{ending}")
    assert result.exit_code == 1 and f"python -m pip install {package}\n" in result.output
