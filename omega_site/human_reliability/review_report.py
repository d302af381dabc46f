"""How the methods cite INERIS's review of them, and take its tables."""

from fractions import Fraction
from typing import NamedTuple, TypeVar

from omega_site.core.choice import Choice
from omega_site.core.messages import Message, joined, say
from omega_site.core.rules import annex, table

C = TypeVar("C", bound=Choice)
# INERIS's review of twelve methods, DRA-10-111793-01257A.
REVIEW = "DRA-10-111793"


class Estimate(NamedTuple):
    """A nominal probability, with its lower and upper bounds."""

    low: Fraction
    nominal: Fraction
    high: Fraction


def review_tables(*numbers: int) -> Message:
    if len(numbers) == 1:
        return table(REVIEW, numbers[0])
    return say("{report} tables {numbers}", report=REVIEW, numbers=joined(" · ", numbers))


def review_annex(number: int) -> Message:
    return annex(REVIEW, number)


def figures(text: str) -> tuple[Fraction, ...]:
    return tuple(map(Fraction, text.split()))


def column(choices: type[C], text: str) -> dict[C, Fraction]:
    """A table with one figure for each choice, in their order."""
    return dict(zip(choices, figures(text), strict=True))
