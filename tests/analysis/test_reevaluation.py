"""The partial re-evaluation against a full evaluation of the varied study."""

import tempfile
from dataclasses import replace
from unittest.mock import patch

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from omega_site import evaluate, load_study, results_json
from omega_site.analysis.candidate_changes import changes_to, separation
from omega_site.analysis.loss import SingleLosses, loss_of, ranked
from omega_site.analysis.without import without
from omega_site.evaluation import reevaluation
from omega_site.evaluation.lost_records import as_lost, is_operator, relying_on_anyone
from omega_site.evaluation.outcomes import Reach, arrivals_of
from omega_site.evaluation.reevaluation import Reevaluation, varied
from tests import strategies
from tests.analysis.plants import REDUNDANT, cause, scenario, stated
from tests.review import random_study
from tests.support import ROOT, evaluated

NAMES = [*strategies.BARRIERS, *strategies.COMPONENTS]


def _with_failure_data(draw, barriers):
    """Rates that put a PFD on either side of the architecture's level."""

    def with_beta(block):
        if isinstance(block, str):
            return block
        inner = {key: list(map(with_beta, one)) if isinstance(one, list) else one for key, one in block.items()}
        return inner if "all" in block else {**inner, "beta": draw(st.sampled_from(["10 %", "2 %", ""]))}

    for fields in barriers.values():
        fields["test_interval"] = "1 yr"
        if "architecture" in fields:
            fields["architecture"] = with_beta(fields["architecture"])
    rates = st.sampled_from(["3e-7/h", "1e-6/h", "4e-6/h", "20 FIT", ""])
    return {name: {**fields, "failure_rate": draw(rates)} for name, fields in strategies.COMPONENTS.items()}


def _dominoes(draw):
    """S2 follows from the others, and S3 from S2."""
    steps = st.lists(st.sampled_from(strategies.BARRIERS), max_size=2)

    def following(sources, outcome):
        causes = [
            {"title": "Domino", "from": source, "barriers": draw(steps), "duration": "1 h"}
            for source in draw(st.lists(st.sampled_from(sources), min_size=1, max_size=2))
        ]
        causes.append(cause("F3", *draw(steps), duration="1 h"))
        gate = draw(st.sampled_from([{}, {}, {"gate": "and", "independent": "yes"}]))
        return scenario(*causes, outcome={"barriers": draw(steps), "fails": outcome}, **gate)

    return {"S2": following(["S0", "P0", "S1", "P1"], "P2"), "S3": following(["S2", "P2", "S0"], "P3")}


@st.composite
def studies(draw, chained=False):
    barriers, scenarios = draw(strategies.barriers), {name: draw(strategies.scenarios) for name in ("S0", "S1")}
    components = _with_failure_data(draw, barriers) if chained else strategies.COMPONENTS
    with tempfile.TemporaryDirectory() as folder:
        return evaluated(
            folder,
            barriers=barriers,
            scenarios=scenarios | (_dominoes(draw) if chained else {}),
            components=components,
            phenomena=strategies.PHENOMENA | {name: {"gravity": "important"} for name in ("P2", "P3")},
            study={"method": draw(st.sampled_from(["classes", "history", "quantitative"]))},
        )


def agrees(again, records):
    before = again.evaluation
    # Findings are not compared, and those on labels would evaluate these random records many times over.
    with patch("omega_site.evaluation.study.on_labels", return_value=()):
        full = evaluate(replace(before.study, records=before.study.records | {one.id: one for one in records}))
    variant = again.vary(records)
    for name, result in full.barriers.items():
        assert variant.barriers.get(name, before.barriers[name]).nc == result.nc
    for name, result in full.scenarios.items():
        for position, (was, leaf) in enumerate(zip(before.scenarios[name].leaves, result.leaves, strict=True)):
            reach = variant.reaches[name][position] if name in variant.reaches else Reach.of(was.flow, was.flow)
            untouched = arrivals_of(path for path in was.flow.paths if path.key in leaf.flow.keys)
            assert reach.frequency == leaf.flow.frequency
            assert {**untouched, **reach.paths} == arrivals_of(leaf.flow.paths)
    for name, result in full.phenomena.items():
        found = variant.phenomena.get(name, again.positions[name])
        assert (found.frequency, found.probability) == (result.frequency, result.probability)
        assert found.acceptability == result.acceptability
    return full


def every_change(evaluation):
    study = evaluation.study
    for result in evaluation.barriers.values():
        yield from changes_to(result, study)
        yield from (separation(result.record, name, study) for name in result.record.equipment[:1])
        yield from (separation(result.record, name, study) for name in result.record.operators[:1])


@pytest.mark.parametrize("chained", [False, True], ids=["plain", "dominoes and failure data"])
@settings(max_examples=8)
@given(data=st.data(), several=st.lists(st.sampled_from(NAMES), min_size=2, max_size=3, unique=True))
def test_it_agrees_with_a_full_evaluation(chained, data, several):
    evaluation = data.draw(studies(chained))
    again, records = Reevaluation(evaluation), evaluation.study.records
    for name in NAMES:
        agrees(again, list(as_lost([records[name]], evaluation)))
    for change in every_change(evaluation):
        agrees(again, change.records)
    changes = list(as_lost([records[name] for name in several], evaluation))
    ours, full = (results_json(one, traces=True) for one in (again.in_full(changes)[0], agrees(again, changes)))
    # A re-evaluation looks for no findings, and leaves the state of the day as it was.
    left_alone = dict.fromkeys(["findings", "state", "state_traces"])
    assert ours | left_alone == full | left_alone


def check_operators(evaluation):
    losses = SingleLosses(Reevaluation(evaluation))
    for operator in filter(is_operator, evaluation.study.components.values()):
        in_two_steps, at_once = losses[operator.id], loss_of([operator], Reevaluation(evaluation))
        assert in_two_steps == at_once
        assert list(in_two_steps.variant.reaches) == list(at_once.variant.reaches)


@settings(max_examples=25)
@given(st.booleans().flatmap(studies))
def test_an_operators_loss_is_the_same_on_top_of_the_barriers_that_name_none(evaluation):
    check_operators(evaluation)


@pytest.mark.parametrize("seed", [6, 7, 8])
def test_so_it_is_where_an_operator_touches_few_of_the_scenarios(seed, tmp_path):
    random_study.write(tmp_path, seed, 40, 10)
    evaluation = evaluate(load_study(tmp_path))
    assert relying_on_anyone(evaluation)
    check_operators(evaluation)


def test_it_agrees_on_the_demonstration_study():
    """It has what the random studies lack: times, exceptions, disabled components and barriers assumed to work."""
    evaluation = evaluate(load_study(ROOT / "studies" / "demonstration"))
    again, study = Reevaluation(evaluation), evaluation.study
    for name in [*sorted(study.components)[::4], *sorted(study.barriers)[::2]]:
        agrees(again, list(as_lost([study.records[name]], evaluation)))
    for change in list(every_change(evaluation))[::5]:
        agrees(again, change.records)


@settings(max_examples=25)
@given(st.booleans().flatmap(studies), st.lists(st.sampled_from(NAMES), min_size=1, max_size=3, unique=True))
def test_a_loss_is_never_a_gain_and_the_commands_agree_with_the_pages(evaluation, names):
    lost = [evaluation.study.records[name] for name in names]
    after, again = without(evaluation, lost).after, Reevaluation(evaluation)
    pairs = [(one.frequency, after.phenomena[name].frequency) for name, one in evaluation.phenomena.items()]
    pairs += [(one.central, after.scenarios[name].central) for name, one in evaluation.scenarios.items()]
    for old, new in pairs:
        assert old is None or (new.x <= old.x and new.history >= old.history and new.per_year >= old.per_year)
    assert all(after.barriers[name].nc <= one.nc for name, one in evaluation.barriers.items())
    standings = again.positions | loss_of(lost, again).variant.phenomena
    assert all(standings[name].frequency == one.frequency for name, one in after.phenomena.items())


def _recovery(name, **fields):
    return stated("human", 1, function=name, response_time="6 min", human={"operator": name}, **fields)


@pytest.mark.parametrize(
    ("causes", "lost", "before", "after"),
    [
        # Four paths at F3 make F2, where three did not.
        ([cause("F3"), cause("F3"), cause("F3"), cause("F2", "X", "WALL")], "X", 3, 2),
        # LATE needs 6 + 6 min behind X, and has 10. Without X it counts.
        ([cause("F2", "X", "LATE")], "X", 3, 3),
        # Nothing passes WALL until it is lost.
        ([cause("F2", {"barrier": "WALL", "assume_works": "Studied", "works": "Q"}), cause("F4")], "WALL", 4, 2),
    ],
)
def test_a_loss_that_does_more_than_take_away_a_credit(causes, lost, before, after, tmp_path):
    barriers = {"X": _recovery("O1"), "LATE": _recovery("O2", available_time="10 min"), "WALL": stated("passive", 1)}
    components = {name: {"role": "operator"} for name in ("O1", "O2")}
    phenomena, scenarios = {name: {"gravity": "serious"} for name in "PQ"}, {"S": scenario(*causes)}
    evaluation = evaluated(tmp_path, barriers=barriers, components=components, scenarios=scenarios, phenomena=phenomena)
    full = agrees(Reevaluation(evaluation), list(as_lost([evaluation.study.barriers[lost]], evaluation)))
    assert [one.phenomena["P"].frequency.x for one in (evaluation, full)] == [before, after]


def test_a_varied_record_forgets_what_it_had_cached(tmp_path):
    barrier = evaluated(tmp_path, **REDUNDANT).study.barriers["TRIP"]
    assert barrier.equipment == ("A", "B", "V")
    assert varied(barrier, architecture=barrier.architecture[1:]).equipment == ("V",)


def test_only_what_is_touched_is_evaluated_and_only_once(tmp_path, monkeypatch):
    plant = {
        **REDUNDANT,
        "barriers": {**REDUNDANT["barriers"], "OTHER": stated("passive", 1)},
        "scenarios": {**REDUNDANT["scenarios"], "T": scenario(cause("F4", "OTHER"))},
    }
    calls, engine = [], reevaluation.evaluate_scenario
    monkeypatch.setattr(reevaluation, "evaluate_scenario", lambda *a, **k: calls.append(a[0].id) or engine(*a, **k))
    assert len(ranked(SingleLosses(Reevaluation(evaluated(tmp_path, **plant))))) == 6
    # S: without TRIP or V, without A, without B, and without WALL.
    assert sorted(calls) == ["S", "S", "S", "S", "T"]
