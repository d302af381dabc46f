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
    """The scenarios of chains that are `touched`, and all that follow from them, each evaluated again by `walk`."""
    chains, found = evaluation.study.chains, dict[str, ScenarioResult]()
    assert isinstance(evaluation.scenarios, dict)
    results = ChainMap(found, evaluation.scenarios)
    for name in chains.order:
        if name in touched or any(one in found for _, one in chains.before(name)):
            sources = sources_of(name, chains, results)
            if no_gain:
                sources = {source: _held(source, one, evaluation, results) for source, one in sources.items()}
            found[name] = walk(name, sources)
    return found


def _held(source: str, upstream: Upstream, before: Evaluation, after: Mapping[str, ScenarioResult]) -> Upstream:
    """A gain that ruling 13 refuses is not handed on, where it could hide a loss."""
    held = [
        at_least(old.frequency, new.frequency)
        for name in before.study.chains.feeding[source]
        for old, new in zip(flows_to(source, before.scenarios[name]), flows_to(source, after[name]), strict=True)
    ]
    inputs = [one for one in held if one]
    return replace(upstream, frequency=or_gate(inputs) if inputs else None)


def barriers_met(result: ScenarioResult, flow: Flow, upstream: Mapping[str, set[str]]) -> dict[int, set[str]]:
    """Those that each path meets, whether they count or not, above its AND gate and before its domino effect too."""
    met: dict[int, set[str]] = {path.number: {one.use.barrier for one in path.met} for path in flow.paths}
    for start in result.tree.events():
        if start.number in met:
            above = (node.step for cause in start.causes for node in cause.events() if node.step)
            met[start.number] |= {one.use.barrier for step in above for one in step.uses}
            met[start.number].update(*(upstream[one.source] for one in start.event.dominoes() if one.source))
    return met


def met_upstream(evaluation: Evaluation) -> dict[str, set[str]]:
    """For each source of a domino effect, the barriers met on the way to it."""
    chains = evaluation.study.chains
    met = {source: set[str]() for source in chains.feeding}
    for name in chains.order:
        result = evaluation.scenarios[name]
        for source in {one.source for one in chains.out_of.get(name, ())}:
            for flow in flows_to(source, result):
                met[source].update(*barriers_met(result, flow, met).values())
    return met


def with_upstream(result: ScenarioResult, evaluation: Evaluation) -> list[ScenarioResult]:
    """A scenario, and all those that it follows from."""
    above = result.tree.upstream_scenarios() if result.record.id in evaluation.study.chains.into else ()
    return [*(evaluation.scenarios[name] for name in sorted(above)), result]
