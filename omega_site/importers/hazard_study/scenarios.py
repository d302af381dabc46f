"""Turn the central events of a study's tables of causes into drafts of scenarios."""

import re
from collections.abc import Sequence

from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark
from omega_site.importers.bow_ties.forms import parts_in, tree_forms
from omega_site.importers.bow_ties.patching import tree_change
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue, RecordDraft, as_id
from omega_site.importers.hazard_study.cause_headings import has_central_column
from omega_site.importers.hazard_study.cause_rows import CentralEvent
from omega_site.importers.hazard_study.causes import causes_of
from omega_site.importers.hazard_study.event_trees import event_tree
from omega_site.importers.hazard_study.existing_scenario import merged_causes, merged_outcomes
from omega_site.importers.hazard_study.extra_columns import extra_fields
from omega_site.importers.hazard_study.named_events import mentioned_events
from omega_site.importers.hazard_study.published_results import published_field, published_over_rows
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.table_rows import TableRow, field_from_row
from omega_site.records.models.choices import RecordType
from omega_site.records.models.scenario import Scenario

_SCENARIO = RecordType.SCENARIO


def name_central_events(events: Sequence[CentralEvent], context: ImportContext) -> None:
    """Give an id to each central event before any is read, as a domino effect may name one that comes later."""
    named = [event for event in events if event.named.name]
    taken: set[str] = set()
    for event in (*named, *(event for event in events if not event.named.name)):
        event.id = _scenario_id(event, taken, context)
        if event.id in taken:
            event.rows[0].row.problem(
                CauseRole.CENTRAL_EVENT, say("{id} has rows in two sheets.", id=event.id), say("Put them in one.")
            )
        taken.add(event.id)
        context.known.add(event.id, _SCENARIO)


def _scenario_id(event: CentralEvent, taken: set[str], context: ImportContext) -> str:
    known, name = context.known, event.named.name
    prefix = "ERC" if context.study.language.code == "fr" else "SC"
    if not name:
        namesakes = (
            context.study.records.get(other.casefold()) for other in known.namesakes(event.named.words, _SCENARIO)
        )
        same_title = [
            record.id
            for record in namesakes
            if record and record.id not in taken and record.unit in (None, event.unit or record.unit)
        ]
        if same_title:
            return str(same_title[0])
        references = [text for entry in event.rows if (text := entry.row.text(CauseRole.REFERENCE))]
        # “SC1.1” and “SC1.2” are the causes of SC1.
        stems = {re.sub(r"(?<=[0-9])[ .-]\w+$|(?<=[0-9])[a-z]$", "", text) for text in references}
        stem = references[0] if len(set(references)) == 1 else stems.pop() if len(stems) == 1 else ""
        return known.free(f"{prefix} {stem}" if stem[:1].isdigit() else stem or prefix, numbered=not stem)
    name = f"{prefix} {name}" if name[:1].isdigit() and not known.find(name, _SCENARIO) else name
    return known.find(name, _SCENARIO) or as_id(name)


def tie_listed_phenomena(
    events: Sequence[CentralEvent], phenomenon_rows: Sequence[tuple[str, TableRow]], context: ImportContext
) -> None:
    """Give each central event the rows of a table of phenomena that name it, or hold them against the study's own."""
    from_table: dict[str, dict[str, TableRow]] = {}
    for phenomenon, row in phenomenon_rows:
        text = row.text(CauseRole.CENTRAL_EVENT)
        names = [*mentioned_events(text, context.known), *context.known.namesakes(text, _SCENARIO)]
        for name in (*names, *(event.id for event in events if not names and event.named.words == text)):
            from_table.setdefault(name, {})[phenomenon] = row
    for event in events:
        event.listed_phenomena = from_table.pop(event.id, {})
    for name, phenomena in from_table.items():
        record = context.study.records.get(name.casefold())
        for phenomenon in phenomena.keys() - set(record.outcomes_named()) if isinstance(record, Scenario) else ():
            message = say("In the study, {id} does not lead to {phenomenon}.", id=name, phenomenon=phenomenon)
            phenomena[phenomenon].remark(CauseRole.CENTRAL_EVENT, message, say("Add it to the scenario's outcomes."))


def add_scenarios(events: Sequence[CentralEvent], context: ImportContext) -> None:
    for event in events:
        context.add(_draft(event, context))


def _draft(event: CentralEvent, context: ImportContext) -> RecordDraft:
    rows = [entry.row for entry in event.rows]
    first = rows[0]
    role = CauseRole.CENTRAL_EVENT if has_central_column(first.header) else CauseRole.PHENOMENA
    draft = RecordDraft(_SCENARIO, event.id, first.where(role))
    record = context.record_of(draft)
    draft.fields |= field_from_row(_SCENARIO, "title", first, role, event.named.words or ("" if record else event.id))
    draft.fields |= field_from_row(_SCENARIO, "unit", first, CauseRole.UNIT, event.unit)
    causes = causes_of(event)
    tree = event_tree(causes, event.id, context)
    reached = {part for part in parts_in([*tree.outcomes, *(cause.form for cause in causes)]) if isinstance(part, str)}
    for phenomenon in (phenomenon for phenomenon in event.listed_phenomena if phenomenon not in reached):
        message = say(
            "The rows of {id} do not name {phenomenon}, so it gets the unreduced frequency.",
            id=event.id,
            phenomenon=phenomenon,
        )
        tree.unplaced.append(FileRemark(event.listed_phenomena[phenomenon].where(CauseRole.CENTRAL_EVENT), message))
        tree.outcomes.insert(0, phenomenon)
    old = tree_forms(record if isinstance(record, Scenario) else None)
    new = {
        "causes": merged_causes(old["causes"], causes, event.id),
        "outcome": merged_outcomes(old["outcome"], tree, first, event.id),
    }
    for key, where in (("causes", first.where(CauseRole.CAUSE)), ("outcome", first.where(CauseRole.PHENOMENA))):
        if new[key] != old[key]:
            draft.fields[key,] = tree_change(where, key, old[key], new[key])
    stated = [
        (row, row.text(CauseRole.CENTRAL_FREQUENCY))
        for row in rows
        if not row.is_merged_with_above(CauseRole.CENTRAL_FREQUENCY)
    ]
    if (value := published_over_rows(stated, CauseRole.CENTRAL_FREQUENCY)) is not None:
        draft.fields |= published_field(first, CauseRole.CENTRAL_FREQUENCY, _SCENARIO, value)
    draft.fields |= extra_fields(rows, label=CauseRole.REFERENCE)
    unrated: dict[str, dict[str, None]] = {}
    for mention in (
        mention for entry in event.rows for mention in (*entry.prevention, *entry.protection) if not mention.name
    ):
        unrated.setdefault(first.heading(mention.position), {})[mention.text] = None
    draft.fields |= {("extra", heading): CellValue(draft.where, "\n".join(texts)) for heading, texts in unrated.items()}
    return draft
