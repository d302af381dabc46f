"""PFDs from failure data. The expected values come from IEC 61508-6, χ² tables or the rules' text, not the engine."""

from fractions import Fraction

import pytest

from omega_site import results_json
from omega_site.analysis.candidate_changes import changes_to
from omega_site.core.findings import RecordsError
from omega_site.core.trace import walk
from omega_site.i18n import ENGLISH
from omega_site.method.barrier.failure_rates import chi_squared
from omega_site.records.parsing import values
from tests.analysis.plants import built, cause, lose, scenario
from tests.support import evaluated

# λDU = 1e-6/h and λDD = 1.5e-6/h, so tCE = 0.4 × 4380 + 8 = 1760 h and tGE = 0.4 × 2920 + 8 = 1176 h.
PART = {"role": "sensor", "sil": 3, "failure_rate": "2.5e-6/h", "diagnostics": "60 %", "repair_time": "8 h"}
BETA = {"beta": "10 %", "beta_detected": {"value": "5 %", "why": "Annex D"}}
ALONE = Fraction("4.4e-3")
APART = Fraction("2.325e-6") ** 2 * 1760 * 1176
COMMON = Fraction("6e-7") + Fraction("4.388e-4")


def plant(folder, architecture, parts=None, **fields):
    components = {name: {**PART, **(parts or {}).get(name, {})} for name in "ABCD"}
    return evaluated(
        folder,
        components=components,
        barriers={"X": built(architecture, **{"test_interval": "1 yr", **fields})},
        scenarios={"S": scenario(cause("1/yr", "X"))},
        phenomena={"P": {"gravity": "moderate"}},
    )


def codes(evaluation, severity="warning"):
    return {one.code for one in evaluation.findings if one.severity.value == severity}


def told(evaluation):
    return " ".join(ENGLISH.text(step.message) for step in walk(evaluation.barriers["X"].trace))


def per_year(evaluation):
    return evaluation.scenarios["S"].central.per_year


@pytest.mark.parametrize(
    ("architecture", "rounded", "exact", "level"),
    [
        ("A", "4.4e-03", ALONE, 2),
        ({"any": ["A", "B"], **BETA}, "4.6e-04", 2 * APART + COMMON, 3),
        ({"vote": "2oo2", "of": ["A", "B"], **BETA}, "8.8e-03", 2 * ALONE, 2),
        ({"vote": "2oo3", "of": ["A", "B", "C"], **BETA}, "5.1e-04", 6 * APART + COMMON, 3),
    ],
)
def test_the_check_values(tmp_path, architecture, rounded, exact, level):
    found = plant(tmp_path, architecture)
    shown = results_json(found)["barriers"]["X"]
    assert f"{shown['computed_pfd']['value']:.1e}" == rounded
    assert (shown["nc"], shown["computed_pfd"]["nc"], shown["computed_pfd"]["complete"]) == (level, level, True)
    assert found.barriers["X"].computed.value == per_year(found) == exact


@pytest.mark.parametrize(
    ("architecture", "expected", "said"),
    [
        ({"any": ["A", "B"]}, ALONE, "gives no β"),
        ({"vote": "2oo3", "of": ["A", "B", "C"]}, 2 * ALONE, "gives no β"),
        ({"any": ["A", "B", "C"], **BETA}, 2 * APART + COMMON, "bounded by 1oo2"),
        ({"vote": "3oo4", "of": ["A", "B", "C", "D"], **BETA}, 12 * APART + COMMON, "No formula is applied for 3oo4"),
        ({"any": [{"any": ["A", "B"], **BETA}, "C"], **BETA}, 2 * APART + COMMON, "is nested"),
        ({"any": [{"all": ["A", "C"]}, {"all": ["B", "C"]}], **BETA}, 2 * ALONE, "rely on C"),
        ({"any": [{"all": ["A", "B"]}, "C"], **BETA}, 8 * APART + 2 * COMMON, "Its channels differ"),
        ({"detection": {"any": ["A", "B"], **BETA}, "action": "A"}, 2 * APART + COMMON + ALONE, "Each counts it"),
        ({"detection": "A", "action": {"all": ["A", "B"]}}, 2 * ALONE, "add up"),
        (
            {"any": ["A", "B"], "beta": "10 %"},
            2 * Fraction("2.25e-6") ** 2 * 1760 * 1176 + ALONE / 10,
            "0.1 × 1.5",
        ),
    ],
)
def test_bounds(tmp_path, architecture, expected, said):
    found = plant(tmp_path, architecture)
    assert found.barriers["X"].computed.value == expected
    assert said in told(found)
    assert ("beta-not-given" in codes(found)) == (said == "gives no β")


def test_what_it_depends_on_adds_and_can_lower_the_level(tmp_path):
    found = plant(tmp_path, {"detection": "A", "action": "B"}, depends_on=["C"])
    assert (found.barriers["X"].nc, per_year(found)) == (1, Fraction("1.32e-2"))
    assert "pfd-lowers-level" in codes(found)


@pytest.mark.parametrize(
    ("silence", "expected"), [({"diagnostics": "yes"}, "1.097e-2"), ({"repair_time": ""}, "1.095e-2")]
)
def test_diagnostics_need_a_coverage_and_a_repair_time(tmp_path, silence, expected):
    found = plant(tmp_path, "A", {"A": silence})
    assert found.barriers["X"].computed.value == Fraction(expected)
    assert "diagnostics-not-counted" in codes(found, "note")


def test_a_good_pfd_raises_no_level_and_excuses_no_criterion(tmp_path):
    found = plant(tmp_path / "a", "A", {"A": {"sil": 1, "failure_rate": "1 FIT"}})
    assert (found.barriers["X"].nc, per_year(found)) == (1, Fraction("1e-2"))
    assert not plant(tmp_path / "b", "A", criteria={"independent": "yes"}).barriers["X"].retained


@pytest.mark.parametrize(
    ("fields", "unrated", "expected"),
    [
        ({"pfd": "6e-3"}, False, "6e-3"),
        ({"pfd": "2e-3"}, False, "4.4e-3"),
        ({}, True, "1e-2"),
        ({"pfd": "6e-3"}, True, "6e-3"),
        ({"pfd": "2e-3"}, True, "1e-2"),
    ],
)
def test_the_pfd_that_frequencies_use(tmp_path, fields, unrated, expected):
    architecture = {"all": ["A", "B"]} if unrated else "A"
    found = plant(tmp_path, architecture, {"B": {"failure_rate": ""}}, **fields)
    assert (found.barriers["X"].nc, per_year(found)) == (2, Fraction(expected))
    assert ("pfd-partial" in codes(found) | codes(found, "note")) == unrated
    assert ("stated-above-computed" in codes(found)) == (fields == {"pfd": "2e-3"})


def test_at_high_demand_frequencies_use_the_level_and_not_the_pfd(tmp_path):
    # A PFH of 9e-7 and a PFD of 3.9e-3 are both NC 2.
    evaluation = plant(tmp_path, "A", {"A": {"failure_rate": "9e-7/h"}}, demand="high")
    assert (evaluation.barriers["X"].nc, per_year(evaluation)) == (2, Fraction("1e-2"))


def test_a_shorter_test_interval_is_among_the_remedies(tmp_path):
    # 2.2e-2 over five years, and 8.8e-3 over two.
    found = plant(tmp_path, "A", test_interval="5 yr")
    labels = [ENGLISH.text(one.label) for one in changes_to(found.barriers["X"], found.study)]
    assert labels == ["Bring the test interval of X down to 2 years"]


def test_without_a_test_interval(tmp_path):
    found = plant(tmp_path, "A", test_interval="")
    assert results_json(found)["barriers"]["X"] == {"retained": True, "nc": 3}
    assert "pfd-not-computed" in codes(found)


def test_a_lost_channel_takes_the_redundancy_out_of_the_pfd(tmp_path):
    found = plant(tmp_path, {"vote": "2oo3", "of": ["A", "B", "C"], **BETA})
    assert lose(found, "A").variant.phenomena["P"].frequency.per_year == 2 * ALONE


@pytest.mark.parametrize(("failures", "quantile"), [(0, 2.408), (1, 4.878), (4, 11.781), (14, 33.530), (49, 106.906)])
def test_chi_squared(failures, quantile):
    assert float(chi_squared(failures)) == pytest.approx(quantile, abs=1e-3)


@pytest.mark.parametrize(
    ("units", "stated", "rate", "supported"),
    [(10, "", 1.204e-6, True), (5, "", 2.408e-6, False), (10, "2e-6/h", 2e-6, True), (5, "1 FIT", 2.408e-6, False)],
)
def test_experience(tmp_path, units, stated, rate, supported):
    own = {"sil": "", "diagnostics": "", "repair_time": "", "proven_in_use": "yes", "failure_rate": stated}
    found = plant(tmp_path, "A", {"A": {**own, "experience": {"units": units, "hours": "1e5", "failures": 0}}})
    assert float(found.barriers["X"].computed.value) == pytest.approx(rate * 4380, rel=1e-3)
    assert ("proven-not-supported" not in codes(found)) == supported
    assert found.barriers["X"].nc == 1 + supported


@pytest.mark.parametrize("text", ["2.5e-6/h", "2,5.10-6 / heure", "2500 FIT", "2 500 fit", "0.0219/an", "2.5e-6 h-1"])
def test_spellings_of_a_rate(text):
    assert values.failure_rate(text).value == Fraction("2.5e-6")


@pytest.mark.parametrize(
    ("architecture", "part", "code"),
    [
        ("A", {"failure_rate": "2.5e-6"}, "bad-value"),
        ("A", {"failure_rate": "F2"}, "bad-value"),
        ("A", {"failure_rate": "0/h"}, "bad-value"),
        ("A", {"experience": {"units": 0, "hours": 10, "failures": 0}}, "bad-value"),
        ("A", {"experience": {"units": 1, "hours": 10, "failures": "0.5"}}, "bad-value"),
        ("A", {"experience": {"units": 1, "hours": 10}}, "missing-key"),
        ({"any": ["A", "B"], "beta": 10}, {}, "bad-value"),
        ({"any": ["A", "B"], "beta_detected": "5 %"}, {}, "missing-key"),
        ({"all": ["A", "B"], "beta": "5 %"}, {}, "bad-block"),
        ({"detection": {"any": ["A", "B"]}, "beta": "5 %"}, {}, "unknown-key"),
    ],
)
def test_mistakes(tmp_path, architecture, part, code):
    with pytest.raises(RecordsError) as raised:
        plant(tmp_path, architecture, {"A": part})
    assert [one.code for one in raised.value.findings] == [code]
