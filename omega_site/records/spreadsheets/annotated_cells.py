"""Cells that say more than a value: “Non (vanne commune)” gives a reason, and “1 à 2 min” a range."""

import re
from collections.abc import Callable
from contextlib import suppress
from typing import Any, NamedTuple

from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.core.spelling import without_accents
from omega_site.records.models.choices import Answer, Status
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets.cell_values import BadColumn, CellReader, is_not_applicable

_NOTE = re.compile(r"(?P<value>[^(]{1,120}?) ?\((?P<note>.+)\)\.?|(?P<head>.{1,120}?)(?: [-–—] | ?: |, )(?P<tail>\D.*)")
# Words by which a note qualifies its value, or says that it does not hold yet.
_RESERVATION = re.compile(
    r"\?|\b(?:sauf|si|hors|sans|non|pas|mais|seule?s?|seulement|uniquement|partiel\w*|en partie|reserves?|apres|avant"
    r"|a (?:confirmer|verifier|valider|definir|justifier|demontrer|faire|venir|revoir|l'etude)|en cours|en attente"
    r"|prevue?s?|visee?s?|cible|objectif|requise?|exigee?|theorique|estimee?|supposee?|provisoire|projet|futur\w*"
    r"|commune?s?|partagee?s?|shunt\w*|inhib\w*|hs|retard|depassee?|echec|plus|moins|mini\w*|maxi?|environ|jamais"
    r"|except|unless|if|without|not?|but|only|part(?:ial)?ly|partial|after|before|until|tb[acd]|to be|pending|planned"
    r"|target|required|assumed|estimated|proposed|shared|common|bypass\w*|overdue|failed|least|most|approx\w*|never)\b"
)
_RANGE = re.compile(
    r"(?i)(?:de |entre |from |between )?(?P<first>.+?)(?: (?:à|a|to|et|and) | ?(?:–|\.\.) ?| - |(?<![e^])(?<!\b10)-"
    r"|(?<=\b10)-(?=[0-9]+ ?(?:s|sec|min|h|%)(?!\w)))(?P<second>(?:NC ?|F)?[0-9].*)"
)
_FIGURES = re.compile(r"(?i)(?:NC ?|F)?[0-9][0-9.,]*(?:(?:e|\^|-)-?[0-9]+|[⁻⁰¹²³⁴-⁹]+)?")


class AnnotatedValue(NamedTuple):
    """A cell's value, how a record writes it, and the reason that the cell gives for it."""

    value: object
    written: Plain
    reason: str | None = None


def split_note(text: str) -> tuple[str, str] | None:
    """A text without the note that follows it, in brackets or after a dash, and that note."""
    match = _NOTE.fullmatch(text)
    return match and (match["value"] or match["head"], (match["note"] or match["tail"]).strip())


def read_annotated(read: CellReader, text: str, unit: str, worst: object = Answer.NO) -> AnnotatedValue:
    """Read a value that a note may follow. A note that qualifies it, as in “Oui (sauf en hiver)”, is refused.

    Any note is accepted after a value that cannot get worse: a no, a zero, a status out of service, or `worst`.
    """
    try:
        return AnnotatedValue(*read(text, unit))
    except BadColumn:
        raise
    except BadValue as problem:
        if (parts := split_note(text)) is None:
            raise
        try:
            value, written = read(parts[0], unit)
        except BadValue:
            raise problem from None
    is_the_worst = value is worst or value is False or value == 0 or value in list(Status)[1:]
    if not is_the_worst and (_RESERVATION.search(without_accents(parts[1])) or _holds_a_value(read, parts[1], unit)):
        hint = say("“{note}” may change what “{value}” is worth.", note=parts[1][:80], value=parts[0])
        raise BadValue(say("one value"), hint)
    return AnnotatedValue(value, written, parts[1])


def says_not_applicable(text: str) -> bool:
    """Whether a cell says “not applicable”, perhaps with its reason."""
    return is_not_applicable((split_note(text) or (text,))[0])


def _holds_a_value(read: CellReader, note: str, unit: str) -> bool:
    """Whether a note holds a second value, as “60 s en hiver” does. The number of a tag or of a report is none."""
    words = re.split(r"[\s;:()]+|, ", note[:300])
    for start, word in enumerate(words):
        for count in (1, 2) if word.isdigit() and start else (1, 2, 3):
            phrase = " ".join(words[start : start + count])
            with suppress(BadValue):
                if (len(phrase) > 2 or len(words) == 1) and not (phrase.isdigit() and start) and read(phrase, unit):
                    return True
    return False


def worse_end(
    read: CellReader, worse: Callable[..., Any], key: Callable[[Any], Any] = lambda value: value
) -> CellReader:
    """Make a reader take a range for its worse end. `worse` is `max` or `min`."""

    def read_range(text: str, unit: str) -> tuple[object, Plain]:
        try:
            return read(text, unit)
        except BadValue as problem:
            if not (ends := _RANGE.fullmatch(text[:200])):
                raise
            first, second = ends["first"], ends["second"]
            # “1 à 2 min” gives its unit once.
            if _FIGURES.fullmatch(first) and (figures := _FIGURES.match(second)):
                first += second[figures.end() :]
            try:
                readings = [read(end, unit) for end in (first, second)]
            except BadValue:
                raise problem from None
        reading: tuple[object, Plain] = worse(readings, key=lambda candidate: key(candidate[0]))
        return reading

    return read_range
