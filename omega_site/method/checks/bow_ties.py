"""Findings on how a scenario uses its barriers."""

from collections.abc import Iterable, Iterator, Sequence
from fractions import Fraction
from operator import lt

from omega_site.core.arithmetic import total
from omega_site.core.findings import Finding, note, warning
from omega_site.core.messages import all_of, quoted, say
from omega_site.core.trace import nc
from omega_site.core.units import Percent, PerYear, Treatment
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.checks import hints
from omega_site.method.frequency.bow_tie import (
    Placement,
    ScenarioResult,
    StepResult,
    UseResult,
)
from omega_site.method.frequency.step_frequency import ReductionFactor, factor_of, reduced
from omega_site.method.path.path_level import PathLevels
from omega_site.method.path.paths import Flow, NoCredit
from omega_site.method.path.step_credit import TOO_INTRICATE, PathCredit
from omega_site.records.models.choices import Demand, Gate, Status
from omega_site.records.models.study import StudyRecord
from omega_site.records.parsing.fillers import is_filler


def on_scenario(result: ScenarioResult, levels: PathLevels, study: StudyRecord) -> Iterator[Finding]:
    name = result.record.id
    for node in result.tree.events():
        event = node.event
        if event.independent is not None and event.gate is not Gate.AND:
            message = say("“independent” has no effect on {event}, which has no AND gate.", event=quoted(event.title))
            yield note("ignored-field", event.origin("independent").place, message, None, name)
        elif event.independent and node.overlap and not node.overlap.years:
            yield note("and-not-refined", event.origin("independent").place, node.overlap.reason.message, None, name)
        if node.upstream and node.upstream.merged:
            hint = say("Give this event a frequency of its own, or shorten the chain.")
            yield warning("domino-too-intricate", event.origin("from").place, TOO_INTRICATE, hint, name)
    for step in result.steps:
        for use in step.uses:
            yield from _on_use(use, name)
        yield from _unnamed_functions(step, levels)
        if study.functions is None:
            yield from _distinct_functions(step, name, levels, study.method)


def _on_use(result: UseResult, scenario: str) -> Iterator[Finding]:
    use, barrier = result.use, result.barrier
    name, about = use.barrier, (scenario, use.barrier)
    for _, verdict in result.verdicts:
        if verdict.no_credit in (NoCredit.TOO_LATE, NoCredit.OUTLASTED):
            code = "too-late" if verdict.no_credit is NoCredit.TOO_LATE else "outlasted"
            yield warning(code, use.place, verdict.reason.message, None, *about)
    if use.nc is not None and use.nc > barrier.nc > 0:
        message = say(
            "{barrier} is {level}: a use can lower that, not raise it to {stated}.",
            barrier=name,
            level=nc(barrier.nc),
            stated=nc(use.nc),
        )
        yield warning("stated-above-computed", use.origin("nc").place, message, hints.LOWER_LEVEL_IS_USED, *about)
    if not barrier.nc:
        return
    if use.assume_works and is_filler(use.assume_works):
        message = say("“assume_works” gives no reason, so {barrier} only earns its level.", barrier=name)
        yield note("ignored-field", use.origin("assume_works").place, message, None, *about)
    if barrier.record.holds_for is not None and use.lasts is None:
        message = say(
            "{barrier} holds for {holds}, and nothing says how long it must hold here.",
            barrier=name,
            holds=barrier.record.holds_for,
        )
        yield warning("endurance-not-checked", use.place, message, say("Add “lasts:” to this use."), *about)
    if barrier.efficiency is not None and barrier.efficiency < 1 and not use.works:
        message = say(
            "{barrier} is {share} efficient, and nothing says what happens when it works.",
            barrier=name,
            share=Percent(barrier.efficiency),
        )
        yield warning(
            "no-residual-outcome", use.place, message, say("Add “works:” with the residual phenomenon."), *about
        )


def _unnamed_functions(step: StepResult, levels: PathLevels) -> Iterator[Finding]:
    """With history, barriers that count as one take the middle of their class, which can be better than their PFDs."""
    for path_credit in step.credits.path_credits:
        counted = [
            (levels.barriers[verdict.use.barrier], verdict.level) for verdict in path_credit.verdicts if verdict.level
        ]
        unnamed = [result.record for result, _ in counted if result.record.function_key is None]
        if not unnamed or len(counted) == 1 or path_credit.credit < path_credit.plain_sum:
            continue
        one_by_one = reduced(path_credit.before.frequency, [factor_of(result, level) for result, level in counted])
        for barrier in unnamed if one_by_one.history > path_credit.after.frequency.history else ():
            message = say(
                "{barrier} names no safety function, so its step counts as one barrier. With history, that earns more "
                "than their PFDs would.",
                barrier=barrier.id,
            )
            yield warning("function-not-given", barrier.place, message, hints.ADD_FUNCTION, barrier.id)


def _distinct_functions(step: StepResult, scenario: str, levels: PathLevels, treatment: Treatment) -> Iterator[Finding]:
    """Without the study's list of functions, a misspelt name would earn credit unnoticed."""
    names: dict[str, None] = {}
    for path_credit in step.credits.path_credits:
        if path_credit.credit and path_credit.ended is None:
            names |= dict.fromkeys(_functions_credited_as_distinct(path_credit, levels, treatment))
    if names:
        message = say(
            "In {scenario}, credit rests on {functions} being different safety functions.",
            scenario=scenario,
            functions=all_of(map(quoted, sorted(names))),
        )
        hint = say("List the site's functions under “functions” in study.md, so that a misspelt one is an error.")
        yield warning("functions-not-listed", step.uses[0].use.place, message, hint, scenario)


def _functions_credited_as_distinct(path_credit: PathCredit, levels: PathLevels, treatment: Treatment) -> list[str]:
    as_one = levels.of(path_credit.after.counted, as_one_function=True)
    if as_one.level - path_credit.before.given < path_credit.credit:
        merged = {family.family for family in as_one.families if len(family.functions) == 1}
        families = [
            family for family in path_credit.level.families if family.family in merged and len(family.functions) > 1
        ]
        return [function.barriers[0].function or "" for family in families for function in family.functions]
    as_one_barrier = reduced(path_credit.before.frequency, [ReductionFactor(None, path_credit.credit)])
    after = path_credit.after.frequency
    if len(path_credit.factors) > 1 and any(map(lt, after.weight(treatment), as_one_barrier.weight(treatment))):
        return [factor.barrier.record.function or "" for factor in path_credit.factors if factor.barrier]
    return []


def on_placements(result: BarrierResult, placements: Sequence[Placement]) -> Iterator[Finding]:
    """The findings on all of a barrier's uses together: that it has none, or more demands than it declares."""
    barrier, name = result.record, result.record.id
    if not placements and barrier.status not in (Status.PLANNED, Status.RETIRED):
        yield note("unused-barrier", barrier.place, say("No scenario uses {barrier}.", barrier=name), None, name)

    low_demand_limit = max(1, result.demand.per_year or 0)
    # The frequency before its steps is known already, and is at least the demand on the barrier: try that first.
    may_exceed = (
        result.nc
        and result.demand.mode is Demand.LOW
        and _per_year(placement.step.credits.before for placement in placements) > low_demand_limit
    )
    if (
        may_exceed
        and (demands := _per_year(placement.use.ahead().after for placement in placements)) > low_demand_limit
    ):
        message = say(
            "{barrier} is declared low-demand, and its bow-ties call on it {rate}.",
            barrier=name,
            rate=PerYear(demands),
        )
        yield warning("demand-contradicted", barrier.origin("demand").place, message, hints.CORRECT_THE_DEMAND, name)


def _per_year(flows: Iterable[Flow]) -> Fraction:
    return total([path.frequency.per_year for flow in flows for path in flow.paths])
