"""Drafts of the phenomena that a table of causes names, with the gravity and the kinetics that its rows give."""

import re
from collections.abc import Sequence

from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue, RecordDraft
from omega_site.importers.hazard_study.cause_rows import CauseRow, CentralEvent
from omega_site.importers.hazard_study.heading_words import words_of
from omega_site.importers.hazard_study.phenomenon_table import phenomenon_id
from omega_site.importers.hazard_study.published_results import published_field, published_over_rows
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.hazard_study.row_ratings import cell_entries, keep_worse_ratings
from omega_site.importers.table_rows import TableRow, field_from_row
from omega_site.records.models.choices import Gravity, RecordType
from omega_site.records.spreadsheets import cell_values

_PHENOMENON = RecordType.PHENOMENON


def add_row_phenomena(events: Sequence[CentralEvent], has_phenomenon_table: bool, context: ImportContext) -> None:
    """Give an id to each phenomenon that the rows name, and add to its draft what they say of it."""
    drafts = {draft.id: draft for draft in context.parsed.drafts if draft.type is _PHENOMENON}
    rows: dict[str, list[CauseRow]] = {}
    has_units = len({event.unit for event in events}) > 1
    for unit, entry in ((event.unit, entry) for event in events for entry in event.rows):
        for mention in entry.phenomena:
            (name, words), row = mention.named, entry.row
            # “Pool fire” in two units is two phenomena, as each has its own distances.
            is_local = not name and not has_phenomenon_table and has_units and unit
            title = f"{words} ({unit})" if is_local and not context.known.find_title(words, _PHENOMENON) else words
            phenomenon = phenomenon_id(name, title, context)
            if not context.known.is_taken(phenomenon):
                if has_phenomenon_table and name:
                    row.unknown_id(mention.position, name, _PHENOMENON, say("Give it a row in its own sheet."))
                fields = field_from_row(_PHENOMENON, "title", row, CauseRole.PHENOMENA, title or phenomenon)
                fields |= field_from_row(_PHENOMENON, "unit", row, CauseRole.UNIT, unit)
                context.add(
                    drafts.setdefault(
                        phenomenon,
                        RecordDraft(_PHENOMENON, phenomenon, row.where(mention.position), fields, is_implied=True),
                    )
                )
            entry.phenomenon_ids.append(phenomenon)
            rows.setdefault(phenomenon, []).append(entry)
    for event in events:
        # Where a central event has one phenomenon, it is that of the rows that leave it blank too.
        if len(names := {name for entry in event.rows for name in entry.phenomenon_ids}) == 1:
            rows[names.pop()] += (entry for entry in event.rows if not entry.phenomena)
    for phenomenon, entries in rows.items():
        if phenomenon not in drafts:
            context.add(
                drafts.setdefault(
                    phenomenon,
                    RecordDraft(_PHENOMENON, phenomenon, entries[0].row.where(CauseRole.PHENOMENA), is_implied=True),
                )
            )
        drafts[phenomenon].fields = drafts[phenomenon].fields | {
            path: cell
            for path, cell in _fields_from_rows(phenomenon, entries, context).items()
            if path not in drafts[phenomenon].fields
        }
    keep_worse_ratings(events, drafts, context)


def _fields_from_rows(
    name: str, entries: Sequence[CauseRow], context: ImportContext
) -> dict[tuple[str, ...], CellValue]:
    """What the rows of causes say of a phenomenon. One frequency for several phenomena is given to none."""
    fields: dict[tuple[str, ...], CellValue] = {}
    cells_by_role: dict[str, list[tuple[TableRow, str]]] = {}
    for entry in entries:
        for role in (CauseRole.GRAVITY, CauseRole.KINETICS, CauseRole.OUTCOME_FREQUENCY):
            row, names = entry.row, entry.phenomenon_ids or [name]
            texts = cell_entries(row, role, len(names))
            if len(texts) == len(names) or (len(texts) == 1 and role is not CauseRole.OUTCOME_FREQUENCY):
                text = texts[names.index(name) % len(texts)]
                # Frequencies add up, so a merged one counts once.
                is_repeated = role is CauseRole.OUTCOME_FREQUENCY and row.is_merged_with_above(role)
                if not (is_repeated and role in cells_by_role):
                    cells_by_role.setdefault(role, []).append((row, context.maps.value(role, text)))
    # Once a row says “rapide” or “fast”, no later one changes it.
    for row, text in cells_by_role.get(CauseRole.KINETICS, ()):
        if not str(fields.get(("kinetics",), CellValue("", "")).value).lower().startswith(("r", "f")):
            fields |= field_from_row(_PHENOMENON, "kinetics", row, CauseRole.KINETICS, text)
    gravities = []
    for row, text in cells_by_role.get(CauseRole.GRAVITY, ()):
        try:
            gravities.append((cell_values.member(Gravity, text), row))
        except BadValue:
            # A gravity on a scale of the site's own is kept as text, and rates nothing.
            fields["extra", row.heading(CauseRole.GRAVITY)] = CellValue(row.where(CauseRole.GRAVITY), text)
    if gravities and len(gravities) == len(cells_by_role[CauseRole.GRAVITY]):
        gravity, row = max(gravities, key=lambda pair: pair[0].rank)
        fields |= field_from_row(_PHENOMENON, "gravity", row, CauseRole.GRAVITY, gravity.value)
    if stated := cells_by_role.get(CauseRole.OUTCOME_FREQUENCY):
        heading = words_of(stated[0][0].heading(CauseRole.OUTCOME_FREQUENCY))
        is_by_row = bool(re.search("mitigated|residu|mel", heading))
        if (value := published_over_rows(stated, CauseRole.OUTCOME_FREQUENCY, is_by_row)) is not None:
            fields |= published_field(stated[0][0], CauseRole.OUTCOME_FREQUENCY, _PHENOMENON, value)
    return fields
