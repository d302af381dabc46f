"""What the documents say of a small plant: gaps, independence, the filter's mark and excluded causes."""

import re

import pytest

from omega_site import evaluate, load_study
from omega_site.i18n import ENGLISH
from omega_site.views.documents.gaps import gaps_in
from omega_site.views.documents.life_sheet import recorded_sections
from omega_site.views.documents.mmr_facts import MmrFacts
from omega_site.views.study_view import StudyView
from tests.documents.plant import BARRIERS, COMPONENTS, MARKING, PHENOMENA, SCENARIOS, records
from tests.documents.reading import chapters, export, table_with, tables, text_of
from tests.site.pages import all_pages
from tests.support import project, run, write

INDEPENDENCE = "Independence from the other MMR"


def listed(folder, *options, **changed):
    file = export(write(folder / "plant", records(**changed)), folder / "list.docx", "mmr-list", *options)
    return {row["MMR"].split()[0]: row for row in table_with(file, "MMR")}


def test_a_row_has_what_the_annex_asks_for(tmp_path):
    rows = listed(tmp_path)
    assert list(rows["LEVEL"].values()) == [
        "LEVEL A title instrumented",
        "Stop filling",
        "NC 1 computed",
        "yes",
        "The valve closes on a high level.",
        "OVERFILL FIRE",
        "12 s Time available: 5 min",
        "Tests: 1 year Maintenance: yes XV: 4 years",
        "not independent It shares XV with PRESSURE.",
    ]
    silent = [heading for heading, text in rows["PRESSURE"].items() if "not recorded" in text]
    assert silent == ["Objective", "What it does", "How it is kept up"], "a filler is no answer"
    assert "SPARE" not in rows and "No scenario uses SPARE" in text_of(tmp_path / "list.docx")


def test_the_list_marks_the_mmr_on_which_a_pass_rests(tmp_path):
    marked = {name: row["MMR"] for name, row in listed(tmp_path).items() if "PPRT filter" in row["MMR"]}
    assert marked == {"BUND": "BUND A title passive PPRT filter FIRE"}


HUMAN, STATED = {"kind": "human", "nc": 1}, {"kind": "active", "nc": 1}


@pytest.mark.parametrize(
    ("first", "second", "answer"),
    [
        ({"kind": "passive", "nc": 1}, STATED, "independent Other MMR on its phenomena: 1."),
        (BARRIERS["LEVEL"], STATED, "not shown No chain is recorded for B."),
        (STATED, BARRIERS["LEVEL"], "not shown Architecture: not recorded"),
        (HUMAN, HUMAN, "not shown Operators: not recorded"),
        ({"kind": "passive", "mmr": "yes", "criteria": {"independent": "no"}}, STATED, "Independent of the causes: no"),
        (BARRIERS["LEVEL"], {**BARRIERS["PRESSURE"], "mmr": "no"}, "not independent It shares XV with B."),
    ],
)
def test_silence_never_shows_independence(first, second, answer, tmp_path):
    scenarios = {"S": {"causes": [{"title": "Leak", "frequency": "F1", "barriers": ["A", "B"]}], "outcome": "FIRE"}}
    assert listed(tmp_path, barriers={"A": first, "B": second}, scenarios=scenarios)["A"][INDEPENDENCE].startswith(
        answer
    )


@pytest.mark.parametrize(
    ("second", "shares"),
    [
        ({"frequency": "F1", "outcome": {"barriers": "PRESSURE", "fails": "FIRE"}}, True),
        ({"frequency": "F1", "outcome": {"barriers": "PRESSURE", "fails": "BLAST"}}, False),
        ({"from": "FIRE", "outcome": {"barriers": "PRESSURE", "fails": "BLAST"}}, True),
        ({"frequency": "F1", "outcome": ["FIRE", {"barriers": "PRESSURE", "fails": "BLAST"}]}, False),
    ],
    ids=["another scenario", "another phenomenon", "a domino effect", "another branch"],
)
def test_independence_goes_by_phenomenon(second, shares, tmp_path):
    first = {"frequency": "F1", "outcome": {"barriers": "LEVEL", "fails": "FIRE"}}
    rows = listed(tmp_path, scenarios={"S": first, "T": second}, phenomena=PHENOMENA | {"BLAST": {"title": "Blast"}})
    assert ("It shares XV with PRESSURE" in rows["LEVEL"][INDEPENDENCE]) is shares


def test_an_extract_is_still_compared_with_every_mmr_and_says_that_it_is_one(tmp_path):
    rows = listed(tmp_path, "--only", "level")
    assert list(rows) == ["LEVEL"] and "PRESSURE" in rows["LEVEL"][INDEPENDENCE]
    assert "it keeps to LEVEL" in text_of(tmp_path / "list.docx")
    assert list(listed(tmp_path, "--only", "XV")) == ["LEVEL", "PRESSURE"]
    assert list(listed(tmp_path, "--only", "FIRE")) == ["BUND", "LEVEL", "PRESSURE"]


def test_a_life_sheet(tmp_path):
    sheets = chapters(export(write(tmp_path / "plant", records()), tmp_path / "sheets.docx", "life-sheet"))
    level, pressure = (
        {row[0]: " ".join(row[1:]) for rows in tables(sheets[f"{name} · A title"]) for row in rows}
        for name in ("LEVEL", "PRESSURE")
    )
    assert level["Setpoint"] == "Set to: 90 % The study's limit: 95 % Trips: above the setpoint"
    assert (level["On a loss of power"], level["What is done"]) == ("fail-safe", "stop the installation")
    assert (level["LT"], level["whole chain"]) == (
        "sensor NC 1 Top of the tank",
        "test 1 year 2026-06-01 2027-06-01 up to date",
    )
    assert {pressure[label] for label in ("Safety function", "Setpoint", "What is done")} == {"not recorded"}
    assert pressure["PT"] == "sensor NC 1 not recorded"
    assert "Log “Tests”: not recorded" in text_of(sheets["LEVEL · A title"])


def test_a_life_sheet_gives_a_stated_level_with_its_source_and_a_list_of_the_sites_own(tmp_path):
    bund = {"kind": "passive", "nc": {"value": 2, "why": "Report R-12."}, "extra": {"Drawings": ["D-1", "D-2"]}}
    plant = write(tmp_path / "plant", records(barriers=BARRIERS | {"BUND": bund}))
    file = export(plant, tmp_path / "sheets.docx", "life-sheet", "--only", "BUND")
    facts = {row[0]: " ".join(row[1:]) for rows in tables(chapters(file)["BUND · A title"]) for row in rows}
    assert (facts["Stated level"], facts["Drawings"]) == ("NC 2 Report R-12.", "D-1, D-2")
    assert "in classes a factor of ten wide, rounded at each step" in text_of(file)


def test_a_component_never_tested_nor_maintained_has_a_gap_for_each(tmp_path):
    components = COMPONENTS | {"XV": COMPONENTS["XV"] | {"test_interval": "1 yr"}}
    trips = {name: {key: value for key, value in BARRIERS[name].items() if key != "last_test"} for name in BARRIERS}
    evaluation = evaluate(load_study(write(tmp_path / "plant", records(components=components, barriers=trips))))
    sections = recorded_sections(evaluation.barriers["PRESSURE"], MmrFacts(StudyView(evaluation, ENGLISH)))
    assert [ENGLISH.text(gap.what) for gap in gaps_in(sections) if gap.record == "XV"] == [
        "Last test",
        "Last maintenance",
    ]


def test_the_study_lists_excluded_causes_and_gives_each_effect_its_distances(tmp_path):
    distances = {"thermal": {"sels": 10, "sel": 20, "sei": 30}, "overpressure": {"sel": 45, "sei": 110, "glass": 220}}
    phenomena = {"FIRE": {**PHENOMENA["FIRE"], "distances": distances, "effects": ["toxic"]}}
    file = export(write(tmp_path / "plant", records(phenomena=phenomena)), tmp_path / "study.docx", "study")
    (excluded,) = table_with(file, "Reason")
    assert list(excluded.values()) == ["OVERFILL", "EI-2 Earthquake", "Built to the seismic rules.", "FIRE"]
    rows = table_with(file, "Kinetics", headings=2)
    assert [list(row.values())[3:8] for row in rows] == [
        ["toxic", *["not recorded"] * 4],
        ["thermal", "10", "20", "30", "–"],
        ["overpressure", "not recorded", "45", "110", "220"],
    ]
    assert {row["Kinetics"] for row in rows} == {row["People exposed SEL"] for row in rows} == {"not recorded"}
    assert "LEVEL and PRESSURE both rely on XV" in text_of(file)


def test_a_review_never_reads_a_missing_log_as_an_empty_one(tmp_path):
    root = project(tmp_path, records())
    assert run("snapshot", root, "--label", "A").exit_code == 0
    text = text_of(export(root, tmp_path / "review.docx", "review", "--since", root / "snapshots" / "a.zip"))
    assert re.findall(r"Log “(\w+)”: not recorded", text) == ["Tests", "Events", "Bypasses", "Actions"]
    assert "No record has changed." in text and "no bypass" not in text and "no failure" not in text


def test_the_site_lists_the_gaps_and_bears_each_studys_marking(tmp_path):
    root = project(tmp_path, records(study={"marking": MARKING}))
    write(root, {"content/notes.md": "# Notes\n"})
    write(root / "studies" / "open", records(scenarios=SCENARIOS))
    assert run("build", root).exit_code == 0
    pages = all_pages(root / "site")
    unmarked = {name for name, page in pages.items() if MARKING not in page.text}
    assert unmarked == {name for name in pages if name.startswith("studies/open/")}
    assert {"index.html", "notes.html", "inventory/barriers.html"} <= set(pages)

    text = pages["studies/plant/gaps.html"].text
    assert "MMR with gaps: 3 of 3." in text
    keys = re.findall(
        r"\b(function|principle|location|setpoint|test_interval|if_unavailable)\b",
        text.partition("PRESSURE")[2].partition("LEVEL")[0].partition("BUND")[0],
    )
    assert set(keys) == {"function", "principle", "location", "setpoint", "test_interval", "if_unavailable"}
