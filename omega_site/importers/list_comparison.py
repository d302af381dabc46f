"""How another list, such as the maintenance plan or the permit's, differs from the study."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from omega_site.core.choice import BadValue
from omega_site.core.csv_reader import HEADER_ROWS
from omega_site.core.findings import RecordsError, errors_in
from omega_site.core.messages import Message, all_of, formula, quoted, say
from omega_site.core.refusals import FileRemark, Refused, refusal
from omega_site.core.spelling import one_line
from omega_site.core.trace import nc
from omega_site.core.units import Duration
from omega_site.evaluation.results import Evaluation
from omega_site.evaluation.study import evaluate_records
from omega_site.importers.chains import read_chain
from omega_site.importers.changes.field_updates import cell_text, matches_export, read_cell, says_no_value
from omega_site.importers.columns import COLUMNS_BY_KEY, RegisterColumn
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue, RecordDraft
from omega_site.importers.hazard_study.heading_words import words_of
from omega_site.importers.hidden_cells import RECORD_STAYS_HINT
from omega_site.importers.known_ids import KnownIds
from omega_site.importers.map_options import MapOptions
from omega_site.importers.registers.architectures import component_named
from omega_site.importers.registers.rows import read_register
from omega_site.importers.sheet_kinds import SheetKind, finish_reading, known_sheets
from omega_site.importers.sheets import Sheet
from omega_site.importers.table_rows import unreadable
from omega_site.importers.workbooks import Workbook
from omega_site.records.loader import load_study
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.base import Record
from omega_site.records.models.choices import RecordType, Status
from omega_site.records.spreadsheets.cell_values import is_blank

_BARRIER, _COMPONENT = RecordType.BARRIER, RecordType.COMPONENT
_NOT_A_LIST = say("--compare reads a list of barriers or of components, in a workbook or in CSV.")
_TAG_HEADING = re.compile(
    r"\b(?:reperes?|tags?|equipements?|equipment|poste technique|instruments?|materiels?|composants?|components?"
    r"|assets?)\b"
)
# A column such as “NC requis” is compared with the barrier's own field.
_REQUIREMENT_HEADINGS = {
    "nc": re.compile(
        r"(?:nc|niveau de confiance|confidence level|sil) (?:requis|exige|prescrit|minimal|minimum|required)"
        r"|required (?:nc|level|sil)"
    ),
    "test_interval": re.compile(
        r"(?:periodicite|frequence|intervalle|interval|frequency|cycle)\b.*|.* (?:interval|frequency)"
    ),
}
# Wording differs from one list to another, and says nothing of the plant.
_NOT_COMPARED = {"title", "function", "unit", "owner", "tags", "principle", "location", "last_test"}


@dataclass
class _Differences:
    evaluation: Evaluation
    context: ImportContext
    unknown: list[object] = field(default_factory=list)
    values: list[object] = field(default_factory=list)
    seen: set[str] = field(default_factory=set)
    tags: dict[str, tuple[str, dict[str, None]]] = field(default_factory=dict)

    def add(self, draft: RecordDraft) -> None:
        records, tags = self.records_of(draft), self.tags_in(draft)
        if not records:
            title = draft.text("title")
            self.unknown.append(formula("  {place}  {id}  {title}", place=draft.where, id=draft.id, title=title))
        for record in records:
            self.seen |= {record.id, *self.evaluation.users.get(record.id, ())}
            if isinstance(record, Barrier) and tags:
                self.tags.setdefault(record.id, (draft.where, {}))[1].update(tags)
            for path, cell in draft.fields.items():
                if column := cell.column or self.required_column(path, draft):
                    self.values += self.compare(record, column, cell)

    def records_of(self, draft: RecordDraft) -> list[Record]:
        """What a row is about: the record of its id or of its title, or else the components of its tag."""
        known, title = self.context.known, draft.text("title")
        name = known.find(draft.id, draft.type) or known.find(draft.id, _BARRIER, _COMPONENT)
        names = [name] if name else list(self.chain(draft.written_id)) or list(self.tags_in(draft))
        if not all(map(known.is_taken, names)) and any(map(known.is_taken, names)):
            self.unknown += (
                formula("  {place}  {id}", place=draft.where, id=tag) for tag in names if not known.is_taken(tag)
            )
        if not any(map(known.is_taken, names)):
            names = list(filter(None, [known.find_title(title, draft.type)])) or list(self.tags_in(draft))
        return [self.evaluation.study.records[name] for name in names if name in self.evaluation.study.records]

    def chain(self, text: str) -> dict[str, None]:
        try:
            return read_chain(text, lambda word: component_named(word, self.context), is_logic=True).components
        except BadValue:
            return {}

    def tags_in(self, draft: RecordDraft) -> dict[str, None]:
        cells = (
            cell
            for path, cell in draft.fields.items()
            if (cell.column and cell.column.is_chain) or (path[0] == "extra" and _TAG_HEADING.search(words_of(path[1])))
        )
        return {tag: None for cell in cells for tag in self.chain(str(cell.value))}

    def required_column(self, path: tuple[str, ...], draft: RecordDraft) -> RegisterColumn | None:
        keys = (
            key
            for key, pattern in _REQUIREMENT_HEADINGS.items()
            if pattern.fullmatch(words_of(path[-1])) and (key,) not in draft.fields
        )
        return COLUMNS_BY_KEY[_BARRIER].get(next(keys, ""))

    def compare(self, record: Record, column: RegisterColumn, cell: CellValue) -> Iterator[object]:
        text = cell_text(column, cell)
        if column.is_chain or column.key in _NOT_COMPARED or is_blank(text) or says_no_value(column, text):
            return
        try:
            listed = read_cell(
                column, cell._replace(unit=cell.unit or "SIL" * text.upper().startswith("SIL")), self.context
            ).value
        except BadValue as problem:
            self.context.parsed.remarks.append(unreadable(cell.where, column.key, text, problem))
            return
        record_column = COLUMNS_BY_KEY[record.TYPE].get(column.key)
        # A list of equipment gives the intervals and the levels of the barriers that rely on it.
        is_of_barriers = (
            record.TYPE is _COMPONENT
            and column.key in ("test_interval", "nc")
            and not (record_column and record_column.value(record))
        )
        holders = (
            [self.evaluation.study.records[name] for name in self.evaluation.users[record.id]]
            if is_of_barriers
            else [record]
        )
        for holder in holders:
            if (record_column := COLUMNS_BY_KEY[holder.TYPE].get(column.key)) and (
                difference := self.difference(holder, record_column, listed, text)
            ):
                subject = (
                    holder.id if holder is record else formula("{name} ({users})", name=holder.id, users=record.id)
                )
                yield formula("  {place}  {id}  {difference}", place=cell.where, id=subject, difference=difference)

    def difference(self, record: Record, column: RegisterColumn, listed: object, text: str) -> Message | None:
        held = column.value(record)
        if column.key == "nc" and isinstance(record, Barrier) and isinstance(listed, int):
            level = self.evaluation.barriers[record.id].nc
            if listed == level and held in (None, level):
                return None
            ours = (
                nc(level)
                if held in (None, level)
                else say("{level} (stated: {stated})", level=nc(level), stated=nc(record.nc or 0))
            )
            return say(
                "{key}: {listed} in the list, {ours} in the study.", key=say("Level"), listed=nc(listed), ours=ours
            )
        if listed == held or matches_export(column, record, text):
            return None
        shown = say("not given") if held is None else str(column.cell(record, self.context.study.language))
        difference = say(
            "{key}: {listed} in the list, {ours} in the study.", key=column.label, listed=quoted(text), ours=shown
        )
        if (
            column.key == "test_interval"
            and isinstance(listed, Duration)
            and isinstance(held, Duration)
            and listed > held
        ):
            return formula("{message} {count}", message=difference, count=say("The list's is longer."))
        return difference

    def tag_lines(self) -> Iterator[object]:
        for name, (where, listed) in self.tags.items():
            barrier = self.evaluation.study.barriers[name]
            only_in_study = [tag for tag in barrier.equipment if tag not in listed]
            only_in_list = [tag for tag in listed if tag not in (*barrier.equipment, *barrier.operators)]
            for tags, message in (
                (only_in_list, say("Only the list has {components}.", components=all_of(only_in_list))),
                (only_in_study, say("Only the study has {components}.", components=all_of(only_in_study))),
            ):
                if tags:
                    yield formula("  {place}  {id}  {difference}", place=where, id=name, difference=message)

    def unlisted(self, types: set[RecordType]) -> list[object]:
        return [
            formula("  {id}  {title}", id=record.id, title=record.title)
            for record in self.evaluation.study.records.values()
            if record.TYPE in types
            and record.id not in self.seen
            and getattr(record, "status", None) is not Status.RETIRED
        ]


def _guess_columns(sheet: Sheet, maps: MapOptions) -> None:
    """A maintenance plan may go by equipment alone, and head its intervals “Fréquence”. Only --compare guesses so."""
    for cells in sheet.rows[:HEADER_ROWS]:
        headings = [one_line(cell) for cell in cells if cell]
        keys = {meaning.column.key for heading in headings if (meaning := maps.meaning(heading, _BARRIER))}
        unknown = [heading for heading in headings if not (maps.meaning(heading, _BARRIER) or maps.target(heading))]
        guesses = {
            key: next((heading for heading in unknown if pattern.fullmatch(words_of(heading))), None)
            for key, pattern in (("id", _TAG_HEADING), ("test_interval", _REQUIREMENT_HEADINGS["test_interval"]))
            if key not in keys
        }
        if all(guesses.values()):
            maps.columns |= MapOptions.parse(f"{heading}={key}" for key, heading in guesses.items()).columns
            return


def compare_list(file: str, book: Workbook | str, context: ImportContext) -> list[object]:
    """The lines that say how a file's lists of barriers or of components differ from the study. Raises `Refused`."""
    if isinstance(book, str):
        raise refusal(file, _NOT_A_LIST)
    try:
        evaluation = evaluate_records(load_study(context.study.folder))
    except RecordsError as failure:
        folder = context.study.folder
        raise Refused(
            FileRemark(f"{folder / error.place.file}:{error.place.line}", error.message, error.hint)
            for error in errors_in(failure.findings)
        ) from None
    for sheet in book.sheets:
        _guess_columns(sheet, context.maps)
    sheets = [
        known
        for known in known_sheets(file, book, context, takes_lists=True)
        if known.kind is SheetKind.REGISTER and known.header.type in (_BARRIER, _COMPONENT)
    ]
    if not sheets:
        raise refusal(file, _NOT_A_LIST)
    for known in sheets:
        read_register(known.sheet, known.header, context)
    finish_reading(book, sheets, context)
    parsed, context.known = context.parsed, KnownIds(context.study)
    if parsed.problems and not parsed.drafts:
        raise Refused(parsed.problems)
    # Nothing is written, so what would stop an import is a warning, and warnings about writing are dropped.
    left_out = (remark for remark in parsed.remarks if remark.hint is RECORD_STAYS_HINT)
    parsed.remarks = [*book.remarks, *parsed.problems, *left_out]
    differences = _Differences(evaluation, context)
    for draft in parsed.drafts:
        differences.add(draft)
    return list(_report(differences, parsed.drafts))


def _report(differences: _Differences, drafts: Sequence[RecordDraft]) -> Iterator[object]:
    sections = (
        (say("In the list, and not in the study:"), differences.unknown),
        (say("In the study, and not in the list:"), differences.unlisted({draft.type for draft in drafts})),
        (say("Values that disagree:"), differences.values),
        (say("Tags that disagree:"), list(differences.tag_lines())),
    )
    for title, lines in sections:
        yield from (title, *lines) if lines else ()
    yield say(
        "Rows compared: {rows}. Differences: {count}.", rows=len(drafts), count=sum(len(lines) for _, lines in sections)
    )
