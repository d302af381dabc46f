"""The note on a secondary event whose probability, if rounded up to be safe, understates its other branch (ΩP 4.5)."""

from collections.abc import Iterator, Mapping
from fractions import Fraction

from omega_site.core.findings import Finding, note
from omega_site.core.messages import quoted, say
from omega_site.core.units import Treatment
from omega_site.method.checks.outcome_tree import all_outcomes, leaves_of
from omega_site.method.frequency.bow_tie import (
    ScenarioResult,
    SecondaryEventResult,
)
from omega_site.method.frequency.probability import decades_of
from omega_site.method.frequency.scenario import leaves_after
from omega_site.method.frequency.treatments import NEVER, Frequency
from omega_site.method.path.cut_search import TooEntangled
from omega_site.method.path.path_level import PathLevels
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.method.risk.risk_position import risk_position
from omega_site.records.models.study import StudyRecord

# A conditional probability is an order of magnitude (ΩP 3.3.1), so the note tries it one order lower.
TRIAL_FACTOR = Fraction(1, 10)


def on_other_branches(
    result: ScenarioResult, levels: PathLevels, phenomena: Mapping[str, PhenomenonResult], study: StudyRecord
) -> Iterator[Finding]:
    for outcome in all_outcomes(result):
        if isinstance(outcome, SecondaryEventResult) and outcome.before.paths and outcome.secondary_event.probability:
            yield from _on_event(outcome, result.record.id, levels, phenomena, study)


def _on_event(
    branching: SecondaryEventResult,
    scenario: str,
    levels: PathLevels,
    phenomena: Mapping[str, PhenomenonResult],
    study: StudyRecord,
) -> Iterator[Finding]:
    event, names = branching.secondary_event, dict.fromkeys(leaf.phenomenon for leaf in leaves_of(branching.otherwise))
    affected = [phenomena[name] for name in names if _may_change(phenomena[name], event.probability, study.method)]
    if not affected:
        return
    lower = event.probability * TRIAL_FACTOR
    try:
        tried = leaves_after(event.model_copy(update={"probability": lower}), branching.before, levels)
    except TooEntangled:
        # A probability of 1 left this branch unevaluated. A note must not make an error of it.
        return
    replaced = {(scenario, leaf.anchor) for leaf in leaves_of([branching])}
    for phenomenon in affected:
        name = phenomenon.record.id
        leaves = [leaf for source, leaf in phenomenon.sources if (source.id, leaf.anchor) not in replaced]
        leaves += (leaf for leaf in tried if leaf.phenomenon == name)
        letter = risk_position((leaf.flow.frequency for leaf in leaves), None, study).probability
        if letter and (phenomenon.probability is None or letter < phenomenon.probability):
            message = say(
                "A high probability for {event} is not cautious for {phenomenon}, which follows if it does not happen. "
                "At {probability}, its result is “{result}”; at {lower}, it would be “{other}” (ΩP §4.5).",
                event=quoted(event.event),
                phenomenon=name,
                probability=event.probability,
                result=phenomenon.probability or NEVER,
                lower=lower,
                other=letter,
            )
            hint = say(
                "If the probability was rounded up to be safe, write the event twice: its highest value with “then”, "
                "and its lowest with “else”."
            )
            yield note("other-branch-understated", event.origin("probability").place, message, hint, scenario, name)


def _may_change(phenomenon: PhenomenonResult, probability: Fraction, treatment: Treatment) -> bool:
    """Whether its letter would change if all its frequency came by this branch. If not, no trial is needed."""
    frequency = phenomenon.frequency
    if frequency is None or probability == 1:
        return True
    factor = (1 - probability * TRIAL_FACTOR) / (1 - probability)
    at_most = Frequency(
        frequency.x - decades_of(1 - probability), frequency.history * factor, frequency.per_year * factor
    )
    return at_most.letter(treatment) != phenomenon.probability
