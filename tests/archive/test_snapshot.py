import json
import shutil
import zipfile

import pytest

from omega_site.archive.snapshot import open_snapshot
from omega_site.archive.snapshot_writer import make_snapshot
from omega_site.archive.sources import sources_of
from omega_site.records.location import locate
from tests.review.plant import compared, edit, git, in_a_process, plant
from tests.site.pages import all_pages, broken_links, read
from tests.support import run, snapshot_of, write


def quickly(path, label, output, also=lambda: None):
    """With one page for a site."""
    location = locate(path)
    make_snapshot(
        location, sources_of(location), label, output, lambda _, site: (write(site, {"index.html": ""}), also())
    )
    return output


def broken(site):
    """The page for wrong addresses, and each page's canonical link, need the site's own server."""
    pages = {name: page for name, page in all_pages(site).items() if name != "404.html"}
    return [link for _, link in broken_links(site, pages) if not link.startswith("https://example.org/safety/")]


def test_it_is_a_bag(file, tmp_path):
    bagit = pytest.importorskip("bagit", reason="bagit 1.8 needs pkg_resources", exc_type=ImportError)
    shutil.unpack_archive(file, tmp_path)
    assert bagit.Bag(str(tmp_path / "revision-9")).is_valid()


def test_it_has_sources_results_and_a_site(archived, file, tmp_path):
    shutil.unpack_archive(file, tmp_path)
    data = tmp_path / "revision-9/data"
    assert snapshot_of(data / "sources/studies") == snapshot_of(archived / "studies")
    results = json.loads((data / "results/plant.json").read_bytes())
    assert results["phenomena"]["CLOUD"]["probability"] == "E"
    assert results["traces"]["B-1"]
    facts = json.loads((data / "snapshot.json").read_bytes())
    assert (facts["label"], facts["git"]["clean"]) == ("Révision 9", True)
    assert facts["git"]["commit"] == git(archived, "rev-parse", "HEAD")
    assert broken(data / "site") == []


def test_the_same_inputs_give_the_same_bytes(archived, file, tmp_path):
    elsewhere = shutil.copytree(archived, tmp_path / "Ailleurs é", copy_function=shutil.copyfile)
    other_day = {"TZ": "Pacific/Kiritimati", "PYTHONHASHSEED": "7", "SOURCE_DATE_EPOCH": "2000000000"}
    done = in_a_process("", "snapshot", elsewhere, "--label", "Révision 9", "--output", tmp_path / "b.zip", **other_day)
    assert done.returncode == 0, done.stderr
    assert (tmp_path / "b.zip").read_bytes() == file.read_bytes()
    assert {entry.date_time for entry in zipfile.ZipFile(file).infolist()} == {(1980, 1, 1, 0, 0, 0)}


def test_a_source_that_git_ignores_is_not_clean(archived, tmp_path):
    root = write(shutil.copytree(archived, tmp_path / "p"), {".gitignore": "*.pdf", "studies/plant/a.pdf": "x"})
    assert open_snapshot(quickly(root, "A", tmp_path / "a.zip")).facts.git.clean is False


def test_it_replaces_nothing_and_refuses_errors(archived, tmp_path):
    root = shutil.copytree(archived, tmp_path / "p")
    edit(root, "B-10.md", "active", "activ")
    before = snapshot_of(root)
    assert "never replaced" in run("snapshot", root, "--label", "Révision 9").stderr
    assert run("snapshot", root, "--label", "B").exit_code == 1
    assert snapshot_of(root) == before
    assert run("snapshot", archived, "--label", "B", "--output", archived / "studies/plant/b.zip").exit_code == 2
    with pytest.raises(FileExistsError):
        quickly(archived, "A", tmp_path / "a.zip", also=lambda: write(tmp_path, {"a.zip": "came meanwhile"}))
    assert (tmp_path / "a.zip").read_text() == "came meanwhile"


def test_a_kill_leaves_no_snapshot_and_the_next_run_clears_up(tmp_path):
    root = plant(tmp_path)
    before = snapshot_of(root)
    assert in_a_process("os.fsync = lambda _: os._exit(9)", "snapshot", root, "--label", "A").returncode == 9
    assert {path: data for path, data in snapshot_of(root).items() if not path.name.startswith(".omega-")} == before
    assert run("snapshot", root / "studies/plant", "--label", "A").exit_code == 0
    assert [path.name for path in (root / "snapshots").iterdir()] == ["a.zip"]
    assert run("verify", root / "snapshots/a.zip").exit_code == 0


def test_a_lone_study_against_its_snapshot(tmp_path):
    lone = (plant(tmp_path / "p") / "studies/plant").rename(tmp_path / "lone")
    assert compared(quickly(lone, "A", tmp_path / "a.zip"), lone)["verdict"] == "unchanged"


def test_history_and_approvals_on_the_site(archived, file, tmp_path):
    root = shutil.copytree(archived, tmp_path / "p")
    edit(root, "parts/LT-1.md", "sil: 2", "sil: 1")
    second = quickly(root, "Révision 10", root / "snapshots/a.zip")
    assert compared(file, second)["worse"] == ["plant/CLOUD", "plant/B-1", "plant/S-1"]
    run("rename", "B-1", "TRIP", root)
    write(root, {"snapshots/cut.zip": second.read_bytes()[:500]})
    assert run("build", root).exit_code == 0
    site = root / "site"
    history = read(site, "studies/plant/history.html").text
    assert "Révision 9 → Révision 10 Worse." in history
    assert "Révision 10 → the present Changed." in history
    assert "“cut.zip” is not a zip file" in history
    sheet = read(site, "studies/plant/barriers/TRIP.html").text
    assert "TRIP NC 2 NC 1 ▼ worse NC 1" in history
    assert "TRIP NC 2 NC 1 ▼ worse NC 1" in sheet
    assert "is stale. Changed since: LT-1." in sheet
    assert "approved HSE manager" in read(site, "studies/plant/barriers/B-10.html").text
    assert broken(site) == []
