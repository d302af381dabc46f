"""What users stored with release 0.1.0 (commit 10f7a66) opens whole.

`studies.zip` and `fingerprints.json` were written by that release, and are never made again.
"""

import json
from pathlib import Path

import pytest

from omega_site import load_study
from omega_site.review.canonical_form import fingerprint
from tests.support import run

FINGERPRINTS = json.loads((Path(__file__).parent / "fingerprints.json").read_text("utf-8"))


@pytest.mark.parametrize("study", FINGERPRINTS)
def test_every_record_keeps_its_fingerprint(study, released_project):
    records = load_study(released_project / "studies" / study).records
    assert all(record.approval for record in records.values())
    assert {name: fingerprint(record) for name, record in records.items()} == FINGERPRINTS[study]


def test_no_record_has_become_an_error_and_no_approval_has_gone_stale(released_project):
    findings = json.loads(run("check", released_project, "--format", "json").stdout)["findings"]
    assert findings
    assert [entry for entry in findings if entry["severity"] == "error" or entry["code"] == "approval-stale"] == []
