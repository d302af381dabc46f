"""Write the file that `--output` names, unless it is one of the project's sources."""

import json
import os
from pathlib import Path

from omega_site.archive import SNAPSHOTS
from omega_site.cli.console import Console
from omega_site.cli.exclusive_access import reporting_write_failures
from omega_site.cli.new_names import check_output_name
from omega_site.core.atomic_writes import write_whole
from omega_site.core.locks import exclusive
from omega_site.core.messages import say
from omega_site.records.location import SETTINGS_FILES, locate
from omega_site.records.parsing.folder import is_markdown


def write_output(path: Path, data: bytes, console: Console) -> None:
    if str(path).lower() != os.devnull:
        check_output_name(path, console)
    if _is_source(path.resolve()):
        console.fail(
            say("“{file}” would replace or join the project's own sources. Choose another name.", file=str(path))
        )
    with reporting_write_failures(console):
        if path.exists() and not path.is_file():
            # A pipe or a device is written to, not replaced.
            path.write_bytes(data)
        else:
            with exclusive(path.resolve().parent, console.tell):
                write_whole(path.resolve(), data)
    console.tell(say("Written: {file}", file=str(path)))


def write_json(path: Path, value: object, console: Console) -> None:
    write_output(path, f"{json.dumps(value, indent=2)}\n".encode(), console)


def _is_source(path: Path) -> bool:
    """Whether a path is a study's file, a file that would be read as a record, the settings or a snapshot."""
    location = locate(path.parent)
    if location is None:
        return False
    if location.study:
        return path.is_file() or is_markdown(path.name)
    return path.is_file() and path.relative_to(location.root).parts[0].lower() in (*SETTINGS_FILES, SNAPSHOTS)
