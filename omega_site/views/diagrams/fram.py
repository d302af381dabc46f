"""FRAM's network: a hexagon for each function, with a corner for each aspect.

Functions go down a staircase in the order of the record. Each has a band of the page to itself, and each output a lane
of its own to the right of it, so that no wire crosses a hexagon.
"""

from omega_site.core.messages import say
from omega_site.human_reliability.fram import Coupling, FramResult
from omega_site.i18n import Language
from omega_site.records.models.tasks.fram import Aspect, Variability
from omega_site.views.diagrams.charts import framed
from omega_site.views.diagrams.figure import HEXAGON, Box, Figure, Point, Wire
from omega_site.views.diagrams.text import Line

WIDTH, LEAST_HEIGHT, PORT, CLEAR, LANE, SHIFT = 190, 96, 18, 18, 8, 110
_CLOCKWISE = (Aspect.INPUT, Aspect.TIME, Aspect.CONTROL, Aspect.OUTPUT, Aspect.RESOURCE, Aspect.PRECONDITION)
# The corner of each aspect, with its usual letter.
CORNERS = {aspect: (*corner, aspect.name[0]) for aspect, corner in zip(_CLOCKWISE, HEXAGON, strict=True)}
_TONES = dict(zip(Variability, ("lower", "mmr-2", "no"), strict=True))


def network(result: FramResult, language: Language) -> Figure:
    couplings = list(
        {(coupling.source, coupling.target, coupling.aspect): coupling for coupling in result.couplings}.values()
    )
    shift = min(SHIFT, 4 * SHIFT / len(result.functions))
    hexagons: dict[str, Box] = {}
    # The height at which each coupling runs towards its target.
    runs: dict[Coupling, float] = {}
    ports, y = [], 0.0
    for position, function in enumerate(result.functions):
        level = result.variability[function.name]
        lines = [
            *Line(f"{function.name} · {function.title}", bold=True).wrapped(WIDTH * 0.64),
            *Line(language.text(level or say("not known")), 11).wrapped(WIDTH * 0.64),
        ]
        arriving = [coupling for coupling in couplings if coupling.target == function.name]
        above = [coupling for coupling in arriving if CORNERS[coupling.aspect][1] < 1]
        below = [coupling for coupling in arriving if coupling not in above]
        runs |= {coupling: y + index * LANE for index, coupling in enumerate(above)}
        y += len(above) * LANE + CLEAR
        height = max(LEAST_HEIGHT, sum(line.height for line in lines) + 30)
        marks = (_TONES[level],) if level else ()
        hexagons[function.name] = shape = Box("hexagon", tuple(lines), position * shift, y, WIDTH, height, marks=marks)
        y += height + CLEAR
        runs |= {coupling: y + index * LANE for index, coupling in enumerate(below)}
        y += (len(below) + 1) * LANE
        for aspect, (_, _, letter) in CORNERS.items():
            across, down = _corner(shape, aspect)
            tooltip = language.text(say("{name}: {value}", name=aspect, value=getattr(function, aspect.value) or "–"))
            ports.append(
                Box(
                    "ring",
                    (Line(letter, 11, bold=True),),
                    across - PORT / 2,
                    down - PORT / 2,
                    PORT,
                    PORT,
                    tooltip=tooltip,
                )
            )
    wires = [_wire(coupling, hexagons, runs[coupling], result) for coupling in couplings]
    return framed([*hexagons.values(), *ports], wires)


def _corner(shape: Box, aspect: Aspect) -> Point:
    across, down, _ = CORNERS[aspect]
    return shape.x + across * shape.width, shape.y + down * shape.height


def _wire(coupling: Coupling, hexagons: dict[str, Box], run: float, result: FramResult) -> Wire:
    names = list(hexagons)
    source, target = names.index(coupling.source), names.index(coupling.target)
    start, end = _corner(hexagons[coupling.source], Aspect.OUTPUT), _corner(hexagons[coupling.target], coupling.aspect)
    # The lane clears every hexagon that the wire passes.
    passed = max(source, target if target < source or CORNERS[coupling.aspect][1] == 1 else target - 1)
    lane = hexagons[names[passed]].x + WIDTH + CLEAR + LANE * (passed - source + (target < source))
    x = end[0] - (CLEAR if coupling.aspect is Aspect.INPUT else 0)
    steady = result.variability[coupling.source] is Variability.V1
    return Wire((start, (lane, start[1]), (lane, run), (x, run), (x, end[1]), end), () if steady else ("dominant",))
