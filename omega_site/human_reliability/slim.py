"""SLIM: an index of success from weighted ratings, calibrated on tasks of known probability."""

import math
from dataclasses import dataclass
from fractions import Fraction
from statistics import linear_regression

from omega_site.core.findings import RecordsError, note, warning
from omega_site.core.messages import all_of, quoted, say
from omega_site.core.rules import Rule
from omega_site.core.trace import Input
from omega_site.human_reliability.review_report import review_annex
from omega_site.human_reliability.worksheet import MethodResult, Worksheet, cite_named, exact, total
from omega_site.records.errors.tasks import bad_analysis
from omega_site.records.models.base import cite
from omega_site.records.models.tasks.judged import Scale, Slim, SlimScenario

SLIM_RULE = Rule("slim", review_annex(4))

_DECADES = 99


@dataclass(frozen=True, slots=True)
class Indexed:
    entry: SlimScenario
    index: Fraction
    probability: Fraction


@dataclass(frozen=True, slots=True)
class CalibrationLine:
    """log P = a × index + b. `floor` is the best anchor's probability, which holds on the success scale."""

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
    line: CalibrationLine
    anchors: tuple[Indexed, ...]
    scenarios: tuple[Indexed, ...]


def analyse(slim: Slim, work: Worksheet) -> SlimResult:
    weights = [Fraction(one.value) for one in slim.weights]

    def index(entry: SlimScenario) -> Fraction:
        return total(w * Fraction(one.value) for w, one in zip(weights, entry.ratings, strict=True)) / total(weights)

    def ratings(entry: SlimScenario) -> list[Input]:
        pairs = zip(slim.weights, entry.ratings, strict=True)
        reasoned = [Input(factor.name, one.value, one.origin("value")) for factor, one in pairs if one.why]
        return [Input("ratings", tuple(one.value for one in entry.ratings), entry.origin("ratings")), *reasoned]

    work.tell(say("An index is the mean of the ratings, by these weights."), cite_named(slim.weights))
    anchors = tuple(Indexed(one, index(one), one.hep) for one in slim.anchors)
    for one in anchors:
        message = say("The anchor {title} has an index of {index}.", title=quoted(one.entry.title), index=one.index)
        work.tell(message, [*cite(one.entry, "hep"), *ratings(one.entry)])
    line = _calibrate(slim, anchors)
    message = say(
        "log P({scale}) = a × index + b, with a = {a} and b = {b}.", scale=slim.scale, a=exact(line.a), b=exact(line.b)
    )
    work.tell(message, cite(slim, "scale"))
    scenarios = []
    for entry in slim.scenarios:
        found = Indexed(entry, index(entry), work.at_most_one(line.failure(index(entry)), entry.place))
        terms = {"title": quoted(entry.title), "index": found.index, "result": found.probability}
        if slim.scale is Scale.SUCCESS and found.probability == line.floor:
            message = say("{title}: index {index}. It does no better than the best anchor: {result}.", **terms)
        else:
            message = say("{title}: index {index}, probability {result}.", **terms)
        work.tell(message, ratings(entry))
        scenarios.append(found)
    _beyond_anchors(anchors, scenarios, slim, work)
    result = work.at_most_one(total(one.probability for one in scenarios))
    conclusion = work.conclude(say("its scenarios add up to {result}.", result=result))
    return SlimResult(result, conclusion, line, anchors, tuple(scenarios))


def _calibrate(slim: Slim, anchors: tuple[Indexed, ...]) -> CalibrationLine:
    place, success = slim.origin("anchors").place, slim.scale is Scale.SUCCESS
    hint = say("Give a well-rated task that seldom fails, and a poorly rated one that fails more often.")
    indexes = [float(one.index) for one in anchors]
    if len(set(indexes)) < 2:
        raise RecordsError([bad_analysis(place, say("SLIM needs two anchors with different indexes."), hint)])
    logs = [_log_success(one.probability) if success else math.log10(one.probability) for one in anchors]
    a, b = linear_regression(indexes, logs)
    if len(set(logs)) < 2 or (a if success else -a) <= 0:
        message = say("With these anchors, better ratings do not make failure less likely.")
        raise RecordsError([bad_analysis(place, message, hint)])
    return CalibrationLine(slim.scale, a, b, min(one.probability for one in anchors))


def _log_success(failure: Fraction) -> float:
    return math.log1p(-failure) / math.log(10) if failure < Fraction(1, 2) else math.log10(1 - failure)


def _beyond_anchors(anchors: tuple[Indexed, ...], scenarios: list[Indexed], slim: Slim, work: Worksheet) -> None:
    low, high = min(one.index for one in anchors), max(one.index for one in anchors)
    if outside := [one for one in scenarios if not low <= one.index <= high]:
        message = say(
            "SLIM extends its line beyond the anchors for {titles}.",
            titles=all_of(quoted(one.entry.title) for one in outside),
        )
        better = slim.scale is Scale.FAILURE and any(one.index > high for one in outside)
        finding = (warning if better else note)(
            "beyond-anchors", outside[0].entry.place, message, say("Add an anchor on that side."), work.task.id
        )
        work.findings.append(finding)
