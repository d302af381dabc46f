"""Ω20's tables 3 to 6: what each rating stands for, from good to poor."""

from dataclasses import dataclass

from omega_site.records.choices import DetectionMode
from omega_site.records.messages import Message, say


@dataclass(frozen=True, slots=True)
class Factor:
    key: str
    label: Message
    descriptions: tuple[Message, Message, Message]


@dataclass(frozen=True, slots=True)
class RatingTable:
    number: int
    key: str
    title: Message
    factors: tuple[Factor, Factor]


PASSIVE_DETECTION = RatingTable(
    3,
    "detection",
    say("Detection: the operator is alerted"),
    (
        Factor(
            "information",
            say("Information"),
            (
                say("The signal stands out from all others, in any weather and light."),
                say("The signal comes unranked, among a few others."),
                say("The signal is buried among others, or hard to notice."),
            ),
        ),
        Factor(
            "availability",
            say("Availability"),
            (
                say("The operator is there, alert, and free to drop everything."),
                say("The operator is there, with a manageable load of other work."),
                say("The operator is seldom there, or is overloaded."),
            ),
        ),
    ),
)
ACTIVE_DETECTION = RatingTable(
    4,
    "detection",
    say("Detection: the operator goes and looks"),
    (
        Factor(
            "information",
            say("Information"),
            (
                say("It is easy to reach and cannot be mistaken."),
                say("Getting it takes some effort, of body or mind."),
                say("Getting it is hard, or the conditions are harsh."),
            ),
        ),
        Factor(
            "availability",
            say("Availability"),
            (
                say("The check is planned, comes first, and has time to spare."),
                say("The check is planned and taken seriously, with little slack."),
                say("The check is unplanned, or gives way to production."),
            ),
        ),
    ),
)
DIAGNOSIS = RatingTable(
    5,
    "diagnosis",
    say("Diagnosis"),
    (
        Factor(
            "information",
            say("Information"),
            (
                say("It shows the state of the plant directly."),
                say("It needs a calculation, or a second look for which there is time."),
                say("It is ambiguous or incomplete, and there is no way to learn more."),
            ),
        ),
        Factor(
            "guidance",
            say("Guidance"),
            (
                say("The action is obvious, or an instruction spells it out."),
                say("The rules are known, and need interpreting."),
                say("The rules do not fit, or leave too many options."),
            ),
        ),
    ),
)
ACTION = RatingTable(
    6,
    "action",
    say("Action"),
    (
        Factor(
            "stress",
            say("Stress"),
            (
                say("Ample time, no exposure, and a familiar situation."),
                say("Time may run short, or the operator may be exposed."),
                say("Too little time, real danger, or a risk of panic."),
            ),
        ),
        Factor(
            "task",
            say("Task"),
            (
                say("A few easy moves, in any order, that forgive a slip."),
                say("A few moves in a strict order, or controls awkward to reach."),
                say("Many moves with no way back, or controls barely usable."),
            ),
        ),
    ),
)
RATING_TABLES = (PASSIVE_DETECTION, ACTIVE_DETECTION, DIAGNOSIS, ACTION)


def tables_for(mode: DetectionMode | None) -> tuple[RatingTable, ...]:
    """The mode changes the wording of detection, not its arithmetic."""
    return (ACTIVE_DETECTION if mode is DetectionMode.ACTIVE else PASSIVE_DETECTION, DIAGNOSIS, ACTION)
