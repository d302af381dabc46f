"""What the credit of a step does to a frequency, in each treatment."""

import math
from collections.abc import Iterator, Mapping, Sequence
from fractions import Fraction
from functools import lru_cache
from typing import TYPE_CHECKING, NamedTuple

from omega_site.core.arithmetic import power, product, total
from omega_site.core.messages import StepLink, joined, say
from omega_site.core.rules import OMEGA_P, Rule, section
from omega_site.core.trace import TraceStep
from omega_site.core.units import FrequencyClass, PerYear, Treatment
from omega_site.method.barrier.computed_pfd import CALCULABLE, COMPUTED_PFD_RULE
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.or_gate import OR_GATE_RULE, lowest_class
from omega_site.method.frequency.treatments import Frequency, shown_history
from omega_site.method.frequency.workings import CLASSES, HISTORY, LINEAR, equals, treatment_line
from omega_site.method.path.paths import ClassGain, UseVerdict, path_origins
from omega_site.records.models.base import cite

if TYPE_CHECKING:
    from omega_site.method.path.step_credit import PathCredit, StepCredits

STEP_FREQUENCY_RULE = Rule("step-frequency", section(OMEGA_P, "4.6.1"), section(OMEGA_P, "5.6.2"))
RESIDUAL_RULE = Rule("residual", section(OMEGA_P, "4.6.1"))


class ReductionFactor(NamedTuple):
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
    """The factor that puts `count` barriers without a PFD at the middle of their class, with history (ΩP 5.6.2)."""
    return 4 * power(-(count + 1) // 2) if count % 2 else power(-count // 2)


def reduced(frequency: Frequency, factors: Sequence[ReductionFactor]) -> Frequency:
    if not factors:
        return frequency
    step = _together(tuple([(factor.level, factor.pfd) for factor in factors]))
    return Frequency(
        frequency.x + step.x, product(frequency.history, step.history), product(frequency.per_year, step.per_year)
    )


@lru_cache(maxsize=4096)
def _together(levels_and_pfds: tuple[tuple[int, Fraction | None], ...]) -> Frequency:
    """What the factors of one step do to a frequency of 1."""
    factors = [ReductionFactor(None, level, pfd) for level, pfd in levels_and_pfds]
    uncalculated = sum(factor.pfd is None for factor in factors)
    return Frequency(
        sum(factor.level for factor in factors),
        math.prod((factor.history for factor in factors), start=mid_class(uncalculated)),
        math.prod((factor.quantitative for factor in factors), start=Fraction(1)),
    )


def factors_of(
    counted: Sequence[UseVerdict], credit: int, barriers: Mapping[str, BarrierResult]
) -> tuple[ReductionFactor, ...]:
    if not credit:
        return ()
    results = [barriers[verdict.use.barrier] for verdict in counted]
    functions = [result.record.function_key for result in results]
    distinct = len(results) == 1 or (None not in functions and len(set(functions)) == len(functions))
    if not distinct or credit != sum(verdict.level for verdict in counted):
        return (ReductionFactor(None, credit),)
    return tuple(factor_of(result, verdict.level) for result, verdict in zip(results, counted, strict=True))


def factor_of(result: BarrierResult, level: int) -> ReductionFactor:
    return ReductionFactor(
        result, level, result.pfd if result.record.kind in CALCULABLE and level == result.nc else None
    )


def step_workings(step: "StepCredits", groups: Sequence[Sequence["PathCredit"]]) -> Iterator[TraceStep]:
    """The arithmetic of a step in each treatment.

    `groups` has the step's paths, grouped where they get the same credit for the same reasons.
    """
    if result := step.after.frequency:
        continuing = [group for group in groups if group[0].ended is None]
        yield _explain_classes(step, result)
        yield from (_explain_linear(continuing, treatment, result) for treatment in LINEAR)


def _explain_classes(step_credits: "StepCredits", result: Frequency) -> TraceStep:
    gain = step_credits.after.classes
    assert isinstance(gain, ClassGain)
    parts = gain.parts(step_credits.after.keys)
    sums = [
        equals(joined(" + ", (FrequencyClass(above.x), credit)), FrequencyClass(above.x + credit))
        for credit, above in parts
    ]
    if len(parts) == 1 and step_credits.after.keys == step_credits.before.keys:
        return treatment_line(STEP_FREQUENCY_RULE, CLASSES, sums[0])
    because = [
        TraceStep(
            STEP_FREQUENCY_RULE,
            say(
                "The paths with a credit of {credit} come alone to {above}, and {worked}.",
                credit=credit,
                above=_worked_class(above.worked, above.x),
                worked=worked,
            ),
        )
        for (credit, above), worked in zip(parts, sums, strict=True)
    ]
    classes = [above.x + credit for credit, above in parts]
    return treatment_line(
        STEP_FREQUENCY_RULE,
        CLASSES,
        lowest_class(classes, result.x) if len(parts) > 1 else result.shown(CLASSES),
        because,
    )


def _worked_class(worked: object, x: int) -> object:
    return worked if isinstance(worked, FrequencyClass) else equals(worked, FrequencyClass(x))


def _explain_linear(groups: Sequence[Sequence["PathCredit"]], treatment: Treatment, result: Frequency) -> TraceStep:
    terms, because = [], []
    for group in groups:
        frequencies, factors = [path_credit.before.frequency for path_credit in group], group[0].factors
        multipliers = [factor.history if treatment is HISTORY else factor.quantitative for factor in factors]
        if treatment is HISTORY:
            start: object = shown_history(total([frequency.history for frequency in frequencies]))
            if uncalculated := sum(factor.pfd is None for factor in factors):
                multipliers.append(mid_class(uncalculated))
        else:
            start = PerYear(total([frequency.per_year for frequency in frequencies]))
        raised = group[0].raised
        if raised and (ratio := raised.history if treatment is HISTORY else raised.per_year) != 1:
            multipliers.append(ratio)
            message = say("A shared component multiplies the frequency by {ratio}.", ratio=ratio)
            reasons = tuple(reason for reason in raised.reasons if reason.treatment in (None, treatment))
            because.append(TraceStep(reasons[-1].rule, message, because=reasons, loss=True))
        terms.append(joined(" × ", (start, *multipliers)))
        if len(groups) > 1 and len(group) > 1:
            parts = equals(joined(" + ", (frequency.shown(treatment) for frequency in frequencies)), start)
            because.append(
                TraceStep(
                    OR_GATE_RULE,
                    say(
                        "The paths from {origins} bring {sum}.",
                        origins=path_origins(credit.before for credit in group),
                        sum=parts,
                    ),
                )
            )
        because += [step for step in _explain_factors(factors, treatment, group[0]) if step not in because]
    return treatment_line(
        STEP_FREQUENCY_RULE, treatment, equals(joined(" + ", terms), result.shown(treatment)), because
    )


def _explain_factors(
    factors: Sequence[ReductionFactor], treatment: Treatment, path_credit: "PathCredit"
) -> Iterator[TraceStep]:
    for factor in factors:
        if factor.barrier is None:
            why = (
                say("the credit is under their sum")
                if path_credit.credit < path_credit.plain_sum
                else say("they may share a function")
            )
            yield TraceStep(
                STEP_FREQUENCY_RULE,
                say("The barriers count as one of level {level}, with no PFD: {why}.", level=factor.level, why=why),
            )
        elif factor.pfd is not None:
            barrier = factor.barrier.record
            if treatment is HISTORY:
                message = say(
                    "The PFD of {barrier}, held within its level and rounded up, is {used}.",
                    barrier=barrier.id,
                    used=factor.history,
                )
            else:
                message = say(
                    "The PFD of {barrier}, held within its level, is {used}.",
                    barrier=barrier.id,
                    used=factor.quantitative,
                )
            computed = factor.barrier.computed if factor.pfd != barrier.pfd else None
            if computed:
                source = say(
                    "It comes from the failure data of {barrier}: {pfd}.",
                    barrier=StepLink(barrier.id, "pfd"),
                    pfd=computed.value,
                )
                yield TraceStep(STEP_FREQUENCY_RULE, message, because=(TraceStep(COMPUTED_PFD_RULE, source),))
            else:
                yield TraceStep(STEP_FREQUENCY_RULE, message, cite(barrier, "pfd"))
    if treatment is HISTORY and (count := sum(factor.pfd is None for factor in factors)):
        message = say(
            "Barriers without a PFD stand at the middle of their class: for {count}, that is × {factor}.",
            count=count,
            factor=mid_class(count),
        )
        yield TraceStep(STEP_FREQUENCY_RULE, message)
