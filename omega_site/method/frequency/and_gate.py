"""The AND gate (ΩP 4.4): its frequency, and the one path that leaves it."""

from collections.abc import Iterator, Sequence
from dataclasses import replace
from fractions import Fraction

from omega_site.core.arithmetic import decade, power
from omega_site.core.messages import Message, all_of, formula, joined, say
from omega_site.core.rules import OMEGA_P, Rule, ruling, section
from omega_site.core.trace import TraceStep
from omega_site.core.units import NO_TIME, Treatment
from omega_site.method.frequency.bow_tie import EventResult, Overlap
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.frequency.workings import CLASSES, HISTORY, QUANTITATIVE, equals, treatment_line
from omega_site.method.path.path_level import PathLevels, explain_counted
from omega_site.method.path.paths import NOWHERE, Flow, Path, counted_barriers
from omega_site.records.models.base import cite
from omega_site.records.models.scenario import Cause, CommonCause, Event

AND_GATE_RULE = Rule("and-gate", section(OMEGA_P, "4.4"))
REFINED_AND_RULE = Rule("refined-and", section(OMEGA_P, "4.4"), ruling(3))

LARGEST_SHARE_OF_TIME = power(-1)


def and_gate(inputs: Sequence[Frequency]) -> Frequency:
    return Frequency(
        max(frequency.x for frequency in inputs),
        min(frequency.history for frequency in inputs),
        min(frequency.per_year for frequency in inputs),
    )


def overlap_decades(years: Fraction) -> int:
    """The classes that a refined AND gains from its durations: g = floor(−log d)."""
    return decade(1 / years)


def refined_and_gate(first: Frequency, second: Frequency, years: Fraction) -> Frequency:
    """The refined AND (ΩP 4.4), for durations that add up to `years`."""
    g = overlap_decades(years)
    return Frequency(
        first.x + second.x + g, first.history * second.history * power(-g), first.per_year * second.per_year * years
    )


def flow_below_gate(
    number: int, event: Event, causes: Sequence[EventResult], levels: PathLevels
) -> tuple[Flow, Overlap | None]:
    inputs = [cause.leaving.frequency for cause in causes if cause.leaving.frequency]
    if len(inputs) < len(causes):
        return NOWHERE, None
    overlap = _overlap(event, causes, inputs, levels)
    frequency = refined_and_gate(inputs[0], inputs[1], overlap.years) if overlap.years else and_gate(inputs)
    counted = counted_above(causes)
    path = Path(number, event, frequency, counted=counted, given=levels.of(counted).level)
    for above in (node for cause in causes for node in cause.events()):
        if above.upstream:
            path = replace(path, disabled={**above.upstream.disabled, **path.disabled})
        path = path.through(above.event)
    return Flow.starting(path), overlap


def counted_above(causes: Sequence[EventResult]) -> dict[str, int]:
    """Every barrier counted anywhere above, or before a domino effect above, at its lowest level there."""
    counted: dict[str, int] = {}
    for upstream in (node.upstream for cause in causes for node in cause.events() if node.upstream):
        counted |= {name: min(level, counted.get(name, level)) for name, level in upstream.counted.items()}
    for step in (node.step for cause in causes for node in cause.events() if node.step):
        for use in step.uses:
            name = use.barrier.record.id
            for level in filter(None, use.levels):
                counted[name] = min(level, counted.get(name, level))
    return counted


def _overlap(event: Event, causes: Sequence[EventResult], inputs: Sequence[Frequency], levels: PathLevels) -> Overlap:
    timed = [cause.event for cause in causes if isinstance(cause.event, Cause) and cause.event.duration]
    cited = cite(event, "independent") + tuple(
        duration_input for cause in timed for duration_input in cite(cause, "duration")
    )

    def unrefined(why: Message) -> Overlap:
        return Overlap(
            None, TraceStep(REFINED_AND_RULE, say("The refined formula does not apply: {why}.", why=why), cited)
        )

    if not event.independent:
        return unrefined(say("the causes are not stated to be independent"))
    if len(causes) != 2 or len(timed) != 2:
        return unrefined(say("it needs exactly two causes, each with its duration"))
    if origins := causes[0].upstream_scenarios() & causes[1].upstream_scenarios():
        return unrefined(say("both causes follow from {scenarios}", scenarios=all_of(sorted(origins))))
    if common := _relied_on(causes[0], levels).keys() & _relied_on(causes[1], levels).keys():
        return unrefined(say("both causes count on {elements}", elements=all_of(sorted(common))))

    years = sum((cause.duration for cause in timed if cause.duration), NO_TIME).years
    commonest = power(-min(frequency.x for frequency in inputs))
    share = say("{frequency} × {years} year = {share}", frequency=commonest, years=years, share=commonest * years)
    if commonest * years > LARGEST_SHARE_OF_TIME:
        return unrefined(say("the causes are present too much of the time, as {share} is above a tenth", share=share))
    message = say(
        "The refined formula applies: the causes are independent, share no barrier, and {share} is at most a tenth.",
        share=share,
    )
    return Overlap(years, TraceStep(REFINED_AND_RULE, message, cited))


def _relied_on(cause: EventResult, levels: PathLevels) -> dict[str, None]:
    barriers = [levels.barriers[name].record for name in counted_above([cause])]
    return dict.fromkeys(name for barrier in barriers for name in (barrier.id, *barrier.equipment, *barrier.operators))


def and_workings(inputs: Sequence[Frequency], result: Frequency) -> list[TraceStep]:
    return [
        treatment_line(
            AND_GATE_RULE,
            treatment,
            say(
                "the rarest of {inputs} is {result}",
                inputs=joined(", ", (frequency.shown(treatment) for frequency in inputs)),
                result=result.shown(treatment),
            ),
        )
        for treatment in Treatment
    ]


def refined_and_workings(first: Frequency, second: Frequency, years: Fraction, result: Frequency) -> list[TraceStep]:
    g = overlap_decades(years)
    decades = say("g = floor(−log {years}) = {g}", years=years, g=g)
    by_class = formula("F({a} + {b} + {g})", a=first.x, b=second.x, g=g)
    by_history = formula(
        "{m} × {n} F({a} + {b} + {g})",
        m=first.history_n,
        n=second.history_n,
        a=first.history_x,
        b=second.history_x,
        g=g,
    )
    by_value = joined(" × ", (first.per_year, second.per_year, years))
    return [
        treatment_line(REFINED_AND_RULE, CLASSES, joined(", ", (decades, equals(by_class, result.shown(CLASSES))))),
        treatment_line(REFINED_AND_RULE, HISTORY, joined(", ", (decades, equals(by_history, result.shown(HISTORY))))),
        treatment_line(REFINED_AND_RULE, QUANTITATIVE, equals(by_value, result.shown(QUANTITATIVE))),
    ]


def explain_and_gate(node: EventResult, levels: PathLevels, scores: CommonCause | None) -> Iterator[TraceStep]:
    result = node.flow.frequency
    if result is None or node.overlap is None:
        return
    inputs = [cause.leaving.frequency for cause in node.causes if cause.leaving.frequency]
    yield node.overlap.reason
    if years := node.overlap.years:
        yield from refined_and_workings(inputs[0], inputs[1], years, result)
    else:
        yield from and_workings(inputs, result)
    path = node.flow.paths[0]
    if path.counted:
        message = say(
            "One path leaves the gate. It has already counted {barriers}, for a credit of {credit}.",
            barriers=counted_barriers(path),
            credit=path.given,
        )
        yield TraceStep(AND_GATE_RULE, message, because=explain_counted(path, levels, scores))
