"""A label that is not tried, because it provably earns the same, does give the same frequencies."""

import random
from collections import Counter

from omega_site.evaluation import study as study_evaluation
from omega_site.method.checks import labels, same_credit
from tests.method import random_plants
from tests.support import evaluated

LABELS = ["passive", "passive", "active", "active", "instrumented", "control"]


def mislabelled_plant(seed):
    """A random plant in which most technical barriers bear another kind, and some lack a function or a time."""
    chance = random.Random(seed)
    barriers = random_plants.barriers(chance, count=5)
    for fields in barriers.values():
        if "architecture" in fields and chance.random() < 0.8:
            fields["kind"] = chance.choice(LABELS)
        for key in ("function", "available_time"):
            if chance.random() < 0.25:
                fields.pop(key, None)
        if chance.random() < 0.2:
            fields["response_time"] = chance.choice(["1 s", "30 s"])

    def use(name):
        given = {"barrier": name}
        if chance.random() < 0.2:
            given["available_time"] = chance.choice(["20 s", "2 min"])
        if barriers[name]["kind"] == "passive" and chance.random() < 0.2:
            given |= {"assume_works": "It is sized for it", "works": "SMALL"}
        return given

    def scenario(causes):
        mitigation = [use(name) for name in chance.sample(list(barriers), chance.randint(1, 3))]
        return {"causes": causes, "outcome": {"barriers": mitigation, "fails": "P"}} | random_plants.common_cause(
            chance
        )

    scenarios = {"S": scenario([random_plants.cause(chance, barriers) for _ in range(chance.randint(1, 2))])}
    if chance.random() < 0.3:
        scenarios["NEXT"] = scenario([{"title": "Domino effect", "from": "S"}])
    return {
        "barriers": barriers,
        "components": random_plants.components(chance, failure_data=chance.random() < 0.3),
        "phenomena": {"P": {"gravity": "serious"}, "SMALL": {"gravity": "moderate"}},
        "scenarios": scenarios,
    }


def frequencies(result):
    return [result.central, *(leaf.flow.frequency for leaf in result.leaves)]


def test_a_label_that_is_skipped_changes_no_frequency(tmp_path, monkeypatch):
    skipped, comparisons = Counter(), []

    def on_labels(result, placements, study, compare):
        comparisons.append(compare)
        return labels.on_labels(result, placements, study, compare)

    def checked(actual, other, placements, chains):
        if is_same := same_credit.earns_the_same(actual, other, placements, chains):
            for as_it_is, supposed in comparisons[-1](other):
                assert frequencies(as_it_is) == frequencies(supposed), (seed, actual.record.id)
                skipped[actual.record.kind.value, other.record.kind.value] += bool(actual.nc)
        return is_same

    monkeypatch.setattr(study_evaluation, "on_labels", on_labels)
    monkeypatch.setattr(labels, "earns_the_same", checked)
    for seed in range(150):
        evaluated(tmp_path / str(seed), **mislabelled_plant(seed))
    assert set(+skipped) >= {
        ("passive", "passive"),
        ("passive", "active"),
        ("passive", "instrumented"),
        ("active", "instrumented"),
    }


def test_the_scenarios_that_are_compared_are_those_of_the_relabelled_study(tmp_path, monkeypatch):
    """Only part of a chain is evaluated again. The oracle evaluates the whole study, with the other kind written in."""
    comparisons, moved_downstream = [], 0

    def on_labels(result, placements, study, compare):
        comparisons.append(compare)
        return ()

    monkeypatch.setattr(study_evaluation, "on_labels", on_labels)
    for seed in range(40):
        plant, chance = mislabelled_plant(seed), random.Random(seed)
        scenarios, barriers = plant["scenarios"], plant["barriers"]
        scenarios["S"]["outcome"]["fails"] = "SMALL"
        for name, source in (("NEXT", chance.choice(["S", "SMALL"])), ("LAST", "NEXT")):
            cause = {"title": "Domino effect", "from": source, "barriers": chance.choice(list(barriers))}
            scenarios[name] = {"causes": [cause], "outcome": "P"}
        actual, compare = evaluated(tmp_path / str(seed), **plant), comparisons[-1]
        for name in (name for name, fields in barriers.items() if fields["kind"] == "active"):
            relabelled = barriers | {name: barriers[name] | {"kind": "instrumented"}}
            whole = evaluated(tmp_path / f"{seed}-{name}", **plant | {"barriers": relabelled})
            supposed = {result.record.id: result for _, result in compare(whole.barriers[name])}
            for scenario, result in (actual.scenarios | supposed).items():
                assert frequencies(result) == frequencies(whole.scenarios[scenario]), (seed, name, scenario)
            moved_downstream += frequencies(whole.scenarios["LAST"]) != frequencies(actual.scenarios["LAST"])
    assert moved_downstream
