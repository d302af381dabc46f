"""Exact values rounded for display, but never onto a class boundary."""

from fractions import Fraction
from functools import lru_cache

from omega_site.core.arithmetic import decade, power
from omega_site.core.units import HISTORY_THRESHOLD

DIGITS = 4
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@lru_cache(maxsize=8192)
def format_number(value: Fraction, point: str, digits: int = DIGITS) -> str:
    """Format a number for display, as 0.04, 120 or 6.67 × 10⁻⁶. `point` is the decimal separator."""
    if value < 0:
        return "−" + format_number(-value, point, digits)
    if value.denominator == 1 and value < 1_000_000:
        return str(value.numerator)
    exponent = decade(value)
    mantissa = value / power(exponent)
    # 9.9996 must not read as 10, nor 3.2004 as 3.2: the reader would expect the other class.
    while (rounded := _rounded(mantissa, digits)) != mantissa and rounded in (HISTORY_THRESHOLD, 10):
        digits += 1
    figures = str(int(rounded * power(digits - 1))).rstrip("0")
    if not -2 <= exponent <= 5:
        ten = "10" + str(exponent).translate(_SUPERSCRIPTS)
        return ten if figures == "1" else f"{_with_point(figures, 1, point)}\xa0×\xa0{ten}"
    if exponent < 0:
        return _with_point("0" * -exponent + figures, 1, point)
    return _with_point(figures.ljust(exponent + 1, "0"), exponent + 1, point)


def _rounded(mantissa: Fraction, digits: int) -> Fraction:
    unit = power(1 - digits)
    return (mantissa + unit / 2) // unit * unit


def _with_point(figures: str, whole: int, point: str) -> str:
    return figures[:whole] + (point + figures[whole:] if figures[whole:] else "")
