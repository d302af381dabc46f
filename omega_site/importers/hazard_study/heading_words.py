"""The words by which the headings of tables of causes and of phenomena are recognised."""

import re
from functools import lru_cache

from omega_site.core.spelling import one_line, without_accents

_LONGEST_HEADING = 120


def any_word_of(words: str) -> re.Pattern[str]:
    return re.compile(rf"\b(?:{words})\b")


CENTRAL = any_word_of(
    "erc?|e r c|evenements? (?:redoutes?|centra(?:l|ux))|(?:top|central|loss|hazardous|critical) event"
    "|loss of containment"
)
PHENOMENON = any_word_of("phd|ph d|phenomenes?|phenomenon|phenomena|consequences?|impact event|outcomes?|accidents?")
NUMBER = any_word_of("no|n|num|numero|number|ref|id|code|repere|item|ligne|row")
GRAVITY, KINETICS = (
    any_word_of("^g$|gravite|gravity|severity|severite|consequence (?:category|level|class)"),
    any_word_of("cinetique|kinetics"),
)
UNIT = any_word_of("installations?|unite|unit|atelier|secteur|systeme|system|node|noeud|equipement|equipment|area|zone")
FREQUENCY = any_word_of(
    "f|p|freq|frequences?|frequency|likelihood|ief|classes?|class|proba|probabilite|probability|occurrence"
)


@lru_cache(maxsize=4096)
def words_of(heading: str) -> str:
    """A heading in lower case, without accents or signs. “N°” is “no”. A long text is no heading."""
    if len(heading) > _LONGEST_HEADING:
        return ""
    return one_line(re.sub(r"[\W_]", " ", without_accents(heading.replace("°", "o ").replace("#", " no "))))
