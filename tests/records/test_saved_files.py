"""Records as people save them."""

import unicodedata

import pytest

from omega_site import load_study
from tests.support import STUDY, write

RECORD = """\
---
type: barrier
title: Sécurité de l’évent, cœur à 80 °C
kind: Instrumentée
criteria:
  tested: {value: OUI, why: Essai annuel}
pfd: 0,02
---
Prose accentuée.
"""
SAVED = {
    "byte-order mark": RECORD.encode("utf-8-sig"),
    "CRLF": RECORD.replace("\n", "\r\n").encode(),
    "CR": RECORD.replace("\n", "\r").encode(),
    "Windows-1252": RECORD.encode("cp1252"),
    "UTF-16": RECORD.encode("utf-16"),
    "UTF-16 big-endian, no mark": RECORD.encode("utf-16-be"),
    "UTF-16 little-endian, no mark": RECORD.encode("utf-16-le"),
    "decomposed accents": unicodedata.normalize("NFD", RECORD).encode(),
    "no-break spaces": RECORD.replace("  tested", "\xa0\xa0tested").replace(": ", "\xa0:\xa0").encode(),
    "blank first line": ("\n" + RECORD).encode(),
    "no last line end": RECORD.rstrip().encode(),
    "trailing spaces": RECORD.replace("\n", "  \n").encode(),
}


@pytest.mark.parametrize("content", SAVED.values(), ids=SAVED)
def test_saved_another_way(content, tmp_path):
    study = load_study(write(tmp_path, {"study.md": STUDY, "B.md": content}))
    barrier = study.barriers["B"]
    assert (barrier.title, barrier.kind, str(barrier.pfd)) == (
        "Sécurité de l’évent, cœur à 80 °C",
        "instrumented",
        "1/50",
    )
    assert (barrier.criteria.tested, barrier.criteria.origin("tested").why) == ("yes", "Essai annuel")
    assert (barrier.body.strip(), study.findings) == ("Prose accentuée.", ())


def findings(folder, files):
    return [(one.code, str(one.place)) for one in load_study(write(folder, {"study.md": STUDY, **files})).findings]


def test_another_code_page_is_named(tmp_path):
    assert findings(tmp_path, {"B.md": RECORD.replace("Instrumentée", "active").encode("mac-roman")}) == [
        ("encoding", "B.md:3")
    ]


def test_names_and_litter(tmp_path):
    litter = dict.fromkeys(["~$B.md", ".#B.md", "B.md~", "B.md.bak", "._B.md", "Thumbs.db"], RECORD)
    study = load_study(write(tmp_path, {"study.md": STUDY, unicodedata.normalize("NFD", "ÉVENT.MD"): RECORD, **litter}))
    assert (list(study.barriers), study.attachments, study.findings) == (["ÉVENT"], {}, ())


@pytest.mark.parametrize("name", ["B.md.txt", "B.markdown", ".drafts/B.md"])
def test_no_record_is_skipped_in_silence(name, tmp_path):
    assert findings(tmp_path, {name: RECORD}) == [("not-read", f"{name}:2")]


def test_a_page_without_front_matter_is_a_plain_page(tmp_path):
    page = "# Notes\n\nType: meeting\n\n```\ntype: barrier\n```\n"
    assert load_study(write(tmp_path, {"study.md": STUDY, "notes.md": page})).pages == {"notes.md": page}


def test_text_cut_at_a_hash_is_named(tmp_path):
    text = "---\ntype: barrier\ntitle: Pump #2\nkind: active # a comment\nunit: North # a comment\n---\n"
    assert findings(tmp_path, {"B.md": text}) == [("cut-at-hash", "B.md:3")]


def test_yaml_is_read_as_text(tmp_path):
    text = (
        "---\ntype: barrier\nid: 010\ntitle: NO\nkind: active\nunit: 1.10\nextra: {when: 2026-01-02, x: [null]}\n---\n"
    )
    barrier = load_study(write(tmp_path, {"study.md": STUDY, "B.md": text})).barriers["010"]
    assert (barrier.title, barrier.unit, barrier.extra) == ("NO", "1.10", {"when": "2026-01-02", "x": ["null"]})


def test_a_missing_attachment_is_a_warning(tmp_path):
    text = RECORD.replace("pfd:", "references: [note.pdf, Plan.PDF, Ω10 4.2]\npfd:") + "![x](photo.png)\n"
    assert findings(tmp_path, {"B.md": text, "plan.pdf": "x"}) == [
        ("missing-file", "B.md:7"),
        ("missing-file", "B.md:11"),
    ]


def test_prose_with_colons_is_prose(tmp_path):
    body = "Il y a deux\ncauses : le feu et le choc.\n\n---\n\nStatus: see the register.\n"
    page = "Type : Étude\n\nnc : niveau de confiance\npfd : probabilité de défaillance\n"
    assert findings(tmp_path, {"B.md": RECORD + body, "glossaire.md": page}) == []


def test_a_record_emptied_by_a_failed_save_does_not_vanish_in_silence(tmp_path):
    assert findings(tmp_path, {"S.md": b""}) == [("not-read", "S.md:1")]
