"""The `omega-site snapshot` command."""

import os
from pathlib import Path

import click

from omega_site.archive.bag import file_checksum
from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import locked_for_reading, reporting_write_failures
from omega_site.cli.new_names import check_output_name
from omega_site.cli.project_lookup import NO_STUDY, evaluate_or_exit, find_project, path_argument
from omega_site.core.findings import RecordsError, in_order
from omega_site.core.messages import all_of, say
from omega_site.core.spelling import one_line
from omega_site.evaluation.project import ProjectResults
from omega_site.records.location import Location
from omega_site.review.git import Unavailable


@click.command()
@path_argument
@click.option("--label", required=True, help='Its name, such as "Revision B".')
@click.option("--output", type=click.Path(dir_okay=False, path_type=Path), help="[default: snapshots/LABEL.zip]")
def snapshot(path: Path | None, label: str, output: Path | None) -> None:
    """Archive the sources, the results and the site in one zip file."""
    from omega_site.archive.snapshot_writer import default_path

    location, console = find_project(path)
    label = one_line(label)
    if not label or not label.isprintable():
        console.misuse(say("Give the snapshot a name after --label."))
    if output:
        check_output_name(output, console)
    output = output or default_path(location, label)
    with locked_for_reading(location.root, console):
        _archive(location, label, output, console)
    console.tell(say("The snapshot is {file}", file=str(output)))
    console.tell(f"SHA-256 {file_checksum(output)}")


def _archive(location: Location, label: str, output: Path, console: Console) -> None:
    from omega_site.archive.snapshot_writer import make_snapshot
    from omega_site.archive.sources import sources_of
    from omega_site.cli import mkdocs_calls

    if os.path.lexists(output):
        console.fail(say("“{file}” exists, and a snapshot is never replaced. Choose another name.", file=str(output)))
    results, sources = evaluate_or_exit(location, console), sources_of(location)
    if sources.gaps:
        console.findings(in_order(sources.gaps))
        missing = all_of(dict.fromkeys(gap.place.file for gap in sources.gaps))
        console.fail(say("No snapshot was made, since it would lack {files}.", files=missing))
    console.summary(results.findings)
    if not results.evaluations:
        console.misuse(NO_STUDY)
    if any(output.resolve().is_relative_to(place) for place in (*sources.places, location.root / "site")):
        console.misuse(say("A snapshot cannot go among the sources or in the site. Choose another --output."))
    for place in sources.outside:
        console.tell(say("“{path}” is outside the project: it shapes the site, but is not kept.", path=str(place)))
    for name in sources.files:
        if "%" in name:
            console.tell(say("Warning: some BagIt tools misread the “%” in “{path}”. “verify” does not.", path=name))

    def build(copy: ProjectResults, site: Path) -> None:
        with mkdocs_calls.reporting_failures(console):
            mkdocs_calls.build(copy, site, None if location.study else location)

    with reporting_write_failures(console):
        try:
            make_snapshot(location, sources, label, output, build)
        except RecordsError as failure:
            console.summary(failure.findings)
            raise SystemExit(1) from None
        except Unavailable as refusal:
            console.fail(refusal.message)
