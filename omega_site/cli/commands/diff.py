"""The `omega-site diff` command."""

import json
from pathlib import Path

import click

from omega_site.cli.console import Console, print_document, printable
from omega_site.cli.output import write_output
from omega_site.cli.project_lookup import console_for, find_project, path_option
from omega_site.core.messages import say
from omega_site.i18n import language
from omega_site.records.location import STUDIES, Location, locate
from omega_site.records.parsing.folder import composed
from omega_site.records.parsing.record_file import RecordCache
from omega_site.review.git import Git, Unavailable, top_of
from omega_site.review.versions import Version

LAYOUTS = ["text", "markdown", "json", "html"]


@click.command()
@click.argument("old")
@click.argument("new", required=False)
@path_option
@click.option("--format", "layout", type=click.Choice(LAYOUTS), default="text", show_default=True)
@click.option("--output", type=click.Path(dir_okay=False, path_type=Path), help="Write the report to this file.")
@click.option("--fail-on", type=click.Choice(["worse"]), help="Exit 1 if anything worsens, or may have.")
def diff(old: str, new: str | None, path: Path | None, layout: str, output: Path | None, fail_on: str | None) -> None:
    """Say what changed between two versions, and what that does to the results.

    OLD and NEW are each a git revision, a folder or a snapshot. NEW defaults to the working tree.
    "main..." is the commit at which this branch left main.
    """
    from omega_site.exports import comparison_reports as reports
    from omega_site.review.changes import ComparisonVerdict
    from omega_site.review.comparison import compare, pairing_doubt

    if new is None and ".." in old and not Path(old).exists() and "/../" not in f"/{old}/":
        start, dots, end = old.partition("..." if "..." in old else "..")
        old, new = old if dots == "..." else start or "HEAD", end or None
    if path or new is None or locate(Path.cwd()):
        location, console = find_project(path)
    else:
        location, console = None, console_for(locate(Path(new), upwards=False))
    cache = RecordCache()
    try:
        before = _version(old, location, console, cache)
        after = (
            Version.at(location, say("the working tree"), cache)
            if location and new is None
            else _version(new or "", location, console, cache)
        )
    except Unavailable as refusal:
        console.misuse(refusal.message)
    if after.studies or after.errors:
        console = Console(language(after.language))
    if after.errors:
        console.findings(after.errors)
        console.fail(say("Nothing was compared: {version} has errors.", version=after.label))
    if (before.is_single_study or after.is_single_study) and (doubt := pairing_doubt(before, after)):
        console.misuse(doubt)
    comparison = compare(before, after)
    if not comparison.studies and comparison.complete and _unrelated(before, after):
        console.misuse(say("The two versions have no study in common."))

    if layout == "html":
        from omega_site.site.comparison_report import as_html

        report = as_html(comparison, console.language)
    elif layout == "json":
        report = json.dumps(reports.as_json(comparison, console.language), indent=2) + "\n"
    elif layout == "markdown":
        report = reports.as_markdown(comparison, console.language)
    else:
        report = printable(reports.as_text(comparison, console.language))
    if output:
        write_output(output, report.encode("utf-8", "replace"), console)
    elif layout == "text":
        click.echo(report, nl=False)
    else:
        print_document(report)
    if fail_on and comparison.verdict in (ComparisonVerdict.WORSE, ComparisonVerdict.UNKNOWN):
        raise SystemExit(1)


def _unrelated(old: Version, new: Version) -> bool:
    from omega_site.review.pairing import same_studies

    return bool(old.studies and new.studies) and not same_studies(old, new)


def _version(name: str, location: Location | None, console: Console, cache: RecordCache) -> Version:
    path = Path(name)
    is_snapshot = path.is_file()
    folder = locate(path, upwards=False) if name and path.is_dir() else None
    if (folder or is_snapshot) and location and top_of(location.root) and Git(location.root).commit(name):
        console.misuse(say("“{name}” is both a path and a git revision. Write ./{name} or {name}~0.", name=name))
    if is_snapshot:
        from omega_site.archive.snapshot import open_snapshot

        version = open_snapshot(path).version
        study = composed(location.study.name) if location and location.study else ""
        return version.only(study) if study in version.studies else version
    if folder:
        study_path = location and location.study and folder.root / STUDIES / location.study.name
        narrowed = (
            Location(folder.root, study_path) if study_path and study_path.is_dir() and not folder.study else folder
        )
        return Version.at(narrowed, str(path.resolve()) if name.endswith(".") else name, cache)
    if location is None:
        raise Unavailable(say("“{name}” is not a git revision, a project, a study or a snapshot.", name=name))
    return Version.committed(location, name, cache)
