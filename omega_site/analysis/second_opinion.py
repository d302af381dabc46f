"""A second opinion: each result that the study's report states, beside ours, with the causes of any difference."""

from collections import Counter
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from fractions import Fraction
from math import prod

from omega_site.core.arithmetic import power, total
from omega_site.core.messages import Message, all_of, formula, joined, quoted, say
from omega_site.core.trace import nc
from omega_site.core.units import PerYear, Treatment
from omega_site.evaluation.results import Evaluation
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.checks.phenomena import understated_gravity
from omega_site.method.checks.published import comparison_of
from omega_site.method.frequency.bow_tie import (
    Leaf,
    MitigationResult,
    OutcomeResult,
    ScenarioResult,
    SecondaryEventResult,
)
from omega_site.method.frequency.step_frequency import factor_of
from omega_site.method.frequency.treatments import Frequency
from omega_site.method.path.paths import Flow, NoCredit, Path, UseVerdict
from omega_site.method.path.step_credit import PathCredit
from omega_site.method.path.weakest_cut import what_is_shared
from omega_site.method.risk.phenomenon import PhenomenonResult
from omega_site.method.risk.published import ROUNDING, Agreement, PublishedComparison, compare_with_published
from omega_site.records.models.phenomenon import Phenomenon
from omega_site.records.models.published import PublishedFrequency
from omega_site.records.models.scenario import Scenario

# A path that brings less than this share of a frequency explains no difference in it.
_LEAST_SHARE = Fraction(1, 20)
# A scenario, and the paths by which it reaches the central event or the phenomenon that is compared.
_Arrival = tuple[ScenarioResult, Flow]


@dataclass(frozen=True)
class Opinion:
    """The comparison of one central event or phenomenon with its report. Where they agree, it has no `causes`."""

    record: Scenario | Phenomenon
    comparison: PublishedComparison
    causes: tuple[object, ...]


def second_opinion(evaluation: Evaluation) -> list[Opinion]:
    """An opinion on each record that has published values, those where ours is worse first."""
    results: list[ScenarioResult | PhenomenonResult] = [*evaluation.scenarios.values(), *evaluation.phenomena.values()]
    opinions = []
    for result in results:
        if comparison := comparison_of(result, evaluation.study.record.method):
            causes = () if comparison.agreement is Agreement.SAME else _causes(result, evaluation)
            opinions.append(Opinion(result.record, comparison, tuple(causes)))
    return sorted(opinions, key=lambda opinion: opinion.comparison.agreement.rank)


def tally(opinions: Sequence[Opinion]) -> Message:
    counts = Counter(opinion.comparison.agreement for opinion in opinions)
    return say(
        "Published results: {count}. Ours is worse: {worse}. Better: {better}. The same: {same}.",
        count=len(opinions),
        worse=counts[Agreement.WORSE],
        better=counts[Agreement.BETTER],
        same=counts[Agreement.SAME],
    )


def counts_for_less(barrier: BarrierResult, stated: object, level: int) -> Message:
    """The sentence on a barrier that counts at a `level` below its `stated` level or PFD."""
    return say(
        "{barrier} is stated as {stated}, and counts as {level}. {reason}",
        barrier=barrier.record.id,
        stated=stated,
        level=nc(level),
        reason=barrier.limit.message,
    )


def _causes(result: ScenarioResult | PhenomenonResult, evaluation: Evaluation) -> list[object]:
    treatment, published = evaluation.study.record.method, result.record.published
    if isinstance(result, ScenarioResult):
        frequency, arrivals, leaves = result.central, [(result, result.tree.flow)], []
    else:
        leaves = [(evaluation.scenarios[scenario.id], leaf) for scenario, leaf in result.sources]
        frequency, arrivals = result.frequency, [(scenario, leaf.flow) for scenario, leaf in leaves]
    if frequency is None or published is None:
        is_excluded = any(flow.excluded for _, flow in arrivals)
        return [say("Only excluded causes lead to it.") if is_excluded else say("No path reaches it.")]
    causes: list[object] = []
    agreements = {other: _frequency_agreement(published, frequency, other) for other in Treatment}
    if agreements[treatment] is not Agreement.SAME:
        if agreements[treatment] is Agreement.WORSE:
            causes += (cause for scenario, leaf in leaves for cause in _on_no_branch(scenario, leaf))
            causes += _lost_credit(arrivals, evaluation)
            causes += (
                cause for scenario, leaf in leaves for cause in _lost_on_failure_branch(scenario, leaf, evaluation)
            )
        else:
            causes += _excluded_causes(arrivals)
        others = [other for other in Treatment if agreements[other] is Agreement.SAME]
        if others and (not causes or Treatment.QUANTITATIVE in others):
            causes.append(_other_treatment(others[-1], treatment))
        causes += _check_of_arithmetic(arrivals, published.frequency, evaluation, is_explained=bool(causes))
    if isinstance(result, PhenomenonResult) and getattr(published, "acceptability", None):
        causes += _why_another_cell(result, evaluation)
    return list({repr(cause): cause for cause in causes}.values())


def _frequency_agreement(published: PublishedFrequency, frequency: Frequency, treatment: Treatment) -> Agreement:
    """How the frequencies alone compare, whatever the cell of the matrix."""
    comparison = compare_with_published(published.model_copy(update={"acceptability": None}), frequency, treatment)
    return comparison.agreement if comparison else Agreement.SAME


def _other_treatment(agreeing: Treatment, deciding: Treatment) -> Message:
    """Why our class is not the published one, though the treatment `agreeing` gives it."""
    if agreeing is not Treatment.QUANTITATIVE:
        return say(
            "The treatment “{other}” gives the published class. Here “{ours}” decides.", other=agreeing, ours=deciding
        )
    return say(
        "Our frequency per year falls in the published class. But this study does not take its class from that "
        "figure: its treatment, “{ours}”, starts from the class of each cause and counts each barrier by its NC, "
        "not by its PFD.",
        ours=deciding,
    )


def _outcomes_beside(scenario: ScenarioResult, leaf: Leaf) -> Sequence[OutcomeResult]:
    """The other outcomes of the central event, if the phenomenon follows straight from it."""
    return () if leaf.route else scenario.outcomes


def _on_no_branch(scenario: ScenarioResult, leaf: Leaf) -> Iterator[Message]:
    """A phenomenon that stands beside barriers or a secondary event from which nothing follows."""
    ends: list[object] = []
    for outcome in _outcomes_beside(scenario, leaf):
        if isinstance(outcome, MitigationResult) and not outcome.fails:
            ends += (use.use.barrier for use in outcome.step.uses)
        elif isinstance(outcome, SecondaryEventResult) and not (outcome.then or outcome.otherwise):
            ends.append(quoted(outcome.secondary_event.event))
    if ends:
        yield say(
            "Nothing says on which branch of {branches} it lies, so it has the whole frequency of {scenario}.",
            branches=all_of(ends),
            scenario=scenario.record.id,
        )


def _lost_on_failure_branch(scenario: ScenarioResult, leaf: Leaf, evaluation: Evaluation) -> Iterator[object]:
    """What a phenomenon would not gain even on the branch where the barriers beside it fail."""
    for outcome in _outcomes_beside(scenario, leaf):
        if isinstance(outcome, MitigationResult) and not outcome.fails:
            for credit in outcome.step.credits.path_credits:
                causes = _lost_in_step(credit, evaluation)
                yield from (say("Even on the branch of failure: {cause}", cause=cause) for cause in causes)


def _shared_equipment(credit: PathCredit, evaluation: Evaluation) -> object:
    """The elements that limit a path's level, then the others that their barriers have in common."""
    limiting = {shared.element.name for shared in credit.level.shared}
    barriers = dict.fromkeys(name for shared in credit.level.shared for name in shared.barriers)
    users = Counter(part for name in barriers for part in evaluation.barriers[name].record.equipment)
    others = [part for part, count in users.items() if count > 1 and part not in limiting]
    more = [say("They also share {components}.", components=all_of(others))] if others else []
    return joined(" ", (what_is_shared(credit.level.shared), *more))


def _main_paths(arrivals: Sequence[_Arrival], treatment: Treatment) -> list[tuple[ScenarioResult, Path]]:
    """The paths that weigh on the frequency or on its class, the most frequent first."""
    paths = [(scenario, path) for scenario, flow in arrivals for path in flow.paths]
    least = _LEAST_SHARE * total([path.frequency.per_year for _, path in paths])
    worst = min((path.frequency.final_class(treatment) for _, path in paths), default=0)
    main = (
        (scenario, path)
        for scenario, path in paths
        if path.frequency.per_year >= least or path.frequency.final_class(treatment) == worst
    )
    return sorted(main, key=lambda pair: pair[1].frequency.per_year, reverse=True)


def _lost_credit(arrivals: Sequence[_Arrival], evaluation: Evaluation) -> Iterator[object]:
    """Wherever a barrier earns less on a main path than its stated level or PFD would suggest."""
    treatment = evaluation.study.record.method
    for scenario, path in _main_paths(arrivals, treatment):
        met = {id(verdict.use) for verdict in path.met}
        for step in scenario.steps:
            for credit in step.credits.path_credits:
                if credit.before.key == path.key and credit.verdicts and id(credit.verdicts[-1].use) in met:
                    yield from _lost_in_step(credit, evaluation)
        start = next(node for node in scenario.tree.events() if node.number == path.number)
        if start.causes:
            yield from _lost_credit([(scenario, cause.leaving) for cause in start.causes], evaluation)
        elif start.upstream and start.flow.frequency:
            yield say(
                "{event} takes the frequency that {source} has here: {frequency}.",
                event=quoted(start.event.title),
                source=start.event.source,
                frequency=PerYear(start.flow.frequency.per_year),
            )


def _lost_in_step(credit: PathCredit, evaluation: Evaluation) -> Iterator[object]:
    counted = [verdict.use.barrier for verdict in credit.verdicts if verdict.level]
    with_pfd = [name for name in counted if evaluation.barriers[name].pfd]
    for verdict in credit.verdicts:
        yield from _lost_by_barrier(verdict, evaluation.barriers[verdict.use.barrier])
    if credit.credit < credit.plain_sum and credit.level.shared:
        yield _shared_equipment(credit, evaluation)
    elif credit.credit < credit.plain_sum:
        yield say(
            "Together, {barriers} earn {level} and not the sum of their levels: barriers of one family do not add up.",
            barriers=all_of(credit.after.counted),
            level=nc(credit.after.given),
        )
    elif len(credit.factors) < len(counted) and with_pfd:
        yield say(
            "The PFD of {barriers} is not multiplied with the others: nothing shows that their functions differ.",
            barriers=all_of(with_pfd),
        )


def _lost_by_barrier(verdict: UseVerdict, barrier: BarrierResult) -> Iterator[object]:
    record = barrier.record
    if verdict.no_credit not in (None, NoCredit.LEVEL_ZERO):
        yield verdict.reason.message
    elif record.stated and _counted_factor(verdict, barrier) > ROUNDING * _stated_factor(verdict, barrier):
        stated = nc(record.nc) if record.pfd is None and record.nc is not None else formula("PFD {pfd}", pfd=record.pfd)
        yield counts_for_less(barrier, stated, verdict.level)
    elif not record.stated and barrier.selection.missing:
        yield say("{barrier} earns nothing: it states no level, and its record is incomplete.", barrier=record.id)
    elif not record.stated and not barrier.nc:
        yield say("{barrier} earns nothing. {reason}", barrier=record.id, reason=barrier.limit.message)


def _counted_factor(verdict: UseVerdict, barrier: BarrierResult) -> Fraction:
    """What a barrier would multiply a frequency by here, if it were alone."""
    return factor_of(barrier, verdict.level).quantitative if verdict.level else Fraction(1)


def _stated_factor(verdict: UseVerdict, barrier: BarrierResult) -> Fraction:
    """What a barrier would multiply a frequency by, if its stated level or PFD held."""
    record = barrier.record
    if verdict.use.nc is not None:
        return power(-verdict.use.nc)
    return record.pfd or power(-(barrier.nc if record.nc is None else record.nc))


def _excluded_causes(arrivals: Sequence[_Arrival]) -> Iterator[Message]:
    if excluded := [quoted(cause.title) for _, flow in arrivals for cause in flow.excluded]:
        yield say("Ours counts nothing for the excluded causes: {causes}.", causes=all_of(dict.fromkeys(excluded)))


def _check_of_arithmetic(
    arrivals: Sequence[_Arrival], stated: object, evaluation: Evaluation, is_explained: bool
) -> Iterator[Message]:
    """Whether the published figure follows from the study's own inputs, with every barrier at its stated level."""
    paths = [path for _, flow in arrivals for path in flow.paths]
    if all(path.origin.frequency is not None for path in paths):
        as_stated = total([_frequency_as_stated(path, evaluation) for path in paths])
        follows = 1 / ROUNDING <= as_stated / stated.value <= ROUNDING if isinstance(stated, PerYear) else is_explained
        if not follows:
            yield say(
                "With every barrier at its stated level, the causes as they are listed give {frequency}. "
                "So the report counts other barriers or other figures, or has a slip.",
                frequency=PerYear(as_stated),
            )
            return
    if not is_explained:
        yield say("No rule of the method accounts for it. Compare the report's causes and barriers with these.")


def _frequency_as_stated(path: Path, evaluation: Evaluation) -> Fraction:
    factors = (_stated_factor(verdict, evaluation.barriers[verdict.use.barrier]) for verdict in path.met)
    return path.trail.start.per_year * path.trail.chance * prod(factors)


def _why_another_cell(result: PhenomenonResult, evaluation: Evaluation) -> Iterator[Message]:
    """What, beside the probability, puts a phenomenon in another cell of the matrix."""
    published = result.record.published
    assert published
    if result.gravity is None:
        yield say("Its gravity is not known.")
    elif understated := understated_gravity(result):
        yield understated
    elif letter := published.probability or result.probability:
        cell = evaluation.grid.cell(result.gravity, letter)
        if cell is not published.acceptability:
            yield say(
                "In the grid used here, {gravity} with probability {letter} is “{cell}”.",
                gravity=result.gravity,
                letter=letter,
                cell=cell,
            )
