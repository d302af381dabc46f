"""The `omega-site schema` command."""

from pathlib import Path

import click

from omega_site.cli.console import print_json
from omega_site.cli.output import write_json
from omega_site.cli.project_lookup import console_for
from omega_site.exports.schema import schema as record_schema
from omega_site.records.location import locate


@click.command()
@click.option("--output", "-o", metavar="FILE", type=click.Path(path_type=Path, dir_okay=False))
def schema(output: Path | None) -> None:
    """Print the JSON Schema of a record's front matter, for editors."""
    if output is None:
        print_json(record_schema())
        return
    write_json(output, record_schema(), console_for(locate(Path.cwd())))
