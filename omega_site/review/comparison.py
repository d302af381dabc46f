"""Compare two versions: pair their studies and records, then follow each change through."""

import re
from collections.abc import Iterator, Mapping
from fractions import Fraction
from itertools import zip_longest
from typing import Any

from omega_site.core.choice import Choice
from omega_site.core.findings import Finding
from omega_site.core.messages import Message, formula, quoted, say
from omega_site.core.units import Treatment
from omega_site.evaluation.results_json import results_json
from omega_site.evaluation.study import Evaluation
from omega_site.i18n import ENGLISH
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Acceptability
from omega_site.review import effects
from omega_site.review.canonical_form import BODY, Renames, canonical_form, canonical_text
from omega_site.review.changes import Comparison, FieldChange, RecordChange, ResultChange, StudyChange, Trend
from omega_site.review.dependencies import SETTINGS, Dependencies
from omega_site.review.fields import differences, paired
from omega_site.review.pairing import doubtful_studies, renamed_records, same_studies
from omega_site.review.scenario_effects import on_scenario
from omega_site.review.versions import Version

# From causes to consequences. A type that is not listed comes after the study.
_ORDER = {"study": 0, "component": 2, "barrier": 3, "scenario": 4, "phenomenon": 5}
_DESCRIPTIVE = {"title", "unit", "owner", "tags", "references", "extra", "approval", BODY}
# How many results are listed, of those that have no wording of their own. The JSON report has them all.
_MOST_LISTED = 6
_NOT_RESULTS = ("findings", "traces")


def compare(old: Version, new: Version) -> Comparison:
    notices, broken = [*old.notices, *new.notices], old.broken
    if new.alone and new.studies and new.studies.keys() <= old.studies.keys():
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
    elif not old.studies:
        notices.append(say("{version} has no study, so everything is new.", version=old.label))
    pairs = (
        []
        if broken and (old.alone or new.alone or "" in broken)
        else [pair for pair in same_studies(old, new) if pair[1] not in broken]
    )
    studies = [compare_study(old, before, new, after) for before, after in pairs]
    notices += [
        say("The study “{old}” is now “{new}”.", old=before, new=after)
        for before, after in pairs
        if before and after and before != after and not (old.alone or new.alone)
    ]
    if old.alone != new.alone and len(old.studies) + len(new.studies) > 2:
        notices += [
            say("Only “{old}” and “{new}” are compared.", old=before, new=after)
            for before, after in pairs
            if before and after and before != after
        ]
    if doubt := pairing_doubt(old, new):
        notices.append(doubt)
    return Comparison(old.label, new.label, list(filter(None, studies)), notices, not (broken or doubt))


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


def compare_study(before: Version, old_name: str | None, after: Version, new_name: str | None) -> StudyChange:
    old, new = before.studies.get(old_name or ""), after.studies.get(new_name or "")
    renames = renamed_records(old.study, new.study) if old and new else {}
    old_records = {renames.get(name, name): record for name, record in old.study.records.items()} if old else {}
    new_records = new.study.records if new else {}
    values = _results(old), _results(new)
    changes = {}
    for name in new_records | old_records:
        change = RecordChange(old_records.get(name), new_records.get(name))
        if change.old and change.new:
            change.fields = list(_fields(change.old, change.new, renames))
            change.results = list(moved(values[0].get(change.old.id), values[1].get(name)))
        change.effects = list(_effects(change, old, new, renames))
        if change.status != "affected" or change.effects:
            changes[name] = change
    records = sorted(changes.values(), key=lambda record_change: _ORDER.get(record_change.record.TYPE.value, 1))
    if old and new:
        _add_causes(records, Dependencies(old), Dependencies(new), renames)
    added, removed = _findings(old.findings if old else (), new.findings if new else (), renames)
    documents = _documents(_contents(before, old_name, renames), _contents(after, new_name, {}))
    return StudyChange(new_name or old_name or "", old, new, renames, records, added, removed, documents)


def _fields(old: Record, new: Record, renames: Renames) -> Iterator[FieldChange]:
    if not renames and old == new:
        return
    before, after = canonical_form(old, renames), canonical_form(new)
    if old.title == new.title:
        before.pop("title", None)
        after.pop("title", None)
    for change in differences(before, after):
        default = getattr(type(new).model_fields.get(change.path), "default", None)
        if isinstance(default, Choice) and not change.is_reason:
            change = change._replace(old=change.old or default, new=change.new or default)
        yield change
    signed = [(record.approval.by, record.approval.date) if record.approval else None for record in (old, new)]
    if signed[0] != signed[1]:
        yield FieldChange("approval", signed[0], signed[1])


def _results(evaluation: Evaluation | None) -> dict[str, Any]:
    """Each record's part of the results, whatever its type."""
    sections = results_json(evaluation).items() if evaluation else ()
    parts = (part for key, part in sections if isinstance(part, dict) and key not in _NOT_RESULTS)
    return {name: values for part in parts for name, values in part.items()}


def moved(old: Any, new: Any, path: str = "") -> Iterator[FieldChange]:
    if isinstance(old, dict | None) and isinstance(new, dict | None):
        for key in (old or {}) | (new or {}):
            yield from moved((old or {}).get(key), (new or {}).get(key), f"{path}.{key}" if path else key)
    elif isinstance(old, list) and isinstance(new, list):
        for position, (old_item, new_item) in enumerate(zip_longest(old, new), 1):
            yield from moved(old_item, new_item, f"{path}.{position}")
    elif old != new:
        yield FieldChange(path, old, new)


def _effects(
    change: RecordChange, old: Evaluation | None, new: Evaluation | None, renames: Renames
) -> Iterator[ResultChange]:
    def results(group: str) -> list[Any]:
        sides = ((old, change.old), (new, change.new))
        return [getattr(side, group).get(record.id) if side and record else None for side, record in sides]

    before, after = (side.study.record.method if side else Treatment.CLASSES for side in (old, new))
    barriers, scenarios, phenomena = results("barriers"), results("scenarios"), results("phenomena")
    worded = [*effects.on_barrier(*barriers), *effects.on_phenomenon(phenomena[0], phenomena[1], (before, after))]
    if any(scenarios):
        worded += on_scenario(scenarios[0], scenarios[1], (before, after), renames)
    if old and new and change.old and change.new:
        levels = effects.component_level(old, change.old.id), effects.component_level(new, change.new.id)
        worded += effects.on_component(*levels)
    change.unacceptable = bool(phenomena[1]) and phenomena[1].acceptability is Acceptability.NO
    yield from worded
    # What has no wording of its own: a frequency that stays in its class, or the result of another type of record.
    others = [
        field_change for field_change in change.results if field_change.old is not None and field_change.new is not None
    ]
    others = sorted(others, key=lambda field_change: field_change.path.count("."))
    if any(scenarios) or any(phenomena):
        others = [
            field_change
            for field_change in others
            if not worded and field_change.path in ("central.per_year", "frequency.per_year")
        ]
    for field_change in others[:_MOST_LISTED] if not any(barriers) else ():
        move = effects.arrow(_number(field_change.old), _number(field_change.new))
        yearly = field_change.path.endswith(".per_year")
        message = (
            say("{change} a year", change=move) if yearly else formula("{key} {move}", key=field_change.path, move=move)
        )
        yield ResultChange("result", Trend.NEITHER, message)


def _number(value: object) -> object:
    return Fraction(repr(value)) if isinstance(value, float) else value if isinstance(value, int) else str(value)


def _add_causes(records: list[RecordChange], old: Dependencies, new: Dependencies, renames: Renames) -> None:
    possible_causes = {
        str(change.record.id): (position, change) for position, change in enumerate(records) if _can_move(change)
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


def _can_move(change: RecordChange) -> bool:
    keys = {re.split(r"[.\[]", field_change.path)[0] for field_change in change.fields}
    if change.record.TYPE.value == "study":
        return bool(keys & set(SETTINGS))
    return bool(change.effects or keys - _DESCRIPTIVE) or change.status in ("added", "removed")


def _findings(old: tuple[Finding, ...], new: tuple[Finding, ...], renames: Renames) -> tuple[list[Finding], ...]:
    """The new findings, and those that are gone. Neither its line nor the order of a list makes a finding new."""

    def key(finding: Finding, names: Renames) -> object:
        message_words = (word.rstrip(".") for word in re.findall(r"[\w.-]+", ENGLISH.text(finding.message)))
        about = tuple(sorted(names.get(name, name) for name in finding.about))
        return finding.code, about, tuple(sorted(names.get(word, word).casefold() for word in message_words))

    keys = [key(finding, renames) for finding in old], [key(finding, {}) for finding in new]
    pairs = paired(keys[0], keys[1], lambda finding_key: finding_key)
    kept = set(pairs.values())
    return [finding for position, finding in enumerate(new) if position not in kept], [
        finding for position, finding in enumerate(old) if position not in pairs
    ]


def _contents(version: Version, name: str | None, renames: Renames) -> dict[str, str]:
    if name is None:
        return {}
    pages = {path: canonical_text(text, renames) for path, text in version.studies[name].study.pages.items()}
    return {**pages, **version.attachments[name]}


def _documents(old: Mapping[str, str], new: Mapping[str, str]) -> dict[str, str]:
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
