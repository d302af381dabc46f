"""A domino effect: what a scenario or a phenomenon passes on to the events that name it in `from`."""

from collections.abc import Iterable, Iterator, Mapping

from omega_site.core.messages import Link, quoted, say
from omega_site.core.rules import OMEGA_P, OWN_RULE, Rule, section
from omega_site.core.trace import TraceStep
from omega_site.method.frequency.bow_tie import EventResult, ScenarioResult, Upstream
from omega_site.method.frequency.or_gate import or_gate, or_workings
from omega_site.method.path.path_level import PathLevels, explain_counted
from omega_site.method.path.paths import NOWHERE, Flow, Path, counted_barriers
from omega_site.records.models.base import cite
from omega_site.records.models.domino_chains import DominoChains
from omega_site.records.models.scenario import CommonCause, Event

DOMINO_RULE = Rule("domino", section(OMEGA_P, "4.4"), OWN_RULE)


def flows_to(source: str, result: ScenarioResult) -> list[Flow]:
    """The paths that reach a domino effect's source in one scenario.

    They are those of the central event if the scenario is the source, or else those of the outcomes that name the
    source.
    """
    if result.record.id == source:
        return [result.tree.flow]
    return [leaf.flow for leaf in result.leaves if leaf.phenomenon == source]


def upstream_of(source: str, feeding: Iterable[ScenarioResult]) -> Upstream:
    flows, scenarios = list[Flow](), set[str]()
    for result in feeding:
        flows += flows_to(source, result)
        scenarios |= {result.record.id, *result.tree.upstream_scenarios()}
    counted, disabled = dict[str, int](), dict[str, Event]()
    for path in (path for flow in flows for path in flow.paths):
        counted |= {name: min(level, counted.get(name, level)) for name, level in path.counted.items()}
        disabled = {**path.disabled, **disabled}
    inputs = [flow.frequency for flow in flows if flow.frequency]
    return Upstream(or_gate(inputs) if inputs else None, counted, disabled, frozenset(scenarios))


def sources_of(scenario: str, chains: DominoChains, results: Mapping[str, ScenarioResult]) -> dict[str, Upstream]:
    """What each of a scenario's domino effects inherits, by the id of its source.

    `results` has at least the scenarios that come before it in `chains.order`.
    """
    sources = dict.fromkeys(domino.source for domino in chains.into.get(scenario, ()))
    return {source: upstream_of(source, (results[name] for name in chains.feeding[source])) for source in sources}


def flow_from_source(number: int, event: Event, upstream: Upstream, levels: PathLevels) -> Flow:
    """The one path that starts at a domino effect, as one does below an AND gate."""
    if upstream.frequency is None:
        return NOWHERE
    counted, credit = upstream.counted, levels.of(upstream.counted).level
    path = Path(number, event, upstream.frequency, disabled=upstream.disabled, counted=counted, given=credit)
    return Flow.starting(path)


def explain_domino(node: EventResult, levels: PathLevels, scores: CommonCause | None) -> Iterator[TraceStep]:
    result = node.flow.frequency
    if result is None or node.upstream is None:
        yield TraceStep(DOMINO_RULE, say("No path reaches its source, so none starts here."))
        return
    yield from or_workings(DOMINO_RULE, [result], result)
    path = node.flow.paths[0]
    if path.counted:
        message = say(
            "One path starts here. On the way to its source it has already counted {barriers}, for a credit of "
            "{credit}.",
            barriers=counted_barriers(path),
            credit=path.given,
        )
        yield TraceStep(DOMINO_RULE, message, because=explain_counted(path, levels, scores))
    for component, event in node.upstream.disabled.items():
        message = say("{component} stays disabled, by {event}.", component=Link(component), event=quoted(event.title))
        yield TraceStep(DOMINO_RULE, message, cite(event, "disables"))
