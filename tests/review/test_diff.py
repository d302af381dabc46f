import shutil

import markdown
import pytest

from omega_site.records.models.choices import Gravity
from tests.review.plant import FILES, compared, edit, plant
from tests.site.pages import Page
from tests.support import CRITERIA, record, run, write

STUDY = "studies/plant"


def worsenings(found):
    records = found["studies"]["plant"]["records"].items()
    return {(name, one["code"]) for name, its in records for one in its["effects"] if one["trend"] == "worse"}


def effects(old, new):
    records = compared(old, new)["studies"]["plant"]["records"].items()
    return {(name, effect["code"], effect["trend"]) for name, change in records for effect in change["effects"]}


def gate(old, new):
    return run("diff", old, new, "--fail-on", "worse").exit_code


def test_a_change_is_followed_from_the_field_to_the_matrix(old, root):
    edit(root, "parts/LT-1.md", "sil: 2", "sil: 1")
    result = run("diff", old, root, "--fail-on", "worse")
    assert result.exit_code == 1
    assert result.stdout.startswith("Worse.")
    assert "probability E → D (F5 → F4)\n      MMR rank 1 → MMR rank 2\n" in result.stdout
    assert "LT-1 (Certified SIL: 2 → 1 · NC 2 → NC 1) ⇒ B-1 ⇒ S-1" in result.stdout
    records = compared(old, root)["studies"]["plant"]["records"]
    assert list(records) == ["LT-1", "B-1", "S-1", "CLOUD"]
    assert records["CLOUD"]["results"]["acceptability"] == {"old": "mmr-1", "new": "mmr-2"}
    assert run("diff", old, root).exit_code == run("diff", root, old, "--fail-on", "worse").exit_code == 0
    assert compared(root, old)["verdict"] == "better"


def test_moving_and_respelling_change_nothing(old, root):
    edit(root, "parts/LT-1.md", "sil: 2  # certified", "sil: {value: SIL 2}")
    edit(root, "B-1.md", "30 s", "0,5 min\nstatus: en service")
    edit(root, "B-1.md", "components:\n  XV-1: {role: actuator, sil: 2}\n", "")
    edit(root, "B-1.md", "acts before", "acts\nbefore")
    edit(root, "S-1.md", "[B-1, B-10]", "[{barrier: B-1}, B-10]")
    edit(root, "S-1.md", "\n", "\r\n")
    write(root / STUDY, {"XV-1.md": "---\ntype: composant\ntitle: XV-1\nsil: 2\nrole: actionneur\n---\n"})
    (root / STUDY / "CLOUD.md").rename(root / STUDY / "parts/CLOUD.md")
    found = compared(old, root)
    assert (found["verdict"], found["studies"]) == ("unchanged", {})


WORSE = {
    "bypassed": ("B-10.md", "kind:", "status: bypassed\nkind:", ("B-10", "barrier-status")),
    "less efficient": ("B-10.md", "kind:", "efficiency: 50 %\nkind:", ("B-10", "barrier-efficiency")),
    "dropped": ("S-1.md", "[B-1, B-10]", "[B-1]", ("S-1", "barrier-dropped")),
    "held lower": ("S-1.md", "B-10]", "{barrier: B-10, nc: 1}]", ("S-1", "barrier-earns")),
    "disabled": ("S-1.md", "F1", "F1\n    disables: LT-1", ("S-1", "barrier-earns")),
    "shared element": ("B-10.md", "kind:", "depends_on: XV-1\nkind:", ("S-1", "path-credit")),
    "graver": ("CLOUD.md", "catastrophic", "disastrous", ("CLOUD", "gravity")),
    "gravity unknown": ("CLOUD.md", "gravity: catastrophic\n", "", ("CLOUD", "gravity")),
    "outcome gone": ("S-1.md", "outcome: CLOUD\n", "", ("CLOUD", "phenomenon-lost")),
}


@pytest.mark.parametrize(("name", "before", "after", "expected"), WORSE.values(), ids=WORSE)
def test_a_worsening_counts_even_when_the_frequency_falls(old, root, name, before, after, expected):
    edit(root, name, before, after)
    edit(root, "S-1.md", "F1", "F6")
    assert expected in worsenings(compared(old, root))
    assert run("diff", old, root, "--fail-on", "worse").exit_code == 1


def test_a_class_worsens_within_its_letter(old, root):
    edit(old, "S-1.md", "F1", "F2")
    assert worsenings(compared(old, root)) == {("S-1", "scenario-class"), ("CLOUD", "phenomenon-class")}


def test_a_cause_that_becomes_excluded_is_worse_though_the_frequency_falls(old, root):
    for side, quake in ((old, {"frequency": "F2"}), (root, {"excluded": "Built to the seismic rules."})):
        causes = [{"title": "Corrosion", "frequency": "F6"}, {"title": "Earthquake", **quake}]
        write(side / STUDY, {"S-2.md": record("scenario", {"causes": causes, "outcome": "CLOUD"})})
    assert worsenings(compared(old, root)) == {("S-2", "cause-excluded")}
    assert (gate(old, root), gate(root, root)) == (1, 0)


def test_a_zone_that_grows_for_one_effect_is_worse_though_another_reaches_further(old, root):
    for side, reach in ((old, 40), (root, 60)):
        distances = {"thermal": {"sei": reach}, "overpressure": {"sei": 200, "glass": 400}}
        write(side / STUDY, {"UVCE.md": record("phenomenon", {"gravity": "serious", "distances": distances})})
    assert worsenings(compared(old, root)) == {("UVCE", "zone")}


def test_a_scenario_that_drops_an_outcome_is_worse_though_another_still_leads_there(old, root):
    for side in (old, root):
        write(side / STUDY, {"S-2.md": record("scenario", {"frequency": "F5", "outcome": "CLOUD"})})
    edit(root, "S-1.md", "outcome: CLOUD\n", "")
    # One F5 or two, the cloud stays F5: only its yearly frequency moves.
    assert effects(old, root) == {
        ("S-1", "outcome-lost", "worse"),
        ("S-1", "new-doubt", "worse"),
        ("CLOUD", "result", "neither"),
    }
    assert "no longer leads to CLOUD" in run("diff", old, root).stdout
    assert (gate(old, root), gate(root, old)) == (1, 0)


def test_a_phenomenon_that_comes_within_reach_is_worse(old, root):
    never = "{value: 0, why: The site is sheltered}"
    edit(old, "S-1.md", "outcome: CLOUD", f"outcome: {{event: Wind, probability: {never}, then: CLOUD}}")
    edit(root, "S-1.md", "outcome: CLOUD", "outcome: {event: Wind, probability: 0.1, then: CLOUD}")
    assert effects(old, root) == {("CLOUD", "phenomenon-reached", "worse")}
    assert effects(root, old) == {("CLOUD", "phenomenon-reached", "better")}
    assert (gate(old, root), gate(root, old)) == (1, 0)


def test_a_phenomenon_that_no_scenario_named_is_worse_once_one_does(old, root):
    edit(old, "S-1.md", "outcome: CLOUD\n", "")
    assert effects(old, root) == {("CLOUD", "phenomenon-reached", "worse")}
    assert gate(old, root) == 1


def test_a_stricter_grid_worsens_the_acceptability_alone(old, root):
    rows = "".join(f"  {gravity}: [mmr-2, no, no, no, no]\n" for gravity in Gravity)
    edit(root, "study.md", "format: 1\n", f"format: 1\nmatrix:\n{rows}")
    assert effects(old, root) == {("CLOUD", "acceptability", "worse")}
    assert effects(root, old) == {("CLOUD", "acceptability", "neither")}
    assert (gate(old, root), gate(root, old)) == (1, 0)


def test_a_new_barrier_and_a_new_scenario_pass_the_gate(old, root):
    wall = record("barrier", {"kind": "passive", "nc": 1, "criteria": CRITERIA, "test_interval": "1 yr"})
    spill = record("scenario", {"frequency": "F8", "outcome": "CLOUD"})
    write(root / STUDY, {"WALL.md": wall, "S-2.md": spill})
    edit(root, "S-1.md", "B-10]", "B-10, WALL]")
    assert effects(old, root) == {
        ("WALL", "barrier-added", "neither"),
        ("S-2", "scenario-added", "neither"),
        ("S-1", "barrier-placed", "neither"),
        ("S-1", "scenario-class", "better"),
        ("CLOUD", "phenomenon-class", "better"),
    }
    assert gate(old, root) == 0


def test_a_weaker_component_that_leaves_its_barrier_as_it_was_passes_the_gate(old, root):
    # The valve holds the trip at NC 2 either way.
    edit(old, "parts/LT-1.md", "sil: 2", "sil: 3")
    assert effects(old, root) == {("LT-1", "component-level", "neither")}
    assert gate(old, root) == 0


def test_a_frequency_that_rises_within_its_class_is_reported_and_passes_the_gate(old, root):
    edit(old, "S-1.md", "F1", "0.02/yr")
    edit(root, "S-1.md", "F1", "0.09/yr")
    assert effects(old, root) == {("S-1", "result", "neither"), ("CLOUD", "result", "neither")}
    assert gate(old, root) == 0


def test_a_barrier_that_moves_to_another_cause_is_lost_to_the_first(old, root):
    edit(old, "S-1.md", "outcome", "  - {title: Fire, frequency: F1, barriers: B-1}\noutcome")
    edit(root, "S-1.md", "[B-1, B-10]", "[B-1]")
    edit(root, "S-1.md", "outcome", "  - {title: Fire, frequency: F1, barriers: [B-1, B-10]}\noutcome")
    assert worsenings(compared(old, root)) == {("S-1", "barrier-earns")}


def test_what_leaves_the_study_and_what_enters_it_unacceptable(old, root):
    for name in ("S-1.md", "CLOUD.md", "B-1.md", "B-10.md"):
        (root / STUDY / name).unlink()
    fire = (
        "---\ntype: scenario\ntitle: Fire\nfrequency: F1\noutcome: BLAST\nphenomena: {BLAST: {gravity: serious}}\n---\n"
    )
    write(root / STUDY, {"S-2.md": fire})
    found = compared(old, root)
    assert found["worse"][0] == "plant/BLAST"
    assert worsenings(found) == {
        ("BLAST", "phenomenon-added"),
        ("CLOUD", "phenomenon-lost"),
        ("S-1", "scenario-lost"),
        *((name, "barrier-lost") for name in ("B-1", "B-10")),
    }
    assert "S-2" in run("diff", old, root, "--format", "html").stdout


def test_words_and_reasons_are_reported_and_pass_the_gate(old, root):
    edit(root, "B-10.md", "Tested yearly.", "Tested twice a year.")
    edit(root, "S-1.md", "Overfilling", "Tank overfilled")
    write(old / STUDY, {"a.csv": "1\n", "moved.csv": "2\n"})
    write(root / STUDY, {"a.csv": "3\n", "parts/moved.csv": b"2\r\n"})
    found = compared(old, root)
    assert found["verdict"] == "changed"
    assert found["studies"]["plant"]["documents"] == {"a.csv": "edited"}
    assert found["studies"]["plant"]["records"]["B-10"]["fields"] == [
        {"field": "nc", "reason": True, "old": "Tested yearly.", "new": "Tested twice a year."}
    ]


def test_a_renamed_record_or_study_is_not_lost(old, root):
    for names in (("LT-1", "LT-2"), ("B-1", "B-2"), ("CLOUD", "PhD-1")):
        assert run("rename", *names, root).exit_code == 0
    study = compared(old, root)["studies"]["plant"]
    assert {name: (one["status"], one["fields"]) for name, one in study["records"].items()} == dict.fromkeys(
        ("LT-2", "B-2", "PhD-1"), ("renamed", [])
    )
    assert study["findings"] == {"came": [], "went": []}
    edit(root, "B-2.md", "sil: 2", "sil: 1")
    assert ("B-2", "barrier-level") in worsenings(compared(old, root))
    moved = shutil.copytree(old, old.with_name("moved"))
    (moved / STUDY).rename(moved / "studies/depot")
    assert compared(old, moved)["verdict"] == "unchanged"


def test_findings_that_came_and_went(old, root):
    edit(root, "S-1.md", "F1", "F-1")
    came = compared(old, root)["studies"]["plant"]["findings"]["came"]
    assert "studies/plant/CLOUD.md" in [one["file"] for one in came if one["severity"] == "warning"]
    assert compared(root, old)["studies"]["plant"]["findings"]["went"] == came


@pytest.mark.parametrize("part", ["", STUDY])
def test_errors_on_either_side_never_pass_the_gate(old, root, part):
    edit(old, "B-10.md", "active", "activ")
    assert compared(old / part, root / part)["verdict"] == "unknown"
    result = run("diff", old / part, root / part)
    assert (result.exit_code, "B-10.md:4" in result.stdout) == (0, True)
    assert run("diff", old / part, root / part, "--fail-on", "worse").exit_code == 1
    assert run("diff", root / part, old / part).exit_code == 1


def test_markdown_fits_a_comment_and_keeps_the_worst(old, root):
    edit(root, "parts/LT-1.md", "sil: 2", "sil: 1")
    spare = FILES["parts/LT-1.md"].replace("Level transmitter", "é" * 400)
    write(root / STUDY, {f"A-{number}.md": spare for number in range(100)})
    report = run("diff", old, root, "--format", "markdown").stdout_bytes
    assert 60_000 < len(report) <= 65_536
    assert report.index(b"CLOUD") < 500
    assert b"Lines left out" in report.splitlines()[-1]


def test_users_text_stays_text(old, root):
    title = "<img src=x> **b** [a](b) | `c` _d_"
    edit(root, "CLOUD.md", "Toxic cloud", f'"{title} @someone"')
    edit(root, "S-1.md", "F1", "F0")
    comment = run("diff", old, root, "--format", "markdown").stdout
    assert "@someone" not in comment
    # Python-Markdown, unlike CommonMark, does not know these escapes.
    rendered = markdown.markdown(comment.replace("\\<", "&lt;").replace("\\|", "|"))
    for page in map(Page, (rendered, run("diff", old, root, "--format", "html").stdout)):
        assert title in page.text
        assert (page.loads, page.links) == ([], [])


def test_the_html_report_marks_the_matrix_and_the_bow_tie(tmp_path):
    old, new = (plant(tmp_path / name, "fr") for name in ("old", "new"))
    edit(new, "parts/LT-1.md", "sil: 2", "sil: 1")
    assert run("diff", old, new, "--format", "html", "--output", tmp_path / "a.html").exit_code == 0
    page = Page((tmp_path / "a.html").read_text("utf-8"))
    assert "MMR rang 1 CLOUD → D, catastrophique MMR rang 2 CLOUD ← E, catastrophique" in page.text
    marked = [given["class"].split()[1] for _, given in page.tags if "om-changed" in given.get("class", "").split()]
    assert marked == ["om-barrier", "om-central", "om-phenomenon"] * 2


def test_a_bypass_is_said_once_and_first(old, root):
    edit(root, "B-1.md", "type: barrier", "type: barrier\nextra: {a: 1, b: 2, c: 3}\nstatus: bypassed")
    report = run("diff", old, root).stdout
    name, cause = report.partition("What worsens\n")[2].splitlines()[:2]
    assert (name.split()[0], cause.strip()) == ("B-1", "Status: in service → bypassed")
    assert [report.count(words) for words in ("bypassed", "→ not retained", "own fields / a")] == [1, 1, 1]
    assert ("B-1", "barrier-status", "worse") in effects(old, root)
