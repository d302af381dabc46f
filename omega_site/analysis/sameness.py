"""When a changed barrier is the same to a bow-tie, so that what was worked out once can be used again."""

from collections import ChainMap, Counter
from collections.abc import Container, Hashable, Iterable, Iterator, Mapping

from omega_site.method.barrier import BarrierResult
from omega_site.method.blocks import BlockLevel
from omega_site.method.cut import Cut, appearances
from omega_site.method.families import Family
from omega_site.method.path_level import PathLevel, PathLevels
from omega_site.records.choices import Kind

_FAMILIES = {kind: family for family in Family for kind in family.value}
# An operator who is not named may be any other.
_PEOPLE = object()


def shared_among(barriers: Iterable[BarrierResult]) -> set[str]:
    """The components that appear more than once."""
    trees = (one.architecture.whole.tree for one in barriers if one.architecture)
    counts = Counter(element.name for tree in trees for element in appearances(tree))
    return {name for name, count in counts.items() if count > 1}


def as_read(result: BarrierResult, shared: Container[str]) -> Hashable:
    """All that a scenario reads of a barrier, among others that share `shared`. None if it earns nothing."""
    if not result.nc:
        return None
    record, blocks = result.record, None
    if result.architecture:
        whole = result.architecture.whole
        blocks = _shape(whole, shared) if record.kind is Kind.ACTIVE else tuple(_exposed(whole, shared))
    people = (record.operators, record.timing, result.human.level, result.human.missing)
    times = (result.response.total, record.available_time, record.holds_for)
    return result.nc, record.kind, record.function, result.pfd, record.equipment, blocks, people, times


def _shape(block: BlockLevel, shared: Container[str]) -> Hashable:
    """No cut reaches into a block that shares nothing, so its curve says all."""
    if block.component:
        name = block.component.component.id
        return (name, block.curve) if name in shared else block.curve
    channels = tuple(_shape(channel, shared) for channel in block.channels)
    plain = all(shape == channel.curve for shape, channel in zip(channels, block.channels, strict=True))
    return block.curve if plain else (block.needed, channels)


def _exposed(block: BlockLevel, shared: Container[str]) -> Iterator[Hashable]:
    """The blocks of a series that a cut can reach. The others are at the barrier's level or above, and stay there."""
    if block.in_series:
        for channel in block.channels:
            yield from _exposed(channel, shared)
    elif (shape := _shape(block, shared)) != block.curve:
        yield shape


class VariedLevels(PathLevels):
    """Path levels with some barriers changed. A path that counts none of them has the level it has in the study."""

    def __init__(self, study: PathLevels, changed: dict[str, BarrierResult]) -> None:
        assert isinstance(study.barriers, dict)
        super().__init__(ChainMap(changed, study.barriers), study.k)
        self.study, self.changed = study, changed

    def of(self, counted: Mapping[str, int], as_one_function: bool = False) -> PathLevel:
        if any(name in self.changed for name in counted):
            return super().of(counted, as_one_function)
        return self.study.of(counted, as_one_function)


class BareLevels(VariedLevels):
    """The level alone, with nothing to explain it.

    Families that share no element simply add up, each with its own weakest cut. Taken apart, most are already known.
    """

    def of(self, counted: Mapping[str, int], as_one_function: bool = False) -> PathLevel:
        groups: list[tuple[set[object], dict[str, int]]] = []
        for name, level in counted.items():
            record = (self.changed.get(name) or self.study.barriers[name]).record
            ties: set[object] = {_FAMILIES[record.kind], *record.equipment, *record.operators}
            if record.relies_on_people:
                ties.add(_PEOPLE)
            members, apart = {name: level}, []
            for its_ties, its_members in groups:
                if ties.isdisjoint(its_ties):
                    apart.append((its_ties, its_members))
                else:
                    ties, members = ties | its_ties, members | its_members
            groups = [*apart, (ties, members)]
        # A barrier on its own has its level: its inner cut is in that already.
        total = sum(
            VariedLevels.of(self, members, as_one_function).level if len(members) > 1 else sum(members.values())
            for _, members in groups
        )
        return PathLevel(Cut((), 0, total), (), ())
