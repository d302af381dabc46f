"""A bow-tie as rows of the sheets of causes, of event trees and of uses."""

from collections import Counter
from collections.abc import Iterator
from itertools import count
from typing import Any

from omega_site.i18n import Language
from omega_site.importers.bow_ties.forms import WHY, PartForm, tree_forms
from omega_site.importers.multiline_cells import write_pairs
from omega_site.importers.own_workbook.layouts import CAUSES, OUTCOMES, TREE_LAYOUTS, USES, FixedSheet, OutcomeBranch
from omega_site.importers.own_workbook.tree_cells import value_cell
from omega_site.records.models.scenario import Scenario

Cells = dict[str, str]


def tree_rows(scenario: Scenario, language: Language) -> dict[FixedSheet, list[Cells]]:
    """The rows of each sheet. A row has the text of each of its cells, by the column's key."""
    writer, forms = _Writer(scenario.id, language), tree_forms(scenario)
    for cause in forms["causes"]:
        writer.cause(cause, "")
    writer.outcomes(forms["outcome"], {})
    return writer.rows


def use_names(uses: list[PartForm]) -> Iterator[str]:
    """What names each use of a step: its barrier's id and, if the step lists it again, its rank."""
    seen = Counter[str]()
    for name in (use["barrier"] for use in uses):
        seen[name] += 1
        yield name if seen[name] == 1 else f"{name} #{seen[name]}"


class _Writer:
    def __init__(self, scenario: str, language: Language) -> None:
        self.scenario, self.language, self.numbers = str(scenario), language, count(1)
        self.rows: dict[FixedSheet, list[Cells]] = {layout: [] for layout in TREE_LAYOUTS}

    def add(self, layout: FixedSheet, form: PartForm, explained: str, **cells: str) -> None:
        """Add a part's row. The reason for its `explained` value has a column, and any other follows its value."""
        for key in (column.key for column in layout.columns if column.key in form and column.key not in cells):
            why = None if key == explained else form.get(key + WHY)
            cells[key] = value_cell(key, form[key], self.language) + (f" ({why})" if why else "")
        self.rows[layout].append({"scenario": self.scenario, "reason": form.get(explained + WHY, ""), **cells})

    def cause(self, form: PartForm, parent: str) -> None:
        name = form.get("id") or f"#{next(self.numbers)}"
        explained = "from" if "from" in form else "frequency"
        self.add(CAUSES, form | form.get("condition", {}), explained, row=name, parent=parent)
        for cause in form.get("causes", ()):
            self.cause(cause, name)
        self.uses(form.get("barriers", []), name)

    def uses(self, uses: list[PartForm], step: str) -> None:
        for name, use in zip(use_names(uses), uses, strict=True):
            if use.keys() - {"barrier", "works"}:
                exceptions = write_pairs(use.get("except", {}).items())
                self.add(USES, use, "barrier", step=step, barrier=name, **{"except": exceptions})
            self.outcomes(use.get("works", []), {**self.branch(step, OutcomeBranch.WORKS), "working": name})

    def branch(self, after: str, branch: OutcomeBranch) -> Cells:
        return {"after": after, "branch": self.language.text(branch)}

    def outcomes(self, forms: list[Any], place: Cells) -> None:
        for form in forms:
            if isinstance(form, str):
                self.add(OUTCOMES, {}, "", phenomenon=form, **place)
                continue
            name = f"#{next(self.numbers)}"
            self.add(OUTCOMES, form, "probability", row=name, **place)
            self.uses(form.get("barriers", []), name)
            for branch in (OutcomeBranch.THEN, OutcomeBranch.ELSE, OutcomeBranch.FAILS):
                self.outcomes(form.get(branch.value, []), self.branch(name, branch))
