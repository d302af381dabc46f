"""The other headings that each field goes by in a register, and how its cells are read."""

import re
from collections.abc import Callable
from fractions import Fraction
from typing import Any, NamedTuple

from omega_site.i18n import Language
from omega_site.importers import multiline_cells
from omega_site.records.models.barrier import SUB_FUNCTIONS
from omega_site.records.models.choices import Acceptability, Answer, Gravity, Kind, PhysicalEffect, Role, Status
from omega_site.records.parsing import values
from omega_site.records.parsing.nodes import Plain
from omega_site.records.spreadsheets import cell_values as cells
from omega_site.records.spreadsheets.annotated_cells import worse_end
from omega_site.records.spreadsheets.cell_values import CellReader
from omega_site.records.spreadsheets.exact_text import as_recorded, exact_number, frequency_cell


class FieldImport(NamedTuple):
    """How a field is imported: the attributes of its `RegisterColumn` that its model does not declare."""

    read: CellReader
    names: str = ""
    stated: bool = False
    text: bool = False
    write: Callable[[Any, Language], str] | None = None


def _frequency(text: str, unit: str) -> tuple[object, Plain]:
    written = frequency_cell(text)
    return written, written


def _demand(text: str, unit: str) -> tuple[object, Plain]:
    return _frequency(text, unit) if "×" in text else cells.demand(text, unit)


def _matrix_row(text: str, unit: str) -> tuple[object, Plain]:
    row = tuple(cells.member(Acceptability, word) for word in re.split(r" ?[,;] ?", text))
    return row, as_recorded(row)


def _effects(text: str, unit: str) -> tuple[object, Plain]:
    effects = tuple(cells.member(PhysicalEffect, word) for word in re.split(r" ?[,;/+&] ?| et | and ", text))
    return effects, as_recorded(effects)


def _number(parse: Callable[[str], Fraction]) -> CellReader:
    return lambda text, unit: (parse(text), exact_number(parse(text)))


_AT_MOST, _AT_LEAST = worse_end(cells.duration("<≤"), max), worse_end(cells.duration(">≥"), min)
_INTERVAL = worse_end(cells.interval, max)
_LINES = FieldImport(multiline_cells.lines, write=multiline_cells.write_lines)
# A field that is not here is read as a record would spell it, under its key or its label.
FIELD_IMPORTS = {
    "title": FieldImport(
        cells.line,
        "libellé, intitulé, titre, désignation, libellé MMR, libellé de la MMR, intitulé MMR, intitulé de la MMR, "
        "désignation de la MMR, libellé de la barrière, nom de la MMR, nom de la barrière, nom, name, barrier name, "
        "description de la MMR, description de la barrière, mesure de maîtrise des risques, description, descriptif, "
        "IPL description, IPL name, barrière, barrière de sécurité, barrier, safeguard, MMR, composant, component",
        text=True,
    ),
    "kind": FieldImport(
        cells.choice(Kind),
        "type, type de MMR, type MMR, type de barrière, barrier type, type of barrier, nature, nature de la MMR, "
        "IPL type, safeguard type",
    ),
    "role": FieldImport(cells.choice(Role), "type de composant, component type, type"),
    "status": FieldImport(
        cells.choice(Status), "état, state, état de la MMR, statut MMR, statut de la MMR, état de service, état actuel"
    ),
    "nc": FieldImport(
        worse_end(cells.level(values.level), min),
        "niveau de confiance, NC retenu, NC déclaré, NC attribué, niveau de confiance retenu, "
        "confidence level, stated NC",
        stated=True,
    ),
    "response_time": FieldImport(_AT_MOST, "TR, tps de réponse, temps réponse"),
    "efficiency": FieldImport(worse_end(cells.share(values.probability, ">≥"), min)),
    "unit": FieldImport(cells.line, "atelier, installation, secteur, area, plant unit", text=True),
    "owner": FieldImport(cells.line, "propriétaire, responsible", text=True),
    "tags": FieldImport(cells.text_list, "keywords, étiquettes"),
    "function": FieldImport(cells.line, "fonction, fonction assurée, fonction de sécurité assurée"),
    "pfd": FieldImport(worse_end(cells.share(values.failure_probability, "<≤"), max), "PFDavg, PFD moy", stated=True),
    "demand": FieldImport(_demand, "mode de sollicitation, demand mode"),
    "available_time": FieldImport(_AT_LEAST, "délai disponible, process safety time"),
    "holds_for": FieldImport(_AT_LEAST, "autonomie"),
    "test_interval": FieldImport(
        _INTERVAL,
        "périodicité, périodicité de test, périodicité test, périodicité des essais, périodicité de contrôle, "
        "fréquence de test, fréquence des tests, intervalle de test, test frequency, proof test interval",
    ),
    "last_test": FieldImport(
        cells.date,
        "date du dernier test, date dernier test, dernier test date, dernier essai, dernier contrôle, "
        "last tested, last test date",
    ),
    "depends_on": FieldImport(cells.text_list),
    "mmr": FieldImport(cells.yes_or_no),
    "principle": FieldImport(cells.line, "principe de fonctionnement", text=True),
    "if_unavailable": FieldImport(cells.line, "conduite à tenir en cas d'indisponibilité", text=True),
    "required_interval": FieldImport(_INTERVAL),
    "location": FieldImport(cells.line, "emplacement", text=True),
    "commissioned": FieldImport(cells.date, "date de mise en service"),
    "maintenance_interval": FieldImport(_INTERVAL),
    "proven_in_use": FieldImport(cells.yes_or_no, "éprouvé par l'usage"),
    "diagnostics": FieldImport(cells.share(values.coverage), "autodiagnostic"),
    "sil": FieldImport(cells.level(values.sil), stated=True),
    "failure_rate": FieldImport(cells.as_written(values.failure_rate), stated=True),
    "repair_time": FieldImport(_AT_MOST, "MTTR"),
    "criteria.independent": FieldImport(cells.answer(), "indépendance, indépendante, indépendant, independence"),
    "criteria.effective": FieldImport(cells.answer(), "efficace"),
    "criteria.proven_concept": FieldImport(cells.answer(Answer.MONITORED), "concept éprouvé"),
    "criteria.fail_safe": FieldImport(cells.answer(Answer.NOT_APPLICABLE), "sécurité positive"),
    "criteria.bypass_managed": FieldImport(cells.answer(), "gestion des shunts, gestion des by-pass"),
    "criteria.tested": FieldImport(cells.answer(), "testée, testé, testabilité, testable"),
    "criteria.maintained": FieldImport(cells.answer(), "maintenue, maintenu, maintenabilité"),
    "architecture": FieldImport(
        cells.line,
        "chaîne de sécurité, chaîne, composants, équipements constitutifs, éléments constitutifs, components",
    ),
    "architecture.detection": FieldImport(
        cells.line,
        "détection, capteur, capteurs, détecteur, détecteurs, élément de détection, éléments de détection, "
        "organe de détection, sensor, sensors, initiators, sensing element, sensing elements, input devices",
    ),
    "architecture.link": FieldImport(cells.line),
    "architecture.logic": FieldImport(
        cells.line,
        "traitement, logique, automate, unité de traitement, élément de traitement, organe de traitement, "
        "système de traitement, traitement de l'information, logic, logic solver",
    ),
    "architecture.action": FieldImport(
        cells.line,
        "actionneur, actionneurs, élément final, éléments finaux, élément terminal, éléments terminaux, "
        "organe d'action, action de sécurité, action, actions, actuator, actuators, final element, final elements",
    ),
    "architecture.power": FieldImport(cells.line),
    "human.operator": FieldImport(cells.text_list),
    "human.response_time": FieldImport(_AT_MOST),
    "human.task": FieldImport(cells.line, text=True),
    "claim_upper": FieldImport(cells.line, text=True),
    "experience.hours": FieldImport(_number(values.hours)),
    "setpoint.unit": FieldImport(cells.line, text=True),
    "protected_from": FieldImport(multiline_cells.protections, write=multiline_cells.write_protections),
    "degradation": FieldImport(multiline_cells.degradation, write=multiline_cells.write_degradation),
    "frequency": FieldImport(_frequency),
    "from": FieldImport(cells.line, text=True),
    "excluded": FieldImport(cells.line, text=True),
    "disables": FieldImport(cells.text_list),
    "effects": FieldImport(_effects),
    "marking": FieldImport(cells.line, text=True),
    "site": FieldImport(cells.line, text=True),
    "revision": FieldImport(cells.line, text=True),
    "date": FieldImport(cells.date),
    "functions": FieldImport(multiline_cells.functions, write=multiline_cells.write_functions),
    "error_of": FieldImport(cells.text_list),
    "assessment.date": FieldImport(cells.date),
    "assessment.roles": _LINES,
    "assessment.improvements": _LINES,
    **{f"human.{part}.description": FieldImport(cells.line, text=True) for part in SUB_FUNCTIONS},
    "hazards": _LINES,
    **{f"matrix.{gravity.value}": FieldImport(_matrix_row) for gravity in Gravity},
}
