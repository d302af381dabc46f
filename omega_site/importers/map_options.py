"""The `--map` options of an import, by which the user says what a heading or a cell means."""

import re
from collections.abc import Iterable
from dataclasses import dataclass, field
from functools import lru_cache
from typing import Self

from omega_site.core.messages import Message, formula, joined, say
from omega_site.core.refusals import refusal
from omega_site.core.spelling import one_line, suggestion, without_accents
from omega_site.importers.columns import COLUMNS, COLUMNS_BY_KEY, is_computed
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.headings import HeadingMeaning, meaning
from omega_site.records.logs.columns import LOG_FORMATS
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.heading_units import is_unit, unit_of

IGNORE = "ignore"
# The result of a test is no field of a record, but --map names its column and its words like a field's.
TEST_RESULT, PASSED, FAILED = "test_result", "passed", "failed"
FIELDS = list(
    dict.fromkeys(
        (
            *(column.key for columns in COLUMNS.values() for column in columns),
            *(role.value for role in CauseRole),
            *(f"{log.key}.{column.key}" for log in LOG_FORMATS for column in log.columns),
        )
    )
)
_LONGEST_MAP = 2000
# Between double quotes, a shell would run or change these. In a --map, an underscore stands for any of them.
_SHELL_SIGNS = re.compile(r'["“”„$`!\\]|%(?=.*%)')


@dataclass
class MapOptions:
    """The `--map` options of an import.

    `columns` gives a heading's field and unit. `cells` gives, for a field and a cell's text, what it stands for.
    `unused` has the options whose heading has not been seen yet. `options` has the text of each option, by its key in
    `columns` or `cells`. `saved` has the keys that come from earlier imports, and `used` those that were looked up.
    """

    columns: dict[str, tuple[str, str]] = field(default_factory=dict)
    cells: dict[tuple[str, str], str] = field(default_factory=dict)
    unused: dict[str, str] = field(default_factory=dict)
    options: dict[object, str] = field(default_factory=dict)
    saved: set[object] = field(default_factory=set)
    used: set[object] = field(default_factory=set)

    @classmethod
    def parse(cls, options: Iterable[str]) -> Self:
        maps, targets = cls(), [*FIELDS, TEST_RESULT, "extra", IGNORE]
        for option in options:
            left, equals, right = (part.strip() for part in option.rpartition("="))
            key, colon, text = left.partition(":")
            if equals and colon and key == TEST_RESULT and right not in (PASSED, FAILED):
                raise refusal(f"--map {option}", say("The result of a test is “passed” or “failed”."))
            if equals and colon and key in (*FIELDS, TEST_RESULT):
                maps.cells[key, _text_key(text)] = right
                maps.options[key, _text_key(text)] = option
                continue
            if right.partition(":")[0] not in targets and left in targets:
                left, right = right, left
            target, _, unit = right.partition(":")
            if not left or target not in targets or (unit and not is_unit(unit)):
                fields = say(
                    "The fields are {fields}.", fields=joined(", ", (name for name in targets if "." not in name))
                )
                message = say("Write COLUMN=FIELD, COLUMN=FIELD:UNIT or FIELD:TEXT=VALUE.")
                raise refusal(
                    f"--map {option}", message, fields if target in targets else suggestion(target, targets, fields)
                )
            maps.columns[_text_key(left)] = (target, unit)
            maps.unused[_text_key(left)] = maps.options[_text_key(left)] = option
        return maps

    def add_saved(self, earlier: "MapOptions") -> None:
        """Take in earlier answers, wherever this import gives none."""
        self.saved = earlier.options.keys() - self.options.keys()
        self.columns, self.cells = earlier.columns | self.columns, earlier.cells | self.cells
        self.options = earlier.options | self.options

    def is_saved(self, key: str, text: str) -> bool:
        return (key, _text_key(text)) in self.saved

    def target(self, heading: str) -> tuple[str, str] | None:
        return self.columns.get(_text_key(heading)) if self.columns and heading else None

    def use(self, heading: str) -> None:
        self.unused.pop(_text_key(heading), None)
        self.used.add(_text_key(heading))

    def has_value(self, key: str, text: str) -> bool:
        return (key, _text_key(text)) in self.cells

    def value(self, key: str, text: str) -> str:
        if not self.cells or (question := (key, _text_key(text))) not in self.cells:
            return text
        self.used.add(question)
        return self.cells[question]

    def meaning(self, heading: str, record_type: RecordType) -> HeadingMeaning | None:
        if (target := self.target(heading)) is None:
            return meaning(heading, record_type)
        column = COLUMNS_BY_KEY[record_type].get(target[0])
        if column is None or is_computed(heading):
            return None
        gives_sil = column.key == "nc" and re.search(r"(?i)\bSIL\b", heading)
        return HeadingMeaning(column, "SIL" if gives_sil else target[1] or unit_of(heading))


def map_option(left: str, right: object) -> Message:
    """A --map option for a hint. It can be pasted in a shell, whatever the file's text in `left`."""
    return formula('--map "{left}={right}"', left=_SHELL_SIGNS.sub("_", one_line(left[:_LONGEST_MAP])), right=right)


@lru_cache(maxsize=8192)
def _text_key(text: str) -> str:
    """A text without case, accents or spaces. Signs are kept: “+” and “?” are two answers."""
    return "".join(without_accents(_SHELL_SIGNS.sub("_", text[:_LONGEST_MAP])).split())
