"""The weakest cut: barriers that share a component or an operator are worth no more than what they share.

Two trips of NC 2 that close one valve of NC 2 earn 2 together, and not 4. In general, a path's level is the lowest,
over every set of shared elements, of what the set costs plus what the families are worth with that set lost. This
module says what is shared, at which levels, and what its loss leaves. `element_cost` gives its cost. `cut_search` finds
the lowest, and holds no rule.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from functools import cache, partial
from operator import add
from typing import TYPE_CHECKING, NamedTuple

from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, all_of, joined, say
from omega_site.core.rules import OMEGA_20, OMEGA_P, OWN_RULE, Rule, section
from omega_site.core.trace import TraceStep, nc
from omega_site.method.barrier.component_level import ComponentLevel
from omega_site.method.barrier.curves import NOTHING, PERFECT, Curve, ladder, lower
from omega_site.method.frequency.workings import worked_sum
from omega_site.method.path.cut_search import (
    Appearance,
    Assembly,
    Cut,
    Element,
    Tree,
    appearances,
    search_cut,
    value_without,
)
from omega_site.method.path.element_cost import ElementLevel, cost_of
from omega_site.method.path.families import Member, families_of
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Kind, Timing

if TYPE_CHECKING:
    from omega_site.method.barrier.level import BarrierResult

WEAKEST_CUT_RULE = Rule("weakest-cut", section(OMEGA_P, "5.1"), section(OMEGA_20, "5.1"), OWN_RULE)


@immutable
class SharedElement:
    """An element of the cut that limits a path, with its cost and the barriers that rely on it."""

    element: Element
    cost: int
    barriers: tuple[str, ...]
    by_failure_data: TraceStep | None = None


class BarrierElements(NamedTuple):
    """What a barrier relies on, at one level. `alone` stands for `member` on a path where it shares nothing."""

    member: Member
    alone: Member
    elements: tuple[Element, ...]
    levels: dict[Element, ElementLevel]


class FailedBarrier(NamedTuple):
    """A barrier that is supposed to fail, with the elements that may be why: those that defeat it alone."""

    record: Barrier
    nc: int
    suspects: dict[Element, ElementLevel]


def unnamed_timings(barriers: Iterable[Barrier]) -> set[Timing]:
    """The timings at which a barrier names no operator. All those of such a timing are taken to share one."""
    return {barrier.timing for barrier in barriers if barrier.relies_on_people and not barrier.operators}


def elements_of(result: "BarrierResult", level: int, someone_unnamed: bool) -> BarrierElements:
    operators = list(_operator_elements(result, someone_unnamed))
    tree = _barrier_tree(result, level, operators)
    function = result.record.function_key
    alone = Member(result.record, Assembly((), value_without(tree), lower), function)
    elements = tuple(appearances(tree))
    member = Member(result.record, tree.remembering(frozenset(elements)), function)
    return BarrierElements(member, alone, elements, dict(_levels(result, operators)))


def failed_barrier(result: "BarrierResult") -> FailedBarrier:
    elements = elements_of(result, result.nc, someone_unnamed=True)
    tree = elements.member.tree
    suspects = {
        element: level for element, level in elements.levels.items() if value_without(tree, {element}) == NOTHING
    }
    return FailedBarrier(result.record, result.nc, suspects)


def may_share_its_cause(failed: FailedBarrier, other: Barrier) -> bool:
    names, record = {element.name for element in failed.suspects}, failed.record
    unnamed = record.relies_on_people and other.relies_on_people and not (record.operators and other.operators)
    return unnamed or not names.isdisjoint((*other.equipment, *other.operators))


def cut_across(
    barriers: Sequence[BarrierElements], k: int | None, as_one_function: bool, failed: FailedBarrier | None = None
) -> tuple[Cut, tuple[SharedElement, ...], tuple[Member, ...]]:
    """The weakest cut of a path's barriers, its elements, and the barriers that it was worked out on.

    What may have defeated a `failed` barrier is in the cut too, at its level less that barrier's (ruling 23).
    """
    elements = [element for barrier in barriers for element in barrier.elements]
    shared: dict[Element, SharedElement] = {}
    for element, count in Counter(elements).items() if failed or len(set(elements)) < len(elements) else ():
        suspect = failed.suspects.get(element) if failed else None
        if count > 1 or suspect:
            levels = [barrier.levels[element] for barrier in barriers if element in barrier.levels]
            cost, reason = cost_of([*levels, suspect] if suspect else levels)
            cost = max(0, cost - failed.nc) if failed and suspect else cost
            shared[element] = SharedElement(element, cost, tuple(level.barrier.id for level in levels), reason)
    members = [barrier.alone if shared.keys().isdisjoint(barrier.levels) else barrier.member for barrier in barriers]
    families = families_of(members, k, as_one_function)
    costs = {element: priced.cost for element, priced in shared.items()}
    cut = search_cut(Assembly(tuple([family.tree for family in families]), 0, add), costs)
    return cut, tuple(map(shared.__getitem__, cut.elements)), tuple(members)


def cut_within(
    barrier: Barrier, architecture: Tree, components: Mapping[str, ComponentLevel]
) -> tuple[Cut, tuple[TraceStep, ...]]:
    """The weakest cut of one barrier, over the components that stand in several of its channels.

    Also return the trace of the failure data that set a cost in that cut.
    """
    first_value = Assembly((architecture,), PERFECT, lower, lambda curve: curve[0])
    repeated = (components[element.name] for element, count in Counter(appearances(architecture)).items() if count > 1)
    costs = {
        Element(rated.component.id): cost_of([ElementLevel(rated.level, barrier, rated.component)])
        for rated in repeated
    }
    cut = search_cut(first_value, {element: cost.level for element, cost in costs.items()})
    return cut, tuple(reason for element in cut.elements if (reason := costs[element].by_failure_data))


def _operator_elements(result: "BarrierResult", someone_unnamed: bool) -> Iterator[Element]:
    """The same operator in a verification and in a recovery counts as two elements (Ω20 5.1)."""
    barrier = result.record
    yield from (Element(name, barrier.timing) for name in barrier.operators)
    if someone_unnamed and barrier.relies_on_people:
        yield Element("", barrier.timing)


def _barrier_tree(result: "BarrierResult", level: int, operators: list[Element]) -> Assembly:
    parts: list[Tree] = [Appearance(element, PERFECT, NOTHING) for element in operators]
    if result.architecture:
        parts.append(result.architecture.whole.tree)
    return Assembly(tuple(parts), PERFECT, lower, partial(_limited_curve, level, result.record.kind is Kind.ACTIVE))


@cache
def _limited_curve(level: int, keeps_curve: bool, curve: Curve) -> Curve:
    """Only active barriers are put in parallel by their curves; for the others the level is all that counts."""
    return curve if keeps_curve and curve[0] <= level else ladder(min(level, curve[0]))


def _levels(result: "BarrierResult", operators: list[Element]) -> Iterator[tuple[Element, ElementLevel]]:
    barrier = result.record
    for name, rated in result.components.items():
        level = min(rated.level, result.nc) if barrier.kind is Kind.HUMAN else rated.level
        yield Element(name), ElementLevel(level, barrier, rated.component)
    has_ratings = barrier.kind is Kind.MANUAL_ACTION and not result.human.missing
    for element in operators:
        yield element, ElementLevel(result.human.level if has_ratings else result.nc, barrier)


def explain_cut_across(cut: Cut, shared: Sequence[SharedElement], what_is_left: TraceStep) -> TraceStep:
    message = say(
        "{shared} That loss is worth {cost} and leaves {left}, so the path's level is only {total}.",
        shared=what_is_shared(shared),
        cost=worked_sum([element.cost for element in shared]),
        left=cut.left,
        total=worked_sum([cut.cost, cut.left]),
    )
    because = [element.by_failure_data for element in shared if element.by_failure_data]
    return TraceStep(WEAKEST_CUT_RULE, message, because=(*because, *([what_is_left] if cut.left else [])), loss=True)


def what_is_shared(shared: Sequence[SharedElement]) -> object:
    return joined(" ", map(_explain_shared, shared))


def _explain_shared(shared: SharedElement) -> Message:
    name, timing = shared.element
    terms = {"barriers": all_of(shared.barriers), "element": name, "level": nc(shared.cost)}
    if not name:
        return say(
            "One of {barriers} names no operator, so the same person ({timing}) is assumed, at {level}.",
            barriers=terms["barriers"],
            timing=Timing.parse(timing),
            level=terms["level"],
        )
    if timing:
        return say("{barriers} rely on the same operator, {element}, whose lowest level in them is {level}.", **terms)
    if len(shared.barriers) == 1:
        return say("Several channels of {barriers} rely on {element}, which is {level}.", **terms)
    if len(shared.barriers) == 2:
        return say("{barriers} both rely on {element}, which is {level}.", **terms)
    return say("{barriers} all rely on {element}, which is {level}.", **terms)


def explain_cut_within(cut: Cut) -> Message:
    return say(
        "Several of its channels rely on {components}. That loss is worth {cost} and leaves {left}: {level}.",
        components=all_of(element.name for element in cut.elements),
        cost=cut.cost,
        left=cut.left,
        level=nc(cut.level),
    )
