"""What the analyses keep of a result: barriers' levels, and how often each outcome is reached."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Self

from omega_site.core.immutable import immutable
from omega_site.core.trace import TraceStep
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.path.paths import FirstCause, Flow, Path
from omega_site.method.risk.risk_position import RiskPosition


class BarrierLevel(NamedTuple):
    """A barrier's level, and the one thing that holds it there."""

    nc: int
    limit: TraceStep


class Arrival(NamedTuple):
    """One path at an outcome, with the level of each barrier that it has counted.

    `number` is that of the event where it starts.
    """

    frequency: Frequency
    counted: Mapping[str, int]
    number: int
    first_cause: FirstCause | None


class Reach(NamedTuple):
    """An outcome's frequency after a change, and the `paths` that the change has touched, by their keys.

    `bare` has those of them on which no barrier counts.
    """

    frequency: Frequency | None
    paths: Mapping[str, Arrival]
    bare: tuple[str, ...]

    @classmethod
    def of(cls, flow: Flow, before: Flow) -> Self:
        untouched = set(map(id, before.paths))
        paths = arrivals_of([path for path in flow.paths if id(path) not in untouched]) or NO_PATHS
        return cls(flow.frequency, paths, tuple([key for key, arrival in paths.items() if not arrival.counted]))


NO_PATHS: Mapping[str, Arrival] = {}


def arrivals_of(paths: Iterable[Path]) -> Mapping[str, Arrival]:
    return {path.key: Arrival(path.frequency, path.counted, path.number, path.first_cause) for path in paths}


# The outcomes of some scenarios, in the order of their leaves.
Reaches = Mapping[str, tuple[Reach, ...]]
# A barrier as (id, None), or an outcome as (scenario, position among its leaves).
Kept = tuple[str, int | None]


@immutable
class Variant:
    """The results that a change to the records alters: only what was evaluated again.

    `kept` has what was refused a gain.
    """

    barriers: Mapping[str, BarrierLevel]
    reaches: Reaches
    phenomena: Mapping[str, RiskPosition]
    kept: frozenset[Kept]

    def without_paths(self) -> "Variant":
        """The same, small enough to be kept for each of thousands of changes."""
        reaches = {
            name: tuple([Reach(reach.frequency, NO_PATHS, reach.bare) for reach in outcomes])
            for name, outcomes in self.reaches.items()
        }
        return Variant(self.barriers, reaches, self.phenomena, self.kept)
