import codecs
import subprocess
import sys

import pytest
from hypothesis import given
from hypothesis import strategies as st

from omega_site.core import atomic_writes
from omega_site.core.atomic_writes import JOURNAL, JournalConflict, finish_interrupted_write, write_all
from omega_site.core.findings import Place
from omega_site.records.editing import CannotEdit, SavedFile, set_field
from omega_site.records.parsing import front_matter
from omega_site.records.parsing.nodes import plain
from tests.support import ROOT, snapshot_of, write


@pytest.mark.parametrize(
    ("before", "path", "value", "after"),
    [
        ("é: 1   # kept\nb: 2", "é", "3", "é: 3   # kept\nb: 2"),
        ("a: '1'", "a", "1", "a: '1'"),
        ("a: 1 # one\n# end", "b.c", "0,5", "a: 1 # one\nb:\n  c: 0,5\n# end"),
        ("a: {b: 1}", "a.c", "0,5", 'a: {b: 1, c: "0,5"}'),
        ("a: {}", "a.c.d", "x", "a: {c: {d: x}}"),
        ("a: {b: , c: 1}", "a.b", "x", "a: {b: x , c: 1}"),
        ("a:\n    b: 1\nc: 2", "a.d", "Pump #2", 'a:\n    b: 1\n    d: "Pump #2"\nc: 2'),
        ("a:  # to do\nc: 2", "a", "1", "a: 1  # to do\nc: 2"),
        ("a:  # to do\nc: 2", "a.b", "1", "a:  # to do\n  b: 1\nc: 2"),
        ("a: |\n  x\n  y\n\n# c\nc: 2", "a", "z", "a: z\n\n# c\nc: 2"),
        ("a: >\n  x\n", "b", "z", "a: >\n  x\nb: z\n"),
        ("a: # list\n- x\n- y\nc: 2", "a", ["z"], "a: [z] # list\nc: 2"),
        ("a:\n  b: 1\n  c: 2\n# d\nd: 3", "a", None, "# d\nd: 3"),
        ("a: {b: 1, c: 2}", "a.b", None, "a: {c: 2}"),
        ("a: {b: 1, c: 2}", "a.c", None, "a: {b: 1}"),
        ("a:\n  b: 1\nc: 2", "a.b", None, "a:\nc: 2"),
        ("a: 1", "b.c", None, "a: 1"),
        ("a\xa0:\xa01", "a", "2", "a\xa0:\xa02"),
        ("a: &x {b: 1}\nc: *x", "a.b", "2", "a: {b: 2}\nc: {b: 1}"),
        ("a: &x {b: 1}\nc: *x", "c.d", "2", "a: {b: 1}\nc: {b: 1, d: 2}"),
        ("a: # key\n  b: 1 # one\n  # two\n  c: 'x # y' # end", "a", "3", "# one\n# two\n# end\na: 3 # key"),
        ("a:\n  b: [1, # one\n    2] # two", "a.b", "3", "a:\n  # one\n  b: 3 # two"),
        ("a: | # one\n  # text\nb: 2 # one", "a", "3", "# one\na: 3\nb: 2 # one"),
        ("a: # key\n  b: 1 # one\nc: 2", "a", None, "# key\n# one\nc: 2"),
        ("# nothing", "a", "1", "a: 1\n# nothing"),
    ],
)
@pytest.mark.parametrize("end", ["\n", "\r\n"])
def test_only_the_value_changes(before, path, value, after, end):
    def text(header):
        return f"---\n{header}\n---\na: prose\n".replace("\n", end)

    assert set_field(text(before), path.split("."), value) == text(after)


@given(st.text("ab :#,-[]{}'\"\\\n\t&*!|>%?é\xa0😀.").map(str.strip), st.sampled_from(["a", "b.c", "b.d", "e.f"]))
def test_any_text_reads_back(value, path):
    edited = set_field("---\na: 1\nb: {c: 2}\n---\n", path.split("."), value)
    found = plain(front_matter.read(front_matter.split(edited).header, Place(""), findings := []))
    for key in path.split("."):
        found = found[key]
    assert (found, findings) == (value, [])


@pytest.mark.parametrize("text", ["prose", "---\na: [\n---\n"])
def test_what_cannot_be_read_is_not_edited(text):
    with pytest.raises(CannotEdit):
        set_field(text, ["a"], "1")


@pytest.mark.parametrize(
    ("mark", "encoding"), [(b"", "cp1252"), (codecs.BOM_UTF8, "utf-8"), (codecs.BOM_UTF16_BE, "utf-16-be")]
)
def test_a_file_keeps_its_encoding_and_line_ends(tmp_path, mark, encoding):
    saved = SavedFile.read(write(tmp_path, {"a": mark + "é\r\nb\nc\r\n".encode(encoding)}) / "a")
    assert saved.text == "é\nb\nc\n"
    assert saved.encoded("é\nà\nb\nc\n") == mark + "é\r\nà\r\nb\nc\r\n".encode(encoding)


def test_text_that_no_longer_fits_is_saved_as_utf_8(tmp_path):
    assert SavedFile.read(write(tmp_path, {"a": b"\xe9\r\n"}) / "a").encoded("éΩ\n") == "éΩ\r\n".encode()


def test_a_failure_leaves_every_file_as_it_was(tmp_path):
    before = snapshot_of(write(tmp_path, {"a": "1", "b": "2", "folder/c": "3"}))
    with pytest.raises(OSError, match="folder"):
        write_all(tmp_path, {tmp_path / "a": b"x", tmp_path / "b": None, "new/d": b"y", tmp_path / "folder": b"z"})
    assert snapshot_of(tmp_path) == before
    assert not (tmp_path / "new").exists()
    with pytest.raises(PermissionError):
        write_all(tmp_path / "folder", {tmp_path / "a": b"x"})


def test_many_files_are_written_all_or_none(tmp_path):
    files = {f"new/{number}": str(number).encode() for number in range(300)}
    before = snapshot_of(write(tmp_path, {"folder/c": "3"}))
    with pytest.raises(OSError, match="folder"):
        write_all(tmp_path, {**files, "folder": b"z"})
    assert snapshot_of(tmp_path) == before
    write_all(tmp_path, files)
    assert {name: (tmp_path / name).read_bytes() for name in files} == files


def killed(folder):
    write(folder, {"a": "1", "b": "2", "c": "3"})
    script = f"""
import os, pathlib, runpy
module = runpy.run_path({atomic_writes.__file__!r})
replace = os.replace
os.replace = lambda old, new: os._exit(9) if str(new).endswith("b") else replace(old, new)
module["write_all"](pathlib.Path({str(folder)!r}), dict(a=b"x", b=b"y", c=None))
"""
    assert subprocess.run([sys.executable, "-c", script], cwd=ROOT).returncode == 9


def test_a_killed_change_is_finished_later(tmp_path):
    killed(tmp_path)
    assert (tmp_path / "b").read_bytes() == b"2"
    assert finish_interrupted_write(tmp_path)
    assert {str(path): data for path, data in snapshot_of(tmp_path).items()} == {"a": b"x", "b": b"y"}
    assert not finish_interrupted_write(tmp_path)


def test_an_edit_made_after_the_kill_is_not_overwritten(tmp_path):
    killed(tmp_path)
    (tmp_path / "b").write_bytes(b"mine")
    with pytest.raises(JournalConflict):
        finish_interrupted_write(tmp_path)
    assert (tmp_path / "b").read_bytes() == b"mine"
    assert (tmp_path / JOURNAL).exists()
