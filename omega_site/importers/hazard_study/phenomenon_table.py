"""Read a table of phenomena, which has a row for each effect."""

import re
from collections.abc import Iterator, Sequence
from fractions import Fraction
from functools import partial
from itertools import accumulate
from typing import Any

from omega_site.core.choice import Choice
from omega_site.core.messages import say
from omega_site.core.spelling import function_key
from omega_site.importers.columns import COLUMNS_BY_KEY
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue, RecordDraft, as_id
from omega_site.importers.hazard_study.extra_columns import extra_fields, name_extra_columns
from omega_site.importers.hazard_study.heading_words import words_of
from omega_site.importers.hazard_study.named_events import named_event
from omega_site.importers.hazard_study.phenomenon_headings import PUBLISHED_KEYS
from omega_site.importers.hazard_study.published_results import clear_doubtful_results, published_field, published_in
from omega_site.importers.header import Header
from omega_site.importers.row_messages import NO_ID
from omega_site.importers.sheets import Sheet
from omega_site.importers.table_rows import TableRow, check_hidden_cells, describe_columns, skip_as_title, table_rows
from omega_site.records.models.choices import Answer, Gravity, Kinetics, PhysicalEffect, RecordType
from omega_site.records.models.phenomenon import ZONES, ZONES_WITH_GLASS
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.annotated_cells import AnnotatedValue, read_annotated, worse_end
from omega_site.records.spreadsheets.cell_values import says_nothing
from omega_site.records.spreadsheets.exact_text import exact_number
from omega_site.records.spreadsheets.tags import tag_key

_COLUMNS = COLUMNS_BY_KEY[RecordType.PHENOMENON]
_NOT_REACHED = {"na", "nonatteint", "nonatteinte", "nonatteints", "notreached", "nr", "nc"}
_METRES = {"km": Fraction(1000), "ft": Fraction(3048, 10000)}
# “< 10” is short of the next class of gravity, which starts at 10.
_JUST_UNDER = Fraction(99, 100)


def read_phenomena(sheet: Sheet, header: Header, context: ImportContext) -> list[tuple[str, TableRow]]:
    """Add a draft for each phenomenon. Returns each row that names a central event, with its phenomenon's id."""
    check_hidden_cells(sheet, header, context)
    name_extra_columns(sheet, header, [f"exposed.{zone}" for zone in ZONES], context)
    describe_columns(sheet, header, say("an effect of a phenomenon"), context)
    clear_doubtful_results(sheet, header, PUBLISHED_KEYS, context)
    groups: dict[tuple[str, ...], list[TableRow]] = {}
    group: list[TableRow] | None = None
    for row in table_rows(sheet, header, "id" if "id" in header.keys else "title", context):
        if skip_as_title(row):
            continue
        name, title = _name_and_title(row)
        if name or title:
            key = (tag_key(name),) if name else (function_key(title), row.text("unit"), row.text("central_event"))
            is_same = group and not name and title == _name_and_title(group[0])[1] and row.is_merged_with_above("title")
            group = group if is_same else groups.setdefault(key, [])
        if group is None:
            row.problem("id", *NO_ID)
        else:
            group.append(row)
    phenomenon_rows, taken = [], set[str]()
    for rows in groups.values():
        context.add(draft := _draft(rows, taken, context))
        taken.add(draft.id)
        phenomenon_rows += [
            (draft.id, row)
            for row in rows
            if row.text("central_event") and not row.is_merged_with_above("central_event")
        ]
    return phenomenon_rows


def _name_and_title(row: TableRow) -> tuple[str, str]:
    name, title = row.text("id"), row.text("title")
    if "id" not in row.header.keys:
        return named_event(title)
    return named_event(name) if "title" not in row.header.keys and named_event(name).name else (name, title)


def phenomenon_id(name: str, title: str, context: ImportContext) -> str:
    """The id of the phenomenon that has a name, or else a title. A bare number gets a prefix."""
    known, prefix = context.known, "PhD" if context.study.language.code == "fr" else "PH"
    name = f"{prefix} {name}" if name[:1].isdigit() and not known.find(name, RecordType.PHENOMENON) else name
    if name:
        return known.find(name, RecordType.PHENOMENON) or as_id(name)
    return known.find_title(title, RecordType.PHENOMENON) or known.free(prefix, numbered=True)


def _draft(rows: list[TableRow], taken: set[str], context: ImportContext) -> RecordDraft:
    first, (name, title) = rows[0], _name_and_title(rows[0])
    if not name:
        # Two phenomena of one title, in two units, take the ids of the study's namesakes in turn.
        namesakes = context.known.namesakes(title, RecordType.PHENOMENON)
        name = next((other for other in namesakes if other not in taken), "")
    draft = RecordDraft(RecordType.PHENOMENON, phenomenon_id(name, "", context), first.where("id"))

    def give(key: str, row: TableRow, column: str | int, text: str, reason: str | None = None) -> None:
        draft.fields[_COLUMNS[key].path] = CellValue(
            row.where(column), text, _COLUMNS[key], "", row.source, reason=reason
        )

    titles = list(dict.fromkeys(filter(None, (_name_and_title(row)[1] for row in rows))))
    if titles or not context.record_of(draft):
        give("title", first, "title", " / ".join(titles) or draft.id)
    if row := next((row for row in rows if row.text("unit")), None):
        give("unit", row, "unit", row.text("unit"))
    effects = {row.number: _effects(row) for row in rows}
    if named := list(dict.fromkeys(effect for listed in effects.values() for effect in listed)):
        give("effects", first, "effects", ", ".join(named))
    for key, choices, worst in (("gravity", Gravity, max), ("kinetics", Kinetics, min)):
        if stated := list(_choices(rows, key, choices)):
            row, reading = worst(stated, key=lambda pair: pair[1].value.rank)
            give(key, row, key, str(reading.written), reading.reason)
    answers = [row for row in rows if not cell_values.is_blank(row.text("lethal_off_site"))]
    if answers:
        row = min(answers, key=lambda row: _is_negative(row.text("lethal_off_site")))
        give("lethal_off_site", row, "lethal_off_site", row.text("lethal_off_site"))
    worst_figures: dict[str, tuple[Fraction, TableRow, int, str | None]] = {}
    for row in rows:
        for key, figure, position, note in (*_distances(row, effects[row.number]), *_people(row)):
            if key not in worst_figures or figure > worst_figures[key][0]:
                worst_figures[key] = figure, row, position, note
    for key in (key for key in _COLUMNS if key in worst_figures):
        figure, row, position, note = worst_figures[key]
        give(key, row, position, exact_number(figure), note)
    for key in PUBLISHED_KEYS:
        for row in reversed(rows):
            if (value := published_in(row, key)) is not None:
                draft.fields |= published_field(row, key, draft.type, value)
    draft.fields |= extra_fields(rows, also="central_event")
    return draft


def _is_negative(text: str) -> bool:
    """Whether a cell starts with a no. One effect's no must not hide another's yes."""
    first_word = words_of(text).partition(" ")[0]
    return first_word.startswith("n") or cell_values.named(Answer, first_word) is Answer.NO


def _effects(row: TableRow) -> tuple[PhysicalEffect, ...]:
    if cell_values.is_blank(row.text("effects")):
        return ()
    effects: Any = row.read("effects", lambda text: _COLUMNS["effects"].read(text, "")[0])
    return tuple(effects or ())


def _choices(rows: Sequence[TableRow], key: str, choices: type[Choice]) -> Iterator[tuple[TableRow, Any]]:
    for row in rows:
        text = row.text(key)
        is_given = not (cell_values.is_blank(text) or cell_values.is_not_applicable(text))
        if is_given and (reading := row.read(key, partial(read_annotated, cell_values.choice(choices), unit=""))):
            yield row, reading


def _amount(text: str, unit: str) -> tuple[object, Plain]:
    cell_values.check_thousands_point(text, last_figures="0-9")
    return (values.distance if unit else values.amount)(text), text


def _figure(text: str, unit: str) -> AnnotatedValue:
    """A distance, which has a `unit`, or a number of people."""
    bare = cell_values.without_bound(text, "<≤")
    reading = read_annotated(worse_end(_amount, max), bare, unit)
    assert isinstance(reading.value, Fraction)
    is_under = not unit and re.match("<[^=]", text)
    is_in_metres = str(reading.written).endswith("m")
    value = reading.value * (_JUST_UNDER if is_under else 1 if is_in_metres else _METRES.get(unit, 1))
    return reading._replace(
        value=value, reason=reading.reason or (f"{text} ({exact_number(value)})" if is_under else None)
    )


def _figures(row: TableRow, group: str) -> Iterator[tuple[str, Any, int, str | None]]:
    for position, meaning in row.header.fields.items():
        text, key = row.text(position), meaning.column.key
        is_none = says_nothing(text) or cell_values.name_key(text) in _NOT_REACHED
        if key.startswith(group) and not is_none:
            units = [unit for unit in _METRES if unit in words_of(row.heading(position)).split()]
            if reading := row.read(position, partial(_figure, unit=[*units, "m"][0] if group == "distances." else "")):
                yield key, reading.value, position, reading.reason


def _distances(row: TableRow, effects: Sequence[PhysicalEffect]) -> Iterator[tuple[str, Fraction, int, str | None]]:
    """A row's distances, under its effect if it has only one."""
    for key, metres, position, note in _figures(row, "distances."):
        zone = key.removeprefix("distances.")
        if zone in ZONES_WITH_GLASS and len(effects) == 1:
            key = f"distances.{PhysicalEffect.OVERPRESSURE.value if zone == 'glass' else effects[0].value}.{zone}"
        yield key, metres, position, note


def _people(row: TableRow) -> Iterator[tuple[str, Fraction, int, str | None]]:
    """A row's counts of people. Counts by ring are added up now, as merging two effects could hide them."""
    counts = sorted(_figures(row, "exposed."), key=lambda count: ZONES.index(count[0].removeprefix("exposed.")))
    people = [count[1] for count in counts]
    if people != sorted(people) and len({count[0] for count in counts}) == len(counts):
        message = say("An inner zone holds more people than an outer one, so the counts are added outwards.")
        row.remark(counts[0][2], message)
        people = list(accumulate(people))
    yield from ((key, within, position, note) for (key, _, position, note), within in zip(counts, people, strict=True))
