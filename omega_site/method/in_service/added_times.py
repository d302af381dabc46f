"""The time of a chain whose parts were timed separately.

A sensor and a valve that each take 25 s more than they state make their barrier 50 s slower. Times add as in a stated
response time (Ω10 table 10): each role of each sub-system is a stage, in which only the slowest component counts.
"""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Mapping, Sequence
from typing import NamedTuple

from omega_site.core.units import NO_TIME, Duration
from omega_site.method.barrier.level import BarrierResult
from omega_site.records.logs.entries import ProofTest
from omega_site.records.models.architecture import components_of
from omega_site.records.models.choices import Role
from omega_site.records.models.component import Component

# The position of a sub-system, or None outside the architecture, and a role.
_Stage = tuple[int | None, Role]


class TimeSum(NamedTuple):
    """The time that a barrier needs at least, according to some tests of its parts."""

    time: Duration
    tests: tuple[ProofTest, ...]


def overrun(test: ProofTest, components: Mapping[str, Component]) -> Duration | None:
    """By how much a component that was timed alone exceeds its stated time."""
    stated = _stated_time(test, components)
    if stated is None or test.response_time is None or test.response_time <= stated:
        return None
    return Duration(test.response_time.seconds - stated.seconds)


def _stated_time(test: ProofTest, components: Mapping[str, Component]) -> Duration | None:
    stated = components[test.components[0]].response_time if len(test.components) == 1 else None
    return stated.total if stated else None


class AddedTimes:
    """The stages of one barrier, which say whose times add up."""

    def __init__(self, result: BarrierResult, components: Mapping[str, Component]) -> None:
        barrier = result.record
        self._components, self._stated = components, result.response.total
        self._stages: dict[str, set[_Stage]] = defaultdict(set)
        for position, part in enumerate(barrier.architecture):
            for name in components_of(part.block):
                self._stages[name].add((position, components[name].role))
        # What a barrier only depends on is no term of its response time, but delays it by being late.
        self._terms = {*self._stages, *barrier.operators}
        for name in (*barrier.equipment, *barrier.operators):
            self._stages.setdefault(name, {(None, components[name].role)})

    def can_add(self, test: ProofTest) -> bool:
        """Whether a test names its components, and all of them are this barrier's."""
        return bool(test.components) and all(name in self._stages for name in test.components)

    def longest(self, tests: Sequence[ProofTest]) -> TimeSum:
        """The longer of the stated time with the overruns, and of the measured times end to end."""
        sums = (*self._with_overruns(tests), *self._end_to_end(tests)) if len(tests) > 1 else ()
        return max(sums, key=lambda candidate: candidate.time, default=TimeSum(NO_TIME, ()))

    def _with_overruns(self, tests: Sequence[ProofTest]) -> Iterator[TimeSum]:
        overruns = {test: excess for test in tests if (excess := overrun(test, self._components))}
        if self._stated is not None:
            late = self._one_for_each_stage(sorted(overruns, key=overruns.__getitem__, reverse=True))
            yield TimeSum(sum((overruns[test] for test in late), self._stated), late)

    def _end_to_end(self, tests: Sequence[ProofTest]) -> Iterator[TimeSum]:
        """Parts that all keep to their stated times tell nothing new: the study has judged those (`times-may-add`)."""
        times = {test: test.response_time or NO_TIME for test in tests if self._terms.issuperset(test.components)}
        slowest = {frozenset(self._stages_of(test)): test for test in sorted(times, key=times.__getitem__)}
        ordered = sorted(slowest.values(), key=lambda test: (len(self._stages_of(test)), -times[test].seconds))
        # A test that spans several stages rules out the others of those stages, so each is given its turn.
        for first in ordered:
            in_turn = self._one_for_each_stage((first, *ordered))
            if not all(map(self._is_as_stated, in_turn)):
                yield TimeSum(sum((times[test] for test in in_turn), NO_TIME), in_turn)

    def _is_as_stated(self, test: ProofTest) -> bool:
        return _stated_time(test, self._components) is not None and not overrun(test, self._components)

    def _stages_of(self, test: ProofTest) -> set[_Stage]:
        return {stage for name in test.components for stage in self._stages[name]}

    def _one_for_each_stage(self, tests: Iterable[ProofTest]) -> tuple[ProofTest, ...]:
        """Each test that shares no stage with one taken before it."""
        taken, covered = [], set[_Stage]()
        for test in tests:
            if covered.isdisjoint(stages := self._stages_of(test)):
                taken.append(test)
                covered |= stages
        return tuple(taken)
