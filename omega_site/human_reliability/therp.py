"""THERP: an event tree of errors and recoveries."""

from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from omega_site.core.arithmetic import total
from omega_site.core.findings import RecordsError
from omega_site.core.messages import all_of, say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.human_reliability.review_report import column, review_annex, review_tables
from omega_site.human_reliability.therp_bounds import BOUNDS_RULE, ErrorBounds, bounds_of
from omega_site.human_reliability.therp_dependence import (
    DEPENDENCE_RULE,
    STEP_DEPENDENCE_RULE,
    StepOdds,
    conditional,
    dependence_errors,
    dependence_of,
    failures,
)
from omega_site.human_reliability.therp_diagnosis import read_curve
from omega_site.human_reliability.worksheet import ONE, MethodResult, Worksheet
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.therp import Load, Omission, Skill, Stress, Therp, TherpStep, WorkType

THERP_RULE = Rule("therp", review_annex(2))
THERP_TABLES_RULE = Rule("therp-tables", review_tables(6, 10))

# Table 6.
OMISSIONS = column(Omission, "0.001 0.003 0.003 0.01 0.05")
# Table 10, which is the handbook's 20-16.
LOADS = {
    (Stress.VERY_LOW, WorkType.STEP_BY_STEP): column(Skill, "2 2"),
    (Stress.VERY_LOW, WorkType.DYNAMIC): column(Skill, "2 2"),
    (Stress.OPTIMUM, WorkType.STEP_BY_STEP): column(Skill, "1 1"),
    (Stress.OPTIMUM, WorkType.DYNAMIC): column(Skill, "1 2"),
    (Stress.HIGH, WorkType.STEP_BY_STEP): column(Skill, "2 4"),
    (Stress.HIGH, WorkType.DYNAMIC): column(Skill, "5 10"),
    (Stress.EXTREME, WorkType.STEP_BY_STEP): column(Skill, "5 10"),
    (Stress.EXTREME, WorkType.DYNAMIC): column(Skill, "0.25 0.5"),
}
# This row holds probabilities, not factors.
THREAT = (Stress.EXTREME, WorkType.DYNAMIC)
THREAT_ERROR_FACTOR = Fraction(5)


@dataclass(frozen=True, slots=True)
class Branch:
    """One step of the event tree: its error, the recovery from it, and the chance that the task fails there.

    `factor` is None under threat, and `bounds` are those of `error`. `after_error` replaces `error` once the step
    before has erred. A step that is `backed_up_by` a redundant one cannot fail the task on its own.
    """

    entry: TherpStep
    nominal: Fraction
    factor: Fraction | None
    error: Fraction
    recovery: Fraction
    failure: Fraction
    bounds: ErrorBounds | None
    after_error: Fraction | None
    backed_up_by: str | None


@dataclass(frozen=True)
class TherpResult(MethodResult):
    """The result of THERP: a branch for each step, and the probability that the whole task succeeds.

    It has `bounds` once every step has. `asks_for_bounds` says whether the record gives any error factor.
    """

    branches: tuple[Branch, ...]
    success: Fraction
    bounds: ErrorBounds | None
    asks_for_bounds: bool


class _Error(NamedTuple):
    """A step's probability of error, before any recovery."""

    nominal: Fraction
    factor: Fraction | None
    probability: Fraction
    bounds: ErrorBounds | None


def analyse(therp: Therp, worksheet: Worksheet) -> TherpResult:
    entries = worksheet.in_order(therp.steps)
    if input_errors := list(dependence_errors(entries)):
        raise RecordsError(input_errors)
    errors, odds = [], list[StepOdds]()
    for entry in entries:
        because: list[TraceStep] = []
        errors.append(_error(entry, because, worksheet))
        odds.append(StepOdds(entry, errors[-1].probability, _recovery(entry, because)))
        if entry.follows_previous:
            because.append(_explain_dependence(odds[-1], odds[-2]))
        worksheet.because.append(_explain_step(odds[-1], errors[-1], because, worksheet))
    backups = [*(entry.step if entry.redundant else None for entry in entries[1:]), None]
    branches = tuple(
        Branch(step.entry, *error[:3], step.recovery, failure, error.bounds, _after_error(step), backup)
        for step, error, failure, backup in zip(odds, errors, failures(odds), backups, strict=True)
    )
    probability = total([branch.failure for branch in branches])
    asks_for_bounds = any(getattr(part, "error_factor", None) for part in therp.parts())
    bounds = _task_bounds(branches, worksheet) if asks_for_bounds else None
    if any(entry.follows_previous for entry in entries):
        message = say(
            "with the dependence between steps, the failures of the tree add up to {result}.", result=probability
        )
    else:
        message = say(
            "the task fails if any error goes unrecovered: 1 − Π(1 − e × (1 − r)) = {result}.", result=probability
        )
    return TherpResult(probability, worksheet.conclude(message), branches, 1 - probability, bounds, asks_for_bounds)


def _hep(stated: Fraction | Omission) -> Fraction:
    return OMISSIONS[stated] if isinstance(stated, Omission) else stated


def _nominal(entry: TherpStep, because: list[TraceStep]) -> tuple[Fraction, ErrorBounds | None]:
    if entry.diagnosis:
        reading = read_curve(entry.diagnosis)
        because.append(reading.reason)
        return reading.probability, reading.bounds
    assert entry.hep is not None
    nominal = _hep(entry.hep)
    if isinstance(entry.hep, Omission):
        message = say("An omission ({case}) has a probability of {hep}.", case=entry.hep, hep=nominal)
        because.append(TraceStep(THERP_TABLES_RULE, message))
    return nominal, bounds_of(nominal, entry.error_factor) if entry.error_factor else None


def _error(entry: TherpStep, because: list[TraceStep], worksheet: Worksheet) -> _Error:
    nominal, bounds = _nominal(entry, because)
    if isinstance(load := entry.factor, Load):
        # Table 10 puts a diagnosis with dynamic work.
        work = WorkType.DYNAMIC if entry.diagnosis else load.work
        factor, inputs = LOADS[load.stress, work][load.experience], cite(load, "stress", "experience", "work")
        if (load.stress, work) == THREAT:
            message = say("Under threat, dynamic work fails with a probability of at least {hep}.", hep=factor)
            because.append(TraceStep(THERP_TABLES_RULE, message, inputs))
            under_threat, own = bounds_of(factor, THREAT_ERROR_FACTOR), bounds or ErrorBounds(nominal, nominal)
            bounds = ErrorBounds(max(under_threat.low, own.low), max(under_threat.high, own.high))
            return _Error(nominal, None, max(factor, nominal), bounds)
        message = say("Stress and experience give a factor of {factor} ({work}).", factor=factor, work=work)
        because.append(TraceStep(THERP_TABLES_RULE, message, inputs))
    else:
        factor = load
    probability = worksheet.at_most_one(nominal * factor, entry.place)
    if bounds:
        # An upper bound that was capped at 1 must be multiplied first, or a factor under 1 would lower it too far.
        uncapped = ErrorBounds(bounds.low, nominal * entry.error_factor) if entry.error_factor else bounds
        bounds = uncapped.times(factor)
    return _Error(nominal, factor, probability, bounds)


def _recovery(entry: TherpStep, because: list[TraceStep]) -> Fraction:
    if not (check := entry.check):
        return entry.recovery or Fraction(0)
    missed = conditional(_hep(check.hep), check.dependence)
    message = say(
        "With {dependence}, the check misses the error with a probability of {result}.",
        dependence=check.dependence,
        result=missed,
    )
    because.append(TraceStep(DEPENDENCE_RULE, message, cite(check, "hep", "dependence")))
    return 1 - missed


def _after_error(step: StepOdds) -> Fraction | None:
    return conditional(step.error, dependence_of(step.entry)) if step.entry.follows_previous else None


def _explain_dependence(step: StepOdds, previous: StepOdds) -> TraceStep:
    entry, before, because = step.entry, previous.entry.step, []
    message = say(
        "With {dependence}, an error at step {previous} takes this step's probability to {result}.",
        dependence=dependence_of(entry),
        previous=before,
        result=_after_error(step),
    )
    if entry.redundant:
        because.append(say("It is redundant with step {previous}: the task fails only if both do.", previous=before))
    elif not (previous.recovery or previous.entry.redundant):
        because.append(
            say("That changes nothing: an error at step {previous} already fails the task.", previous=before)
        )
    remarks = tuple(TraceStep(STEP_DEPENDENCE_RULE, remark) for remark in because)
    return TraceStep(STEP_DEPENDENCE_RULE, message, cite(entry, "dependence", "redundant"), remarks)


def _explain_step(step: StepOdds, error: _Error, because: list[TraceStep], worksheet: Worksheet) -> TraceStep:
    entry = step.entry
    message = say(
        "{step}: error e = {error}, recovery r = {recovery}, unrecovered {result}.",
        step=worksheet.step(entry),
        error=step.error,
        recovery=step.recovery,
        result=step.error * (1 - step.recovery),
    )
    if error.bounds and (entry.error_factor or entry.diagnosis):
        bounded = say("Its error probability lies between {low} and {high}.", **error.bounds._asdict())
        because = [*because, TraceStep(BOUNDS_RULE, bounded, cite(entry, "error_factor"))]
    keys = ("hep", "recovery") if isinstance(entry.factor, Load) else ("hep", "factor", "recovery")
    return TraceStep(THERP_RULE, message, cite(entry, *keys), tuple(because))


def _task_bounds(branches: Sequence[Branch], worksheet: Worksheet) -> ErrorBounds | None:
    """The task's probability with every step at its lower bound, then at its upper one."""
    if unbounded := dict.fromkeys(branch.entry.step for branch in branches if not branch.bounds):
        message = say(
            "THERP gives {task} no bounds, since these steps have no error factor: {steps}.",
            task=worksheet.task.id,
            steps=all_of(unbounded),
        )
        hint = say("Give each its “error_factor”: bounds that left some out would be too narrow.")
        worksheet.note("not-assessed", worksheet.place, message, hint)
        return None
    best, worst = zip(*map(_at_bounds, branches), strict=True)
    bounds = ErrorBounds(total(list(failures(best))), total(list(failures(worst))))
    message = say(
        "With every step at its lower bound the task fails with a probability of {low}, and at its upper one {high}.",
        **bounds._asdict(),
    )
    worksheet.add_step(
        message, (given for branch in branches for given in cite(branch.entry.check, "error_factor")), BOUNDS_RULE
    )
    return bounds


def _at_bounds(branch: Branch) -> list[StepOdds]:
    """A step at its lower bound, then at its upper one. Only a check with an error factor moves its recovery."""
    assert branch.bounds
    recoveries = [branch.recovery] * 2
    if check := branch.entry.check:
        missed = bounds_of(_hep(check.hep), check.error_factor or ONE)
        recoveries = [1 - conditional(hep, check.dependence) for hep in missed]
    return [StepOdds(branch.entry, *odds) for odds in zip(branch.bounds, recoveries, strict=True)]
