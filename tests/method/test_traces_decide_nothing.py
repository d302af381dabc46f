"""A trace explains a result, and no result is read back from it."""

import pytest

from omega_site import evaluate, load_study, results_json
from omega_site.analysis.analyses_json import with_analyses
from omega_site.analysis.study import analyse
from omega_site.core.rules import Rule
from omega_site.core.trace import TraceStep, walk
from omega_site.i18n import ENGLISH
from tests.support import CASES, ROOT

STUDIES = [*sorted((ROOT / "studies").iterdir()), *sorted(CASES.glob("*/study"))]
WRONG_RULE = Rule("wrong")


def falsify(monkeypatch, field, falsified):
    """Falsify a field as it is read. That reaches cached steps too, and leaves them sound for the next test."""
    slot = getattr(TraceStep, field)
    monkeypatch.setattr(TraceStep, field, property(lambda step: falsified(slot.__get__(step)), slot.__set__))


def results_and_steps(folder):
    evaluation = evaluate(load_study(folder))
    results = with_analyses(results_json(evaluation), analyse(evaluation), ENGLISH)
    return results, [(step.rule, step.loss) for trace in evaluation.traces.values() for step in walk(trace)]


@pytest.mark.parametrize("folder", STUDIES, ids=lambda folder: folder.relative_to(ROOT).as_posix())
def test_results_findings_and_analyses_do_not_depend_on_a_steps_rule_or_loss(folder, monkeypatch):
    results, steps = results_and_steps(folder)
    falsify(monkeypatch, "loss", lambda loss: not loss)
    falsify(monkeypatch, "rule", lambda _: WRONG_RULE)
    falsified_results, falsified_steps = results_and_steps(folder)

    assert falsified_results == results
    assert {rule for rule, _ in falsified_steps} == {WRONG_RULE}
    assert [loss for _, loss in falsified_steps] != [loss for _, loss in steps]
