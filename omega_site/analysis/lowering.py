"""The commonest change, barriers that only lose levels, needs no new walk of the bow-tie.

Each verdict stands, at the lower level. Only the credits of the paths that count those barriers are worked out again.
"""

from collections import Counter
from collections.abc import Mapping
from fractions import Fraction
from functools import lru_cache, reduce

from omega_site.analysis.carrying import Carried
from omega_site.analysis.sameness import VariedLevels
from omega_site.analysis.standing import Arrival, Reach
from omega_site.method.barrier import BarrierResult
from omega_site.method.bow_tie import EventResult, ScenarioResult
from omega_site.method.frequency import CROWD, Frequency, either
from omega_site.method.rules import Rule
from omega_site.method.steps import Factor, Passage, factors_of, reduced
from omega_site.records.scenario import Condition

# What has changed for one path, step by step: `x` adds to its class, and the two values multiply its own.
_Ratios = tuple[Frequency, ...]


class _NeedsWalk(Exception):
    pass


def lowered(before: ScenarioResult, levels: VariedLevels) -> tuple[Reach, ...] | None:
    """What reaches each leaf, or None where only the engine can tell."""
    if not all(_only_lower(levels.study.barriers[name], one) for name, one in levels.changed.items()):
        return None
    if any(passage.ended for step in before.steps for passage in step.crossing.passages):
        return None
    lowering = _Lowering(levels)
    try:
        ratios = Carried(before, lowering).leaves
        return tuple(lowering.reach(Reach.of(leaf), ratios[leaf.anchor]) for leaf in before.leaves)
    except _NeedsWalk:
        return None


def _only_lower(old: BarrierResult, new: BarrierResult) -> bool:
    return not new.nc or (new.nc <= old.nc and new.record is old.record and new.response.total == old.response.total)


class _Lowering:
    def __init__(self, levels: VariedLevels) -> None:
        self.levels, self.highest = levels, {name: one.nc for name, one in levels.changed.items()}

    def initiator(self, node: EventResult) -> _Ratios:
        return ()

    def and_gate(self, node: EventResult, inputs: list[list[_Ratios]]) -> _Ratios:
        raise _NeedsWalk

    def event(self, value: _Ratios, node: EventResult) -> _Ratios:
        return value

    def chance(self, value: _Ratios, anchor: str, condition: Condition, happens: bool) -> _Ratios:
        return value

    def barriers(self, value: _Ratios, passage: Passage) -> _Ratios:
        if self.highest.keys().isdisjoint(passage.after.counted):
            return value
        # A barrier that was too late may be in time, now that it waits for one less.
        late = any(verdict.reason.rule is Rule.IN_TIME for verdict in passage.verdicts)
        if late and any(self.highest.get(name) == 0 for name, _ in passage.after.waiting):
            raise _NeedsWalk
        counted = self._counted(passage.after.counted)
        verdicts = [
            one._replace(level=counted[one.use.barrier])
            for one in passage.verdicts
            if one.level and one.use.barrier in counted
        ]
        credit = sum(one.level for one in verdicts)
        if credit:
            given = passage.before.given + sum(ratio.x for ratio in value)
            credit = max(0, min(self.levels.of(counted).level - given, credit))
        old, new = _unnamed(passage.factors), _unnamed(factors_of(verdicts, credit, self.levels.barriers))
        return value if old == new else (*value, _ratio(old, new))

    def reach(self, before: Reach, ratios: list[_Ratios]) -> Reach:
        paths = {
            number: Arrival(reduce(_times, its_own, one.frequency), self._counted(one.counted))
            for (number, one), its_own in zip(before.paths.items(), ratios, strict=True)
        }
        frequencies = [one.frequency for one in paths.values()]
        # Whether that many paths of one class lose another depends on where they meet.
        if len(paths) >= CROWD and max(Counter(one.x for one in frequencies).values()) >= CROWD:
            raise _NeedsWalk
        return Reach(either(frequencies) if paths else None, paths)

    def _counted(self, counted: Mapping[str, int]) -> dict[str, int]:
        return {name: min(level, top) for name, level in counted.items() if (top := self.highest.get(name, level))}


def _unnamed(factors: tuple[Factor, ...]) -> tuple[Factor, ...]:
    return tuple(Factor(None, one.level, one.pfd) for one in factors)


@lru_cache(maxsize=1024)
def _ratio(old: tuple[Factor, ...], new: tuple[Factor, ...]) -> Frequency:
    before, after = (reduced(Frequency(0, Fraction(1), Fraction(1)), factors) for factors in (old, new))
    return Frequency(after.x - before.x, after.history / before.history, after.per_year / before.per_year)


def _times(one: Frequency, ratio: Frequency) -> Frequency:
    return Frequency(one.x + ratio.x, one.history * ratio.history, one.per_year * ratio.per_year)
