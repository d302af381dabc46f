"""Go through the outcomes of an evaluated bow-tie, however deep."""

from collections.abc import Iterable, Iterator

from omega_site.method.frequency.bow_tie import (
    Leaf,
    MitigationResult,
    OutcomeResult,
    ScenarioResult,
    SecondaryEventResult,
    StepResult,
)


def all_outcomes(result: ScenarioResult) -> Iterator[OutcomeResult]:
    """Every outcome of a scenario: the residual ones of its preventive barriers, then those of its central event."""
    residual = (outcome for node in result.tree.events() if node.step for outcome in _residual(node.step))
    return _with_all_below((*residual, *result.outcomes))


def leaves_of(outcomes: Iterable[OutcomeResult]) -> Iterator[Leaf]:
    return (outcome for outcome in _with_all_below(outcomes) if isinstance(outcome, Leaf))


def _residual(step: StepResult) -> Iterator[OutcomeResult]:
    return (outcome for use in step.uses for outcome in use.works)


def _with_all_below(outcomes: Iterable[OutcomeResult]) -> Iterator[OutcomeResult]:
    for outcome in outcomes:
        yield outcome
        if isinstance(outcome, SecondaryEventResult):
            yield from _with_all_below((*outcome.then, *outcome.otherwise))
        elif isinstance(outcome, MitigationResult):
            yield from _with_all_below((*_residual(outcome.step), *outcome.fails))
