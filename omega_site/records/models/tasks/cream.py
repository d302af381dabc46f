"""The inputs of CREAM: nine common conditions and, for the extended method, each step's activity and failure."""

from collections.abc import Iterator
from typing import Annotated

from omega_site.core.choice import Choice
from omega_site.core.findings import Finding
from omega_site.core.messages import say
from omega_site.records.errors.fields import GIVE_A_REASON
from omega_site.records.errors.tasks import bad_analysis, mode_mismatch
from omega_site.records.models.base import reads
from omega_site.records.models.tasks.fields import AnalysisPart, StepEntry
from omega_site.records.parsing.field_parsers import scalar


class Efficiency(Choice):
    """CREAM's ratings of the organisation, and of collaboration in the crew."""

    VERY_EFFICIENT = "very-efficient", say("very efficient"), "très efficace"
    EFFICIENT = "efficient", say("efficient"), "efficace"
    INEFFICIENT = "inefficient", say("inefficient"), "inefficace"
    DEFICIENT = "deficient", say("deficient"), "déficiente"


class Surroundings(Choice):
    """CREAM's ratings of the working conditions."""

    ADVANTAGEOUS = "advantageous", say("advantageous"), "favorable, favorables"
    COMPATIBLE = "compatible", say("compatible"), "compatibles"
    INCOMPATIBLE = "incompatible", say("incompatible"), "incompatibles"


class Interface(Choice):
    """CREAM's ratings of the human-machine interface."""

    SUPPORTIVE = "supportive", say("supportive"), "positif, positive"
    ADEQUATE = "adequate", say("adequate"), "adéquat"
    TOLERABLE = "tolerable", say("tolerable")
    INAPPROPRIATE = "inappropriate", say("inappropriate"), "inapproprié, inappropriée"


class Procedures(Choice):
    """CREAM's ratings of the procedures and plans."""

    APPROPRIATE = "appropriate", say("appropriate"), "approprié, appropriées"
    ACCEPTABLE = "acceptable", say("acceptable"), "acceptables"
    INAPPROPRIATE = "inappropriate", say("inappropriate"), "inapproprié, inappropriées"


class Goals(Choice):
    """CREAM's ratings of the number of simultaneous goals."""

    FEWER = "fewer", say("fewer than capacity"), "inférieur, inférieur aux capacités"
    MATCHING = "matching", say("matching capacity"), "égal, correspond aux capacités"
    MORE = "more", say("more than capacity"), "supérieur, supérieur aux capacités"


class TimeAllowed(Choice):
    """CREAM's ratings of the time available."""

    ADEQUATE = "adequate", say("adequate"), "adéquat"
    TEMPORARILY = "temporarily-inadequate", say("inadequate at times"), "temporairement inadéquat"
    CONTINUOUSLY = "continuously-inadequate", say("always inadequate"), "inadéquat en permanence"


class TimeOfDay(Choice):
    """CREAM's ratings of the time of day."""

    DAY = "day", say("day"), "jour"
    NIGHT = "night", say("night"), "nuit"


class Preparation(Choice):
    """CREAM's ratings of training and experience."""

    EXPERIENCED = "experienced", say("adequate, much experience"), "grande expérience"
    LIMITED = "limited", say("adequate, little experience"), "expérience limitée"
    INADEQUATE = "inadequate", say("inadequate"), "inadéquat"


class Mode(Choice):
    """CREAM's control modes, from the most reliable to the least."""

    STRATEGIC = "strategic", say("strategic"), "stratégique"
    TACTICAL = "tactical", say("tactical"), "tactique"
    OPPORTUNISTIC = "opportunistic", say("opportunistic"), "opportuniste"
    SCRAMBLED = "scrambled", say("scrambled"), "brouillé"


class Approach(Choice):
    """Whether CREAM weights failure probabilities by each condition (detailed) or by the control mode (simplified)."""

    DETAILED = "detailed", say("detailed"), "détaillée"
    SIMPLIFIED = "simplified", say("simplified"), "simplifiée"


class Cognition(Choice):
    """CREAM's four cognitive functions."""

    OBSERVATION = "O", say("observation")
    INTERPRETATION = "I", say("interpretation")
    PLANNING = "P", say("planning")
    EXECUTION = "E", say("execution")


class Activity(Choice):
    """CREAM's cognitive activities, one of which describes each step."""

    COORDINATE = "coordinate", say("coordinate"), "coordonner"
    COMMUNICATE = "communicate", say("communicate"), "communiquer"
    COMPARE = "compare", say("compare"), "comparer"
    DIAGNOSE = "diagnose", say("diagnose"), "diagnostiquer"
    EVALUATE = "evaluate", say("evaluate"), "évaluer"
    EXECUTE = "execute", say("execute"), "exécuter"
    IDENTIFY = "identify", say("identify"), "identifier"
    MAINTAIN = "maintain", say("maintain"), "maintenir"
    MONITOR = "monitor", say("monitor"), "surveiller"
    OBSERVE = "observe", say("observe"), "observer"
    PLAN = "plan", say("plan"), "planifier"
    RECORD = "record", say("write down"), "enregistrer"
    REGULATE = "regulate", say("regulate"), "réguler"
    SCAN = "scan", say("scan"), "balayer"
    VERIFY = "verify", say("verify"), "vérifier"


# Table 27: the cognitive functions that each activity calls on.
DEMANDS = {
    activity: tuple(map(Cognition.parse, letters))
    for activity, letters in zip(Activity, "PE E I IP IP E I PE OI O P IE OE O OI".split(), strict=True)  # noqa: SIM905
}


class Failure(Choice):
    """CREAM's generic failures. The letter is that of the cognitive function that fails."""

    O1 = "O1", say("wrong object observed")
    O2 = "O2", say("wrong identification")
    O3 = "O3", say("observation not made")
    I1 = "I1", say("faulty diagnosis")
    I2 = "I2", say("decision error")
    I3 = "I3", say("late interpretation")
    P1 = "P1", say("priority error")
    P2 = "P2", say("unsuitable plan")
    E1 = "E1", say("action of the wrong type")
    E2 = "E2", say("action at the wrong time")
    E3 = "E3", say("action on the wrong object")
    E4 = "E4", say("action out of sequence")
    E5 = "E5", say("action left out")

    @property
    def function(self) -> Cognition:
        return Cognition.parse(self.value[0])


class Conditions(AnalysisPart):
    """The ratings of CREAM's nine common performance conditions."""

    EXAMPLE = "{organisation: efficient, working_conditions: compatible, interface: adequate, …}"

    organisation: Annotated[Efficiency, reads(scalar(Efficiency.parse))]
    working_conditions: Annotated[Surroundings, reads(scalar(Surroundings.parse))]
    interface: Annotated[Interface, reads(scalar(Interface.parse))]
    procedures: Annotated[Procedures, reads(scalar(Procedures.parse))]
    goals: Annotated[Goals, reads(scalar(Goals.parse))]
    time: Annotated[TimeAllowed, reads(scalar(TimeAllowed.parse))]
    time_of_day: Annotated[TimeOfDay, reads(scalar(TimeOfDay.parse))]
    training: Annotated[Preparation, reads(scalar(Preparation.parse))]
    collaboration: Annotated[Efficiency, reads(scalar(Efficiency.parse))]


class CreamStep(StepEntry):
    """A step's cognitive activity and its likely failure."""

    EXAMPLE = "{activity: verify, failure: O3}"

    activity: Annotated[Activity, reads(scalar(Activity.parse))]
    failure: Annotated[Failure, reads(scalar(Failure.parse))]

    def inconsistencies(self) -> Iterator[Finding]:
        fitting = [failure for failure in Failure if failure.function in DEMANDS[self.activity]]
        if self.failure not in fitting:
            yield mode_mismatch(self.origin("failure").place, self.failure, self.activity, fitting)


class Cream(AnalysisPart):
    """The inputs of a task's CREAM analysis."""

    EXAMPLE = "{conditions: {…}, steps: {1.2: {activity: verify, failure: O3}}}"

    approach: Annotated[Approach, reads(scalar(Approach.parse))] = Approach.DETAILED
    conditions: Annotated[Conditions, reads(Conditions.read)]
    mode: Annotated[Mode | None, reads(scalar(Mode.parse))] = None
    steps: Annotated[tuple[CreamStep, ...], reads(CreamStep.by_step)] = ()

    def inconsistencies(self) -> Iterator[Finding]:
        if self.mode and not self.origin("mode").why:
            yield bad_analysis(self.origin("mode").place, say("A stated control mode needs its reason."), GIVE_A_REASON)
