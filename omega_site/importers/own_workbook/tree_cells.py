"""The values of a bow-tie's parts, from their canonical form to a cell and back."""

from collections.abc import Callable
from typing import Any

from omega_site.i18n import Language
from omega_site.records.models.choices import Gate
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets import cell_values
from omega_site.records.spreadsheets.exact_text import as_recorded, exact_text, frequency_cell, frequency_in_parts

_PARSERS: dict[str, Callable[[str], object]] = {
    "probability": values.probability,
    "gate": lambda text: cell_values.member(Gate, text),
    "independent": lambda text: cell_values.answer()(text, "")[0],
    "nc": values.level,
    "duration": values.lasting,
    "available_time": values.duration,
    "time_to_reach": values.duration,
    "lasts": values.duration,
}


def value_cell(key: str, form: Any, language: Language) -> str:
    if key == "frequency" and isinstance(form, dict):
        return frequency_in_parts(form, language)
    if isinstance(form, list):
        return ", ".join(entry["barrier"] if isinstance(entry, dict) else entry for entry in form)
    parse = values.frequency if key == "frequency" else _PARSERS.get(key)
    return exact_text(parse(form), language) if parse else str(form)


def cell_value(key: str, text: str) -> Plain:
    """The canonical form of a cell that holds one value. Raises `BadValue`."""
    return frequency_cell(text) if key == "frequency" else as_recorded(_PARSERS[key](text))
