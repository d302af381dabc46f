"""A new record's file, laid out as an author would."""

from omega_site.records.parsing.nodes import Plain
from omega_site.records.yaml_text import block_text


def new_record(fields: dict[str, Plain]) -> bytes:
    return f"---{block_text(fields, -2)}\n---\n".encode()
