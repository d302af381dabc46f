"""The questions that a barrier's record has not answered yet, among those that its kind calls for."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.second_kind import as_each_kind
from omega_site.method.barrier.selection import WITHOUT_ARCHITECTURE, needed_criteria, optional_criteria
from omega_site.records.models.assessment import Assessment
from omega_site.records.models.barrier import SUB_FUNCTIONS, Barrier, Human
from omega_site.records.models.base import Model
from omega_site.records.models.choices import Kind, Timing
from omega_site.records.models.criteria import Criteria
from omega_site.records.models.labels import LabelledField, labelled_fields
from omega_site.records.models.scenario import Use
from omega_site.records.parsing.fillers import is_filler


class OpenQuestion(NamedTuple):
    """A field that is still blank, and the `key` under which its answer is written.

    It is `needed` if the barrier's level rests on that answer.
    """

    key: str
    field: LabelledField
    needed: bool = False


def _blank(model: type[Model], given: Model | None, above: str = "") -> Iterator[OpenQuestion]:
    for key, field in labelled_fields(model).items():
        value = getattr(given, field.name, None)
        if field.declared.question and (value is None or value == () or (type(value) is str and is_filler(value))):
            yield OpenQuestion(above + key, field)


def on_criteria(result: BarrierResult) -> list[OpenQuestion]:
    """The open criteria of its kind, and of any other as which it is judged."""
    barrier = result.record
    judged = as_each_kind(barrier, result.second_kinds)
    needed = {key for record in judged for key in needed_criteria(record)}
    asked = needed | {key for record in judged for key in optional_criteria(record)}
    return [
        question._replace(needed=question.field.key in needed)
        for question in _blank(Criteria, barrier.criteria, "criteria.")
        if question.field.key in asked and barrier.answer(question.field.key) is None
    ]


def on_the_barrier(result: BarrierResult, uses: Sequence[Use]) -> list[OpenQuestion]:
    barrier, has_equipment = result.record, result.record.kind not in WITHOUT_ARCHITECTURE
    applies = {
        "function": barrier.kind is not Kind.CONTROL,
        "demand": has_equipment,
        "architecture": has_equipment,
        "response_time": barrier.needs_response_time and result.response.total is None,
        "available_time": barrier.needs_response_time and not (uses and all(use.available_time for use in uses)),
        "holds_for": barrier.kind is Kind.PASSIVE or any(use.lasts for use in uses),
    }
    return [
        question._replace(needed=question.key in result.selection.missing)
        for question in _blank(Barrier, barrier)
        if applies.get(question.key, True)
    ]


def on_people(barrier: Barrier, follows_own_error: bool) -> list[OpenQuestion]:
    if not (barrier.relies_on_people or barrier.human):
        return []
    questions = list(_blank(Human, barrier.human, "human."))
    for key, model in SUB_FUNCTIONS.items():
        questions += _blank(model, getattr(barrier.human, key, None), f"human.{key}.")
    is_check = barrier.timing is Timing.VERIFICATION or follows_own_error
    return [question for question in questions if is_check or question.key != "human.independence"]


def on_the_meeting() -> list[OpenQuestion]:
    """The questions on the working group itself, which each meeting answers anew."""
    return list(_blank(Assessment, None, "assessment."))
