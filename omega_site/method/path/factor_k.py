"""Factor K: how many levels the instrumented functions of a scenario may add to the best of them."""

from collections.abc import Sequence

from omega_site.core.messages import say
from omega_site.core.rules import OMEGA_P, Rule, annex
from omega_site.core.trace import TraceStep
from omega_site.records.models.base import cite
from omega_site.records.models.scenario import CommonCause, Scenario

FACTOR_K_RULE = Rule("factor-k", annex(OMEGA_P, 3))


def factor_k(scores: CommonCause) -> int:
    return min(scores.segregation, scores.diversity, max(scores.environment, scores.organisation))


def k_of(scenario: Scenario) -> int | None:
    """The scenario's K, or None if it does not rate its common causes."""
    return factor_k(scenario.common_cause) if scenario.common_cause else None


def usable_k(k: int, best_functions: Sequence[int]) -> int:
    """The K that may be used: at most 2, unless three functions are each of level 2 or more."""
    return k if sum(level >= 2 for level in best_functions) >= 3 else min(k, 2)


def explain_k(scores: CommonCause, best_functions: Sequence[int]) -> TraceStep:
    k = factor_k(scores)
    message = say(
        "K = min({segregation}, {diversity}, max({environment}, {organisation})) = {k}.",
        segregation=scores.segregation,
        diversity=scores.diversity,
        environment=scores.environment,
        organisation=scores.organisation,
        k=k,
    )
    if usable_k(k, best_functions) < k:
        message = say("{rated} Without three functions of level 2 or more, it is held to 2.", rated=message)
    return TraceStep(FACTOR_K_RULE, message, cite(scores, "segregation", "diversity", "environment", "organisation"))


def k_rank(k: int | None) -> int:
    """A sort key: a scenario that does not rate its common causes earns no more than one with any K."""
    return -1 if k is None else k
