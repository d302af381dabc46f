"""A process killed at any step loses nothing, blocks nobody, and leaves nothing behind the next command."""

from itertools import count

from omega_site.core.atomic_writes import JOURNAL, finish_interrupted_write
from omega_site.core.folder_swap import recover
from omega_site.core.locks import LOCK
from tests.commands.processes import COMMAND, CORE_ONLY, killed_at, listing
from tests.review.plant import plant
from tests.support import run, write

WRITE = """
from omega_site.core.atomic_writes import write_all
write_all(Path(sys.argv[1]), {"A": None, "a": b"new a", "b": None, "c": b"moved"})
"""
SWAP = """
from omega_site.core.folder_swap import FolderSwap
swap = FolderSwap(Path(sys.argv[1]), "")
swap.commit()
swap.clear()
"""
RECOVER = "from omega_site.core.folder_swap import recover; recover(Path(sys.argv[1]))"
OLD_SITE = {"index.html": b"old", "pages/a.html": b"old", "web.config": b"mine", ".nojekyll": b"old"}
NEW_SITE = {"index.html": b"new", "pages/b.html": b"new", ".nojekyll": b"new"}


def staged(folder):
    write(folder / ".omega-new", NEW_SITE)
    return write(folder, OLD_SITE)


def test_several_files_at_each_step(tmp_path):
    before, after, outcomes = {"A": b"old a", "b": b"moved"}, {"a": b"new a", "c": b"moved"}, []
    for step in count(1):
        folder = write(tmp_path / str(step), before)
        killed = killed_at(step, CORE_ONLY + WRITE, folder)
        # Even a user who then deletes the journal has both files, in one version or the other.
        left = {name.lower() for name in listing(folder)}
        assert left & {"a", "a~renamed"}
        assert left & {"b", "c"}
        finish_interrupted_write(folder)
        outcomes.append([before, after].index(listing(folder)))
        if not killed:
            break
    assert outcomes == sorted(outcomes)
    assert (outcomes.count(0) > 1, outcomes.count(1) > 5) == (True, True)


def test_the_swap_of_a_site_at_each_step(tmp_path):
    outcomes = []
    for step in count(1):
        folder = staged(tmp_path / str(step))
        killed = killed_at(step, CORE_ONLY + SWAP, folder)
        recover(folder)
        outcomes.append([OLD_SITE, {**NEW_SITE, "web.config": b"mine"}].index(listing(folder)))
        if not killed:
            break
    assert outcomes == sorted(outcomes)
    assert (outcomes.count(0) > 5, outcomes.count(1) > 1) == (True, True)


def test_the_recovery_of_a_site_at_each_step(tmp_path):
    for step in count(1):
        folder = tmp_path / str(step)
        # Every new entry is in place, and only the removal of their hidden folder was still to do.
        write(folder, {**NEW_SITE, "web.config": b"mine", ".omega-old/.all-moved": ".nojekyll/index.html/pages"})
        write(folder / ".omega-old", {name: data for name, data in OLD_SITE.items() if name != "web.config"})
        (folder / ".omega-new").mkdir()
        killed = killed_at(step, CORE_ONLY + RECOVER, folder)
        recover(folder)
        assert listing(folder) == OLD_SITE
        if not killed:
            break
    assert step > 7


def test_a_killed_build_is_undone_even_by_a_build_that_fails(tmp_path):
    root = plant(tmp_path)
    assert run("build", root).exit_code == 0
    before = listing(root)
    assert killed_at(3, COMMAND, "build", root, word=".omega-old")
    assert listing(root).keys() > {LOCK, f"site/{LOCK}"}
    write(root, {"studies/plant/X.md": "---\ntype: barier\n---\n"})
    assert run("build", root).exit_code == 1
    (root / "studies/plant/X.md").unlink()
    assert listing(root) == before


def test_a_reading_command_clears_up_after_a_kill(tmp_path):
    before = listing(plant(tmp_path))
    assert killed_at(1, COMMAND, "approve", "B-1", "--by", "HSE manager", "--path", tmp_path, word=JOURNAL)
    assert len(listing(tmp_path)) == len(before) + 2
    assert run("check", tmp_path).exit_code == 0
    assert listing(tmp_path) == before


def test_a_killed_init_is_completed(tmp_path):
    assert run("init", tmp_path / "whole").exit_code == 0
    assert killed_at(1, COMMAND, "init", tmp_path / "killed", word="mkdocs.yml")
    write(tmp_path / "copy", listing(tmp_path / "killed"))
    assert run("init", tmp_path / "killed").exit_code == 0
    assert run("check", tmp_path / "copy").exit_code == 0
    assert listing(tmp_path / "killed") == listing(tmp_path / "copy") == listing(tmp_path / "whole")


def test_a_killed_import_into_a_new_study_is_completed(tmp_path):
    write(tmp_path, {"register.csv": "id;title;kind\nA;Valve;active\nB;Bund;passive\n"})
    second = str(tmp_path / "study/barriers/B.md")
    assert killed_at(1, COMMAND, "import", tmp_path / "register.csv", "--into", tmp_path / "study", word=second)
    assert run("check", tmp_path / "study").exit_code == 0
    assert set(listing(tmp_path / "study")) == {"study.md", "barriers/A.md", "barriers/B.md"}
