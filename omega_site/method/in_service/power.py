"""What becomes of a barrier when the plant loses its power."""

from collections.abc import Mapping
from dataclasses import dataclass

from omega_site.core.choice import Choice
from omega_site.core.messages import Link, say
from omega_site.core.units import NO_TIME, Duration
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.barrier.selection import NEED_NO_POWER, power_block
from omega_site.records.models.architecture import Block, Group, components_of
from omega_site.records.models.choices import Answer, Kind, Role
from omega_site.records.models.component import Component


class OnPowerLoss(Choice):
    """A barrier's behaviour on a loss of power, from the worst."""

    LOST = "lost", say("lost at once")
    UNKNOWN = "unknown", say("not known")
    AUTONOMOUS = "autonomous", say("runs on its own supply")
    FAIL_SAFE = "fail-safe", say("fail-safe")
    NEEDS_NONE = "needs-none", say("needs no power")


@dataclass(frozen=True, slots=True)
class PowerNeed:
    """A barrier's supplies, and how long they keep it working. `autonomy` is None if it does without them."""

    behaviour: OnPowerLoss
    supplies: tuple[Link, ...]
    autonomy: Duration | None

    def falls_short(self, required: Duration | None) -> bool:
        return required is not None and self.autonomy is not None and self.autonomy < required


def power_need(result: BarrierResult, components: Mapping[str, Component]) -> PowerNeed:
    """What a loss of power does to a barrier.

    A supply that states no autonomy has none, and a barrier that does not say that it is fail-safe is not.
    """
    barrier, block = result.record, power_block(result.record)
    named = set(components_of(block)) if block is not None else set()
    supplies = tuple(name for name in barrier.equipment if name in named or components[name].role is Role.POWER)
    answer, kinds = barrier.answer("fail_safe"), (barrier.kind, *(second.kind for second in result.second_kinds))
    if answer is Answer.YES:
        return PowerNeed(OnPowerLoss.FAIL_SAFE, supplies, None)
    is_powered = any(kind not in NEED_NO_POWER for kind in kinds) or (answer is Answer.NO and Kind.ACTIVE in kinds)
    if not supplies and (answer is Answer.NOT_APPLICABLE or not is_powered):
        return PowerNeed(OnPowerLoss.NEEDS_NONE, (), None)

    def lasts(block: Block) -> Duration | None:
        """How long a block works. None is for one that no supply limits."""
        if not isinstance(block, Group):
            return components[block].autonomy or NO_TIME if block in supplies else None
        times = list(map(lasts, block.channels))
        limited = sorted(filter(None, times), reverse=True)
        needed = block.needed - times.count(None)
        return limited[needed - 1] if needed > 0 else None

    autonomy = min(filter(None, map(lasts, barrier.blocks)), default=None) if supplies else NO_TIME
    if autonomy is None:
        return PowerNeed(OnPowerLoss.NEEDS_NONE, supplies, None)
    if autonomy > NO_TIME:
        return PowerNeed(OnPowerLoss.AUTONOMOUS, supplies, autonomy)
    return PowerNeed(
        OnPowerLoss.LOST if answer is Answer.NO and not supplies else OnPowerLoss.UNKNOWN, supplies, autonomy
    )
