"""A change to some barriers leaves most of a bow-tie untouched. What it leaves is taken from the study's own result.

A path is untouched if it is the very object that the study has at that place. So is whatever the study worked out from
it, where no changed barrier stands. This module holds no rule: it only says what need not be worked out again.
"""

from collections.abc import Callable, Iterable, Sequence
from typing import TypeVar

from omega_site.method.frequency.bow_tie import EventResult, NodeCounts, ScenarioResult, StepResult
from omega_site.method.path.paths import EachPath, Path

T = TypeVar("T")


class Reuse:
    """A scenario's result before a change, and which barriers the change `touches`."""

    def __init__(self, earlier: ScenarioResult, touches: Callable[[str], bool]) -> None:
        self.earlier = earlier
        steps_of = earlier.outline.steps_of_barriers
        self._touched = set(filter(touches, steps_of))
        self._touched_steps = {position for name in self._touched for position in steps_of[name]}

    def leaves_alone(self, step: StepResult, uses: int | None = None) -> bool:
        """Whether no changed barrier stands in a step, or among its first `uses`."""
        return self._touched.isdisjoint([use.use.barrier for use in step.uses[:uses]])

    def leaves_branch_alone(self, event: EventResult, before: NodeCounts) -> bool:
        """Whether an event, and all that leads to it, has no changed barrier and no domino effect.

        `before` counts the nodes that were evaluated before that branch.
        """
        after = event.counts
        return after.dominoes == before.dominoes and self._touched_steps.isdisjoint(range(before.steps, after.steps))


def as_before(paths: Iterable[Path], results: Sequence[T]) -> EachPath:
    """A `map` that gives its earlier result for each of `paths`, and works out only those of other paths."""
    earlier = dict(zip(map(id, paths), results, strict=False))
    return lambda work, arriving: [earlier.get(id(path)) or work(path) for path in arriving]
