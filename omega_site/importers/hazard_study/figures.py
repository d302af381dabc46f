"""Read the frequencies and the probabilities of a hazard study's tables, each at its worse end."""

import re
from fractions import Fraction

from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.core.spelling import without_accents
from omega_site.core.units import PerYear
from omega_site.method.frequency.initiator import initial_frequency
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.annotated_cells import AnnotatedValue, read_annotated, worse_end
from omega_site.records.spreadsheets.exact_text import frequency_cell

_EXCLUDED = re.compile(
    r"(?:exclue?s?|excluded|non (?:retenue?s?|prise? en compte|considere?e?)|ecartee?s?|screened out|ruled out"
    r"|not (?:considered|retained|credible))\b"
)
# The classes that a letter of the scale of probability stands for. A has no upper bound, and E no lower one.
_CLASS_OF_LETTER = {"B": 2, "C": 3, "D": 4, "E": 5}
_PER_OPERATION = re.compile(
    r"(?:/ ?|\b(?:par|per) )(?:op|depotage|chargement|batch|transfer|sollicitation|demand|k?m\b)"
)
_PERIOD = re.compile(r"(?:/ ?|\b(?:par|per) )(h|heure|hour|j|jour|day|mois|month)\b")


def is_exclusion(text: str) -> bool:
    return bool(_EXCLUDED.match(without_accents(text[:80])))


def _frequency(text: str, heading: str) -> tuple[object, Plain]:
    text = re.sub(r"(?i)^(?:classe?) ", "", cell_values.without_bound(text, "<≤"))
    text = re.sub(r"(?i)^(?:once|une fois)", "1", text)
    text = re.sub(r"(?i)^([0-9]+) ?(?:fois )?(?:in|en|every|tous les) (?=[0-9])", r"\1/", text)
    if text in _CLASS_OF_LETTER:
        text = f"F{_CLASS_OF_LETTER[text]}"
    plain = without_accents(heading)
    if re.fullmatch(r"[0-9]", text) and re.search(
        r"\b(?:class|classe|niveau|level|cotation|rank|indice|category)", plain
    ):
        hint = say("On a scale of the site's own, say what each number stands for, such as F2 or 1e-2/yr.")
        raise BadValue(say("a frequency above 0"), hint)
    if not re.search(r"(?i)^F|/|\b(?:an|yr|h|per|par)\b", text):
        if _PER_OPERATION.search(plain):
            raise cell_values.BadColumn(say("a frequency in a year"), values.example("1e-3 × 40/yr"))
        text += f"/{period[1]}" if (period := _PERIOD.search(plain)) else ""
    written = frequency_cell(text)
    if isinstance(written, dict):
        return PerYear(values.positive(str(written.get("rate"))) * values.positive(str(written["times"]))), written
    return values.frequency(text), written


read_frequency = worse_end(_frequency, max, key=lambda stated: initial_frequency(stated).per_year)
_worse_probability = worse_end(cell_values.share(values.probability, "<≤"), max)


def frequency_of(text: str, heading: str) -> AnnotatedValue:
    """A cause's frequency. A bare number is for a year, unless its heading says otherwise."""
    return read_annotated(read_frequency, text, heading)


def probability_of(text: str, heading: str) -> tuple[Fraction, str | None]:
    """A probability, and the note that follows it."""
    value, _, note = read_annotated(_worse_probability, text, "%" if "%" in heading else "")
    assert isinstance(value, Fraction)
    return value, note
