"""A safety barrier, with its human part."""

import datetime
from fractions import Fraction
from functools import cached_property
from typing import Annotated, NamedTuple

from pydantic import SkipValidation

from omega_site.core.findings import Origin
from omega_site.core.messages import Justification, say
from omega_site.core.spelling import function_key
from omega_site.core.trace import nc as nc_label
from omega_site.records.errors import fields as field_errors
from omega_site.records.models import in_service, quantities
from omega_site.records.models.architecture import Block, SubSystem, components_of, read_architecture
from omega_site.records.models.assessment import Assessment
from omega_site.records.models.base import Model, Record, reads
from omega_site.records.models.choices import (
    Answer,
    CheckIndependence,
    Demand,
    DetectionMode,
    Kind,
    Method,
    Rating,
    RecordType,
    Status,
    Timing,
)
from omega_site.records.models.component import Components
from omega_site.records.models.criteria import Criteria
from omega_site.records.models.in_service import DegradationFactor, Protection, Setpoint
from omega_site.records.models.labels import Labelled, as_share
from omega_site.records.models.quantities import Level, Line, Period, Response, Share, StatedFrequency, Time, YesOrNo
from omega_site.records.models.safety_function import DescribedFunction
from omega_site.records.parsing import field_parsers, values
from omega_site.records.parsing.field_parsers import many, refs, scalar
from omega_site.records.parsing.fillers import is_filler
from omega_site.records.parsing.nodes import Mapping, Node, Scalar
from omega_site.records.parsing.parse_context import ExpectedRecord, ParseContext, Ref

Rated = Annotated[Rating | None, reads(scalar(Rating.parse))]


class Detection(Model):
    """The Ω20 ratings of how an operator learns that action is needed."""

    EXAMPLE = "{mode: passive, information: good, availability: fair}"

    description: Annotated[
        Line,
        Labelled(
            say("How the information is obtained"), question=say("How does the operator learn that something is wrong?")
        ),
    ] = None
    mode: Annotated[DetectionMode | None, reads(scalar(DetectionMode.parse)), Labelled(say("Detection"))] = None
    information: Annotated[Rated, Labelled(say("Information"))] = None
    availability: Annotated[Rated, Labelled(say("Availability"))] = None


class Diagnosis(Model):
    """The Ω20 ratings of how an operator decides what to do."""

    EXAMPLE = "{information: good, guidance: fair}"

    description: Annotated[
        Line,
        Labelled(
            say("How the action is chosen"), question=say("What does the operator conclude from it, and by which rule?")
        ),
    ] = None
    information: Annotated[Rated, Labelled(say("Information"))] = None
    guidance: Annotated[Rated, Labelled(say("Guidance"))] = None


class Action(Model):
    """The Ω20 ratings of how an operator carries out the safety action."""

    EXAMPLE = "{stress: fair, task: good}"

    description: Annotated[
        Line,
        Labelled(say("The safety action"), question=say("Which moves stop the accident? Repairs are no part of it.")),
    ] = None
    stress: Annotated[Rated, Labelled(say("Stress"))] = None
    task: Annotated[Rated, Labelled(say("Task"))] = None


SUB_FUNCTIONS: dict[str, type[Model]] = {"detection": Detection, "diagnosis": Diagnosis, "action": Action}


class Human(Model):
    """The human part of a barrier: its operators, its timing, its Ω20 ratings and the task that analyses it."""

    EXAMPLE = "{operator: OPERATOR, timing: recovery}"

    operator: Annotated[
        tuple[Ref, ...],
        reads(refs(ExpectedRecord.OPERATOR)),
        Labelled(say("Operators"), question=say("Who does it, on each shift?")),
    ] = ()
    timing: Annotated[Timing, reads(scalar(Timing.parse)), Labelled(say("Timing"))] = Timing.RECOVERY
    independence: Annotated[
        CheckIndependence | None,
        reads(scalar(CheckIndependence.parse)),
        Labelled(
            say("Set apart from the work by"),
            question=say("Is it done by another person than the work that it checks, or in another sequence of work?"),
        ),
    ] = None
    response_time: Annotated[Response, Labelled(say("Response time"))] = None
    detection: Annotated[Detection | None, reads(Detection.read), Labelled(say("Detection"))] = None
    diagnosis: Annotated[Diagnosis | None, reads(Diagnosis.read), Labelled(say("Diagnosis"))] = None
    action: Annotated[Action | None, reads(Action.read), Labelled(say("Action"))] = None
    task: Annotated[Ref | None, reads(field_parsers.ref(ExpectedRecord.TASK)), Labelled(say("Task analysed"))] = None
    method: Annotated[Method | None, reads(scalar(Method.parse)), Labelled(say("Method"))] = None

    @classmethod
    def check_shape(cls, given: Mapping, misspelt: set[str | None], context: ParseContext) -> None:
        if (method := given.given("method")) and not given.given("task") and "task" not in misspelt:
            context.findings.append(field_errors.missing_key(method.place, "task"))


def _demand(node: Node, context: ParseContext) -> Demand | StatedFrequency:
    if isinstance(node, Scalar) and not any(character.isdigit() for character in node.text):
        return scalar(Demand.parse)(node, context)
    return quantities.frequency(node, context)


def _function(node: Node, context: ParseContext) -> str:
    name = field_parsers.line(node, context)
    if not is_filler(name):
        context.functions_named.append((name, node.place))
    return name


class Inherited(NamedTuple):
    """What a barrier takes from its study's record.

    `descriptions` are the study's descriptions of its safety function. If two functions have the same description, they
    count as one, and `function` is the name that both go by. `change_managed` is the study's answer, with its origin,
    if the barrier gives none.
    """

    descriptions: tuple[DescribedFunction, ...] = ()
    function: str | None = None
    change_managed: tuple[Answer, Origin] | None = None

    @property
    def deciding_keys(self) -> list[str]:
        """The keys of the study's record that affect this barrier's results."""
        is_refused = self.change_managed is not None and self.change_managed[0] is Answer.NO
        return ["functions"] * bool(self.function) + ["change_managed"] * is_refused


class Barrier(Record):
    """The record of a safety barrier, whether technical, human or both."""

    TYPE = RecordType.BARRIER
    FREE_FORM = Record.FREE_FORM | {"setpoint", "protected_from"}
    INTERNAL = Record.INTERNAL | {"inherited"}

    inherited: SkipValidation[Inherited] = Inherited()

    kind: Annotated[Kind, reads(scalar(Kind.parse)), Labelled(say("Kind"))]
    function: Annotated[
        str | None,
        reads(_function),
        Labelled(say("Safety function"), question=say("What does it do for safety, in a few words?")),
    ] = None
    status: Annotated[Status, reads(scalar(Status.parse)), Labelled(say("Status"))] = Status.IN_SERVICE
    criteria: Annotated[Criteria | None, reads(Criteria.read), Labelled(say("Selection criteria"))] = None
    nc: Annotated[Level, Labelled(say("Stated level"), nc_label)] = None
    pfd: Annotated[Fraction | None, reads(scalar(values.failure_probability)), Labelled(say("Stated PFD"))] = None
    demand: Annotated[
        Demand | StatedFrequency | None,
        reads(_demand),
        Labelled(
            say("Demand"),
            question=say("How many times a year must it really make the process safe, over all scenarios?"),
        ),
    ] = None
    architecture: Annotated[
        tuple[SubSystem, ...],
        reads(read_architecture),
        Labelled(
            say("Architecture"),
            column=False,
            question=say("Which sensors, logic, actuators and supplies make it up? Which does it share?"),
        ),
    ] = ()
    depends_on: Annotated[tuple[Ref, ...], reads(refs(ExpectedRecord.EQUIPMENT)), Labelled(say("Depends on"))] = ()
    response_time: Annotated[
        Response,
        Labelled(say("Response time"), question=say("How long from the demand until the function is fully achieved?")),
    ] = None
    available_time: Annotated[
        Time, Labelled(say("Time available"), question=say("How long from the demand until it is too late?"))
    ] = None
    holds_for: Annotated[
        Time, Labelled(say("Holds for"), question=say("How long does it hold, once the accident has begun?"))
    ] = None
    efficiency: Annotated[Share, Labelled(say("Efficiency"), as_share)] = None
    test_interval: Annotated[
        Period, Labelled(say("Test interval"), question=say("How often is it tested or inspected?"))
    ] = None
    last_test: Annotated[
        datetime.date | None,
        reads(scalar(values.date)),
        Labelled(say("Last test"), question=say("When was it last tested or inspected as a whole?")),
    ] = None
    required_interval: Annotated[Period, Labelled(say("Longest interval allowed"))] = None
    mmr: Annotated[YesOrNo, Labelled(say("On the list of MMR"))] = None
    principle: Annotated[str | None, reads(field_parsers.sentence), Labelled(say("Principle"), Justification)] = None
    if_unavailable: Annotated[
        str | None,
        reads(in_service.read_measures),
        Labelled(
            say("If it is unavailable"),
            in_service.shown_measures,
            question=say("What is done while it is bypassed or out of order?"),
        ),
    ] = None
    setpoint: Annotated[Setpoint | None, reads(in_service.read_setpoint), Labelled(say("Setpoint"), column=False)] = (
        None
    )
    protected_from: Annotated[
        dict[str, Protection] | None, reads(in_service.read_protections), Labelled(say("Protected from"), column=False)
    ] = None
    degradation: Annotated[
        tuple[DegradationFactor, ...],
        reads(many(DegradationFactor.read)),
        Labelled(say("Degradation factors"), column=False),
    ] = ()
    human: Annotated[Human | None, reads(Human.read), Labelled(say("Human part"), column=False)] = None
    assessment: Annotated[Assessment | None, reads(Assessment.read), Labelled(say("Assessment"), column=False)] = None
    components: Annotated[Components, Labelled(say("Components defined here"), column=False)] = ()

    def embedded_records(self) -> tuple[Record, ...]:
        return self.components

    def answer(self, criterion: str) -> Answer | None:
        """The answer that holds: the study's if the barrier inherits it, and no if a part of the criterion is no."""
        if criterion == "effective" and self.criteria and self.criteria.failed_parts:
            return Answer.NO
        answer: Answer | None = getattr(self.criteria, criterion, None)
        if answer is None and criterion == "change_managed" and self.inherited.change_managed:
            return self.inherited.change_managed[0]
        return answer

    @property
    def stated(self) -> bool:
        """Whether the barrier states a level or a PFD that was established elsewhere."""
        return self.nc is not None or self.pfd is not None

    @property
    def blocks(self) -> tuple[Block, ...]:
        """What must all work: the sub-systems, and each component of `depends_on`."""
        return (*(part.block for part in self.architecture), *self.depends_on)

    @cached_property
    def equipment(self) -> tuple[Ref, ...]:
        """The components of the architecture and of `depends_on`, each once."""
        return tuple(dict.fromkeys(ref for block in self.blocks for ref in components_of(block)))

    @cached_property
    def operators(self) -> tuple[Ref, ...]:
        return tuple(dict.fromkeys(self.human.operator)) if self.human else ()

    @property
    def is_in_place(self) -> bool:
        """Whether it stands in the plant, even bypassed. One that is planned or retired does not."""
        return self.status in (Status.IN_SERVICE, Status.BYPASSED)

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
    def needs_response_time(self) -> bool:
        """Whether the barrier must respond in time. Passive and verification ones are in place before the accident."""
        return self.is_recovery or not (self.relies_on_people or self.kind is Kind.PASSIVE)

    @property
    def function_key(self) -> str | None:
        """The safety function as it is compared with others. None if it is not named, or by a filler only."""
        if not self.function or is_filler(self.function):
            return None
        return function_key(self.inherited.function or self.function)
