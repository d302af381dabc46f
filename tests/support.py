"""Write studies and projects for tests."""

from pathlib import Path
from textwrap import dedent

import yaml
from click.testing import CliRunner

from omega_site import evaluate, load_study, results_json
from omega_site.cli import main

ROOT = Path(__file__).resolve().parent.parent
CASES = ROOT / "tests" / "cases"
STUDY = "---\ntype: study\nformat: 1\ntitle: A study\ndate: 2026-12-01\n---\n"
SETTINGS = "site_name: Test\ndocs_dir: content\ntheme: {{name: material, language: {}}}\nplugins: [search, omega]\n"
CRITERIA = dict.fromkeys(
    ["independent", "safety_use", "effective", "proven_concept", "fail_safe", "bypass_managed", "tested", "maintained"],
    "yes",
)


def write(folder, files):
    """`files` maps a path to its text or its bytes."""
    for name, content in files.items():
        path = Path(folder, name)
        path.parent.mkdir(parents=True, exist_ok=True)
        path.write_bytes(content if isinstance(content, bytes) else dedent(content).encode())
    return Path(folder)


def record(record_type, fields, body=""):
    header = yaml.dump({"type": record_type, "title": "A title", **fields}, allow_unicode=True, sort_keys=False)
    return f"---\n{header}---\n{body}"


def study_files(barriers=None, scenarios=None, components=None, phenomena=None, study=None):
    own = {"format": 1, "date": "2026-12-01", "components": components or {}, "phenomena": phenomena or {}}
    files = {"study.md": record("study", {**own, **(study or {})})}
    files |= {f"barriers/{name}.md": record("barrier", fields) for name, fields in (barriers or {}).items()}
    return files | {f"scenarios/{name}.md": record("scenario", fields) for name, fields in (scenarios or {}).items()}


def evaluated(folder, **records):
    return evaluate(load_study(write(folder, study_files(**records))))


def results(folder):
    """The results without the findings, whose lines move with the layout."""
    found = results_json(evaluate(load_study(folder)))
    return {**found, "findings": sorted(finding["code"] for finding in found["findings"])}


def project(folder, files, language="en", study="plant"):
    """A project with one study, made of `files`."""
    write(folder, {"mkdocs.yml": SETTINGS.format(language), "content/index.md": "# Welcome\n"})
    write(Path(folder, "studies", study), {"study.md": STUDY, **files})
    return Path(folder)


def run(*arguments):
    """Run the command. A traceback fails the test."""
    return CliRunner().invoke(main, list(map(str, arguments)), catch_exceptions=False)


def look_up(found, dotted):
    for key in dotted.split("."):
        found = found[key]
    return found


def snapshot_of(folder):
    return {path.relative_to(folder): path.read_bytes() for path in Path(folder).rglob("*") if path.is_file()}
