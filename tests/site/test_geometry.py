"""Nothing overlaps, no wire crosses a box, and every label fits its box."""

from itertools import combinations, pairwise
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings

from omega_site import evaluate, load_study
from omega_site.i18n import language
from omega_site.views.diagrams.block_diagram import block_diagram
from omega_site.views.diagrams.bow_tie import bow_tie
from omega_site.views.diagrams.text import Line
from tests import strategies
from tests.strategies import COMPONENTS, LONG, PHENOMENA
from tests.support import CASES, ROOT, evaluated

FRENCH, TOUCH = language("fr"), 0.01


class Links:
    def page(self, record):
        return record

    def trace(self, record, anchor):
        return f"{record}#{anchor}"


def extent(box):
    return box.x, box.y, box.x + box.width, box.y + box.height


def strokes(figure):
    pairs = (pair for wire in figure.wires for pair in pairwise(wire.points))
    return [(min(a[0], b[0]), min(a[1], b[1]), max(a[0], b[0]), max(a[1], b[1])) for a, b in pairs]


def meet(first, second, margin=-TOUCH):
    return all(first[axis] < second[axis + 2] + margin and second[axis] < first[axis + 2] + margin for axis in (0, 1))


def check(figure):
    boxes, lines = list(map(extent, figure.boxes)), strokes(figure)
    assert [pair for pair in combinations(boxes, 2) if meet(*pair)] == []
    assert [(line, box) for line in lines for box in boxes if meet(line, box)] == []
    assert [pair for pair in combinations(lines, 2) if meet(*pair)] == [], "two wires cross"
    for left, top, right, bottom in (*boxes, *lines):
        assert min(left, top - figure.top, figure.width - right, figure.bottom - bottom) > -TOUCH
    for box in figure.boxes:
        assert all(line.width <= box.width for line in box.lines)
        assert sum(line.height for line in box.lines) <= box.height
    joined, rest = [], [*lines, *(extent(box) for box in figure.boxes if box.role != "caption")]
    frontier = [rest.pop()]
    while frontier:
        joined.append(piece := frontier.pop())
        frontier += [one for one in rest if meet(piece, one, TOUCH)]
        rest = [one for one in rest if not meet(piece, one, TOUCH)]
    assert rest == [], "a shape hangs loose"


def drawn(evaluation):
    figures = [bow_tie(evaluation, result, FRENCH, Links()) for result in evaluation.scenarios.values()]
    architectures = (result.architecture for result in evaluation.barriers.values() if result.architecture)
    return figures + [block_diagram(one, FRENCH, Links()) for one in architectures]


@pytest.mark.parametrize(
    "folder", [*sorted((ROOT / "studies").iterdir()), CASES / "gates" / "study"], ids=lambda one: one.name
)
def test_the_examples(folder):
    for figure in drawn(evaluate(load_study(folder))):
        check(figure)


@settings(max_examples=50)
@given(strategies.barriers, strategies.scenarios)
def test_random_studies(barriers, scenario):
    with TemporaryDirectory() as folder:
        found = evaluated(
            folder, barriers=barriers, components=COMPONENTS, phenomena=PHENOMENA, scenarios={"S": scenario}
        )
    for figure in drawn(found):
        check(figure)


def crowded(count):
    barriers = {f"BARRIÈRE-{number}": {"title": LONG, "kind": "instrumented", "nc": 1} for number in range(3)}
    causes = [
        {"title": f"{LONG} n° {number}", "frequency": "F2", "barriers": list(barriers)[: number % 4]}
        for number in range(count)
    ]
    return {
        "barriers": barriers,
        "phenomena": {"P": {"title": LONG, "gravity": "serious"}},
        "scenarios": {"S": {"title": LONG, "causes": causes, "outcome": "P"}},
    }


@pytest.mark.parametrize("count", [1, 2, 7, 60])
def test_from_one_cause_to_sixty_with_long_french_titles(count, tmp_path):
    (figure,) = drawn(evaluated(tmp_path, **crowded(count)))
    check(figure)
    causes = [box for box in figure.boxes if box.role == "initiator"]
    assert [" ".join(line.text for line in box.lines) for box in causes] == [f"{LONG} n° {n} F2" for n in range(count)]
    central, phenomenon = (next(box for box in figure.boxes if box.role == role) for role in ("central", "phenomenon"))
    assert max(box.x for box in causes) < central.x < phenomenon.x


def test_wrapping_loses_no_character():
    text = "XV-101/XV-102 anticonstitutionnellement - à 5 %"
    lines = Line(text).wrapped(50)
    assert "".join(line.text for line in lines).replace(" ", "") == text.replace(" ", "")
    assert max(line.width for line in lines) <= 50
