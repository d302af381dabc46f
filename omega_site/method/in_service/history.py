"""A study's logs up to a day, sorted by the records that they bear on."""

import datetime
from bisect import bisect_right
from collections import defaultdict
from collections.abc import Iterator, Sequence
from functools import cached_property
from itertools import takewhile
from typing import TypeGuard

from omega_site.core.findings import Origin, Place
from omega_site.core.messages import Link
from omega_site.core.trace import Input
from omega_site.records.logs.entries import (
    Bypass,
    ChainCoverage,
    LogEntry,
    Moment,
    PlannedAction,
    ProofTest,
    ProofTestResult,
    ServiceEvent,
)
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.component import Component
from omega_site.records.study import Study

DatedEntry = ProofTest | Bypass | ServiceEvent


def _chain_of(barrier: Barrier) -> tuple[Link, ...]:
    """All that a test of a whole barrier covers: its components and, if they do not describe it, the barrier itself."""
    is_described = any(part.name != "power" for part in barrier.architecture)
    return barrier.equipment if is_described else (barrier.id, *barrier.equipment)


def is_whole_test_of(entry: DatedEntry | None, barrier: str) -> TypeGuard[ProofTest]:
    """Whether an entry is a test of a barrier's whole chain."""
    return isinstance(entry, ProofTest) and not entry.components and barrier in entry.barrier


def in_time_order(entry: DatedEntry) -> int:
    return entry.moment.earliest


def cite_entry(entry: LogEntry, *keys: str) -> tuple[Input, ...]:
    """The cells of an entry that are filled in among `keys`, as the inputs of a trace step."""
    return tuple(Input(key, value, Origin(entry.place)) for key in keys if (value := getattr(entry, key)))


class ServiceHistory:
    """What the logs say up to `day`, in order of time. Later entries are left out.

    A barrier's chain is all that a test of it must cover, and a part is one component of it, or the barrier itself if
    it has no architecture. A barrier's `last_test` counts among the tests of its parts, and is called recorded.
    """

    def __init__(self, study: Study, day: datetime.date) -> None:
        self.study, self.day, logs = study, day, study.logs
        self.chains = {name: _chain_of(barrier) for name, barrier in study.barriers.items()}
        self.tests = sorted((test for test in logs.tests if test.date.day <= day), key=in_time_order)
        self.bypasses = sorted((bypass for bypass in logs.bypasses if bypass.start.day <= day), key=in_time_order)
        self.events = sorted((event for event in logs.events if event.date.day <= day), key=in_time_order)
        self.recorded_tests = dict(self._recorded_tests())

        self._named: dict[str, list[DatedEntry]] = defaultdict(list)
        dated: list[DatedEntry] = [*self.tests, *self.bypasses, *self.events]
        for entry in sorted(dated, key=in_time_order):
            for name in entry.subjects:
                self._named[name].append(entry)
        self._actions: dict[str, list[PlannedAction]] = defaultdict(list)
        for action in logs.actions:
            for name in action.on:
                self._actions[name].append(action)
        self._good: dict[str, list[ProofTest]] = defaultdict(list)
        self._failed: dict[str, list[ProofTest]] = defaultdict(list)
        self.logged_parts: set[str] = set()
        self._recorded_places = {test.place for test in self.recorded_tests.values()}
        for test in sorted((*self.recorded_tests.values(), *self.tests), key=in_time_order):
            parts = self.covered_by(test)
            if not self.is_recorded(test):
                self.logged_parts.update(parts)
            by_part = self._good if test.is_good else self._failed
            for part in parts:
                by_part[part].append(test)
        self._days_tested: dict[str, int] = {}

    def _recorded_tests(self) -> Iterator[tuple[str, ProofTest]]:
        for name, barrier in self.study.barriers.items():
            if barrier.last_test and barrier.last_test <= self.day:
                place, date = barrier.origin("last_test").place, Moment(barrier.last_test)
                yield name, ProofTest(place, (), date, (barrier.id,), ChainCoverage.ALL, ProofTestResult.PASSED)

    def is_recorded(self, test: ProofTest) -> bool:
        """Whether a test is a barrier's `last_test`, and no row of a log."""
        return test.place in self._recorded_places

    def later_entries(self) -> list[LogEntry]:
        return [entry for entry in self.study.logs.entries() if (moment := entry.moment) and moment.day > self.day]

    def parts_of(self, name: Link) -> tuple[Link, ...]:
        """A barrier's chain, or a component alone."""
        return self.chains.get(name, (name,))

    def covered_by(self, test: ProofTest) -> tuple[Link, ...]:
        """The parts that a test covers. A barrier that fails on a component that is not in its chain fails whole."""
        if not (named := test.components):
            chains = [self.chains[name] for name in test.barrier]
            return chains[0] if len(chains) == 1 else tuple(dict.fromkeys(part for chain in chains for part in chain))
        if test.is_good:
            return named
        barriers = (self.study.barriers[name] for name in test.barrier)
        failed_whole = (
            barrier.id for barrier in barriers if {*named}.isdisjoint((*barrier.equipment, *barrier.operators))
        )
        return (*named, *failed_whole)

    def naming(self, name: str) -> Sequence[DatedEntry]:
        """The tests, bypasses and events that name a record."""
        return self._named.get(name, ())

    def life_of(self, record: Barrier | Component, most: int) -> list[DatedEntry]:
        """The latest entries that bear on a record, in order of time. For a barrier, those on its parts do too."""
        names = (record.id, *record.equipment, *record.operators) if isinstance(record, Barrier) else (record.id,)
        sources: list[Sequence[DatedEntry]] = [
            *map(self.naming, names),
            *(self._failed.get(name, ()) for name in names),
        ]
        if isinstance(record, Component):
            sources.append(self.good_tests(record.id))
        elif recorded := self.recorded_tests.get(record.id):
            sources.append([recorded])
        entries = {
            entry.place: entry for source in sources for entry in source[-most:] if entry.place not in self._also_logged
        }
        return sorted(entries.values(), key=in_time_order)[-most:]

    @cached_property
    def _also_logged(self) -> set[Place]:
        """The lines of each `last_test` that only repeats a row of the log."""
        return {
            recorded.place
            for name, recorded in self.recorded_tests.items()
            if any(
                is_whole_test_of(entry, name) and entry.is_good and entry.date.day == recorded.date.day
                for entry in self.naming(name)
            )
        }

    def actions_on(self, name: str) -> Sequence[PlannedAction]:
        return self._actions.get(name, ())

    def good_tests(self, part: str) -> Sequence[ProofTest]:
        return self._good.get(part, ())

    def last_good_test(self, part: str, by: datetime.date | None = None) -> ProofTest | None:
        """The last good test of a part, up to the end of a day."""
        tests = self.good_tests(part)
        count = bisect_right(tests, Moment(by).latest, key=in_time_order) if by else len(tests)
        return tests[count - 1] if count else None

    def days_tested(self, part: str) -> int:
        """The number of days on which a part had a good test. A row that is logged twice counts once."""
        if part not in self._days_tested:
            self._days_tested[part] = len({test.date.day for test in self.good_tests(part)})
        return self._days_tested[part]

    def restoring_test(self, name: Link, failure: Moment) -> ProofTest | None:
        """The test by which all of a record has been found good again. On one day with no times, the failure stands."""
        firsts = []
        for tests in map(self.good_tests, self.parts_of(name)):
            if (position := bisect_right(tests, failure.latest, key=in_time_order)) == len(tests):
                return None
            firsts.append(tests[position])
        return max(firsts, key=in_time_order)

    def is_tested_after(self, name: Link, work: Moment) -> bool:
        """Whether good tests cover all of a record after some work. On one day with no times, the test comes last."""
        return all(
            any(test.date.latest >= work.earliest for test in self._on_last_day(part)) for part in self.parts_of(name)
        )

    def reservation(self, part: str) -> ProofTest | None:
        """A part's last good test, if it was reserved. On one day with no times, the reservation stands."""
        tests = self._on_last_day(part)
        reserved = (test for test in tests if test.result is ProofTestResult.RESERVED)
        return next((test for test in reserved if test.date.latest >= tests[0].date.earliest), None)

    def _on_last_day(self, part: str) -> list[ProofTest]:
        """A part's good tests on the last day that has one, the latest first."""
        tests = self.good_tests(part)
        return list(takewhile(lambda test: test.date.day == tests[-1].date.day, reversed(tests)))
