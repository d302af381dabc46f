"""The `omega-site` command. Exit 0: done. Exit 1: errors in the records, or a failed gate. Exit 2: wrong usage."""

import click

from omega_site.cli import exchanging, reviewing
from omega_site.cli.build import build, serve
from omega_site.cli.check import check
from omega_site.cli.console import prepare_streams
from omega_site.cli.evaluate import evaluate
from omega_site.cli.explain import explain
from omega_site.cli.init import init
from omega_site.records.memory import collect_seldom


@click.group(
    commands=[init, build, serve, check, evaluate, explain, *reviewing.COMMANDS, *exchanging.COMMANDS],
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)
@click.version_option(package_name="omega-site")
def main() -> None:
    """Evaluate safety barriers and bow-ties written in Markdown, and publish them as a static site.

    PATH is a project or one study's folder. It defaults to the project around the current folder.
    """
    prepare_streams()
    collect_seldom()
