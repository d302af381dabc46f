"""Write one task, and read back its results or its errors."""

import pytest
import yaml

from omega_site import evaluate, load_study, results_json
from omega_site.core.findings import RecordsError, errors_in
from tests.support import CASES, record, study_files, write

FURNACE = yaml.safe_load((CASES / "furnace/study/tasks/RESTART.md").read_text("utf-8").split("---")[1])
STEPS = [{"id": "a", "title": "Read"}, {"id": "b", "title": "Close"}]


def study(folder, task, files=None, **records):
    text = task if isinstance(task, str) else record("task", task)
    return write(folder, {**study_files(**records), "tasks/T.md": text, **(files or {})})


def analysed(folder, task, files=None, **records):
    return evaluate(load_study(study(folder, task, files, **records)))


def result(folder, method, given, steps=STEPS, files=None):
    """The method's JSON, and the codes of the warnings."""
    found = results_json(analysed(folder, {"steps": steps, method: given}, files))
    return found["tasks"]["T"][method], [one["code"] for one in found["findings"] if one["severity"] == "warning"]


def furnace(folder, method, **changes):
    return result(folder, method, {**FURNACE[method], **changes}, FURNACE["steps"])[0]


def errors(folder, task, files=None, **records):
    with pytest.raises(RecordsError) as failure:
        analysed(folder, task, files, **records)
    found = errors_in(failure.value.findings)
    assert all(one.hint for one in found)
    return [(one.code, str(one.place)) for one in found]
