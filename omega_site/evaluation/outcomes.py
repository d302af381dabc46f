"""What the analyses keep of a result: a barrier's level, and how often each outcome is reached."""

from collections.abc import Iterable, Mapping
from typing import NamedTuple, Self

from omega_site.core.trace import TraceStep
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.path.paths import FirstCause, Flow, Path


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
