"""The probability letter of a frequency class, from E, the rarest, to A."""

import math
from fractions import Fraction

from omega_site.core.arithmetic import power
from omega_site.core.messages import say
from omega_site.core.rules import OMEGA_P, Rule, section
from omega_site.core.trace import TraceStep
from omega_site.core.units import FrequencyClass

LETTER_RULE = Rule("letter", section(OMEGA_P, "4.8"))
# The most frequent class of each letter. E takes all that is rarer too, and A all that is more frequent.
CLASS_OF_LETTER = {"E": 5, "D": 4, "C": 3, "B": 2, "A": 1}


def letter_of(x: int) -> str:
    return next((letter for letter, start in CLASS_OF_LETTER.items() if x >= start), "A")


def annual_probability(per_year: Fraction) -> Fraction:
    """The chance of at least one occurrence in a year, 1 − e^-f.

    It is for display only: the letter comes from the frequency.
    """
    return per_year if per_year < power(-15) else Fraction(-math.expm1(-min(per_year, power(2))))


def explain_letter(x: int, per_year: Fraction) -> TraceStep:
    message = say("Class {result} is probability {letter}.", result=FrequencyClass(x), letter=letter_of(x))
    annual = say(
        "From the quantitative frequency f, the chance of it in a year is 1 − exp(−f) = {chance}.",
        chance=annual_probability(per_year),
    )
    return TraceStep(LETTER_RULE, message, because=(TraceStep(LETTER_RULE, annual),), anchor="probability")
