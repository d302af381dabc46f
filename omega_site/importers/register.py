"""The rows of a register, as drafts of records."""

from collections.abc import Iterator, Sequence

from omega_site.core import limits
from omega_site.core.messages import Message, formula, one_of, quoted, say
from omega_site.core.refusals import FileRemark, refusal
from omega_site.importers.cell_values import is_blank
from omega_site.importers.columns import COLUMNS, ID, STUDY, is_computed
from omega_site.importers.drafts import CellValue, ParsedImport, RecordDraft, as_id, one_line
from omega_site.importers.header import Header, assign_columns, find_header
from omega_site.importers.headings import MapOptions
from omega_site.importers.other_rows import is_total, other_headers
from omega_site.importers.sheets import Sheet, column_letters


def header_score(sheet: Sheet, maps: MapOptions) -> int:
    header = find_header(sheet, maps)
    return len(header.keys) if header else 0


def read_registers(
    file: str, sheets: Sequence[Sheet], names: Sequence[str], maps: MapOptions, study: str
) -> ParsedImport:
    """Read every sheet that is a register into drafts. `names` are those of all the file's sheets."""
    parsed = ParsedImport()
    with_header = [(sheet, header) for sheet in sheets if (header := find_header(sheet, maps))]
    registers = [candidate for candidate in with_header if candidate[1].is_register] or (
        with_header if len(sheets) == 1 or maps.cells else []
    )
    if not registers:
        hint = say('Name its columns, as in --map "COLUMN=id" --map "COLUMN=title" --map "COLUMN=kind".')
        raise refusal(file, say("No register was found: no row names an id, a title and a kind or a role."), hint)
    for sheet, header in registers:
        assign_columns(header, sheet, maps, parsed)
        _describe_columns(sheet, header, parsed)
        if (position := header.position(ID.key)) is not None:
            _read_rows(sheet, header, position, maps, study, parsed)
    if not parsed.drafts and not parsed.problems:
        parsed.remarks.append(FileRemark(file, say("The register has no rows.")))
    if others := [name for name in names if name not in [sheet.name for sheet, _ in registers]]:
        parsed.summary_lines.append(say("Sheets not read: {sheets}.", sheets=list(map(quoted, others))))
    parsed.problems += (
        FileRemark(f"--map {option}", say("No column has this heading.")) for option in maps.unused.values()
    )
    return parsed


def _describe_columns(sheet: Sheet, header: Header, parsed: ParsedImport) -> None:
    parsed.summary_lines.append(
        say(
            "{sheet}: the header is row {row}, and each row under it is a {type}.",
            sheet=sheet.where(),
            row=header.row + 1,
            type=header.type,
        )
    )
    for position, heading in enumerate(header.headings):
        target: object = say("a result, not imported") if is_computed(heading) else say("ignored")
        if meaning := header.fields.get(position):
            target = meaning.column.key + (f" ({meaning.unit})" if meaning.unit else "")
        elif position in header.extras:
            target = "extra"
        elif not heading:
            continue
        line = formula(
            "  {letter}  {heading} → {target}", letter=column_letters(position), heading=quoted(heading), target=target
        )
        parsed.summary_lines.append(line)


def _rows_of_study(sheet: Sheet, header: Header, study: str) -> list[int]:
    """The filled rows that belong to `study`. An export of a whole project holds several studies."""
    filled = {row for row, _ in sheet.doubts}
    rows = [row for row in range(header.row + 1, len(sheet.rows)) if any(sheet.rows[row]) or row in filled]
    position = header.position(STUDY.key)
    study_by_row = {} if position is None else {row: sheet.cell(row, position) for row in rows}
    studies = sorted(set(study_by_row.values()) - {""})
    if len(studies) < 2:
        return rows
    if study not in studies:
        hint = say("Name one of {sheets}.", sheets=one_of(map(quoted, studies)))
        raise refusal(
            sheet.where(), say("The sheet holds several studies, and “{study}” is not one of them.", study=study), hint
        )
    if unnamed := [row for row in rows if not study_by_row[row]]:
        raise refusal(
            sheet.where(unnamed[0], position or 0), say("The sheet holds several studies, and this row names none.")
        )
    return [row for row in rows if study_by_row[row] == study]


def _read_rows(
    sheet: Sheet, header: Header, id_column: int, maps: MapOptions, study: str, parsed: ParsedImport
) -> None:
    repeats, problems = other_headers(sheet, header, id_column, maps)
    if problems:
        parsed.problems += problems
        return
    rows = [row for row in _rows_of_study(sheet, header, study) if row not in repeats]
    if sheet.values_only:
        parsed.remarks += _values_only_remarks(sheet, header, [row for row in rows if sheet.cell(row, id_column)])
    for row in rows:
        cells, text, where = sheet.rows[row], one_line(sheet.cell(row, id_column)), sheet.where(row, id_column)
        doubts = [(position, doubt) for position in header.fields if (doubt := sheet.doubts.get((row, position)))]
        if doubts:
            hint = say("Type the value that holds today, or delete the row.")
            parsed.problems += (FileRemark(sheet.where(row, position), doubt, hint) for position, doubt in doubts)
        elif len(set(filter(None, cells))) == 1 or is_total(cells, text):
            message = say("This row is skipped, as a heading or a note: “{text}”.", text=next(filter(None, cells))[:80])
            parsed.remarks.append(FileRemark(where, message))
        elif any(cells[len(header.headings) :]):
            hint = say("A cell that holds the separator goes between double quotes.")
            parsed.problems.append(
                FileRemark(
                    sheet.where(row, len(header.headings)), say("This row has more cells than the header."), hint
                )
            )
        elif too_long := [position for position, cell in enumerate(cells) if len(cell) > limits.CELL_LENGTH]:
            parsed.problems.append(
                FileRemark(
                    sheet.where(row, too_long[0]),
                    say("A cell holds at most {most} characters.", most=limits.CELL_LENGTH),
                )
            )
        elif not is_blank(text):
            parsed.drafts.append(_draft(sheet, header, row, RecordDraft(header.type, as_id(text), where), maps))
            if as_id(text) != text:
                parsed.remarks.append(FileRemark(where, say("“{text}” takes the id {id}.", text=text, id=as_id(text))))
        elif any(cells):
            hint = say("Give it one. If it continues the row above, repeat that row's id.")
            parsed.problems.append(FileRemark(where, say("This row has no id."), hint))


def _values_only_remarks(sheet: Sheet, header: Header, rows: list[int]) -> Iterator[FileRemark]:
    hint = say("Save the file as xlsx, and import that.")
    message = say("In this kind of file, struck-out text and units shown by a number format cannot be seen.")
    yield FileRemark(sheet.where(), message, hint)
    for position, meaning in header.fields.items():
        if blanks := [row for row in rows if not sheet.cell(row, position)]:
            message = say(
                "In this kind of file, a failed formula reads as a blank. Check “{key}” in {cells}.",
                key=meaning.column.key,
                cells=[f"{column_letters(position)}{row + 1}" for row in blanks],
            )
            yield FileRemark(sheet.where(blanks[0], position), message, hint)


def _source(sheet: Sheet, row: int) -> Message:
    if sheet.name is None:
        return say("Imported from {file}, row {row}.", file=sheet.file, row=row + 1)
    return say("Imported from {file}, sheet “{sheet}”, row {row}.", file=sheet.file, sheet=sheet.name, row=row + 1)


def _draft(sheet: Sheet, header: Header, row: int, draft: RecordDraft, maps: MapOptions) -> RecordDraft:
    source = _source(sheet, row)
    for column in COLUMNS[header.type][1:]:
        position = header.position(column.key)
        text = "" if position is None else sheet.cell(row, position)
        if (mapped := maps.value(column.key, text)) or position is not None:
            where = draft.where if position is None else sheet.where(row, position)
            unit = "" if position is None else header.fields[position].unit
            draft.fields[column.path] = CellValue(where, mapped, column, unit, source)
    for position, name in header.extras.items():
        if text := sheet.cell(row, position):
            draft.fields["extra", name] = CellValue(sheet.where(row, position), text, source=source)
    return draft
