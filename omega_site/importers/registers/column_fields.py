"""Decide which column of a register gives each field, and say what becomes of the others."""

import re
from collections.abc import Iterator
from contextlib import suppress

from omega_site.core.choice import BadValue
from omega_site.core.messages import Message, say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import one_line
from omega_site.importers.adverse_cells import adverse_cell, speaks_of_service
from omega_site.importers.columns import COLUMNS_BY_KEY, EXTRA, ID, STATUS, is_computed
from omega_site.importers.context import ImportContext
from omega_site.importers.header import Header
from omega_site.importers.headings import meaning as known_meaning
from omega_site.importers.headings import resembled_column
from omega_site.importers.map_options import IGNORE, MapOptions, map_option
from omega_site.importers.registers.failed_tests import gives_results
from omega_site.importers.registers.header_search import names_a_target
from omega_site.importers.row_messages import goes_under_extra, two_columns
from omega_site.importers.sheets import Sheet
from omega_site.records.models.choices import Answer, RecordType
from omega_site.records.parsing import values
from omega_site.records.spreadsheets import cell_values

_EFFECTIVE = COLUMNS_BY_KEY[RecordType.BARRIER]["criteria.effective"]
# Of two columns that could hold one of these, the better-ranked heading wins. Nothing is evaluated from them.
_DESCRIPTIVE = {"id", "title", "unit", "owner", "tags"}
# Release 0.1 exported none of these, so in its workbooks such a heading is that of a site's own field.
_ADDED_SINCE_RELEASE_0_1 = {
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
    return _has_yes_or_no(cells)


def _has_yes_or_no(cells: set[str]) -> bool:
    return any(cell_values.named(Answer, text) in (Answer.YES, Answer.NO) for text in cells)


def _advice(heading: str, header: Header) -> Message | None:
    """What to do with an unrecognised heading that may give a field, if it deserves a warning.

    “NC réel” deserves one even beside an “NC” column. “NC requis” then does not.
    """
    is_target, of_barriers = names_a_target(heading), header.type is RecordType.BARRIER
    if of_barriers and re.search(r"(?i)\bSIL\b", heading) and not is_target:
        if "nc" in header.keys:
            return say("A barrier's level is read from its NC column. A SIL is a field of a component.")
        return say(
            "If it is the SIL that the whole function is shown to reach, and not a target, write {option}.",
            option=map_option(heading, "nc"),
        )
    if of_barriers and re.search(r"(?i)\b(?:RRF|FRR)\b", heading) and not is_target and "pfd" not in header.keys:
        return say("A barrier states a PFD, which is 1 divided by its risk reduction factor. Add a column for it.")
    similar = resembled_column(heading, header.type)
    if (
        similar
        and similar.key not in _DESCRIPTIVE
        and not heading.lower().startswith("action")
        and (similar.key not in header.keys or (similar.stated and not is_target))
    ):
        option = map_option(heading, similar.key)
        if is_target:
            return say("A target earns nothing. Only if it is what has been shown, write {option}.", option=option)
        return say("If it gives “{key}”, write {option}.", key=similar.key, option=option)
    other_type = RecordType.COMPONENT if of_barriers else RecordType.BARRIER
    if (other := known_meaning(heading, other_type)) and not known_meaning(heading, header.type):
        return say(
            "“{key}” is a field of a {type}, which takes a sheet of its own.", key=other.column.key, type=other_type
        )
    return None


def _targets_above(header: Header, sheet: Sheet) -> Iterator[FileRemark]:
    """A problem for each field that stands under a group's name such as “Requis”, in the row above the header."""
    if header.top == 0 or sheet.cell(header.top - 1, header.position(ID.key) or 0):
        return
    for position, meaning in header.fields.items():
        group = one_line(sheet.cell(header.top - 1, position))
        if meaning.rank >= 0 and not meaning.column.is_prose and names_a_target(group):
            heading, key = header.headings[position], meaning.column.key
            message = say("“{heading}” stands under “{group}”, so it may be a target.", heading=heading, group=group)
            hint = say(
                "If it is, write {extra}. If it is what has been shown, write {option}.",
                extra=map_option(heading, "extra"),
                option=map_option(heading, key),
            )
            yield FileRemark(sheet.where(header.row, position), message, hint)


def _leave_out_lookalikes(header: Header) -> None:
    """Leave for `extra` a lone “Action”, which may be a to-do list, and a site's own columns in an export of 0.1."""
    chains = {position for position, meaning in header.fields.items() if meaning.column.is_chain}
    for position, meaning in list(header.fields.items()):
        is_lone_action = chains == {position} and header.headings[position].lower() in ("action", "actions")
        is_site_column = (
            header.is_export
            and not header.is_own_export
            and meaning.column.path[0] in _ADDED_SINCE_RELEASE_0_1[header.type]
        )
        if meaning.rank >= 0 and (is_lone_action or is_site_column):
            del header.fields[position]


def assign_columns(header: Header, sheet: Sheet, context: ImportContext) -> None:
    """Leave one column for each field, and give the others a name under `extra`."""
    _leave_out_lookalikes(header)
    _tell_effective_from_efficiency(header, sheet, context.maps)
    _keep_one_column_each(header, sheet, context)
    context.parsed.problems += _targets_above(header, sheet)
    width = len(header.headings) if sheet.name is None else max(map(len, sheet.rows))
    header.headings += [""] * (width - len(header.headings))
    for position, heading in enumerate(header.headings):
        context.maps.use(heading)
        if position not in header.fields:
            _keep_as_extra(position, header, sheet, context)
        elif header.fields[position].column.is_chain and not (header.is_own_export or context.maps.target(heading)):
            adverse = adverse_cell(heading, _texts_under(position, header, sheet), STATUS.key in header.keys)
            context.parsed.problems += filter(None, [adverse])
    if ID.key not in header.keys and header.type is not RecordType.STUDY:
        hint = say('Name it with --map "COLUMN={key}".', key=ID.key)
        context.problem(sheet.where(header.row), say("No column gives “{key}”.", key=ID.key), hint)


def _tell_effective_from_efficiency(header: Header, sheet: Sheet, maps: MapOptions) -> None:
    """“Efficacité” is the criterion “effective” if its cells say yes or no, and the efficiency if they hold figures."""
    for position, meaning in list(header.fields.items()):
        if meaning.column.key == "efficiency" and meaning.rank >= 0 and header.type is RecordType.BARRIER:
            cells = {maps.value(_EFFECTIVE.key, sheet.cell(row, position)) for row in header.body(sheet)}
            if _holds_answers(cells):
                header.assign(position, meaning._replace(column=_EFFECTIVE))


def _keep_one_column_each(header: Header, sheet: Sheet, context: ImportContext) -> None:
    """Of two columns for one field, keep the surer. If they differ and may change a result, the user must choose."""
    for position, meaning in list(header.fields.items()):
        key, kept = meaning.column.key, header.position(meaning.column.key)
        if kept is None or kept == position:
            continue
        del header.fields[position]
        is_chosen = header.fields[kept].rank < 0 <= meaning.rank or key in _DESCRIPTIVE
        if not is_chosen and any(sheet.cell(row, position) != sheet.cell(row, kept) for row in header.body(sheet)):
            headings = header.headings[kept], header.headings[position]
            options = map_option(headings[0], key), map_option(headings[1], key)
            context.problem(sheet.where(header.row, position), *two_columns(key, headings, options))


def _texts_under(position: int, header: Header, sheet: Sheet) -> dict[str, str]:
    return {sheet.where(row, position): text for row in header.body(sheet) if (text := sheet.cell(row, position))}


def _keep_as_extra(position: int, header: Header, sheet: Sheet, context: ImportContext) -> None:
    """Put a column that gives no field under `extra`, and report it if it may bear on a result."""
    heading, of_barriers = header.headings[position], header.type is RecordType.BARRIER
    target = context.maps.target(heading)
    if is_computed(heading) or (target and target[0] == IGNORE):
        return
    cells = _texts_under(position, header, sheet)
    if not (heading or cells):
        return
    name = header.add_extra(position, heading.removeprefix(EXTRA))
    is_from_old_export = header.is_export and not header.is_own_export and known_meaning(heading, header.type)
    if target or is_from_old_export or heading.startswith(EXTRA) or (of_barriers and gives_results(heading)):
        return
    where = sheet.where(header.row, position)
    if of_barriers and (adverse := adverse_cell(heading, cells, STATUS.key in header.keys)):
        context.parsed.problems.append(adverse)
    elif advice := _advice(heading, header):
        context.remark(where, goes_under_extra(heading), advice)
    elif (cells and speaks_of_service(heading) and not header.is_export) or _has_yes_or_no(set(cells.values())):
        context.remark(where, goes_under_extra(name))
