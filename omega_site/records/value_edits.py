"""Replace a value in a record's text, and rewrite only the lines that differ."""

import json
from collections.abc import Callable, Iterator, Sequence
from difflib import SequenceMatcher

from omega_site.records.editing import CannotEdit, ValuePath, set_field, splice, written_fields
from omega_site.records.parsing.nodes import Plain

# From a value as its author wrote it to the one that replaces it. None stands for no value.
ValueEdit = Callable[[Plain | None], Plain | None]
# Each edit reads the whole file again, so past this many the value is rewritten in one.
_MOST_EDITS = 50


def edit_value(text: str, path: Sequence[str], value_edit: ValueEdit) -> str:
    """Edit the value under the keys of `path`, in a text with "\\n" line ends. Raises `CannotEdit`."""
    old: Plain | None = written_fields(text)
    keys: list[str] = []
    for key in path:
        # A mapping may stand under “value”, beside its reason.
        if keys and isinstance(old, dict) and key not in old and isinstance(old.get("value"), dict):
            old, keys = old["value"], [*keys, "value"]
        old, keys = old.get(key) if isinstance(old, dict) else None, [*keys, key]
    new = value_edit(old)
    edits, edited = list(_edits(old, new, keys)), text
    if len(edits) > _MOST_EDITS:
        return set_field(text, keys, new)
    try:
        for edit in edits:
            edited = edit(edited)
    except CannotEdit:
        return set_field(text, keys, new)
    return edited


def _edits(old: Plain | None, new: Plain | None, path: ValuePath) -> Iterator[Callable[[str], str]]:
    if old == new:
        return
    if isinstance(old, dict) and isinstance(new, dict) and old.keys() & new.keys():
        for key in {**new, **old}:
            yield from _edits(old.get(key), new.get(key), (*path, key))
    elif isinstance(old, list) and isinstance(new, list):
        position = 0
        for was, now in matched_positions(old, new):
            before, after = None if was is None else old[was], None if now is None else new[now]
            if isinstance(before, dict) and isinstance(after, dict) and next(iter(before), "") in after:
                yield from _edits(before, after, (*path, position))
            elif before != after:
                yield _splicing(path, position, position + (before is not None), [] if after is None else [after])
            position += after is not None
    else:
        yield lambda text: set_field(text, path, new)


def _splicing(path: ValuePath, start: int, end: int, entries: list[Plain]) -> Callable[[str], str]:
    return lambda text: splice(text, path, start, end, entries)


def matched_positions(old: Sequence[Plain], new: Sequence[Plain]) -> Iterator[tuple[int | None, int | None]]:
    """The positions of each entry in two versions of a list. One that was added or removed has None on one side."""
    keys: Sequence[Callable[[Plain], str]] = (lambda entry: json.dumps(entry, sort_keys=True), _name_of)

    def pairs(before: range, after: range, depth: int) -> Iterator[tuple[int | None, int | None]]:
        if depth == len(keys):
            yield from zip(before, after, strict=False)
            yield from ((None, position) for position in after[len(before) :])
            yield from ((position, None) for position in before[len(after) :])
            return
        sides = [keys[depth](old[position]) for position in before], [keys[depth](new[position]) for position in after]
        for kind, left, left_end, right, right_end in SequenceMatcher(None, *sides, autojunk=False).get_opcodes():
            deeper = len(keys) if kind == "equal" else depth + 1
            yield from pairs(before[left:left_end], after[right:right_end], deeper)

    return pairs(range(len(old)), range(len(new)), 0)


def _name_of(entry: Plain) -> str:
    """The id or the title by which an entry of a bow-tie is still recognised after a change."""
    if not isinstance(entry, dict):
        return str(entry)
    return str(next((entry[key] for key in ("id", "barrier", "title", "event") if key in entry), ""))
