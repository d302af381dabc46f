"""The check that a phenomenon's class holds when the best barrier on each of its paths fails."""

from collections import Counter
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from fractions import Fraction

from omega_site.analysis.barrier_failure import BarrierFailures, FailedOutcome, explain_failure
from omega_site.core.messages import Link, StepLink, formula, joined, say
from omega_site.core.rules import OWN_ANALYSIS, Rule
from omega_site.core.spelling import natural_order
from omega_site.core.trace import Trace, TraceStep, nc
from omega_site.core.units import Treatment
from omega_site.evaluation.domino_propagation import with_upstream
from omega_site.evaluation.no_gain import at_least, frequency_kept, with_frequencies, worse
from omega_site.evaluation.outcomes import arrivals_of
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.method.frequency.bow_tie import EventResult, Leaf, ScenarioResult, UseResult
from omega_site.method.frequency.or_gate import or_gate
from omega_site.method.frequency.treatments import Frequency, shown_frequency
from omega_site.method.path.paths import FirstCause, Flow, origin_of
from omega_site.method.path.weakest_cut import failed_barrier
from omega_site.method.risk.risk_position import RiskPosition
from omega_site.records.models.choices import Kind

BEST_BARRIER_RULE = Rule("best-barrier", OWN_ANALYSIS)

TECHNICAL = (Kind.ACTIVE, Kind.INSTRUMENTED)


@dataclass(frozen=True, slots=True)
class PathFailure:
    """One path to a phenomenon, with its best barrier failed.

    `before` is None if it ends at a barrier that is assumed to work. `failures` has its frequency without each of its
    barriers in turn, and `best` is the one that costs it most.
    `common_causes` says which of the others may fail with it.
    """

    scenario: Link
    leaf: Leaf
    start: EventResult
    counted: Mapping[str, int]
    kinds: Counter[Kind]
    failures: Mapping[str, Frequency]
    best: Link | None
    before: Frequency | None
    after: Frequency
    kept: bool
    key: str
    first_cause: FirstCause | None
    common_causes: tuple[TraceStep, ...]

    @property
    def technical(self) -> int:
        return sum(self.kinds[kind] for kind in TECHNICAL)

    @property
    def passive(self) -> int:
        return self.kinds[Kind.PASSIVE]

    @property
    def others(self) -> int:
        return len(self.counted) - self.technical - self.passive


@dataclass(frozen=True, slots=True)
class BestBarrierFailure:
    """A phenomenon's position before and after the best barrier on each of its paths fails.

    With no `after`, the loss of one of its barriers could not be worked out.
    """

    paths: tuple[PathFailure, ...]
    before: RiskPosition
    after: RiskPosition | None

    @property
    def holds(self) -> bool | None:
        """Whether the letter stays. None if there is no barrier to fail, or if that could not be worked out."""
        if self.after is None or not any(path.best for path in self.paths):
            return None
        return self.after.probability == self.before.probability


def best_barrier_failure(phenomenon: str, failures: BarrierFailures) -> BestBarrierFailure:
    reevaluation = failures.reevaluation
    evaluation, paths, moved = reevaluation.evaluation, list[PathFailure](), {}
    for scenario, leaf in evaluation.phenomena[phenomenon].sources:
        result = evaluation.scenarios[scenario.id]
        position = next(index for index, candidate in enumerate(result.leaves) if candidate is leaf)
        failed: dict[str, FailedOutcome] = {}
        for name in sorted({use_result.use.barrier for use_result in _counted_uses(with_upstream(result, evaluation))}):
            if (outcomes := failures[name]) is None:
                return BestBarrierFailure((), reevaluation.positions[phenomenon], None)
            if outcome := outcomes.get((scenario.id, position)):
                failed[name] = outcome
        leaf_paths = list(_paths(result, leaf, failed, reevaluation))
        paths += leaf_paths
        moved[str(scenario.id), leaf.anchor] = _combined_frequency(leaf.flow, leaf_paths)
    paths.sort(key=lambda path: path.after.weight(reevaluation.treatment), reverse=True)
    return BestBarrierFailure(
        tuple(paths), reevaluation.positions[phenomenon], reevaluation.position(phenomenon, moved)
    )


def _counted_uses(results: Sequence[ScenarioResult]) -> Iterator[UseResult]:
    return (use_result for result in results for step in result.steps for use_result in step.uses if use_result.counts)


def _paths(
    result: ScenarioResult, leaf: Leaf, failed: Mapping[str, FailedOutcome], reevaluation: Reevaluation
) -> Iterator[PathFailure]:
    """The study's paths, and those that only the failure of a barrier that is assumed to work opens."""
    barriers, study_paths = reevaluation.evaluation.barriers, arrivals_of(leaf.flow.paths)
    starts = {node.number: node for node in result.tree.events()}
    every_path = {key: path for outcome in failed.values() for key, path in outcome.opened.items()} | {**study_paths}
    for key, path in sorted(every_path.items(), key=lambda entry: (entry[1].number, natural_order(entry[0]))):
        before: Frequency | None
        if key in study_paths:
            before, counted = path.frequency, dict(path.counted)
            if (upstream := starts[path.number].upstream) and upstream.merged:
                counted = {**upstream.counted, **counted}
            raw = {name: failed[name].frequencies.get(key, before) if name in failed else before for name in counted}
        else:
            arrivals = {name: outcome.opened[key] for name, outcome in failed.items() if key in outcome.opened}
            before, raw = None, {name: arrival.frequency for name, arrival in arrivals.items()}
            counted = {other: level for arrival in arrivals.values() for other, level in arrival.counted.items()}
            counted |= {name: barriers[name].nc for name in arrivals}
        failures = {name: worse(frequency, before) for name, frequency in raw.items()}
        best = max(
            sorted(failures), key=lambda name: _severity(failures[name], counted[name], reevaluation), default=None
        )
        after, records = failures[best] if best else path.frequency, [barriers[name].record for name in counted]
        yield PathFailure(
            scenario=result.record.id,
            leaf=leaf,
            start=starts[path.number],
            counted=counted,
            kinds=Counter(record.kind for record in records),
            failures=failures,
            best=Link(best) if best else None,
            before=before,
            after=after,
            kept=best is not None and raw[best] != after,
            key=key,
            first_cause=path.first_cause,
            common_causes=tuple(explain_failure(failed_barrier(barriers[best]), records)) if best else (),
        )


def _severity(frequency: Frequency, level: int, reevaluation: Reevaluation) -> tuple[Fraction, int, Fraction]:
    return frequency.weight(reevaluation.treatment)[0], level, frequency.per_year


def _combined_frequency(flow: Flow, paths: Sequence[PathFailure]) -> Frequency | None:
    failed = with_frequencies(flow, {path.key: path.after for path in paths})
    inputs = [
        *filter(None, [at_least(flow.frequency, failed.frequency)]),
        *(path.after for path in paths if not path.before),
    ]
    return or_gate(inputs) if inputs else None


def best_barrier_trace(failure: BestBarrierFailure, treatment: Treatment) -> Trace:
    steps = []
    for path in failure.paths:
        terms = {
            "origin": origin_of(path.start.event, path.first_cause),
            "scenario": StepLink(path.scenario, path.leaf.anchor),
        }
        if path.best is None:
            message = say("From {origin}, in {scenario}: no barrier counts, so there is none to fail.", **terms)
        else:
            failures = (
                formula(
                    "{name} ({level}) → {to}",
                    name=Link(name),
                    level=nc(path.counted[name]),
                    to=frequency.shown(treatment),
                )
                for name, frequency in path.failures.items()
            )
            message = say(
                "From {origin}, in {scenario}: {before}. With one barrier failed: {failures}.",
                before=shown_frequency(path.before, treatment),
                failures=joined(", ", failures),
                **terms,
            )
        because = (frequency_kept(say("this path"), path.after, treatment),) if path.kept else ()
        steps.append(TraceStep(BEST_BARRIER_RULE, message, because=(*path.common_causes, *because)))
    if failure.after and failure.after.frequency:
        message = say(
            "With each path at its worst, they come together to {frequency}, which is probability {letter}.",
            frequency=shown_frequency(failure.after.frequency, treatment),
            letter=failure.after.probability,
        )
        steps.append(TraceStep(BEST_BARRIER_RULE, message, loss=failure.holds is False))
    return tuple(steps)
