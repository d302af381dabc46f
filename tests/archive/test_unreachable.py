import os

import pytest

from omega_site.archive.history import snapshots_in
from omega_site.i18n import ENGLISH


def test_a_snapshot_that_is_listed_and_cannot_be_reached_is_named(tmp_path):
    (tmp_path / "snapshots").mkdir()
    link = tmp_path / "snapshots" / "2025.zip"
    try:
        link.symlink_to("2025.zip")
    except OSError:
        pytest.skip("symbolic links cannot be made here")
    if not os.path.lexists(link):
        pytest.skip("symbolic links cannot be made here")
    snapshots, refusals = snapshots_in(tmp_path)
    assert snapshots == {}
    assert ["snapshots/2025.zip" in ENGLISH.text(refusal) for refusal in refusals] == [True]
