"""An import's warnings in a few lines. No later command lists them, so every kind and every place is still named."""

from collections.abc import Sequence

from omega_site.cli.console import Console
from omega_site.cli.refusals import tell_remarks
from omega_site.core.findings import Severity
from omega_site.core.messages import Message, joined, say
from omega_site.core.refusals import FileRemark

ALL_SHOWN, SHOWN_OF_A_KIND = 10, 3


def tell_warnings(remarks: Sequence[FileRemark], in_full: bool, console: Console) -> None:
    """Print the warnings. Of many, the first few of each kind stand for the others, unless asked `in_full`."""
    by_kind: dict[str, list[FileRemark]] = {}
    for remark in remarks:
        by_kind.setdefault(_kind(remark.message), []).append(remark)
    if in_full or len(remarks) <= ALL_SHOWN or max(map(len, by_kind.values())) <= SHOWN_OF_A_KIND:
        tell_remarks(remarks, Severity.WARNING, console)
        return
    for alike in by_kind.values():
        tell_remarks(alike[:SHOWN_OF_A_KIND], Severity.WARNING, console)
        if others := alike[SHOWN_OF_A_KIND:]:
            places = list(dict.fromkeys(remark.where for remark in others))
            more = say("More of this kind: {count}, at {places}.", count=len(others), places=places)
            console.tell(joined("", ("    ", more)))
    console.tell(
        say(
            "Warnings: {count}. Kinds: {kinds}. --all-warnings prints each in full.",
            count=len(remarks),
            kinds=len(by_kind),
        )
    )


def _kind(message: Message) -> str:
    """The sentence without its values. A remark that was counted over several rows holds its own as `message`."""
    inner = message.args.get("message")
    return _kind(inner) if isinstance(inner, Message) else message.key
