"""Match the items of two lists, such as the findings, the causes or the log entries of two versions."""

from collections.abc import Callable, Mapping, Sequence
from typing import TypeVar

T = TypeVar("T")


def paired(old: Sequence[T], new: Sequence[T], *keys: Callable[[T], object]) -> dict[int, int]:
    """Pair positions in `old` with positions in `new`: by the first key, then what is left by the next.

    A key of None pairs nothing.
    """
    pairs: dict[int, int] = {}
    for key in keys:
        taken, free = set(pairs.values()), dict[object, list[int]]()
        for position, item in enumerate(new):
            if position not in taken and (value := key(item)) is not None:
                free.setdefault(value, []).append(position)
        for position, item in enumerate(old):
            if position not in pairs and (matches := free.get(key(item))):
                pairs[position] = matches.pop(0)
    return pairs


def unpaired(old: Sequence[object], new: Sequence[object], pairs: Mapping[int, int]) -> tuple[list[int], list[int]]:
    """The positions in `old`, then those in `new`, that are in no pair."""
    taken = set(pairs.values())
    return (
        [position for position in range(len(old)) if position not in pairs],
        [position for position in range(len(new)) if position not in taken],
    )
