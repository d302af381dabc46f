import pytest

from omega_site import evaluate, load_study
from omega_site.core.trace import numbered, walk
from omega_site.i18n import ENGLISH
from tests.support import CASES, ROOT, evaluated

STUDIES = [*sorted((ROOT / "studies").iterdir()), CASES / "gates" / "study"]


def flat(steps):
    return [one for step in steps for one in (step, *flat(step.because))]


@pytest.mark.parametrize("folder", STUDIES, ids=lambda folder: folder.name)
def test_every_step_has_its_own_anchor_and_every_input_its_line(folder):
    for trace in evaluate(load_study(folder)).traces.values():
        anchors = [step.anchor for step in flat(numbered(trace))]
        assert len(set(anchors)) == len(anchors) > 0
        for given in (given for reason in walk(trace) for given in reason.inputs):
            line = (folder / given.origin.place.file).read_text("utf-8").split("\n")[given.origin.place.line - 1]
            written = (f"{given.key}:", str(given.value), "response_time", "any:", "all:")
            assert any(text in line for text in written) or given.key == "response_time", (given, line)


def test_the_authors_reason_stands_beside_the_value():
    trace = evaluate(load_study(CASES / "human-barriers" / "study")).barriers["BOTTOM-VALVE"].trace
    given = next(one for reason in walk(trace) for one in reason.inputs if one.key == "information")
    assert (given.value, *given.origin) == (
        "fair",
        ("barriers/BOTTOM-VALVE.md", 18),
        "The valve of a neighbouring vessel looks the same.",
    )


def test_a_reason_for_a_whole_mapping_covers_its_values(tmp_path):
    scores = {"value": dict.fromkeys(["segregation", "diversity", "environment", "organisation"], 2), "why": "Audit"}
    found = evaluated(tmp_path, scenarios={"S": {"frequency": "F1", "common_cause": scores}})
    assert found.study.scenarios["S"].common_cause.origin("diversity").why == "Audit"


@pytest.mark.parametrize(
    ("case", "barrier", "limit"),
    [
        ("barrier-stack", "B5", "Its architecture is NC 1, limited by TSH4."),
        ("technical-barriers", "UNTESTED", "“Tested” is answered no, which gives NC 0."),
        ("technical-barriers", "POOR-PFD", "Its PFD of 0.02 is at least 0.01 and under 0.1: NC 1."),
        ("human-barriers", "ROUND-TOO-SLOW", "It responds in 2 h 5 min, not sooner than the 2 h available."),
        ("human-barriers", "QUENCH-ALARM", "Its architecture is NC 1, limited by TT, HORN and QUENCH-VALVE."),
    ],
)
def test_the_one_thing_that_limits_a_barrier(case, barrier, limit):
    result = evaluate(load_study(CASES / case / "study")).barriers[barrier]
    assert ENGLISH.text(result.limit.message).replace("\xa0", " ") == limit


def test_the_dominant_path_of_annex_2_is_the_wrong_reagent():
    result = evaluate(load_study(CASES / "reactor-bow-tie" / "study")).scenarios["BURST"]
    marked = [node.event.id for node in result.tree.events() if node.number in result.dominant]
    assert marked == ["wrong-b", "runaway", "pressure", "BURST"]
