"""One Markdown file to one record."""

import re
from contextlib import suppress
from pathlib import PurePosixPath

from omega_site.records import file_mistakes, front_matter, mistakes, readers
from omega_site.records.barrier import Barrier
from omega_site.records.choices import RecordType
from omega_site.records.component import Component
from omega_site.records.findings import Place
from omega_site.records.front_matter import Document
from omega_site.records.lookalikes import record_line, stray_field
from omega_site.records.model import Record
from omega_site.records.nodes import Mapping, Scalar
from omega_site.records.phenomenon import Phenomenon
from omega_site.records.reading import Definition, Reading, Unreadable
from omega_site.records.scenario import Scenario
from omega_site.records.spelling import closest
from omega_site.records.study import StudyRecord
from omega_site.records.tasks.task import Task

MODELS: dict[RecordType, type[Record]] = {
    model.TYPE: model for model in (StudyRecord, Component, Barrier, Scenario, Phenomenon, Task)
}
_KEYS = {"type", *(key for model in MODELS.values() for key in model.model_fields if key not in Record.INTERNAL)}
# `serve` and `diff` read the same files again. A record depends on nothing but its file's name and whole text.
_last_read: dict[str, tuple[Document, Record | None, Reading]] = {}


def is_plain_page(document: Document) -> bool:
    return document.header is None and record_line(document.body) is None


def read_record(document: Document, file: str, reading: Reading) -> Record | None:
    """The file's record; None if it has errors, which are then in `reading`."""
    known = _last_read.get(file)
    if known is None or known[0] != document:
        own = Reading(files=reading.files)
        known = _last_read[file] = (document, _read(document, file, own), own)
        # What it says may then change while its own text does not.
        if own.reads_attachments:
            del _last_read[file]
    reading.absorb(known[2])
    return known[1]


def _read(document: Document, file: str, reading: Reading) -> Record | None:
    stem = PurePosixPath(file).stem
    node = None
    if document.unclosed:
        reading.findings.append(file_mistakes.unclosed_front_matter(Place(file, document.header_line - 1)))
    elif document.header is None:
        reading.findings.append(file_mistakes.no_front_matter(Place(file)))
    else:
        if stray := stray_field(document.body, _KEYS):
            reading.findings.append(file_mistakes.fields_in_body(Place(file, document.body_line + stray[1]), stray[0]))
        node = front_matter.read(document.header, Place(file, document.header_line), reading.findings)
    if node is not None:
        with suppress(Unreadable):
            fields = readers.mapping(node, reading, "type: barrier")
            return _typed_record(fields, stem, document, reading)
    reading.perhaps_defined.update(
        [
            stem,
            *re.findall(
                r"(?<![\w.-])[\w.-]++(?=\s?:)|(?<=^id: )[\w.-]+", document.header or document.body, re.MULTILINE
            ),
        ]
    )
    return None


def _typed_record(fields: Mapping, stem: str, document: Document, reading: Reading) -> Record:
    written = fields.given("id") or Scalar(fields.place, "id", stem)
    name = None
    with suppress(Unreadable):
        name = readers.identifier(written, reading)
    record_type = _record_type(fields, reading)
    if name is not None:
        reading.definitions.append(Definition(name, record_type, written.place))
    if record_type is None:
        raise Unreadable
    record = MODELS[record_type].read(
        fields.without(["type", "id"]), reading, id=name, body=document.body, body_line=document.body_line
    )
    if name is None:
        raise Unreadable
    return record


def _record_type(fields: Mapping, reading: Reading) -> RecordType | None:
    if node := fields.given("type"):
        with suppress(Unreadable):
            return readers.scalar(RecordType.parse)(node, reading)
    elif near := closest("type", set(fields.items) - {"type", "title", "tags"}):
        reading.findings.append(mistakes.unknown_key(fields.items[near].place, near, ["type"]))
    else:
        reading.findings.append(mistakes.missing_key(fields.place, "type"))
    return None
