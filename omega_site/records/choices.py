"""The closed lists of the format. Each member has its written value, its label, and its other names."""

from enum import StrEnum
from functools import cache
from typing import Self

from omega_site.records.messages import Message, formula, one_of, say
from omega_site.records.mistakes import suggestion
from omega_site.records.spelling import word_key
from omega_site.records.values import BadValue


class Choice(StrEnum):
    label: Message
    spellings: tuple[str, ...]

    def __new__(cls, value: str, label: Message, others: str = "") -> Self:
        member = str.__new__(cls, value)
        member._value_ = value
        member.label = label
        member.spellings = (value, *filter(None, others.split(", ")))
        return member

    @classmethod
    def parse(cls, text: str) -> Self:
        found = _by_name(cls).get(word_key(text.replace("−", "-").replace("–", "-")))
        if found is None:
            names = [name for member in cls for name in member.spellings]
            expected = say("one of {choices}", choices=one_of(member.value for member in cls))
            raise BadValue(expected, suggestion(text, names, say("Their French names are accepted too.")))
        return cls[found]

    @property
    def rank(self) -> int:
        """The member's position in its list."""
        return type(self)._member_names_.index(self.name)


@cache
def _by_name(choices: type[Choice]) -> dict[str, str]:
    return {word_key(name): member.name for member in choices for name in member.spellings}


class RecordType(Choice):
    STUDY = "study", say("study"), "étude"
    COMPONENT = "component", say("component"), "composant"
    BARRIER = "barrier", say("barrier"), "barrière"
    SCENARIO = "scenario", say("scenario")
    PHENOMENON = "phenomenon", say("phenomenon"), "phénomène, phénomène dangereux"
    TASK = "task", say("task"), "tâche"


class Method(Choice):
    """The human reliability methods. The first eight give a probability."""

    THERP = "therp", formula("THERP")
    TESEO = "teseo", formula("TESEO")
    SLIM = "slim", formula("SLIM")
    HCR = "hcr", formula("HCR")
    HEART = "heart", formula("HEART")
    ATHEANA = "atheana", formula("ATHEANA")
    CREAM = "cream", formula("CREAM")
    MERMOS = "mermos", formula("MERMOS")
    SHERPA = "sherpa", formula("SHERPA")
    TRIPOD = "tripod", formula("TRIPOD")
    ACIH = "acih", formula("ACIH")
    FRAM = "fram", formula("FRAM")


class Treatment(Choice):
    CLASSES = "classes", say("classes"), "sans historique, classes sans historique"
    HISTORY = "history", say("history"), "historique, avec historique"
    QUANTITATIVE = "quantitative", say("quantitative"), "quantitatif"


class Establishment(Choice):
    EXISTING = "existing", say("existing"), "existant, existante"
    NEW = "new", say("new"), "nouveau, nouvelle, nouvel, neuf"


class Role(Choice):
    SENSOR = "sensor", say("sensor"), "capteur, détecteur"
    RELAY = "relay", say("relay"), "relais, relayage"
    PLC = "plc", say("standard PLC"), "automate, automate standard, automate programmable, API"
    SAFETY_PLC = "safety-plc", say("safety PLC"), "automate de sécurité, automate sécurité, APS"
    FIELDBUS = "fieldbus", say("fieldbus"), "réseau de terrain, bus de terrain"
    ACTUATOR = "actuator", say("actuator"), "actionneur"
    POWER = "power", say("power supply"), "alimentation, énergie"
    DEVICE = "device", say("active device"), "dispositif, dispositif actif"
    PASSIVE = "passive", say("passive device"), "passif, dispositif passif"
    OPERATOR = "operator", say("operator"), "opérateur, opératrice"


class Kind(Choice):
    PASSIVE = "passive", say("passive"), "passif, dispositif passif"
    ACTIVE = "active", say("active"), "actif, dispositif actif"
    INSTRUMENTED = "instrumented", say("instrumented"), "instrumentée, instrumenté, BIS"
    MANUAL_ACTION = "manual-action", say("manual action"), "action manuelle, à action manuelle, BAMS, SAMS"
    CONTROL = "control", say("control system"), "conduite, système de conduite, contrôle, régulation, SNCC, BPCS"
    HUMAN = "human", say("human"), "humaine, humain, BHS"


class Status(Choice):
    IN_SERVICE = "in-service", say("in service"), "en service"
    BYPASSED = (
        "bypassed",
        say("bypassed"),
        "shuntée, shunté, by-passée, by-passé, bipassée, inhibée, inhibé, contournée",
    )
    PLANNED = "planned", say("planned"), "prévue, prévu, planifiée, planifié, en projet"
    RETIRED = "retired", say("retired"), "retirée, retiré, déposée, déposé, hors service"


class Demand(Choice):
    LOW = "low", say("low demand"), "faible, faible sollicitation, basse"
    HIGH = "high", say("high demand"), "forte, fort, forte sollicitation, élevée, élevé, haute"
    CONTINUOUS = "continuous", say("continuous"), "continue, continu"


class Answer(Choice):
    YES = "yes", say("yes"), "true, oui, vrai"
    NO = "no", say("no"), "false, non, faux"
    MONITORED = "monitored", say("monitored"), "surveillé, surveillée, suivi, sous surveillance, suivi particulier"
    NOT_APPLICABLE = "not-applicable", say("not applicable"), "sans objet, non applicable, N/A, S/O"


class Timing(Choice):
    VERIFICATION = "verification", say("verification")
    RECOVERY = "recovery", say("recovery"), "rattrapage, récupération"


class DetectionMode(Choice):
    PASSIVE = "passive", say("passive detection"), "passif"
    ACTIVE = "active", say("active detection"), "actif"


class Rating(Choice):
    """The rank is the penalty."""

    GOOD = "good", say("good"), "0, bon, bonne"
    FAIR = "fair", say("fair"), "-1, moyen, moyenne, passable"
    POOR = "poor", say("poor"), "-2, mauvais, mauvaise, médiocre, insuffisant, insuffisante"


class Gate(Choice):
    OR = "or", say("OR"), "ou"
    AND = "and", say("AND"), "et"


class Gravity(Choice):
    MODERATE = "moderate", say("moderate"), "modéré, modérée"
    SERIOUS = "serious", say("serious"), "sérieux, sérieuse"
    IMPORTANT = "important", say("important"), "importante"
    CATASTROPHIC = "catastrophic", say("catastrophic"), "catastrophique"
    DISASTROUS = "disastrous", say("disastrous"), "désastreux, désastreuse"


class Effect(Choice):
    THERMAL = "thermal", say("thermal"), "thermique, thermiques"
    OVERPRESSURE = "overpressure", say("overpressure"), "surpression"
    TOXIC = "toxic", say("toxic"), "toxique, toxiques"
    PROJECTION = "projection", say("projection"), "projections"


class Kinetics(Choice):
    FAST = "fast", say("fast"), "rapide"
    SLOW = "slow", say("slow"), "lente, lent"


class Acceptability(Choice):
    LOWER = "lower", say("lower risk"), "moindre, risque moindre"
    MMR_1 = "mmr-1", say("MMR rank 1"), "MMR rang 1"
    MMR_2 = "mmr-2", say("MMR rank 2"), "MMR rang 2"
    NO = "no", say("unacceptable"), "non, inacceptable"
