"""Decide which column of a register gives each field, and say what becomes of the others."""

import re
from collections.abc import Iterator
from contextlib import suppress

from omega_site.core.choice import BadValue
from omega_site.core.messages import Message, say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import one_line
from omega_site.importers.adverse_cells import adverse_cell, speaks_of_service
from omega_site.importers.columns import BARRIER_COLUMNS, EXTRA, ID, STATUS, is_computed
from omega_site.importers.drafts import ParsedImport
from omega_site.importers.failed_tests import gives_results
from omega_site.importers.header import Header, names_an_aim
from omega_site.importers.headings import IGNORE, MapOptions, map_option, resembled_column
from omega_site.importers.headings import meaning as known_meaning
from omega_site.importers.sheets import Sheet
from omega_site.records.models.choices import Answer, RecordType
from omega_site.records.parsing import values
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.cell_text import column_letters

_EFFECTIVE = next(column for column in BARRIER_COLUMNS if column.key == "criteria.effective")
# Of two columns that could hold one of these, the better-ranked heading wins. Nothing is evaluated from them.
_DESCRIPTIVE = {"id", "title", "unit", "owner", "tags"}
# Release 0.1 exported none of these, so in its workbooks such a heading is that of a site's own field.
_SINCE_FORMER_EXPORT = {
    RecordType.BARRIER: {
        *("architecture", "human", "setpoint", "protected_from", "degradation"),
        *("mmr", "principle", "if_unavailable", "required_interval", "assessment"),
    },
    RecordType.COMPONENT: {
        "claim_upper",
        "experience",
        "location",
        "commissioned",
        "test_interval",
        "maintenance_interval",
    },
}


def _holds_answers(cells: set[str]) -> bool:
    """Whether a column holds some yes or no, and no percentage or probability."""
    for text in cells:
        with suppress(BadValue):
            values.probability(text[:100])
            return False
    return any(cell_values.named(Answer, text) in (Answer.YES, Answer.NO) for text in cells)


def _advice(heading: str, header: Header) -> Message | None:
    """What to do with an unrecognised heading that may give a field, if it deserves a warning.

    “NC réel” deserves one even beside an “NC” column. “NC requis” then does not.
    """
    is_aim, of_barriers = names_an_aim(heading), header.type is RecordType.BARRIER
    if of_barriers and re.search(r"(?i)\bSIL\b", heading) and not is_aim:
        if "nc" in header.keys:
            return say("A barrier's level is read from its NC column. A SIL is a field of a component.")
        return say(
            "If it is the SIL that the whole function is shown to reach, and not a target, write {option}.",
            option=map_option(heading, "nc"),
        )
    if of_barriers and re.search(r"(?i)\b(?:RRF|FRR)\b", heading) and not is_aim and "pfd" not in header.keys:
        return say("A barrier states a PFD, which is 1 divided by its risk reduction factor. Add a column for it.")
    similar = resembled_column(heading, header.type)
    if (
        similar
        and similar.key not in _DESCRIPTIVE
        and not heading.lower().startswith("action")
        and (similar.key not in header.keys or (similar.stated and not is_aim))
    ):
        option = map_option(heading, similar.key)
        if is_aim:
            return say("A target earns nothing. Only if it is what has been shown, write {option}.", option=option)
        return say("If it gives “{key}”, write {option}.", key=similar.key, option=option)
    other_type = RecordType.COMPONENT if of_barriers else RecordType.BARRIER
    if (other := known_meaning(heading, other_type)) and not known_meaning(heading, header.type):
        return say(
            "“{key}” is a field of a {type}, which takes a sheet of its own.", key=other.column.key, type=other_type
        )
    return None


def _aims_above(header: Header, sheet: Sheet) -> Iterator[FileRemark]:
    """A problem for each field that stands under a group's name such as “Requis”, in the row above the header."""
    if header.top == 0 or sheet.cell(header.top - 1, header.position(ID.key) or 0):
        return
    for position, meaning in header.fields.items():
        group = one_line(sheet.cell(header.top - 1, position))
        if meaning.rank >= 0 and not meaning.column.is_prose and names_an_aim(group):
            heading, key = header.headings[position], meaning.column.key
            message = say("“{heading}” stands under “{group}”, so it may be a target.", heading=heading, group=group)
            hint = say(
                "If it is, write {extra}. If it is what has been shown, write {option}.",
                extra=map_option(heading, "extra"),
                option=map_option(heading, key),
            )
            yield FileRemark(sheet.where(header.row, position), message, hint)


def _leave_out_false_friends(header: Header) -> None:
    """Leave for `extra` a lone “Action”, which may be one to take, and a site's own columns in a former export."""
    chains = {position for position, meaning in header.fields.items() if meaning.column.is_chain}
    for position, meaning in list(header.fields.items()):
        is_lone_action = chains == {position} and header.headings[position].lower() in ("action", "actions")
        is_the_sites = (
            header.is_export and not header.is_ours and meaning.column.path[0] in _SINCE_FORMER_EXPORT[header.type]
        )
        if meaning.rank >= 0 and (is_lone_action or is_the_sites):
            del header.fields[position]


def assign_columns(header: Header, sheet: Sheet, maps: MapOptions, parsed: ParsedImport) -> None:
    """Leave one column for each field, and give the others a name under `extra`."""
    body = range(header.row + 1, len(sheet.rows))
    _leave_out_false_friends(header)
    for position, meaning in list(header.fields.items()):
        ambiguous = meaning.column.key == "efficiency" and meaning.rank >= 0 and header.type is RecordType.BARRIER
        if ambiguous and _holds_answers({maps.value(_EFFECTIVE.key, sheet.cell(row, position)) for row in body}):
            header.give(position, meaning._replace(column=_EFFECTIVE))
    for position, meaning in list(header.fields.items()):
        kept = header.position(meaning.column.key)
        if kept is None or kept == position:
            continue
        del header.fields[position]
        chosen = header.fields[kept].rank < 0 <= meaning.rank or meaning.column.key in _DESCRIPTIVE
        if not chosen and any(sheet.cell(row, position) != sheet.cell(row, kept) for row in body):
            first, second = header.headings[kept], header.headings[position]
            message = say(
                "“{first}” and “{second}” could both give “{key}”.", first=first, second=second, key=meaning.column.key
            )
            hint = say(
                "Choose with {first} or {second}, or rename one of them.",
                first=map_option(first, meaning.column.key),
                second=map_option(second, meaning.column.key),
            )
            parsed.problems.append(FileRemark(sheet.where(header.row, position), message, hint))
    parsed.problems += _aims_above(header, sheet)
    width = len(header.headings) if sheet.name is None else max(map(len, sheet.rows))
    header.headings += [""] * (width - len(header.headings))
    for position, heading in enumerate(header.headings):
        maps.use(heading)
        target = maps.target(heading)
        is_chain = position in header.fields and header.fields[position].column.is_chain and not header.is_ours
        if is_chain and not target:
            cells = {sheet.where(row, position): text for row in body if (text := sheet.cell(row, position))}
            parsed.problems += filter(None, [adverse_cell(heading, cells, STATUS.key in header.keys)])
        if position in header.fields or is_computed(heading) or (target and target[0] == IGNORE):
            continue
        name = heading.removeprefix(EXTRA)[:200].strip() or column_letters(position)
        if heading or any(sheet.cell(row, position) for row in body):
            header.extras[position] = f"{name} ({column_letters(position)})" if name in header.extras.values() else name
        is_former = header.is_export and not header.is_ours and known_meaning(heading, header.type)
        if (
            target
            or is_former
            or heading.startswith(EXTRA)
            or (header.type is RecordType.BARRIER and gives_results(heading))
        ):
            continue
        cells = {sheet.where(row, position): text for row in body if (text := sheet.cell(row, position))}
        if header.type is RecordType.BARRIER and (adverse := adverse_cell(heading, cells, STATUS.key in header.keys)):
            parsed.problems.append(adverse)
        elif advice := _advice(heading, header):
            message = say("“{heading}” goes under “extra”, where it has no effect on the results.", heading=heading)
            parsed.remarks.append(FileRemark(sheet.where(header.row, position), message, advice))
        elif (cells and speaks_of_service(heading) and not header.is_export) or any(
            cell_values.named(Answer, text) in (Answer.YES, Answer.NO) for text in set(cells.values())
        ):
            message = say("“{heading}” goes under “extra”, where it has no effect on the results.", heading=name)
            parsed.remarks.append(FileRemark(sheet.where(header.row, position), message))
    if ID.key not in header.keys and header.type is not RecordType.STUDY:
        hint = say('Name it with --map "COLUMN={key}".', key=ID.key)
        parsed.problems.append(FileRemark(sheet.where(header.row), say("No column gives “{key}”.", key=ID.key), hint))
