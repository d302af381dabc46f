"""Each analysis follows a chain of domino effects."""

from omega_site.analysis.barrier_failure import BarrierFailures
from omega_site.analysis.best_barrier_failure import best_barrier_failure
from omega_site.analysis.monte_carlo import simulate
from omega_site.analysis.remedies import RemedyFinder
from omega_site.analysis.without import without
from omega_site.evaluation.reevaluation import Reevaluation
from omega_site.i18n import ENGLISH
from tests.analysis.plants import REWARDED, cause, lose, scenario, stated
from tests.analysis.test_open_psa import by_scram, close
from tests.method.test_dominoes import PLANT, chain, domino
from tests.support import evaluated

# F1, X: F3 at P. Then Y: F4 at Q, and at R.
CHAIN = {"UP": scenario(cause("F1", "X")), "MID": scenario(domino("P", "Y"), outcome="Q")}
CHAIN["DOWN"] = {"from": "MID", "outcome": "R"}


def moves(loss):
    return {one.phenomenon: (one.before.x, one.after.x) for one in loss.shifts}


def test_a_loss(tmp_path):
    found = chain(tmp_path, **CHAIN)
    assert moves(lose(found, "X")) == {"P": (3, 1), "Q": (4, 2), "R": (4, 2)}
    assert moves(lose(found, "Y")) == {"Q": (4, 3), "R": (4, 3)}
    assert without(found, [found.study.barriers["X"]]).after.phenomena["R"].frequency.x == 2


def test_a_gain_that_is_refused_upstream_hides_no_loss_downstream(tmp_path):
    plant = {
        **REWARDED,
        "barriers": {**REWARDED["barriers"], "Y": stated("passive", 1)},
        "phenomena": PLANT["phenomena"],
        "scenarios": {**REWARDED["scenarios"], "T": scenario(domino("P", "Y"), outcome="Q")},
    }
    assert moves(lose(evaluated(tmp_path, **plant), "WEAK", "Y")) == {"Q": (4, 3)}


def test_a_remedy_upstream(tmp_path):
    barriers = {**PLANT["barriers"], "X": stated("passive", 2, status="bypassed")}
    found = evaluated(tmp_path, **{**PLANT, "barriers": barriers}, scenarios=CHAIN)
    (fix,) = RemedyFinder(Reevaluation(found)).remedies("R").fixes
    assert ENGLISH.text(fix.trial.change.label) == "Restore X, which is bypassed"
    assert (fix.shift.before.x, fix.shift.after.x) == (2, 4)


def test_the_best_barrier_may_be_upstream(tmp_path):
    held = best_barrier_failure("R", BarrierFailures(Reevaluation(chain(tmp_path, **CHAIN))))
    assert ([path.best for path in held.paths], held.after.x) == (["X"], 2)


def test_a_barrier_assumed_to_work_upstream_is_failed_too(tmp_path):
    up = scenario(cause("F0", {"barrier": "X", "assume_works": "Studied", "works": "R"}), cause("F3"))
    held = best_barrier_failure("Q", BarrierFailures(Reevaluation(chain(tmp_path, UP=up, MID=CHAIN["MID"]))))
    assert (held.before.x, [path.best for path in held.paths], held.after.x) == (4, ["X", "Y"], 1)


def test_the_simulation_draws_what_is_upstream(tmp_path):
    certainty = simulate("R", chain(tmp_path, **CHAIN))
    assert [(one.name, one.drawn) for one in certainty.inputs] == [("UP", True), ("X", True), ("Y", True)]
    # Two barriers: one chance in six of the class itself (ΩP annex 5).
    assert abs(certainty.chance("D") - 1 / 6) < 0.015


def test_open_psa(tmp_path):
    expected = {"UP": 3.16e-4, "P": 3.16e-4, **dict.fromkeys(["MID", "Q", "DOWN", "R"], 3.16e-5)}
    assert by_scram(chain(tmp_path / "study", **CHAIN), tmp_path) == close(expected)
