"""Read the results that a hazard study states. They are compared with ours, and decide nothing."""

import re
from collections.abc import Collection, Sequence

from omega_site.core.arithmetic import total
from omega_site.core.choice import BadValue
from omega_site.core.messages import formula, say
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.importers.columns import COLUMNS_BY_KEY
from omega_site.importers.context import ImportContext
from omega_site.importers.doubtful_cells import DOUBT_REASONS
from omega_site.importers.drafts import CellValue, FieldPath
from omega_site.importers.hazard_study.figures import is_exclusion, read_frequency
from omega_site.importers.hazard_study.heading_words import words_of
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.header import Header
from omega_site.importers.sheets import Sheet
from omega_site.importers.table_rows import TableRow
from omega_site.records.models.choices import Acceptability, RecordType
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.annotated_cells import split_note
from omega_site.records.spreadsheets.cell_values import says_nothing
from omega_site.records.spreadsheets.exact_text import as_recorded, exact_text

Published = FrequencyClass | PerYear | Acceptability | str


def published_in(row: TableRow, column: str, text: str | None = None) -> Published | None:
    """The result that a cell states. One that cannot be read gets a warning, and does not stop the import."""
    text = row.text(column) if text is None else text
    if says_nothing(text) or is_exclusion(text):
        return None
    heading = row.heading(column)
    for part in (text, *(split_note(text) or ())[:1]):
        if column == "published.acceptability":
            if isinstance(cell := cell_values.named(Acceptability, part), Acceptability):
                return cell
        elif match := re.fullmatch(r"(?:classe? )?([a-e])", words_of(part)):
            return match[1].upper()
        else:
            try:
                stated = read_frequency(part, heading)[0]
            except BadValue:
                continue
            assert isinstance(stated, FrequencyClass | PerYear)
            return stated
    row.remark(column, say("“{text}” cannot be read as a result, and is not compared with ours.", text=text[:80]))
    return None


def published_field(
    row: TableRow, column: str, record_type: RecordType, value: Published
) -> dict[FieldPath, CellValue]:
    is_letter = isinstance(value, str) and not isinstance(value, Acceptability)
    key = "acceptability" if isinstance(value, Acceptability) else "probability" if is_letter else "frequency"
    text = str(as_recorded(value)) if key == "acceptability" else exact_text(value)
    register_column = COLUMNS_BY_KEY[record_type][f"published.{key}"]
    return {register_column.path: CellValue(row.where(column), text, register_column, source=row.source)}


def clear_doubtful_results(sheet: Sheet, header: Header, keys: Collection[str], context: ImportContext) -> None:
    """Empty the cells of published results that may not show what they store. They stop no import."""
    positions = {position for position, meaning in header.fields.items() if meaning.column.key in keys}
    for row, position in [place for place in sheet.doubts if place[0] > header.row and place[1] in positions]:
        message, hint = DOUBT_REASONS[sheet.doubts.pop((row, position))]
        if (row, position) not in sheet.merged_below:
            left_out = say("It is not compared with our result.")
            context.remark(sheet.where(row, position), formula("{doubt} {kept}", doubt=message, kept=left_out), hint)
        if sheet.cell(row, position):
            sheet.rows[row][position] = ""


def published_over_rows(
    cells: Sequence[tuple[TableRow, str]], role: CauseRole, is_by_row: bool = False
) -> Published | None:
    """The result that some rows state: the one that they repeat, or else the sum of theirs."""
    stated = [value for row, text in cells if (value := published_in(row, role, text)) is not None]
    rates = [value.value for value in stated if isinstance(value, PerYear)]
    if len(set(stated)) == 1 and not (is_by_row and rates):
        return stated[0]
    if rates and len(rates) == len(stated):
        return PerYear(total(rates))
    # Classes do not add up: the most frequent stands for all.
    classes = [value for value in stated if isinstance(value, FrequencyClass)]
    letters = [value for value in stated if isinstance(value, str)]
    return None if rates else min(classes, key=lambda value: value.x) if classes else min(letters, default=None)
