"""Apply a change in a bow-tie to its record. The parts that do not change stay as their author wrote them."""

from collections.abc import Iterator
from functools import partial
from typing import Any, NamedTuple

from omega_site.importers.bow_ties.forms import WHY, PartForm, as_written, keys_of
from omega_site.importers.drafts import CellValue
from omega_site.records.parsing.nodes import Plain
from omega_site.records.value_edits import matched_positions
from omega_site.records.written_reasons import split_reason, with_reason


class TreeChange(NamedTuple):
    """The causes or the outcomes of a scenario, before and after an import."""

    old: list[Any]
    new: list[Any]

    def differences(self) -> Iterator[tuple[str, Plain | None, Plain | None]]:
        """Each value that differs: its path in the bow-tie, the old value and the new."""
        return _differences(self.old, self.new, "", "")


def _differences(old: Any, new: Any, key: str, path: str) -> Iterator[tuple[str, Plain | None, Plain | None]]:
    if old == new:
        return
    if isinstance(old or new, list):
        for was, now in matched_positions(old or [], new or []):
            yield from _differences(None if was is None else old[was], None if now is None else new[now], key, path)
    elif _are_alike(old, new) and key not in ("except", "frequency"):
        name = next((f" “{old[inner]}”" for inner in ("id", "title", "barrier", "event") if inner in old), "")
        for inner in (name for plain in keys_of(old, new) for name in (plain, plain + WHY)):
            yield from _differences(old.get(inner), new.get(inner), inner, f"{path}{name} {inner}")
    else:
        yield path, old and as_written(old, key), new and as_written(new, key)


def tree_change(where: str, key: str, old: list[Any], new: list[Any]) -> CellValue:
    """The new value of a scenario's `causes` or `outcome`."""
    value_edit = partial(_patched_field, {key: old}, {key: new}, key)
    return CellValue(where, as_written(new, key), value_edit=value_edit, shown=(TreeChange(old, new), None))


def _patched_field(old: PartForm, new: PartForm, key: str, written: Plain | None) -> Plain | None:
    if new.get(key) is None or (not new[key] and key != "barriers"):
        return None
    value, reason = split_reason(written) if key != "except" else (written, None)
    if old.get(key + WHY) != new.get(key + WHY):
        reason = new.get(key + WHY)
    return with_reason(_patched(value, old.get(key), new[key], key), reason, like=written)


def _patched(written: Plain | None, old: Any, new: Any, key: str) -> Plain:
    if written is None or not old:
        return as_written(new, key)
    if old == new:
        return written
    if isinstance(new, list):
        entries = written if isinstance(written, list) else [written]
        if len(entries) != len(old) or any(isinstance(entry, list) for entry in entries):
            return as_written(new, key)
        patched = [
            as_written(new[now], key) if was is None else _patched(entries[was], old[was], new[now], key)
            for was, now in matched_positions(old, new)
            if now is not None
        ]
        return patched if isinstance(written, list) or len(patched) > 1 or not patched else patched[0]
    if key in ("except", "frequency") or not _are_alike(old, new):
        return as_written(new, key)
    fields: dict[str, Plain] = dict(written) if isinstance(written, dict) else {"barrier": written}
    for inner in keys_of(old, new):
        if (old.get(inner), old.get(inner + WHY)) != (new.get(inner), new.get(inner + WHY)):
            if (value := _patched_field(old, new, inner, fields.get(inner))) is None:
                fields.pop(inner, None)
            else:
                fields[inner] = value
    return fields["barrier"] if fields.keys() == {"barrier"} and isinstance(fields["barrier"], str) else fields


def _are_alike(old: Any, new: Any) -> bool:
    """Whether two parts are of one kind: both causes, uses, steps or secondary events."""
    return isinstance(old, dict) and isinstance(new, dict) and ("event" in old) == ("event" in new)
