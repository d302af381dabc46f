import re
from fractions import Fraction

from omega_site.analysis.study import analyse_on_demand
from omega_site.i18n import ENGLISH
from omega_site.site.pages import Site
from omega_site.views.notations import percent
from omega_site.views.study_view import StudyView
from tests.analysis.plants import REWARDED, cause, scenario, stated
from tests.site.pages import read
from tests.support import evaluated, project, run, study_files


def text(site, path):
    return read(site, f"studies/demonstration/{path}.html").text


def test_the_demonstration_study_shows_each_analysis(english_site):
    phenomenon = text(english_site, "phenomena/PhD-13")
    assert re.search(r"Restore PSL-303, which is bypassed E \(F5\) MMR rank 1 ?yes", phenomenon)
    assert "No: it becomes B when the best barrier on each path fails." in phenomenon
    assert "Trials that give C" in phenomenon
    assert "only a lower gravity would move it" in text(english_site, "phenomena/PhD-11")
    assert "Its loss alone is enough to make PhD-09 and PhD-11 unacceptable." in text(english_site, "components/APS-2")
    assert "every barrier that names this operator" in text(english_site, "components/CHEF-QUART")
    assert "Suppose that PSV-302 is lost" in text(english_site, "barriers/PSV-302")
    assert "APS-2" in text(english_site, "what-if")


def test_a_page_shows_no_gain_and_keeps_users_text_as_text(tmp_path):
    title = "<script>alert(1)</script>"
    bow_tie = {"causes": [{"title": title, "frequency": "F2", "barriers": ["STRONG", "WEAK"]}], "outcome": "P"}
    phenomena = {"P": {"gravity": "catastrophic", "title": title}}
    project(tmp_path, study_files(**{**REWARDED, "scenarios": {"S": bow_tie}, "phenomena": phenomena}), "fr")
    assert run("build", tmp_path).exit_code == 0
    study = tmp_path / "site" / "studies" / "plant"
    section = read(study, "barriers/WEAK.html").text.rpartition("Et en cas de perte")[2]
    assert "les valeurs de l'étude y sont conservées" in section
    assert "F4" not in section
    assert [page.name for page in study.rglob("*.html") if title in page.read_text("utf-8")] == []


def test_a_share_is_never_rounded_to_none_or_to_all():
    shown = [ENGLISH.text(percent(Fraction(count, 1000))).replace("\xa0", " ") for count in (0, 1, 272, 999, 1000)]
    assert shown == ["0 %", "< 1 %", "27 %", "> 99 %", "100 %"]


def test_a_loss_that_moves_many_phenomena_shows_the_most_worrying_and_counts_the_others(tmp_path):
    names = [f"P{number:02}" for number in range(52)]
    evaluation = evaluated(
        tmp_path,
        barriers={"WALL": stated("passive", 2)},
        scenarios={"S": scenario(cause("F3", "WALL"), outcome=names)},
        phenomena={name: {"gravity": "disastrous" if name == "P51" else "moderate"} for name in names},
    )
    site = Site([StudyView(evaluation, ENGLISH, analyse_on_demand(evaluation))], ENGLISH)
    folder = f"studies/{evaluation.study.name}"
    section = site.find(f"{folder}/barriers/WALL.html").html.partition('id="what-if"')[2].partition("<h2")[0]
    assert [name for name in names if f">{name}<" not in section] == ["P49", "P50"]
    assert "Of the 52 phenomena that change class" in section
    assert "22 more" in site.find(f"{folder}/state.html").html
