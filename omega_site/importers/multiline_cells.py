"""Cells that hold one entry on each line, such as a study's functions or a barrier's protections."""

import re
from collections.abc import Iterable, Mapping

from omega_site.core.choice import BadValue
from omega_site.core.messages import say
from omega_site.core.spelling import one_line
from omega_site.i18n import Language
from omega_site.records.models.in_service import DegradationFactor, Protection
from omega_site.records.models.safety_function import DescribedFunction
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Plain

_ARROW, _BAR = " → ", " | "


def _lines(text: str) -> list[str]:
    return [one_line(line) for line in text.split("\n") if line.strip()]


def lines(text: str, unit: str) -> tuple[object, Plain]:
    return tuple(_lines(text)), list(_lines(text))


def write_lines(entries: Iterable[str], language: Language) -> str:
    return "\n".join(entries)


def pairs(text: str, example: str, needs_both: bool = True) -> list[tuple[str, str]]:
    """The two sides of each line, as in “foudre → parafoudres”. A colon may stand for the arrow."""
    read = []
    for line in _lines(text):
        left, *right = re.split(" ?(?:→|->) ?" if re.search("→|->", line) else " ?: ", line, maxsplit=1)
        if not left or (needs_both and not right):
            raise BadValue(say("a name and a text on each line"), values.example(example))
        read.append((left, "".join(right)))
    return read


def write_pairs(entries: Iterable[tuple[str, str]]) -> str:
    return "\n".join(f"{left}{_ARROW}{' '.join(right.split())}".rstrip() for left, right in entries)


def protections(text: str, unit: str) -> tuple[object, Plain]:
    written: Plain = dict(pairs(text, "lightning → Surge arresters"))
    return written, written


def write_protections(by_hazard: Mapping[str, Protection], language: Language) -> str:
    return write_pairs((hazard, protection.how) for hazard, protection in by_hazard.items())


def degradation(text: str, unit: str) -> tuple[object, Plain]:
    written: Plain = [
        {"factor": factor, **({"controls": list(controls.split(_BAR))} if controls else {})}
        for factor, controls in pairs(text, "", needs_both=False)
    ]
    return written, written


def write_degradation(factors: Iterable[DegradationFactor], language: Language) -> str:
    return write_pairs((factor.factor, _BAR.join(factor.controls)) for factor in factors)


def functions(text: str, unit: str) -> tuple[object, Plain]:
    """A study's functions, each perhaps described, as in “Stop the feed → pressure | runaway”."""
    written: list[Plain] = []
    for line in _lines(text):
        name, arrow, description = (part.strip() for part in line.partition(_ARROW.strip()))
        measures, _, stage = (part.strip() for part in description.partition(_BAR.strip()))
        described = {"name": name, "measures": measures, "stage": stage}
        written.append({key: value for key, value in described.items() if value} if arrow else name)
    return written, written


def write_functions(entries: Iterable[str | DescribedFunction], language: Language) -> str:
    return "\n".join(
        entry if isinstance(entry, str) else f"{entry.name}{_ARROW}{entry.measures or ''}{_BAR}{entry.stage or ''}"
        for entry in entries
    )
