"""Front matter as editors write it, and as people mistype it. `@` marks the line at fault."""

import datetime
import re

import pytest

from omega_site import load_study
from omega_site.core.choice import BadValue
from omega_site.records.models.choices import Kind, Rating, Status
from omega_site.records.parsing import values
from omega_site.review.canonical_form import digest, fingerprint
from tests.records.test_errors import CAUSE, OTHERS, B, S, errors
from tests.support import write

NULLS = ["null", "~", "Null", "NULL"]
VALVE = "---\ntype: barrier\ntitle: Valve\nkind: active\n---"
FILES = {**OTHERS, "a/PSV-102.md": VALVE}


def study_with(folder, text, **others):
    return load_study(write(folder, {**FILES, "X.md": text.encode(), **others}))


LEFT_BLANK = [
    *(B + f"{key}: %\n---" for key in ("last_test", "nc", "status", "criteria", "depends_on", "approval", "extra")),
    B + "nc: {value: %, why: Not known yet}\n---",
    B + "criteria: {tested: %, effective: yes}\n---",
    B + "architecture: {detection: PT, logic: %}\n---",
    B + "architecture: {any: [PT, PT], beta: %}\n---",
    B + "human: {operator: %, task: %, action: {stress: %}}\n---",
    CAUSE + "    barriers: %\n    causes: %\n    from: %\noutcome: %\nfrequency: %\n---",
    CAUSE + "outcome: {barriers: PSV-101, fails: %}\nphenomena: {SMOKE: %}\n---",
]


@pytest.mark.parametrize("null", ["null", "~"])
@pytest.mark.parametrize("text", LEFT_BLANK)
def test_null_is_a_key_left_blank(text, null, tmp_path):
    blank, nulled = (study_with(tmp_path, text.replace("%", filler)).records["X"] for filler in ("", null))
    assert fingerprint(nulled) == fingerprint(blank)
    assert nulled.origins.keys() == blank.origins.keys()


@pytest.mark.parametrize("null", NULLS)
def test_a_null_text_is_not_given_and_is_hashed_as_format_1_read_it(null, tmp_path):
    fields = f"title: {null}\nkind: active\nowner: {null}\ntags: {null}\nextra: {{a: {null}}}\n"
    record = study_with(tmp_path, f"---\ntype: barrier\n{fields}---").records["X"]
    assert (record.title, record.owner, record.tags) == (null, None, ())
    form = {"type": "barrier", "title": null, "kind": "active", "owner": null, "tags": [null], "extra": {"a": null}}
    assert fingerprint(record) == digest(["X", form])


def test_null_between_quotes_is_text(tmp_path):
    assert study_with(tmp_path, B + 'owner: "null"\n---').records["X"].owner == "null"
    assert [error.code for error in errors(write(tmp_path, {"X.md": B + 'nc: "null"\n---'}))] == ["bad-value"]


def test_a_needed_key_that_is_null_is_missing(tmp_path):
    write(tmp_path, {**FILES, "X.md": B.replace("active", "null") + "---"})
    assert [error.code for error in errors(tmp_path)] == ["missing-key"]


def test_a_record_called_null_can_still_be_named(tmp_path):
    study = study_with(tmp_path, B + "depends_on: NULL\nlast_test: null\ncomponents: {NULL: {role: power}}\n---")
    assert (study.records["X"].depends_on, study.records["X"].last_test) == (("NULL",), None)


@pytest.mark.parametrize(
    "time",
    ["T00:00:00.000Z", "T00:00:00Z", " 00:00:00+00:00", "T00:00:00+02:00", "T23:30:00+0200", " 14:30", "T09:12Z"],
)
def test_a_timestamp_is_its_day(time):
    assert values.date(f"2026-06-15{time}") == datetime.date(2026, 6, 15)


@pytest.mark.parametrize("time", ["T22:00:00.000Z", "T23:00:00+00:00", "T25:00", "T"])
def test_a_timestamp_whose_day_is_in_doubt(time):
    with pytest.raises(BadValue):
        values.date(f"2026-06-15{time}")


CONFLICT = "@<<<<<<< HEAD\n{}\n=======\n{}\n>>>>>>> 1a2b3c (fix: level)\n"
STEP = CAUSE + "@    barriers:"
MISTAKES = [
    (B + CONFLICT.format("nc: 1", "nc: 2") + "---", "conflict markers", "marqueurs de conflit"),
    (B + "nc: 1\n@=======\n---", "conflict markers", "marqueurs de conflit"),
    (B + CONFLICT.format("nc: 1\n---", "nc: 2\n---"), "conflict markers", "marqueurs de conflit"),
    (CONFLICT.format(VALVE, VALVE), "conflict markers", "marqueurs de conflit"),
    (CAUSE + "@    title: D\n    frequency: F2\n---", "a dash is missing", "il manque un tiret"),
    (CAUSE + "@    id: other\n    title: D\n    frequency: F2\n---", "a dash is missing", "il manque un tiret"),
    (CAUSE + "@  title: D\n  frequency: F2\n---", "dash is missing", "manque son tiret"),
    (S + "causes:\n- title: C\n  frequency: F1\n@title: D\nfrequency: F2\n---", "dash is missing", "manque un tiret"),
    (S + "causes:\n  title: C\n  frequency: F1\n@  title: D\n  frequency: F2\n---", "dash is missing", "un tiret"),
    (CAUSE + "@    frequency: F2\n---", "dash is missing", "manque son tiret"),
    (CAUSE + "    barriers:\n      - barrier: PSV-101\n@        barrier: PSV-102\n---", "dash is missing", "un tiret"),
    (CAUSE + "    barriers: PSV-101\n@    barriers: PSV-102\n---", "Gather the entries of both", "Réunissez"),
    (CAUSE + "@causes: [{title: D, frequency: F1}]\n---", "Gather the entries of both", "Réunissez"),
    (CAUSE + "@barriers: [PSV-101]\n---", "another level", "autre niveau"),
    *(
        (f"{STEP} {written}\n---", "Write [PSV-101, PSV-102]", "crochets")
        for written in (
            *(f"PSV-101{between}PSV-102" for between in (", ", ",", " ; ", " ", " et ", " + ", "/", "\n      ")),
            "[PSV-101 PSV-102]",
        )
    ),
    (CAUSE + "    barriers:\n@      - PSV-101\n        PSV-102\n---", "Write [PSV-101, PSV-102]", "tirets"),
    ("---\ntype: phenomenon\ntitle: T\n@effects: thermal, toxic\n---", "Write [thermal, toxic]", "crochets"),
    (STEP + " PSV 101\n---", "Did you mean “PSV-101”?", "PSV-101"),
    (STEP + " [PSV-101, PSV-102, PSV-103]\n---", "Define it", "Définissez"),
    (STEP + "\n      -PSV-101\n      -PSV-102\n---", "space is missing", "manque une espace"),
    (STEP + "\n      – PSV-101\n      – PSV-102\n---", "“–” (U+2013)", "«\xa0–\xa0» (U+2013)"),
    (STEP + " - PSV-101\n---", "A dash follows", "Un tiret suit"),
    (CAUSE + "@  – title: D\n    frequency: F2\n---", "“–” (U+2013)", "traitement de texte"),
    (S + "causes:\n@  • title: D\n    frequency: F2\n---", "“•” (U+2022)", "puce"),
    (S + "causes:\n@  — title: D\n  — title: E\n---", "“—” (U+2014)", "tiret"),
    (B + "nc: 1\n@  pfd: 0.1\n---", "Spaces before “pfd: 0.1”: 2", "retrait"),
    (B + "criteria:\n    tested: yes\n@  effective: yes\n---", "indentation", "retrait"),
    (B + "@nc:1\nunit: U\n---", "space after the colon", "une espace"),
    (B + "@unit: « Trip: high »\n---", "character «", "caractère «"),
    (B + '@unit: "North\nnc: 1\n---', 'opens with "', "fermé"),
    (B + "@unit: 'l'atelier'\n---", "closing quote", "guillemet"),
    (B + "@unit: %5\n---", "“%”", "%"),
    (B + "@unit: > 5 bar\n---", "“>”", ">"),
]


@pytest.mark.parametrize(("text", "english", "french"), MISTAKES, ids=range(len(MISTAKES)))
def test_a_mistake_is_named_once_in_both_languages(text, english, french, tmp_path):
    (error,) = errors(write(tmp_path, {**FILES, "X.md": text.replace("@", "").encode()}))
    assert error.place.line == text.partition("@")[0].count("\n") + 1
    assert english in error.text()
    assert french in error.text("fr")
    assert not re.search(r"\b(the|not|found|expected|while|allowed)\b", error.text("fr"))


PROSE = {
    "a conflict": ("<<<<<<< HEAD\na\n||||||| base\nb\n=======\nc\n>>>>>>> other\n", ["merge-conflict"]),
    "what is left of one": ("a\n>>>>>>> other\n", ["merge-conflict"]),
    "a heading": ("Heading\n=======\n", []),
    "code": ("```\n<<<<<<< HEAD\n```\n", []),
    "links": ("[[FIRE|the fire]] [[FIRE#Effects]] [[#Here]] ![[plan.png|300]] [[plan.png]] [[notes]]", []),
    "a label for nothing": ("[[A|b]]", ["dead-link"]),
    "a label for an id in another case": ("[[fire|b]]", ["dead-link"]),
    "a picture that is not there": ("![[gone.png]]", ["missing-file"]),
    "shared drives": (r"[a](S:/HSE/a.pdf) [b](\\files\hse\b.pdf)", []),
}


@pytest.mark.parametrize(("body", "codes"), PROSE.values(), ids=PROSE)
def test_prose_only_warns(body, codes, tmp_path):
    study = study_with(tmp_path, f"{B}---\n{body}", **{"plans/plan.png": b"x", "notes.md": "# Notes"})
    assert [finding.code for finding in study.findings] == codes


def test_markers_between_quotes_only_warn(tmp_path):
    study = study_with(tmp_path, B + 'unit: "a\n<<<<<<< HEAD\nb\n=======\nc\n>>>>>>> other\n"\n---')
    assert [(finding.code, finding.place.line) for finding in study.findings] == [("merge-conflict", 6)]


def test_a_link_with_a_label_is_hashed_as_written(tmp_path):
    form = {"type": "barrier", "title": "T", "kind": "active", "(prose)": "[[ FIRE | b ]] [[FIRE]]"}
    assert fingerprint(study_with(tmp_path, B + "---\n[[ FIRE | b ]] [[ FIRE ]]").records["X"]) == digest(["X", form])


@pytest.mark.parametrize(
    ("choices", "word", "suggested"),
    [
        *((Rating, word, None) for word in ("faible", "fort", "faire", "fail", "bien", "suffisant")),
        (Kind, "inactive", None),
        (Rating, "mauvai", "mauvais"),
        (Status, "shuntées", "shuntée"),
        (Kind, "instrumentd", "instrumented"),
    ],
)
def test_only_a_slip_of_the_keyboard_gets_a_suggestion(choices, word, suggested):
    with pytest.raises(BadValue) as refusal:
        choices.parse(word)
    assert refusal.value.hint.args.get("word") == suggested
