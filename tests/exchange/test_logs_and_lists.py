"""Exports of other systems go into the logs, and other lists are compared with the study."""

import datetime
import shutil

import pytest
import xlsxwriter

from omega_site import evaluate, load_study
from tests.exchange.layouts import cells, write_sheets
from tests.exchange.support import DEPOT_MAPS, FILES, imported, imported_file, told
from tests.support import snapshot_of

TESTS = "N° OT;Poste technique;N° MMR;Désignation;Date de réalisation;Résultat\n"
BYPASSES = "N° shunt;N° MMR;Équipement;Motif;Date de pose;Date de dépose\n"


@pytest.fixture(scope="module")
def imported_depot(tmp_path_factory):
    folder = tmp_path_factory.mktemp("depot")
    assert imported_file(folder, "depot/study-annex.xlsx", *DEPOT_MAPS).exit_code == 0
    records = snapshot_of(folder / "plant")
    for name in ("tests-export.csv", "bypass-register.xlsx"):
        assert imported_file(folder, f"depot/{name}").exit_code == 0
    return folder, records


@pytest.fixture
def depot(imported_depot, tmp_path):
    shutil.copytree(imported_depot[0] / "plant", tmp_path / "plant")
    return tmp_path


def logs(folder):
    return load_study(folder / "plant").logs


def test_the_depots_logs_change_no_record_but_the_study(imported_depot):
    folder, records = imported_depot
    changed = {path.as_posix() for path, data in snapshot_of(folder / "plant").items() if records.get(path) != data}
    assert changed == {"study.md", "logs/tests.csv", "logs/bypasses.csv"}
    tests, bypasses = logs(folder).tests, logs(folder).bypasses
    assert (len(tests), tests[5].covers) == (19, tuple(f"GD-{number}" for number in range(101, 107)))
    assert [bypass.on for bypass in bypasses] == [("CF-101",), ("GD-302",), ("LSHH-102A", "LSHH-102B")]
    # Both of its sensors are bypassed.
    assert evaluate(load_study(folder / "plant")).state.barriers["MMR-02"].condition == "unavailable"


def test_an_overlapping_export_adds_only_what_is_new(depot):
    before = (depot / "plant/logs/tests.csv").read_bytes()
    rows = (FILES / "depot/tests-export.csv").read_text("cp1252").splitlines()
    later = "4500119;CF 101;MMR 06;Autre titre;22/05/2026;Non conforme;;;"
    done = imported(depot, "\n".join([rows[0], *rows[5:], later]))
    assert "New entries: 1. Completed: 0. Already there: 15." in done.stdout
    assert (depot / "plant/logs/tests.csv").read_bytes().startswith(before)
    assert (len(logs(depot).tests), logs(depot).tests[-1].result) == (20, "failed")
    assert load_study(depot / "plant").barriers["MMR-06"].title == "Clapet de fond à sécurité positive"


def test_a_bypass_that_has_ended_since_is_completed(depot):
    done = imported(depot, f"{BYPASSES}SH-26-024;MMR 02;LSHH 102 A/B;Autre motif;19/12/2026;21/12/2026\n")
    assert "Completed: 1." in done.stdout
    bypass = logs(depot).bypasses[-1]
    assert (len(logs(depot).bypasses), bypass.end.isoformat()) == (3, "2026-12-21")
    assert (bypass.reason, "stays “Remplacement des sondes”" in told(done.stderr)) == ("Remplacement des sondes", True)


def test_a_bypass_of_unknown_equipment_is_on_its_whole_barrier(depot):
    done = imported(depot, f"{BYPASSES}SH-1;MMR 04;PT 999;Panne;01/12/2026;\n")
    assert (logs(depot).bypasses[-1].on, "C2: warning" in done.stderr) == (("MMR-04",), True)


@pytest.mark.parametrize(
    ("row", "place"),
    [
        ("1;;MMR 99;x;01/12/2026;Conforme", "C2"),
        ("1;ZZ 1;;x;01/12/2026;Conforme", "B2"),
        ("1;;MMR 01;x;01/12/2026;Conforme (sauf XV 101)", "F2"),
        ("1;;MMR 01;x;01/12/2026;Vert", "F2"),
        ("1;;MMR 01;x;01/12/2026;", "F2"),
        ("1;;MMR 01;x;décembre;Conforme", "E2"),
    ],
)
def test_a_row_that_cannot_be_read_stops_them_all(depot, row, place):
    before = snapshot_of(depot / "plant")
    done = imported(depot, f"{TESTS}{row}\n2;;MMR 01;x;02/12/2026;Conforme\n")
    assert (done.exit_code, f"register.csv:{place}: error" in done.stderr) == (1, True)
    assert snapshot_of(depot / "plant") == before


def test_an_english_export_in_its_own_words(depot):
    table = "Work order|Barrier|Finished|Verdict\nW1|mmr 1|01/11/2026|Green\nW2|MMR-4|12/25/2026|Failed (stuck)"
    path = write_sheets(depot / "export.xlsx", {"Export": cells(table)})
    options = ("--map", "Finished=tests.date", "--map", "test_result:Green=passed", "--dates", "month-first")
    assert imported_file(depot, path, *options).exit_code == 0
    added = [(test.barrier, test.date.isoformat(), test.result) for test in logs(depot).tests[19:]]
    assert added == [(("MMR-01",), "2026-01-11", "passed"), (("MMR-04",), "2026-12-25", "failed")]


def test_another_list_is_compared_and_nothing_is_written(depot):
    before = snapshot_of(depot / "plant")
    rows = "MMR 2;N;LSHH 102 A/B + XV 104;12 mois;2\nMMR 04;P;PSHH 103, APS 1, K 201;1 an;1\nMMR 21;Sirène;;;\n"
    done = imported(
        depot, f"N° MMR;Désignation;Équipements;Périodicité;NC requis\n{rows}", "--compare", "--map", "nc:x=1"
    )
    lines = told(done.stdout).splitlines()
    assert (done.exit_code, snapshot_of(depot / "plant")) == (0, before)
    assert lines[lines.index("In the list, and not in the study:") + 1] == "  register.csv:A4  MMR-21  Sirène"
    assert "  MMR-01  Niveau haut sphère S1" in lines
    assert [line.partition("MMR-02  ")[2] for line in lines if "MMR-02" in line] == [
        "Test interval: “12 mois” in the list, 6 months in the study. The list's is longer.",
        "Level: NC 2 in the list, NC 1 (stated: NC 2) in the study.",
        "Only the list has XV-104.",
        "Only the study has APS-1, XV-102 and K-201.",
    ]
    assert not [line for line in lines if "MMR-04" in line]


def test_a_plan_that_goes_by_equipment(depot):
    text = (
        "Poste technique;Opération;Fréquence\nXV102;Manœuvre;3 mois\nZZ 1;Graissage;1 an\nTSV 201;Tarage;Selon état\n"
    )
    done = imported(depot, text, "--compare")
    assert "MMR-02 (XV-102)  Test interval: “3 mois” in the list, 6 months in the study." in told(done.stdout)
    assert ("MMR-05" in done.stdout, "A3  ZZ-1" in done.stdout, "C4: warning" in done.stderr) == (False, True, True)


def workbook_of_tests(path, dates, **options):
    book = xlsxwriter.Workbook(path, {"default_date_format": "dd/mm/yyyy", **options})
    sheet = book.add_worksheet("Essais")
    sheet.write_row(0, 0, ["N° MMR", "Date de réalisation", "Résultat"])
    for row, date in enumerate(dates, start=1):
        sheet.write_row(row, 0, ["MMR 06", date, "Conforme"])
    book.close()
    return path


def test_a_logs_bare_day_number_is_refused_in_a_workbook_that_counts_from_1904(depot):
    """Counted from 1900, day 44621 would be 1 March 2022. This workbook means 2 March 2026."""
    before = snapshot_of(depot / "plant")
    done = imported_file(depot, workbook_of_tests(depot / "tests.xlsx", [44621], date_1904=True))
    assert done.exit_code == 1 and "Essais!B2" in done.stderr and "1904" in done.stderr
    assert snapshot_of(depot / "plant") == before


def test_a_logs_date_that_a_spreadsheet_may_have_swapped_is_named(depot):
    """Typed day first in a month-first spreadsheet, 25/03 stays a text and 11/03 becomes 3 November."""
    done = imported_file(depot, workbook_of_tests(depot / "tests.xlsx", ["25/03/2025", datetime.date(2025, 11, 3)]))
    assert done.exit_code == 0, done.output
    assert "Essais!B3" in done.stderr and "swapped this day and month" in done.stderr
