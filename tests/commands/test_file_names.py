"""Names that Windows or a BagIt tool refuses."""

import os
import shutil
import zipfile

import pytest

from omega_site.archive.bag import open_bag, write_bag
from omega_site.core.file_names import windows_refusal, windows_spelling
from omega_site.records.parsing.folder import composed
from tests.commands.processes import listing
from tests.commands.test_nothing_skipped import named
from tests.review.plant import plant
from tests.support import ROOT, run, write

REFUSED = ["AUX", "con.md", "Nul.tar.gz", "COM1", "lpt9.x", "COM²", "PRN .txt", "CONIN$", "a.", "a ", "a\tb"]
REFUSED += [f"a{character}b" for character in '<>:"\\|?*']
not_on_windows = pytest.mark.skipif(os.name == "nt", reason="would open a name that Windows refuses")


def test_the_names_that_windows_refuses():
    assert [name for name in REFUSED if not windows_refusal(name)] == []
    allowed = ["AUX-1.md", "CONTROL", "COM10", "a.con", "50%.pdf", "é (1).md", ".hidden", ".."]
    assert [name for name in allowed if windows_refusal(name)] == []


def test_each_has_a_spelling_of_its_own_for_a_scratch_copy():
    spellings = set(map(windows_spelling, REFUSED))
    assert (len(spellings), any(map(windows_refusal, spellings))) == (len(REFUSED), False)
    assert composed(windows_spelling("AUX.md")) == "AUX.md"
    assert windows_spelling("plans/é 1.pdf") == "plans/é 1.pdf"


def test_a_release_1_snapshot_with_such_names_verifies():
    result = run("verify", ROOT / "tests/commands/refused-names.zip")
    assert (result.exit_code, result.stdout.startswith("Intact")) == (0, True)


@pytest.mark.parametrize("new", ["AUX", "com1.2"])
def test_rename_refuses_a_devices_name_for_a_file(new, tmp_path):
    before = listing(plant(tmp_path))
    result = run("rename", "B-1", new, tmp_path)
    assert (result.exit_code, "for a device" in result.stderr, listing(tmp_path)) == (2, True, before)


@pytest.mark.parametrize(
    "name", ["unit.", "unit.bak", *(pytest.param(name, marks=not_on_windows) for name in ("con", "Plant"))]
)
def test_no_study_gets_a_name_that_would_lose_it(name, tmp_path, monkeypatch):
    monkeypatch.chdir(write(plant(tmp_path), {"register.csv": "id;title;kind\nA;Valve;active\n"}))
    before = listing(tmp_path)
    assert run("new", "study", name).exit_code == 2
    assert run("import", "register.csv", "--into", name).exit_code == 2
    assert listing(tmp_path) == before


@not_on_windows
@pytest.mark.parametrize("name", ["plant/test 12:30.pdf", "plant/why?.pdf", "plant/aux.md", "plant/old./a", "nul/a"])
def test_such_a_name_among_the_sources_is_a_warning(name, tmp_path):
    write(plant(tmp_path) / "studies", {name: "Text"} | ({"nul/study.md": ""} if name == "nul/a" else {}))
    assert named(tmp_path)[0] == ("warning", "file-name", f"studies/{name.removesuffix('/a')}")


def test_an_output_is_refused_on_windows_and_warned_of_elsewhere(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    result = run("schema", "--output", tmp_path / "at 12:30.json")
    assert "cannot be used on Windows" in result.stderr
    assert (result.exit_code, len(listing(tmp_path))) == ((2, 0) if os.name == "nt" else (0, 1))


def bag(folder, names):
    payload = dict.fromkeys(names, write(folder, {"file": "x"}) / "file")
    with (folder / "bag.zip").open("wb") as stream:
        write_bag(stream, "bag", payload, {})
    return folder / "bag.zip"


def test_a_per_cent_sign_is_escaped_only_where_it_would_read_as_an_escape(tmp_path):
    file = bag(tmp_path, ["50%.pdf", "a%25.pdf", "b%0a.pdf"])
    with zipfile.ZipFile(file) as archive:
        paths = archive.read("bag/manifest-sha256.txt").decode().split()[1::2]
    assert paths == ["data/50%.pdf", "data/a%2525.pdf", "data/b%250a.pdf"]
    with open_bag(file) as opened:
        assert not opened.damage()


def test_bagit_python_takes_a_per_cent_sign(tmp_path):
    bagit = pytest.importorskip("bagit", reason="bagit 1.8 needs pkg_resources", exc_type=ImportError)
    shutil.unpack_archive(bag(tmp_path, ["50%.pdf", "plan%20A.pdf"]), tmp_path)
    assert bagit.Bag(str(tmp_path / "bag")).is_valid()
