"""A comparison, as data. Text, Markdown, JSON and HTML are all written from it."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import StrEnum
from typing import NamedTuple

from omega_site.core.findings import Finding
from omega_site.core.messages import Link, Message
from omega_site.evaluation.results import Evaluation
from omega_site.records.logs.entries import LogEntry
from omega_site.records.models.base import Record
from omega_site.review.canonical_form import BODY

_DESCRIPTIVE = {"title", "unit", "owner", "tags", "references", "extra", "accepted", "approval", BODY}
_DESCRIPTIVE |= {"principle", "location", "if_unavailable", "marking"}


class Trend(StrEnum):
    """The direction in which a result moved."""

    WORSE = "worse"
    BETTER = "better"
    NEITHER = "neither"


class ComparisonVerdict(StrEnum):
    """The conclusion of a whole comparison."""

    WORSE = "worse"
    UNKNOWN = "unknown"
    BETTER = "better"
    CHANGED = "changed"
    UNCHANGED = "unchanged"


class FieldChange(NamedTuple):
    """One value that differs between two versions.

    `old` and `new` can be put into words. None is for a value that is not given. A change `deletes` if it takes a
    value, or an entry of a list, away.
    """

    path: str
    old: object
    new: object
    is_reason: bool = False
    deletes: bool = False

    @property
    def key(self) -> str:
        """The record's own key under which the value stands."""
        return re.split(r"[.\[]", self.path)[0]

    @property
    def describes(self) -> bool:
        """Whether it stands under a key from which no result is worked out."""
        return self.key in _DESCRIPTIVE


class ResultChange(NamedTuple):
    """A result that moved. `code` is the same in every language and release.

    An `adverse` change goes the wrong way by too little to be worse. It is enough to keep a verdict from being better.
    """

    code: str
    trend: Trend
    message: object
    adverse: bool = False


@dataclass
class RecordChange:
    """What changed in one record, and in its results.

    `results` has each moved value of the results' JSON, and `because` the changes upstream, the furthest first.
    """

    old: Record | None
    new: Record | None
    fields: list[FieldChange] = field(default_factory=list)
    effects: list[ResultChange] = field(default_factory=list)
    results: list[FieldChange] = field(default_factory=list)
    because: list["RecordChange"] = field(default_factory=list)
    unacceptable: bool = False

    @property
    def record(self) -> Record:
        record = self.new or self.old
        assert record
        return record

    @property
    def status(self) -> str:
        if self.old is None or self.new is None:
            return "added" if self.new else "removed"
        return "renamed" if self.old.id != self.new.id else "edited" if self.fields else "affected"

    @property
    def facts(self) -> list[FieldChange]:
        """The changed fields that are neither reasons nor descriptions."""
        return [
            edit
            for edit in self.fields
            if not edit.is_reason and not edit.describes and not edit.path.endswith((".title", ".event"))
        ]

    @property
    def worsenings(self) -> list[ResultChange]:
        return [effect for effect in self.effects if effect.trend is Trend.WORSE]


class EntryChange(NamedTuple):
    """An entry of the old version, and what it has become. With no `new`, it was deleted."""

    old: LogEntry
    new: LogEntry | None
    fields: Sequence[FieldChange] = ()


@dataclass(frozen=True)
class LogChanges:
    """The entries that were `added`, those `completed` by filling in blanks, and those `rewritten` or deleted."""

    added: Sequence[LogEntry] = ()
    completed: Sequence[EntryChange] = ()
    rewritten: Sequence[EntryChange] = ()

    def __bool__(self) -> bool:
        return bool(self.added or self.completed or self.rewritten)


class StateMove(NamedTuple):
    """A barrier whose condition or level in service has changed, or a phenomenon whose class has."""

    record: Link
    message: object
    trend: Trend


@dataclass
class StudyChange:
    """What changed in one study.

    `renames` goes from old ids to new ones.
    `documents` says which pages and attachments changed, and how.
    `in_service` has what moved in the state of a study that keeps logs, which never makes a comparison worse.
    """

    name: str
    old: Evaluation | None
    new: Evaluation | None
    renames: Mapping[str, str]
    records: list[RecordChange]
    new_findings: list[Finding]
    gone_findings: list[Finding]
    documents: Mapping[str, str]
    logs: LogChanges = field(default_factory=LogChanges)
    in_service: Sequence[StateMove] = ()

    @property
    def title(self) -> str:
        evaluation = self.new or self.old
        assert evaluation
        return evaluation.study.record.title

    @property
    def marking(self) -> str | None:
        """The study's marking or, if it has lost it, that of the old version."""
        return next(filter(None, (side.study.record.marking for side in (self.new, self.old) if side)), None)

    def __bool__(self) -> bool:
        return any((self.records, self.new_findings, self.gone_findings, self.documents, self.logs, self.in_service))


@dataclass
class Comparison:
    """What changed between two versions of a project.

    It is not `complete` when errors in the old version, or a doubt about which study is which, kept a study out.
    """

    old: object
    new: object
    studies: list[StudyChange]
    notices: list[Message]
    complete: bool = True

    @property
    def worsened(self) -> list[tuple[StudyChange, RecordChange]]:
        """The records that worsen, the worst first: unacceptable phenomena, other phenomena, barriers, scenarios."""
        order = {"phenomenon": 0, "barrier": 1}
        pairs = [(study, change) for study in self.studies for change in study.records if change.worsenings]
        return sorted(pairs, key=lambda pair: (not pair[1].unacceptable, order.get(pair[1].record.TYPE.value, 2)))

    @property
    def worsens_in_service(self) -> bool:
        return any(move.trend is Trend.WORSE for study in self.studies for move in study.in_service)

    @property
    def verdict(self) -> ComparisonVerdict:
        effects = [effect for study in self.studies for change in study.records for effect in change.effects]
        trends = {effect.trend for effect in effects}
        if Trend.WORSE in trends:
            return ComparisonVerdict.WORSE
        if not self.complete:
            return ComparisonVerdict.UNKNOWN
        if Trend.BETTER in trends and not any(effect.adverse for effect in effects) and not self.worsens_in_service:
            return ComparisonVerdict.BETTER
        return ComparisonVerdict.CHANGED if self.studies else ComparisonVerdict.UNCHANGED
