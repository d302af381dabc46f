"""The AND gate (ΩP 4.4): its frequency, and the one path that leaves it."""

from collections.abc import Sequence
from dataclasses import replace

from omega_site.method.arithmetic import power
from omega_site.method.bow_tie import EventResult, Overlap
from omega_site.method.frequency import Frequency, coinciding, rarest
from omega_site.method.path_level import PathLevels
from omega_site.method.paths import NOWHERE, Flow, Path
from omega_site.method.rules import Rule
from omega_site.records.messages import Message, all_of, say
from omega_site.records.scenario import Cause, Event
from omega_site.records.trace import Reason, cite
from omega_site.records.values import NO_TIME

LARGEST_SHARE_OF_TIME = power(-1)


def and_gate(
    number: int, event: Event, causes: Sequence[EventResult], levels: PathLevels
) -> tuple[Flow, Overlap | None]:
    inputs = [cause.leaving.frequency for cause in causes if cause.leaving.frequency]
    if len(inputs) < len(causes):
        return NOWHERE, None
    overlap = _overlap(event, causes, inputs, levels)
    frequency = coinciding(inputs[0], inputs[1], overlap.years) if overlap.years else rarest(inputs)
    counted = counted_above(causes)
    path = Path(number, event, frequency, counted=counted, given=levels.of(counted).level)
    for above in (one for cause in causes for one in cause.events()):
        if above.upstream:
            path = replace(path, disabled={**above.upstream.disabled, **path.disabled})
        path = path.through(above.event)
    return Flow.starting(path), overlap


def counted_above(causes: Sequence[EventResult]) -> dict[str, int]:
    """Every barrier counted anywhere above, or before a domino effect above, at its lowest level there."""
    counted: dict[str, int] = {}
    for upstream in (one.upstream for cause in causes for one in cause.events() if one.upstream):
        counted |= {name: min(level, counted.get(name, level)) for name, level in upstream.counted.items()}
    for step in (one.step for cause in causes for one in cause.events() if one.step):
        for use in step.uses:
            name = use.barrier.record.id
            for level in filter(None, use.levels):
                counted[name] = min(level, counted.get(name, level))
    return counted


def _overlap(event: Event, causes: Sequence[EventResult], inputs: Sequence[Frequency], levels: PathLevels) -> Overlap:
    timed = [cause.event for cause in causes if isinstance(cause.event, Cause) and cause.event.duration]
    cited = cite(event, "independent") + tuple(one for cause in timed for one in cite(cause, "duration"))

    def plain(why: Message) -> Overlap:
        return Overlap(
            None, Reason(Rule.REFINED_AND, say("The refined formula does not apply: {why}.", why=why), cited)
        )

    if not event.independent:
        return plain(say("the causes are not stated to be independent"))
    if len(causes) != 2 or len(timed) != 2:
        return plain(say("it needs exactly two causes, each with its duration"))
    if origins := causes[0].upstream_scenarios() & causes[1].upstream_scenarios():
        return plain(say("both causes follow from {scenarios}", scenarios=all_of(sorted(origins))))
    if common := _relied_on(causes[0], levels).keys() & _relied_on(causes[1], levels).keys():
        return plain(say("both causes count on {elements}", elements=all_of(sorted(common))))

    years = sum((cause.duration for cause in timed if cause.duration), NO_TIME).years
    commonest = power(-min(one.x for one in inputs))
    share = say("{frequency} × {years} year = {share}", frequency=commonest, years=years, share=commonest * years)
    if commonest * years > LARGEST_SHARE_OF_TIME:
        return plain(say("the causes are present too much of the time, as {share} is above a tenth", share=share))
    message = say(
        "The refined formula applies: the causes are independent, share no barrier, and {share} is at most a tenth.",
        share=share,
    )
    return Overlap(years, Reason(Rule.REFINED_AND, message, cited))


def _relied_on(cause: EventResult, levels: PathLevels) -> dict[str, None]:
    barriers = [levels.barriers[name].record for name in counted_above([cause])]
    return dict.fromkeys(name for one in barriers for name in (one.id, *one.equipment, *one.operators))
