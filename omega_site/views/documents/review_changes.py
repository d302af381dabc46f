"""The chapter of a review on what changed in the study, in the words of the sheets and not by the records' keys."""

from collections import Counter
from collections.abc import Iterator, Sequence

from omega_site.core.messages import all_of, say
from omega_site.records.models.choices import RecordType
from omega_site.review.changes import FieldChange, RecordChange, ResultChange, StudyChange, Trend
from omega_site.review.doubts import NEW_DOUBT
from omega_site.views.blocks import Block, Fact, Facts, Heading, Paragraph, Table, bullets
from omega_site.views.comparison_outline import STATUSES, TREND_BADGES, old_to_new, status_label
from omega_site.views.documents.review_period import ReviewPeriod
from omega_site.views.field_paths import path_label
from omega_site.views.in_service.bounds import bounded_findings, findings_left_out, first_of
from omega_site.views.inline import Badge, hint, labelled, one_per_line, own_title, phrase, strong
from omega_site.views.overviews.history import recomputed_section
from omega_site.views.study_view import StudyView

_MOST_CAUSES, _MOST_WARNINGS = 12, 20


def trend_badge(effects: Sequence[ResultChange]) -> Badge | None:
    """The way that some results moved. One that worsens outweighs all that get better."""
    return next(
        (badge for trend, badge in TREND_BADGES.items() if any(effect.trend is trend for effect in effects)), None
    )


def changes_section(period: ReviewPeriod, view: StudyView) -> Iterator[Block]:
    yield from map(Paragraph, period.comparison.notices)
    if (study := period.change) and study.records:
        yield _counts(study)
        notable = [
            change
            for change in study.records
            if change.status not in ("edited", "affected") or _edits(change) or _effects(change)
        ]
        notable.sort(key=lambda change: trend_badge(_effects(change)) != TREND_BADGES[Trend.WORSE])
        head = (say("Record"), say("What changed"), say("Effect on the results"))
        if notable:
            yield Table(head, list(map(_row, notable)), say("Changes, with those that worsen a result first"))
        yield from _other_edits(study)
    else:
        yield Paragraph(strong(say("No record has changed.")))
    if study and study.documents:
        yield Heading(None, say("Pages and attachments"))
        yield bullets(labelled(name, STATUSES[status]) for name, status in study.documents.items())
    if study and (warnings := [finding for finding in study.new_findings if finding.is_open_warning]):
        shown = bounded_findings(warnings, view.study, _MOST_WARNINGS)
        yield Heading(None, say("Open warnings that the snapshot did not have"))
        yield from (bullets(finding.message for finding in shown), *findings_left_out(len(warnings) - len(shown)))
    yield from recomputed_section([period.revision], view)


def _counts(study: StudyChange) -> Facts:
    statuses = Counter(change.status for change in study.records)
    worse = sum(any(effect.trend is Trend.WORSE for effect in _effects(change)) for change in study.records)
    return Facts(
        [
            Fact(say("Records added"), statuses["added"]),
            Fact(say("Records removed"), statuses["removed"]),
            Fact(say("Records edited"), statuses["edited"] + statuses["renamed"]),
            Fact(say("Records that worsen"), worse),
        ]
    )


def _effects(change: RecordChange) -> list[ResultChange]:
    """A new doubt is a warning, and those have a list of their own."""
    return [effect for effect in change.effects if effect.code != NEW_DOUBT]


def _edits(change: RecordChange) -> list[FieldChange]:
    """The facts whose value changed, and those that are new if the record is a bow-tie or its results moved."""
    lists_new_facts = bool(change.results) or change.record.TYPE is RecordType.SCENARIO
    return [edit for edit in change.facts if lists_new_facts or edit.old is not None]


def _row(change: RecordChange) -> Sequence[object]:
    record, status = change.record, None if change.status == "edited" else status_label(change)
    name = None if record.TYPE is RecordType.STUDY else strong(record.id)
    edits = (labelled(path_label(edit.path, change), old_to_new(edit.old, edit.new)) for edit in _edits(change))
    causes = [cause.record.id for cause in change.because if _edits(cause) or cause.status in ("added", "removed")]
    upstream = hint(labelled(say("Changed upstream"), first_of(causes, _MOST_CAUSES))) if causes else None
    return (
        phrase(name, own_title(record), hint(record.TYPE)),
        one_per_line(status and strong(status), *edits, upstream),
        one_per_line(*(phrase(effect.message, TREND_BADGES.get(effect.trend)) for effect in _effects(change)))
        if _effects(change)
        else "–",
    )


def _other_edits(study: StudyChange) -> Iterator[Block]:
    """Every other edit, by what it is about."""
    records: dict[object, dict[object, None]] = {}
    for change in study.records:
        name = change.record.title if change.record.TYPE is RecordType.STUDY else change.record.id
        detailed = _edits(change)
        for edit in (edit for edit in change.fields if edit not in detailed):
            records.setdefault(say("Reasons") if edit.is_reason else path_label(edit.key, change), {})[name] = None
    if records:
        rows = [(label, all_of(names)) for label, names in records.items()]
        yield Table((say("Information"), say("Records")), rows, say("Other information that was added or changed"))
