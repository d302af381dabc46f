"""The `omega-site check` command."""

import json
from collections.abc import Sequence
from pathlib import Path

import click

from omega_site.cli.as_of_option import as_of_option
from omega_site.cli.console import print_document, printable
from omega_site.cli.finding_filter import filtered, left_out_message
from omega_site.cli.output import write_output
from omega_site.cli.project_lookup import find_project, path_argument, results_of
from omega_site.core.findings import Finding, errors_in
from omega_site.core.messages import say
from omega_site.evaluation.results_json import findings_json
from omega_site.exports.annotations import for_github, for_gitlab
from omega_site.i18n import Language
from omega_site.i18n.finding_lines import finding_lines, tally
from omega_site.records.logs.asked_day import AskedDay
from omega_site.records.models.study import FORMAT
from omega_site.review.git import top_of

LAYOUTS = ["text", "json", "github", "gitlab"]


@click.command()
@path_argument
@click.option("--strict", is_flag=True, help="Fail on warnings too, unless they are accepted.")
@click.option("--format", "layout", type=click.Choice(LAYOUTS), default="text", show_default=True)
@click.option("--output", type=click.Path(dir_okay=False, path_type=Path), help="Write the findings to this file.")
@click.option("--code", "codes", multiple=True, metavar="CODE", help="List only this kind of finding. May be repeated.")
@click.option("--only", "names", multiple=True, metavar="ID", help="List only this record's findings. May be repeated.")
@as_of_option
def check(
    path: Path | None,
    strict: bool,
    layout: str,
    output: Path | None,
    codes: tuple[str, ...],
    names: tuple[str, ...],
    as_of: AskedDay | None,
) -> None:
    """List every error, warning and note.

    --code and --only never hide an error, and do not change the exit code.
    """
    location, console = find_project(path)
    results = results_of(location, console, as_of)
    findings, left_out = filtered(results, codes, names, console)
    if output:
        report = _report(findings, layout, console.language, location.root, left_out, strict)
        write_output(output, report.encode("utf-8", "replace"), console)
    elif layout == "text":
        console.findings(findings, as_result=True)
    else:
        print_document(_report(findings, layout, console.language, location.root, left_out, strict))
    if layout == "gitlab":
        console.findings(findings)
    elif output or layout == "github":
        console.tell(tally(findings))
    if left_out:
        omitted = left_out_message(left_out, strict)
        click.echo(printable(console.language.text(omitted)), err=bool(output) or layout != "text")
    if names and errors_in(findings):
        console.tell(say("--only is not applied until the errors are corrected."))
    if errors_in(findings) or (strict and any(finding.is_open_warning for finding in results.findings)):
        raise SystemExit(1)


def _report(
    findings: Sequence[Finding], layout: str, language: Language, root: Path, left_out: Sequence[Finding], strict: bool
) -> str:
    if layout == "json":
        report = {"format": FORMAT, "findings": findings_json(findings, language)}
        lines = [json.dumps(report | ({"left_out": len(left_out)} if left_out else {}), indent=2)]
    elif layout == "gitlab":
        lines = [json.dumps(list(for_gitlab(findings, language, _prefix(root))), indent=2)]
    elif layout == "github":
        lines = list(for_github(findings, language, _prefix(root)))
    else:
        listed = (line for finding in findings for line in finding_lines(finding, language))
        counts = (tally(findings), *([left_out_message(left_out, strict)] if left_out else ()))
        lines = [printable(line) for line in (*listed, *map(language.text, counts))]
    return "".join(f"{line}\n" for line in lines)


def _prefix(root: Path) -> str:
    """From the root of the repository, or else from the current folder, to the project."""
    top = top_of(root) or Path.cwd().resolve()
    return "".join(f"{part}/" for part in root.relative_to(top).parts) if root.is_relative_to(top) else ""
