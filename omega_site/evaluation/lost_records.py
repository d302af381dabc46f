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
        names: list[str] = [record.id] if isinstance(record, Barrier) else _barriers_needing(record, evaluation)
        for name in names:
            if (barrier := evaluation.study.barriers[name]).status is Status.IN_SERVICE:
                yield varied(barrier, status=Status.BYPASSED)


def _barriers_needing(operator: Component, evaluation: Evaluation) -> list[str]:
    """The barriers that name an operator, and those that name none and so may mean this one (ruling 19)."""
    unnamed = (name for name, result in evaluation.barriers.items() if result.possible_operators)
    return [*evaluation.users[operator.id], *unnamed]
