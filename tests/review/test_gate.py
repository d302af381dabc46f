"""What `diff --fail-on worse` stops although no class moves, and what it will not call better."""

import re
from pathlib import Path

import pytest

from omega_site.records.models.choices import Gravity
from omega_site.review.doubts import DOUBTS
from tests.review.plant import compared, edit
from tests.review.test_diff import STUDY, effects, gate, worsenings
from tests.support import CRITERIA, ROOT, record, run, study_files, write

CAUSES = {
    "architecture-deleted": {("TSH", "architecture-lost")},
    "lenient-grid": {("P2", "phenomenon-added"), ("PH", "unacceptable-lifted")},
    "method-switch": {("PH", "phenomenon-class"), ("PH", "acceptability")},
    "task-contradicts": {("H", "new-doubt")},
    "weakened-at-same-level": {
        *(("B", code) for code in ("channel-lost", "component-lost", "test-interval")),
        *(("PH", code) for code in ("zone", "kinetics")),
    },
    "within-class": {("PH", "treatment-letter"), ("B", "barrier-pfd")},
}


def worse(old, new):
    return {
        (name, effect["code"])
        for study in compared(old, new)["studies"].values()
        for name, change in study["records"].items()
        for effect in change["effects"]
        if effect["trend"] == "worse"
    }


def both(old, root, name, before, after):
    for side in (old, root):
        edit(side, name, before, after)


@pytest.mark.parametrize("case", CAUSES)
def test_a_hidden_worsening_fails_the_gate_and_is_named(case):
    old, new = (Path(__file__).parent / "worsenings" / case / side for side in ("old", "new"))
    assert gate(old, new) == 1
    assert worse(old, new) >= CAUSES[case]


def sensors(old, root, before, after):
    """The valve holds the trip at NC 2, whatever its sensors."""
    parts = "".join(f"  {name}: {{role: sensor, sil: 2}}\n" for name in ("LT-2", "LT-3", "LT-4"))
    for side, block in ((old, before), (root, after)):
        edit(side, "B-1.md", "detection: LT-1", f"detection: {block}")
        edit(side, "B-1.md", "components:\n", f"components:\n{parts}")
    return {code for name, code in worse(old, root) if name == "B-1"} - {"new-doubt"}


@pytest.mark.parametrize(
    ("before", "after", "expected"),
    [
        ("{any: [LT-1, LT-2]}", "{all: [LT-1, LT-2]}", {"channel-lost"}),
        ("{any: [LT-1, LT-2, LT-3]}", "{vote: 2oo3, of: [LT-1, LT-2, LT-3]}", {"channel-lost"}),
        ("{all: [{any: [LT-1, LT-2]}, LT-3]}", "{all: [LT-1, LT-2, LT-3]}", {"channel-lost"}),
        ("{any: [{all: [LT-1, LT-2]}, LT-3]}", "{all: [{any: [LT-1, LT-2]}, LT-3]}", {"channel-lost"}),
        ("{any: [LT-1, LT-2]}", "{any: [LT-1, LT-1]}", {"component-lost"}),
        ("{all: [LT-1, LT-2]}", "LT-1", {"component-lost"}),
        ("{any: [LT-1, LT-2]}", "{any: [LT-4, LT-1]}", set()),
        ("LT-1", "{any: [LT-1, LT-2]}", set()),
    ],
)
def test_channels_and_components(old, root, before, after, expected):
    assert sensors(old, root, before, after) == expected


def test_a_sub_system_that_goes_is_not_made_up_for_by_another(old, root):
    edit(root, "B-1.md", "{detection: LT-1, action: XV-1}", "{action: {any: [XV-1, XV-2]}}")
    edit(root, "B-1.md", "components:\n", "components:\n  XV-2: {role: actuator, sil: 2}\n")
    assert ("B-1", "component-lost") in worse(old, root)


@pytest.mark.parametrize(
    ("name", "before", "after", "code"),
    [
        ("B-1.md", "test_interval: 1 yr", "test_interval: 13 months", "test-interval"),
        ("B-1.md", "test_interval: 1 yr", "", "test-interval"),
        ("B-1.md", "pfd: 2e-3", "pfd: 3e-3", "barrier-pfd"),
        ("CLOUD.md", "distances: {sel: 10}", "distances: {sel: 11}", "zone"),
        ("CLOUD.md", "distances: {sel: 10}", "", "zone"),
        ("CLOUD.md", "exposed: {sei: 1}", "exposed: {sei: 2}", "zone"),
        ("CLOUD.md", "lethal_off_site: no", "lethal_off_site: yes", "zone"),
        ("CLOUD.md", "effects: [toxic]", "effects: [toxic, thermal]", "effect-added"),
    ],
)
def test_a_weakening_that_moves_no_class(old, root, name, before, after, code):
    edit(old, name, "title:", f"{before}\ntitle:")
    edit(root, name, "title:", f"{after}\ntitle:")
    assert (name.removesuffix(".md"), code) in worsenings(compared(old, root))
    assert not after or code not in {reverse for _, reverse in worse(root, old)}


@pytest.mark.parametrize(
    ("name", "anchor", "fact"),
    [
        ("S-1.md", "    barriers", "    disables: LT-1\n"),
        ("S-1.md", "outcome", "  - {title: Impact, frequency: F4}\n"),
        ("B-10.md", "kind", "criteria: {tested: no}\n"),
        ("B-10.md", "kind", "status: bypassed\n"),
        ("CLOUD.md", "gravity", "exposed: {sels: 0, sel: 0, sei: 2000}\n"),
    ],
)
def test_deleting_an_unfavourable_fact_is_not_better(old, root, name, anchor, fact):
    both(old, root, "S-1.md", "F1", "F3")
    edit(old, name, anchor, fact + anchor)
    edit(root, name, "title: ", "title: New ")
    assert compared(old, root)["verdict"] != "better"
    assert "better" not in {trend for _, _, trend in effects(old, root)}
    assert "after a deletion in" in run("diff", old, root).stdout


def test_a_bypass_that_ends_passes_and_is_better_when_it_is_said(tmp_path):
    def study(name, **status):
        """F3 is C, which is unacceptable for a catastrophe. With the wall it is F5."""
        wall = {"kind": "passive", "nc": 2, "criteria": CRITERIA, "test_interval": "1 yr", **status}
        scenario = {"causes": [{"title": "Leak", "frequency": "F3", "barriers": "WALL"}], "outcome": "P"}
        files = study_files({"WALL": wall}, {"S": scenario}, phenomena={"P": {"gravity": "catastrophic"}})
        return write(tmp_path / name, files)

    bypassed = study("old", status="bypassed")
    assert compared(bypassed, study("unsaid"))["verdict"] == "changed"
    assert compared(bypassed, study("said", status="in-service"))["verdict"] == "better"


def test_deleting_what_made_a_phenomenon_unacceptable_fails(old, root):
    edit(old, "S-1.md", "outcome", "  - {title: Impact, frequency: F2}\noutcome")
    assert worse(old, root) == {("CLOUD", "unacceptable-lifted")}
    edit(root, "S-1.md", "outcome", "  - {title: Impact, frequency: F6}\noutcome")
    assert compared(old, root)["verdict"] == "better"


def test_a_likelier_ignition_is_not_better_for_sparing_the_other_branch(old, root):
    both(old, root, "S-1.md", "causes", "phenomena: {FIRE: {gravity: moderate}}\ncauses")
    fork = "outcome: {{event: Ignition, probability: {}, then: FIRE, else: CLOUD}}"
    edit(old, "S-1.md", "outcome: CLOUD", fork.format(0.6))
    edit(root, "S-1.md", "outcome: CLOUD", fork.format(0.9))
    assert ("CLOUD", "phenomenon-class", "better") in effects(old, root)
    assert compared(old, root)["verdict"] == "changed"


def mmr_2(folder, count, **study):
    names = [f"P-{number}" for number in range(count)]
    phenomena = {name: {"gravity": "catastrophic"} for name in names}
    scenarios = {"S": {"frequency": "F4", "outcome": names}}
    return write(folder, study_files(scenarios=scenarios, phenomena=phenomena, study=study))


def test_a_warning_that_gains_a_subject_is_new(tmp_path):
    five, six, seven = (mmr_2(tmp_path / str(count), count) for count in (5, 6, 7))
    assert worse(five, six) == worse(six, seven) == {("study", "new-doubt")}
    assert ("study", "new-doubt") not in worse(seven, six)


def test_a_lenient_grid_does_not_hide_too_many_in_rank_2(tmp_path):
    lenient = {gravity.value: ["mmr-1"] * 5 for gravity in Gravity}
    assert worse(mmr_2(tmp_path / "old", 5), mmr_2(tmp_path / "new", 6, matrix=lenient)) == {("study", "new-doubt")}


def test_a_doubt_about_a_further_key_is_new_and_one_about_fewer_is_not(old, root):
    edit(old, "B-10.md", "kind", "criteria: {tested: yes}\nkind")
    edit(root, "B-10.md", "kind", "criteria: {maintained: yes}\nkind")
    assert worse(old, root) == {("B-10", "new-doubt")}
    edit(root, "B-10.md", "maintained: yes", "maintained: yes, tested: yes")
    assert worse(old, root) == set()


def test_an_old_doubt_may_move_be_renamed_and_change_its_numbers(old, root):
    edit(old, "B-10.md", "kind", "holds_for: 1 h\nkind")
    edit(root, "B-10.md", "kind", "\n\nholds_for: 2 h\nkind")
    assert run("rename", "B-10", "PSV", root).exit_code == 0
    (root / STUDY / "PSV.md").rename(root / STUDY / "parts/PSV.md")
    assert worse(old, root) == set()
    edit(root, "parts/PSV.md", "kind", "demand: low\nkind")
    edit(root, "S-1.md", "outcome", "  - {title: Fire, frequency: F6, barriers: PSV}\noutcome")
    assert worse(old, root) == {("S-1", "new-doubt")}


def test_a_new_doubt_on_a_renamed_record(old, root):
    assert run("rename", "B-1", "TRIP", root).exit_code == 0
    edit(root, "TRIP.md", "available_time: 5 min\n", "")
    assert worse(old, root) == {("TRIP", "new-doubt")}


def test_a_new_phenomenon_or_study_of_unknown_gravity(old, root):
    spill = record("scenario", {"frequency": "F0", "outcome": "POOL", "phenomena": {"POOL": {}}})
    write(root / "studies/yard", {"study.md": record("study", {}), "S.md": spill})
    assert worse(old, root) == {("POOL", "new-doubt")}
    write(old / STUDY, {"S.md": spill})
    assert ("POOL", "new-doubt") in worse(root / STUDY, old / STUDY)


def test_a_new_scenario_that_leads_nowhere_fails_the_gate(old, root):
    write(root / STUDY, {"S-2.md": record("scenario", {"frequency": "F0"})})
    assert worse(old, root) == {("S-2", "new-doubt")}
    assert gate(old, root) == 1


def test_a_new_secondary_event_that_leads_nowhere_fails_the_gate(old, root):
    edit(root, "S-1.md", "outcome: CLOUD", "outcome: [CLOUD, {event: Ignition, probability: 0.1}]")
    assert worse(old, root) == {("S-1", "new-doubt")}


@pytest.mark.parametrize("language", ["en", "fr"])
def test_the_guide_and_the_gate_have_the_same_doubts(language):
    page = (ROOT / "omega_site/site/guide" / language / "rulings.md").read_text("utf-8")
    section = page.partition("{#doubts}")[2].partition("\n## ")[0]
    first_cells = re.findall(r"^\| (`[^|]+) \|", section, re.MULTILINE)
    list_items = re.findall(r"^- .+(?:\n  .+)*", section, re.MULTILINE)
    assert sorted(re.findall(r"`(.+?)`", " ".join(first_cells + list_items))) == sorted(DOUBTS)


def test_the_manual_marks_every_doubt():
    rows = (Path(__file__).parents[2] / "docs/findings.md").read_text("utf-8").splitlines()
    assert {row.split("`")[1] for row in rows if row.endswith("| A result may be too favourable. |")} == DOUBTS
