"""Two commands at once: one waits or is refused, and neither undoes the other."""

import errno

import filelock
import pytest

from omega_site import load_study
from omega_site.core import limits
from omega_site.core.atomic_writes import JOURNAL
from omega_site.core.locks import LOCK, exclusive
from tests.commands.processes import COMMAND, CORE_ONLY, listing, paused_at, start
from tests.review.plant import plant
from tests.support import run, write

HOLD = """
from omega_site.core.locks import exclusive
with exclusive(Path(sys.argv[1])), exclusive(Path(sys.argv[2])):
    pause()
"""
COUNT = """
import sys
from pathlib import Path
from omega_site.core.locks import exclusive
file = Path(sys.argv[1], "count")
for _ in range(100):
    with exclusive(file.parent):
        file.write_text(str(int(file.read_text()) + 1))
"""
MKDOCS = "from mkdocs.__main__ import cli; cli()"


def test_the_lock_is_exclusive_although_its_file_comes_and_goes(tmp_path):
    write(tmp_path, {"count": "0"})
    processes = [start(CORE_ONLY + COUNT, tmp_path) for _ in range(3)]
    assert [process.communicate()[1] for process in processes] == [""] * 3
    assert (tmp_path / "count").read_text() == "300"


def test_every_command_that_writes_is_refused_in_the_end_and_readers_go_on(tmp_path, monkeypatch):
    root, other = plant(tmp_path / "project", "fr"), plant(tmp_path / "other", "fr")
    write(tmp_path, {"register.csv": "id;title;kind\nA;Valve;active\n"})
    before = listing(tmp_path)
    monkeypatch.setattr(limits, "LOCK_SECONDS", 0)
    with paused_at("nothing", CORE_ONLY + HOLD, root, tmp_path / "out"):
        for command in (
            ["build", root],
            ["build", other, "--site-dir", tmp_path / "out"],
            ["rename", "B-1", "B-2", root],
            ["approve", "B-1", "--by", "HSE manager", "--path", root / "studies/plant"],
            ["import", tmp_path / "register.csv", "--into", root],
            ["new", "barrier", "B-3", root],
            ["init", root, "--ci", "github"],
            ["snapshot", root, "--label", "A"],
            ["snapshot", other, "--label", "A", "--output", tmp_path / "out/a.zip"],
            ["export", root, "--output", tmp_path / "out/a.csv"],
        ):
            result = run(*command)
            assert (result.exit_code, "une autre commande travaille encore" in result.stderr) == (1, True), command
        assert run("check", root).exit_code == 0
        assert run("import", tmp_path / "register.csv", "--into", root, "--dry-run").exit_code == 0
    assert listing(tmp_path) == before
    assert not (tmp_path / "out").exists()


def test_the_second_command_reads_only_once_the_first_has_written(tmp_path):
    root = plant(tmp_path)
    with paused_at(JOURNAL, COMMAND, "approve", "S-1", "--by", "HSE manager", "--path", root):
        second = start(COMMAND, "rename", "B-1", "TRIP", root)
        assert "Waiting" in second.stderr.readline()
    second.communicate()
    study = load_study(root / "studies/plant")
    assert (second.returncode, "TRIP" in study.barriers) == (0, True)
    assert "TRIP" in study.records["S-1"].approval.rests_on


def test_a_reader_does_not_see_half_a_change(tmp_path):
    root = plant(tmp_path)
    with paused_at(str(root / "studies/plant/TRIP.md"), COMMAND, "rename", "B-1", "TRIP", root):
        reader = start(COMMAND, "explain", "TRIP", root)
        assert "Waiting" in reader.stderr.readline()
    assert reader.communicate()[0].startswith("TRIP")


def test_a_change_made_while_a_reader_reads_makes_it_read_again(tmp_path, monkeypatch):
    from omega_site.cli import project_lookup

    root, reviewed = plant(tmp_path), project_lookup.reviewed

    def overtaken(location, as_of, on_load):
        monkeypatch.undo()
        results = reviewed(location, as_of=as_of, on_load=on_load)
        assert run("rename", "B-1", "TRIP", root).exit_code == 0
        return results

    monkeypatch.setattr(project_lookup, "reviewed", overtaken)
    assert run("explain", "TRIP", root).exit_code == 0


def test_two_builds_leave_a_whole_site(tmp_path):
    root = plant(tmp_path)
    assert run("build", root).exit_code == 0
    pages = listing(root).keys()
    with paused_at(".omega-old", COMMAND, "build", root):
        second = start(MKDOCS, "build", "--strict", "--quiet", "--config-file", root / "mkdocs.yml")
        assert any("Waiting" in line for line in second.stderr)
    second.communicate()
    assert (second.returncode, listing(root).keys()) == (0, pages)


def test_a_project_that_cannot_be_written_is_still_read(tmp_path, monkeypatch):
    root, acquire = write(plant(tmp_path / "project"), {LOCK: ""}), filelock.FileLock.acquire

    def read_only(lock, *arguments):
        if str(root) in lock.lock_file:
            raise OSError(errno.EROFS, "Read-only file system", lock.lock_file)
        return acquire(lock, *arguments)

    monkeypatch.setattr(filelock.FileLock, "acquire", read_only)
    for command in (
        ["check", root],
        ["build", root, "--site-dir", tmp_path / "site"],
        ["snapshot", root, "--label", "A", "--output", tmp_path / "a.zip"],
        ["export", root, "--output", tmp_path / "a.csv"],
    ):
        assert run(*command).exit_code == 0, command
    result = run("rename", "B-1", "B-2", root)
    assert (result.exit_code, "the disk is read-only" in result.stderr) == (1, True)


def test_a_failure_releases_the_lock_and_removes_the_folders_made_for_it(tmp_path):
    with pytest.raises(KeyError), exclusive(tmp_path / "a/b"), exclusive(tmp_path / "a/b"):
        raise KeyError
    assert list(tmp_path.iterdir()) == []
