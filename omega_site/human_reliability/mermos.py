"""MERMOS: the scenarios in which a crew, its procedures and its interface fail together."""

from dataclasses import dataclass
from fractions import Fraction
from math import prod

from omega_site.core.arithmetic import total
from omega_site.core.choice import Choice
from omega_site.core.messages import quoted, say
from omega_site.core.rules import Rule
from omega_site.human_reliability.review_report import column, figures, review_annex
from omega_site.human_reliability.worksheet import ONE, MethodResult, Worksheet, cite_named, explain_product, times
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.judged import Chance, Mermos, MermosScenario

MERMOS_RULE = Rule("mermos", review_annex(9))

CHANCES = column(Chance, "0.01 0.1 0.3 0.9")
BASE_RESIDUAL, LARGE_SUM, LARGE_RESIDUAL = figures("1e-5 1e-2 1e-4")


@dataclass(frozen=True)
class MermosResult(MethodResult):
    """The result of MERMOS: each scenario with its probability, and the residual for those not found."""

    scenarios: tuple[tuple[MermosScenario, Fraction], ...]
    residual: Fraction


def chance(stated: Fraction | Choice) -> Fraction:
    return CHANCES[stated] if isinstance(stated, Chance) else Fraction(stated)


def analyse(mermos: Mermos, worksheet: Worksheet) -> MermosResult:
    scenarios = []
    for entry in mermos.scenarios:
        named = (*entry.context, *entry.cicas)
        factors = [*(chance(element.value) for element in named), chance(entry.non_reconfiguration)]
        result = prod(factors, start=ONE)
        message = explain_product(quoted(entry.title), factors, result)
        worksheet.add_step(message, (*cite_named(named), *cite(entry, "non_reconfiguration")))
        scenarios.append((entry, result))
    scenarios_total = total([result for _, result in scenarios])
    if scenarios_total > LARGE_SUM:
        residual = LARGE_RESIDUAL
        message = say("The scenarios exceed 0.01 together, so the residual is {result}.", result=residual)
    else:
        residual = BASE_RESIDUAL * mermos.structural_factor
        product = times((BASE_RESIDUAL, mermos.structural_factor))
        message = say("The residual is {product} = {result}.", product=product, result=residual)
    worksheet.add_step(message, cite(mermos, "structural_factor"))
    result = worksheet.at_most_one(scenarios_total + residual)
    message = say(
        "its scenarios ({known}) and the residual for those not found ({residual}) give {result}.",
        known=scenarios_total,
        residual=residual,
        result=result,
    )
    return MermosResult(result, worksheet.conclude(message), tuple(scenarios), residual)
