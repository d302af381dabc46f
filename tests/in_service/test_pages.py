"""The pages of a plant in service: what they say, that users' text stays text, and that none grows with the logs."""

import csv
import io
from datetime import date, timedelta

import pytest

from omega_site.analysis.study import analyse
from omega_site.i18n import ENGLISH, language
from omega_site.method.in_service.quarters import quarters
from omega_site.site.pages import Site
from omega_site.views.diagrams.bow_tie import bow_tie
from omega_site.views.study_view import StudyView
from tests.in_service.plant import plant, plant_project
from tests.site.hostile import TEXT
from tests.site.pages import Page, all_pages, broken_links
from tests.site.test_geometry import Links, check
from tests.support import run

LOGS = {
    "tests": ["2026-05-02,PSV,all,passed,7 s", "2026-11-15,PSV,all,failed,9 s"],
    "bypasses": ["S-1,PT-A,2026-11-28,2026-12-04,,Hourly reading of the gauge,Manager"],
    "events": ["2026-03-02,ESD,demand", "2026-06-09,GD,anomaly,Dust"],
    "actions": ["A-1,Overhaul the valve,PSV,2026-11-22"],
}
FACTORS = [{"factor": "Fouling", "controls": ["Cleaned each month", "ROUND"]}, {"factor": "Frost"}]


def site_of(evaluation):
    site = Site([StudyView(evaluation, ENGLISH, analyse(evaluation))], ENGLISH)
    return lambda name: site.find(f"studies/{evaluation.study.name}/{name}.html").html


@pytest.fixture(scope="module")
def text(tmp_path_factory):
    changes = {"PSV": {"if_unavailable": "stop"}, "TRIP": {"degradation": FACTORS}}
    html = site_of(plant(tmp_path_factory.mktemp("plant"), changes, **LOGS))
    return lambda name: Page(html(name).replace("</td>", " |")).text


def test_today(text):
    """F1 behind one level of TRIP is F2, which is B. Without TRIP too, nothing is left."""
    today = text("today")
    for said in (
        "State on 2026-12-01.",
        "× unavailable NC 2 → NC 0 | Failed test on 2026-11-15: PSV.",
        "Set in advance: stop the installation Action A-1: Overhaul the valve was due on 2026-11-22",
        "▲ degraded NC 2 → NC 1 | Bypassed since 2026-11-28: PT-A. | Hourly reading of the gauge until 2026-12-04",
        "unacceptable BURST ← E",
        "TRIP ! | Unacceptable, and more frequent still: BURST",
    ):
        assert said in today
    assert "ESD" not in today


def test_the_details_have_each_component_and_each_line(text):
    assert "logs/tests.csv:3" in text("state") and "PT-B !" in text("state")


def test_today_says_what_it_cannot_know(tmp_path):
    today = Page(site_of(plant(tmp_path, {"study": {"logs": "", "date": ""}}))("today")).text
    assert "has no date" in today and "does not keep: Tests, Bypasses and Events" in today


def test_the_sheets(text):
    assert "In service on 2026-12-01: × unavailable NC 2 → NC 0" in text("barriers/PSV")
    assert "Does its track record support NC 2? no" in text("barriers/PSV")
    assert all(said in text("barriers/PSV") for said in ("Stated: 10 s", "Available: 1 min", "Overhaul the valve"))
    assert "Does its track record support NC 2? not contradicted" in text("barriers/ESD")
    assert "× unavailable Bypassed since 2026-11-28" in text("components/PT-A")
    assert "Analysis: Dust" in text("components/GD")
    assert "In service on 2026-12-01: B (F2) unacceptable" in text("phenomena/BURST")
    assert "In service" not in text("phenomena/CLOUD").partition("probability")[2]


def test_the_bow_tie_marks_each_condition_and_unfolds(text):
    assert all(said in text("scenarios/S") for said in ("× unavailable", "▲ degraded", "Fouling", "no control"))


def test_the_lists(text):
    assert "S-1 |open |PT-A |2026-11-28 |2026-12-04 |3 |" in text("bypasses")
    assert "test failed" in text("failures") and "still lost" in text("failures") and "demand" not in text("failures")
    assert "open, past its date" in text("actions")
    assert "to be tested again |test |PSV" in text("tests")


def test_the_inventory_filters_on_condition_and_mmr(tmp_path):
    html = site_of(plant(tmp_path, {"ESD": {"mmr": "no"}}, **LOGS))("barriers")
    rows = [(given["data-condition"], given["data-mmr"]) for tag, given in Page(html).tags if "data-mmr" in given]
    assert rows == [("available", "no"), ("unavailable", "yes"), ("unknown", "yes"), ("degraded", "yes")]


def test_the_loss_of_utilities(tmp_path):
    powered = {"criteria": {"fail_safe": "no"}, "architecture": {"action": "XV-1", "power": "GD"}}
    changes = {
        "study": {"autonomy": "48 h"},
        "GD": {"role": "power", "autonomy": "4 h"},
        "TRIP": powered,
        "PSV": powered,
        "ESD": {"architecture": "XV-1"},
    }
    page = Page(site_of(plant(tmp_path, changes))("utilities").replace("</td>", " |")).text
    assert "TRIP after 4 h PSV after 4 h | no barrier | GD: TRIP, PSV" in page
    assert "Leak ESD | – | ROUND" in page and "lasts 4 h: too short" in page


def test_the_counts_by_quarter(tmp_path):
    tests = [
        "2025-12-31,PSV,all,passed",
        "2026-06-30,PSV,all,failed",
        "2026-07-02,PSV,all,passed",
        "2026-01-10,ESD,all,passed",
        "2026-10-05,ESD,all,passed",
    ]
    evaluation = plant(
        tmp_path,
        {"TRIP": {"status": "retired"}},
        tested=False,
        tests=tests,
        bypasses=["1,PSV,2026-06-28,,2026-07-02"],
        events=["2026-03-31,PSV,demand"],
    )
    counted = [
        (
            quarter.number,
            quarter.tests,
            quarter.on_time,
            quarter.late,
            quarter.failed,
            quarter.overdue,
            quarter.demands,
            quarter.days_bypassed,
        )
        for quarter in quarters(evaluation.state.history)
    ]
    assert counted == [
        (4, 1, 0, 0, 0, 0, 0, 0),
        (1, 1, 0, 0, 0, 0, 1, 0),
        (2, 1, 1, 0, 1, 0, 0, 3),
        (3, 1, 1, 0, 0, 1, 0, 1),
        (4, 1, 0, 1, 0, 0, 0, 0),
    ]


def test_nothing_overlaps_in_an_unfolded_bow_tie(tmp_path):
    outcome = {
        "barriers": [{"barrier": "TRIP", "works": "CLOUD"}, {"barrier": "PSV", "works": "CLOUD"}],
        "fails": "BURST",
    }
    changes = {"TRIP": {"degradation": FACTORS}, "PSV": {"degradation": FACTORS[1:]}, "LEAK": {"outcome": outcome}}
    evaluation = plant(tmp_path, changes, **LOGS)
    for result in evaluation.scenarios.values():
        figure = bow_tie(evaluation, result, language("fr"), Links(), conditions=True, unfolded=True)
        assert {"factor", "control", "in-service"} <= {box.role for box in figure.boxes}
        check(figure)


def test_users_text_stays_text_and_every_link_leads_somewhere(tmp_path):
    def row(*cells):
        csv.writer(stream := io.StringIO(), lineterminator="").writerow(cells)
        return stream.getvalue()

    keys = {
        "principle": TEXT,
        "if_unavailable": TEXT,
        "protected_from": {TEXT: TEXT},
        "setpoint": {"value": 2, "limit": 1, "unit": TEXT, "trips": "above"},
    }
    root = plant_project(
        tmp_path,
        {
            "study": {"hazards": [TEXT]},
            "PSV": {**keys, "degradation": [{"factor": TEXT, "controls": [TEXT]}]},
            "GD": {"location": TEXT},
        },
        bypasses=[row(TEXT, "PSV", "2026-11-28", "", "", TEXT, TEXT)],
        actions=[row(TEXT, TEXT, "PSV + study", "2026-11-22")],
    )
    (root / "studies/plant/logs/events.csv").write_text(
        f"date,on,kind,{row(TEXT)}\n2026-11-01,GD,failure,{row(TEXT)}\n", "utf-8"
    )
    assert run("build", root).exit_code == 0
    pages = all_pages(root / "site")
    assert [name for name, page in pages.items() if any("onerror" in given for _, given in page.tags)] == []
    assert f"{TEXT}: {TEXT}" in pages["studies/plant/failures.html"].text
    assert broken_links(root / "site", pages) == []


def test_no_page_grows_with_the_logs(tmp_path):
    def sizes(count):
        days = [date(2026, 12, 1) - timedelta(number % 700) for number in range(count)]
        evaluation = plant(
            tmp_path / str(count) / "plant",
            {"PSV": {"accepted": {"failure-not-analysed": "Analysed elsewhere."}}},
            tests=[f"{day},TRIP,all,failed,5 s" for day in days],
            bypasses=[f",GD,{day}" for day in days],
            events=[f"{day},PSV,failure" for day in days],
            actions=[f"A-{number},Paint,PSV,{day}" for number, day in enumerate(days)],
        )
        site = Site([StudyView(evaluation, ENGLISH, analyse(evaluation))], ENGLISH)
        return {path: len(site.find(path).html) for path in site.pages if "knowledge-base" not in path}

    some, many = sizes(1400), sizes(4200)
    assert len(some) > 30
    assert {path for path in some if many[path] > 1.05 * some[path]} == set()
