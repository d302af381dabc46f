"""Recognise a table of phenomena, and the field that each of its columns gives."""

import re
from collections.abc import Sequence
from functools import partial

from omega_site.importers.columns import COLUMNS_BY_KEY
from omega_site.importers.hazard_study.header_search import find_stacked_header
from omega_site.importers.hazard_study.heading_words import (
    CENTRAL,
    FREQUENCY,
    GRAVITY,
    KINETICS,
    NUMBER,
    PHENOMENON,
    UNIT,
    words_of,
)
from omega_site.importers.hazard_study.named_events import named_event
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.header import Header
from omega_site.importers.map_options import MapOptions
from omega_site.importers.sheets import Sheet
from omega_site.records.models.choices import RecordType
from omega_site.records.models.phenomenon import ZONES

_COLUMNS = COLUMNS_BY_KEY[RecordType.PHENOMENON]
PUBLISHED_KEYS = ("published.probability", "published.frequency", "published.acceptability")
# The thresholds of the arrêté du 29 septembre 2005 serve as headings too.
_ZONE_WORDS = {
    "sels": r"\bsels\b|leta\w+ signif|significant lethal|tres graves?|\b8 ?kw|\b200 ?mbar|\b[cl]{2} ?5\b",
    "sel": r"\bs?p?el\b|effets? graves?|leta|lethal|\b5 ?kw|\b140 ?mbar|\b[cl]{2} ?1\b",
    "sei": r"\bsei\b|irreversib|effets? significatifs?|\b3 ?kw|\b50 ?mbar",
    "glass": r"\bbris\b|vitre|\bglass|window|\b20 ?mbar|indirect|\bbv\b",
}
_EFFECT_WORDS = {"thermal": r"therm|kw\b", "overpressure": r"surpression|overpressure|blast|mbar", "toxic": "toxi"}
_PEOPLE = re.compile(r"\b(?:pers\w*|people|expos\w+|population|nb|nombre|victimes?|habitants?|enjeux)\b")


def find_phenomenon_header(sheet: Sheet, maps: MapOptions) -> Header | None:
    def fits(keys: set[str]) -> object:
        return "gravity" in keys or any(key.startswith(("distances.", "exposed.")) for key in keys)

    return find_stacked_header(sheet, RecordType.PHENOMENON, partial(_keys, maps), fits)


def _key(text: str) -> str | None:
    if re.search(r"hors (?:du )?site|off ?site|sortant", text) and not _PEOPLE.search(text):
        return "lethal_off_site" if re.search("leta|lethal", text) and not re.search(r"\bm\b|distance", text) else None
    zone = next((zone for zone, pattern in _ZONE_WORDS.items() if re.search(pattern, text)), None)
    if zone and not GRAVITY.match(text):
        effect = next((effect for effect, pattern in _EFFECT_WORDS.items() if re.search(pattern, text)), None)
        if _PEOPLE.search(text):
            return f"exposed.{zone}" if zone in ZONES else None
        # A heading that gives the thresholds of several effects serves them all.
        is_for_one = sum(bool(re.search(pattern, text)) for pattern in _EFFECT_WORDS.values()) == 1 and zone != "glass"
        return f"distances.{effect}.{zone}" if is_for_one else f"distances.{zone}"
    for key, matches in (
        ("published.acceptability", re.search(r"\bcase\b|acceptab|\bmatri|criticite|classement|zone de risque", text)),
        ("gravity", GRAVITY.search(text)),
        ("kinetics", KINETICS.search(text)),
        (None, FREQUENCY.search(text) and CENTRAL.search(text)),
        (
            "published.frequency",
            re.search(r"freq|likelihood|\b(?:an|yr|year)\b", text) and FREQUENCY.search(text),
        ),
        ("published.probability", FREQUENCY.search(text) and not re.search("inflam|ignit", text)),
        (CauseRole.CENTRAL_EVENT.value, CENTRAL.search(text) or re.search(r"\bscenarios?\b", text)),
        ("effects", re.search(r"\b(?:effets?|effects?)\b", text) and "distance" not in text),
        ("unit", UNIT.search(text)),
        ("id", NUMBER.search(text)),
        (
            "title",
            PHENOMENON.search(text) or re.search("intitule|libelle|designation|description|title|name", text),
        ),
    ):
        if matches:
            return key
    return None


def _keys(maps: MapOptions, headings: Sequence[str], samples: Sequence[Sequence[str]]) -> dict[int, str]:
    keys: dict[int, str] = {}
    for position, heading in enumerate(headings):
        target = maps.target(heading)
        key = target[0] if target else _key(words_of(heading))
        is_coded = all(named_event(cell).name == cell for cell in samples[position] if cell) and any(samples[position])
        key = "id" if key == "title" and not target and is_coded and "id" not in keys.values() else key
        is_second = (
            key in keys.values() and not target and key in ("id", "title", "unit", "central_event", *PUBLISHED_KEYS)
        )
        if key and (key in _COLUMNS or key == CauseRole.CENTRAL_EVENT) and not is_second:
            keys[position] = key
    if "title" not in keys.values():
        # The table that a PPRT asks for has the phenomenon's name under “Commentaire”.
        keys |= {position: "title" for position, text in enumerate(headings) if words_of(text) == "commentaire"}
    has_zones = any(key.startswith(("distances.", "exposed.")) for key in keys.values())
    names = [headings[position] for position, key in keys.items() if key in ("id", "title")]
    is_named = any(PHENOMENON.search(words_of(text)) or maps.target(text) for text in names)
    return keys if is_named or (has_zones and "title" in keys.values()) else {}
