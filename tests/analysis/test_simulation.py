"""The figures are those of ΩP annex 5 and §4.7."""

import os
import subprocess
import sys

import pytest

from omega_site.analysis.monte_carlo import simulate
from tests.analysis.plants import cause, scenario, stated
from tests.support import ROOT, evaluated

BARRIERS = {
    "X": stated("passive", 1, function="x"),
    "Y": stated("active", 1, function="y"),
    "KNOWN": {"kind": "passive", "pfd": "1e-2"},
}


def chances(folder, *scenarios):
    named = {f"S{number}": one for number, one in enumerate(scenarios)}
    evaluation = evaluated(folder, barriers=BARRIERS, scenarios=named, phenomena={"P": {"gravity": "serious"}})
    found = simulate("P", evaluation, 400_000)
    return {letter: float(found.chance(letter)) for letter, count in found.counts.items() if count}


@pytest.mark.parametrize(
    ("causes", "expected", "within"),
    [
        ([cause("F2"), cause("F3")], {"B": 0.983, "A": 0.017}, 0.001),
        ([cause("F2"), cause("F4")], {"B": 0.998, "A": 0.002}, 0.0005),
        ([cause("F2"), cause("F2")], {"B": 0.728, "A": 0.272}, 0.002),
        ([cause("F2", "X")], {"C": 1 / 2, "D": 1 / 2}, 0.003),
        ([cause("F1", "X", "Y")], {"C": 1 / 6, "D": 2 / 3, "E": 1 / 6}, 0.003),
    ],
)
def test_annex_5(causes, expected, within, tmp_path):
    assert chances(tmp_path, scenario(*causes)) == pytest.approx(expected, abs=within)


def test_a_barrier_has_one_draw_on_all_its_paths_in_all_scenarios(tmp_path):
    """(2 × 10⁻²) × PFD reaches 10⁻³ when the PFD is above 0.05: log 2 of the time. Separate draws would give 27.2 %."""
    found = chances(tmp_path, scenario(cause("1e-2", "X")), scenario(cause("1e-2", "X")))
    assert found == pytest.approx({"B": 0.301, "C": 0.699}, abs=0.003)


def test_numbers_keep_their_value_even_on_a_boundary(tmp_path):
    fork = {"event": "Ignition", "probability": "0.9", "else": "P"}
    assert chances(tmp_path, scenario(cause("1e-2", "KNOWN"), outcome=fork)) == {"D": 1}


def test_and_gates(tmp_path):
    """The rarer of two F2 is under 10^-2.5 three times in four. Refined, F1 × F1 × 0.01 year is F4 or F5."""
    half = {"event": "E", "probability": "0.316228"}
    plain = {"title": "Both", "gate": "and", "causes": [cause("F2"), cause("F2")], "condition": half}
    assert chances(tmp_path / "a", scenario(plain)) == pytest.approx({"B": 1 / 4, "C": 3 / 4}, abs=0.003)
    refined = scenario(*(cause("F1", duration="0.005 yr") for _ in "ab"), gate="and", independent="yes")
    assert chances(tmp_path / "b", refined) == pytest.approx({"D": 1 / 2, "E": 1 / 2}, abs=0.003)


def test_the_outcome_of_a_barrier_that_works_gets_the_calls_on_it(tmp_path):
    outcome = {"barriers": ["X", {"barrier": "Y", "works": "P"}]}
    assert chances(tmp_path, scenario(cause("F2"), outcome=outcome)) == pytest.approx({"C": 0.5, "D": 0.5}, abs=0.003)


def test_the_same_answers_whatever_the_hash_seed_and_the_order_of_the_records():
    script = """if True:
        import sys, dataclasses, omega_site
        from omega_site.analysis import monte_carlo
        from omega_site.exports import open_psa
        study = omega_site.load_study(sys.argv[1])
        study = dataclasses.replace(study, records=dict(list(study.records.items())[::int(sys.argv[2])]))
        evaluation = omega_site.evaluate(study)
        print([(name, monte_carlo.simulate(name, evaluation)) for name in sorted(evaluation.phenomena)])
        print(open_psa.open_psa(evaluation, open_psa.Language("en")))
    """
    first, second = (
        subprocess.check_output(
            [sys.executable, "-c", script, ROOT / "studies" / "demonstration", step],
            env={**os.environ, "PYTHONHASHSEED": seed},
            cwd=ROOT,
        )
        for seed, step in (("1", "1"), ("2", "-1"))
    )
    assert b"PhD-13" in first
    assert first == second
