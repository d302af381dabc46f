"""The workers of one build. They start as soon as the records are read, and evaluate them while the build does."""

import datetime
from functools import partial

from omega_site.analysis.long_analyses import workers_for
from omega_site.core.workers import Workers
from omega_site.evaluation.project import ProjectResults
from omega_site.records.project import Project
from omega_site.review.approvals import review_project

# What a worker will need. It is only named here, as the build has other things to do before it imports that.
_MODULE = "omega_site.site.whole_site"


class SiteWorkers:
    """The workers that hold the project last given to `on`."""

    def __init__(self) -> None:
        self._project: Project | None = None
        self._workers = Workers(0, _MODULE)

    def on(self, project: Project, as_of: datetime.date | None) -> Workers:
        if project is not self._project:
            self.close()
            self._project, self._workers = project, Workers(workers_for(list(project.studies.values())), _MODULE)
            self._workers.prepare(partial(_results, project, as_of))
        return self._workers

    def close(self) -> None:
        self._workers.close()


def _results(project: Project, as_of: datetime.date | None, _: None) -> ProjectResults:
    return review_project(project, as_of)
