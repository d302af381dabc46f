"""The Python API, as docs/python-api.md describes it."""

from importlib.metadata import version

import pytest

import omega_site
from omega_site import evaluate, load_study, results_json
from omega_site.i18n.wording import language
from tests.support import ROOT, evaluated, run, study_files, write


@pytest.fixture
def evaluation(tmp_path):
    return evaluated(tmp_path, barriers={"B": {"kind": "active", "pfd": "0.02", "status": "bypassed"}})


@pytest.mark.parametrize(
    ("arguments", "keywords", "has_traces", "says"),
    [
        ((), {}, False, "earns nothing"),
        ((True,), {}, True, "earns nothing"),
        ((False,), {}, False, "earns nothing"),
        ((), {"traces": True}, True, "earns nothing"),
        (("fr",), {}, False, "son statut"),
        ((language("fr"),), {}, False, "son statut"),
        ((language("fr"), True), {}, True, "son statut"),
        ((), {"language": "fr-BE", "traces": True}, True, "son statut"),
    ],
)
def test_results_json_takes_a_language_or_the_choice_of_traces(evaluation, arguments, keywords, has_traces, says):
    results = results_json(evaluation, *arguments, **keywords)
    assert ("traces" in results) == has_traces
    assert says in next(finding["message"] for finding in results["findings"] if finding["code"] == "not-in-service")


def test_findings_and_steps_give_their_text(evaluation):
    finding = next(finding for finding in evaluation.findings if finding.code == "not-in-service")
    assert finding.text() == finding.text("en") == "B earns nothing: its status is “bypassed”."
    assert finding.text("fr") == finding.text(language("fr")) != finding.text("en")
    step = evaluation.barriers["B"].trace[-1]
    assert (step.text("en"), step.rule.key) == ("A barrier that is not retained is NC 0.", "selection")
    assert "NC" in step.text("fr") != step.text("en")


def test_the_result_types_are_exported():
    evaluation = evaluate(load_study(ROOT / "tests" / "views" / "every-key"))
    step = next(step for step in evaluation.barriers["ALARM"].trace if step.inputs)
    returned = [
        *(evaluation.barriers["ALARM"], evaluation.scenarios["OVERFILL"], evaluation.phenomena["FIRE"]),
        *(evaluation.tasks["CLOSING"], evaluation.phenomena["FIRE"].frequency, evaluation.findings[0].severity),
        *(step, step.rule, step.inputs[0], step.inputs[0].origin, step.inputs[0].origin.place),
    ]
    assert [type(value) for value in returned] == [getattr(omega_site, type(value).__name__) for value in returned]
    assert {type(value).__name__ for value in returned} <= set(omega_site.__all__)


def test_the_version():
    assert omega_site.__version__ == version("omega-site")
    assert omega_site.__version__ in run("--version").stdout


def test_two_loads_share_nothing(tmp_path):
    """A script that changes a record that it has loaded does not change the next load."""
    write(tmp_path, study_files({"B": {"kind": "active", "nc": 1, "extra": {"tag": "first"}}}))
    load_study(tmp_path).barriers["B"].extra["tag"] = "changed"
    assert load_study(tmp_path).barriers["B"].extra == {"tag": "first"}
