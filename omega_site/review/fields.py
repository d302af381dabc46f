"""The fields in which two records differ."""

from collections.abc import Iterator

from omega_site.core.messages import formula, joined
from omega_site.review.canonical_form import WHY, Form, Value, digest
from omega_site.review.changes import FieldChange
from omega_site.review.matching import paired

_NAMING_KEYS = ("id", "barrier", "name", "title", "event", "question", "step", "number")


def differences(old: Form | None, new: Form | None, path: str = "") -> Iterator[FieldChange]:
    if old == new:
        return
    if isinstance(old, dict | None) and isinstance(new, dict | None):
        before, after = old or {}, new or {}
        for key in before | after:
            yield from differences(before.get(key), after.get(key), f"{path}.{key}" if path else key)
    elif isinstance(old, list | None) and isinstance(new, list | None) and _has_mappings(old, new):
        yield from _entries(old or [], new or [], path)
    else:
        is_reason = path.endswith(WHY)
        yield FieldChange(path.removesuffix(WHY), _shown(old), _shown(new), is_reason, _deletes(old, new))


def _deletes(old: Form | None, new: Form | None) -> bool:
    if isinstance(old, list) and isinstance(new, list):
        return any(item not in new for item in old)
    return new is None or isinstance(old, dict | list)


def _has_mappings(*lists: list[Form] | None) -> bool:
    return any(isinstance(item, dict) for forms in lists for item in forms or ())


def _entries(old: list[Form], new: list[Form], path: str) -> Iterator[FieldChange]:
    """Entries are followed by name, so that one put in does not shift the others."""
    pairs = paired(old, new, digest, _name, lambda form: (isinstance(form, dict) and "barrier" not in form) or None)
    kept = [pairs[position] for position in sorted(pairs)]
    names = [[_name(form) or "…" for form in side] for side in (old, new)]
    if len(pairs) < max(len(old), len(new)) or kept != sorted(kept):
        old_names, new_names = (joined(", ", side) if side else None for side in names)
        yield FieldChange(path, old_names, new_names, deletes=len(pairs) < len(old))
    old_entries = {after: old[before] for before, after in pairs.items()}
    for position, item in enumerate(new):
        label = "" if len(new) == 1 and not _name(item) else f"[{_name(item) or position + 1}]"
        start: Form = (
            {key: value for key, value in item.items() if value is _name(item)} if isinstance(item, dict) else item
        )
        yield from differences(old_entries.get(position, start), item, path + label)


def _name(form: Form) -> Value | None:
    name = next((form[key] for key in _NAMING_KEYS if key in form), None) if isinstance(form, dict) else form
    return name if isinstance(name, Value) else None


def _shown(form: Form | None) -> object:
    if isinstance(form, list):
        return joined(", ", map(_shown, form))
    if isinstance(form, dict):
        facts = (joined(": ", (key, _shown(value))) for key, value in form.items() if not key.endswith(WHY))
        return formula("({fields})", fields=joined(", ", facts))
    return None if form is None else form.shown
