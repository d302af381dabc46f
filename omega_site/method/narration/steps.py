"""Why a step earns what it earns on each path, and what that does to the frequency."""

from collections.abc import Iterator, Sequence

from omega_site.method.arithmetic import total
from omega_site.method.frequency import Frequency, shown_history
from omega_site.method.narration import levels
from omega_site.method.narration.workings import CLASSES, HISTORY, LINEAR, equals, line, lowest_class
from omega_site.method.paths import Gain
from omega_site.method.rules import Rule
from omega_site.method.steps import Crossing, Factor, Passage, mid_class
from omega_site.records.choices import Treatment
from omega_site.records.messages import StepLink, all_of, joined, quoted, say
from omega_site.records.scenario import CommonCause
from omega_site.records.trace import Reason, cite
from omega_site.records.values import FrequencyClass, PerYear


def alike(passages: Sequence[Passage]) -> list[list[Passage]]:
    """Paths that fare the same for the same reasons are told once."""
    groups: list[list[Passage]] = []
    for passage in passages:
        twin = next((group for group in groups if _fare_alike(group[0], passage)), None)
        if twin is None:
            groups.append([passage])
        else:
            twin.append(passage)
    return groups


def _fare_alike(first: Passage, second: Passage) -> bool:
    return (
        first.level is second.level
        and first.before.given == second.before.given
        and [one.reason for one in first.verdicts] == [one.reason for one in second.verdicts]
    )


def origins(passages: Sequence[Passage]) -> object:
    return all_of(quoted(passage.before.origin.title) for passage in passages)


def crossing(crossed: Crossing, scores: CommonCause | None) -> list[Reason]:
    groups = alike(crossed.passages)
    reasons = [_credit(group, scores, everyone=len(groups) == 1) for group in groups]
    if result := crossed.after.frequency:
        going_on = [group for group in groups if group[0].ended is None]
        reasons.append(_by_classes(crossed, result))
        reasons += [_linear(going_on, treatment, result) for treatment in LINEAR]
    return reasons


def _credit(group: Sequence[Passage], scores: CommonCause | None, everyone: bool) -> Reason:
    passage = group[0]
    paths = say("On every path") if everyone and len(group) > 1 else say("From {origins}", origins=origins(group))
    because = [verdict.reason for verdict in passage.verdicts]
    if use := passage.ended:
        message = say(
            "{paths}, {barrier} is assumed to work, and nothing goes past it.", paths=paths, barrier=use.barrier
        )
        return Reason(Rule.ASSUMED, message, cite(use, "assume_works"), tuple(because))
    if passage.plain_sum and len(passage.after.counted) > 1:
        because += levels.path_level(passage.level, scores)
        message = say(
            "The credit is the path's level less the credit already given, {level} − {given}, kept between 0 and the "
            "step's own sum of {most}: {credit}.",
            level=passage.level.level,
            given=passage.before.given,
            most=passage.plain_sum,
            credit=passage.credit,
        )
        because.append(Reason(Rule.STEP_CREDIT, message, loss=passage.credit < passage.plain_sum))
    message = say("{paths}, the credit is {credit}.", paths=paths, credit=passage.credit)
    return Reason(Rule.STEP_CREDIT, message, because=tuple(because))


def _by_classes(crossed: Crossing, result: Frequency) -> Reason:
    gain, rule = crossed.after.classes, Rule.STEP_FREQUENCY
    assert isinstance(gain, Gain)
    parts = gain.parts(crossed.after.numbers)
    sums = [
        equals(joined(" + ", (FrequencyClass(above.x), credit)), FrequencyClass(above.x + credit))
        for credit, above in parts
    ]
    if len(parts) == 1 and crossed.after.numbers == crossed.before.numbers:
        return line(rule, CLASSES, sums[0])
    because = [
        Reason(
            rule,
            say(
                "The paths with a credit of {credit} come alone to {above}, and {worked}.",
                credit=credit,
                above=_worked(above.worked, above.x),
                worked=worked,
            ),
        )
        for (credit, above), worked in zip(parts, sums, strict=True)
    ]
    classes = [above.x + credit for credit, above in parts]
    return line(rule, CLASSES, lowest_class(classes, result.x) if len(parts) > 1 else result.shown(CLASSES), because)


def _worked(worked: object, x: int) -> object:
    return worked if isinstance(worked, FrequencyClass) else equals(worked, FrequencyClass(x))


def _linear(groups: Sequence[Sequence[Passage]], treatment: Treatment, result: Frequency) -> Reason:
    terms, because = [], []
    for group in groups:
        frequencies, factors = [passage.before.frequency for passage in group], group[0].factors
        multipliers = [factor.history if treatment is HISTORY else factor.quantitative for factor in factors]
        if treatment is HISTORY:
            start: object = shown_history(total([one.history for one in frequencies]))
            if uncalculated := sum(factor.pfd is None for factor in factors):
                multipliers.append(mid_class(uncalculated))
        else:
            start = PerYear(total([one.per_year for one in frequencies]))
        terms.append(joined(" × ", (start, *multipliers)))
        if len(groups) > 1 and len(group) > 1:
            parts = equals(joined(" + ", (one.shown(treatment) for one in frequencies)), start)
            because.append(
                Reason(Rule.OR_GATE, say("The paths from {origins} bring {sum}.", origins=origins(group), sum=parts))
            )
        because += [one for one in _factors(factors, treatment, group[0]) if one not in because]
    return line(Rule.STEP_FREQUENCY, treatment, equals(joined(" + ", terms), result.shown(treatment)), because)


def _factors(factors: Sequence[Factor], treatment: Treatment, passage: Passage) -> Iterator[Reason]:
    rule = Rule.STEP_FREQUENCY
    for factor in factors:
        if factor.barrier is None:
            why = (
                say("the credit is under their sum")
                if passage.credit < passage.plain_sum
                else say("they may share a function")
            )
            yield Reason(
                rule,
                say("The barriers count as one of level {level}, with no PFD: {why}.", level=factor.level, why=why),
            )
        elif factor.pfd is not None:
            barrier = factor.barrier.record
            if treatment is HISTORY:
                message = say(
                    "The PFD of {barrier}, held within its level and rounded up, is {used}.",
                    barrier=barrier.id,
                    used=factor.history,
                )
            else:
                message = say(
                    "The PFD of {barrier}, held within its level, is {used}.",
                    barrier=barrier.id,
                    used=factor.quantitative,
                )
            computed = factor.barrier.computed if factor.pfd != barrier.pfd else None
            if computed:
                source = say(
                    "It comes from the failure data of {barrier}: {pfd}.",
                    barrier=StepLink(barrier.id, "pfd"),
                    pfd=computed.value,
                )
                yield Reason(rule, message, because=(Reason(Rule.COMPUTED_PFD, source),))
            else:
                yield Reason(rule, message, cite(barrier, "pfd"))
    if treatment is HISTORY and (count := sum(factor.pfd is None for factor in factors)):
        message = say(
            "Barriers without a PFD stand at the middle of their class: for {count}, that is × {factor}.",
            count=count,
            factor=mid_class(count),
        )
        yield Reason(rule, message)
