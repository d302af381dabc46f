"""Compare two versions: pair their studies and records, then follow each change through."""

import re
from collections.abc import Iterator, Mapping

from omega_site.core.choice import Choice
from omega_site.core.findings import Finding
from omega_site.core.messages import Message, quoted, say
from omega_site.evaluation.results import Evaluation
from omega_site.i18n import ENGLISH
from omega_site.records.logs.study_logs import StudyLogs
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Acceptability
from omega_site.review.canonical_form import BODY, Renames, canonical_form, canonical_text
from omega_site.review.changes import (
    Comparison,
    FieldChange,
    LogChanges,
    RecordChange,
    ResultChange,
    StudyChange,
    Trend,
)
from omega_site.review.cited_pages import pages_cited_by
from omega_site.review.deletions import only_deletions, withhold_improvements
from omega_site.review.dependencies import SETTINGS, Dependencies
from omega_site.review.doubts import NEW_ACCEPTANCE, NEW_DOUBT, new_acceptances, new_doubts
from omega_site.review.fields import differences
from omega_site.review.former_settings import with_both_settings, with_former_settings
from omega_site.review.log_changes import compare_logs
from omega_site.review.log_gate import before_new_entries, not_from_new_entries, rewriting_effects
from omega_site.review.matching import paired, unpaired
from omega_site.review.pairing import doubtful_studies, renamed_records, same_studies
from omega_site.review.record_effects import changed_results, effects_on, results_by_record
from omega_site.review.state_changes import state_moves
from omega_site.review.versions import Version

# From causes to consequences. A type that is not listed comes after the study.
_ORDER = {"study": 0, "component": 2, "barrier": 3, "scenario": 4, "phenomenon": 5}


def compare(old: Version, new: Version) -> Comparison:
    notices, broken = [*old.notices, *new.notices], old.broken
    if new.is_single_study and new.studies and new.studies.keys() <= old.studies.keys():
        broken = set()
    if broken:
        notices.append(
            say(
                "{version} has errors, so {studies} cannot be compared. The first is at {place}: {error}",
                version=old.label,
                studies=sorted(filter(None, broken)) or sorted(new.studies),
                place=str(old.errors[0].place),
                error=old.errors[0].message,
            )
        )
    elif not old.studies and old.located:
        notices.append(say("{version} has no study, so everything is new.", version=old.label))
    pairs = (
        []
        if broken and (old.is_single_study or new.is_single_study or "" in broken)
        else [pair for pair in same_studies(old, new) if pair[1] not in broken]
    )
    studies = [_compare_study(old, before, new, after) for before, after in pairs]
    notices += [
        say("The study “{old}” is now “{new}”.", old=before, new=after)
        for before, after in pairs
        if before and after and before != after and not (old.is_single_study or new.is_single_study)
    ]
    if old.is_single_study != new.is_single_study and len(old.studies) + len(new.studies) > 2:
        notices += [
            say("Only “{old}” and “{new}” are compared.", old=before, new=after)
            for before, after in pairs
            if before and after and before != after
        ]
    if doubt := pairing_doubt(old, new):
        notices.append(doubt)
    return Comparison(old.label, new.label, list(filter(None, studies)), notices, old.located and not (broken or doubt))


def pairing_doubt(old: Version, new: Version) -> Message | None:
    old_names, new_names = doubtful_studies(old, new)
    if not old_names:
        return None
    return say(
        "Nothing shows which study is which, so these are not compared: {old} before, {now} after. "
        "Choose one with --path STUDY, or give each side as a study's folder.",
        old=list(map(quoted, old_names)),
        now=list(map(quoted, new_names)),
    )


def _compare_study(before: Version, old_name: str | None, after: Version, new_name: str | None) -> StudyChange:
    old, new = before.studies.get(old_name or ""), after.studies.get(new_name or "")
    renames = renamed_records(old.study, new.study) if old and new else {}
    old_records = {renames.get(name, name): record for name, record in old.study.records.items()} if old else {}
    new_records = new.study.records if new else {}
    values = results_by_record(old), results_by_record(new)
    former = with_former_settings(old, new) if old and new else None
    logs = compare_logs(old.study.logs if old else StudyLogs(), new.study.logs, renames) if new else LogChanges()
    # A project's very first study has nothing to be compared with, so its doubts are only listed.
    warned = _warning_effects(old, new, former, renames, logs, with_doubts=bool(before.studies))
    changes = []
    for name in new_records | old_records:
        change = RecordChange(old_records.get(name), new_records.get(name), unacceptable=_unacceptable(new, name))
        if old and new and change.old and change.new:
            change.fields = list(_changed_fields(change.old, change.new, renames))
            change.fields += _moved_pages(change, old, new)
            change.results = list(changed_results(values[0].get(change.old.id), values[1].get(name)))
        change.effects = list(effects_on(change, old, new, renames))
        if former:
            change.effects = list(with_both_settings(change.effects, list(effects_on(change, old, former, renames))))
        change.effects += warned.get(name, ())
        if change.status != "affected" or change.effects:
            changes.append(change)
    records = sorted(changes, key=lambda record_change: _ORDER.get(record_change.record.TYPE.value, 1))
    if old and new:
        _add_causes(records, Dependencies(old), Dependencies(new), renames)
        for change in records:
            withhold_improvements(change)
            change.effects += _no_longer_unacceptable(change, old, new, former)
    added, removed = _changed_findings(old.findings if old else (), new.findings if new else (), renames)
    documents = _changed_documents(_contents(before, old_name, renames), _contents(after, new_name, {}))
    keeps_logs = old and new and (old.study.logs.files or new.study.logs.files)
    moves = list(state_moves(old.state, new.state, renames)) if old and new and keeps_logs else []
    return StudyChange(new_name or old_name or "", old, new, renames, records, added, removed, documents, logs, moves)


def _warning_effects(
    old: Evaluation | None,
    new: Evaluation | None,
    former: Evaluation | None,
    renames: Renames,
    logs: LogChanges,
    with_doubts: bool,
) -> dict[str, list[ResultChange]]:
    """The new doubts and acceptances of each record, and for the study the entries that were rewritten."""
    if new is None:
        return {}

    def brought_by(side: Evaluation) -> list[tuple[str, ResultChange]]:
        return [*(new_doubts(old, side, renames) if with_doubts else ()), *new_acceptances(old, side, renames)]

    if (raised := brought_by(new)) and (logs.added or logs.completed):
        raised = not_from_new_entries(raised, brought_by(before_new_entries(new, logs)))
    raised += ((new.study.record.id, effect) for effect in rewriting_effects(logs))
    if former and not {finding.code for finding in former.findings} <= {finding.code for finding in new.findings}:
        raised += (
            (name, effect)
            for name, doubt in new_doubts(old, former, renames)
            for effect in with_both_settings([], [doubt])
        )
    by_record: dict[str, list[ResultChange]] = {}
    for name, effect in raised:
        by_record.setdefault(name, []).append(effect)
    return by_record


def _unacceptable(evaluation: Evaluation | None, name: str) -> bool:
    result = evaluation.phenomena.get(name) if evaluation else None
    return result is not None and result.acceptability is Acceptability.NO


def _no_longer_unacceptable(
    change: RecordChange, old: Evaluation, new: Evaluation, former: Evaluation | None
) -> list[ResultChange]:
    """A worsening, for a phenomenon that stops being unacceptable only through new settings or deleted facts."""
    if not (change.old and change.new) or not _unacceptable(old, change.old.id) or _unacceptable(new, change.new.id):
        return []
    if _unacceptable(former, change.new.id):
        message = say("no longer unacceptable, only because the method or the grid changed")
    elif only_deletions((*change.because, change)):
        message = say("no longer unacceptable, only because facts were deleted")
    else:
        return []
    return [ResultChange("unacceptable-lifted", Trend.WORSE, message)]


def _moved_pages(change: RecordChange, old: Evaluation, new: Evaluation) -> list[FieldChange]:
    """The pages that a record now cites in another folder. Its canonical form has only their names."""
    if (
        not (change.old and change.new)
        or change.old == change.new
        or any(edit.key in ("references", BODY) for edit in change.fields)
    ):
        return []
    before, after = pages_cited_by(change.old, old.study), pages_cited_by(change.new, new.study)
    return [FieldChange("references", before or None, after or None)] if before != after else []


def _changed_fields(old: Record, new: Record, renames: Renames) -> Iterator[FieldChange]:
    if not renames and old == new:
        return
    before, after = canonical_form(old, renames), canonical_form(new)
    if old.title == new.title:
        before.pop("title", None)
        after.pop("title", None)
    for change in differences(before, after):
        default = getattr(type(new).model_fields.get(change.path), "default", None)
        if isinstance(default, Choice) and not change.is_reason:
            deletes = change.path not in new.origins
            change = change._replace(old=change.old or default, new=change.new or default, deletes=deletes)
        yield change
    signed = [(record.approval.by, record.approval.date) if record.approval else None for record in (old, new)]
    if signed[0] != signed[1]:
        yield FieldChange("approval", signed[0], signed[1])


def _add_causes(records: list[RecordChange], old: Dependencies, new: Dependencies, renames: Renames) -> None:
    possible_causes = {
        str(change.record.id): (position, change)
        for position, change in enumerate(records)
        if _can_change_results(change)
    }
    for change in records:
        if change.effects and change.old and change.new:
            names = new.upstream(change.new.id) | {
                renames.get(old_id, old_id) for old_id in old.upstream(change.old.id)
            }
            causes = sorted(
                (possible_causes[name] for name in names if name in possible_causes), key=lambda entry: entry[0]
            )
            change.because = [cause for _, cause in causes]


def _can_change_results(change: RecordChange) -> bool:
    if change.record.TYPE.value == "study":
        return any(edit.key in SETTINGS for edit in change.fields)
    moves = any(effect.code not in (NEW_DOUBT, NEW_ACCEPTANCE) for effect in change.effects)
    return moves or not all(edit.describes for edit in change.fields) or change.status in ("added", "removed")


def _changed_findings(
    old: tuple[Finding, ...], new: tuple[Finding, ...], renames: Renames
) -> tuple[list[Finding], ...]:
    """The new findings, and those that are gone. Neither its line nor the order of a list makes a finding new."""

    def key(finding: Finding, names: Renames) -> object:
        message_words = (word.rstrip(".") for word in re.findall(r"[\w.-]+", ENGLISH.text(finding.message)))
        about = tuple(sorted(names.get(name, name) for name in finding.about))
        return finding.code, about, tuple(sorted(names.get(word, word).casefold() for word in message_words))

    keys = [key(finding, renames) for finding in old], [key(finding, {}) for finding in new]
    removed, added = unpaired(old, new, paired(keys[0], keys[1], lambda finding_key: finding_key))
    return [new[position] for position in added], [old[position] for position in removed]


def _contents(version: Version, name: str | None, renames: Renames) -> dict[str, str]:
    if name is None:
        return {}
    pages = {path: canonical_text(text, renames) for path, text in version.studies[name].study.pages.items()}
    logs = version.studies[name].study.logs.paths
    return pages | {path: checksum for path, checksum in version.attachments[name].items() if path not in logs}


def _changed_documents(old: Mapping[str, str], new: Mapping[str, str]) -> dict[str, str]:
    """The status of each page or attachment that changed. One that was only moved is left out."""
    removed, added = (
        {name: content for name, content in side.items() if name not in other_side}
        for side, other_side in ((old, new), (new, old))
    )
    only_moved = set(removed.values()) & set(added.values())
    statuses = {name: "edited" for name, content in new.items() if old.get(name, content) != content}
    statuses |= {name: "added" for name, content in added.items() if content not in only_moved}
    statuses |= {name: "removed" for name, content in removed.items() if content not in only_moved}
    return dict(sorted(statuses.items()))
