"""The history of every study of a project."""

from dataclasses import replace

from omega_site.archive.history import History, history_of, snapshots_in
from omega_site.evaluation.project import ProjectResults
from omega_site.review.versions import Version


def histories_of(results: ProjectResults) -> dict[str, History]:
    """The history of each study that has a snapshot. All have one if a snapshot cannot be opened, to say so."""
    location = results.project.location
    snapshots, refusals = ({}, []) if location.study == location.root else snapshots_in(location.root)
    if not (snapshots or refusals):
        return {}
    project = Version("", results.evaluations, {})
    histories = {name: history_of(evaluation, snapshots, project) for name, evaluation in results.evaluations.items()}
    return {
        name: replace(history, refusals=refusals)
        for name, history in histories.items()
        if history.revisions or refusals
    }
