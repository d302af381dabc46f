"""Report why a command wrote no file, and print its remarks on an imported or exported file."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import reporting_write_failures
from omega_site.core.findings import Severity
from omega_site.core.messages import formula, joined, say
from omega_site.core.refusals import FileRemark, Refused
from omega_site.i18n.finding_lines import SEVERITIES

_MAX_REMARKS_SHOWN = 200


def tell_remarks(remarks: Iterable[FileRemark], severity: Severity, console: Console) -> None:
    all_remarks = list(remarks)
    for where, message, hint in all_remarks[:_MAX_REMARKS_SHOWN]:
        first_line = formula(
            "{where}: {severity}: {message}", where=where, severity=SEVERITIES[severity], message=message
        )
        lines = [
            console.language.text(first_line).replace("\n", " "),
            *(console.language.text(hint).split("\n") if hint else ()),
        ]
        console.tell(joined("\n    ", lines))
    if len(all_remarks) > _MAX_REMARKS_SHOWN:
        console.tell(say("And {count} more.", count=len(all_remarks) - _MAX_REMARKS_SHOWN))


@contextmanager
def reporting_refusals(console: Console, exit_code: int = 1) -> Iterator[None]:
    try:
        with reporting_write_failures(console):
            yield
    except Refused as refused:
        tell_remarks(refused.problems, Severity.ERROR, console)
        console.tell(say("No file was written."))
        raise SystemExit(exit_code) from None
