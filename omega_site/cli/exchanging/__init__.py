"""The commands that bring records in and take them out."""

import click

from omega_site.cli.exchanging.export import export
from omega_site.cli.exchanging.importing import import_file
from omega_site.cli.exchanging.new import new
from omega_site.cli.exchanging.schema import schema

COMMANDS: list[click.Command] = [import_file, export, new, schema]
