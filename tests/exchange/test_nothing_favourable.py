"""What a register says against a barrier is read, or refused with its cell. It is never dropped."""

import sys

import pytest
import xlsxwriter

from tests.exchange.support import barriers_in, converted, imported
from tests.support import project, run

HEADER = "N° MMR;Libellé;Type"


@pytest.mark.parametrize(
    ("text", "place"),
    [
        (f"{HEADER};NC;NC requis\nA;One;active;2;2\n\n{HEADER};NC requis;NC\nB;Two;active;3;1\n", "D4"),
        (f"{HEADER};NC\nA;One;active;2\nRepère;Nom;Nature;NC requis\nB;Two;active;3\n", "A3"),
        (f"{HEADER};TR (s)\nA;One;active;2\n{HEADER};TR (min)\nB;Two;active;3\n", "D3"),
        (f"{HEADER};TR\n;;;s\nA;One;active;2\n{HEADER};TR\n;;;min\nB;Two;active;3\n", "D5"),
        (f"{HEADER}\nA;One;active\n{HEADER};NC\nB;Two;active;3\n", "D1"),
    ],
)
def test_a_second_header_that_differs_is_refused(tmp_path, text, place):
    done = imported(tmp_path, text)
    assert (done.exit_code, f"register.csv:{place}: error: This row starts another table" in done.stderr) == (1, True)


@pytest.mark.parametrize("header", [f"{HEADER};TR (s)", f"{HEADER};TR\n;;;s"])
def test_the_same_header_may_come_again(tmp_path, header):
    assert imported(tmp_path, f"{header}\nA;One;active;2\n{header}\nB;Two;active;3\n").exit_code == 0
    assert [one.response_time.total.seconds for one in barriers_in(tmp_path).values()] == [2, 3]


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Indépendance", "aucune"),
        ("Indépendance", "Néant"),
        ("Testée", "aucun"),
        ("Efficacité", "aucune"),
        ("NC", "aucun"),
        ("Périodicité de test", "aucune"),
        ("Temps disponible", "none"),
        ("Shunt en cours", "Oui"),
        ("Inhibition", "X"),
        ("Date de dépose", "02/03/2025"),
        ("Indépendante de l'initiateur", "Non"),
        ("MMR retenue", "N"),
        ("Situation", "Hors-service depuis mars"),
    ],
)
def test_a_word_against_the_barrier_is_not_dropped(tmp_path, heading, cell):
    done = imported(tmp_path, f"{HEADER};{heading}\nA;One;active;{cell}\n")
    assert (done.exit_code, "register.csv:D2: error" in done.stderr) == (1, True)
    assert not (tmp_path / "plant").exists()


def test_a_bypass_column_counts_beside_the_status_until_it_is_mapped(tmp_path):
    text = f"{HEADER};Statut;Shunt en cours;ATEX;NC\nA;One;active;en service;Oui;Non;aucun\n"
    assert "register.csv:E2: error" in imported(tmp_path, text).stderr
    done = imported(tmp_path, text, "--map", "Shunt en cours=extra", "--map", "nc:aucun=0")
    assert (barriers_in(tmp_path)["A"].nc, "register.csv:F1: warning" in done.stderr) == (0, True)


def test_criteria_under_other_headings_and_a_site_named_total(tmp_path):
    rows = "Total;A;One;active;Non;Oui\nTotal;B;Two;active;Oui;N/A\nTotal;C;Three;active;Oui;N\nTotal;;3\n"
    done = imported(tmp_path, f"Site;{HEADER};Critère d'indépendance;Efficacité\n{rows}")
    answers = [(one.answer("independent"), one.answer("effective")) for one in barriers_in(tmp_path).values()]
    assert answers == [("no", "yes"), ("yes", None), ("yes", "no")]
    assert "register.csv:F3: warning" in done.stderr
    assert "register.csv:B5: warning: This row is skipped" in done.stderr


@pytest.mark.parametrize("ending", ["xlsx", "ods"])
def test_formats_and_struck_words_in_a_workbook(tmp_path, ending):
    book = xlsxwriter.Workbook(path := tmp_path / "list.xlsx")
    for name in ("Good", "Bad"):
        sheet = book.add_worksheet(name)
        sheet.write_row("A1", ["Id", "Title", "Kind", "Temps de réponse (s)", "NC"])
        sheet.write_row("A2", ["A", "One", "active"])
        sheet.write("D2", 5, book.add_format({"num_format": '#,##0" min"' if name == "Good" else '0"h"00'}))
    sheet.write_rich_string("E2", "NC ", book.add_format({"font_strikeout": True}), "2")
    book.close()
    command = ("import", path if ending == "xlsx" else converted(path, ending, tmp_path), "--into", tmp_path / "plant")
    refused = run(*command, "--sheet", "Bad").stderr
    assert "Bad!D2: error: This cell's number format" in refused
    assert "Bad!E2: error: This cell is struck out" in refused
    assert run(*command, "--sheet", "Good").exit_code == 0
    assert barriers_in(tmp_path)["A"].response_time.total.seconds == 300


def test_a_failed_formula_in_xls_is_named_at_each_import(tmp_path):
    book = xlsxwriter.Workbook(tmp_path / "list.xlsx")
    sheet = book.add_worksheet("MMR")
    sheet.write_row("A1", ["Id", "Title", "Kind", "Status", "Indépendance"])
    sheet.write_row("A2", ["A", "One", "active", "=NA()", "=NA()"])
    for cell in ("D2", "E2"):
        sheet.write_formula(cell, "=NA()", None, "#N/A")
    book.close()
    path = converted(tmp_path / "list.xlsx", "xls", tmp_path)
    for _ in range(2):
        told = run("import", path, "--into", tmp_path / "plant").stderr
        assert "MMR!D2: error: This cell's formula has failed" in told
        assert "MMR!E2: error: This cell's formula has failed" in told
        assert "conditional formats and results that are out of date cannot be seen" in told


def test_the_hint_for_a_missing_typst(tmp_path, monkeypatch):
    monkeypatch.setitem(sys.modules, "typst", None)
    assert "pip install typst" in run("export", project(tmp_path, {}), "--output", tmp_path / "a.pdf").stderr
