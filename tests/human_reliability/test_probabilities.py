"""The eight methods that give a probability, against DRA-10-111793's annex 14 and hand calculations."""

import pytest
from pytest import approx

from tests.human_reliability.tasks import FURNACE, STEPS, furnace, result

ONE_STEP = STEPS[:1]
NEUTRAL = {
    "organisation": "efficient",
    "working_conditions": "compatible",
    "interface": "adequate",
    "procedures": "acceptable",
    "goals": "matching",
    "time": "temporarily-inadequate",
    "time_of_day": "day",
    "training": "limited",
    "collaboration": "efficient",
}


def test_therp_figure_38(tmp_path):
    failures = [step["failure"] for step in furnace(tmp_path, "therp")["steps"]]
    assert failures == approx([2e-2, 1.96e-2, 1.92e-2, 9.4e-4, 9.4e-4, 3.38e-3, 1.87e-4, 1.87e-4, 3.37e-2], rel=0.005)


@pytest.mark.parametrize(
    ("dependence", "missed"),
    [("zero", 0.01), ("low", 1.19 / 20), ("moderate", 1.06 / 7), ("high", 1.01 / 2), ("complete", 1)],
)
def test_therp_dependence(tmp_path, dependence, missed):
    step = {"hep": 0.1, "check": {"hep": 0.01, "dependence": dependence}}
    assert result(tmp_path, "therp", {"steps": {"a": step}}, ONE_STEP)[0]["probability"] == approx(0.1 * missed)


@pytest.mark.parametrize(
    ("hep", "factor", "expected"),
    [
        ("long-list", 1, 0.01),
        ("procédure non utilisée", {"stress": "very-low", "experience": "skilled"}, 0.1),
        (0.003, {"stress": "moderately-high", "experience": "novice", "work": "step-by-step"}, 0.012),
        (0.003, {"stress": "moderately-high", "experience": "novice"}, 0.03),
        (0.003, {"stress": "extremely-high", "experience": "skilled"}, 0.25),
        (0.4, {"stress": "extremely-high", "experience": "skilled"}, 0.4),
    ],
)
def test_therp_tables_by_name(tmp_path, hep, factor, expected):
    found, _ = result(tmp_path, "therp", {"steps": {"a": {"hep": hep, "factor": factor}}}, ONE_STEP)
    assert found["probability"] == expected


def test_therp_caps_a_step_before_its_recovery_and_names_steps_left_out(tmp_path):
    found, warnings = result(tmp_path, "therp", {"steps": {"a": {"hep": 0.5, "factor": 10, "recovery": 0.5}}})
    assert (found["probability"], sorted(warnings)) == (0.5, ["probability-above-one", "steps-left-out"])


def test_a_step_covers_the_steps_that_it_holds(tmp_path):
    steps = [{"id": "all", "title": "All", "steps": STEPS}]
    assert result(tmp_path, "therp", {"steps": {"all": {"hep": 0.1}}}, steps)[1] == []


@pytest.mark.parametrize(
    ("activity", "time", "k2"),
    [("simple-routine", "9 min", 10), ("simple-routine", "2 h", 0.5), ("non-routine", "59 min", 0.3)],
)
def test_teseo_takes_the_less_favourable_row(tmp_path, activity, time, k2):
    assert furnace(tmp_path, "teseo", activity=activity, time=time)["factors"]["time"] == k2


def test_teseo_above_one(tmp_path):
    found, warnings = result(tmp_path, "teseo", {**FURNACE["teseo"], "activity": "non-routine"})
    assert (found["probability"], found["nc"], warnings) == (1, 0, ["probability-above-one"])


def test_slim_tables_40_and_41(tmp_path):
    found = furnace(tmp_path, "slim")
    assert (round(found["a"], 5), round(found["b"], 4)) == (0.00647, -0.0418)
    assert [(round(one["index"], 1), round(one["probability"], 2)) for one in found["scenarios"]] == [
        (3.6, 0.04),
        (5.8, 0.01),
        (4.3, 0.03),
    ]


def slim(folder, scale, rating, anchors=((8, 0.001), (2, 0.1))):
    given = {
        "scale": scale,
        "weights": {"time": 1},
        "anchors": [{"title": "A", "hep": hep, "ratings": [index]} for index, hep in anchors],
        "scenarios": [{"title": "S", "ratings": [rating]}],
    }
    found, warnings = result(folder, "slim", given)
    return found["probability"], warnings


def test_slim_scales(tmp_path):
    assert slim(tmp_path, "failure", 5) == (0.01, [])
    assert slim(tmp_path, "success", 5) == (approx(1 - (0.999 * 0.9) ** 0.5), [])
    assert slim(tmp_path, "success", 9) == (0.001, [])
    assert slim(tmp_path, "failure", 9) == (approx(10 ** (-10 / 3)), ["beyond-anchors"])


def test_slim_least_squares_pass_through_the_mean(tmp_path):
    assert slim(tmp_path, "failure", 5, [(2, 0.1), (5, 0.1), (8, 1e-4)])[0] == approx(0.01)


@pytest.mark.parametrize(
    ("minutes", "expected"),
    list(zip(range(30, 120, 10), (1, 1, 1, 0.92, 0.69, 0.49, 0.34, 0.23, 0.16), strict=True)),
)
def test_hcr_table_43(tmp_path, minutes, expected):
    assert furnace(tmp_path, "hcr", available_time=f"{minutes} min")["probability"] == approx(expected, abs=0.007)


@pytest.mark.parametrize("behaviour", ["skill", "rule", "knowledge"])
def test_hcr_half_have_responded_at_the_median_time(tmp_path, behaviour):
    nominal = {"experience": "average", "stress": "active", "interface": "good", "available_time": "30 min"}
    assert furnace(tmp_path, "hcr", behaviour=behaviour, **nominal)["probability"] == approx(0.5, abs=0.001)


def test_hcr_with_ample_time_is_never_a_silent_zero(tmp_path):
    found, warnings = result(tmp_path, "hcr", {**FURNACE["hcr"], "available_time": "1 yr"})
    assert found["probability"] > 0
    assert warnings == ["probability-too-low"]


def test_heart_table_44(tmp_path):
    found = furnace(tmp_path, "heart")
    assert found["effects"] == {"12": 2.2, "15": 2.2, "16": 3}
    assert found["bounds"] == approx([0.007 * 14.52, 0.045 * 14.52])


def test_heart_corrections_and_counts(tmp_path):
    conditions = {19: 1, 27: 1, 28: 1, 34: {"proportion": 1, "count": 2}, 37: 1, 38: 1}
    found, warnings = result(tmp_path, "heart", {"task_type": "f", "conditions": conditions})
    assert list(found["effects"].values()) == approx([2.5, 1.4, 1.4, 1.1 * 1.05**2, 1.03, 1.02])
    assert found["bounds"][1] / found["probability"] == approx(7 / 3)
    assert warnings == ["count-not-given"]


def test_atheana_ranks_contexts_and_reads_table_20(tmp_path):
    contexts = [
        {"title": "Rare", "probability": "extremely-unlikely", "failure": "certain"},
        {"title": "Common", "probability": "fréquent", "failure": "likely"},
    ]
    found, _ = result(tmp_path, "atheana", {"unsafe_actions": [{"title": "U", "contexts": contexts}]})
    assert [(one["title"], one["probability"]) for one in found["contexts"]] == [("Common", 0.05), ("Rare", 0.001)]
    assert found["probability"] == 0.051


def test_cream_tables_47_48_50_51_and_56(tmp_path):
    found = furnace(tmp_path, "cream")
    effects = ["negative", "none", "none", "negative", "none", "positive", "none", "negative", "negative"]
    assert list(found["effects"].values()) == effects
    assert (found["mode"], found["interval"]) == ("opportunistic", [0.01, 0.5])
    assert found["demands"] == {"O": 6, "I": 6, "P": 1, "E": 4}
    assert found["failures"] == {"O": 4, "I": 2, "P": 0, "E": 4}
    assert [one["weight"] for one in found["steps"]] == [5, 4, 4, 12, 12, 12, 4, 4, 5, 12]
    table_56 = [0.05, 0.28, 0.28, 0.006, 0.036, 0.036, 0.28, 0.28, 0.05, 0.036]
    assert [one["probability"] for one in found["steps"]] == table_56


def test_cream_table_53(tmp_path):
    table_53 = [0.075, 0.525, 0.525, 0.00375, 0.0225, 0.0225, 0.525, 0.525, 0.075, 0.0225]
    assert [one["probability"] for one in furnace(tmp_path, "cream", approach="simplified")["steps"]] == table_53


@pytest.mark.parametrize(
    ("changes", "mode", "top"),
    [
        ({}, "tactical", 0.1),
        ({"time_of_day": "night"}, "tactical", 0.1),
        ({"time_of_day": "night", "goals": "more"}, "opportunistic", 0.5),
        # Three positives: simultaneous goals do not follow the interface and the procedures upwards.
        ({"interface": "supportive", "procedures": "appropriate", "time": "adequate"}, "tactical", 0.1),
        # Three positives, and collaboration follows two of them.
        ({"organisation": "very-efficient", "training": "experienced", "time": "adequate"}, "strategic", 0.01),
        # Four negatives, then goals and collaboration. Time would follow only on a second pass.
        (
            {
                "organisation": "deficient",
                "training": "inadequate",
                "interface": "inappropriate",
                "procedures": "inappropriate",
            },
            "scrambled",
            1,
        ),
    ],
)
def test_cream_basic(tmp_path, changes, mode, top):
    found, _ = result(tmp_path, "cream", {"conditions": NEUTRAL | changes})
    assert (found["mode"], found["probability"]) == (mode, top)


def test_cream_adjusts_once(tmp_path):
    worse = {"interface": "inappropriate", "procedures": "inappropriate", "time_of_day": "night"}
    effects = result(tmp_path, "cream", {"conditions": NEUTRAL | worse})[0]["effects"]
    assert (effects["goals"], effects["time"]) == ("negative", "none")


def test_cream_mode_stated_better_than_computed(tmp_path):
    found, warnings = result(
        tmp_path, "cream", {"conditions": NEUTRAL, "mode": {"value": "strategic", "why": "Chart."}}
    )
    assert (found["mode"], warnings) == ("strategic", ["mode-stated"])


def test_mermos_tables_58_to_61(tmp_path):
    found = furnace(tmp_path, "mermos")
    assert ([one["probability"] for one in found["scenarios"]], found["residual"]) == ([8.1e-5, 9e-4, 9e-3, 9e-3], 1e-4)
    alone = furnace(tmp_path, "mermos", scenarios=FURNACE["mermos"]["scenarios"][:1])
    assert (alone["residual"], alone["probability"]) == (3e-5, 1.11e-4)


def test_mermos_a_sum_of_exactly_one_percent_keeps_its_own_residual(tmp_path):
    scenario = {"title": "S", "cicas": {"Focus": "unlikely"}, "non_reconfiguration": "peu probable"}
    assert furnace(tmp_path, "mermos", scenarios=[scenario])["probability"] == 0.01003
