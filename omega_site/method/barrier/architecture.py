"""The level of a barrier's architecture, in series with what it depends on (Ω10 4.5.5)."""

from collections.abc import Iterator, Mapping
from functools import cache, partial

from omega_site.core.findings import Origin
from omega_site.core.immutable import immutable
from omega_site.core.messages import Message, all_of, formula, joined, one_of, say
from omega_site.core.rules import OMEGA_10, Rule, ruling, section
from omega_site.core.trace import Input, TraceStep, nc
from omega_site.method.barrier.component_level import ComponentLevel
from omega_site.method.barrier.curves import (
    NOTHING,
    PERFECT,
    SERIES_RULE,
    VOTE_RULE,
    Curve,
    combine,
    how_combined,
    in_parallel,
    lower,
    shown,
)
from omega_site.method.path.cut_search import Appearance, Assembly, Cut, Element, Tree, value_without
from omega_site.method.path.weakest_cut import WEAKEST_CUT_RULE, cut_within, explain_cut_within
from omega_site.records.models.architecture import SUB_SYSTEMS, Block, Group
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import cite
from omega_site.records.models.labels import label_of

LONG_SERIES_RULE = Rule("long-series", section(OMEGA_10, "4.5.5.3"), ruling(6))

LONG_SERIES = 10
DEPENDS_ON = label_of(Barrier, "depends_on")


@immutable
class BlockLevel:
    """The curve of one block: a component, or channels of which `needed` must work."""

    curve: Curve
    tree: Tree
    component: ComponentLevel | None = None
    needed: int = 1
    channels: tuple["BlockLevel", ...] = ()

    @property
    def level(self) -> int:
        return self.curve[0]

    @property
    def in_series(self) -> bool:
        return self.needed == len(self.channels)

    @property
    def name(self) -> object:
        if self.component:
            return self.component.component.id
        names = [channel.name for channel in self.channels]
        if len(names) == 1:
            return names[0]
        if self.in_series or self.needed == 1:
            return formula("({names})", names=(all_of if self.in_series else one_of)(names))
        return formula("{vote} ({names})", vote=self.vote, names=joined(", ", names))

    @property
    def vote(self) -> str:
        return f"{self.needed}oo{len(self.channels)}"

    def weakest(self) -> Iterator["BlockLevel"]:
        """The components and redundant groups that set a series' level."""
        if not self.in_series:
            yield self
        for channel in self.channels if self.in_series else ():
            if channel.level == self.level:
                yield from channel.weakest()

    def cells(self, tolerance: int = 0) -> Iterator[tuple[ComponentLevel, int]]:
        """Each component, with the fault tolerance at which its curve is read."""
        if self.component:
            yield self.component, min(tolerance, 2)
            return
        counted = in_parallel(self.needed, (channel.curve for channel in self.channels))
        for channel in self.channels:
            if not counted:
                yield from channel.cells(tolerance)
            else:
                yield from channel.cells(tolerance + len(counted) - 1 if channel.curve == counted[-1] else 0)


@immutable
class ArchitectureLevel:
    """The level of a barrier's architecture, with its trace.

    `whole` is the series of its sub-systems, with one channel for each of `labels`. `level` may be under that of
    `whole`, because of a shared component (`cut`) or of a `long_series`.
    """

    level: int
    whole: BlockLevel
    labels: tuple[Message | None, ...]
    cut: Cut
    long_series: tuple[str, ...]
    weakness: Message
    reason: TraceStep


def parts_in_series(barrier: Barrier) -> list[tuple[Message | None, Block]]:
    """A barrier's sub-systems, then what it depends on as one block, each after its label."""
    parts = [(SUB_SYSTEMS.get(part.name or ""), part.block) for part in barrier.architecture]
    if barrier.depends_on:
        parts.append(
            (DEPENDS_ON, Group(len(barrier.depends_on), barrier.depends_on, barrier.origin("depends_on").place))
        )
    return parts


def architecture_level(barrier: Barrier, levels: Mapping[str, ComponentLevel]) -> ArchitectureLevel | None:
    if not (parts := parts_in_series(barrier)):
        return None
    labels, blocks = zip(*parts, strict=True)
    whole = _block_level(Group(len(blocks), blocks, barrier.place), levels)
    because = [level.reason for level in levels.values()]
    because += [
        reason
        for block, block_level in zip(blocks, whole.channels, strict=True)
        for reason in _explain_block(block, block_level)
    ]
    if len(blocks) > 1:
        because.append(_explain_sub_systems(labels, whole))
    weakest = list(dict.fromkeys(block.name for block in whole.weakest()))
    weakness = say("Its architecture is {level}, limited by {blocks}.", level=nc(whole.level), blocks=all_of(weakest))

    cut, by_failure_data = cut_within(barrier, whole.tree, levels)
    level = cut.level
    if cut.elements:
        weakness = explain_cut_within(cut)
        because.append(TraceStep(WEAKEST_CUT_RULE, weakness, because=by_failure_data, loss=True))

    long_series = _long_series(whole, levels, level) if barrier.pfd is None else ()
    if long_series:
        level -= 1
        weakness = say(
            "{count} components of {theirs} each defeat it alone, which takes a level off: {level}.",
            count=len(long_series),
            theirs=nc(level + 1),
            level=nc(level),
        )
        because.append(TraceStep(LONG_SERIES_RULE, weakness, loss=True))

    message = say(
        "The architecture is {level}. A curve gives the level with no, one and two redundant channels.", level=nc(level)
    )
    inputs = cite(barrier, "depends_on")
    if own_blocks := whole.channels[: len(barrier.architecture)]:
        inputs = (
            Input("architecture", all_of(block.name for block in own_blocks), barrier.origin("architecture")),
            *inputs,
        )
    reason = TraceStep(SERIES_RULE, message, inputs, tuple(because), anchor="architecture")
    return ArchitectureLevel(level, whole, labels, cut, long_series, weakness, reason)


def _block_level(block: Block, levels: Mapping[str, ComponentLevel]) -> BlockLevel:
    if not isinstance(block, Group):
        level = levels[block]
        return BlockLevel(level.curve, Appearance(Element(level.component.id), level.curve, NOTHING), level)
    channels = tuple(_block_level(channel, levels) for channel in block.channels)
    trees = tuple(channel.tree for channel in channels)
    if block.needed == len(channels):
        tree = Assembly(trees, PERFECT, lower)
    else:
        tree = Assembly(trees, (), partial(_with_channel, block.needed), partial(combine, block.needed))
    return BlockLevel(
        combine(block.needed, (channel.curve for channel in channels)), tree, None, block.needed, channels
    )


@cache
def _with_channel(needed: int, working: tuple[Curve, ...], curve: Curve) -> tuple[Curve, ...]:
    """Keep only the channels that `combine` can tell apart: the three best in parallel, else the weakest."""
    ranked = sorted((*working, curve)) if curve[0] else working
    return tuple(ranked[-3:] if needed == 1 else ranked[: needed + 1])


def _long_series(whole: BlockLevel, levels: Mapping[str, ComponentLevel], level: int) -> tuple[str, ...]:
    """The components that each defeat the barrier alone, if there are enough to take a level off (ruling 6)."""
    at_level = [name for name, component in levels.items() if component.level == level > 0]
    if len(at_level) < LONG_SERIES:
        return ()
    defeating = tuple(name for name in at_level if value_without(whole.tree, {Element(name)}) == NOTHING)
    return defeating if len(defeating) >= LONG_SERIES else ()


def _explain_block(block: Block, block_level: BlockLevel) -> Iterator[TraceStep]:
    if not isinstance(block, Group):
        return
    for channel, channel_level in zip(block.channels, block_level.channels, strict=True):
        yield from _explain_block(channel, channel_level)
    if len(block_level.channels) > 1:
        rule, wording = how_combined(block_level.needed, [channel.curve for channel in block_level.channels])
        message = say(
            "{block} is {level}, with the curve {curve}: {how}.",
            block=block_level.name,
            level=nc(block_level.level),
            curve=shown(block_level.curve),
            how=wording,
        )
        yield TraceStep(
            rule, message, (Input("vote", block_level.vote, Origin(block.place)),) if rule is VOTE_RULE else ()
        )


def _explain_sub_systems(labels: tuple[Message | None, ...], whole: BlockLevel) -> TraceStep:
    levels = [
        formula("{label} {level}", label=label or block.name, level=nc(block.level))
        for label, block in zip(labels, whole.channels, strict=True)
    ]
    message = say("In series, the lowest of {levels} is {level}.", levels=all_of(levels), level=nc(whole.level))
    return TraceStep(SERIES_RULE, message)
