"""The chance that a path's barriers all fail, from the failure data of the components that they share.

Levels are whole decades, and the weakest cut takes the worst set of shared components where probabilities would add
them all up. So two shared valves, each just within its level, can fail more often than the path's credit says. Where
the data are there, the quantitative treatment is held to what they give.
"""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence, Set
from fractions import Fraction
from typing import NamedTuple

from omega_site.core.arithmetic import total
from omega_site.core.messages import Link, all_of, say
from omega_site.core.rules import OWN_RULE, Rule
from omega_site.core.trace import TraceStep
from omega_site.core.units import PerYear
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.step_frequency import factor_of
from omega_site.method.frequency.workings import QUANTITATIVE
from omega_site.method.path.cut_search import TooEntangled
from omega_site.method.path.element_cost import own_pfd
from omega_site.method.path.path_level import PathLevels
from omega_site.method.path.paths import Path
from omega_site.records.models.architecture import Block, Group, components_of

JOINT_FAILURE_RULE = Rule("joint-failure", OWN_RULE)

# The structures that one calculation may look at. Past that, the barriers are worth the best of them alone.
MOST_STRUCTURES = 2_000


class _Structure(NamedTuple):
    """Parts of which `needed` must work. A part is a structure, or the name of a failure."""

    needed: int
    parts: tuple["_Structure | _Failure", ...]


class _Failure(NamedTuple):
    """The failure of one component, or the common cause that strikes several."""

    components: frozenset[str]
    common_cause: bool = False


_WORKS, _FAILED = _Structure(0, ()), _Structure(1, ())


def joint_frequency(path: Path, levels: PathLevels, later: Sequence[tuple[str, int]] = ()) -> Fraction:
    """A path's yearly frequency by its components. `later` has the barriers counted below its AND gate."""
    trail = path.trail
    counted = (*trail.barriers, *later)
    if trail.gate is None:
        if (key := frozenset(counted)) not in levels.joint_failures:
            levels.joint_failures[key] = _all_fail(counted, levels.barriers)
        return trail.start.per_year * trail.chance * levels.joint_failures[key]
    flows, years = trail.gate
    inputs = [total([joint_frequency(above, levels, counted) for above in flow.paths]) for flow in flows]
    if years is None:
        return min(inputs) * trail.chance
    first, second = (total([above.frequency.per_year for above in flow.paths]) for flow in flows)
    return max(inputs[0] * second, first * inputs[1]) * years * trail.chance


def _all_fail(counted: Iterable[tuple[str, int]], barriers: Mapping[str, BarrierResult]) -> Fraction:
    """A barrier without all its failure data fails on its own, as often as it is credited with."""
    others, rated = Fraction(1), []
    for name, level in counted:
        if (result := barriers[name]).computed and result.computed.complete:
            rated.append(result)
        else:
            others *= factor_of(result, level).quantitative
    chances: dict[_Failure, Fraction] = {}
    structures = [_structure_of(result, chances) for result in rated]
    try:
        return others * _chance(_Structure(1, tuple(structures)), chances, {})
    except TooEntangled:
        return others * min(result.computed.value for result in rated if result.computed)


def _structure_of(result: BarrierResult, chances: dict[_Failure, Fraction]) -> _Structure:
    """A barrier's blocks. Each failure gets in `chances` the highest probability that it has in any barrier."""
    barrier = result.record

    def failure(event: _Failure, chance: Fraction) -> _Failure:
        chances[event] = max(chance, chances.get(event, chance))
        return event

    def pfd(name: str) -> Fraction:
        assert barrier.test_interval
        return own_pfd(result.components[name].component, barrier.test_interval)

    def structure(block: Block) -> _Structure | _Failure:
        if not isinstance(block, Group):
            return failure(_Failure(frozenset([block])), pfd(block) if result.components[block].level else Fraction(1))
        channels = _Structure(block.needed, tuple(map(structure, block.channels)))
        if block.beta is None:
            return channels
        worst = max(total([pfd(name) for name in set(components_of(channel))]) for channel in block.channels)
        common = _Failure(frozenset(components_of(block)), common_cause=True)
        return _Structure(2, (channels, failure(common, min(block.beta.share * worst, Fraction(1)))))

    return _Structure(len(barrier.blocks), tuple(map(structure, barrier.blocks)))


def _chance(structure: _Structure, chances: Mapping[_Failure, Fraction], known: dict[_Structure, Fraction]) -> Fraction:
    """The probability that a structure fails: each failure that it has twice is supposed to happen, then not to."""
    if structure not in known:
        if len(known) > MOST_STRUCTURES:
            raise TooEntangled
        repeated = [event for event, count in Counter(_failures(structure)).most_common(1) if count > 1]
        if repeated:
            (event,) = repeated
            lost, kept = (_chance(_supposing(structure, event, state), chances, known) for state in (_FAILED, _WORKS))
            known[structure] = chances[event] * lost + (1 - chances[event]) * kept
        else:
            known[structure] = _independent_chance(structure, chances)
    return known[structure]


def _failures(part: _Structure | _Failure) -> Iterator[_Failure]:
    if isinstance(part, _Failure):
        yield part
    else:
        for inner in part.parts:
            yield from _failures(inner)


def _supposing(structure: _Structure, event: _Failure, state: _Structure) -> _Structure:
    parts = [
        _supposing(part, event, state) if isinstance(part, _Structure) else state if part == event else part
        for part in structure.parts
    ]
    needed, left = (
        structure.needed - parts.count(_WORKS),
        tuple(part for part in parts if part not in (_WORKS, _FAILED)),
    )
    return _WORKS if needed <= 0 else _FAILED if needed > len(left) else _Structure(needed, left)


def _independent_chance(part: _Structure | _Failure, chances: Mapping[_Failure, Fraction]) -> Fraction:
    if isinstance(part, _Failure):
        return chances[part]
    # The probability that exactly 0, 1… of the parts so far have failed, up to as many as can be spared.
    failed = [Fraction(count == 0) for count in range(len(part.parts) - part.needed + 1)]
    for inner in part.parts:
        chance = _independent_chance(inner, chances)
        failed = [
            same * (1 - chance) + fewer * chance for same, fewer in zip(failed, [Fraction(0), *failed], strict=False)
        ]
    return 1 - total(failed)


def explain_joint_frequency(path: Path, sharing: Set[str], frequency: Fraction) -> TraceStep:
    message = say(
        "Counting once each component that {barriers} have in common, their failure data put the path at {frequency}.",
        barriers=all_of(Link(name) for name in path.counted if name in sharing),
        frequency=PerYear(frequency),
    )
    return TraceStep(JOINT_FAILURE_RULE, message, treatment=QUANTITATIVE, loss=True)
