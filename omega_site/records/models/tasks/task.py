"""A human task: its breakdown, given once, and one key for each analysis of it."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Self

from omega_site.core.messages import say
from omega_site.records.errors import tasks as task_errors
from omega_site.records.models.base import Model, Record, reads
from omega_site.records.models.choices import Method, RecordType
from omega_site.records.models.labels import Labelled
from omega_site.records.models.quantities import Line
from omega_site.records.models.tasks.acih import Acih
from omega_site.records.models.tasks.cream import Cream
from omega_site.records.models.tasks.fields import AnalysisPart, Title
from omega_site.records.models.tasks.fram import Fram
from omega_site.records.models.tasks.heart import Heart
from omega_site.records.models.tasks.judged import Atheana, Mermos, Slim
from omega_site.records.models.tasks.sherpa import Sherpa
from omega_site.records.models.tasks.therp import Therp
from omega_site.records.models.tasks.timed import Hcr, Teseo
from omega_site.records.models.tasks.tripod import Tripod
from omega_site.records.parsing import field_parsers
from omega_site.records.parsing.nodes import Mapping, Node, entries
from omega_site.records.parsing.parse_context import ParseContext, Ref


def _steps(node: Node, context: ParseContext) -> tuple["TaskStep", ...]:
    return field_parsers.parse_each(entries(node), TaskStep.read, context)


class TaskStep(Model):
    """A step of a task's breakdown. `plan` says in which order its own steps are done."""

    EXAMPLE = "{id: 1.2, title: Open the valve}"

    id: Annotated[str, reads(lambda node, context: str(field_parsers.identifier(node, context)))]
    title: Title
    plan: Line = None
    steps: Annotated[tuple["TaskStep", ...], reads(_steps)] = ()

    def walk(self) -> Iterator["TaskStep"]:
        yield self
        for step in self.steps:
            yield from step.walk()


class Task(Record):
    """The record of a human task: its steps, and the inputs of each method that analyses it."""

    TYPE = RecordType.TASK

    plan: Annotated[Line, Labelled(say("Plan"))] = None
    steps: Annotated[tuple[TaskStep, ...], reads(_steps), Labelled(say("Task breakdown"))] = ()
    therp: Annotated[Therp | None, reads(Therp.read), Labelled(Method.THERP.label)] = None
    teseo: Annotated[Teseo | None, reads(Teseo.read), Labelled(Method.TESEO.label)] = None
    slim: Annotated[Slim | None, reads(Slim.read), Labelled(Method.SLIM.label)] = None
    hcr: Annotated[Hcr | None, reads(Hcr.read), Labelled(Method.HCR.label)] = None
    heart: Annotated[Heart | None, reads(Heart.read), Labelled(Method.HEART.label)] = None
    atheana: Annotated[Atheana | None, reads(Atheana.read), Labelled(Method.ATHEANA.label)] = None
    cream: Annotated[Cream | None, reads(Cream.read), Labelled(Method.CREAM.label)] = None
    mermos: Annotated[Mermos | None, reads(Mermos.read), Labelled(Method.MERMOS.label)] = None
    sherpa: Annotated[Sherpa | None, reads(Sherpa.read), Labelled(Method.SHERPA.label)] = None
    tripod: Annotated[Tripod | None, reads(Tripod.read), Labelled(Method.TRIPOD.label)] = None
    acih: Annotated[Acih | None, reads(Acih.read), Labelled(Method.ACIH.label)] = None
    fram: Annotated[Fram | None, reads(Fram.read), Labelled(Method.FRAM.label)] = None

    @classmethod
    def read(cls, node: Node, context: ParseContext, **internal: object) -> Self:
        """Build the task from `node`. The ids of its steps are checked whatever else is wrong."""
        context.steps_named.clear()
        try:
            return super().read(node, context, **internal)
        finally:
            defined = list(_written_steps(node))
            context.findings.extend(task_errors.repeated((str(step), step.place) for step in defined))
            known = dict.fromkeys(map(str, defined))
            context.findings.extend(
                task_errors.unknown_step(step.place, str(step), known)
                for step in context.steps_named
                if step not in known
            )

    @cached_property
    def all_steps(self) -> dict[str, TaskStep]:
        """The steps at every depth, by id, in reading order: each comes before its own steps."""
        return {step.id: step for top in self.steps for step in top.walk()}

    @property
    def analyses(self) -> dict[Method, AnalysisPart]:
        return {method: analysis for method in Method if (analysis := getattr(self, method.value))}


def _written_steps(node: Node) -> Iterator[Ref]:
    steps = node.given("steps") if isinstance(node, Mapping) else None
    if isinstance(steps, Mapping) and "value" in steps.items:
        steps = steps.items["value"]
    for step in entries(steps):
        if isinstance(step, Mapping) and (name := step.text("id")):
            yield Ref.at(name, step.items["id"].place)
        yield from _written_steps(step)
