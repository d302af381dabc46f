import json

import pytest

from omega_site.analysis.barrier_failure import BarrierFailures
from omega_site.analysis.best_barrier_failure import best_barrier_failure
from omega_site.analysis.loss import SingleLosses, ranked
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.method.path.cut_search import TooEntangled
from omega_site.method.path.path_level import ChangedLevels
from tests.analysis.plants import REDUNDANT, REWARDED, built, cause, lose, scenario, stated
from tests.support import evaluated, project, run, study_files

P = {"P": {"gravity": "catastrophic"}}


def moves(loss):
    return [(one.phenomenon, one.before.x, one.after.x, one.after.acceptability) for one in loss.shifts]


def held(evaluation, name="P"):
    return best_barrier_failure(name, BarrierFailures(Reevaluation(evaluation)))


@pytest.mark.parametrize(
    ("lost", "x", "cell"),
    [(["A"], 4, "mmr-2"), (["A", "B"], 3, "no"), (["V"], 3, "no"), (["WALL"], 3, "no"), (["TRIP", "WALL"], 1, "no")],
)
def test_redundancy_degrades_before_it_is_gone(lost, x, cell, tmp_path):
    assert moves(lose(evaluated(tmp_path, **REDUNDANT), *lost)) == [("P", 5, x, cell)]


def test_the_ranking_and_the_single_points_of_failure(tmp_path):
    losses = ranked(SingleLosses(Reevaluation(evaluated(tmp_path, **REDUNDANT))))
    assert [(loss.lost[0].id, loss.single_point) for loss in losses] == [
        *((name, True) for name in ("TRIP", "V", "WALL")),
        *((name, False) for name in ("A", "B")),
    ]


def test_a_lost_operator_takes_its_barriers_and_leaves_the_path_bare(tmp_path):
    loss = lose(evaluated(tmp_path, **REWARDED), "OP")
    assert (moves(loss), loss.weakened, loss.unprotected) == ([("P", 3, 2, "no")], ("STRONG", "WEAK"), ("P",))


def test_a_gain_in_one_scenario_does_not_hide_a_loss_in_another(tmp_path):
    """S stays at 10⁻³ and T goes from 10⁻⁵ to 10⁻⁴. The rules alone would give 10⁻⁴ for S, and less in all."""
    scenarios = {"S": scenario(cause("1e-2", "STRONG", "WEAK")), "T": scenario(cause("1e-4", "WEAK"))}
    loss = lose(evaluated(tmp_path, **{**REWARDED, "scenarios": scenarios}), "WEAK")
    assert float(loss.variant.phenomena["P"].frequency.per_year) == 1.1e-3
    assert loss.variant.kept == {("S", 0)}


def test_a_barrier_does_not_gain_a_level_by_losing_its_weakest_channel(tmp_path):
    """2oo4 counts its two weakest channels: NC 1 and NC 1 give 2. Without one, NC 1 and NC 2 would give 3."""
    components = {name: {"role": "sensor", "sil": sil} for name, sil in zip("ABCD", (1, 1, 2, 2), strict=True)}
    barriers = {"VOTE": built({"vote": "2oo4", "of": list("ABCD")})}
    project(tmp_path, study_files(barriers, {"S": scenario(cause("F1", "VOTE"))}, components, P))
    found = json.loads(run("evaluate", tmp_path, "--without", "A").stdout)
    assert (found["barriers"]["VOTE"]["nc"], found["phenomena"]["P"]["frequency"]["class"]) == (2, 3)
    assert found["without"]["kept"] == ["VOTE"]
    assert "so it stays NC 2" in run("explain", "VOTE", tmp_path, "--without", "A").stdout


def test_the_commands_keep_the_study_s_value_and_say_so(tmp_path):
    project(tmp_path, study_files(**REWARDED))
    result = run("evaluate", tmp_path, "--without", "WEAK")
    found = json.loads(result.stdout)
    assert found["barriers"]["WEAK"] == {"retained": False, "nc": 0}
    assert found["scenarios"]["S"]["central"]["class"] == found["phenomena"]["P"]["frequency"]["class"] == 3
    assert found["without"] == {"lost": ["WEAK"], "changes": {}, "kept": ["P", "S"]}
    assert "A loss is never a gain" in result.stderr
    explained = run("explain", "P", tmp_path, "--without", "WEAK").stdout
    assert "Without WEAK: Phenomenon of probability C" in explained
    assert "never a gain" in explained
    assert "it gives class F3" in explained
    assert "central event is F3" in run("explain", "S", tmp_path, "--without", "WEAK").stdout.splitlines()[1]


def test_several_losses_on_the_command_line(tmp_path):
    project(tmp_path, study_files(**REDUNDANT))
    plain = json.loads(run("evaluate", tmp_path).stdout)
    found = json.loads(run("evaluate", tmp_path, "--traces", "--without", "a", "--without", "plant/WALL").stdout)
    assert "without" not in plain
    assert found["without"]["changes"]["P"] == {
        "before": {"class": 5, "probability": "E", "acceptability": "mmr-1"},
        "after": {"class": 2, "probability": "B", "acceptability": "no"},
    }
    assert [any("unacceptable" in one["message"] for one in its["findings"]) for its in (plain, found)] == [False, True]


@pytest.mark.parametrize(("name", "said"), [("TRIPP", "TRIP"), ("S", "cannot be lost"), ("P", "cannot be lost")])
@pytest.mark.parametrize("command", [["evaluate"], ["explain", "P"]])
def test_what_cannot_be_lost_is_wrong_usage(command, name, said, tmp_path):
    result = run(*command, project(tmp_path, study_files(**REDUNDANT)), "--without", name)
    assert (result.exit_code, result.stdout) == (2, "")
    assert said in result.stderr.replace("TRIPP", "")


def test_a_loss_that_cannot_be_worked_out_is_not_called_harmless(tmp_path, monkeypatch):
    def refuse(*_, **__):
        raise TooEntangled

    project(tmp_path, study_files(**REDUNDANT))
    monkeypatch.setattr(ChangedLevels, "of", refuse)
    assert run("evaluate", tmp_path, "--without", "A").exit_code == 1
    assert run("build", tmp_path).exit_code == 0
    for page in ("components/A.html", "phenomena/P.html", "what-if.html"):
        assert "could not be worked out" in (tmp_path / "site/studies/plant" / page).read_text("utf-8")


def test_each_path_loses_its_own_best_barrier(tmp_path):
    """F2 + 2 + 1 and F4 + 1 + 1. Without NC 2 the first is F3, and without one NC 1 the second is F5."""
    barriers = {"I": stated("instrumented", 2), "W": stated("passive", 1), "H": stated("human", 1)}
    found = held(
        evaluated(
            tmp_path,
            barriers=barriers,
            scenarios={"S": scenario(cause("F2", "I", "W"), cause("F4", "W", "H"))},
            phenomena=P,
        )
    )
    assert [(one.before.x, one.after.x, one.technical, one.passive, one.others) for one in found.paths] == [
        (5, 3, 1, 1, 0),
        (6, 5, 0, 1, 1),
    ]
    assert (found.paths[0].best, found.after.probability, found.holds) == ("I", "C", False)


def test_the_best_barrier_is_the_one_that_the_path_misses_most(tmp_path):
    """The instrumented family is worth 3, and 2 without its NC 3. So the passive NC 2 costs more: F8 to F6, still E."""
    barriers = {"I3": stated("instrumented", 3), "I2": stated("instrumented", 2), "W": stated("passive", 2)}
    found = held(evaluated(tmp_path, barriers=barriers, scenarios={"S": scenario(cause("F3", *barriers))}, phenomena=P))
    assert (found.paths[0].best, found.before.x, found.after.x, found.holds) == ("W", 8, 6, True)


def test_four_paths_that_fall_to_one_class_lose_another(tmp_path):
    barriers = {f"W{number}": stated("passive", 2) for number in range(4)}
    causes = [cause("F5", name) for name in barriers]
    found = held(evaluated(tmp_path, barriers=barriers, scenarios={"S": scenario(*causes)}, phenomena=P))
    assert (found.before.x, found.after.x) == (6, 4)


def test_a_barrier_that_is_assumed_to_work_fails_too(tmp_path):
    outcome = {"barriers": [{"barrier": "BUND", "assume_works": "Audited", "works": "Q"}], "fails": "P"}
    evaluation = evaluated(
        tmp_path,
        barriers={"BUND": stated("passive", 2), "I": stated("instrumented", 1)},
        scenarios={"S": scenario(cause("F2", "I"), outcome=outcome)},
        phenomena={**P, "Q": {"gravity": "moderate"}},
    )
    found = held(evaluation)
    assert (found.before.x, found.after.x, found.paths[0].best, found.holds) == (None, 3, "BUND", False)
    assert moves(lose(evaluation, "BUND")) == [("P", None, 3, "no")]
