"""The rows of a register, as drafts of records."""

from collections.abc import Sequence

from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import one_line
from omega_site.importers import doubtful_cells
from omega_site.importers.adverse_cells import adverse_prose, says_not_in_service
from omega_site.importers.columns import COLUMNS, ID, STATUS, is_computed
from omega_site.importers.context import ImportContext
from omega_site.importers.date_order import check_date_column, looks_french
from omega_site.importers.drafts import CellValue, ParsedImport, RecordDraft, as_id
from omega_site.importers.header import Header
from omega_site.importers.map_options import MapOptions
from omega_site.importers.registers.column_fields import assign_columns
from omega_site.importers.registers.failed_tests import check_results
from omega_site.importers.registers.totals_and_headers import is_total, other_headers
from omega_site.importers.row_messages import NO_ID, skipped_row
from omega_site.importers.sheets import Sheet
from omega_site.importers.table_rows import (
    TableRow,
    check_hidden_cells,
    describe_columns,
    is_well_formed,
    lone_text,
    rows_of_study,
)
from omega_site.records.models.choices import RecordType, Status
from omega_site.records.spreadsheets.cell_values import is_blank, named

_EACH_ROW = {
    RecordType.BARRIER: say("a barrier"),
    RecordType.COMPONENT: say("a component"),
    RecordType.SCENARIO: say("a scenario"),
    RecordType.PHENOMENON: say("a phenomenon"),
    RecordType.STUDY: say("a study"),
}


def read_register(sheet: Sheet, header: Header, context: ImportContext) -> None:
    """Add a draft for each row of a register."""
    parsed = context.parsed
    check_hidden_cells(sheet, header, context)
    assign_columns(header, sheet, context)
    parsed.problems += doubtful_cells.heading_problems(sheet, header)
    if (dates := header.position("last_test")) is not None:
        check_date_column(sheet, header, dates, looks_french(header, dates), context)
    describe_columns(sheet, header, _EACH_ROW[header.type], context)
    if (position := header.position("title" if header.type is RecordType.STUDY else ID.key)) is not None:
        _read_rows(sheet, header, position, context)


def _section_title(cells: Sequence[str], header: Header) -> str:
    """The text of a heading or a note. A lone value under “Statut” is neither: it may belong to the row above."""
    if not (text := lone_text(cells)):
        return ""
    first = cells.index(text)
    is_value = first > min(header.fields) and first in header.fields and not header.fields[first].column.is_prose
    return "" if is_value else text


def _read_rows(sheet: Sheet, header: Header, id_column: int, context: ImportContext) -> None:
    parsed, maps = context.parsed, context.maps
    repeats, problems = (set[int](), []) if header.is_own_export else other_headers(sheet, header, id_column, maps)
    if problems:
        parsed.problems += problems
        return
    rows = [row for row in rows_of_study(sheet, header, context) if row not in repeats]
    parsed.remarks += doubtful_cells.unreadable_content_remarks(
        sheet, header, [row for row in rows if sheet.cell(row, id_column)]
    )
    titles = (sheet.name or "", *map(lone_text, sheet.rows[: header.top]))
    sheet_title = adverse_title = next(filter(says_not_in_service, titles), "")
    for row in rows:
        # A formula with no result may stand below the last value.
        if not doubtful_cells.is_readable(sheet, header, row, id_column, maps, context.choices, parsed) or row >= len(
            sheet.rows
        ):
            continue
        cells, text, where = sheet.rows[row], one_line(sheet.cell(row, id_column)), sheet.where(row, id_column)
        if (title := _section_title(cells, header)) or (not header.is_own_export and is_total(cells, text)):
            message = skipped_row(next(filter(None, cells)))
            context.remark(where, message)
            adverse_title = title if says_not_in_service(title) else sheet_title if title else adverse_title
        elif not is_well_formed(sheet, header, row, context):
            continue
        elif not is_blank(text):
            draft = RecordDraft(header.type, _id_of(text, header.type, where, context), where, written_id=text)
            context.add(_filled(TableRow(sheet, header, row, context), draft))
            # The other cells of an exported row are the record's own `extra`.
            if header.type is RecordType.BARRIER and not (draft.mark and context.record_of(draft) is None):
                _check_service(sheet, header, row, draft, adverse_title, maps, parsed)
        elif any(cells):
            context.problem(where, *NO_ID)


def _id_of(text: str, record_type: RecordType, where: str, context: ImportContext) -> str:
    if record_type is RecordType.STUDY:
        return next(iter(context.known.ids(RecordType.STUDY)), RecordType.STUDY.value)
    if as_id(text) != text:
        hint = say("“{text}” takes the id {id}.", text=text, id=as_id(text))
        context.remark(where, say("An id holds no space or sign, so this one changes."), hint)
    return as_id(text)


def _check_service(
    sheet: Sheet,
    header: Header,
    row: int,
    draft: RecordDraft,
    adverse_title: str,
    maps: MapOptions,
    parsed: ParsedImport,
) -> None:
    """Report what counts against a barrier outside its fields. `adverse_title` is a title such as “En projet”."""
    status = draft.text(STATUS.key)
    in_service = named(Status, status) in (None, Status.IN_SERVICE)
    others = [
        (sheet.where(row, position), heading, text)
        for position, heading in enumerate(header.headings)
        if position not in header.fields and (text := sheet.cell(row, position)) and not is_computed(heading)
    ]
    check_results(others, draft, in_service, maps, parsed)
    if adverse_title and is_blank(status):
        message = say("This row has no status, and stands under the title “{title}”.", title=adverse_title[:80])
        hint = say("Give each row its status, in a column named “{heading}”.", heading=STATUS.label)
        parsed.problems.append(FileRemark(draft.where, message, hint))
    if in_service:
        own = (draft.fields[path] for path in (("title",), ("tags",)) if path in draft.fields)
        texts = [(where, text) for where, heading, text in others if not maps.target(heading)]
        parsed.remarks += adverse_prose([*texts, *((field.where, str(field.value)) for field in own)])


def _filled(row: TableRow, draft: RecordDraft) -> RecordDraft:
    sheet, header, maps, source = row.sheet, row.header, row.context.maps, row.source
    draft.is_exported, draft.may_be_outdated = (
        header.is_own_export,
        header.is_export and draft.type is not RecordType.STUDY,
    )
    draft.mark = "" if header.mark is None else sheet.cell(row.number, header.mark)
    record = row.context.record_of(draft)
    for column in COLUMNS[header.type][1:]:
        position = header.position(column.key)
        text = "" if position is None else sheet.cell(row.number, position)
        # An earlier answer for blank cells was for that file's rows: it changes no record of the study.
        is_as_given = record and not text and maps.is_saved(column.key, text)
        mapped = text if is_as_given or (position is None and header.is_own_export) else maps.value(column.key, text)
        if position is not None and (mapped or record or column is STATUS):
            unit, rounded = header.fields[position].unit, sheet.rounded.get((row.number, position), "")
            draft.fields[column.path] = CellValue(row.where(position), mapped, column, unit, source, rounded)
        elif position is not None and column.key in ("title", "kind", "role"):
            draft.fields[column.path] = CellValue(row.where(position), "", column)
        elif mapped:
            draft.fields[column.path] = CellValue(draft.where, mapped, column, "", source)
        if column.is_chain and mapped and position is not None:
            draft.chain_headings[column.path] = header.headings[position]
    for position, name in header.extras.items():
        if (text := sheet.cell(row.number, position)) or (record and draft.mark):
            draft.fields["extra", name] = CellValue(row.where(position), text, source=source)
    return draft
