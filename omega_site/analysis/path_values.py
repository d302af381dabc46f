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
        """The value of the one path that leaves an AND gate. `inputs` has the values of each cause's paths."""

    def event(self, value: T, node: EventResult) -> T: ...

    def chance(self, value: T, anchor: str, condition: Condition, happens: bool) -> T: ...

    def barriers(self, value: T, path_credit: PathCredit) -> T: ...


class PathValues(Generic[T]):
    """The values of the paths at the central event, and at each leaf by its anchor."""

    def __init__(self, result: ScenarioResult, operations: NodeOperations[T]) -> None:
        self._result, self._operations = result, operations
        self.leaves: dict[str, list[T]] = {}
        central = self._event(result.tree)
        self.central = list(central.values())
        self._outcomes(result.outcomes, central)

    def at(self, name: str) -> list[T]:
        """The values at the central event if `name` is the scenario's, or else at the leaves of that phenomenon."""
        if name == self._result.record.id:
            return self.central
        return [value for leaf in self._result.leaves if leaf.phenomenon == name for value in self.leaves[leaf.anchor]]

    def _event(self, node: EventResult) -> dict[int, T]:
        inputs = [self._event(cause) for cause in node.causes]
        if not node.flow.paths:
            paths = {}
        elif not node.causes:
            paths = {node.number: self._operations.initiator(node)}
        elif node.event.gate is Gate.AND:
            paths = {
                node.number: self._operations.and_gate(node, [list(cause_paths.values()) for cause_paths in inputs])
            }
        else:
            paths = {number: value for cause_paths in inputs for number, value in cause_paths.items()}
        paths = {number: self._operations.event(value, node) for number, value in paths.items()}
        if isinstance(node.event, Cause) and node.event.condition:
            paths = self._chance(paths, node.anchor, node.event.condition, True)
        return self._step(node.step, paths) if node.step else paths

    def _chance(self, paths: dict[int, T], anchor: str, condition: Condition, happens: bool) -> dict[int, T]:
        if condition.probability == (0 if happens else 1):
            return {}
        return {number: self._operations.chance(value, anchor, condition, happens) for number, value in paths.items()}

    def _step(self, step: StepResult, paths: dict[int, T]) -> dict[int, T]:
        for use in step.uses:
            if use.works:
                self._outcomes(use.works, self._through_barriers(use.ahead(), paths))
        return self._through_barriers(step.credits, paths)

    def _through_barriers(self, step_credits: StepCredits, paths: dict[int, T]) -> dict[int, T]:
        continuing = (path_credit for path_credit in step_credits.path_credits if path_credit.ended is None)
        return {
            path_credit.before.number: self._operations.barriers(paths[path_credit.before.number], path_credit)
            for path_credit in continuing
        }

    def _outcomes(self, outcomes: Sequence[OutcomeResult], paths: dict[int, T]) -> None:
        for outcome in outcomes:
            if isinstance(outcome, MitigationResult):
                self._outcomes(outcome.fails, self._step(outcome.step, paths))
            elif isinstance(outcome, SecondaryEventResult):
                self._outcomes(outcome.then, self._chance(paths, outcome.anchor, outcome.secondary_event, True))
                self._outcomes(outcome.otherwise, self._chance(paths, outcome.anchor, outcome.secondary_event, False))
            else:
                self.leaves[outcome.anchor] = list(paths.values())
