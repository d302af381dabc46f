"""ACIH: the consequences of drifts from a procedure, and how many of their combinations were looked at."""

from dataclasses import dataclass
from math import prod

from omega_site.core.findings import note
from omega_site.core.messages import all_of, formula, joined, say
from omega_site.core.rules import Rule
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet, times
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.acih import Acih, AcihScenario, AcihStep, DriftConsequence

ACIH_RULE = Rule("acih", review_annex(12))


@dataclass(frozen=True)
class AcihResult(MethodResult):
    steps: tuple[AcihStep, ...]
    scenarios: tuple[AcihScenario, ...]
    possible: int

    @property
    def by_consequence(self) -> dict[DriftConsequence, int]:
        return {level: sum(one.consequence is level for one in self.scenarios) for level in DriftConsequence}


def drifts_of(scenario: AcihScenario) -> object:
    return joined(" + ", (formula("{step} ({drift})", step=one.name, drift=one.value) for one in scenario.drifts))


def analyse(acih: Acih, work: Worksheet) -> AcihResult:
    steps = tuple(work.in_order(acih.steps))
    states = [1 + len(step.modes) for step in steps]
    possible = prod(states) - 1
    message = say(
        "Each step is correct or drifts in one of its modes. Possible scenarios: {product} − 1 = {result}.",
        product=times(states),
        result=possible,
    )
    work.tell(message, (given for step in steps for given in cite(step, "modes")))
    for one in acih.scenarios:
        work.tell(
            say("{drifts}: level {level}.", drifts=drifts_of(one), level=one.consequence.value),
            cite(one, "consequence"),
        )
    alone = {pair for one in acih.scenarios if len(one.drifts) == 1 for pair in one.states.items()}
    unrated = [
        formula("{step} ({drift})", step=step.step, drift=mode)
        for step in steps
        for mode in step.modes
        if (step.step, mode) not in alone
    ]
    if unrated:
        message = say("ACIH does not rate these drifts on their own: {drifts}.", drifts=all_of(unrated))
        work.findings.append(note("not-assessed", acih.origin("scenarios").place, message, None, work.task.id))
    message = say(
        "scenarios rated: {rated} of {possible} possible. Catastrophic: {worst}.",
        rated=len(acih.scenarios),
        possible=possible,
        worst=sum(one.consequence is DriftConsequence.CATASTROPHIC for one in acih.scenarios),
    )
    return AcihResult(None, work.conclude(message), steps, acih.scenarios, possible)
