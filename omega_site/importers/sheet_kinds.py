"""Decide what each sheet of a file holds."""

from collections.abc import Sequence
from enum import Enum, auto
from typing import NamedTuple

from omega_site.core.messages import one_of, quoted, say
from omega_site.core.refusals import FileRemark, Refused, refusal
from omega_site.importers import doubtful_cells
from omega_site.importers.columns import STUDY, is_study_heading
from omega_site.importers.context import ImportContext
from omega_site.importers.hazard_study.cause_headings import find_cause_header
from omega_site.importers.hazard_study.phenomenon_headings import find_phenomenon_header
from omega_site.importers.header import Header
from omega_site.importers.log_sheets import find_log_header
from omega_site.importers.map_options import MapOptions, map_option
from omega_site.importers.own_workbook.headers import find_own_header
from omega_site.importers.own_workbook.layouts import FixedSheet
from omega_site.importers.registers.header_search import find_header
from omega_site.importers.sheets import Sheet
from omega_site.importers.workbook_reader.number_formats import CellDoubt
from omega_site.importers.workbooks import Workbook
from omega_site.records.logs.columns import LogFormat
from omega_site.records.models.choices import Kind, RecordType, Role
from omega_site.records.parsing.folder import composed
from omega_site.records.spreadsheets.cell_values import named


class SheetKind(Enum):
    """What a sheet holds. `OWN_EXPORT` is a `FixedSheet` of our workbook, and a `LIST` has little more than ids."""

    REGISTER = auto()
    LIST = auto()
    OWN_EXPORT = auto()
    CAUSES = auto()
    PHENOMENA = auto()
    LOG = auto()


class KnownSheet(NamedTuple):
    """A sheet, with its header and what it holds."""

    kind: SheetKind
    sheet: Sheet
    header: Header
    layout: FixedSheet | None = None
    log: LogFormat | None = None


def header_score(sheet: Sheet, maps: MapOptions) -> int:
    known = recognise(sheet, maps)
    return len(known.header.keys) if known else 0


def recognise(sheet: Sheet, maps: MapOptions, takes_logs: bool = True) -> KnownSheet | None:
    if exported := find_own_header(sheet, maps):
        return KnownSheet(SheetKind.OWN_EXPORT if exported[0] else SheetKind.REGISTER, sheet, exported[1], exported[0])
    register = find_header(sheet, maps)
    if register and register.is_register and _gives_kinds(sheet, register, maps):
        return KnownSheet(SheetKind.REGISTER, sheet, register)
    if takes_logs and (logged := find_log_header(sheet, maps)):
        return KnownSheet(SheetKind.LOG, sheet, logged[1], log=logged[0])
    # An export's other sheets hold results.
    if not _is_exported(sheet):
        if header := find_cause_header(sheet, maps):
            return KnownSheet(SheetKind.CAUSES, sheet, header)
        if not (register and register.keys & {"nc", "pfd", "function"}) and (
            header := find_phenomenon_header(sheet, maps)
        ):
            return KnownSheet(SheetKind.PHENOMENA, sheet, header)
    if register and (register.is_register or not register.is_export):
        return KnownSheet(SheetKind.REGISTER if register.is_register else SheetKind.LIST, sheet, register)
    return None


def _is_exported(sheet: Sheet) -> bool:
    return is_study_heading(sheet.cell(0, 0))


def _gives_kinds(sheet: Sheet, header: Header, maps: MapOptions) -> bool:
    """Whether a register has the ids and the kinds of barriers, or the roles of components, as no other table has."""
    key, choices = ("kind", Kind) if header.type is RecordType.BARRIER else ("role", Role)
    if (position := header.position(key)) is None or not {"id", "title"} <= header.keys:
        return False
    cells = (maps.value(key, sheet.cell(row, position)) for row in range(header.row + 1, header.row + 50))
    return any(named(choices, text) for text in cells) and not (
        (causes := find_cause_header(sheet, maps)) and header.position("id") == causes.position("reference")
    )


def known_sheets(file: str, book: Workbook, context: ImportContext, takes_lists: bool = False) -> list[KnownSheet]:
    """The sheets that can be read. Raises `Refused` if there is none."""
    maps, choices = context.maps, context.choices
    context.parsed.remarks += book.remarks
    skipped = {id(sheet) for sheet in book.sheets if choices.hidden_rows == "skip" and sheet.hidden_rows}
    for sheet in book.sheets:
        doubtful_cells.apply_choices(sheet, choices)
        if id(sheet) in skipped:
            sheet.clear(rows=sheet.hidden_rows)
    recognised = [known for sheet in book.sheets if (known := recognise(sheet, maps, not takes_lists))]
    is_asked = takes_lists or len(book.sheets) == 1 or maps.cells.keys() - maps.saved
    sheets = [known for known in recognised if known.kind is not SheetKind.LIST] or [
        known._replace(kind=SheetKind.REGISTER) for known in recognised if is_asked
    ]
    read = {id(known.sheet) for known in sheets}
    for sheet in (sheet for sheet in book.sheets if id(sheet) not in read and not _is_exported(sheet)):
        if header := find_cause_header(sheet, maps, needs_frequency=False):
            hint = say("If one does, write {option}.", option=map_option("COLUMN", "frequency"))
            context.remark(
                sheet.where(header.row), say("This table of causes is not read: no column gives their frequency."), hint
            )
    if not sheets:
        hint = say('Name its columns, as in --map "COLUMN=id" --map "COLUMN=title" --map "COLUMN=kind".')
        message = say("No register was found: no row names an id, a title and a kind or a role.")
        raise Refused([FileRemark(file, message, hint), *context.parsed.remarks])
    message = say("In this sheet, a row that is left out would be taken as deleted.")
    for known in (known for known in sheets if known.layout and id(known.sheet) in skipped):
        context.problem(known.sheet.where(), message, say("Show all its rows, or write --hidden-rows read."))
    for known in (known for known in sheets if known.layout and choices.struck == "skip"):
        for row, column in (place for place, doubt in known.sheet.doubts.items() if doubt is CellDoubt.STRUCK):
            context.problem(known.sheet.where(row, column), message, say("Delete the row, or retype the cell."))
    _choose_study(sheets, context)
    return sheets


def _choose_study(sheets: Sequence[KnownSheet], context: ImportContext) -> None:
    """An export of a whole project holds several studies, of which only one is read."""
    columns = ((known, position) for known in sheets if (position := known.header.position(STUDY.key)) is not None)
    names = {known.sheet.cell(row, position) for known, position in columns for row in known.header.body(known.sheet)}
    study = composed(context.study.folder.name)
    if len(studies := sorted(names - {""})) > 1:
        if study not in studies:
            message = say("The sheet holds several studies, and “{study}” is not one of them.", study=study)
            raise refusal(
                sheets[0].sheet.where(), message, say("Name one of {choices}.", choices=one_of(map(quoted, studies)))
            )
        context.only_study = study


def finish_reading(book: Workbook, sheets: Sequence[KnownSheet], context: ImportContext) -> None:
    """Name the sheets that were not read, and each `--map` for which there was no column."""
    read = {known.sheet.name for known in sheets}
    if others := [name for name in book.names if name not in read]:
        context.parsed.summary_lines.append(say("Sheets not read: {sheets}.", sheets=list(map(quoted, others))))
    for option in context.maps.unused.values():
        context.problem(f"--map {option}", say("No column has this heading."))
