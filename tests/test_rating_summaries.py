"""The summaries of Ω20's tables 3 to 6, against the conditions that the source lists."""

import re

import pytest

from omega_site.core.messages import as_text
from omega_site.method.barrier.human_level import RATING_TABLES
from omega_site.records.models.choices import Rating

# For each cell of the row "−2", the conditions of which one is enough, by a word of each in English and in French.
ENOUGH_FOR_POOR = {
    (3, "information"): {"buried": "noyé", "placed": "placé", "hard to notice": "difficile à percevoir"},
    (3, "availability"): {"seldom": "rarement", "unpredictably": "imprévisible", "many tasks": "nombreuses tâches"},
    (4, "information"): {"hard": "difficile", "great effort": "effort important", "harsh": "contraignantes"},
    (4, "availability"): {"unplanned": "pas prévu", "workload": "charge", "production": "production"},
    (5, "information"): {
        "ambiguous": "ambiguë",
        "complex calculation": "calcul complexe",
        "cross-checking": "recoupements",
        "unfamiliar": "peu familières",
        "insufficient": "insuffisante",
    },
    (5, "guidance"): {"adapting": "adapter", "too many options": "trop de choix"},
    (6, "stress"): {"time": "temps", "exposure": "exposition", "panic": "panique"},
    (6, "task"): {"strict order": "ordre strict", "cannot be undone": "irréversible", "controls": "commandes"},
}
FACTORS = {(table.number, factor.key): factor for table in RATING_TABLES for factor in table.factors}


@pytest.mark.parametrize("language", ["en", "fr"])
@pytest.mark.parametrize("cell", FACTORS)
def test_each_condition_that_is_enough_for_poor_stands_alone(cell, language):
    conditions = ENOUGH_FOR_POOR[cell] if language == "en" else ENOUGH_FOR_POOR[cell].values()
    alternatives = re.split(", (?:or|ou) ", as_text(FACTORS[cell].description(Rating.POOR), language))
    assert [[word for word in conditions if word in text] for text in alternatives] == [[word] for word in conditions]


@pytest.mark.parametrize(
    ("cell", "language", "restriction"),
    [
        ((5, "information"), "en", "simple calculation"),
        ((5, "information"), "fr", "calcul simple"),
        ((6, "task"), "en", "can be undone"),
        ((6, "task"), "fr", "gestes réversibles"),
    ],
)
def test_fair_leaves_out_a_complex_calculation_and_an_irreversible_action(cell, language, restriction):
    assert restriction in as_text(FACTORS[cell].description(Rating.FAIR), language)
