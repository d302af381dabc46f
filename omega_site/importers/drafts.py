"""What an imported file says about each record, before it is compared with the study."""

import re
from dataclasses import dataclass, field
from typing import NamedTuple

from omega_site.core.messages import Message
from omega_site.core.refusals import FileRemark
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.i18n import Language
from omega_site.importers.columns import RegisterColumn
from omega_site.records.logs.entries import LogEntry
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing.nodes import Plain
from omega_site.records.value_edits import ValueEdit

FieldPath = tuple[str, ...]


class CellValue(NamedTuple):
    """A field's value in an imported file.

    With a `column`, `value` is a cell's text, still to be parsed. Its `why` is then `reason` or else `source`, the row.
    `rounded` is what the cell shows, if that is less exact. `must_be_absent` marks a value to take out of the record,
    such as the date of a failed test.

    With no `column`, `value` is written as it is, or `value_edit` makes it from the record's. `shown` has the old and
    the new text for the summary.

    In an export that comes back, `cleared` marks a cell that was emptied, and `has_conflict` one that was edited while
    the record changed too.
    """

    where: str
    value: Plain
    column: RegisterColumn | None = None
    unit: str = ""
    source: Message | None = None
    rounded: str = ""
    must_be_absent: bool = False
    reason: str | None = None
    value_edit: ValueEdit | None = None
    shown: tuple[object, object] = (None, "…")
    cleared: bool = False
    has_conflict: bool = False


@dataclass
class RecordDraft:
    """The fields that an imported file gives for one record. `where` is its place in that file.

    `is_exported` marks a row of our own workbook, which also gives its export `mark` and its `reasons`, by field.
    `may_be_outdated` marks an exported row that has no mark, so that it may undo a later change. `is_implied` marks a
    record that has no row: a chain or a scenario names it. `chain_headings` has the heading of each cell that gives a
    part of its architecture.
    """

    type: RecordType
    id: str
    where: str
    fields: dict[FieldPath, CellValue] = field(default_factory=dict)
    is_exported: bool = False
    is_implied: bool = False
    written_id: str = ""
    mark: str = ""
    may_be_outdated: bool = False
    reasons: dict[str, CellValue] | None = None
    chain_headings: dict[FieldPath, str] = field(default_factory=dict)

    def text(self, key: str) -> str:
        """The text that the file gives for a field, or ""."""
        return str(cell.value) if (cell := self.fields.get((key,))) else ""


class StatedDominoFrequency(NamedTuple):
    """The frequency that a sheet gives to a cause that becomes a domino effect of `source`."""

    where: str
    scenario: str
    source: str
    frequency: FrequencyClass | PerYear


@dataclass
class ParsedImport:
    """The result of reading a file to import: drafts of records, and what to tell the user.

    `summary_lines` says how the file was read. Any of the `problems` stops the import; `remarks` do not.
    `log_entries` pairs a place in the file with its entry. `task_rates` has a probability for each task and method.
    """

    drafts: list[RecordDraft] = field(default_factory=list)
    summary_lines: list[object] = field(default_factory=list)
    remarks: list[FileRemark] = field(default_factory=list)
    problems: list[FileRemark] = field(default_factory=list)
    log_entries: list[tuple[str, LogEntry]] = field(default_factory=list)
    task_rates: dict[tuple[str, str], str] = field(default_factory=dict)
    stated_domino_frequencies: list[StatedDominoFrequency] = field(default_factory=list)


def as_id(text: str) -> str:
    """Turn a text into a valid id: “MMR n°1” becomes MMR-n-1."""
    return (
        text
        if re.fullmatch(r"[\w.-]+", text)
        else re.sub(r"-*+[^\w.-][^\w.]*+|(-++)", lambda match: match[1] or "-", text).strip("-")
    )


def source_reason(source: Message | None, language: Language) -> str:
    """The row that a value came from, as its `why`. Brackets in a file's name must not become a link."""
    return language.text(source).replace("[[", "[ [")
