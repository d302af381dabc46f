"""SHERPA, TRIPOD, ACIH and FRAM."""

import pytest

from tests.human_reliability.tasks import STEPS, analysed, errors, result
from tests.support import ROOT, results

QUESTIONS = {
    "Q1": {"title": "At hand?", "factor": "procedures", "favourable": "yes"},
    "Clé": {"title": "Missing?", "factor": "PR", "favourable": "no"},
}
TRIPOD = {"answers": "enquête.csv", "questions": QUESTIONS}
CLEAN = "Q1,Clé\nyes,no\nyes,yes\nno,\n"


@pytest.fixture(scope="module")
def furnace():
    return results(ROOT / "studies" / "four")["tasks"]["RESTART"]


def test_the_furnace_has_all_twelve(furnace):
    assert len(furnace) == 12
    assert [name for name, one in furnace.items() if one["probability"] is None] == ["sherpa", "tripod", "acih", "fram"]


def test_sherpa_table_63(furnace):
    found = furnace["sherpa"]["errors"]
    assert (len(found), sum(one["criticality"] == "high" for one in found)) == (20, 7)


def test_acih_counts_the_combinations_of_table_66(furnace):
    assert furnace["acih"]["possible"] == 3**4 * 2**5 - 1
    assert furnace["acih"]["levels"] == {"0": 0, "1": 10, "2": 3}


def test_fram_table_69(furnace):
    couplings = {(one["from"], one["to"], one["aspect"]) for one in furnace["fram"]["couplings"]}
    assert couplings == {
        ("F1", "F2", "input"),
        ("F2", "F3", "input"),
        ("F1", "F3", "precondition"),
        ("F3", "F4", "input"),
    }
    assert set(furnace["fram"]["variability"].values()) == {"v3"}


@pytest.mark.parametrize(
    "saved",
    [
        CLEAN.encode(),
        "N°;Q1;Clé\r\n1;Oui;NON\r\n;;\r\n\r\n2;oui;oui\r\n3;non;\r\n4;;\r\n".encode("cp1252"),
        '\ufeffsep=;\n"clé";"q1"\nFAUX;VRAI\n O ; 1 \nN/A;n\n'.encode(),
        "Q1\tClé\nyes\tno\nyes\tyes\nno\n".encode("utf-16"),
    ],
)
def test_tripod_reads_what_spreadsheets_save(tmp_path, saved):
    found, warnings = result(tmp_path, "tripod", TRIPOD, files={"tasks/enquête.csv": saved})
    assert (found["respondents"], found["scores"]["procedures"], found["scores"]["design"]) == (3, 3 / 5, None)
    assert warnings == ["few-respondents"]


@pytest.mark.parametrize(
    ("text", "lines"),
    [
        (CLEAN + "\nperhaps,no\nyes,2\n", [6, 7]),
        ("Q1,Q2\nyes,no\n", [1]),
        ("Q1,Clé,Q1\nyes,no,no\n", [1]),
        ("Q1,Clé\nyes,no,yes\n", [2]),
        ('Q1,Clé\nyes,no\n"yes,no\nno,no\n', [3]),
        ("Q1,Clé\n,\n", [1]),
        ("", [1]),
    ],
)
def test_tripod_errors_name_the_line_of_the_csv(tmp_path, text, lines):
    found = errors(tmp_path, {"tripod": TRIPOD}, {"tasks/enquête.csv": text})
    assert found == [("bad-survey", f"tasks/enquête.csv:{line}") for line in lines]


def test_tripod_without_its_file(tmp_path):
    assert errors(tmp_path, {"tripod": TRIPOD}) == [("bad-survey", "tasks/T.md:5")]


@pytest.mark.parametrize(("recovery", "unrecovered"), [("no", 1), ("TBD", 1), ("yes", 0), ("At step b", 0)])
def test_a_filler_is_no_recovery(recovery, unrecovered, tmp_path):
    error = {"mode": "A8", "consequence": "Spill", "likelihood": "low", "criticality": "high", "recovery": recovery}
    task = {"steps": STEPS, "sherpa": {"steps": {"a": {"class": "action", "errors": [error]}}}}
    assert f"with no recovery: {unrecovered}." in analysed(tmp_path, task).tasks["T"].trace[0].text()


@pytest.mark.parametrize(("why", "is_noted"), [("à compléter", True), ("inconnu", True), ("A routine check", False)])
def test_a_filler_justifies_no_analysis(why, is_noted, tmp_path):
    task = {"steps": STEPS, "heart": {"task_type": {"value": "F", "why": why}}}
    assert ("unjustified" in [finding.code for finding in analysed(tmp_path, task).findings]) is is_noted
