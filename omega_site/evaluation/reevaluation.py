"""Evaluate a study again with some barriers and components changed, going over only what the change touches.

Every analysis goes through here, and every value comes from the functions that `evaluate` itself calls. A change
travels from components to barriers, to the scenarios that use them, down their domino effects, and to phenomena.
"""

from collections.abc import Container, Iterable, Mapping, Set
from dataclasses import replace
from functools import partial
from typing import NamedTuple, TypeVar

from omega_site.core.caches import cached_by_identity
from omega_site.core.messages import Link
from omega_site.evaluation.analysis_limit import TooLarge
from omega_site.evaluation.domino_propagation import Walk, propagate
from omega_site.evaluation.no_gain import at_least, barrier_without_gain, scenario_without_gain
from omega_site.evaluation.outcomes import BarrierLevel, Kept, Reach, Reaches, Variant
from omega_site.evaluation.results import Evaluation
from omega_site.method.barrier.level import BarrierResult, evaluate_barrier
from omega_site.method.frequency.bow_tie import ScenarioResult, Upstream
from omega_site.method.frequency.reuse import Reuse
from omega_site.method.frequency.scenario import evaluate_scenario
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.path.path_level import ChangedLevels, PathLevels
from omega_site.method.path.weakest_cut import FailedBarrier
from omega_site.method.risk.phenomenon import Source, evaluate_phenomenon
from omega_site.method.risk.risk_position import RiskPosition, risk_position
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Model
from omega_site.records.models.choices import Role
from omega_site.records.models.component import Component

M = TypeVar("M", bound=Model)

# Records that replace those of the same id, and new components.
Changes = Iterable[Barrier | Component]
# The new frequency of some outcomes, each by its scenario and its anchor.
MovedOutcomes = Mapping[tuple[str, str], Frequency | None]


def varied(model: M, **fields: object) -> M:
    """A copy with other values. It forgets what was cached from the old ones, and the lines and reasons they had."""
    origins = {key: origin for key, origin in model.origins.items() if key not in fields}
    copy = model.model_copy(update={**fields, "origins": origins})
    for cached in copy.__dict__.keys() - type(model).model_fields.keys():
        del copy.__dict__[cached]
    return copy


class FirstLoss(NamedTuple):
    """A loss that is part of many others: the barriers as it leaves them, and its effect."""

    barriers: dict[str, BarrierResult]
    variant: Variant


class Reevaluation:
    """A study that can be evaluated again with changes. Its methods may raise `TooEntangled`.

    With `no_gain`, no level or frequency ends better than the study's. A change that reaches a scenario that is
    `left_out` raises `TooLarge`.
    """

    def __init__(self, evaluation: Evaluation, left_out: Container[str] = ()) -> None:
        self.evaluation, self._left_out = evaluation, left_out
        self.treatment = evaluation.study.record.method
        self.positions = {name: self.position(name, {}) for name in evaluation.phenomena}
        self._levels = PathLevels(evaluation.barriers, None)
        components = evaluation.study.components
        operators = {name: component for name, component in components.items() if component.role is Role.OPERATOR}
        self._evaluated = cached_by_identity(partial(_barrier_with, components, operators))
        self._effects_of_zero: dict[tuple[bool, frozenset[str]], Variant] = {}

    def vary(self, changes: Changes, no_gain: bool = False) -> Variant:
        """Evaluate some changes, without traces."""
        barriers, gains_refused = self._barriers(changes, no_gain)
        if any(result.nc for result in barriers.values()):
            effect = self._effect(barriers, no_gain)
        else:
            # A barrier falls to NC 0 through each of its components in series, and the effect is the same each time.
            if (key := (no_gain, frozenset(barriers))) not in self._effects_of_zero:
                self._effects_of_zero[key] = self._effect(barriers, no_gain)
            effect = self._effects_of_zero[key]
        return _with_barriers(effect, barriers, gains_refused)

    def first_loss(self, changes: Changes) -> FirstLoss:
        barriers, gains_refused = self._barriers(changes, no_gain=True)
        effect = self._effect(barriers, no_gain=True).without_paths()
        return FirstLoss(barriers, _with_barriers(effect, barriers, gains_refused))

    def losing_more(self, first: FirstLoss, changes: Changes) -> Variant:
        """What `vary` gives for a loss and for that of other barriers together, going only over where those stand."""
        more, gains_refused = self._barriers(changes, no_gain=True)
        barriers = dict(sorted({**first.barriers, **more}.items()))
        using_any, touched, chained = self._using(barriers), self._using(more), self.evaluation.study.chains.order
        if not touched.isdisjoint(chained):
            # A chain of domino effects is evaluated again from the study, so with the first loss too.
            touched |= using_any.intersection(chained)
        redone, kept = self._reaches(self._scenarios(barriers, no_gain=True, touched=touched), no_gain=True)
        kept |= {(name, leaf) for name, leaf in first.variant.kept if leaf is None or name not in redone}
        merged = {**first.variant.reaches, **redone}
        reaches = {name: merged[name] for name in (*sorted(using_any), *chained) if name in merged}
        positions = self._positions_again(first.variant.phenomena, redone, reaches, kept)
        return _with_barriers(Variant({}, reaches, positions, frozenset(kept)), barriers, gains_refused)

    def _positions_again(
        self, earlier: Mapping[str, RiskPosition], scenarios: Iterable[str], reaches: Reaches, kept: Container[Kept]
    ) -> dict[str, RiskPosition]:
        """The `earlier` positions, with those of the phenomena that some scenarios lead to worked out again."""
        phenomena = {leaf.phenomenon for name in scenarios for leaf in self.evaluation.scenarios[name].leaves}
        feeding = {source.scenario.id for name in phenomena for source in self.evaluation.phenomena[name].sources}
        moved = self.positions_after({name: reaches[name] for name in feeding if name in reaches}, kept)
        others = {name: position for name, position in earlier.items() if name not in phenomena}
        return others | {name: position for name, position in moved.items() if name in phenomena}

    def forget_effects(self) -> None:
        """Free the results of earlier changes, which a later one may have to work out again."""
        self._effects_of_zero.clear()

    def with_failure(self, failed: FailedBarrier, changes: Changes) -> Reaches:
        """Evaluate a barrier's loss, for a cause that the barriers before and after it may share."""
        barriers, _ = self._barriers(changes, no_gain=True)
        reaches, _ = self._reaches(self._scenarios(barriers, no_gain=True, failed=failed), no_gain=True)
        return reaches

    def in_full(self, changes: Changes, no_gain: bool = False) -> tuple[Evaluation, set[str]]:
        """Evaluate some changes, with traces.

        Also return the barriers and scenarios that were kept at the study's own values. The study, the placements and
        the findings stay those of the records.
        """
        before = self.evaluation
        barriers, gains_refused = self._barriers(changes, no_gain)
        scenarios = self._scenarios(barriers, no_gain)
        for name, result in scenarios.items() if no_gain else ():
            if without_gain := scenario_without_gain(before.scenarios[name], result, self.treatment):
                scenarios[name] = without_gain
                gains_refused.add(name)
        leaves = {(name, leaf.anchor): leaf for name, result in scenarios.items() for leaf in result.leaves}
        phenomena = dict(before.phenomena)
        for name in {leaf.phenomenon for leaf in leaves.values()}:
            sources = [
                Source(scenario, leaves.get((scenario.id, leaf.anchor), leaf))
                for scenario, leaf in phenomena[name].sources
            ]
            phenomena[name] = evaluate_phenomenon(phenomena[name].record, sources, before.study.record)
        after = replace(
            before,
            barriers={**before.barriers, **barriers},
            scenarios={**before.scenarios, **scenarios},
            phenomena=phenomena,
        )
        return after, gains_refused

    def position(self, phenomenon: str, moved: MovedOutcomes) -> RiskPosition:
        """Where a phenomenon stands once some of the outcomes that name it have moved."""
        result = self.evaluation.phenomena[phenomenon]
        outcomes = (moved.get((scenario.id, leaf.anchor), leaf.flow.frequency) for scenario, leaf in result.sources)
        return risk_position(outcomes, result.gravity, self.evaluation.study.record)

    def levels(self, scenario: str) -> PathLevels:
        """The levels of paths in the study as it is, shared by all the scenarios that have the same factor K."""
        return self._levels.with_k(self.evaluation.scenarios[scenario].k)

    def _barriers(self, changes: Changes, no_gain: bool) -> tuple[dict[str, BarrierResult], set[str]]:
        """The barriers evaluated again, and those of them that were refused a higher level."""
        before, components = self.evaluation, list[Component]()
        records: dict[str, Barrier] = {}
        for record in changes:
            if isinstance(record, Barrier):
                records[record.id] = record
                continue
            components.append(record)
            for user in before.users.get(record.id, ()):
                records.setdefault(user, before.study.barriers[user])
        results = {name: self._evaluated(record, *components) for name, record in sorted(records.items())}
        gains_refused = {name for name, result in results.items() if no_gain and result.nc > before.barriers[name].nc}
        return results | {
            name: barrier_without_gain(before.barriers[name], results[name]) for name in gains_refused
        }, gains_refused

    def _scenarios(
        self,
        barriers: dict[str, BarrierResult],
        no_gain: bool,
        failed: FailedBarrier | None = None,
        touched: set[Link] | None = None,
    ) -> dict[str, ScenarioResult]:
        """The `touched` scenarios, and those that follow from them, each evaluated again.

        By default they are all those that use one of `barriers`.
        """
        before, by_k = self.evaluation, dict[int | None, ChangedLevels]()

        def evaluated(name: str, sources: Mapping[str, Upstream]) -> ScenarioResult:
            if name in self._left_out:
                raise TooLarge
            earlier = before.scenarios[name]
            if earlier.k not in by_k:
                by_k[earlier.k] = ChangedLevels(self.levels(name), barriers, failed)
            levels = by_k[earlier.k]
            reuse = None if earlier.gain_refused else Reuse(earlier, levels.touches)
            return evaluate_scenario(earlier.record, levels, self.treatment, sources, reuse=reuse)

        touched = self._using(barriers) if touched is None else touched
        if failed:
            touched |= {
                Link(earlier) for name in touched for earlier in before.scenarios[name].tree.upstream_scenarios()
            }
        chained = self._chained(touched, evaluated, no_gain)
        return {name: chained.get(name) or evaluated(name, {}) for name in sorted(touched)} | chained

    def _effect(self, barriers: dict[str, BarrierResult], no_gain: bool) -> Variant:
        """What changed barriers do to scenarios and phenomena."""
        reaches, kept = self._reaches(self._scenarios(barriers, no_gain), no_gain)
        return Variant({}, reaches, self.positions_after(reaches, kept), frozenset(kept))

    def _reaches(self, scenarios: Mapping[str, ScenarioResult], no_gain: bool) -> tuple[Reaches, set[Kept]]:
        """The outcomes of scenarios that were evaluated again, and those of them that were refused a gain."""
        reaches: dict[str, tuple[Reach, ...]] = {}
        kept: set[Kept] = set()
        for name, result in scenarios.items():
            earlier = self.evaluation.scenarios[name].leaves
            outcomes = [Reach.of(leaf.flow, was.flow) for leaf, was in zip(result.leaves, earlier, strict=True)]
            for position, leaf in enumerate(earlier if no_gain else ()):
                before, after = leaf.flow.frequency, outcomes[position].frequency
                if before != after and (frequency := at_least(before, after)) != after:
                    kept.add((name, position))
                    outcomes[position] = outcomes[position]._replace(frequency=frequency)
            reaches[name] = tuple(outcomes)
        return reaches, kept

    def positions_after(self, reaches: Reaches, kept: Container[Kept]) -> dict[str, RiskPosition]:
        """The position of each phenomenon of which an outcome has moved, or was refused a gain."""
        moved: dict[str, dict[tuple[str, str], Frequency | None]] = {}
        for name, outcomes in reaches.items():
            for position, (leaf, reach) in enumerate(
                zip(self.evaluation.scenarios[name].leaves, outcomes, strict=True)
            ):
                if reach.frequency != leaf.flow.frequency or (name, position) in kept:
                    moved.setdefault(leaf.phenomenon, {})[name, leaf.anchor] = reach.frequency
        return {name: self.position(name, outcomes) for name, outcomes in moved.items()}

    def bare_paths(self, scenario: str, position: int) -> set[str]:
        """The keys of the paths that reach an outcome with no barrier that counts, before any change."""
        return self.evaluation.scenarios[scenario].leaves[position].flow.bare_keys

    def _using(self, barriers: Iterable[str]) -> set[Link]:
        return {placement.scenario.id for name in barriers for placement in self.evaluation.placements[name]}

    def _chained(self, touched: Set[str], walk: Walk, no_gain: bool) -> dict[str, ScenarioResult]:
        return propagate(self.evaluation, touched, walk, no_gain)


def _barrier_with(
    components: Mapping[str, Component], operators: dict[str, Component], barrier: Barrier, *changed: Component
) -> BarrierResult:
    """A barrier's result with some components `changed`. It is not given the thousands that it cannot rely on."""
    new = {component.id: component for component in changed}
    used = {name: components[name] for name in barrier.equipment if name not in new}
    return evaluate_barrier(barrier, operators | used | new)


def _with_barriers(effect: Variant, barriers: Mapping[str, BarrierResult], gains_refused: Iterable[str]) -> Variant:
    levels = {name: BarrierLevel(result.nc, result.limit) for name, result in barriers.items()}
    return replace(effect, barriers=levels, kept=effect.kept | {(name, None) for name in gains_refused})
