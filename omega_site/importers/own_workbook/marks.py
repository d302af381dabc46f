"""The mark that each exported row carries: a digest of each of its values, as they stood then.

With it, an import tells what was edited in the workbook from what has changed in the study since.
"""

import base64
import hashlib
import json
from collections.abc import Iterator, Mapping
from functools import lru_cache
from typing import Any, Self

from omega_site.i18n import Language
from omega_site.importers.bow_ties.forms import WHY, plain_text, tree_forms
from omega_site.importers.columns import COLUMNS, EXTRA, ID, SheetCell
from omega_site.importers.workbook_reader.number_formats import as_text
from omega_site.records.models.base import Record
from omega_site.records.models.scenario import Scenario

ACCEPTED = "accepted."
_VERSION = "m1"
_KEY_LENGTH, _TEXT_LENGTH, _ID_LENGTH = 4, 7, 6


@lru_cache(maxsize=16384)
def _digest(text: str, length: int) -> str:
    return base64.b32encode(hashlib.sha256(text.encode(errors="replace")).digest()[:5]).decode()[:length].lower()


@lru_cache(maxsize=16384)
def _text_digest(text: str) -> str:
    """A decimal comma counts as a point, since a CSV file has either."""
    return _digest(plain_text(text).replace(",", "."), _TEXT_LENGTH)


def reasons_of(record: Record) -> Iterator[tuple[str, str]]:
    """The reason for each value that has a column, then for each accepted warning, each with its key."""
    for column in COLUMNS[record.TYPE][1:]:
        if (origin := column.origin(record)) and origin.why:
            yield column.key, origin.why
    yield from ((ACCEPTED + acceptance.code, acceptance.reason) for acceptance in record.accepted if acceptance.reason)


def tree_text(form: list[Any]) -> str:
    return json.dumps(form, sort_keys=True) if form else ""


def exported_cells(record: Record, language: Language) -> dict[str, SheetCell]:
    """The cells of a record's own fields, by key."""
    return {column.key: column.cell(record, language) for column in COLUMNS[record.TYPE]}


def exported_texts(record: Record, language: Language) -> dict[str, str]:
    """All that a workbook says of a record, by key."""
    return _texts(record, exported_cells(record, language))


def _texts(record: Record, cells: Mapping[str, SheetCell]) -> dict[str, str]:
    texts = {key: as_text(cell) for key, cell in cells.items() if cell is not None and key != ID.key}
    texts |= {key + WHY: reason for key, reason in reasons_of(record)}
    texts |= {EXTRA + plain_text(name): text for name, text in record.extra.items() if isinstance(text, str)}
    if isinstance(record, Scenario):
        texts |= {key: tree_text(form) for key, form in tree_forms(record).items()}
    return texts


def export_mark(record: Record, cells: Mapping[str, SheetCell], language: Language) -> str:
    """The mark of a record that has these `exported_cells`."""
    texts = _texts(record, cells).items()
    digests = (_digest(key, _KEY_LENGTH) + _text_digest(text) for key, text in texts if text.strip())
    return f"{_VERSION}{language.code}{_digest(record.id.casefold(), _ID_LENGTH)}{''.join(digests)}"


class ExportMark:
    """A row's mark, read back. `language` is the code of the one that the row was written in."""

    def __init__(self, language: str, digests: Mapping[str, set[str]]) -> None:
        self.language, self._digests = language, digests

    @classmethod
    def of(cls, text: str, name: str) -> Self | None:
        """The mark of the record `name`. A row that was copied to make another record has none."""
        start, size = len(_VERSION) + 2 + _ID_LENGTH, _KEY_LENGTH + _TEXT_LENGTH
        if not text.startswith(_VERSION) or text[start - _ID_LENGTH : start] != _digest(name.casefold(), _ID_LENGTH):
            return None
        digests: dict[str, set[str]] = {}
        for position in range(start, len(text), size):
            entry = text[position : position + size]
            digests.setdefault(entry[:_KEY_LENGTH], set()).add(entry[_KEY_LENGTH:])
        return cls(text[len(_VERSION) : len(_VERSION) + 2], digests)

    def had(self, key: str, text: str) -> bool:
        """Whether a key had this text when the row was exported."""
        digests = self._digests.get(_digest(key, _KEY_LENGTH), ())
        return _text_digest(text) in digests if text.strip() else not digests
