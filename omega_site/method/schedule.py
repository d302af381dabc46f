"""When a barrier's next test is due. Nothing reads the clock: a study is true as of its own date."""

import datetime

from omega_site.records.barrier import Barrier
from omega_site.records.values import DAY


def due_date(barrier: Barrier) -> datetime.date | None:
    if barrier.last_test is None or barrier.test_interval is None:
        return None
    days = barrier.last_test.toordinal() + barrier.test_interval.seconds // DAY
    return datetime.date.fromordinal(min(days, datetime.date.max.toordinal()))


def is_overdue(barrier: Barrier, as_of: datetime.date | None) -> bool:
    due = due_date(barrier)
    return due is not None and as_of is not None and due < as_of
