"""Each notation is explained on the sheet that uses it, and a text that is cut short keeps whole words."""

import pytest

from omega_site import evaluate, load_study
from omega_site.analysis.study import analyse_on_demand
from omega_site.i18n import ENGLISH
from omega_site.site.pages import Site
from omega_site.views.in_service.bounds import shortened
from omega_site.views.study_view import StudyView
from tests.site.pages import Page
from tests.support import ROOT


@pytest.fixture(scope="module")
def text_of():
    evaluation = evaluate(load_study(ROOT / "studies" / "demonstration"))
    site = Site([StudyView(evaluation, ENGLISH, analyse_on_demand(evaluation))], ENGLISH)
    return lambda page: " ".join(Page(site.find(f"studies/demonstration/{page}.html").html).text.split())


@pytest.mark.parametrize(
    ("page", "explanation"),
    [
        ("matrix", "Frequencies are worked out in classes a factor of ten wide"),
        ("barriers/TSHH-101", "2oo3 is read “two out of three”"),
        ("barriers/TSHH-101", "Set to: 95 °C"),
        ("components/XV-101", "“D (F4)” is a probability letter"),
        ("what-if", "“D (F4)” is a probability letter"),
        ("phenomena/PhD-01", "SELS, SEL and SEI are the zones"),
        # Its four scores are 2, and K is min(2, 2, max(2, 2)).
        ("scenarios/ERC-101", "They give K = 2"),
    ],
)
def test_a_page_explains_what_it_shows(text_of, page, explanation):
    assert explanation in text_of(page)


def test_a_chain_with_no_redundancy_says_nothing_of_votes(text_of):
    assert "2oo3" not in text_of("barriers/TAH-101")


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("Round every hour", "Round every hour"),
        ("Round every two hours", "Round every two…"),
        ("A " + "x" * 20, "A " + "x" * 13 + "…"),
    ],
)
def test_a_long_text_is_cut_between_words_where_it_can_be(text, expected):
    assert shortened(text, 16) == expected
