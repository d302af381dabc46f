"""Tables as an xlsx workbook or as CSV. No cell becomes a formula, and the same results give the same bytes."""

import csv
import datetime
import io
from collections.abc import Mapping, Sequence
from typing import Any

from omega_site.core import limits
from omega_site.core.formula_guard import guarded
from omega_site.i18n import Language
from omega_site.importers.columns import SheetCell
from omega_site.importers.workbook_reader.number_formats import as_text
from omega_site.records.models.choices import RecordType
from omega_site.views.colours import CELL_BORDER, NAVY, PAPER, SHADE
from omega_site.views.lists.study_workbook import INSTRUCTIONS, instructions, study_sheets
from omega_site.views.lists.worktables import Worktable
from omega_site.views.marking import marking_of
from omega_site.views.study_view import StudyView

_UNDATED = datetime.date(1980, 1, 1)
_FIRST_EXCEL_DATE = datetime.date(1900, 3, 1)
_SAMPLE = 200
_SPARE_ROWS = 2000
_INSTRUCTION_WIDTH = 120
_BODY = {"valign": "top", "text_wrap": True, "align": "left", "bottom": 1, "bottom_color": CELL_BORDER}
_HEADING = {**_BODY, "bold": True, "font_color": PAPER, "bg_color": NAVY}


def workbook(views: Sequence[StudyView], language: Language) -> bytes:
    stream = io.BytesIO()
    book = new_book(stream, views)
    tables = list(study_sheets(views, language))
    registers = {table.record_type: table.title for table in tables}
    for table in tables:
        sheet = _write_sheet(book, table, language, one_study=len(views) == 1)
        _add_drop_downs(sheet, table, registers)
    # The first sheet stays the register, but a blank template opens on what to do with it.
    _write_instructions(book, language, opens=not any(len(view.study.records) > 1 for view in views))
    close_book(book, views)
    return stream.getvalue()


def new_book(stream: io.BytesIO, views: Sequence[StudyView]) -> Any:
    import xlsxwriter

    book = xlsxwriter.Workbook(stream, {"in_memory": True})
    studies = [view.study.record for view in views]
    day = max([_UNDATED, *(study.date for study in studies if study.date)])
    title = " · ".join(study.title for study in studies)[:250]
    book.set_properties({"title": title, "created": datetime.datetime.combine(day, datetime.time())})
    return book


def close_book(book: Any, views: Sequence[StudyView]) -> None:
    """Finish a workbook, with the studies' marking at the head of each printed page. Excel takes 255 characters."""
    if marking := marking_of(views):
        for sheet in book.worksheets():
            sheet.set_header("&C&B" + marking.replace("&", "&&")[:250].rstrip("&"))
    book.close()


def _write_sheet(book: Any, table: Worktable, language: Language, one_study: bool) -> Any:
    sheet = book.add_worksheet(table.title)
    patterns = {
        str: "@",
        int: "General",
        float: "0.00E+00",
        datetime.date: "dd/mm/yyyy" if language.code == "fr" else "yyyy-mm-dd",
    }
    # A field may be imported again, so it shows every figure that it stores.
    looks = [
        {kind: book.add_format({**_BODY, **shade, "num_format": pattern}) for kind, pattern in formats.items()}
        for shade, formats in (
            ({}, patterns | ({float: "0.00############E+00"} if table.is_input else {})),
            ({"bg_color": SHADE}, patterns),
        )
    ]
    heading, widths = book.add_format(_HEADING), []
    for column, label in enumerate(table.headings):
        look = looks[column in table.results]
        lengths = [_longest_line(row[column]) for row in table.rows[:_SAMPLE]]
        least = 10 if table.rows or column != 2 else 30
        width = min(
            max(least, *(len(word) + 4 for word in label.split() or [""]), len(label) // 3 + 5, *lengths) + 2, 60
        )
        is_mark = table.record_type is not None and column == len(table.headings) - 1
        is_hidden = is_mark or (one_study and not column)
        widths.append(0 if is_hidden else width)
        # What is typed stays text, or 007 would become 7, and 10-2 a date.
        sheet.set_column(column, column, width, look[str if table.is_input else int], {"hidden": is_hidden})
        sheet.write_string(0, column, storable(label), heading)
        for number, row in enumerate(table.rows, start=1):
            _write_cell(sheet, number, column, row[column], look)
    sheet.set_row(0, 48)
    # Not every program fits a row to its wrapped text on opening.
    for number, row in enumerate(table.rows, start=1):
        lines = (
            _lines(cell, width) for cell, width in zip(row, widths, strict=True) if isinstance(cell, str) and width
        )
        sheet.set_row(number, min(15 * max(lines, default=1) + 2, 400))
    sheet.freeze_panes(1, 2)
    sheet.autofilter(0, 0, len(table.rows), len(table.headings) - 1)
    sheet.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(1 + sum(widths) // 220, 0)
    sheet.repeat_rows(0)
    sheet.repeat_columns(1)
    sheet.set_footer("&L&A&R&P / &N")
    return sheet


def _longest_line(cell: SheetCell) -> int:
    return max(map(len, str(cell or "").split("\n"))) + 4 * isinstance(cell, float)


def _lines(text: str, width: int) -> int:
    return sum([1 + len(line) // width for line in text.split("\n")])


def _add_drop_downs(sheet: Any, table: Worktable, registers: Mapping[RecordType | None, str]) -> None:
    """A list only offers its values: a cell may also give a reason, or several ids."""
    for column, options in table.options.items():
        source = f"='{registers[options]}'!$B$2:$B${limits.SHEET_ROWS}" if isinstance(options, RecordType) else options
        validation = {"validate": "list", "source": source, "show_error": False}
        sheet.data_validation(1, column, len(table.rows) + _SPARE_ROWS, column, validation)


def _write_instructions(book: Any, language: Language, opens: bool) -> None:
    sheet = book.add_worksheet(language.text(INSTRUCTIONS))
    sheet.set_column(0, 0, 26)
    sheet.set_column(1, 1, _INSTRUCTION_WIDTH)
    sheet.write_row(0, 0, [language.text(INSTRUCTIONS), ""], book.add_format(_HEADING))
    looks = book.add_format({**_BODY, "bold": True}), book.add_format(_BODY)
    for row, messages in enumerate(instructions(), start=1):
        for column, (message, look) in enumerate(zip(messages, looks, strict=True)):
            sheet.write_string(row, column, language.text(message), look)
        sheet.set_row(row, 15 * _lines(language.text(messages[1]), _INSTRUCTION_WIDTH) + 8)
    sheet.hide_gridlines(2)
    sheet.set_landscape()
    sheet.set_paper(9)
    sheet.fit_to_pages(1, 1)
    if opens:
        sheet.activate()


def _write_cell(sheet: Any, row: int, column: int, cell: SheetCell, look: dict[type, Any]) -> None:
    if isinstance(cell, str) or (isinstance(cell, datetime.date) and cell < _FIRST_EXCEL_DATE):
        if text := str(cell):
            # Excel shows a long text as ##### in a cell whose format is text.
            sheet.write_string(row, column, storable(text), look[str if len(text) < 256 else int])
    elif isinstance(cell, datetime.date):
        sheet.write_datetime(row, column, cell, look[datetime.date])
    elif cell is not None:
        # A distance or a number of people reads better without an exponent.
        is_short = abs(cell) >= 0.01 and len(as_text(cell)) < 9
        sheet.write_number(row, column, cell, look[int if is_short or not cell else type(cell)])


def storable(text: str) -> str:
    """A text that a cell can hold. XlsxWriter would copy one between <r> and </r> into the file as XML."""
    text = text[: limits.CELL_LENGTH]
    return text[: limits.CELL_LENGTH - 1] + " " if text.startswith("<r>") and text.endswith("</r>") else text


def as_csv(table: Worktable, language: Language) -> bytes:
    """A table as the CSV that Excel opens in that language: a byte-order mark, and semicolons in French."""
    stream = io.StringIO()
    writer = csv.writer(stream, delimiter=";" if language.point == "," else ",")
    writer.writerows([_csv_text(cell, language) for cell in row] for row in (table.headings, *table.rows))
    return stream.getvalue().encode("utf-8-sig")


def _csv_text(cell: SheetCell, language: Language) -> str:
    if isinstance(cell, str):
        return guarded(cell[: limits.CELL_LENGTH])
    return "" if cell is None else as_text(cell).replace(".", language.point)
