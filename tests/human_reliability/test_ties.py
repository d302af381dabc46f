"""Frequencies drawn from tasks, and barriers checked against them."""

from fractions import Fraction

import pytest

from omega_site import evaluate
from omega_site.core.trace import walk
from omega_site.records.parsing.parse_context import Ref
from tests.human_reliability.tasks import STEPS, analysed, errors

# HEART gives 0.02, and THERP 0.001.
TASK = {
    "steps": STEPS[:1],
    "heart": {"task_type": "E"},
    "therp": {"steps": {"a": {"hep": 0.001}}},
    "sherpa": {"steps": {"a": {"class": "action"}}},
}
CERTAIN = {"steps": STEPS[:1], "therp": {"steps": {"a": {"hep": 0.1, "recovery": 1}}}}


def drawn(method="heart", times=5, task="T"):
    return {"task": task, "method": method, "times": times}


def codes(evaluation, name):
    return [one.code for one in evaluation.findings_on(name)]


def test_a_nested_cause_is_exact_on_a_class_boundary(tmp_path):
    causes = [{"title": "Outer", "causes": [{"title": "Inner", "frequency": drawn()}]}]
    found = analysed(tmp_path, TASK, scenarios={"S": {"causes": causes}})
    assert (found.scenarios["S"].central.per_year, found.scenarios["S"].central.x) == (Fraction(1, 10), 0)
    assert "task-frequency" in [step.rule.key for step in walk(found.traces["S"])]
    (use,) = found.task_uses["T"]
    assert (use.record.id, use.title, type(use.given.task)) == ("S", "Inner", Ref)
    assert "favourable-method" not in codes(found, "S")
    assert evaluate(found.study).scenarios["S"].central == found.scenarios["S"].central


def test_a_much_more_favourable_method_is_a_warning_on_both_pages(tmp_path):
    found = analysed(tmp_path, TASK, scenarios={"S": {"frequency": drawn("therp")}})
    assert "favourable-method" in set(codes(found, "S")) & set(codes(found, "T"))


@pytest.mark.parametrize(
    ("task", "frequency", "code", "line"),
    [
        (TASK, drawn("slim"), "no-probability", 6),
        (TASK, drawn("sherpa"), "no-probability", 6),
        (CERTAIN, drawn("therp"), "no-probability", 6),
        (TASK, drawn(task="U"), "unknown-id", 5),
        (TASK, drawn(task="S"), "wrong-type", 5),
        (TASK, drawn(times=0), "bad-value", 7),
    ],
)
def test_no_silent_zero_in_a_frequency(tmp_path, task, frequency, code, line):
    assert errors(tmp_path, task, scenarios={"S": {"frequency": frequency}}) == [(code, f"scenarios/S.md:{line}")]


@pytest.mark.parametrize(
    ("task", "human", "code"),
    [
        ({}, {"task": "T"}, "no-probability"),
        (CERTAIN, {"task": "T"}, "no-probability"),
        (TASK, {"task": "T", "method": "fram"}, "no-probability"),
        (TASK, {"method": "heart"}, "missing-key"),
    ],
)
def test_no_silent_pass_of_a_check(tmp_path, task, human, code):
    assert [one for one, _ in errors(tmp_path, task, barriers={"B": {"kind": "human", "human": human}})] == [code]
