"""The phenomena that a row of a table of causes names, each with the branch of the event tree that leads to it."""

import re
from collections.abc import Iterator
from typing import NamedTuple

from omega_site.core.messages import say
from omega_site.core.spelling import without_accents
from omega_site.importers.hazard_study.cause_headings import has_central_column
from omega_site.importers.hazard_study.named_events import NamedEvent, named_event, named_events
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.table_rows import TableRow
from omega_site.records.models.choices import RecordType
from omega_site.records.spreadsheets.cell_values import name_key, says_nothing

_NAMES_OF_PHENOMENA = (CauseRole.PHENOMENON_ID, CauseRole.PHENOMENA, CauseRole.IF_WORKS, CauseRole.IF_FAILS)
_FAILS = re.compile(
    r"\b(?:echecs?|echou\w+|defaill\w+|(?:non |dys)fonctionnement|ne fonctionn\w+ pas|fails?|failure|failed)\b"
)
_WORKS = re.compile(r"\b(?:fonctionn\w+|succes|success\w*|works?|working)\b")
_UNIGNITED = re.compile(
    r"\b(?:sans|pas d.|non|no|without|not) ?(?:inflammation|allumage|ignition|ignited|enflamme)|unignited"
)
_IGNITED = re.compile(r"\b(?:si|avec|if|with|on) (?:inflammation|allumage|ignition|ignited)")
_QUALIFIER = re.compile(r"(?i)\(([^()]*)\)|\b((?:si|if|en cas d.)\b.*)")


class PhenomenonMention(NamedTuple):
    """A phenomenon in a cell.

    `branch` is “works” or “fails” if the sheet says so, perhaps of the barriers that its `qualifier` names.
    `is_ignited` says whether it needs an ignition or the lack of one, if the sheet says so.
    """

    named: NamedEvent
    position: int
    branch: str | None = None
    is_ignited: bool | None = None
    qualifier: str = ""


def _branch_in(text: str) -> str | None:
    words = without_accents(text)
    return "fails" if _FAILS.search(words) else "works" if _WORKS.search(words) else None


def phenomena_in(row: TableRow) -> Iterator[PhenomenonMention]:
    branch_text, known = row.text(CauseRole.BRANCH), row.context.known
    if not says_nothing(branch_text) and not _branch_in(branch_text) and name_key(branch_text) not in ("ok", "ko"):
        row.remark(CauseRole.BRANCH, say("“{text}” names neither a failure nor a success.", text=branch_text[:80]))
    for position, meaning in row.header.fields.items():
        role = meaning.column.key
        if role not in _NAMES_OF_PHENOMENA or (role == CauseRole.PHENOMENA and row.text(CauseRole.PHENOMENON_ID)):
            continue
        lines = row.lines(position)
        if (
            not has_central_column(row.header)
            and role == CauseRole.PHENOMENA
            and not named_event(row.text(position)).name
        ):
            # A LOPA's consequence is one sentence, whatever its commas and its lines.
            listed = [NamedEvent("", row.text(position))] * (not says_nothing(lines))
        else:
            listed = (
                row.read(position, lambda cell: list(named_events(cell, known, RecordType.PHENOMENON)), lines) or []
            )
        for named in listed:
            qualifier = " ".join("".join(parts) for parts in _QUALIFIER.findall(named.words))
            # “Feu de nappe (défaillance du bac)” says nothing of a barrier.
            is_on_barriers = (
                re.search(r"(?i)\b(?:si|if|cas|MMR|barri|IPL|[A-Z]+[ -]?[0-9])", qualifier)
                or len(qualifier.split()) == 1
            )
            own = _branch_in(qualifier) if is_on_barriers else None
            by_column = {"if_works": "works", "if_fails": "fails"}.get(role) or {"ok": "works", "ko": "fails"}.get(
                name_key(branch_text)
            )
            words = without_accents(f"{qualifier} {branch_text}")
            is_ignited = False if _UNIGNITED.search(words) else True if _IGNITED.search(words) else None
            if own or is_ignited is not None:
                named = named._replace(words=_QUALIFIER.sub("", named.words).strip(" ,-"))
            if role == CauseRole.PHENOMENON_ID and len(listed) == 1:
                named = NamedEvent(named.name or named.words, row.text(CauseRole.PHENOMENA))
            branch = own or by_column or _branch_in(branch_text)
            yield PhenomenonMention(named, position, branch, is_ignited, f"{qualifier} {branch_text}")
