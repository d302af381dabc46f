import pytest

from omega_site import load_study
from omega_site.records.location import Location
from omega_site.records.project import load_project
from tests.commands.processes import listing
from tests.review.plant import FILES, edit, findings, in_a_process, plant
from tests.review.test_approvals import ALL, approve, stale
from tests.support import results, run, snapshot_of, write


def test_the_id_changes_wherever_it_is_an_id(root):
    study = root / "studies/plant"
    other = """---
type: scenario
title: B-1
tags: [B-1]  # B-1
references: [B-1.md]
causes:
  - {id: B-1, title: B-1, frequency: {value: F3, why: "See [[B-1]]."}, barriers: ['B-1', B-10]}
outcome: {barriers: [{barrier: B-10, except: {B-1: Too small for é}}]}
---
B-1, [[ B-1 ]], [[B-10]], `[[B-1]]`, [its sheet](B-1.md#record) and [another](B-10.md).
"""
    write(study, {"S-2.md": other.replace("\n", "\r\n").encode("cp1252"), "notes.md": "See [[B-1]]."})
    write(root, {"content/index.md": "[[plant/B-1]] [[plant/B-10]]"})
    assert run("rename", "B-1", "TRIP", root).exit_code == 0
    for before in ("B-1.md", "See [[B-1", "'B-1", " B-1 ]]"):
        other = other.replace(before, before.replace("B-1", "TRIP"))
    assert (study / "S-2.md").read_bytes() == other.replace("\n", "\r\n").encode("cp1252")
    assert (study / "S-1.md").read_text() == FILES["S-1.md"].replace("[B-1,", "[TRIP,")
    assert (study / "TRIP.md").read_text() == FILES["B-1.md"]
    assert not (study / "B-1.md").exists()
    assert (study / "notes.md").read_text() == "See [[TRIP]]."
    assert (root / "content/index.md").read_text() == "[[plant/TRIP]] [[plant/B-10]]"


@pytest.mark.parametrize(("name", "new"), [("XV-1", "role"), ("B-1", "b-1"), ("CLOUD", "Nuée"), ("study", "EDD")])
def test_there_and_back_gives_the_same_bytes(root, name, new):
    edit(root, "study.md", "format", "id: study\nformat")
    before = snapshot_of(root)
    assert run("rename", name, new, root).exit_code == 0
    assert new in load_study(root / "studies/plant").records
    assert run("rename", new, name, root).exit_code == 0
    assert snapshot_of(root) == before


def test_a_change_of_case_renames_the_file(root):
    assert run("rename", "B-1", "b-1", root).exit_code == 0
    files = listing(root / "studies/plant")
    assert (files["b-1.md"].decode(), "B-1.md" in files) == (FILES["B-1.md"], False)


def test_approvals_stay_as_they_were(root):
    approve(root, *ALL)
    edit(root, "B-10.md", "yearly", "monthly")
    for names in (("XV-1", "XV-2"), ("B-1", "B-2"), ("B-10", "PSV")):
        assert run("rename", *names, root).exit_code == 0
    assert set(stale(root)) == {"PSV", "S-1", "CLOUD"}
    assert "Changed since: PSV." in stale(root)["S-1"]


@pytest.mark.parametrize("new", ["b-10", "B-1", "a b", "../x", ".hidden", "notes"])
def test_an_id_that_cannot_be_used(root, new):
    before = snapshot_of(write(root, {"studies/plant/notes.md": "Notes"}))
    assert run("rename", "B-1", new, root).exit_code == 2
    assert snapshot_of(root) == before


def kill_at(count):
    return f"""
left, replace = iter(range({count})), os.replace
os.replace = lambda *paths: os._exit(9) if next(left, None) is None else replace(*paths)"""


@pytest.mark.parametrize("count", [0, 1, 3])
def test_a_kill_loses_nothing(root, tmp_path, count):
    expected = plant(tmp_path / "expected")
    assert in_a_process(kill_at(count), "rename", "B-1", "TRIP", root).returncode == 9
    if count:
        run("rename", "B-1", "TRIP", expected)
        assert "half-written" in [one.code for one in load_project(Location(root)).findings]
        assert "now complete" in run("check", root).stderr
        assert snapshot_of(root) == snapshot_of(expected)
    assert results(root / "studies/plant") == results(expected / "studies/plant")


def test_an_edit_after_the_kill_is_kept_and_the_project_is_an_error(root):
    in_a_process(kill_at(1), "rename", "B-1", "TRIP", root)
    edit(root, "S-1.md", "F1", "F0")
    assert len(findings(root, "half-written")) == 1
    assert "F0" in (root / "studies/plant/S-1.md").read_text()
