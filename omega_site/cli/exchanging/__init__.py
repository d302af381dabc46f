"""The commands that bring records in and take them out."""

import click

COMMANDS: list[click.Command] = []
