"""The `omega-site check` command."""

from pathlib import Path

import click

from omega_site.cli.console import print_document, print_json
from omega_site.cli.project_lookup import find_project, path_argument, read
from omega_site.core.findings import Severity
from omega_site.evaluation.results_json import findings_json
from omega_site.exports.annotations import for_github, for_gitlab
from omega_site.i18n.finding_lines import tally
from omega_site.records.models.study import FORMAT
from omega_site.review.git import top_of

LAYOUTS = ["text", "json", "github", "gitlab"]


@click.command()
@path_argument
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@click.option("--format", "layout", type=click.Choice(LAYOUTS), default="text", show_default=True)
def check(path: Path | None, strict: bool, layout: str) -> None:
    """List every error, warning and note."""
    location, console = find_project(path)
    findings = read(location, console).findings
    if layout == "json":
        print_json({"format": FORMAT, "findings": findings_json(findings, console.language)})
    elif layout == "github":
        print_document("".join(f"{line}\n" for line in for_github(findings, console.language, _prefix(location.root))))
        console.tell(tally(findings))
    elif layout == "gitlab":
        print_json(list(for_gitlab(findings, console.language, _prefix(location.root))))
        console.findings(findings)
    else:
        console.findings(findings, as_result=True)
    failing = (Severity.ERROR, Severity.WARNING) if strict else (Severity.ERROR,)
    if any(finding.severity in failing for finding in findings):
        raise SystemExit(1)


def _prefix(root: Path) -> str:
    """From the root of the repository, or else from the current folder, to the project."""
    top = top_of(root) or Path.cwd().resolve()
    return "".join(f"{part}/" for part in root.relative_to(top).parts) if root.is_relative_to(top) else ""
