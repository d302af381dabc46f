"""Bring a sheet's causes and outcomes into a scenario that the study has already, and that may say more."""

import copy
from collections.abc import Sequence
from typing import Any

from omega_site.core.messages import all_of, quoted, say
from omega_site.core.spelling import function_key
from omega_site.importers.bow_ties.forms import WHY, PartForm, parts_in
from omega_site.importers.hazard_study.cause_headings import has_central_column
from omega_site.importers.hazard_study.causes import SheetCause
from omega_site.importers.hazard_study.event_trees import EventTree
from omega_site.importers.hazard_study.roles import CauseRole
from omega_site.importers.table_rows import TableRow

_ORIGINS = ("frequency", "from", "excluded")


def merged_causes(old: list[Any], causes: Sequence[SheetCause], name: str) -> list[Any]:
    """The record's causes, with what the sheet says of each. No cause is dropped, nor what no column gives."""
    merged = copy.deepcopy(old)
    unmatched = [part for part in parts_in(merged) if isinstance(part, dict) and "title" in part]
    pending = list(causes)
    # Rows are often numbered anew, so a title tells a cause more surely than its reference does.
    for keys in (("id", "title"), ("title",), ("id",)):
        by_key: dict[tuple[str, ...], list[PartForm]] = {}
        for part in unmatched:
            by_key.setdefault(tuple(function_key(part.get(key, "")) for key in keys), []).append(part)
        for cause in list(pending):
            key = tuple(function_key(cause.form.get(key, "")) for key in keys)
            if all(key) and by_key.get(key):
                matching = by_key[key].pop(0)
                unmatched, pending = (
                    [part for part in unmatched if part is not matching],
                    [other for other in pending if other is not cause],
                )
                _update(matching, cause)
    taken = {part["id"].casefold() for part in parts_in(merged) if isinstance(part, dict) and "id" in part}
    for cause in pending:
        if disabled := cause.form.get("disables"):
            message = say(
                "This cause is taken to disable {components}: no barrier that relies on it counts.", components=disabled
            )
            cause.rows[0].row.remark(CauseRole.CAUSE, message, say("If it does not, remove “disables” from the cause."))
        is_taken = cause.form.get("id", "").casefold() in taken
        merged.append({key: value for key, value in cause.form.items() if key != "id" or not is_taken})
    if left := [quoted(part["title"]) for part in unmatched if "causes" not in part]:
        message = say(
            "The sheet does not list these causes of {id}, which stay: {causes}.", id=name, causes=all_of(left)
        )
        causes[0].rows[0].row.remark(
            CauseRole.CAUSE, message, say("If they no longer hold, remove them from the record.")
        )
    return merged


def _update(part: PartForm, cause: SheetCause) -> None:
    row, form = cause.rows[0].row, cause.form
    if "causes" in part:
        row.remark(CauseRole.CAUSE, say("The study gives this cause causes of its own, so this row changes nothing."))
        return
    if any(part.get(key) != form.get(key) for key in _ORIGINS):
        for key in (*_ORIGINS, *(key + WHY for key in _ORIGINS)):
            part.pop(key, None)
            part |= {key: form[key]} if key in form else {}
    part["title"] = form["title"]
    if not_disabled := [name for name in form.get("disables", ()) if name not in part.get("disables", ())]:
        message = say(
            "This cause seems to be a failure of {components}, which its record does not disable.",
            components=not_disabled,
        )
        row.remark(CauseRole.CAUSE, message, say("If it is, add “disables” to the cause."))
    if "id" in form:
        part.setdefault("id", form["id"])
    keys = row.header.keys
    # With no central event, a condition may stand for modifiers, and must go if they now stand among the outcomes.
    modifiers_are_conditions = CauseRole.MODIFIER in keys and not has_central_column(row.header)
    has_condition = keys & {CauseRole.CONDITION, CauseRole.CONDITION_PROBABILITY} or modifiers_are_conditions
    if has_condition and part.get("condition", {}).get("probability") != form.get("condition", {}).get("probability"):
        part["condition"] = form.get("condition")
    if CauseRole.PREVENTION in keys:
        part["barriers"] = _merged_uses(part.get("barriers", []), form.get("barriers", []))
    for key in [key for key, value in part.items() if not value]:
        del part[key]


def _merged_uses(old: list[PartForm], new: list[PartForm]) -> list[PartForm]:
    """The uses that the sheet lists, each with the details that the record gives it."""
    known = {use["barrier"]: use for use in reversed(old)}
    merged = []
    for use in new:
        before = known.get(use["barrier"], {})
        level = {key: use[key] for key in ("nc", f"nc{WHY}") if key in use and use["nc"] != before.get("nc")}
        exceptions = {"except": use["except"] | before.get("except", {})} if "except" in use else {}
        merged.append(use | before | level | exceptions)
    return merged


def _names(outcomes: list[Any]) -> tuple[set[str], set[str], set[str]]:
    """The phenomena, the barriers and the probabilities of an event tree."""
    parts = list(parts_in(outcomes))
    forms = [part for part in parts if isinstance(part, dict)]
    return (
        {part for part in parts if isinstance(part, str)},
        {form["barrier"] for form in forms if "barrier" in form},
        {form["probability"] for form in forms if "probability" in form},
    )


def merged_outcomes(old: list[Any], tree: EventTree, row: TableRow, name: str) -> list[Any]:
    """The sheet's outcomes, unless the record's are those same ones with their branches filled in."""
    if not tree.outcomes:
        return old
    (phenomena, barriers, probabilities), (had_phenomena, had_barriers, had_probabilities) = (
        _names(tree.outcomes),
        _names(old),
    )
    if tree.unplaced and phenomena <= had_phenomena and barriers == had_barriers and probabilities <= had_probabilities:
        return old
    row.context.parsed.remarks += tree.unplaced
    new = copy.deepcopy(tree.outcomes)
    earlier = [part for part in parts_in(old) if isinstance(part, dict) and "barrier" in part]
    details = [{key: value for key, value in use.items() if key != "works"} for use in earlier]
    for step in [part for part in parts_in(new) if isinstance(part, dict) and "barriers" in part]:
        step["barriers"] = _merged_uses(details, step["barriers"])
    if lost := sorted(had_phenomena - phenomena):
        message = say(
            "The sheet does not lead from {id} to {phenomena}, as the study does.", id=name, phenomena=all_of(lost)
        )
        row.remark(
            CauseRole.PHENOMENA,
            message,
            say("They stay, at the unreduced frequency. Remove them from the record if they no longer hold."),
        )
    return [*new, *lost]
