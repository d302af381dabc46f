"""The causes of one central event, from its rows."""

import re
from collections.abc import Iterable, Sequence
from dataclasses import dataclass, field
from functools import partial
from math import prod

from omega_site.core.messages import say
from omega_site.core.spelling import function_key, one_line, without_accents
from omega_site.core.units import FrequencyClass, PerYear
from omega_site.importers.bow_ties.forms import WHY, PartForm
from omega_site.importers.drafts import StatedDominoFrequency, as_id
from omega_site.importers.hazard_study.barrier_cells import BarrierMention
from omega_site.importers.hazard_study.cause_rows import CauseRow, CentralEvent
from omega_site.importers.hazard_study.described_barriers import use_of
from omega_site.importers.hazard_study.figures import frequency_of, is_exclusion
from omega_site.importers.hazard_study.named_events import mentioned_events
from omega_site.importers.hazard_study.probability_cells import ProbableEvent
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.map_options import map_option
from omega_site.importers.row_messages import TWO_DOMINO_SOURCES, missing_value
from omega_site.importers.table_rows import TableRow
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_values import is_blank, means_no_value, says_nothing
from omega_site.records.spreadsheets.exact_text import exact_number
from omega_site.records.spreadsheets.tags import tag_runs

_DOMINO = re.compile(r"(?i)domino|knock.on|escalation")
_FAULT = re.compile(
    r"\b(?:defaill\w+|derive|panne|defaut|blocage|bloquee?|dysfonctionnement|perte|intempesti\w+|fails?|failure|failed"
    r"|fault\w*|stuck|sticks|drifts?|malfunction\w*|spurious\w*|loss)\b"
)


@dataclass
class SheetCause:
    """One cause, with all its rows and its canonical form."""

    rows: list[CauseRow]
    form: PartForm = field(default_factory=dict)


def causes_of(event: CentralEvent) -> list[SheetCause]:
    """The causes of a central event. Two rows are one cause only if the sheet shows it: if not, they add up."""
    causes: list[SheetCause] = []
    by_text: dict[tuple[str, ...], SheetCause] = {}
    for entry in event.rows:
        texts = tuple(function_key(entry.row.text(role)) for role in (CauseRole.CAUSE, CauseRole.FREQUENCY))
        cause = causes[-1] if entry.continues else by_text.get(texts)
        if cause and not entry.continues and not _is_repeated(cause, entry):
            cause = None
        if cause is None:
            causes.append(cause := SheetCause([]))
        by_text.setdefault(texts, cause)
        cause.rows.append(entry)
    references = [as_id(cause.rows[0].row.text(CauseRole.REFERENCE)) for cause in causes]
    has_ids = all(references) and len(set(map(str.casefold, references))) == len(causes)
    for cause, reference in zip(causes, references, strict=True):
        cause.form = ({"id": reference} if has_ids else {}) | _form(cause, event)
    return causes


def _is_repeated(cause: SheetCause, entry: CauseRow) -> bool:
    """Whether a row repeats a cause: under its own reference, or to give it other phenomena."""
    first = cause.rows[0]
    reference = entry.row.text(CauseRole.REFERENCE)
    has_others = not set(entry.phenomenon_ids) & {name for row in cause.rows for name in row.phenomenon_ids}
    is_same_reference = bool(reference) and reference == first.row.text(CauseRole.REFERENCE)
    return entry.conditions == first.conditions and (is_same_reference or (has_others and bool(entry.phenomena)))


def uses_of(mentions: Iterable[BarrierMention]) -> list[PartForm]:
    """One use for each barrier, at the lowest level that it is given."""
    uses: dict[str, PartForm] = {}
    for use in (use_of(mention) for mention in mentions if mention.name):
        if use.get("nc", "9") <= uses.setdefault(use["barrier"], use).get("nc", "9"):
            uses[use["barrier"]] = use
    return list(uses.values())


def event_form(probable_events: Sequence[ProbableEvent]) -> PartForm:
    """A condition or a secondary event. Several are multiplied into one, since a cause takes one condition."""
    form = {
        "event": " + ".join(stated.event for stated in probable_events),
        "probability": exact_number(prod(stated.probability for stated in probable_events)),  # type: ignore[arg-type]
    }
    product = (
        " × ".join(exact_number(stated.probability) for stated in probable_events) if len(probable_events) > 1 else None
    )
    reason = "; ".join(filter(None, (product, *(stated.reason for stated in probable_events))))
    return form | ({f"probability{WHY}": reason} if reason else {})


def _form(cause: SheetCause, event: CentralEvent) -> PartForm:
    first = cause.rows[0]
    if not (title := first.row.text(CauseRole.CAUSE)):
        first.row.problem(CauseRole.CAUSE, missing_value(CauseRole.CAUSE.value))
    parts = {
        "disables": _disabled(first.row, title),
        "condition": first.conditions and event_form(first.conditions),
        "barriers": _prevention(cause),
    }
    return {"title": title, **_origin(first.row, event), **{key: part for key, part in parts.items() if part}}


def _prevention(cause: SheetCause) -> list[PartForm]:
    """A cause's barriers. If its rows list other ones for other phenomena, only those that all of them list count."""
    by_phenomena: dict[tuple[str, ...], list[BarrierMention]] = {}
    key: tuple[str, ...] = ()
    for entry in cause.rows:
        key = tuple(entry.phenomenon_ids) or key
        if entry.prevention or not entry.continues:
            by_phenomena.setdefault(key, []).extend(entry.prevention)
    uses = uses_of(mention for mentions in by_phenomena.values() for mention in mentions)
    names = [{mention.name for mention in mentions} for mentions in by_phenomena.values()]
    common = [use for use in uses if all(use["barrier"] in listed for listed in names)]
    if len(common) < len(uses):
        message = say("The rows of this cause list different barriers. Only those that all of them list count.")
        cause.rows[0].row.remark(CauseRole.PREVENTION, message)
    return common


def _origin(row: TableRow, event: CentralEvent) -> PartForm:
    """A cause's frequency, its exclusion, or the source of which it is a domino effect."""
    text, source, context = row.text(CauseRole.FREQUENCY), row.text(CauseRole.SOURCE), row.context
    source = "" if says_nothing(source) else source
    if is_exclusion(text):
        row.remark(
            CauseRole.FREQUENCY, say("This cause is excluded: it is drawn and listed, and adds to no frequency.")
        )
        return {"excluded": f"{text} ({source})" if source else text}
    heading = row.heading(CauseRole.FREQUENCY)
    origin = _domino_source(row, event)
    is_given = not (
        is_blank(text)
        or (origin and (means_no_value(text) or "domino" in text.lower() or mentioned_events(text, context.known)))
    )
    reading = row.read(CauseRole.FREQUENCY, partial(frequency_of, heading=heading)) if is_given else None
    if origin:
        if reading and isinstance(reading.value, FrequencyClass | PerYear):
            context.parsed.stated_domino_frequencies.append(
                StatedDominoFrequency(row.where(CauseRole.FREQUENCY), event.id, origin, reading.value)
            )
            reason = say("The sheet gives it {frequency}.", frequency=reading.value)
            return {"from": origin, f"from{WHY}": one_line(context.study.language.text(reason))}
        return {"from": origin}
    if not is_given:
        hint = say(
            "Give one, or write “excluded” and the reason. For all of them: {option}.",
            option=map_option("frequency:", "F2"),
        )
        row.problem(CauseRole.FREQUENCY, say("This cause has no frequency."), hint)
    if reading is None:
        return {}
    reason_given = "; ".join(filter(None, (reading.reason, source)))
    return {"frequency": reading.written, **({f"frequency{WHY}": reason_given} if reason_given else {})}


def _domino_source(row: TableRow, event: CentralEvent) -> str | None:
    roles = (CauseRole.DOMINO, CauseRole.CAUSE, CauseRole.FREQUENCY, CauseRole.SOURCE)
    texts = [row.text(role) for role in roles]
    frequency = row.text(CauseRole.FREQUENCY)

    def events_in(text: str) -> list[str]:
        return [name for name in mentioned_events(text, row.context.known) if name != event.id]

    is_domino = bool(events_in(texts[0])) or any(_DOMINO.search(text) for text in texts[1:])
    if not is_domino and (frequency[:1].isdigit() or not (is_blank(frequency) or events_in(frequency))):
        return None
    sources = next(filter(None, map(events_in, texts)), [])
    # “PhD 7 de l'ERC 3” is one source.
    phenomena = [name for name in sources if row.context.known.find(name, RecordType.PHENOMENON)]
    if len(sources := phenomena or sources) > 1:
        row.problem(CauseRole.CAUSE, *TWO_DOMINO_SOURCES)
    elif is_domino and not sources:
        message = say(
            "This domino effect names no scenario and no phenomenon of the study, so it keeps its own frequency."
        )
        row.remark(CauseRole.CAUSE, message)
    return sources[0] if sources else None


def _disabled(row: TableRow, title: str) -> list[str]:
    """The components whose failure the cause is. A barrier that relies on one cannot stand against it."""
    if not _FAULT.search(without_accents(title)):
        return []
    known = row.context.known
    runs = row.read(CauseRole.CAUSE, lambda text: list(tag_runs(text, lambda _: False))) or []
    names = (known.find(tag.id, RecordType.COMPONENT) for run in runs for tag in run.tags)
    return list(dict.fromkeys(filter(None, names)))
