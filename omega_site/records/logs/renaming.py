"""Write a renamed record's new id in the logs."""

import re
from collections.abc import Mapping

from omega_site.core.spelling import word_key
from omega_site.records.editing import SavedFile
from omega_site.records.logs.cells import list_parts
from omega_site.records.logs.record_ids import RecordIds
from omega_site.records.logs.saved_log import SavedLog
from omega_site.records.spreadsheets.cell_text import cleaned
from omega_site.records.study import Study

# In a sentence, a shorter id may be a plain word.
_SHORTEST_IN_TEXT = 3


def with_new_ids(text: str, renames: Mapping[str, str]) -> str:
    """A free text, such as a compensatory measure, with the new ids where it plainly names the old ones."""
    for old, new in renames.items():
        parts = list_parts(text)
        text = "".join(part.replace(part.strip(), new) if word_key(part) == word_key(old) else part for part in parts)
        if len(old) >= _SHORTEST_IN_TEXT and old in text:
            text = re.sub(rf"(?<![\w.-]){re.escape(old)}(?![\w-]|\.\w)", new, text)
    return text


def renamed_logs(study: Study, old: str, new: str) -> dict[str, bytes]:
    """The new bytes of each log's file that names a record, by its path in the study."""
    ids = RecordIds.of(study.records.values())

    def in_list(text: str) -> str:
        def names_it(part: str) -> bool:
            return old in (match.id for match in ids.matches(cleaned(part)))

        return "".join(part.replace(part.strip(), new) if names_it(part) else part for part in list_parts(text))

    def in_text(text: str) -> str:
        return with_new_ids(text, {old: new})

    changes = {}
    for file in study.logs.files:
        path, known = study.attachments[file.path], file.header.known
        id_columns = [
            known[column.key][0].position
            for column in file.header.log.columns
            if column.lists_ids and column.key in known
        ]
        text_columns = [heading.position for heading in (*known.get("on", ())[1:], *known.get("compensation", ())[:1])]
        saved = SavedLog(SavedFile.read(path), file.separator, file.path)
        for entry in file.entries:
            for position in id_columns if old in entry.subjects else ():
                saved.change_cell(entry.place.line, position, in_list)
            for position in text_columns:
                saved.change_cell(entry.place.line, position, in_text)
        if saved.is_changed:
            changes[file.path] = saved.encoded()
    return changes
