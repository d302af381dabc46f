"""The rows of a register that are not records: totals, repeated headers, and the headers of other tables."""

from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import one_line
from omega_site.importers.header import Header
from omega_site.importers.map_options import MapOptions
from omega_site.importers.sheets import Sheet
from omega_site.records.models.choices import Kind, Role
from omega_site.records.spreadsheets.cell_values import name_key, named

_TOTALS = {"total", "totaux", "soustotal", "subtotal", "totalgeneral"}


def is_total(cells: list[str], id_cell: str) -> bool:
    """Whether a row is a total or a subtotal. “Total” may also be the name of a site or a company."""
    if id_cell:
        return name_key(id_cell) in _TOTALS and not any(named(Kind, cell) or named(Role, cell) for cell in cells)
    labels = {name_key(cell) for cell in cells if cell and not cell[0].isdigit()} - {""}
    return bool(labels) and labels <= _TOTALS


def other_headers(sheet: Sheet, header: Header, id_column: int, maps: MapOptions) -> tuple[set[int], list[FileRemark]]:
    """The rows that repeat the header, and a problem for each header that differs from it."""
    top = header.top
    repeats, problems = set[int](), []
    for row in (*range(top - 1), *header.body(sheet)):
        if row in repeats or not _is_header(sheet, header, row, id_column, maps):
            continue
        header_rows = range(header.row - top + 1)
        repeats.update(row + offset for offset in header_rows)
        differences = (
            (row + offset, position)
            for offset in header_rows
            for position in range(max(len(sheet.rows[row]), len(header.headings)))
            if _heading(sheet, row + offset, position) != _heading(sheet, top + offset, position)
        )
        if place := next(differences, (row, id_column) if row < top else None):
            message = say("This row starts another table, whose header differs from row {row}.", row=top + 1)
            hint = say("Give both tables the same columns, or move one to a sheet of its own.")
            problems.append(FileRemark(sheet.where(*place), message, hint))
    return repeats, problems


def _heading(sheet: Sheet, row: int, position: int) -> str:
    return one_line(sheet.cell(row, position)).casefold()


def _is_header(sheet: Sheet, header: Header, row: int, id_column: int, maps: MapOptions) -> bool:
    text, below = one_line(sheet.cell(row, id_column)), row > header.row
    if below and text and text.casefold() == _heading(sheet, header.top, id_column):
        return True
    if any(map(str.isdigit, text)):
        return False
    cells = {one_line(cell) for cell in sheet.rows[row] if cell}
    keys = {meaning.column.key for cell in cells if (meaning := maps.meaning(cell, header.type))}
    if below:
        return len(keys) > 1 and (2 * len(keys) > len(cells) or maps.meaning(text, header.type) is not None)
    # A title block has such labels as “Référence” and “Type” too.
    return "id" in keys and bool(keys & {"kind", "role", "nc", "pfd"}) and 2 * len(keys) > len(cells) > 2
