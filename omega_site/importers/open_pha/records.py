"""Open-PHA's safeguards and LOPA scenarios, as drafts of records."""

import json
import re
from collections.abc import Mapping
from dataclasses import dataclass, field

from omega_site.core import limits
from omega_site.core.choice import BadValue
from omega_site.core.messages import Message, say
from omega_site.core.refusals import FileRemark, refusal
from omega_site.core.spelling import one_line
from omega_site.i18n import Language
from omega_site.importers.barrier_kinds import kind_in
from omega_site.importers.columns import COLUMNS_BY_KEY
from omega_site.importers.drafts import CellValue, ParsedImport, RecordDraft, as_id
from omega_site.importers.map_options import MapOptions
from omega_site.importers.open_pha.worksheet import (
    FactorList,
    Json,
    LopaWorksheet,
    WorksheetRow,
    entries_of,
    stored_text,
    text_of,
)
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Kind, RecordType
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets import cell_values

# The key under `extra` by which the next import finds a record again, even if it has been renamed.
ORIGIN = "Open-PHA"
_NOTHING = "N/A"
_COLUMNS = COLUMNS_BY_KEY[RecordType.BARRIER]
_AS_EXTRA = ("Safeguard_Type", "Safeguard_Category", "Selected_Sil", "Required_Response_Time", "Safeguard_Comments")
_NOT_CARRIED = (
    *("Team_Members", "Sessions", "Revalidation_History", "Pha_Recommendations", "Pha_Comments"),
    *("Lopa_Recommendations", "Lopa_Comments", "Parking_Lot", "Drawings", "Check_Lists", "Check_List_Recommendations"),
    *("Mocs", "Previous_Incidents", "Industry_Incidents", "Scais"),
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
    worksheet = LopaWorksheet(file, study)
    reader = _Reader(
        file, worksheet, maps, language, {str(record.extra.get(ORIGIN)): str(record.id) for record in records.values()}
    )
    reader.taken.update(record.id.casefold() for record in records.values())
    reader.tags |= {
        cell_values.name_key(record.id): record.id
        for record in records.values()
        if record.TYPE is RecordType.BARRIER and ORIGIN not in record.extra
    }
    for number, safeguard in enumerate(entries_of(study, "Safeguards"), start=1):
        reader.safeguard(safeguard, number)
    if not worksheet.counts_layers:
        reader.remark(file, say("The column of the IPLs or of their PFD is hidden, so none counts, as in Open-PHA."))
    for row in worksheet.rows():
        reader.scenario(row)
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
    skipped = [f"{name} ({len(entries_of(study, name))})" for name in _NOT_CARRIED if entries_of(study, name)]
    message = say(
        "Not carried over: {lists}. Give each phenomenon its gravity, and each barrier the components that it shares.",
        lists=["Overview", "Risk_Criteria", "Tmel", "Consequence_Severity_ID", *skipped],
    )
    parsed.remarks.append(FileRemark(file, message))
    return parsed


@dataclass
class _Reader:
    """The state of one Open-PHA import.

    `known` gives the id that an earlier import chose. `layers` gives each IPL's id, and None for other safeguards.
    `tags` gives the id of the first barrier with each tag.
    """

    file: str
    worksheet: LopaWorksheet
    maps: MapOptions
    language: Language
    known: dict[str, str]
    taken: set[str] = field(default_factory=set)
    layers: dict[str, str | None] = field(default_factory=dict)
    tags: dict[str, str] = field(default_factory=dict)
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
        written = text_of(item, "Safeguard_Type")
        if written and (mapped := self.maps.value("kind", written)) != written:
            return mapped
        for key in ("Safeguard_Type", "Safeguard_Category", "Safeguard"):
            if named_kind := kind_in(text_of(item, key)):
                return named_kind.value
        return self.maps.value("kind", written)

    def safeguard(self, item: Json, number: int) -> None:
        origin, where = text_of(item, "ID") or f"Safeguards {number}", f"{self.file}:Safeguards {number}"
        title, kind = one_line(text_of(item, "Safeguard") or text_of(item, "Ipl_Tag")), self.kind(item)
        is_layer = text_of(item, "Is_Ipl") == "true"
        self.layers[origin] = None
        if not is_layer and origin not in self.known and not (title and cell_values.named(Kind, kind)):
            if title:
                self.remark(
                    where, say("Not carried over, as it is no IPL and its kind is not known: “{title}”.", title=title)
                )
            return
        tag = as_id(text_of(item, "Ipl_Tag"))[: limits.ID_LENGTH - 10]
        draft = self.draft(RecordType.BARRIER, origin, tag if re.search(r"[^\W_]", tag) else f"SG-{number}", where)
        counts = is_layer and self.worksheet.counts_layers
        self.layers[origin] = draft.id if counts else None
        self.check_tag(text_of(item, "Ipl_Tag"), draft)
        interval, pfd = text_of(item, "Test_Interval"), text_of(item, "Pfd")
        cells = {
            "title": title,
            "kind": kind,
            "pfd": (counts and pfd) or _NOTHING,
            "criteria.independent": text_of(item, "Safeguard_Independent"),
            "criteria.effective": text_of(item, "Safeguard_Effective"),
            "criteria.tested": text_of(item, "Safeguard_Auditable"),
            "status": "retired" if text_of(item, "Disabled") == "true" else "",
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
        if not counts:
            extras.append("Pfd")
        if pfd and not is_layer:
            self.remark(where, say("{barrier} is not marked as an IPL, so its PFD earns nothing.", barrier=draft.id))
        source = say("Imported from {file}, safeguard {number}.", file=self.file, number=number)
        draft.fields |= {
            _COLUMNS[key].path: CellValue(where, text, _COLUMNS[key], "", source)
            for key, text in cells.items()
            if text or key == "kind"
        }
        draft.fields |= {("extra", key): CellValue(where, text) for key in extras if (text := text_of(item, key))}

    def check_tag(self, tag: str, draft: RecordDraft) -> None:
        key = "" if cell_values.means_no_value(tag) else cell_values.name_key(tag)
        if key and (first := self.tags.setdefault(key, draft.id)) != draft.id:
            message = say(
                "{barrier} and {other} both have the tag “{tag}”, and each earns its own credit.",
                barrier=draft.id,
                other=first,
                tag=tag,
            )
            hint = say("If they are one device, make it a component, and name it under “depends_on” in both.")
            self.parsed.remarks.append(FileRemark(draft.where, message, hint))

    def with_lopa_reason(self, value: str) -> Plain:
        return {"value": value, "why": self.language.text(say("From the LOPA in Open-PHA."))}

    def conditions(self, item: Json, factors: FactorList, where: str) -> list[dict[str, Plain]]:
        conditions: list[dict[str, Plain]] = []
        for entry in entries_of(item, factors.key):
            event, probability = (text_of(entry, f"{factors.prefix}_{key}") for key in ("Description", "Probability"))
            name = one_line(event) or factors.key
            if not probability:
                if event:
                    self.remark(where, say("“{event}” has no probability, and is left out.", event=name))
            elif not factors.counts:
                self.remark(where, say("“{event}” is in a hidden column, and is left out as in Open-PHA.", event=name))
            elif len(conditions) == limits.NESTING:
                self.remark(where, say("“{event}” is one factor too many, and is left out.", event=name))
            else:
                conditions.append({"event": name, "probability": self.with_lopa_reason(probability)})
        return conditions

    def scenario(self, row: WorksheetRow) -> None:
        number, node, deviation, cause, consequence, last = row
        where, frequency = f"{self.file}:Nodes {number}", text_of(cause, "Frequency")
        title, outcome_title = one_line(text_of(cause, "Cause")), one_line(text_of(consequence, "Consequence"))
        if not frequency or any(text_of(part, "Disabled") == "true" for part in (node, deviation, cause, consequence)):
            if title or outcome_title or frequency:
                message = say(
                    "Not carried over, as it has no frequency or is disabled: “{title}”.",
                    title=title or outcome_title or number,
                )
                self.remark(where, message)
            return
        if not consequence:
            self.remark(where, say("Not carried over, as it has no consequence: “{title}”.", title=title or number))
            return
        for key in consequence:
            is_other = key.startswith("Conditional_Modifiers") and key != self.worksheet.modifiers.key
            if is_other and entries_of(consequence, key):
                self.remark(where, say("“{key}” is left out: only the modifiers for safety are read.", key=key))
        safeguard_ids = dict.fromkeys(text_of(reference, "ID") for reference in entries_of(last, "Safeguard_IDs"))
        for missing in (
            safeguard_id for safeguard_id in safeguard_ids if safeguard_id and safeguard_id not in self.layers
        ):
            self.remark(where, say("The file does not hold the safeguard “{name}”, which is left out.", name=missing))
        event: dict[str, Plain] = {"title": title or number, "frequency": self.with_lopa_reason(frequency)}
        for condition in self.conditions(cause, self.worksheet.enabling_events, where):
            event = {"title": event["title"], "causes": [event]} if "condition" in event else event
            event["condition"] = condition
        if barriers := [name for safeguard_id in safeguard_ids if (name := self.layers.get(safeguard_id))]:
            event["barriers"] = list(barriers)
        origin, unit = text_of(last, "ID") or number, one_line(text_of(node, "Node_Description"))
        # Causes that lead to the same consequence add up in one phenomenon.
        phenomenon_key = (text_of(node, "ID") or number.partition(".")[0], outcome_title.casefold() or number)
        if phenomenon_key not in self.phenomena:
            fields = {"title": outcome_title or number, "unit": unit}
            # A study may hold this phenomenon under its text as it is stored, entities and all.
            as_stored = f"{phenomenon_key[0]} {one_line(stored_text(consequence, 'Consequence')).casefold()}"
            key = as_stored if as_stored in self.known else " ".join(phenomenon_key)
            self.phenomena[phenomenon_key] = self.draft(RecordType.PHENOMENON, key, f"PH-{number}", where, **fields).id
        outcome: Plain = self.phenomena[phenomenon_key]
        for modifier in reversed(self.conditions(consequence, self.worksheet.modifiers, where)):
            outcome = {**modifier, "then": outcome}
            message = say(
                "“{event}” now lowers a phenomenon's frequency. If it is about people being present, remove it: "
                "they count in the gravity.",
                event=modifier["event"],
            )
            self.remark(where, message)
        heading = " – ".join(filter(None, (one_line(text_of(deviation, "Deviation")), title))) or number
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
