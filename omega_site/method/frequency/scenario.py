"""Carry the paths of a scenario from its initiating events to its phenomena."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from fractions import Fraction
from functools import partial
from itertools import repeat
from operator import is_

from omega_site.core.messages import all_of, say
from omega_site.core.units import Treatment
from omega_site.method.frequency.and_gate import disabled_on_inputs, flow_below_gate
from omega_site.method.frequency.bow_tie import (
    EventResult,
    Leaf,
    MitigationResult,
    NodeCounts,
    OutcomeResult,
    Overlap,
    ScenarioResult,
    SecondaryEventResult,
    StepResult,
    Upstream,
    UseResult,
)
from omega_site.method.frequency.domino import flow_from_source, in_place
from omega_site.method.frequency.initiator import initial_frequency
from omega_site.method.frequency.outline import Outline
from omega_site.method.frequency.reuse import Reuse, as_before
from omega_site.method.frequency.scenario_trace import scenario_trace
from omega_site.method.path.path_level import PathLevels
from omega_site.method.path.paths import Flow, Path, excluded_in
from omega_site.method.path.step_credit import StepCredits, step_credits
from omega_site.records.models.choices import Gate
from omega_site.records.models.scenario import Cause, Event, MitigationStep, Outcome, Scenario, SecondaryEvent, Use

Route = tuple[object, ...]


def evaluate_scenario(
    scenario: Scenario,
    levels: PathLevels,
    treatment: Treatment,
    sources: Mapping[str, Upstream] | None = None,
    disabled: Mapping[str, Event] | None = None,
    reuse: Reuse | None = None,
) -> ScenarioResult:
    """Evaluate a scenario's bow-tie.

    `sources` has what is inherited from each id that it names in a `from`, and `disabled` what its paths go without.
    """
    walk, earlier = _Walk(levels, sources or {}, reuse), reuse.earlier if reuse else None
    tree = walk.event(scenario, disabled or {}, earlier.tree if earlier else None)
    outcomes = walk.outcomes(scenario.outcome, tree.flow, (), earlier.outcomes if earlier else None, after_central=True)
    steps, leaves = tuple(walk.steps), tuple(walk.leaves)
    contexts: dict[tuple[int | None, frozenset[str]], ScenarioResult] = {}

    def in_context(k: int | None, more: Mapping[str, Event]) -> ScenarioResult:
        together = {**more, **(disabled or {})}
        if (key := (k, frozenset(together))) not in contexts:
            contexts[key] = evaluate_scenario(scenario, levels.with_k(k), treatment, sources, together)
        return contexts[key]

    return ScenarioResult(
        record=scenario,
        tree=tree,
        outcomes=outcomes,
        steps=steps,
        leaves=leaves,
        outline=Outline(tree, steps, leaves, treatment),
        tell=partial(scenario_trace, scenario, tree, outcomes, levels, treatment),
        k=levels.k,
        in_context=in_context,
    )


def leaves_after(outcome: Outcome, flow: Flow, levels: PathLevels) -> list[Leaf]:
    """The leaves that one outcome gives to the paths that reach it, for trying it with another value."""
    walk = _Walk(levels, {})
    walk.outcome(outcome, flow, (), None, after_central=True)
    return walk.leaves


class _Walk:
    """One pass over a bow-tie. Each method's `earlier` is the same node before a change, if `reuse` has one."""

    def __init__(self, levels: PathLevels, sources: Mapping[str, Upstream], reuse: Reuse | None = None) -> None:
        self.levels, self.sources, self.reuse = levels, sources, reuse
        self.event_count = self.step_count = self.secondary_event_count = self.domino_count = 0
        self.steps: list[StepResult] = []
        self.leaves: list[Leaf] = []

    @property
    def counts(self) -> NodeCounts:
        return NodeCounts(self.step_count, self.secondary_event_count, len(self.leaves), self.domino_count)

    def event(self, event: Event, disabled: Mapping[str, Event], earlier: EventResult | None) -> EventResult:
        """`disabled` has what the other inputs of the AND gates below disable."""
        if earlier and self.reuse and self.reuse.leaves_branch_alone(earlier, self.counts):
            return self.take_over(earlier, self.reuse.earlier)
        on_inputs = (
            disabled_on_inputs(event.causes, self.sources, disabled) if event.gate is Gate.AND else repeat(disabled)
        )
        causes = tuple(map(self.event, event.causes, on_inputs, earlier.causes if earlier else repeat(None)))
        number = self.event_count = self.event_count + 1
        upstream = in_place(event.source, self.sources[event.source], self.levels, disabled) if event.source else None
        self.domino_count += upstream is not None
        if earlier and not upstream and all(map(is_, causes, earlier.causes)):
            flow, overlap = earlier.flow, earlier.overlap
        else:
            flow, overlap = self.arriving(number, event, causes, upstream, disabled)
            if earlier and not upstream and event.gate is not Gate.AND:
                each = as_before((path for cause in earlier.causes for path in cause.leaving.paths), earlier.flow.paths)
                flow = flow.through(number, event, each)
            else:
                flow = flow.through(number, event)
        conditioned, leaving, step = flow, flow, None
        if isinstance(event, Cause):
            if event.condition:
                probability = event.condition.probability
                conditioned = leaving = _times(
                    flow, probability, (earlier.flow, earlier.conditioned) if earlier else None
                )
            if event.barriers:
                was = earlier.step if earlier else None
                step = self.step(event.barriers, conditioned, (), was, after_central=False, among_causes=True)
                each = as_before(was.credits.after.paths, earlier.leaving.paths) if earlier and was else map
                leaving = step.credits.after.without_waiting(each)
        return EventResult(number, event, causes, overlap, flow, conditioned, step, leaving, upstream, self.counts)

    def take_over(self, branch: EventResult, result: ScenarioResult) -> EventResult:
        """Go on as if an earlier result's branch had just been evaluated."""
        counts = branch.counts
        self.steps += result.steps[self.step_count : counts.steps]
        self.leaves += result.leaves[len(self.leaves) : counts.leaves]
        self.event_count, self.step_count = branch.number, counts.steps
        self.secondary_event_count = counts.secondary_events
        return branch

    def arriving(
        self,
        number: int,
        event: Event,
        causes: Sequence[EventResult],
        upstream: Upstream | None,
        disabled: Mapping[str, Event],
    ) -> tuple[Flow, Overlap | None]:
        """The paths that start at an event, or that its causes bring to it."""
        inputs, overlap = (
            [feed.flow for feed in upstream.feeds] if upstream else [cause.leaving for cause in causes],
            None,
        )
        if upstream:
            flow = flow_from_source(number, event, upstream, disabled)
        elif event.frequency is not None:
            flow = Flow.starting(Path.starting(number, event, initial_frequency(event.frequency), disabled))
        elif event.gate is Gate.AND:
            flow, overlap = flow_below_gate(number, event, causes, self.levels)
        else:
            flow = Flow.or_gate(inputs)
        if excluded := (event,) if event.excluded else excluded_in(inputs):
            flow = replace(flow, excluded=excluded)
        return flow, overlap

    def step(
        self,
        uses: Sequence[Use],
        flow: Flow,
        route: Route,
        earlier: StepResult | None,
        after_central: bool,
        among_causes: bool = False,
    ) -> StepResult:
        self.step_count += 1
        anchor, reuse = f"barriers-{self.step_count}", self.reuse
        is_untouched = earlier and reuse and reuse.leaves_alone(earlier)
        credits = _credits(flow, uses, self.levels, earlier.credits if earlier and is_untouched else None)
        results = []
        for position, use in enumerate(uses):
            ahead: Callable[[], StepCredits] = partial(step_credits, flow, uses[:position], self.levels)
            works: tuple[OutcomeResult, ...] = ()
            if use.works:
                was = earlier.uses[position] if earlier else None
                is_untouched = earlier and reuse and reuse.leaves_alone(earlier, position)
                past = _credits(flow, uses[:position], self.levels, was.ahead() if was and is_untouched else None)
                ahead, calls = partial(_kept, past), past.after.without_waiting() if among_causes else past.after
                works_route = (*route, *_failure_route(uses[:position]), say("{barrier} works", barrier=use.barrier))
                works = self.outcomes(use.works, calls, works_route, was.works if was else None, after_central)
            results.append(UseResult(use, self.levels.barriers[use.barrier], credits, position, ahead, works))
        self.steps.append(StepResult(anchor, tuple(results), credits, after_central))
        return self.steps[-1]

    def outcomes(
        self,
        outcomes: Sequence[Outcome],
        flow: Flow,
        route: Route,
        earlier: Sequence[OutcomeResult] | None,
        after_central: bool,
    ) -> tuple[OutcomeResult, ...]:
        pairs = zip(outcomes, earlier or repeat(None), strict=False)
        return tuple([self.outcome(outcome, flow, route, was, after_central) for outcome, was in pairs])

    def outcome(
        self, outcome: Outcome, flow: Flow, route: Route, earlier: OutcomeResult | None, after_central: bool
    ) -> OutcomeResult:
        if isinstance(outcome, MitigationStep):
            mitigation = earlier if isinstance(earlier, MitigationResult) else None
            step = self.step(outcome.barriers, flow, route, mitigation.step if mitigation else None, after_central)
            failed, was = (*route, *_failure_route(outcome.barriers)), mitigation.fails if mitigation else None
            return MitigationResult(step, self.outcomes(outcome.fails, step.credits.after, failed, was, after_central))
        if isinstance(outcome, SecondaryEvent):
            return self.secondary_event(
                outcome, flow, route, earlier if isinstance(earlier, SecondaryEventResult) else None, after_central
            )
        self.leaves.append(Leaf(f"outcome-{len(self.leaves) + 1}", outcome, flow, route))
        return self.leaves[-1]

    def secondary_event(
        self, event: SecondaryEvent, flow: Flow, route: Route, earlier: SecondaryEventResult | None, after_central: bool
    ) -> SecondaryEventResult:
        self.secondary_event_count += 1
        anchor = f"fork-{self.secondary_event_count}"
        yes = _times(flow, event.probability, (earlier.before, earlier.yes) if earlier else None)
        no = _times(flow, 1 - event.probability, (earlier.before, earlier.no) if earlier else None)
        if_yes, if_no = (
            (*route, say("{event}: yes", event=event.event)),
            (*route, say("{event}: no", event=event.event)),
        )
        then = self.outcomes(event.then, yes, if_yes, earlier.then if earlier else None, after_central)
        otherwise = self.outcomes(event.otherwise, no, if_no, earlier.otherwise if earlier else None, after_central)
        return SecondaryEventResult(anchor, event, flow, yes, no, then, otherwise)


def _times(flow: Flow, probability: Fraction, earlier: tuple[Flow, Flow] | None) -> Flow:
    """`earlier` has the flows before and after this probability."""
    if earlier is None:
        return flow.times(probability)
    before, after = earlier
    return after if flow is before else flow.times(probability, as_before(before.paths, after.paths))


def _credits(flow: Flow, uses: Sequence[Use], levels: PathLevels, earlier: StepCredits | None) -> StepCredits:
    if earlier is None:
        return step_credits(flow, uses, levels)
    if flow is earlier.before:
        return earlier
    return step_credits(flow, uses, levels, as_before(earlier.before.paths, earlier.path_credits))


def _kept(credits: StepCredits) -> StepCredits:
    return credits


def _failure_route(uses: Sequence[Use]) -> Route:
    return (say("failure of {barriers}", barriers=all_of([use.barrier for use in uses])),) if uses else ()
