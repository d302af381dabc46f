"""The level of all the barriers counted on one path: the sum of the families, held to the weakest cut."""

from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from functools import partial
from operator import add

from omega_site.method.barrier import BarrierResult
from omega_site.method.curves import NOTHING, PERFECT, Curve, ladder, lower
from omega_site.method.cut import Assembly, Cut, Element, Part, Tree, weakest_cut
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
    """`families` is with nothing lost, and `left` with the cut lost."""

    families: tuple[FamilyLevel, ...]
    cut: Cut
    shared: tuple[Shared, ...]
    left: tuple[FamilyLevel, ...]

    @property
    def level(self) -> int:
        return self.cut.level


class PathLevels:
    """Many paths count the same barriers, so each combination is worked out once."""

    def __init__(self, barriers: Mapping[str, BarrierResult], k: int | None) -> None:
        self.barriers = barriers
        self.k = k
        self._known: dict[tuple[tuple[tuple[str, int], ...], bool], PathLevel] = {}

    def of(self, counted: Mapping[str, int], as_one_function: bool = False) -> PathLevel:
        """`counted` gives each barrier's level on the path."""
        key = (tuple(sorted(counted.items())), as_one_function)
        if key not in self._known:
            self._known[key] = self._work_out(*key)
        return self._known[key]

    def _work_out(self, counted: tuple[tuple[str, int], ...], as_one_function: bool) -> PathLevel:
        results = [self.barriers[name] for name, _ in counted]
        unnamed = {one.record.timing for one in results if one.record.relies_on_people and not one.record.operators}
        members, costs = [], dict[Element, dict[str, int]]()
        for result, (_, level) in zip(results, counted, strict=True):
            people = list(_people(result, result.record.timing in unnamed))
            members.append(Member(result.record, _tree(result, level, people)))
            for element, cost in _costs(result, people):
                costs.setdefault(element, {})[result.record.id] = cost

        families = families_of(members, self.k, as_one_function)
        lowest = {element: min(by_barrier.values()) for element, by_barrier in costs.items()}
        cut = weakest_cut(Assembly(tuple(family.tree for family in families), 0, add), lowest)
        shared = tuple(Shared(element, lowest[element], tuple(costs[element])) for element in cut.elements)
        return PathLevel(_read(families, set()), cut, shared, _read(families, set(cut.elements)) if shared else ())


def _read(families: list[FamilyOnPath], lost: set[Element]) -> tuple[FamilyLevel, ...]:
    return tuple(family.read(lost) for family in families)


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
