"""A study: its own record, and everything that its folder holds."""

import datetime
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import Annotated, TypeVar

from omega_site.records import mistakes, readers, values
from omega_site.records.barrier import Barrier
from omega_site.records.chains import Chains
from omega_site.records.choices import Acceptability, Establishment, Gravity, RecordType, Treatment
from omega_site.records.component import Component, Components
from omega_site.records.findings import Finding
from omega_site.records.messages import say
from omega_site.records.model import Model, Record, reads
from omega_site.records.nodes import Node, entries
from omega_site.records.phenomenon import Phenomena, Phenomenon
from omega_site.records.prose import wiki_links
from omega_site.records.quantities import Line
from omega_site.records.readers import line, many, scalar
from omega_site.records.reading import Reading
from omega_site.records.scenario import Scenario
from omega_site.records.tasks.task import Task

FORMAT = 1
LETTERS = "EDCBA"
R = TypeVar("R", bound=Record)


def _format(text: str) -> int:
    if text != str(FORMAT):
        raise values.BadValue(say("format 1"), say("A later format needs a later release of Omega Site."))
    return FORMAT


def _row(node: Node, reading: Reading) -> tuple[Acceptability, ...]:
    if len(entries(node)) != len(LETTERS):
        expected, hint = say("five cells, from E to A"), values.example("[lower, lower, mmr-1, mmr-2, no]")
        reading.refuse(mistakes.bad_value(node.place, node.key, str(len(entries(node))), expected, hint))
    return readers.each(entries(node), scalar(Acceptability.parse), reading)


Row = Annotated[tuple[Acceptability, ...], reads(_row)]


class Matrix(Model):
    """A study's own acceptability grid: for each gravity, its cells from E to A."""

    EXAMPLE = "{moderate: [lower, lower, lower, lower, mmr-1], serious: […], …}"

    disastrous: Row
    catastrophic: Row
    important: Row
    serious: Row
    moderate: Row

    def row(self, gravity: Gravity) -> tuple[Acceptability, ...]:
        cells: tuple[Acceptability, ...] = getattr(self, gravity.value)
        return cells


class StudyRecord(Record):
    TYPE = RecordType.STUDY

    format: Annotated[int, reads(scalar(_format))] = FORMAT
    date: Annotated[datetime.date | None, reads(scalar(values.date))] = None
    site: Line = None
    revision: Line = None
    method: Annotated[Treatment, reads(scalar(Treatment.parse))] = Treatment.CLASSES
    establishment: Annotated[Establishment, reads(scalar(Establishment.parse))] = Establishment.EXISTING
    functions: Annotated[tuple[str, ...] | None, reads(many(line))] = None
    matrix: Annotated[Matrix | None, reads(Matrix.read)] = None
    components: Components = ()
    phenomena: Phenomena = ()

    def embedded_records(self) -> tuple[Record, ...]:
        return (*self.components, *self.phenomena)


@dataclass(frozen=True)
class Study:
    """A study without errors. `name` is its folder's.

    `pages` (the text of each plain page) and `attachments` go by their path in the study. A `Place` has `prefix`
    before that path.
    """

    name: str
    prefix: str
    record: StudyRecord
    records: dict[str, Record]
    pages: dict[str, str]
    attachments: dict[str, Path]
    findings: tuple[Finding, ...]

    def of_type(self, record_type: type[R]) -> dict[str, R]:
        return {name: record for name, record in self.records.items() if isinstance(record, record_type)}

    @cached_property
    def barriers(self) -> dict[str, Barrier]:
        return self.of_type(Barrier)

    @cached_property
    def components(self) -> dict[str, Component]:
        return self.of_type(Component)

    @cached_property
    def scenarios(self) -> dict[str, Scenario]:
        return self.of_type(Scenario)

    @cached_property
    def phenomena(self) -> dict[str, Phenomenon]:
        return self.of_type(Phenomenon)

    @cached_property
    def tasks(self) -> dict[str, Task]:
        return self.of_type(Task)

    @cached_property
    def chains(self) -> Chains:
        return Chains.of(self.scenarios)

    @cached_property
    def by_file(self) -> dict[str, Record]:
        """The record of each file, by its path in the study."""
        return {self.path_of(record): record for record in self.records.values() if not record.embedded}

    @cached_property
    def files(self) -> frozenset[str]:
        return frozenset((*self.by_file, *self.pages, *self.attachments))

    @cached_property
    def mentions(self) -> dict[str, list[str]]:
        """For each id, the records whose prose links to it."""
        found: dict[str, dict[str, None]] = {}
        for record in self.records.values():
            reasons = (origin.why for part in record.parts() for origin in part.origins.values() if origin.why)
            for name, _ in wiki_links("\n".join((record.body, *reasons))):
                if name != record.id:
                    found.setdefault(name, {})[record.id] = None
        return {name: list(sources) for name, sources in found.items()}

    def path_of(self, record: Record) -> str:
        """The path, in the study, of the file that defines `record`."""
        return record.place.file.removeprefix(self.prefix)
