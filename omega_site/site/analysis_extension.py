"""What this layer adds to the site."""

from collections.abc import Iterable, Iterator

from markupsafe import Markup

from omega_site.analysis.best_barrier_failure import best_barrier_failure, best_barrier_trace
from omega_site.analysis.change_trace import loss_trace
from omega_site.analysis.loss import Losable, SingleLosses, ranked
from omega_site.analysis.reevaluation import Reevaluation
from omega_site.analysis.remedies import RemedyFinder, remedies_trace
from omega_site.core.messages import Message, joined, say
from omega_site.evaluation.project import ProjectResults
from omega_site.records.models.base import Record
from omega_site.site import addresses
from omega_site.site import analysis_html as views
from omega_site.site.extension import Extension, Render
from omega_site.site.page import Page
from omega_site.site.scope import Scope

RANKING = "what-if"
TITLE = say("What if it is lost?")


class _Answers:
    """Those of one study."""

    def __init__(self, scope: Scope) -> None:
        self.again = Reevaluation(scope.evaluation)
        self.fixer = RemedyFinder(self.again)
        self.losses = SingleLosses(self.again)


class Analyses(Extension):
    def __init__(self) -> None:
        self._latest: _Answers | None = None

    def _answers(self, scope: Scope) -> _Answers:
        """Studies are written one after the other, so only one's answers are kept."""
        if self._latest is None or self._latest.again.evaluation is not scope.evaluation:
            self._latest = _Answers(scope)
        return self._latest

    def notices(self, record: Record, scope: Scope, render: Render) -> Iterator[Markup]:
        if (
            _applies(scope)
            and isinstance(record, Losable)
            and (loss := self._answers(scope).losses[record.id]).single_point
        ):
            yield render("single_point.html", scope, loss=loss)

    def sections(self, record: Record, scope: Scope, render: Render) -> Iterator[Markup]:
        if not _applies(scope):
            return
        answers = self._answers(scope)
        if isinstance(record, Losable):
            loss = answers.losses[record.id]
            yield render("loss.html", scope, views=views, loss=loss, trace=loss_trace(loss, scope.evaluation))
        elif record.id in scope.evaluation.phenomena:
            yield from self._on_phenomenon(record.id, answers, scope, render)

    def _on_phenomenon(self, name: str, answers: _Answers, scope: Scope, render: Render) -> Iterator[Markup]:
        from omega_site.analysis.monte_carlo import certainty_trace, simulate

        if remedies := answers.fixer.remedies(name):
            trace = remedies_trace(name, remedies, scope.evaluation)
            yield render("remedies.html", scope, views=views, remedies=remedies, trace=trace)
        if (held := best_barrier_failure(name, answers.losses)).paths or held.after is None:
            trace = best_barrier_trace(held, scope.study.record.method)
            yield render("holding.html", scope, views=views, held=held, trace=trace)
        if certainty := simulate(name, scope.evaluation):
            result, trace = scope.evaluation.phenomena[name], certainty_trace(certainty, scope.evaluation)
            yield render("certainty.html", scope, views=views, result=result, certainty=certainty, trace=trace)

    def menu(self, scope: Scope) -> Iterable[tuple[str, Message]]:
        return [(addresses.listing(scope.study, RANKING), TITLE)] if _applies(scope) else []

    def pages(self, scope: Scope, render: Render) -> Iterator[Page]:
        for path, label in self.menu(scope):
            losses = ranked(self._answers(scope).losses)
            html = render("ranking.html", scope.at(path), views=views, title=label, losses=losses)
            yield Page(path, scope.language.text(joined(" · ", (label, scope.study.record.title))), html, wide=True)


def _applies(scope: Scope) -> bool:
    """In a study where nothing leads to a phenomenon, every loss would look harmless."""
    return any(one.sources for one in scope.evaluation.phenomena.values())


def extension(results: ProjectResults) -> Extension:
    return Analyses()
