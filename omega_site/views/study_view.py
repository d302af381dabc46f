"""All that views are drawn from."""

from collections.abc import Mapping
from dataclasses import dataclass

from omega_site.analysis.loss import Loss, LossSummary
from omega_site.analysis.study import Analyses
from omega_site.archive.history import History
from omega_site.core.units import Treatment
from omega_site.evaluation.results import Evaluation
from omega_site.i18n import Language
from omega_site.method.frequency.treatments import Frequency, shown_frequency
from omega_site.records.study import Study


@dataclass(frozen=True)
class StudyView:
    """A study's results, in a language. Without `analyses` or a `history`, sheets leave out the sections on them."""

    evaluation: Evaluation
    language: Language
    analyses: Analyses | None = None
    history: History | None = None

    @property
    def study(self) -> Study:
        return self.evaluation.study

    @property
    def treatment(self) -> Treatment:
        """The treatment that decides."""
        return self.study.record.method

    @property
    def losses(self) -> Mapping[str, Loss]:
        return self.analyses.losses if self.analyses else {}

    @property
    def loss_summaries(self) -> Mapping[str, LossSummary]:
        """The losses for a page that goes over them all."""
        return self.analyses.loss_summaries if self.analyses else {}

    def frequency(self, frequency: Frequency | None) -> object:
        """A frequency as the treatment that decides writes it."""
        return shown_frequency(frequency, self.treatment)
