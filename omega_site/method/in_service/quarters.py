"""What the logs hold, counted by quarter."""

import datetime
from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.units import Duration
from omega_site.method.barrier.next_test import date_after
from omega_site.method.in_service.deadlines import last_good_tests
from omega_site.method.in_service.history import ServiceHistory
from omega_site.method.in_service.outages import MINUTES_IN_DAY, minute_of, minutes_bypassed
from omega_site.records.logs.entries import EventKind

MOST_QUARTERS = 12


@dataclass
class Quarter:
    """The counts of one quarter, from its `first` day to its `last`, which may be the day of the state.

    A test is `on_time` or `late` only if it had a due date. `overdue` counts the barriers past due on the last day.
    """

    first: datetime.date
    last: datetime.date
    tests: int = 0
    on_time: int = 0
    late: int = 0
    failed: int = 0
    overdue: int = 0
    demands: int = 0
    failures: int = 0
    days_bypassed: Fraction = Fraction(0)

    @property
    def number(self) -> int:
        return _number(self.first) % 4 + 1


def _number(day: datetime.date) -> int:
    """The quarter of a day, counted from the year 0."""
    return day.year * 4 + (day.month - 1) // 3


def _first_day(number: int) -> datetime.date:
    return datetime.date(number // 4, number % 4 * 3 + 1, 1)


def quarters(history: ServiceHistory) -> list[Quarter]:
    """The quarters from the first entry to the day of the state, or the last `MOST_QUARTERS` of them."""
    starts = [entries[0].moment.day for entries in (history.tests, history.bypasses, history.events) if entries]
    if not starts:
        return []
    numbers = range(_number(min(starts)), _number(history.day) + 1)[-MOST_QUARTERS:]
    by_number = {
        number: Quarter(_first_day(number), min(_first_day(number + 1) - datetime.timedelta(1), history.day))
        for number in numbers
    }
    _count_tests(history, by_number)
    for event in history.events:
        if quarter := by_number.get(_number(event.date.day)):
            quarter.demands += event.kind is EventKind.DEMAND
            quarter.failures += event.kind is EventKind.FAILURE
    spans = [minutes_bypassed(bypass, history.day) for bypass in history.bypasses]
    for number, quarter in by_number.items():
        first, last = minute_of(quarter.first), minute_of(_first_day(number + 1))
        minutes = sum(min(end, last) - max(start, first) for start, end in spans if start < last and end > first)
        quarter.days_bypassed = Fraction(minutes, MINUTES_IN_DAY)
        quarter.overdue = _overdue_on(quarter.last, history)
    return list(by_number.values())


def _overdue_on(day: datetime.date, history: ServiceHistory) -> int:
    count = 0
    for barrier in history.study.barriers.values():
        if barrier.is_in_place and barrier.test_interval and (tests := last_good_tests(barrier, history, day)):
            count += date_after(min(test.date.day for test in tests.values()), barrier.test_interval) < day
    return count


def _count_tests(history: ServiceHistory, by_number: dict[int, Quarter]) -> None:
    """A test is late if one of its parts had waited longer than the shortest interval of the barriers that have it."""
    study, intervals = history.study, dict[str, Duration]()
    stated = [
        *((barrier.id, barrier.test_interval) for barrier in study.barriers.values() if barrier.is_in_place),
        *((component.id, component.test_interval) for component in study.components.values()),
    ]
    for name, interval in stated:
        if interval:
            intervals |= {part: min(intervals.get(part, interval), interval) for part in history.parts_of(name)}
    # Intervals are numbered, as there are few of them and they are slow to compare.
    distinct = list(dict.fromkeys(intervals.values()))
    numbers = {part: distinct.index(interval) for part, interval in intervals.items()}
    due_after: dict[tuple[datetime.date, int], datetime.date] = {}
    due: dict[str, datetime.date] = {}
    for test in sorted(
        (*history.tests, *history.recorded_tests.values()), key=lambda test: (test.date.day, history.is_recorded(test))
    ):
        day, parts = test.date.day, [part for part in history.covered_by(test) if part in numbers]
        if not history.is_recorded(test) and (quarter := by_number.get(_number(day))):
            quarter.tests += 1
            quarter.failed += not test.is_good
            if first_due := min([due[part] for part in parts if part in due], default=None):
                quarter.on_time += day <= first_due
                quarter.late += day > first_due
        for part in parts:
            if (key := (day, numbers[part])) not in due_after:
                due_after[key] = date_after(day, distinct[key[1]])
            due[part] = due_after[key]
