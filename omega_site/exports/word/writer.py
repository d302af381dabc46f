"""Put a document into its template, and save it so that the same records give the same bytes."""

import datetime
import hashlib
import io
import zipfile
import zlib
from pathlib import Path

from omega_site.core import limits
from omega_site.exports.paper.pages import PaperDocument
from omega_site.exports.paper.text import for_xml
from omega_site.exports.word.body import WordBody
from omega_site.exports.word.fallback_pictures import drawn_meanwhile
from omega_site.exports.word.markup import elements
from omega_site.exports.word.template import WordTemplate

_BODY, _PROPERTIES = "word/document.xml", "docProps/core.xml"
_UNDATED = datetime.datetime(1980, 1, 1)
_LONGEST_PROPERTY, _LONGEST_PROPERTIES = 255, 1_000_000


def as_docx(document: PaperDocument, template: WordTemplate) -> bytes:
    template.sections.fill(document, template.styles)
    word = template.document
    blocks = (*document.front, *document.notices, *(block for pages in document.runs for block in pages.blocks))
    with drawn_meanwhile(blocks) as drawn:
        word.element.body.extend(elements(WordBody(document, template, drawn).markup()))

    properties = word.core_properties
    properties.title = document.title
    properties.content_status = for_xml(document.marking or "")[:_LONGEST_PROPERTY]
    properties.author = properties.last_modified_by = properties.comments = ""
    properties.identifier = hashlib.sha256(word.part.blob).hexdigest()
    day = datetime.datetime.combine(document.date, datetime.time()) if document.date else _UNDATED
    properties.created = properties.modified = max(day, _UNDATED)

    saved = io.BytesIO()
    word.save(saved)
    return _without_times(saved)


def is_someones_work(file: Path) -> bool:
    """Whether a file is a Word document that is not as `as_docx` left it, with the checksum of its own body."""
    try:
        with zipfile.ZipFile(file) as archive:
            names = archive.namelist()
            if not {_BODY, _PROPERTIES} <= set(names):
                return any(name.startswith("word/") for name in names)
            with archive.open(_PROPERTIES) as properties:
                stated = properties.read(_LONGEST_PROPERTIES)
            with archive.open(_BODY) as body:
                return hashlib.sha256(body.read(limits.UNPACKED_BYTES)).hexdigest().encode() not in stated
    except (OSError, zipfile.BadZipFile, zlib.error):
        return False


def _without_times(saved: io.BytesIO) -> bytes:
    """The same archive, with nothing of the time or the system at which it was made."""
    stream = io.BytesIO()
    with zipfile.ZipFile(saved) as source, zipfile.ZipFile(stream, "w") as copy:
        for name in source.namelist():
            entry = zipfile.ZipInfo(name)
            entry.create_system = 0
            is_packed = name.endswith((".png", ".jpg"))
            copy.writestr(entry, source.read(name), zipfile.ZIP_STORED if is_packed else zipfile.ZIP_DEFLATED)
    return stream.getvalue()
