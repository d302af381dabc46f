"""The probability filter for land-use planning (PPRT): what the class E of a phenomenon rests on."""

from collections.abc import Iterator, Mapping, Set
from dataclasses import dataclass

from omega_site.analysis.best_barrier_failure import TECHNICAL, BestBarrierFailure, PathFailure
from omega_site.core.choice import Choice
from omega_site.core.messages import Link, Message, StepLink, all_of, say
from omega_site.core.rules import Rule, ruling
from omega_site.core.spelling import natural_order
from omega_site.core.trace import Trace, TraceStep
from omega_site.core.units import Treatment
from omega_site.evaluation.results import Evaluation
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.treatments import Frequency, shown_frequency
from omega_site.method.path.paths import Path, origin_of
from omega_site.records.models.choices import Kind

PPRT_FILTER_RULE = Rule("pprt-filter", say("circulaire of 10 May 2010, §3.1.1"), ruling(23))

FILTERED_LETTER = "E"
TECHNICAL_NEEDED = 2


class FilterCondition(Choice):
    """The two conditions on which a phenomenon may pass. Each must hold on all its paths."""

    PASSIVE = "passive", say("a passive barrier counts on every path")
    TECHNICAL = (
        "two-technical",
        say("every path has two technical barriers, and stays in E when the one of highest level fails"),
    )


@dataclass(frozen=True, slots=True)
class FilteredPath:
    """One path to a phenomenon of class E, against both conditions.

    `passive` and `technical` are the barriers that count on it. Below an AND gate some count for only part of the
    causes, so `has_passive` and `has_two_technical` say what holds whichever of them happen. `after` is the path's
    frequency when `highest` fails, and None if a barrier that is assumed to work still ends it.
    """

    path: PathFailure
    passive: tuple[Link, ...]
    technical: tuple[Link, ...]
    has_passive: bool
    has_two_technical: bool
    highest: Link | None
    after: Frequency | None
    stays_in_class: bool

    def meets(self, condition: FilterCondition) -> bool:
        return (
            self.has_passive if condition is FilterCondition.PASSIVE else self.has_two_technical and self.stays_in_class
        )


@dataclass(frozen=True, slots=True)
class ProbabilityFilter:
    """The filter on one phenomenon of class E. It has no `paths` if a barrier's failure could not be worked out."""

    paths: tuple[FilteredPath, ...]

    @property
    def condition(self) -> FilterCondition | None:
        """The first condition that every path meets."""
        met = (condition for condition in FilterCondition if all(path.meets(condition) for path in self.paths))
        return next(met, None) if self.paths else None

    @property
    def passes(self) -> bool:
        return self.condition is not None

    @property
    def failing(self) -> list[FilteredPath]:
        """The paths that meet neither condition."""
        return [path for path in self.paths if not any(map(path.meets, FilterCondition))]

    @property
    def rests_on(self) -> list[Link]:
        """The barriers by which the paths meet that condition."""
        if (condition := self.condition) is None:
            return []
        groups = (path.passive if condition is FilterCondition.PASSIVE else path.technical for path in self.paths)
        return sorted({name for group in groups for name in group}, key=natural_order)


def probability_filter(
    phenomenon: str, failures: Mapping[str, BestBarrierFailure], evaluation: Evaluation
) -> ProbabilityFilter | None:
    """The filter on a phenomenon, from the failure of each of its barriers. None for any class but E."""
    if evaluation.phenomena[phenomenon].probability != FILTERED_LETTER:
        return None
    return ProbabilityFilter(tuple(_filtered(path, evaluation) for path in failures[phenomenon].paths))


def _is_passive(barrier: BarrierResult) -> bool:
    """A barrier that is also judged as another kind is not passive in fact (ruling 18)."""
    return barrier.record.kind is Kind.PASSIVE and not barrier.second_kinds


def _is_technical(barrier: BarrierResult) -> bool:
    return barrier.record.kind in (Kind.PASSIVE, *TECHNICAL) and barrier.record.human is None


def _filtered(failure: PathFailure, evaluation: Evaluation) -> FilteredPath:
    barriers, treatment = evaluation.barriers, evaluation.study.record.method
    # The barriers met since the path's start are on all of it. Those before may be on part of an AND gate's causes.
    start = next((path for path in failure.start.flow.paths if path.key == failure.key), None)
    counted = [] if start and start.spent else [Link(name) for name in failure.counted]
    since_start = {name for name in counted if (name not in start.counted if start else name in failure.failures)}
    passive = tuple(name for name in counted if _is_passive(barriers[name]))
    technical = tuple(name for name in counted if _is_technical(barriers[name]))

    def always_meets(needed: int, among: Set[str]) -> bool:
        before = _ways_with_too_few(start, among, needed) if start else {frozenset[str]()}
        return all(len(names | (since_start & among)) >= needed for names in before)

    levels = {name: failure.counted[name] for name in technical}
    candidates = _may_be_highest(levels, any_of_them=start is not None and _has_alternatives(start))
    failed = [name for name in candidates if name in failure.failures]
    highest = max(failed, key=lambda name: failure.failures[name].weight(treatment), default=None)
    after = failure.failures[highest] if highest else failure.before
    return FilteredPath(
        failure,
        passive,
        technical,
        always_meets(1, set(passive)),
        always_meets(TECHNICAL_NEEDED, set(technical)),
        highest or next(iter(candidates), None),
        after,
        after is None or after.letter(treatment) == FILTERED_LETTER,
    )


def _ways_with_too_few(path: Path, among: Set[str], needed: int) -> set[frozenset[str]]:
    """For each way in which a path can come about, the barriers `among` some that it meets, if fewer than `needed`.

    Below an AND gate, a way takes one path from each of the gate's inputs.
    """
    ways = {frozenset(name for name, _ in path.trail.barriers if name in among)}
    for flow in path.trail.gate.flows if path.trail.gate else ():
        further = {names for above in flow.paths for names in _ways_with_too_few(above, among, needed)}
        ways = {names | more for names in ways for more in further if len(names | more) < needed}
    return {names for names in ways if len(names) < needed}


def _has_alternatives(path: Path) -> bool:
    """Whether an input of an AND gate above the path can come about in several ways."""
    flows = path.trail.gate.flows if path.trail.gate else ()
    return any(len(flow.paths) > 1 or _has_alternatives(flow.paths[0]) for flow in flows)


def _may_be_highest(levels: Mapping[Link, int], any_of_them: bool) -> list[Link]:
    """The barriers to fail: those of the highest level, or all where each may be the highest of some causes."""
    top = max(levels.values(), default=0)
    return sorted((name for name, level in levels.items() if any_of_them or level == top), key=natural_order)


def shortfalls(path: FilteredPath, treatment: Treatment) -> Iterator[Message]:
    """Why a path does not meet a condition, for each that it does not."""
    if not path.has_passive:
        yield (
            say("No passive barrier covers all the causes of its AND gate.")
            if path.passive
            else say("No passive barrier counts.")
        )
    if not path.has_two_technical:
        yield (
            say("Some causes of its AND gate meet fewer than two technical barriers.")
            if len(path.technical) >= TECHNICAL_NEEDED
            else say("Fewer than two technical barriers count.")
        )
    elif path.after and not path.stays_in_class:
        yield say(
            "It becomes {letter} when {barrier} fails.", letter=path.after.letter(treatment), barrier=path.highest
        )


def filter_verdict(result: ProbabilityFilter) -> Message:
    if result.condition:
        return say("It passes: {condition}.", condition=result.condition)
    if not result.paths:
        return say("It does not pass: the failure of one of its barriers could not be worked out.")
    if not result.failing:
        return say("It does not pass: each path meets one of the two conditions, but neither holds on all the paths.")
    return say("It does not pass: neither condition holds on all the paths.")


def filter_trace(result: ProbabilityFilter, treatment: Treatment) -> Trace:
    def step(filtered: FilteredPath) -> TraceStep:
        path = filtered.path
        message = say(
            "From {origin}, in {scenario}. Passive: {passive}. Technical: {technical}. If the highest fails: {after}.",
            origin=origin_of(path.start.event, path.first_cause),
            scenario=StepLink(path.scenario, path.leaf.anchor),
            passive=all_of(filtered.passive) if filtered.passive else "–",
            technical=all_of(filtered.technical) if filtered.technical else "–",
            after=shown_frequency(filtered.after, treatment),
        )
        because = tuple(TraceStep(PPRT_FILTER_RULE, reason) for reason in shortfalls(filtered, treatment))
        return TraceStep(PPRT_FILTER_RULE, message, because=because)

    return (*map(step, result.paths), TraceStep(PPRT_FILTER_RULE, filter_verdict(result), loss=not result.passes))
