"""Fields that several records share, and values that may be written in parts."""

from dataclasses import dataclass
from fractions import Fraction
from typing import Annotated, NamedTuple, Self

from pydantic import PrivateAttr

from omega_site.core.findings import Origin
from omega_site.core.messages import Message, say
from omega_site.core.units import NO_TIME, Duration, FrequencyClass, PerYear
from omega_site.records.errors import fields as field_errors
from omega_site.records.models.base import Model, judgement, reads
from omega_site.records.models.choices import Method
from omega_site.records.parsing import field_parsers, values
from omega_site.records.parsing.field_parsers import scalar
from omega_site.records.parsing.nodes import Mapping, Node
from omega_site.records.parsing.parse_context import ExpectedRecord, ParseContext, Ref

YesOrNo = Annotated[bool | None, reads(scalar(values.yes_or_no))]
Level = Annotated[int | None, reads(scalar(values.level))]
Share = Annotated[Fraction | None, reads(scalar(values.probability))]
Probability = Annotated[Fraction, reads(scalar(values.probability))]
Time = Annotated[Duration | None, reads(scalar(values.duration))]
Period = Annotated[Duration | None, reads(scalar(values.lasting))]
Line = Annotated[str | None, reads(field_parsers.line)]
GivenReason = Annotated[str | None, reads(field_parsers.reason)]


class TimePart(NamedTuple):
    """A named part of a response time."""

    name: str
    time: Duration
    origin: Origin


@dataclass(frozen=True, slots=True)
class ResponseTime:
    """A response time, with its `parts` if it was written as a sum."""

    total: Duration
    parts: tuple[TimePart, ...] = ()

    def wording(self) -> object:
        return self.total


def _time_part(node: Node, context: ParseContext) -> TimePart:
    value, why = judgement(node, context)
    return TimePart(node.key, scalar(values.duration)(value, context), Origin(node.place, why))


def _response_time(node: Node, context: ParseContext) -> ResponseTime:
    if not isinstance(node, Mapping):
        return ResponseTime(scalar(values.duration)(node, context))
    if not node.items:
        context.refuse(field_errors.empty_entry(node.place, node.key))
    parts = field_parsers.parse_each(node.items.values(), _time_part, context)
    return ResponseTime(sum((part.time for part in parts), NO_TIME), parts)


Response = Annotated[ResponseTime | None, reads(_response_time)]


class PerOperation(Model):
    """A rate for each operation, and how many operations there are in a year."""

    EXAMPLE = "{rate: 1e-2, per: transfer, times: 40}"

    rate: Annotated[Fraction, reads(scalar(values.positive))]
    per: Line = None
    times: Annotated[Fraction, reads(scalar(values.positive))]

    @property
    def value(self) -> Fraction:
        return self.rate * self.times

    def wording(self) -> Message:
        return say(
            "{rate} per {operation}, {times} times a year",
            rate=self.rate,
            operation=self.per or say("operation"),
            times=self.times,
        )


class FromTask(Model):
    """A task's probability of failure by one method, and how many times a year it is done.

    The probability is no part of the record. `evaluate` works it out, and gives it to the copy in `Evaluation.study`.
    """

    EXAMPLE = "{task: UNLOADING, method: heart, times: 40}"

    task: Annotated[Ref, reads(field_parsers.ref(ExpectedRecord.TASK))]
    method: Annotated[Method, reads(scalar(Method.parse))]
    times: Annotated[Fraction, reads(scalar(values.positive))]
    _rate: Fraction | None = PrivateAttr(None)

    def at_rate(self, rate: Fraction) -> Self:
        copy = self.model_copy()
        copy._rate = rate
        return copy

    @property
    def rate(self) -> Fraction:
        if self._rate is None:
            raise LookupError(f"the task {self.task} is not evaluated: take this record from Evaluation.study")
        return self._rate

    @property
    def value(self) -> Fraction:
        return self.rate * self.times

    def wording(self) -> Message:
        return say(
            "failure of {task} by {method}, {times} times a year", task=self.task, method=self.method, times=self.times
        )


StatedFrequency = FrequencyClass | PerYear | PerOperation | FromTask


def frequency(node: Node, context: ParseContext) -> StatedFrequency:
    if isinstance(node, Mapping):
        return (FromTask if {"task", "method"} & node.items.keys() else PerOperation).read(node, context)
    return scalar(values.frequency)(node, context)
