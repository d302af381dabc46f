"""A step, one `barriers` list: its credit on each path, and the frequency after it (ΩP 4.6.1, 5.6)."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import NamedTuple

from omega_site.method.arithmetic import power
from omega_site.method.barrier import BarrierResult
from omega_site.method.frequency import Frequency
from omega_site.method.path_level import PathLevel, PathLevels
from omega_site.method.paths import Flow, Gain, Path, Verdict
from omega_site.method.pfd import CALCULABLE
from omega_site.method.verdicts import judge
from omega_site.records.scenario import Use


class Factor(NamedTuple):
    """What one barrier multiplies a frequency by. `barrier` is None when the step counts as one barrier."""

    barrier: BarrierResult | None
    level: int
    pfd: Fraction | None = None

    @property
    def quantitative(self) -> Fraction:
        return power(-self.level) if self.pfd is None else max(self.pfd, power(-self.level - 1))

    @property
    def history(self) -> Fraction:
        unit = power(-self.level - 1)
        return math.ceil(self.quantitative / unit) * unit


def mid_class(count: int) -> Fraction:
    """History takes each barrier without a PFD at the middle of its class (ΩP 5.6.2)."""
    return 4 * power(-(count + 1) // 2) if count % 2 else power(-count // 2)


def reduced(frequency: Frequency, factors: Sequence[Factor]) -> Frequency:
    uncalculated = sum(factor.pfd is None for factor in factors)
    return Frequency(
        frequency.x + sum(factor.level for factor in factors),
        math.prod((factor.history for factor in factors), start=frequency.history * mid_class(uncalculated)),
        math.prod((factor.quantitative for factor in factors), start=frequency.per_year),
    )


@dataclass(frozen=True, slots=True)
class Passage:
    """One path through a step. It has `ended` at a barrier that is assumed to work, if one counts."""

    before: Path
    verdicts: tuple[Verdict, ...]
    level: PathLevel
    credit: int
    factors: tuple[Factor, ...]
    after: Path
    ended: Use | None

    @property
    def plain_sum(self) -> int:
        return sum(verdict.level for verdict in self.verdicts)


@dataclass(frozen=True, slots=True)
class Crossing:
    """All the paths through some barriers."""

    before: Flow
    passages: tuple[Passage, ...]
    after: Flow


def cross(flow: Flow, uses: Sequence[Use], levels: PathLevels) -> Crossing:
    passages = tuple(_pass(path, uses, levels) for path in flow.paths)
    going_on = [passage for passage in passages if passage.ended is None]
    gains = {passage.before.number: passage.credit for passage in going_on}
    return Crossing(flow, passages, Flow(tuple(passage.after for passage in going_on), Gain(flow, gains)))


def _pass(before: Path, uses: Sequence[Use], levels: PathLevels) -> Passage:
    path, verdicts, ended = before, [], None
    for use in uses:
        verdict, path = judge(use, levels.barriers[use.barrier], path)
        verdicts.append(verdict)
        if verdict.level and use.assume_works:
            ended = use
            break
    counted = [verdict for verdict in verdicts if verdict.level]
    level = levels.of(path.counted)
    credit = max(0, min(level.level - before.given, sum(verdict.level for verdict in counted)))
    factors = factors_of(counted, credit, levels.barriers)
    after = replace(path, frequency=reduced(before.frequency, factors), given=before.given + credit)
    return Passage(before, tuple(verdicts), level, credit, factors, after, ended)


def factors_of(counted: Sequence[Verdict], credit: int, barriers: Mapping[str, BarrierResult]) -> tuple[Factor, ...]:
    if not credit:
        return ()
    results = [barriers[verdict.use.barrier] for verdict in counted]
    functions = [result.record.function_key for result in results]
    distinct = len(results) == 1 or (None not in functions and len(set(functions)) == len(functions))
    if not distinct or credit != sum(verdict.level for verdict in counted):
        return (Factor(None, credit),)
    return tuple(
        Factor(result, level, result.pfd if result.record.kind in CALCULABLE and level == result.nc else None)
        for result, (_, level, _) in zip(results, counted, strict=True)
    )
