"""The layout of the sheets of an Excel 97 workbook. It lacks formulas and conditional formats, which xlrd omits."""

import io
from itertools import pairwise

import xlrd

from .layout import BLACK, POINTS_A_CHARACTER, SMALLEST_LEGIBLE, Colour, Look, SheetLayout, StoredCell, TextRun
from .xlsx_styles import BUILT_IN_FORMATS

_TWIPS_A_POINT = 20
# A column's width is in 256ths of a character.
_WIDTH_OF_A_POINT = 256 / POINTS_A_CHARACTER
_SOLID = 1


class XlsBook:
    """An xls workbook, with the looks of its cells."""

    def __init__(self, data: bytes) -> None:
        self._book = xlrd.open_workbook(file_contents=data, formatting_info=True, on_demand=True, logfile=io.StringIO())
        self._looks = []
        for style in self._book.xf_list:
            kind, key = style.background.fill_pattern, style.format_key
            fill = self._colour(style.background.pattern_colour_index) if kind == _SOLID else () if kind else None
            pattern = BUILT_IN_FORMATS.get(key) or getattr(self._book.format_map.get(key), "format_str", None)
            crossed = bool((style.border.diag_up or style.border.diag_down) and style.border.diag_line_style)
            own = Look(struck=crossed or None, fill=fill, pattern=pattern if key else None)
            self._looks.append(self._font(style.font_index).under(own))

    def _colour(self, index: int) -> Colour:
        return tuple(self._book.colour_map.get(index) or ())

    def _font(self, index: int) -> Look:
        font = self._book.font_list[index]
        shift = {1: "super", 2: "sub"}.get(font.escapement, "")
        colour = self._colour(font.colour_index) or BLACK
        return Look(bool(font.struck_out), shift, font.name, font.height / _TWIPS_A_POINT, colour)

    def layout(self, name: str, rows: int, columns: int) -> SheetLayout:
        """The layout of a sheet."""
        sheet = self._book.sheet_by_name(name)
        layout = SheetLayout(
            hidden_rows={
                row
                for row, line in sheet.rowinfo_map.items()
                if line.hidden or line.height < SMALLEST_LEGIBLE * _TWIPS_A_POINT
            },
            hidden_columns={
                column
                for column, line in sheet.colinfo_map.items()
                if line.hidden or line.width < SMALLEST_LEGIBLE * _WIDTH_OF_A_POINT
            },
            merged=[((top, left), (bottom - 1, right - 1)) for top, bottom, left, right in sheet.merged_cells],
            overlaid=list(sheet.cell_note_map),
            from_1904=bool(self._book.datemode),
        )
        for row in range(sheet.nrows):
            for column, cell in enumerate(sheet.row(row)):
                if cell.ctype in (xlrd.XL_CELL_EMPTY, xlrd.XL_CELL_BLANK):
                    continue
                changes = sheet.rich_text_runlist_map.get((row, column), ())
                runs = [
                    TextRun(cell.value[start:end], Look() if font is None else self._font(font))
                    for (start, font), (end, _) in pairwise([(0, None), *changes, (None, None)] if changes else [])
                ]
                failed = cell.ctype == xlrd.XL_CELL_ERROR
                layout.cells.append(StoredCell((row, column), self._looks[cell.xf_index], runs, failed=failed))
        return layout
