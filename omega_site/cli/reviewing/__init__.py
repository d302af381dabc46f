"""The commands that review and archive."""

import click

COMMANDS: list[click.Command] = []
