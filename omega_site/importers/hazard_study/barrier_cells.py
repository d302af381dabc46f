"""The barriers that a row of a table of causes names or describes, each with the level that the row gives it."""

import re
from collections.abc import Iterator
from dataclasses import dataclass
from fractions import Fraction
from functools import partial
from typing import Any

from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.core.spelling import without_accents
from omega_site.importers.adverse_cells import says_not_in_service
from omega_site.importers.columns import COLUMNS_BY_KEY
from omega_site.importers.hazard_study.header_search import holds_figures
from omega_site.importers.hazard_study.named_events import entries_in, outside_brackets, split_outside_brackets
from omega_site.importers.hazard_study.roles import BARRIER_DETAILS, STEP_ROLES, CauseRole
from omega_site.importers.map_options import map_option
from omega_site.importers.table_rows import TableRow
from omega_site.records.models.choices import RecordType
from omega_site.records.parsing import values
from omega_site.records.spreadsheets.annotated_cells import read_annotated
from omega_site.records.spreadsheets.cell_values import says_nothing
from omega_site.records.spreadsheets.tags import tag_runs

_COLUMNS = COLUMNS_BY_KEY[RecordType.BARRIER]
# What ids of barriers start with, unlike the tags of equipment.
BARRIER_SERIES = re.compile(r"(?i)MMRI?|B|BTS|BHS|BS|IPL|SIF|EIPS|MP")
_LEVEL = re.compile(
    r"(?i)[-–,:(\[ ]{0,4}(?:\bNC ?[=:]? ?(?P<nc>[0-9])\b|\bPFD ?[=:]? ?(?P<pfd>[0-9][-0-9.,e^]*[0-9]|1)"
    r"|\((?P<bare>0[.,][0-9]+|[0-9.,]+e-[0-9]+|10-[0-9])(?=\)))[)\]]?"
)
_BETWEEN_IDS = r"(?:,(?![0-9])|\+|/| et | and )(?! ?[0-9]| ?[A-H]\b(?![ -]?[0-9]))"
_NO_CREDIT = re.compile(
    r"\?|\b(?:non|pas|not|no|sans) (?:\w+ )?(?:valoris|credit|decot|pris|compt|count|independ|efficace|effective|ipl)"
    r"|pour memoire|\bsauf\b|\bexcept\b|uniquement|\bonly\b"
)


@dataclass
class BarrierMention:
    """One barrier in a cell. `name` is its id, once that is known.

    `is_layer` marks a LOPA column for one kind of layer, such as “BPCS”: the heading is then the barrier's `text`, and
    the cell gives only its PFD or its level.
    """

    row: TableRow
    position: int
    text: str
    name: str | None = None
    nc: int | None = None
    pfd: Fraction | None = None
    kind: str = ""
    is_layer: bool = False

    @property
    def is_rated(self) -> bool:
        return self.nc is not None or self.pfd is not None


def mentions_in(row: TableRow, role: CauseRole) -> list[BarrierMention]:
    """The barriers of a row's columns of prevention, or of protection."""
    mentions, fields = [], row.header.fields
    for position in (position for position, meaning in fields.items() if meaning.column.key == role):
        following = [place for place in fields if place > position]
        end = next((place for place in following if fields[place].column.key in STEP_ROLES), len(row.header.headings))
        listed = row.read(position, partial(_in_cell, row, position), row.lines(position)) or []
        for place in (place for place in following if place < end and fields[place].column.key in BARRIER_DETAILS):
            listed = _with_details(row, position, place, listed)
        mentions += listed
    return mentions


def _in_cell(row: TableRow, position: int, cell: str) -> list[BarrierMention]:
    known = row.context.known
    if (
        holds_figures([cell])
        and not known.find(cell, RecordType.BARRIER)
        and not re.fullmatch(r"[0-9]+(?:, [0-9]+)+", cell)
    ):
        return _layer(row, position, cell)
    return [mention for entry in entries_in(cell) for mention in _in_entry(row, position, entry)]


def _layer(row: TableRow, position: int, cell: str) -> list[BarrierMention]:
    heading = row.heading(position)
    mention = BarrierMention(
        row, position, re.sub(r"(?i)[ (]*\b(?:PFD(?:avg)?|NC)\b\)?", "", heading).strip(), is_layer=True
    )
    if re.search(r"(?i)\bNC", f"{heading} {cell}"):
        mention.nc = values.level(cell)
    else:
        mention.pfd = values.failure_probability(cell)
    return [mention] if mention.nc or (mention.pfd or 1) < 1 else []


def _in_entry(row: TableRow, position: int, entry: str) -> Iterator[BarrierMention]:
    """The barriers of one line: a list of ids, or one description."""
    find = partial(row.context.known.find_any, record_type=RecordType.BARRIER)
    pieces = [piece.strip() for piece in split_outside_brackets(_BETWEEN_IDS, entry)]
    if find(_LEVEL.sub("", entry)) or not any(_named_in(_LEVEL.sub("", piece), row)[0] for piece in pieces if piece):
        pieces = [entry]
    for piece in filter(None, pieces):
        text, level = _LEVEL.sub("", piece).strip(), _LEVEL.search(piece)
        stated = level and (level["pfd"] or level["bare"])
        names, rest = _named_in(text, row)
        words = without_accents(rest)
        if (names or level) and (_NO_CREDIT.search(words) or says_not_in_service(rest)):
            hint = say("“{note}” may change what “{value}” is worth.", note=rest[:80], value=", ".join(names) or text)
            raise BadValue(say("barriers that count"), hint)
        for name in names or [""]:
            mention = BarrierMention(row, position, text if len(names) < 2 else name, find(name) if name else None)
            mention.nc = values.level(level["nc"]) if level and level["nc"] else None
            mention.pfd = values.failure_probability(stated) if stated else None
            yield mention


def _named_in(text: str, row: TableRow) -> tuple[list[str], str]:
    """The ids of barriers in a text, whether the study has them or not, and the rest of the text but for a title."""
    known = row.context.known
    if name := known.find_any(text, RecordType.BARRIER):
        return [name], ""
    head = outside_brackets(text)
    first_word = re.split(r"[ :]", head.strip())[0]
    if name := known.find_any(head.strip(), RecordType.BARRIER):
        return [name], text[len(head.rstrip()) :]
    if first_word.isupper() and not re.search("[0-9]", head) and (name := known.find(first_word, RecordType.BARRIER)):
        return [name], text[len(first_word) :]
    names, rest, end = list[str](), text, None
    for run in tag_runs(head, lambda word: known.find(word, RecordType.BARRIER), any_word=True):
        is_known = known.find(run.tags[0].id, RecordType.BARRIER)
        is_listed = end is None or not head[end : run.start].strip(" ,")
        if is_listed and (is_known or (BARRIER_SERIES.fullmatch(run.tags[0].series) and (end or not run.start))):
            names += [tag.id for tag in run.tags]
            rest, end = text[run.end :] if end or not run.start else text[: run.start] + text[run.end :], run.end
    skip_as_title = len(names) == 1 and known.find_title(rest.strip(" -–—:()"), RecordType.BARRIER)
    return names, "" if skip_as_title else rest


def _with_details(row: TableRow, step: int, position: int, listed: list[BarrierMention]) -> list[BarrierMention]:
    """The barriers of a cell, with what a column beside it says: one text for each, or one for the only one."""
    role, texts = row.key(position), [text.strip() for text in re.split(r"[\n;+]|, | / ", row.lines(position))]
    if all(says_nothing(text) for text in texts):
        return listed
    if not listed:
        if (
            role != CauseRole.BARRIER_KIND
            and not row.is_merged_with_above(position)
            and row.text(position) not in ("0", "1")
        ):
            row.remark(position, say("No barrier stands beside this level, so it earns nothing."))
        return listed
    if len(texts) != len(listed):
        message = say(
            "The cell has {count} barriers, and “{heading}” does not give one value for each.",
            count=len(listed),
            heading=row.heading(position),
        )
        hint = say(
            "Give each barrier a line in both cells. If it is their total, write {option}.",
            option=map_option(row.heading(position), "extra"),
        )
        (row.remark if all(mention.name for mention in listed) else row.problem)(step, message, hint)
        return listed
    for mention, text in zip(listed, texts, strict=True):
        if role == CauseRole.BARRIER_KIND:
            mention.kind = text
        elif not says_nothing(text):
            value: Any = row.read(position, partial(_level, role), text)
            # The barrier's own cell, or another column, may have rated it already: the worse figure counts.
            key, worse = ("nc", min) if role == CauseRole.BARRIER_NC else ("pfd", max)
            figures = (figure for figure in (getattr(mention, key), value) if figure is not None)
            setattr(mention, key, worse(figures, default=None))
    return listed


def _level(role: str, text: str) -> object:
    if role == CauseRole.BARRIER_RRF:
        return min(1 / values.positive(text), Fraction(1))
    return read_annotated(_COLUMNS["nc" if role == CauseRole.BARRIER_NC else "pfd"].read, text, "").value
