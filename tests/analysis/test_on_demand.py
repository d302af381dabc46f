"""Under `serve`, each page may be the first that is asked for."""

import random

import pytest

from omega_site import evaluate, load_study
from omega_site.analysis import barrier_failure, loss, path_values
from omega_site.analysis.study import analyse, analyse_on_demand
from omega_site.i18n import ENGLISH
from omega_site.site.pages import Site
from omega_site.views.study_view import StudyView
from tests.analysis.plants import REDUNDANT, cause, scenario, stated
from tests.support import ROOT, evaluated


def site_of(evaluation, analysed=analyse_on_demand):
    return Site([StudyView(evaluation, ENGLISH, analysed(evaluation))], ENGLISH)


def test_a_page_is_the_same_whatever_was_asked_for_before():
    evaluation = evaluate(load_study(ROOT / "studies" / "demonstration"))
    whole = site_of(evaluation, analyse)
    built = dict(whole.files(whole.paths))
    paths = [path for path in built if any(part in path for part in ("/barriers/", "/components/", "/phenomena/"))]
    random.Random(7).shuffle(paths)
    site = site_of(evaluation)
    for path in [*paths, "studies/demonstration/what-if.html"]:
        assert site.find(path) == built[path]
    for name in ("barriers/PSV-302", "components/APS-2", "phenomena/PhD-13", "what-if"):
        path = f"studies/demonstration/{name}.html"
        assert site_of(evaluation).find(path) == built[path]


@pytest.mark.parametrize(
    ("page", "lost", "sampled"),
    [
        ("barriers/TRIP", ["TRIP"], []),
        ("components/A", ["A"], []),
        ("phenomena/P", ["TRIP", "WALL"], ["S"]),
        ("phenomena/Q", ["OTHER"], ["T"]),
        ("scenarios/S", [], []),
    ],
)
def test_a_page_works_out_only_what_it_shows(page, lost, sampled, tmp_path, monkeypatch):
    evaluation = evaluated(
        tmp_path,
        components=REDUNDANT["components"],
        barriers={**REDUNDANT["barriers"], "OTHER": stated("passive", 1)},
        scenarios={**REDUNDANT["scenarios"], "T": scenario(cause("F4", "OTHER"), outcome="Q")},
        phenomena={name: {"gravity": "serious"} for name in "PQ"},
    )
    losses, scenarios, as_lost, carried = [], [], loss.as_lost, path_values.PathValues
    for module in (loss, barrier_failure):
        monkeypatch.setattr(module, "as_lost", lambda *a: losses.append(a[0][0].id) or as_lost(*a))
    monkeypatch.setattr(path_values, "PathValues", lambda *a: scenarios.append(a[0].record.id) or carried(*a))
    assert site_of(evaluation).find(f"studies/{evaluation.study.name}/{page}.html")
    assert (losses, scenarios) == (lost, sampled)
