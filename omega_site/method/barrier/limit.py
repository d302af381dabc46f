"""A limit on a barrier's level. Each rule gives its own, and the lowest is the level."""

from dataclasses import dataclass

from omega_site.core.trace import TraceStep


@dataclass(frozen=True, slots=True)
class Limit:
    """A level that a barrier cannot exceed, and why."""

    level: int
    reason: TraceStep
