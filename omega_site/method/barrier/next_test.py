"""When a barrier's next test is due. Nothing reads the clock: a study is true as of its own date."""

import calendar
import datetime

from omega_site.core.choice import Choice
from omega_site.core.messages import say
from omega_site.core.units import DAY, MONTH, Duration
from omega_site.records.models.barrier import Barrier

SOON_DAYS = 90


class DueState(Choice):
    """Where a barrier's next test stands on the study's date."""

    OVERDUE = "overdue", say("overdue")
    SOON = "soon", say("due within {days} days", days=SOON_DAYS)
    LATER = "later", say("up to date")
    UNKNOWN = "unknown", say("not known")


def due_date(barrier: Barrier) -> datetime.date | None:
    if barrier.last_test is None or barrier.test_interval is None:
        return None
    return date_after(barrier.last_test, barrier.test_interval)


def date_after(day: datetime.date, interval: Duration) -> datetime.date:
    """A day, an interval later. Whole months follow the calendar, and stop at the end of a shorter month."""
    months, rest = divmod(interval.seconds, MONTH)
    if rest:
        return datetime.date.fromordinal(min(day.toordinal() + interval.seconds // DAY, datetime.date.max.toordinal()))
    year, month = divmod(day.year * 12 + day.month - 1 + months, 12)
    if year > datetime.MAXYEAR:
        return datetime.date.max
    return datetime.date(year, month + 1, min(day.day, calendar.monthrange(year, month + 1)[1]))


def due_state(barrier: Barrier, as_of: datetime.date | None) -> DueState:
    due = due_date(barrier)
    if due is None or as_of is None:
        return DueState.UNKNOWN
    return DueState.OVERDUE if due < as_of else DueState.SOON if (due - as_of).days <= SOON_DAYS else DueState.LATER
