"""Detect words that count against a barrier, such as “shuntée”, in a column that gives no field."""

import re
from collections.abc import Iterator, Mapping

from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import one_line, without_accents
from omega_site.importers.map_options import map_option
from omega_site.importers.registers.failed_tests import gives_results
from omega_site.records.models.choices import Answer, Status
from omega_site.records.parsing import values
from omega_site.records.spreadsheets.cell_values import is_not_applicable, named

# In a heading: what a barrier must be, and what it must not be.
_CRITERION = re.compile(
    r"crit[ei]r|\bindepend|efficac|effectiv|eprouve|proven|securite positive|fail.?safe|\btest|mainten|maintain"
)
_IN_SERVICE = re.compile(
    r"\b(?:acti(?:f|ve)|disponib|availab|retenu|retained|valid|conform|operation|fonctionnel|installe|credit"
    r"|en service|in service|en place|in place|enabled|in use|exist)"
)
_OUT_OF_SERVICE = re.compile(
    r"shunt|by.?pass|bipass|inhib|overrid|contourn|hors.service|out.of.service|\bhs\b|indisponib|unavailab"
    r"|desactiv|disabled|\bdepose|demonte|\bpanne\b|en defaut|mode commun|common (?:cause|mode)"
    r"|echec|echou|failed|non.?conform|inacti|supprim|removed|obsolete|retrait|fin de vie|withdraw|decommission"
)
# In a heading: a column of equipment, where “HS 301” is a hand switch and “By-pass XV 12” a valve.
_EQUIPMENT = re.compile(
    r"detect|capteur|sensor|initiat|traitement|logi[cq]|\baction(?:neur)?s?$|actuator|final|repere|\btag|equipe?ment"
)
_HAND_SWITCH = re.compile(
    r"(?i)HS[ _-]?(?!(?:19|20)[0-9]{2}\b)[0-9]++(?![/.-][0-9]| ?(?:h|j|d|ans?|jours?|days?|sem\w*|weeks?|mo\w+"
    r"|janv|fév|mars|avr|mai|juin|juil|août|sept|oct|nov|déc)(?:\b|(?<=\w{3})))"
)
# At the start of a cell.
_NO = re.compile(r"(?:non?|not|pas|aucune?|neant|none|partiel\w*|partial\w*|ko|nok)\b|0$|[✗✘❌☐]")
_YES = re.compile(r"(?:oui|yes|en cours|depuis|since|acti(?:f|ve))\b|[x1]$|[✓✔✅☑☒]|[0-9]{1,4}[/-][0-9]{1,2}[/-][0-9]")
# Anywhere in a text.
_NOT_IN_SERVICE = re.compile(
    r"\b(?:(?:shunte|by.?passe|bipasse|inhibe|demonte|supprime|desactive|condamne|abandonne|deposee|retiree)e?s?"
    r"|bypassed|inhibited|overridden|disabled|removed|retired|decommissioned|inacti(?:fs?|ves?)|obsoletes?"
    r"|hors.service|out.of.service|en panne|indisponibles?|unavailable|inoperante?s?|inoperative"
    r"|en projet|a (?:installer|creer|mettre en place)|to be installed|(?:non|pas|not)(?: encore| yet)? installe\w*"
    r"|ne (?:fonctionne|marche) (?:plus|pas)|not working|bloquee?s?|grippee?s?|stuck|depose (?:en|le|depuis)"
    r"|(?:non|pas|not) (?:en|in) service|hs$|hs depuis)\b"
)
# In the name of a sheet or of a section.
_NOT_IN_SERVICE_TITLE = re.compile(
    r"\b(?:(?:depose|retire|prevu|propose|envisage|archive|ancien)n?e?s?|futures?|planned|proposed|archived|old"
    r"|^projets?$|non retenue?s?|not retained)\b"
)


def bears_on_barrier(heading: str) -> bool:
    """Whether a column that gives no field may say that a barrier cannot be relied on."""
    is_criterion = bool(_CRITERION.search(without_accents(heading[:200])))
    return is_criterion or gives_results(heading) or speaks_of_service(heading)


def speaks_of_service(heading: str) -> bool:
    """Whether a heading asks if a barrier is in service, or if it is out of it."""
    name = without_accents(heading[:200])
    return bool(_IN_SERVICE.search(name) or _OUT_OF_SERVICE.search(name))


def adverse_cell(heading: str, cells: Mapping[str, str], has_status: bool) -> FileRemark | None:
    """The problem with a column's first cell that may count against a barrier, if any.

    `cells` maps each cell's place to its text.
    """
    name = without_accents(heading[:200])
    expects_no, lists_equipment = _OUT_OF_SERVICE.search(name), _EQUIPMENT.search(name)
    expects_yes = _CRITERION.search(name) or _IN_SERVICE.search(name)
    about_status = not has_status and named(Status, heading) not in (None, Status.IN_SERVICE)
    for where, text in cells.items():
        is_status = _names_a_status(text, whole=bool(lists_equipment))
        if not has_status and (is_status or (about_status and values.answer(text) is not None)):
            message = say("“{text}” looks like a status, but no column is read as the status.", text=text[:80])
            hint = say(
                "Write {status}, or {extra} if it is not one.",
                status=map_option(heading, "status"),
                extra=map_option(heading, "extra"),
            )
            return FileRemark(where, message, hint)
        if not (expects_yes or expects_no) or is_not_applicable(text):
            continue
        answer, start = named(Answer, text), without_accents(text[:80])
        if (expects_yes and (answer is Answer.NO or _NO.match(start))) or (
            expects_no and (answer is Answer.YES or _YES.match(start) or is_status)
        ):
            message = say(
                "“{text}” under “{heading}” may count against the barrier, but this column gives no field.",
                text=text[:80],
                heading=heading,
            )
            hint = say(
                "Carry it over to the status or to a criterion, or name its field with --map. "
                "If it has no bearing, write {extra}.",
                extra=map_option(heading, "extra"),
            )
            return FileRemark(where, message, hint)
    return None


def _names_a_status(text: str, whole: bool) -> bool:
    """Whether a text gives a status or, unless `whole`, starts with one, as “HS depuis mars” does.

    “Planned” must be the whole text: too many texts start with “Projet”.
    """
    if named(Status, text) not in (None, Status.IN_SERVICE) or re.fullmatch("(?i)inacti(?:f|ve)|désactivée?", text):
        return True
    tokens = re.split(r"[\s,;:]+", text[:100])
    starts = (named(Status, " ".join(tokens[:count])) for count in (1, 2, 3))
    return not (whole or _HAND_SWITCH.match(text)) and any(
        status in (Status.BYPASSED, Status.RETIRED) for status in starts
    )


def adverse_prose(cells: list[tuple[str, str]]) -> Iterator[FileRemark]:
    """A warning for each text of a barrier in service that says otherwise. Each cell is a place and a text."""
    for where, text in cells:
        if _NOT_IN_SERVICE.search(without_accents(text[:1000])) or _names_a_status(text, whole=True):
            message = say("This text may say that the barrier is not in service.")
            hint = say("It reads “{text}”. If that holds, change the status.", text=one_line(text[:120]))
            yield FileRemark(where, message, hint)


def says_not_in_service(title: str) -> bool:
    """Whether the title of a sheet or of a section says that its barriers are not in service."""
    words = without_accents(title[:200])
    return bool(_NOT_IN_SERVICE.search(words) or _NOT_IN_SERVICE_TITLE.search(words))
