"""What an imported file says about each record, before it is compared with the study."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from omega_site.core.messages import Message
from omega_site.core.refusals import FileRemark
from omega_site.importers.columns import RegisterColumn
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing.nodes import Plain

FieldPath = tuple[str, ...]


class CellValue(NamedTuple):
    """A field's value in an imported file.

    With a `column`, it is a cell's text, still to be parsed; `source` is then its `why`. `rounded` is what the cell
    shows, if that is less exact. A `void` value is one that the record must not hold, as the date of a failed test.
    """

    where: str
    value: Plain
    column: RegisterColumn | None = None
    unit: str = ""
    source: Message | None = None
    rounded: str = ""
    void: bool = False


@dataclass
class RecordDraft:
    """The fields that an imported file gives for one record. `where` is its place in that file."""

    type: RecordType
    id: str
    where: str
    fields: dict[FieldPath, CellValue] = field(default_factory=dict)


@dataclass
class ParsedImport:
    """The result of reading a file to import: drafts of records, and what to tell the user.

    `summary_lines` says how the file was read. Any of the `problems` stops the import; `remarks` do not.
    """

    drafts: list[RecordDraft] = field(default_factory=list)
    summary_lines: list[object] = field(default_factory=list)
    remarks: list[FileRemark] = field(default_factory=list)
    problems: list[FileRemark] = field(default_factory=list)


def as_id(text: str) -> str:
    """Turn a text into a valid id: “MMR n°1” becomes MMR-n-1."""
    return (
        text
        if re.fullmatch(r"[\w.-]+", text)
        else re.sub(r"-*+[^\w.-][^\w.]*+|(-++)", lambda match: match[1] or "-", text).strip("-")
    )


def one_line(text: str) -> str:
    return " ".join(text.split())
