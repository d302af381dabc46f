"""Exact values rounded for display, but never onto a class boundary."""

from fractions import Fraction

from omega_site.core.arithmetic import decade, power
from omega_site.core.caches import cached_by_fraction
from omega_site.core.units import HISTORY_THRESHOLD

DIGITS = 4
_ESTIMATE_DIGITS, _PROBABILITY_DIGITS = 2, 3
_BOUNDARIES: tuple[Fraction | int, ...] = (1, HISTORY_THRESHOLD, 10)
_SUPERSCRIPTS = str.maketrans("-0123456789", "⁻⁰¹²³⁴⁵⁶⁷⁸⁹")


@cached_by_fraction
def format_number(value: Fraction, point: str, digits: int = DIGITS, precise: bool = False) -> str:
    """Format a number for display, as 0.04, 120 or 6.7 × 10⁻⁶. `point` is the decimal separator.

    Numbers under 1 are probabilities and frequencies, and get three figures unless they are `precise`. Under 0.1 they
    get two, rounded up, so that none reads as rarer than it is. Asking for more than the usual `digits`, as a workbook
    does, is asking for precision.
    """
    if value < 0:
        return "−" + format_number(-value, point, digits, precise)
    if value.denominator == 1 and value < 1_000_000:
        return str(value.numerator)
    exponent = decade(value)
    mantissa = value / power(exponent)
    rounding, boundaries = _nearest, _BOUNDARIES
    if exponent < 0 and not precise and digits <= DIGITS:
        digits = min(digits, _PROBABILITY_DIGITS)
        if exponent < -1:
            rounding, digits, boundaries = _upwards, _ESTIMATE_DIGITS, (10,)
    # 9.9996 must not read as 10, 1.0004 as 1, nor 3.2004 as 3.2: the reader would expect the other class.
    while (rounded := rounding(mantissa, digits)) != mantissa and rounded in boundaries:
        digits += 1
    figures = str(int(rounded * power(digits - 1))).rstrip("0")
    if not -2 <= exponent <= 5:
        ten = "10" + str(exponent).translate(_SUPERSCRIPTS)
        return ten if figures == "1" else f"{_with_point(figures, 1, point)}\xa0×\xa0{ten}"
    if exponent < 0:
        return _with_point("0" * -exponent + figures, 1, point)
    return _with_point(figures.ljust(exponent + 1, "0"), exponent + 1, point)


def _nearest(mantissa: Fraction, digits: int) -> Fraction:
    unit = power(1 - digits)
    return (mantissa + unit / 2) // unit * unit


def _upwards(mantissa: Fraction, digits: int) -> Fraction:
    unit = power(1 - digits)
    return -(-mantissa // unit) * unit


def _with_point(figures: str, whole: int, point: str) -> str:
    return figures[:whole] + (point + figures[whole:] if figures[whole:] else "")
