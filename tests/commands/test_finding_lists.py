"""The summary that `build` prints, and the filters of `check`."""

import json
import shutil

import pytest

from omega_site.cli.console import Console
from omega_site.cli.import_warnings import tell_warnings
from omega_site.core.findings import Place, error, warning
from omega_site.core.messages import formula
from omega_site.core.refusals import FileRemark
from omega_site.i18n import ENGLISH
from omega_site.views.finding_summary import summarised
from tests.support import ROOT, run

STUDY = ROOT / "studies" / "reacteur"


def raised(code, count=1):
    return [warning(code, Place("a.md", line), formula("…"), None) for line in range(count)]


def listed(*options, study=STUDY):
    return json.loads(run("check", study, "--format", "json", *options).stdout)


def test_the_gravest_come_first_one_of_each_kind_and_every_warning_is_counted():
    findings = [*raised("action-overdue", 9), *raised("test-overdue", 20), *raised("unacceptable", 3)]
    in_full, lines = summarised(findings)
    assert [finding.code for finding in in_full] == [*["unacceptable"] * 3, "test-overdue", "action-overdue"]
    assert [ENGLISH.text(line).split()[0] for line in lines[1:-1]] == ["3", "20", "9"]


def test_a_few_warnings_and_any_number_of_errors_are_printed_in_full():
    errors = [error("syntax", Place("a.md", line), formula("…"), formula("…")) for line in range(30)]
    assert summarised(raised("test-overdue", 5)) == (raised("test-overdue", 5), [])
    assert summarised([*errors, *raised("test-overdue", 6)])[0] == errors


def test_build_prints_a_summary(tmp_path):
    said = run("build", STUDY, "--site-dir", tmp_path / "site").stderr
    warnings = [finding for finding in listed()["findings"] if finding["severity"] == "warning"]
    assert len(warnings) > 5 == said.count(".md:")
    counts = [int(line[:5]) for line in said.splitlines() if line[:5].strip().isdigit()]
    assert sum(counts) == len(warnings)


def test_evaluate_prints_the_same_summary_and_keeps_every_finding_in_its_results():
    result = run("evaluate", STUDY)
    assert result.stderr.count(".md:") == 5
    assert json.loads(result.stdout)["findings"] == listed()["findings"]
    # `check` cannot list these.
    assert run("evaluate", STUDY, "--without", "PSV").stderr.count(".md:") > 5


def test_filters_list_what_matches_both_and_count_the_rest():
    everything, some = listed(), listed("--code", "no-architecture", "--code", "test-not-checked", "--only", "psv")
    assert {(finding["code"], finding["file"].rpartition("/")[2]) for finding in some["findings"]} == {
        ("no-architecture", "PSV.md"),
        ("test-not-checked", "PSV.md"),
    }
    assert some["left_out"] == len(everything["findings"]) - 2
    assert "left_out" not in everything


@pytest.mark.parametrize("layout", ["text", "json", "github", "gitlab"])
def test_a_filter_does_not_pass_a_strict_check(layout):
    result = run("check", STUDY, "--strict", "--code", "syntax", "--format", layout)
    assert result.exit_code == 1
    assert "--strict" in result.output


def test_a_filter_hides_no_error(tmp_path):
    study = shutil.copytree(STUDY, tmp_path / "study")
    (study / "BAD.md").write_text("---\ntype: barrier\nkind: nonsense\n---\n", "utf-8")
    result = run("check", study, "--code", "test-overdue", "--only", "PSV")
    assert (result.exit_code, "[bad-value]" in result.stdout) == (1, True)


@pytest.mark.parametrize(
    ("option", "value", "meant"), [("--code", "test-overdu", "test-overdue"), ("--only", "SPRINKLR", "SPRINKLER")]
)
def test_a_mistyped_filter_is_refused(option, value, meant):
    result = run("check", STUDY, option, value)
    assert (result.exit_code, meant in result.stderr) == (2, True)


def test_an_import_names_every_kind_and_every_place(capsys):
    remarks = [FileRemark(f"a.csv:B{row}", formula("“{text}” is odd.", text=str(row))) for row in range(2, 14)]
    remarks.append(FileRemark("a.csv:C2", formula("Another kind.")))
    tell_warnings(remarks, False, Console(ENGLISH))
    said = capsys.readouterr().err
    assert (said.count("is odd"), said.count("Another kind"), "More of this kind: 9," in said) == (3, 1, True)
    assert all(remark.where in said for remark in remarks)
    tell_warnings(remarks, True, Console(ENGLISH))
    assert capsys.readouterr().err.count("is odd") == 12
