"""Read each row of a table of causes, and group the rows by their central event."""

import re
from dataclasses import dataclass, field
from functools import cached_property

from omega_site.core.messages import say
from omega_site.core.spelling import function_key
from omega_site.importers.adverse_cells import adverse_cell
from omega_site.importers.context import ImportContext
from omega_site.importers.hazard_study.barrier_cells import BarrierMention, mentions_in
from omega_site.importers.hazard_study.cause_headings import has_central_column
from omega_site.importers.hazard_study.extra_columns import name_extra_columns
from omega_site.importers.hazard_study.named_events import NamedEvent, named_event
from omega_site.importers.hazard_study.phenomenon_cells import PhenomenonMention, phenomena_in
from omega_site.importers.hazard_study.probability_cells import ProbableEvent, probable_events_in
from omega_site.importers.hazard_study.published_results import clear_doubtful_results
from omega_site.importers.hazard_study.roles import REPEATABLE, CauseRole
from omega_site.importers.header import Header
from omega_site.importers.row_messages import rows_disagree
from omega_site.importers.sheets import Sheet
from omega_site.importers.table_rows import TableRow, check_hidden_cells, describe_columns, skip_as_title, table_rows
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.tags import tag_key

_DITTO = re.compile(r"(?i)idem|id\.|ditto|same|as above|[\"”″〃]|''")


@dataclass
class CauseRow:
    """The cells of one row. `continues` marks a row that only adds barriers or outcomes to the cause above."""

    row: TableRow
    continues: bool
    conditions: list[ProbableEvent]
    prevention: list[BarrierMention]
    protection: list[BarrierMention]
    modifiers: list[ProbableEvent]
    phenomena: list[PhenomenonMention]
    phenomenon_ids: list[str] = field(default_factory=list)

    @property
    def has_outcome(self) -> bool:
        return bool(self.protection or self.modifiers or self.phenomena)


@dataclass
class CentralEvent:
    """The rows of one central event. With no column for it, the consequence stands in its place.

    `listed_phenomena` are those that a table of phenomena ties to it, each with its row there.
    """

    named: NamedEvent
    unit: str
    rows: list[CauseRow] = field(default_factory=list)
    id: str = ""
    listed_phenomena: dict[str, TableRow] = field(default_factory=dict)

    @cached_property
    def phenomenon_ids(self) -> list[str]:
        """All its phenomena, once its rows' have their ids."""
        named = (name for entry in self.rows for name in entry.phenomenon_ids)
        return list(dict.fromkeys((*named, *self.listed_phenomena)))


def read_central_events(sheet: Sheet, header: Header, context: ImportContext) -> list[CentralEvent]:
    check_hidden_cells(sheet, header, context)
    name_extra_columns(sheet, header, REPEATABLE, context)
    describe_columns(sheet, header, say("a cause"), context)
    clear_doubtful_results(sheet, header, (CauseRole.CENTRAL_FREQUENCY, CauseRole.OUTCOME_FREQUENCY), context)
    _fill_in_dittos(sheet, header)
    rows = [row for row in table_rows(sheet, header, CauseRole.CAUSE, context) if not skip_as_title(row)]
    for position, heading in header.extras.items():
        cells = {row.where(position): text for row in rows if (text := sheet.cell(row.number, position))}
        if not context.maps.target(heading) and (problem := adverse_cell(heading, cells, has_status=True)):
            context.parsed.problems.append(problem)
    events: dict[tuple[str, ...], CentralEvent] = {}
    event, unit = None, ""
    for row in rows:
        named, unit = _central_event(row), row.text(CauseRole.UNIT) or unit
        # Under an id that is merged or left blank, a title alone is that of the same event.
        if any(named) and not (event and not named.name and event.named.name and event.named.words == named.words):
            key = (tag_key(named.name),) if named.name else (function_key(named.words), function_key(unit))
            event = events.setdefault(key, CentralEvent(named, unit))
            if named.words and event.named.words and function_key(named.words) != function_key(event.named.words):
                place = event.rows[0].row.where(CauseRole.CENTRAL_EVENT)
                row.problem(CauseRole.CENTRAL_EVENT, *rows_disagree(named.name, named.words, event.named.words, place))
            event.named = NamedEvent(event.named.name, event.named.words or named.words)
        if event is None:
            row.problem(CauseRole.CAUSE, say("This row has no central event, and none stands above it."))
        else:
            event.rows.append(_cause_row(row, is_first=not event.rows))
    return list(events.values())


def _fill_in_dittos(sheet: Sheet, header: Header) -> None:
    for position in header.fields:
        for row in range(header.row + 2, len(sheet.rows)):
            if _DITTO.fullmatch(sheet.cell(row, position)):
                sheet.copy_cell((row - 1, position), (row, position))
                sheet.dittos.add((row, position))


def _central_event(row: TableRow) -> NamedEvent:
    if not has_central_column(row.header):
        names = (row.text(role) for role in (CauseRole.PHENOMENA, CauseRole.PHENOMENON_ID))
        text = next(filter(None, names), "")
        return NamedEvent("", named_event(text).words or text)
    name, text = row.text(CauseRole.CENTRAL_ID), row.text(CauseRole.CENTRAL_EVENT)
    named = named_event(text)
    if not name and row.context.known.find(text, RecordType.SCENARIO):
        return NamedEvent(text, "")
    return NamedEvent(name, named.words if tag_key(named.name) == tag_key(name) else text) if name else named


def _cause_row(row: TableRow, is_first: bool) -> CauseRow:
    is_unnamed = not row.text(CauseRole.CAUSE) and (
        not row.text(CauseRole.FREQUENCY) or row.is_merged_with_above(CauseRole.FREQUENCY)
    )
    is_merged = row.is_merged_with_above(CauseRole.CAUSE) and (
        row.is_merged_with_above(CauseRole.FREQUENCY) or not row.text(CauseRole.FREQUENCY)
    )
    return CauseRow(
        row,
        not is_first and (is_unnamed or is_merged),
        list(probable_events_in(row, CauseRole.CONDITION, CauseRole.CONDITION_PROBABILITY)),
        mentions_in(row, CauseRole.PREVENTION),
        mentions_in(row, CauseRole.PROTECTION),
        list(probable_events_in(row, CauseRole.MODIFIER_NAME, CauseRole.MODIFIER)),
        list(phenomena_in(row)),
    )
