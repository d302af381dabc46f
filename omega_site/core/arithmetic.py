"""Sums and logarithms without floats: a value on a class boundary must fall on the right side of it."""

import math
from collections.abc import Sequence
from fractions import Fraction
from functools import cache


@cache
def power(exponent: int) -> Fraction:
    return Fraction(10) ** exponent


def decade(value: Fraction) -> int:
    """The exponent of the power of ten at or below a value above 0: floor(log value)."""
    above, below = value.as_integer_ratio()
    exponent = (above.bit_length() - below.bit_length()) * 3 // 10
    # From here on, above / below is the value divided by that power of ten.
    above, below = (above, below * 10**exponent) if exponent >= 0 else (above * 10**-exponent, below)
    while above < below:
        above, exponent = above * 10, exponent - 1
    while above >= below * 10:
        below, exponent = below * 10, exponent + 1
    return exponent


def class_of(value: Fraction) -> int:
    """The frequency class of a value: the x for which 10^-(x+1) ≤ value < 10^-x."""
    return -decade(value) - 1


def total(values: Sequence[Fraction]) -> Fraction:
    """Add fractions over one common denominator. `sum` would reduce the fraction after each term."""
    if len(values) == 1:
        return values[0]
    ratios = [value.as_integer_ratio() for value in values]
    common = math.lcm(*[below for _, below in ratios])
    return Fraction(sum([above * (common // below) for above, below in ratios]), common)


def product(first: Fraction, second: Fraction) -> Fraction:
    """What `*` gives, in half its time."""
    (first_above, first_below), (second_above, second_below) = first.as_integer_ratio(), second.as_integer_ratio()
    return Fraction(first_above * second_above, first_below * second_below)
