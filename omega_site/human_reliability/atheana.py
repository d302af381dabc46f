"""ATHEANA: unsafe actions, each in the contexts that force it."""

from dataclasses import dataclass
from fractions import Fraction

from omega_site.core.arithmetic import total
from omega_site.core.messages import Message, quoted, say
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep
from omega_site.human_reliability.review_report import column, review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet, explain_product
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.judged import Atheana, Calibration, Context, UnsafeAction

ATHEANA_RULE = Rule("atheana", review_annex(7))

# Table 20.
CALIBRATION = column(Calibration, "1 0.5 0.1 0.01 0.001")


@dataclass(frozen=True, slots=True)
class ForcedAction:
    """An unsafe action in one context: the `chance` of that context, and that of a `failure` in it."""

    action: UnsafeAction
    context: Context
    chance: Fraction
    failure: Fraction

    @property
    def probability(self) -> Fraction:
        return self.chance * self.failure


@dataclass(frozen=True)
class AtheanaResult(MethodResult):
    """The result of ATHEANA, with each context, the most likely first."""

    contexts: tuple[ForcedAction, ...]


def analyse(atheana: Atheana, worksheet: Worksheet) -> AtheanaResult:
    contexts: list[ForcedAction] = []
    for action in atheana.unsafe_actions:
        action_contexts = [
            ForcedAction(action, context, _probability(context.probability), _probability(context.failure))
            for context in action.contexts
        ]
        because = tuple(
            TraceStep(worksheet.rule, _explain_context(forced), cite(forced.context, "probability", "failure"))
            for forced in action_contexts
        )
        message = say(
            "The contexts of {title} add up to {result}.",
            title=quoted(action.title),
            result=total([forced.probability for forced in action_contexts]),
        )
        worksheet.add_step(message, because=because)
        contexts += action_contexts
    result = worksheet.at_most_one(total([forced.probability for forced in contexts]))
    conclusion = worksheet.conclude(say("its unsafe actions add up to {result}.", result=result))
    return AtheanaResult(result, conclusion, tuple(sorted(contexts, key=lambda forced: -forced.probability)))


def _probability(stated: Fraction | Calibration) -> Fraction:
    return CALIBRATION[stated] if isinstance(stated, Calibration) else stated


def _explain_context(forced: ForcedAction) -> Message:
    return explain_product(quoted(forced.context.title), (forced.chance, forced.failure), forced.probability)
