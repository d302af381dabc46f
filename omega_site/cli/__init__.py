"""The `omega-site` command. Exit 0: done. Exit 1: errors in the records, or a failed gate. Exit 2: wrong usage."""

from importlib import import_module
from typing import Any

import click

from omega_site.cli.console import prepare_streams
from omega_site.cli.help_page import TranslatedContext, with_translated_help
from omega_site.cli.usage_errors import translating_usage_errors
from omega_site.core.garbage_collector import collect_seldom

# Each is imported only when it is run, so that `check` does not pay for the others.
_COMMANDS = (
    "init",
    "new",
    "check",
    "explain",
    "evaluate",
    "build",
    "serve",
    "log",
    "diff",
    "approve",
    "rename",
    "snapshot",
    "verify",
    "import",
    "export",
    "schema",
)


class _Commands(click.Group):
    context_class = TranslatedContext

    def main(self, *arguments: Any, **options: Any) -> Any:
        prepare_streams()
        # On Windows, Click would expand *, ?, ~ and %NAME% in every argument, even in a title between quotes.
        return super().main(*arguments, **{**options, "windows_expand_args": False})

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        with translating_usage_errors():
            return super().parse_args(ctx, args)

    def invoke(self, ctx: click.Context) -> Any:
        with translating_usage_errors():
            return super().invoke(ctx)

    def list_commands(self, ctx: click.Context) -> list[str]:
        return list(_COMMANDS)

    def get_command(self, ctx: click.Context, cmd_name: str) -> click.Command | None:
        if cmd_name not in _COMMANDS:
            return None
        name = "import_file" if cmd_name == "import" else cmd_name
        return with_translated_help(getattr(import_module(f"{__name__}.commands.{name}"), name))


@click.group(cls=_Commands, context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110})
@click.version_option(package_name="omega-site", help="Show the version and exit.")
def main() -> None:
    """Evaluate safety barriers and bow-ties written in Markdown, and publish them as a static site.

    PATH is a project or one study's folder. It defaults to the project around the current folder.
    """
    collect_seldom()
