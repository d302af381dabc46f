"""What the logs lose, until when, and the condition that follows."""

from datetime import date

import pytest

from omega_site import evaluate, load_study, results_json
from tests.in_service.plant import conditions, plant, plant_files, warned
from tests.support import write

SOUND = {"TRIP": ("available", 2), "ESD": ("available", 2), "PSV": ("available", 2), "ROUND": ("unknown", 1)}
DOWN, DOUBTED = ("unavailable", 0), ("degraded", 2)
PSV_FAILS = "2026-11-10,PSV,all,failed"
CASES = {
    "nothing logged": ({}, {}),
    "a failed test": ({"tests": [PSV_FAILS]}, {"PSV": DOWN}),
    "then a good one": ({"tests": [PSV_FAILS, "2026-11-11,PSV,all,passed"]}, {}),
    "rows in any order": ({"tests": ["2026-11-11,PSV,all,passed", PSV_FAILS]}, {}),
    "then a reserved one": ({"tests": [PSV_FAILS, "2026-11-11,PSV,all,reserved"]}, {"PSV": DOUBTED}),
    "a reservation lifted": ({"tests": ["2026-11-10,PSV,all,reserved", "2026-11-11,PSV,all,passed"]}, {}),
    "a reservation on the same day": (
        {"tests": ["2026-11-10,PSV,all,reserved", "2026-11-10,PSV,all,passed"]},
        {"PSV": DOUBTED},
    ),
    "a good one on the same day": ({"tests": [PSV_FAILS, "2026-11-10,PSV,all,passed"]}, {"PSV": DOWN}),
    "only one has a time": ({"tests": [PSV_FAILS, "2026-11-10 16:00,PSV,all,passed"]}, {"PSV": DOWN}),
    "both have times": ({"tests": ["2026-11-10 09:00,PSV,all,failed", "2026-11-10 16:00,PSV,all,passed"]}, {}),
    "the failure is the later": (
        {"tests": ["2026-11-10 17:00,PSV,all,failed", "2026-11-10 16:00,PSV,all,passed"]},
        {"PSV": DOWN},
    ),
    "last_test is a good test": ({"tests": ["2026-09-30,PSV,all,failed"]}, {}),
    "a repair is no test": ({"tests": [PSV_FAILS], "events": ["2026-11-11,PSV,repair"]}, {"PSV": DOWN}),
    "a spare sensor fails": ({"tests": ["2026-11-10,TRIP,PT-A,failed"]}, {"TRIP": ("degraded", 1)}),
    "both sensors fail": ({"events": ["2026-11-10,PT-A + PT-B,failure"]}, {"TRIP": DOWN}),
    "a shared valve fails": ({"tests": ["2026-11-10,TRIP,XV-1,failed"]}, {"TRIP": DOWN, "ESD": DOWN}),
    "a whole chain fails": ({"tests": ["2026-11-10,TRIP,all,failed"]}, {"TRIP": DOWN, "ESD": DOWN}),
    "its valve is then found good": ({"tests": ["2026-11-10,TRIP,,failed", "2026-11-11,,XV-1,passed"]}, {"TRIP": DOWN}),
    "the other barrier's test covers the valve": (
        {"events": ["2026-11-10,XV-1,failure"], "tests": ["2026-11-11,ESD,all,passed"]},
        {},
    ),
    "a failure of the barrier is not of its parts": ({"events": ["2026-11-10,TRIP,failure"]}, {"TRIP": DOWN}),
    "a part does not clear it": (
        {"events": ["2026-11-10,TRIP,failure"], "tests": ["2026-11-11,TRIP,PT-A,passed"]},
        {"TRIP": DOWN},
    ),
    "all the parts do": (
        {"events": ["2026-11-10,TRIP,failure"], "tests": ["2026-11-11,,PT-A + PT-B,passed", "2026-11-12,,XV-1,passed"]},
        {},
    ),
    "it fails on a part that it is not known to have": (
        {"tests": ["2026-11-10,PSV,PT-A,failed"]},
        {"PSV": DOWN, "TRIP": ("degraded", 1)},
    ),
    "an anomaly and a demand lose nothing": ({"events": ["2026-11-10,PSV,anomaly", "2026-11-10,PSV,demand"]}, {}),
    "an open bypass": ({"bypasses": ["1,PSV,2026-11-28,2026-12-05,,Watch,Manager"]}, {"PSV": DOWN}),
    "a good test does not end it": (
        {"bypasses": ["1,PSV,2026-11-28"], "tests": ["2026-11-29,PSV,all,passed"]},
        {"PSV": DOWN},
    ),
    "an operator is away": ({"bypasses": ["1,OP,2026-11-28"]}, {"ROUND": DOWN}),
    "it has ended": ({"bypasses": ["1,XV-1,2026-11-20,,2026-11-21"]}, {"TRIP": DOUBTED, "ESD": DOUBTED}),
    "and is tested that day": (
        {"bypasses": ["1,PSV,2026-11-20,,2026-11-21 16:00"], "tests": ["2026-11-21,PSV,all,passed"]},
        {},
    ),
    "tested before its end": (
        {"bypasses": ["1,PSV,2026-11-20,,2026-11-21 16:00"], "tests": ["2026-11-21 09:00,PSV,all,passed"]},
        {"PSV": DOUBTED},
    ),
    "a change awaits a test": ({"events": ["2026-11-10,GD,change"]}, {"ESD": DOUBTED}),
    "maintenance does not": ({"events": ["2026-11-10,GD,maintenance"]}, {}),
    "slower than stated, and in time": ({"tests": ["2026-11-10,PSV,all,passed,59 s"]}, {}),
    "exactly the time available": ({"tests": ["2026-11-10,PSV,all,passed,1 min"]}, {"PSV": DOWN}),
    "a test with no time leaves it slow": (
        {"tests": ["2026-11-10,PSV,all,passed,75 s", "2026-11-11,PSV,all,passed"]},
        {"PSV": DOWN},
    ),
    "timed again": ({"tests": ["2026-11-10,PSV,all,passed,75 s", "2026-11-11,PSV,all,passed,8 s"]}, {}),
    "a quick sensor does not clear a slow chain": (
        {"tests": ["2026-11-10,ESD,all,passed,75 s", "2026-11-11,ESD,GD,passed,1 s"]},
        {"ESD": DOWN},
    ),
    "nor does the quick sensor of another barrier": (
        {"tests": ["2026-11-10,TRIP,all,passed,75 s", "2026-11-11,TRIP + ESD,GD,passed,1 s"]},
        {"TRIP": DOWN},
    ),
    "nor does a quick operator": (
        {"tests": ["2026-11-10,TRIP,all,passed,75 s", "2026-11-11,TRIP,OP,passed,1 s"]},
        {"TRIP": DOWN},
    ),
    "a quick chain clears a slow part that it is not known to have": (
        {"tests": ["2026-11-10,PSV,PT-A,passed,75 s", "2026-11-11,PSV,all,passed,8 s", "2026-11-11,,PT-A,passed,1 s"]},
        {},
    ),
    # The valve states 5 s of the barriers' 10 s, so at 55 s they need 60 s.
    "a slow shared valve": ({"tests": ["2026-11-10,,XV-1,passed,55 s"]}, {"TRIP": DOWN, "ESD": DOWN}),
    "a valve that is just in time": ({"tests": ["2026-11-10,,XV-1,passed,54 s"]}, {}),
}


@pytest.mark.parametrize(("logs", "changed"), CASES.values(), ids=CASES)
def test_the_condition(logs, changed, tmp_path):
    assert conditions(plant(tmp_path, **logs)) == SOUND | changed


def test_the_logs_leave_the_study_alone(tmp_path):
    sound, failed = (results_json(plant(tmp_path / str(len(rows)), tests=rows)) for rows in ([], [PSV_FAILS]))
    assert [key for key in sound if sound[key] != failed[key]] == ["state", "findings"]
    assert (failed["phenomena"]["BURST"]["probability"], failed["state"]["phenomena"]["BURST"]["probability"]) == (
        "E",
        "C",
    )


def test_a_time_that_a_bow_tie_allows_counts_too(tmp_path):
    causes = [
        {
            "title": "Blocked",
            "frequency": "F1",
            "barriers": [{"barrier": "PSV", "available_time": "30 s", "time_to_reach": "5 s"}],
        }
    ]
    for measured, expected in (("24 s", ("available", 2)), ("25 s", DOWN)):
        evaluation = plant(
            tmp_path / measured, {"S": {"causes": causes}}, tests=[f"2026-11-10,PSV,all,passed,{measured}"]
        )
        assert conditions(evaluation)["PSV"] == expected


@pytest.mark.parametrize(("measured", "expected"), [("29 s", ("available", 2)), ("30 s", DOWN)])
def test_a_passive_barrier_that_states_no_time_is_held_to_a_measured_one(measured, expected, tmp_path):
    causes = [{"title": "Blocked", "frequency": "F1", "barriers": [{"barrier": "PSV", "available_time": "30 s"}]}]
    changes = {"S": {"causes": causes}, "PSV": {"kind": "passive", "response_time": "", "available_time": ""}}
    assert conditions(plant(tmp_path, changes, tests=[f"2026-11-10,PSV,all,passed,{measured}"]))["PSV"] == expected


def test_a_supply_does_not_stand_for_a_barrier_that_is_not_described(tmp_path):
    tests = [PSV_FAILS, "2026-11-11,,GD,passed"]
    assert conditions(plant(tmp_path, {"PSV": {"depends_on": "GD"}}, tests=tests)) == SOUND | {"PSV": DOWN}


@pytest.mark.parametrize(
    ("logs", "day"),
    [
        ({}, "2026-12-01"),
        ({"tests": ["2026-12-09,PSV,all,passed"]}, "2026-12-09"),
        ({"bypasses": ["1,PSV,2026-12-03,2027-01-05"]}, "2026-12-03"),
        ({"bypasses": ["1,PSV,2026-12-03,,2026-12-04"]}, "2026-12-04"),
        ({"actions": ["A,Paint,,2027-06-01,2026-12-07"]}, "2026-12-07"),
    ],
)
def test_the_day_is_that_of_the_last_thing_done(logs, day, tmp_path):
    assert results_json(plant(tmp_path, **logs))["state"]["date"] == day


@pytest.mark.parametrize(
    ("day", "expected"), [(9, ("available", 2)), (10, DOWN), (19, DOWN), (20, DOUBTED), (21, ("available", 2))]
)
def test_later_entries_are_left_out(day, expected, tmp_path):
    logs = {"bypasses": ["1,PSV,2026-11-10,,2026-11-20"], "tests": ["2026-11-21,PSV,all,passed"]}
    evaluation = plant(tmp_path, as_of=date(2026, 11, day), **logs)
    assert conditions(evaluation)["PSV"] == expected
    assert ("later-entries" in {finding.code for finding in evaluation.findings}) is (day < 21)


def test_a_last_test_after_the_day_is_left_out(tmp_path):
    evaluation = plant(tmp_path, as_of=date(2026, 9, 1))
    assert (conditions(evaluation)["PSV"], warned(evaluation, "test-not-checked")) == (("unknown", 2), [])


def test_with_no_date_nothing_is_called_available(tmp_path):
    state = results_json(plant(tmp_path, {"study": {"date": ""}}))["state"]
    assert (state["date"], {barrier["condition"] for barrier in state["barriers"].values()}) == (None, {"unknown"})


def test_a_study_with_no_log_keeps_each_barriers_own_due_date(tmp_path):
    """TRIP's later test covers all of this ESD, whose due date a study without logs must not see move."""
    changes = {"study": {"logs": ""}, "ESD": {"architecture": "XV-1", "last_test": "2026-01-05"}}
    evaluation = evaluate(load_study(write(tmp_path, plant_files(changes))))
    assert (evaluation.state.barriers["ESD"].next_test, len(warned(evaluation, "test-overdue"))) == (
        date(2026, 7, 5),
        1,
    )


def test_a_trace_cites_the_line_of_the_log(tmp_path):
    evaluation = plant(tmp_path, tests=["2026-11-01,ESD,all,passed", PSV_FAILS])
    traces = results_json(evaluation, traces=True)["state_traces"]
    cause = traces["PSV"][0]["because"][0]
    assert {(given["file"], given["line"]) for given in cause["inputs"]} == {("logs/tests.csv", 3)}
    assert traces["BURST"][0]["because"][0]["because"][0]["inputs"] == cause["inputs"]
    assert "CLOUD" not in traces
