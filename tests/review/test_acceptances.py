"""`accepted: {CODE: reason}`, from the records to each output."""

import json

import pytest

from omega_site import evaluate, load_study
from tests.programs import needs, pdf_text
from tests.review.plant import compared, edit, findings, plant
from tests.review.test_diff import STUDY, worsenings
from tests.site.pages import read
from tests.support import project, record, run

CODE, REASON = "unanswered-criteria", "See the vendor's <b>file</b>, 100% of it."
WALL = {"kind": "passive", "function": "Retain", "nc": 1, "test_interval": "1 yr", "last_test": "2026-11-01"}


def walled(folder, accepted=None):
    """A project whose only warning is that its wall answers no criterion."""
    wall = record("barrier", WALL | ({"accepted": accepted} if accepted else {}))
    return project(folder, {"WALL.md": wall})


def warnings(root):
    listed = json.loads(run("check", root, "--format", "json").stdout)["findings"]
    return sorted((entry["code"], entry["accepted"] or "") for entry in listed if entry["severity"] == "warning")


def test_an_accepted_warning_stays_with_its_reason_and_passes_strict(tmp_path):
    assert run("check", walled(tmp_path / "open"), "--strict").exit_code == 1
    root = walled(tmp_path / "settled", {CODE: REASON})
    result = run("check", root, "--strict")
    assert result.exit_code == 0
    assert f"[{CODE}]\n    Accepted: {REASON}\n" in result.stdout
    assert ": accepted warning: WALL keeps" in result.stdout
    assert "Warnings: 0." in result.stdout and result.stdout.endswith("Accepted: 1.\n")
    assert warnings(root) == [(CODE, REASON)]
    (finding,) = (finding for finding in evaluate(load_study(root / STUDY)).findings if finding.accepted)
    assert (finding.severity, finding.accepted.reason, finding.accepted.place.line) == ("warning", REASON, 10)
    github = run("check", root, "--strict", "--format", "github")
    assert (github.exit_code, "::warning" in github.stdout) == (0, False)
    assert "%0AAccepted: See the vendor's <b>file</b>, 100%25 of it." in github.stdout
    (entry,) = (
        entry for entry in json.loads(run("check", root, "--format", "gitlab").stdout) if entry["check_name"] == CODE
    )
    assert (entry["severity"], entry["description"].endswith(REASON)) == ("info", True)


@pytest.mark.parametrize("filler", ["", "-", "?", "N/A", "TBD", "à compléter", "yes", "~", "null"])
def test_a_filler_is_no_reason(tmp_path, filler):
    assert warnings(walled(tmp_path, {CODE: filler})) == [("acceptance-refused", ""), (CODE, "")]


def test_an_acceptance_that_matches_nothing_is_a_warning_that_cannot_be_accepted(tmp_path):
    root = walled(tmp_path, dict.fromkeys((CODE, "too-late", "acceptance-unmatched", "acceptance-refused"), REASON))
    assert warnings(root) == [*[("acceptance-refused", "")] * 2, ("acceptance-unmatched", ""), (CODE, REASON)]


def test_what_can_never_be_accepted(root):
    assert run("approve", "CLOUD", "--by", "HSE", "--path", root).exit_code == 0
    edit(root, "CLOUD.md", "gravity", "accepted: {unacceptable: It is far., approval-stale: It is minor.}\ngravity")
    edit(root, "S-1.md", "F1", "F-1")
    assert [entry["accepted"] for code in ("unacceptable", "approval-stale") for entry in findings(root, code)] == [
        None,
        None,
    ]
    assert len(findings(root, "acceptance-refused")) == 2
    edit(root, "B-10.md", "kind: active", "kind: activ\naccepted: {bad-value: It is close enough.}")
    assert run("check", root).exit_code == 1


def test_only_the_record_that_has_the_line_accepts(root):
    code = "endurance-not-checked"
    edit(root, "B-10.md", "kind", f"holds_for: 1 h\naccepted: {{{code}: It is enough.}}\nkind")
    edit(root, "study.md", "title", f"accepted: {{{code}: Everywhere., {CODE}: Everywhere.}}\ntitle")
    assert {reason for _, reason in warnings(root)} == {""}
    assert sorted(entry["hint"].split()[-1] for entry in findings(root, "acceptance-unmatched")) == [
        "B-10.",
        "S-1.",
        "S-1.",
    ]
    edit(root, "S-1.md", "outcome", f"accepted: {{{code}: The fire is short.}}\noutcome")
    assert (code, "The fire is short.") in warnings(root)


@pytest.mark.parametrize("layout", ["\n  A: {{{}}}\n  B: {{}}", " {{A: {{{}}}, B: {{}}}}"])
def test_an_embedded_record_accepts_for_itself_alone(root, layout):
    entry = "accepted: {gravity-not-given: It is being modelled.}"
    edit(root, "S-1.md", "outcome: CLOUD", f"outcome: [CLOUD, A, B]\n{entry}\nphenomena:{layout.format(entry)}")
    assert {entry["message"][0]: entry["accepted"] for entry in findings(root, "gravity-not-given")} == {
        "A": "It is being modelled.",
        "B": None,
    }
    assert len(findings(root, "acceptance-unmatched")) == 1


def test_a_warning_from_reading_the_files_is_listed_once(tmp_path):
    valve = {"role": "actuator", "references": ["gone.pdf"], "accepted": {"missing-file": "It is on paper."}}
    root = project(tmp_path, {"study.md": record("study", {"components": {"XV": valve}})})
    assert warnings(root) == [("missing-file", "It is on paper.")]
    assert run("check", root, "--strict").exit_code == 0


def test_a_new_acceptance_fails_the_gate_and_an_old_one_does_not(old, root):
    edit(root, "B-10.md", "kind", f"accepted:\n  {CODE}: As for [[B-1]].\nkind")
    assert worsenings(compared(old, root)) == {("B-10", "new-acceptance")}
    assert compared(root, old)["verdict"] == "changed"
    edit(old, "B-10.md", "kind", f"accepted: {{{CODE}: TBD}}\nkind")
    assert worsenings(compared(old, root)) == {("B-10", "new-acceptance")}
    edit(old, "B-10.md", "TBD", "Another reason.")
    for names in (("B-1", "TRIP"), ("B-10", "PSV")):
        assert run("rename", *names, root).exit_code == 0
    assert (CODE, "As for [[TRIP]].") in warnings(root)
    assert compared(old, root)["verdict"] == "changed"


def test_an_old_acceptance_does_not_let_a_further_warning_through_the_gate(old, root):
    for side in (old, root):
        edit(side, "B-10.md", "kind", "holds_for: 1 h\nkind")
        edit(side, "S-1.md", "outcome", "accepted: {endurance-not-checked: The fire is short.}\noutcome")
    edit(root, "B-1.md", "kind", "holds_for: 1 s\nkind")
    assert worsenings(compared(old, root)) == {("S-1", "new-acceptance")}


def test_an_acceptance_is_part_of_what_was_approved(root):
    assert run("approve", "B-10", "--by", "HSE", "--path", root).exit_code == 0
    edit(root, "B-10.md", "kind", "accepted: {}\nkind")
    assert findings(root, "approval-stale") == []
    edit(root, "B-10.md", "{}", f"{{{CODE}: It is old.}}")
    assert len(findings(root, "approval-stale")) == 1


def test_the_site_lists_it_for_the_inspector_and_counts_it_apart(tmp_path):
    root = walled(tmp_path, {CODE: REASON})
    assert run("build", root).exit_code == 0
    page = read(root / "site", "studies/plant/accepted.html").text
    assert all(text in page for text in ("WALL", CODE, "keeps its stated level", "WALL.md:6", REASON, "WALL.md:10"))
    sheet = read(root / "site", "studies/plant/barriers/WALL.html").text
    assert f"Accepted: {REASON}" in sheet and "Warnings: 1" not in sheet
    assert f"Accepted: {REASON}" in read(root / "site", "studies/plant/findings.html").text


def test_the_workbook_has_it_and_an_import_keeps_it(tmp_path):
    root = walled(tmp_path / "plant", {CODE: REASON})
    for name in ("findings", "barriers"):
        assert run("export", root, "--table", name, "--output", tmp_path / f"{name}.csv").exit_code == 0
    assert f"Accepted: {REASON}" in (tmp_path / "findings.csv").read_text("utf-8")
    register = tmp_path / "barriers.csv"
    register.write_bytes(register.read_bytes().replace(b"A title", b"Bund wall"))
    result = run("import", register, "--into", root / STUDY)
    assert "Bund wall" in (root / STUDY / "WALL.md").read_text("utf-8"), result.output
    assert warnings(root) == [(CODE, REASON)]


def test_the_dossier_has_it_on_the_sheet_and_on_its_own_page(tmp_path):
    needs("pdftotext")
    root, file = walled(tmp_path / "plant", {CODE: "Poured in 1998."}), tmp_path / "dossier.pdf"
    assert run("export", root, "--output", file).exit_code == 0
    text = " ".join(pdf_text(file).split())
    assert "Poured in 1998. WALL.md:10" in text
    assert "Accepted: Poured in 1998." in text


@pytest.mark.parametrize("layout", ["text", "json", "github", "gitlab"])
def test_check_writes_to_a_file_what_it_would_print(tmp_path, layout):
    root, file = plant(tmp_path / "plant", "fr"), tmp_path / "out.txt"
    result = run("check", root, "--strict", "--format", layout, "--output", file)
    assert (result.exit_code, result.stdout) == (1, "")
    assert file.read_bytes().decode() == run("check", root, "--format", layout).stdout


def test_evaluate_writes_to_a_file_but_not_over_a_record(root, tmp_path):
    assert run("evaluate", root, "--output", tmp_path / "out.json").stdout == ""
    assert json.loads((tmp_path / "out.json").read_bytes())["phenomena"]["CLOUD"]["probability"] == "E"
    file = root / STUDY / "CLOUD.md"
    before = file.read_bytes()
    assert [run(command, root, "--output", file).exit_code for command in ("evaluate", "check")] == [1, 1]
    assert file.read_bytes() == before


def test_a_what_if_keeps_what_is_accepted(root):
    edit(root, "CLOUD.md", "gravity: catastrophic", "accepted: {gravity-not-given: It is being modelled.}")
    listed = json.loads(run("evaluate", root, "--without", "B-1").stdout)["findings"]
    assert [entry["accepted"] for entry in listed if entry["code"] == "gravity-not-given"] == ["It is being modelled."]


def test_the_dashboard_counts_only_open_warnings(tmp_path):
    assert run("build", walled(tmp_path, {CODE: REASON})).exit_code == 0
    assert "0 Open warnings" in read(tmp_path / "site", "studies/plant/index.html").text


def test_prose_that_opens_with_the_word_is_still_valid(root):
    edit(root, "B-10.md", "It backs up", "accepted: by the safety manager.\n\nIt backs up")
    assert run("check", root).exit_code == 0
