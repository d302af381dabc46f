"""Hold each gravity and kinetics of a table of causes against that of the phenomena which its cell covers.

A cell covers the phenomena that its rows name, or else all those of their central event. It is in doubt only if it is
worse than all of them: one cell for a jet fire and an explosion usually gives the gravity of the explosion.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import NamedTuple

from omega_site.core.choice import BadValue, Choice
from omega_site.core.messages import Message, all_of, one_of, say
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import RecordDraft
from omega_site.importers.hazard_study.cause_rows import CentralEvent
from omega_site.importers.hazard_study.heading_words import words_of
from omega_site.importers.hazard_study.named_events import entries_in
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.map_options import map_option
from omega_site.importers.table_rows import TableRow, field_from_row
from omega_site.records.models.choices import Gravity, Kinetics, RecordType
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.annotated_cells import read_annotated

_FROM_THE_BEST: Mapping[CauseRole, Sequence[Choice]] = {
    CauseRole.GRAVITY: tuple(Gravity),
    CauseRole.KINETICS: (Kinetics.SLOW, Kinetics.FAST),
}


class _Rating(NamedTuple):
    """One entry of a cell of gravity or of kinetics, with the phenomena that it covers."""

    row: TableRow
    text: str
    phenomena: list[str]


def cell_entries(row: TableRow, role: CauseRole, phenomenon_count: int) -> list[str]:
    """The entries of a cell that may have one for each of a row's phenomena."""
    texts = list(entries_in(row.lines(role)))
    return re.split(r", | / ", texts[0]) if len(texts) == 1 and phenomenon_count > 1 else texts


def keep_worse_ratings(
    events: Sequence[CentralEvent], drafts: Mapping[str, RecordDraft], context: ImportContext
) -> None:
    """Give a phenomenon the worse rating of a cell that covers it alone. Warn of one that is worse than several."""
    for role, scale in _FROM_THE_BEST.items():
        stated_for = partial(_stated, role=role, drafts=drafts, context=context)
        read = _gravity if role is CauseRole.GRAVITY else _kinetics
        ratings = [
            (rating, read(rating, context.maps.value(role, rating.text), stated_for(rating.phenomena)))
            for rating in _ratings(events, role)
            # A phenomenon has no draft if its id is that of another record, which stops the import.
            if all(name in drafts for name in rating.phenomena)
        ]
        off_scale = {name for rating, choice in ratings if not choice for name in rating.phenomena}
        readable = [(rating, choice) for rating, choice in ratings if choice]
        for rating, choice in sorted(readable, key=lambda pair: scale.index(pair[1]), reverse=True):
            stated = [scale.index(other) for other in stated_for(rating.phenomena) if other]
            # The worst of the cells that can be read may not be the worst, so it rates nothing by itself.
            stays_unrated = not stated and off_scale.issuperset(rating.phenomena)
            if scale.index(choice) > max(stated, default=-1) and not stays_unrated:
                _keep_or_warn(rating, role, choice, drafts)


def _keep_or_warn(rating: _Rating, role: CauseRole, worse: Choice, drafts: Mapping[str, RecordDraft]) -> None:
    row, (first, *others) = rating.row, rating.phenomena
    if others:
        message = say(
            "None of {phenomena} is stated as “{value}” or worse. Nothing says which of them this cell is for, so it "
            "is not imported.",
            value=worse,
            phenomena=all_of(rating.phenomena),
        )
        row.remark(role, message, say("If it holds, give it to the phenomenon that it is for."))
        return
    draft = drafts[first]
    if (cell := draft.fields.get((role.value,))) and cell.value:
        if not (milder := _read(str(cell.value), role)):
            # That cell is refused further on.
            return
        message = say(
            "{phenomenon} is “{worse}” here, and “{milder}” at {place}. The worse is kept.",
            phenomenon=first,
            worse=worse,
            milder=milder,
            place=cell.where,
        )
        row.remark(role, message, say("Correct the cell that is wrong, and import again."))
    draft.fields |= field_from_row(RecordType.PHENOMENON, role.value, row, role, worse.value)


def _read(text: str, role: CauseRole) -> Choice | None:
    with suppress(BadValue):
        choice = read_annotated(cell_values.choice(type(_FROM_THE_BEST[role][0])), text, "").value
        assert isinstance(choice, Choice)
        return choice
    return None


def _stated(
    phenomena: Sequence[str], role: CauseRole, drafts: Mapping[str, RecordDraft], context: ImportContext
) -> list[Choice | None]:
    """Each phenomenon's rating as the import leaves it so far: the file's, or else the study's."""
    return [
        _read(draft.text(role.value), role) or getattr(context.record_of(draft), role.value, None)
        for draft in (drafts[name] for name in phenomena)
    ]


def _kinetics(rating: _Rating, text: str, stated: Sequence[Choice | None]) -> Choice | None:
    kinetics = _read(text, CauseRole.KINETICS)
    if kinetics is None and all(other is Kinetics.SLOW for other in stated):
        message = say("“{text}” is neither fast nor slow, so the kinetics stay slow.", text=text[:80])
        rating.row.remark(CauseRole.KINETICS, message, _how_to_explain(text, CauseRole.KINETICS))
    return kinetics


def _gravity(rating: _Rating, text: str, stated: Sequence[Choice | None]) -> Choice | None:
    """A gravity on the scale of the matrix. `text` is the entry, or what `--map` says that it stands for."""
    row, maps, heading = rating.row, rating.row.context.maps, rating.row.heading(CauseRole.GRAVITY)
    try:
        gravity = cell_values.member(Gravity, text)
    except BadValue:
        message = (
            say("“{text}” is not on the scale of gravity, so it is not compared with the one stated.", text=text[:80])
            if all(stated)
            else say("“{text}” is not on the scale of gravity, so the phenomenon is not rated.", text=text[:80])
        )
        row.remark(CauseRole.GRAVITY, message, _how_to_explain(text, CauseRole.GRAVITY))
        return None
    is_explained = any(
        maps.has_value(CauseRole.GRAVITY, typed) for typed in (rating.text, row.typed(CauseRole.GRAVITY))
    )
    if not (is_explained or "grav" in words_of(heading) or maps.target(heading)):
        message = say(
            "“{heading}” is read on the scale of gravity of the matrix, which may not be the sheet's.", heading=heading
        )
        row.remark(
            CauseRole.GRAVITY, message, say("If it is not, write {option}.", option=map_option(heading, "extra"))
        )
    return gravity


def _how_to_explain(text: str, role: CauseRole) -> Message:
    return say(
        "Say what it means with {option}: {choices}.",
        option=map_option(f"{role.value}:{text}", say("VALUE")),
        choices=one_of(choice.value for choice in _FROM_THE_BEST[role]),
    )


def _ratings(events: Sequence[CentralEvent], role: CauseRole) -> Iterator[_Rating]:
    """The entries of a column. One of a merged cell covers the phenomena of all its rows."""
    ratings: dict[tuple[str, str], _Rating] = {}
    for event in events:
        for entry in event.rows:
            row, covered = entry.row, entry.phenomenon_ids or event.phenomenon_ids
            texts = cell_entries(row, role, len(covered))
            is_one_each = len(texts) == len(entry.phenomenon_ids)
            for position, text in enumerate(texts if covered else ()):
                rating = ratings.setdefault((row.top_of_merge(role), text), _Rating(row, text, []))
                rating.phenomena.extend([covered[position]] if is_one_each else covered)
    return (rating._replace(phenomena=list(dict.fromkeys(rating.phenomena))) for rating in ratings.values())
