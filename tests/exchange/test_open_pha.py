import json

import pytest

from omega_site import load_study
from tests.exchange.support import imported
from tests.support import results, run, snapshot_of


def safeguard(name, title, kind, pfd, ipl="true", tag="", **more):
    return {"ID": name, "Safeguard": title, "Safeguard_Type": kind, "Ipl_Tag": tag, "Pfd": pfd, "Is_Ipl": ipl, **more}


def cause(name, frequency, safeguards, enabling=(), modifiers=()):
    consequence = {
        "ID": f"{name}-c",
        "Consequence": "Vessel bursts",
        "Consequence_Severity_ID": None,
        "Safeguard_IDs": [{"ID": one} for one in safeguards or ["empty"]],
        "Conditional_Modifiers": [{"ID": "m", "CM_Description": "Ignition", "CM_Probability": p} for p in modifiers],
    }
    events = [{"ID": "e", "EE_Description": "In use", "EE_Probability": p} for p in enabling]
    return {"ID": name, "Cause": name, "Frequency": frequency, "Enabling_Events": events, "Consequences": [consequence]}


def study(relief_is_ipl="true"):
    causes = [
        cause("Blocked", "1E-1", "abc", ["0.5", "0.2", ""], ["0.1"]),
        cause("Fire", "1E-4", ""),
        cause("Vague", "", "a"),
    ]
    return json.dumps(
        {
            "Nodes": [
                {"ID": "n", "Node_Description": "Separator", "Deviations": [{"Deviation": "High", "Causes": causes}]}
            ],
            "Safeguards": [
                safeguard("a", "Relief valve", "", "5E-3", relief_is_ipl, "PSV 1", Test_Interval="12"),
                safeguard("b", "High pressure alarm", "Operator", "0.1", "false"),
                safeguard("c", "Trip", "SIF", "1.0E-2", Safeguard_Independent="false", Safeguard_Effective="null"),
                safeguard("d", "Good housekeeping", "", "", "null"),
            ],
            "Pha_Recommendations": [{"ID": "r", "Pha_Recommendation": "Add a trip"}],
            "Mocs": [{"ID": "empty"}],
        }
    )


def test_safeguards_and_lopa_scenarios(tmp_path):
    done = imported(tmp_path, study(), name="plant.opha")
    assert done.exit_code == 0, done.output
    found = results(tmp_path / "plant")
    assert {name: one["nc"] for name, one in found["barriers"].items()} == {"PSV-1": 2, "SG-2": 0, "SG-3": 0}
    # 0.1 × 0.5 × 0.2 × 0.005 × 0.1 from the first cause, and 1e-4 from the second.
    (burst,) = found["phenomena"].values()
    assert burst["frequency"]["per_year"] == pytest.approx(1.05e-4)
    assert load_study(tmp_path / "plant").barriers["PSV-1"].extra["Test_Interval"] == "12"
    for left_out in ("Pha_Recommendations (1)", "Good housekeeping", "Vague", "Risk_Criteria"):
        assert left_out in done.stderr
    assert "Mocs" not in done.stderr

    before = snapshot_of(tmp_path)
    assert run("import", tmp_path / "plant.opha", "--into", tmp_path / "plant").exit_code == 0
    assert snapshot_of(tmp_path) == before
    assert "PSV-1 goes from NC 2 to NC 0" in imported(tmp_path, study("false"), name="plant.opha").stdout


def test_a_layer_of_unknown_kind_is_asked_about(tmp_path):
    text = json.dumps({"Safeguards": [safeguard("a", "Widget", "Other", "0.1")]})
    assert "plant.opha:Safeguards 1: error" in imported(tmp_path, text, name="plant.opha").stderr
    assert imported(tmp_path, text, "--map", "kind:Other=active", name="plant.opha").exit_code == 0


def test_a_cause_added_later_joins_its_phenomenon(tmp_path):
    later = json.loads(study())
    later["Nodes"][0]["Deviations"][0]["Causes"].insert(0, cause("Frost", "1E-2", "a"))
    assert [imported(tmp_path, text, name="plant.opha").exit_code for text in (study(), json.dumps(later))] == [0, 0]
    (burst,) = results(tmp_path / "plant")["phenomena"].values()
    assert burst["frequency"]["per_year"] == pytest.approx(1.05e-4 + 1e-2 * 5e-3)
