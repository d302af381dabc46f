"""On seeded plants with failure data on every component, SCRAM solves each bow-tie expanded to its components.

The quantitative treatment must never be below what it gives. The fault trees are written here from the records.
"""

import random
import subprocess
from itertools import count
from xml.etree import ElementTree

import pytest

from tests.method import random_plants as plants
from tests.programs import needs
from tests.support import evaluated

HOURS = {"6 months": 4380, "1 yr": 8760}
FREQUENCIES = {"F1": 3.16e-2, "F2": 3.16e-3, "3e-2": 3e-2, "1e-3": 1e-3}
SEEDS = range(100)


def plant(seed):
    chance = random.Random(seed)
    components, barriers = plants.components(chance, failure_data=True), plants.barriers(chance, 5, plants.TECHNICAL)
    # A component has one probability in a fault tree, so its barriers are all tested together.
    interval = chance.choice(list(HOURS))
    barriers = {name: fields | {"test_interval": interval} for name, fields in barriers.items()}
    causes = [plants.cause(chance, barriers, gates=("or",)) | {"barriers": chance.sample(list(barriers), 2)}]
    outcome = {"barriers": plants.step(chance, barriers), "fails": "P"}
    scenario = {"causes": causes, "outcome": outcome} | plants.common_cause(chance)
    return {"components": components, "barriers": barriers, "scenarios": {"S": scenario}}, HOURS[interval]


def paths(event, barriers):
    """Each path's frequency before any barrier, the architectures that it can count on, and what it disables."""
    above = [path for cause in event.get("causes", []) for path in paths(cause, barriers)]
    for frequency, blocks, earlier in above or [(FREQUENCIES[event["frequency"]], [], [])]:
        chance, disabled = float(event.get("condition", {}).get("probability", 1)), earlier + event.get("disables", [])
        met = [barriers[name]["architecture"] for name in event.get("barriers", [])]
        working = [block for block in met if not any(repr(name) in repr(block) for name in disabled)]
        yield frequency * chance, blocks + working, disabled


class Model:
    """An Open-PSA file, with a top gate for the failure of all the barriers of each path."""

    def __init__(self):
        self.root, self.numbers, self.events = ElementTree.Element("opsa-mef"), count(), {}
        self.tree = ElementTree.SubElement(self.root, "define-fault-tree", name="plants")

    def gate(self, connective, inputs):
        name, distinct = f"g{next(self.numbers)}", dict.fromkeys(inputs)
        parent = ElementTree.SubElement(self.tree, "define-gate", name=name)
        parent = ElementTree.SubElement(parent, connective) if len(distinct) > 1 else parent
        for input_name in distinct:
            ElementTree.SubElement(parent, "event", name=input_name)
        return name

    def event(self, key, probability):
        if key not in self.events:
            self.events[key] = f"e{next(self.numbers)}"
            basic = ElementTree.SubElement(self.tree, "define-basic-event", name=self.events[key])
            ElementTree.SubElement(basic, "float", value=repr(probability))
        return self.events[key]

    def failure(self, block, pfds, path):
        if isinstance(block, str):
            return self.event((path, block), pfds[block])
        if "any" not in block:
            return self.gate("or", [self.failure(part, pfds, path) for part in block.get("all", block.values())])
        common = self.event((path, *sorted(block["any"])), 0.1 * max(pfds[name] for name in block["any"]))
        return self.gate("or", [self.gate("and", [self.failure(name, pfds, path) for name in block["any"]]), common])

    def solved(self, folder):
        ElementTree.ElementTree(self.root).write(folder / "model.xml")
        command = ["scram", "--bdd", "--probability", "true", "-o", folder / "report.xml", folder / "model.xml"]
        subprocess.run(command, check=True)
        products = ElementTree.parse(folder / "report.xml").iter("sum-of-products")
        return {top.get("name"): float(top.get("probability")) for top in products}


@pytest.fixture(scope="module")
def by_scram(tmp_path_factory):
    """The yearly frequency of each plant's phenomenon. A barrier that relies on something disabled has failed."""
    needs("scram")
    model, tops = Model(), {seed: [] for seed in SEEDS}
    for seed in SEEDS:
        records, hours = plant(seed)
        rates = {name: fields.get("failure_rate", "0/h") for name, fields in records["components"].items()}
        pfds = {name: float(rate.removesuffix("/h")) * hours / 2 for name, rate in rates.items()}
        scenario = records["scenarios"]["S"]
        whole = {"causes": scenario["causes"], "barriers": scenario["outcome"]["barriers"]}
        for number, (frequency, blocks, _) in enumerate(paths(whole, records["barriers"])):
            failures = [model.failure(block, pfds, (seed, number)) for block in blocks]
            tops[seed].append((frequency, model.gate("and", failures) if failures else None))
    solved = model.solved(tmp_path_factory.mktemp("scram"))
    return {seed: sum(frequency * (solved[top] if top else 1) for frequency, top in tops[seed]) for seed in SEEDS}


@pytest.mark.parametrize("seed", SEEDS)
def test_the_quantitative_result_is_never_below_scram(seed, by_scram, tmp_path):
    evaluation = evaluated(tmp_path, **plant(seed)[0], phenomena={"P": {"gravity": "serious"}})
    # SCRAM prints six figures.
    assert evaluation.phenomena["P"].frequency.per_year >= by_scram[seed] * (1 - 1e-5)
