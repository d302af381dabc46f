import datetime
import zipfile
from fractions import Fraction

import pytest
import xlsxwriter
from hypothesis import given
from hypothesis import strategies as st

from omega_site import load_study
from omega_site.core import limits
from omega_site.core.findings import Place
from omega_site.importers.changes.record_text import new_record
from omega_site.records.parsing import front_matter
from omega_site.records.parsing.encodings import decode
from omega_site.records.parsing.nodes import plain
from omega_site.records.parsing.values import duration
from omega_site.records.spreadsheets.cell_text import cleaned
from tests.exchange.support import barriers_in, converted, imported, messy_workbook
from tests.support import STUDY, project, results, run, snapshot_of, write

HEADER = "Id;Title;Kind"
VALVE = """\
---
type: barrier
# Reviewed on site.
title: Valve   # short on purpose
kind: active
nc: {value: 2, why: Vendor's report.}
response_time: {opening: 20 s, flow: 40 s}
criteria: {tested: no}
---

Some prose.
""".replace("\n", "\r\n").encode("cp1252")


def test_a_messy_french_workbook_becomes_a_site(tmp_path):
    root = project(tmp_path / "usine", {}, "fr")
    done = run("import", messy_workbook(tmp_path / "Registre été.xlsx"), "--into", root / "studies/plant")
    assert done.exit_code == 0, done.output
    assert "l'en-tête est à la ligne 5" in done.stdout
    study = load_study(root / "studies/plant")
    trip, round_, bund, valve = (study.barriers[name] for name in ("007", "MMR-2", "CUV-1", "PSV-1"))
    assert (trip.title, trip.kind, trip.nc) == ("Niveau très haut : arrêt pompe #2", "instrumented", 2)
    assert trip.extra == {"Repère": "LSHH-1", "NC requis": "3"}
    assert trip.origin("nc").why.replace("\xa0", " ") == "Importé de Registre été.xlsx, feuille « Liste MMR », ligne 7."
    assert [one.response_time.total.seconds for one in (trip, round_, valve)] == [90, 1200, 2]
    assert [one.test_interval.years for one in (trip, round_, valve)] == [Fraction(1, 2), 1, 2]
    assert trip.last_test == round_.last_test == datetime.date(2026, 3, 2)
    assert trip.function == round_.function == "Arrêter le remplissage"
    assert (bund.response_time, bund.test_interval, bund.answer("fail_safe")) == (None, None, "not-applicable")
    radar = study.components["LT-1"]
    assert (radar.role, radar.sil, radar.efficiency) == ("sensor", 2, Fraction(9, 10))
    levels = {name: one["nc"] for name, one in results(root / "studies/plant")["barriers"].items()}
    assert levels == {"007": 2, "MMR-2": 0, "CUV-1": 2, "PSV-1": 0}

    before = snapshot_of(root)
    assert run("import", tmp_path / "Registre été.xlsx", "--into", root / "studies/plant").exit_code == 0
    assert snapshot_of(root) == before
    assert run("build", root).exit_code == 0
    assert 'href="../plant.xlsx"' in (root / "site/studies/plant/barriers/007.html").read_text("utf-8")
    assert zipfile.is_zipfile(root / "site/studies/plant/plant.xlsx")


@pytest.mark.parametrize("ending", ["xls", "ods"])
def test_older_and_open_formats(tmp_path, ending):
    book = xlsxwriter.Workbook(tmp_path / "list.xlsx")
    sheet = book.add_worksheet()
    sheet.write_row("A2", ["Repère", "Libellé", "Type", "Statut", "Temps de réponse", "Dernier test"])
    sheet.write_row("A3", ["007", "Évent", "Passif"])
    sheet.write_row("A4", ["B", "Disque", "Passif"])
    sheet.merge_range("D3:D4", "Shuntée")
    sheet.write("E3", 30 / 86400, book.add_format({"num_format": "[h]:mm:ss"}))
    sheet.write("F3", 46083, book.add_format({"num_format": "dd/mm/yyyy"}))
    book.close()
    done = run("import", converted(tmp_path / "list.xlsx", ending, tmp_path), "--into", tmp_path / "plant")
    assert done.exit_code == 0, done.output
    vent, disc = barriers_in(tmp_path).values()
    assert (vent.id, vent.title, vent.response_time.total) == ("007", "Évent", duration("30 s"))
    assert (vent.last_test, disc.status) == (datetime.date(2026, 3, 2), "bypassed")


@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "cp1252"])
@pytest.mark.parametrize("separator", [";", ",", "\t"])
def test_separators_and_encodings(tmp_path, encoding, separator):
    text = (
        'Registre, indice B; 2026\r\n\r\nRepère|Libellé|Type|PFD\r\n007|"Évent; haut,\r\nœil"|Passif|"0,01"\r\n|||\r\n'
    )
    assert imported(tmp_path, text.replace("|", separator).encode(encoding)).exit_code == 0
    (vent,) = barriers_in(tmp_path).values()
    assert (vent.id, vent.title, vent.pfd) == ("007", "Évent; haut, œil", Fraction(1, 100))


@pytest.mark.parametrize(
    "text",
    [
        f"{HEADER};Temps de réponse（min）;Dernier test\nA;One;active;2;1er août 2026\n",
        f"{HEADER};Temps de réponse;Dernier test\n;;;min;\nA;One;Active.;2;01-Aug-2026\n",
        f"{HEADER};NC;Temps de réponse (min);Dernier test\n;;;-;min;\nA;One;active;1;2;2026-08-01\n",
        f"sep=;\n{HEADER};TR en min;Dernier test (jj/mm/aaaa)\nA;One;active;2;01/08/2026 14:30\n",
    ],
)
def test_units_and_dates_as_people_write_them(tmp_path, text):
    assert imported(tmp_path, text).exit_code == 0
    one = barriers_in(tmp_path)["A"]
    assert (one.response_time.total.seconds, one.last_test) == (120, datetime.date(2026, 8, 1))


def test_a_heading_that_is_nearly_known_is_pointed_out(tmp_path):
    assert '--map "NC (requis)=nc"' in imported(tmp_path, f"{HEADER};NC (requis)\nA;One;active;3\n").stderr
    assert barriers_in(tmp_path)["A"].nc is None


def test_another_code_page_is_named_not_guessed(tmp_path):
    data = f"{HEADER}\nA;Détecteur à flotteur;active\n".encode("cp850")
    assert "--encoding" in imported(tmp_path, data).stderr
    assert imported(tmp_path, data, "--encoding", "cp850").exit_code == 0
    assert barriers_in(tmp_path)["A"].title == "Détecteur à flotteur"


@pytest.mark.parametrize(
    ("heading", "cell"),
    [
        ("Statut", "en travaux"),
        ("Statut", "en service ?"),
        ("Statut", "N/A"),
        ("Situation", "shuntée"),
        ("Shuntée", "oui"),
        ("Indépendance", "partielle"),
        ("Indépendance", "oui ?"),
        ("Indépendance", "#N/A"),
        ("Sécurité positive", "aucune"),
        ("NC", "1 ou 2"),
        ("NC", "1,5"),
        ("Temps de réponse", "30"),
        ("Temps de réponse", "> 30 s"),
        ("Temps de réponse", "1:30"),
        ("Temps de réponse (s)", "1,000"),
        ("Temps disponible", "< 5 min"),
        ("Efficacité (%)", "0,9"),
        ("Dernier test", "03/25/2026"),
        ("Dépend de", "NOWHERE"),
        ("Périodicité", "> annuelle"),
        ("Temps de réponse (s)", "1.500"),
        ("Temps disponible", '"1 h\n30 min"'),
        ("Indépendance", "o\u0336u\u0336i\u0336"),
        ("PFD (%)", "0,5"),
    ],
)
def test_a_doubtful_cell_is_named_and_nothing_is_written(tmp_path, heading, cell):
    done = imported(tmp_path, f"{HEADER};{heading}\nA;Good;active;\nB;Bad;active;{cell}\n")
    assert done.exit_code == 1
    assert "register.csv:D3: error" in done.stderr
    assert not (tmp_path / "plant").exists()


@pytest.mark.parametrize(
    ("text", "place"),
    [
        (f"{HEADER}\nA;One;active\nA;Two;active\n", "B3"),
        (f"{HEADER}\n;One;active\n", "A2"),
        (f"{HEADER}\nA;One;\n", "C2"),
        (f"{HEADER};Statut\nA;One;active;en service\n;;;shuntée\n", "A3"),
        (f"{HEADER}\nA;One;active;2\n", "D2"),
        (f'{HEADER}\nA;"One;active\nB;Two;active\n', "2"),
        (f"{HEADER};Statut;État\nA;One;active;en service;shuntée\n", "D1"),
        (f"{HEADER}\nstudy;One;active\n", "A2"),
    ],
)
def test_faults_of_layout(tmp_path, text, place):
    write(tmp_path / "plant", {"study.md": STUDY})
    done = imported(tmp_path, text)
    assert (done.exit_code, len(snapshot_of(tmp_path / "plant"))) == (1, 1)
    assert f"register.csv:{place}: error" in done.stderr


def test_failed_formulas_and_struck_cells_are_not_read(tmp_path):
    book = xlsxwriter.Workbook(tmp_path / "list.xlsx")
    sheet = book.add_worksheet("MMR")
    sheet.write_row("A1", ["Id", "Title", "Kind", "Status"])
    sheet.write_row("A2", ["A", "One", "active"])
    sheet.write_formula("D2", "=NA()", None, "#N/A")
    sheet.write_row("A3", ["B", "Two", "active"], book.add_format({"font_strikeout": True}))
    book.close()
    done = run("import", tmp_path / "list.xlsx", "--into", tmp_path / "plant")
    assert done.exit_code == 1
    assert "MMR!D2: error: This cell's formula has failed" in done.stderr
    assert "MMR!A3: error: This cell is struck out" in done.stderr
    done = run("import", converted(tmp_path / "list.xlsx", "ods", tmp_path), "--into", tmp_path / "plant")
    assert "MMR!D2: error" in done.stderr


def test_map_settles_the_rest(tmp_path):
    text = "Clé;Quoi;Genre;Délai;NC;Secret\nA;One;Technique;2;3;x\nB;Two;;;;\n"
    maps = ["Clé=id", "title=quoi", "Genre=kind", "Délai=response_time:min", "NC=extra", "Secret=ignore"]
    maps += ["kind:technique=active", "kind:=human"]
    assert imported(tmp_path, text, *(f"--map={one}" for one in maps)).exit_code == 0
    one, two = barriers_in(tmp_path).values()
    assert (one.kind, one.response_time.total.seconds, one.nc, one.extra) == ("active", 120, None, {"NC": "3"})
    assert two.kind == "human"
    assert imported(tmp_path, text, "--map", "Clé=idd").exit_code == 2
    assert (
        "No column has this heading" in imported(tmp_path, f"{HEADER}\nA;One;active\n", "--map", "Etta=status").stderr
    )


def test_importing_again_changes_only_what_changed(tmp_path):
    plant = write(tmp_path / "plant", {"study.md": STUDY, "old/V.md": VALVE})
    text = f"{HEADER};NC;Temps de réponse;Testée\nv;Valve;Actif;1;1 min;\n"
    done = imported(tmp_path, text, "--dry-run")
    assert "~ V  nc: 2 → “1”" in done.stdout
    assert (plant / "old/V.md").read_bytes() == VALVE
    assert "the record keeps its “criteria.tested”" in imported(tmp_path, text).stderr
    changed = b'{value: 1, why: "Imported from register.csv, row 2."}'
    assert (plant / "old/V.md").read_bytes() == VALVE.replace(b"{value: 2, why: Vendor's report.}", changed)
    assert imported(tmp_path, f"{HEADER};Testée\nV;Valve;active;N/A\n").exit_code == 1
    assert imported(tmp_path, f"{HEADER};NC\nV;Valve;active;sans objet\nW;New;active;1\n").exit_code == 0
    assert barriers_in(tmp_path)["V"].nc is None
    assert (plant / "old/W.md").is_file()


def test_an_import_may_mend_a_study_but_not_leave_it_broken(tmp_path):
    scenario = "---\ntype: scenario\ntitle: Leak\ncauses: [{title: Hose, frequency: F1, barriers: [A, B]}]\n---\n"
    write(tmp_path / "plant", {"study.md": STUDY, "S.md": scenario})
    assert "S.md:4: error" in imported(tmp_path, f"{HEADER}\nA;One;active\n").stderr
    assert imported(tmp_path, f"{HEADER}\nA;One;active\nB;Two;active\n").exit_code == 0


def test_ids_that_make_poor_file_names(tmp_path):
    assert imported(tmp_path, f"{HEADER}\nAUX;One;active\n../../up;Two;active\n007;Three;active\n").exit_code == 0
    assert set(barriers_in(tmp_path)) == {"AUX", "..-..-up", "007"}
    assert {path.name for path in (tmp_path / "plant/barriers").iterdir()} == {"_AUX.md", "_..-..-up.md", "007.md"}
    assert "New: 0. Changed: 0." in imported(tmp_path, f"{HEADER}\n7;Three;active\n").stdout


@given(
    st.text(st.sampled_from(" \n\t\xa0\u202f\"'\\#:-{}[],&*!|>%@`~é😀a1."), min_size=1, max_size=12)
    .map(cleaned)
    .filter(bool)
)
def test_any_text_reads_back_from_a_new_record(text):
    fields = {"title": text, "extra": {" ".join(text.split()): text}}
    header = front_matter.split(decode(new_record(fields), "A.md", [])).header
    assert plain(front_matter.read(header, Place("A.md"), [])) == fields


def test_past_the_limits(tmp_path):
    book = xlsxwriter.Workbook(tmp_path / "corner.xlsx")
    sheet = book.add_worksheet()
    sheet.write("A1", "Id")
    sheet.write("XFD1048576", "x")
    book.close()
    with zipfile.ZipFile(tmp_path / "bomb.xlsx", "w", zipfile.ZIP_DEFLATED, compresslevel=1) as archive:
        archive.writestr("xl/workbook.xml", bytes(limits.UNPACKED_BYTES + 1))
    write(tmp_path, {"long.csv": HEADER + "\nA;B;active" * limits.SHEET_ROWS, "wide.csv": HEADER + ";" * 600})
    for name in ("corner.xlsx", "bomb.xlsx", "long.csv", "wide.csv"):
        done = run("import", tmp_path / name, "--into", tmp_path / "plant")
        assert (done.exit_code, "holds at most" in done.stderr) == (1, True), name


@pytest.mark.parametrize("data", [b"", b"PK\x03\x04junk", b"\xd0\xcf\x11\xe0junk", b"%PDF\x00\x01", b'{"a": ' * 5000])
def test_what_is_no_register(tmp_path, data):
    done = imported(tmp_path, data, name="list.xlsx")
    assert (done.exit_code, done.stderr.startswith("list.xlsx")) == (1, True)


def test_a_level_that_only_the_imported_row_lifts_is_named(tmp_path):
    text = f"{HEADER};NC\nWALL;Wall;passive;3\nBUND;Bund;passive;2\nV;Valve;active;3\n"
    assert "above the level that Ω10 would give: WALL. Write" in imported(tmp_path, text).stdout
