"""Write a project's whole site, on as many cores as it is worth.

Each worker evaluates the project for itself, and makes the same `Site`. The pages of barriers and components go first,
each batch with the losses that it shows. Workers send those losses back with the pages, so that the build can write
the pages that need them all, while the workers go on with those that need none.
"""

import pickle
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from functools import partial
from pathlib import Path
from typing import NamedTuple

from omega_site.analysis.long_analyses import LongAnalyses, Question
from omega_site.analysis.study import analyses_from
from omega_site.archive.project_history import histories_of
from omega_site.core.garbage_collector import collect_recent, count_all_as_old
from omega_site.core.workers import SharedJobs, Workers
from omega_site.evaluation.project import ProjectResults
from omega_site.i18n import Language
from omega_site.site import addresses
from omega_site.site.overview_pages import study_overviews
from omega_site.site.pages import Content, Site
from omega_site.site.scope import SourceLinks
from omega_site.views.study_view import StudyView

_PAGES_IN_A_BATCH = 12


class SiteSettings(NamedTuple):
    """What a site depends on, besides the project's results."""

    language: Language
    overrides: Sequence[Path]
    source: SourceLinks


class Batch(NamedTuple):
    """Some of a site's files, with the questions that they put to the analyses of a `study`."""

    paths: Sequence[str]
    study: str | None = None
    questions: Sequence[Question] = ()


class WholeSite:
    """A project's `site`, and the order in which to write it."""

    def __init__(
        self, results: ProjectResults, settings: SiteSettings, begun: Mapping[str, LongAnalyses] | None = None
    ) -> None:
        """`begun` has the analyses of those studies on which some work is done already."""
        self._settings, histories = settings, histories_of(results)
        self._analyses = {
            name: (begun or {}).get(name) or LongAnalyses(evaluation)
            for name, evaluation in results.evaluations.items()
        }
        views = [
            StudyView(analyses.evaluation, settings.language, analyses_from(analyses), histories.get(name))
            for name, analyses in self._analyses.items()
        ]
        self.site = Site(views, *settings)

    def shared_with(self, workers: Workers) -> Iterator[tuple[str, Content]]:
        """Every file, with its path. The workers start at once, and not when the first one is read."""
        workers.prepare(partial(_batch_writer, self._settings))
        count_all_as_old()
        # A workbook takes much memory for a moment, so it is written before the analyses take theirs.
        # The first worker has made the guide's pages ready while it waited, and takes the first batch.
        workbooks, guide = list(self.site.workbooks), [page.path for page in self.site.guide]
        first = [Batch(workbooks[:1] + guide), *(Batch([path]) for path in workbooks[1:]), *self._analysis_batches()]
        placed, summing_up = {path for batch in first for path in batch.paths}, dict(self._summing_up())
        others = [path for path in self.site.paths if path not in placed and path not in summing_up]
        plain = [Batch(others[start : start + _PAGES_IN_A_BATCH]) for start in range(0, len(others), _PAGES_IN_A_BATCH)]
        return self._files(workers.share([*first, *plain]), len(first), summing_up)

    def _analysis_batches(self) -> Iterator[Batch]:
        for name, analyses in self._analyses.items():
            study = analyses.evaluation.study
            # The further losses from a state in which something is lost start from the study's, in full.
            for questions in analyses.batches(in_full=bool(analyses.evaluation.state.lost)):
                lost = dict.fromkeys(record for _, record in questions if record in analyses.losses)
                yield Batch([addresses.record_page(study, study.records[record]) for record in lost], name, questions)

    def _summing_up(self) -> Iterator[tuple[str, Callable[[], None] | None]]:
        """The pages that draw on many losses, each with what frees its own analyses."""
        for view, analyses in zip(self.site.views, self._analyses.values(), strict=True):
            assert view.analyses
            study = view.study
            for name, record in study.phenomena.items():
                yield addresses.record_page(study, record), partial(view.analyses.forget, name)
            # Only the pages of phenomena show the failures.
            yield addresses.record_page(study, study.record), analyses.failures.known.clear
            for overview in study_overviews(view):
                yield addresses.listing(study, overview.name), None

    def _files(
        self, batches: SharedJobs[Batch], first: int, summing_up: Mapping[str, Callable[[], None] | None]
    ) -> Iterator[tuple[str, Content]]:
        yield from self._files_of(batches.through(first))
        for path, forget in summing_up.items():
            yield from self.site.files([path])
            if forget:
                forget()
            collect_recent()
            yield from self._files_of(batches.delivered())
        yield from self._files_of(batches.through(len(batches.jobs)))

    def _files_of(self, batches: Iterable[tuple[Batch, bytes | None]]) -> Iterator[tuple[str, Content]]:
        for batch, delivery in batches:
            files, answers = pickle.loads(delivery) if delivery else (self.site.files(batch.paths), None)
            yield from files
            if batch.study is not None:
                self._analyses[batch.study].take_in(batch.questions, answers)
            collect_recent()

    def delivery(self, batch: Batch) -> bytes:
        """What a worker sends back for a batch."""
        files = list(self.site.files(batch.paths))
        answers = None if batch.study is None else self._analyses[batch.study].handed_over(batch.questions)
        collect_recent()
        return pickle.dumps((files, answers), pickle.HIGHEST_PROTOCOL)


def _batch_writer(
    settings: SiteSettings, prepared: tuple[ProjectResults, Mapping[str, LongAnalyses]]
) -> Callable[[Batch], bytes]:
    results, begun = prepared
    whole = WholeSite(results, settings, begun)
    count_all_as_old()
    return whole.delivery
