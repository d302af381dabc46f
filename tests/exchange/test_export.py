import csv
import io
import shutil
import subprocess
import zipfile

import openpyxl
import pytest

from omega_site import load_study
from tests.exchange.support import converted
from tests.programs import needs
from tests.support import CRITERIA, ROOT, project, run, snapshot_of, study_files

HOSTILE = ["=1+1", "+1", "-1", "@SUM(A1)", "'=1", "<r><t>x</r>", "_x0041_", '#panic("x") $ * _ \\', "https://a.example"]


@pytest.fixture
def hostile(tmp_path):
    extra = {"Type": "own", "=cmd": "N/A", "Level (computed)": "x", "list": ["a"], "two": "lines\nhere"}
    barriers = {
        f"00{number}": {"title": text, "kind": "passive", "criteria": CRITERIA, "extra": extra, "tags": ["a, b", "c"]}
        for number, text in enumerate(HOSTILE)
    }
    barriers["V"] = {"kind": "active", "function": "None", "pfd": "1.234567890123456789e-3", "demand": "1/7 yr"}
    barriers["V"] |= {"response_time": {"a": "1.234 s", "b": "0 s"}, "last_test": "1899-01-01", "status": "planned"}
    return project(tmp_path / "site", study_files(barriers), "fr")


def export(path, output, *options):
    done = run("export", path, "--output", output, *options)
    assert done.exit_code == 0, done.output
    return output


@pytest.mark.parametrize("ending", ["xlsx", "csv"])
def test_export_then_import_changes_no_byte(tmp_path, hostile, ending):
    english = project(tmp_path / "english", {})
    shutil.copytree(ROOT / "studies", english / "studies", dirs_exist_ok=True)
    for root, study in ((hostile, "plant"), (english, "demonstration")):
        before = snapshot_of(root)
        done = run("import", export(root, tmp_path / f"out.{ending}"), "--into", root / "studies" / study)
        assert (done.exit_code, done.stderr) == (0, "")
        assert snapshot_of(root) == before


def test_a_computed_level_does_not_come_back_as_stated(tmp_path):
    file = export(ROOT / "studies/demonstration", tmp_path / "out.xlsx")
    assert run("import", file, "--into", tmp_path / "copy").exit_code == 0
    original, copy = (load_study(folder).barriers for folder in (ROOT / "studies/demonstration", tmp_path / "copy"))
    for key in ("nc", "pfd", "kind", "status", "test_interval", "efficiency", "title"):
        assert [getattr(one, key) for one in copy.values()] == [getattr(one, key) for one in original.values()]


def test_the_instructions_name_every_cell_that_clearing_does_not_remove(tmp_path, hostile):
    sheet = openpyxl.load_workbook(export(hostile, tmp_path / "out.xlsx"))["Mode d'emploi"]
    text = " ".join(str(cell) for row in sheet.iter_rows(values_only=True) for cell in row)
    assert "sauf un intitulé, un type, un statut ou la réponse à un critère" in text


def test_no_cell_becomes_a_formula(tmp_path, hostile):
    book = openpyxl.load_workbook(export(hostile, tmp_path / "out.xlsx"))
    assert book.sheetnames == [
        *("Barrières", "Composants", "Scénarios", "Causes", "Arbres d'événements", "Utilisations"),
        *("Phénomènes dangereux", "Justifications", "Étude", "Chemins", "Constats", "Mode d'emploi"),
    ]
    assert not [cell for sheet in book for row in sheet.iter_rows() for cell in row if cell.data_type == "f"]
    text = export(hostile, tmp_path / "out.csv").read_text("utf-8-sig")
    cells = [cell for row in csv.reader(io.StringIO(text), delimiter=";") for cell in row]
    assert "'=1+1" in cells
    assert not [cell for cell in cells if cell.startswith(("=", "+", "-", "@"))]


def test_libreoffice_opens_the_workbook(tmp_path, hostile):
    text = converted(export(hostile, tmp_path / "out.xlsx"), "csv", tmp_path / "read").read_text("utf-8", "replace")
    rows = list(csv.reader(io.StringIO(text)))
    assert [row[2].strip() for row in rows[1:-1]] == HOSTILE
    # A passive barrier that meets its criteria is NC 2 (Ω10).
    assert (rows[1][1], rows[1][3]) == ("000", "2")


def test_the_workbook_holds_no_clock(tmp_path, hostile):
    with zipfile.ZipFile(export(hostile, tmp_path / "one.xlsx")) as archive:
        assert {part.date_time[0] for part in archive.infolist()} == {1980}
        assert archive.read("docProps/core.xml").count(b"2026-12-01T00:00:00Z") == 2
    assert export(hostile, tmp_path / "two.xlsx").read_bytes() == (tmp_path / "one.xlsx").read_bytes()


def test_the_dossier(tmp_path, hostile):
    shutil.copytree(ROOT / "omega_site/cli/starter/fr/studies/exemple", hostile / "studies/reactor")
    data = export(hostile, tmp_path / "out.pdf").read_bytes()
    assert b"CreationDate" not in data
    assert export(hostile, tmp_path / "again.pdf").read_bytes() == data
    needs("pdftotext")
    text = subprocess.run(
        ["pdftotext", "-enc", "UTF-8", tmp_path / "out.pdf", "-"], capture_output=True
    ).stdout.decode()
    parts = ["Sommaire", "Matrice des risques", "Registre des barrières", "Nœuds papillons", "Traces de justification"]
    assert [one for one in (*parts, *HOSTILE) if one not in text] == []


def test_wrong_usage_and_errors(tmp_path, hostile):
    assert run("export", hostile, "--output", tmp_path / "out.doc").exit_code == 2
    assert run("export", hostile, "--output", hostile / "mkdocs.yml/out.csv").exit_code == 1
    (hostile / "studies/plant/bad.md").write_text("---\ntype: barrier\n---\n")
    assert run("export", hostile, "--output", tmp_path / "out.csv").exit_code == 1
    assert not (tmp_path / "out.csv").exists()
