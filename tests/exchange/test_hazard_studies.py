"""Tables of causes and of phenomena, in three layouts. Expected values are derived from the sheets' own figures."""

from fractions import Fraction

import pytest

from omega_site import evaluate, load_study, results_json
from omega_site.analysis.second_opinion import second_opinion
from omega_site.i18n import ENGLISH
from tests.exchange.layouts import cells, english_lopa, french_apr, write_sheets
from tests.exchange.support import DEPOT_MAPS, FILES, imported, imported_file, told, written
from tests.site.pages import Page
from tests.support import evaluated, project, run, snapshot_of

REGISTER = "Id|Title|Kind|NC|Function\nMMR-1|Trip|MMRi|2|a\nMMR-2|Relief|active|1|b\nMMR-3|Bund|passive|2|c"
ADR = "Ref|Cause|Fréquence|MMR de prévention|ERC|MMR de protection|Proba. inflammation|PhD"


@pytest.fixture(scope="module")
def depot(tmp_path_factory):
    root = project(tmp_path_factory.mktemp("depot"), {})
    done = run("import", FILES / "depot/study-annex.xlsx", "--into", root / "studies/plant", *DEPOT_MAPS)
    assert done.exit_code == 0, done.output
    return root, done, evaluate(load_study(root / "studies/plant"))


def sheets(tmp_path, *rows, options=(), header=ADR, **others):
    tables = {"MMR": REGISTER, "ADR": "\n".join((header, *rows)), **others}
    path = write_sheets(tmp_path / "annex.xlsx", {name: cells(text) for name, text in tables.items()})
    return imported_file(tmp_path, path, *options)


def per_year(folder):
    phenomena = evaluate(load_study(folder / "plant")).phenomena
    return {name: result.frequency and result.frequency.per_year for name, result in phenomena.items()}


def test_the_depot_comes_in_whole(depot):
    _, _, evaluation = depot
    study = evaluation.study
    assert [len(records) for records in (study.barriers, study.scenarios, study.phenomena)] == [20, 4, 8]
    assert (evaluation.users["XV-102"], evaluation.users["XV-301"]) == (["MMR-02", "MMR-05"], ["MMR-12", "MMR-13"])
    assert study.scenarios["ERC-3"].causes[3].excluded == "Exclu (circ. 10/05/2010)"
    assert study.scenarios["ERC-4"].causes[0].source == "PhD-7"
    assert study.scenarios["ERC-1"].causes[1].disables == ("LT-100",)
    cloud = study.phenomena["PhD-2"]
    assert (cloud.distances.thermal.sei, cloud.distances.overpressure.glass, cloud.exposed.sei) == (176, 420, 25)
    assert (cloud.published.probability, cloud.published.acceptability) == ("D", "mmr-1")
    # 0.1 × 10^-2 for the truck that moves, and 10^-4 for the arm. No branch is given, so none reduces it.
    assert {evaluation.phenomena[f"PhD-{number}"].frequency.per_year for number in (3, 4, 5)} == {Fraction(11, 10000)}


def test_the_depot_needs_its_two_answers_and_then_keeps_them(depot, tmp_path):
    refused = imported_file(tmp_path, "depot/study-annex.xlsx")
    assert (refused.exit_code, refused.stderr.count(": error: "), snapshot_of(tmp_path)) == (1, 2, {})
    root, before = depot[0], snapshot_of(depot[0])
    assert run("import", FILES / "depot/study-annex.xlsx", "--into", root / "studies/plant").exit_code == 0
    assert snapshot_of(root) == before


def test_the_second_opinion_is_printed_and_published(depot):
    root, done, evaluation = depot
    assert "PhD-2: ours is worse. Published: D, MMR rank 1. Ours: B, unacceptable." in told(done.stdout)
    assert "MMR-02 and MMR-05 both rely on" in done.stdout
    assert "ADR!K5: warning: Nothing says on which branch" in done.stderr
    assert "worse-than-published" in {finding.code for finding in evaluation.findings_on("PhD-2")}
    assert run("build", root).exit_code == 0
    page = Page((root / "site/studies/plant/second-opinion.html").read_text("utf-8"))
    assert "Nothing says on which branch of MMR-12" in told(page.text)


def test_what_is_published_decides_nothing(tmp_path):
    def results(published):
        scenarios = {
            "S": {"frequency": "2e-3", "outcome": "P", "published": {"frequency": "F6"} if published else None}
        }
        phenomena = {"P": {"gravity": "serious", "published": published}}
        return results_json(evaluated(tmp_path, scenarios=scenarios, phenomena=phenomena))["phenomena"]["P"]

    stated = results({"probability": "E", "acceptability": "lower"})
    assert stated.pop("published") == {"class": None, "per_year": None, "probability": "E", "acceptability": "lower"}
    assert stated == results(None)


@pytest.mark.parametrize(
    ("published", "agreement", "cause"),
    [
        ({"frequency": "2e-3", "probability": "B", "acceptability": "mmr-2"}, "same", ""),
        ({"frequency": "1.5e-3"}, "same", ""),
        ({"frequency": "1e-3"}, "worse", "the causes as they are listed give 2 × 10⁻³/yr"),
        ({"probability": "A"}, "better", "the report counts other barriers"),
        ({"probability": "B", "acceptability": "lower"}, "worse", "serious with probability B is “MMR rank 2”"),
    ],
)
def test_each_difference_has_a_cause(tmp_path, published, agreement, cause):
    phenomena = {"P": {"gravity": "serious", "published": published}}
    evaluation = evaluated(tmp_path, scenarios={"S": {"frequency": "2e-3", "outcome": "P"}}, phenomena=phenomena)
    (opinion,) = second_opinion(evaluation)
    assert (opinion.comparison.agreement, bool(opinion.causes)) == (agreement, bool(cause))
    assert cause in told(ENGLISH.text(opinion.causes))
    assert ("worse-than-published" in {finding.code for finding in evaluation.findings}) == (agreement == "worse")


def test_an_english_lopa(tmp_path):
    done = imported_file(tmp_path, english_lopa(tmp_path / "lopa.xlsx"), "--map", "gravity:4=important")
    evaluation = evaluate(load_study(tmp_path / "plant"))
    kinds = {name: barrier.kind for name, barrier in evaluation.study.barriers.items()}
    assert kinds == {"IPL-LSHH-102": "instrumented", "IPL-1": "passive", "IPL-LIC-101": "control", "PSV-201": "active"}
    # The trip's unrated parts are NC 1, and its valve is the loop's: 0.1 × 0.05 × 10^-3, and 0.5 × 0.02 × 10^-1.
    assert per_year(tmp_path) == {"PH-1": Fraction(1005, 10**6), "PH-2": Fraction(5, 10**4)}
    fire, rupture = evaluation.study.phenomena.values()
    assert (fire.gravity, rupture.gravity, fire.published.frequency.value) == ("important", None, Fraction(2625, 10**9))
    assert "IPL-LIC-101 and IPL-LSHH-102 both rely on XV-103" in done.stdout
    assert all("2.625 × 10⁻⁶/yr, F5" in told(output) for output in (done.stdout, done.stderr))
    assert "Ours: 5 × 10⁻⁴/yr, F2.\n    Our frequency per year falls in the published class. But" in told(done.stdout)
    before = snapshot_of(tmp_path / "plant")
    assert imported_file(tmp_path, tmp_path / "lopa.xlsx").exit_code == 0
    assert snapshot_of(tmp_path / "plant") == before


def test_a_french_apr(tmp_path):
    done = imported_file(tmp_path, french_apr(tmp_path / "apr.xlsx"))
    assert "“Consigne de dépotage” is no barrier of the study" in done.stderr
    hose, burst = written(tmp_path, "ER2"), written(tmp_path, "PhD-A1")
    assert hose["outcome"] == {"barriers": [{"barrier": "B4", "works": "PhD-2"}], "fails": "PhD-3"}
    assert [cause.get("frequency") or cause["from"] for cause in hose["causes"]] == ["0.1/yr", "ER1"]
    assert written(tmp_path, "ER1")["causes"][1]["condition"] == {"event": "Chauffe en service", "probability": "0.1"}
    assert burst["distances"] == {
        "overpressure": {"sels": "12", "sel": "18", "sei": "40", "glass": "80"},
        "toxic": {"sels": "310", "sel": "390", "sei": "1450"},
    }
    assert (burst["gravity"], burst["exposed"]) == ("catastrophic", {"sels": "2", "sel": "14", "sei": "420"})


@pytest.mark.parametrize(
    ("outcome", "expected", "is_warned"),
    [
        ("MMR 3|0,1|PhD 1, PhD 2", {"PhD-1": "1e-2", "PhD-2": "1e-2"}, True),
        ("MMR 3||PhD 1", {"PhD-1": "1e-2"}, True),
        ("|0,1|PhD 1 : jet enflammé", {"PhD-1": "1e-3"}, False),
        ("|0,1|PhD 1 : nuage toxique", {"PhD-1": "1e-2"}, True),
        ("MMR 3||PhD 1 (si MMR 3 fonctionne), PhD 2 (si échec)", {"PhD-1": "1e-2", "PhD-2": "1e-4"}, False),
        (
            "MMR 3|0,1|PhD 1 (if it fails, with ignition); PhD 2 (if it fails, no ignition)",
            {"PhD-1": "1e-5", "PhD-2": "9e-5"},
            False,
        ),
        ("MMR 3||PhD 1 : feu (défaillance du bac)", {"PhD-1": "1e-2"}, True),
        # A relief valve that works vents at the frequency of what calls on it, ahead of the central event.
        ("||PhD 1 (si MMR 2 fonctionne), PhD 2", {"PhD-1": "1e-1", "PhD-2": "1e-2"}, False),
    ],
)
def test_a_phenomenon_is_reduced_only_on_the_branch_that_the_sheet_gives(tmp_path, outcome, expected, is_warned):
    done = sheets(tmp_path, f"1|Fuite|=0.1|MMR 2|ERC 1 - Perte|{outcome}")
    assert per_year(tmp_path) == {name: Fraction(rate) for name, rate in expected.items()}
    assert ("unreduced frequency" in done.stderr) == is_warned


def test_a_barrier_does_not_cover_a_cause_whose_row_leaves_it_out(tmp_path):
    sheets(tmp_path, "a|Fuite|=0.1||ERC 1|MMR 3||PhD 1 (si échec)", "b|Choc|=0.01||ERC 1|||PhD 1 (si échec)")
    assert per_year(tmp_path) == {"PhD-1": Fraction(1, 1000) + Fraction(1, 100)}


@pytest.mark.parametrize(
    ("rows", "rate"),
    [
        (("|Fuite|=0.1|MMR 2|ERC 1|||PhD 1", "|Fuite|=0.1|MMR 2|ERC 1|||PhD 1"), "2e-2"),
        (("|Fuite|=0.1|MMR 2|ERC 1|||PhD 1", "|||MMR 3||||"), "1e-4"),
        (("|Fuite|=0.1|MMR 2, MMR 3|ERC 1|||PhD 1", "|Fuite|=0.1|MMR 2|ERC 1|||PhD 2"), "1e-2"),
        (("|Fuite|=0.1||ERC 1||0,1|PhD 1", "|Choc|=0.1||ERC 1||0,5|PhD 1"), "1e-1"),
        (("|Fuite|1 fois tous les 10 ans|MMR 1 (NC 1)|ERC 1|||PhD 1",), "1e-2"),
        (("|Fuite|10-2 à 10-1|MMR 2 et 3|ERC 1|||PhD 1",), "1e-4"),
    ],
)
def test_rows_that_could_be_read_in_two_ways_take_the_worse(tmp_path, rows, rate):
    assert sheets(tmp_path, *rows).exit_code == 0
    assert per_year(tmp_path)["PhD-1"] == Fraction(rate)


@pytest.mark.parametrize(
    ("row", "place"),
    [
        ("1|Fuite|Rare||ERC 1|||PhD 1", "C2"),
        ("1|Fuite|||ERC 1|||PhD 1", "C2"),
        ("1|Fuite|=0||ERC 1|||PhD 1", "C2"),
        ("1|Fuite|A||ERC 1|||PhD 1", "C2"),
        ("1|Fuite|F2|MMR 1, MMR 9|ERC 1|||PhD 1", "D2"),
        ("1|Fuite|F2|MMR 1 (non valorisée)|ERC 1|||PhD 1", "D2"),
        ("1|Fuite|F2|MMR 1 (en projet)|ERC 1|||PhD 1", "D2"),
        ("1|Fuite|F2|Gadget (PFD 0.01)|ERC 1|||PhD 1", "D2"),
        ("1|Fuite|F2||ERC 1||Forte|PhD 1", "G2"),
        ("1|Fuite|F2|||||PhD 1", "B2"),
        ("1||F2||ERC 1|||PhD 1", "B2"),
    ],
)
def test_a_cell_that_cannot_be_read_is_named_and_nothing_is_written(tmp_path, row, place):
    done = sheets(tmp_path, row)
    assert (done.exit_code, f"ADR!{place}: error" in done.stderr, (tmp_path / "plant").exists()) == (1, True, False)


@pytest.mark.parametrize(
    ("header", "row", "place"),
    [
        ("Cause|Classe de fréquence|ERC", "Fuite|=4|Perte", "B2: error"),
        ("Cause|Fréquence (/opération)|ERC", "Fuite|=0.001|Perte", "B2: error"),
        ("Cause|Fréquence|IPL|IPL valid?|ERC", "Fuite|F2|MMR 1|No|Perte", "D2: error"),
        ("Cause|MMR|Probabilité|ERC", "Fuite|MMR 1|F4|Perte", "A1: warning"),
    ],
)
def test_columns_that_would_flatter(tmp_path, header, row, place):
    assert f"ADR!{place}" in sheets(tmp_path, row, header=header).stderr
    assert not list(tmp_path.rglob("scenarios"))


def test_rings_of_one_effect_are_not_hidden_by_another(tmp_path):
    table = "PhD|Effet|Pers. SELS|Pers. SEL|Pers. SEI\nPhD 1|Thermique|=1|=9|=5\nPhD 1|Surpression|=0|=0|=20"
    sheets(tmp_path, "1|Fuite|F2||ERC 1|||PhD 1", PhD=table)
    # 1 + 9 are within the SEL, which is catastrophic.
    assert evaluate(load_study(tmp_path / "plant")).phenomena["PhD-1"].gravity == "catastrophic"


@pytest.mark.parametrize("cell", ["1.200", "1.234", "1,200", "> 100"])
def test_a_count_of_people_that_may_be_far_higher_is_refused(tmp_path, cell):
    assert "register.csv:B2: error" in imported(tmp_path, f"Phénomène;Pers. SEI\nBLEVE;{cell}\n").stderr


def test_a_row_of_totals_is_no_phenomenon(tmp_path):
    imported(tmp_path, "Phénomène;Pers. SEI\nBLEVE;12\nTotal;12\n")
    assert list(per_year(tmp_path)) == ["PH-1"]


def test_a_phenomenon_that_only_its_own_table_ties_to_a_central_event(tmp_path):
    table = "N° PhD|Phénomène|ERC|Gravité\nPhD 1|Jet|ERC 1|Sérieux\nPhD 2|UVCE|ERC 1|Important"
    sheets(tmp_path, "1|Fuite|=0.1||ERC 1||0,1|PhD 1", PhD=table)
    assert per_year(tmp_path) == {"PhD-1": Fraction(1, 100), "PhD-2": Fraction(1, 10)}


def test_importing_again_keeps_what_was_added_to_the_record(tmp_path):
    rows = ["a|Fuite|F2|MMR 1|ERC 1 - Perte|MMR 3||PhD 1, PhD 2", "b|Choc|F3|||||"]
    sheets(tmp_path, *rows)
    path = tmp_path / "plant/scenarios/ERC-1.md"
    text = path.read_text("utf-8").replace("barriers: [MMR-1]", "barriers: [{barrier: MMR-1, nc: 1}]  # Slow here.")
    completed = (
        text[: text.index("outcome:")] + "outcome: {barriers: [{barrier: MMR-3, works: PhD-1}], fails: PhD-2}\n---\n"
    )
    path.write_text(completed, "utf-8")
    done = sheets(tmp_path, rows[0].replace("F2", "F1"))
    assert path.read_text("utf-8") == completed.replace("F2", "F1")
    assert "does not list these causes of ERC-1, which stay: “Choc”" in told(done.stderr)
    assert "unreduced" not in done.stderr


def test_modifiers_are_not_counted_twice_once_the_rows_agree(tmp_path):
    header = "Cause|Frequency|Probability of ignition|Consequence"
    for second in ("=0.5", "=0.1"):
        sheets(tmp_path, "Leak|=0.1|=0.1|Fire", f"Impact|=0.1|{second}|Fire", header=header)
    assert per_year(tmp_path) == {"PH-1": Fraction(2, 100)}


def test_a_row_lowers_a_barriers_pfd_and_never_improves_it(tmp_path):
    register = "Id|Title|Kind|PFD\nB-1|Relief|active|=0.02"
    for in_row, rate in (("=0.05", "0.005"), ("=0.011", "0.002")):
        done = sheets(
            tmp_path, f"Leak|=0.1|B-1|{in_row}|Fire", header="Cause|Frequency|IPL|PFD|Consequence", MMR=register
        )
        assert (per_year(tmp_path), "less favourable" in done.stderr) == ({"PH-1": Fraction(rate)}, True)


def test_a_domino_effect_that_comes_out_rarer_than_the_sheet_says(tmp_path):
    done = sheets(tmp_path, "1|Fuite|=0.001||ERC 1|||PhD 1", "2|Effet domino de PhD 1|=0.1||ERC 2|||PhD 2")
    assert "ADR!C3: warning: This domino effect takes the frequency of PhD-1" in done.stderr


def test_a_table_of_causes_in_csv(tmp_path):
    text = "Cause;Fréquence;ERC;Conséquence\nFuite;1,0E-02;Perte;Feu\nChoc;F3;;\n".encode("cp1252")
    assert imported(tmp_path, text).exit_code == 0
    assert per_year(tmp_path) == {"PH-1": Fraction(1, 100) + Fraction(316, 10**6)}


@pytest.mark.parametrize("answers", [("faux", "vrai"), ("false", "true"), ("Oui", "Faux"), ("Non", "Oui")])
def test_lethal_effects_leave_the_site_if_those_of_any_row_do(tmp_path, answers):
    rows = (
        f"PhD 1;Feu;{effect};Sérieux;{answer}\n"
        for effect, answer in zip(("Thermique", "Toxique"), answers, strict=True)
    )
    done = imported(tmp_path, "N° PhD;Phénomène;Effet;Gravité;Effets létaux hors site\n" + "".join(rows))
    assert done.exit_code == 0, done.output
    assert load_study(tmp_path / "plant").phenomena["PhD-1"].lethal_off_site is True


@pytest.mark.parametrize(
    ("unit", "cell", "metres"),
    [("ft", "100 m (jet)", 100), ("ft", "100 m max", 100), ("km", "800 m (jet)", 800), ("km", "1,2 (amont)", 1200)],
)
def test_a_distance_in_metres_is_not_converted_by_its_headings_unit(tmp_path, unit, cell, metres):
    done = imported(tmp_path, f"N° PhD;Phénomène;Gravité;Distance SEI ({unit})\nPhD 1;Feu;Sérieux;{cell}\n")
    assert done.exit_code == 0, done.output
    assert load_study(tmp_path / "plant").phenomena["PhD-1"].farthest("sei") == metres


@pytest.mark.parametrize(
    ("headings", "texts"),
    [
        ("MMR de prévention|NC", "MMR-1 (NC 1)|2"),
        ("MMR de prévention|NC", "MMR-1 (NC 2)|1"),
        ("MMR de prévention|PFD|RRF", "MMR-1|0,05|500"),
        ("MMR de prévention|RRF|PFD", "MMR-1|20|0,002"),
    ],
)
def test_a_row_that_rates_a_barrier_twice_gives_it_the_lower_level(tmp_path, headings, texts):
    """A PFD of 0.05 is NC 1, and one of 0.002 is NC 2."""
    done = sheets(tmp_path, f"1|Fuite|0,1|{texts}|ERC 1|PhD 1", header=f"Ref|Cause|Fréquence|{headings}|ERC|PhD")
    assert done.exit_code == 0, done.output
    assert per_year(tmp_path) == {"PhD-1": Fraction(1, 100)}
