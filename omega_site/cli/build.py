from pathlib import Path

import click

from omega_site.cli.opening import evaluated, find, path_argument
from omega_site.records.messages import say


@click.command()
@path_argument
@click.option("--site-dir", type=click.Path(path_type=Path), help="Where the site goes.  [default: site]")
def build(path: Path | None, site_dir: Path | None) -> None:
    """Build the site. If the build fails, the previous site stays whole."""
    from omega_site.cli import mkdocs_calls

    location, console = find(path)
    results = evaluated(location, console)
    console.findings(results.findings)
    with mkdocs_calls.failures_told(console):
        site = mkdocs_calls.build(results, site_dir)
    console.tell(say("The site is built. Open {page}", page=str(site / "index.html")))


@click.command()
@path_argument
@click.option("--address", "-a", "--dev-addr", default="127.0.0.1:8000", show_default=True, metavar="HOST:PORT")
@click.option("--open", "open_browser", is_flag=True, help="Open the site in a browser.")
def serve(path: Path | None, address: str, open_browser: bool) -> None:
    """Show the site, and rebuild it each time a file is saved."""
    from omega_site.cli import mkdocs_calls

    location, console = find(path)
    with mkdocs_calls.failures_told(console):
        mkdocs_calls.serve(location, address, open_browser)
