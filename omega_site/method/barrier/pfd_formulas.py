"""The average PFD of each block in series, by the simplified formulas of IEC 61508-6, B.3.2.2."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from fractions import Fraction

from omega_site.core.arithmetic import total
from omega_site.core.messages import Message, all_of, formula, joined, say
from omega_site.core.rules import IEC_61508, OWN_RULE, Rule, section
from omega_site.core.trace import Input, TraceStep
from omega_site.core.units import Percent, PerHour
from omega_site.method.barrier.architecture import BlockLevel
from omega_site.method.barrier.failure_rates import Rates
from omega_site.records.models.architecture import BETA_KEYS, Block, Group, components_of

PFD_FORMULAS_RULE = Rule("pfd-formulas", section(IEC_61508, "B.3.2.2"))
PFD_BOUND_RULE = Rule("pfd-bound", OWN_RULE)

# A block as written, and as Ω10's tables read it.
RatedBlock = tuple[Block, BlockLevel]


@dataclass(frozen=True, slots=True)
class PfdTerm:
    """One term of a barrier's PFD. `lacks_beta` is the group, if it gains nothing because it has no β."""

    name: object
    vote: str
    pfd: Fraction
    reason: TraceStep
    cautions: tuple[Message, ...]
    lacks_beta: Group | None = None


@dataclass
class _Workings:
    """The steps that lead to a term, and those of their messages that say where a bound stands for a formula."""

    steps: list[TraceStep] = field(default_factory=list)
    cautions: list[Message] = field(default_factory=list)

    def bound(self, message: Message) -> None:
        self.steps.append(TraceStep(PFD_BOUND_RULE, message, loss=True))
        self.cautions.append(message)


def in_series(blocks: Iterable[RatedBlock]) -> Iterator[RatedBlock]:
    """The components and the redundant groups that must all work."""
    for block, block_level in blocks:
        if isinstance(block, Group) and block_level.in_series:
            yield from in_series(zip(block.channels, block_level.channels, strict=True))
        else:
            yield block, block_level


def _worst_rates(channels: Sequence[Rates], times: int = 1) -> Rates:
    return Rates(
        times * max(channel.undetected for channel in channels),
        times * max(channel.detected for channel in channels),
        max(channel.repair for channel in channels),
    )


@dataclass(frozen=True)
class Formulas:
    """The PFD formulas, applied to the components of one barrier.

    `interval` is the time between proof tests, in hours.
    """

    rates: Mapping[str, Rates]
    interval: Fraction

    def term(self, block: Block, block_level: BlockLevel) -> PfdTerm:
        if not isinstance(block, Group):
            return self._without_spare(block_level.name, "1oo1", 1, self.rates[block], _Workings())
        needed, workings = block.needed, _Workings()
        rated_channels = list(zip(block.channels, block_level.channels, strict=True))
        above_zero = [channel for channel in rated_channels if channel[1].level]
        if needed <= len(above_zero) < len(rated_channels):
            lost = all_of(channel_level.name for _, channel_level in rated_channels if not channel_level.level)
            workings.bound(say("A channel at NC 0 is taken to have failed: {channels}.", channels=lost))
            rated_channels = above_zero
        channels = [self._channel(channel, workings) for channel in rated_channels]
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

        without_redundancy, names = (
            f"{needed}oo{needed}",
            [name for channel, _ in rated_channels for name in dict.fromkeys(components_of(channel))],
        )
        if len(rated_channels) == needed:
            return self._without_spare(block_level.name, without_redundancy, needed, rates, workings)
        if shared := [name for name in dict.fromkeys(names) if names.count(name) > 1]:
            message = say(
                "Several of its channels rely on {components}, so it is bounded by {vote}, with no redundancy.",
                components=all_of(shared),
                vote=without_redundancy,
            )
            workings.bound(message)
            return self._without_spare(block_level.name, without_redundancy, needed, rates, workings)
        if block.beta is None:
            message = say(
                "It gives no β, so it gains nothing from redundancy and counts as {vote}.", vote=without_redundancy
            )
            workings.bound(message)
            return self._without_spare(block_level.name, without_redundancy, needed, rates, workings, block)
        vote = f"{needed}oo{needed + 1}"
        if len(rated_channels) > needed + 1 or needed > 2:
            message = say(
                "No formula is applied for {own}. It is bounded by {vote}, which any two failed channels defeat.",
                own=f"{needed}oo{len(rated_channels)}",
                vote=vote,
            )
            workings.bound(message)
        return self._with_spare(block_level.name, vote, block, rates, workings)

    def _channel(self, channel: RatedBlock, workings: _Workings) -> Rates:
        parts = []
        for block, block_level in in_series([channel]):
            if not isinstance(block, Group):
                parts.append(self.rates[block])
                continue
            message = say(
                "{block} is nested in a channel, so its own redundancy is not counted.", block=block_level.name
            )
            workings.bound(message)
            inner = list(zip(block.channels, block_level.channels, strict=True))
            parts.append(
                _worst_rates([self._channel(inner_channel, workings) for inner_channel in inner], block.needed)
            )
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

    def _down_time(self, symbol: str, rates: Rates, part: int) -> TraceStep:
        worked = formula(
            "{symbol} = λDU/λD × T1/{part} + MTTR = {share} × {interval} h / {part} + {repair} h = {result} h",
            symbol=symbol,
            part=part,
            share=rates.undetected / rates.total,
            interval=self.interval,
            repair=rates.repair,
            result=rates.down_time(self.interval / part),
        )
        return TraceStep(PFD_FORMULAS_RULE, say("Mean down time: {worked}.", worked=worked))

    def _without_spare(
        self, name: object, vote: str, needed: int, rates: Rates, workings: _Workings, lacks_beta: Group | None = None
    ) -> PfdTerm:
        pfd, times = needed * rates.alone(self.interval), [needed] if needed > 1 else []
        down = formula("{hours} h", hours=rates.down_time(self.interval / 2))
        sides = (joined(" × ", (*times, "λD", "tCE")), joined(" × ", (*times, PerHour(rates.total), down)), pfd)
        steps = (*workings.steps, self._down_time("tCE", rates, 2)) if pfd else tuple(workings.steps)
        return PfdTerm(
            name,
            vote,
            pfd,
            TraceStep(PFD_FORMULAS_RULE, _as_vote(name, vote, sides), because=steps),
            tuple(workings.cautions),
            lacks_beta,
        )

    def _with_spare(self, name: object, vote: str, group: Group, rates: Rates, workings: _Workings) -> PfdTerm:
        assert group.beta
        beta, detected = group.beta.share, (group.beta_detected or group.beta).share
        pairs, independent_rate = (
            group.needed * (group.needed + 1),
            (1 - detected) * rates.detected + (1 - beta) * rates.undetected,
        )
        channel_down_time, group_down_time = rates.down_time(self.interval / 2), rates.down_time(self.interval / 3)
        independent_pfd = pairs * independent_rate**2 * channel_down_time * group_down_time
        hidden = self.interval / 2 + rates.repair
        common_pfd = detected * rates.detected * rates.repair + beta * rates.undetected * hidden
        independent = formula(
            "{pairs} × ((1 − βD) λDD + (1 − β) λDU)² × tCE × tGE = {pairs} × ({own})² × {channel} h × {both} h = {pfd}",
            pairs=pairs,
            own=PerHour(independent_rate),
            channel=channel_down_time,
            both=group_down_time,
            pfd=independent_pfd,
        )
        common = formula(
            "βD λDD MTTR + β λDU (T1/2 + MTTR) = {detected} × {dd} × {repair} h + {beta} × {du} × {hidden} h = {pfd}",
            detected=detected,
            dd=PerHour(rates.detected),
            repair=rates.repair,
            beta=beta,
            du=PerHour(rates.undetected),
            hidden=hidden,
            pfd=common_pfd,
        )
        if rates.total:
            workings.steps += [self._down_time("tCE", rates, 2), self._down_time("tGE", rates, 3)]
        workings.steps += [
            TraceStep(PFD_FORMULAS_RULE, say("Independent failures: {worked}.", worked=independent)),
            TraceStep(PFD_FORMULAS_RULE, say("Common-cause failures: {worked}.", worked=common)),
        ]
        factors = zip(BETA_KEYS, (group.beta, group.beta_detected), strict=True)
        inputs = tuple(Input(key, Percent(factor.share), factor.origin) for key, factor in factors if factor)
        message = _as_vote(name, vote, (joined(" + ", (independent_pfd, common_pfd)), independent_pfd + common_pfd))
        return PfdTerm(
            name,
            vote,
            independent_pfd + common_pfd,
            TraceStep(PFD_FORMULAS_RULE, message, inputs, tuple(workings.steps)),
            tuple(workings.cautions),
        )


def _as_vote(name: object, vote: str, sides: Iterable[object]) -> Message:
    return say("{block}, as {vote}: PFD = {worked}.", block=name, vote=vote, worked=joined(" = ", sides))
