"""What a file says about each record, before it is set against the study."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from omega_site.exchange.columns import Column
from omega_site.exchange.problems import Remark
from omega_site.records.choices import RecordType
from omega_site.records.messages import Message
from omega_site.records.nodes import Plain

FieldPath = tuple[str, ...]


class Given(NamedTuple):
    """A field's value. With a `column`, it is a cell's text, still to be read; `source` is then its `why`."""

    where: str
    value: Plain
    column: Column | None = None
    unit: str = ""
    source: Message | None = None


@dataclass
class Draft:
    type: RecordType
    id: str
    where: str
    fields: dict[FieldPath, Given] = field(default_factory=dict)


@dataclass
class Understood:
    """`account` says how the file was read. Any of the `problems` stops the import; `remarks` do not."""

    drafts: list[Draft] = field(default_factory=list)
    account: list[object] = field(default_factory=list)
    remarks: list[Remark] = field(default_factory=list)
    problems: list[Remark] = field(default_factory=list)


def as_id(text: str) -> str:
    """“MMR n°1” becomes MMR-n-1."""
    return (
        text
        if re.fullmatch(r"[\w.-]+", text)
        else re.sub(r"-*+[^\w.-][^\w.]*+|(-++)", lambda m: m[1] or "-", text).strip("-")
    )


def one_line(text: str) -> str:
    return " ".join(text.split())
