"""The furnace of DRA-10-111793's annex 14, table by table. Each method's own examples are in tests/rules/."""

from pytest import approx

from tests.human_reliability.tasks import FURNACE, furnace, result


def test_therp_figure_38(tmp_path):
    failures = [step["failure"] for step in furnace(tmp_path, "therp")["steps"]]
    assert failures == approx([2e-2, 1.96e-2, 1.92e-2, 9.4e-4, 9.4e-4, 3.38e-3, 1.87e-4, 1.87e-4, 3.37e-2], rel=0.005)


def test_slim_tables_40_and_41(tmp_path):
    analysis = furnace(tmp_path, "slim")
    assert (round(analysis["a"], 5), round(analysis["b"], 4)) == (0.00647, -0.0418)
    assert [(round(entry["index"], 1), round(entry["probability"], 2)) for entry in analysis["scenarios"]] == [
        (3.6, 0.04),
        (5.8, 0.01),
        (4.3, 0.03),
    ]


def test_hcr_with_ample_time_is_never_a_silent_zero(tmp_path):
    analysis, warnings = result(tmp_path, "hcr", {**FURNACE["hcr"], "available_time": "1 yr"})
    assert analysis["probability"] > 0
    assert warnings == ["probability-too-low"]


def test_cream_tables_47_48_50_51_and_56(tmp_path):
    analysis = furnace(tmp_path, "cream")
    effects = ["negative", "none", "none", "negative", "none", "positive", "none", "negative", "negative"]
    assert list(analysis["effects"].values()) == effects
    assert (analysis["mode"], analysis["interval"]) == ("opportunistic", [0.01, 0.5])
    assert analysis["demands"] == {"O": 6, "I": 6, "P": 1, "E": 4}
    assert analysis["failures"] == {"O": 4, "I": 2, "P": 0, "E": 4}
    assert [entry["weight"] for entry in analysis["steps"]] == [5, 4, 4, 12, 12, 12, 4, 4, 5, 12]
    table_56 = [0.05, 0.28, 0.28, 0.006, 0.036, 0.036, 0.28, 0.28, 0.05, 0.036]
    assert [entry["probability"] for entry in analysis["steps"]] == table_56


def test_cream_table_53(tmp_path):
    table_53 = [0.075, 0.525, 0.525, 0.00375, 0.0225, 0.0225, 0.525, 0.525, 0.075, 0.0225]
    assert [entry["probability"] for entry in furnace(tmp_path, "cream", approach="simplified")["steps"]] == table_53


def test_mermos_tables_58_to_61(tmp_path):
    analysis = furnace(tmp_path, "mermos")
    assert ([entry["probability"] for entry in analysis["scenarios"]], analysis["residual"]) == (
        [8.1e-5, 9e-4, 9e-3, 9e-3],
        1e-4,
    )
    alone = furnace(tmp_path, "mermos", scenarios=FURNACE["mermos"]["scenarios"][:1])
    assert (alone["residual"], alone["probability"]) == (3e-5, 1.11e-4)
