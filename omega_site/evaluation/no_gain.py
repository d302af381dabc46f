"""A loss is never a gain (ruling 13): where the rules would reward one, the study's own value is kept."""

from collections.abc import Mapping
from dataclasses import replace

from omega_site.core.messages import quoted, say
from omega_site.core.rules import Rule, ruling
from omega_site.core.trace import TraceStep, nc
from omega_site.core.units import Treatment
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.bow_tie import EventResult, ScenarioResult
from omega_site.method.frequency.treatments import Frequency, shown_frequency
from omega_site.method.path.paths import ClassGain, Flow

NO_GAIN_RULE = Rule("no-gain", ruling(13))


def worse(first: Frequency, second: Frequency | None) -> Frequency:
    """The more frequent of two frequencies, in each treatment on its own."""
    if second is None:
        return first
    return Frequency(min(first.x, second.x), max(first.history, second.history), max(first.per_year, second.per_year))


def at_least(before: Frequency | None, after: Frequency | None) -> Frequency | None:
    return worse(before, after) if before else after


def with_frequencies(flow: Flow, frequencies: Mapping[str, Frequency]) -> Flow:
    """The same paths at other frequencies, by key.

    Each gives back its own number of classes, as it would gain them at a step (ΩP annex 2, step 3).
    """
    gains = {path.key: frequencies[path.key].x - path.frequency.x for path in flow.paths}
    return Flow(tuple(path._replace(frequency=frequencies[path.key]) for path in flow.paths), ClassGain(flow, gains))


def flow_without_gain(before: Flow, after: Flow) -> Flow:
    """The flow `after`. If it is the rarer in a treatment, each of its paths is kept as frequent as it was."""
    if at_least(before.frequency, after.frequency) == after.frequency:
        return after
    if not before.keys <= after.keys:
        return before
    was = {path.key: path.frequency for path in before.paths}
    return with_frequencies(after, {path.key: worse(path.frequency, was.get(path.key)) for path in after.paths})


def level_kept(before: BarrierResult) -> TraceStep:
    message = say(
        "The rules would give {barrier} a higher level. A loss is never a gain, so it stays {level}.",
        barrier=before.record.id,
        level=nc(before.nc),
    )
    return TraceStep(NO_GAIN_RULE, message, loss=True)


def frequency_kept(subject: object, frequency: Frequency | None, treatment: Treatment) -> TraceStep:
    message = say(
        "The rules would make {subject} rarer, in one treatment at least. A loss is never a gain, so the study's "
        "own value is kept there: {frequency}.",
        subject=subject,
        frequency=shown_frequency(frequency, treatment),
    )
    return TraceStep(NO_GAIN_RULE, message, loss=True)


def barrier_without_gain(before: BarrierResult, after: BarrierResult) -> BarrierResult:
    if after.nc <= before.nc:
        return after
    kept = level_kept(before)
    return replace(after, nc=before.nc, limit=kept, trace=(*after.trace, kept))


def scenario_without_gain(before: ScenarioResult, after: ScenarioResult, treatment: Treatment) -> ScenarioResult | None:
    """The scenario `after`, with each event and outcome that would gain kept as frequent as `before`.

    Its trace says so. The result is None if nothing gains.
    """
    kept: dict[str | None, TraceStep] = {}

    def without_gain(old: Flow, new: Flow, anchor: str, subject: object) -> Flow:
        if old.frequency is None or (frequency := worse(old.frequency, new.frequency)) == new.frequency:
            return new
        kept[anchor] = frequency_kept(subject, frequency, treatment)
        return Flow.starting(old.paths[0]._replace(frequency=frequency))

    def event(old: EventResult, new: EventResult) -> EventResult:
        causes = tuple(map(event, old.causes, new.causes))
        return replace(new, causes=causes, flow=without_gain(old.flow, new.flow, new.anchor, quoted(new.event.title)))

    tree = event(before.tree, after.tree)
    leaves = tuple(
        replace(new, flow=without_gain(old.flow, new.flow, new.anchor, new.phenomenon))
        for old, new in zip(before.leaves, after.leaves, strict=True)
    )
    if not kept:
        return None
    if "central" in kept:
        kept["class"] = kept["central"]
    # The trace step that shows the gain is nested under the step that refuses it.
    trace = tuple(
        replace(kept[step.anchor], because=(replace(step, anchor=None),), anchor=step.anchor)
        if step.anchor in kept
        else step
        for step in after.trace
    )
    return replace(after, tree=tree, leaves=leaves, tell=lambda: trace, gain_refused=True)
