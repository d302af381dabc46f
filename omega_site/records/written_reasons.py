"""A value and its reason as front matter writes them: `{value: …, why: …}`, or a mapping that has a `why`."""

from omega_site.records.parsing.nodes import Plain


def split_reason(written: Plain | None) -> tuple[Plain | None, str | None]:
    """A value as written, without its own reason, and that reason."""
    if not isinstance(written, dict) or not ("value" in written or "why" in written):
        return written, None
    rest = {key: item for key, item in written.items() if key != "why"}
    return rest["value"] if rest.keys() == {"value"} else rest, str(written.get("why", "")) or None


def with_reason(value: Plain | None, reason: str | None, like: Plain | None = None) -> Plain | None:
    """A value with its reason. A mapping takes `why` among its own keys if the earlier value, `like`, did."""
    if value is None or not reason:
        return value
    if isinstance(value, dict) and isinstance(like, dict) and "value" not in like:
        return {**value, "why": reason}
    return {"value": value, "why": reason}
