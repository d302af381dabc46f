"""The frequency of an AND gate, from those of its inputs (ΩP 4.4)."""

from collections.abc import Sequence
from fractions import Fraction

from omega_site.core.arithmetic import decade, power
from omega_site.method.frequency.treatments import Frequency


def and_gate(inputs: Sequence[Frequency]) -> Frequency:
    return Frequency(
        max(frequency.x for frequency in inputs),
        min(frequency.history for frequency in inputs),
        min(frequency.per_year for frequency in inputs),
    )


def overlap_decades(years: Fraction) -> int:
    """The classes that a refined AND gains from its durations: g = floor(−log d)."""
    return decade(1 / years)


def refined_and_gate(first: Frequency, second: Frequency, years: Fraction) -> Frequency:
    """The refined AND (ΩP 4.4), for durations that add up to `years`."""
    g = overlap_decades(years)
    return Frequency(
        first.x + second.x + g, first.history * second.history * power(-g), first.per_year * second.per_year * years
    )


def gate_frequency(inputs: Sequence[Frequency], years: Fraction | None) -> Frequency:
    """The frequency of an AND gate. `years` is the sum of the two durations if it is refined."""
    return refined_and_gate(inputs[0], inputs[1], years) if years else and_gate(inputs)
