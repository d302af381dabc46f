from pathlib import Path

import click

from omega_site.cli.console import print_json
from omega_site.cli.opening import find, path_argument
from omega_site.language.results_json import findings_json
from omega_site.records.findings import Severity
from omega_site.records.project import load_project
from omega_site.records.study import FORMAT
from omega_site.results.project import evaluate_project


@click.command()
@path_argument
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--format", "layout", type=click.Choice(["text", "json"]), default="text", show_default=True)
def check(path: Path | None, strict: bool, layout: str) -> None:
    """List every error, warning and note."""
    location, console = find(path)
    findings = evaluate_project(load_project(location)).findings
    if layout == "json":
        print_json({"format": FORMAT, "findings": findings_json(findings, console.language)})
    else:
        console.findings(findings, as_result=True)
    failing = (Severity.ERROR, Severity.WARNING) if strict else (Severity.ERROR,)
    if any(finding.severity in failing for finding in findings):
        raise SystemExit(1)
