"""THERP's dependence: of a check on its step, and of a step on the one before it."""

from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import zip_longest
from typing import NamedTuple

from omega_site.core.findings import Finding
from omega_site.core.messages import say
from omega_site.core.rules import OWN_RULE, Rule
from omega_site.human_reliability.review_report import column, review_tables
from omega_site.human_reliability.worksheet import ONE
from omega_site.records.errors.tasks import bad_analysis
from omega_site.records.models.tasks.therp import Dependence, TherpStep

DEPENDENCE_RULE = Rule("therp-dependence", review_tables(5))
STEP_DEPENDENCE_RULE = Rule("therp-step-dependence", review_tables(5), OWN_RULE)

# Table 5 gives (1 + (n − 1) N) / n for each level but the first. These are its 1 / n.
DEPENDENCE = column(Dependence, "0 1/20 1/7 1/2 1")


class StepOdds(NamedTuple):
    """A step with its probabilities of error and of recovery."""

    entry: TherpStep
    error: Fraction
    recovery: Fraction


class _State(NamedTuple):
    """A task between two steps: whether the last one `erred`, and is `failing` unless a redundant step saves it."""

    erred: bool
    failing: bool


def conditional(hep: Fraction, dependence: Dependence) -> Fraction:
    """The chance that a step or a check fails, given that the step before it did."""
    return DEPENDENCE[dependence] + (1 - DEPENDENCE[dependence]) * hep


def dependence_of(entry: TherpStep) -> Dependence:
    """A step's dependence on the one before it. A redundant step that gives none takes the worst."""
    return entry.dependence or (Dependence.COMPLETE if entry.redundant else Dependence.ZERO)


def failures(steps: Sequence[StepOdds]) -> Iterator[Fraction]:
    """The probability that the task fails at each step. Redundant steps fail together, at the last of them.

    A step keeps its own probability after a success, where the handbook would lower it.
    """
    states = {_State(erred=False, failing=False): ONE}
    for (entry, error, recovery), following in zip_longest(steps, steps[1:]):
        after: dict[_State, Fraction] = defaultdict(Fraction)
        for state, chance in states.items():
            errs = chance * (conditional(error, dependence_of(entry)) if state.erred else error)
            after[_State(False, False)] += chance - errs
            after[_State(True, False)] += errs * recovery
            after[_State(True, state.failing or not entry.redundant)] += errs * (1 - recovery)
        yield Fraction(0) if following and following.entry.redundant else after.pop(_State(True, True), Fraction(0))
        states = after


def dependence_errors(entries: Sequence[TherpStep]) -> Iterator[Finding]:
    """The errors on a dependent step that comes first, or where either of the two steps has several entries."""
    counts = Counter(entry.step for entry in entries)
    for position, entry in enumerate(entries):
        if not entry.follows_previous:
            continue
        place = entry.origin("redundant" if entry.redundant else "dependence").place
        if not position:
            message = say("No analysed step comes before {step}.", step=entry.step)
            yield bad_analysis(place, message, say("Write “dependence” and “redundant” on the later of the two steps."))
        elif repeated := next((name for name in (entry.step, entries[position - 1].step) if counts[name] > 1), None):
            message = say(
                "Step {step} has several errors, and a dependence links one error to one other.", step=repeated
            )
            yield bad_analysis(place, message, say("Give it one entry, or split it into steps of its own."))
