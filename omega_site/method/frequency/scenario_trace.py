"""A scenario's trace: each event, step and outcome in the order in which they are worked out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.messages import Justification, all_of, quoted, say
from omega_site.core.trace import Input, Trace, TraceStep
from omega_site.core.units import FrequencyClass, Treatment
from omega_site.method.frequency.and_gate import AND_GATE_RULE, explain_and_gate
from omega_site.method.frequency.bow_tie import (
    EventResult,
    Leaf,
    MitigationResult,
    OutcomeResult,
    SecondaryEventResult,
    StepResult,
    route_of,
)
from omega_site.method.frequency.domino import DOMINO_RULE, explain_domino
from omega_site.method.frequency.final_class import FINAL_CLASS_RULE, final_class_workings
from omega_site.method.frequency.initiator import EXCLUDED_RULE, INITIATOR_RULE, initiator_workings
from omega_site.method.frequency.or_gate import OR_GATE_RULE, or_workings
from omega_site.method.frequency.probability import PROBABILITY_RULE, probability_workings
from omega_site.method.frequency.step_frequency import RESIDUAL_RULE, STEP_FREQUENCY_RULE
from omega_site.method.frequency.task_frequency import drawn_from_task
from omega_site.method.path.path_level import PathLevels
from omega_site.method.path.paths import Flow
from omega_site.method.path.step_credit import explain_step
from omega_site.method.risk.phenomenon import PHENOMENON_RULE
from omega_site.records.models.base import cite
from omega_site.records.models.choices import Gate
from omega_site.records.models.scenario import Cause, Scenario


def scenario_trace(
    scenario: Scenario, tree: EventResult, outcomes: Sequence[OutcomeResult], levels: PathLevels, treatment: Treatment
) -> Trace:
    trace = _ScenarioTrace(scenario, levels, treatment)
    causes = (step for node in tree.events() for step in trace.event(node))
    return (*causes, *trace.final_class(tree.flow), *trace.outcomes(outcomes))


@dataclass(frozen=True)
class _ScenarioTrace:
    scenario: Scenario
    levels: PathLevels
    treatment: Treatment

    def shown(self, flow: Flow) -> object:
        return flow.shown(self.treatment)

    def event(self, node: EventResult) -> Iterator[TraceStep]:
        event, result = node.event, node.flow.frequency
        terms = {"event": quoted(event.title), "frequency": self.shown(node.flow)}
        inputs = [cause.leaving.frequency for cause in node.causes if cause.leaving.frequency]
        inputs_cited = cite(event, "frequency", "gate", "disables", "error_of")
        if event.source:
            rule = DOMINO_RULE
            message = say("{event} is a domino effect of {source}: {frequency}.", source=event.source, **terms)
            because = list(explain_domino(node))
            inputs_cited = (Input("from", event.source, event.origin("from")), *inputs_cited)
        elif event.excluded:
            rule, because = EXCLUDED_RULE, []
            message = say("{event} is excluded, and adds to no frequency.", event=quoted(event.title))
            inputs_cited = (Input("excluded", Justification(event.excluded), event.origin("excluded")), *inputs_cited)
        elif event.frequency is not None and result:
            rule, message = INITIATOR_RULE, say("{event} is an initiating event: {frequency}.", **terms)
            because = [*drawn_from_task(event.frequency), *initiator_workings(event.frequency, result)]
        elif event.gate is Gate.AND:
            rule, message = AND_GATE_RULE, say("{event} needs all its causes at once: {frequency}.", **terms)
            because = list(explain_and_gate(node, self.levels, self.scenario.common_cause))
        else:
            rule, message = OR_GATE_RULE, say("{event} follows any one of its causes: {frequency}.", **terms)
            because = or_workings(rule, inputs, result) if result else []
        yield TraceStep(rule, message, inputs_cited, tuple(because), node.anchor)

        if isinstance(event, Cause) and (condition := event.condition):
            message = say(
                "It goes on only if {condition}, with a probability of {probability}: {frequency}.",
                condition=quoted(condition.event),
                probability=condition.probability,
                frequency=self.shown(node.conditioned),
            )
            worked = _probability_steps(node.flow, condition.probability, node.conditioned)
            yield TraceStep(PROBABILITY_RULE, message, cite(condition, "probability"), worked, node.condition_anchor)
        if node.step:
            yield from self.step(node.step)

    def step(self, step: StepResult) -> Iterator[TraceStep]:
        scores = self.scenario.common_cause
        message = say(
            "Before {barriers}: {before}. After: {after}.",
            barriers=all_of(use_result.use.barrier for use_result in step.uses),
            before=self.shown(step.credits.before),
            after=self.shown(step.credits.after),
        )
        if step.uses:
            yield TraceStep(
                STEP_FREQUENCY_RULE, message, because=explain_step(step.credits, scores), anchor=step.anchor
            )
        for position, use_result in enumerate(step.uses):
            if use_result.works:
                ahead = use_result.ahead()
                message = say(
                    "When {barrier} works, its residual outcome is at most as frequent as the calls on it: "
                    "{frequency}.",
                    barrier=use_result.use.barrier,
                    frequency=self.shown(ahead.after),
                )
                yield TraceStep(RESIDUAL_RULE, message, because=explain_step(ahead, scores) if position else ())
                yield from self.outcomes(use_result.works)

    def final_class(self, flow: Flow) -> Iterator[TraceStep]:
        if frequency := flow.frequency:
            message = say(
                "The central event is of class {result}.", result=FrequencyClass(frequency.final_class(self.treatment))
            )
            yield TraceStep(FINAL_CLASS_RULE, message, because=tuple(final_class_workings(frequency)), anchor="class")

    def outcomes(self, outcomes: Sequence[OutcomeResult]) -> Iterator[TraceStep]:
        for outcome in outcomes:
            if isinstance(outcome, MitigationResult):
                yield from self.step(outcome.step)
                yield from self.outcomes(outcome.fails)
            elif isinstance(outcome, SecondaryEventResult):
                yield self.secondary_event(outcome)
                yield from self.outcomes((*outcome.then, *outcome.otherwise))
            else:
                yield self.leaf(outcome)

    def secondary_event(self, node: SecondaryEventResult) -> TraceStep:
        probability = node.secondary_event.probability
        branches = []
        if node.then:
            message = say("If it happens: {frequency}.", frequency=self.shown(node.yes))
            branches.append(
                TraceStep(PROBABILITY_RULE, message, because=_probability_steps(node.before, probability, node.yes))
            )
        if node.otherwise:
            message = say(
                "If it does not, with a probability of 1 − {probability} = {rest}: {frequency}.",
                probability=probability,
                rest=1 - probability,
                frequency=self.shown(node.no),
            )
            branches.append(
                TraceStep(PROBABILITY_RULE, message, because=_probability_steps(node.before, 1 - probability, node.no))
            )
        message = say(
            "{event} has a probability of {probability}.",
            event=quoted(node.secondary_event.event),
            probability=probability,
        )
        return TraceStep(
            PROBABILITY_RULE, message, cite(node.secondary_event, "probability"), tuple(branches), node.anchor
        )

    def leaf(self, leaf: Leaf) -> TraceStep:
        message = say(
            "{phenomenon} follows ({route}): {frequency}.",
            phenomenon=leaf.phenomenon,
            route=route_of(leaf),
            frequency=self.shown(leaf.flow),
        )
        return TraceStep(PHENOMENON_RULE, message, anchor=leaf.anchor)


def _probability_steps(before: Flow, probability: Fraction, after: Flow) -> tuple[TraceStep, ...]:
    if before.frequency and after.frequency:
        return tuple(probability_workings(before.frequency, probability, after.frequency))
    return ()
