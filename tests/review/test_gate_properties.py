"""On random studies: no deletion or weakening is called better, and no rewording is called worse."""

import os
import random
from copy import deepcopy

import pytest
import yaml

from omega_site.records.location import Location
from omega_site.records.parsing.record_file import RecordCache
from omega_site.review.comparison import compare
from omega_site.review.versions import Version
from tests.review import random_study

SEEDS = range(int(os.environ.get("OMEGA_GATE_SEEDS", "3")))
EDITS = 25
RATINGS = {"good": "fair", "fair": "poor"}
LOWER = {"3": "2", "2": "1", "yes": "no", "90%": "60%"}
WEAKER = {
    **dict.fromkeys(("information", "availability", "guidance", "stress", "task"), RATINGS),
    **dict.fromkeys(("sil", "nc", "value"), LOWER),
    **dict.fromkeys(("segregation", "diversity", "environment", "organisation"), LOWER),
    **dict.fromkeys(("proven_in_use", "diagnostics", "independent"), LOWER),
    "demand": {"low": "high", "0.5/yr": "2/yr"},
    "pfd": {"2.12e-2": "0.2", "1e-2": "5e-2", "4.5e-3": "9e-3", "3e-4": "3e-3"},
    "frequency": {"F0": "F-1", "F1": "F0", "F2": "F1", "1e-2/yr": "9e-2/yr", "6e-3/yr": "9e-3/yr", "0.3/yr": "3/yr"},
    "probability": {"0.01": "0.03", "0.02": "0.3", "0.1": "0.9", "0.3": "0.5", "0.5": "1", "0.7": "0.99"},
    "available_time": {"10 min": "1 min", "8 min": "20 s"},
    "response_time": {f"{count} {unit}": "9 min" for count in range(1, 41) for unit in ("s", "min")[: 1 + (count < 9)]},
    "duration": {"1 h": "200 h", "8 h": "3000 h", "200 h": "3000 h"},
    "gravity": {"moderate": "serious", "serious": "important", "important": "disastrous"},
    "vote": {"2oo3": "3oo3"},
    "gate": {"and": "or"},
}


def entries(node, path=()):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node) if isinstance(node, list) else ():
        yield (*path, key), value
        yield from entries(value, (*path, key))


def deletion(path, _):
    return None if path[-1] in ("type", "title", "why", "unit", "id") else ("delete",)


def weakening(path, value):
    weaker = WEAKER.get(path[-1], {}).get(value) if isinstance(value, str) else None
    return weaker and ("set", weaker)


def rewording(path, value):
    return ("set", f"{value} bis") if path[-1] in ("title", "why", "unit", "event") else None


def verdicts(folder, seed, change):
    """Each edit's place and verdict. Edits that make the study invalid are passed over."""
    random_study.write(folder, seed, 8, 3)
    location, cache, chance = Location(folder, folder), RecordCache(), random.Random(seed)
    old = Version.at(location, "old", cache)
    texts = {file: file.read_text("utf-8") for file in sorted(folder.rglob("*.md"))}
    headers = {file: yaml.safe_load(text.split("---\n")[1]) for file, text in texts.items()}
    edits = [
        (file, path, edit)
        for file, header in headers.items()
        for path, value in entries(header)
        if (edit := change(path, value))
    ]
    for file, path, (action, *value) in chance.sample(edits, min(EDITS, len(edits))):
        parent = header = deepcopy(headers[file])
        for key in path[:-1]:
            parent = parent[key]
        if action == "delete":
            del parent[path[-1]]
        else:
            parent[path[-1]] = value[0]
        file.write_text(f"---\n\n{yaml.dump(header, allow_unicode=True, sort_keys=False)}---\nOther prose.\n", "utf-8")
        new = Version.at(location, "new", cache)
        file.write_text(texts[file], "utf-8")
        if not new.errors:
            yield (file.name, *path), compare(old, new).verdict


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("change", [deletion, weakening])
def test_a_deletion_or_a_weakening_is_never_better(tmp_path, seed, change):
    results = list(verdicts(tmp_path, seed, change))
    assert [place for place, verdict in results if verdict == "better"] == []
    assert any(verdict == "worse" for _, verdict in results)


@pytest.mark.parametrize("seed", SEEDS)
def test_a_rewording_is_only_a_change(tmp_path, seed):
    results = list(verdicts(tmp_path, seed, rewording))
    assert len(results) == EDITS
    assert [place for place, verdict in results if verdict != "changed"] == []
