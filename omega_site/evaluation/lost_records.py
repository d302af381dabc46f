"""What it means for a barrier, a component or an operator to be lost."""

from collections.abc import Iterator, Sequence

from omega_site.core.caches import cached_by_identity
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
        needing = (
            [record]
            if isinstance(record, Barrier)
            else naming_operator(record, evaluation) + relying_on_anyone(evaluation)
        )
        for barrier in (evaluation.study.barriers[given.id] for given in needing):
            if barrier.status is Status.IN_SERVICE:
                yield _bypassed(barrier)


@cached_by_identity
def _bypassed(barrier: Barrier) -> Barrier:
    return varied(barrier, status=Status.BYPASSED)


def naming_operator(operator: Component, evaluation: Evaluation) -> list[Barrier]:
    """The barriers that name an operator."""
    return [evaluation.study.barriers[name] for name in evaluation.users[operator.id]]


def relying_on_anyone(evaluation: Evaluation) -> list[Barrier]:
    """The barriers that need a person and name none, and so may mean any operator (ruling 19)."""
    return [result.record for result in evaluation.barriers.values() if result.possible_operators]
