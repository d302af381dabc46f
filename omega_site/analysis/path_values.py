"""Carry something other than a frequency along the paths of an evaluated bow-tie: samples, or a formula."""

from collections.abc import Sequence
from typing import Generic, Protocol, TypeVar

from omega_site.method.frequency.bow_tie import (
    EventResult,
    MitigationResult,
    OutcomeResult,
    ScenarioResult,
    SecondaryEventResult,
    StepResult,
)
from omega_site.method.path.step_credit import PathCredit, StepCredits
from omega_site.records.models.choices import Gate
from omega_site.records.models.scenario import Cause, Condition

T = TypeVar("T")


class NodeOperations(Protocol[T]):
    """What each node does to the value of one path."""

    def initiator(self, node: EventResult) -> T:
        """An initiating event, or a domino effect."""

    def and_gate(self, node: EventResult, inputs: list[list[T]]) -> T:
        """`inputs` has the values of each cause's paths."""

    def event(self, value: T, node: EventResult) -> T: ...

    def chance(self, value: T, anchor: str, condition: Condition, happens: bool) -> T: ...

    def barriers(self, value: T, passage: PathCredit) -> T: ...


class PathValues(Generic[T]):
    """The values of the paths at the central event, and at each leaf by its anchor."""

    def __init__(self, result: ScenarioResult, carrier: NodeOperations[T]) -> None:
        self._result, self._carrier = result, carrier
        self.leaves: dict[str, list[T]] = {}
        central = self._event(result.tree)
        self.central = list(central.values())
        self._outcomes(result.outcomes, central)

    def at(self, name: str) -> list[T]:
        """The values at the central event if `name` is the scenario's, or else at the leaves of that phenomenon."""
        if name == self._result.record.id:
            return self.central
        return [one for leaf in self._result.leaves if leaf.phenomenon == name for one in self.leaves[leaf.anchor]]

    def _event(self, node: EventResult) -> dict[int, T]:
        inputs = [self._event(cause) for cause in node.causes]
        if not node.flow.paths:
            paths = {}
        elif not node.causes:
            paths = {node.number: self._carrier.initiator(node)}
        elif node.event.gate is Gate.AND:
            paths = {node.number: self._carrier.and_gate(node, [list(one.values()) for one in inputs])}
        else:
            paths = {number: value for one in inputs for number, value in one.items()}
        paths = {number: self._carrier.event(value, node) for number, value in paths.items()}
        if isinstance(node.event, Cause) and node.event.condition:
            paths = self._chance(paths, node.anchor, node.event.condition, True)
        return self._step(node.step, paths) if node.step else paths

    def _chance(self, paths: dict[int, T], anchor: str, condition: Condition, happens: bool) -> dict[int, T]:
        if condition.probability == (0 if happens else 1):
            return {}
        return {number: self._carrier.chance(value, anchor, condition, happens) for number, value in paths.items()}

    def _step(self, step: StepResult, paths: dict[int, T]) -> dict[int, T]:
        for use in step.uses:
            if use.works:
                self._outcomes(use.works, self._cross(use.ahead(), paths))
        return self._cross(step.crossing, paths)

    def _cross(self, crossing: StepCredits, paths: dict[int, T]) -> dict[int, T]:
        going_on = (passage for passage in crossing.passages if passage.ended is None)
        return {one.before.number: self._carrier.barriers(paths[one.before.number], one) for one in going_on}

    def _outcomes(self, outcomes: Sequence[OutcomeResult], paths: dict[int, T]) -> None:
        for one in outcomes:
            if isinstance(one, MitigationResult):
                self._outcomes(one.fails, self._step(one.step, paths))
            elif isinstance(one, SecondaryEventResult):
                self._outcomes(one.then, self._chance(paths, one.anchor, one.fork, True))
                self._outcomes(one.otherwise, self._chance(paths, one.anchor, one.fork, False))
            else:
                self.leaves[one.anchor] = list(paths.values())
