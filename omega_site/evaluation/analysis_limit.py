"""A scenario that is too large for the loss of each of its barriers and components to be tried at every build."""

from collections.abc import Iterator

from omega_site.core import limits
from omega_site.core.findings import Finding, warning
from omega_site.core.messages import say
from omega_site.method.frequency.bow_tie import ScenarioResult


class TooLarge(limits.TooMuchWork):
    """A change reaches a scenario whose analyses are left out."""


def is_too_large_to_analyse(result: ScenarioResult) -> bool:
    """Each loss goes over the barriers that each path meets."""
    crossings = sum(len(step.credits.path_credits) * len(step.uses) for step in result.steps)
    barriers = (use.barrier.record for step in result.steps for use in step.uses)
    losses = {name for barrier in barriers for name in (barrier.id, *barrier.equipment, *barrier.operators)}
    return crossings * len(losses) > limits.ANALYSIS_WORK


def on_size(result: ScenarioResult) -> Iterator[Finding]:
    if is_too_large_to_analyse(result):
        scenario = result.record
        message = say(
            "{scenario} is too large for the analyses: the effect of losing its barriers is not worked out. Its own "
            "results are complete.",
            scenario=scenario.id,
        )
        hint = say("Split it into several scenarios, or try one loss with: omega-site evaluate --without ID")
        yield warning("analyses-left-out", scenario.place, message, hint, scenario.id)
