"""The rules that a task's trace cites, and the report that they come from."""

from enum import Enum
from fractions import Fraction
from typing import TypeVar

from omega_site.records.choices import Choice
from omega_site.records.messages import Joined, Message, joined, say

C = TypeVar("C", bound=Choice)
# INERIS's review of twelve methods, DRA-10-111793-01257A.
REVIEW = "DRA-10-111793"


def tables(*numbers: int) -> Message:
    if len(numbers) == 1:
        return say("{report} table {number}", report=REVIEW, number=numbers[0])
    return say("{report} tables {numbers}", report=REVIEW, numbers=joined(" · ", numbers))


def annex(number: int) -> Message:
    return say("{report} annex {number}", report=REVIEW, number=number)


def figures(text: str) -> tuple[Fraction, ...]:
    return tuple(map(Fraction, text.split()))


def column(choices: type[C], text: str) -> dict[C, Fraction]:
    """A table with one figure for each choice, in their order."""
    return dict(zip(choices, figures(text), strict=True))


class TaskRule(Enum):
    THERP = "therp", annex(2)
    DEPENDENCE = "therp-dependence", tables(5)
    THERP_TABLES = "therp-tables", tables(6, 10)
    TESEO = "teseo", annex(3)
    SLIM = "slim", annex(4)
    HCR = "hcr", annex(5)
    HEART = "heart", annex(6)
    ATHEANA = "atheana", annex(7)
    CREAM = "cream", annex(8)
    CREAM_CONDITIONS = "cream-conditions", tables(23, 24)
    CREAM_MODE = "cream-mode", say("usual approximation of Hollnagel's chart")
    CREAM_STEPS = "cream-steps", tables(29, 30, 32)
    MERMOS = "mermos", annex(9)
    SHERPA = "sherpa", annex(10)
    TRIPOD = "tripod", annex(11)
    ACIH = "acih", annex(12)
    FRAM = "fram", annex(13)
    CEILING = "task-ceiling", say("Omega Site's own rule")

    def __init__(self, key: str, source: Message) -> None:
        self.key = key
        self.source: Joined = joined(", ", [source])
