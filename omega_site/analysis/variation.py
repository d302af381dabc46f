"""Evaluate a study again with some barriers and components changed, going over only what the change touches.

Every analysis goes through here, and nothing else in this layer calls the engine. A change travels from components to
barriers (`_barriers`), to scenarios (`_touched`, `_reaches`), down their domino effects (`_followed`) and to
phenomena. `sameness.as_read` must hold all that a scenario reads of a barrier: a scenario
is evaluated once for each value that it takes.
"""

from collections import ChainMap, Counter
from collections.abc import Container, Hashable, Iterable, Mapping
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import TypeVar

from omega_site.analysis.following import followed
from omega_site.analysis.lowering import lowered
from omega_site.analysis.no_gain import at_least, held_barrier, held_scenario
from omega_site.analysis.sameness import BareLevels, VariedLevels, as_read, shared_among
from omega_site.analysis.standing import Level, Reach, Standing
from omega_site.method.barrier import BarrierResult, evaluate_barrier, rated_again
from omega_site.method.bow_tie import ScenarioResult, Upstream
from omega_site.method.families import factor_k
from omega_site.method.frequency import CROWD, Frequency, either_class
from omega_site.method.path_level import PathLevels
from omega_site.method.phenomenon import Source, evaluate_phenomenon
from omega_site.method.scenario import evaluate_scenario
from omega_site.records.barrier import Barrier
from omega_site.records.component import Component
from omega_site.records.model import Model
from omega_site.results.evaluation import Evaluation

M = TypeVar("M", bound=Model)
# Records that replace those of the same id, and new components.
Changes = Iterable[Barrier | Component]


def varied(model: M, **fields: object) -> M:
    """A copy with other values. It forgets what was cached from the old ones, and the lines and reasons they had."""
    origins = {key: origin for key, origin in model.origins.items() if key not in fields}
    copy = model.model_copy(update={**fields, "origins": origins})
    for cached in copy.__dict__.keys() - type(model).model_fields.keys():
        del copy.__dict__[cached]
    return copy


@dataclass(frozen=True, slots=True)
class Variant:
    """Only what was evaluated again. `reaches` follows each scenario's leaves.

    `kept` has what would have gained and was held back: barriers as (id, None), and leaves as (scenario, position).
    """

    barriers: Mapping[str, Level]
    reaches: Mapping[str, tuple[Reach, ...]]
    phenomena: Mapping[str, Standing]
    kept: frozenset[tuple[str, int | None]]


class Reevaluation:
    """With `no_gain`, no level or frequency ends better than the study's. Its methods may raise `TooEntangled`."""

    def __init__(self, evaluation: Evaluation) -> None:
        self.evaluation = evaluation
        self.treatment = evaluation.study.record.method
        self.standings = {
            name: Standing.at(one.frequency, name, evaluation) for name, one in evaluation.phenomena.items()
        }
        self._classes = {
            name: Counter(leaf.flow.frequency.x for _, leaf in one.sources if leaf.flow.frequency)
            for name, one in evaluation.phenomena.items()
        }
        self._chained = frozenset(evaluation.study.chains.order)
        self._levels: dict[int | None, PathLevels] = {}
        self._shared: dict[str, set[str]] = {}
        self._effects: dict[Hashable, Variant] = {}
        self._known: dict[Hashable, tuple[Reach, ...]] = {}

    def vary(self, changes: Changes, no_gain: bool = False) -> Variant:
        """The results alone, quickly."""
        barriers, held = self._barriers(changes, no_gain)
        touched = self._touched(barriers)
        if (key := (no_gain, *((name, frozenset(its.items())) for name, its in touched.items()))) not in self._effects:
            self._effects[key] = self._effect(touched, barriers, no_gain)
        effect, levels = self._effects[key], {name: Level(one.nc, one.limit) for name, one in barriers.items()}
        return Variant(levels, effect.reaches, effect.phenomena, effect.kept | {(name, None) for name in held})

    def _effect(
        self, touched: dict[str, dict[str, Hashable]], barriers: Mapping[str, BarrierResult], no_gain: bool
    ) -> Variant:
        """On scenarios and phenomena. Most components have the same as their barrier."""
        kept: set[tuple[str, int | None]] = set()
        reaches, moved = {}, dict[str, list[tuple[Frequency | None, Frequency | None]]]()
        in_chains = {one: barriers[one] for name in touched.keys() & self._chained for one in touched[name]}
        chained = self._followed(touched, BareLevels, in_chains, no_gain) if in_chains else {}
        for name in touched | chained:
            if name in chained:
                its_own = list(map(Reach.of, chained[name].leaves))
            else:
                if (key := (name, frozenset(touched[name].items()))) not in self._known:
                    self._known[key] = self._reaches(name, {one: barriers[one] for one in touched[name]})
                its_own = list(self._known[key])
            for position, leaf in enumerate(self.evaluation.scenarios[name].leaves):
                before, after = leaf.flow.frequency, its_own[position].frequency
                if before == after:
                    continue
                if no_gain and (frequency := at_least(before, after)) != after:
                    kept.add((name, position))
                    its_own[position] = its_own[position]._replace(frequency=frequency)
                moved.setdefault(leaf.phenomenon, []).append((before, its_own[position].frequency))
            reaches[name] = tuple(its_own)
        phenomena = {name: self.standing(name, its_leaves) for name, its_leaves in moved.items()}
        return Variant({}, reaches, phenomena, frozenset(kept))

    def in_full(self, changes: Changes, no_gain: bool = False) -> Evaluation:
        """Results with their traces. The study, the placements and the findings stay those of the records."""
        before = self.evaluation
        barriers, _ = self._barriers(changes, no_gain)
        scenarios: dict[str, ScenarioResult] = {}
        touched = dict.fromkeys(one.scenario.id for barrier in barriers for one in before.placements[barrier])
        chained = self._followed(touched, VariedLevels, barriers, no_gain)
        for name in touched | chained:
            result = chained.get(name) or self._scenario(name, VariedLevels(self.levels(name), barriers))
            scenarios[name] = held_scenario(before.scenarios[name], result, self.treatment) if no_gain else result
        leaves = {(name, leaf.anchor): leaf for name, result in scenarios.items() for leaf in result.leaves}
        phenomena = dict(before.phenomena)
        for name in {leaf.phenomenon for leaf in leaves.values()}:
            sources = [Source(one, leaves.get((one.id, leaf.anchor), leaf)) for one, leaf in phenomena[name].sources]
            phenomena[name] = evaluate_phenomenon(phenomena[name].record, sources, before.study.record)
        return replace(
            before,
            barriers={**before.barriers, **barriers},
            scenarios={**before.scenarios, **scenarios},
            phenomena=phenomena,
        )

    def standing(self, phenomenon: str, moved: Iterable[tuple[Frequency | None, Frequency | None]]) -> Standing:
        """With some of its leaves moved from one frequency to another. The others, however many, are not read."""
        classes, total = self._classes[phenomenon].copy(), self.standings[phenomenon].frequency
        history, per_year = (total.history, total.per_year) if total else (Fraction(0), Fraction(0))
        for before, after in moved:
            if before:
                classes[before.x] -= 1
                history, per_year = history - before.history, per_year - before.per_year
            if after:
                classes[after.x] += 1
                history, per_year = history + after.history, per_year + after.per_year
        left = [x for x, count in classes.items() for _ in range(min(count, CROWD))]
        frequency = Frequency(either_class(left), history, per_year) if left else None
        return Standing.at(frequency, phenomenon, self.evaluation)

    def levels(self, scenario: str) -> PathLevels:
        """Those of the study as it is, shared by all the scenarios that have the same factor K."""
        scores = self.evaluation.scenarios[scenario].record.common_cause
        k = factor_k(scores) if scores else None
        if k not in self._levels:
            self._levels[k] = PathLevels(self.evaluation.barriers, k)
        return self._levels[k]

    def _barriers(self, changes: Changes, no_gain: bool) -> tuple[dict[str, BarrierResult], list[str]]:
        """The barriers evaluated again, and those of them whose level was held back."""
        before, components = self.evaluation, dict[str, Component]()
        records: dict[str, Barrier] = {}
        for record in changes:
            if isinstance(record, Barrier):
                records[record.id] = record
                continue
            components[record.id] = record
            for user in before.users.get(record.id, ()):
                records.setdefault(user, before.study.barriers[user])
        everything = ChainMap(components, before.study.components)
        results = {
            name: rated_again(old, everything)
            if (old := before.barriers[name]).record is record
            else evaluate_barrier(record, everything)
            for name, record in sorted(records.items())
        }
        held = [name for name, result in results.items() if no_gain and result.nc > before.barriers[name].nc]
        return results | {name: held_barrier(before.barriers[name], results[name]) for name in held}, held

    def _touched(self, barriers: Mapping[str, BarrierResult]) -> dict[str, dict[str, Hashable]]:
        """For each scenario that could tell the difference, the barriers that differ, as it reads them."""
        before, touched = self.evaluation, dict[str, dict[str, Hashable]]()
        # What a scenario's barriers share is known only for the architectures that the study has.
        rebuilt = any(_parts(one.record) != _parts(before.barriers[name].record) for name, one in barriers.items())
        for name, result in barriers.items():
            old = before.barriers[name]
            for scenario in dict.fromkeys(one.scenario.id for one in before.placements[name]):
                shared = {*old.components, *result.components} if rebuilt else self._shared_in(scenario)
                if (read := as_read(result, shared)) != as_read(old, shared):
                    touched.setdefault(scenario, {})[name] = read
        return dict(sorted(touched.items()))

    def _shared_in(self, scenario: str) -> set[str]:
        if scenario not in self._shared:
            # The barriers of a chain meet on the same paths.
            together = self._chained if scenario in self._chained else {scenario}
            steps = (step for name in together for step in self.evaluation.scenarios[name].steps)
            used = {one.use.barrier: one.barrier for step in steps for one in step.uses}
            self._shared |= dict.fromkeys(together, shared_among(used.values()))
        return self._shared[scenario]

    def _reaches(self, name: str, barriers: dict[str, BarrierResult]) -> tuple[Reach, ...]:
        levels = BareLevels(self.levels(name), barriers)
        reaches = lowered(self.evaluation.scenarios[name], levels)
        return tuple(map(Reach.of, self._scenario(name, levels).leaves)) if reaches is None else reaches

    def _followed(
        self, touched: Container[str], levels: type[VariedLevels], barriers: dict[str, BarrierResult], no_gain: bool
    ) -> dict[str, ScenarioResult]:
        def walk(name: str, sources: Mapping[str, Upstream]) -> ScenarioResult:
            return self._scenario(name, levels(self.levels(name), barriers), sources)

        return followed(self.evaluation, touched, walk, no_gain)

    def _scenario(self, name: str, levels: PathLevels, sources: Mapping[str, Upstream] | None = None) -> ScenarioResult:
        return evaluate_scenario(self.evaluation.scenarios[name].record, levels, self.treatment, sources)


def _parts(barrier: Barrier) -> object:
    return barrier.architecture, barrier.depends_on
