"""A scenario's trace: each event, step and outcome in the order in which they are worked out."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction

from omega_site.method.bow_tie import EventResult, ForkResult, GuardResult, Leaf, OutcomeResult, StepResult
from omega_site.method.narration import levels, steps, workings
from omega_site.method.path_level import PathLevels
from omega_site.method.paths import Flow, Path
from omega_site.method.rules import Rule
from omega_site.method.tasks import drawn_from_task
from omega_site.records.choices import Gate, Treatment
from omega_site.records.messages import Link, all_of, formula, joined, quoted, say
from omega_site.records.scenario import Cause, Scenario
from omega_site.records.trace import Input, Reason, Trace, cite, nc
from omega_site.records.values import FrequencyClass

NEVER = say("cannot happen")


def scenario_trace(
    scenario: Scenario, tree: EventResult, outcomes: Sequence[OutcomeResult], paths: PathLevels, treatment: Treatment
) -> Trace:
    teller = _Teller(scenario, paths, treatment)
    causes = (reason for node in tree.events() for reason in teller.event(node))
    return (*causes, *teller.final_class(tree.flow), *teller.outcomes(outcomes))


@dataclass(frozen=True)
class _Teller:
    scenario: Scenario
    paths: PathLevels
    treatment: Treatment

    def shown(self, flow: Flow) -> object:
        return flow.frequency.shown(self.treatment) if flow.frequency else NEVER

    def event(self, node: EventResult) -> Iterator[Reason]:
        event, result = node.event, node.flow.frequency
        terms = {"event": quoted(event.title), "frequency": self.shown(node.flow)}
        inputs = [cause.leaving.frequency for cause in node.causes if cause.leaving.frequency]
        inputs_cited = cite(event, "frequency", "gate", "disables")
        if event.source:
            rule = Rule.DOMINO
            message = say("{event} is a domino effect of {source}: {frequency}.", source=event.source, **terms)
            because = list(self.domino(node))
            inputs_cited = (Input("from", event.source, event.origin("from")), *inputs_cited)
        elif event.frequency is not None and result:
            rule, message = Rule.INITIATOR, say("{event} is an initiating event: {frequency}.", **terms)
            because = [*drawn_from_task(event.frequency), *workings.initiator(event.frequency, result)]
        elif event.gate is Gate.AND:
            rule, message = Rule.AND_GATE, say("{event} needs all its causes at once: {frequency}.", **terms)
            because = list(self.and_gate(node))
        else:
            rule, message = Rule.OR_GATE, say("{event} follows any one of its causes: {frequency}.", **terms)
            because = workings.either(rule, inputs, result) if result else []
        yield Reason(rule, message, inputs_cited, tuple(because), node.anchor)

        if isinstance(event, Cause) and (condition := event.condition):
            message = say(
                "It goes on only if {condition}, with a probability of {probability}: {frequency}.",
                condition=quoted(condition.event),
                probability=condition.probability,
                frequency=self.shown(node.conditioned),
            )
            worked = _times(node.flow, condition.probability, node.conditioned)
            yield Reason(Rule.PROBABILITY, message, cite(condition, "probability"), worked, f"{node.anchor}-condition")
        if node.step:
            yield from self.step(node.step)

    def domino(self, node: EventResult) -> Iterator[Reason]:
        rule, result = Rule.DOMINO, node.flow.frequency
        if result is None or node.upstream is None:
            yield Reason(rule, say("No path reaches its source, so none starts here."))
            return
        yield from workings.either(rule, [result], result)
        path = node.flow.paths[0]
        if path.counted:
            message = say(
                "One path starts here. On the way to its source it has already counted {barriers}, for a credit of "
                "{credit}.",
                barriers=_counted(path),
                credit=path.given,
            )
            yield Reason(rule, message, because=self.together(path))
        for component, event in node.upstream.disabled.items():
            message = say(
                "{component} stays disabled, by {event}.", component=Link(component), event=quoted(event.title)
            )
            yield Reason(rule, message, cite(event, "disables"))

    def together(self, path: Path) -> tuple[Reason, ...]:
        if len(path.counted) < 2:
            return ()
        return tuple(levels.path_level(self.paths.of(path.counted), self.scenario.common_cause))

    def and_gate(self, node: EventResult) -> Iterator[Reason]:
        result = node.flow.frequency
        if result is None or node.overlap is None:
            return
        inputs = [cause.leaving.frequency for cause in node.causes if cause.leaving.frequency]
        yield node.overlap.reason
        if years := node.overlap.years:
            yield from workings.coinciding(inputs[0], inputs[1], years, result)
        else:
            yield from workings.rarest(inputs, result)
        path = node.flow.paths[0]
        if path.counted:
            message = say(
                "One path leaves the gate. It has already counted {barriers}, for a credit of {credit}.",
                barriers=_counted(path),
                credit=path.given,
            )
            yield Reason(Rule.AND_GATE, message, because=self.together(path))

    def step(self, step: StepResult) -> Iterator[Reason]:
        scores = self.scenario.common_cause
        message = say(
            "Before {barriers}: {before}. After: {after}.",
            barriers=all_of(one.use.barrier for one in step.uses),
            before=self.shown(step.crossing.before),
            after=self.shown(step.crossing.after),
        )
        if step.uses:
            yield Reason(
                Rule.STEP_FREQUENCY, message, because=tuple(steps.crossing(step.crossing, scores)), anchor=step.anchor
            )
        for position, one in enumerate(step.uses):
            if one.works:
                ahead = one.ahead()
                message = say(
                    "When {barrier} works, its residual outcome is at most as frequent as the calls on it: "
                    "{frequency}.",
                    barrier=one.use.barrier,
                    frequency=self.shown(ahead.after),
                )
                yield Reason(Rule.RESIDUAL, message, because=tuple(steps.crossing(ahead, scores)) if position else ())
                yield from self.outcomes(one.works)

    def final_class(self, flow: Flow) -> Iterator[Reason]:
        if frequency := flow.frequency:
            message = say(
                "The central event is of class {result}.", result=FrequencyClass(frequency.final_class(self.treatment))
            )
            yield Reason(Rule.FINAL_CLASS, message, because=tuple(workings.final_classes(frequency)), anchor="class")

    def outcomes(self, outcomes: Sequence[OutcomeResult]) -> Iterator[Reason]:
        for outcome in outcomes:
            if isinstance(outcome, GuardResult):
                yield from self.step(outcome.step)
                yield from self.outcomes(outcome.fails)
            elif isinstance(outcome, ForkResult):
                yield self.fork(outcome)
                yield from self.outcomes((*outcome.then, *outcome.otherwise))
            else:
                yield self.leaf(outcome)

    def fork(self, node: ForkResult) -> Reason:
        probability = node.fork.probability
        branches = []
        if node.then:
            message = say("If it happens: {frequency}.", frequency=self.shown(node.yes))
            branches.append(Reason(Rule.PROBABILITY, message, because=_times(node.before, probability, node.yes)))
        if node.otherwise:
            message = say(
                "If it does not, with a probability of 1 − {probability} = {rest}: {frequency}.",
                probability=probability,
                rest=1 - probability,
                frequency=self.shown(node.no),
            )
            branches.append(Reason(Rule.PROBABILITY, message, because=_times(node.before, 1 - probability, node.no)))
        message = say(
            "{event} has a probability of {probability}.", event=quoted(node.fork.event), probability=probability
        )
        return Reason(Rule.PROBABILITY, message, cite(node.fork, "probability"), tuple(branches), node.anchor)

    def leaf(self, leaf: Leaf) -> Reason:
        message = say(
            "{phenomenon} follows ({route}): {frequency}.",
            phenomenon=leaf.phenomenon,
            route=route_of(leaf),
            frequency=self.shown(leaf.flow),
        )
        return Reason(Rule.PHENOMENON, message, anchor=leaf.anchor)


def _counted(path: Path) -> object:
    return all_of(formula("{name} ({level})", name=name, level=nc(level)) for name, level in path.counted.items())


def route_of(leaf: Leaf) -> object:
    return joined(" → ", leaf.route) if leaf.route else say("directly from the central event")


def _times(before: Flow, probability: Fraction, after: Flow) -> tuple[Reason, ...]:
    if before.frequency and after.frequency:
        return tuple(workings.times(before.frequency, probability, after.frequency))
    return ()
