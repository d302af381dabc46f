"""A study's files as they stand, errors and all, and the place for a new one."""

import posixpath
from collections import Counter
from functools import cached_property
from pathlib import Path

from omega_site.core.file_names import is_device_name
from omega_site.i18n import Language
from omega_site.records.loader import STUDY_FILE
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing import front_matter
from omega_site.records.parsing.encodings import read_text
from omega_site.records.parsing.folder import is_litter, is_markdown, list_files
from omega_site.records.parsing.parse_context import ParseContext
from omega_site.records.parsing.record_file import is_plain_page, read_record

_FRENCH_FOLDERS = {"barrier": "barrieres", "component": "composants", "phenomenon": "phenomenes", "task": "taches"}


class StudyFolder:
    """The files and records of a study that may have errors, or may not exist yet.

    A scenario may name barriers that are about to be imported, so the study need not load. `records` and `ids` are
    keyed by the id in lower case; `ids` has those of records with errors too.
    """

    def __init__(self, folder: Path, language: Language) -> None:
        self.folder, self.language = folder, language
        self.files = list_files(folder, "", []) if folder.is_dir() else {}
        self.taken = {name.casefold() for name in self.files}
        self.records: dict[str, Record] = {}
        context = ParseContext()
        for name, path in self.files.items():
            if is_markdown(name) and (text := read_text(path, name, [])) is not None:
                document = front_matter.split(text)
                if not is_plain_page(document) and (record := read_record(document, name, context)):
                    self.records |= {defined.id.casefold(): defined for defined in (record, *record.embedded_records())}
        self.ids = {definition.id.casefold(): definition for definition in context.definitions}

    @property
    def exists(self) -> bool:
        return STUDY_FILE in map(str.lower, self.files)

    @cached_property
    def _usual_folders(self) -> dict[RecordType, str]:
        folders = (
            (record.TYPE, posixpath.dirname(record.place.file))
            for record in self.records.values()
            if not record.embedded
        )
        return dict(key for key, _ in reversed(Counter(folders).most_common()))

    def new_file(self, record_type: RecordType, name: str) -> tuple[str, bool]:
        """A free path among the records of that type, and whether its name gives the id."""
        plural = "phenomena" if record_type is RecordType.PHENOMENON else f"{record_type.value}s"
        default = _FRENCH_FOLDERS.get(record_type.value, plural) if self.language.code == "fr" else plural
        folder, stem = self._usual_folders.get(record_type, default), name
        while (
            (path := posixpath.join(folder, f"{stem}.md")).casefold() in self.taken
            or stem.startswith(".")
            or is_device_name(stem)
            or is_litter(f"{stem}.md")
        ):
            stem = f"_{stem}"
        self.taken.add(path.casefold())
        return path, stem == name
