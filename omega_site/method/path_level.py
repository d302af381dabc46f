"""The level of all the barriers counted on one path: the sum of the families, held to the weakest cut."""

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from operator import add
from typing import NamedTuple

from omega_site.method.barrier import BarrierResult
from omega_site.method.curves import NOTHING, PERFECT, Curve, ladder, lower
from omega_site.method.cut import Assembly, Cut, Element, Part, Tree, appearances, value, weakest_cut
from omega_site.method.families import FamilyLevel, FamilyOnPath, Member, families_of
from omega_site.records.choices import Kind


@dataclass(frozen=True, slots=True)
class Shared:
    """An element of the cut that binds, what it costs, and the barriers that rely on it."""

    element: Element
    cost: int
    barriers: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class PathLevel:
    cut: Cut
    shared: tuple[Shared, ...]
    on_path: tuple[FamilyOnPath, ...]

    @property
    def level(self) -> int:
        return self.cut.level

    @property
    def families(self) -> tuple[FamilyLevel, ...]:
        """With nothing lost."""
        return tuple(family.read(set()) for family in self.on_path)

    @property
    def left(self) -> tuple[FamilyLevel, ...]:
        """With the cut lost."""
        return tuple(family.read(set(self.cut.elements)) for family in self.on_path)


class _Standing(NamedTuple):
    """A barrier at one level. `alone` stands for `member` on a path where it shares nothing."""

    member: Member
    alone: Member
    elements: tuple[Element, ...]
    costs: dict[Element, int]


class PathLevels:
    """Many paths count the same barriers, so each combination is worked out once."""

    def __init__(self, barriers: Mapping[str, BarrierResult], k: int | None) -> None:
        self.barriers = barriers
        self.k = k
        self._known: dict[tuple[tuple[tuple[str, int], ...], bool], PathLevel] = {}
        self._standings: dict[tuple[str, int, bool], _Standing] = {}

    def of(self, counted: Mapping[str, int], as_one_function: bool = False) -> PathLevel:
        """`counted` gives each barrier's level on the path."""
        key = (tuple(sorted(counted.items())), as_one_function)
        if key not in self._known:
            self._known[key] = self._work_out(*key)
        return self._known[key]

    def _work_out(self, counted: tuple[tuple[str, int], ...], as_one_function: bool) -> PathLevel:
        records = [self.barriers[name].record for name, _ in counted]
        unnamed = {one.timing for one in records if one.relies_on_people and not one.operators}
        standings = [
            self._standing(name, level, record.timing in unnamed)
            for record, (name, level) in zip(records, counted, strict=True)
        ]
        counts = Counter(element for one in standings for element in one.elements)
        costs = {
            element: {one.member.barrier.id: one.costs[element] for one in standings if element in one.costs}
            for element, count in counts.items()
            if count > 1
        }
        members = [one.alone if costs.keys().isdisjoint(one.costs) else one.member for one in standings]
        families = families_of(members, self.k, as_one_function)
        lowest = {element: min(by_barrier.values()) for element, by_barrier in costs.items()}
        cut = weakest_cut(Assembly(tuple(family.tree for family in families), 0, add), lowest)
        shared = tuple(Shared(element, lowest[element], tuple(costs[element])) for element in cut.elements)
        return PathLevel(cut, shared, families)

    def _standing(self, name: str, level: int, someone_unnamed: bool) -> _Standing:
        key = (name, level, someone_unnamed)
        if key not in self._standings:
            result = self.barriers[name]
            people = list(_people(result, someone_unnamed))
            tree = _tree(result, level, people)
            alone = Member(result.record, Assembly((), value(tree), lower))
            costs = dict(_costs(result, people))
            self._standings[key] = _Standing(Member(result.record, tree), alone, tuple(appearances(tree)), costs)
        return self._standings[key]


def _people(result: BarrierResult, someone_unnamed: bool) -> Iterator[Element]:
    """The same operator in a verification and in a recovery counts as two elements (Ω20 5.1)."""
    barrier = result.record
    yield from (Element(name, barrier.timing) for name in barrier.operators)
    if someone_unnamed and barrier.relies_on_people:
        yield Element("", barrier.timing)


def _tree(result: BarrierResult, level: int, people: list[Element]) -> Tree:
    parts: list[Tree] = [Part(element, PERFECT, NOTHING) for element in people]
    if result.architecture:
        parts.append(result.architecture.whole.tree)
    return Assembly(tuple(parts), PERFECT, lower, partial(_held_to, level, result.record.kind is Kind.ACTIVE))


def _held_to(level: int, keeps_curve: bool, curve: Curve) -> Curve:
    """Only active barriers are put in parallel by their curves; for the others the level is all that counts."""
    return curve if keeps_curve and curve[0] <= level else ladder(min(level, curve[0]))


def _costs(result: BarrierResult, people: list[Element]) -> Iterator[tuple[Element, int]]:
    kind = result.record.kind
    for name, component in result.components.items():
        yield Element(name), min(component.level, result.nc) if kind is Kind.HUMAN else component.level
    rated = kind is Kind.MANUAL_ACTION and not result.human.missing
    for element in people:
        yield element, result.human.level if rated else result.nc
