"""THERP: an event tree of errors and recoveries."""

from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.messages import say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.human_reliability.review_report import column, review_annex, review_tables
from omega_site.human_reliability.worksheet import ONE, MethodResult, Worksheet
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.therp import Dependence, Load, Omission, Skill, Stress, Therp, TherpStep
from omega_site.records.models.tasks.therp import WorkType as Pace

THERP_RULE = Rule("therp", review_annex(2))
DEPENDENCE_RULE = Rule("therp-dependence", review_tables(5))
THERP_TABLES_RULE = Rule("therp-tables", review_tables(6, 10))

# Table 5 gives (1 + (n − 1) N) / n for each level but the first. These are its 1 / n.
DEPENDENCE = column(Dependence, "0 1/20 1/7 1/2 1")
# Table 6.
OMISSIONS = column(Omission, "0.001 0.003 0.003 0.01 0.05")
# Table 10, which is the handbook's 20-16.
LOADS = {
    (Stress.VERY_LOW, Pace.STEP_BY_STEP): column(Skill, "2 2"),
    (Stress.VERY_LOW, Pace.DYNAMIC): column(Skill, "2 2"),
    (Stress.OPTIMUM, Pace.STEP_BY_STEP): column(Skill, "1 1"),
    (Stress.OPTIMUM, Pace.DYNAMIC): column(Skill, "1 2"),
    (Stress.HIGH, Pace.STEP_BY_STEP): column(Skill, "2 4"),
    (Stress.HIGH, Pace.DYNAMIC): column(Skill, "5 10"),
    (Stress.EXTREME, Pace.STEP_BY_STEP): column(Skill, "5 10"),
    (Stress.EXTREME, Pace.DYNAMIC): column(Skill, "0.25 0.5"),
}
# This row holds probabilities, not factors.
THREAT = (Stress.EXTREME, Pace.DYNAMIC)


@dataclass(frozen=True, slots=True)
class Branch:
    """One step of the event tree: its error, and the recovery from it.

    `reached` is the chance that no earlier step has failed. `factor` is None under threat.
    """

    entry: TherpStep
    nominal: Fraction
    factor: Fraction | None
    error: Fraction
    recovery: Fraction
    reached: Fraction

    @property
    def unrecovered(self) -> Fraction:
        return self.error * (1 - self.recovery)

    @property
    def failure(self) -> Fraction:
        return self.reached * self.unrecovered


@dataclass(frozen=True)
class TherpResult(MethodResult):
    """The result of THERP: a branch for each step, and the probability that the whole task succeeds."""

    branches: tuple[Branch, ...]
    success: Fraction


def conditional(hep: Fraction, dependence: Dependence) -> Fraction:
    """The chance that a check fails, given that the step before it did."""
    return DEPENDENCE[dependence] + (1 - DEPENDENCE[dependence]) * hep


def analyse(therp: Therp, worksheet: Worksheet) -> TherpResult:
    branches, success = [], ONE
    for entry in worksheet.in_order(therp.steps):
        branches.append(_branch(entry, success, worksheet))
        success *= 1 - branches[-1].unrecovered
    message = say(
        "the task fails if any error goes unrecovered: 1 − Π(1 − e × (1 − r)) = {result}.", result=1 - success
    )
    return TherpResult(1 - success, worksheet.conclude(message), tuple(branches), success)


def _hep(stated: Fraction | Omission) -> Fraction:
    return OMISSIONS[stated] if isinstance(stated, Omission) else stated


def _branch(entry: TherpStep, reached: Fraction, worksheet: Worksheet) -> Branch:
    nominal, because, inputs = _hep(entry.hep), [], cite(entry, "hep", "recovery")
    factor: Fraction | None
    if isinstance(entry.hep, Omission):
        message = say("An omission ({case}) has a probability of {hep}.", case=entry.hep, hep=nominal)
        because.append(TraceStep(THERP_TABLES_RULE, message))
    if isinstance(load := entry.factor, Load):
        cell = LOADS[load.stress, load.work][load.experience]
        if (load.stress, load.work) == THREAT:
            factor, error = None, max(cell, nominal)
            message = say("Under threat, dynamic work fails with a probability of at least {hep}.", hep=cell)
        else:
            factor, error = cell, nominal * cell
            message = say("Stress and experience give a factor of {factor} ({work}).", factor=cell, work=load.work)
        because.append(TraceStep(THERP_TABLES_RULE, message, cite(load, "stress", "experience", "work")))
    else:
        factor, error, inputs = load, nominal * load, cite(entry, "hep", "factor", "recovery")
    error, recovery = worksheet.at_most_one(error, entry.place), entry.recovery or Fraction(0)
    if check := entry.check:
        missed = conditional(_hep(check.hep), check.dependence)
        recovery = 1 - missed
        message = say(
            "With {dependence}, the check misses the error with a probability of {result}.",
            dependence=check.dependence,
            result=missed,
        )
        because.append(TraceStep(DEPENDENCE_RULE, message, cite(check, "hep", "dependence")))
    branch = Branch(entry, nominal, factor, error, recovery, reached)
    message = say(
        "{step}: error e = {error}, recovery r = {recovery}, unrecovered {result}.",
        step=worksheet.step(entry),
        error=error,
        recovery=recovery,
        result=branch.unrecovered,
    )
    worksheet.because.append(TraceStep(THERP_RULE, message, inputs, tuple(because)))
    return branch
