"""The response times that tests measured, against the stated and the available time."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from omega_site.core.messages import Link, Message, all_of, say
from omega_site.core.units import NO_TIME, Duration
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.bow_tie import Placement
from omega_site.method.in_service.added_times import AddedTimes, overrun
from omega_site.method.in_service.history import ServiceHistory, in_time_order
from omega_site.records.logs.entries import Moment, ProofTest


class Measurement(NamedTuple):
    """A test that timed some `parts` of a barrier. `time` is what the whole barrier then needs at least.

    It holds until the `end` at which all those parts, or the whole chain, are timed again: a quick sensor does not
    clear a slow chain. A sum of several tests has the last of them as its `test`, and ends with the first to end.
    """

    test: ProofTest
    parts: frozenset[str]
    time: Duration
    end: Moment | None = None

    @property
    def is_sum(self) -> bool:
        """Whether it adds up parts that were timed separately."""
        return bool(self.test.components) and not self.parts.issubset(self.test.components)

    @property
    def sum_message(self) -> Message:
        parts = all_of(map(Link, sorted(self.parts)))
        return say("Timed separately, {components} bring it to {time}.", components=parts, time=self.time)


def time_available(result: BarrierResult, placements: Sequence[Placement]) -> Duration | None:
    """The shortest time that a barrier has: its own, or that of a use where it counts, less the time to reach it.

    It applies even to a passive or verification barrier that states no response time: a test makes that time known.
    """
    own = result.record.available_time
    in_uses = (
        Duration(available.seconds - (use.time_to_reach or NO_TIME).seconds)
        for use in (placement.use.use for placement in placements if placement.use.counts)
        if (available := use.available_time or own)
    )
    return min(filter(None, (own, *in_uses)), default=None)


def measurements(result: BarrierResult, history: ServiceHistory) -> list[Measurement]:
    """A barrier's measured times, in order, each with its end. They include the sums of parts timed separately."""
    measured = sorted(_timed_tests(result, history), key=lambda measurement: in_time_order(measurement.test))
    _set_ends(measured, frozenset(history.chains[result.record.id]))
    sums = _sums(measured, AddedTimes(result, history.study.components))
    return sorted((*measured, *sums), key=lambda measurement: in_time_order(measurement.test))


def _set_ends(measured: list[Measurement], chain: frozenset[str]) -> None:
    current: dict[frozenset[str], list[int]] = {}
    for position, (test, parts, *_) in enumerate(measured):
        for scope, earlier in current.items():
            is_timed_again = scope <= parts or chain <= parts
            if is_timed_again and earlier and measured[earlier[0]].test.date.latest < test.date.earliest:
                for ended in (other for other in earlier if measured[other].test.date.latest < test.date.earliest):
                    measured[ended] = measured[ended]._replace(end=test.date)
                earlier[:] = [other for other in earlier if measured[other].end is None]
        current.setdefault(parts, []).append(position)


def _sums(measured: Sequence[Measurement], added: AddedTimes) -> Iterator[Measurement]:
    """What the tests that still hold add up to, at each date of a test, where that is more than any of them gives."""
    holding: dict[ProofTest, Measurement] = {}
    known: set[frozenset[ProofTest]] = set()
    for date, new in groupby(measured, key=lambda measurement: measurement.test.date):
        holding = {test: earlier for test, earlier in holding.items() if earlier.end != date}
        holding |= {measurement.test: measurement for measurement in new if added.can_add(measurement.test)}
        time, tests = added.longest(list(holding))
        terms = [holding[test] for test in tests]
        if tests and frozenset(tests) not in known and all(term.time < time for term in terms):
            known.add(frozenset(tests))
            parts = frozenset(name for test in tests for name in test.components)
            end = min((term.end for term in terms if term.end), key=lambda end: end.earliest, default=None)
            yield Measurement(max(tests, key=in_time_order), parts, time, end)


def last_measured(measured: Sequence[Measurement]) -> Measurement | None:
    """The slowest of the measurements that no later one has replaced."""
    current = (measurement for measurement in measured if measurement.end is None)
    return max(current, key=lambda measurement: measurement.time, default=None)


def _timed_tests(result: BarrierResult, history: ServiceHistory) -> Iterator[Measurement]:
    name = result.record.id
    chain = frozenset(history.chains[name])
    for subject in dict.fromkeys((name, *result.record.equipment)):
        for test in history.naming(subject):
            if not isinstance(test, ProofTest) or test.response_time is None:
                continue
            # A test of components is taken once, under the first, if they all belong to this barrier.
            is_own = name in test.barrier
            if subject == name or (not is_own and subject == test.components[0] and chain.issuperset(test.components)):
                time = max(test.response_time, _with_overrun(result, test, history))
                # A row that names only other components, such as another barrier's, does not time the whole chain.
                parts = chain.union(result.record.operators).intersection(test.components)
                yield Measurement(test, parts or frozenset(test.components) or chain, time)


def _with_overrun(result: BarrierResult, test: ProofTest, history: ServiceHistory) -> Duration:
    excess = overrun(test, history.study.components)
    return result.response.total + excess if excess and result.response.total else NO_TIME
