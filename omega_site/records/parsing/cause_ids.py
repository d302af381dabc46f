"""The ids of a scenario's causes: each is unique, and an `except` names one that stands above it.

The check reads the front matter itself, so that it runs whatever else is wrong in the scenario.
"""

from omega_site.core import limits
from omega_site.core.findings import Place
from omega_site.records.errors import fields as field_errors
from omega_site.records.errors import files as file_errors
from omega_site.records.parsing.nodes import Mapping, Node, Scalar, entries
from omega_site.records.parsing.parse_context import ParseContext


def check_causes(scenario: Mapping, context: ParseContext) -> None:
    seen: dict[str, Place] = {}
    count = 0

    def ids_above(event: Mapping) -> set[str]:
        nonlocal count
        ids: set[str] = set()
        for cause in entries(_without_reason(event.given("causes"))):
            if not isinstance(cause, Mapping):
                continue
            count += 1
            cause_ids = set()
            if name := cause.text("id"):
                cause_ids.add(name)
                place = cause.items["id"].place
                if name.casefold() in seen:
                    context.findings.append(field_errors.duplicate_cause(place, name, seen[name.casefold()]))
                seen.setdefault(name.casefold(), place)
            cause_ids |= ids_above(cause)
            _check_exclusions(cause.given("barriers"), cause_ids, context)
            ids |= cause_ids
        return ids

    _check_exclusions(scenario.given("outcome"), ids_above(scenario), context)
    if count > limits.CAUSES_IN_SCENARIO:
        context.refuse(field_errors.too_many(scenario.items["causes"].place, "causes", limits.CAUSES_IN_SCENARIO))
    paths, crossings = _crossings(scenario)
    if crossings + paths * _event_tree_size(scenario.given("outcome")) > limits.CROSSINGS_IN_SCENARIO:
        context.refuse(file_errors.too_many_crossings(scenario.place))


def _crossings(event: Mapping) -> tuple[int, int]:
    """The paths that leave an event, and the barriers that they have met, counted once for each path."""
    above = [
        _crossings(cause) for cause in entries(_without_reason(event.given("causes"))) if isinstance(cause, Mapping)
    ]
    paths = sum(count for count, _ in above) or 1
    return paths, sum(met for _, met in above) + paths * len(entries(_without_reason(event.given("barriers"))))


def _event_tree_size(outcome: Node | None) -> int:
    """The barriers and the secondary events of an event tree."""
    if not isinstance(outcome, Mapping):
        return sum(_event_tree_size(branch) for branch in entries(outcome) if not isinstance(branch, Scalar))
    count = len(entries(_without_reason(outcome.given("barriers")))) + ("event" in outcome.items)
    return count + sum(map(_event_tree_size, outcome.items.values()))


def _without_reason(node: Node | None) -> Node | None:
    return node.items["value"] if isinstance(node, Mapping) and "value" in node.items else node


def _check_exclusions(node: Node | None, above: set[str], context: ParseContext) -> None:
    if node is None or isinstance(node, Scalar):
        return
    if isinstance(node, Mapping) and node.key == "except":
        context.findings.extend(
            field_errors.except_not_above(why.place, name, above)
            for name, why in node.items.items()
            if name not in above
        )
        return
    for child in node.items.values() if isinstance(node, Mapping) else node.items:
        _check_exclusions(child, above, context)
