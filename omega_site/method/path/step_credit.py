"""A step, one `barriers` list: its credit on each path."""

from collections.abc import Sequence
from typing import NamedTuple

from omega_site.core.immutable import immutable
from omega_site.core.messages import say
from omega_site.core.rules import OMEGA_10, OMEGA_P, OWN_RULE, Rule, section
from omega_site.core.trace import TraceStep
from omega_site.method.barrier.level import BarrierResult
from omega_site.method.frequency.shared_pfds import Raised, with_floor
from omega_site.method.frequency.step_frequency import ReductionFactor, factors_of, reduced, step_workings
from omega_site.method.path.counting import judge
from omega_site.method.path.distinct_functions import explain_functions
from omega_site.method.path.path_level import PathLevel, PathLevels, explain_path_level
from omega_site.method.path.paths import ClassGain, EachPath, Flow, Path, UseVerdict, path_origins
from omega_site.records.models.base import cite
from omega_site.records.models.scenario import CommonCause, Use
from omega_site.records.parsing.fillers import is_filler

STEP_CREDIT_RULE = Rule("step-credit", section(OMEGA_P, "5.6.1"), OWN_RULE)
ASSUMED_RULE = Rule("assumed", section(OMEGA_10, "5.6"))

TOO_INTRICATE = say(
    "The paths to a domino effect's source are too many to follow one by one, so no barrier earns credit after it."
)


class PathCredit(NamedTuple):
    """The credit of a step on one path. The path has `ended` at a barrier that is assumed to work, if one counts.

    The frequency is multiplied by the `factors`, and then `raised` if a shared component calls for it.
    """

    before: Path
    verdicts: tuple[UseVerdict, ...]
    level: PathLevel
    credit: int
    factors: tuple[ReductionFactor, ...]
    after: Path
    ended: Use | None
    raised: Raised | None

    @property
    def plain_sum(self) -> int:
        return sum(verdict.level for verdict in self.verdicts)


@immutable
class StepCredits:
    """The credit of some barriers on each path that reaches them, with the paths before and after."""

    before: Flow
    path_credits: tuple[PathCredit, ...]
    after: Flow


def step_credits(flow: Flow, uses: Sequence[Use], levels: PathLevels, each: EachPath = map) -> StepCredits:
    path_credits = tuple(each(lambda path: _credit_on_path(path, uses, levels), flow.paths))
    continuing = [path_credit for path_credit in path_credits if path_credit.ended is None]
    gains = {path_credit.before.key: path_credit.credit for path_credit in continuing}
    paths, keys = tuple([credit.after for credit in continuing]), flow.keys if len(gains) == len(flow.paths) else None
    after = Flow(paths, ClassGain(flow, gains), flow.excluded, keys)
    return StepCredits(flow, path_credits, after)


def _credit_on_path(before: Path, uses: Sequence[Use], levels: PathLevels) -> PathCredit:
    path, verdicts, counted, plain_sum, ended = before, [], [], 0, None
    for use in uses:
        name = use.barrier
        result = levels.barriers[name]
        verdict, path = judge(use, result, path, levels.verdicts_on(name))
        verdicts.append(verdict)
        if verdict.level:
            counted.append(verdict)
            plain_sum += verdict.level
            if is_assumed_to_work(use, result):
                ended = use
                break
    level = levels.of(path.counted)
    credit = 0 if before.spent else max(0, min(level.level - before.given, plain_sum))
    factors = factors_of(counted, credit, levels.barriers)
    raised = None
    if counted:
        barriers = (*path.trail.barriers, *[(verdict.use.barrier, verdict.level) for verdict in counted])
        trail = path.trail._replace(steps=(*path.trail.steps, factors), barriers=barriers)
        path = path._replace(frequency=reduced(before.frequency, factors), given=before.given + credit, trail=trail)
        if level.sharing:
            path, raised = with_floor(path, levels)
    return PathCredit(before, tuple(verdicts), level, credit, factors, path, ended, raised)


def is_assumed_to_work(use: Use, result: BarrierResult) -> bool:
    """Whether `assume_works` applies: the barrier is passive in fact, and the reason is real (rulings 18, 22)."""
    return use.assume_works is not None and not is_filler(use.assume_works) and not result.second_kinds


def alike_paths(path_credits: Sequence[PathCredit]) -> list[list[PathCredit]]:
    """Group the paths that get the same credit for the same reasons, so that each group is explained once."""
    groups: list[list[PathCredit]] = []
    for path_credit in path_credits:
        matching = next((group for group in groups if _same_credit(group[0], path_credit)), None)
        if matching is None:
            groups.append([path_credit])
        else:
            matching.append(path_credit)
    return groups


def _same_credit(first: PathCredit, second: PathCredit) -> bool:
    return (
        first.after.counted == second.after.counted
        and (first.before.given, first.credit, first.raised) == (second.before.given, second.credit, second.raised)
        and [verdict.reason for verdict in first.verdicts] == [verdict.reason for verdict in second.verdicts]
    )


def explain_credit(group: Sequence[PathCredit], scores: CommonCause | None, everyone: bool) -> TraceStep:
    path_credit = group[0]
    paths = (
        say("On every path")
        if everyone and len(group) > 1
        else say("From {origins}", origins=path_origins(credit.before for credit in group))
    )
    because = [verdict.reason for verdict in path_credit.verdicts]
    if use := path_credit.ended:
        message = say(
            "{paths}, {barrier} is assumed to work, and nothing goes past it.", paths=paths, barrier=use.barrier
        )
        return TraceStep(ASSUMED_RULE, message, cite(use, "assume_works"), tuple(because))
    if path_credit.before.spent:
        because.append(TraceStep(STEP_CREDIT_RULE, TOO_INTRICATE, loss=True))
    elif path_credit.plain_sum and len(path_credit.after.counted) > 1:
        on_path = [
            member.barrier for family in path_credit.level.on_path for alike in family.functions for member in alike
        ]
        because += (*explain_functions(on_path), *explain_path_level(path_credit.level, scores))
        message = say(
            "The credit is the path's level less the credit already given, {level} − {given}, kept between 0 and the "
            "step's own sum of {most}: {credit}.",
            level=path_credit.level.level,
            given=path_credit.before.given,
            most=path_credit.plain_sum,
            credit=path_credit.credit,
        )
        because.append(TraceStep(STEP_CREDIT_RULE, message, loss=path_credit.credit < path_credit.plain_sum))
    message = say("{paths}, the credit is {credit}.", paths=paths, credit=path_credit.credit)
    return TraceStep(STEP_CREDIT_RULE, message, because=tuple(because))


def explain_step(step: StepCredits, scores: CommonCause | None) -> tuple[TraceStep, ...]:
    groups = alike_paths(step.path_credits)
    credits = (explain_credit(group, scores, everyone=len(groups) == 1) for group in groups)
    return (*credits, *step_workings(step, groups))
