"""Whether the dates of a column have the day or the month first."""

import re

from omega_site.core.messages import say
from omega_site.core.spelling import without_accents
from omega_site.importers.context import ImportContext
from omega_site.importers.header import Header
from omega_site.importers.sheets import Sheet
from omega_site.records.spreadsheets.ambiguous_dates import (
    ambiguous_rows,
    date_pairs,
    day_first_warning,
    first_doubtful_row,
)
from omega_site.records.spreadsheets.cell_values import DAY_NUMBER

_FRENCH = re.compile(r"\b(?:dernier|date d[eu]|essai|controle|intitule|libelle|repere|periodicite|mmr)")
_YEAR_FIRST = re.compile(r"[0-9]{4}-([0-9]{2})-([0-9]{2})")


def check_date_column(sheet: Sheet, header: Header, position: int, is_french: bool, context: ImportContext) -> None:
    """Give a column of dates the order that the user or its heading names, and report those that may be misread."""
    meaning = header.fields[position]
    order = context.choices.dates or meaning.unit
    header.assign(position, meaning._replace(unit=order))
    cells = {row: sheet.cell(row, position) for row in header.body(sheet)}
    typed, stored = date_pairs(cells), date_pairs(cells, _YEAR_FIRST)
    if not order and (doubtful := first_doubtful_row(typed, is_french)) is not None:
        hint = say("Say which comes first with --dates day-first or --dates month-first.")
        context.remark(sheet.where(doubtful, position), day_first_warning(cells[doubtful]), hint)
    # A spreadsheet that expects the other order leaves 25/03 as a text, and takes 02/03 the wrong way round.
    may_be_swapped = next(ambiguous_rows(typed), None) is None and all(max(pair) <= 12 for pair in stored.values())
    if sheet.name is not None and may_be_swapped and any(max(pair) > 12 for pair in typed.values()):
        message = say("Other dates of this column stayed texts, so a spreadsheet may have swapped this day and month.")
        for row in ambiguous_rows(stored):
            context.remark(sheet.where(row, position), message, say("Check it against the original report."))
    for row in (row for row, text in cells.items() if sheet.from_1904 and DAY_NUMBER.fullmatch(text)):
        message = say("This date is a bare number, in a workbook that counts its days from 1904.")
        context.problem(sheet.where(row, position), message, say("Type the date itself."))


def looks_french(header: Header, position: int) -> bool:
    """Whether the headings of a register suggest that its dates are French, with the day first."""
    is_english = "last" in header.headings[position].lower()
    return not is_english and bool(_FRENCH.search(without_accents(" ".join(header.headings))))
