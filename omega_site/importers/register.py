"""The rows of a register, as drafts of records."""

from collections.abc import Iterator, Sequence

from omega_site.core import limits
from omega_site.core.messages import Message, formula, one_of, quoted, say
from omega_site.core.refusals import FileRemark, refusal
from omega_site.importers.cell_values import is_blank
from omega_site.importers.columns import COLUMNS, ID, STUDY, is_computed
from omega_site.importers.drafts import CellValue, RecordDraft, Understood, as_id, one_line
from omega_site.importers.header import Header, find_header, settle
from omega_site.importers.headings import Maps
from omega_site.importers.other_rows import is_total, other_headers
from omega_site.importers.sheets import Sheet, column_letters


def header_score(sheet: Sheet, maps: Maps) -> int:
    header = find_header(sheet, maps)
    return len(header.keys) if header else 0


def read_registers(file: str, sheets: Sequence[Sheet], names: Sequence[str], maps: Maps, study: str) -> Understood:
    """Every sheet that is a register. `names` are those of all the file's sheets."""
    understood = Understood()
    found = [(sheet, header) for sheet in sheets if (header := find_header(sheet, maps))]
    registers = [one for one in found if one[1].is_register] or (found if len(sheets) == 1 or maps.cells else [])
    if not registers:
        hint = say('Name its columns, as in --map "COLUMN=id" --map "COLUMN=title" --map "COLUMN=kind".')
        raise refusal(file, say("No register was found: no row names an id, a title and a kind or a role."), hint)
    for sheet, header in registers:
        settle(header, sheet, maps, understood)
        _give_account(sheet, header, understood)
        if (position := header.position(ID.key)) is not None:
            _read_rows(sheet, header, position, maps, study, understood)
    if not understood.drafts and not understood.problems:
        understood.remarks.append(FileRemark(file, say("The register has no rows.")))
    if others := [name for name in names if name not in [sheet.name for sheet, _ in registers]]:
        understood.account.append(say("Sheets not read: {sheets}.", sheets=list(map(quoted, others))))
    understood.problems += (
        FileRemark(f"--map {one}", say("No column has this heading.")) for one in maps.unused.values()
    )
    return understood


def _give_account(sheet: Sheet, header: Header, understood: Understood) -> None:
    understood.account.append(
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
        understood.account.append(line)


def _rows_of_study(sheet: Sheet, header: Header, study: str) -> list[int]:
    """An export of a whole project holds several studies."""
    filled = {row for row, _ in sheet.doubts}
    rows = [row for row in range(header.row + 1, len(sheet.rows)) if any(sheet.rows[row]) or row in filled]
    position = header.position(STUDY.key)
    named = {} if position is None else {row: sheet.cell(row, position) for row in rows}
    studies = sorted(set(named.values()) - {""})
    if len(studies) < 2:
        return rows
    if study not in studies:
        hint = say("Name one of {sheets}.", sheets=one_of(map(quoted, studies)))
        raise refusal(
            sheet.where(), say("The sheet holds several studies, and “{study}” is not one of them.", study=study), hint
        )
    if unnamed := [row for row in rows if not named[row]]:
        raise refusal(
            sheet.where(unnamed[0], position or 0), say("The sheet holds several studies, and this row names none.")
        )
    return [row for row in rows if named[row] == study]


def _read_rows(sheet: Sheet, header: Header, at: int, maps: Maps, study: str, understood: Understood) -> None:
    repeats, problems = other_headers(sheet, header, at, maps)
    if problems:
        understood.problems += problems
        return
    rows = [row for row in _rows_of_study(sheet, header, study) if row not in repeats]
    if sheet.values_only:
        understood.remarks += _unseen(sheet, header, [row for row in rows if sheet.cell(row, at)])
    for row in rows:
        cells, text, where = sheet.rows[row], one_line(sheet.cell(row, at)), sheet.where(row, at)
        doubts = [(position, doubt) for position in header.fields if (doubt := sheet.doubts.get((row, position)))]
        if doubts:
            hint = say("Type the value that holds today, or delete the row.")
            understood.problems += (FileRemark(sheet.where(row, position), doubt, hint) for position, doubt in doubts)
        elif len(set(filter(None, cells))) == 1 or is_total(cells, text):
            message = say("This row is skipped, as a heading or a note: “{text}”.", text=next(filter(None, cells))[:80])
            understood.remarks.append(FileRemark(where, message))
        elif any(cells[len(header.headings) :]):
            hint = say("A cell that holds the separator goes between double quotes.")
            understood.problems.append(
                FileRemark(
                    sheet.where(row, len(header.headings)), say("This row has more cells than the header."), hint
                )
            )
        elif long := [position for position, cell in enumerate(cells) if len(cell) > limits.CELL_LENGTH]:
            understood.problems.append(
                FileRemark(
                    sheet.where(row, long[0]), say("A cell holds at most {most} characters.", most=limits.CELL_LENGTH)
                )
            )
        elif not is_blank(text):
            understood.drafts.append(_draft(sheet, header, row, RecordDraft(header.type, as_id(text), where), maps))
            if as_id(text) != text:
                understood.remarks.append(
                    FileRemark(where, say("“{text}” takes the id {id}.", text=text, id=as_id(text)))
                )
        elif any(cells):
            hint = say("Give it one. If it continues the row above, repeat that row's id.")
            understood.problems.append(FileRemark(where, say("This row has no id."), hint))


def _unseen(sheet: Sheet, header: Header, rows: list[int]) -> Iterator[FileRemark]:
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


def _draft(sheet: Sheet, header: Header, row: int, draft: RecordDraft, maps: Maps) -> RecordDraft:
    source = _source(sheet, row)
    for column in COLUMNS[header.type][1:]:
        position = header.position(column.key)
        text = "" if position is None else sheet.cell(row, position)
        if (meant := maps.value(column.key, text)) or position is not None:
            where = draft.where if position is None else sheet.where(row, position)
            unit = "" if position is None else header.fields[position].unit
            draft.fields[column.path] = CellValue(where, meant, column, unit, source)
    for position, name in header.extras.items():
        if text := sheet.cell(row, position):
            draft.fields["extra", name] = CellValue(sheet.where(row, position), text, source=source)
    return draft
