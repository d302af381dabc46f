"""The `omega-site build` command."""

from pathlib import Path

import click

from omega_site.cli.project_lookup import evaluate_or_exit, find_project, path_argument
from omega_site.core.messages import say


@click.command()
@path_argument
@click.option("--site-dir", type=click.Path(path_type=Path), help="Where the site goes.  [default: site]")
def build(path: Path | None, site_dir: Path | None) -> None:
    """Build the site. If the build fails, the previous site stays whole."""
    from omega_site.cli import mkdocs_calls

    location, console = find_project(path)
    results = evaluate_or_exit(location, console)
    console.findings(results.findings)
    with mkdocs_calls.reporting_failures(console):
        site = mkdocs_calls.build(results, site_dir)
    console.tell(say("The site is built. Open {page}", page=str(site / "index.html")))
