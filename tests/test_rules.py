"""Run the examples of tests/rules/. Each has records, then what is expected of them, worked out by hand.

`nc` gives barriers' levels, `rejected` those not retained, `classes` the class of each central event, and `expect` any
other result. `findings` are codes that must be there, and `no_findings` codes that must not.
"""

import pytest
import yaml

from omega_site import results_json
from omega_site.core.trace import walk
from omega_site.i18n import language
from tests.support import ROOT, evaluated, look_up

EXAMPLES = [
    pytest.param(example, id=f"{file.stem}: {example['rule']}")
    for file in sorted((ROOT / "tests" / "rules").glob("*.yml"))
    for example in yaml.safe_load(file.read_text("utf-8"))["examples"]
]
RECORDS = ("barriers", "scenarios", "components", "phenomena", "study")
CHECKS = {"nc", "rejected", "classes", "expect", "findings", "no_findings", "says"}


def titled(event):
    """Causes need a title, which would only be noise in the examples."""
    return {
        "title": "An event",
        **event,
        **({"causes": list(map(titled, event["causes"]))} if "causes" in event else {}),
    }


@pytest.mark.parametrize("example", EXAMPLES)
def test_rule(example, tmp_path):
    assert set(example) <= {"rule", *RECORDS, *CHECKS} and CHECKS & set(example)
    records = {key: example[key] for key in RECORDS if key in example}
    records["scenarios"] = {name: titled(one) for name, one in records.get("scenarios", {}).items()}
    evaluation = evaluated(tmp_path, **records)
    found = results_json(evaluation, traces=True)

    expected = {f"barriers.{name}.nc": level for name, level in example.get("nc", {}).items()}
    expected |= {f"scenarios.{name}.central.class": x for name, x in example.get("classes", {}).items()}
    expected |= example.get("expect", {})
    close = {
        key: pytest.approx(value, rel=1e-9) if isinstance(value, float) else value for key, value in expected.items()
    }
    assert {key: look_up(found, key) for key in expected} == close
    assert {name for name, one in found["barriers"].items() if not one["retained"]} == set(example.get("rejected", ()))

    codes = {finding["code"] for finding in found["findings"]}
    assert set(example.get("findings", ())) <= codes
    assert not set(example.get("no_findings", ())) & codes

    reasons = [reason for trace in evaluation.traces.values() for reason in walk(trace)]
    told = {
        code: " ".join(language(code).text(one.message) for one in reasons).replace("\xa0", " ")
        for code in ("en", "fr")
    }
    assert example.get("says", "") in told["en"]
    assert all(finding.text(language("fr")) for finding in evaluation.findings)
