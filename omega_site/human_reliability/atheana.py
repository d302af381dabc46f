"""ATHEANA: unsafe actions, each in the contexts that force it."""

from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.messages import Message, quoted, say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.human_reliability.review_report import column, review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet, times, total
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.judged import Atheana, Calibration, Context, UnsafeAction

ATHEANA_RULE = Rule("atheana", review_annex(7))

# Table 20.
CALIBRATION = column(Calibration, "1 0.5 0.1 0.01 0.001")


@dataclass(frozen=True, slots=True)
class Forced:
    action: UnsafeAction
    context: Context
    chance: Fraction
    failure: Fraction

    @property
    def probability(self) -> Fraction:
        return self.chance * self.failure


@dataclass(frozen=True)
class AtheanaResult(MethodResult):
    """The most likely context comes first."""

    contexts: tuple[Forced, ...]


def _value(given: Fraction | Calibration) -> Fraction:
    return CALIBRATION[given] if isinstance(given, Calibration) else given


def analyse(atheana: Atheana, work: Worksheet) -> AtheanaResult:
    contexts: list[Forced] = []
    for action in atheana.unsafe_actions:
        its = [Forced(action, one, _value(one.probability), _value(one.failure)) for one in action.contexts]
        because = tuple(TraceStep(work.rule, _product(one), cite(one.context, "probability", "failure")) for one in its)
        message = say(
            "The contexts of {title} add up to {result}.",
            title=quoted(action.title),
            result=total(one.probability for one in its),
        )
        work.because.append(TraceStep(work.rule, message, because=because))
        contexts += its
    result = work.at_most_one(total(one.probability for one in contexts))
    conclusion = work.conclude(say("its unsafe actions add up to {result}.", result=result))
    return AtheanaResult(result, conclusion, tuple(sorted(contexts, key=lambda one: -one.probability)))


def _product(one: Forced) -> Message:
    product = times((one.chance, one.failure))
    return say(
        "{title}: {product} = {result}.", title=quoted(one.context.title), product=product, result=one.probability
    )
