"""The options of `export` that say what a document holds: `--only` and `--since`."""

import os
from collections.abc import Collection, Sequence
from pathlib import Path

import click

from omega_site.analysis.study import analyse_on_demand
from omega_site.archive import SNAPSHOTS
from omega_site.archive.history import History, history_of, snapshots_in
from omega_site.archive.snapshot import Snapshot, open_snapshot
from omega_site.cli.console import Console
from omega_site.cli.project_lookup import find_record
from omega_site.core.messages import Message, one_of, quoted, say
from omega_site.evaluation.project import ProjectResults
from omega_site.evaluation.results import Evaluation
from omega_site.records.location import STUDIES
from omega_site.records.models.base import Record
from omega_site.records.parsing.folder import composed
from omega_site.review.git import Unavailable
from omega_site.review.versions import Version
from omega_site.views.documents.catalogue import DocumentKind
from omega_site.views.documents.request import DocumentRequest
from omega_site.views.study_view import StudyView


class CommandWithIdList(click.Command):
    """A command in which `--only A B` means `--only A --only B`. A folder that follows is still its PATH."""

    def parse_args(self, ctx: click.Context, args: list[str]) -> list[str]:
        spelt_out: list[str] = []
        for word in args:
            is_an_id = spelt_out[-2:-1] == ["--only"] and not word.startswith("-") and not _is_a_folder(word)
            spelt_out += ["--only", word] if is_an_id else [word]
        return super().parse_args(ctx, spelt_out)


def _is_a_folder(word: str) -> bool:
    # Unlike those of `Path`, these tests do not raise for a word that is too long to be a path.
    return any(map(os.path.isdir, (word, f"{STUDIES}/{word}")))


def document_requests(
    kind: DocumentKind, results: ProjectResults, only: Sequence[str], since: str | None, console: Console
) -> list[DocumentRequest]:
    """A request for each study or, with `--only`, for each in which it names something."""
    chosen = _chosen_records(kind, results, only, console)
    if since is not None and not kind.needs_a_snapshot:
        console.misuse(say("--since goes with --document review only."))
    snapshot = _named_snapshot(since, results, console) if kind.needs_a_snapshot else None
    return [
        DocumentRequest(
            StudyView(evaluation, console.language, analyse_on_demand(evaluation)),
            list(chosen.get(name, {}).values()),
            _history_since(snapshot, evaluation, results, console) if snapshot else None,
        )
        for name, evaluation in results.evaluations.items()
        if name in chosen or not chosen
    ]


def _chosen_records(
    kind: DocumentKind, results: ProjectResults, only: Sequence[str], console: Console
) -> dict[str, dict[str, Record]]:
    if only and not kind.narrowed_by:
        console.misuse(say("This document is about the whole study, so it does not go with --only."))
    chosen: dict[str, dict[str, Record]] = {}
    for name in (name.strip() for given in only for name in given.strip(", ").split(",")):
        evaluation, record = find_record(name, results, console)
        if record.TYPE not in kind.narrowed_by:
            message = say(
                "“{name}” is of type {actual}. For this document, --only takes the types {types}.",
                name=name,
                actual=record.TYPE,
                types=one_of(kind.narrowed_by),
            )
            console.misuse(message)
        chosen.setdefault(evaluation.study.name, {})[record.id] = record
    return chosen


def _named_snapshot(since: str | None, results: ProjectResults, console: Console) -> tuple[str, Snapshot]:
    """The snapshot that a path or a label names, with its file's name."""
    root = results.project.location.root
    places = (Path(since), root / SNAPSHOTS / since, root / SNAPSHOTS / f"{since}.zip") if since else ()
    if file := next(filter(os.path.isfile, places), None):
        try:
            return file.name, open_snapshot(file)
        except Unavailable as refusal:
            console.misuse(refusal.message)
    snapshots, _ = snapshots_in(root)
    label = composed(since or "").casefold()
    matches = [(file, snapshot) for file, snapshot in snapshots.items() if snapshot.facts.label.casefold() == label]
    if len(matches) != 1:
        console.misuse(_no_snapshot(since, snapshots))
    return matches[0][0].rpartition("/")[2], matches[0][1]


def _no_snapshot(since: str | None, snapshots: Collection[str]) -> Message:
    hint = (
        say(
            "Write its file or its label after --since. This project has {files}.", files=one_of(map(quoted, snapshots))
        )
        if snapshots
        else say("Give its file after --since. To make one: omega-site snapshot --label NAME")
    )
    if since is None:
        return say("A review starts from a snapshot. {hint}", hint=hint)
    return say("“{name}” does not name one snapshot. {hint}", name=since, hint=hint)


def _history_since(
    snapshot: tuple[str, Snapshot], evaluation: Evaluation, results: ProjectResults, console: Console
) -> History:
    history = history_of(evaluation, dict([snapshot]), Version("", results.evaluations, {}))
    names = {"file": snapshot[0], "study": evaluation.study.name}
    if not history.revisions:
        console.misuse(
            say("“{file}” does not hold the study “{study}”. Name a study or a snapshot that match.", **names)
        )
    if history.revisions[0].evaluation is None:
        console.fail(say("This release cannot evaluate “{study}” in “{file}”. “omega-site verify” says why.", **names))
    start, end = history.revisions[0].about.date, evaluation.state.date
    if start and end and end < start:
        message = say(
            "“{file}” is dated {start}, after the review's day, {end}. Choose an earlier snapshot, or give --as-of.",
            file=snapshot[0],
            start=start,
            end=end,
        )
        console.misuse(message)
    return history
