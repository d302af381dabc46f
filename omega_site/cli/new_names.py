"""Check the name of a file, a folder or a record that a command is asked to make."""

import os
from contextlib import suppress
from pathlib import Path

from omega_site.cli.console import Console
from omega_site.core.file_names import folded, windows_refusal
from omega_site.core.findings import Place
from omega_site.core.messages import Message, say
from omega_site.records.location import STUDIES
from omega_site.records.parsing import field_parsers
from omega_site.records.parsing.folder import composed, is_litter
from omega_site.records.parsing.parse_context import ParseContext, Unreadable


def check_source_name(name: str, console: Console) -> None:
    """Exit 2 if Windows refuses the name, whatever this system is: sources are shared with colleagues."""
    if refusal := _refusal(name):
        console.misuse(refusal)


def check_study_name(folder: Path, console: Console) -> None:
    """Exit 2 unless a study's folder exists, or can be made and read on every system."""
    siblings = []
    with suppress(OSError):
        siblings = [path.name for path in folder.parent.iterdir()]
    if folder.name in siblings:
        return
    check_source_name(folder.name, console)
    if folder.parent.name != STUDIES:
        return
    if is_litter(folder.name):
        console.misuse(say("“{name}” would be taken for a backup. Choose another name.", name=folder.name))
    twin = next((name for name in siblings if folded(name) == folded(folder.name)), None)
    if twin and not folder.exists():
        console.misuse(say("“{name}” exists, and Windows would take the two for one.", name=composed(twin)))


def check_output_name(path: Path, console: Console) -> None:
    """Exit 2 on Windows if it refuses a part of the path. Elsewhere, warn if it would refuse the last."""
    if os.name != "nt":
        if refusal := _refusal(path.name):
            console.tell(refusal)
        return
    for name in path.parts[bool(path.anchor) :]:
        check_source_name(name, console)


def _refusal(name: str) -> Message | None:
    reason = windows_refusal(name)
    return reason and say("“{name}” cannot be used on Windows. {reason}", name=name, reason=reason)


def check_id(name: str, console: Console) -> None:
    """Exit 2 unless a record may have this id."""
    context = ParseContext()
    try:
        field_parsers.checked_id(name, Place(""), context)
    except Unreadable:
        console.misuse(context.findings[0].text(console.language))
