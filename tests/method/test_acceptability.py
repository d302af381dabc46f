import pytest

from tests.support import evaluated

# From E to A.
GRID = {
    "disastrous": "mmr-2 no no no no",
    "catastrophic": "mmr-1 mmr-2 no no no",
    "important": "mmr-1 mmr-1 mmr-2 no no",
    "serious": "lower lower mmr-1 mmr-2 no",
    "moderate": "lower lower lower lower mmr-1",
}


def row(folder, gravity, **study):
    phenomena = {f"P{x}": {"gravity": gravity} for x in (5, 4, 3, 2, 1)}
    scenarios = {f"S{name}": {"frequency": f"F{name[1]}", "outcome": name} for name in phenomena}
    found = evaluated(folder, phenomena=phenomena, scenarios=scenarios, study=study)
    return " ".join(found.phenomena[name].acceptability for name in phenomena)


@pytest.mark.parametrize("gravity", GRID)
def test_the_grid(gravity, tmp_path):
    assert row(tmp_path, gravity) == GRID[gravity]


def test_a_new_site_has_no_acceptable_disaster(tmp_path):
    assert row(tmp_path, "disastrous", establishment="new") == "no no no no no"


def test_a_study_can_replace_the_grid(tmp_path):
    matrix = {gravity: cells.split() for gravity, cells in GRID.items()}
    matrix["serious"] = ["lower", "MMR rang 1", "mmr-2", "non", "no"]
    assert row(tmp_path, "serious", matrix=matrix) == "lower mmr-1 mmr-2 no no"


@pytest.mark.parametrize(
    ("sels", "sel", "sei", "gravity"),
    [
        (0, 0, 0, "moderate"),
        (0, 0, 0.9, "moderate"),
        (0, 0, 1, "serious"),
        (0, 1, 9, "serious"),
        (0, 0.1, 0, "serious"),
        (0.1, 0, 0, "important"),
        (1, 9, 99, "important"),
        (0, 1.1, 0, "important"),
        (0, 0, 10, "important"),
        (1.1, 0, 0, "catastrophic"),
        (0, 10, 0, "catastrophic"),
        (0, 0, 100, "catastrophic"),
        (9, 100, 1000, "catastrophic"),
        (10, 0, 0, "disastrous"),
        (0, 101, 0, "disastrous"),
        (0, 0, 1001, "disastrous"),
    ],
)
def test_gravity_is_the_worst_row_that_any_zone_reaches(sels, sel, sei, gravity, tmp_path):
    found = evaluated(tmp_path, phenomena={"P": {"exposed": {"sels": sels, "sel": sel, "sei": sei}}})
    assert found.phenomena["P"].gravity == gravity


@pytest.mark.parametrize(
    ("fields", "gravity", "code"),
    [
        ({"gravity": "moderate", "exposed": {"sei": 10}}, "important", "gravity-understated"),
        ({"gravity": "disastrous", "exposed": {"sei": 10}}, "disastrous", "unreached-phenomenon"),
        ({"gravity": "moderate", "lethal_off_site": "yes"}, "serious", "gravity-understated"),
        ({"exposed": {"sei": 0}, "lethal_off_site": "yes"}, "serious", "exposed-incomplete"),
        ({"lethal_off_site": "yes"}, None, "gravity-not-given"),
    ],
)
def test_the_worse_of_all_that_is_said(fields, gravity, code, tmp_path):
    found = evaluated(tmp_path, phenomena={"P": fields})
    assert found.phenomena["P"].gravity == gravity
    assert code in [finding.code for finding in found.findings]


@pytest.mark.parametrize(("count", "crowded"), [(5, False), (6, True)])
def test_more_than_five_in_mmr_2_is_a_finding(count, crowded, tmp_path):
    phenomena = {f"P{number}": {"gravity": "serious"} for number in range(count)}
    found = evaluated(tmp_path, phenomena=phenomena, scenarios={"S": {"frequency": "F2", "outcome": list(phenomena)}})
    assert [finding.place.file for finding in found.findings if finding.code == "too-many-mmr-2"] == [
        "study.md"
    ] * crowded


def test_an_unacceptable_phenomenon_is_a_warning_on_its_scenario_too(tmp_path):
    found = evaluated(
        tmp_path, phenomena={"P": {"gravity": "serious"}}, scenarios={"S": {"frequency": "F1", "outcome": "P"}}
    )
    assert [one.severity for one in found.findings_on("S") if one.code == "unacceptable"] == ["warning"]
