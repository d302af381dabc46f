"""Whether what happened to a barrier is credible at its level: its failures, its time unavailable, its demands."""

from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction
from functools import cached_property

from omega_site.core.arithmetic import power
from omega_site.core.messages import Link, Message, say
from omega_site.core.rules import OWN_RULE, Rule
from omega_site.core.trace import Input, TraceStep, nc
from omega_site.core.units import DAY, YEAR, Duration, Percent
from omega_site.method.barrier.demand import is_low
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.next_test import date_after
from omega_site.method.in_service.condition import relied_on
from omega_site.method.in_service.history import DatedEntry, ServiceHistory, cite_entry, in_time_order
from omega_site.method.in_service.outages import MINUTES_IN_DAY, Outage, minute_of, minutes_spanned
from omega_site.records.logs.entries import Bypass, EventKind, Moment, ProofTest, ServiceEvent
from omega_site.records.models.choices import Demand

TRACK_RECORD_RULE = Rule("track-record", OWN_RULE)
LEAST_CHANCE = Fraction(1, 10)
_MOST_CITED = 5

# Whether the loss of some records takes a barrier's level to 0.
Defeats = Callable[[frozenset[str]], bool]


def _latest_dates(entries: Sequence[ProofTest | ServiceEvent]) -> tuple[Input, ...]:
    return tuple(cited for entry in entries[-_MOST_CITED:] for cited in cite_entry(entry, "date"))


@dataclass(frozen=True)
class FailureCount:
    """The `failures` among the `trials` of a barrier or a component: its tests and its demands."""

    level: int
    trials: int
    failures: Sequence[ProofTest | ServiceEvent]

    @cached_property
    def chance(self) -> Fraction:
        """The chance of so many failures or more, at a PFD of 10^-level."""
        return 1 - self._chance_of_fewer_than(len(self.failures)) if self.level else Fraction(1)

    @property
    def contradicts(self) -> bool:
        return self.chance < LEAST_CHANCE

    @property
    def demonstrates(self) -> bool:
        """Whether the record proves the level: so few failures would have a chance under 10 % at that PFD."""
        return self.level > 0 and self._chance_of_fewer_than(len(self.failures) + 1) < LEAST_CHANCE

    def _chance_of_fewer_than(self, failures: int) -> Fraction:
        odds = 10**self.level - 1
        ways, term = 0, odds**self.trials if failures else 0
        for count in range(failures):
            ways, term = ways + term, term * (self.trials - count) // ((count + 1) * odds)
        return Fraction(ways, (odds + 1) ** self.trials) if ways else Fraction(0)

    @property
    def message(self) -> Message:
        if not self.failures:
            return say("Tests and demands: {trials}, with no failure.", trials=self.trials)
        chance = (
            Percent(Fraction(self.chance * 1000 // 1, 1000))
            if self.chance >= power(-3)
            else say("under {share}", share=Percent(power(-3)))
        )
        return say(
            "Failures: {failures}, in {trials} tests and demands. At {level}, the chance of so many is {chance}.",
            failures=len(self.failures),
            trials=self.trials,
            level=nc(self.level),
            chance=chance,
        )

    @property
    def step(self) -> TraceStep:
        return TraceStep(TRACK_RECORD_RULE, self.message, _latest_dates(self.failures), loss=self.contradicts)


@dataclass(frozen=True)
class Downtime:
    """The `days` that a barrier was unavailable in the last 12 months. `longest` is the entry behind most of them."""

    level: int
    days: Fraction
    longest: DatedEntry | None

    @property
    def allowed(self) -> Fraction:
        return power(-self.level) * YEAR / DAY

    @property
    def contradicts(self) -> bool:
        return self.level > 0 and self.days > self.allowed

    @property
    def message(self) -> Message:
        return say(
            "Days unavailable in the last 12 months: {days}. {level} allows {allowed}.",
            days=Fraction(-(-self.days * 100 // 1), 100),
            level=nc(self.level),
            allowed=self.allowed,
        )

    @property
    def step(self) -> TraceStep:
        cited = (
            cite_entry(self.longest, "start" if isinstance(self.longest, Bypass) else "date") if self.longest else ()
        )
        return TraceStep(TRACK_RECORD_RULE, self.message, cited, loss=self.contradicts)


@dataclass(frozen=True)
class DemandCount:
    """The demands on a barrier in the last 12 months, met or missed. Too many contradict a low demand."""

    events: Sequence[ServiceEvent]
    contradicts: bool

    @property
    def message(self) -> Message:
        if self.contradicts:
            return say("Demands in the last 12 months: {count}. That is more than low demand.", count=len(self.events))
        return say("Demands in the last 12 months: {count}.", count=len(self.events))

    @property
    def step(self) -> TraceStep:
        return TraceStep(TRACK_RECORD_RULE, self.message, _latest_dates(self.events), loss=self.contradicts)


class TrackRecords:
    """The counts over a study's history. What belongs to a component is worked out once, for all its barriers."""

    def __init__(self, history: ServiceHistory, outages: Mapping[str, Sequence[Outage]]) -> None:
        self._history = history
        self._year_ago = date_after(history.day, Duration(Fraction(-YEAR)))
        self._spans = {name: list(self._in_last_year(own)) for name, own in outages.items()}
        self._failures: dict[str, list[ProofTest | ServiceEvent]] = defaultdict(list)
        self._demands: dict[str, list[ServiceEvent]] = defaultdict(list)
        entries: list[ProofTest | ServiceEvent] = [
            *(test for test in history.tests if not test.is_good),
            *history.events,
        ]
        for entry in entries:
            kind = entry.kind if isinstance(entry, ServiceEvent) else EventKind.FAILURE
            for name in entry.subjects:
                if kind is EventKind.FAILURE:
                    self._failures[name].append(entry)
                elif kind is EventKind.DEMAND and isinstance(entry, ServiceEvent):
                    self._demands[name].append(entry)

    def of_component(self, name: Link, level: int) -> FailureCount:
        return self._count(name, level, self._failures.get(name, ()))

    def failures(self, result: BarrierResult, defeats: Defeats) -> FailureCount:
        """A barrier's failures. That of a spare channel does not count, unless the others fail on the same day."""
        names = relied_on(result)
        by_day: dict[object, dict[ProofTest | ServiceEvent, frozenset[str]]] = defaultdict(dict)
        for entry in (entry for name in names for entry in self._failures.get(name, ())):
            failed = self._history.covered_by(entry) if isinstance(entry, ProofTest) else entry.on
            by_day[entry.date.day][entry] = frozenset(failed).intersection(names)
        failures = []
        for entries in by_day.values():
            alone = [entry for entry, lost in entries.items() if defeats(lost)]
            failures += alone or ([next(iter(entries))] if defeats(frozenset().union(*entries.values())) else [])
        return self._count(result.record.id, result.nc, failures)

    def _count(self, name: Link, level: int, failures: Iterable[ProofTest | ServiceEvent]) -> FailureCount:
        """The whole of a chain has been tried as often as its least tested part."""
        passed = min(map(self._history.days_tested, self._history.parts_of(name))) + len(self._demands.get(name, ()))
        failed = sorted(failures, key=in_time_order)
        return FailureCount(level, passed + len(failed), failed)

    def demands(self, result: BarrierResult) -> DemandCount:
        """The last year's demands on a barrier or its components. A failure of the barrier is a demand it missed."""
        barrier = result.record
        missed = (entry for entry in self._failures.get(barrier.id, ()) if isinstance(entry, ServiceEvent))
        met = (event for name in (barrier.id, *barrier.equipment) for event in self._demands.get(name, ()))
        recent = {event.place: event for event in (*met, *missed) if event.date.day > self._year_ago}
        is_too_many = result.demand.mode is Demand.LOW and not is_low(barrier, Fraction(len(recent)))
        return DemandCount(sorted(recent.values(), key=in_time_order), is_too_many)

    def downtime(self, result: BarrierResult, defeats: Defeats) -> Downtime:
        """The time during which a barrier was lost, or its lost components took its level to 0."""
        spans = [span for name in relied_on(result) for span in self._spans.get(name, ())]
        edges = [(start, 1, number) for number, (start, _, _) in enumerate(spans)]
        edges += ((end, 0, number) for number, (_, end, _) in enumerate(spans))
        minutes, previous, is_down = 0, 0, False
        open_by_subject: dict[str, set[int]] = {}
        weights: dict[int, int] = defaultdict(int)
        for minute, starts, number in sorted(edges):
            if is_down:
                minutes += minute - previous
                for numbers in open_by_subject.values():
                    weights[next(iter(numbers))] += minute - previous
            subject = spans[number][2].subject
            open_by_subject.setdefault(subject, set()).symmetric_difference_update({number})
            if not starts and not open_by_subject[subject]:
                del open_by_subject[subject]
            previous, is_down = minute, bool(open_by_subject) and defeats(frozenset(open_by_subject))
        longest = spans[max(weights, key=weights.__getitem__)][2].entry if weights else None
        return Downtime(result.nc, Fraction(minutes, MINUTES_IN_DAY), longest)

    def _in_last_year(self, outages: Sequence[Outage]) -> Iterator[tuple[int, int, Outage]]:
        first = minute_of(self._year_ago)
        for outage in (outage for outage in outages if outage.entry):
            start, end = minutes_spanned(outage.start, outage.end or Moment(self._history.day))
            if end > max(start, first):
                yield max(start, first), end, outage
