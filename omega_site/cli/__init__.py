"""The `omega-site` command. Exit 0: done. Exit 1: errors in the records, or a failed gate. Exit 2: wrong usage."""

from importlib import import_module

import click

from omega_site.cli.console import prepare_streams
from omega_site.records.memory import collect_seldom

# Each is imported only when it is run, so that `check` does not pay for the others.
_COMMANDS = {
    "init": "init:init",
    "new": "exchanging.new:new",
    "check": "check:check",
    "explain": "explain:explain",
    "evaluate": "evaluate:evaluate",
    "build": "build:build",
    "serve": "build:serve",
    "diff": "reviewing.comparing:diff",
    "approve": "reviewing.editing:approve",
    "rename": "reviewing.editing:rename",
    "snapshot": "reviewing.archiving:snapshot",
    "verify": "reviewing.archiving:verify",
    "import": "exchanging.importing:import_file",
    "export": "exchanging.export:export",
    "schema": "exchanging.schema:schema",
}


class _Commands(click.Group):
    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        module, _, name = _COMMANDS.get(cmd_name, "").partition(":")
        return getattr(import_module(f"{__name__}.{module}"), name) if module else None


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="omega-site")
def main() -> None:
    """Evaluate safety barriers and bow-ties written in Markdown, and publish them as a static site.

    PATH is a project or one study's folder. It defaults to the project around the current folder.
    """
    prepare_streams()
    collect_seldom()
