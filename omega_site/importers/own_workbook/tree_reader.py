"""Read the sheets of causes, of event trees and of uses back into each scenario's bow-tie."""

import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import partial
from typing import Any

from omega_site.core import limits
from omega_site.core.messages import one_of, say
from omega_site.importers.bow_ties.forms import TREE_KEYS, WHY, PartForm, tree_forms
from omega_site.importers.bow_ties.patching import tree_change
from omega_site.importers.context import ImportContext
from omega_site.importers.drafts import CellValue, RecordDraft, as_id
from omega_site.importers.multiline_cells import pairs
from omega_site.importers.own_workbook.edits import Baseline
from omega_site.importers.own_workbook.layouts import CAUSES, OUTCOMES, USES, FixedSheet, OutcomeBranch
from omega_site.importers.own_workbook.marks import tree_text
from omega_site.importers.own_workbook.tree_cells import cell_value
from omega_site.importers.own_workbook.tree_rows import use_names
from omega_site.importers.row_messages import REASON_WITHOUT_VALUE, TWO_DOMINO_SOURCES, missing_value
from omega_site.importers.table_rows import TableRow
from omega_site.records.models.choices import Gate, RecordType
from omega_site.records.models.scenario import Scenario
from omega_site.records.spreadsheets.cell_values import is_blank, member

_WITH_REASON = re.compile(r"(.+?) \((.*)\)")
_DEEPEST = limits.NESTING // 2


def read_trees(
    tables: Mapping[FixedSheet, Sequence[TableRow]],
    baselines: Mapping[str, Baseline],
    left_out: set[str],
    context: ImportContext,
) -> None:
    """Give each scenario's draft its causes and its outcomes. `left_out` has the ids whose rows no longer count."""
    drafts = {draft.id.casefold(): draft for draft in context.parsed.drafts if draft.type is RecordType.SCENARIO}
    rows: dict[str, dict[FixedSheet, list[TableRow]]] = {name: {layout: [] for layout in tables} for name in drafts}
    for layout, table in tables.items():
        for row in table:
            text = row.text("scenario")
            if (name := (context.known.find(text, RecordType.SCENARIO) or text).casefold()) in rows:
                rows[name][layout].append(row)
            elif name not in left_out:
                message = say("The sheet of scenarios has no row for “{text}”.", text=text[:80])
                row.problem("scenario", message, say("Each row here starts with the id of its scenario."))
    for name, draft in drafts.items():
        _read_tree(draft, rows[name], baselines.get(name), context)


def _read_tree(
    draft: RecordDraft, rows: Mapping[FixedSheet, list[TableRow]], baseline: Baseline | None, context: ImportContext
) -> None:
    problems = context.parsed.problems
    start, record = len(problems), context.record_of(draft)
    new, old = _Tree(rows).forms(), tree_forms(record if isinstance(record, Scenario) else None)
    # Rows that nobody has edited may name a barrier that has since been renamed.
    if baseline and all(baseline.mark.had(key, tree_text(new[key])) for key in TREE_KEYS):
        problems[start:] = [problem for problem in problems[start:] if problem.message.key != _UNKNOWN]
    for key, layout in zip(TREE_KEYS, (CAUSES, OUTCOMES), strict=True):
        cell: CellValue | None = tree_change(
            rows[layout][0].where(1) if rows[layout] else draft.where, key, old[key], new[key]
        )
        if baseline and cell:
            cell = baseline.edit(key, tree_text(new[key]), cell)
        if cell and old[key] != new[key]:
            draft.fields[key,] = cell


_UNKNOWN = say("No {type} has the id “{text}”.").key


@dataclass
class _Tree:
    """The rows of one scenario. `parts` has the part that each named row stands for."""

    rows: Mapping[FixedSheet, list[TableRow]]
    parts: dict[str, PartForm] = field(default_factory=dict)

    def forms(self) -> dict[str, list[Any]]:
        causes = [(row, self.named(row, _cause(row))) for row in self.rows[CAUSES]]
        outcomes = [(row, [self.named(row, form) for form in _outcomes(row)]) for row in self.rows[OUTCOMES]]
        tree: dict[str, list[Any]] = {key: [] for key in TREE_KEYS}
        for row in self.rows[USES]:
            if use := self.use(row, "step", "barrier"):
                _add_details(row, use)
        for row, cause in causes:
            if (parent := self.part(row, "parent") if row.text("parent") else tree) is not None:
                parent.setdefault("causes", []).append(cause)
        for row, forms in outcomes:
            self.attach(row, forms, tree)
        reached = _reached([*tree["causes"], *tree["outcome"]])
        for row, form in (*causes, *((row, form) for row, forms in outcomes for form in forms)):
            if isinstance(form, dict) and id(form) not in reached:
                message = say("This row is not joined to its central event, or through too many others.")
                row.problem("row", message, say("Rows cannot lead to each other in a circle."))
                return {key: [] for key in TREE_KEYS}
        for row, cause in causes:
            _check_cause(row, cause)
        return tree

    def named(self, row: TableRow, form: Any) -> Any:
        name = row.text("row").casefold()
        if name and isinstance(form, dict) and self.parts.setdefault(name, form) is not form:
            row.problem("row", say("Another row of this scenario has the name “{text}”.", text=row.text("row")))
        return form

    def part(self, row: TableRow, key: str) -> PartForm | None:
        part = self.parts.get(row.text(key).casefold())
        if part is None or (key == "parent" and "title" not in part):
            message = say("No row named “{text}” in this scenario can be used here.", text=row.text(key))
            row.problem(key, message, say("Leave the cell blank for the central event.") if key != "step" else None)
            return None
        return part

    def use(self, row: TableRow, step_key: str, key: str) -> PartForm | None:
        if (step := self.part(row, step_key)) is None:
            return None
        uses = step.get("barriers", [])
        by_name, text = dict(zip(use_names(uses), uses, strict=True)), row.text(key)
        use: PartForm | None = by_name.get(row.context.known.find(text, RecordType.BARRIER) or text)
        if use is None and not text and len(uses) == 1:
            use = uses[0]
        if use is None:
            message = say("The row “{row}” does not list the barrier “{text}”.", row=row.text(step_key), text=text)
            row.problem(key, message, say("Name one of {choices}.", choices=one_of(by_name)) if by_name else None)
        return use

    def attach(self, row: TableRow, forms: list[Any], tree: PartForm) -> None:
        if not (row.text("after") or row.text("branch")):
            tree["outcome"] += forms
            return
        if (branch := row.read("branch", partial(member, OutcomeBranch))) is None:
            return
        holder = self.use(row, "after", "working") if branch is OutcomeBranch.WORKS else self.part(row, "after")
        if holder is None:
            return
        if branch is not OutcomeBranch.WORKS and branch not in (fitting := _branches_of(holder)):
            message = say("The row “{row}” has no such branch.", row=row.text("after"))
            row.problem("branch", message, say("Name one of {choices}.", choices=one_of(fitting)))
        holder.setdefault(branch.value, []).extend(forms)


def _branches_of(part: PartForm) -> list[OutcomeBranch]:
    """The branches that can leave a cause, a secondary event or a step of barriers."""
    if "title" in part:
        return [OutcomeBranch.WORKS]
    return [OutcomeBranch.THEN, OutcomeBranch.ELSE] if "event" in part else [OutcomeBranch.WORKS, OutcomeBranch.FAILS]


def _reached(forms: list[Any], depth: int = 0) -> set[int]:
    parts = [form for form in forms if isinstance(form, dict) and depth < _DEEPEST]
    below = [entry for part in parts for value in part.values() if isinstance(value, list) for entry in value]
    return {*map(id, parts), *(_reached(below, depth + 1) if below else ())}


def _values(row: TableRow, *keys: str) -> PartForm:
    """The cells that hold one value each, perhaps with its reason in brackets."""
    form = PartForm()
    for key in (key for key in keys if not is_blank(row.text(key))):
        text = row.text(key)
        if key != "frequency" or "×" not in text:
            text, form[key + WHY] = match.groups() if (match := _WITH_REASON.fullmatch(text)) else (text, "")
        if key in ("disables", "error_of"):
            form[key] = _ids(row, key, RecordType.COMPONENT, text=text)
        else:
            form[key] = row.read(key, partial(cell_value, key), text)
    if form.get("gate") == Gate.OR and not form["gate" + WHY]:
        del form["gate"]
    return {key: value for key, value in form.items() if value}


def _texts(row: TableRow, *keys: str) -> PartForm:
    return {key: row.text(key) for key in keys if row.text(key)}


def _ids(row: TableRow, key: str, *types: RecordType, text: str | None = None) -> list[str]:
    names = []
    for word in filter(None, map(str.strip, re.split(r"[,;+\n]", row.lines(key) if text is None else text))):
        if (name := row.context.known.find(word, *types)) is None and not is_blank(word):
            row.unknown_id(key, word, types[0], say("Give it a row in its own sheet."))
        names += [name or word] * (not is_blank(word))
    return names


def _uses(row: TableRow) -> list[PartForm]:
    return [{"barrier": name} for name in _ids(row, "barriers", RecordType.BARRIER)]


def _with_row_reason(row: TableRow, form: PartForm, *keys: str) -> PartForm:
    """A part with the row's reason, which is for the first of `keys` that it has."""
    key = next((key for key in keys if key in form), None)
    if row.text("reason") and key is None:
        row.remark("reason", REASON_WITHOUT_VALUE)
    return form | {f"{key}{WHY}": row.text("reason")} if row.text("reason") and key else form


def _event_with_probability(row: TableRow) -> PartForm:
    """A condition or a secondary event."""
    if bool(row.text("event")) == is_blank(row.text("probability")):
        row.problem("probability", say("An event and its probability go together."), say("Give both, or neither."))
    return _texts(row, "event") | _values(row, "probability")


def _cause(row: TableRow) -> PartForm:
    form = {"title": row.text("title"), **_texts(row, "excluded")}
    form |= _values(row, "frequency", "gate", "independent", "duration", "disables", "error_of")
    if (name := row.text("row")) and not name.startswith("#"):
        form["id"] = as_id(name)
    sources = _ids(row, "from", RecordType.PHENOMENON, RecordType.SCENARIO)
    if len(sources) > 1:
        row.problem("from", *TWO_DOMINO_SOURCES)
    parts = {"from": sources[0] if sources else None, "condition": _event_with_probability(row), "barriers": _uses(row)}
    return _with_row_reason(row, form | {key: part for key, part in parts.items() if part}, "from", "frequency")


def _check_cause(row: TableRow, cause: PartForm) -> None:
    given = sum(key in cause for key in ("from", "excluded", "causes")) + (not is_blank(row.text("frequency")))
    if not cause["title"]:
        row.problem("title", missing_value("title"))
    elif given != 1:
        message = say(
            "A cause has one of these, and only one: a frequency, a source, an exclusion, or causes of its own."
        )
        row.problem("frequency", message)
    elif cause.get("gate") == Gate.AND and len(cause.get("causes", ())) < 2:
        row.problem("gate", say("An AND gate needs two rows or more that lead to it."))


def _outcomes(row: TableRow) -> list[Any]:
    phenomena, uses, event = _ids(row, "phenomenon", RecordType.PHENOMENON), _uses(row), _event_with_probability(row)
    if bool(phenomena) + bool(uses) + bool(event) > 1:
        hint = say("Give each a row, which names the row that it follows.")
        row.problem(
            "phenomenon", say("A row holds barriers, a secondary event or phenomena: only one of the three."), hint
        )
    if event:
        return [_with_row_reason(row, {"event": "", **event}, "probability")]
    _with_row_reason(row, {})
    return list(phenomena) or [{"barriers": uses}]


def _add_details(row: TableRow, use: PartForm) -> None:
    if use.keys() - {"barrier", "works"}:
        row.problem("barrier", say("Another row gives this use already."))
    use |= _values(row, "nc", "available_time", "time_to_reach", "lasts") | _texts(row, "assume_works")
    if exceptions := row.read("except", partial(pairs, example="corrosion → Not sized for it"), row.lines("except")):
        use["except"] = {as_id(cause): reason for cause, reason in exceptions}
    use |= _with_row_reason(row, use, "barrier")
