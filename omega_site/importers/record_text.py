"""A new record's file, laid out as an author would."""

from typing import Any

import yaml

from omega_site.records.parsing.nodes import Plain


class _Dumper(yaml.SafeDumper):
    """Records are read as text, so `yes` and `2` need no quotes. Nothing becomes an alias."""

    yaml_implicit_resolvers: dict[Any, Any] = {}  # noqa: RUF012

    def ignore_aliases(self, data: object) -> bool:
        return True

    def increase_indent(self, flow: bool = False, indentless: bool = False) -> None:
        super().increase_indent(flow, False)

    def choose_scalar_style(self) -> str:
        style: str = super().choose_scalar_style()
        return '"' if style == "'" else style


def new_record(fields: dict[str, Plain]) -> bytes:
    header = yaml.dump(fields, Dumper=_Dumper, allow_unicode=True, sort_keys=False, width=10**9)
    return f"---\n{header}---\n".encode()
