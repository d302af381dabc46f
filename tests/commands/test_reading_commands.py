"""check, evaluate and explain."""

import json
import os
import subprocess
import sys

import pytest

from tests.support import CASES, STUDY, project, run, snapshot_of, write

GOOD = "---\ntype: barrier\ntitle: Valve [bold]\nkind: active\nnc: 2\n---\n"
BAD = GOOD.replace("nc:", "ncc:")
REACTOR = CASES / "reactor-bow-tie" / "study"


def test_check_names_the_place_and_fails_on_an_error(tmp_path):
    result = run("check", project(tmp_path, {"B.md": BAD}))
    assert result.exit_code == 1
    assert result.stdout.startswith(
        "studies/plant/B.md:5: error: Unknown key “ncc”. [unknown-key]\n    Did you mean “nc”?"
    )


def test_check_passes_on_warnings_unless_strict(tmp_path):
    project(tmp_path, {"B.md": GOOD})
    assert [run("check", tmp_path, *flags).exit_code for flags in ([], ["--strict"])] == [0, 1]


def test_check_as_json_covers_every_study_and_the_sites_own_pages(tmp_path):
    project(tmp_path, {"B.md": BAD})
    project(tmp_path, {"B.md": GOOD}, study="other")
    write(
        tmp_path,
        {
            "content/a.md": "[[other/B]] [[plant/B]]\n[[other/C]]\n[[B]]\n",
            "content/b.md": GOOD,
            "studies/lost/B.md": GOOD,
            "studies/C.md": GOOD,
        },
    )
    findings = json.loads(run("check", tmp_path, "--format", "json").stdout)["findings"]
    assert {(one["severity"], one["code"], one["file"], one["line"]) for one in findings} >= {
        ("error", "unknown-id", "content/a.md", 2),
        ("error", "unknown-id", "content/a.md", 3),
        ("error", "no-study", "studies/lost/study.md", 1),
        ("error", "unknown-key", "studies/plant/B.md", 5),
        ("warning", "not-read", "content/b.md", 2),
        ("warning", "not-read", "studies/C.md", 2),
        ("warning", "kinetics-not-checked", "studies/other/B.md", 2),
    }
    assert sum(one["severity"] == "error" for one in findings) == 4


def test_broken_settings_are_an_error_with_their_line(tmp_path):
    write(project(tmp_path, {}), {"mkdocs.yml": "site_name: a\ntheme: b: c\n"})
    assert run("check", tmp_path).stdout.startswith("mkdocs.yml:2: error:")


def test_the_default_path_is_the_project_around_the_current_folder(tmp_path, monkeypatch):
    project(tmp_path, {"B.md": BAD})
    project(tmp_path, {"deep/B.md": GOOD}, study="other")
    monkeypatch.chdir(tmp_path / "studies" / "other" / "deep")
    assert [run("check", *path).exit_code for path in ([], [".."], ["other"], ["plant"])] == [1, 0, 0, 1]


def test_messages_follow_the_projects_language_and_results_do_not(tmp_path):
    english, french = (project(tmp_path / code, {"B.md": GOOD}, code) for code in ("en", "fr"))
    assert "avertissement" in run("check", french).stdout
    found = [json.loads(run("evaluate", folder, "--traces").stdout) for folder in (english, french)]
    assert found[0] | {"findings": None} == found[1] | {"findings": None}


def test_evaluate_keeps_results_and_findings_apart():
    result = run("evaluate", REACTOR)
    assert json.loads(result.stdout)["scenarios"]["BURST"]["central"] == {
        "class": 5,
        "history": {"n": pytest.approx(1.152, rel=1e-3), "x": 6, "class": 6},
        "per_year": pytest.approx(6.666e-06, rel=1e-3),
    }
    assert "kinetics-not-checked" in result.stderr


def test_evaluate_prints_no_result_for_records_with_errors(tmp_path):
    result = run("evaluate", write(tmp_path, {"study.md": STUDY, "B.md": BAD}))
    assert (result.exit_code, result.stdout) == (1, "")
    assert result.stderr.startswith("B.md:5: error")


def test_explain_shows_the_trace_with_its_sources_and_lines(tmp_path):
    result = run("explain", "b", project(tmp_path, {"B.md": GOOD}))
    assert result.stdout.startswith("B · Valve [bold]\nBarrier (active), NC 2. Its level is stated as NC 2.")
    cited = "Stated level [nc]: 2 (studies/plant/B.md:5)"
    assert f"Its level is stated as NC 2. [Ω10 table 4, Ω10 §7.2]\n      {cited}" in result.stdout


@pytest.mark.parametrize(
    ("name", "says"), [("XV", "Ω10 table 7"), ("EDGE", "Class F4 is probability D"), ("study", "Scenarios: 23")]
)
def test_explain_any_record(name, says):
    assert says in run("explain", name, CASES / "gates" / "study").stdout


def test_wrong_usage_exits_2(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    project(tmp_path / "p", {"B.md": GOOD})
    project(tmp_path / "p", {"B.md": GOOD}, study="other")
    for arguments, says in [
        (["check", tmp_path / "nowhere"], "does not exist"),
        (["check", tmp_path], "omega-site init"),
        (["check", "--format", "xml"], "xml"),
        (["evaluate", tmp_path / "p"], "studies/other or studies/plant"),
        (["explain", "B", tmp_path / "p"], "other/B or plant/B"),
        (["explain", "BURTS", REACTOR], "Did you mean “BURST”?"),
    ]:
        result = run(*arguments)
        assert (result.exit_code, says in result.stderr) == (2, True), arguments
    assert run("explain", "other/B", tmp_path / "p").exit_code == 0


def test_a_console_that_is_not_utf_8():
    command = [sys.executable, "-m", "omega_site", "explain", "BURST", REACTOR]
    result = subprocess.run(command, capture_output=True, env={**os.environ, "PYTHONIOENCODING": "cp850"}, check=True)
    assert "F5 + floor(½ - log 0.1) = F5 + 1 = F6. [Omega P §4.5, Omega Site's ruling 1]" in result.stdout.decode(
        "cp850"
    )


@pytest.mark.parametrize("name", ["studies/plant/B.md", "studies/plant/new.md", "mkdocs.yml", "snapshots/a.zip"])
def test_output_never_goes_into_the_sources(name, tmp_path):
    before = snapshot_of(write(project(tmp_path, {"B.md": GOOD}), {"snapshots/a.zip": "kept"}))
    for command in (["export", tmp_path, "--format", "csv"], ["diff", tmp_path, tmp_path], ["schema"]):
        assert run(*command, "--output", tmp_path / name).exit_code == 1
    assert snapshot_of(tmp_path) == before
