"""How barriers of one family add up on a path (ΩP 5.2-5.6, Ω20 5.2)."""

from collections.abc import Sequence, Set
from dataclasses import dataclass
from enum import Enum
from functools import cache, lru_cache, partial
from operator import add
from typing import NamedTuple

from omega_site.core.messages import all_of, formula, joined, quoted, say
from omega_site.core.rules import OMEGA_20, OMEGA_P, Rule, annex, ruling, section
from omega_site.core.trace import TraceStep, nc
from omega_site.method.barrier.curves import HIGHEST, NOTHING, Curve, shifted, shown
from omega_site.method.frequency.workings import worked_sum
from omega_site.method.path.cut_search import Assembly, Element, value_without
from omega_site.method.path.factor_k import explain_k, factor_k, usable_k
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Kind
from omega_site.records.models.scenario import CommonCause

INSTRUMENTED_FAMILY_RULE = Rule("instrumented-family", section(OMEGA_P, "5.2.2"))
BY_FUNCTION_RULE = Rule("by-function", section(OMEGA_P, "5.2.3"))
ACTIVE_FAMILY_RULE = Rule("active-family", section(OMEGA_P, "5.3"))
PASSIVE_FAMILY_RULE = Rule("passive-family", section(OMEGA_P, "5.4"))
HUMAN_FAMILY_RULE = Rule("human-family", section(OMEGA_20, "5.2"), ruling(7))
CONTROL_FAMILY_RULE = Rule("control-family", annex(OMEGA_P, 4), ruling(5))

MOST_FUNCTIONS = 3
HIGHEST_BY_FUNCTION = 6


class Family(Enum):
    """The kinds of barrier whose levels add up by the same rule."""

    INSTRUMENTED = (Kind.INSTRUMENTED, Kind.MANUAL_ACTION)
    ACTIVE = (Kind.ACTIVE,)
    PASSIVE = (Kind.PASSIVE,)
    HUMAN = (Kind.HUMAN,)
    CONTROL = (Kind.CONTROL,)


_FAMILIES = tuple(Family)
_RANK_OF_KIND = {kind: rank for rank, family in enumerate(_FAMILIES) for kind in family.value}


@dataclass(slots=True, eq=False)
class Member:
    """A barrier on a path. Its tree's value is its curve there, and `function` is the barrier's `function_key`."""

    barrier: Barrier
    tree: Assembly
    function: str | None


class FunctionTally(NamedTuple):
    """All that the rules ask about some barriers: the best curve, and how many are above NC 0 (up to three)."""

    best: Curve = NOTHING
    working: int = 0


_NONE = FunctionTally()


class InstrumentedFamily(NamedTuple):
    """The instrumented family as one function, and the levels of its three best functions."""

    together: FunctionTally = FunctionTally()
    best: tuple[int, ...] = ()

    @property
    def simplified(self) -> int:
        return _function_level(Family.INSTRUMENTED, self.together)

    def by_function(self, k: int) -> int:
        return min(sum(self.best), max(self.best, default=0) + usable_k(k, self.best), HIGHEST_BY_FUNCTION)


@dataclass(frozen=True, slots=True)
class FunctionLevel:
    """The level of the barriers that share one safety function. `curves` are those of `barriers`, on the path."""

    barriers: tuple[Barrier, ...]
    curves: tuple[Curve, ...]
    level: int


@dataclass(frozen=True, slots=True)
class FamilyLevel:
    """The level of one family on a path, function by function.

    `instrumented` is there when that family is read by function.
    """

    family: Family
    functions: tuple[FunctionLevel, ...]
    level: int
    instrumented: InstrumentedFamily | None


@cache
def _merged(first: FunctionTally, second: FunctionTally) -> FunctionTally:
    return FunctionTally(max(first.best, second.best), min(first.working + second.working, 3))


@cache
def _with_barrier(tally: FunctionTally, curve: Curve) -> FunctionTally:
    return _merged(tally, FunctionTally(curve, int(curve[0] > 0)))


def _function_level(family: Family, tally: FunctionTally) -> int:
    best, others = tally.best[0], tally.working - 1
    if not tally.working:
        return 0
    if family is Family.INSTRUMENTED:
        return min(best + others, HIGHEST)
    if family is Family.HUMAN:
        return min(best + min(others, 1), HIGHEST)
    return 1 if family is Family.CONTROL else shifted(tally.best, others)[0]


@cache
def _with_function(family: InstrumentedFamily, tally: FunctionTally) -> InstrumentedFamily:
    levels = sorted(filter(None, (*family.best, _function_level(Family.INSTRUMENTED, tally))), reverse=True)
    return InstrumentedFamily(_merged(family.together, tally), tuple(levels[:MOST_FUNCTIONS]))


class FamilyOnPath:
    """The barriers of one family on a path, grouped by function.

    `k` is None when the scenario does not rate common causes. `as_one` ignores the names of functions.
    `tree` is for the cut search, and its value is the family's level.
    """

    __slots__ = ("family", "functions", "k", "tallies", "tree")

    def __init__(self, family: Family, members: Sequence[Member], k: int | None, as_one: bool) -> None:
        self.family = family
        self.k = k if family is Family.INSTRUMENTED else None
        self.functions = _grouped_by_function(family, members, as_one or (family is Family.INSTRUMENTED and k is None))
        self.tallies = tuple(
            [Assembly(tuple([member.tree for member in function]), _NONE, _with_barrier) for function in self.functions]
        )
        self.tree = self._tree().remembering(frozenset().union(*[member.tree.elements for member in members]))

    def _tree(self) -> Assembly:
        if (k := self.k) is not None:
            return Assembly(
                self.tallies,
                InstrumentedFamily(),
                _with_function,
                lambda family: max(family.simplified, family.by_function(k)),
            )
        level = partial(_function_level, self.family)
        return Assembly(tuple([Assembly(tally.parts, tally.start, tally.add, level) for tally in self.tallies]), 0, add)

    def read(self, lost: Set[Element]) -> FamilyLevel:
        functions = tuple(
            FunctionLevel(
                tuple(member.barrier for member in function),
                tuple(value_without(member.tree, lost) for member in function),
                _function_level(self.family, value_without(tally, lost)),
            )
            for function, tally in zip(self.functions, self.tallies, strict=True)
        )
        instrumented = (
            None
            if self.k is None
            else value_without(Assembly(self.tallies, InstrumentedFamily(), _with_function), lost)
        )
        return FamilyLevel(self.family, functions, value_without(self.tree, lost), instrumented)


def _grouped_by_function(family: Family, members: Sequence[Member], as_one: bool) -> list[list[Member]]:
    if family is Family.PASSIVE:
        return [[member] for member in members]
    if as_one or family is Family.CONTROL or None in [member.function for member in members]:
        return [list(members)]
    functions: dict[str | None, list[Member]] = {}
    for member in members:
        functions.setdefault(member.function, []).append(member)
    return list(functions.values())


def families_of(members: Sequence[Member], k: int | None, as_one: bool = False) -> tuple[FamilyOnPath, ...]:
    by_rank: dict[int, list[Member]] = {}
    for member in members:
        by_rank.setdefault(_RANK_OF_KIND[member.barrier.kind], []).append(member)
    return tuple([_family(rank, tuple(by_rank[rank]), k, as_one) for rank in sorted(by_rank)])


@lru_cache(maxsize=2048)
def _family(rank: int, members: tuple[Member, ...], k: int | None, as_one: bool) -> FamilyOnPath:
    """Paths that differ by one barrier have all their other families in common."""
    return FamilyOnPath(_FAMILIES[rank], members, k, as_one)


_RULES_AND_LABELS = {
    Family.INSTRUMENTED: (INSTRUMENTED_FAMILY_RULE, say("Instrumented and manual-action barriers")),
    Family.ACTIVE: (ACTIVE_FAMILY_RULE, say("Active barriers")),
    Family.PASSIVE: (PASSIVE_FAMILY_RULE, say("Passive barriers")),
    Family.HUMAN: (HUMAN_FAMILY_RULE, say("Human barriers")),
    Family.CONTROL: (CONTROL_FAMILY_RULE, say("Control system")),
}


def explain_family(family: FamilyLevel, scores: CommonCause | None) -> TraceStep:
    rule, label = _RULES_AND_LABELS[family.family]
    functions = family.functions
    plain_sum = sum(curve[0] for function in functions for curve in function.curves)
    if len(functions) == 1:
        message = say("{family}: {how}.", family=label, how=_explain_function(family.family, functions[0]))
        return TraceStep(rule, message, loss=family.level < plain_sum)
    if family.family is Family.PASSIVE:
        wording = say(
            "{barriers} add up to {total}", barriers=all_of(map(_listed_barriers, functions)), total=family.level
        )
        return TraceStep(rule, say("{family}: {how}.", family=label, how=wording))

    because = [
        TraceStep(
            rule,
            say(
                "Function {name}: {how}.",
                name=quoted(function.barriers[0].function),
                how=_explain_function(family.family, function),
            ),
            tuple(cited for barrier in function.barriers for cited in cite(barrier, "function")),
        )
        for function in functions
    ]
    if family.instrumented and scores:
        because += _explain_two_methods(family.instrumented, scores)
        wording = say("the higher of the two methods is {level}", level=family.level)
        rule = BY_FUNCTION_RULE
    else:
        wording = say("their functions add up to {total}", total=worked_sum([function.level for function in functions]))
    message = say("{family}: {how}.", family=label, how=wording)
    return TraceStep(rule, message, because=tuple(because), loss=family.level < plain_sum)


def _listed_barriers(function: FunctionLevel, with_curves: bool = False) -> object:
    return all_of(
        formula("{barrier} ({level})", barrier=barrier.id, level=shown(curve) if with_curves else nc(curve[0]))
        for barrier, curve in zip(function.barriers, function.curves, strict=True)
    )


def _explain_function(family: Family, function: FunctionLevel) -> object:
    if not function.level:
        return say("nothing is left of {barriers}", barriers=all_of(barrier.id for barrier in function.barriers))
    if len(function.barriers) == 1:
        return _listed_barriers(function)
    terms = {"barriers": _listed_barriers(function, with_curves=family is Family.ACTIVE), "level": function.level}
    if family is Family.CONTROL:
        return say("{barriers} earn {level} together, as the control system counts once on a path", **terms)
    if family is Family.ACTIVE:
        wording = say("{barriers} count as one function, so their curves in parallel give {level}", **terms)
    elif family is Family.HUMAN:
        wording = say("{barriers} count as one function, so the best plus one, at most 3, gives {level}", **terms)
    else:
        wording = say(
            "{barriers} count as one function, so the best plus one for each other above NC 0, at most 3, "
            "gives {level}",
            **terms,
        )
    if unnamed := [barrier.id for barrier in function.barriers if barrier.function_key is None]:
        return say("{how} (no function is named for {barriers})", how=wording, barriers=all_of(unnamed))
    if len({barrier.function_key for barrier in function.barriers}) > 1:
        return say("{how} (to count by function, the scenario must rate its common causes)", how=wording)
    return wording


def _explain_two_methods(family: InstrumentedFamily, scores: CommonCause) -> list[TraceStep]:
    k = factor_k(scores)
    by_function = say(
        "By function, with the three best: min({levels}, {best} + {k}, 6) = {level}.",
        levels=joined(" + ", family.best or (0,)),
        best=max(family.best, default=0),
        k=usable_k(k, family.best),
        level=family.by_function(k),
    )
    simplified = say(
        "Simplified, as one function: the best plus one for each other above NC 0, at most 3, gives {level}.",
        level=family.simplified,
    )
    return [
        explain_k(scores, family.best),
        TraceStep(BY_FUNCTION_RULE, by_function),
        TraceStep(INSTRUMENTED_FAMILY_RULE, simplified),
    ]
