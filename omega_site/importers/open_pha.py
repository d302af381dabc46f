"""Open-PHA's safeguards and LOPA scenarios, as drafts of records.

The format is JSON, described at github.com/kenexis/Software-Utilities. Numbers and booleans are texts in it, and
"null", "empty" and "" all stand for nothing.
"""

import json
import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass, field
from typing import Any

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.messages import Message, say
from omega_site.core.refusals import FileRemark, refusal
from omega_site.i18n import Language
from omega_site.importers import cell_values
from omega_site.importers.columns import BARRIER_COLUMNS
from omega_site.importers.drafts import CellValue, ParsedImport, RecordDraft, as_id, one_line
from omega_site.importers.headings import MapOptions
from omega_site.importers.sheets import cleaned
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Kind, RecordType
from omega_site.records.parsing.nodes import Plain

Json = dict[str, Any]
# The key under `extra` by which the next import finds a record again, even if it has been renamed.
ORIGIN = "Open-PHA"
_NOTHING = "N/A"
_COLUMNS = {column.key: column for column in BARRIER_COLUMNS}
# The first that matches wins, so the kinds with the lowest ceilings come first.
_KIND_WORDS = {
    Kind.CONTROL: "bpcs|dcs|basic process|control (?:loop|system|valve)",
    Kind.MANUAL_ACTION: "alarms?",
    Kind.HUMAN: "operators?|procedur(?:e|es|al)|administrative|human",
    Kind.INSTRUMENTED: "sif|sis|instrumented|interlock|trip|shutdown",
    Kind.ACTIVE: "psv|prv|prd|relief|rupture dis[ck]|check valve|mechanical|active",
    Kind.PASSIVE: "passive|dike|dyke|bund|berm|containment|fireproofing|blast wall",
}
_AS_EXTRA = ("Safeguard_Type", "Safeguard_Category", "Selected_Sil", "Required_Response_Time", "Safeguard_Comments")
_NOT_CARRIED = (
    *("Team_Members", "Sessions", "Revalidation_History", "Pha_Recommendations", "Pha_Comments"),
    *("Lopa_Recommendations", "Lopa_Comments", "Parking_Lot", "Drawings", "Check_Lists", "Check_List_Recommendations"),
    *("Mocs", "Previous_Incidents", "Industry_Incidents", "Scais"),
)


def _text(item: Json, key: str) -> str:
    value = item.get(key)
    text = cleaned(json.dumps(value) if isinstance(value, int | float) else value if isinstance(value, str) else "")
    return "" if text in ("null", "empty") else text


def _list(item: Json, key: str) -> list[Json]:
    entries = item.get(key)
    return (
        [entry for entry in entries if isinstance(entry, dict) and entry.get("ID") != "empty"]
        if isinstance(entries, list)
        else []
    )


def read_open_pha(
    file: str, text: str, maps: MapOptions, records: Mapping[str, Record], language: Language
) -> ParsedImport:
    """Read an Open-PHA study into drafts. `records` are those that the target study has already."""
    try:
        study = json.loads(text)
    except (ValueError, RecursionError):
        study = None
    if not isinstance(study, dict) or not ("Safeguards" in study or "Nodes" in study):
        raise refusal(file, say("This is not an Open-PHA study."), say("Save it from Open-PHA without encryption."))
    reader = _Reader(
        file, maps, language, {str(record.extra.get(ORIGIN)): str(record.id) for record in records.values()}
    )
    reader.taken.update(record.id.casefold() for record in records.values())
    for number, safeguard in enumerate(_list(study, "Safeguards"), start=1):
        reader.safeguard(safeguard, number)
    for row in _worksheet(study):
        reader.scenario(*row)
    parsed = reader.parsed
    counts = {record_type: sum(draft.type is record_type for draft in parsed.drafts) for record_type in RecordType}
    parsed.summary_lines.append(
        say(
            "{file}: Open-PHA. Safeguards: {barriers}. LOPA scenarios: {scenarios}.",
            file=file,
            barriers=counts[RecordType.BARRIER],
            scenarios=counts[RecordType.SCENARIO],
        )
    )
    skipped = [f"{name} ({len(_list(study, name))})" for name in _NOT_CARRIED if _list(study, name)]
    message = say(
        "Not carried over: {lists}. Give each phenomenon its gravity, and each barrier the components that it shares.",
        lists=["Overview", "Risk_Criteria", "Tmel", "Consequence_Severity_ID", *skipped],
    )
    parsed.remarks.append(FileRemark(file, message))
    return parsed


def _worksheet(study: Json) -> Iterator[tuple[str, Json, Json, Json, Json]]:
    for node_number, node in enumerate(_list(study, "Nodes"), start=1):
        for deviation_number, deviation in enumerate(_list(node, "Deviations"), start=1):
            for cause_number, cause in enumerate(_list(deviation, "Causes"), start=1):
                for consequence_number, consequence in enumerate(_list(cause, "Consequences"), start=1):
                    yield (
                        f"{node_number}.{deviation_number}.{cause_number}.{consequence_number}",
                        node,
                        deviation,
                        cause,
                        consequence,
                    )


@dataclass
class _Reader:
    """The state of one Open-PHA import.

    `known` gives the id that an earlier import chose. `layers` gives each IPL's id, and None for other safeguards.
    """

    file: str
    maps: MapOptions
    language: Language
    known: dict[str, str]
    taken: set[str] = field(default_factory=set)
    layers: dict[str, str | None] = field(default_factory=dict)
    phenomena: dict[tuple[str, str], str] = field(default_factory=dict)
    parsed: ParsedImport = field(default_factory=ParsedImport)

    def draft(
        self, record_type: RecordType, origin: str, preferred_id: str, where: str, **fields: Plain
    ) -> RecordDraft:
        name, count = self.known.pop(origin, None), 1
        while name is None:
            name = preferred_id if count == 1 else f"{preferred_id}-{count}"
            name, count = None if name.casefold() in self.taken else name, count + 1
        self.taken.add(name.casefold())
        draft = RecordDraft(
            record_type, name, where, {(key,): CellValue(where, value) for key, value in fields.items() if value}
        )
        draft.fields["extra", ORIGIN] = CellValue(where, origin)
        self.parsed.drafts.append(draft)
        return draft

    def remark(self, where: str, message: Message) -> None:
        self.parsed.remarks.append(FileRemark(where, message))

    def kind(self, item: Json) -> str:
        written = _text(item, "Safeguard_Type")
        if written and (mapped := self.maps.value("kind", written)) != written:
            return mapped
        for key in ("Safeguard_Type", "Safeguard_Category", "Safeguard"):
            text = _text(item, key)
            mentioned = (kind for kind, pattern in _KIND_WORDS.items() if re.search(rf"(?i)\b(?:{pattern})\b", text))
            if named_kind := cell_values.named(Kind, text) or next(mentioned, None):
                return named_kind.value
        return self.maps.value("kind", written)

    def safeguard(self, item: Json, number: int) -> None:
        origin, where = _text(item, "ID") or f"Safeguards {number}", f"{self.file}:Safeguards {number}"
        title, kind = one_line(_text(item, "Safeguard") or _text(item, "Ipl_Tag")), self.kind(item)
        is_layer = _text(item, "Is_Ipl") == "true"
        self.layers[origin] = None
        if not is_layer and origin not in self.known and not (title and cell_values.named(Kind, kind)):
            if title:
                self.remark(
                    where, say("Not carried over, as it is no IPL and its kind is not known: “{title}”.", title=title)
                )
            return
        tag = as_id(_text(item, "Ipl_Tag"))[: limits.ID_LENGTH - 10]
        draft = self.draft(RecordType.BARRIER, origin, tag if re.search(r"[^\W_]", tag) else f"SG-{number}", where)
        self.layers[origin] = draft.id if is_layer else None
        interval, pfd = _text(item, "Test_Interval"), _text(item, "Pfd")
        cells = {
            "title": title,
            "kind": kind,
            "pfd": (is_layer and pfd) or _NOTHING,
            "criteria.independent": _text(item, "Safeguard_Independent"),
            "criteria.effective": _text(item, "Safeguard_Effective"),
            "criteria.tested": _text(item, "Safeguard_Auditable"),
            "status": "retired" if _text(item, "Disabled") == "true" else "",
        }
        extras = list(_AS_EXTRA)
        try:
            cell_values.interval(interval, "")
            cells["test_interval"] = interval
        except BadValue:
            extras.append("Test_Interval")
            if interval:
                self.remark(
                    where, say("“{text}” is not a duration with its unit, and is kept under “extra”.", text=interval)
                )
        if pfd and not is_layer:
            extras.append("Pfd")
            self.remark(where, say("{barrier} is not marked as an IPL, so its PFD earns nothing.", barrier=draft.id))
        source = say("Imported from {file}, safeguard {number}.", file=self.file, number=number)
        draft.fields |= {
            _COLUMNS[key].path: CellValue(where, text, _COLUMNS[key], "", source)
            for key, text in cells.items()
            if text or key == "kind"
        }
        draft.fields |= {("extra", key): CellValue(where, text) for key in extras if (text := _text(item, key))}

    def judged(self, value: str) -> Plain:
        return {"value": value, "why": self.language.text(say("From the LOPA in Open-PHA."))}

    def conditions(self, item: Json, key: str, prefix: str) -> list[dict[str, Plain]]:
        entries = ((entry, _text(entry, f"{prefix}_Probability")) for entry in _list(item, key)[: limits.NESTING])
        return [
            {"event": one_line(_text(entry, f"{prefix}_Description")) or key, "probability": self.judged(probability)}
            for entry, probability in entries
            if probability
        ]

    def scenario(self, number: str, node: Json, deviation: Json, cause: Json, consequence: Json) -> None:
        where, frequency = f"{self.file}:Nodes {number}", _text(cause, "Frequency")
        title, outcome_title = one_line(_text(cause, "Cause")), one_line(_text(consequence, "Consequence"))
        if not frequency or _text(node, "Disabled") == "true":
            if title or outcome_title:
                self.remark(
                    where,
                    say(
                        "Not carried over, as it has no frequency or its node is disabled: “{title}”.",
                        title=title or outcome_title,
                    ),
                )
            return
        safeguard_ids = dict.fromkeys(_text(reference, "ID") for reference in _list(consequence, "Safeguard_IDs"))
        for missing in (
            safeguard_id for safeguard_id in safeguard_ids if safeguard_id and safeguard_id not in self.layers
        ):
            self.remark(where, say("The file does not hold the safeguard “{name}”, which is left out.", name=missing))
        event: dict[str, Plain] = {"title": title or number, "frequency": self.judged(frequency)}
        for condition in self.conditions(cause, "Enabling_Events", "EE"):
            event = {"title": event["title"], "causes": [event]} if "condition" in event else event
            event["condition"] = condition
        if barriers := [name for safeguard_id in safeguard_ids if (name := self.layers.get(safeguard_id))]:
            event["barriers"] = list(barriers)
        origin, unit = _text(consequence, "ID") or number, one_line(_text(node, "Node_Description"))
        # Causes that lead to the same consequence add up in one phenomenon.
        phenomenon_key = (_text(node, "ID") or number.partition(".")[0], outcome_title.casefold() or number)
        if phenomenon_key not in self.phenomena:
            fields = {"title": outcome_title or number, "unit": unit}
            self.phenomena[phenomenon_key] = self.draft(
                RecordType.PHENOMENON, " ".join(phenomenon_key), f"PH-{number}", where, **fields
            ).id
        outcome: Plain = self.phenomena[phenomenon_key]
        for modifier in reversed(self.conditions(consequence, "Conditional_Modifiers", "CM")):
            outcome = {**modifier, "then": outcome}
            message = say(
                "“{event}” now lowers a phenomenon's frequency. If it is about people being present, remove it: "
                "they count in the gravity.",
                event=modifier["event"],
            )
            self.remark(where, message)
        heading = " – ".join(filter(None, (one_line(_text(deviation, "Deviation")), title))) or number
        self.draft(
            RecordType.SCENARIO,
            origin,
            f"LOPA-{number}",
            where,
            title=heading,
            unit=unit,
            causes=[event],
            outcome=outcome,
        )
