"""A comparison in sentences, which the text, Markdown and HTML reports share."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import takewhile

from omega_site.core.findings import Finding, Severity
from omega_site.core.messages import Message, formula, joined, quoted, say
from omega_site.evaluation.results import Evaluation
from omega_site.i18n.finding_lines import severity_label
from omega_site.records.models.choices import Status
from omega_site.review.canonical_form import BODY
from omega_site.review.changes import (
    Comparison,
    ComparisonVerdict,
    FieldChange,
    LogChanges,
    RecordChange,
    ResultChange,
    StudyChange,
    Trend,
)
from omega_site.review.effects import arrow
from omega_site.review.log_changes import column_label, entry_label
from omega_site.views.field_paths import path_label
from omega_site.views.in_service.bounds import bounded_findings
from omega_site.views.in_service.entries import is_adverse
from omega_site.views.inline import Badge, own_title

STATUSES = {"added": say("added"), "removed": say("removed"), "edited": say("edited")}
TREND_BADGES = {Trend.WORSE: Badge("no", say("worse")), Trend.BETTER: Badge("lower", say("better"))}
_LONGEST_TEXT, _LONGEST_CHAIN, _MOST_ENTRIES = 160, 8, 100
_MOST_CAUSES, _MOST_EDITS = 10, 3


@dataclass(frozen=True)
class Item:
    """One line of a report, with its details under it. `name` leads the line. A `trend` is said in words beside it."""

    name: object
    text: object = None
    details: list["Item"] = field(default_factory=list)
    trend: Trend = Trend.NEITHER

    @property
    def mark(self) -> object:
        return badge.label if (badge := TREND_BADGES.get(self.trend)) else None


def headline(comparison: Comparison) -> Message:
    worsened = comparison.worsened
    if unacceptable := [change.record.id for _, change in worsened if change.unacceptable]:
        return say(
            "Worse. Records that worsen: {count}, of which unacceptable phenomena: {unacceptable}.",
            count=len(worsened),
            unacceptable=len(unacceptable),
        )
    if comparison.verdict is ComparisonVerdict.CHANGED and comparison.worsens_in_service:
        return say("Changed. The study is no worse, but the plant's state in service is.")
    return {
        ComparisonVerdict.WORSE: say("Worse. Records that worsen: {count}.", count=len(worsened)),
        ComparisonVerdict.UNKNOWN: say(
            "Not known. Not every study could be compared, so a worsening cannot be ruled out."
        ),
        ComparisonVerdict.BETTER: say(
            "Better. No barrier is weakened, and no class, gravity or acceptability worsens."
        ),
        ComparisonVerdict.CHANGED: say(
            "Changed. No barrier is weakened, and no class, gravity or acceptability worsens."
        ),
        ComparisonVerdict.UNCHANGED: say("No change."),
    }[comparison.verdict]


def sides(comparison: Comparison) -> Message:
    return say("From {old} to {new}.", old=comparison.old, new=comparison.new)


def worsenings(comparison: Comparison) -> Iterator[Item]:
    """The records that worsen: those that were edited, as they are the causes, then the others from the worst down.

    An edit is spelled out once. Further down, its record is only named.
    """
    worsened = comparison.worsened
    causes = [pair for pair in worsened if pair[1].facts or pair[1].status == "removed"][:_MOST_CAUSES]
    leading = {id(change) for _, change in causes}
    described = {id(change) for _, change in worsened}
    for study, change in (*causes, *(pair for pair in worsened if id(pair[1]) not in leading)):
        name = f"{study.name}/{change.record.id}" if len(comparison.studies) > 1 else change.record.id
        details = [Item(None, _field(edit, change)) for edit in _leading_edits(change)]
        details += _upstream_items(change, described)
        details += [Item(None, effect.message) for effect in _effects(change) if effect.trend is Trend.WORSE]
        yield Item(name, own_title(change.record), details)


def records(study: StudyChange) -> Iterator[Item]:
    """Each changed record, without what `worsenings` has said of it."""
    described = {id(change) for change in study.records}
    for change in study.records:
        record, status = change.record, status_label(change)
        already_listed = len(_leading_edits(change)) if change.worsenings else 0
        details = [
            Item(None, _field(edit, change), trend=_trend_of(edit, change))
            for edit in _edits_in_order(change)[already_listed:]
        ]
        if not change.worsenings:
            details += _upstream_items(change, described)
        effects = (effect for effect in _effects(change) if effect.trend is not Trend.WORSE)
        details += [Item(None, effect.message, trend=effect.trend) for effect in effects]
        if study.new and change.old and (barrier := study.new.barriers.get(record.id)):
            moved = any(effect.code.startswith("barrier-") for effect in change.effects)
            if moved and not (_status_effect(change) and barrier.record.status is not Status.IN_SERVICE):
                details.append(Item(None, barrier.limit.message))
        if details or not change.worsenings or change.status not in ("edited", "affected"):
            kind = formula("({what})", what=joined(", ", filter(None, (record.TYPE, status))))
            yield Item(record.id, joined(" ", filter(None, (own_title(change.record), kind))), details)


def status_label(change: RecordChange) -> Message | None:
    """What was done to a record. One whose results alone have moved has no label."""
    if change.status == "renamed" and change.old:
        return say("renamed from {old}", old=str(change.old.id))
    return STATUSES.get(change.status)


def old_to_new(old: object, new: object) -> Message:
    return arrow(*("—" if value is None else value for value in (old, new)))


def _edits_in_order(change: RecordChange) -> list[FieldChange]:
    """The edits: the status, the other facts, the reasons, then what only describes, with `extra` last."""
    facts = {edit.path for edit in change.facts}
    return sorted(
        change.fields,
        key=lambda edit: (
            edit.is_reason or edit.path not in facts,
            edit.describes,
            edit.key == "extra",
            edit.path != "status",
        ),
    )


def _leading_edits(change: RecordChange) -> list[FieldChange]:
    """The first few edits that can have moved a result: its facts or, if none changed, its reasons."""
    count = len(change.facts) or sum(not edit.describes for edit in change.fields)
    return _edits_in_order(change)[: min(count, _MOST_EDITS)]


def _status_effect(change: RecordChange) -> ResultChange | None:
    """A barrier's move into or out of service, where its edited `status` says the same."""
    if all(edit.path != "status" for edit in change.facts):
        return None
    return next((effect for effect in change.effects if effect.code == "barrier-status"), None)


def _effects(change: RecordChange) -> list[ResultChange]:
    repeated = _status_effect(change)
    return [effect for effect in change.effects if effect is not repeated]


def _trend_of(edit: FieldChange, change: RecordChange) -> Trend:
    effect = _status_effect(change) if edit.path == "status" and not edit.is_reason else None
    return effect.trend if effect else Trend.NEITHER


def sections(study: StudyChange) -> Iterator[tuple[Message, list[Item]]]:
    """The titled sections of a study's report, leaving out the empty ones."""
    new_status = {change.record.id for change in study.records if _status_effect(change)}
    new_findings, gone_findings = (
        [finding for finding in side if finding.code != "not-in-service" or new_status.isdisjoint(finding.about)]
        for side in (study.new_findings, study.gone_findings if study.new else [])
    )
    # Barriers come before the phenomena that they move.
    moves = sorted(study.in_service, key=lambda move: not (study.new and move.record in study.new.barriers))
    state = [Item(move.record, move.message, trend=move.trend) for move in moves if move.record not in new_status]
    titled = (
        (say("Records"), list(records(study))),
        (say("New entries in the logs"), _entries(study.logs)),
        (say("State in service"), state),
        (say("New findings"), _findings(new_findings, study.new)),
        (say("Findings that are gone"), _findings(gone_findings, study.old)),
        (say("Pages and attachments"), [Item(name, STATUSES[status]) for name, status in study.documents.items()]),
    )
    return (section for section in titled if section[1])


def _entries(logs: LogChanges) -> list[Item]:
    """What was added and filled in. Of many entries, those that take something away are shown first."""
    entries = [
        *((entry, ()) for entry in logs.added),
        *((change.new or change.old, change.fields) for change in logs.completed),
    ]
    shown = sorted(entries, key=lambda pair: not is_adverse(pair[0]))[:_MOST_ENTRIES]
    items = [
        Item(
            None,
            formula("{text} ({place})", text=entry_label(entry), place=str(entry.place)),
            [Item(None, _field_change(column_label(edit.path, entry), edit)) for edit in fields],
        )
        for entry, fields in shown
    ]
    return items + _more(len(entries) - len(shown))


def _findings(findings: list[Finding], evaluation: Evaluation | None) -> list[Item]:
    shown = bounded_findings(findings, evaluation.study, _MOST_ENTRIES) if evaluation else findings
    items = [
        Item(severity_label(finding), formula("{text} ({place})", text=finding.message, place=str(finding.place)))
        for finding in sorted(shown, key=lambda finding: finding.severity is Severity.NOTE)
    ]
    return items + _more(len(findings) - len(shown))


def _more(count: int) -> list[Item]:
    return [Item(None, say("{count} more", count=count))] if count else []


def _upstream_items(change: RecordChange, described: set[int]) -> list[Item]:
    """The changes that a result comes from. Those in `described` are only named, and the others join them."""
    links: list[object] = [
        cause.record.id if id(cause) in described else formula("{id} ({what})", id=cause.record.id, what=_brief(cause))
        for cause in change.because
    ]
    described.update(map(id, change.because[:_LONGEST_CHAIN]))
    if len(links) > _LONGEST_CHAIN:
        links[_LONGEST_CHAIN:] = [say("{count} more", count=len(links) - _LONGEST_CHAIN)]
    stages: dict[object, list[object]] = {}
    for cause, link in zip(change.because, links, strict=False):
        stages.setdefault(cause.record.TYPE, []).append(link)
    chain = joined(" ⇒ ", (joined(", ", stage) for stage in stages.values()))
    return [Item(None, say("Upstream: {changes}", changes=chain))] if links else []


def _brief(change: RecordChange) -> object:
    if change.status in ("added", "removed"):
        return STATUSES[change.status]
    facts = list[object](_field(edit, change) for edit in _leading_edits(change)[:2])
    facts += [effect.message for effect in _effects(change)[:1]]
    return joined(" · ", facts) if facts else STATUSES["edited"]


def _field(edit: FieldChange, change: RecordChange) -> Message:
    return _field_change(path_label(edit.path, change), edit)


def _field_change(label: object, change: FieldChange) -> Message:
    old, new = change.old, change.new
    if change.is_reason or change.path == BODY:
        # Long texts are shown from just before their first difference.
        alike = takewhile(lambda pair: pair[0] == pair[1], zip(str(old or ""), str(new or ""), strict=False))
        start = max(len(list(alike)) - 40, 0)
        old, new = (value and quoted(_excerpt(str(value), start)) for value in (old, new))
    move = old_to_new(old, new)
    if change.is_reason:
        return say("reason for “{field}”: {change}", field=label, change=move)
    return say("{field}: {change}", field=label, change=move)


def _excerpt(text: str, start: int) -> str:
    if len(text) <= _LONGEST_TEXT:
        return text
    end = start + _LONGEST_TEXT
    return "…" * bool(start) + text[start:end] + "…" * (end < len(text))
