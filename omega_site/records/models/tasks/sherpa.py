"""The inputs of SHERPA: each step's class, and its credible errors."""

from collections.abc import Iterator
from typing import Annotated

from pydantic import Field

from omega_site.core.choice import Choice
from omega_site.core.findings import Finding
from omega_site.core.messages import all_of, say
from omega_site.records.errors.tasks import mode_mismatch
from omega_site.records.models.base import reads
from omega_site.records.models.quantities import Line
from omega_site.records.models.tasks.fields import AnalysisPart, StepEntry, Title, some
from omega_site.records.parsing import field_parsers, values
from omega_site.records.parsing.field_parsers import many, scalar
from omega_site.records.parsing.nodes import Node
from omega_site.records.parsing.parse_context import ParseContext


class StepClass(Choice):
    """SHERPA's five classes of step."""

    ACTION = "action", say("action")
    CHECKING = "checking", say("checking"), "vérification"
    RETRIEVAL = "retrieval", say("information retrieval"), "acquisition"
    COMMUNICATION = "communication", say("communication")
    SELECTION = "selection", say("selection")


class ErrorMode(Choice):
    """SHERPA's error modes, from table 33. C5, which that table skips, comes from the method's other texts."""

    A1 = "A1", say("action too long or too short")
    A2 = "A2", say("action at the wrong time")
    A3 = "A3", say("action in the wrong direction")
    A4 = "A4", say("action too weak or too strong")
    A5 = "A5", say("action out of sequence")
    A6 = "A6", say("right action, wrong object")
    A7 = "A7", say("wrong action, right object")
    A8 = "A8", say("action left out")
    A9 = "A9", say("action not finished")
    A10 = "A10", say("wrong action, wrong object")
    C1 = "C1", say("check left out")
    C2 = "C2", say("check not finished")
    C3 = "C3", say("right check, wrong object")
    C4 = "C4", say("wrong check, right object")
    C5 = "C5", say("check at the wrong time")
    C6 = "C6", say("wrong check, wrong object")
    R1 = "R1", say("information not obtained")
    R2 = "R2", say("wrong information obtained")
    R3 = "R3", say("information obtained in part")
    I1 = "I1", say("information not passed on")
    I2 = "I2", say("wrong information passed on")
    I3 = "I3", say("information passed on in part")
    S1 = "S1", say("selection left out")
    S2 = "S2", say("wrong selection")

    @property
    def step_class(self) -> StepClass:
        return list(StepClass)["ACRIS".index(self.value[0])]


class Grade(Choice):
    """SHERPA's ratings of an error's likelihood and criticality."""

    LOW = "low", say("low"), "L, faible, rare"
    MEDIUM = "medium", say("medium"), "M, moyen, moyenne, occasionnelle"
    HIGH = "high", say("high"), "H, C, critical, élevée, élevé, fréquente, critique"


def _recovery(node: Node, context: ParseContext) -> str | bool:
    text = field_parsers.line(node, context)
    answer = values.answer(text)
    return text if answer is None else answer


class SherpaError(AnalysisPart):
    """A credible error in a step. `recovery` is yes, no, or a text that says how it is recovered."""

    EXAMPLE = "{mode: A8, consequence: …, recovery: no, likelihood: low, criticality: high, remedy: …}"

    mode: Annotated[ErrorMode, reads(scalar(ErrorMode.parse))]
    description: Line = None
    consequence: Title
    recovery: Annotated[str | bool, reads(_recovery)] = False
    likelihood: Annotated[Grade, reads(scalar(Grade.parse))]
    criticality: Annotated[Grade, reads(scalar(Grade.parse))]
    remedy: Line = None


class SherpaStep(StepEntry):
    """A step's SHERPA classes and its credible errors."""

    EXAMPLE = "{class: action, errors: […]}"

    classes: Annotated[tuple[StepClass, ...], reads(some(scalar(StepClass.parse))), Field(alias="class")]
    errors: Annotated[tuple[SherpaError, ...], reads(many(SherpaError.read))] = ()

    def inconsistencies(self) -> Iterator[Finding]:
        fitting = [mode for mode in ErrorMode if mode.step_class in self.classes]
        for error in self.errors:
            if error.mode not in fitting:
                yield mode_mismatch(error.origin("mode").place, error.mode, all_of(self.classes), fitting)


class Sherpa(AnalysisPart):
    """The inputs of a task's SHERPA analysis."""

    EXAMPLE = "{steps: {1.2: {class: action, errors: […]}}}"

    steps: Annotated[tuple[SherpaStep, ...], reads(SherpaStep.by_step)]
