"""What each rule on a barrier hands to the choice of its level."""

from dataclasses import dataclass

from omega_site.core.trace import TraceStep


@dataclass(frozen=True, slots=True)
class Limit:
    """A level that a barrier cannot exceed, and why."""

    level: int
    reason: TraceStep
