"""A human task: its breakdown, given once, and one key for each analysis of it."""

from collections.abc import Iterator
from functools import cached_property
from typing import Annotated, Self

from omega_site.records import readers
from omega_site.records.choices import Method, RecordType
from omega_site.records.model import Model, Record, reads
from omega_site.records.nodes import Mapping, Node, entries
from omega_site.records.quantities import Line
from omega_site.records.reading import Reading, Ref
from omega_site.records.tasks import mistakes
from omega_site.records.tasks.acih import Acih
from omega_site.records.tasks.cream import Cream
from omega_site.records.tasks.fields import Part, Title
from omega_site.records.tasks.fram import Fram
from omega_site.records.tasks.heart import Heart
from omega_site.records.tasks.judged import Atheana, Mermos, Slim
from omega_site.records.tasks.sherpa import Sherpa
from omega_site.records.tasks.therp import Therp
from omega_site.records.tasks.timed import Hcr, Teseo
from omega_site.records.tasks.tripod import Tripod


def _steps(node: Node, reading: Reading) -> tuple["TaskStep", ...]:
    return readers.each(entries(node), TaskStep.read, reading)


class TaskStep(Model):
    """`plan` says in which order its own steps are done."""

    EXAMPLE = "{id: 1.2, title: Open the valve}"

    id: Annotated[str, reads(lambda node, reading: str(readers.identifier(node, reading)))]
    title: Title
    plan: Line = None
    steps: Annotated[tuple["TaskStep", ...], reads(_steps)] = ()

    def walk(self) -> Iterator["TaskStep"]:
        yield self
        for step in self.steps:
            yield from step.walk()


class Task(Record):
    TYPE = RecordType.TASK

    plan: Line = None
    steps: Annotated[tuple[TaskStep, ...], reads(_steps)] = ()
    therp: Annotated[Therp | None, reads(Therp.read)] = None
    teseo: Annotated[Teseo | None, reads(Teseo.read)] = None
    slim: Annotated[Slim | None, reads(Slim.read)] = None
    hcr: Annotated[Hcr | None, reads(Hcr.read)] = None
    heart: Annotated[Heart | None, reads(Heart.read)] = None
    atheana: Annotated[Atheana | None, reads(Atheana.read)] = None
    cream: Annotated[Cream | None, reads(Cream.read)] = None
    mermos: Annotated[Mermos | None, reads(Mermos.read)] = None
    sherpa: Annotated[Sherpa | None, reads(Sherpa.read)] = None
    tripod: Annotated[Tripod | None, reads(Tripod.read)] = None
    acih: Annotated[Acih | None, reads(Acih.read)] = None
    fram: Annotated[Fram | None, reads(Fram.read)] = None

    @classmethod
    def read(cls, node: Node, reading: Reading, **internal: object) -> Self:
        """The ids of steps are checked whatever else is wrong."""
        reading.steps_named.clear()
        try:
            return super().read(node, reading, **internal)
        finally:
            defined = list(_written_steps(node))
            reading.findings.extend(mistakes.repeated((str(one), one.place) for one in defined))
            known = dict.fromkeys(map(str, defined))
            reading.findings.extend(
                mistakes.unknown_step(one.place, str(one), known) for one in reading.steps_named if one not in known
            )

    @cached_property
    def all_steps(self) -> dict[str, TaskStep]:
        """In reading order, each before its own steps."""
        return {step.id: step for top in self.steps for step in top.walk()}

    @property
    def analyses(self) -> dict[Method, Part]:
        return {method: analysis for method in Method if (analysis := getattr(self, method.value))}


def _written_steps(node: Node) -> Iterator[Ref]:
    listed = node.given("steps") if isinstance(node, Mapping) else None
    if isinstance(listed, Mapping) and "value" in listed.items:
        listed = listed.items["value"]
    for step in entries(listed):
        if isinstance(step, Mapping) and (name := step.text("id")):
            yield Ref.at(name, step.items["id"].place)
        yield from _written_steps(step)
