"""ACIH: the consequences of drifts from a procedure, and how many of their combinations were looked at."""

from dataclasses import dataclass
from math import prod

from omega_site.core.messages import all_of, formula, joined, say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.human_reliability.acih_weighing import WeighedDrift, explain_weighing, on_weighing, weigh
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet, times
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.acih import Acih, AcihScenario, AcihStep, DriftConsequence

ACIH_RULE = Rule("acih", review_annex(12))


@dataclass(frozen=True)
class AcihResult(MethodResult):
    """The steps and rated scenarios of an ACIH analysis, with the number of scenarios that are `possible`.

    `weighed` has the scenarios that give a weighing, by their number from 1.
    """

    steps: tuple[AcihStep, ...]
    scenarios: tuple[AcihScenario, ...]
    possible: int
    weighed: dict[int, WeighedDrift]

    @property
    def by_consequence(self) -> dict[DriftConsequence, int]:
        return {level: sum(scenario.consequence is level for scenario in self.scenarios) for level in DriftConsequence}


def analyse(acih: Acih, worksheet: Worksheet) -> AcihResult:
    steps = tuple(worksheet.in_order(acih.steps))
    states = [1 + len(step.modes) for step in steps]
    possible = prod(states) - 1
    message = say(
        "Each step is correct or drifts in one of its modes. Possible scenarios: {product} − 1 = {result}.",
        product=times(states),
        result=possible,
    )
    worksheet.add_step(message, (cited for step in steps for cited in cite(step, "modes")))
    weighed = {}
    for number, scenario in enumerate(acih.scenarios, start=1):
        because: tuple[TraceStep, ...] = ()
        if scenario.weighing:
            weighed[number] = drift = weigh(scenario, acih)
            because = (explain_weighing(drift),)
            worksheet.findings += on_weighing(drift, drifts_of(scenario), worksheet.task.id)
        message = say("{drifts}: level {level}.", drifts=drifts_of(scenario), level=scenario.consequence.value)
        worksheet.add_step(message, cite(scenario, "consequence", "recovery"), because=because)
    rated_alone = {pair for scenario in acih.scenarios if len(scenario.drifts) == 1 for pair in scenario.states.items()}
    unrated = [
        _drift_label(step.step, mode) for step in steps for mode in step.modes if (step.step, mode) not in rated_alone
    ]
    if unrated:
        message = say("ACIH does not rate these drifts on their own: {drifts}.", drifts=all_of(unrated))
        worksheet.note("not-assessed", acih.origin("scenarios").place, message)
    message = say(
        "scenarios rated: {rated} of {possible} possible. Catastrophic: {worst}.",
        rated=len(acih.scenarios),
        possible=possible,
        worst=sum(scenario.consequence is DriftConsequence.CATASTROPHIC for scenario in acih.scenarios),
    )
    return AcihResult(None, worksheet.conclude(message), steps, acih.scenarios, possible, weighed)


def drifts_of(scenario: AcihScenario) -> object:
    return joined(" + ", (_drift_label(drift.name, drift.value) for drift in scenario.drifts))


def _drift_label(step: str, mode: object) -> object:
    return formula("{step} ({drift})", step=step, drift=mode)
