"""Whether a barrier is retained, and what each criterion costs it (Ω10 4.2-4.5.3, Ω20 4.2)."""

from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum

from omega_site.method.human import HumanLevel
from omega_site.method.kinetics import Response
from omega_site.method.rules import Rule
from omega_site.method.tables import CRITERIA, REQUIREMENTS, SELECTIVE
from omega_site.records.barrier import Barrier
from omega_site.records.choices import Answer, Demand, Kind, Status
from omega_site.records.messages import Message, all_of, say
from omega_site.records.trace import Reason, cite


class Consequence(StrEnum):
    MET = "met"
    HARMLESS = "harmless"
    UNANSWERED = "unanswered"
    LIMITS = "limits"
    CANCELS = "cancels"
    REJECTS = "rejects"


@dataclass(frozen=True, slots=True)
class CriterionResult:
    key: str
    answer: Answer | None
    why: str | None
    consequence: Consequence
    reason: Reason

    @property
    def label(self) -> Message:
        return CRITERIA[self.key]


@dataclass(frozen=True, slots=True)
class Selection:
    """`rejections` is empty when the barrier is retained. `missing` has the keys that it lacks."""

    criteria: tuple[CriterionResult, ...]
    missing: tuple[str, ...]
    in_time: bool | None
    rejections: tuple[Reason, ...]
    reason: Reason


def select(barrier: Barrier, human: HumanLevel, response: Response) -> Selection:
    needed = set(REQUIREMENTS[barrier.kind].criteria)
    if barrier.relies_on_people and len(barrier.operators) > 1:
        needed.add("coordination")
    criteria = tuple(_criterion(barrier, key) for key in CRITERIA if key in needed or barrier.answer(key))
    missing = [f"criteria.{result.key}" for result in criteria if result.answer is None]
    if REQUIREMENTS[barrier.kind].architecture and not barrier.architecture:
        missing.append("architecture")
    if barrier.relies_on_people:
        missing += human.missing

    in_time, timing = _in_time(barrier, response)
    checks = [*_service(barrier), *(result.reason for result in criteria if result.answer), *timing]
    if missing:
        checks.append(_completeness(barrier, missing))
    rejections = tuple(check for check in checks if check.loss and check.rule in (Rule.SELECTION, Rule.RESPONSE_TIME))
    message = say("The barrier is not retained.") if rejections else say("The barrier is retained.")
    reason = Reason(Rule.SELECTION, message, cite(barrier, "kind"), tuple(checks), anchor="selection")
    return Selection(criteria, tuple(missing), in_time, rejections, reason)


def _service(barrier: Barrier) -> Iterator[Reason]:
    if barrier.status is not Status.IN_SERVICE:
        message = say("It is not in service: its status is “{status}”.", status=barrier.status)
        yield Reason(Rule.SELECTION, message, cite(barrier, "status"), loss=True)
    if barrier.demand is Demand.CONTINUOUS:
        message = say("It works continuously, so its failure is a cause of the accident and it is no barrier.")
        yield Reason(Rule.SELECTION, message, cite(barrier, "demand"), loss=True)


def _criterion(barrier: Barrier, key: str) -> CriterionResult:
    answer, label = barrier.answer(key), CRITERIA[key]
    rule = Rule.SELECTION if key in SELECTIVE else Rule.CRITERIA
    if answer is None:
        consequence, message = Consequence.UNANSWERED, say("“{criterion}” is not answered.", criterion=label)
    elif answer is Answer.MONITORED:
        rule, consequence = Rule.MONITORED, Consequence.LIMITS
        message = say("Its concept is monitored, not proven, which limits it to NC 1.")
    elif answer is not Answer.NO:
        consequence, message = Consequence.MET, say("“{criterion}”: {answer}.", criterion=label, answer=answer)
    elif key in SELECTIVE:
        consequence, message = (
            Consequence.REJECTS,
            say("“{criterion}” is answered no, which rejects it.", criterion=label),
        )
    elif _costs_nothing(barrier, key):
        consequence = Consequence.HARMLESS
        message = say("“{criterion}” is answered no, which costs this barrier nothing.", criterion=label)
    else:
        consequence, message = (
            Consequence.CANCELS,
            say("“{criterion}” is answered no, which gives NC 0.", criterion=label),
        )
    loss = consequence in (Consequence.LIMITS, Consequence.CANCELS, Consequence.REJECTS)
    why = barrier.criteria.origin(key).why if barrier.criteria else None
    return CriterionResult(key, answer, why, consequence, Reason(rule, message, cite(barrier.criteria, key), loss=loss))


def _costs_nothing(barrier: Barrier, key: str) -> bool:
    if key == "fail_safe":
        powered = any(part.name == "power" for part in barrier.architecture)
        return powered or barrier.kind in (Kind.PASSIVE, Kind.ACTIVE, Kind.HUMAN)
    return key == "backed_up" or (key == "tested" and barrier.kind is Kind.PASSIVE)


def _in_time(barrier: Barrier, response: Response) -> tuple[bool | None, list[Reason]]:
    available = barrier.available_time
    if available is None or not barrier.races_the_accident:
        return None, []
    in_time = response.total is not None and response.total < available
    if response.total is None:
        message = say("It has {available} to act, and its response time is unknown.", available=available)
    elif in_time:
        message = say(
            "It responds in {time}, within the {available} available.", time=response.total, available=available
        )
    else:
        message = say(
            "It responds in {time}, not sooner than the {available} available.",
            time=response.total,
            available=available,
        )
    return in_time, [Reason(Rule.RESPONSE_TIME, message, cite(barrier, "available_time"), loss=not in_time)]


def _completeness(barrier: Barrier, missing: list[str]) -> Reason:
    if barrier.stated:
        message = say(
            "Its level is stated, so it is retained although it lacks {keys} (ruling 9).", keys=all_of(missing)
        )
        return Reason(Rule.SELECTION, message)
    return Reason(Rule.SELECTION, say("It states no level, and lacks {keys}.", keys=all_of(missing)), loss=True)
