"""Who approved a record, and whether it still says what they read."""

import datetime
from collections.abc import Callable, Iterable
from dataclasses import replace
from pathlib import Path

from omega_site.core.findings import Finding, Severity, in_order
from omega_site.core.messages import Link, all_of, say
from omega_site.core.spelling import natural_order
from omega_site.evaluation.project import ProjectResults, evaluate_project
from omega_site.evaluation.results import Evaluation
from omega_site.records.editing import SavedFile, set_field
from omega_site.records.location import Location
from omega_site.records.models.base import Record
from omega_site.records.parsing.folder import list_files
from omega_site.records.parsing.nodes import Plain
from omega_site.records.parsing.record_file import RecordCache
from omega_site.records.project import Project, load_project
from omega_site.records.study import Study
from omega_site.review.dependencies import PAGES, Dependencies

STALE = "approval-stale"
_MOST_NAMED = 12
OnLoad = Callable[[Project, datetime.date | None], object]


def reviewed(
    location: Location,
    cache: RecordCache | None = None,
    as_of: datetime.date | None = None,
    on_load: OnLoad | None = None,
) -> ProjectResults:
    """The results of the project at `location`. `on_load` is told of its records before they are evaluated."""
    project = load_project(location, cache)
    if on_load:
        on_load(project, as_of)
    return review_project(project, as_of)


def review_project(project: Project, as_of: datetime.date | None) -> ProjectResults:
    """The project's results, with a warning for each stale approval."""
    results = evaluate_project(project, as_of)
    evaluations, findings = dict(results.evaluations), list(results.findings)
    for name, evaluation in results.evaluations.items():
        dependencies = Dependencies(evaluation)
        if stale := [
            finding for record in evaluation.study.records.values() if (finding := _stale(record, dependencies))
        ]:
            evaluations[name] = replace(evaluation, findings=in_order((*evaluation.findings, *stale)))
            findings += stale
    return replace(results, evaluations=evaluations, findings=in_order(findings))


def _changed_since_approval(record: Record, dependencies: Dependencies) -> list[str]:
    """The ids of what changed since an approval: the record itself, then those that it rests on or rested on.

    If an approval names no page, pages are not compared: those of release 0.1.0 did not cover them.
    """
    if record.approval is None:
        return []
    approved, current = record.approval.rests_on, dependencies.rests_on(record.id)
    if not any(name.startswith(PAGES) for name in approved):
        current = {name: stored for name, stored in current.items() if not name.startswith(PAGES)}
    others = sorted(
        (name for name in {*approved, *current} if approved.get(name) != current.get(name)), key=natural_order
    )
    return others if record.approval.fingerprint == dependencies.fingerprint(record.id) else [record.id, *others]


def _stale(record: Record, dependencies: Dependencies) -> Finding | None:
    changed = _changed_since_approval(record, dependencies)
    if not changed or record.approval is None:
        return None
    study = dependencies.evaluation.study
    labels: dict[str, object] = {name: name.removeprefix(PAGES) for name in changed if name.startswith(PAGES)}
    labels |= {PAGES: say("the list of pages"), study.record.id: say("the study's settings")}
    labels[record.id] = say("the record itself")
    names = [labels.get(name, Link(name)) for name in changed[:_MOST_NAMED]]
    if len(changed) > _MOST_NAMED:
        names.append(say("{count} more", count=len(changed) - _MOST_NAMED))
    message = say(
        "The approval of {record} ({by}, {date}) is stale. Changed since: {changed}.",
        record=record.id,
        by=record.approval.by,
        date=record.approval.date,
        changed=all_of(names),
    )
    hint = say("Review it again, then: omega-site approve {record} --by NAME", record=f"{study.name}/{record.id}")
    return Finding(STALE, Severity.WARNING, record.approval.place, message, hint, (record.id,))


def approval_path(study: Study, record: Record) -> list[str]:
    """The keys that lead to the record's approval, in the file that defines it."""
    if not record.embedded:
        return ["approval"]
    host = study.by_file[study.path_of(record)]
    key = next(key for key, value in host if type(value) is tuple and any(embedded is record for embedded in value))
    return [key, record.id, "approval"]


def approve(
    folder: Path, evaluation: Evaluation, records: Iterable[Record], by: str, date: datetime.date
) -> dict[Path, bytes]:
    """Approve some records, and return the new bytes of each edited file of the study in `folder`."""
    study, dependencies, files = evaluation.study, Dependencies(evaluation), list_files(folder, "", [])
    edits: dict[Path, tuple[SavedFile, str]] = {}
    for record in records:
        path = files[study.path_of(record)]
        saved, text = edits.get(path) or ((saved := SavedFile.read(path)), saved.text)
        approval: dict[str, Plain] = {
            "by": by,
            "date": date.isoformat(),
            "fingerprint": dependencies.fingerprint(record.id),
        }
        if rests_on := dependencies.rests_on(record.id):
            approval["rests_on"] = {**rests_on}
        edits[path] = saved, set_field(text, approval_path(study, record), approval)
    return {path: saved.encoded(text) for path, (saved, text) in edits.items()}
