"""The `omega-site build` command."""

from contextlib import closing
from pathlib import Path

import click

from omega_site.cli.as_of_option import as_of_option
from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import locked_for_reading, reporting_write_failures
from omega_site.cli.new_names import check_output_name
from omega_site.cli.project_lookup import evaluate_or_exit, find_project, path_argument
from omega_site.core.file_operations import cannot_write
from omega_site.core.folder_swap import NEW, leftovers, recover
from omega_site.core.locks import exclusive
from omega_site.core.messages import say
from omega_site.records.logs.asked_day import AskedDay


@click.command()
@path_argument
@click.option("--site-dir", type=click.Path(path_type=Path), help="Where the site goes.  [default: site]")
@as_of_option
def build(path: Path | None, site_dir: Path | None, as_of: AskedDay | None) -> None:
    """Build the site. If the build fails, the previous site stays whole."""
    from omega_site.site.site_workers import SiteWorkers

    location, console = find_project(path)
    if site_dir:
        check_output_name(site_dir, console)
    # Without the project's lock, a slow build could publish its older results over those of a later one.
    with locked_for_reading(location.root, console), closing(SiteWorkers(location)) as workers:
        _clear_up(site_dir or location.root / "site", console)
        results = evaluate_or_exit(location, console, as_of, workers.on)
        console.summary(results.findings)
        # Imported only now, while the workers start.
        from omega_site.cli import mkdocs_calls

        with mkdocs_calls.reporting_failures(console):
            try:
                site = mkdocs_calls.build(results, site_dir, workers=workers)
            except OSError as problem:
                if NEW not in str(problem.filename):
                    raise
                console.tell(cannot_write(problem))
                console.fail(say("The site was not built."))
        for folder in _clear_up(site, console):
            console.tell(say("“{folder}” holds a file that is in use. The next build removes it.", folder=str(folder)))
    console.tell(say("The site is built. Open {page}", page=str(site / "index.html")))


def _clear_up(site: Path, console: Console) -> list[Path]:
    """Put back a site whose replacement was killed, even if this build fails. Returns what cannot be deleted yet."""
    if not leftovers(site):
        return []
    with reporting_write_failures(console), exclusive(site, console.tell):
        recover(site)
        return leftovers(site)
