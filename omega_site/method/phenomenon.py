"""A phenomenon's frequency over all scenarios, its probability letter and its acceptability."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import NamedTuple

from omega_site.method.acceptability import gravity_of, grid_of
from omega_site.method.bow_tie import Leaf
from omega_site.method.frequency import Frequency, either
from omega_site.method.narration import workings
from omega_site.method.narration.scenario import NEVER, route_of
from omega_site.method.rules import Rule
from omega_site.records.choices import Acceptability, Gravity, Treatment
from omega_site.records.messages import StepLink, say
from omega_site.records.model import Origin
from omega_site.records.phenomenon import Phenomenon
from omega_site.records.scenario import Scenario
from omega_site.records.study import StudyRecord
from omega_site.records.trace import Input, Reason, Trace, cite
from omega_site.records.values import FrequencyClass


class Source(NamedTuple):
    """A leaf that names the phenomenon."""

    scenario: Scenario
    leaf: Leaf


@dataclass(frozen=True, slots=True)
class PhenomenonResult:
    """With no `frequency`, nothing reaches it. With no `gravity`, it is not rated. Either way it is not judged."""

    record: Phenomenon
    sources: tuple[Source, ...]
    frequency: Frequency | None
    probability: str | None
    gravity: Gravity | None
    acceptability: Acceptability | None
    trace: Trace


def evaluate_phenomenon(phenomenon: Phenomenon, sources: Sequence[Source], study: StudyRecord) -> PhenomenonResult:
    inputs = [source.leaf.flow.frequency for source in sources if source.leaf.flow.frequency]
    frequency = either(inputs) if inputs else None
    letter = frequency.letter(study.method) if frequency else None
    gravity, grave = gravity_of(phenomenon)
    trace = [*_how_often(sources, inputs, frequency, study), grave]
    acceptability = None
    if gravity and letter:
        grid = grid_of(study)
        acceptability = grid.cell(gravity, letter)
        message = say(
            "In the grid, {gravity} with probability {letter} is: {acceptability}.",
            gravity=gravity,
            letter=letter,
            acceptability=acceptability,
        )
        cited = cite(study.matrix, gravity.value) if study.matrix else cite(study, "establishment")
        trace.append(Reason(grid.rule, message, cited, anchor="acceptability"))
    return PhenomenonResult(phenomenon, tuple(sources), frequency, letter, gravity, acceptability, tuple(trace))


def _how_often(
    sources: Sequence[Source], inputs: Sequence[Frequency], frequency: Frequency | None, study: StudyRecord
) -> Iterator[Reason]:
    treatment = study.method
    leaves = tuple(_source(source, treatment) for source in sources)
    if frequency is None:
        yield Reason(Rule.PHENOMENON, say("No path reaches it, so it has no frequency."), (), leaves, "frequency")
        return
    message = say(
        "It follows from any one of the outcomes that name it: {frequency}.", frequency=frequency.shown(treatment)
    )
    yield Reason(
        Rule.PHENOMENON, message, (), (*leaves, *workings.either(Rule.OR_GATE, inputs, frequency)), "frequency"
    )

    its_class = FrequencyClass(frequency.final_class(treatment))
    message = say(
        "The treatment that decides is “{treatment}”, and it gives class {result}.",
        treatment=treatment,
        result=its_class,
    )
    yield Reason(Rule.FINAL_CLASS, message, cite(study, "method"), tuple(workings.final_classes(frequency)), "class")

    message = say("Class {result} is probability {letter}.", result=its_class, letter=frequency.letter(treatment))
    annual = say(
        "From the quantitative frequency f, the chance of it in a year is 1 − exp(−f) = {chance}.",
        chance=frequency.annual_probability,
    )
    yield Reason(Rule.LETTER, message, because=(Reason(Rule.LETTER, annual),), anchor="probability")


def _source(source: Source, treatment: Treatment) -> Reason:
    leaf, frequency = source.leaf, source.leaf.flow.frequency
    message = say(
        "In {scenario} ({route}): {frequency}.",
        scenario=StepLink(source.scenario.id, leaf.anchor),
        route=route_of(leaf),
        frequency=frequency.shown(treatment) if frequency else NEVER,
    )
    return Reason(Rule.PHENOMENON, message, (Input("outcome", leaf.phenomenon, Origin(leaf.phenomenon.place)),))
