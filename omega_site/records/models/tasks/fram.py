"""The inputs of FRAM: functions with their six aspects, and how the conditions of each one vary."""

from collections.abc import Iterator
from dataclasses import replace
from typing import Annotated

from pydantic import SkipValidation

from omega_site.core.choice import Choice
from omega_site.core.findings import Finding
from omega_site.core.messages import all_of, say
from omega_site.records.errors.tasks import bad_analysis, repeated
from omega_site.records.models.base import Model, reads
from omega_site.records.models.tasks.fields import AnalysisPart, NamedValue, Title, key_as, keyed, named, some
from omega_site.records.parsing.field_parsers import line, many, scalar
from omega_site.records.parsing.nodes import Node
from omega_site.records.parsing.parse_context import ParseContext


class Category(Choice):
    """Whether a FRAM function is human, technical or organisational."""

    HUMAN = "human", say("human"), "H, humaine"
    TECHNICAL = "technical", say("technical"), "T, technique"
    ORGANISATIONAL = "organisational", say("organisational"), "O, organisationnelle"


class Aspect(Choice):
    """The six aspects by which FRAM functions are coupled."""

    INPUT = "input", say("input")
    PRECONDITION = "precondition", say("precondition")
    RESOURCE = "resource", say("resource")
    TIME = "time", say("time")
    CONTROL = "control", say("control")
    OUTPUT = "output", say("output")


class Variability(Choice):
    """FRAM's ratings of a performance condition, from adequate to unpredictable."""

    V1 = "v1", say("v1, adequate"), "1, adequate, adapté"
    V2 = "v2", say("v2, inadequate"), "2, inadequate, inadapté"
    V3 = "v3", say("v3, unpredictable"), "3, unpredictable, imprévisible"


class FramCondition(Choice):
    """FRAM's eleven common performance conditions."""

    C1 = "resources", say("availability of resources"), "C1, ressources"
    C2 = "training", say("training and experience"), "C2, formation"
    C3 = "communication", say("communication"), "C3"
    C4 = "interface", say("interface"), "C4"
    C5 = "procedures", say("procedures"), "C5"
    C6 = "working_conditions", say("working conditions"), "C6, conditions de travail"
    C7 = "goals", say("simultaneous goals"), "C7, objectifs"
    C8 = "time", say("time available"), "C8, temps"
    C9 = "time_of_day", say("time of day"), "C9, rythme circadien"
    C10 = "collaboration", say("collaboration in the team"), "C10"
    C11 = "organisation", say("organisation"), "C11"


# Table 36: the categories of function that each condition bears on.
BEARS_ON = {
    condition: tuple(map(Category.parse, letters))
    for condition, letters in zip(FramCondition, "HT H HT H H HT HO H H H O".split(), strict=True)  # noqa: SIM905
}
Texts = Annotated[tuple[str, ...], reads(many(line))]


def _rated(node: Node, context: ParseContext) -> NamedValue:
    return named(Variability.parse)(replace(node, key=key_as(FramCondition, node, context).value), context)


class Function(AnalysisPart):
    """A FRAM function, with its aspects and the ratings of its conditions."""

    EXAMPLE = "{title: Light the burner, category: human, input: Air flows, output: Flame, conditions: {time: v2}}"
    INTERNAL = Model.INTERNAL | {"name"}

    name: SkipValidation[str]
    title: Title
    category: Annotated[tuple[Category, ...], reads(some(scalar(Category.parse)))]
    input: Texts = ()
    precondition: Texts = ()
    resource: Texts = ()
    time: Texts = ()
    control: Texts = ()
    output: Texts = ()
    conditions: Annotated[tuple[NamedValue, ...], reads(keyed(_rated, "{procedures: v3, time: v2}"))] = ()
    barriers: Texts = ()

    @property
    def applicable(self) -> list[FramCondition]:
        return [condition for condition, categories in BEARS_ON.items() if set(categories) & set(self.category)]

    def inconsistencies(self) -> Iterator[Finding]:
        yield from repeated((condition.name, condition.place) for condition in self.conditions)
        for condition in self.conditions:
            if condition.name not in self.applicable:
                message = say(
                    "The condition “{name}” does not bear on a function of this category.", name=condition.name
                )
                hint = say(
                    "Rate {names}, or change the category.",
                    names=all_of(applicable.value for applicable in self.applicable),
                )
                yield bad_analysis(condition.place, message, hint)


def _function(node: Node, context: ParseContext) -> Function:
    return Function.read(node, context, name=node.key)


class Fram(AnalysisPart):
    """The inputs of a task's FRAM analysis."""

    EXAMPLE = "{functions: {F1: {title: …, category: human, output: …}}}"

    functions: Annotated[tuple[Function, ...], reads(keyed(_function, f"{{F1: {Function.EXAMPLE}}}"))]
