"""How each barrier and each component stands on a day."""

import datetime
from collections.abc import Iterator, Sequence
from dataclasses import dataclass

from omega_site.core.messages import Message, on_day, say
from omega_site.core.trace import TraceStep, nc
from omega_site.core.units import Duration
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.in_service.condition import CONDITION_RULE, ConditionCause, ServiceCondition, condition_of
from omega_site.method.in_service.deadlines import Deadline, DueState, explain_deadline
from omega_site.method.in_service.history import cite_entry
from omega_site.method.in_service.measured_times import Measurement, last_measured
from omega_site.method.in_service.track_record import TRACK_RECORD_RULE, DemandCount, Downtime, FailureCount
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.component import Component


@dataclass(frozen=True)
class RecordState:
    """What a barrier's state and a component's have in common. `causes` go from the worst."""

    causes: Sequence[ConditionCause]

    @property
    def condition(self) -> ServiceCondition:
        return condition_of(self.causes)

    @property
    def since(self) -> datetime.date | None:
        """The first day of what gives it its condition, if that has a date."""
        dates = [cause.since for cause in self.causes if cause.condition is self.condition]
        return None if None in dates else min(filter(None, dates), default=None)


@dataclass(frozen=True)
class ComponentState(RecordState):
    """A component on a day. `failures` is None for one that has no level: an operator, or one that nothing uses."""

    record: Component
    deadlines: Sequence[Deadline]
    failures: FailureCount | None


@dataclass(frozen=True)
class BarrierState(RecordState):
    """A barrier on a day. `designed` is its result in the study, and `actual` its result without what is lost."""

    designed: BarrierResult
    actual: BarrierResult
    deadline: Deadline
    measured: Sequence[Measurement]
    available_time: Duration | None
    failures: FailureCount
    downtime: Downtime
    demands: DemandCount

    @property
    def record(self) -> Barrier:
        return self.designed.record

    @property
    def nc(self) -> int:
        return self.actual.nc

    @property
    def is_weakened(self) -> bool:
        """Whether the barrier, or something that it relies on, is lost."""
        return self.actual is not self.designed

    @property
    def next_test(self) -> datetime.date | None:
        return self.deadline.due

    @property
    def slower_than_stated(self) -> Measurement | None:
        """The last measured time, if that exceeds the stated one."""
        last, stated = last_measured(self.measured), self.designed.response.total
        return last if last and stated is not None and last.time > stated else None

    @property
    def is_contradicted(self) -> bool:
        """Whether what happened to it goes against its level."""
        counts = (self.failures, self.downtime, self.demands)
        return self.designed.nc > 0 and bool(any(count.contradicts for count in counts) or self.slower_than_stated)

    def time_message(self, last: Measurement) -> Message:
        if last.is_sum:
            stated = self.designed.response.total
            if stated is None:
                return last.sum_message
            return say("{fact} Its stated time is {stated}.", fact=last.sum_message, stated=stated)
        values = {"measured": last.test.response_time, "date": last.test.date, "stated": self.designed.response.total}
        if last.time != last.test.response_time:
            return say(
                "{component} was timed at {measured} on {date}. That makes {time} in all, for {stated} stated.",
                component=last.test.components[0],
                time=last.time,
                **values,
            )
        if self.designed.response.total is None:
            return say("It was timed at {measured} on {date}, and states no response time.", **values)
        return say("It was timed at {measured} on {date}, for {stated} stated.", **values)

    def track_record_steps(self) -> Iterator[TraceStep]:
        yield from (self.failures.step, self.downtime.step, self.demands.step) if self.designed.nc else ()
        if last := last_measured(self.measured):
            cited = cite_entry(last.test, "response_time")
            yield TraceStep(TRACK_RECORD_RULE, self.time_message(last), cited, loss=bool(self.slower_than_stated))

    def step(self, day: datetime.date | None) -> TraceStep:
        """The condition, with what gives it."""
        steps = [cause.step for cause in self.causes]
        if self.nc < self.designed.nc and self.nc:
            steps.append(self.actual.limit)
        if self.deadline.due and self.deadline.state not in (DueState.OVERDUE, DueState.UNKNOWN):
            steps.append(explain_deadline(self.deadline))
        message = say(
            "In service {when}, {barrier} is {condition}, at {level}.",
            when=on_day(day),
            barrier=self.record.id,
            condition=self.condition,
            level=nc(self.nc),
        )
        return TraceStep(CONDITION_RULE, message, because=tuple(steps), anchor="state", loss=self.nc < self.designed.nc)
