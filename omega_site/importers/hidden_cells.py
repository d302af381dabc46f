"""The hidden rows and columns of a register, which count only if the user says so."""

from omega_site.core.messages import quoted, say
from omega_site.core.refusals import FileRemark
from omega_site.importers.columns import STUDY, is_computed
from omega_site.importers.drafts import ParsedImport
from omega_site.importers.header import Header
from omega_site.importers.map_options import IGNORE, MapOptions
from omega_site.importers.reading_choices import ReadOrSkip
from omega_site.importers.remark_groups import number_ranges
from omega_site.importers.sheets import Sheet
from omega_site.records.spreadsheets.cell_text import column_letters

RECORD_STAYS_HINT = say(
    "A record that the study already has stays as it is: if it no longer holds, change its status there."
)


def check_hidden_rows(sheet: Sheet, header: Header, choice: ReadOrSkip | None, parsed: ParsedImport) -> None:
    """Ask whether the hidden rows count, or name those that are left out."""
    rows = sorted(row for row in sheet.hidden_rows if choice == "skip" or row >= header.top)
    if not rows or choice == "read":
        return
    where, numbers = sheet.where(rows[0]), number_ranges(row + 1 for row in rows)
    if choice == "skip":
        parsed.remarks.append(
            FileRemark(where, say("Hidden rows are left out: {rows}.", rows=numbers), RECORD_STAYS_HINT)
        )
        return
    message = say("Some rows are hidden, filtered out or folded: {rows}.", rows=numbers)
    hint = say("Look at them, then say if they count with --hidden-rows read or --hidden-rows skip.")
    parsed.problems.append(FileRemark(where, message, hint))
    sheet.clear(rows={row for row in rows if row > header.row})


def check_hidden_columns(
    sheet: Sheet, header: Header, choice: ReadOrSkip | None, maps: MapOptions, parsed: ParsedImport
) -> None:
    """Ask whether the hidden columns count, or leave them out and name them."""
    body = [row for row in sheet.filled_rows() if row > header.row]
    for position in sorted(sheet.hidden_columns) if choice != "read" else ():
        heading = "".join(header.headings[position : position + 1])
        # An export of one study hides its first column.
        is_from_export = is_computed(heading) or header.position(STUDY.key) == position
        is_filled = any(sheet.cell(row, position) or (row, position) in sheet.doubts for row in body)
        if is_from_export or not is_filled or maps.target(heading) == (IGNORE, ""):
            continue
        where, name = sheet.where(header.row, position), quoted(heading) if heading else column_letters(position)
        if choice is None:
            hint = say("Look at it, then say if it counts with --hidden-columns read or --hidden-columns skip.")
            parsed.problems.append(FileRemark(where, say("The column {name} is hidden.", name=name), hint))
            continue
        parsed.remarks.append(FileRemark(where, say("The hidden column {name} is left out.", name=name)))
        maps.use(heading)
        sheet.clear(columns={position})
        header.fields.pop(position, None)
        header.headings[position : position + 1] = [""] * (position < len(header.headings))
