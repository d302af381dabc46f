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
from omega_site.records.model import Record
from omega_site.records.nodes import Mapping, Scalar
from omega_site.records.phenomenon import Phenomenon
from omega_site.records.prose import without_code
from omega_site.records.reading import Definition, Reading, Unreadable
from omega_site.records.scenario import Scenario
from omega_site.records.spelling import closest, word_key
from omega_site.records.study import StudyRecord
from omega_site.records.tasks.task import Task

MODELS: dict[RecordType, type[Record]] = {
    model.TYPE: model for model in (StudyRecord, Component, Barrier, Scenario, Phenomenon, Task)
}
_TYPE_NAMES = {word_key(name) for record_type in RecordType for name in record_type.spellings}
_FIELD = re.compile(r"^[^\S\n]*([A-Za-z_]+)[^\S\n]?:[^\S\n]*(.*)$", re.MULTILINE)
# Keys that no sentence starts with. Others, such as "function" or "status", also open ordinary prose.
_TELLING_KEYS = {
    *("kind", "nc", "pfd", "sil", "criteria", "architecture", "depends_on", "available_time", "response_time"),
    *("holds_for", "frequency", "causes", "outcome", "barriers", "disables", "gravity", "exposed", "lethal_off_site"),
}


# `serve` and `diff` read the same files again. A record depends on nothing but its file's name and whole text.
_last_read: dict[str, tuple[Document, Record | None, Reading]] = {}


def record_line(text: str) -> int | None:
    """The line that makes `text` look like a record, if one does."""
    for match in _FIELD.finditer(without_code(text)):
        typed = match[1].lower() == "type" and word_key(match[2].split("#")[0].strip("\"' ")) in _TYPE_NAMES
        if typed or (match[1] in _TELLING_KEYS and match.start(1) == match.start()):
            return text.count("\n", 0, match.start()) + 1
    return None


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
        _check_body(document, file, reading)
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


def _check_body(document: Document, file: str, reading: Reading) -> None:
    """A stray --- would otherwise turn the fields after it into prose, in silence."""
    body = document.body
    opening = re.match(r"\s*([^\n]+\n?)*", body)
    for block in [opening, *re.finditer(r"^---[^\S\n]*\n(?:[^\n]+\n?)+", without_code(body), re.MULTILINE)]:
        if block is None:
            continue
        text = without_code(block.group())
        line = record_line(text) or _status_line(text)
        if line is not None:
            key = text.split("\n")[line - 1].partition(":")[0].strip()
            first = document.body_line + body.count("\n", 0, block.start())
            reading.findings.append(file_mistakes.fields_in_body(Place(file, first + line - 1), key))
            return


def _status_line(text: str) -> int | None:
    match = re.search(r"^(?:status|demand): \S+$", text, re.MULTILINE)
    return text.count("\n", 0, match.start()) + 1 if match else None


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
