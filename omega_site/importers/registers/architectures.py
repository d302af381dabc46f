"""Turn the cells of a barrier's chain into its architecture, and into drafts of the components that are new."""

import re
from collections.abc import Iterator, Mapping
from functools import partial

from omega_site.core.choice import BadValue
from omega_site.core.messages import all_of, quoted, say
from omega_site.core.spelling import one_line, without_accents
from omega_site.importers.chains import LOGIC_SOLVER, Chain, chain_text, read_chain, recorded_block
from omega_site.importers.columns import ARCHITECTURE, KIND
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue, FieldPath, RecordDraft
from omega_site.importers.remark_groups import first_few
from omega_site.importers.table_rows import unreadable
from omega_site.records.models.architecture import SUB_SYSTEMS, Block, components_of
from omega_site.records.models.barrier import Barrier
from omega_site.records.models.choices import Kind, RecordType, Role
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets.cell_values import check_not_struck, named
from omega_site.records.spreadsheets.tags import tag_key
from omega_site.records.written_reasons import split_reason, with_reason

_COMPONENT = RecordType.COMPONENT
_MOST_TEXTS = 40
# For each column, the texts of each cell that name no component.
_Untagged = dict[str, dict[str, list[str]]]
# The id of a component whose tag is that of a barrier too.
_ID_IF_TAG_IS_TAKEN = "EQ-{}"
_ROLE_OF_STAGE = {"detection": Role.SENSOR, "link": Role.FIELDBUS, "power": Role.POWER}
# From the least credit to the most. Where two chains suggest two roles for one component, the first counts.
_ROLES_BY_CREDIT = (
    Role.PLC,
    Role.SAFETY_PLC,
    Role.FIELDBUS,
    Role.ACTUATOR,
    Role.SENSOR,
    Role.RELAY,
    Role.POWER,
    Role.DEVICE,
)
_SELF_ACTING = re.compile(r"[PT](?:SV|RV|SE|RD)|RD|NRV")
_DRIVEN = re.compile(r"[A-Z]{1,3}V|P|K|KM|M")
_MEASURES = re.compile(r"[LPTFAGWZ]D?(?:[STIEDA]|IC|IT|[SAZ][HL]{1,2})|HS|ES")


def read_architectures(context: ImportContext) -> None:
    """Replace the cells of each barrier's chain by the change that they make to its architecture."""
    new: dict[str, RecordDraft] = {}
    untagged: _Untagged = {}
    for draft in [draft for draft in context.parsed.drafts if draft.type is RecordType.BARRIER]:
        cells = {path: cell for path, cell in draft.fields.items() if cell.column and cell.column.is_chain}
        chains = {}
        for path, cell in cells.items():
            del draft.fields[path]
            if chain := _read(path, cell, draft, new, untagged, context):
                chains[path] = chain
        record = context.record_of(draft)
        draft.fields |= _changes(cells, chains, draft, record if isinstance(record, Barrier) else None, context)
    _warn_of_tags_without_channel(new, context)
    for column in untagged.values():
        texts = list(dict.fromkeys(one_line(text)[:80] for texts in column.values() for text in texts))
        message = say("Some text names no component. It is kept under “extra”, and nothing shows what it shares.")
        listed = first_few(list(map(quoted, texts)), _MOST_TEXTS)
        for where in column:
            context.remark(where, message, say("It reads {texts}. Give each piece of equipment its tag.", texts=listed))


def component_named(text: str, context: ImportContext) -> str | None:
    return context.known.find(text, _COMPONENT) or context.known.find(_ID_IF_TAG_IS_TAKEN.format(text), _COMPONENT)


def _read(
    path: FieldPath,
    cell: CellValue,
    draft: RecordDraft,
    new: dict[str, RecordDraft],
    untagged: _Untagged,
    context: ImportContext,
) -> Chain | None:
    text, stage = str(cell.value), path[1] if len(path) > 1 else None

    def lookup(word: str) -> str | None:
        name = component_named(word, context)
        return None if name and context.known.roles.get(name) is Role.OPERATOR else name

    try:
        check_not_struck(text)
        chain = read_chain(text, lookup, is_logic=stage in ("logic", None))
        kind = named(Kind, draft.text(KIND.key)) or getattr(context.record_of(draft), "kind", None)
        for tag in chain.components:
            if (name := component_named(tag, context)) is None or name in new:
                _add_component(tag, _role(stage, tag, kind, text), cell.where, new, context)
        if any(component_named(tag, context) != tag for tag in chain.components):
            chain = read_chain(text, lookup, is_logic=stage in ("logic", None))
    except BadValue as problem:
        context.parsed.problems.append(unreadable(cell.where, ".".join(path), text, problem))
        return None
    for doubt in chain.doubts:
        context.remark(cell.where, doubt, say("Give each channel its tag, then the vote, as in “PT 101 A/B/C (2oo3)”."))
    if chain.untagged:
        untagged.setdefault(re.sub("[0-9]+$", "", cell.where), {})[cell.where] = chain.untagged
    if (chain.has_other_words or chain.doubts) and path in draft.chain_headings:
        draft.fields["extra", draft.chain_headings[path]] = CellValue(cell.where, text)
    return chain


def _role(stage: str | None, tag: str, kind: object, text: str) -> Role:
    series = next(iter(re.findall(r"[A-Za-z]+", tag)), "")
    if stage == "logic" or (stage is None and LOGIC_SOLVER.fullmatch(series)):
        if re.fullmatch("APS|APIdS|SIS|ESD", series) or re.search("de securite|safety", without_accents(text)):
            return Role.SAFETY_PLC
        return Role.RELAY if re.search("(?i)relai|relay", text) and not re.search(r"\+|,", text) else Role.PLC
    if stage == "detection" and kind is Kind.ACTIVE:
        return Role.DEVICE
    if stage in _ROLE_OF_STAGE:
        return _ROLE_OF_STAGE[stage]
    if _SELF_ACTING.fullmatch(series):
        return Role.DEVICE
    if stage is None and _MEASURES.fullmatch(series):
        return Role.SENSOR
    if _DRIVEN.fullmatch(series):
        return Role.ACTUATOR
    return Role.PASSIVE if kind is Kind.PASSIVE else Role.DEVICE if kind is Kind.ACTIVE else Role.ACTUATOR


def _add_component(tag: str, role: Role, where: str, new: dict[str, RecordDraft], context: ImportContext) -> None:
    name = component_named(tag, context) or (_ID_IF_TAG_IS_TAKEN.format(tag) if context.known.is_taken(tag) else tag)
    if name not in new:
        new[name] = RecordDraft(_COMPONENT, name, where, {("title",): CellValue(where, tag)}, is_implied=True)
        context.add(new[name])
    roles = (role, named(Role, new[name].text("role")))
    least = next((candidate for candidate in _ROLES_BY_CREDIT if candidate in roles), role)
    new[name].fields["role",] = CellValue(where, least.value)


def _warn_of_tags_without_channel(new: Mapping[str, RecordDraft], context: ImportContext) -> None:
    """“P 901” beside “P 901 A” and “P 901 B” may be the same pumps, and would hide that they are shared."""
    channels: dict[str, list[str]] = {}
    for name in context.known.ids(_COMPONENT):
        if stem := re.fullmatch(r"(.*[0-9]) [a-h]", tag_key(name)):
            channels.setdefault(stem[1], []).append(name)
    for name in context.known.ids(_COMPONENT):
        if (names := channels.get(tag_key(name))) and (draft := next(filter(None, map(new.get, (name, *names))), None)):
            message = say("{id} is taken to be another component than {components}.", id=name, components=all_of(names))
            context.remark(draft.where, message, say("If it is one of them, write it the same way everywhere."))


def _changes(
    cells: Mapping[FieldPath, CellValue],
    chains: Mapping[FieldPath, Chain],
    draft: RecordDraft,
    record: Barrier | None,
    context: ImportContext,
) -> Iterator[tuple[FieldPath, CellValue]]:
    old: dict[FieldPath, Block] = {
        (ARCHITECTURE, part.name) if part.name else (ARCHITECTURE,): part.block
        for part in (record.architecture if record else ())
    }
    blocks = {path: chain.block for path, chain in chains.items() if chain.block is not None}
    cleared = [path for path, cell in cells.items() if cell.cleared and path in old]
    is_whole = (ARCHITECTURE,) in blocks
    if is_whole and len(blocks) > 1:
        message = say("The row gives the architecture both as a whole and part by part.")
        context.problem(cells[ARCHITECTURE,].where, message, say("Keep one of the two."))
        return
    language = context.study.language
    if others := [path for path in old if blocks and (len(path) == 1) != is_whole and path not in cleared]:
        first = cells[next(iter(blocks))]
        listed = {name for chain in chains.values() for name in chain.components}
        if listed != {name for path in others for name in components_of(old[path])}:
            message = say("The record of {id} lays out its architecture in another way, which stays.", id=draft.id)
            context.remark(first.where, message, say("It has other components. Export the study, and change it there."))
        return
    if cleared and (len(old) == len(cleared) and (not blocks or (len(cleared[0]) == 1) != is_whole)):
        whole: Plain = blocks.get((ARCHITECTURE,)) or {path[1]: block for path, block in blocks.items()}
        edited = [cells[path] for path in (*cleared, *blocks)]
        yield (
            (ARCHITECTURE,),
            CellValue(
                edited[0].where,
                whole,
                has_conflict=any(cell.has_conflict for cell in edited),
                shown=("…", "…" if whole else None),
            ),
        )
        return
    for path in sorted(cells, key=lambda path: [ARCHITECTURE, *SUB_SYSTEMS].index(path[-1])):
        cell, block, before = cells[path], blocks.get(path), old.get(path)
        if block is None and path not in cleared:
            continue
        if before is not None and block is not None:
            has_no_vote = not (draft.is_exported or chains[path].has_vote)
            is_same = recorded_block(before, with_betas=draft.is_exported or "β" in str(cell.value)) == block
            if is_same or (has_no_vote and set(components_of(before)) == chains[path].components.keys()):
                continue
        shown = before and chain_text(before, language), one_line(str(cell.value)) or None
        value_edit = partial(_with_block, block) if block and before else None
        yield (
            path,
            CellValue(cell.where, block or "", value_edit=value_edit, shown=shown, has_conflict=cell.has_conflict),
        )


def _with_block(block: Plain, written: Plain | None) -> Plain | None:
    """A block in the place of another, whose reason stays if it is that of the whole architecture."""
    return with_reason(block, split_reason(written)[1], like=written)
