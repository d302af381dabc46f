"""What must not be taken out of service next: each further loss, from the plant's state on a day."""

from collections.abc import Iterable, Mapping, Sequence, Set
from dataclasses import replace
from functools import cached_property

from omega_site.analysis.loss import Loss, LossSummary, loss_by, loss_of
from omega_site.analysis.on_demand import OnDemand
from omega_site.core.messages import Link
from omega_site.evaluation.domino_propagation import Walk, propagate
from omega_site.evaluation.lost_records import Losable, as_lost
from omega_site.evaluation.outcomes import Reaches
from omega_site.evaluation.plant_state import PlantState
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.method.frequency.bow_tie import ScenarioResult
from omega_site.method.path.cut_search import TooEntangled


class _FromState(Reevaluation):
    """The plant's state, to be evaluated again with more lost.

    Where the state was refused a gain, it has the right frequency but not the paths. Those come from the study.
    """

    def __init__(self, state: PlantState) -> None:
        super().__init__(state.actual)
        self._designed = state.designed
        self.records: dict[str, Losable] = {**state.actual.study.barriers, **state.actual.study.components}
        self.changed = {
            name for name, result in state.actual.scenarios.items() if result is not state.designed.scenarios[name]
        }

    @cached_property
    def _in_state(self) -> Reaches:
        lost = (record for name, record in self.records.items() if record is not self._designed.study.records[name])
        return Reevaluation(self._designed).vary(lost, no_gain=True).reaches

    def bare_paths(self, scenario: str, position: int) -> set[str]:
        if scenario not in self.changed:
            return super().bare_paths(scenario, position)
        reach, designed = self._in_state[scenario][position], self._designed.scenarios[scenario].leaves[position]
        return (designed.flow.bare_keys - reach.paths.keys()).union(reach.bare)

    def _chained(self, touched: Set[str], walk: Walk, no_gain: bool) -> dict[str, ScenarioResult]:
        if touched.isdisjoint(self._designed.study.chains.order):
            return {}
        return propagate(self._designed, touched | self.changed, walk, no_gain)


class _WhereChanged(_FromState):
    """The same, for the scenarios `redone` alone: those that the state changes and, with one of a chain, all chains."""

    def __init__(self, state: PlantState) -> None:
        super().__init__(state)
        chained = state.designed.study.chains.order
        self.redone = self.changed if self.changed.isdisjoint(chained) else self.changed.union(chained)

    def _using(self, barriers: Iterable[str]) -> set[Link]:
        return {name for name in super()._using(barriers) if name in self.redone}


def further_loss(names: Sequence[str], state: PlantState) -> Loss:
    """The effect of losing some records, on top of what is lost already."""
    reevaluation = _FromState(state)
    return loss_of([reevaluation.records[name] for name in names], reevaluation)


class NextLosses(OnDemand[LossSummary]):
    """The further loss of each barrier, component and operator that is not lost yet, by id.

    A scenario that the state leaves alone takes a loss as it does in the study, which `in_study` has worked out.
    If nothing is lost, the `summaries` of those are enough.
    """

    def __init__(self, state: PlantState, in_study: Mapping[str, Loss], summaries: Mapping[str, LossSummary]) -> None:
        self._state, self._in_study = state, in_study
        names = {name: None for name in in_study if name not in state.lost}
        super().__init__(names, self._loss if state.lost else summaries.__getitem__)

    @cached_property
    def _reevaluation(self) -> _WhereChanged:
        return _WhereChanged(self._state)

    def _loss(self, name: str) -> LossSummary:
        state, in_study = self._state, self._in_study[name]
        if (usual := in_study.variant) is None:
            return in_study
        reevaluation, variant = self._reevaluation, usual
        lost, redone = [reevaluation.records[name]], reevaluation.redone
        if redone & usual.reaches.keys() or any(state.barriers[user].is_weakened for user in usual.barriers):
            try:
                variant = reevaluation.vary(as_lost(lost, state.actual), no_gain=True)
            except TooEntangled:
                return LossSummary(tuple(lost), is_solved=False)
            reaches = {scenario: own for scenario, own in usual.reaches.items() if scenario not in redone}
            kept = {outcome for outcome in usual.kept if outcome[0] not in redone}
            variant = replace(variant, reaches={**reaches, **variant.reaches}, kept=variant.kept | kept)
        elif all(state.phenomena[other] is state.designed.phenomena[other] for other in usual.phenomena):
            return in_study
        positions = reevaluation.positions_after(variant.reaches, variant.kept)
        return loss_by(replace(variant, phenomena=positions), lost, reevaluation).summary()
