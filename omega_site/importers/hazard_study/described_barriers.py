"""Decide which barrier each mention stands for. One that a LOPA only describes becomes a record."""

from collections import Counter
from collections.abc import Iterable, Sequence
from fractions import Fraction

from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.core.spelling import function_key
from omega_site.importers.barrier_kinds import kind_in
from omega_site.importers.bow_ties.forms import WHY, PartForm
from omega_site.importers.columns import ARCHITECTURE, COLUMNS_BY_KEY
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue, RecordDraft, as_id, source_reason
from omega_site.importers.hazard_study.barrier_cells import BARRIER_SERIES, BarrierMention
from omega_site.importers.map_options import map_option
from omega_site.method.barrier.stated_level import level_of_pfd
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.exact_text import exact_number
from omega_site.records.spreadsheets.tags import Tag, tag_key, tag_runs

_COLUMNS = COLUMNS_BY_KEY[RecordType.BARRIER]


def identify_barriers(mentions: Sequence[BarrierMention], context: ImportContext) -> None:
    """Give a name to each mention that earns credit, and add a draft for each barrier that is new."""
    described: dict[tuple[str, ...], list[BarrierMention]] = {}
    for mention in (mention for mention in mentions if not mention.name):
        tags = _tags(mention)
        own = tags[0] if tags and BARRIER_SERIES.fullmatch(tags[0].series) else None
        described.setdefault((tag_key(own.id),) if own else _identity(mention, tags), []).append(mention)
    holders = Counter(key for alike in described.values() for key in {tag_key(tag.id) for tag in _tags(alike[0])})
    for alike in described.values():
        if any(mention.is_rated for mention in alike):
            _add_barrier(alike, holders, context)
        else:
            _report_unrated(alike, context)
    _keep_worse_pfds(mentions, context)


def _tags(mention: BarrierMention) -> list[Tag]:
    """The tags in a description. Its own id, such as “SIF-1”, comes first if it starts with one."""
    try:
        starts = [run for run in tag_runs(mention.text, lambda _: False, any_word=True) if not run.start]
        own = [run for run in starts if BARRIER_SERIES.fullmatch(run.tags[0].series) and not mention.is_layer]
        rest = mention.text[own[0].end :] if own else "" if mention.is_layer else mention.text
        return [tag for run in (*own, *tag_runs(rest, lambda _: False)) for tag in run.tags]
    except BadValue:
        return []


def _identity(mention: BarrierMention, tags: Iterable[Tag]) -> tuple[str, ...]:
    """The key that groups the mentions of one barrier. With no tag, two “Dike” are one barrier only within a unit."""
    if keys := sorted({tag_key(tag.id) for tag in tags}):
        return (str(kind_in(mention.kind) or kind_in(mention.text)), *keys)
    level = str(mention.pfd or mention.nc) if mention.is_layer else ""
    return function_key(mention.text), function_key(mention.row.text("unit")), level, ""


def _report_unrated(alike: Sequence[BarrierMention], context: ImportContext) -> None:
    for mention in alike:
        tags, text = _tags(mention), mention.text[:80]
        if tags and BARRIER_SERIES.fullmatch(tags[0].series):
            advice = say("Import the list of barriers first, or give its level beside it.")
            mention.row.unknown_id(mention.position, text, RecordType.BARRIER, advice)
        else:
            message = say("“{text}” is no barrier of the study and has no level, so it earns nothing.", text=text)
            option = map_option(f"{mention.row.key(mention.position)}:{mention.text}", "ID")
            mention.row.remark(
                mention.position,
                message,
                say("It is kept under “extra”. To name a barrier, write {option}.", option=option),
            )


def _add_barrier(alike: Sequence[BarrierMention], holders: Counter[str], context: ImportContext) -> None:
    first, known = next(mention for mention in alike if mention.is_rated), context.known
    row, tags, where = first.row, _tags(first), first.row.where(first.position)
    title = f"{first.text} ({row.text('unit')})" if row.text("unit") and not tags else first.text
    if first.is_layer:
        title += (
            f", {'NC' if first.pfd is None else 'PFD'} {first.nc if first.pfd is None else exact_number(first.pfd)}"
        )
    is_alone = len(tags) == 1 and holders[tag_key(tags[0].id)] == 1 and not known.find(tags[0].id, RecordType.COMPONENT)
    if tags and (is_alone or BARRIER_SERIES.fullmatch(tags[0].series)):
        name, tags = as_id(tags[0].id), tags[1:]
    else:
        name = known.find_title(title, RecordType.BARRIER) or known.free(
            f"IPL-{tags[0].id}" if tags else "IPL", not tags
        )
    draft = RecordDraft(RecordType.BARRIER, name, where, is_implied=True)
    for mention in alike:
        mention.name = name
    if context.record_of(draft):
        return
    heading = row.heading(first.position)
    answer = context.maps.value("kind", first.kind or first.text)
    kind = kind_in(answer) or kind_in(first.text) or kind_in(heading)
    if kind is None:
        hint = say("Say it with {option}.", option=map_option(f"kind:{first.kind or first.text}", say("VALUE")))
        context.problem(where, say("Nothing tells what kind of barrier “{text}” is.", text=first.text[:80]), hint)
    elif answer == first.text:
        hint = say("“{text}” is taken to be: {kind}.", text=first.text[:80], kind=kind)
        context.remark(where, say("The kind of this barrier comes from its words: check it."), hint)
    levels, pfds = ({getattr(mention, key) for mention in alike} - {None} for key in ("nc", "pfd"))
    if len(levels) > 1 or len(pfds) > 1:
        context.remark(where, say("The rows give {id} different levels. The least favourable is kept.", id=name))
    texts = {
        "title": title,
        "kind": kind.value if kind else "human",
        "nc": str(min(levels)) if levels else "",
        "pfd": exact_number(max(pfds)) if pfds else "",
        ARCHITECTURE: " + ".join(dict.fromkeys(tag.id for tag in tags)),
        "unit": row.text("unit"),
    }
    draft.fields = {
        (key,): CellValue(where, text, _COLUMNS[key], "", row.source) for key, text in texts.items() if text
    }
    context.add(draft)


def _stated(name: str, key: str, drafts: dict[str, RecordDraft], context: ImportContext) -> object:
    """The level or the PFD that a barrier will have after this import, as far as it is known."""
    record, cell = context.study.records.get(name.casefold()), name in drafts and drafts[name].fields.get((key,))
    try:
        return _COLUMNS[key].read(str(cell.value), cell.unit)[0] if cell else getattr(record, key, None)
    except BadValue:
        return None


def _keep_worse_pfds(mentions: Sequence[BarrierMention], context: ImportContext) -> None:
    """A row's PFD replaces a barrier's better one. It never improves one, as other rows rely on it."""
    drafts = {draft.id: draft for draft in context.parsed.drafts if draft.type is RecordType.BARRIER}
    worst = {mention.name: mention for mention in sorted(mentions, key=lambda mention: mention.pfd or 0) if mention.pfd}
    for name, mention in worst.items():
        stated, where = name and _stated(name, "pfd", drafts, context), mention.row.where(mention.position)
        if not (name and mention.pfd and isinstance(stated, Fraction)) or stated == mention.pfd:
            continue
        if stated > mention.pfd:
            message = say("{id} keeps its PFD of {pfd}, which is less favourable.", id=name, pfd=stated)
            context.remark(where, message, say("Change it in the barrier's own row or record."))
            continue
        if name not in drafts:
            context.add(drafts.setdefault(name, RecordDraft(RecordType.BARRIER, name, where, is_implied=True)))
        drafts[name].fields["pfd",] = CellValue(
            where, exact_number(mention.pfd), _COLUMNS["pfd"], "", mention.row.source
        )
        context.remark(
            where, say("{id} takes this row's PFD, which is less favourable than its {pfd}.", id=name, pfd=stated)
        )
    for mention in (mention for mention in mentions if mention.name and mention.is_rated):
        stated_nc, stated_pfd = (_stated(str(mention.name), key, drafts, context) for key in ("nc", "pfd"))
        # What the barrier's own record says need not be said again where it is used.
        if isinstance(stated_nc, int) and mention.nc is not None and mention.nc >= stated_nc:
            mention.nc = None
        if isinstance(stated_pfd, Fraction):
            mention.pfd = None


def use_of(mention: BarrierMention) -> PartForm:
    """The use that a mention stands for. A row may give a barrier a lower level than its own."""
    levels = [level for level in (mention.nc, mention.pfd and level_of_pfd(mention.pfd)) if level is not None]
    if not levels:
        return {"barrier": mention.name}
    reason = source_reason(mention.row.source, mention.row.context.study.language)
    return {"barrier": mention.name, "nc": str(min(levels)), f"nc{WHY}": reason}
