"""Findings on paths that end before any phenomenon, and so drop out of the risk matrix."""

from collections.abc import Iterator

from omega_site.core.findings import Finding, note, warning
from omega_site.core.messages import all_of, quoted, say
from omega_site.method.checks import hints
from omega_site.method.checks.outcome_tree import all_outcomes
from omega_site.method.frequency.bow_tie import (
    EventResult,
    MitigationResult,
    ScenarioResult,
    SecondaryEventResult,
)
from omega_site.method.path.step_credit import is_assumed_to_work
from omega_site.records.errors.fields import GIVE_A_REASON
from omega_site.records.models.choices import Gate
from omega_site.records.models.scenario import Cause, Condition, SecondaryEvent
from omega_site.records.parsing.fillers import is_filler
from omega_site.records.study import Study


def on_dead_ends(result: ScenarioResult, study: Study) -> Iterator[Finding]:
    name = result.record.id
    if not result.leaves:
        message = say("{scenario} leads to no phenomenon, so it is not in the risk matrix.", scenario=name)
        # A study with no phenomenon stops at its central events, and a domino effect's source leads on.
        report = warning if study.phenomena and name not in study.chains.feeding else note
        yield report("no-outcome", result.record.place, message, say("Add an “outcome:”."), name)
    for node in result.tree.events():
        yield from _on_exclusion(node, result)
        if isinstance(node.event, Cause) and node.event.condition and not node.event.condition.probability:
            yield from _on_impossible_branch(node.event.condition, name)
    for outcome in all_outcomes(result):
        if isinstance(outcome, SecondaryEventResult):
            yield from _on_secondary_event(outcome.secondary_event, name)
        elif isinstance(outcome, MitigationResult):
            yield from _on_mitigation(outcome, name)


def _on_exclusion(node: EventResult, result: ScenarioResult) -> Iterator[Finding]:
    event, name = node.event, result.record.id
    if event.excluded:
        message = say("{event} is excluded, and adds to no frequency.", event=quoted(event.title))
        yield note("cause-excluded", event.origin("excluded").place, message, None, name)
    if node.flow.is_excluded and (node is result.tree or event.gate is Gate.AND):
        message = say(
            "{event} has no frequency, as it needs an excluded cause: {causes}.",
            event=quoted(event.title),
            causes=all_of(quoted(cause.title) for cause in node.flow.excluded),
        )
        yield warning("left-out-by-exclusion", event.place, message, hints.IF_EXCLUSION_HOLDS, name)


def _on_impossible_branch(condition: Condition, scenario: str) -> Iterator[Finding]:
    origin = condition.origin("probability")
    if is_filler(origin.why):
        message = say(
            "The probability of {event} is {probability}, which ends a path, and no reason is given.",
            event=quoted(condition.event),
            probability=condition.probability,
        )
        yield warning("claim-unsupported", origin.place, message, GIVE_A_REASON, scenario)


def _on_secondary_event(event: SecondaryEvent, scenario: str) -> Iterator[Finding]:
    if not (event.then or event.otherwise):
        message = say("Nothing follows from {event}, whether it happens or not.", event=quoted(event.event))
        yield warning("no-outcome", event.place, message, say("Add “then:” or “else:”."), scenario)
    elif (event.then and event.probability == 0) or (event.otherwise and event.probability == 1):
        yield from _on_impossible_branch(event, scenario)


def _on_mitigation(mitigation: MitigationResult, scenario: str) -> Iterator[Finding]:
    """A step with no `fails` drops the paths on which its barriers fail, which are the worst."""
    uses = mitigation.step.uses
    assumed = any(is_assumed_to_work(use.use, use.barrier) for use in uses)
    if uses and not mitigation.fails and (mitigation.step.credits.after.paths or not assumed):
        message = say(
            "In {scenario}, nothing says what happens if {barriers} should fail.",
            scenario=scenario,
            barriers=all_of(use.use.barrier for use in uses),
        )
        hint = say("Add “fails:” with the phenomenon that follows.")
        yield warning("failure-leads-nowhere", uses[0].use.place, message, hint, scenario)
