"""The inputs of SLIM, ATHEANA and MERMOS: ways in which the task fails, as experts judge them."""

from collections.abc import Iterator
from fractions import Fraction
from typing import Annotated

from omega_site.core.choice import BadValue, Choice
from omega_site.core.findings import Finding
from omega_site.core.messages import all_of, say
from omega_site.records.errors.tasks import bad_analysis
from omega_site.records.models.base import reads
from omega_site.records.models.tasks.fields import AnalysisPart, NamedValue, Title, keyed, named, number_or, some
from omega_site.records.parsing import values
from omega_site.records.parsing.field_parsers import scalar


class Scale(Choice):
    """Whether SLIM's index is calibrated on the probability of success or of failure."""

    SUCCESS = "success", say("success"), "réussite, succès"
    FAILURE = "failure", say("failure"), "échec"


def _rating(text: str) -> Fraction:
    if not 1 <= (value := values.number(text)) <= 9:
        raise BadValue(say("a rating from 1 (worst) to 9 (best)"), values.example("[5, 7, 6]"))
    return value


def _anchor_hep(text: str) -> Fraction:
    if not 0 < (value := values.number(text)) < 1:
        raise BadValue(say("a probability above 0 and under 1"), values.example("2e-2"))
    return value


class SlimScenario(AnalysisPart):
    """A way in which the task fails, with one SLIM rating for each weighted factor."""

    EXAMPLE = "{title: Wrong order, ratings: [7, 6, 2]}"

    title: Title
    ratings: Annotated[tuple[NamedValue, ...], reads(some(named(_rating)))]


class Anchor(SlimScenario):
    """A reference task whose known error probability, `hep`, calibrates SLIM's index."""

    EXAMPLE = "{title: Start the fan, hep: 0.01, ratings: [5, 7, 6]}"

    hep: Annotated[Fraction, reads(scalar(_anchor_hep))]


class Slim(AnalysisPart):
    """The inputs of a task's SLIM analysis."""

    EXAMPLE = "{weights: {time: 7, interface: 6}, anchors: […], scenarios: […]}"

    scale: Annotated[Scale, reads(scalar(Scale.parse))] = Scale.SUCCESS
    weights: Annotated[tuple[NamedValue, ...], reads(keyed(named(values.positive), "{time: 7, interface: 6}"))]
    anchors: Annotated[tuple[Anchor, ...], reads(some(Anchor.read))]
    scenarios: Annotated[tuple[SlimScenario, ...], reads(some(SlimScenario.read))]

    def inconsistencies(self) -> Iterator[Finding]:
        for scenario in (*self.anchors, *self.scenarios):
            if len(scenario.ratings) != len(self.weights):
                message = say(
                    "Ratings given: {ratings}. Weights given: {weights}.",
                    ratings=len(scenario.ratings),
                    weights=len(self.weights),
                )
                hint = say("Rate {factors}, in this order.", factors=all_of(weight.name for weight in self.weights))
                yield bad_analysis(scenario.origin("ratings").place, message, hint)


class Calibration(Choice):
    """The words that may stand for a probability in ATHEANA."""

    CERTAIN = "certain", say("certain"), "certaine"
    LIKELY = "likely", say("likely"), "probable"
    FREQUENT = "frequent", say("frequent"), "fréquente"
    UNLIKELY = "unlikely", say("unlikely"), "peu probable"
    EXTREMELY_UNLIKELY = "extremely-unlikely", say("extremely unlikely"), "extrêmement improbable"


Calibrated = Annotated[Fraction | Calibration, reads(scalar(number_or(Calibration, values.probability)))]


class Context(AnalysisPart):
    """An ATHEANA error-forcing context: its probability, and that of the unsafe action in it (`failure`)."""

    EXAMPLE = "{title: Attention lapses, probability: 0.1, failure: 0.01}"

    title: Title
    probability: Calibrated
    failure: Calibrated


class UnsafeAction(AnalysisPart):
    """An ATHEANA unsafe action, with the contexts that may lead to it."""

    EXAMPLE = "{title: Heating too fast, contexts: […]}"

    title: Title
    contexts: Annotated[tuple[Context, ...], reads(some(Context.read))]


class Atheana(AnalysisPart):
    """The inputs of a task's ATHEANA analysis."""

    EXAMPLE = "{unsafe_actions: [{title: Heating too fast, contexts: […]}]}"

    unsafe_actions: Annotated[tuple[UnsafeAction, ...], reads(some(UnsafeAction.read))]


class Chance(Choice):
    """The words that may stand for a probability in MERMOS."""

    VERY_UNLIKELY = "very-unlikely", say("very unlikely"), "très peu probable"
    UNLIKELY = "unlikely", say("unlikely"), "peu probable"
    LIKELY = "likely", say("likely"), "probable"
    VERY_LIKELY = "very-likely", say("very likely"), "très probable"


class MermosFunction(Choice):
    """The function that fails in a MERMOS scenario: strategy, action or diagnosis (SAD)."""

    STRATEGY = "strategy", say("strategy"), "stratégie"
    ACTION = "action", say("action")
    DIAGNOSIS = "diagnosis", say("diagnosis"), "diagnostic"


_chance = number_or(Chance, values.probability)
Chances = Annotated[tuple[NamedValue, ...], reads(keyed(named(_chance), "{The gauge fails: 0.01}"))]


def _structural_factor(text: str) -> Fraction:
    if (value := values.number(text)) not in (1, 3, 10):
        raise BadValue(say("1, 3 or 10"), say("The more the task's own constraints weigh, the higher."))
    return value


class MermosScenario(AnalysisPart):
    """A MERMOS failure scenario: the probabilities of its context, of its CICAs and of no reconfiguration."""

    EXAMPLE = "{title: …, context: {The gauge fails: 0.01}, cicas: {…: 0.1}, non_reconfiguration: 0.9}"

    title: Title
    function: Annotated[MermosFunction | None, reads(scalar(MermosFunction.parse))] = None
    context: Chances = ()
    cicas: Chances
    non_reconfiguration: Annotated[Fraction | Chance, reads(scalar(_chance))]


class Mermos(AnalysisPart):
    """The inputs of a task's MERMOS analysis."""

    EXAMPLE = "{structural_factor: 3, scenarios: […]}"

    structural_factor: Annotated[Fraction, reads(scalar(_structural_factor))]
    scenarios: Annotated[tuple[MermosScenario, ...], reads(some(MermosScenario.read))]
