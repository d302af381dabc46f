"""Report the cells of a sheet that show one thing and store another."""

from collections.abc import Iterator

from omega_site.core.messages import Message, formula, say
from omega_site.core.refusals import FileRemark
from omega_site.importers.adverse_cells import bears_on_barrier
from omega_site.importers.columns import ID
from omega_site.importers.drafts import ParsedImport
from omega_site.importers.header import Header
from omega_site.importers.hidden_cells import RECORD_STAYS_HINT
from omega_site.importers.map_options import MapOptions
from omega_site.importers.reading_choices import ReadingChoices
from omega_site.importers.sheets import Sheet
from omega_site.importers.workbook_reader.number_formats import CellDoubt
from omega_site.records.spreadsheets.cell_text import column_letters

_RETYPE = say("Type the value that holds today, as plain text.")
_HIDDEN_BY_FORMAT = (
    say("This cell holds something that its colour, its size or its format hides."),
    say("Clear its formatting to see it, then correct it or delete it."),
)
DOUBT_REASONS: dict[CellDoubt, tuple[Message, Message]] = {
    CellDoubt.FAILED: (
        say("This cell's formula has failed, or has no result."),
        say("Mend the formula and save the file from a spreadsheet program, or type the value that holds today."),
    ),
    CellDoubt.STALE: (
        say("This cell's formula was never calculated, or its result may be out of date."),
        say(
            "Set calculation to automatic, recalculate everything (Ctrl+Alt+F9 in Excel, Ctrl+Shift+F9 in LibreOffice) "
            "and save the file."
        ),
    ),
    CellDoubt.CLOCK: (say("This cell's formula gives another result each day."), _RETYPE),
    CellDoubt.STRUCK: (say("This cell is struck out."), _RETYPE),
    CellDoubt.PARTLY_STRUCK: (say("This cell is struck out in part."), _RETYPE),
    CellDoubt.MAY_BE_STRUCK: (
        say("A conditional format may strike this cell out."),
        say("Take what is struck out of a copy of the sheet, then import that copy with --struck read."),
    ),
    CellDoubt.INVISIBLE: _HIDDEN_BY_FORMAT,
    CellDoubt.PARTLY_INVISIBLE: _HIDDEN_BY_FORMAT,
    CellDoubt.CONDITIONAL: (
        say("A conditional format may hide this cell, or change what it shows."),
        say("Remove that rule in a copy of the sheet, and check the cells that change."),
    ),
    CellDoubt.SYMBOLS: (say("This cell's font shows symbols in place of its letters."), _RETYPE),
    CellDoubt.SHIFTED: (
        say("This cell has a raised or lowered character, such as a footnote mark."),
        say("Type the value alone, and move the note to another column."),
    ),
    CellDoubt.UNCLEAR: (say("This cell's number format shows something other than its value."), _RETYPE),
}
_WHOLLY_STRUCK = (CellDoubt.STRUCK, CellDoubt.MAY_BE_STRUCK)
# A heading that is wholly white is common: its dark fill may come from a table's style, which is not read.
_IN_HEADINGS = (CellDoubt.STRUCK, CellDoubt.PARTLY_STRUCK, CellDoubt.PARTLY_INVISIBLE)


def apply_choices(sheet: Sheet, choices: ReadingChoices) -> None:
    """Drop the doubts that the user has answered."""
    if choices.struck == "read":
        sheet.doubts = {place: doubt for place, doubt in sheet.doubts.items() if doubt not in _WHOLLY_STRUCK}
    if choices.rounded == "shown":
        for (row, column), shown in sheet.rounded.items():
            sheet.rows[row][column] = shown
    if choices.rounded:
        sheet.rounded.clear()


def rounding_problem(where: str, key: str, stored: str, shown: str) -> FileRemark:
    hint = say(
        "This cell shows {shown} and stores {stored}. Say which counts with --rounded stored or --rounded shown.",
        shown=shown,
        stored=stored,
    )
    return FileRemark(where, say("A format shows less of “{key}” than the cell stores.", key=key), hint)


def heading_problems(sheet: Sheet, header: Header) -> Iterator[FileRemark]:
    """A problem for each field whose heading is struck out, or partly hidden."""
    for position in header.fields:
        for row in range(header.top, header.row + 1):
            if (doubt := sheet.doubts.get((row, position))) in _IN_HEADINGS:
                hint = say("Correct the heading, or delete the column if it no longer holds.")
                yield FileRemark(sheet.where(row, position), DOUBT_REASONS[CellDoubt(doubt)][0], hint)


def is_readable(
    sheet: Sheet,
    header: Header,
    row: int,
    id_column: int,
    maps: MapOptions,
    choices: ReadingChoices,
    parsed: ParsedImport,
) -> bool:
    """Whether a row can be read as it is shown. If not, the cells at fault are reported."""
    where, problem_count = sheet.where(row, id_column), len(parsed.problems)
    if sheet.doubts.get((row, id_column)) is CellDoubt.STRUCK:
        if choices.struck == "skip":
            parsed.remarks.append(FileRemark(where, say("This row is struck out, and is left out."), RECORD_STAYS_HINT))
        else:
            hint = say("Say if the rows that are struck out count, with --struck read or --struck skip.")
            parsed.problems.append(FileRemark(where, DOUBT_REASONS[CellDoubt.STRUCK][0], hint))
        return False
    if shown := sheet.rounded.get((row, id_column)):
        parsed.problems.append(rounding_problem(where, ID.key, sheet.cell(row, id_column), shown))
    for position in (*header.fields, *header.extras) if sheet.doubts else ():
        meaning, heading = header.fields.get(position), header.headings[position]
        is_prose = meaning is None or (meaning.column.is_prose and meaning.column is not ID)
        doubt = sheet.doubts.get((row, position))
        if doubt is None or (doubt is CellDoubt.SHIFTED and is_prose):
            continue
        message, hint = DOUBT_REASONS[doubt]
        if meaning or (bears_on_barrier(heading) and not maps.target(heading)):
            parsed.problems.append(FileRemark(sheet.where(row, position), message, hint))
        else:
            kept = say("What it stores goes under “extra”.")
            parsed.remarks.append(
                FileRemark(sheet.where(row, position), formula("{doubt} {kept}", doubt=message, kept=kept))
            )
    return len(parsed.problems) == problem_count


def unreadable_content_remarks(sheet: Sheet, header: Header, rows: list[int]) -> Iterator[FileRemark]:
    """Warnings about what an import cannot see in these rows: comments, drawings, and some formats' formatting."""
    for row, column in sorted(sheet.overlaid):
        if header.top <= row <= max(rows, default=0):
            message = say("This cell bears a comment or a drawing, which is not read.")
            yield FileRemark(sheet.where(row, column), message, say("Check that it changes nothing in the row."))
    hint = say("Save the file as xlsx, and import that.")
    if sheet.format == "xls":
        message = say("In this kind of file, conditional formats and results that are out of date cannot be seen.")
        yield FileRemark(sheet.where(), message, hint)
    if sheet.format != "xlsb":
        return
    message = say("In this kind of file, hidden or merged cells, struck-out text and number formats cannot be seen.")
    yield FileRemark(sheet.where(), message, hint)
    for position, meaning in header.fields.items():
        if blanks := [row for row in rows if not sheet.cell(row, position)]:
            message = say(
                "In this kind of file, a failed formula reads as a blank. Check “{key}” in {cells}.",
                key=meaning.column.key,
                cells=[f"{column_letters(position)}{row + 1}" for row in blanks],
            )
            yield FileRemark(sheet.where(blanks[0], position), message, hint)
