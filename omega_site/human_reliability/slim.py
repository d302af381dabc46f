"""SLIM: an index of success from weighted ratings, calibrated on tasks of known probability."""

import math
from dataclasses import dataclass
from fractions import Fraction
from statistics import linear_regression

from omega_site.core.arithmetic import total
from omega_site.core.findings import RecordsError
from omega_site.core.messages import all_of, quoted, say
from omega_site.core.rules import Rule
from omega_site.core.trace import Input
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet, cite_named, exact
from omega_site.records.errors.tasks import bad_analysis
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.judged import Scale, Slim, SlimScenario

SLIM_RULE = Rule("slim", review_annex(4))

_DECADES = 99


@dataclass(frozen=True, slots=True)
class IndexedScenario:
    """A scenario or an anchor, with its success likelihood index and its probability of failure."""

    entry: SlimScenario
    index: Fraction
    probability: Fraction


@dataclass(frozen=True, slots=True)
class CalibrationLine:
    """The line fitted to the anchors: log P = a × index + b.

    `floor` is the best anchor's probability. On the success scale, no result is lower.
    """

    scale: Scale
    a: float
    b: float
    floor: Fraction

    def failure(self, index: Fraction) -> Fraction:
        log = max(-_DECADES, min(self.a * float(index) + self.b, _DECADES))
        if self.scale is Scale.FAILURE:
            return exact(10**log)
        return max(exact(-math.expm1(log * math.log(10))), self.floor)


@dataclass(frozen=True)
class SlimResult(MethodResult):
    """The result of SLIM: its calibration line, its anchors and its scenarios."""

    line: CalibrationLine
    anchors: tuple[IndexedScenario, ...]
    scenarios: tuple[IndexedScenario, ...]


def analyse(slim: Slim, worksheet: Worksheet) -> SlimResult:
    weights = [Fraction(weight.value) for weight in slim.weights]

    def index(entry: SlimScenario) -> Fraction:
        return total(
            [weight * Fraction(rating.value) for weight, rating in zip(weights, entry.ratings, strict=True)]
        ) / total(weights)

    def ratings(entry: SlimScenario) -> list[Input]:
        pairs = zip(slim.weights, entry.ratings, strict=True)
        justified = [Input(factor.name, rating.value, rating.origin("value")) for factor, rating in pairs if rating.why]
        return [Input("ratings", tuple(rating.value for rating in entry.ratings), entry.origin("ratings")), *justified]

    worksheet.add_step(say("An index is the mean of the ratings, by these weights."), cite_named(slim.weights))
    anchors = tuple(IndexedScenario(anchor, index(anchor), anchor.hep) for anchor in slim.anchors)
    for anchor in anchors:
        message = say(
            "The anchor {title} has an index of {index}.", title=quoted(anchor.entry.title), index=anchor.index
        )
        worksheet.add_step(message, [*cite(anchor.entry, "hep"), *ratings(anchor.entry)])
    line = _calibrate(slim, anchors)
    message = say(
        "log P({scale}) = a × index + b, with a = {a} and b = {b}.", scale=slim.scale, a=exact(line.a), b=exact(line.b)
    )
    worksheet.add_step(message, cite(slim, "scale"))
    scenarios = []
    for entry in slim.scenarios:
        scenario = IndexedScenario(entry, index(entry), worksheet.at_most_one(line.failure(index(entry)), entry.place))
        terms = {"title": quoted(entry.title), "index": scenario.index, "result": scenario.probability}
        if slim.scale is Scale.SUCCESS and scenario.probability == line.floor:
            message = say("{title}: index {index}. It does no better than the best anchor: {result}.", **terms)
        else:
            message = say("{title}: index {index}, probability {result}.", **terms)
        worksheet.add_step(message, ratings(entry))
        scenarios.append(scenario)
    _beyond_anchors(anchors, scenarios, slim, worksheet)
    result = worksheet.at_most_one(total([scenario.probability for scenario in scenarios]))
    conclusion = worksheet.conclude(say("its scenarios add up to {result}.", result=result))
    return SlimResult(result, conclusion, line, anchors, tuple(scenarios))


def _calibrate(slim: Slim, anchors: tuple[IndexedScenario, ...]) -> CalibrationLine:
    place, success = slim.origin("anchors").place, slim.scale is Scale.SUCCESS
    hint = say("Give a well-rated task that seldom fails, and a poorly rated one that fails more often.")
    indexes = [float(anchor.index) for anchor in anchors]
    if len(set(indexes)) < 2:
        raise RecordsError([bad_analysis(place, say("SLIM needs two anchors with different indexes."), hint)])
    logs = [_log_success(anchor.probability) if success else math.log10(anchor.probability) for anchor in anchors]
    a, b = linear_regression(indexes, logs)
    if len(set(logs)) < 2 or (a if success else -a) <= 0:
        message = say("With these anchors, better ratings do not make failure less likely.")
        raise RecordsError([bad_analysis(place, message, hint)])
    return CalibrationLine(slim.scale, a, b, min(anchor.probability for anchor in anchors))


def _log_success(failure: Fraction) -> float:
    return math.log1p(-failure) / math.log(10) if failure < Fraction(1, 2) else math.log10(1 - failure)


def _beyond_anchors(
    anchors: tuple[IndexedScenario, ...], scenarios: list[IndexedScenario], slim: Slim, worksheet: Worksheet
) -> None:
    low, high = min(anchor.index for anchor in anchors), max(anchor.index for anchor in anchors)
    if outside := [scenario for scenario in scenarios if not low <= scenario.index <= high]:
        message = say(
            "SLIM extends its line beyond the anchors for {titles}.",
            titles=all_of(quoted(scenario.entry.title) for scenario in outside),
        )
        better = slim.scale is Scale.FAILURE and any(scenario.index > high for scenario in outside)
        worse = any(scenario.index < low for scenario in outside)
        report = worksheet.warning if better or worse else worksheet.note
        report("beyond-anchors", outside[0].entry.place, message, say("Add an anchor on that side."))
