"""Evaluate a whole study."""

import datetime
from collections.abc import Iterator, Mapping, Sequence, Set
from contextlib import contextmanager
from dataclasses import replace
from functools import partial

from omega_site.core.findings import Finding, RecordsError, error
from omega_site.core.messages import say
from omega_site.evaluation.acceptances import after_acceptances
from omega_site.evaluation.analysis_limit import on_size
from omega_site.evaluation.domino_propagation import propagate
from omega_site.evaluation.in_service import default_state_day, state_of
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.state_findings import state_findings
from omega_site.evaluation.tasks import evaluate_tasks
from omega_site.method.barrier.level import BarrierResult, evaluate_barrier
from omega_site.method.checks.barriers import on_barrier
from omega_site.method.checks.bow_ties import on_placements, on_scenario
from omega_site.method.checks.class_rounding import on_central_class, on_phenomenon_class
from omega_site.method.checks.copies import on_copies
from omega_site.method.checks.dead_ends import on_dead_ends
from omega_site.method.checks.equipment import on_equipment
from omega_site.method.checks.failure_data import on_failure_data
from omega_site.method.checks.independence import on_independence
from omega_site.method.checks.labels import CompareScenarios, on_labels
from omega_site.method.checks.other_branch import on_other_branches
from omega_site.method.checks.phenomena import on_matrix, on_phenomenon
from omega_site.method.checks.published import on_published
from omega_site.method.checks.records import on_component, on_reasons
from omega_site.method.checks.requirements import on_requirements
from omega_site.method.checks.tasks import on_task_check, on_task_use
from omega_site.method.checks.times import on_times
from omega_site.method.checks.working_group import on_assessment, on_functions
from omega_site.method.frequency.bow_tie import Placement, ScenarioResult, Upstream
from omega_site.method.frequency.domino import feeds_of, sources_of
from omega_site.method.frequency.reuse import Reuse
from omega_site.method.frequency.scenario import evaluate_scenario
from omega_site.method.frequency.task_frequency import task_uses, with_rates
from omega_site.method.inheritance import with_inherited
from omega_site.method.path.cut_search import TooEntangled
from omega_site.method.path.factor_k import k_of
from omega_site.method.path.path_level import ChangedLevels, PathLevels
from omega_site.method.risk.phenomenon import PhenomenonResult, Source, evaluate_phenomenon
from omega_site.records.models.base import Record
from omega_site.records.study import Study


def evaluate(study: Study, as_of: datetime.date | None = None) -> Evaluation:
    """Every result, with its trace, and the plant's state on the day `as_of`.

    Raises `RecordsError` for a path past the limits, or an unusable task.
    """
    return with_state(evaluate_records(study), as_of)


def with_state(evaluation: Evaluation, as_of: datetime.date | None = None) -> Evaluation:
    """The results of `evaluate_records`, with the state, its findings, and the warnings that records accept."""
    with _within_limits(evaluation.study.record):
        state = state_of(evaluation, as_of or default_state_day(evaluation.study))
    findings = after_acceptances((*evaluation.findings, *state_findings(state)), evaluation.study)
    return replace(evaluation, findings=findings, _state=state)


def evaluate_records(study: Study) -> Evaluation:
    """The results that the records give, whatever the logs say. They have no state yet."""
    tasks = evaluate_tasks(study)
    probabilities = {name: task.probabilities for name, task in tasks.items()}
    study = with_inherited(with_rates(study, probabilities))
    findings = [*study.findings, *(finding for task in tasks.values() for finding in task.findings)]
    findings += (finding for use in task_uses(study) for finding in on_task_use(use, probabilities))
    barriers, scenarios = dict[str, BarrierResult](), dict[str, ScenarioResult]()
    all_levels = PathLevels(barriers, None)
    for name, barrier in study.barriers.items():
        with _within_limits(barrier):
            barriers[name] = evaluate_barrier(barrier, study.components, probabilities)
    for name in study.chains.in_order(study.scenarios):
        scenario, upstream = study.scenarios[name], sources_of(name, study.chains, scenarios)
        levels = all_levels.with_k(k_of(scenario))
        with _within_limits(scenario):
            scenarios[name] = evaluate_scenario(scenario, levels, study.record.method, upstream)
            findings += on_scenario(scenarios[name], levels, study.record)
        findings += on_size(scenarios[name])
        findings += (*on_independence(scenarios[name], barriers), *on_dead_ends(scenarios[name], study))
    scenarios = {name: scenarios[name] for name in study.scenarios}

    sources: dict[str, list[Source]] = {name: [] for name in study.phenomena}
    placements: dict[str, list[Placement]] = {name: [] for name in barriers}
    for result in scenarios.values():
        for leaf in result.leaves:
            sources[leaf.phenomenon].append(Source(result.record, leaf))
        for step in result.steps:
            for use in step.uses:
                placements[use.use.barrier].append(Placement(result.record, step, use))
    phenomena = {
        name: evaluate_phenomenon(phenomenon, sources[name], study.record)
        for name, phenomenon in study.phenomena.items()
    }
    users: dict[str, list[str]] = {name: [] for name in study.components}
    for barrier in study.barriers.values():
        for component in (*barrier.equipment, *barrier.operators):
            users[component].append(barrier.id)
    evaluation = Evaluation(study, barriers, scenarios, phenomena, placements, users, (), tasks)

    unused = {name for name, barrier_ids in users.items() if not barrier_ids}
    compare = partial(_compare_scenarios, evaluation, all_levels)
    for name, barrier_result in barriers.items():
        with _within_limits(barrier_result.record):
            findings += _on_barrier(barrier_result, placements[name], study, unused, compare)
    findings += (
        finding for group in (study.barriers, study.scenarios, study.phenomena) for finding in on_copies(group.values())
    )
    findings += (
        finding
        for name, barrier_ids in users.items()
        for finding in on_component(study.components[name], barrier_ids, barriers)
    )
    findings += (finding for result in phenomena.values() for finding in on_phenomenon(result, study.record.method))
    for results in (scenarios.values(), phenomena.values()):
        findings += (finding for result in results for finding in on_published(result, study.record.method))
    findings += _advice(scenarios, phenomena, all_levels, study)
    findings += on_functions(study.record)
    findings += on_matrix(phenomena.values(), study.record)
    findings += (finding for record in study.records.values() for finding in on_reasons(record))
    return replace(evaluation, findings=tuple(findings))


def _on_barrier(
    result: BarrierResult, placements: Sequence[Placement], study: Study, unused: Set[str], compare: CompareScenarios
) -> Iterator[Finding]:
    yield from on_barrier(result)
    yield from on_assessment(result.record, study.logs.actions)
    yield from on_requirements(result, placements, study)
    yield from on_failure_data(result)
    yield from on_task_check(result)
    yield from on_equipment(result, study.components, unused)
    yield from on_placements(result, placements)
    yield from on_times(result, placements, study.components)
    yield from on_labels(result, placements, study, compare)


def _advice(
    scenarios: Mapping[str, ScenarioResult], phenomena: Mapping[str, PhenomenonResult], levels: PathLevels, study: Study
) -> Iterator[Finding]:
    for scenario in scenarios.values():
        yield from on_central_class(scenario, study.record.method)
        yield from on_other_branches(scenario, levels.with_k(scenario.k), phenomena, study.record)
    for phenomenon in phenomena.values():
        yield from on_phenomenon_class(phenomenon, study.record.method)


def _compare_scenarios(
    evaluation: Evaluation, levels: PathLevels, other: BarrierResult
) -> Iterator[tuple[ScenarioResult, ScenarioResult]]:
    """The scenarios that use a barrier or follow from one that does, each as it is and as it would be with `other`."""
    study, scenarios, barrier = evaluation.study, evaluation.scenarios, other.record.id
    using = dict.fromkeys(placement.scenario.id for placement in evaluation.placements[barrier])

    def supposed(name: str, sources: Mapping[str, Upstream]) -> ScenarioResult:
        actual = scenarios[name]
        if name not in using and all(_is_untouched(*source, scenarios) for source in sources.items()):
            return actual
        changed = ChangedLevels(levels.with_k(actual.k), {barrier: other})
        reuse = Reuse(actual, changed.touches)
        return evaluate_scenario(actual.record, changed, study.record.method, sources, reuse=reuse)

    is_followed = any(name in study.chains.out_of for name in using)
    chained = propagate(evaluation, using, supposed, no_gain=False) if is_followed else {}
    yield from ((scenarios[name], result) for name, result in chained.items())
    for name in (name for name in using if name not in chained):
        yield scenarios[name], supposed(name, sources_of(name, study.chains, scenarios))


def _is_untouched(source: str, upstream: Upstream, scenarios: Mapping[str, ScenarioResult]) -> bool:
    """Whether a domino effect's source has the study's very paths, as when the changed barrier only comes after it.

    A source that no path reaches does not count: what an AND gate disables further down may open one.
    """
    feeding = dict.fromkeys(feed.scenario.record.id for feed in upstream.feeds)
    actual = (feed.flow for name in feeding for feed in feeds_of(source, scenarios[name]))
    return all(feed.flow is flow and flow.paths for feed, flow in zip(upstream.feeds, actual, strict=True))


@contextmanager
def _within_limits(record: Record) -> Iterator[None]:
    try:
        yield
    except TooEntangled:
        message = say(
            "The barriers of {record} share too many elements for their weakest cut to be found.", record=record.id
        )
        hint = say("Keep on each path the barriers that earn its credit, or describe alike components as one.")
        raise RecordsError([error("limit", record.place, message, hint)]) from None
