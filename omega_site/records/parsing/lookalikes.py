"""Detect fields that stand where they would be taken for prose, and so be silently ignored."""

import re
from collections.abc import Collection

from omega_site.core.spelling import word_key
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing.prose import without_code

_TYPE_NAMES = {word_key(name) for record_type in RecordType for name in record_type.spellings}
_FIELD = re.compile(r"^[^\S\n]*+([A-Za-z_]+)([^\S\n]?):[^\S\n]*+(.*)$", re.MULTILINE)
_RULE = re.compile(r"---[^\S\n]*")
_RECORD_KEYS = {
    *("title", "kind", "nc", "pfd", "sil", "role", "criteria", "architecture", "available_time", "response_time"),
    *("frequency", "causes", "outcome", "barriers", "gravity", "exposed", "steps"),
}


def record_line(text: str) -> int | None:
    """The first line of what makes a whole file look like a record: its type, or two fields that no sentence has."""
    fields = list(_FIELD.finditer(without_code(text)))
    type_fields = [
        field
        for field in fields
        if field[1].lower() == "type" and word_key(field[3].split("#")[0].strip("\"' ")) in _TYPE_NAMES
    ]
    # French prose puts a space before its colons.
    record_fields = [field for field in fields if field[1] in _RECORD_KEYS and not field[2]]
    if (
        any(field[1] == "type" for field in type_fields)
        or len({field[1] for field in (*type_fields, *record_fields)}) > 1
    ):
        return text.count("\n", 0, min(field.start() for field in (*type_fields, *record_fields))) + 1
    return None


def stray_field(body: str, keys: Collection[str]) -> tuple[str, int] | None:
    """The first of `keys` that opens a record's body or follows a `---` in it, with the number of lines before it."""
    opening = True
    for number, line in enumerate(without_code(body).split("\n")):
        if opening and (field := _FIELD.match(line)) and field[1] in keys:
            return field[1], number
        if _RULE.fullmatch(line):
            opening = True
        elif line.strip() and not line.startswith("#"):
            opening = False
    return None
