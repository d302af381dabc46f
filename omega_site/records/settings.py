"""Read mkdocs.yml for every command: with the files that it inherits, and the variables that `!ENV` names."""

import os
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from yaml_env_tag import construct_env_tag

from omega_site.core.findings import Finding, Place, Severity
from omega_site.core.messages import say
from omega_site.records.errors import files as file_errors
from omega_site.records.errors import syntax
from omega_site.records.location import Location
from omega_site.records.parsing import conflicts
from omega_site.records.parsing.encodings import read_text


@dataclass(frozen=True)
class Settings:
    """A project's settings: its language, and the folder of its own pages (`content`, MkDocs's `docs_dir`).

    `values` has every setting. `inherited` lists the files that `INHERIT` names, whether they exist or not.
    """

    language: str = "en"
    content: str = "docs"
    values: dict[str, Any] = field(default_factory=dict, compare=False, repr=False)
    inherited: tuple[Path, ...] = ()

    def as_yaml(self) -> str:
        """The settings as one file, for MkDocs."""
        return yaml.dump(self.values, Dumper=_Dumper, sort_keys=False)


class _Tagged(NamedTuple):
    """A value under a tag such as `!!python/name`. It is left to MkDocs, so that reading the settings runs no code."""

    node: yaml.Node


class _Loader(yaml.SafeLoader):
    pass


class _Dumper(yaml.SafeDumper):
    pass


_Loader.add_constructor("!ENV", construct_env_tag)
_Loader.add_multi_constructor("", lambda loader, tag, node: _Tagged(node))
_Dumper.add_representer(_Tagged, lambda dumper, tagged: tagged.node)


def read_settings(location: Location, findings: list[Finding]) -> Settings:
    values: dict[str, Any] = {}
    file, chain = location.settings_file, list[Path]()
    while file:
        chain.append(file)
        name = file.relative_to(location.root).as_posix() if file.is_relative_to(location.root) else str(file)
        text = read_text(file, name, findings) or ""
        own = _values(text, name, findings)
        parent, file = own.pop("INHERIT", None), None
        values = _merged(own, values)
        if parent is None:
            break
        place = Place(name, text[: max(text.find("INHERIT"), 0)].count("\n") + 1)
        path = Path(os.path.normpath(chain[-1].parent / str(parent)))
        if not os.path.isfile(path):  # noqa: PTH113  Path.is_file raises on a name that the system refuses.
            chain.append(path)
            # A snapshot or a commit holds the project alone, and must still be evaluated.
            severity = Severity.ERROR if path.is_relative_to(location.root) else Severity.WARNING
            findings.append(replace(file_errors.missing_parent(place, str(parent)), severity=severity))
        elif any(map(path.samefile, chain)):
            findings.append(file_errors.bad_settings(place, say("“INHERIT” goes round in a circle.")))
        else:
            file = path
    theme = values.get("theme")
    language = theme.get("language") if isinstance(theme, dict) else None
    content = values.get("docs_dir")
    return Settings(str(language or Settings.language), str(content or Settings.content), values, tuple(chain[1:]))


def _values(text: str, name: str, findings: list[Finding]) -> dict[str, Any]:
    try:
        values = yaml.load(text, _Loader)
    except yaml.YAMLError as failure:
        causes = conflicts.in_yaml(text, Place(name)) or [syntax.from_parser(failure, text.split("\n"), Place(name))]
        findings.extend(replace(cause, code="settings") for cause in causes)
        return {}
    except (ValueError, RecursionError):
        findings.append(
            file_errors.bad_settings(Place(name), say("a date or a number is impossible, or it nests too deep."))
        )
        return {}
    return values if isinstance(values, dict) else {}


def _merged(parent: dict[str, Any], child: dict[str, Any]) -> dict[str, Any]:
    """As MkDocs merges: key by key, while a list replaces the parent's."""
    both = {
        key: _merged(parent[key], value)
        for key, value in child.items()
        if isinstance(value, dict) and isinstance(parent.get(key), dict)
    }
    return parent | child | both
