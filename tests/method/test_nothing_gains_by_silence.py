"""On seeded plants: deleting what a record needs, or changing its label, improves nothing without a new warning.

What a kind may do without leaves a sound record when it goes. Only `diff` can see that, and tests/review checks it.
"""

import copy
import random

import pytest

from omega_site.core.units import Treatment
from tests.method import random_plants as plants
from tests.support import evaluated

NEEDED_BY_A_BARRIER = [
    "architecture",
    "architecture.detection",
    "architecture.action",
    "human",
    "human.operator",
    "human.response_time",
    "human.diagnosis",
    "available_time",
    "test_interval",
    "demand",
    "function",
    "criteria",
    "criteria.independent",
    "criteria.effective",
]
MAY_DO_WITHOUT = {
    "passive": {"architecture"},
    "manual-action": {"architecture.detection", "architecture.action"},
}
PHENOMENON = {
    "title": "Fire",
    "exposed": {"sels": 0, "sel": 0, "sei": "0.5"},
    "distances": {"sels": 30, "sel": 40, "sei": 90},
    "lethal_off_site": "yes",
}


def plant(seed):
    chance = random.Random(seed)
    barriers = plants.barriers(chance, 3)
    for fields in barriers.values():
        if chance.random() < 0.15:
            fields["criteria"][chance.choice(["independent", "effective"])] = "no"
    causes = [plants.cause(chance, barriers, disables=0.3) for _ in range(2)]
    last = [{"barrier": name, "works": "SMALL"} for name in chance.sample(list(barriers), 1)]
    scenario = {"causes": causes, "outcome": {"barriers": last, "fails": "P"}}
    return {
        "components": plants.components(chance, failure_data=chance.random() < 0.3),
        "barriers": barriers,
        "phenomena": {"P": PHENOMENON, "SMALL": {"title": "Spill", "gravity": "moderate"}},
        "scenarios": {"S": scenario | plants.gate(chance, ("or", "or", "and")) | plants.common_cause(chance)},
        "study": {"functions": plants.FUNCTIONS},
    }


def edited(records, dotted, value=None):
    """The records with one value replaced, or deleted if it is None. Nothing if there is no such value."""
    changed = parent = copy.deepcopy(records)
    *above, last = dotted.split(".")
    for key in above:
        parent = parent.get(key) if isinstance(parent, dict) else None
    if isinstance(parent, dict) and parent.get(last) not in (None, value):
        parent[last] = value
        if value is None:
            del parent[last]
        yield changed


def changes(records):
    """Each single deletion or relabelling, with its name."""
    edits = [("phenomena.P", "lethal_off_site", None), ("phenomena.P", "exposed.sei", None)]
    edits += [("scenarios.S", "outcome.fails", None)]
    edits += [(f"components.{name}", "response_time", None) for name in ("XV1", "PT")]
    for name, fields in records["barriers"].items():
        owner, optional = f"barriers.{name}", MAY_DO_WITHOUT.get(fields["kind"], ())
        edits += [(owner, key, None) for key in NEEDED_BY_A_BARRIER if key not in optional]
        edits += [(owner, "kind", kind) for kind in dict.fromkeys(plants.KINDS)]
        edits += [(owner, "human.timing", timing) for timing in ("recovery", "verification")]
    for owner, key, value in edits:
        was = records["barriers"].get(owner.partition(".")[2], {}).get("kind")
        for changed in edited(records, f"{owner}.{key}", value):
            yield f"{owner}: {key} of {was} → {value}", changed


def gains(before, after):
    """The levels, classes and gravities that are better."""
    better = [name for name, result in after.barriers.items() if result.nc > before.barriers[name].nc]
    for name, new in after.phenomena.items():
        old = before.phenomena[name]
        if new.gravity.rank < old.gravity.rank or (old.frequency and not new.frequency):
            better.append(name)
        elif old.frequency:
            better += [
                f"{name}, {way}" for way in Treatment if new.frequency.final_class(way) > old.frequency.final_class(way)
            ]
    return better


def new_warnings(before, after):
    """Those on the letter itself follow from any change of frequency, so they say nothing of its cause."""
    old, new = (
        {
            (finding.code, finding.place.file, finding.text())
            for finding in evaluation.findings
            if finding.severity == "warning"
        }
        for evaluation in (before, after)
    )
    return {code for code, _, _ in new - old} - {"treatments-disagree", "unacceptable"}


@pytest.mark.parametrize("seed", range(10))
def test_no_gain_without_a_new_warning(seed, tmp_path):
    records = plant(seed)
    before = evaluated(tmp_path, **records)
    silent = {
        name: better
        for name, changed in changes(records)
        if (better := gains(before, after := evaluated(tmp_path, **changed))) and not new_warnings(before, after)
    }
    assert silent == {}


def test_barriers_that_count_as_one_for_want_of_a_function(tmp_path):
    # With history, PFDs of 0.09 and 0.09 give × 0.0081, and one barrier of level 2 gives × 0.004.
    barriers = {
        name: {"kind": kind, "pfd": "0.09", "function": name} for name, kind in (("A", "active"), ("B", "passive"))
    }
    scenario = {"causes": [{"title": "Leak", "frequency": "F1", "barriers": ["A", "B"]}]}
    records = {"barriers": barriers, "scenarios": {"S": scenario}}
    before, after = (evaluated(tmp_path, **given) for given in (records, *edited(records, "barriers.A.function")))
    assert after.scenarios["S"].central.history < before.scenarios["S"].central.history
    assert new_warnings(before, after) == {"function-not-given"}
