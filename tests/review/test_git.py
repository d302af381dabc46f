import subprocess
import sys

import pytest

from tests.review.plant import commit, compared, edit, git, plant
from tests.support import ROOT, run, snapshot_of, write

GATE = '"$OURS" -m omega_site diff HEAD --path safety --fail-on worse\n'


@pytest.fixture
def repository(tmp_path, monkeypatch):
    """The project is in a sub-folder, and commands run from deep inside it."""
    top = tmp_path / "Dépôt"
    write(top, {".gitattributes": "B-10.md export-ignore\n"})
    commit(top)
    git(top, "tag", "empty")
    plant(top / "safety")
    commit(top)
    monkeypatch.chdir(top / "safety/studies/plant/parts")
    return top


def test_a_branch_that_worsens_fails_the_gate(repository):
    git(repository, "switch", "-c", "cheaper")
    assert compared("main")["verdict"] == "unchanged"
    edit(repository / "safety", "parts/LT-1.md", "sil: 2", "sil: 1")
    before = snapshot_of(repository)
    assert compared("main")["worse"] == ["plant/CLOUD", "plant/B-1", "plant/S-1"]
    assert snapshot_of(repository) == before
    commit(repository)
    for sides in (["main"], ["main", "cheaper"], ["main..cheaper"], ["HEAD~1", "--path", ".."]):
        assert run("diff", *sides, "--fail-on", "worse").exit_code == 1
    assert run("diff", "cheaper", "main", "--fail-on", "worse").exit_code == 0


def test_three_dots_leave_out_what_main_did_since(repository):
    git(repository, "branch", "idle")
    edit(repository / "safety", "S-1.md", "F1", "F2")
    commit(repository)
    git(repository, "switch", "idle")
    assert compared("main")["verdict"] == "worse"
    assert compared("main...")["verdict"] == compared("main...idle")["verdict"] == "unchanged"


def test_a_base_without_studies(repository):
    result = run("diff", "empty", "--fail-on", "worse")
    assert (result.exit_code, "has no study, so everything is new" in result.stdout) == (0, True)


def test_a_study_that_is_its_own_repository(tmp_path):
    study = plant(tmp_path / "project") / "studies/plant"
    lone = study.rename(tmp_path / "lone")
    commit(lone)
    write(lone, {"CLOUD.md": "---\ntype: phenomenon\ntitle: Toxic cloud\n---\n"})
    assert compared("HEAD", "--path", lone)["worse"] == ["lone/CLOUD"]


def test_a_shallow_clone_is_told_what_to_fetch(repository, tmp_path):
    git(tmp_path, "clone", "--depth", "1", repository.as_uri(), "shallow")
    result = run("diff", "HEAD~1", "--path", tmp_path / "shallow/safety")
    assert (result.exit_code, "git fetch --unshallow" in result.stderr) == (2, True)


def test_a_name_that_means_nothing_or_two_things(repository, monkeypatch):
    assert run("diff", "mian").exit_code == 2
    git(repository, "branch", "studies")
    monkeypatch.chdir(repository / "safety")
    assert "both a path and a git revision" in run("diff", "studies").stderr
    assert compared("studies~0")["verdict"] == compared("./studies")["verdict"] == "unchanged"


def test_the_number_of_processes_does_not_grow_with_the_files(repository, monkeypatch):
    calls, real = [], subprocess.run
    monkeypatch.setattr(subprocess, "run", lambda *given, **more: calls.append(given) or real(*given, **more))
    compared("main")
    assert len(calls) == 3


def test_a_hook_in_a_linked_worktree_compares_as_the_main_tree_does(repository, tmp_path, monkeypatch):
    linked = tmp_path / "linked"
    git(repository, "worktree", "add", linked)
    edit(linked / "safety", "parts/LT-1.md", "sil: 2", "sil: 1")
    hook = write(repository / ".git/hooks", {"pre-commit": "#!/bin/sh\n" + GATE}) / "pre-commit"
    hook.chmod(0o755)
    monkeypatch.setenv("OURS", sys.executable)
    monkeypatch.setenv("PYTHONPATH", str(ROOT))
    with pytest.raises(subprocess.CalledProcessError) as refusal:
        commit(linked)
    assert "Worse. Records that worsen: 3." in refusal.value.stderr


@pytest.mark.parametrize(
    ("source", "target", "path"),
    [
        ("safety", "hse", "hse"),
        ("safety", "hse", "hse/studies/plant"),
        ("safety/studies/plant", "safety/studies/depot", "safety/studies/depot"),
        ("safety/studies/plant", "alone", "alone"),
    ],
)
def test_a_folder_that_moved_is_still_compared(repository, monkeypatch, source, target, path):
    monkeypatch.chdir(repository)
    edit(repository / "safety", "parts/LT-1.md", "sil: 2", "sil: 1")
    git(repository, "mv", source, target)
    report = compared("main", "--path", path)
    assert [name.split("/")[1] for name in report["worse"]] == ["CLOUD", "B-1", "S-1"]
    assert "the records are in “safety" in report["notices"][0]


def test_a_folder_that_may_be_either_of_two_is_not_known_and_a_further_one_is_new(repository, monkeypatch):
    monkeypatch.chdir(repository)
    plant(repository / "other")
    assert "everything is new" in run("diff", "main", "--path", "other").stdout
    commit(repository)
    git(repository, "mv", "safety", "north")
    git(repository, "mv", "other", "south")
    assert compared("main", "--path", "north")["verdict"] == "unknown"
    assert run("diff", "main", "--path", "north", "--fail-on", "worse").exit_code == 1


def test_a_study_in_a_submodule(tmp_path):
    top = plant(tmp_path / "top")
    commit(top / "studies/plant")
    commit(top)
    edit(top, "parts/LT-1.md", "sil: 2", "sil: 1")
    assert compared("HEAD", "--path", top)["worse"] == ["plant/CLOUD", "plant/B-1", "plant/S-1"]
    (top / "studies/plant/.git").rename(tmp_path / "elsewhere")
    result = run("diff", "HEAD", "--path", top)
    assert (result.exit_code, "git submodule update" in result.stderr) == (2, True)
