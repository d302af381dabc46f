"""Caches for pure functions whose arguments `lru_cache` is slow on, or cannot take."""

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache, wraps
from typing import Any, TypeVar, cast

F = TypeVar("F", bound=Callable[..., Any])

_MOST_RECENT = 256


def cached_by_fraction(function: F) -> F:
    """A cache for a function whose first argument is a fraction, which is slow to hash and to compare."""

    @lru_cache(maxsize=8192)
    def known(ratio: tuple[int, int], *others: Any, **named: Any) -> Any:
        return function(Fraction(*ratio), *others, **named)

    return cast(F, wraps(function)(lambda value, *others, **named: known(value.as_integer_ratio(), *others, **named)))


def cached_by_identity(function: F) -> F:
    """A cache for a function of frozen records, which have no hash. Only the very same objects get an earlier result.

    The arguments are kept with the result, so that no other object can be given their `id`.
    """
    known: dict[tuple[int, ...], tuple[object, object]] = {}

    @wraps(function)
    def cached(*arguments: object) -> object:
        if (entry := known.get(key := tuple(map(id, arguments)))) is None:
            if len(known) >= _MOST_RECENT:
                known.clear()
            entry = known[key] = (function(*arguments), arguments)
        return entry[0]

    return cast(F, cached)
