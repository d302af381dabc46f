"""Writing to a terminal that may not speak UTF-8."""

import codecs
import io
import json
import re
import sys
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from typing import NoReturn

import click

from omega_site.cli.code_pages import CodePageStream
from omega_site.core.findings import Finding, Severity
from omega_site.i18n import Language
from omega_site.i18n.finding_lines import finding_lines, tally

_CONTROL = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_COLOURS = {Severity.ERROR: "red", Severity.WARNING: "yellow", Severity.NOTE: None}


def prepare_streams() -> None:
    """Make the standard streams take any text. On Windows, one that is piped or redirected is in a code page."""
    for name in ("stdout", "stderr"):
        if isinstance(stream := getattr(sys, name), io.TextIOWrapper):
            stream.reconfigure(errors="replace")
            if not codecs.lookup(stream.encoding).name.startswith("utf"):
                setattr(sys, name, CodePageStream(stream))


def printable(text: str) -> str:
    """Make a text safe for a terminal: no control characters, and plain spaces so that it can be searched."""
    return _CONTROL.sub("?", text).replace("\xa0", " ")


def print_json(value: object) -> None:
    click.echo(json.dumps(value, indent=2))


def print_document(text: str) -> None:
    """Print a text meant for a file or another program, in UTF-8 whatever the console's encoding."""
    click.echo(text.encode("utf-8", "replace"), nl=False)


@dataclass(frozen=True)
class Console:
    """The terminal, to which messages are written in the project's language."""

    language: Language

    def tell(self, message: object) -> None:
        click.echo(printable(self.language.text(message)), err=True)

    def print(self, message: object) -> None:
        """Print a line of the command's result, to standard output."""
        click.echo(printable(self.language.text(message)))

    def findings(self, findings: Iterable[Finding], as_result: bool = False) -> None:
        """Print findings and their count.

        With `as_result`, all of them go to standard output. Otherwise they go to standard error, and notes are only
        counted.
        """
        findings = list(findings)
        for finding in findings:
            if as_result or finding.severity is not Severity.NOTE:
                self.finding(finding, as_result)
        if as_result or findings:
            click.echo(printable(self.language.text(tally(findings))), err=not as_result)

    def finding(self, finding: Finding, as_result: bool = False) -> None:
        first, *rest = map(printable, finding_lines(finding, self.language))
        click.echo("\n".join([click.style(first, _COLOURS[finding.severity]), *rest]), err=not as_result)

    def summary(self, findings: Sequence[Finding]) -> None:
        """Print every error, the worst few warnings and the count of each kind, to standard error."""
        from omega_site.views.finding_summary import summarised

        in_full, counts = summarised(findings)
        for finding in in_full:
            self.finding(finding)
        for line in (*counts, tally(findings)) if findings else ():
            self.tell(line)

    def fail(self, message: object) -> NoReturn:
        self.tell(message)
        raise SystemExit(1)

    def misuse(self, message: object) -> NoReturn:
        self.tell(message)
        raise SystemExit(2)
