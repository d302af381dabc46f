"""The inputs of a trace go by their labels, on the site and on paper."""

import re
from pathlib import Path

import pytest

from omega_site import evaluate, load_study
from omega_site.analysis.remedies import remedies_trace
from omega_site.analysis.study import analyse_on_demand
from omega_site.core.trace import walk
from omega_site.i18n import ENGLISH, language
from omega_site.site import addresses
from omega_site.site.pages import Site
from omega_site.views.input_labels import input_label
from omega_site.views.study_view import StudyView
from tests.site.pages import Page
from tests.support import ROOT

STUDIES = [*sorted((ROOT / "studies").iterdir()), Path(__file__).parent / "every-key"]


def traces_of(evaluation):
    analyses = analyse_on_demand(evaluation)
    for name in evaluation.study.records:
        yield (*evaluation.trace_of(name), *evaluation.state.trace_of(name))
    for name in evaluation.phenomena:
        if remedies := analyses.remedies[name]:
            yield remedies_trace(name, remedies, evaluation)


@pytest.mark.parametrize("folder", STUDIES, ids=lambda folder: folder.name)
def test_no_input_of_the_examples_is_shown_by_its_key(folder):
    """The names that their authors give to factors start with a capital, and no key does."""
    steps = [step for trace in traces_of(evaluate(load_study(folder))) for step in walk(trace)]
    cited = {(step.rule.key, cited.key) for step in steps for cited in step.inputs}
    assert cited
    assert {(rule, key) for rule, key in cited if type(input_label(rule, key)) is str and not key[0].isupper()} == set()


@pytest.mark.parametrize(
    ("rule", "key", "label"),
    [
        ("stated-level", "nc", "Stated level"),
        ("counted", "nc", "Level here"),
        ("selection", "independent", "Independent of the causes"),
        ("refined-and", "independent", "Independent causes"),
        ("assessment", "date", "Assessed on"),
        ("test-due", "date", "Date"),
        ("test-due", "test_interval", "Test interval"),
        ("task-check", "method", "Method"),
        ("final-class", "method", "Calculation of frequencies"),
        ("therp", "factor", "Factor"),
        ("therp-tables", "experience", "Experience"),
        ("heart", "17", "Condition 17"),
        ("slim", "stress", "stress"),
    ],
)
def test_a_key_that_several_fields_share_takes_the_label_of_the_right_one(rule, key, label):
    assert ENGLISH.text(input_label(rule, key)) == label


def test_a_french_trace_page_has_labels_and_no_key():
    evaluation, french = evaluate(load_study(STUDIES[-1])), language("fr")
    page = Site([StudyView(evaluation, french)], french).find(addresses.trace_page(evaluation.study, "ALARM"))
    text = " ".join(Page(page.html).text.split())
    assert "Indépendante des causes : oui" in text
    assert re.findall(r"\b[a-z]+_[a-z_]+\b", text) == []
