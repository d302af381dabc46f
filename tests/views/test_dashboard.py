from omega_site.analysis.study import analyse_on_demand
from omega_site.i18n import ENGLISH
from omega_site.views.overviews.dashboard import key_figures
from omega_site.views.study_view import StudyView
from tests.analysis.plants import stated
from tests.support import evaluated


def figures(folder, barriers):
    evaluation = evaluated(folder, barriers=barriers)
    view = StudyView(evaluation, ENGLISH, analyse_on_demand(evaluation))
    return {ENGLISH.text(figure.label): figure.number for figure in key_figures([view]).figures}


def test_tests_with_no_due_date_are_counted_beside_those_overdue(tmp_path):
    barriers = {
        "NO-DATE": stated("active", 1),
        "NEVER-TESTED": stated("passive", 1, test_interval="1 yr"),
        "LATE": stated("active", 1, test_interval="1 yr", last_test="2025-01-01"),
        "RETIRED": stated("active", 1, status="retired"),
        "PERSON": stated("human", 1),
    }
    shown = figures(tmp_path, barriers)
    assert (shown["Tests overdue"], shown["Tests with no due date"]) == (1, 2)


def test_that_figure_is_left_out_when_every_test_is_dated(tmp_path):
    dated = {"TRIP": stated("active", 1, test_interval="1 yr", last_test="2026-06-01")}
    assert "Tests with no due date" not in figures(tmp_path, dated)
