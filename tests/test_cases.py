"""The reference studies, and the audited ones, each of which invites a result that is too favourable.

Their values are INERIS's, or are derived from the rules' text, not from the engine.
"""

import pytest
import yaml

from omega_site import evaluate, load_study, results_json
from tests.support import CASES, ROOT, look_up, results

NAMES = ["barrier-stack", "furnace", "gates", "human-barriers", "reactor-bow-tie", "technical-barriers"]
AUDITED = ROOT / "tests" / "audited"


def check(found, case, keep=lambda key: True):
    expected = yaml.safe_load((CASES / case / "expected.yaml").read_text("utf-8"))
    wanted = {key: value for key, value in expected.items() if keep(key)}
    assert wanted
    # The reports cut n to two decimals at each step.
    close = {
        key: pytest.approx(value, rel=0.02) if isinstance(value, float) else value for key, value in wanted.items()
    }
    assert {key: look_up(found, key) for key in wanted} == close


@pytest.mark.parametrize("case", NAMES)
def test_reference_case(case):
    check(results(CASES / case / "study"), case)


@pytest.mark.parametrize("case", sorted(folder.name for folder in AUDITED.iterdir()))
def test_audited_case(case):
    """`warns.CODE` says whether a warning has that code."""
    expected = yaml.safe_load((AUDITED / case / "expected.yaml").read_text("utf-8"))
    actual = results_json(evaluate(load_study(AUDITED / case / "study")))
    codes = {finding["code"] for finding in actual["findings"] if finding["severity"] == "warning"}
    actual["warns"] = {key.removeprefix("warns."): key.removeprefix("warns.") in codes for key in expected}
    assert expected and {key: look_up(actual, key) for key in expected} == expected


@pytest.mark.parametrize(
    ("study", "case"),
    [
        ("reacteur", "reactor-bow-tie"),
        ("empilement", "barrier-stack"),
        ("barrieres-humaines", "human-barriers"),
        ("four", "furnace"),
    ],
)
def test_the_repository_retells_the_published_examples(study, case):
    variations = ("PH-NO-HANDOVER", "ROUND-TOO-SLOW", "UNANSWERED")
    check(results(ROOT / "studies" / study), case, lambda key: key.split(".")[1] not in variations)
