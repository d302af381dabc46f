import json

import pytest

from omega_site import load_study
from tests.exchange.support import FILES, barriers_in, imported, imported_file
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


def sample(name):
    return json.loads((FILES / name).read_text("utf-8"))


def frequency_of(tmp_path, given):
    done = imported(tmp_path, json.dumps(given), name="plant.opha")
    assert done.exit_code == 0, done.output
    (burst,) = results(tmp_path / "plant")["phenomena"].values()
    return burst["frequency"]["per_year"], done.stderr


def hiding(*path):
    columns = {path[-1]: False}
    for parent in reversed(path[:-1]):
        columns = {f"{parent}_Children": columns}
    return columns


CAUSES = ("Nodes", "Deviations", "Causes")


def test_factors_in_hidden_columns_earn_nothing(tmp_path):
    frequency, told = frequency_of(tmp_path, sample("hidden-factors.opha"))
    assert frequency == pytest.approx(0.1 * 5e-3)
    assert all(f"“{name}” is in a hidden column" in told for name in ("Winter", "Ignition"))


@pytest.mark.parametrize(
    ("path", "left_out"),
    [
        ((*CAUSES, "Enabling_Events", "EE_Description"), 1),
        ((*CAUSES, "Enabling_Events", "EE_Probability"), 0.01),
        ((*CAUSES, "Consequences", "Conditional_Modifiers", "CM_Probability"), 0.1),
        ((*CAUSES, "Consequences", "Safeguard_IDs"), 5e-3),
        (("Safeguards", "Pfd"), 5e-3),
    ],
)
def test_each_hidden_column_takes_its_own_factor_away(tmp_path, path, left_out):
    given = sample("hidden-factors.opha")
    given["Settings"]["Column_Visibility"] = hiding(*path)
    frequency, told = frequency_of(tmp_path, given)
    assert (frequency, "hidden" in told) == (pytest.approx(0.1 * 0.01 * 0.1 * 5e-3 / left_out), left_out != 1)


@pytest.mark.parametrize(("hidden", "modifier"), [("Tmel_Safety", 0.5), ("Conditional_Modifiers_Safety", 1)])
def test_a_worksheet_by_consequence(tmp_path, hidden, modifier):
    given = sample("consequence-cause.opha")
    given["Settings"]["Column_Visibility"] = hiding("Nodes", "Deviations", "Consequences", hidden)
    (consequence,) = given["Nodes"][0]["Deviations"][0]["Consequences"]
    consequence["Causes"].append({"ID": "d", "Cause": "Fire", "Frequency": "1E-4"})
    consequence["Conditional_Modifiers_Safety"] = [{"ID": "m", "CM_S_Description": "Lit", "CM_S_Probability": "0.5"}]
    consequence["Conditional_Modifiers_Asset"] = [{"ID": "n", "CM_A_Description": "Full", "CM_A_Probability": "0.1"}]
    frequency, told = frequency_of(tmp_path, given)
    assert frequency == pytest.approx((0.1 * 5e-3 + 1e-4) * modifier)
    assert "“Conditional_Modifiers_Asset” is left out" in told


@pytest.mark.parametrize(
    ("name", "settings", "said"),
    [
        ("implicit.opha", {}, "“Implicit”"),
        ("entities.opha", {"Analysis_Mode": "WhatIf"}, "“Analysis_Mode” is “WhatIf”"),
        ("entities.opha", {"Analysis_Mode": "ConsequenceCause"}, "not laid out as"),
    ],
)
def test_a_mode_that_cannot_be_read_is_refused_by_name(tmp_path, name, settings, said):
    given = sample(name)
    given["Settings"] |= settings
    done = imported(tmp_path, json.dumps(given), name=name)
    assert (done.exit_code, said in done.stderr) == (1, True)


def test_no_row_is_left_out_in_silence(tmp_path):
    given = sample("entities.opha")
    causes = given["Nodes"][0]["Deviations"][0]["Causes"]
    causes[0]["ID"] = "empty"
    causes += [{"ID": "2", "Cause": "Frost", "Frequency": "1", "Consequences": [{"ID": "empty"}]}, {"ID": "empty"}]
    frequency, told = frequency_of(tmp_path, given)
    assert (frequency, told.count("Not carried over, as")) == (pytest.approx(0.1 * 5e-3), 1)
    assert "as it has no consequence: “Frost”" in told


def test_entities_are_read_as_they_are_shown(tmp_path):
    assert imported_file(tmp_path, "entities.opha").exit_code == 0
    assert barriers_in(tmp_path)["PSV-1-A-B"].title == "Relief valve on P&ID 12, set < 9 bar"
    (burst,) = (tmp_path / "plant/phenomena").iterdir()
    assert "title: P > 10 bar, see P&ID 12" in burst.read_text("utf-8")
    # As the first release wrote it.
    burst.write_text(burst.read_text("utf-8").replace("p > 10 bar, see p&id", "p &gt; 10 bar, see p&amp;id"), "utf-8")
    assert "New: 0. Changed: 0." in imported_file(tmp_path, "entities.opha").stdout


def test_one_tag_on_two_barriers(tmp_path):
    told = imported_file(tmp_path, "same-tag.opha").stderr
    assert "Safeguards 2: warning: PSV-1-2 and PSV-1 both have the tag “PSV-1”" in told


def test_a_tag_that_the_study_has_already(tmp_path):
    imported(tmp_path, "Id;Title;Kind\nPSV1;Valve;active\n")
    assert "PSV-1 and PSV1 both have the tag" in imported_file(tmp_path, "consequence-cause.opha").stderr
