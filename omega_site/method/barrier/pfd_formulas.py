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
    """One term of a barrier's PFD. `lacks_beta` is the group, if it gains nothing for want of a β."""

    name: object
    vote: str
    pfd: Fraction
    reason: TraceStep
    cautions: tuple[Message, ...]
    lacks_beta: Group | None = None


def in_series(blocks: Iterable[RatedBlock]) -> Iterator[RatedBlock]:
    """The components and the redundant groups that must all work."""
    for block, read in blocks:
        if isinstance(block, Group) and read.in_series:
            yield from in_series(zip(block.channels, read.channels, strict=True))
        else:
            yield block, read


def _worst(channels: Sequence[Rates], times: int = 1) -> Rates:
    return Rates(
        times * max(one.undetected for one in channels),
        times * max(one.detected for one in channels),
        max(one.repair for one in channels),
    )


@dataclass
class _Working:
    """The steps that lead to a term, and those of their messages that say where a bound stands for a formula."""

    steps: list[TraceStep] = field(default_factory=list)
    cautions: list[Message] = field(default_factory=list)

    def bound(self, message: Message) -> None:
        self.steps.append(TraceStep(PFD_BOUND_RULE, message, loss=True))
        self.cautions.append(message)


@dataclass(frozen=True)
class Formulas:
    """`interval` is the time between proof tests, in hours."""

    rates: Mapping[str, Rates]
    interval: Fraction

    def term(self, block: Block, read: BlockLevel) -> PfdTerm:
        if not isinstance(block, Group):
            return self._without_spare(read.name, "1oo1", 1, self.rates[block], _Working())
        needed, working = block.needed, _Working()
        listed = list(zip(block.channels, read.channels, strict=True))
        sound = [one for one in listed if one[1].level]
        if needed <= len(sound) < len(listed):
            lost = all_of(its.name for _, its in listed if not its.level)
            working.bound(say("A channel at NC 0 is taken to have failed: {channels}.", channels=lost))
            listed = sound
        channels = [self._channel(one, working) for one in listed]
        rates = _worst(channels)
        if len(set(channels)) > 1:
            message = say(
                "Its channels differ, so each is taken at the worst of their values: λDU = {undetected}, "
                "λDD = {detected}, and a repair in {repair} h.",
                undetected=PerHour(rates.undetected),
                detected=PerHour(rates.detected),
                repair=rates.repair,
            )
            working.steps.append(TraceStep(PFD_BOUND_RULE, message))

        plain, names = f"{needed}oo{needed}", [name for one, _ in listed for name in dict.fromkeys(components_of(one))]
        if len(listed) == needed:
            return self._without_spare(read.name, plain, needed, rates, working)
        if shared := [name for name in dict.fromkeys(names) if names.count(name) > 1]:
            message = say(
                "Several of its channels rely on {components}, so it is bounded by {vote}, with no redundancy.",
                components=all_of(shared),
                vote=plain,
            )
            working.bound(message)
            return self._without_spare(read.name, plain, needed, rates, working)
        if block.beta is None:
            message = say("It gives no β, so it gains nothing from redundancy and counts as {vote}.", vote=plain)
            working.bound(message)
            return self._without_spare(read.name, plain, needed, rates, working, block)
        vote = f"{needed}oo{needed + 1}"
        if len(listed) > needed + 1 or needed > 2:
            message = say(
                "No formula is applied for {own}. It is bounded by {vote}, which any two failed channels defeat.",
                own=f"{needed}oo{len(listed)}",
                vote=vote,
            )
            working.bound(message)
        return self._with_spare(read.name, vote, block, rates, working)

    def _channel(self, channel: RatedBlock, working: _Working) -> Rates:
        parts = []
        for block, read in in_series([channel]):
            if not isinstance(block, Group):
                parts.append(self.rates[block])
                continue
            message = say("{block} is nested in a channel, so its own redundancy is not counted.", block=read.name)
            working.bound(message)
            inner = list(zip(block.channels, read.channels, strict=True))
            parts.append(_worst([self._channel(one, working) for one in inner], block.needed))
        undetected = total([one.undetected for one in parts])
        rates = Rates(undetected, total([one.detected for one in parts]), _worst(parts).repair)
        if len(parts) > 1:
            message = say(
                "The channel {channel} is a series, so its rates add up: λD = {terms} = {rate}.",
                channel=channel[1].name,
                terms=joined(" + ", (PerHour(one.total) for one in parts)),
                rate=PerHour(rates.total),
            )
            working.steps.append(TraceStep(PFD_FORMULAS_RULE, message))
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
        self, name: object, vote: str, needed: int, rates: Rates, working: _Working, lacks: Group | None = None
    ) -> PfdTerm:
        pfd, times = needed * rates.alone(self.interval), [needed] if needed > 1 else []
        down = formula("{hours} h", hours=rates.down_time(self.interval / 2))
        sides = (joined(" × ", (*times, "λD", "tCE")), joined(" × ", (*times, PerHour(rates.total), down)), pfd)
        steps = (*working.steps, self._down_time("tCE", rates, 2)) if pfd else tuple(working.steps)
        return PfdTerm(
            name,
            vote,
            pfd,
            TraceStep(PFD_FORMULAS_RULE, _as_vote(name, vote, sides), because=steps),
            tuple(working.cautions),
            lacks,
        )

    def _with_spare(self, name: object, vote: str, group: Group, rates: Rates, working: _Working) -> PfdTerm:
        assert group.beta
        beta, detected = group.beta.share, (group.beta_detected or group.beta).share
        pairs, own = group.needed * (group.needed + 1), (1 - detected) * rates.detected + (1 - beta) * rates.undetected
        channel, both = rates.down_time(self.interval / 2), rates.down_time(self.interval / 3)
        apart = pairs * own**2 * channel * both
        hidden = self.interval / 2 + rates.repair
        together = detected * rates.detected * rates.repair + beta * rates.undetected * hidden
        independent = formula(
            "{pairs} × ((1 − βD) λDD + (1 − β) λDU)² × tCE × tGE = {pairs} × ({own})² × {channel} h × {both} h = {pfd}",
            pairs=pairs,
            own=PerHour(own),
            channel=channel,
            both=both,
            pfd=apart,
        )
        common = formula(
            "βD λDD MTTR + β λDU (T1/2 + MTTR) = {detected} × {dd} × {repair} h + {beta} × {du} × {hidden} h = {pfd}",
            detected=detected,
            dd=PerHour(rates.detected),
            repair=rates.repair,
            beta=beta,
            du=PerHour(rates.undetected),
            hidden=hidden,
            pfd=together,
        )
        if rates.total:
            working.steps += [self._down_time("tCE", rates, 2), self._down_time("tGE", rates, 3)]
        working.steps += [
            TraceStep(PFD_FORMULAS_RULE, say("Independent failures: {worked}.", worked=independent)),
            TraceStep(PFD_FORMULAS_RULE, say("Common-cause failures: {worked}.", worked=common)),
        ]
        given = zip(BETA_KEYS, (group.beta, group.beta_detected), strict=True)
        inputs = tuple(Input(key, Percent(one.share), one.origin) for key, one in given if one)
        message = _as_vote(name, vote, (joined(" + ", (apart, together)), apart + together))
        return PfdTerm(
            name,
            vote,
            apart + together,
            TraceStep(PFD_FORMULAS_RULE, message, inputs, tuple(working.steps)),
            tuple(working.cautions),
        )


def _as_vote(name: object, vote: str, sides: Iterable[object]) -> Message:
    return say("{block}, as {vote}: PFD = {worked}.", block=name, vote=vote, worked=joined(" = ", sides))
