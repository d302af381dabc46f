"""What a page puts first, and what it groups: traces, single points of failure and the dashboard."""

import pytest

from omega_site import evaluate, load_study
from omega_site.analysis.study import analyse_on_demand
from omega_site.core.trace import walk
from omega_site.i18n import ENGLISH
from omega_site.views.blocks import Bullets, Facts, Heading, Paragraph, Table
from omega_site.views.inline import plain_words
from omega_site.views.overviews.losses import losses_overview
from omega_site.views.sheets.study import study_sheet
from omega_site.views.study_view import StudyView
from omega_site.views.trace_summary import trace_blocks
from tests.analysis.plants import built, cause, scenario, stated
from tests.support import ROOT, evaluated

PHENOMENA = {"P": {"gravity": "moderate"}}


@pytest.fixture(scope="module")
def demonstration():
    return evaluate(load_study(ROOT / "studies" / "demonstration"))


def text(content):
    return ENGLISH.text(plain_words(content)).replace("\xa0", " ")


def lines(bullets):
    return [line for bullet in bullets for line in (text(bullet.content), *lines(bullet.under))]


def section(evaluation, name, anchor):
    blocks = list(trace_blocks(evaluation.study.records[name], evaluation))
    start = next(n for n, block in enumerate(blocks) if isinstance(block, Heading) and block.anchor == anchor)
    return lines(blocks[start + 1].entries) if isinstance(blocks[start + 1], Bullets) else []


def view_of(evaluation):
    return StudyView(evaluation, ENGLISH, analyse_on_demand(evaluation))


def test_the_causes_in_the_most_frequent_class_decide_and_an_excluded_one_is_told(tmp_path):
    causes = [
        cause("F1", "WALL", title="Guarded"),
        cause("F3", title="Bare"),
        cause("F5", title="Rare"),
        {"title": "Meteorite", "excluded": "Excluded by the circular."},
    ]
    plant = evaluated(
        tmp_path, barriers={"WALL": stated("passive", 2)}, scenarios={"S": scenario(*causes)}, phenomena=PHENOMENA
    )
    # F1 + 2 and F3 are both F3, so either holds the central event there.
    deciding = " ".join(section(plant, "S", "deciding-steps"))
    assert [word for word in ("Guarded", "WALL", "Bare", "Rare", "Meteorite") if word not in deciding] == ["Rare"]
    assert section(plant, "S", "losing-steps") == []


def test_a_loss_on_a_path_that_decides_nothing_is_still_at_the_top(tmp_path):
    plant = evaluated(
        tmp_path,
        barriers={"OFF": stated("active", 2, status="bypassed")},
        scenarios={"S": scenario(cause("F1"), cause("F5", "OFF"))},
        phenomena=PHENOMENA,
    )
    assert "OFF" not in " ".join(section(plant, "S", "deciding-steps"))
    step, path, loss = section(plant, "S", "losing-steps")
    assert (step.split()[0], path.split()[0], loss.split()[:2]) == ("3", "3.1", ["3.1.1", "OFF"])


def test_a_loss_that_many_steps_repeat_is_said_once_with_each_of_its_steps(tmp_path):
    plant = evaluated(
        tmp_path,
        barriers={"OFF": stated("active", 2, status="bypassed")},
        scenarios={"S": scenario(*(cause("F1", "OFF", title=f"Cause {n}") for n in range(13)))},
        phenomena=PHENOMENA,
    )
    (loss,) = section(plant, "S", "losing-steps")
    assert loss.startswith("OFF") and loss.split()[-13:] == [f"{2 * n}.1.1" for n in range(1, 14)]


def test_no_summary_of_the_demonstration_leaves_out_a_loss_or_a_warning(demonstration):
    losses = 0
    for name, trace in demonstration.traces.items():
        shown = [line.partition(" ")[2] for line in section(demonstration, name, "losing-steps")]
        for step in walk((*trace, *demonstration.state.trace_of(name))):
            if step.loss:
                shown.remove(text(step.message))
                losses += 1
        first = next(trace_blocks(demonstration.study.records[name], demonstration))
        count = sum(finding.is_open_warning for finding in demonstration.findings_on(name))
        assert text(first.content).startswith(f"Warnings: {count} ") if count else not isinstance(first, Paragraph)
    assert losses > 30


@pytest.mark.parametrize(
    ("name", "expected"),
    [("TSHH-101", "XV-101"), ("PhD-01", "ERC-101"), ("T-COMMANDE", "HEART"), ("ERC-101", "PhD-01")],
)
def test_each_type_of_trace_names_what_decides(demonstration, name, expected):
    assert expected in " ".join(section(demonstration, name, "deciding-steps"))


def test_single_points_stand_shared_first_then_one_row_for_a_barrier_and_its_parts(tmp_path):
    roles = {"PLC": "safety-plc", "PT": "sensor", "LT": "sensor", "XV": "actuator", "YV": "actuator"}
    plant = evaluated(
        tmp_path,
        components={name: {"role": role, "sil": 2} for name, role in roles.items()},
        barriers={
            "HIGH-P": built({"detection": "PT", "logic": "PLC", "action": "XV"}),
            "HIGH-L": built({"detection": "LT", "logic": "PLC", "action": "YV"}),
        },
        scenarios={"S": scenario(cause("F1", "HIGH-P")), "T": scenario(cause("F1", "HIGH-L"))},
        phenomena=PHENOMENA,
    )
    # Each path has one barrier, all in series: any of the seven records leaves a path bare.
    shared, by_barrier, *_ = (block for block in losses_overview(view_of(plant)) if isinstance(block, Table))
    assert [(text(row[0]).split()[0], sorted(row[1])) for row in shared.rows] == [("PLC", ["HIGH-L", "HIGH-P"])]
    assert [(text(row[0]).split()[0], text(row[1]), row[3]) for row in by_barrier.rows] == [
        ("HIGH-L", "the whole barrier, LT (sensor), YV (actuator)", ("P",)),
        ("HIGH-P", "the whole barrier, PT (sensor), XV (actuator)", ("P",)),
    ]


def test_the_dashboard_gives_the_logs_files_after_the_results(demonstration):
    sheet = study_sheet(view_of(demonstration))

    def labels(blocks):
        return [text(fact.label) for block in blocks if isinstance(block, Facts) for fact in block.facts]

    assert "Revision" in labels(sheet.verdict) and "Logs" not in labels(sheet.verdict)
    assert "Logs" in labels(sheet.content)


def test_a_state_in_service_that_loses_something_is_said_once(demonstration):
    """ASH-102's test is overdue, and AF-203 is in order."""
    for name, anchor in (("ASH-102", "losing-steps"), ("AF-203", "deciding-steps")):
        saying = [
            heading
            for heading in ("deciding-steps", "losing-steps")
            if "In service" in " ".join(section(demonstration, name, heading))
        ]
        assert saying == [anchor]
