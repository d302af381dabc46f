"""Curves, a level at a fault tolerance of 0, 1 and 2, and how blocks combine them (Ω10 4.5.5, ΩP 5.2.1)."""

from collections.abc import Iterable
from functools import reduce

from omega_site.records.messages import Message, formula

Curve = tuple[int, int, int]

HIGHEST = 3
NOTHING: Curve = (0, 0, 0)
PERFECT: Curve = (HIGHEST, HIGHEST, HIGHEST)


def ladder(level: int) -> Curve:
    return (min(level, HIGHEST), min(level + 1, HIGHEST), min(level + 2, HIGHEST)) if level else NOTHING


def lower(first: Curve, second: Curve) -> Curve:
    return min(first[0], second[0]), min(first[1], second[1]), min(first[2], second[2])


def shifted(curve: Curve, places: int) -> Curve:
    """The curve read further along. Past its end it keeps its last value."""
    return curve[min(places, 2)], curve[min(places + 1, 2)], curve[2]


def in_parallel(needed: int, channels: Iterable[Curve]) -> list[Curve]:
    """The channels that count as redundant, the best last: none if no channel is to spare."""
    working = sorted(curve for curve in channels if curve[0])
    return [] if len(working) <= needed else working if needed == 1 else working[:2]


def combine(needed: int, channels: Iterable[Curve]) -> Curve:
    """The curve of a block in which `needed` channels must work."""
    working = [curve for curve in channels if curve[0]]
    if len(working) < needed:
        return NOTHING
    if len(working) == needed:
        return reduce(lower, working, PERFECT)
    counted = in_parallel(needed, working)
    return shifted(counted[-1], len(counted) - 1)


def shown(curve: Curve) -> Message:
    return formula("{a}–{b}–{c}", a=curve[0], b=curve[1], c=curve[2])
