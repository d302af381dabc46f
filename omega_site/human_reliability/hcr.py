"""HCR: the chance of no response in the time available."""

import math
from dataclasses import dataclass
from fractions import Fraction
from typing import NamedTuple

from omega_site.core.messages import say
from omega_site.core.rules import Rule
from omega_site.core.units import Duration
from omega_site.human_reliability.review_report import column, figures, review_annex
from omega_site.human_reliability.worksheet import ONE, MethodResult, Worksheet, exact, times
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.timed import Behaviour, CrewExperience, Ergonomics, Hcr, Pressure

HCR_RULE = Rule("hcr", review_annex(5))

# The curve never reaches 0, and neither may its value through underflow.
_SMALLEST, _LONGEST = 1e-99, Fraction(10**6)


class Weibull(NamedTuple):
    """The curve of the probability of no response against time, for one type of behaviour."""

    beta: Fraction
    gamma: Fraction
    eta: Fraction

    def no_response(self, ratio: Fraction) -> Fraction:
        """The probability of no response. `ratio` is the time available over the median time."""
        if ratio <= self.gamma:
            return ONE
        return exact(max(math.exp(-math.pow(min((ratio - self.gamma) / self.eta, _LONGEST), self.beta)), _SMALLEST))


# Tables 16 and 17.
CURVES = {
    Behaviour.SKILL: Weibull(*figures("1.2 0.7 0.407")),
    Behaviour.RULE: Weibull(*figures("0.9 0.6 0.601")),
    Behaviour.KNOWLEDGE: Weibull(*figures("0.8 0.5 0.791")),
}
EXPERIENCE = column(CrewExperience, "-0.22 0 0.44")
STRESS = column(Pressure, "0.44 0.28 0 0.28")
INTERFACE = column(Ergonomics, "-0.22 0 0.44 0.78 0.92")
NAMES = {"experience": say("Experience"), "stress": say("Stress"), "interface": say("Interface")}


@dataclass(frozen=True)
class HcrResult(MethodResult):
    """The result of HCR: its curve, its factors, the adjusted median time and the time available."""

    curve: Weibull
    factors: dict[str, Fraction]
    median: Duration
    available: Duration

    def at(self, seconds: Fraction) -> Fraction:
        return self.curve.no_response(seconds / self.median.seconds)


def analyse(hcr: Hcr, worksheet: Worksheet) -> HcrResult:
    coefficients = (EXPERIENCE[hcr.experience], STRESS[hcr.stress], INTERFACE[hcr.interface])
    median = Duration(math.prod((1 + coefficient for coefficient in coefficients), start=hcr.median_time.seconds))
    product = times((hcr.median_time, *(1 + coefficient for coefficient in coefficients)))
    message = say("The adjusted median time is T = {product} = {time}.", product=product, time=median)
    worksheet.add_step(message, cite(hcr, "median_time", *NAMES))
    curve, ratio = CURVES[hcr.behaviour], hcr.available_time.seconds / median.seconds
    worksheet.add_step(
        say("The curve has β = {beta}, γ = {gamma} and η = {eta}.", **curve._asdict()), cite(hcr, "behaviour")
    )
    result = curve.no_response(ratio)
    if ratio <= curve.gamma:
        message = say("t/T = {ratio} is not above γ: no response comes in time.", ratio=ratio)
    else:
        message = say("t/T = {ratio}, and exp(−((t/T − γ)/η)^β) = {result}.", ratio=ratio, result=result)
    worksheet.add_step(message, cite(hcr, "available_time"))
    message = say("the probability of no response within {time} is {result}.", time=hcr.available_time, result=result)
    factors = dict(zip(NAMES, coefficients, strict=True))
    return HcrResult(result, worksheet.conclude(message), curve, factors, median, hcr.available_time)
