"""A file or a study that is listed and cannot be read is named."""

import errno
import json
import os
import shutil
from pathlib import Path

import pytest

from tests.review.plant import FILES, commit, git, plant
from tests.support import STUDY, run, write

POINTER = f"version https://git-lfs.github.com/spec/v1\noid sha256:{'4d' * 32}\nsize 12345\n"
LONG = "x" * 60
CODES = ("unreadable", "not-read", "not-fetched", "file-name")


def named(root):
    findings = json.loads(run("check", root, "--format", "json").stdout)["findings"]
    return [(finding["severity"], finding["code"], finding["file"]) for finding in findings if finding["code"] in CODES]


def submodule(path):
    return f'[submodule "unit"]\n\tpath = {path}\n\turl = ../unit.git\n'


@pytest.mark.parametrize(
    ("file", "place"),
    [
        (f"studies/plant/{LONG}.md", f"studies/plant/{LONG}.md"),
        (f"studies/plant/{LONG}.pdf", f"studies/plant/{LONG}.pdf"),
        (f"studies/plant/{LONG}/S-2.md", f"studies/plant/{LONG}"),
        (f"studies/{LONG}/study.md", f"studies/{LONG}"),
        (f"studies/other/{LONG}.md", f"studies/other/{LONG}.md"),
        (f"content/{LONG}.md", f"content/{LONG}.md"),
    ],
    ids=["record", "attachment", "folder", "study", "only file", "page"],
)
def test_a_path_past_the_limit_of_windows(file, place, tmp_path, monkeypatch):
    root, stat = write(plant(tmp_path), {file: FILES["S-1.md"]}), Path.stat

    def limited(path, **options):
        # Windows lists such a file, then says that it does not exist.
        if LONG in str(path):
            raise FileNotFoundError(errno.ENOENT, "The system cannot find the path specified", str(path).ljust(260))
        return stat(path, **options)

    monkeypatch.setattr(Path, "stat", limited)
    assert named(root) == [("error", "unreadable", place)]
    result = run("build", root)
    assert (result.exit_code, "its path is too long" in result.stderr) == (1, True)


def test_a_study_that_may_not_be_listed(tmp_path, monkeypatch):
    root, iterdir = write(plant(tmp_path), {"studies/secret/study.md": STUDY}), Path.iterdir

    def guarded(folder):
        if folder.name == "secret":
            raise PermissionError(errno.EACCES, "Access is denied")
        return iterdir(folder)

    monkeypatch.setattr(Path, "iterdir", guarded)
    assert named(root) == [("error", "unreadable", "studies/secret/")]


@pytest.mark.parametrize(
    ("file", "content", "place"),
    [
        ("studies/unit/study.md.txt", STUDY, "studies/unit"),
        ("studies/unit.bak/study.md", STUDY, "studies/unit.bak"),
        ("studies/plant/scenarios.tmp/S-2.md", FILES["S-1.md"], "studies/plant/scenarios.tmp"),
        ("studies/unit - Raccourci.lnk", "L", "studies/unit - Raccourci.lnk"),
        ("studies/plant/S-2.md - Shortcut.lnk", "L", "studies/plant/S-2.md - Shortcut.lnk"),
        ("studies/unit", "../content", "studies/unit"),
    ],
    ids=["no study.md", "backup", "backup within", "shortcut", "shortcut to a record", "link as text"],
)
def test_what_may_be_a_study_or_a_record(file, content, place, tmp_path):
    assert named(write(plant(tmp_path), {file: content})) == [("warning", "not-read", place)]


@pytest.mark.skipif(os.name == "nt", reason="needs symbolic links")
def test_studies_on_a_share_that_is_not_mounted(tmp_path):
    shutil.rmtree(plant(tmp_path) / "studies")
    (tmp_path / "studies").symlink_to(tmp_path / "share")
    assert named(tmp_path) == [("error", "unreadable", "studies/")]


@pytest.mark.skipif(os.name == "nt", reason="needs a named pipe among files")
def test_what_is_not_a_file(tmp_path):
    os.mkfifo(plant(tmp_path) / "studies/plant/S-2.md")
    assert named(tmp_path) == [("warning", "not-read", "studies/plant/S-2.md")]


@pytest.mark.parametrize(
    ("files", "place"),
    [
        ({".gitmodules": submodule("studies/unit")}, "studies/unit"),
        ({"../.gitmodules": submodule('"hse/studies/unité 2"')}, "studies/unité 2"),
        ({".gitmodules": submodule("studies/plant/library")}, "studies/plant/library"),
        ({"studies/plant/plan.pdf": POINTER}, "studies/plant/plan.pdf"),
        ({"studies/plant/S-2.md": POINTER.replace("\n", "\r\n")}, "studies/plant/S-2.md"),
        ({"content/logo.png": POINTER}, "content/logo.png"),
        ({"studies/plant/.S-2.md.icloud": "bplist"}, "studies/plant/S-2.md"),
    ],
    ids=["study", "project in a sub-folder", "part of a study", "attachment", "record", "picture", "iCloud"],
)
def test_what_was_not_fetched_is_a_warning_and_is_not_archived(files, place, tmp_path):
    root = write(plant(tmp_path / "hse"), files)
    if any(name.endswith(".gitmodules") for name in files):
        (root / place).mkdir()
    assert named(root) == [("warning", "not-fetched", place)]
    result = run("snapshot", root, "--label", "A")
    assert (result.exit_code, f"would lack {place}." in result.stderr) == (1, True)
    assert not (root / "snapshots").exists()


def test_a_text_about_pointers_is_no_pointer(tmp_path):
    assert named(write(plant(tmp_path), {"studies/plant/notes.txt": POINTER + "is how one looks"})) == []


def test_a_real_submodule_before_and_after_the_hint_is_obeyed(tmp_path):
    root, local = plant(tmp_path / "origin"), ("-c", "protocol.file.allow=always")
    commit(shutil.copytree(root / "studies/plant", tmp_path / "unit"))
    commit(root)
    git(root, *local, "submodule", "add", tmp_path / "unit", "studies/unit")
    commit(root)
    git(tmp_path, "clone", root, "clone")
    assert named(tmp_path / "clone") == [("warning", "not-fetched", "studies/unit")]
    git(tmp_path / "clone", *local, "submodule", "update", "--init", "--recursive")
    assert named(tmp_path / "clone") == []
