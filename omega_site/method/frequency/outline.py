"""What is read off a whole evaluated bow-tie: where its paths end, which one dominates, and how deep it is."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from functools import cached_property

from omega_site.core.units import Treatment
from omega_site.method.frequency.bow_tie import EventResult, Leaf, PathEnd, StepResult
from omega_site.method.path.paths import Flow
from omega_site.records.models.choices import Gate


@dataclass
class Outline:
    """A bow-tie's overall shape. Each part waits until it is read, as the analyses seldom need any."""

    tree: EventResult
    steps: Sequence[StepResult]
    leaves: Sequence[Leaf]
    treatment: Treatment

    @cached_property
    def steps_of_barriers(self) -> dict[str, list[int]]:
        """The positions, among the steps, of those in which each barrier stands."""
        positions: dict[str, list[int]] = {}
        for position, step in enumerate(self.steps):
            for use in step.uses:
                positions.setdefault(use.use.barrier, []).append(position)
        return positions

    @cached_property
    def paths(self) -> tuple[PathEnd, ...]:
        return tuple(sorted(_path_ends(self.tree), key=lambda end: end.path.number))

    @cached_property
    def dominant(self) -> frozenset[int]:
        return frozenset(_dominant(self.tree, self.tree.flow, self.treatment))

    @cached_property
    def depth(self) -> int:
        return _depth(self.tree) + max((len(leaf.route) for leaf in self.leaves), default=0)


def _path_ends(tree: EventResult) -> Iterator[PathEnd]:
    yield from (PathEnd(path, tree) for path in tree.flow.paths)
    for node in tree.events():
        if node.event.gate is Gate.AND:
            yield from (PathEnd(path, node) for cause in node.causes for path in cause.leaving.paths)
        if not node.conditioned.paths:
            yield from (PathEnd(path, None) for path in node.flow.paths)
        if node.step:
            yield from (
                PathEnd(path_credit.after, None) for path_credit in node.step.credits.path_credits if path_credit.ended
            )


def _dominant(node: EventResult, flow: Flow, treatment: Treatment) -> Iterator[int]:
    """A path that starts at an AND gate needs all its inputs, so each input's own dominant path is part of it."""
    if not flow.paths:
        return
    path = max(flow.paths, key=lambda candidate: candidate.frequency.weight(treatment))
    yield from path.route
    start = next(event for event in node.events() if event.number == path.number)
    for cause in start.causes:
        yield from _dominant(cause, cause.leaving, treatment)


def _depth(node: EventResult) -> int:
    above = node.upstream.depth if node.upstream else max(map(_depth, node.causes), default=0)
    return above + 1 + (node.conditioned is not node.flow) + (node.step is not None)
