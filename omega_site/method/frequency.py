"""A frequency in the three treatments of ΩP 4, and the gates that combine frequencies."""

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import Self

from omega_site.method.arithmetic import class_of, decade, decades_of, power, total
from omega_site.records.choices import Treatment
from omega_site.records.messages import Message, formula
from omega_site.records.quantities import StatedFrequency
from omega_site.records.study import LETTERS
from omega_site.records.values import FrequencyClass, PerYear

MIDDLE_OF_CLASS = Fraction(316, 100)
HISTORY_THRESHOLD = Fraction(32, 10)
CROWD = 4


@dataclass(frozen=True, slots=True)
class Frequency:
    """`x` is the class without history. `history` holds nFx as the one number n × 10^-x."""

    x: int
    history: Fraction
    per_year: Fraction

    @classmethod
    def stated(cls, given: StatedFrequency) -> Self:
        if isinstance(given, FrequencyClass):
            return cls(given.x, power(-given.x), MIDDLE_OF_CLASS * power(-given.x - 1))
        x = class_of(given.value)
        return cls(x, power(-x), given.value)

    @property
    def history_x(self) -> int:
        return -decade(self.history)

    @property
    def history_n(self) -> Fraction:
        """In [1, 10)."""
        return self.history * power(self.history_x)

    def final_class(self, treatment: Treatment) -> int:
        if treatment is Treatment.HISTORY:
            return self.history_x - (self.history_n > HISTORY_THRESHOLD)
        return self.x if treatment is Treatment.CLASSES else class_of(self.per_year)

    def letter(self, treatment: Treatment) -> str:
        """ΩP 4.8: F5 and rarer are E, F1 and more frequent A."""
        return LETTERS[min(max(5 - self.final_class(treatment), 0), 4)]

    @property
    def annual_probability(self) -> Fraction:
        """1 − e^-f, for display only."""
        return self.per_year if self.per_year < power(-15) else Fraction(-math.expm1(-min(self.per_year, power(2))))

    def weight(self, treatment: Treatment) -> tuple[Fraction, Fraction]:
        """The more frequent, the greater. The quantitative value settles ties."""
        own = {Treatment.CLASSES: power(-self.x), Treatment.HISTORY: self.history}.get(treatment, self.per_year)
        return own, self.per_year

    def shown(self, treatment: Treatment) -> object:
        if treatment is Treatment.HISTORY:
            return shown_history(self.history)
        return FrequencyClass(self.x) if treatment is Treatment.CLASSES else PerYear(self.per_year)

    def times(self, probability: Fraction) -> "Frequency":
        return Frequency(self.x + decades_of(probability), self.history * probability, self.per_year * probability)


def shown_history(value: Fraction) -> Message:
    x = -decade(value)
    return formula("{n}\xa0{x}", n=value * power(x), x=FrequencyClass(x))


def either_class(classes: Sequence[int]) -> int:
    """ΩP 4.3.1: the lowest class, and one lower if four inputs or more have it."""
    lowest = min(classes)
    return lowest - (classes.count(lowest) >= CROWD)


def either(inputs: Sequence[Frequency]) -> Frequency:
    return Frequency(
        either_class([one.x for one in inputs]),
        total([one.history for one in inputs]),
        total([one.per_year for one in inputs]),
    )


def rarest(inputs: Sequence[Frequency]) -> Frequency:
    return Frequency(
        max(one.x for one in inputs), min(one.history for one in inputs), min(one.per_year for one in inputs)
    )


def overlap_decades(years: Fraction) -> int:
    """g = floor(−log d)."""
    return decade(1 / years)


def coinciding(first: Frequency, second: Frequency, years: Fraction) -> Frequency:
    """The refined AND (ΩP 4.4), for durations that add up to `years`."""
    g = overlap_decades(years)
    return Frequency(
        first.x + second.x + g, first.history * second.history * power(-g), first.per_year * second.per_year * years
    )
