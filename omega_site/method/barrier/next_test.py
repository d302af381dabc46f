"""When a barrier's next test is due. Nothing reads the clock: a study is true as of its own date."""

import datetime

from omega_site.core.choice import Choice
from omega_site.core.messages import say
from omega_site.core.units import DAY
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
    days = barrier.last_test.toordinal() + barrier.test_interval.seconds // DAY
    return datetime.date.fromordinal(min(days, datetime.date.max.toordinal()))


def due_state(barrier: Barrier, as_of: datetime.date | None) -> DueState:
    due = due_date(barrier)
    if due is None or as_of is None:
        return DueState.UNKNOWN
    return DueState.OVERDUE if due < as_of else DueState.SOON if (due - as_of).days <= SOON_DAYS else DueState.LATER
