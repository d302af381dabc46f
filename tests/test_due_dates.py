"""A proof test falls due by the calendar."""

from datetime import date

import pytest

from omega_site.method.barrier.next_test import due_date
from tests.support import evaluated


@pytest.mark.parametrize(
    ("last_test", "interval", "due"),
    [
        ("2026-03-09", "6 months", "2026-09-09"),
        ("2026-09-09", "6 mois", "2027-03-09"),
        ("2026-01-31", "1 month", "2026-02-28"),
        ("2028-01-31", "1 month", "2028-02-29"),
        ("2026-08-31", "3 months", "2026-11-30"),
        ("2026-02-28", "1 month", "2026-03-28"),
        ("2026-12-15", "18 months", "2028-06-15"),
        ("2027-06-01", "1 yr", "2028-06-01"),
        ("2024-02-29", "1 yr", "2025-02-28"),
        ("2024-02-29", "4 ans", "2028-02-29"),
        ("2026-02-01", "30 d", "2026-03-03"),
        ("2028-02-20", "14 d", "2028-03-05"),
    ],
)
def test_the_due_date_follows_the_calendar(last_test, interval, due, tmp_path):
    barrier = {"kind": "active", "nc": 1, "last_test": last_test, "test_interval": interval}
    evaluation = evaluated(tmp_path, barriers={"B": barrier})
    assert due_date(evaluation.study.barriers["B"]) == date.fromisoformat(due)


@pytest.mark.parametrize(("as_of", "overdue"), [("2026-09-09", False), ("2026-09-10", True)])
def test_a_test_is_overdue_from_the_next_day(as_of, overdue, tmp_path):
    barrier = {"kind": "active", "nc": 1, "last_test": "2026-03-09", "test_interval": "6 months"}
    evaluation = evaluated(tmp_path, barriers={"B": barrier}, study={"date": as_of})
    assert ("test-overdue" in {finding.code for finding in evaluation.findings}) is overdue
