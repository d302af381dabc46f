"""Each error, with its file, its line and its hint. `@` marks the line at fault."""

import os

import pytest

from omega_site import RecordsError, load_study
from omega_site.core.findings import errors_in
from tests.support import STUDY, write

OTHERS = {
    "study.md": STUDY.replace("date:", "functions: [Stop the feed]\ndate:"),
    "a/PSV-101.md": "---\ntype: barrier\ntitle: Valve\nkind: active\n"
    "components:\n  PT: {role: sensor}\n  OP: {role: operator}\n---",
    "a/FIRE.md": "---\ntype: phenomenon\ntitle: Fire\n---\n",
}
B = "---\ntype: barrier\ntitle: T\nkind: active\n"
S = "---\ntype: scenario\ntitle: T\n"
CAUSE = S + "causes:\n  - title: C\n    id: leak\n    frequency: F1\n"

MISTAKES = [
    ("unknown-key", B + "@respons_time: 1 s\n---", "Did you mean “response_time”?"),
    ("unknown-key", B + "criteria:\n  tested: yes\n@  maintaned: yes\n---", "Did you mean “maintained”?"),
    ("unknown-key", B + "@zzz: 1\n---", "under “extra”"),
    ("unknown-key", "---\ntype: barrier\n@Title: T\nkind: active\n---", "Did you mean “title”?"),
    ("unknown-key", "---\ntitle: T\n@Type: barrier\n---", "Did you mean “type”?"),
    ("unknown-key", B + "nc:\n  value: 1\n@  wy: Because\n---", "Did you mean “why”?"),
    ("unknown-key", B + "architecture:\n@  detecton: PT\n---", "Did you mean “detection”?"),
    ("unknown-key", B + "architecture:\n  detection:\n@    anyy: [PT]\n---", "Did you mean “any”?"),
    ("unknown-key", S + "@frequence: F1\n---", "Did you mean “frequency”?"),
    ("missing-key", "---\n@type: barrier\ntitle: T\n---", "“kind” is missing"),
    ("missing-key", "---\ntype: barrier\nkind: active\n@title:\n---", "“title” is missing"),
    ("missing-key", "---\n@title: T\n---", "“type” is missing"),
    ("missing-key", B + "@nc: {why: Because}\n---", "“value” is missing"),
    ("missing-key", B + "components:\n@  LT:\n---", "“role” is missing"),
    (
        "missing-key",
        S + "frequency: F1\n@common_cause: {segregation: 1, diversity: 1, environment: 1}\n---",
        "organisation",
    ),
    ("bad-value", "---\n@type: barier\ntitle: T\n---", "Did you mean “barrier”?"),
    ("bad-value", B + "@status: bypased\n---", "Did you mean “bypassed”?"),
    ("bad-value", B + "@response_time: 30\n---", "a duration with its unit"),
    ("bad-value", B + "@nc: SIL 2\n---", "a confidence level"),
    ("bad-value", B + "@pfd: 0\n---", "above 0"),
    ("bad-value", B + "@efficiency: 95\n---", "90 %"),
    ("bad-value", B + "@test_interval: 0 d\n---", "above 0"),
    ("bad-value", B + "nc:\n  why: Because\n@  value: two\n---", "“nc” expects"),
    ("bad-value", B + "criteria:\n@  tested: monitored\n---", "yes or no"),
    ("bad-value", B + "components:\n  LT:\n    role: sensor\n@    claim_upper: yes\n---", "Say why"),
    ("bad-value", B + "architecture:\n  of: [PT, PT]\n@  vote: 3oo2\n---", "a vote"),
    ("bad-value", S + "@frequency: 1,000\n---", "Write 1000 or 1.000"),
    ("bad-shape", B + "@function: [a, b]\n---", "one value"),
    ("bad-shape", B + "@criteria: yes\n---", "{independent: yes"),
    ("bad-shape", B + "depends_on:\n  - PT\n@  -\n---", "an empty entry"),
    ("bad-shape", "---\n@- type: barrier\n---", "expects keys"),
    ("bare-list", B + "architecture:\n@  detection: [PT, PT]\n---", "{any: [A, B]}"),
    ("bad-block", B + "@architecture: {any: [PT], all: [PT]}\n---", "2oo3"),
    ("bad-block", B + "@architecture: {all: []}\n---", "at least one"),
    ("vote-mismatch", B + "architecture:\n@  vote: 2oo3\n  of: [PT, PT]\n---", "expects 3 channels, and “of” lists 2"),
    ("frequency-or-causes", S + "causes:\n@  - title: C\n---", "one, and only one"),
    ("frequency-or-causes", CAUSE + "@frequency: F1\n---", "one, and only one"),
    ("and-needs-two", CAUSE + "@gate: ET\n---", "two causes or more"),
    ("duplicate-id", CAUSE + "  - title: D\n@    id: Leak\n    frequency: F1\n---", "at line 6"),
    ("duplicate-id", B + "components:\n@  PT: {role: sensor}\n---", "a/PSV-101.md:6"),
    ("duplicate-id", B + "@id: fire\n---", "differs only in case from “FIRE”"),
    (
        "unknown-cause",
        CAUSE + "    barriers:\n      - barrier: PSV-101\n        except:\n@          leek: No\n---",
        "“leak”?",
    ),
    (
        "unknown-cause",
        CAUSE + "  - title: D\n    frequency: F1\n@    barriers: [{barrier: PSV-101, except: {leak: No}}]\n---",
        "not a cause above",
    ),
    (
        "assume-works",
        CAUSE + "    barriers:\n      - barrier: PSV-101\n        works: FIRE\n@        assume_works: Sure\n---",
        "passive",
    ),
    ("bad-id", B + "@id: PSV 102\n---", "letters, digits"),
    ("bad-id", B + "components:\n@  ../x: {role: sensor}\n---", "letters, digits"),
    ("unknown-id", CAUSE + "    barriers:\n@      - PSV-110\n---", "Did you mean “PSV-101”?"),
    ("unknown-id", B + "---\n\n`[[CODE]]`\n@See [[FIER]].", "Did you mean “FIRE”?"),
    ("unknown-id", B + "nc:\n  value: 1\n@  why: As [[NOTHING]]\n---", "Define it"),
    ("id-case", CAUSE + "@outcome: Fire\n---", "Did you mean “FIRE”?"),
    ("wrong-type", CAUSE + "@outcome: PSV-101\n---", "should be a phenomenon"),
    ("wrong-type", B + "human:\n@  operator: PT\n---", "role “operator”"),
    ("wrong-type", B + "@depends_on: OP\n---", "other than an operator"),
    ("unknown-function", B + "@function: Stop the fed\n---", "Did you mean “Stop the feed”?"),
    ("duplicate-key", B + "nc: 1\n@nc: 2\n---", "at line 5"),
    ("syntax", B + "criteria:\n@\ttested: yes\n---", "a tab"),
    ("syntax", B + "@function: Trip: high level\n---", "double quotes"),
    ("syntax", B + "@tags: [a, b\nunit: U\nowner: O\n---", "brackets"),
    ("syntax", B + "@unit: !important\n---", "an instruction"),
    ("syntax", B + "@unit: &co North\n---", "an instruction"),
    ("syntax", B + "@unit: *North\n---", "an instruction"),
    ("syntax", B + '@references: "C:\\Users\\doc"\n---', "backslash"),
    ("syntax", B + '@references: "C:\\bund\\a"\n---', "backslash"),
    ("syntax", B + "@[a, b]: c\n---", "A key must be a word"),
    ("cut-at-comma", B + "@nc: {value: 1, why: Tested, and more}\n---", "“and more”"),
    ("cut-at-comma", S + "@frequency: {rate: 2,5, times: 4}\n---", "decimals with a point"),
    ("no-front-matter", "@type: barrier\ntitle: T\n", "three hyphens"),
    ("no-front-matter", "@# Title\n\n" + B + "---\n", "at the very top"),
    ("no-front-matter", "@" + B, "never closed"),
    ("field-in-body", B + "---\n@status: bypassed\n---\n", "after the closing ---"),
    ("field-in-body", B + "---\nProse.\n\n---\n@type: barrier\ntitle: Second\n---\n", "its own file"),
    ("field-in-body", B + "---\n@status : hors service \n---\n", "“status”"),
    ("field-in-body", B + "---\n\n@demand:\n  value: continuous\n", "“demand”"),
    ("no-front-matter", "@title: T\nkind: active\n", "three hyphens"),
    ("misplaced-study", "---\n@type: study\ntitle: T\n---", "study.md"),
    ("not-text", B + "@unit: a\x07b\n---", "control character"),
    ("limit", B + "@extra: " + "[" * 50_000 + "\n---", "nests at most 100"),
    ("limit", CAUSE + "@    barriers: [" + "PSV-101, " * 101 + "]\n---", "more than 100"),
    ("limit", S + "@causes:\n" + "  - {title: C, frequency: F1}\n" * 1001 + "---", "more than 1000"),
    ("limit", "@" + B + "---\n" + "x" * 2_000_000, "attachments"),
]


def errors(folder):
    with pytest.raises(RecordsError) as failure:
        load_study(folder)
    return errors_in(failure.value.findings)


@pytest.mark.parametrize(
    ("code", "text", "says"), MISTAKES, ids=[f"{code}-{n}" for n, (code, *_) in enumerate(MISTAKES)]
)
def test_mistake(code, text, says, tmp_path):
    found = errors(write(tmp_path, {**OTHERS, "b/X.md": text.replace("@", "").encode()}))
    line = text.partition("@")[0].count("\n") + 1
    assert [(error.code, *error.place) for error in found] == [(code, "b/X.md", line)]
    assert says in found[0].text()
    assert found[0].hint
    assert found[0].text("fr") != found[0].text()


def places(folder):
    return [(error.code, str(error.place)) for error in errors(folder)]


def test_one_run_reports_every_error(tmp_path):
    scenario = CAUSE + "    duration: 5\n    barriers: [{barrier: NOPE, except: {x: y}}]\ngate: and\noutcome: NONE\n---"
    write(tmp_path, {**OTHERS, "S.md": scenario, "X.md": B + "nc: 9\nkind: human\npdf: 1\n---"})
    assert places(tmp_path) == [
        ("bad-value", "S.md:8"),
        ("unknown-cause", "S.md:9"),
        ("unknown-id", "S.md:9"),
        ("and-needs-two", "S.md:10"),
        ("unknown-id", "S.md:11"),
        ("bad-value", "X.md:5"),
        ("duplicate-key", "X.md:6"),
        ("unknown-key", "X.md:7"),
    ]


def test_a_broken_record_does_not_make_errors_of_those_that_name_it(tmp_path):
    broken = B + "components:\n  LT: {role: sensor\n---"
    write(tmp_path, {**OTHERS, "X.md": broken, "S.md": CAUSE + "    barriers: X\n    disables: LT\n---"})
    assert places(tmp_path) == [("syntax", "X.md:6")]


def test_assume_works_needs_an_outcome(tmp_path):
    scenario = CAUSE + "    barriers: [{barrier: P, assume_works: Sure}]\n---"
    write(tmp_path, {**OTHERS, "P.md": B.replace("active", "passive") + "---", "S.md": scenario})
    assert places(tmp_path) == [("assume-works", "S.md:8")]


def test_aliases_are_counted_expanded(tmp_path):
    doubling = "".join(f"  k{n}: &k{n} [*k{n - 1}, *k{n - 1}]\n" for n in range(1, 40))
    write(tmp_path, {"study.md": STUDY, "X.md": B + "extra:\n  k0: &k0 x\n" + doubling + "---"})
    assert places(tmp_path) == [("limit", "X.md:21")]


@pytest.mark.parametrize(
    ("files", "expected"),
    [
        ({"X.md": B + "---"}, ("no-study", "study.md:1")),
        ({"study.md": "# A study\n"}, ("no-front-matter", "study.md:1")),
        ({"study.md": B + "---"}, ("misplaced-study", "study.md:2")),
        ({"study.md": STUDY.replace("format: 1", "format: 2")}, ("bad-value", "study.md:3")),
        ({"study.md": STUDY, "My barrier.md": B + "---"}, ("bad-id", "My barrier.md:2")),
        ({"study.md": STUDY, "X.md": b"PK\x03\x04\x14\x00\x06\x00"}, ("not-text", "X.md:1")),
    ],
)
def test_mistakes_in_the_folder(files, expected, tmp_path):
    assert places(write(tmp_path, files)) == [expected]


def test_a_matrix_has_five_cells_in_each_row(tmp_path):
    rows = "".join(
        f"  {name}: [no, no, no, no, no]\n" for name in ("disastrous", "catastrophic", "important", "serious")
    )
    write(tmp_path, {"study.md": STUDY.replace("date:", f"matrix:\n{rows}  moderate: [no]\ndate:")})
    assert places(tmp_path) == [("bad-value", "study.md:10")]


@pytest.mark.skipif(os.name == "nt", reason="needs symbolic links, and names that differ only in case")
def test_links_that_leave_the_study_and_names_that_windows_would_merge(tmp_path):
    study = write(tmp_path / "study", {"study.md": STUDY, "plan.pdf": "a", "PLAN.pdf": "b"})
    write(tmp_path, {"outside/X.md": B + "---"})
    (study / "file.md").symlink_to(tmp_path / "outside" / "X.md")
    (study / "folder").symlink_to(tmp_path / "outside")
    assert places(study) == [
        ("symbolic-link", "file.md:1"),
        ("symbolic-link", "folder:1"),
        ("duplicate-file", "plan.pdf:1"),
    ]


def test_a_file_that_another_program_holds(tmp_path, monkeypatch):
    write(tmp_path, {"study.md": STUDY, "X.md": B + "---"})
    opened = type(tmp_path).open

    def locked(path, *arguments):
        if path.name == "X.md":
            raise PermissionError(13, "Permission denied")
        return opened(path, *arguments)

    monkeypatch.setattr(type(tmp_path), "open", locked)
    assert places(tmp_path) == [("unreadable", "X.md:1")]
