"""What a barrier shares with the others that stand against the same phenomenon."""

from collections.abc import Callable, Iterable, Sequence
from dataclasses import dataclass

from omega_site.core.messages import Link
from omega_site.core.spelling import natural_order
from omega_site.evaluation.results import Evaluation
from omega_site.method.barrier.selection import WITHOUT_ARCHITECTURE
from omega_site.method.frequency.bow_tie import EventResult, Leaf, MitigationResult, OutcomeResult, StepResult
from omega_site.records.models.barrier import Barrier

_BarrierIds = frozenset[Link]
_Predicate = Callable[[Barrier], bool]


class BarriersAgainst:
    """The barriers on the way to each phenomenon, whether they earn credit or not, through domino effects too."""

    def __init__(self, evaluation: Evaluation) -> None:
        # By phenomenon, and by scenario for its central event.
        self._barriers_before: dict[str, _BarrierIds] = {}
        for name in dict.fromkeys((*evaluation.study.chains.order, *evaluation.scenarios)):
            result = evaluation.scenarios[name]
            self._barriers_before[name] = self._event(result.tree)
            self._outcomes(result.outcomes, self._barriers_before[name])
        self._phenomena: dict[str, list[Link]] = {}
        for phenomenon in evaluation.study.phenomena.values():
            for barrier in self.barriers(phenomenon.id):
                self._phenomena.setdefault(barrier, []).append(phenomenon.id)

    def barriers(self, phenomenon: str) -> _BarrierIds:
        return self._barriers_before.get(phenomenon, frozenset())

    def phenomena(self, barrier: str) -> Sequence[Link]:
        return self._phenomena.get(barrier, ())

    def _event(self, node: EventResult) -> _BarrierIds:
        before = self._barriers_before.get(node.event.source or "", frozenset()).union(*map(self._event, node.causes))
        return self._step(node.step, before) if node.step else before

    def _step(self, step: StepResult, before: _BarrierIds) -> _BarrierIds:
        for use in step.uses:
            before |= {use.barrier.record.id}
            self._outcomes(use.works, before)
        return before

    def _outcomes(self, outcomes: Sequence[OutcomeResult], before: _BarrierIds) -> None:
        for outcome in outcomes:
            if isinstance(outcome, Leaf):
                self._barriers_before[outcome.phenomenon] = self.barriers(outcome.phenomenon) | before
            elif isinstance(outcome, MitigationResult):
                self._outcomes(outcome.fails, self._step(outcome.step, before))
            else:
                self._outcomes((*outcome.then, *outcome.otherwise), before)


@dataclass(frozen=True, slots=True)
class Independence:
    """A barrier beside the `others` on its phenomena.

    `shared` has, for each of its components and operators, the others that rely on it too. With those that are
    `undescribed` it may share equipment, and with those that are `unnamed` an operator: one of the two does not say.
    """

    others: tuple[Link, ...]
    shared: dict[Link, list[Link]]
    undescribed: tuple[Link, ...]
    unnamed: tuple[Link, ...]

    @property
    def is_independent(self) -> bool:
        return not (self.shared or self.undescribed or self.unnamed)


class ListedBarriers:
    """The barriers from which each one's independence is judged. A blank in a record never shows independence."""

    def __init__(self, listed: Iterable[Barrier], against: BarriersAgainst) -> None:
        ordered = sorted(listed, key=lambda barrier: natural_order(barrier.id))
        self._against, self._rank = against, {barrier.id: rank for rank, barrier in enumerate(ordered)}
        self._users: dict[str, set[Link]] = {}
        for barrier in ordered:
            for name in (*barrier.equipment, *barrier.operators):
                self._users.setdefault(name, set()).add(barrier.id)
        predicates: tuple[_Predicate, ...] = (lacks_architecture, _needs_equipment, lacks_operator, _needs_a_person)
        self._ids_where = {holds: {barrier.id for barrier in ordered if holds(barrier)} for holds in predicates}

    def independence(self, barrier: Barrier) -> Independence:
        against = self._against
        beside = set[Link]().union(*map(against.barriers, against.phenomena(barrier.id))) - {barrier.id}

        def among(names: Iterable[Link]) -> tuple[Link, ...]:
            return tuple(sorted(beside.intersection(names), key=self._rank.__getitem__))

        def may_share(needs: _Predicate, lacks: _Predicate) -> tuple[Link, ...]:
            """Both need the thing, and one of the two does not say which it has."""
            return among(self._ids_where[needs if lacks(barrier) else lacks]) if needs(barrier) else ()

        users = {name: list(among(self._users.get(name, ()))) for name in (*barrier.equipment, *barrier.operators)}
        return Independence(
            among(name for name in beside if name in self._rank),
            {name: sharing for name, sharing in users.items() if sharing},
            may_share(_needs_equipment, lacks_architecture),
            may_share(_needs_a_person, lacks_operator),
        )


def lacks_architecture(barrier: Barrier) -> bool:
    return barrier.kind not in WITHOUT_ARCHITECTURE and not barrier.architecture


def lacks_operator(barrier: Barrier) -> bool:
    return _needs_a_person(barrier) and not barrier.operators


def _needs_equipment(barrier: Barrier) -> bool:
    return lacks_architecture(barrier) or bool(barrier.equipment)


def _needs_a_person(barrier: Barrier) -> bool:
    return barrier.relies_on_people or barrier.human is not None
