"""Follow a change down the chains of domino effects."""

from collections import ChainMap
from collections.abc import Callable, Container, Mapping
from dataclasses import replace

from omega_site.analysis.no_gain import at_least
from omega_site.evaluation.study import Evaluation
from omega_site.method.frequency.bow_tie import ScenarioResult, Upstream
from omega_site.method.frequency.domino import flows_to, sources_of
from omega_site.method.frequency.or_gate import or_gate
from omega_site.method.path.paths import Flow

Walk = Callable[[str, Mapping[str, Upstream]], ScenarioResult]


def propagate(evaluation: Evaluation, touched: Container[str], walk: Walk, no_gain: bool) -> dict[str, ScenarioResult]:
    """Evaluate again, by `walk`, the scenarios of chains that are `touched` and all that follow from them."""
    chains, reevaluated = evaluation.study.chains, dict[str, ScenarioResult]()
    assert isinstance(evaluation.scenarios, dict)
    results = ChainMap(reevaluated, evaluation.scenarios)
    for name in chains.order:
        if name in touched or any(earlier in reevaluated for _, earlier in chains.before(name)):
            sources = sources_of(name, chains, results)
            if no_gain:
                sources = {
                    source: _without_gain(source, upstream, evaluation, results) for source, upstream in sources.items()
                }
            reevaluated[name] = walk(name, sources)
    return reevaluated


def _without_gain(source: str, upstream: Upstream, before: Evaluation, after: Mapping[str, ScenarioResult]) -> Upstream:
    """A gain that ruling 13 refuses is not passed down a domino effect, where it could hide a loss."""
    frequencies = [
        at_least(old.frequency, new.frequency)
        for name in before.study.chains.feeding[source]
        for old, new in zip(flows_to(source, before.scenarios[name]), flows_to(source, after[name]), strict=True)
    ]
    inputs = [frequency for frequency in frequencies if frequency]
    return replace(upstream, frequency=or_gate(inputs) if inputs else None)


def barriers_met(result: ScenarioResult, flow: Flow, upstream: Mapping[str, set[str]]) -> dict[int, set[str]]:
    """The barriers that each path meets, whether they count or not.

    Those above its AND gate and before its domino effect are included.
    """
    met: dict[int, set[str]] = {path.number: {verdict.use.barrier for verdict in path.met} for path in flow.paths}
    for start in result.tree.events():
        if start.number in met:
            above = (node.step for cause in start.causes for node in cause.events() if node.step)
            met[start.number] |= {use_result.use.barrier for step in above for use_result in step.uses}
            met[start.number].update(*(upstream[domino.source] for domino in start.event.dominoes() if domino.source))
    return met


def met_upstream(evaluation: Evaluation) -> dict[str, set[str]]:
    """The barriers met on the way to each source of a domino effect."""
    chains = evaluation.study.chains
    met = {source: set[str]() for source in chains.feeding}
    for name in chains.order:
        result = evaluation.scenarios[name]
        for source in {domino.source for domino in chains.out_of.get(name, ())}:
            for flow in flows_to(source, result):
                met[source].update(*barriers_met(result, flow, met).values())
    return met


def with_upstream(result: ScenarioResult, evaluation: Evaluation) -> list[ScenarioResult]:
    """A scenario, and all those that it follows from."""
    above = result.tree.upstream_scenarios() if result.record.id in evaluation.study.chains.into else ()
    return [*(evaluation.scenarios[name] for name in sorted(above)), result]
