"""The columns of a register: the field that each holds, and the names it goes by."""

import datetime
from dataclasses import dataclass, replace
from fractions import Fraction
from functools import cached_property

from omega_site.core.messages import Message, say
from omega_site.core.units import Percent, PerYear
from omega_site.i18n import LANGUAGES, Language, language
from omega_site.importers import cell_values as cells
from omega_site.importers.cell_values import CellReader, name_key
from omega_site.method.barrier.selection import CRITERIA
from omega_site.records.models.base import Record
from omega_site.records.models.choices import Answer, Kind, RecordType, Role, Status
from omega_site.records.models.quantities import FromTask, PerOperation, ResponseTime
from omega_site.records.parsing import values

Cell = str | int | float | datetime.date | None
_EXACT = 15


@dataclass(frozen=True)
class RegisterColumn:
    """`key` is the field's path, with dots. `names` go from the surest to the vaguest.

    A `stated` value gets a `why` that says where it comes from. A `text` takes “N/A” as it stands.
    """

    key: str
    label: Message
    read: CellReader
    names: str = ""
    stated: bool = False
    text: bool = False

    @cached_property
    def path(self) -> tuple[str, ...]:
        return tuple(self.key.split("."))

    @cached_property
    def name_keys(self) -> list[str]:
        labels = (language(code).text(self.label) for code in LANGUAGES)
        names = (self.key, *filter(None, self.names.split(", ")), self.path[-1], *labels)
        return list(dict.fromkeys(map(name_key, names)))

    def value(self, record: Record) -> object:
        found: object = record
        for name in self.path:
            found = getattr(found, name, None)
        if isinstance(found, PerOperation):
            return PerYear(found.value)
        if isinstance(found, FromTask):
            # In words: as a number it would come back as a stated frequency, and cut the tie with the task.
            return found
        return found.total if isinstance(found, ResponseTime) else None if found == () else found

    def cell(self, record: Record, words: Language) -> Cell:
        """As exported: in full, since it may come back."""
        found = self.value(record)
        if found is None or type(found) is int or isinstance(found, datetime.date):
            return found
        if isinstance(found, Fraction):
            if self.key == "pfd":
                return float(found)
            found = Percent(found)
        return found if type(found) is str else replace(words, digits=_EXACT).text(found).replace("\xa0", " ")


ID = RegisterColumn(
    "id",
    say("Id"),
    cells.line,
    "identifiant, n° MMR, n° de MMR, n° de la MMR, numéro MMR, numéro de MMR, réf MMR, référence MMR, id MMR, "
    "repère MMR, code MMR, n° barrière, n° de barrière, barrier id, barrier no, IPL tag, IPL id, component id, "
    "repère, tag, tag no, tag number, référence, réf, code, identifier, n°, numéro, number",
    text=True,
)
TITLE = RegisterColumn(
    "title",
    say("Title"),
    cells.line,
    "libellé, intitulé, titre, désignation, libellé MMR, libellé de la MMR, intitulé MMR, intitulé de la MMR, "
    "désignation de la MMR, libellé de la barrière, nom de la MMR, nom de la barrière, nom, name, barrier name, "
    "description de la MMR, description de la barrière, mesure de maîtrise des risques, description, descriptif, "
    "barrière, barrière de sécurité, barrier, safeguard, MMR, composant, component",
    text=True,
)
KIND = RegisterColumn(
    "kind",
    say("Kind"),
    cells.choice(Kind),
    "type, type de MMR, type MMR, type de barrière, barrier type, type of barrier, nature, nature de la MMR",
)
ROLE = RegisterColumn("role", say("Role"), cells.choice(Role), "type de composant, component type, type")
STATUS = RegisterColumn(
    "status",
    say("Status"),
    cells.choice(Status),
    "état, state, état de la MMR, statut MMR, statut de la MMR, état de service, état actuel",
)
_NC = RegisterColumn(
    "nc",
    say("Stated level"),
    cells.level(values.level),
    "niveau de confiance, NC retenu, NC déclaré, NC attribué, niveau de confiance retenu, confidence level, stated NC",
    stated=True,
)
_RESPONSE = RegisterColumn(
    "response_time", say("Response time"), cells.duration("<≤"), "TR, tps de réponse, temps réponse"
)
_EFFICIENCY = RegisterColumn("efficiency", say("Efficiency"), cells.share(values.probability))
_PLACE = (
    RegisterColumn("unit", say("Unit"), cells.line, "atelier, installation, secteur, area, plant unit", text=True),
    RegisterColumn("owner", say("Owner"), cells.line, "propriétaire, responsible", text=True),
    RegisterColumn("tags", say("Tags"), cells.words, "keywords, étiquettes"),
)
_CRITERIA_NAMES = {
    "independent": "indépendance, indépendante, indépendant, independence",
    "effective": "efficace",
    "proven_concept": "concept éprouvé",
    "fail_safe": "sécurité positive",
    "bypass_managed": "gestion des shunts, gestion des by-pass",
    "tested": "testée, testé, testabilité, testable",
    "maintained": "maintenue, maintenu, maintenabilité",
}
_OTHER_ANSWERS = {"proven_concept": (Answer.MONITORED,), "fail_safe": (Answer.NOT_APPLICABLE,)}

BARRIER_COLUMNS = (
    ID,
    TITLE,
    KIND,
    RegisterColumn(
        "function", say("Safety function"), cells.line, "fonction, fonction assurée, fonction de sécurité assurée"
    ),
    STATUS,
    _NC,
    RegisterColumn(
        "pfd", say("Stated PFD"), cells.as_written(values.failure_probability), "PFDavg, PFD moy", stated=True
    ),
    RegisterColumn("demand", say("Demand"), cells.demand, "mode de sollicitation, demand mode"),
    _RESPONSE,
    RegisterColumn(
        "available_time", say("Time available"), cells.duration(">≥"), "délai disponible, process safety time"
    ),
    RegisterColumn("holds_for", say("Holds for"), cells.duration(">≥"), "autonomie"),
    _EFFICIENCY,
    RegisterColumn(
        "test_interval",
        say("Test interval"),
        cells.interval,
        "périodicité, périodicité de test, périodicité test, périodicité des essais, périodicité de contrôle, "
        "fréquence de test, fréquence des tests, intervalle de test, test frequency, proof test interval",
    ),
    RegisterColumn(
        "last_test",
        say("Last test"),
        cells.date,
        "date du dernier test, date dernier test, dernier essai, dernier contrôle, last tested, last test date",
    ),
    *(
        RegisterColumn(
            f"criteria.{key}", label, cells.answer(*_OTHER_ANSWERS.get(key, ())), _CRITERIA_NAMES.get(key, "")
        )
        for key, label in CRITERIA.items()
    ),
    RegisterColumn("depends_on", say("Depends on"), cells.words),
    *_PLACE,
)
COMPONENT_COLUMNS = (
    ID,
    TITLE,
    ROLE,
    RegisterColumn("proven_in_use", say("Proven in use"), cells.yes_or_no, "éprouvé par l'usage"),
    RegisterColumn("diagnostics", say("Diagnostics"), cells.share(values.coverage), "autodiagnostic"),
    RegisterColumn("sil", say("Certified SIL"), cells.level(values.sil), stated=True),
    _NC,
    _RESPONSE,
    _EFFICIENCY,
    RegisterColumn("failure_rate", say("Dangerous failure rate"), cells.as_written(values.failure_rate), stated=True),
    RegisterColumn("repair_time", say("Repair time"), cells.duration("<≤"), "MTTR"),
    *_PLACE,
)
COLUMNS = {RecordType.BARRIER: BARRIER_COLUMNS, RecordType.COMPONENT: COMPONENT_COLUMNS}
STUDY = RegisterColumn("study", say("Study folder"), cells.line, text=True)
EXTRA = "extra."


def computed(label: object) -> Message:
    """The heading of a result. Such a column is never imported."""
    return say("{label} (computed)", label=label)


def is_computed(heading: str) -> bool:
    return any(heading.endswith(language(code).text(computed(""))) for code in LANGUAGES)
