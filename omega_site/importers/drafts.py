"""What an imported file says about each record, before it is compared with the study."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from omega_site.core.messages import Message
from omega_site.core.refusals import FileRemark
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.importers.columns import RegisterColumn
from omega_site.records.logs.entries import LogEntry
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing.nodes import Plain
from omega_site.records.value_edits import ValueEdit

FieldPath = tuple[str, ...]


class CellValue(NamedTuple):
    """A field's value in an imported file.

    With a `column`, it is a cell's text, still to be parsed; `source` is then its `why`, unless it has a `reason`.
    `rounded` is what the cell shows, if that is less exact. A `void` value is one that the record must not hold, as the
    date of a failed test. A `revision` gives the value from the one that the record has. With no `column`, the
    change is `shown` as from one text to another.

    In an export that comes back, a cell may have been `cleared`, and is `contested` if the record has changed too.
    """

    where: str
    value: Plain
    column: RegisterColumn | None = None
    unit: str = ""
    source: Message | None = None
    rounded: str = ""
    void: bool = False
    reason: str | None = None
    revision: ValueEdit | None = None
    shown: tuple[object, object] = (None, "…")
    cleared: bool = False
    contested: bool = False


@dataclass
class RecordDraft:
    """The fields that an imported file gives for one record. `where` is its place in that file.

    One that `is_exported` comes from our own workbook, which gives all its `reasons`, each under the key of its field,
    and its `mark`. One that `is_implied` has no row: a chain or a scenario names it.
    It `may_be_old` if it was exported, and no mark says from what. `chain_headings` has the heading of each cell
    that gives a part of its architecture.
    """

    type: RecordType
    id: str
    where: str
    fields: dict[FieldPath, CellValue] = field(default_factory=dict)
    is_exported: bool = False
    is_implied: bool = False
    written_id: str = ""
    mark: str = ""
    may_be_old: bool = False
    reasons: dict[str, CellValue] | None = None
    chain_headings: dict[FieldPath, str] = field(default_factory=dict)


class DominoClaim(NamedTuple):
    """The frequency that a sheet gives to a cause that becomes a domino effect of `source`."""

    where: str
    scenario: str
    source: str
    frequency: FrequencyClass | PerYear


@dataclass
class ParsedImport:
    """The result of reading a file to import: drafts of records, and what to tell the user.

    `summary_lines` says how the file was read. Any of the `problems` stops the import; `remarks` do not.
    Each of `log_entries` comes after its place. `task_rates` has a probability for each task and method.
    """

    drafts: list[RecordDraft] = field(default_factory=list)
    summary_lines: list[object] = field(default_factory=list)
    remarks: list[FileRemark] = field(default_factory=list)
    problems: list[FileRemark] = field(default_factory=list)
    log_entries: list[tuple[str, LogEntry]] = field(default_factory=list)
    task_rates: dict[tuple[str, str], str] = field(default_factory=dict)
    domino_claims: list[DominoClaim] = field(default_factory=list)


def as_id(text: str) -> str:
    """Turn a text into a valid id: “MMR n°1” becomes MMR-n-1."""
    return (
        text
        if re.fullmatch(r"[\w.-]+", text)
        else re.sub(r"-*+[^\w.-][^\w.]*+|(-++)", lambda match: match[1] or "-", text).strip("-")
    )
