"""Ruling 17, on seeded plants: a domino effect is never better than its source written in its place."""

import random

import pytest

from omega_site.analysis.study import analyse_on_demand
from omega_site.analysis.without import without
from tests.method import random_plants as plants
from tests.support import evaluated

PHENOMENA = {name: {"title": name, "gravity": "catastrophic"} for name in ("FIRE", "BURST")}


def both_ways(seed, folder):
    """One plant with a domino effect, and the same plant with the source's causes and barriers in its place."""
    chance = random.Random(seed)
    records = {"components": plants.components(chance), "barriers": plants.barriers(chance), "phenomena": PHENOMENA}
    names = records["barriers"]
    event = {"title": "Source", "causes": [plants.cause(chance, names) for _ in range(chance.randint(1, 4))]}
    after_central = plants.step(chance, names)
    source = event | {"outcome": {"barriers": after_central, "fails": "FIRE"}} | plants.common_cause(chance)
    origin = chance.choice(["UP", "FIRE"])
    written = {"causes": [event | {"barriers": after_central if origin == "FIRE" else []}]}
    effect = {"title": "Domino", "barriers": plants.step(chance, names), "duration": "1 h"}
    others = [plants.cause(chance, names, disables=0.5) for _ in range(chance.randint(1, 3))]
    target = {"outcome": {"barriers": plants.step(chance, names), "fails": "BURST"}}
    target |= plants.gate(chance, ("or", "or", "and")) | plants.common_cause(chance)
    chained = {"UP": source, "DOWN": target | {"causes": [effect | {"from": origin}, *others]}}
    in_place = {"DOWN": target | {"causes": [effect | written, *others]}}
    return evaluated(folder / "a", **records, scenarios=chained), evaluated(folder / "b", **records, scenarios=in_place)


def assert_no_better(domino, in_place):
    assert domino.x <= in_place.x
    assert domino.history >= in_place.history
    assert domino.per_year >= in_place.per_year


@pytest.mark.parametrize("seed", range(60))
def test_in_each_treatment_and_analysis(seed, tmp_path):
    pair = both_ways(seed, tmp_path)
    assert_no_better(*(evaluation.phenomena["BURST"].frequency for evaluation in pair))
    failures = (analyse_on_demand(evaluation).best_barrier_failures["BURST"] for evaluation in pair)
    assert_no_better(*(failure.after.frequency for failure in failures))
    for name in random.Random(seed).sample(sorted({*pair[0].barriers, *pair[0].users}), 3):
        reduced = (without(evaluation, [evaluation.study.records[name]]).after for evaluation in pair)
        assert_no_better(*(evaluation.phenomena["BURST"].frequency for evaluation in reduced))
