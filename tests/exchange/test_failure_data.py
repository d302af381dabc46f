"""Registers and the schema know failure data, domino effects, and a demand that is drawn from a task."""

import jsonschema
import pytest

from omega_site import load_study
from omega_site.exports.schema import schema
from tests.exchange.test_export import export
from tests.support import project, record, run, snapshot_of, study_files

PART = {"role": "sensor", "failure_rate": "0.02/yr", "repair_time": "8 h"}
EXPERIENCE = {"units": 3, "hours": "10 yr", "failures": 0}


@pytest.mark.parametrize(("ending", "language"), [("xlsx", "fr"), ("csv", "en")])
def test_export_then_import_changes_no_byte(tmp_path, ending, language):
    demand = {"task": "T", "method": "heart", "times": "2.5"}
    files = study_files(
        barriers={"X": {"kind": "instrumented", "nc": 1, "demand": demand, "architecture": "A"}},
        components={"A": {**PART, "experience": EXPERIENCE}},
    )
    files["T.md"] = record("task", {"heart": {"task_type": "E"}})
    root = project(tmp_path / "site", files, language)
    before = snapshot_of(root)
    done = run("import", export(root, tmp_path / f"out.{ending}"), "--into", root / "studies/plant")
    assert (done.exit_code, done.stderr) == (0, "")
    assert snapshot_of(root) == before


def test_a_rate_comes_back_from_a_workbook(tmp_path):
    root = project(tmp_path / "site", study_files(components={"A": {**PART, "failure_rate": "2500 FIT"}}), "fr")
    assert run("import", export(root, tmp_path / "out.xlsx"), "--into", tmp_path / "copy").exit_code == 0
    original, copy = (load_study(folder).components["A"] for folder in (root / "studies/plant", tmp_path / "copy"))
    assert (copy.failure_rate, copy.repair_time) == (original.failure_rate, original.repair_time)


@pytest.mark.parametrize(
    ("fields", "valid"),
    [
        ({"type": "component", **PART, "experience": EXPERIENCE}, True),
        ({"type": "component", **PART, "experience": {**EXPERIENCE, "unit": 3}}, False),
        (
            {"type": "barrier", "kind": "active", "architecture": {"any": ["A"], "beta": {"value": 0.1, "why": "x"}}},
            True,
        ),
        ({"type": "barrier", "kind": "active", "architecture": {"any": ["A"], "betas": 0.1}}, False),
        ({"type": "scenario", "causes": [{"title": "Heat", "from": "FIRE"}]}, True),
        ({"type": "scenario", "source": "FIRE"}, False),
    ],
)
def test_the_schema(fields, valid):
    assert jsonschema.Draft7Validator(schema()).is_valid({"title": "A title", **fields}) == valid
