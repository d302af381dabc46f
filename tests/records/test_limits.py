"""Past a limit, a refusal. The long texts here once took minutes, and would stall the suite again."""

import pytest

from omega_site import load_study
from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.findings import RecordsError
from omega_site.core.spelling import closest
from omega_site.records.parsing import prose, values, wiki_links
from tests.support import ROOT, STUDY, write

LONG = 500_000


def load(folder, fields="", body="", name="B.md"):
    text = f"---\ntype: barrier\ntitle: T\nkind: active\n{fields}\n---\n{body}"
    return load_study(write(folder, {"study.md": STUDY, name: text.encode()}))


PAST = {
    "an alias of a long text": ({"fields": f"unit: &a {'x ' * 50_000}\ntags: [{'*a, ' * 50}]"}, "limit"),
    "keys": ({"fields": "".join(f"k{n}: a\n" for n in range(limits.KEYS_IN_MAPPING))}, "limit"),
    "folders": ({"name": "a/" * (limits.FOLDER_DEPTH + 1) + "B.md"}, "limit"),
    "piled accents": ({"body": "a" + "\u0301\u0316" * 200_000}, "not-text"),
}


@pytest.mark.parametrize("name", PAST)
def test_refusals(tmp_path, name):
    parts, code = PAST[name]
    with pytest.raises(RecordsError) as failure:
        load(tmp_path, **parts)
    assert [finding.code for finding in failure.value.findings] == [code]


def test_paths_times_barriers(tmp_path):
    causes = ["  - {title: C, frequency: F1}\n"] * (limits.CROSSINGS_IN_SCENARIO // 100 + 1)
    outcome = f"outcome: {{barriers: [{'B, ' * 100}]}}\n"
    write(tmp_path, {"S.md": f"---\ntype: scenario\ntitle: T\n{outcome}causes:\n{''.join(causes)}---\n"})
    with pytest.raises(RecordsError, match=r"S.md:2: limit"):
        load(tmp_path)


LEGAL = {
    "spaces": {"fields": f"unit: a{' ' * LONG}b"},
    "hyphens": {"fields": f"unit: |\n  a\xa0a\n  {'-' * LONG}"},
    "carriage returns": {"body": "\r" * LONG + "a"},
    "an open wiki link": {"body": "[[" + " " * LONG + "a"},
    "an open link": {"body": "](a" + " " * LONG + "a"},
    "open brackets": {"body": "](<" * 100_000},
    "another script": {"body": "安全" * 1000},
}


@pytest.mark.parametrize("name", LEGAL)
def test_long_runs_are_read(tmp_path, name):
    assert list(load(tmp_path, **LEGAL[name]).barriers) == ["B"]


def test_links_are_still_found():
    text = '[[ A 1 ]] [a](plans/a b (2).pdf "Plan") [b]( <c d.png> ) [c](e.md)'
    assert [link.target for link, _ in wiki_links.links_in(text)] == ["A 1"]
    assert [link for link, _ in prose.file_links(text)] == ["plans/a b (2).pdf", "c d.png", "e.md"]


@pytest.mark.parametrize(("read", "text"), [(values.frequency, "1e-3{}/h"), (values.duration, "1 s{}x")])
def test_the_end_of_a_long_value_is_not_dropped(read, text):
    with pytest.raises(BadValue):
        read(text.format(" " * 200))


def test_a_suggestion_among_thousands_of_ids():
    assert closest("LSH-4321", [f"LSHH-{number}" for number in range(5000)]) == "LSHH-4321"


def test_the_manual_states_every_limit():
    manual = (ROOT / "docs/limits.md").read_text("utf-8")
    bounds = {name: value for name, value in vars(limits).items() if name.isupper()}
    rows = {name: next((row for row in manual.split("\n") if f"`{name}`" in row), "") for name in bounds}
    assert [name for name, value in bounds.items() if f"{value:,}" not in rows[name]] == []
