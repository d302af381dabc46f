"""Where the findings on the matrix stand. The grid and the gravity scale have their examples in tests/rules/."""

import pytest

from tests.support import evaluated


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
