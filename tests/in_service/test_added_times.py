"""Parts of one chain that are timed separately add up, as the terms of a response time do (Ω10 table 10).

TRIP states 10 s and has 60 s. Its two sensors are in parallel, and its valve states 5 s.
"""

from datetime import date

import pytest

from omega_site.core.trace import walk
from omega_site.i18n import ENGLISH
from tests.in_service.plant import conditions, plant, warned

STATED = {"PT-A": {"response_time": "2 s"}, "PT-B": {"response_time": "2 s"}}


def timed(*rows):
    """A passed test for each of `rows`, written "components seconds", one a day from 10 November."""
    cells = (row.split() for row in rows)
    return [f"2026-11-{day},TRIP,{covers},passed,{time} s" for day, (covers, time) in enumerate(cells, 10)]


CASES = {
    "10 + 25 + 25 is the time available": (STATED, ["PT-A 27", "XV-1 30"], True),
    "10 + 24 + 25 is within it": (STATED, ["PT-A 26", "XV-1 30"], False),
    "two sensors act together": (STATED, ["PT-A 32", "PT-B 32"], False),
    "the slower of two sensors counts": (STATED, ["PT-A 27", "XV-1 30", "PT-B 3"], True),
    "a quick part makes up for nothing": (STATED, ["PT-A 1", "XV-1 55"], True),
    "the first part is mended": (STATED, ["PT-A 27", "XV-1 30", "PT-A 2"], False),
    "the last part is mended": (STATED, ["PT-A 27", "XV-1 30", "XV-1 5"], False),
    "one slow sensor is mended, and the other is left": (STATED, ["PT-A 30", "PT-B 27", "XV-1 30", "PT-A 2"], True),
    "a part is timed again, and is as slow": (STATED, ["PT-A 27", "XV-1 30", "PT-A 27"], True),
    "the whole chain is timed again": (STATED, ["PT-A 27", "XV-1 30", "all 9"], False),
    "a sensor that states no time, 30 + 30": ({}, ["PT-A 30", "XV-1 30"], True),
    "a sensor that states no time, 29 + 30": ({}, ["PT-A 29", "XV-1 30"], False),
    "both sensors in one row, 30 + 30": ({}, ["PT-A+PT-B 30", "XV-1 30"], True),
    "a part is not counted twice": ({}, ["PT-A+XV-1 40", "XV-1 30"], False),
    "an earlier test of two parts hides nothing": ({}, ["PT-A+XV-1 40", "PT-A 30", "XV-1 30"], True),
    "a part of another chain": ({}, ["GD 30", "XV-1 30"], False),
    "what it depends on, 10 + 25 + 25": (
        {"TRIP": {"depends_on": "GD"}, "GD": {"response_time": "1 s"}},
        ["GD 26", "XV-1 30"],
        True,
    ),
    "parts that keep to their stated times": (
        {"TRIP": {"response_time": "30 s"}, "PT-A": {"response_time": "30 s"}, "XV-1": {"response_time": "30 s"}},
        ["PT-A 30", "XV-1 30"],
        False,
    ),
}


@pytest.mark.parametrize(("changes", "rows", "is_lost"), CASES.values(), ids=CASES)
def test_the_sum_is_held_against_the_available_time(changes, rows, is_lost, tmp_path):
    expected = ("unavailable", 0) if is_lost else ("available", 2)
    assert conditions(plant(tmp_path, changes, tests=timed(*rows)))["TRIP"] == expected


def test_it_is_lost_from_the_second_test_until_either_part_is_mended(tmp_path):
    tests = timed("PT-A 27", "XV-1 30", "PT-A 2")
    states = [plant(tmp_path / str(day), STATED, date(2026, 11, day), tests=tests) for day in (10, 11, 12)]
    assert [conditions(state)["TRIP"][1] for state in states] == [2, 0, 2]


def test_the_trace_gives_the_sum_and_its_parts(tmp_path):
    evaluation = plant(tmp_path, STATED, tests=timed("PT-A 27", "XV-1 30"))
    texts = [" ".join(ENGLISH.text(step.message).split()) for step in walk(evaluation.state.trace_of("TRIP"))]
    assert sum("Timed separately, PT-A and XV-1 bring it to 1 min" in text for text in texts) == 2


def test_a_barrier_that_one_part_already_loses_is_said_to_be_slow_once(tmp_path):
    state = plant(tmp_path, STATED, tests=timed("PT-A 27", "XV-1 55")).state
    assert len(state.barriers["TRIP"].causes) == 1


def test_parts_that_are_each_within_the_stated_time_may_exceed_it_together(tmp_path):
    assert warned(plant(tmp_path / "11", tests=timed("PT-A 6", "XV-1 5")), "slower-than-stated") == ["logs/tests.csv:3"]
    assert warned(plant(tmp_path / "10", tests=timed("PT-A 5", "XV-1 5")), "slower-than-stated") == []
