"""How a block is simplified for the PFD and PFH formulas: its vote, such as 1oo2, and the rates of one channel."""

from collections import Counter
from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from omega_site.core.arithmetic import total
from omega_site.core.messages import Message, all_of, joined, say
from omega_site.core.rules import IEC_61508, OWN_RULE, Rule, section
from omega_site.core.trace import Input, TraceStep
from omega_site.core.units import Percent, PerHour
from omega_site.method.barrier.architecture import ArchitectureLevel, BlockLevel, parts_in_series
from omega_site.method.barrier.component_level import ComponentLevel
from omega_site.method.barrier.failure_rates import Rates, rates_of
from omega_site.records.models.architecture import BETA_KEYS, Block, Group, components_of
from omega_site.records.models.barrier import Barrier

PFD_FORMULAS_RULE = Rule("pfd-formulas", section(IEC_61508, "B.3.2.2"))
PFD_BOUND_RULE = Rule("pfd-bound", OWN_RULE)

# A block as written, and as Ω10's tables read it.
RatedBlock = tuple[Block, BlockLevel]


@dataclass
class _Workings:
    """The trace of a block's simplification. `cautions` say where a cautious bound replaces the exact formula."""

    steps: list[TraceStep] = field(default_factory=list)
    cautions: list[Message] = field(default_factory=list)

    def bound(self, message: Message) -> None:
        self.steps.append(TraceStep(PFD_BOUND_RULE, message, loss=True))
        self.cautions.append(message)


def _in_series(blocks: Iterable[RatedBlock]) -> Iterator[RatedBlock]:
    """The components and the redundant groups that must all work."""
    for block, block_level in blocks:
        if isinstance(block, Group) and block_level.in_series:
            yield from _in_series(zip(block.channels, block_level.channels, strict=True))
        else:
            yield block, block_level


def in_several(blocks: Iterable[Block]) -> list[str]:
    """The components on which more than one of some blocks rely."""
    counts = Counter(name for block in blocks for name in dict.fromkeys(components_of(block)))
    return [name for name, count in counts.items() if count > 1]


def _worst_rates(channels: Sequence[Rates], times: int = 1) -> Rates:
    return Rates(
        times * max(channel.undetected for channel in channels),
        times * max(channel.detected for channel in channels),
        max(channel.repair for channel in channels),
    )


@dataclass(frozen=True, slots=True)
class BlockVote:
    """A block as the formulas of IEC 61508-6 take it: `needed` like channels, and one to spare at most.

    `redundant` is the group if a spare channel counts, and `lacks_beta` is the group if it does not for want of a β.
    `steps` explain the simplification, and `cautions` say where a cautious bound replaces the exact formula.
    """

    name: object
    needed: int
    rates: Rates
    steps: tuple[TraceStep, ...] = ()
    cautions: tuple[Message, ...] = ()
    redundant: Group | None = None
    lacks_beta: Group | None = None

    @property
    def vote(self) -> str:
        return f"{self.needed}oo{self.needed + bool(self.redundant)}"

    @property
    def pairs(self) -> int:
        """The ways in which one channel and then another can fail, where one is to spare."""
        return self.needed * (self.needed + 1)

    @property
    def betas(self) -> tuple[Fraction, Fraction]:
        """β and βD."""
        assert self.redundant and self.redundant.beta
        return self.redundant.beta.share, (self.redundant.beta_detected or self.redundant.beta).share

    @property
    def independent_rate(self) -> Fraction:
        beta, detected = self.betas
        return (1 - detected) * self.rates.detected + (1 - beta) * self.rates.undetected

    @property
    def inputs(self) -> tuple[Input, ...]:
        given = (self.redundant.beta, self.redundant.beta_detected) if self.redundant else ()
        return tuple(
            Input(key, Percent(factor.share), factor.origin)
            for key, factor in zip(BETA_KEYS, given, strict=False)
            if factor
        )


def votes_of(
    barrier: Barrier, architecture: ArchitectureLevel, levels: Mapping[str, ComponentLevel]
) -> dict[Block, BlockVote]:
    """The vote of each of a barrier's blocks in series."""
    blocks = [block for _, block in parts_in_series(barrier)]
    series = dict(_in_series(zip(blocks, architecture.whole.channels, strict=True)))
    rates = {name: rates_of(level.component) for name, level in levels.items()}
    return {block: _vote(block, block_level, rates) for block, block_level in series.items()}


def _vote(block: Block, block_level: BlockLevel, of_components: Mapping[str, Rates]) -> BlockVote:
    if not isinstance(block, Group):
        return BlockVote(block_level.name, 1, of_components[block])
    needed, workings = block.needed, _Workings()
    rated_channels = list(zip(block.channels, block_level.channels, strict=True))
    above_zero = [channel for channel in rated_channels if channel[1].level]
    if needed <= len(above_zero) < len(rated_channels):
        lost = all_of(channel_level.name for _, channel_level in rated_channels if not channel_level.level)
        workings.bound(say("A channel at NC 0 is taken to have failed: {channels}.", channels=lost))
        rated_channels = above_zero
    channels = [_channel(channel, of_components, workings) for channel in rated_channels]
    rates = _worst_rates(channels)
    if len(set(channels)) > 1:
        message = say(
            "Its channels differ, so each is taken at the worst of their values: λDU = {undetected}, "
            "λDD = {detected}, and a repair in {repair} h.",
            undetected=PerHour(rates.undetected),
            detected=PerHour(rates.detected),
            repair=rates.repair,
        )
        workings.steps.append(TraceStep(PFD_BOUND_RULE, message))
    redundant, lacks_beta = _redundancy(block, rated_channels, workings)
    steps, cautions = tuple(workings.steps), tuple(workings.cautions)
    return BlockVote(block_level.name, needed, rates, steps, cautions, redundant, lacks_beta)


def _redundancy(group: Group, channels: Sequence[RatedBlock], workings: _Workings) -> tuple[Group | None, Group | None]:
    """The `redundant` and the `lacks_beta` of a group's vote."""
    needed, without_redundancy = group.needed, f"{group.needed}oo{group.needed}"
    if len(channels) == needed:
        return None, None
    if shared := in_several(channel for channel, _ in channels):
        message = say(
            "Several of its channels rely on {components}, so it is bounded by {vote}, with no redundancy.",
            components=all_of(shared),
            vote=without_redundancy,
        )
        workings.bound(message)
        return None, None
    if group.beta is None:
        message = say(
            "It gives no β, so it gains nothing from redundancy and counts as {vote}.", vote=without_redundancy
        )
        workings.bound(message)
        return None, group
    if len(channels) > needed + 1 or needed > 2:
        message = say(
            "No formula is applied for {own}. It is bounded by {vote}, which any two failed channels defeat.",
            own=f"{needed}oo{len(channels)}",
            vote=f"{needed}oo{needed + 1}",
        )
        workings.bound(message)
    return group, None


def _channel(channel: RatedBlock, of_components: Mapping[str, Rates], workings: _Workings) -> Rates:
    parts = []
    for block, block_level in _in_series([channel]):
        if not isinstance(block, Group):
            parts.append(of_components[block])
            continue
        message = say("{block} is nested in a channel, so its own redundancy is not counted.", block=block_level.name)
        workings.bound(message)
        inner = zip(block.channels, block_level.channels, strict=True)
        parts.append(_worst_rates([_channel(nested, of_components, workings) for nested in inner], block.needed))
    undetected = total([part.undetected for part in parts])
    rates = Rates(undetected, total([part.detected for part in parts]), _worst_rates(parts).repair)
    if len(parts) > 1:
        message = say(
            "The channel {channel} is a series, so its rates add up: λD = {terms} = {rate}.",
            channel=channel[1].name,
            terms=joined(" + ", (PerHour(part.total) for part in parts)),
            rate=PerHour(rates.total),
        )
        workings.steps.append(TraceStep(PFD_FORMULAS_RULE, message))
    return rates
