"""Domino effects. The expected frequencies are derived from the rule's text, not from the engine."""

from fractions import Fraction

import pytest

from omega_site.analysis.fault_trees import fault_trees
from omega_site.analysis.monte_carlo import simulate
from omega_site.core.findings import RecordsError
from omega_site.i18n import ENGLISH
from omega_site.method.frequency.treatments import Frequency
from omega_site.views.diagrams.domino_chains import chain_maps
from omega_site.views.lists.paths import paths_of
from tests.analysis.plants import built, cause, scenario, stated
from tests.site.test_geometry import FRENCH, Links, check, drawn
from tests.support import evaluated

PLANT = {
    "components": {"V": {"role": "actuator", "sil": 1}},
    "barriers": {
        "X": stated("passive", 2, function="x"),
        "Y": stated("passive", 1, function="y"),
        "TRIP": built("V", function="trip"),
        "VENT": built("V", "active", function="vent"),
    },
    "phenomena": {name: {"gravity": "catastrophic"} for name in "PQR"},
}


def domino(source, *barriers, **fields):
    return {"title": f"After {source}", "from": source, "barriers": list(barriers), **fields}


def chain(folder, **scenarios):
    return evaluated(folder, **PLANT, scenarios=scenarios)


def errors(folder, **scenarios):
    with pytest.raises(RecordsError) as raised:
        chain(folder, **scenarios)
    return raised.value.findings


def test_it_takes_the_frequency_in_each_treatment_without_rounding(tmp_path):
    # Three causes in F2: still F2 by classes, 3 F2 with history, and 0.018 a year, which lies in F1.
    up = scenario(*[cause("6e-3")] * 3, outcome={"event": "Fire", "probability": "0.5", "then": "P"})
    found = chain(tmp_path, A={"from": "UP"}, B=scenario(domino("P"), outcome="Q"), UP=up, Z=scenario(cause("1e-3")))
    assert found.scenarios["A"].central == Frequency(2, Fraction("3e-2"), Fraction("1.8e-2"))
    assert found.scenarios["B"].central == Frequency(2, Fraction("2.5e-2"), Fraction("1e-2"))
    assert list(found.scenarios) == ["A", "B", "UP", "Z"]


@pytest.mark.parametrize(
    ("up", "down", "x"),
    [
        ([cause("F1", "X")], ["Y"], 4),
        ([cause("F1", "X")], ["X"], 3),
        # Counted on one path of two.
        ([cause("F1", "X"), cause("F3")], ["X"], 3),
        # They share their valve.
        ([cause("F1", "TRIP")], ["VENT"], 2),
        ([cause("F1", disables=["V"])], ["VENT"], 1),
        ([cause("F1")], ["VENT"], 2),
    ],
)
@pytest.mark.parametrize("between", ["nothing", "a scenario", "an AND gate"])
def test_what_was_counted_or_disabled_stays_so(tmp_path, up, down, x, between):
    middle = {"gate": "and", "causes": [domino("P"), cause("F0")]} if between == "an AND gate" else {"from": "P"}
    last = scenario(domino("P" if between == "nothing" else "MID", *down), outcome="Q")
    assert chain(tmp_path, UP=scenario(*up), MID=middle, DOWN=last).phenomena["Q"].frequency.x == x


def test_each_path_hands_on_its_own_barriers_and_only_from_the_way_there(tmp_path):
    up = scenario(cause("F1", "X"), cause("F2", {"barrier": "X", "nc": 1}), outcome={"barriers": ["Y"], "fails": "P"})
    found = chain(tmp_path, UP=up, A={"from": "UP"}, B={"from": "P"})
    handed_on = {name: [(path.counted, path.given) for path in found.scenarios[name].tree.flow.paths] for name in "AB"}
    assert handed_on == {"A": [({"X": 2}, 2), ({"X": 1}, 1)], "B": [({"X": 2, "Y": 1}, 3), ({"X": 1, "Y": 1}, 2)]}


def test_each_row_of_the_table_of_paths_adds_up(tmp_path):
    evaluation = chain(
        tmp_path, UP=scenario(cause("F1", "X"), cause("F4")), DOWN=scenario(domino("UP", "Y"), outcome="Q")
    )
    rows = [
        (row.at_start.frequency.x, row.credit, row.end.path.frequency.x)
        for row in paths_of(evaluation.scenarios["DOWN"])
    ]
    assert rows == [(3, 1, 4), (4, 1, 5)]


@pytest.mark.parametrize(("doublings", "x", "warned"), [(9, 2, False), (10, 1, True)])
def test_past_a_thousand_paths_no_more_credit_is_given(tmp_path, doublings, x, warned):
    # Each link doubles the paths and stays F1 by classes: 512, then 1,024.
    links = {f"S{number + 1}": scenario(*[domino(f"S{number}")] * 2, outcome=[]) for number in range(doublings)}
    last = scenario(domino(f"S{doublings}", "Y"), outcome="Q")
    evaluation = chain(tmp_path, S0=scenario(cause("F1")), **links, LAST=last)
    assert evaluation.phenomena["Q"].frequency.x == x
    assert ("domino-too-intricate" in {finding.code for finding in evaluation.findings}) == warned
    assert float(evaluation.phenomena["Q"].frequency.per_year) == pytest.approx(2**doublings * 0.316 * 10.0**-x)
    assert simulate("Q", evaluation, trials=10).counts["A"] == 10
    assert "Q" in fault_trees(evaluation).top_gates


def test_a_long_chain_that_gathers_causes_stays_within_the_stack(tmp_path):
    links = {f"S{number + 1}": scenario(domino(f"S{number}"), cause("F9"), outcome=[]) for number in range(150)}
    evaluation = chain(tmp_path, S0=scenario(cause("F1")), **links, LAST=scenario(domino("S150", "Y"), outcome="Q"))
    assert "domino-too-intricate" in {finding.code for finding in evaluation.findings}
    assert evaluation.phenomena["Q"].frequency.x == 1
    assert "Q" in fault_trees(evaluation).top_gates


@pytest.mark.parametrize(
    ("other", "x", "why"),
    [
        (cause("F2"), 7, "formula applies"),
        (cause("F1", "Y"), 2, "both causes count on Y"),
        (domino("MID"), 2, "both causes follow from UP"),
    ],
)
def test_the_refined_and(tmp_path, other, x, why):
    causes = [{**one, "duration": "1 h"} for one in (domino("P"), other)]
    down = scenario(*causes, outcome="Q", gate="and", independent="yes")
    tree = chain(tmp_path, UP=scenario(cause("F1", "Y")), MID={"from": "UP"}, DOWN=down).scenarios["DOWN"].tree
    assert tree.flow.frequency.x == x
    assert why in ENGLISH.text(tree.overlap.reason.message)


def test_a_source_that_cannot_happen_gives_no_path(tmp_path):
    found = chain(tmp_path, A=scenario(domino("R", "X")), B=scenario(domino("A"), cause("F4"), outcome="Q"))
    assert found.scenarios["A"].central is None
    assert [end.path.origin.title for end in found.scenarios["B"].paths] == ["Cause F4"]
    assert "No path reaches its source" in ENGLISH.text(found.scenarios["A"].trace[0].because[0].message)


def test_a_chain_longer_than_the_stack(tmp_path):
    links = {f"S{number}": {"from": f"S{number + 1}"} for number in range(1100)}
    found = chain(tmp_path, **links, S1100=scenario(cause("F1", "X")))
    assert found.scenarios["S0"].central.x == 3
    assert len(list(chain_maps(found, ENGLISH, Links()))) == 550


@pytest.mark.parametrize(
    ("scenarios", "listed", "file"),
    [
        ({"A": {"from": "A"}}, "A → A", "A"),
        ({"A": scenario(domino("P"))}, "A → P → A", "A"),
        (
            {"A": scenario(domino("C")), "B": {"from": "P"}, "C": {"from": "B"}, "D": {"from": "A"}},
            "A → P → B → C → A",
            "B",
        ),
        ({"A": scenario(domino("Q", {"barrier": "X", "works": "Q"}))}, "A → Q → A", "A"),
    ],
)
def test_a_cycle_is_one_error_that_lists_it(tmp_path, scenarios, listed, file):
    (error,) = errors(tmp_path, **scenarios)
    assert (error.code, error.place.file) == ("domino-cycle", f"scenarios/{file}.md")
    assert "from:" in (tmp_path / error.place.file).read_text("utf-8").splitlines()[error.place.line - 1]
    assert ENGLISH.text(error.message).endswith(f": {listed}.")


@pytest.mark.parametrize(
    ("fields", "code"),
    [
        ({"from": "X"}, "wrong-type"),
        ({"from": "NOWHERE"}, "unknown-id"),
        ({"from": "R", "frequency": "F2"}, "frequency-or-causes"),
        ({"from": "R", "causes": [cause("F2")]}, "frequency-or-causes"),
        ({"from": "R", "gate": "and"}, "and-needs-two"),
        ({"from": ["R", "Q"]}, "bad-shape"),
    ],
)
def test_mistakes(tmp_path, fields, code):
    assert [one.code for one in errors(tmp_path, A=fields)] == [code]


def test_the_map_and_the_bow_ties(tmp_path):
    found = chain(
        tmp_path,
        A=scenario(cause("F1"), outcome=["P", "Q"]),
        B=scenario(cause("F2")),
        C=scenario(domino("P"), domino("Q"), domino("A"), domino("R"), outcome=[]),
        D={"from": "C"},
        E={"from": "D"},
    )
    maps = list(chain_maps(found, FRENCH, Links()))
    for figure in (*maps, *drawn(found)):
        check(figure)
    links = {box.href for figure in maps for box in figure.boxes}
    assert links == {*"ABCDEPQR", "D#central", "E#central", *(f"C#event-{number}" for number in range(1, 5))}
    assert [box.href for box in drawn(found)[2].boxes if box.role == "initiator"] == ["P", "Q", "A", "R"]
