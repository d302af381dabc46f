"""Where a workbook shows one thing and stores another, the cell is named and the user chooses."""

import datetime
import zipfile
from fractions import Fraction

import openpyxl
import pytest
import xlsxwriter

from tests.exchange.support import barriers_in, converted, imported, imported_file

HEADINGS = ["Id", "Title", "Kind", "NC", "Temps disponible (min)", "Indépendance", "PFD", "Dernier test", "Note"]
STRUCK = {"font_strikeout": True}
# A sheet for each: the cell, its value or its runs, its format, and what is said of it.
CELLS = {
    "raised": ("E2", ["5", {"font_script": 1}, "1"], {}, "raised or lowered"),
    "power": ("E2", ["10", {"font_script": 1}, "2"], {}, "raised or lowered"),
    "lowered": ("E2", ["5", {"font_script": 2}, "1"], {}, "raised or lowered"),
    "raised id": ("A2", ["MMR-1", {"font_script": 1}, "2"], {}, "raised or lowered"),
    "white run": ("E2", ["5", {"font_color": "white"}, "0"], {}, "its format hides"),
    "tiny run": ("E2", ["5", {"font_size": 1}, "0"], {}, "its format hides"),
    "struck run": ("E2", ["5", STRUCK, "0"], {}, "struck out in part"),
    "white": ("D2", 2, {"font_color": "white"}, "its format hides"),
    "red on red": ("D2", 2, {"font_color": "red", "bg_color": "red"}, "its format hides"),
    "no format": ("D2", 2, {"num_format": ";;;"}, "its format hides"),
    "no text": ("F2", "oui", {"num_format": ";;;"}, "its format hides"),
    "diagonal": ("D2", 2, {"diag_type": 3}, "is struck out"),
    "over a day": ("E2", 1.0625, {"num_format": "h:mm:ss"}, "something other than its value"),
    "unit": ("E1", ["Temps disponible ", {"font_color": "white"}, "(h)"], {}, "its format hides"),
    "cross": ("F2", "O", {"font_name": "Wingdings 2"}, "shows symbols"),
    "rounded": ("G2", 0.0096, {"num_format": "0.00"}, "shows 0.01 and stores 0.0096"),
    "hours": ("E2", 1.5 / 24, {"num_format": "h:mm"}, "1 h 30 min or 1 min 30 s"),
    "minutes": ("E2", 1.5 / 24, {"num_format": "mm:ss"}, "not “30:00”"),
    "no year": ("H2", 46106, {"num_format": "d-mmm"}, "stores 2026-03-25"),
}


def register(book, name, ids="A"):
    sheet = book.add_worksheet(name)
    sheet.write_row("A1", HEADINGS)
    for row, barrier in enumerate(ids, start=1):
        sheet.write_row(row, 0, [barrier, "Valve", "active", 1])
    return sheet


def write_runs(book, sheet, cell, runs):
    sheet.write_rich_string(cell, *(book.add_format(run) if isinstance(run, dict) else run for run in runs))


def rule(book, sheet, area, formula, look):
    sheet.conditional_format(area, {"type": "formula", "criteria": formula, "format": book.add_format(look)})


@pytest.fixture(scope="module", params=["xlsx", "ods", "xls"])
def workbook(request, tmp_path_factory):
    folder = tmp_path_factory.mktemp("workbook")
    book = xlsxwriter.Workbook(path := folder / "list.xlsx")
    for name, (cell, value, look, _) in CELLS.items():
        sheet = register(book, name, ["A" if name == "rounded" else name])
        if isinstance(value, list):
            write_runs(book, sheet, cell, value)
        else:
            sheet.write(cell, value, book.add_format(look))

    sheet = register(book, "plain")
    sheet.write_row("A1", HEADINGS, book.add_format({"font_color": "white", "bg_color": "navy"}))
    write_runs(book, sheet, "B2", ["H", {"font_script": 2}, "2", "S, 5 m", {"font_script": 1}, "3"])
    write_runs(book, sheet, "G2", ["2.10", {"font_script": 1}, "-2"])
    write_runs(book, sheet, "H2", ["1", {"font_script": 1}, "er", " mars 2026"])
    write_runs(book, sheet, "E2", ["1", {"bold": True}, "5"])
    sheet.write("D2", 1, book.add_format({"font_color": "white", "bg_color": "green", "num_format": "0.0"}))
    rule(book, sheet, "A2:I9", "=MOD(ROW(),2)=0", {"bg_color": "silver"})
    rule(book, sheet, "A2:I9", '=$I2="x"', STRUCK)
    sheet.set_row(5, None, None, {"hidden": True})
    sheet.set_column("I:I", None, None, {"hidden": True})

    sheet = register(book, "rows", "ABCDEF")
    sheet.set_row(2, None, None, {"hidden": True})
    sheet.set_row(3, None, None, {"hidden": True, "level": 1})
    sheet.set_row(5, 0.75)
    sheet = register(book, "filter", "AB")
    sheet.autofilter("A1:I3")
    sheet.filter_column_list("A", ["A"])
    sheet.set_row(2, options={"hidden": True})
    register(book, "column").set_column("D:D", None, None, {"hidden": True})
    register(book, "narrow").set_column("D:D", 0.1)
    register(book, "struck", "AB").write_row("A3", ["B", "Valve", "active", 1], book.add_format(STRUCK))
    register(book, "heading").write("D1", "NC", book.add_format(STRUCK))
    register(book, "comment").write_comment("D2", "0 until the next shutdown")

    sheet = register(book, "if struck", "AB")
    sheet.write("I3", "X")
    rule(book, sheet, "A2:D9", '=$I2="x"', STRUCK)
    rule(book, register(book, "maybe struck"), "A2:D9", "=COUNTIF($I:$I,$A2)>0", STRUCK)
    white = {"type": "cell", "criteria": "<", "value": 2, "format": book.add_format({"font_color": "white"})}
    register(book, "if white").conditional_format("D2:D9", white)
    register(book, "old", "Z").hide()
    register(book, "older", "Y").very_hidden()
    book.close()
    return path if request.param == "xlsx" else converted(path, request.param, folder)


@pytest.fixture
def read(workbook, tmp_path):
    return lambda sheet, *options: imported_file(tmp_path, workbook, "--sheet", sheet, *options)


def test_each_cell_that_is_not_what_it_shows_is_named(workbook, tmp_path):
    done = imported_file(tmp_path, workbook)
    remarks = done.stderr.replace("\n    ", " ").split("\n")
    said = {name: [line for line in remarks if f":{name}!{cell}: error" in line] for name, (cell, *_) in CELLS.items()}
    assert [name for name, (*_, words) in CELLS.items() if words not in "".join(said[name])] == [], done.stderr
    assert "filter!A3: error: Some rows are hidden" in done.stderr
    assert "narrow!D1: error: The column “NC” is hidden" in done.stderr
    assert "heading!D1: error: This cell is struck out" in done.stderr
    assert "comment!D2: warning: This cell bears a comment" in done.stderr
    assert all(f"The sheet “{name}” is hidden, and is not read" in done.stderr for name in ("old", "older"))
    assert (done.exit_code, (tmp_path / "plant").exists()) == (1, False)


def test_formatting_that_hides_nothing_is_read(read, tmp_path):
    done = read("plain")
    assert (done.exit_code, "plain!" in done.stderr) == (0, False), done.stderr
    valve = barriers_in(tmp_path)["A"]
    assert (valve.title, valve.nc, valve.pfd) == ("H₂S, 5 m³", 1, Fraction(2, 100))
    assert (valve.last_test, valve.available_time.seconds) == (datetime.date(2026, 3, 1), 900)


def test_hidden_rows_count_only_if_the_user_says_so(read, tmp_path):
    assert "rows!A3: error: Some rows are hidden, filtered out or folded: 3-4, 6." in read("rows").stderr
    assert "Hidden rows are left out: 3-4, 6." in read("rows", "--hidden-rows", "skip").stderr
    assert set(barriers_in(tmp_path)) == set("ADF")
    read("rows", "--hidden-rows", "read")
    assert set(barriers_in(tmp_path)) == set("ABCDEF")


def test_hidden_columns_count_only_if_the_user_says_so(read, tmp_path):
    assert "The hidden column “NC” is left out" in read("column", "--hidden-columns", "skip").stderr
    assert (barriers_in(tmp_path)["A"].nc, barriers_in(tmp_path)["A"].extra) == (None, {})
    read("column", "--hidden-columns", "read")
    assert barriers_in(tmp_path)["A"].nc == 1


@pytest.mark.parametrize("sheet", ["struck", "if struck"])
def test_struck_rows_count_only_if_the_user_says_so(workbook, read, tmp_path, sheet):
    if (workbook.suffix, sheet) == (".xls", "if struck"):
        assert "conditional formats and results that are out of date cannot be seen" in read(sheet).stderr
        return
    assert f"{sheet}!A3: error: This cell is struck out" in read(sheet).stderr
    assert f"{sheet}!A3: warning: This row is struck out, and is left out" in read(sheet, "--struck", "skip").stderr
    assert set(barriers_in(tmp_path)) == {"A"}
    read(sheet, "--struck", "read")
    assert set(barriers_in(tmp_path)) == {"A", "B"}


def test_other_conditional_formats(workbook, read):
    if workbook.suffix == ".xls":
        pytest.skip("they cannot be seen in xls")
    assert "A2: error: A conditional format may strike" in read("maybe struck", "--struck", "skip").stderr
    assert "D2: error: This cell holds something that its colour" in read("if white").stderr


@pytest.mark.parametrize(("choice", "pfd"), [("stored", "0.0096"), ("shown", "0.01")])
def test_the_user_chooses_between_a_value_and_its_rounding(read, tmp_path, choice, pfd):
    assert read("rounded", "--rounded", choice).exit_code == 0
    assert barriers_in(tmp_path)["A"].pfd == Fraction(pfd)
    # The question does not come again while the record holds what the cell stores.
    assert read("rounded").exit_code == (choice == "shown")


@pytest.mark.parametrize(
    ("name", "said"),
    [
        ("footnote-mark.xlsx", "Sheet!F2: error: This cell has a raised"),
        ("uncalculated.xlsx", "Sheet1!E2: error: This cell's formula was never calculated"),
        ("time-shown-as-1-30.xlsx", "Sheet!E2: error: “available_time” expects a duration with its unit, not “1:30”"),
        ("hidden-row-and-column.xlsx", "Sheet!A3: error: Some rows are hidden"),
        ("hidden-row-and-column.xlsx", "Sheet!D1: error: The column “nc” is hidden"),
        ("conditional-strike.xlsx", "Sheet1!A2: error: This cell is struck out"),
        ("web-page.xls", "web-page.xls: error: This is a web page"),
    ],
)
def test_files_that_were_misread(tmp_path, name, said):
    done = imported_file(tmp_path, name)
    assert (done.exit_code, said in done.stderr, (tmp_path / "plant").exists()) == (1, True, False), done.stderr


@pytest.mark.parametrize(
    ("text", "said"),
    [
        ("\ufeff <!DOCTYPE html><table>".encode("utf-16"), "a web page"),
        (b"MIME-Version: 1.0\r\nX-Document-Type: Workbook\r\n", "a web page"),
        (b'<?xml version="1.0"?><?mso-application progid="Excel.Sheet"?><Workbook>', "an XML document"),
        (b"%PDF-1.7", "a PDF"),
    ],
)
def test_what_only_bears_the_name_of_a_workbook(tmp_path, text, said):
    assert f"list.xls: error: This is {said}" in imported(tmp_path, text, name="list.xls").stderr


@pytest.mark.parametrize(
    ("formula", "stored", "settings", "said"),
    [
        ("=D2*5", 5, "", None),
        ("=SUM(D2:D9)*5", 5, "", None),
        ("=D2*5", 50, "", "may be out of date"),
        ('=IF(D2=1,"5","50")', "50 ", "", "may be out of date"),
        ("=SUM(D2:D9)*5", 0, 'fullCalcOnLoad="1"', "never calculated"),
        ("=SUM(D2:D9)*5", 5, 'calcMode="manual"', "may be out of date"),
        ("=SUM(D2:D9)*5", 5, 'calcCompleted="0"', "may be out of date"),
        ("=TODAY()-46000", 5, "", "another result each day"),
    ],
)
def test_the_stored_result_of_a_formula(tmp_path, formula, stored, settings, said):
    book = xlsxwriter.Workbook(tmp_path / "first.xlsx")
    register(book, "MMR").write_formula("E2", formula, None, stored)
    book.close()
    with zipfile.ZipFile(tmp_path / "first.xlsx") as first, zipfile.ZipFile(tmp_path / "list.xlsx", "w") as second:
        for name in first.namelist():
            second.writestr(name, first.read(name).replace(b'fullCalcOnLoad="1"', settings.encode()))
    done = imported_file(tmp_path, tmp_path / "list.xlsx")
    if said:
        assert (done.exit_code, "MMR!E2: error" in done.stderr, said in done.stderr) == (1, True, True)
    else:
        assert barriers_in(tmp_path)["A"].available_time.seconds == 300


def test_a_doubt_outside_the_fields_stops_the_import_only_if_it_may_count(tmp_path):
    book = xlsxwriter.Workbook(tmp_path / "list.xlsx")
    sheet = register(book, "MMR")
    sheet.write("J1", "Shunt en cours")
    for cell in ("I2", "J2"):
        sheet.write_formula(cell, "=NA()", None, "#N/A")
    book.close()
    told = imported_file(tmp_path, tmp_path / "list.xlsx").stderr
    assert ("MMR!I2: warning" in told, "MMR!J2: error" in told) == (True, True)


@pytest.mark.parametrize(("cell", "severity"), [("D5", "error"), ("I5", "warning")])
def test_a_formula_with_no_result_below_the_last_value(tmp_path, cell, severity):
    book = openpyxl.Workbook()
    book.active.append(HEADINGS)
    book.active.append(["A", "Valve", "active"])
    book.active[cell] = "=1+1"
    book.save(tmp_path / "list.xlsx")
    assert f"Sheet!{cell}: {severity}: This cell's formula" in imported_file(tmp_path, tmp_path / "list.xlsx").stderr


def test_dates_that_a_spreadsheet_may_have_changed(tmp_path):
    book = xlsxwriter.Workbook(tmp_path / "list.xlsx", {"date_1904": True})
    sheet = register(book, "MMR", "ABC")
    sheet.write_column("H2", ["25/03/2026", 44621])
    sheet.write_datetime("H4", datetime.date(2026, 11, 1), book.add_format({"num_format": 14}))
    book.close()
    told = imported_file(tmp_path, tmp_path / "list.xlsx").stderr
    assert "MMR!H3: error: This date is a bare number" in told
    assert "MMR!H4: warning: Other dates of this column stayed texts" in told
