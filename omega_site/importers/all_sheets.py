"""Read all the sheets of a file: registers first, since the other sheets name their records."""

from collections.abc import Sequence

from omega_site.core.messages import all_of, quoted, say
from omega_site.core.refusals import refusal
from omega_site.importers.columns import is_computed
from omega_site.importers.context import ImportContext
from omega_site.importers.hazard_study.cause_rows import read_central_events
from omega_site.importers.hazard_study.described_barriers import identify_barriers
from omega_site.importers.hazard_study.phenomenon_table import read_phenomena
from omega_site.importers.hazard_study.row_phenomena import add_row_phenomena
from omega_site.importers.hazard_study.scenarios import add_scenarios, name_central_events, tie_listed_phenomena
from omega_site.importers.known_ids import KnownIds
from omega_site.importers.log_sheets import read_log_sheet
from omega_site.importers.own_workbook.edits import keep_edits
from omega_site.importers.own_workbook.layouts import REASONS, TASKS, TREE_LAYOUTS, FixedSheet
from omega_site.importers.own_workbook.reasons import read_reasons, read_task_rates
from omega_site.importers.own_workbook.tree_reader import read_trees
from omega_site.importers.registers.architectures import read_architectures
from omega_site.importers.registers.rows import read_register
from omega_site.importers.repeated_rows import merged
from omega_site.importers.sheet_kinds import KnownSheet, SheetKind, finish_reading, known_sheets
from omega_site.importers.table_rows import TableRow, check_hidden_cells, describe_columns, table_rows
from omega_site.importers.workbooks import Workbook
from omega_site.records.models.choices import RecordType


def read_sheets(file: str, book: Workbook, context: ImportContext) -> None:
    """Read every sheet that is known into `context.parsed`."""
    parsed, sheets = context.parsed, known_sheets(file, book, context)
    by_kind = {kind: [known for known in sheets if known.kind is kind] for kind in SheetKind}
    for known in by_kind[SheetKind.REGISTER]:
        read_register(known.sheet, known.header, context)
    _match_ids(context)
    exported = _own_tables(file, by_kind[SheetKind.OWN_EXPORT], context)
    if REASONS in exported:
        read_reasons(exported[REASONS], context)
    read_task_rates(exported.get(TASKS, ()), context)
    listed = {draft.id.casefold() for draft in parsed.drafts}
    baselines = keep_edits(context)
    left_out = listed - {draft.id.casefold() for draft in parsed.drafts}
    if left_out:
        _match_ids(context)
    phenomenon_rows = [
        origin
        for known in by_kind[SheetKind.PHENOMENA]
        for origin in read_phenomena(known.sheet, known.header, context)
    ]
    # Two tables may each give some of the fields of one phenomenon.
    parsed.drafts = merged(parsed.drafts, parsed)
    events = [
        event
        for known in by_kind[SheetKind.CAUSES]
        for event in read_central_events(known.sheet, known.header, context)
    ]
    entries = [entry for event in events for entry in event.rows]
    identify_barriers([mention for entry in entries for mention in (*entry.prevention, *entry.protection)], context)
    read_architectures(context)
    if TREE_LAYOUTS[0] in exported:
        read_trees({layout: exported[layout] for layout in TREE_LAYOUTS}, baselines, left_out, context)
    name_central_events(events, context)
    tie_listed_phenomena(events, phenomenon_rows, context)
    add_row_phenomena(events, bool(by_kind[SheetKind.PHENOMENA]), context)
    add_scenarios(events, context)
    for known in by_kind[SheetKind.LOG]:
        assert known.log
        read_log_sheet(known.sheet, known.header, known.log, context)
    if not (parsed.drafts or parsed.log_entries or parsed.problems):
        context.remark(file, say("The register has no rows."))
    finish_reading(book, sheets, context)


def _match_ids(context: ImportContext) -> None:
    """Give each draft the id of the record that it stands for, and make one draft of the rows of each."""
    parsed, known = context.parsed, KnownIds(context.study)
    draft_ids = {draft.id.casefold() for draft in parsed.drafts}
    for draft in parsed.drafts:
        # A spreadsheet that opens a CSV file turns 007 into 7. And “XV102” is the study's XV-102.
        if draft.id.isdigit() or (draft.type is RecordType.COMPONENT and not draft.is_exported):
            name = known.find(draft.id, draft.type)
            draft.id = name if name and name.casefold() not in draft_ids else draft.id
    drafts, parsed.drafts, context.known = merged(parsed.drafts, parsed), [], known
    for draft in drafts:
        context.add(draft)


def _own_tables(file: str, sheets: Sequence[KnownSheet], context: ImportContext) -> dict[FixedSheet, list[TableRow]]:
    tables: dict[FixedSheet, list[TableRow]] = {}
    for _, sheet, header, layout, _ in sheets:
        assert layout
        check_hidden_cells(sheet, header, context)
        describe_columns(sheet, header, layout.each_row, context)
        rows = list(table_rows(sheet, header, layout.signature[0], context))
        tables.setdefault(layout, []).extend(rows)
        for position, heading in enumerate(header.headings):
            if (
                position not in header.fields
                and not is_computed(heading)
                and any(sheet.cell(row.number, position) for row in rows)
            ):
                context.remark(
                    sheet.where(header.row, position), say("This sheet has no such column, so it is not imported.")
                )
        lacking = [quoted(column.label) for column in layout.columns if column.key not in header.keys]
        if lacking and rows:
            message = say(
                "This sheet has lost {columns}, whose values would be taken as deleted.", columns=all_of(lacking)
            )
            context.problem(sheet.where(header.row), message, say("Put back each column, even if it is empty."))
    missing = [quoted(layout.title) for layout in TREE_LAYOUTS if layout not in tables]
    if 0 < len(missing) < len(TREE_LAYOUTS):
        message = say("A bow-tie takes three sheets, and {sheets} cannot be found.", sheets=all_of(missing))
        raise refusal(file, message, say("Import the whole workbook, with every sheet visible."))
    return tables
