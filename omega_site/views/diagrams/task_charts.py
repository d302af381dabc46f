"""A task's results on a logarithmic scale, and the charts of THERP, SLIM, HCR and CREAM."""

import math
from fractions import Fraction

from omega_site.core.arithmetic import decade, power
from omega_site.core.messages import say
from omega_site.core.trace import nc
from omega_site.core.units import HOUR, MINUTE, Duration
from omega_site.human_reliability.cream import CONDITIONS, MOST_POSITIVES, CreamResult, Influence, mode_of
from omega_site.human_reliability.hcr import HcrResult
from omega_site.human_reliability.heart import HeartResult
from omega_site.human_reliability.slim import IndexedScenario, SlimResult
from omega_site.human_reliability.task import TaskResult
from omega_site.human_reliability.therp import TherpResult
from omega_site.human_reliability.therp_diagnosis import on_curve, three_curves
from omega_site.i18n import Language
from omega_site.method.barrier.human_level import HIGHEST_HUMAN_LEVEL
from omega_site.records.models.choices import Method
from omega_site.records.models.tasks.cream import Mode
from omega_site.records.models.tasks.therp_diagnosis import TimedDiagnosis
from omega_site.views.diagrams.charts import (
    GAP,
    LEFT,
    RIGHT,
    Dot,
    dot,
    framed,
    grid_line,
    label,
    plot,
    round_ticks,
    small,
)
from omega_site.views.diagrams.figure import Box, Figure, Wire
from omega_site.views.diagrams.text import Line

SCALE, ROW, CELL, SAMPLES = 520, 24, 30, 80
# Anything rarer is drawn at the end of the scale.
MOST_DECADES = 8
_MODE_TONES = dict(zip(Mode, ("lower", "mmr-1", "mmr-2", "no"), strict=True))


def _log(probability: Fraction) -> float:
    return math.log10(max(probability, power(-MOST_DECADES)))


def _tick(value: float, language: Language) -> tuple[float, str]:
    return value, language.text(Fraction(f"{value:.6g}"))


def side_by_side(result: TaskResult, language: Language) -> Figure | None:
    """Draw each method's probability on one scale, with its bounds or the interval of CREAM's control mode."""
    probabilities = result.probabilities
    if not probabilities:
        return None
    spans: dict[Method, tuple[Fraction, Fraction]] = {
        method: analysis.bounds
        for method, analysis in result.analyses.items()
        if isinstance(analysis, HeartResult | TherpResult) and analysis.bounds
    }
    spans |= {
        method: (analysis.interval[0], analysis.interval[1])
        for method, analysis in result.analyses.items()
        if isinstance(analysis, CreamResult)
    }
    decades = max(
        HIGHEST_HUMAN_LEVEL + 1,
        *(
            math.ceil(-_log(probability))
            for probability in (*probabilities.values(), *(low for low, _ in spans.values()))
        ),
    )
    height = ROW * len(probabilities)

    def x(probability: Fraction) -> float:
        return SCALE * (1 + _log(probability) / decades)

    boxes, wires = [], []
    for count in range(decades + 1):
        wires.append(grid_line((x(power(-count)), 0), (x(power(-count)), height)))
        boxes.append(label(small(language.text(power(-count))), x(power(-count)), height + 12))
    for level in range(HIGHEST_HUMAN_LEVEL + 1):
        start, end = 0 if level == HIGHEST_HUMAN_LEVEL else x(power(-level - 1)), x(power(-level))
        boxes.append(Box("available", (Line(language.text(nc(level)), 11, bold=True),), start, -22, end - start, 20))
    for index, (method, probability) in enumerate(probabilities.items()):
        y, worst = (index + 0.5) * ROW, method is result.worst
        if method in spans:
            low, high = map(x, spans[method])
            wires.append(Wire(((low, y - 4), (low, y + 4), (low, y), (high, y), (high, y - 4), (high, y + 4))))
        boxes += [
            label(Line(language.text(method), bold=worst), -GAP, y, RIGHT, f"#{method.value}"),
            dot(x(probability), y),
            label(Line(language.brief.text(probability), bold=worst), SCALE + 2 * GAP, y, LEFT),
        ]
    return framed(boxes, wires)


def numbered_points(result: SlimResult) -> dict[str, IndexedScenario]:
    """SLIM's anchors and scenarios, by the names that its chart and its tables give them: A1, A2…, then S1, S2…"""
    return {
        f"{letter}{number}": point
        for letter, group in (("A", result.anchors), ("S", result.scenarios))
        for number, point in enumerate(group, start=1)
    }


def calibration(result: SlimResult, language: Language) -> Figure:
    """Draw SLIM's calibration line, with a hollow dot for each scenario."""
    numbered = numbered_points(result)
    points = numbered.values()
    first, last = math.floor(min(point.index for point in points)), math.ceil(max(point.index for point in points))
    indexes = (first + Fraction((last - first) * count, SAMPLES) for count in range(SAMPLES + 1))
    lowest = max(decade(min(point.probability for point in points)), -MOST_DECADES)
    highest = min(0, max(decade(max(point.probability for point in points)), lowest) + 1)
    curve = [(float(index), _log(result.line.failure(index))) for index in indexes]
    return plot(
        [_tick(index, language) for index in range(first, last + 1)],
        [(exponent, language.text(power(exponent))) for exponent in range(lowest, highest + 1)],
        (language.text(say("Success likelihood index")), language.text(say("Probability of failure"))),
        [(index, log) for index, log in curve if lowest <= log <= highest],
        [
            Dot(float(point.index), _log(point.probability), name, hollow=name.startswith("S"))
            for name, point in numbered.items()
        ],
    )


def time_curve(result: HcrResult, language: Language) -> Figure:
    end = max(result.median.seconds * 5 / 2, result.available.seconds * 11 / 10)
    size, unit = (HOUR, "h") if end > 10 * HOUR else (MINUTE, "min") if end > 5 * MINUTE else (1, "s")
    ticks = round_ticks(0, float(end / size))
    times = [Fraction(ticks[-1]) * count / SAMPLES for count in range(SAMPLES + 1)]
    available = result.available.seconds
    return plot(
        [_tick(time, language) for time in ticks],
        [_tick(count / 4, language) for count in range(5)],
        (language.text(say("Time available ({unit})", unit=unit)), language.text(say("Probability of no response"))),
        [(float(time), float(result.at(time * size))) for time in times],
        [Dot(float(available / size), float(result.at(available)), language.brief.text(result.at(available)))],
    )


def diagnosis_curve(diagnosis: TimedDiagnosis, reading: Fraction, language: Language) -> Figure:
    """Draw the curve that a diagnosis is read on, with logarithmic axes. It is a staircase by default."""

    def x(time: Duration) -> float:
        return math.log10(min(max(time.seconds / MINUTE, power(-2)), power(MOST_DECADES)))

    points = [(x(point.time), _log(on_curve(three_curves(point), diagnosis.situation))) for point in diagnosis.curve]
    first = math.floor(min(points[0][0], x(diagnosis.time)))
    last = max(math.ceil(max(points[-1][0], x(diagnosis.time))), first + 1)
    curve = [(float(first), 0.0)]
    for position, (across, up) in enumerate(points):
        if not (position and diagnosis.interpolate):
            curve.append((across, curve[-1][1]))
        curve.append((across, up))
    lowest = min(math.floor(min(up for _, up in points)), -1)
    return plot(
        [(exponent, language.text(power(exponent))) for exponent in range(first, last + 1)],
        [(exponent, language.text(power(exponent))) for exponent in range(lowest, 1)],
        (language.text(say("Time available ({unit})", unit="min")), language.text(say("Probability of failure"))),
        [*curve, (last, curve[-1][1])],
        [Dot(x(diagnosis.time), _log(reading), language.brief.text(reading))],
    )


def mode_chart(result: CreamResult, language: Language) -> Figure:
    """Draw CREAM's chart of control modes.

    Each cell has the number of its mode, so that colour is not needed to read it.
    """
    boxes, condition_count = [], len(CONDITIONS)
    task_score = result.score[Influence.NEGATIVE], result.score[Influence.POSITIVE]
    for positives in range(MOST_POSITIVES + 1):
        y = -positives * CELL
        boxes.append(label(small(str(positives)), -GAP, y + CELL / 2, RIGHT))
        for negatives in range(condition_count - positives + 1):
            mode, is_this_task = mode_of(negatives, positives), (negatives, positives) == task_score
            line = Line("✕", 14, bold=True) if is_this_task else Line(str(mode.rank + 1), 11)
            marks = (_MODE_TONES[mode], *(("dominant",) if is_this_task else ()))
            boxes.append(Box("cell", (line,), negatives * CELL + 1, y + 1, CELL - 3, CELL - 3, marks=marks))
    boxes += [label(small(str(count)), (count + 0.5) * CELL, CELL + 10) for count in range(condition_count + 1)]
    boxes.append(label(Line(language.text(say("Negative effects"))), (condition_count + 1) * CELL / 2, CELL + 28))
    boxes.append(label(Line(language.text(say("Positive effects"))), 0, -MOST_POSITIVES * CELL - 12, LEFT))
    x, top = (condition_count + 1) * CELL, -MOST_POSITIVES * CELL
    for mode in Mode:
        y = top + mode.rank * CELL
        boxes.append(Box("cell", (Line(str(mode.rank + 1), 11),), x, y, CELL - 3, CELL - 3, marks=(_MODE_TONES[mode],)))
        boxes.append(
            label(Line(language.heading(mode), bold=mode is result.mode), x + CELL + 4, y + CELL / 2 - 2, LEFT)
        )
    boxes.append(label(Line("✕  " + language.text(say("this task"))), x + 4, top + 4.5 * CELL, LEFT))
    return framed(boxes)
