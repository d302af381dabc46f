"""Recognise a table that has one cause on each row, as an APR, an ADR or a LOPA has, and the role of each column."""

import re
from collections.abc import Sequence
from functools import partial

from omega_site.importers.hazard_study.header_search import find_stacked_header, holds_figures
from omega_site.importers.hazard_study.heading_words import (
    CENTRAL,
    FREQUENCY,
    GRAVITY,
    KINETICS,
    NUMBER,
    PHENOMENON,
    UNIT,
    any_word_of,
    words_of,
)
from omega_site.importers.hazard_study.roles import STEP_ROLES, CauseRole
from omega_site.importers.header import Header
from omega_site.importers.map_options import MapOptions
from omega_site.importers.sheets import Sheet
from omega_site.records.models.choices import RecordType

_CAUSE = any_word_of(
    "causes?|ei|e i|ie|evenements? (?:initiateurs?|indesirables?)|initiateurs?|initiating|initiator|threats?"
)
_NOT_AN_INPUT = any_word_of(
    "tolerable|tolerance|tmel|target|cible|objectif|requise?s?|required|gap|recommandations?|recommendations?|remarques?"
    "|remarks?|comments?|commentaires?|observations?|notes?|non ipls?|not credited|non (?:valorisees?|retenues?|mmr)"
    "|unmitigated|sans (?:mmr|barrieres?)|without|avant (?:mmr|barrieres?)|brute?|intermediate|total|totale|global"
    "|cumule?|product"
    "|combined|proposed|proposees?|envisagees?|complementaires?|prevues?|planned|actions?|criticite|acceptabilite"
    "|risque? rank\\w*"
)
_BARRIER = any_word_of(
    r"mmri?s?[0-9]*|barrieres?[0-9]*|barriers?|mesures?|safeguards?|ipls?[0-9]*|layers?|prevention|protection|mitigation"
    "|preventive|limitation"
)
_AFTER_CENTRAL = re.compile(
    r"\b(?:(?<!independent )(?<!layers of )(?<!layer of )protection(?! layers?)|mitigation|mitigative|mitigating"
    r"|limitation|attenuation|recovery|aval)\b"
)
_LAYER = any_word_of(
    "bpcs|alarms?|sis|sif|relief|psv|dikes?|bunds?|process design|interlocks?|operator (?:response|action)"
)
_MODIFIER = any_word_of(
    "ignition|inflammation|allumage|occupancy|presence|fatality|injury|vulnerability|modifiers?|modificateurs?|exposure"
    "|evenements? secondaires?|cm[0-9]?"
)
_CONDITION = any_word_of("enabling|enablers?|conditions?|conditionnante?|time at risk|taux d utilisation")
_WORKS = any_word_of("fonctionn\\w+|succes|success|works?|residuels?|residual")
_FAILS = any_word_of(
    "echec|echou\\w+|defaillance|defaillantes?|dysfonctionnement|non fonctionnement|fails?|failure|majeurs?"
)
_REDUCED = any_word_of("mitigated|mel|residuelle|residual|finale?|avec (?:mmr|barrieres?)|apres|with ipls?|resulting")
_SOURCE = any_word_of("sources?|justifications?|basis|origine de la (?:donnee|frequence)|base de donnees")
_CODE = re.compile(r"[^\W\d]{0,6}[ .-]?[0-9][\w.-]*")
# Of two columns that name the same thing, the one that holds codes gives its id.
_ID_ROLES: dict[str, CauseRole] = {
    CauseRole.CENTRAL_EVENT: CauseRole.CENTRAL_ID,
    CauseRole.PHENOMENA: CauseRole.PHENOMENON_ID,
    CauseRole.CAUSE: CauseRole.REFERENCE,
}
# A provisional role: the columns on its left tell whose frequency it is.
_ANY_FREQUENCY = "frequency of what comes before"


def is_lopa(header: Header) -> bool:
    """Whether a table is a LOPA, in which every layer of a row stands between its cause and its consequence."""
    return any(re.search(r"\b(?:ipls?[0-9]*|lopa|mitigated|layers?)\b", words_of(text)) for text in header.headings)


def find_cause_header(sheet: Sheet, maps: MapOptions, needs_frequency: bool = True) -> Header | None:
    def fits(keys: set[str]) -> object:
        ends = {CauseRole.CENTRAL_EVENT, CauseRole.CENTRAL_ID, CauseRole.PHENOMENA, CauseRole.PHENOMENON_ID}
        return CauseRole.CAUSE in keys and (CauseRole.FREQUENCY in keys or not needs_frequency) and keys & ends

    return find_stacked_header(sheet, RecordType.SCENARIO, partial(_roles, maps), fits)


def _role(words: str, cells: Sequence[str]) -> str | None:
    """A column's role by its heading, and by whether its cells hold figures."""
    has_figures, is_frequency = holds_figures(cells), FREQUENCY.search(words)
    if _NOT_AN_INPUT.search(words) and not (_LAYER.search(words) and re.search(r"\boperator action\b", words)):
        return None
    if PHENOMENON.search(words) and not is_frequency and (_FAILS.search(words) or _WORKS.search(words)):
        return CauseRole.IF_FAILS if _FAILS.search(words) else CauseRole.IF_WORKS
    if re.search(r"\bbranch|\betat (?:de la|des?) (?:mmr|barriere)|\bbarrier state", words):
        return CauseRole.BRANCH
    if _SOURCE.search(words):
        return CauseRole.SOURCE if not (_BARRIER.search(words) or _MODIFIER.search(words)) else None
    if has_figures or not (_BARRIER.search(words) and any(cells)):
        for pattern, role in (
            ("pfd(?:avg)?", "barrier_pfd"),
            ("nc|niveau de confiance", "barrier_nc"),
            ("rrf", "barrier_rrf"),
        ):
            if re.search(rf"\b(?:{pattern})[0-9]*\b", words):
                return role
    if _MODIFIER.search(words) and not _BARRIER.search(words):
        is_name = not has_figures and not is_frequency and re.search("modifi|secondaire", words)
        return CauseRole.MODIFIER_NAME if is_name and any(cells) else CauseRole.MODIFIER
    if _CONDITION.search(words):
        return CauseRole.CONDITION_PROBABILITY if has_figures or is_frequency else CauseRole.CONDITION
    if GRAVITY.search(words) or KINETICS.search(words):
        return CauseRole.GRAVITY if GRAVITY.search(words) else CauseRole.KINETICS
    if is_frequency:
        if CENTRAL.search(words):
            return CauseRole.CENTRAL_FREQUENCY
        if _REDUCED.search(words) or PHENOMENON.search(words):
            return CauseRole.OUTCOME_FREQUENCY
        return CauseRole.FREQUENCY if _CAUSE.search(words) or "ief" in words.split() else _ANY_FREQUENCY
    if _BARRIER.search(words) or _LAYER.search(words):
        if re.search(r"\b(?:type|nature|kind|category)\b", words):
            return CauseRole.BARRIER_KIND
        if re.search(
            r"\b(?:credits?|independen(?:ce|t)$|independance|valid\w*|sil|auditable|effective|nombre)\b", words
        ):
            return None
        return (
            CauseRole.PROTECTION if _AFTER_CENTRAL.search(words) and "prevention" not in words else CauseRole.PREVENTION
        )
    return _subject(words, cells)


def _is_coded(cells: Sequence[str]) -> bool:
    """Whether a column holds codes such as “SC1.2”. A long text among them is the title of a section."""
    short = [cell for cell in cells if 0 < len(cell) < 40]
    return bool(short) and all(map(_CODE.fullmatch, short))


def _subject(words: str, cells: Sequence[str]) -> str | None:
    """The role of a column that names something."""
    is_number = NUMBER.search(words)
    if re.search(r"\b(?:type|category|categorie|famille|level|niveau)\b", words):
        return None
    if "domino" in words:
        return CauseRole.DOMINO
    if CENTRAL.search(words):
        return CauseRole.CENTRAL_ID if is_number else CauseRole.CENTRAL_EVENT
    if PHENOMENON.search(words):
        return CauseRole.PHENOMENON_ID if is_number else CauseRole.PHENOMENA
    if _CAUSE.search(words):
        return CauseRole.REFERENCE if is_number else CauseRole.CAUSE
    if UNIT.search(words):
        return CauseRole.UNIT
    if re.search(r"\b(?:scenarios?|sc|lopa)\b", words):
        return CauseRole.REFERENCE if is_number or _is_coded(cells) else "scenario"
    return CauseRole.REFERENCE if is_number and len(words.split()) < 3 else None


def _roles(maps: MapOptions, headings: Sequence[str], samples: Sequence[Sequence[str]]) -> dict[int, str]:
    roles: dict[int, str] = {}
    chosen = {position: target[0] for position, text in enumerate(headings) if (target := maps.target(text))}
    for position, heading in enumerate(headings):
        role = chosen[position] if position in chosen else _role(words_of(heading), samples[position])
        if role and role in (*CauseRole, _ANY_FREQUENCY, "scenario"):
            roles[position] = role
    if CauseRole.CAUSE not in roles.values():
        return {}
    for position in [position for position in roles if position not in chosen]:
        if role := _role_beside_others(position, roles, headings, samples):
            roles[position] = role
        else:
            del roles[position]
    return roles


def _role_beside_others(
    position: int, roles: dict[int, str], headings: Sequence[str], samples: Sequence[Sequence[str]]
) -> str | None:
    """A column's final role, given the others. Those on its left have theirs already."""
    role, words = roles[position], words_of(headings[position])
    before = [other for place, other in roles.items() if place < position]
    others = [other for place, other in roles.items() if place != position]
    last = next((other for other in reversed(before) if other not in (CauseRole.SOURCE, CauseRole.GRAVITY)), None)
    if role == _ANY_FREQUENCY:
        if last in (CauseRole.CONDITION, CauseRole.MODIFIER_NAME):
            return CauseRole.CONDITION_PROBABILITY if last == CauseRole.CONDITION else CauseRole.MODIFIER
        # On the right of barriers it may be what is left after them, which they must not reduce again.
        if CauseRole.FREQUENCY not in others:
            return None if set(before) & set(STEP_ROLES) else CauseRole.FREQUENCY
        is_central = last in (CauseRole.CENTRAL_EVENT, CauseRole.CENTRAL_ID)
        role = CauseRole.CENTRAL_FREQUENCY if is_central else CauseRole.OUTCOME_FREQUENCY
        return None if role in others or not (is_central or CauseRole.PHENOMENA in before) else role
    if role in _ID_ROLES and role in others and _ID_ROLES[role] not in others and _is_coded(samples[position]):
        return _ID_ROLES[role]
    if role == "scenario":
        return None if CauseRole.CENTRAL_EVENT in others else CauseRole.CENTRAL_EVENT
    if role in (CauseRole.BARRIER_PFD, CauseRole.BARRIER_NC):
        # With no column of barriers' names before it, a column of figures is a layer that its heading names.
        steps = [place for place, other in roles.items() if place < position and other in STEP_ROLES]
        is_named = (
            steps
            and not holds_figures(samples[steps[-1]])
            and role not in before[before.index(roles[steps[-1]]) :][-1:]
        )
        return role if is_named else CauseRole.PREVENTION if _LAYER.search(words) or "ipl" in words else None
    if role == CauseRole.PREVENTION and "safeguard" in words and not re.search(r"\bipl", words):
        # Beside columns of IPLs, the safeguards are those that earn no credit.
        return None if any(re.search(r"\bipl|\blayers?\b", words_of(text)) for text in headings) else role
    if (
        role == CauseRole.PREVENTION
        and not re.search("preventi|ipl|layer", words)
        and CauseRole.CENTRAL_EVENT in before
    ):
        # From the causes to the outcomes, the barriers on the right of the central event come after it.
        is_in_order = CauseRole.CAUSE in before[: before.index(CauseRole.CENTRAL_EVENT)]
        return (
            CauseRole.PROTECTION
            if is_in_order and CauseRole.PREVENTION in before[: before.index(CauseRole.CENTRAL_EVENT)]
            else role
        )
    return None if role in (CauseRole.REFERENCE, CauseRole.UNIT, CauseRole.SOURCE) and role in before else role


def has_central_column(header: Header) -> bool:
    return bool(header.keys & {CauseRole.CENTRAL_EVENT, CauseRole.CENTRAL_ID})
