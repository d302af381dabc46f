"""A bow-tie: the central event, its causes on one side and its outcomes on the other."""

from collections.abc import Iterator
from typing import Annotated, NamedTuple

from pydantic import Field

from omega_site.records import limits, mistakes, quantities, readers, values
from omega_site.records.causes import check_causes
from omega_site.records.choices import Gate, RecordType
from omega_site.records.findings import Place
from omega_site.records.model import Model, Record, reads
from omega_site.records.nodes import Mapping, Node, Scalar, Sequence, entries
from omega_site.records.phenomenon import Phenomena
from omega_site.records.quantities import Level, Period, Probability, Reason, StatedFrequency, Time, YesOrNo
from omega_site.records.readers import line, refs, scalar
from omega_site.records.reading import Reading, Ref, Target
from omega_site.records.spelling import word_key


def _outcomes(node: Node, reading: Reading) -> tuple["Outcome", ...]:
    """One outcome or a list of them, as a flat list."""
    if isinstance(node, Sequence):
        return tuple(one for several in readers.each(node.items, _outcomes, reading) for one in several)
    if isinstance(node, Scalar):
        return (reading.refer(node.text, node.place, Target.PHENOMENON),)
    guarded = "barriers" in node.items or "fails" in node.items
    return ((Guard if guarded else Fork).read(node, reading),)


Outcomes = Annotated[tuple["Outcome", ...], reads(_outcomes)]


class Exclusion(NamedTuple):
    """A cause that a barrier does not cover."""

    cause: str
    reason: str
    place: Place


def _exclusions(node: Node, reading: Reading) -> tuple[Exclusion, ...]:
    listed = readers.mapping(node, reading, "{CAUSE-ID: The barrier is not sized for this cause.}").items
    return tuple(Exclusion(name, readers.linking_text(why, reading), why.place) for name, why in listed.items())


class Use(Model):
    """A barrier where it stands in a bow-tie."""

    EXAMPLE = "{barrier: PSV-101, works: VENTING}"

    barrier: Annotated[Ref, reads(readers.ref(Target.BARRIER))]
    exclusions: Annotated[tuple[Exclusion, ...], reads(_exclusions), Field(alias="except")] = ()
    nc: Level = None
    available_time: Time = None
    time_to_reach: Time = None
    lasts: Time = None
    assume_works: Reason = None
    works: Outcomes = ()

    @classmethod
    def check_shape(cls, given: Mapping, misspelt: set[str | None], reading: Reading) -> None:
        reason = given.text("assume_works")
        if reason is None or not readers.is_a_reason(reason):
            return
        place = given.items["assume_works"].place
        if not entries(given.given("works")) and "works" not in misspelt:
            reading.findings.append(mistakes.assume_without_works(place))
        if barrier := given.text("barrier"):
            reading.assumed_to_work.append(Ref.at(barrier, place))


def _use(node: Node, reading: Reading) -> Use:
    if isinstance(node, Scalar):
        node = Mapping(node.place, node.key, {"barrier": node})
    return Use.read(node, reading)


def _step(node: Node, reading: Reading) -> tuple[Use, ...]:
    if len(entries(node)) > limits.BARRIERS_IN_STEP:
        reading.refuse(mistakes.too_many(node.place, node.key, limits.BARRIERS_IN_STEP))
    return readers.each(entries(node), _use, reading)


Step = Annotated[tuple[Use, ...], reads(_step)]


class Condition(Model):
    EXAMPLE = "{event: The tank is full, probability: 0.1}"

    event: Annotated[str, reads(line)]
    probability: Probability


class Fork(Condition):
    """A secondary event of the event tree."""

    then: Outcomes = ()
    otherwise: Annotated[Outcomes, Field(alias="else")] = ()


class Guard(Model):
    """A step of the event tree, and what follows if it fails."""

    barriers: Step
    fails: Outcomes = ()


Outcome = Ref | Fork | Guard


def _causes(node: Node, reading: Reading) -> tuple["Cause", ...]:
    return readers.each(entries(node), Cause.read, reading)


class Event(Model):
    """It has a frequency, or causes, or a `source`: the scenario or phenomenon of which it is a domino effect."""

    title: Annotated[str, reads(line)]
    frequency: Annotated[StatedFrequency | None, reads(quantities.frequency)] = None
    causes: Annotated[tuple["Cause", ...], reads(_causes)] = ()
    source: Annotated[Ref | None, reads(readers.ref(Target.SOURCE)), Field(alias="from")] = None
    gate: Annotated[Gate, reads(scalar(Gate.parse))] = Gate.OR
    independent: YesOrNo = None
    disables: Annotated[tuple[Ref, ...], reads(refs(Target.COMPONENT))] = ()

    @classmethod
    def check_shape(cls, given: Mapping, misspelt: set[str | None], reading: Reading) -> None:
        causes, frequency = entries(given.given("causes")), given.given("frequency")
        if misspelt & {"frequency", "causes", "from"}:
            return
        source = given.given("from")
        if source and (causes or frequency):
            reading.findings.append(mistakes.from_and_more(source.place))
        elif not source and bool(causes) == bool(frequency):
            reading.findings.append(mistakes.frequency_or_causes((frequency or given).place))
        elif word_key(given.text("gate") or "") in Gate.AND.spellings and len(causes) < 2:
            reading.findings.append(mistakes.lone_and(given.items["gate"].place))

    def dominoes(self) -> Iterator["Event"]:
        """The events that have a source, among this one and those above it."""
        if self.source:
            yield self
        for cause in self.causes:
            yield from cause.dominoes()


class Cause(Event):
    EXAMPLE = "{title: Hose bursts, frequency: F2}"

    id: Annotated[str | None, reads(lambda node, reading: str(readers.identifier(node, reading)))] = None
    duration: Period = None
    condition: Annotated[Condition | None, reads(Condition.read)] = None
    barriers: Step = ()


Score = Annotated[int, reads(scalar(values.score))]


class CommonCause(Model):
    """The four scores of factor K."""

    EXAMPLE = "{segregation: 2, diversity: 2, environment: 1, organisation: 2}"

    segregation: Score
    diversity: Score
    environment: Score
    organisation: Score


class Scenario(Record, Event):
    TYPE = RecordType.SCENARIO

    common_cause: Annotated[CommonCause | None, reads(CommonCause.read)] = None
    outcome: Outcomes = ()
    phenomena: Phenomena = ()

    @classmethod
    def check_shape(cls, given: Mapping, misspelt: set[str | None], reading: Reading) -> None:
        super().check_shape(given, misspelt, reading)
        check_causes(given, reading)

    def embedded_records(self) -> tuple[Record, ...]:
        return self.phenomena

    def outcomes_named(self) -> Iterator[Ref]:
        """Each phenomenon, whether a path reaches it or not."""
        for part in self.parts():
            for key in ("outcome", "works", "then", "otherwise", "fails"):
                yield from (one for one in getattr(part, key, ()) if isinstance(one, Ref))
