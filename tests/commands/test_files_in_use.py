"""Files that are open or read-only, with Windows' rules for them played on every system."""

import errno
import os
import shutil
import stat
from pathlib import Path

import pytest

from omega_site.core import limits
from omega_site.core.atomic_writes import write_all
from tests.commands.processes import listing
from tests.review.plant import edit, plant
from tests.support import run, write

PAGE = "studies/plant/barriers/B-1.html"


@pytest.fixture
def open_files(monkeypatch):
    """A set of open files. None of them can be deleted, replaced or moved, even with its folder."""
    files, unlink, rename, replace = set(), Path.unlink, Path.rename, Path.replace
    monkeypatch.setattr(limits, "RETRIES", 2)

    def refuse(*paths):
        if any(file.is_relative_to(path) for file in files for path in paths):
            raise PermissionError(errno.EACCES, "Access is denied", str(paths[0]))

    def guarded_unlink(path, **options):
        refuse(path)
        if path.exists() and not path.stat().st_mode & stat.S_IWUSR:
            raise PermissionError(errno.EACCES, "Access is denied", str(path))
        unlink(path, **options)

    monkeypatch.setattr(Path, "unlink", guarded_unlink)
    monkeypatch.setattr(Path, "rename", lambda *paths: refuse(*paths) or rename(*paths))
    monkeypatch.setattr(Path, "replace", lambda *paths: refuse(*paths) or replace(*paths))
    return files


@pytest.fixture(scope="module")
def first_build(tmp_path_factory):
    root = plant(tmp_path_factory.mktemp("built"))
    assert run("build", root).exit_code == 0
    edit(root, "B-1.md", "title: ", "title: Revised ")
    return root


@pytest.fixture
def built(first_build, tmp_path):
    """A project whose B-1 has changed since its site was built."""
    return shutil.copytree(first_build, tmp_path / "project")


def hidden(site):
    return sorted(path.name for path in site.glob(".*"))


def test_an_open_page_is_named_and_the_next_build_works(built, open_files):
    before = listing(built)
    open_files.add(built / "site" / PAGE)
    result = run("build", built)
    assert (result.exit_code, str(built / "site" / PAGE) in result.stderr) == (1, True)
    assert listing(built) == before
    open_files.clear()
    assert run("build", built).exit_code == 0
    assert b"Revised" in (built / "site" / PAGE).read_bytes()


def test_a_page_that_is_really_open(built):
    with (built / "site" / PAGE).open("rb"):
        result = run("build", built)
        assert result.exit_code == 0 or "B-1.html" in result.stderr
    assert run("build", built).exit_code == 0
    assert (hidden(built / "site"), b"Revised" in (built / "site" / PAGE).read_bytes()) == ([], True)


def test_what_cannot_be_deleted_yet_blocks_no_build_and_never_comes_back(built, open_files):
    write(built / "site", {".omega-old/stale.html": "", ".omega-old/.all-moved": ""})
    open_files.update((built / "site/.omega-old").iterdir())
    result = run("build", built)
    assert (result.exit_code, ".omega-old” holds a file that is in use" in result.stderr) == (0, True)
    open_files.clear()
    assert run("build", built).exit_code == 0
    assert (hidden(built / "site"), (built / "site/stale.html").exists()) == ([], False)


def test_read_only_pages_are_replaced_and_a_servers_settings_are_kept(built, open_files):
    kept = dict.fromkeys(["Web.config", "desktop.ini", "studies/web.config", "studies/plant/.htaccess"], b"mine")
    (write(built / "site", kept) / PAGE).chmod(stat.S_IREAD)
    assert run("build", built).exit_code == 0
    assert hidden(built / "site") == []
    assert b"Revised" in (built / "site" / PAGE).read_bytes()
    assert listing(built / "site").items() >= kept.items()


def test_the_systems_files_do_not_make_a_folder_foreign(built, tmp_path, open_files):
    kept = dict.fromkeys(["web.config", "desktop.ini", "Thumbs.db", "$RECYCLE.BIN/a"], b"mine")
    open_files.add(write(tmp_path / "www", kept) / "Thumbs.db")
    assert run("build", built, "--site-dir", tmp_path / "www").exit_code == 0
    assert listing(tmp_path / "www").items() > kept.items()


@pytest.mark.parametrize("name", ["B-1.md", "S-1.md"])
@pytest.mark.parametrize("new", ["TRIP", "b-1"])
def test_an_open_record_is_named_and_nothing_changes(name, new, tmp_path, open_files):
    before = listing(plant(tmp_path, "fr"))
    open_files.add(tmp_path / "studies/plant" / name)
    result = run("rename", "B-1", new, tmp_path)
    assert (result.exit_code, listing(tmp_path)) == (1, before)
    assert f"{name} » : il est en lecture seule, protégé ou ouvert" in result.stderr


def test_a_workbook_open_in_excel_is_named(tmp_path, open_files):
    before = listing(write(plant(tmp_path), {"register.csv": "old"}))
    open_files.add(tmp_path / "register.csv")
    result = run("export", tmp_path, "--output", tmp_path / "register.csv")
    assert (result.exit_code, "register.csv” cannot be written" in result.stderr) == (1, True)
    assert listing(tmp_path) == before


def test_a_file_that_is_soon_let_go_is_tried_again(tmp_path, monkeypatch):
    replace, refusals = Path.replace, iter(range(3))

    def scanned(draft, path):
        if next(refusals, None) is not None:
            raise PermissionError(errno.EACCES, "In use")
        return replace(draft, path)

    monkeypatch.setattr(Path, "replace", scanned)
    write_all(tmp_path, {"a": b"1"})
    assert listing(tmp_path) == {"a": b"1"}


def test_a_read_only_record_is_named_and_nothing_changes(tmp_path, monkeypatch):
    before = listing(plant(tmp_path))
    (tmp_path / "studies/plant/S-1.md").chmod(stat.S_IREAD)
    # An administrator may write anywhere.
    monkeypatch.setattr(os, "access", lambda path, _: bool(Path(path).stat().st_mode & stat.S_IWUSR))
    result = run("rename", "B-1", "TRIP", tmp_path)
    assert (result.exit_code, "S-1.md” cannot be written" in result.stderr, listing(tmp_path)) == (1, True, before)


def test_a_share_that_ignores_a_change_of_case(tmp_path, monkeypatch):
    write(tmp_path, {"A": "1"})
    rename = Path.rename
    monkeypatch.setattr(Path, "rename", lambda old, new: old.name.lower() == new.name.lower() or rename(old, new))
    write_all(tmp_path, {"A": None, "a": b"2"})
    assert listing(tmp_path) == {"a": b"2"}
