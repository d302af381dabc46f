"""SCRAM validates the export, and its probabilities are compared with the quantitative treatment."""

import subprocess
from xml.etree import ElementTree

import pytest

from omega_site import evaluate, load_study
from omega_site.exports.open_psa import approximations, open_psa
from omega_site.i18n import ENGLISH, language
from tests.analysis.plants import REWARDED, cause, scenario, stated
from tests.programs import needs
from tests.support import CASES, ROOT, evaluated

BARRIERS = {
    "X": stated("passive", 2, function="x"),
    "Y": stated("active", 1, function="y"),
    "Z": {"kind": "instrumented", "pfd": "4e-3", "function": "z"},
}
PHENOMENA = {"P": {"gravity": "serious"}, "Q": {"gravity": "serious"}}


def by_scram(evaluation, folder, words=ENGLISH):
    """The frequency a year of each top gate, by its record's id."""
    needs("scram")
    model, report = folder / "model.xml", folder / "report.xml"
    model.write_bytes(open_psa(evaluation, words))
    for options in (["--validate"], ["--bdd", "--probability", "true", "-o", report]):
        done = subprocess.run(["scram", *options, model], capture_output=True, text=True)
        assert done.returncode == 0, done.stderr
    root = ElementTree.parse(model)
    years = float(root.find(".//define-parameter/float").get("value"))
    tops = [gate for gate in root.iter("define-gate") if gate.find("attributes") is not None]
    found = {
        one.get("name"): float(one.get("probability")) for one in ElementTree.parse(report).iter("sum-of-products")
    }
    assert len(found) == len(tops)
    return {gate.find("attributes/attribute").get("value"): found[gate.get("name")] / years for gate in tops}


def ours(evaluation):
    found = {name: one.central for name, one in evaluation.scenarios.items()}
    found |= {name: one.frequency for name, one in evaluation.phenomena.items()}
    return {name: float(one.per_year) if one else 0 for name, one in found.items()}


def close(expected):
    return pytest.approx(expected, rel=1e-3, abs=0)


FORK = {"event": "Ignition", "probability": "0.3", "then": "P", "else": {"barriers": ["X"], "fails": "Q"}}
TIMED = [cause("2", "Y", duration="0.004 yr"), cause("0.5", duration="0.006 yr")]


@pytest.mark.parametrize(
    ("bow_tie", "p", "q"),
    [
        (scenario(cause("F2", "X", "Y"), cause("1e-3", "Z")), 3.16e-6 + 4e-6, 0),
        (scenario(cause("40", "Z"), cause("12", "Y")), 0.16 + 1.2, 0),
        (scenario(cause("5", "Y", condition={"event": "Full", "probability": "0.2"}), outcome=FORK), 0.03, 7e-4),
        (scenario(cause("2"), outcome={**FORK, "else": "P"}), 2, 0),
        (scenario(cause("3"), outcome={"barriers": ["Y", {"barrier": "Z", "works": "Q"}], "fails": "P"}), 1.2e-3, 0.3),
        (scenario(cause("1", "X"), cause("0.1"), outcome={"barriers": ["X"], "fails": "P"}), 0.01 + 0.001, 0),
        (scenario(cause("2", "Y"), cause("0.5"), gate="and"), 0.2, 0),
        (scenario(*TIMED, gate="and", independent="yes"), 0.2 * 0.5 * 0.01, 0),
    ],
)
def test_scram_agrees_with_a_hand_calculation_and_with_us(bow_tie, p, q, tmp_path):
    evaluation = evaluated(tmp_path / "s", barriers=BARRIERS, scenarios={"S": bow_tie}, phenomena=PHENOMENA)
    found = by_scram(evaluation, tmp_path)
    assert (found["P"], found["Q"]) == close((p, q))
    assert found == close(ours(evaluation))


@pytest.mark.parametrize("study", [CASES / "reactor-bow-tie" / "study", CASES / "gates" / "study"])
def test_the_worked_cases(study, tmp_path):
    evaluation = evaluate(load_study(study))
    assert by_scram(evaluation, tmp_path) == close(ours(evaluation))


def test_the_demonstration_study_in_french(tmp_path):
    evaluation = evaluate(load_study(ROOT / "studies" / "demonstration"))
    found, expected = by_scram(evaluation, tmp_path, language("fr")), ours(evaluation)
    # It follows whether RDE-303 (NC 1) works or fails: we add 1 and 0.1, where a fault tree has 1.
    expected["PhD-13"] /= 1.1
    assert found == close(expected)


def test_ids_and_titles_that_xml_would_refuse(tmp_path):
    names = ["1.a", "1-a", "1--a-", "évent", "event", "Ω", "Ж"]
    title = 'A <b> & "c" --> ]]>'
    evaluation = evaluated(
        tmp_path / "s",
        barriers={name: stated("passive", 1, function=f"f{number}") for number, name in enumerate(names)},
        scenarios={"2.S": scenario(cause("1", *names, title=title), outcome="3.P")},
        phenomena={"3.P": {"title": title}},
    )
    assert by_scram(evaluation, tmp_path) == close({"2.S": 1e-7, "3.P": 1e-7})
    assert 'A <b> & "c" --> ]]>' in [one.text for one in ElementTree.parse(tmp_path / "model.xml").iter("label")]


def test_the_file_says_what_it_approximates(tmp_path):
    evaluation = evaluated(tmp_path / "s", **REWARDED)
    notes = [ENGLISH.text(one) for one in approximations(evaluation)]
    assert [
        one.get("value") for one in ElementTree.fromstring(open_psa(evaluation, ENGLISH)).find("attributes")
    ] == notes
    assert any("worth its credit" in note for note in notes)
    assert not any("AND gate" in note for note in notes)
    assert by_scram(evaluation, tmp_path)["P"] == close(3.16e-4)
