"""The worksheet of an Open-PHA study: its rows in either of its two trees, and the columns that it counts.

The format is JSON, described at github.com/kenexis/Software-Utilities. Numbers and booleans are texts in it, and
"null", "empty" and "" all stand for nothing.
"""

import html
import json
import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from omega_site.core.messages import say
from omega_site.core.refusals import refusal
from omega_site.records.spreadsheets.cell_text import cleaned

Json = dict[str, Any]
_BY_CAUSE, _BY_CONSEQUENCE = "CauseConsequence", "ConsequenceCause"
# A row whose id is "empty" is a placeholder, unless one of these has been filled in.
_CONTENT = ("Node_Description", "Deviation", "Cause", "Consequence", "Safeguard", "Frequency")
_CHILDREN = ("Deviations", "Causes", "Consequences")


def stored_text(item: Json, key: str) -> str:
    value = item.get(key)
    text = cleaned(json.dumps(value) if isinstance(value, int | float) else value if isinstance(value, str) else "")
    return "" if text in ("null", "empty") else text


def text_of(item: Json, key: str) -> str:
    """A field as Open-PHA shows it. It stores P&ID as P&amp;ID."""
    lines = re.sub(r"(?i)<br ?/?>", "\n", stored_text(item, key))
    return cleaned(re.sub(r"&#?\w{1,32};", lambda entity: html.unescape(entity[0]), lines))


def entries_of(item: Json, key: str) -> list[Json]:
    entries = item.get(key)
    return [entry for entry in entries if _is_entry(entry)] if isinstance(entries, list) else []


def _is_entry(entry: object) -> bool:
    return isinstance(entry, dict) and (
        entry.get("ID") != "empty"
        or any(stored_text(entry, key) for key in _CONTENT)
        or any(entries_of(entry, key) for key in _CHILDREN)
    )


class WorksheetRow(NamedTuple):
    """A cause and one of its consequences, either of which may be blank. `last` is the inner of the two."""

    number: str
    node: Json
    deviation: Json
    cause: Json
    consequence: Json
    last: Json


class FactorList(NamedTuple):
    """A list of enabling events or of conditional modifiers: its key, the prefix of its fields, and if it counts."""

    key: str
    prefix: str
    counts: bool


class LopaWorksheet:
    """The worksheet of a study, as its `Settings` lay it out. Open-PHA leaves a hidden column out of its results."""

    def __init__(self, file: str, study: Json) -> None:
        self._file, self._study = file, study
        self._settings: Json = study["Settings"] if isinstance(study.get("Settings"), dict) else {}
        mode = text_of(self._settings, "Analysis_Mode") or _BY_CAUSE
        lopa_mode = text_of(self._settings, "Lopa_Mode") or "Explicit"
        if lopa_mode == "Implicit":
            message = say("This LOPA is in the mode “Implicit”: it counts credits, not frequencies and PFDs.")
            hint = say("In a copy, choose the mode “Explicit”, and check each frequency and each PFD.")
            raise refusal(f"{file}:Settings", message, hint)
        for key, value, known in (
            ("Analysis_Mode", mode, (_BY_CAUSE, _BY_CONSEQUENCE)),
            ("Lopa_Mode", lopa_mode, ("Explicit",)),
        ):
            if value not in known:
                raise refusal(
                    f"{file}:Settings", say("“{key}” is “{value}”, which is not known.", key=key, value=value)
                )
        self._levels = ("Causes", "Consequences") if mode == _BY_CAUSE else ("Consequences", "Causes")
        outer, inner = (("Nodes", "Deviations", *self._levels[:depth]) for depth in (1, 2))
        self.counts_layers = self._shows(*inner, "Safeguard_IDs") and self._shows("Safeguards", "Pfd")
        self.enabling_events = self._factors(outer if mode == _BY_CAUSE else inner, "Enabling_Events", "EE")
        self.modifiers = (
            self._factors(inner, "Conditional_Modifiers", "CM")
            if mode == _BY_CAUSE
            else self._factors(outer, "Conditional_Modifiers_Safety", "CM_S")
        )

    def _shows(self, *path: str) -> bool:
        """Whether a column is visible. `path` has the lists that hold it, then its key."""
        columns = self._settings.get("Column_Visibility")
        for parent in path[:-1]:
            columns = columns.get(f"{parent}_Children") if isinstance(columns, dict) else None
        return not isinstance(columns, dict) or columns.get(path[-1]) not in (False, "false")

    def _factors(self, parents: tuple[str, ...], key: str, prefix: str) -> FactorList:
        return FactorList(
            key, prefix, self._shows(*parents, key) and self._shows(*parents, key, f"{prefix}_Probability")
        )

    def rows(self) -> Iterator[WorksheetRow]:
        for node_number, node in enumerate(entries_of(self._study, "Nodes"), start=1):
            for deviation_number, deviation in enumerate(entries_of(node, "Deviations"), start=1):
                outer_key, inner_key = self._levels
                if entries_of(deviation, inner_key):
                    message = say("This deviation is not laid out as “Analysis_Mode” says.")
                    raise refusal(f"{self._file}:Nodes {node_number}.{deviation_number}", message)
                for outer_number, outer in enumerate(entries_of(deviation, outer_key), start=1):
                    for inner_number, inner in enumerate(entries_of(outer, inner_key) or [{}], start=1):
                        number = f"{node_number}.{deviation_number}.{outer_number}.{inner_number}"
                        cause, consequence = (outer, inner) if outer_key == "Causes" else (inner, outer)
                        yield WorksheetRow(number, node, deviation, cause, consequence, inner)
