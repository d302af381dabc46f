"""How these commands end: with a file written, or with the reasons why not."""

from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from omega_site.cli.console import Console
from omega_site.core.findings import Severity
from omega_site.core.messages import formula, joined, say
from omega_site.core.refusals import FileRemark, Refused
from omega_site.i18n.finding_lines import SEVERITIES

_MOST_SHOWN = 200


def tell(remarks: Iterable[FileRemark], severity: Severity, console: Console) -> None:
    listed = list(remarks)
    for where, message, hint in listed[:_MOST_SHOWN]:
        first = formula("{where}: {severity}: {message}", where=where, severity=SEVERITIES[severity], message=message)
        lines = [
            console.language.text(first).replace("\n", " "),
            *(console.language.text(hint).split("\n") if hint else ()),
        ]
        console.tell(joined("\n    ", lines))
    if len(listed) > _MOST_SHOWN:
        console.tell(say("And {count} more.", count=len(listed) - _MOST_SHOWN))


@contextmanager
def refusing(console: Console, exit_code: int = 1) -> Iterator[None]:
    try:
        yield
    except Refused as refused:
        tell(refused.problems, Severity.ERROR, console)
        console.tell(say("No file was written."))
        raise SystemExit(exit_code) from None
    except BrokenPipeError:
        raise
    except OSError as problem:
        console.tell(say("“{path}” cannot be written: {reason}.", path=str(problem.filename), reason=problem.strerror))
        console.fail(say("Close it in other programs, and check its permissions."))
