"""Whether a barrier is retained, and what each criterion costs it (Ω10 4.2-4.5.3, Ω20 4.2)."""

from collections.abc import Iterator
from enum import StrEnum
from typing import NamedTuple

from omega_site.core.caches import cached_by_identity
from omega_site.core.findings import Place
from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, all_of, field_name, quoted, say
from omega_site.core.rules import OMEGA_10, OMEGA_20, OWN_RULE, Rule, section
from omega_site.core.trace import Input, TraceStep
from omega_site.method.barrier.human_level import HumanLevel
from omega_site.method.barrier.limit import Limit
from omega_site.method.barrier.response_time import TimeCheck
from omega_site.records.models.architecture import Block
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Answer, Demand, Kind, Status
from omega_site.records.models.criteria import HUMAN_PARTS, PARTS_OF_EFFECTIVENESS, TECHNICAL_PARTS, Criteria
from omega_site.records.models.labels import labelled_fields, name_of

SELECTION_RULE = Rule("selection", section(OMEGA_10, "4.2–4.4"), section(OMEGA_20, "4.2"))
CRITERIA_RULE = Rule("criteria", section(OMEGA_10, "4.5.3"))
MONITORED_RULE = Rule("monitored", section(OMEGA_10, "4.5.4.3"), OWN_RULE)
PARTS_RULE = Rule("effectiveness-parts", section(OMEGA_10, "4.3"), section(OMEGA_20, "4.2.2"))
CHANGE_RULE = Rule("change-management", section(OMEGA_10, "6.4"), section(OMEGA_10, "7.1"), OWN_RULE)

CRITERIA = {key: criterion.label for key, criterion in labelled_fields(Criteria).items()}

# A no to one of these rejects the barrier (Ω10 4.2-4.3, Ω20 4.2 and 4.3.4).
SELECTIVE = ("independent", "safety_use", "effective", *PARTS_OF_EFFECTIVENESS, "coordination")
_RULES = {
    **dict.fromkeys(SELECTIVE, SELECTION_RULE),
    **dict.fromkeys(PARTS_OF_EFFECTIVENESS, PARTS_RULE),
    "change_managed": CHANGE_RULE,
}

_PASSIVE = ("independent", "safety_use", "effective")

_ACTIVE = (*_PASSIVE, "proven_concept", "bypass_managed", "tested", "maintained")

_INSTRUMENTED = (*_ACTIVE, "fail_safe")
# Ω10 4.2-4.5 and 5.2, Ω20 4.2-4.4. A barrier that relies on several operators needs `coordination` too.
NEEDED_CRITERIA = {
    Kind.PASSIVE: _PASSIVE,
    Kind.ACTIVE: _ACTIVE,
    Kind.INSTRUMENTED: _INSTRUMENTED,
    Kind.MANUAL_ACTION: _INSTRUMENTED,
    Kind.CONTROL: _INSTRUMENTED,
    Kind.HUMAN: ("independent", "effective"),
}
WITHOUT_ARCHITECTURE = (Kind.PASSIVE, Kind.HUMAN)
NEED_NO_POWER = (Kind.PASSIVE, Kind.ACTIVE, Kind.HUMAN)
MONITORED_LEVEL = 1


class CriterionEffect(StrEnum):
    """What the answer to a criterion does to a barrier."""

    MET = "met"
    HARMLESS = "harmless"
    UNANSWERED = "unanswered"
    LIMITS = "limits"
    CANCELS = "cancels"
    REJECTS = "rejects"
    FAILS_IN_PART = "fails-in-part"


class Rejection(NamedTuple):
    """A reason not to retain a barrier. `place` is the line that gives it, or None if answers are missing."""

    place: Place | None
    reason: TraceStep


@immutable
class CriterionResult:
    """One criterion of a barrier: its answer, the author's reason, and what follows from it."""

    key: str
    answer: Answer | None
    why: str | None
    consequence: CriterionEffect
    place: Place
    reason: TraceStep

    @property
    def label(self) -> Message:
        return CRITERIA[self.key]


@immutable
class Selection:
    """Whether a barrier is retained, criterion by criterion.

    `rejections` is empty when the barrier is retained. `missing` has the keys that it lacks.
    """

    criteria: tuple[CriterionResult, ...]
    missing: tuple[str, ...]
    in_time: bool | None
    rejections: tuple[Rejection, ...]
    reason: TraceStep


def needed_criteria(barrier: Barrier) -> set[str]:
    has_a_team = barrier.relies_on_people and len(barrier.operators) > 1
    return {*NEEDED_CRITERIA[barrier.kind], *(["coordination"] if has_a_team else ())}


def optional_criteria(barrier: Barrier) -> set[str]:
    """The criteria that the reports ask of its kind, and that cost nothing while they are not answered."""
    technical = () if barrier.kind is Kind.HUMAN else TECHNICAL_PARTS
    return {*technical, *(HUMAN_PARTS if barrier.relies_on_people else ()), "change_managed"}


def select(barrier: Barrier, human: HumanLevel, timing: TimeCheck | None) -> Selection:
    criteria = _criteria(barrier)
    missing: list[str] = [
        field_name(f"criteria.{criterion.key}", quoted(criterion.label))
        for criterion in criteria
        if criterion.answer is None
    ]
    if barrier.kind not in WITHOUT_ARCHITECTURE and not barrier.architecture:
        missing.append(name_of(Barrier, "architecture"))
    if barrier.relies_on_people:
        missing += human.missing

    rejections = list(_out_of_service(barrier))
    steps = [rejection.reason for rejection in rejections]
    for criterion in criteria:
        if criterion.answer:
            steps.append(criterion.reason)
        if criterion.consequence is CriterionEffect.REJECTS:
            rejections.append(Rejection(criterion.place, criterion.reason))
    if timing:
        steps.append(timing.reason)
        if not timing.in_time:
            rejections.append(Rejection(barrier.origin("available_time").place, timing.reason))
    if missing:
        steps.append(_completeness(barrier, missing))
        if not barrier.stated:
            rejections.append(Rejection(None, steps[-1]))
    message = say("The barrier is not retained.") if rejections else say("The barrier is retained.")
    reason = TraceStep(SELECTION_RULE, message, cite(barrier, "kind"), tuple(steps), anchor="selection")
    return Selection(criteria, tuple(missing), timing.in_time if timing else None, tuple(rejections), reason)


def limits_from_criteria(selection: Selection) -> Iterator[Limit]:
    for criterion in selection.criteria:
        if criterion.consequence is CriterionEffect.CANCELS:
            yield Limit(0, criterion.reason)
        elif criterion.consequence is CriterionEffect.LIMITS:
            yield Limit(MONITORED_LEVEL, criterion.reason)


def status_message(barrier: Barrier) -> Message:
    return say("It is not in service: its status is “{status}”.", status=barrier.status)


def _out_of_service(barrier: Barrier) -> Iterator[Rejection]:
    def rejection(key: str, message: Message) -> Rejection:
        return Rejection(barrier.origin(key).place, TraceStep(SELECTION_RULE, message, cite(barrier, key), loss=True))

    if barrier.status is not Status.IN_SERVICE:
        yield rejection("status", status_message(barrier))
    if barrier.demand is Demand.CONTINUOUS:
        yield rejection(
            "demand", say("It works continuously, so its failure is a cause of the accident and it is no barrier.")
        )


@cached_by_identity
def _criteria(barrier: Barrier) -> tuple[CriterionResult, ...]:
    needed = needed_criteria(barrier)
    return tuple(_criterion(barrier, key) for key in CRITERIA if key in needed or barrier.answer(key))


def _criterion(barrier: Barrier, key: str) -> CriterionResult:
    answer, label = barrier.answer(key), CRITERIA[key]
    rule, origin = _RULES.get(key, CRITERIA_RULE), (barrier.criteria or barrier).origin(key)
    inputs = cite(barrier.criteria, key)
    if key == "change_managed" and not inputs and barrier.inherited.change_managed:
        origin = barrier.inherited.change_managed[1]
        inputs = (Input(key, answer, origin),)
    if key == "effective" and barrier.criteria and barrier.criteria.effective is not answer:
        rule, consequence = PARTS_RULE, CriterionEffect.FAILS_IN_PART
        parts = all_of(quoted(CRITERIA[part]) for part in barrier.criteria.failed_parts)
        message = say("It is not effective, as the answer is no for {parts}.", parts=parts)
    elif answer is None:
        consequence, message = CriterionEffect.UNANSWERED, say("“{criterion}” is not answered.", criterion=label)
    elif answer is Answer.MONITORED:
        rule, consequence = MONITORED_RULE, CriterionEffect.LIMITS
        message = say("Its concept is monitored, not proven, which limits it to NC 1.")
    elif answer is not Answer.NO:
        consequence, message = CriterionEffect.MET, say("“{criterion}”: {answer}.", criterion=label, answer=answer)
    elif key in SELECTIVE:
        consequence, message = (
            CriterionEffect.REJECTS,
            say("“{criterion}” is answered no, which rejects it.", criterion=label),
        )
    elif _costs_nothing(barrier, key):
        consequence = CriterionEffect.HARMLESS
        message = say("“{criterion}” is answered no, which costs this barrier nothing.", criterion=label)
    else:
        consequence, message = (
            CriterionEffect.CANCELS,
            say("“{criterion}” is answered no, which gives NC 0.", criterion=label),
        )
    loss = consequence in (CriterionEffect.LIMITS, CriterionEffect.CANCELS, CriterionEffect.REJECTS)
    return CriterionResult(
        key, answer, origin.why, consequence, origin.place, TraceStep(rule, message, inputs, loss=loss)
    )


def _costs_nothing(barrier: Barrier, key: str) -> bool:
    if key == "fail_safe":
        return power_block(barrier) is not None or barrier.kind in NEED_NO_POWER
    return key == "backed_up" or (key == "tested" and barrier.kind is Kind.PASSIVE)


def _completeness(barrier: Barrier, missing: list[str]) -> TraceStep:
    if barrier.stated:
        message = say(
            "Its level is stated, so it is retained although nothing is answered for {keys}.", keys=all_of(missing)
        )
        return TraceStep(SELECTION_RULE, message)
    message = say("It states no level, and nothing is answered for {keys}.", keys=all_of(missing))
    return TraceStep(SELECTION_RULE, message, loss=True)


def power_block(barrier: Barrier) -> Block | None:
    return next((part.block for part in barrier.architecture if part.name == "power"), None)
