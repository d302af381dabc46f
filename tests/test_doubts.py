"""Run tests/doubts.yml: each warning on a doubt that keeps its credit, with near twins that must not raise it."""

import json

import pytest
import yaml

from omega_site import evaluate, load_study
from tests.support import ROOT, write
from tests.test_rules import files_of

TABLE = yaml.safe_load((ROOT / "tests" / "doubts.yml").read_text("utf-8"))
VARIANTS = [
    pytest.param(code, changes, side == "raised", id=f"{code} {side}: {title}")
    for code, sides in TABLE["doubts"].items()
    for side, variants in sides.items()
    for title, changes in variants.items()
]


def plant_with(changes):
    """The sound plant, with a value set at each dotted path. A null takes the key away."""
    plant = json.loads(json.dumps(TABLE["plant"]))
    roots = {name: fields for records in plant.values() for name, fields in records.items()}
    roots |= plant | {"cause": roots["S"]["causes"][0]}
    for path, value in changes.items():
        *parents, key = path.split(".")
        holder = roots
        for parent in parents:
            holder = holder[parent]
        if value is None:
            del holder[key]
        else:
            holder[key] = json.loads(json.dumps(value))
    for group in ("barriers", "scenarios", "phenomena"):
        for name, fields in plant[group].items():
            fields.setdefault("title", name)
    return plant


def warnings_with(changes, folder):
    evaluation = evaluate(load_study(write(folder, files_of(plant_with(changes)))))
    return {finding.code for finding in evaluation.findings if finding.severity == "warning"}


def test_the_sound_plant_raises_none_of_them(tmp_path):
    assert warnings_with({}, tmp_path) & set(TABLE["doubts"]) == set()


def test_every_doubt_has_both_sides():
    assert {code: list(sides) for code, sides in TABLE["doubts"].items()} == {
        code: ["raised", "quiet"] for code in TABLE["doubts"]
    }


@pytest.mark.parametrize(("code", "changes", "raised"), VARIANTS)
def test_doubt(code, changes, raised, tmp_path):
    assert (code in warnings_with(changes, tmp_path)) is raised
