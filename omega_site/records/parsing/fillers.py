"""Fillers: what people write in a cell to which they have no answer (ruling 22)."""

import re
from functools import lru_cache

from omega_site.core.spelling import one_line, without_accents
from omega_site.records.parsing.field_parsers import is_a_reason

_NO_ANSWER = {
    *("nd", "nc", "nr", "ras", "nil", "nan", "vide", "empty", "blank", "undefined", "idem", "ditto", "ok"),
    *("inconnu", "inconnue", "unknown", "notknown", "notgiven", "notdefined", "notspecified", "unspecified"),
    *("nonrenseigne", "nonrenseignee", "nondefini", "nondefinie", "nondetermine", "nondeterminee", "nonconcerne"),
    *("nonconcernee", "nonprecise", "nonprecisee", "noncommunique", "nondisponible", "notavailable"),
    *("avoir", "avenir", "encours", "enattente", "pending", "wip"),
}
_FAILED_FORMULA = re.compile(r"#[a-z/0]+ ?[!?]")
# These postpone the answer, whatever follows them: "TBD (ask maintenance)".
_POSTPONED = re.compile(
    r"\W*(tb[acd]|to ?do|fixme|x{2,}|to be (defined|determined|done|completed|confirmed|checked|justified)"
    r"|a (completer|definir|determiner|preciser|confirmer|verifier|justifier|renseigner|remplir))(?![^\W\d])"
)
# A sentence that only says that the thing asked for is lacking. "No transfers until it is mended" is a measure.
_LACKING = re.compile(
    r"\W*(?:(?:pas|non|not?|aucune?|sans)(?: encore| yet)?(?: de | d'|[ -])|un)"
    r"(?:mesures?|measures?|compens\w+|prote[cg]\w+|analys\w+|control\w*|approv\w+|approuv\w+|autoris\w+|valid\w+|"
    r"realise\w*|faite?|done)(?: (?:compensatoires?|measures?|particuliere|prevue|en place|in place))*\W*"
)


@lru_cache(maxsize=4096)
def is_filler(text: str | None) -> bool:
    """Whether a text is missing or says nothing, so that it must earn nothing.

    Records keep a few such texts as written, because approvals have their fingerprints: `is_a_reason` says which.
    """
    if text is None or not is_a_reason(text):
        return True
    plain = one_line(without_accents(text))
    return re.sub(r"[\W_]", "", plain) in _NO_ANSWER or bool(
        _POSTPONED.match(plain) or _FAILED_FORMULA.fullmatch(plain)
    )


def is_lacking(text: str | None) -> bool:
    """Whether a text is a filler, or only says that there is none, as “aucune mesure compensatoire” does."""
    return is_filler(text) or bool(_LACKING.fullmatch(one_line(without_accents((text or "")[:200]))))
