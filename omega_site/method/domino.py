"""A domino effect: what a scenario or a phenomenon hands to the events that are `from` it."""

from collections.abc import Iterable, Mapping

from omega_site.method.bow_tie import ScenarioResult, Upstream
from omega_site.method.frequency import either
from omega_site.method.path_level import PathLevels
from omega_site.method.paths import NOWHERE, Flow, Path
from omega_site.records.chains import Chains
from omega_site.records.scenario import Event


def flows_to(source: str, result: ScenarioResult) -> list[Flow]:
    """The central event if the scenario is the source, or else the outcomes that name the source."""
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
    return Upstream(either(inputs) if inputs else None, counted, disabled, frozenset(scenarios))


def sources_of(scenario: str, chains: Chains, results: Mapping[str, ScenarioResult]) -> dict[str, Upstream]:
    """`results` has at least the scenarios that come before it in `chains.order`."""
    sources = dict.fromkeys(one.source for one in chains.into.get(scenario, ()))
    return {source: upstream_of(source, (results[name] for name in chains.feeding[source])) for source in sources}


def domino(number: int, event: Event, upstream: Upstream, levels: PathLevels) -> Flow:
    """One path, as below an AND gate."""
    if upstream.frequency is None:
        return NOWHERE
    counted, given = upstream.counted, levels.of(upstream.counted).level
    path = Path(number, event, upstream.frequency, disabled=upstream.disabled, counted=counted, given=given)
    return Flow.starting(path)
