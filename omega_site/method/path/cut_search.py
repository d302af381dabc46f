"""The weakest cut: the set of shared elements whose cost, plus the level left without them, is lowest.

The level is given as a tree of `Appearance` and `Assembly`. Trying every set is exponential, and the rules are not
monotonic (ruling 13), so no set can be skipped for containing another. The search is a branch and bound. Its bound
lets each appearance of an element be lost on its own, for an equal share of the element's cost; that easier problem
is solved exactly, in one pass up the tree. If the answer loses each element everywhere or nowhere it is a real cut.
Otherwise the search branches on one element that it lost only in places.
"""

import math
from collections import Counter
from collections.abc import Callable, Hashable, Iterator, Mapping, Sequence, Set
from dataclasses import dataclass
from itertools import combinations
from typing import Any, NamedTuple

from omega_site.core.limits import TooMuchWork

# Partial results that one search may combine: about a second's work, far more than a real path needs.
MOST_WORK = 1_000_000
# Most paths share so few elements that to try every set is quicker than to prepare a search.
_FEW = 3


class Element(NamedTuple):
    """A component, or an operator at one timing. An empty name stands for an operator who is not named."""

    name: str
    timing: str = ""


@dataclass(slots=True, eq=False)
class Appearance:
    """One appearance of an element, with its value when it works and when it is lost."""

    element: Element
    intact: Hashable
    lost: Hashable


def _as_it_is(total: Hashable) -> Hashable:
    return total


@dataclass(slots=True, eq=False)
class Assembly:
    """A node of the tree that combines the values of its parts.

    Its value is `finish` of `start` with each part's value added. Few distinct sums make a quick search.
    """

    parts: tuple["Appearance | Assembly", ...]
    start: Hashable
    add: Callable[[Any, Any], Hashable]
    finish: Callable[[Any], Hashable] = _as_it_is
    elements: frozenset[Element] = frozenset()
    known: dict[frozenset[Element], Hashable] | None = None

    def remembering(self, elements: frozenset[Element]) -> "Assembly":
        """The same node, for one that stands on many paths. It keeps its value for each set of its `elements` lost."""
        return Assembly(self.parts, self.start, self.add, self.finish, elements, {})


Tree = Appearance | Assembly


class Cut(NamedTuple):
    """A set of elements that are lost together. `level` is `cost` plus what is `left`."""

    elements: tuple[Element, ...]
    cost: int
    left: int

    @property
    def level(self) -> int:
        return self.cost + self.left


class TooEntangled(TooMuchWork):
    """The search for the weakest cut would take too long. It is better to give no level than a guessed one."""


def value_without(tree: Tree, lost: Set[Element] = frozenset()) -> Any:
    if isinstance(tree, Appearance):
        return tree.lost if tree.element in lost else tree.intact
    if tree.known is None:
        return _assembled(tree, lost)
    if (key := tree.elements.intersection(lost)) not in tree.known:
        tree.known[key] = _assembled(tree, lost)
    return tree.known[key]


def _assembled(tree: Assembly, lost: Set[Element]) -> Any:
    total, add = tree.start, tree.add
    for part in tree.parts:
        total = add(total, value_without(part, lost))
    return total if tree.finish is _as_it_is else tree.finish(total)


def appearances(tree: Tree) -> Iterator[Element]:
    if isinstance(tree, Appearance):
        yield tree.element
    else:
        for part in tree.parts:
            yield from appearances(part)


def search_cut(tree: Tree, costs: Mapping[Element, int]) -> Cut:
    """Find the weakest cut of `tree`, whose value is a whole number, over the elements of `costs`.

    The empty cut wins a tie.
    """
    best = Cut((), 0, value_without(tree))
    if not costs:
        return best
    # An element that costs the whole level cannot lower it.
    affordable = sorted(element for element, cost in costs.items() if cost < best.level)
    if len(affordable) <= _FEW and len(lowest := _lowest_cuts(tree, affordable, costs, best)) == 1:
        return lowest[0]
    counts = Counter(appearances(tree))
    shared = {element: counts[element] for element in affordable if counts[element]}
    return _Search(tree, shared, costs).improve(best) if shared else best


def _lowest_cuts(tree: Tree, elements: Sequence[Element], costs: Mapping[Element, int], empty: Cut) -> list[Cut]:
    """Try every set. Between several that are as low, it is for the search to choose."""
    lowest = [empty]
    for size in range(len(elements)):
        for lost in combinations(elements, size + 1):
            cost, level = sum([costs[element] for element in lost]), lowest[0].level
            if cost > level:
                continue
            cut = Cut(lost, cost, value_without(tree, set(lost)))
            if cut.level < level:
                lowest = [cut]
            elif cut.level == level < empty.level:
                lowest.append(cut)
    return lowest


# For each value that a tree can take: the lowest sum of shares that gives it, and the appearances lost, as bits.
_Options = dict[Hashable, tuple[int, int]]


@dataclass(slots=True)
class _Node:
    tree: Tree
    children: list["_Node"]
    appearances: int
    known: dict[tuple[int, int], _Options]


class _Search:
    """Sets of elements are held as the bits of all their appearances."""

    def __init__(self, tree: Tree, shared: Mapping[Element, int], costs: Mapping[Element, int]) -> None:
        self.costs = costs
        self.scale = math.lcm(*shared.values())
        self.shares = {element: costs[element] * self.scale // count for element, count in shared.items()}
        self.bits = dict.fromkeys(shared, 0)
        self.next_bit = 1
        self.work = 0
        self.root = self.node(tree)

    def node(self, tree: Tree) -> _Node:
        if isinstance(tree, Assembly):
            children = [self.node(part) for part in tree.parts]
            return _Node(tree, children, sum(child.appearances for child in children), {})
        if tree.element not in self.bits:
            return _Node(tree, [], 0, {})
        bit, self.next_bit = self.next_bit, self.next_bit << 1
        self.bits[tree.element] |= bit
        return _Node(tree, [], bit, {})

    def improve(self, best: Cut) -> Cut:
        pending = [(0, 0, 0)]
        while pending:
            lost, kept, paid = pending.pop()
            if paid >= best.level:
                continue
            options: dict[Any, tuple[int, int]] = self.options(self.root, lost, kept)
            total, picked = min((level * self.scale + shares, bits) for level, (shares, bits) in options.items())
            bound = paid - (-total // self.scale)
            if bound >= best.level:
                continue
            partly = [element for element, bits in self.bits.items() if 0 != bits & picked != bits]
            for cut in (self.cut(lost | picked, partly), self.cut(lost | picked, [])):
                best = cut if cut.level < best.level else best
            if bound < best.level:
                element = max(
                    partly, key=lambda candidate: (self.bits[candidate] & picked).bit_count() * self.shares[candidate]
                )
                bits = self.bits[element]
                pending += [(lost, kept | bits, paid), (lost | bits, kept, paid + self.costs[element])]
        return best

    def cut(self, touched: int, spared: list[Element]) -> Cut:
        elements = tuple(element for element, bits in self.bits.items() if bits & touched and element not in spared)
        self.work += self.next_bit.bit_length()
        return Cut(
            elements, sum(self.costs[element] for element in elements), value_without(self.root.tree, set(elements))
        )

    def options(self, node: _Node, lost: int, kept: int) -> _Options:
        key = (lost & node.appearances, kept & node.appearances)
        if key not in node.known:
            node.known[key] = self.solve(node, *key)
        return node.known[key]

    def solve(self, node: _Node, lost: int, kept: int) -> _Options:
        tree = node.tree
        if isinstance(tree, Appearance):
            if lost or kept or not node.appearances:
                return {tree.lost if lost else tree.intact: (0, 0)}
            return {tree.lost: (self.shares[tree.element], node.appearances), tree.intact: (0, 0)}
        totals: _Options = {tree.start: (0, 0)}
        for child in node.children:
            options = self.options(child, lost, kept)
            self.work += len(totals) * len(options)
            if self.work > MOST_WORK:
                raise TooEntangled
            totals = _cheapest(
                (tree.add(total, added), (shares + more_shares, bits | more_bits))
                for total, (shares, bits) in totals.items()
                for added, (more_shares, more_bits) in options.items()
            )
        return _cheapest((tree.finish(total), price) for total, price in totals.items())


def _cheapest(candidates: Iterator[tuple[Hashable, tuple[int, int]]]) -> _Options:
    options: _Options = {}
    for value, price in candidates:
        if value not in options or price < options[value]:
            options[value] = price
    return options
