"""Where templates come from: a site's own first, then the package's, which a process compiles only once."""

from collections.abc import MutableMapping, Sequence
from pathlib import Path
from types import CodeType
from typing import Any

import jinja2

_COMPILED: dict[str, CodeType] = {}


class _Packaged(jinja2.PackageLoader):
    def load(
        self, environment: jinja2.Environment, name: str, globals: MutableMapping[str, Any] | None = None
    ) -> jinja2.Template:
        source, file, is_current = self.get_source(environment, name)
        if name not in _COMPILED:
            _COMPILED[name] = environment.compile(source, name, file)
        return environment.template_class.from_code(environment, _COMPILED[name], globals or {}, is_current)


def loader(overrides: Sequence[Path]) -> jinja2.BaseLoader:
    """An override can extend the template that it replaces, as "omega/NAME"."""
    packaged = _Packaged("omega_site.site")
    return jinja2.ChoiceLoader([jinja2.FileSystemLoader(overrides), packaged, jinja2.PrefixLoader({"omega": packaged})])


class Environment(jinja2.Environment):
    """An environment whose globals are all set before a template is loaded."""

    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """A plain dict. Jinja's `ChainMap` is slow to copy, and each page copies it several times."""
        return {**self.globals, **(d or {})}
