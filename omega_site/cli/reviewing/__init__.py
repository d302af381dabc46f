"""The commands that review and archive."""

import click

from omega_site.cli.reviewing.archiving import snapshot, verify
from omega_site.cli.reviewing.comparing import diff
from omega_site.cli.reviewing.editing import approve, rename

COMMANDS: list[click.Command] = [diff, approve, rename, snapshot, verify]
