"""What it means for a barrier, a component or an operator to be lost."""

from collections.abc import Iterator, Sequence

from omega_site.evaluation.reevaluation import varied
from omega_site.evaluation.results import Evaluation
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Role, Status
from omega_site.records.models.component import Component

Losable = Barrier | Component


def is_operator(record: Losable) -> bool:
    return isinstance(record, Component) and record.role is Role.OPERATOR


def as_lost(lost: Sequence[Losable], evaluation: Evaluation) -> Iterator[Losable]:
    """The records as the loss leaves them."""
    for record in lost:
        if isinstance(record, Component) and not is_operator(record):
            yield varied(record, nc=0)
            continue
        barriers = [record] if isinstance(record, Barrier) else _needing(record, evaluation)
        for name in (barrier.id for barrier in barriers):
            if (barrier := evaluation.study.barriers[name]).status is Status.IN_SERVICE:
                yield varied(barrier, status=Status.BYPASSED)


def _needing(operator: Component, evaluation: Evaluation) -> list[Barrier]:
    named = (evaluation.study.barriers[name] for name in evaluation.users[operator.id])
    return [*named, *relying_on_anyone(evaluation)]


def relying_on_anyone(evaluation: Evaluation) -> list[Barrier]:
    """The barriers that need a person and name none, and so may mean any operator (ruling 19)."""
    return [result.record for result in evaluation.barriers.values() if result.possible_operators]
