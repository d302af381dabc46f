"""A safety barrier, with its criteria and its human part."""

import datetime
from fractions import Fraction
from functools import cached_property
from typing import Annotated

from omega_site.records import mistakes, quantities, readers, values
from omega_site.records.architecture import SubSystem, components_of, read_architecture
from omega_site.records.choices import Answer, Demand, DetectionMode, Kind, Method, Rating, RecordType, Status, Timing
from omega_site.records.component import Components
from omega_site.records.messages import one_of, say
from omega_site.records.model import Model, Record, reads
from omega_site.records.nodes import Mapping, Node, Scalar
from omega_site.records.quantities import Level, Period, Response, Share, StatedFrequency, Time
from omega_site.records.readers import Reader, refs, scalar
from omega_site.records.reading import Reading, Ref, Target
from omega_site.records.spelling import function_key, word_key


def _answer(*others: Answer) -> Reader[Answer]:
    allowed = (Answer.YES, Answer.NO, *others)

    def parse(text: str) -> Answer:
        found = next((answer for answer in allowed if word_key(text) in map(word_key, answer.spellings)), None)
        if found is None:
            expected = say("one of {choices}", choices=one_of(answer.value for answer in allowed))
            raise values.BadValue(expected, say("Write yes or no. A reason goes in {{value: yes, why: …}}."))
        return found

    return scalar(parse)


Criterion = Annotated[Answer | None, reads(_answer())]
Rated = Annotated[Rating | None, reads(scalar(Rating.parse))]


class Criteria(Model):
    EXAMPLE = "{independent: yes, effective: yes}"

    independent: Criterion = None
    safety_use: Criterion = None
    effective: Criterion = None
    proven_concept: Annotated[Answer | None, reads(_answer(Answer.MONITORED))] = None
    fail_safe: Annotated[Answer | None, reads(_answer(Answer.NOT_APPLICABLE))] = None
    bypass_managed: Criterion = None
    tested: Criterion = None
    maintained: Criterion = None
    backed_up: Criterion = None
    coordination: Criterion = None


class Detection(Model):
    EXAMPLE = "{mode: passive, information: good, availability: fair}"

    mode: Annotated[DetectionMode | None, reads(scalar(DetectionMode.parse))] = None
    information: Rated = None
    availability: Rated = None


class Diagnosis(Model):
    EXAMPLE = "{information: good, guidance: fair}"

    information: Rated = None
    guidance: Rated = None


class Action(Model):
    EXAMPLE = "{stress: fair, task: good}"

    stress: Rated = None
    task: Rated = None


class Human(Model):
    EXAMPLE = "{operator: OPERATOR, timing: recovery}"

    operator: Annotated[tuple[Ref, ...], reads(refs(Target.OPERATOR))] = ()
    timing: Annotated[Timing, reads(scalar(Timing.parse))] = Timing.RECOVERY
    response_time: Response = None
    detection: Annotated[Detection | None, reads(Detection.read)] = None
    diagnosis: Annotated[Diagnosis | None, reads(Diagnosis.read)] = None
    action: Annotated[Action | None, reads(Action.read)] = None
    task: Annotated[Ref | None, reads(readers.ref(Target.TASK))] = None
    method: Annotated[Method | None, reads(scalar(Method.parse))] = None

    @classmethod
    def check_shape(cls, given: Mapping, misspelt: set[str | None], reading: Reading) -> None:
        if (method := given.given("method")) and not given.given("task") and "task" not in misspelt:
            reading.findings.append(mistakes.missing_key(method.place, "task"))


def _demand(node: Node, reading: Reading) -> Demand | StatedFrequency:
    if isinstance(node, Scalar) and not any(character.isdigit() for character in node.text):
        return scalar(Demand.parse)(node, reading)
    return quantities.frequency(node, reading)


def _function(node: Node, reading: Reading) -> str:
    name = readers.line(node, reading)
    reading.functions_named.append((name, node.place))
    return name


class Barrier(Record):
    TYPE = RecordType.BARRIER

    kind: Annotated[Kind, reads(scalar(Kind.parse))]
    function: Annotated[str | None, reads(_function)] = None
    status: Annotated[Status, reads(scalar(Status.parse))] = Status.IN_SERVICE
    criteria: Annotated[Criteria | None, reads(Criteria.read)] = None
    nc: Level = None
    pfd: Annotated[Fraction | None, reads(scalar(values.failure_probability))] = None
    demand: Annotated[Demand | StatedFrequency | None, reads(_demand)] = None
    architecture: Annotated[tuple[SubSystem, ...], reads(read_architecture)] = ()
    depends_on: Annotated[tuple[Ref, ...], reads(refs(Target.EQUIPMENT))] = ()
    response_time: Response = None
    available_time: Time = None
    holds_for: Time = None
    efficiency: Share = None
    test_interval: Period = None
    last_test: Annotated[datetime.date | None, reads(scalar(values.date))] = None
    human: Annotated[Human | None, reads(Human.read)] = None
    components: Components = ()

    def embedded_records(self) -> tuple[Record, ...]:
        return self.components

    def answer(self, criterion: str) -> Answer | None:
        found: Answer | None = getattr(self.criteria, criterion, None)
        return found

    @property
    def stated(self) -> bool:
        """Whether it brings a level or a PFD from elsewhere."""
        return self.nc is not None or self.pfd is not None

    @cached_property
    def equipment(self) -> tuple[Ref, ...]:
        """The components of the architecture and of `depends_on`, each once."""
        inside = (ref for part in self.architecture for ref in components_of(part.block))
        return tuple(dict.fromkeys((*inside, *self.depends_on)))

    @cached_property
    def operators(self) -> tuple[Ref, ...]:
        return tuple(dict.fromkeys(self.human.operator)) if self.human else ()

    @property
    def relies_on_people(self) -> bool:
        return self.kind in (Kind.HUMAN, Kind.MANUAL_ACTION)

    @property
    def timing(self) -> Timing:
        return self.human.timing if self.human else Timing.RECOVERY

    @property
    def is_recovery(self) -> bool:
        return self.relies_on_people and self.timing is Timing.RECOVERY

    @property
    def races_the_accident(self) -> bool:
        """Passive and verification barriers are in place before it starts."""
        return self.is_recovery or not (self.relies_on_people or self.kind is Kind.PASSIVE)

    @property
    def function_key(self) -> str | None:
        return function_key(self.function) if self.function else None
