"""The worksheet asks what a barrier's kind calls for and its record leaves open (Ω10 7.1, Ω20 4.2 to 4.3)."""

import pytest

from omega_site.method.barrier import open_questions
from tests.site.pages import read
from tests.support import evaluated, project, run, study_files

TECHNICAL = {"sized", "resistant", "positioned"}
OF_PEOPLE = {"trained", "equipped", "protected"}
OF_EQUIPMENT = {"safety_use", "proven_concept", "bypass_managed", "tested", "maintained"}
OF_ALL = {"independent", "effective", "change_managed"}


def open_criteria(folder, study=None, **barrier):
    result = evaluated(folder, study=study or {}, barriers={"B": barrier}).barriers["B"]
    return {question.field.key: question.needed for question in open_questions.on_criteria(result)}


@pytest.mark.parametrize(
    ("kind", "asked"),
    [
        ("passive", {*OF_ALL, *TECHNICAL, "safety_use"}),
        ("active", {*OF_ALL, *TECHNICAL, *OF_EQUIPMENT}),
        ("instrumented", {*OF_ALL, *TECHNICAL, *OF_EQUIPMENT, "fail_safe"}),
        ("manual-action", {*OF_ALL, *TECHNICAL, *OF_EQUIPMENT, "fail_safe", *OF_PEOPLE}),
        ("human", {*OF_ALL, *OF_PEOPLE}),
    ],
)
def test_a_blank_record_is_asked_the_criteria_of_its_kind(tmp_path, kind, asked):
    assert set(open_criteria(tmp_path, kind=kind)) == asked


def test_what_the_record_or_its_study_answers_is_not_asked(tmp_path):
    answered = {"independent": "no", "sized": "yes", "positioned": "not-applicable"}
    still_open = open_criteria(tmp_path, {"change_managed": "yes"}, kind="passive", criteria=answered)
    assert still_open == {"safety_use": True, "effective": True, "resistant": False}


@pytest.fixture(scope="module")
def site(tmp_path_factory):
    check = {"operator": "OP", "timing": "verification", "detection": {"mode": "active", "information": "fair"}}
    barriers = {
        "CHECK": {"kind": "human", "title": "<b>Dip</b>", "human": check},
        "ALARM": {"kind": "manual-action", "architecture": {"detection": "LT"}},
        "WALL": {"kind": "passive", "nc": 2},
    }
    components = {"OP": {"role": "operator"}, "LT": {"role": "sensor"}}
    root = project(tmp_path_factory.mktemp("worksheets"), study_files(barriers=barriers, components=components))
    assert run("build", root).exit_code == 0
    return root / "site"


def page(site, name):
    return read(site, f"studies/plant/worksheets/{name}.html").text


def test_a_verification_is_asked_its_independence_and_gets_the_tables_of_its_mode(site):
    text = page(site, "CHECK")
    assert "<b>Dip</b>" in text and "another sequence of work?" in text and "on each shift?" not in text
    assert "the operator goes and looks" in text and "the operator is alerted" not in text
    assert text.count("Chosen:") == 1 and "is fully achieved?" not in text


def test_a_recovery_with_no_mode_gets_both_tables_of_detection_and_is_asked_its_times(site):
    text = page(site, "ALARM")
    assert "the operator goes and looks" in text and "the operator is alerted" in text
    assert "is fully achieved?" in text and "too late?" in text and "another sequence of work?" not in text
    assert "Proven in use" in text


def test_a_wall_is_asked_how_long_it_holds_and_has_no_ratings(site):
    text = page(site, "WALL")
    assert "How long does it hold" in text and "Site visit" in text and "Ratings" not in text
    assert "../worksheets/WALL.html" in (site / "studies/plant/barriers/WALL.html").read_text("utf-8")
