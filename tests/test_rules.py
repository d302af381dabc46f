"""Run the examples of tests/rules/, which has one file for each rule, named after the rule's key.

Expected values are derived from the rule's text or its source, never from the engine. docs/method.md lists the keys
of an example.
"""

import ast
import re
from collections import Counter
from functools import cache

import pytest
import yaml

from omega_site import evaluate, load_study, results_json
from omega_site.analysis.all_rules import all_rules
from omega_site.analysis.analyses_json import with_analyses, without_json
from omega_site.analysis.study import analyse
from omega_site.analysis.without import without
from omega_site.core.trace import walk
from omega_site.i18n import ENGLISH, language
from tests.method.traces import analysis_traces, record_traces
from tests.support import ROOT, record, study_files, write

FOLDER = ROOT / "tests" / "rules"
RECORDS = {"barriers", "scenarios", "components", "phenomena", "study"}
GIVEN = {*RECORDS, "tasks", "attachments", "analyses", "without"}
CHECKS = {"nc", "rejected", "classes", "expect", "findings", "no_findings", "warnings", "says"}
WITH_MARGIN = re.compile(r"(\S+) ± (\S+)")


@cache
def examples_in(file):
    return (yaml.safe_load(file.read_text("utf-8")) or {}).get("examples") or []


EXAMPLES = [
    pytest.param(file.stem, example, id=f"{file.stem}: {example['title']}")
    for file in sorted(FOLDER.glob("*.yml"))
    for example in examples_in(file)
]


def test_every_rule_has_an_example():
    files = {key: FOLDER / f"{key}.yml" for key in all_rules()}
    assert [key for key, file in files.items() if not file.is_file() or not examples_in(file)] == []


def test_every_file_is_named_after_a_rule():
    assert {file.name for file in FOLDER.iterdir()} - {f"{key}.yml" for key in all_rules()} == set()


def test_every_rule_is_declared_once_and_gathered():
    """Rules with one key are equal, and `all_rules` would keep only the last. So the declarations are counted."""
    declared = Counter(
        ast.literal_eval(node.args[0])
        for file in (ROOT / "omega_site").rglob("*.py")
        for node in ast.walk(ast.parse(file.read_text("utf-8")))
        if isinstance(node, ast.Call) and ast.unparse(node.func).rpartition(".")[2] == "Rule"
    )
    assert dict(declared) == dict.fromkeys(all_rules(), 1)


def test_every_shorthand_is_used_in_its_file():
    texts = {file.name: file.read_text("utf-8") for file in FOLDER.glob("*.yml")}
    anchors = [(name, anchor) for name, text in texts.items() for anchor in re.findall(r"&(\w+)", text)]
    assert [(name, anchor) for name, anchor in anchors if not re.search(rf"\*{anchor}\b", texts[name])] == []


def test_the_weakest_cut_is_cited_as_our_own_beside_its_sources():
    source = language("en").text(all_rules()["weakest-cut"].source)
    assert "Omega Site" in source and source.count("5.1") == 2


def titled(event):
    """Causes need a title, which would only be noise in the examples."""
    return {
        "title": "An event",
        **event,
        **({"causes": list(map(titled, event["causes"]))} if "causes" in event else {}),
    }


def files_of(example):
    records = {key: example[key] for key in RECORDS & set(example)}
    records["scenarios"] = {name: titled(scenario) for name, scenario in records.get("scenarios", {}).items()}
    tasks = {f"tasks/{name}.md": record("task", task) for name, task in example.get("tasks", {}).items()}
    return study_files(**records) | tasks | example.get("attachments", {})


def run_example(example, folder):
    """The evaluation, its results as JSON, and every step of its traces."""
    evaluation = evaluate(load_study(write(folder, files_of(example))))
    traces, added = [], {}
    if "without" in example:
        reduced = without(evaluation, [evaluation.study.records[name] for name in example["without"]])
        evaluation, traces, added = reduced.after, [(reduced.step(),)], {"without": without_json(reduced)}
    results = results_json(evaluation, traces=True) | added
    traces += record_traces(evaluation)
    if example.get("analyses"):
        analyses = analyse(evaluation)
        results = with_analyses(results, analyses, ENGLISH)
        traces += analysis_traces(analyses, evaluation)
    return evaluation, results, [step for trace in traces for step in walk(trace)]


def value_at(results, path):
    """The value at a dotted path, in which `*` stands for every entry of a list or a mapping."""
    if not path:
        return results
    key, _, rest = path.partition(".")
    if key != "*":
        return value_at(results[key], rest)
    if isinstance(results, dict):
        return {name: value_at(entry, rest) for name, entry in results.items()}
    return [value_at(entry, rest) for entry in results]


def approximately(expected):
    """A decimal is good to nine figures, unless it gives its margin, as in `0.92 ± 0.007`."""
    if isinstance(expected, dict):
        return {key: approximately(value) for key, value in expected.items()}
    if isinstance(expected, list):
        return list(map(approximately, expected))
    if isinstance(expected, str) and (match := WITH_MARGIN.fullmatch(expected)):
        return pytest.approx(float(match[1]), abs=float(match[2]))
    return pytest.approx(expected, rel=1e-9, abs=0) if isinstance(expected, float) else expected


def check_results(example, results):
    expected = {f"barriers.{name}.nc": level for name, level in example.get("nc", {}).items()}
    expected |= {f"scenarios.{name}.central.class": x for name, x in example.get("classes", {}).items()}
    expected |= example.get("expect", {})
    assert {path: value_at(results, path) for path in expected} == approximately(expected)
    rejected = {name for name, barrier in results["barriers"].items() if not barrier["retained"]}
    assert rejected == set(example.get("rejected", ()))


def check_findings(example, evaluation):
    def findings_on(name):
        assert name is None or name in evaluation.study.records
        return evaluation.findings if name is None else evaluation.findings_on(name)

    for key, present in (("findings", True), ("no_findings", False)):
        listed = example.get(key, {})
        for name, codes in (listed if isinstance(listed, dict) else {None: listed}).items():
            raised = {finding.code for finding in findings_on(name)}
            assert {code: code in raised for code in codes} == dict.fromkeys(codes, present), name
    for name, codes in example.get("warnings", {}).items():
        assert sorted(finding.code for finding in findings_on(name) if finding.severity == "warning") == sorted(codes)


@pytest.mark.parametrize(("rule", "example"), EXAMPLES)
def test_example(rule, example, tmp_path):
    assert set(example) <= {"title", *GIVEN, *CHECKS} and CHECKS & set(example)
    evaluation, results, steps = run_example(example, tmp_path)

    check_results(example, results)
    check_findings(example, evaluation)
    assert rule in {step.rule.key for step in steps}, "no trace of this example cites the rule that it is filed under"
    assert example.get("says", "") in " ".join(step.text("en") for step in steps).replace("\xa0", " ")
    assert all(step.text("fr") for step in steps)
    assert all(finding.text(language("fr")) for finding in evaluation.findings)
