"""Where a phenomenon stands in the risk matrix."""

from collections.abc import Iterable
from dataclasses import dataclass

from omega_site.core.messages import joined
from omega_site.core.units import FrequencyClass
from omega_site.method.frequency.or_gate import or_gate
from omega_site.method.frequency.treatments import NEVER, Frequency
from omega_site.method.risk.acceptability import grid_of
from omega_site.method.risk.probability_letter import letter_of
from omega_site.records.models.choices import Acceptability, Gravity
from omega_site.records.models.study import StudyRecord


@dataclass(frozen=True, slots=True)
class RiskPosition:
    """A frequency, its class `x` in the treatment that decides, its letter and its cell of the grid.

    All are None for a phenomenon that nothing reaches.
    """

    frequency: Frequency | None
    x: int | None
    probability: str | None
    acceptability: Acceptability | None

    @property
    def concern(self) -> int:
        """A sort key, which grows from a position that is not judged to an unacceptable one."""
        return self.acceptability.rank if self.acceptability else -1

    @property
    def label(self) -> object:
        if self.x is None:
            return NEVER
        return joined(", ", filter(None, (FrequencyClass(self.x), self.probability, self.acceptability)))

    def rarer_than(self, other: "RiskPosition") -> bool:
        return other.x is not None and (self.x is None or self.x > other.x)


def risk_position(outcomes: Iterable[Frequency | None], gravity: Gravity | None, study: StudyRecord) -> RiskPosition:
    """The position of a phenomenon that follows from any one of `outcomes`."""
    if not (inputs := [frequency for frequency in outcomes if frequency]):
        return RiskPosition(None, None, None, None)
    frequency = or_gate(inputs)
    x = frequency.final_class(study.method)
    return RiskPosition(frequency, x, letter_of(x), grid_of(study).cell(gravity, letter_of(x)) if gravity else None)
