"""The columns of a hazard study's table that have no role, and go under `extra`."""

from collections.abc import Sequence

from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue
from omega_site.importers.header import Header
from omega_site.importers.map_options import IGNORE, map_option
from omega_site.importers.row_messages import two_columns
from omega_site.importers.sheets import Sheet
from omega_site.importers.table_rows import TableRow


def name_extra_columns(sheet: Sheet, header: Header, repeatable: Sequence[str], context: ImportContext) -> None:
    """Give a name under `extra` to each column that has no key. Two that have the same key are a problem."""
    for position, meaning in list(header.fields.items()):
        key, first = meaning.column.key, header.position(meaning.column.key) or 0
        if first != position and key not in repeatable:
            names = header.headings[first], header.headings[position]
            options = map_option(names[1], "extra"), map_option(names[0], "extra")
            context.problem(sheet.where(header.row, position), *two_columns(key, names, options))
    for position, heading in enumerate(header.headings):
        context.maps.use(heading)
        is_filled = any(sheet.cell(row, position) for row in header.body(sheet))
        if position not in header.fields and context.maps.target(heading) != (IGNORE, "") and (heading or is_filled):
            header.add_extra(position, heading)


def extra_fields(rows: Sequence[TableRow], also: str = "", label: str = "") -> dict[tuple[str, ...], CellValue]:
    """The `extra` fields of some rows, with the column `also`. Where the rows differ, each text follows its `label`."""
    header, fields = rows[0].header, dict[tuple[str, ...], CellValue]()
    kept = {} if (position := header.position(also)) is None else {position: header.headings[position]}
    for position, heading in (header.extras | kept).items():
        cells = [(row, text) for row in rows if (text := row.sheet.cell(row.number, position))]
        is_common = len({text for _, text in cells}) == 1 and len(cells) == len(rows)
        lines = (
            f"{row.text(label)} → {text}" if label and row.text(label) and not is_common else text
            for row, text in cells
        )
        if cells:
            fields["extra", heading] = CellValue(cells[0][0].where(position), "\n".join(dict.fromkeys(lines)))
    return fields
