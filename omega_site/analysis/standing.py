"""What the analyses keep of a result: how often each outcome is reached, and where a phenomenon stands."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple, Self

from omega_site.method.bow_tie import Leaf
from omega_site.method.frequency import Frequency
from omega_site.method.narration.scenario import NEVER
from omega_site.records.choices import Acceptability, Treatment
from omega_site.records.messages import joined
from omega_site.records.trace import Reason
from omega_site.records.values import FrequencyClass
from omega_site.results.evaluation import Evaluation


class Level(NamedTuple):
    """A barrier's level, and the one thing that holds it there."""

    nc: int
    limit: Reason


class Arrival(NamedTuple):
    """One path at an outcome, with the level of each barrier that it has counted."""

    frequency: Frequency
    counted: Mapping[str, int]


class Reach(NamedTuple):
    """An outcome's frequency, and its paths by their numbers."""

    frequency: Frequency | None
    paths: Mapping[int, Arrival]

    @classmethod
    def of(cls, leaf: Leaf) -> Self:
        return cls(leaf.flow.frequency, {one.number: Arrival(one.frequency, one.counted) for one in leaf.flow.paths})


@dataclass(frozen=True, slots=True)
class Standing:
    """`x` is the class in the treatment that decides. All is None for a phenomenon that nothing reaches."""

    frequency: Frequency | None
    x: int | None
    probability: str | None
    acceptability: Acceptability | None

    @classmethod
    def at(cls, frequency: Frequency | None, phenomenon: str, evaluation: Evaluation) -> Self:
        if frequency is None:
            return cls(None, None, None, None)
        treatment, gravity = evaluation.study.record.method, evaluation.phenomena[phenomenon].gravity
        letter = frequency.letter(treatment)
        cell = evaluation.grid.cell(gravity, letter) if gravity else None
        return cls(frequency, frequency.final_class(treatment), letter, cell)

    @property
    def concern(self) -> int:
        return self.acceptability.rank if self.acceptability else -1

    @property
    def label(self) -> object:
        if self.x is None:
            return NEVER
        return joined(", ", filter(None, (FrequencyClass(self.x), self.probability, self.acceptability)))

    def rarer_than(self, other: "Standing") -> bool:
        return other.x is not None and (self.x is None or self.x > other.x)


def shown(frequency: Frequency | None, treatment: Treatment) -> object:
    return frequency.shown(treatment) if frequency else NEVER
