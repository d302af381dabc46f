"""Whether the dates of a column have the day or the month first."""

import re

from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import without_accents
from omega_site.importers.drafts import ParsedImport
from omega_site.importers.header import Header
from omega_site.importers.reading_choices import DateOrder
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


def settle_dates(sheet: Sheet, header: Header, order: DateOrder | None, parsed: ParsedImport) -> None:
    """Give the column of dates the order that its heading or the user names, and say what may be misread."""
    if (position := header.position("last_test")) is None:
        return
    meaning = header.fields[position] = header.fields[position]._replace(unit=order or header.fields[position].unit)
    cells = {row: sheet.cell(row, position) for row in range(header.row + 1, len(sheet.rows))}
    typed, stored = date_pairs(cells), date_pairs(cells, _YEAR_FIRST)
    if not meaning.unit and (doubtful := first_doubtful_row(typed, _is_french(header, position))) is not None:
        hint = say("Say which comes first with --dates day-first or --dates month-first.")
        parsed.remarks.append(FileRemark(sheet.where(doubtful, position), day_first_warning(cells[doubtful]), hint))
    # A spreadsheet that expects the other order leaves 25/03 as a text, and takes 02/03 the wrong way round.
    converted_part = next(ambiguous_rows(typed), None) is None and all(max(pair) <= 12 for pair in stored.values())
    if sheet.name is not None and converted_part and any(max(pair) > 12 for pair in typed.values()):
        message = say("Other dates of this column stayed texts, so a spreadsheet may have swapped this day and month.")
        hint = say("Check it against the report of the test.")
        parsed.remarks += (FileRemark(sheet.where(row, position), message, hint) for row in ambiguous_rows(stored))
    for row in (row for row, text in cells.items() if sheet.from_1904 and DAY_NUMBER.fullmatch(text)):
        message = say("This date is a bare number, in a workbook that counts its days from 1904.")
        parsed.problems.append(FileRemark(sheet.where(row, position), message, say("Type the date itself.")))


def _is_french(header: Header, position: int) -> bool:
    is_english = "last" in header.headings[position].lower()
    return not is_english and bool(_FRENCH.search(without_accents(" ".join(header.headings))))
