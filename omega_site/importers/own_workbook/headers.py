"""Recognise the sheets of our own workbook, whose header is one row of exact headings."""

from functools import cache

from omega_site.core.spelling import one_line
from omega_site.importers.columns import COLUMNS, MARK, STUDY, is_computed
from omega_site.importers.header import Header
from omega_site.importers.headings import HeadingMeaning
from omega_site.importers.map_options import MapOptions
from omega_site.importers.own_workbook.layouts import LAYOUTS, FixedSheet
from omega_site.importers.registers.header_search import one_row_header
from omega_site.importers.sheets import Sheet
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_values import name_key

# People put a title or two above a header.
_FIRST_ROWS = 5
# These columns identify one of our registers even if its hidden columns have been deleted.
_SIGNATURES = {
    RecordType.BARRIER: {"id", "kind", "human.timing", "architecture.link"},
    RecordType.COMPONENT: {"id", "role", "claim_upper", "experience.units"},
    RecordType.SCENARIO: {"id", "common_cause.segregation"},
    RecordType.PHENOMENON: {"id", "gravity", "lethal_off_site", "distances.projection.sei"},
    RecordType.STUDY: {"method", "establishment"},
}


@cache
def _by_name(layout: FixedSheet) -> dict[str, HeadingMeaning]:
    names = {name: HeadingMeaning(column) for column in (STUDY, *layout.columns) for name in column.name_keys}
    return {name: meaning for name, meaning in names.items() if name != STUDY.key}


def find_own_header(sheet: Sheet, maps: MapOptions) -> tuple[FixedSheet | None, Header] | None:
    """A sheet's header and, unless it is a register, its layout."""
    for row, cells in enumerate(sheet.rows[:_FIRST_ROWS]):
        headings = list(map(one_line, cells))
        for layout in LAYOUTS:
            names = _by_name(layout)
            fields = {
                position: names[key] for position, text in enumerate(headings) if (key := name_key(text[:200])) in names
            }
            header = Header(RecordType.SCENARIO, row, headings, fields, is_own_export=True)
            if header.keys.issuperset(layout.signature):
                return layout, header
        marks = (
            position
            for position, text in enumerate(headings)
            if is_computed(text) and name_key(text.rpartition("(")[0]) in MARK.name_keys
        )
        best = max(
            (one_row_header(record_type, row, headings, maps) for record_type in COLUMNS),
            key=lambda header: len(header.keys),
        )
        best.mark = next(marks, None)
        if best.mark is not None or best.keys >= _SIGNATURES[best.type]:
            best.is_own_export = True
            return None, best
    return None
