"""How barriers of one family add up on a path (ΩP 5.2-5.6, Ω20 5.2)."""

from collections.abc import Sequence, Set
from dataclasses import dataclass
from enum import Enum
from functools import cache, partial
from operator import add
from typing import NamedTuple

from omega_site.method.curves import HIGHEST, NOTHING, Curve, shifted
from omega_site.method.cut import Assembly, Element, Tree, value
from omega_site.records.barrier import Barrier
from omega_site.records.choices import Kind
from omega_site.records.scenario import CommonCause

MOST_FUNCTIONS = 3
HIGHEST_BY_FUNCTION = 6


class Family(Enum):
    INSTRUMENTED = (Kind.INSTRUMENTED, Kind.MANUAL_ACTION)
    ACTIVE = (Kind.ACTIVE,)
    PASSIVE = (Kind.PASSIVE,)
    HUMAN = (Kind.HUMAN,)
    CONTROL = (Kind.CONTROL,)


_KINDS = [(family, family.value) for family in Family]


def factor_k(scores: CommonCause) -> int:
    """ΩP annex 3."""
    return min(scores.segregation, scores.diversity, max(scores.environment, scores.organisation))


class Member(NamedTuple):
    """A barrier on a path. Its tree's value is its curve there."""

    barrier: Barrier
    tree: Tree


class Tally(NamedTuple):
    """All that the rules ask about some barriers: the best curve, and how many are above NC 0 (up to three)."""

    best: Curve = NOTHING
    working: int = 0


@cache
def _merged(first: Tally, second: Tally) -> Tally:
    return Tally(max(first.best, second.best), min(first.working + second.working, 3))


@cache
def _with_barrier(tally: Tally, curve: Curve) -> Tally:
    return _merged(tally, Tally(curve, int(curve[0] > 0)))


def _function_level(family: Family, tally: Tally) -> int:
    best, others = tally.best[0], tally.working - 1
    if not tally.working:
        return 0
    if family is Family.INSTRUMENTED:
        return min(best + others, HIGHEST)
    if family is Family.HUMAN:
        return min(best + min(others, 1), HIGHEST)
    return 1 if family is Family.CONTROL else shifted(tally.best, others)[0]


class Instrumented(NamedTuple):
    """The instrumented family as one function, and the levels of its three best functions."""

    together: Tally = Tally()
    best: tuple[int, ...] = ()

    @property
    def simplified(self) -> int:
        return _function_level(Family.INSTRUMENTED, self.together)

    def tolerance(self, k: int) -> int:
        """K is 3 only with three functions, each of level 2 or more."""
        return k if len(self.best) == MOST_FUNCTIONS and self.best[-1] >= 2 else min(k, 2)

    def by_function(self, k: int) -> int:
        return min(sum(self.best), max(self.best, default=0) + self.tolerance(k), HIGHEST_BY_FUNCTION)


@cache
def _with_function(family: Instrumented, tally: Tally) -> Instrumented:
    levels = sorted(filter(None, (*family.best, _function_level(Family.INSTRUMENTED, tally))), reverse=True)
    return Instrumented(_merged(family.together, tally), tuple(levels[:MOST_FUNCTIONS]))


@dataclass(frozen=True, slots=True)
class FunctionLevel:
    """`curves` are those of `barriers`, on the path."""

    barriers: tuple[Barrier, ...]
    curves: tuple[Curve, ...]
    level: int


@dataclass(frozen=True, slots=True)
class FamilyLevel:
    """`instrumented` is there when that family is read by function."""

    family: Family
    functions: tuple[FunctionLevel, ...]
    level: int
    instrumented: Instrumented | None


class FamilyOnPath:
    """`k` is None when the scenario does not rate common causes. `as_one` ignores the names of functions."""

    def __init__(self, family: Family, members: Sequence[Member], k: int | None, as_one: bool) -> None:
        self.family = family
        self.k = k if family is Family.INSTRUMENTED else None
        self.functions = _functions(family, members, as_one or (family is Family.INSTRUMENTED and k is None))
        self.tallies = tuple(
            Assembly(tuple(member.tree for member in function), Tally(), _with_barrier) for function in self.functions
        )

    @property
    def tree(self) -> Assembly:
        """Its value is the family's level."""
        if (k := self.k) is not None:
            return Assembly(
                self.tallies, Instrumented(), _with_function, lambda one: max(one.simplified, one.by_function(k))
            )
        level = partial(_function_level, self.family)
        return Assembly(tuple(Assembly(one.parts, one.start, one.add, level) for one in self.tallies), 0, add)

    def read(self, lost: Set[Element]) -> FamilyLevel:
        functions = tuple(
            FunctionLevel(
                tuple(member.barrier for member in function),
                tuple(value(member.tree, lost) for member in function),
                _function_level(self.family, value(tally, lost)),
            )
            for function, tally in zip(self.functions, self.tallies, strict=True)
        )
        instrumented = None if self.k is None else value(Assembly(self.tallies, Instrumented(), _with_function), lost)
        return FamilyLevel(self.family, functions, value(self.tree, lost), instrumented)


def _functions(family: Family, members: Sequence[Member], as_one: bool) -> list[list[Member]]:
    if family is Family.PASSIVE:
        return [[member] for member in members]
    if as_one or family is Family.CONTROL or any(member.barrier.function is None for member in members):
        return [list(members)]
    functions: dict[str | None, list[Member]] = {}
    for member in members:
        functions.setdefault(member.barrier.function_key, []).append(member)
    return list(functions.values())


def families_of(members: Sequence[Member], k: int | None, as_one: bool = False) -> tuple[FamilyOnPath, ...]:
    grouped = ((family, [one for one in members if one.barrier.kind in kinds]) for family, kinds in _KINDS)
    return tuple(FamilyOnPath(family, its_own, k, as_one) for family, its_own in grouped if its_own)
