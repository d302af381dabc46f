"""Curves, which give a level at a fault tolerance of 0, 1 and 2, and how blocks combine them (Ω10 4.5.5, ΩP 5.2.1)."""

from collections.abc import Iterable, Sequence
from functools import cache, reduce

from omega_site.core.messages import Message, formula, say
from omega_site.core.rules import OMEGA_10, OMEGA_P, Rule, section

SERIES_RULE = Rule("series", section(OMEGA_10, "4.5.5.3"))
PARALLEL_RULE = Rule("parallel", section(OMEGA_10, "4.5.5.3"))
VOTE_RULE = Rule("vote", section(OMEGA_P, "5.2.1"))

Curve = tuple[int, int, int]

HIGHEST = 3
NOTHING: Curve = (0, 0, 0)
PERFECT: Curve = (HIGHEST, HIGHEST, HIGHEST)


@cache
def ladder(level: int) -> Curve:
    return (min(level, HIGHEST), min(level + 1, HIGHEST), min(level + 2, HIGHEST)) if level else NOTHING


@cache
def lower(first: Curve, second: Curve) -> Curve:
    return min(first[0], second[0]), min(first[1], second[1]), min(first[2], second[2])


@cache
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


def how_combined(needed: int, channels: Sequence[Curve]) -> tuple[Rule, Message]:
    """The rule that `combine` applies to these channels, and its wording."""
    working = sorted(curve for curve in channels if curve[0])
    rule = SERIES_RULE if needed == len(channels) else PARALLEL_RULE if needed == 1 else VOTE_RULE
    if len(working) < needed:
        return rule, say("too few of its channels are above NC 0")
    if len(working) == needed:
        return rule, say("it has no channel to spare, so it takes the lowest at each tolerance")
    if needed == 1:
        return rule, say(
            "the best channel's curve, {curve}, is read one place further for each other channel above NC 0 ({others})",
            curve=shown(working[-1]),
            others=len(working) - 1,
        )
    return rule, say(
        "a vote counts its two weakest channels in parallel, so {curve} is read one place further",
        curve=shown(working[1]),
    )
