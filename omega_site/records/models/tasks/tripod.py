"""The inputs of TRIPOD: the questions of a survey, and the answers of a CSV file beside the record."""

from typing import Annotated, Self

from pydantic import SkipValidation

from omega_site.core.choice import Choice
from omega_site.core.messages import say
from omega_site.records.errors.tasks import repeated
from omega_site.records.models.base import Model, reads
from omega_site.records.models.tasks.fields import AnalysisPart, Title, keyed
from omega_site.records.parsing import field_parsers, values
from omega_site.records.parsing.field_parsers import scalar
from omega_site.records.parsing.nodes import Node
from omega_site.records.parsing.parse_context import ParseContext, Unreadable
from omega_site.records.parsing.survey import Survey, read_survey


class RiskFactor(Choice):
    """TRIPOD's eleven basic risk factors, from table 34, with their French codes."""

    PROCEDURES = "procedures", say("procedures"), "PR"
    TRAINING = "training", say("training"), "FO, formation"
    COMMUNICATION = "communication", say("communication"), "CM"
    GOALS = "incompatible-goals", say("incompatible goals"), "OI, objectifs incompatibles"
    ORGANISATION = "organisation", say("organisation of work"), "OT, organisation du travail"
    DESIGN = "design", say("design"), "CP, conception"
    HARDWARE = "hardware", say("tools and equipment"), "MT, matériel"
    MAINTENANCE = "maintenance", say("maintenance"), "MN"
    HOUSEKEEPING = "housekeeping", say("housekeeping"), "OP, ordre et propreté"
    CONDITIONS = "error-conditions", say("conditions that cause errors"), "CE, circonstances causant des erreurs"
    DEFENCES = "defences", say("defences"), "DF, défenses"


class Question(AnalysisPart):
    """A survey question about one risk factor. `favourable` is the answer that is good for safety."""

    EXAMPLE = "{title: Is the procedure at hand?, factor: procedures, favourable: yes}"
    INTERNAL = Model.INTERNAL | {"name"}

    name: SkipValidation[str]
    title: Title
    factor: Annotated[RiskFactor, reads(scalar(RiskFactor.parse))]
    favourable: Annotated[bool, reads(scalar(values.yes_or_no))]


def _question(node: Node, context: ParseContext) -> Question:
    return Question.read(node, context, name=node.key)


class Tripod(AnalysisPart):
    """The inputs of a task's TRIPOD analysis.

    `answers` is the CSV file's path as written, and `survey` what it holds.
    """

    EXAMPLE = "{answers: survey.csv, questions: {Q1: {…}}}"
    INTERNAL = Model.INTERNAL | {"survey"}

    answers: Annotated[str, reads(field_parsers.line)]
    questions: Annotated[tuple[Question, ...], reads(keyed(_question, f"{{Q1: {Question.EXAMPLE}}}"))]
    survey: SkipValidation[Survey] = Survey()

    @classmethod
    def read(cls, node: Node, context: ParseContext, **internal: object) -> Self:
        model = super().read(node, context, **internal)
        if duplicates := list(repeated((question.name, question.place) for question in model.questions)):
            context.findings.extend(duplicates)
            raise Unreadable
        names = [question.name for question in model.questions]
        survey = read_survey(model.answers, model.origin("answers").place, names, context)
        return model.model_copy(update={"survey": survey})
