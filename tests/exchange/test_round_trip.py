"""The exported workbook gives the same study back, and an edit in it changes only what was edited."""

import difflib
import random
import shutil
from collections import Counter
from typing import Annotated

import openpyxl
import pytest

from omega_site import evaluate, load_study, results_json
from omega_site.core.messages import formula
from omega_site.importers.bow_ties.forms import PART_KEYS, tree_forms
from omega_site.importers.bow_ties.patching import tree_change
from omega_site.importers.columns import columns_of
from omega_site.records.models.base import reads
from omega_site.records.models.component import Component
from omega_site.records.models.labels import Labelled, labelled_fields
from omega_site.records.models.phenomenon import Exposed
from omega_site.records.models.scenario import Cause, MitigationStep, SecondaryEvent, Use
from omega_site.records.value_edits import edit_value
from omega_site.review.canonical_form import canonical_form
from tests.exchange.support import FILES, FORMER_STUDY, converted, told, written
from tests.exchange.test_export import export
from tests.review import random_study
from tests.support import ROOT, project, run, snapshot_of, study_files, write

TRIP = """\
---
type: barrier
title: High level trip   # As on the drawing.
kind: instrumented
nc: {value: 1, why: From the supplier.}
criteria: {independent: yes, tested: no}
architecture:
  detection: {any: [LT-1, LT-2], beta: 10 %}
  action: XV-1
test_interval: 1 yr
holds_for: 2 h
---

Some prose.
"""
OVERFILL = """\
---
type: scenario
title: The tank overflows
causes:
  # The usual one.
  - id: gauge
    title: The gauge sticks
    frequency:
      value: 2.10-1/an
      why: Site records.
    barriers: TRIP
  - {title: Wrong tank, frequency: F2, barriers: [TRIP]}
outcome:
  barriers:
    - barrier: BUND
      works: SPILL
  fails: {event: Ignition, probability: 10 %, then: FIRE}
---
"""


class Workbook:
    """An export, edited as in a spreadsheet program. A row goes by one of its texts."""

    def __init__(self, plant):
        self.plant, self.path = plant, export(plant, plant.parent / "out.xlsx")
        self.book = openpyxl.load_workbook(self.path)

    def row(self, sheet, text):
        return next(row[0].row for row in self.book[sheet].iter_rows() if text in [cell.value for cell in row[:8]])

    def set(self, sheet, row, cells):
        headings = [cell.value for cell in self.book[sheet][1]]
        number = self.row(sheet, row) if row else self.book[sheet].max_row + 1
        for heading, value in cells.items():
            self.book[sheet].cell(number, headings.index(heading) + 1).value = value
        return self

    def imported(self, *options):
        """The command's result, and the lines that it took from the records and added to them."""
        self.book.save(self.path)
        before, done = snapshot_of(self.plant), run("import", self.path, "--into", self.plant, *options)
        lines = (
            difflib.ndiff(before.get(path, b"").decode().splitlines(), data.decode().splitlines())
            for path, data in sorted(snapshot_of(self.plant).items())
        )
        return done, [line for of_file in lines for line in of_file if line[0] in "+-"]


@pytest.fixture
def plant(tmp_path):
    parts = {"LT-1": {"role": "sensor"}, "LT-2": {"role": "sensor"}, "XV-1": {"role": "actuator"}}
    phenomena = {"SPILL": {"gravity": "moderate"}, "FIRE": {"gravity": "serious"}}
    files = study_files({"BUND": {"kind": "passive", "nc": 2}}, components=parts, phenomena=phenomena)
    return write(tmp_path / "plant", files | {"TRIP.md": TRIP, "OVERFILL.md": OVERFILL})


def change(plant, name, old, new):
    (path,) = plant.rglob(name)
    path.write_text(path.read_text("utf-8").replace(old, new), "utf-8")


def results(folder):
    """Tasks are no part of a workbook, nor are the findings on them."""
    evaluation = evaluate(load_study(folder))
    on_tasks = {finding for name in evaluation.tasks for finding in evaluation.findings_on(name)}
    findings = Counter((entry.code, bool(entry.accepted)) for entry in evaluation.findings if entry not in on_tasks)
    return results_json(evaluation) | {"findings": findings, "tasks": None}


def check_round_trip(root, name, file, folder):
    before = snapshot_of(root)
    done = run("import", file, "--into", root / "studies" / name)
    assert (done.exit_code, done.stderr, snapshot_of(root) == before) == (0, "", True)
    assert run("import", file, "--into", folder / name).exit_code == 0
    assert results(folder / name) == results(root / "studies" / name)


@pytest.mark.parametrize(
    "study", [*sorted((ROOT / "studies").iterdir()), ROOT / "tests/views/every-key"], ids=lambda path: path.name
)
def test_the_example_studies_come_back(tmp_path, study):
    root = project(tmp_path / "site", {}, "fr")
    shutil.copytree(study, root / "studies" / study.name)
    check_round_trip(root, study.name, export(root / "studies" / study.name, tmp_path / "out.xlsx"), tmp_path)


def test_every_key_comes_back_with_its_reason(tmp_path):
    """A field that is added to a model, and not to the workbook, fails here."""
    source = ROOT / "tests/views/every-key"
    assert run("import", export(source, tmp_path / "out.xlsx"), "--into", tmp_path / "copy").exit_code == 0
    assert {key for model in (Cause, Use, SecondaryEvent, MitigationStep) for key in labelled_fields(model)} == set(
        PART_KEYS
    )
    original, copy = load_study(source), load_study(tmp_path / "copy")
    lost = {
        key
        for name, record in original.records.items()
        if name not in original.tasks
        for key, value in canonical_form(record).items()
        if canonical_form(copy.records[name]).get(key) != value
    }
    tied_to_tasks = {"human", "causes"}
    lists_in_one_cell = {"response_time", "protected_from", "degradation", "functions"}
    assert lost == tied_to_tasks | lists_in_one_cell | {"references", "references.why"}


def test_random_studies_come_back_from_libreoffice(tmp_path):
    root = project(tmp_path / "site", {}, "fr")
    for seed in (1, 2):
        random_study.write(root / f"studies/random-{seed}", seed)
    saved = converted(export(root, tmp_path / "out.xlsx"), "xlsx", tmp_path / "saved")
    for seed in (1, 2):
        check_round_trip(root, f"random-{seed}", saved, tmp_path)


def test_any_bow_tie_can_be_patched_into_any_other(tmp_path):
    random_study.write(tmp_path, 3, 25, 12)
    forms = {name: tree_forms(scenario) for name, scenario in load_study(tmp_path).scenarios.items()}
    targets = dict(zip(forms, random.Random(3).sample(list(forms), len(forms)), strict=True))
    for name, target in targets.items():
        text = (path := tmp_path / f"scenarios/{name}.md").read_text("utf-8")
        for key, old in forms[name].items():
            text = edit_value(text, [key], tree_change("", key, old, forms[target][key]).value_edit)
        path.write_text(text, "utf-8")
    patched = {name: tree_forms(scenario) for name, scenario in load_study(tmp_path).scenarios.items()}
    assert patched == {name: forms[target] for name, target in targets.items()}


@pytest.mark.parametrize(
    ("sheet", "row", "cells", "lines"),
    [
        ("Barriers", "TRIP", {"Test interval": "6 months"}, ["- test_interval: 1 yr", "+ test_interval: 6 months"]),
        ("Barriers", "TRIP", {"Holds for": None}, ["- holds_for: 2 h"]),
        ("Barriers", "TRIP", {"Tested": None}, []),
        ("Barriers", "TRIP", {"Stated level": 2}, ["- nc: {value: 1, why: From the supplier.}", "+ nc: 2"]),
        ("Barriers", "TRIP", {"Chain: Action": "XV-1 + LT-2"}, ["-   action: XV-1", "+   action: {all: [XV-1, LT-2]}"]),
        ("Barriers", "BUND", {"Action: Stress": "fair"}, ["+ human:", "+   action:", "+     stress: fair"]),
        ("Components", "XV-1", {"Certified SIL": 2}, ["+     sil: 2"]),
        ("Phenomena", "FIRE", {"Stated gravity": "important"}, ["-     gravity: serious", "+     gravity: important"]),
        ("Study", "A title", {"Calculation of frequencies": "history"}, ["+ method: history"]),
        (
            "Reasons",
            "TRIP",
            {"Reason": "Report 12."},
            ["- nc: {value: 1, why: From the supplier.}", "+ nc: {value: 1, why: Report 12.}"],
        ),
        ("Causes", "gauge", {"Frequency": "0,3"}, ["-       value: 2.10-1/an", "+       value: 0.3/yr"]),
        ("Causes", "gauge", {"Barriers": "TRIP, bund"}, ["-     barriers: TRIP", "+     barriers: [TRIP, BUND]"]),
        (
            "Causes",
            None,
            {"Scenario": "OVERFILL", "Cause": "Earthquake", "Excluded, because": "Built for it."},
            ["+   - title: Earthquake", "+     excluded: Built for it."],
        ),
        (
            "Event trees",
            "Ignition",
            {"Probability": "0.5"},
            [
                "-   fails: {event: Ignition, probability: 10 %, then: FIRE}",
                "+   fails: {event: Ignition, probability: 0.5, then: FIRE}",
            ],
        ),
        (
            "Uses",
            None,
            {"Scenario": "OVERFILL", "Listed in row": "#2", "Barrier": "BUND", "Does not cover": "gauge: Too small."},
            ["+       except:", "+         gauge: Too small."],
        ),
    ],
)
def test_an_edit_changes_only_its_own_lines(plant, sheet, row, cells, lines):
    book = Workbook(plant).set(sheet, row, cells)
    done, changed = book.imported()
    assert (done.exit_code, changed) == (0, lines), done.stderr
    again, changed = book.imported()
    assert (again.exit_code, changed) == (0, [])


def test_a_deleted_cause_goes_and_is_named(plant):
    book = Workbook(plant)
    book.book["Causes"].delete_rows(book.row("Causes", "Wrong tank"))
    done, changed = book.imported()
    assert changed == ["-   - {title: Wrong tank, frequency: F2, barriers: [TRIP]}"]
    assert "~ OVERFILL  causes: “{title: Wrong tank" in told(done.stdout)


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("TRIP.md", "independent: yes", "independent: no"),
        ("TRIP.md", "kind: instrumented", "kind: instrumented\nstatus: bypassed"),
        ("TRIP.md", "holds_for: 2 h\n", ""),
        ("TRIP.md", "{any: [LT-1, LT-2], beta: 10 %}", "LT-1"),
        ("TRIP.md", "From the supplier.", "Checked."),
        ("OVERFILL.md", "frequency: F2", "frequency: F1"),
        ("study.md", "format: 1", "format: 1\nmethod: history"),
    ],
)
def test_a_change_made_since_the_export_is_not_undone(plant, file, old, new):
    book = Workbook(plant).set("Barriers", "TRIP", {"Test interval": "6 months"})
    change(plant, file, old, new)
    done, changed = book.imported()
    assert changed == ["- test_interval: 1 yr", "+ test_interval: 6 months"]
    assert "has changed in the study since this export, and stays" in done.stderr


@pytest.mark.parametrize(
    ("edit", "file", "old", "new"),
    [
        (("Barriers", "TRIP", {"Test interval": "2 yr"}), "TRIP.md", "1 yr", "3 months"),
        (("Barriers", "TRIP", {"Chain: Action": "LT-2"}), "TRIP.md", "action: XV-1", "action: LT-1"),
        (("Causes", "gauge", {"Frequency": "F3"}), "OVERFILL.md", "frequency: F2", "frequency: F1"),
    ],
)
def test_a_value_changed_on_both_sides_stops_the_import(plant, edit, file, old, new):
    book = Workbook(plant).set(*edit)
    change(plant, file, old, new)
    done, changed = book.imported()
    assert (done.exit_code, changed, f"out.xlsx:{edit[0]}!" in done.stderr) == (1, [], True)
    done, changed = book.imported("--conflicts", "study")
    assert (done.exit_code, changed) == (0, [])
    assert book.imported("--conflicts", "file")[1]
    assert new not in (plant / file).read_text("utf-8")


def test_a_record_renamed_since_the_export_does_not_come_back(plant):
    book = Workbook(plant)
    assert run("rename", "BUND", "DIKE", plant).exit_code == 0
    done, changed = book.imported()
    assert (done.exit_code, changed, "BUND was in the study at this export" in done.stderr) == (0, [], True)


def test_a_row_that_has_lost_its_mark_undoes_nothing_in_silence(plant):
    book = Workbook(plant).set("Barriers", "TRIP", {"Export mark (computed)": None})
    change(plant, "TRIP.md", "1 yr", "3 months")
    assert "may undo a change made in the study since" in book.imported()[0].stderr


def test_a_copied_row_is_a_new_record(plant):
    book = Workbook(plant).set("Barriers", "TRIP", {"Id": "TRIP-2"})
    assert book.imported()[0].exit_code == 0
    assert written(plant, "TRIP-2")["architecture"]["detection"] == {"any": ["LT-1", "LT-2"], "beta": "10 %"}
    assert (plant / "TRIP.md").read_text("utf-8") == TRIP


@pytest.mark.parametrize(
    ("sheet", "row", "cells", "place"),
    [
        ("Causes", "gauge", {"Barriers": "TRAP"}, "Causes!H2"),
        ("Causes", "gauge", {"Frequency": None}, "Causes!F2"),
        ("Causes", "gauge", {"Scenario": "OVERFLOW"}, "Causes!B2"),
        ("Causes", "gauge", {"Leads to row": "gauge"}, "Causes!C2"),
        ("Causes", "gauge", {"Condition": "Full"}, "Causes!J2"),
        ("Event trees", "Ignition", {"On its branch": "yes"}, "Event trees!E4"),
        ("Event trees", "Ignition", {"Follows row": "#9"}, "Event trees!D4"),
        ("Event trees", "Ignition", {"Phenomenon": "FIRE"}, "Event trees!J4"),
        ("Uses", None, {"Scenario": "OVERFILL", "Listed in row": "gauge", "Barrier": "BUND"}, "Uses!D2"),
        ("Reasons", "TRIP", {"Column": "Colour"}, "Reasons!C2"),
    ],
)
def test_a_slip_in_a_bow_tie_is_named_by_its_cell(plant, sheet, row, cells, place):
    done, changed = Workbook(plant).set(sheet, row, cells).imported()
    assert (done.exit_code, changed, f"{place}: error" in done.stderr) == (1, [], True), done.stderr


def test_part_of_a_bow_tie_is_never_taken_for_the_whole(plant):
    book = Workbook(plant)
    book.book["Causes"].row_dimensions[2].hidden = True
    assert [book.imported(*options)[0].exit_code for options in (["--hidden-rows", "skip"], ["--sheet", "Uses"])] == [
        1,
        1,
    ]
    book.book["Causes"].delete_cols(8)
    done, changed = book.imported("--hidden-rows", "read")
    assert (changed, "has lost “Barriers”" in told(done.stderr)) == ([], True)


def test_the_blank_template_makes_a_study(tmp_path):
    book = Workbook(write(tmp_path / "plant", study_files()))
    assert (book.book.active.title, book.book["Barriers"].max_row) == ("Instructions", 1)
    lists = {entry.formula1 for entry in book.book["Barriers"].data_validations.dataValidation}
    assert '"passive,active,instrumented,manual action,control system,human"' in lists
    book.set(
        "Barriers", None, {"Id": "B", "Title": "Relief", "Kind": "active", "Stated level": 1, "Architecture": "PSV 1"}
    )
    book.set("Scenarios", None, {"Id": "S", "Title": "Burst"})
    book.set("Causes", None, {"Scenario": "S", "Cause": "Blocked outlet", "Frequency": "F2", "Barriers": "B"})
    book.set("Event trees", None, {"Scenario": "S", "Phenomenon": "P"})
    book.set("Phenomena", None, {"Id": "P", "Title": "Blast", "Stated gravity": "serious"})
    assert book.imported()[0].exit_code == 0
    # F2 behind NC 1 is F3, which is C.
    assert results(tmp_path / "plant")["phenomena"]["P"]["probability"] == "C"


def test_a_workbook_of_the_first_release_changes_nothing(tmp_path):
    root = project(tmp_path, study_files(**FORMER_STUDY), "fr")
    before = snapshot_of(root)
    done = run("import", FILES / "former-export.xlsx", "--into", root / "studies/plant")
    assert (done.exit_code, done.stderr, snapshot_of(root) == before) == (0, "", True)


def test_a_new_field_that_holds_a_model_takes_a_column_for_each_of_its_keys():
    class Extended(Component):
        nearby: Annotated[Exposed | None, reads(Exposed.read), Labelled(formula("Nearby"))] = None

    keys = [column.key for column in columns_of(Extended)]
    assert [key for key in keys if key.startswith("nearby")] == ["nearby.sels", "nearby.sel", "nearby.sei"]
