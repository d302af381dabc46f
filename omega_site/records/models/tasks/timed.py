"""The inputs of TESEO and HCR: the time available, and a few ratings of the whole task."""

from typing import Annotated

from omega_site.core.choice import Choice
from omega_site.core.messages import say
from omega_site.core.units import Duration
from omega_site.records.models.base import reads
from omega_site.records.models.tasks.fields import AnalysisPart
from omega_site.records.parsing import values
from omega_site.records.parsing.field_parsers import scalar


class Routine(Choice):
    """TESEO's types of activity."""

    SIMPLE = "simple-routine", say("simple routine"), "routine simple"
    ATTENTIVE = "attentive-routine", say("routine that needs attention"), "routine attentive"
    NONE = "non-routine", say("not routine"), "non routinière, non routinier"


class Training(Choice):
    """TESEO's ratings of the operator's training."""

    EXPERT = "expert", say("expert, well trained")
    AVERAGE = "average", say("average training"), "moyen, moyenne"
    POOR = "poor", say("little training"), "faible, peu formé"


class Situation(Choice):
    """TESEO's ratings of how urgent the situation is."""

    NORMAL = "normal", say("normal situation"), "normale"
    POTENTIAL = "potential-emergency", say("potential emergency"), "urgence potentielle"
    GRAVE = "grave-emergency", say("grave emergency"), "urgence grave"


class Ergonomics(Choice):
    """The ratings of the interface and surroundings, in TESEO and HCR."""

    EXCELLENT = "excellent", say("excellent interface"), "excellente"
    GOOD = "good", say("good interface"), "bon, bonne"
    AVERAGE = "average", say("average interface"), "moyen, moyenne"
    POOR = "poor", say("poor interface"), "mauvais, mauvaise"
    WORST = "worst", say("very poor interface or surroundings"), "très mauvais, très mauvaise"


class Behaviour(Choice):
    """HCR's kinds of behaviour: based on skill, rules or knowledge."""

    SKILL = "skill", say("skill-based"), "habileté"
    RULE = "rule", say("rule-based"), "règle, règles"
    KNOWLEDGE = "knowledge", say("knowledge-based"), "connaissance, connaissances"


class CrewExperience(Choice):
    """HCR's ratings of the crew's experience."""

    EXPERT = "expert", say("expert, well trained")
    AVERAGE = "average", say("average training"), "moyen, moyenne"
    NOVICE = "novice", say("novice"), "débutant"


class Pressure(Choice):
    """HCR's stress levels."""

    GRAVE = "grave-emergency", say("grave emergency"), "urgence grave"
    POTENTIAL = "potential-emergency", say("potential emergency"), "urgence potentielle"
    ACTIVE = "active", say("busy, no emergency"), "actif"
    LOW_VIGILANCE = "low-vigilance", say("little activity, low vigilance"), "vigilance basse"


Lasting = Annotated[Duration, reads(scalar(values.lasting))]


class Teseo(AnalysisPart):
    """The inputs of a task's TESEO analysis."""

    EXAMPLE = "{activity: non-routine, time: 30 min, operator: average, situation: normal, ergonomics: good}"

    activity: Annotated[Routine, reads(scalar(Routine.parse))]
    time: Lasting
    operator: Annotated[Training, reads(scalar(Training.parse))]
    situation: Annotated[Situation, reads(scalar(Situation.parse))]
    ergonomics: Annotated[Ergonomics, reads(scalar(Ergonomics.parse))]


class Hcr(AnalysisPart):
    """The inputs of a task's HCR analysis."""

    EXAMPLE = "{behaviour: rule, median_time: 5 min, available_time: 20 min, experience: average, …}"

    behaviour: Annotated[Behaviour, reads(scalar(Behaviour.parse))]
    median_time: Lasting
    available_time: Lasting
    experience: Annotated[CrewExperience, reads(scalar(CrewExperience.parse))]
    stress: Annotated[Pressure, reads(scalar(Pressure.parse))]
    interface: Annotated[Ergonomics, reads(scalar(Ergonomics.parse))]
