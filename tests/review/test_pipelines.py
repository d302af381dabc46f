import json
import os
import shutil
import subprocess
import sys

import pytest
import yaml

from omega_site.cli.commands.init import PIPELINES
from tests.review.plant import commit, edit, git, in_a_process, plant
from tests.support import ROOT, run, snapshot_of, write


def test_github_annotations(tmp_path):
    root = plant(write(tmp_path, {".git/HEAD": ""}) / "a,b")
    edit(root, "B-10.md", "kind: active", "kind: 50% é")
    result = in_a_process("", "check", root, "--format", "github", PYTHONIOENCODING="ascii")
    (line,) = result.stdout.decode().splitlines()
    assert line.startswith("::error file=a%2Cb/studies/plant/B-10.md,line=4,title=bad-value::")
    assert "“50%25 é”.%0A" in line
    assert result.returncode == 1


def test_gitlab_fingerprints_are_unique_and_survive_a_new_line(root):
    def report():
        return json.loads(run("check", root, "--format", "gitlab").stdout)

    (root / ".git").mkdir()
    edit(root, "S-1.md", "[B-1, B-10]", "\n      - GONE\n      - GONE\n     ")
    before = report()
    assert [one["location"] for one in before] == [
        {"path": "studies/plant/S-1.md", "lines": {"begin": line}} for line in (8, 9)
    ]
    assert set(before[0]) == {"description", "check_name", "fingerprint", "severity", "location"}
    assert before[0]["severity"] == "blocker"
    edit(root, "S-1.md", "causes", "\ncauses")
    assert len({one["fingerprint"] for one in before + report()}) == 2


@pytest.mark.parametrize("language", ["en", "fr"])
def test_an_empty_project(tmp_path, language):
    assert run("init", tmp_path, "--empty", "--language", language).exit_code == 0
    assert [path.name for path in snapshot_of(tmp_path / "studies")] == ["study.md"]
    assert run("check", tmp_path, "--strict").exit_code == 0


@pytest.mark.skipif(not shutil.which("bash"), reason="the pipelines run in bash")
@pytest.mark.parametrize("forge", PIPELINES)
def test_a_pipeline_reports_then_stops_a_worsening(root, forge):
    before = snapshot_of(root)
    assert run("init", root, "--ci", forge).exit_code == 0
    assert [path.as_posix() for path in snapshot_of(root).keys() - before] == [PIPELINES[forge]]
    assert run("init", root, "--ci", forge).exit_code == 1
    base = commit(root)
    git(root, "update-ref", "refs/remotes/origin/main", base)
    edit(root, "parts/LT-1.md", "sil: 2", "sil: 1")
    commit(root)

    pipeline = yaml.safe_load((root / PIPELINES[forge]).read_text())
    if forge == "github":
        install, *steps = (step["run"] for step in pipeline["jobs"]["check"]["steps"] if "run" in step)
    else:
        install, *steps = (
            *pipeline["default"]["before_script"],
            *pipeline["check"]["script"],
            *pipeline["changes"]["script"],
        )
    variables = {"BASE": "origin/main...", "CI_MERGE_REQUEST_DIFF_BASE_SHA": base, "GITHUB_STEP_SUMMARY": "summary"}
    variables |= {**pipeline.get("env", pipeline.get("variables")), "PYTHONPATH": str(ROOT), "OURS": sys.executable}

    def shell(script):
        prelude = 'omega-site() { "$OURS" -m omega_site "$@"; }; python() { :; }\n'
        return subprocess.run(["bash", "-ec", prelude + script], cwd=root, env=os.environ | variables).returncode

    assert shell(install) != 0
    codes = [shell(step) for step in steps if step.startswith(("omega-site check", "omega-site diff"))]
    assert codes == [0, 0, 1]
    assert "probability E → D" in (root / "changes.html").read_text("utf-8")


def test_the_hook_checks_the_whole_project(root, monkeypatch):
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    (root / "studies/plant/B-10.md").unlink()
    monkeypatch.chdir(root)
    assert hook["pass_filenames"] is False
    assert run(*hook["entry"].split()[1:]).exit_code == 1


def pipeline_of(root, forge):
    assert run("init", root, "--ci", forge).exit_code == 0
    return yaml.safe_load((root / PIPELINES[forge]).read_text())


def in_bash(script, folder, **variables):
    prelude = 'omega-site() { "$OURS" -m omega_site "$@"; }\n'
    environment = os.environ | {"PYTHONPATH": str(ROOT), "OURS": sys.executable, "PROJECT": "."} | variables
    return subprocess.run(["bash", "-ec", prelude + script], cwd=folder, env=environment).returncode


@pytest.mark.skipif(not shutil.which("bash"), reason="the pipelines run in bash")
def test_a_merged_results_pipeline_does_not_blame_the_request_for_its_target(root):
    gate = pipeline_of(root, "gitlab")["changes"]["script"][-1]
    start = commit(root)
    edit(root, "parts/LT-1.md", "sil: 2", "sil: 1")
    target = commit(root)
    edit(root, "CLOUD.md", "Toxic cloud", "Cloud")
    variables = {"CI_MERGE_REQUEST_DIFF_BASE_SHA": start}
    assert in_bash(gate, root, **variables, CI_MERGE_REQUEST_TARGET_BRANCH_SHA=target) == 0
    assert in_bash(gate, root, **variables, CI_MERGE_REQUEST_TARGET_BRANCH_SHA="") == 1


@pytest.mark.skipif(not shutil.which("bash"), reason="the pipelines run in bash")
@pytest.mark.parametrize(
    ("own", "call"), [("", "POST repos/o/r/issues/7/comments"), ("42", "PATCH repos/o/r/issues/comments/42")]
)
def test_the_github_workflow_edits_only_its_own_comment(root, own, call):
    checkout, *steps = pipeline_of(root, "github")["jobs"]["check"]["steps"]
    assert checkout["with"] == {"fetch-depth": 0, "submodules": "recursive", "lfs": True}
    (step,) = (step for step in steps if "GH_TOKEN" in step.get("env", {}))
    write(root, {"changes.md": "## Worse\n"})
    stand_in = 'gh() { if [ "$2" = --paginate ]; then printf "$IDS"; else echo "$4 $5" > call; fi; }\n'
    variables = {"MARK": "<!-- mark -->", "OWN": "", "NUMBER": "7", "GITHUB_REPOSITORY": "o/r", "IDS": own}
    assert in_bash(stand_in + step["run"], root, **variables) == 0
    assert (root / "call").read_text() == f"{call}\n"
    assert (root / "comment.md").read_text() == "<!-- mark -->\n## Worse\n"
