"""The average PFD of each block in series, by the simplified formulas of IEC 61508-6, B.3.2.2."""

from collections.abc import Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from omega_site.method.arithmetic import total
from omega_site.method.blocks import BlockLevel
from omega_site.method.failure_rates import Rates
from omega_site.method.rules import Rule
from omega_site.records.architecture import BETA_KEYS, Block, Group, components_of
from omega_site.records.messages import Message, all_of, formula, joined, say
from omega_site.records.trace import Input, Reason
from omega_site.records.values import Percent, PerHour

# A block as written, and as Ω10's tables read it.
Read = tuple[Block, BlockLevel]


@dataclass(frozen=True, slots=True)
class Term:
    """One term of a barrier's PFD. `lacks_beta` is the group, if it gains nothing for want of a β."""

    name: object
    vote: str
    pfd: Fraction
    reason: Reason
    lacks_beta: Group | None = None


def in_series(blocks: Iterable[Read]) -> Iterator[Read]:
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


def _bound(message: Message) -> Reason:
    return Reason(Rule.PFD_BOUND, message, loss=True)


@dataclass(frozen=True)
class Formulas:
    """`interval` is the time between proof tests, in hours."""

    rates: Mapping[str, Rates]
    interval: Fraction

    def term(self, block: Block, read: BlockLevel) -> Term:
        if not isinstance(block, Group):
            return self._without_spare(read.name, "1oo1", 1, self.rates[block], [])
        needed, because = block.needed, list[Reason]()
        listed = list(zip(block.channels, read.channels, strict=True))
        working = [one for one in listed if one[1].level]
        if needed <= len(working) < len(listed):
            lost = all_of(its.name for _, its in listed if not its.level)
            because.append(_bound(say("A channel at NC 0 is taken to have failed: {channels}.", channels=lost)))
            listed = working
        channels = [self._channel(one, because) for one in listed]
        rates = _worst(channels)
        if len(set(channels)) > 1:
            message = say(
                "Its channels differ, so each is taken at the worst of their values: λDU = {undetected}, "
                "λDD = {detected}, and a repair in {repair} h.",
                undetected=PerHour(rates.undetected),
                detected=PerHour(rates.detected),
                repair=rates.repair,
            )
            because.append(Reason(Rule.PFD_BOUND, message))

        plain, names = f"{needed}oo{needed}", [name for one, _ in listed for name in dict.fromkeys(components_of(one))]
        if len(listed) == needed:
            return self._without_spare(read.name, plain, needed, rates, because)
        if shared := [name for name in dict.fromkeys(names) if names.count(name) > 1]:
            message = say(
                "Several of its channels rely on {components}, so it is bounded by {vote}, with no redundancy.",
                components=all_of(shared),
                vote=plain,
            )
            return self._without_spare(read.name, plain, needed, rates, [*because, _bound(message)])
        if block.beta is None:
            message = say("It gives no β, so it gains nothing from redundancy and counts as {vote}.", vote=plain)
            return self._without_spare(read.name, plain, needed, rates, [*because, _bound(message)], block)
        vote = f"{needed}oo{needed + 1}"
        if len(listed) > needed + 1 or needed > 2:
            message = say(
                "No formula is applied for {own}. It is bounded by {vote}, which any two failed channels defeat.",
                own=f"{needed}oo{len(listed)}",
                vote=vote,
            )
            because.append(_bound(message))
        return self._with_spare(read.name, vote, block, rates, because)

    def _channel(self, channel: Read, because: list[Reason]) -> Rates:
        parts = []
        for block, read in in_series([channel]):
            if not isinstance(block, Group):
                parts.append(self.rates[block])
                continue
            message = say("{block} is nested in a channel, so its own redundancy is not counted.", block=read.name)
            because.append(_bound(message))
            inner = list(zip(block.channels, read.channels, strict=True))
            parts.append(_worst([self._channel(one, because) for one in inner], block.needed))
        undetected = total([one.undetected for one in parts])
        rates = Rates(undetected, total([one.detected for one in parts]), _worst(parts).repair)
        if len(parts) > 1:
            message = say(
                "The channel {channel} is a series, so its rates add up: λD = {terms} = {rate}.",
                channel=channel[1].name,
                terms=joined(" + ", (PerHour(one.total) for one in parts)),
                rate=PerHour(rates.total),
            )
            because.append(Reason(Rule.PFD_FORMULAS, message))
        return rates

    def _down_time(self, symbol: str, rates: Rates, part: int) -> Reason:
        worked = formula(
            "{symbol} = λDU/λD × T1/{part} + MTTR = {share} × {interval} h / {part} + {repair} h = {result} h",
            symbol=symbol,
            part=part,
            share=rates.undetected / rates.total,
            interval=self.interval,
            repair=rates.repair,
            result=rates.down_time(self.interval / part),
        )
        return Reason(Rule.PFD_FORMULAS, say("Mean down time: {worked}.", worked=worked))

    def _without_spare(
        self, name: object, vote: str, needed: int, rates: Rates, because: list[Reason], lacks: Group | None = None
    ) -> Term:
        pfd, times = needed * rates.alone(self.interval), [needed] if needed > 1 else []
        down = formula("{hours} h", hours=rates.down_time(self.interval / 2))
        sides = (joined(" × ", (*times, "λD", "tCE")), joined(" × ", (*times, PerHour(rates.total), down)), pfd)
        steps = (*because, self._down_time("tCE", rates, 2)) if pfd else tuple(because)
        return Term(name, vote, pfd, Reason(Rule.PFD_FORMULAS, _as_vote(name, vote, sides), because=steps), lacks)

    def _with_spare(self, name: object, vote: str, group: Group, rates: Rates, because: list[Reason]) -> Term:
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
            because += [self._down_time("tCE", rates, 2), self._down_time("tGE", rates, 3)]
        because += [
            Reason(Rule.PFD_FORMULAS, say("Independent failures: {worked}.", worked=independent)),
            Reason(Rule.PFD_FORMULAS, say("Common-cause failures: {worked}.", worked=common)),
        ]
        given = zip(BETA_KEYS, (group.beta, group.beta_detected), strict=True)
        inputs = tuple(Input(key, Percent(one.share), one.origin) for key, one in given if one)
        message = _as_vote(name, vote, (joined(" + ", (apart, together)), apart + together))
        return Term(name, vote, apart + together, Reason(Rule.PFD_FORMULAS, message, inputs, tuple(because)))


def _as_vote(name: object, vote: str, sides: Iterable[object]) -> Message:
    return say("{block}, as {vote}: PFD = {worked}.", block=name, vote=vote, worked=joined(" = ", sides))
