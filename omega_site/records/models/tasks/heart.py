"""The inputs of HEART: a generic type of task, and the conditions that produce errors."""

import re
from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from pydantic import SkipValidation

from omega_site.core.choice import BadValue, Choice
from omega_site.core.findings import Finding
from omega_site.core.messages import say
from omega_site.records.errors.tasks import bad_analysis, repeated
from omega_site.records.models.base import Model, judgement, reads
from omega_site.records.models.quantities import Probability
from omega_site.records.models.tasks.fields import AnalysisPart
from omega_site.records.parsing import values
from omega_site.records.parsing.field_parsers import mapping, parse_each, scalar
from omega_site.records.parsing.nodes import Mapping, Node
from omega_site.records.parsing.parse_context import ParseContext

CONDITIONS = 38
# The two whose effect grows with a count: of further hours, and of people.
MONOTONY, CROWDING = 34, 37


class TaskType(Choice):
    """HEART's generic task types."""

    A = "A", say("wholly unfamiliar, done in haste, consequences unknown")
    B = "B", say("changing a system's state at one attempt, with no supervision or procedure")
    C = "C", say("complex, needing much skill and understanding")
    D = "D", say("fairly simple, done fast or with little attention")
    E = "E", say("routine and quick, needing little skill")
    F = "F", say("changing a system's state by a procedure, with some checks")
    G = "G", say("very familiar and frequent, by trained and motivated people with time to correct errors")
    H = "H", say("answering an automated system that gives the exact state of the plant")
    M = "M", say("any task that no other type describes")


def _count(text: str) -> int:
    if not re.fullmatch("[0-9]{1,2}", text):
        raise BadValue(say("a whole number from 0 to 99"), values.example("2"))
    return int(text)


class HeartCondition(AnalysisPart):
    """An error-producing condition, by its number, and the proportion of its effect that applies."""

    EXAMPLE = "{proportion: 0.4, count: 2}"
    INTERNAL = Model.INTERNAL | {"number"}

    number: SkipValidation[int]
    proportion: Probability
    count: Annotated[int | None, reads(scalar(_count))] = None

    def inconsistencies(self) -> Iterator[Finding]:
        if self.count is not None and self.number not in (MONOTONY, CROWDING):
            message = say("Only conditions 34 and 37 have a “count”.")
            yield bad_analysis(self.origin("count").place, message, values.example("12: 0.4"))


def _condition(node: Node, context: ParseContext) -> HeartCondition:
    if not re.fullmatch("[0-9]{1,2}", node.key) or not 1 <= int(node.key) <= CONDITIONS:
        message = say("HEART's conditions are numbered from 1 to 38, and “{name}” is not one.", name=node.key)
        context.refuse(bad_analysis(node.place, message, values.example("{12: 0.4, 15: 0.6}")))
    value, why = judgement(node, context)
    items: dict[str, Node] = (
        value.items if isinstance(value, Mapping) else {"proportion": replace(value, place=node.place)}
    )
    return HeartCondition.read(Mapping(node.place, node.key, items, why), context, number=int(node.key))


def _conditions(node: Node, context: ParseContext) -> tuple[HeartCondition, ...]:
    return parse_each(mapping(node, context, "{12: 0.4, 15: 0.6}").items.values(), _condition, context)


class Heart(AnalysisPart):
    """The inputs of a task's HEART analysis."""

    EXAMPLE = "{task_type: E, conditions: {12: 0.4}}"

    task_type: Annotated[TaskType, reads(scalar(TaskType.parse))]
    conditions: Annotated[tuple[HeartCondition, ...], reads(_conditions)] = ()

    def inconsistencies(self) -> Iterator[Finding]:
        yield from repeated((str(condition.number), condition.place) for condition in self.conditions)
