import shutil

import pytest

from tests.review.plant import compared, edit
from tests.support import run


@pytest.fixture
def twins(root):
    """Two lines with the same ids. The valve of “plant” is the weaker."""
    shutil.copytree(root / "studies/plant", root / "studies/line-1")
    edit(root, "B-10.md", "value: 2", "value: 1")
    return root


def test_a_lone_study_is_not_paired_with_the_first_that_is_like_it(old, twins, tmp_path):
    lone = shutil.copytree(old / "studies/plant", tmp_path / "plant-2025")
    for sides in ((lone, "--path", twins), (twins, lone)):
        done = run("diff", *sides, "--fail-on", "worse")
        assert (done.exit_code, "--path STUDY" in done.stderr) == (2, True)
    assert compared(lone, "--path", twins / "studies/plant")["verdict"] == "worse"


def test_a_folder_that_could_have_two_new_names_fails_the_gate(old, twins):
    (twins / "studies/plant").rename(twins / "studies/line-2")
    assert compared(old, twins)["verdict"] == "unknown"
    done = run("diff", old, twins, "--fail-on", "worse")
    assert (done.exit_code, "which study is which" in done.stdout) == (1, True)


def test_folders_that_swap_names_fail_the_gate(twins, tmp_path):
    study = twins / "studies/line-1/study.md"
    study.write_text(study.read_text("utf-8").replace("title: ", "title: Other "), "utf-8")
    after = shutil.copytree(twins, tmp_path / "after")
    first, second = (after / "studies" / name / "study.md" for name in ("line-1", "plant"))
    texts = first.read_bytes(), second.read_bytes()
    first.write_bytes(texts[1])
    second.write_bytes(texts[0])
    assert compared(twins, after)["verdict"] == "unknown"
