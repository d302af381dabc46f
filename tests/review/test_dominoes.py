"""Reviews follow a domino effect, through a phenomenon to the scenarios that lead to it, and see failure data."""

import pytest

from omega_site import load_study
from tests.analysis.plants import built, cause, scenario, stated
from tests.review.plant import edit
from tests.review.test_approvals import approve, stale
from tests.support import project, run, study_files

PART = {"role": "sensor", "failure_rate": "1e-6/h"}
FILES = study_files(
    components={"A": PART, "B": PART},
    barriers={"WALL": stated("passive", 2), "TRIP": built({"any": ["A", "B"], "beta": "10 %"}, test_interval="1 yr")},
    phenomena={"FIRE": {"gravity": "moderate"}, "BLAST": {"gravity": "serious"}},
    scenarios={
        "UP": scenario(cause("F1", "WALL", "TRIP"), outcome="FIRE"),
        "MID": {"causes": [{"title": "Heat", "from": {"value": "FIRE", "why": "Near"}}]},
        "DOWN": {"from": "MID", "outcome": "BLAST"},
    },
)


@pytest.mark.parametrize(
    ("file", "before", "after", "changed"),
    [
        ("barriers/WALL.md", "nc: 2", "nc: 1", "WALL"),
        ("scenarios/UP.md", "frequency: F1", "frequency: F0", "UP"),
        ("barriers/TRIP.md", "10 %", "2 %", "TRIP"),
        ("study.md", "1e-6/h", "2e-6/h", "A"),
    ],
)
def test_a_change_upstream_makes_approvals_stale(tmp_path, file, before, after, changed):
    root = project(tmp_path, FILES)
    approve(root, "DOWN", "BLAST")
    edit(root, "study.md", "1e-6/h", "1000 FIT")
    assert stale(root) == {}
    edit(root, "study.md", "1000 FIT", "1e-6/h")
    edit(root, file, before, after)
    assert {name: f"since: {changed}" in message for name, message in stale(root).items()} == {
        "DOWN": True,
        "BLAST": True,
    }


def test_diff_names_the_change_upstream(tmp_path):
    old, new = project(tmp_path / "old", FILES), project(tmp_path / "new", FILES)
    edit(new, "barriers/WALL.md", "nc: 2", "nc: 1")
    report = run("diff", old, new).stdout
    upstream = report[report.index("BLAST") :].partition("Upstream: ")[2].partition("\n\n")[0]
    assert report.startswith("Worse")
    assert upstream.startswith("WALL")


def test_rename(tmp_path):
    old, new = project(tmp_path / "old", FILES), project(tmp_path / "new", FILES)
    for names in (("FIRE", "POOL"), ("MID", "TANK")):
        assert run("rename", *names, new).exit_code == 0
    dominoes = load_study(new / "studies/plant").chains.dominoes
    assert {one.scenario.id: one.source for one in dominoes} == {"DOWN": "TANK", "TANK": "POOL"}
    assert "Worse" not in run("diff", old, new).stdout
