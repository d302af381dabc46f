import json
import shutil
import zipfile
from pathlib import Path

import pytest

from omega_site.archive.bag import write_bag
from omega_site.archive.snapshot import open_snapshot
from tests.support import run, write

# One for each release. They are never made again.
KEPT = sorted((Path(__file__).parent / "kept").glob("*.zip"))
TOP = "release-0.1.0/"
RECORD = "data/sources/studies/example/barriers/LSHH-1.md"


@pytest.fixture(autouse=True)
def in_an_english_project(tmp_path, monkeypatch):
    monkeypatch.chdir(write(tmp_path, {"mkdocs.yml": "site_name: Test"}))


def verified(file, *more):
    result = run("verify", file, "--format", "json", *more)
    found = json.loads(result.stdout)
    assert result.exit_code == (found["status"] != "intact")
    return found


def repacked(folder, changes):
    with zipfile.ZipFile(KEPT[0]) as source, zipfile.ZipFile(folder / "a.zip", "w", zipfile.ZIP_DEFLATED) as target:
        for name, data in ({name: source.read(name) for name in source.namelist()} | changes).items():
            if data is not None:
                target.writestr(name, data)
    return folder / "a.zip"


def rebagged(folder, change):
    """As another release would have made it."""
    shutil.unpack_archive(KEPT[0], folder)
    data = folder / TOP / "data"
    results = json.loads((data / "results/example.json").read_bytes())
    change(results, data)
    write(data, {"results/example.json": json.dumps(results)})
    with (folder / "a.zip").open("wb") as stream:
        write_bag(stream, "a", {one.relative_to(data).as_posix(): one for one in data.rglob("*.*")}, {})
    return folder / "a.zip"


@pytest.mark.parametrize("kept", KEPT, ids=lambda path: path.name)
def test_an_earlier_snapshot_verifies_and_its_approvals_hold(kept):
    assert verified(kept)["status"] == "intact"
    for evaluation in open_snapshot(kept).version.studies.values():
        assert all(record.approval for record in evaluation.study.records.values())
        assert [one.place for one in evaluation.findings if one.code == "approval-stale"] == []


def test_each_altered_missing_and_added_file_is_named(tmp_path):
    changes = {RECORD: b"x", "bag-info.txt": b"", "data/site/index.html": None, "data/new.md": b""}
    file = repacked(tmp_path, {TOP + name: data for name, data in changes.items()} | {"beside.txt": b""})
    found = verified(file)
    assert found["status"] == "altered"
    assert found["altered"] == ["bag-info.txt", RECORD]
    assert (found["missing"], found["added"]) == (["data/site/index.html"], ["beside.txt", "data/new.md"])
    assert f"altered: {RECORD}" in run("verify", file).stdout
    assert run("diff", file, KEPT[0]).exit_code == 2


@pytest.mark.parametrize("name", ["manifest-sha256.txt", "tagmanifest-sha256.txt", "bagit.txt"])
@pytest.mark.parametrize("data", [None, b"", b"\xff"])
def test_a_damaged_tag_file(tmp_path, name, data):
    found = verified(repacked(tmp_path, {TOP + name: data}))
    assert found["missing" if data is None else "altered"] == [name]


def test_a_flipped_bit_and_a_cut_file(tmp_path):
    data, entry = bytearray(KEPT[0].read_bytes()), zipfile.ZipFile(KEPT[0]).getinfo(TOP + RECORD)
    data[entry.header_offset + 200] ^= 1
    assert verified(write(tmp_path, {"a.zip": bytes(data)}) / "a.zip")["altered"] == [RECORD]
    assert verified(write(tmp_path, {"a.zip": bytes(data[:-100])}) / "a.zip")["status"] == "refused"


def test_another_result_is_not_an_alteration(tmp_path):
    found = verified(rebagged(tmp_path, lambda results, _: results["barriers"]["LSHH-1"].update(nc=3)))
    assert found["status"] == "computes-differently"
    assert found["differences"] == [{"path": "example/barriers/LSHH-1/nc", "stored": 3, "now": 1}]


def test_sources_that_are_now_refused(tmp_path):
    file = rebagged(tmp_path, lambda _, data: write(data.parent, {RECORD: "---\ntype: barrier\n---\n"}))
    assert verified(file)["status"] == "computes-differently"


def test_new_keys_findings_and_wording_are_no_difference(tmp_path):
    def earlier(results, data):
        del results["tasks"], results["phenomena"]["YARD-FIRE"]["gravity"]
        results.update(findings=[{"code": "gone"}], traces={"LSHH-1": []})
        write(data, {"site/100%25 sûr.txt": ""})

    assert verified(rebagged(tmp_path, earlier))["status"] == "intact"


@pytest.mark.parametrize("name", ["../a", f"{TOP}data/sources/../../../a", "/a", "C:/a", f"{TOP}..\\a"])
def test_an_entry_that_leaves_the_folder_is_refused(tmp_path, name):
    found = verified(repacked(tmp_path, {name: b"x"}))
    assert (found["status"], "leaves its folder" in found["messages"][0]) == ("refused", True)


def test_an_archive_past_the_size_is_refused(tmp_path):
    file = repacked(tmp_path, {TOP + "data/zeros": bytes(2_000_000)})
    assert "more than 1 MB" in verified(file, "--max-size", 1)["messages"][0]
