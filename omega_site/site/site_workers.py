"""The workers of one build. They get the records as soon as these are read, and evaluate them while the build does."""

import datetime
import os
from functools import partial
from importlib import import_module
from itertools import accumulate

from omega_site.analysis.long_analyses import LongAnalyses, workers_for
from omega_site.core.workers import Workers, worker_count
from omega_site.evaluation.project import ProjectResults
from omega_site.i18n import language
from omega_site.records.location import STUDIES, Location
from omega_site.records.project import Project
from omega_site.records.settings import read_settings
from omega_site.review.approvals import review_project

# What a worker will need. It is only named here, as the build has other things to do before it imports that.
_MODULE = "omega_site.site.whole_site"
# The first jobs are the workbook with the guide, and the simulations.
_SLOW_TO_IMPORT = ("xlsxwriter", "omega_site.analysis.monte_carlo")
_MANY_FILES = 500


class SiteWorkers:
    """The workers that hold the project last given to `on`.

    If the project's `location` is known and looks large, a first one starts while its records are still to be read.
    """

    def __init__(self, location: Location | None = None) -> None:
        self._project: Project | None = None
        self._workers = Workers(min(worker_count(useful=1), 1) if location and _looks_large(location) else 0, _MODULE)
        if location:
            self._workers.prepare(partial(_warm_up, location))

    def on(self, project: Project, as_of: datetime.date | None) -> Workers:
        if project is not self._project:
            if self._project:
                self.close()
            self._project = project
            self._workers.set_count(workers_for(list(project.studies.values())))
            self._workers.prepare(partial(_results, project, as_of))
        return self._workers

    def close(self) -> None:
        self._workers.close()


def _looks_large(location: Location) -> bool:
    counts = (len(files) for _, _, files in os.walk(location.study or location.root / STUDIES))
    return any(count >= _MANY_FILES for count in accumulate(counts))


def _warm_up(location: Location, _: None) -> bool:
    """What a worker can do while it waits for the records, and would have to do later. Says that it is the first."""
    from omega_site.site.knowledge_base import convert_articles
    from omega_site.site.renderer import compile_templates

    for module in _SLOW_TO_IMPORT:
        import_module(module)
    convert_articles(language(read_settings(location, []).language).code)
    compile_templates()
    return True


def _results(
    project: Project, as_of: datetime.date | None, is_first: bool | None
) -> tuple[ProjectResults, dict[str, LongAnalyses]]:
    """The first worker has its results before the build has any job for it, so it begins on the first study."""
    results = review_project(project, as_of)
    if not (is_first and results.evaluations):
        return results, {}
    name, evaluation = next(iter(results.evaluations.items()))
    analyses = LongAnalyses(evaluation)
    analyses.begin()
    return results, {name: analyses}
