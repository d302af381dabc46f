import random
from tempfile import TemporaryDirectory

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from omega_site import RecordsError
from omega_site.method.path import cut_search
from omega_site.method.path.path_level import PathLevels
from tests import strategies
from tests.method import naive
from tests.strategies import COMPONENTS, PHENOMENA
from tests.support import evaluated, results, study_files, write


def level_of_all(barriers, k):
    with TemporaryDirectory() as folder:
        found = evaluated(folder, barriers=barriers, components=COMPONENTS).barriers
    counted = {name: result.nc for name, result in found.items() if result.nc}
    return PathLevels(found, k).of(counted).level, [found[name] for name in counted]


@settings(max_examples=250)
@given(strategies.barriers, st.sampled_from([None, 0, 1, 2, 3]))
def test_the_pruned_weakest_cut_equals_brute_force(barriers, k):
    level, counted = level_of_all(barriers, k)
    assert level == naive.path_level(counted, k)


@given(strategies.barriers, strategies.scenarios)
def test_a_path_never_gets_more_than_the_plain_sum(barriers, scenario):
    with TemporaryDirectory() as folder:
        found = evaluated(
            folder, barriers=barriers, components=COMPONENTS, phenomena=PHENOMENA, scenarios={"S": scenario}
        )
    for passage in (passage for step in found.scenarios["S"].steps for passage in step.credits.path_credits):
        assert 0 <= passage.credit <= passage.plain_sum
        assert max(passage.level.level, passage.after.given) <= sum(passage.after.counted.values())


def shuffled(event, chance):
    causes = [shuffled(cause, chance) for cause in event.get("causes", [])]
    return {**event, "causes": chance.sample(causes, len(causes))} if causes else event


@settings(max_examples=50)
@given(strategies.barriers, strategies.scenarios, strategies.scenarios, st.randoms(use_true_random=False))
def test_the_order_of_files_and_of_causes_changes_nothing(barriers, first, second, chance):
    records = {"barriers": barriers, "components": COMPONENTS, "phenomena": PHENOMENA}
    tidy = study_files(**records, scenarios={"S": first, "T": second})
    mixed = study_files(**records, scenarios={"S": shuffled(first, chance), "T": shuffled(second, chance)})
    moved = {name if name == "study.md" else f"{chance.randrange(99)}/{name}": text for name, text in mixed.items()}
    with TemporaryDirectory() as one, TemporaryDirectory() as other:
        assert results(write(one, tidy)) | {"findings": None} == results(write(other, moved)) | {"findings": None}


def refinery_path(folder, barriers):
    components = {f"C{number}": {"role": "sensor"} for number in range(30)}
    scenario = {"causes": [{"title": "Cause", "frequency": "F0", "barriers": list(barriers)}]}
    return evaluated(folder, barriers=barriers, components=components, scenarios={"S": scenario}).scenarios["S"]


def passive(architecture):
    return {"kind": "passive", "nc": {"value": 3, "why": "Audited"}, "demand": "low", "architecture": architecture}


def test_dozens_of_elements_that_always_stand_together(tmp_path):
    # Each of the 12 barriers is at 3, and falls only when all 30 channels are lost: 30 is under 36.
    barriers = {f"B{number}": passive({"any": [f"C{one}" for one in range(30)]}) for number in range(12)}
    assert refinery_path(tmp_path, barriers).central.x == 30


def test_dozens_of_elements_shared_in_a_ring(tmp_path):
    # 15 barriers, each a redundant pair of series of two, shared with its neighbours. A link of the ring costs 1 and
    # takes 1 off each of two barriers, so the weakest cut takes them all: 15 + 0, against 30 with none.
    def link(number):
        return {"all": [f"C{number % 15}", f"C{number % 15 + 15}"]}

    barriers = {f"B{number}": passive({"any": [link(number), link(number + 1)]}) for number in range(15)}
    assert refinery_path(tmp_path, barriers).central.x == 15


def test_a_search_past_its_limit_is_an_error_and_not_a_guess(tmp_path, monkeypatch):
    monkeypatch.setattr(cut_search, "MOST_WORK", 50)
    chance = random.Random(1)
    barriers = {
        f"B{number}": passive({"any": [f"C{one}" for one in chance.sample(range(30), 3)]}) for number in range(12)
    }
    with pytest.raises(RecordsError) as failure:
        refinery_path(tmp_path, barriers)
    assert [(one.code, one.place) for one in failure.value.findings] == [("limit", ("scenarios/S.md", 2))]
