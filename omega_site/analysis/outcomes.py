"""What the analyses keep of a result: a barrier's level, and how often each outcome is reached."""

from collections.abc import Mapping
from typing import NamedTuple, Self

from omega_site.core.trace import TraceStep
from omega_site.method.frequency.bow_tie import Leaf
from omega_site.method.frequency.treatments import Frequency


class BarrierLevel(NamedTuple):
    """A barrier's level, and the one thing that holds it there."""

    nc: int
    limit: TraceStep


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
        return cls(
            leaf.flow.frequency, {path.number: Arrival(path.frequency, path.counted) for path in leaf.flow.paths}
        )
