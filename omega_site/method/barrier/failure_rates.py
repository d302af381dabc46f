"""A component's dangerous failure rate: as stated, or as its operating experience bounds it."""

import math
from dataclasses import dataclass
from fractions import Fraction
from functools import cache

from omega_site.core.arithmetic import decade, power
from omega_site.core.messages import say
from omega_site.core.rules import IEC_61508, OMEGA_10, Rule, section, table
from omega_site.core.trace import TraceStep
from omega_site.core.units import HOUR, Percent, PerHour
from omega_site.records.models.base import cite
from omega_site.records.models.component import Component, OperatingExperience

FAILURE_RATE_RULE = Rule("failure-rate", section(IEC_61508, "B.3.2.2"))
EXPERIENCE_RULE = Rule("experience", say("Ω10 §4.5.4.1, note 9"), table(OMEGA_10, 4))

CONFIDENCE = 0.7
_FIGURES = 6
_ZERO = Fraction(0)


@dataclass(frozen=True, slots=True)
class Rates:
    """The dangerous failures an hour of a component or a channel, and the hours that a repair takes."""

    undetected: Fraction = _ZERO
    detected: Fraction = _ZERO
    repair: Fraction = _ZERO

    @property
    def total(self) -> Fraction:
        return self.undetected + self.detected

    def down_time(self, hidden: Fraction) -> Fraction:
        """The mean hours for which a failure lasts, if an undetected one stays `hidden` that long."""
        return self.undetected / self.total * hidden + self.repair if self.total else _ZERO

    def alone(self, interval: Fraction) -> Fraction:
        """The PFD of 1oo1."""
        return self.total * self.down_time(interval / 2)


@cache
def chi_squared(failures: int) -> Fraction:
    """The 70 % quantile of χ² with 2n + 2 degrees of freedom, for n failures, rounded up to six figures.

    That is twice the mean at which a Poisson count has a chance of 30 % to be n or less.
    """

    def chance_of_at_most(mean: float) -> float:
        term, total = math.exp(failures * math.log(mean) - mean - math.lgamma(failures + 1)), 0.0
        for count in range(failures, -1, -1):
            total, term = total + term, term * count / mean
            if term < 1e-18:
                break
        return total

    low, high = float(failures), failures + 2 + math.sqrt(failures)
    for _ in range(50):
        middle = (low + high) / 2
        low, high = (middle, high) if chance_of_at_most(middle) > 1 - CONFIDENCE else (low, middle)
    quantile = Fraction(2 * high)
    unit = power(decade(quantile) + 1 - _FIGURES)
    return math.ceil(quantile / unit) * unit


def upper_bound(experience: OperatingExperience) -> Fraction:
    return chi_squared(experience.failures) / (2 * experience.units * experience.hours)


def rate_of(component: Component) -> Fraction:
    """A component's dangerous failure rate: the higher of the stated one and the bound from its experience.

    It is 0 if the component has no failure data.
    """
    stated = component.failure_rate.value if component.failure_rate else _ZERO
    return max(stated, upper_bound(component.experience)) if component.experience else stated


def _counted_coverage(component: Component) -> Fraction:
    """The diagnostic coverage that counts in a PFD.

    A failure that is detected is worth something only if it is then repaired.
    """
    diagnostics = component.diagnostics
    return diagnostics if isinstance(diagnostics, Fraction) and component.repair_time else _ZERO


def split(rate: Fraction, component: Component) -> Rates:
    coverage, repair = _counted_coverage(component), component.repair_time
    return Rates(rate * (1 - coverage), rate * coverage, repair.seconds / HOUR if repair else _ZERO)


def rates_of(component: Component) -> Rates:
    return split(rate_of(component), component)


def rate_reason(component: Component) -> TraceStep:
    rates, because = rates_of(component), []
    if experience := component.experience:
        because.append(_explain_experience(experience))
        if component.failure_rate:
            message = say(
                "The higher of that and the stated {stated} is used: {rate}.",
                stated=component.failure_rate,
                rate=PerHour(rates.total),
            )
            because.append(TraceStep(EXPERIENCE_RULE, message))
    if component.diagnostics is True:
        because.append(
            TraceStep(FAILURE_RATE_RULE, say("Its diagnostics give no coverage, so they earn nothing here."))
        )
    if component.repair_time is None:
        message = say("It has no repair time: only the wait for the next test is counted, and no diagnostics.")
        because.append(TraceStep(FAILURE_RATE_RULE, message))
    message = say(
        "{component} fails dangerously at λD = {rate}. With a coverage of {coverage}, λDU = {undetected} and "
        "λDD = {detected}.",
        component=component.id,
        rate=PerHour(rates.total),
        coverage=Percent(_counted_coverage(component)),
        undetected=PerHour(rates.undetected),
        detected=PerHour(rates.detected),
    )
    inputs = cite(component, "failure_rate", "diagnostics", "repair_time")
    return TraceStep(FAILURE_RATE_RULE, message, inputs, tuple(because))


def _explain_experience(experience: OperatingExperience) -> TraceStep:
    message = say(
        "Units: {units}, with {hours} h in service each. Dangerous failures in all: {failures}. The one-sided 70 % "
        "upper bound is χ²({degrees}) / 2T = {quantile} / (2 × {units} × {hours} h) = {rate}.",
        units=experience.units,
        hours=experience.hours,
        failures=experience.failures,
        degrees=2 * experience.failures + 2,
        quantile=chi_squared(experience.failures),
        rate=PerHour(upper_bound(experience)),
    )
    return TraceStep(EXPERIENCE_RULE, message, cite(experience, "units", "hours", "failures"))
