"""Detect cells that count against a barrier, in a column that would go under `extra` and have no effect."""

import re
from collections.abc import Mapping

from omega_site.core.messages import say
from omega_site.core.refusals import FileRemark
from omega_site.core.spelling import without_accents
from omega_site.importers.cell_values import is_not_applicable, named
from omega_site.records.models.choices import Answer, Status
from omega_site.records.parsing import values

# In a heading: what a barrier must be, and what it must not be.
_CRITERION = re.compile(
    r"crit[ei]r|\bindepend|efficac|effectiv|eprouve|proven|securite positive|fail.?safe|\btest|mainten|maintain"
)
_IN_SERVICE = re.compile(
    r"\b(?:acti(?:f|ve)|disponib|availab|retenu|retained|valid|conform|operation|fonctionnel|installe|credit"
    r"|en service|in service|en place|in place)"
)
_OUT_OF_SERVICE = re.compile(
    r"shunt|by.?pass|bipass|inhib|overrid|contourn|hors.service|out.of.service|\bhs\b|indisponib|unavailab"
    r"|desactiv|disabled|\bdepose|demonte|\bpanne\b|en defaut|mode commun|common (?:cause|mode)"
)
# At the start of a cell.
_NO = re.compile(r"(?:non?|not|pas|aucune?|neant|none|partiel\w*|partial\w*|ko|nok)\b|0$")
_YES = re.compile(r"(?:oui|yes|en cours|depuis|since|acti(?:f|ve))\b|[x1✓✔]$|[0-9]{1,4}[/-][0-9]{1,2}[/-][0-9]")


def adverse_cell(heading: str, cells: Mapping[str, str], has_status: bool) -> FileRemark | None:
    """The problem with a column's first cell that may count against a barrier, if any.

    `cells` maps each cell's place to its text.
    """
    name = without_accents(heading[:200])
    expects_yes, expects_no = _CRITERION.search(name) or _IN_SERVICE.search(name), _OUT_OF_SERVICE.search(name)
    about_status = not has_status and named(Status, heading) is not None
    for where, text in cells.items():
        if not has_status and (_names_a_status(text) or (about_status and values.answer(text) is not None)):
            message = say("“{text}” looks like a status, but no column is read as the status.", text=text[:80])
            hint = say('Write --map "{heading}=status", or --map "{heading}=extra" if it is not one.', heading=heading)
            return FileRemark(where, message, hint)
        if not (expects_yes or expects_no) or is_not_applicable(text):
            continue
        answer, start = named(Answer, text), without_accents(text[:80])
        if (expects_yes and (answer is Answer.NO or _NO.match(start))) or (
            expects_no and (answer is Answer.YES or _YES.match(start) or _names_a_status(text))
        ):
            message = say(
                "“{text}” under “{heading}” may count against the barrier, but this column gives no field.",
                text=text[:80],
                heading=heading,
            )
            hint = say(
                "Carry it over to the status or to a criterion, or name its field with --map. "
                'If it has no bearing, write --map "{heading}=extra".',
                heading=heading,
            )
            return FileRemark(where, message, hint)
    return None


def _names_a_status(text: str) -> bool:
    """Whether a text gives a status, as “HS depuis mars” does.

    “Planned” must be the whole text: too many texts start with “Projet”.
    """
    tokens = re.split(r"[\s,;:]+", text[:100])
    starts = (named(Status, " ".join(tokens[:count])) for count in (1, 2, 3))
    return named(Status, text) is Status.PLANNED or any(
        status in (Status.BYPASSED, Status.RETIRED) for status in starts
    )
