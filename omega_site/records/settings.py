"""Read the settings of mkdocs.yml that are needed even when no site is built."""

from dataclasses import dataclass

import yaml

from omega_site.core.findings import Finding, Place
from omega_site.records.errors import files as file_errors
from omega_site.records.location import Location
from omega_site.records.parsing.encodings import read_text


@dataclass(frozen=True)
class Settings:
    """A project's language, and the folder of its own pages (`content`, which is MkDocs's `docs_dir`)."""

    language: str = "en"
    content: str = "docs"


def read_settings(location: Location, findings: list[Finding]) -> Settings:
    file = location.settings_file
    text = read_text(file, file.name, findings) if file else None
    if file is None or text is None:
        return Settings()
    try:
        settings = yaml.load(text, yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as problem:
        line = getattr(getattr(problem, "problem_mark", None), "line", 0)
        findings.append(file_errors.bad_settings(Place(file.name, line + 1), getattr(problem, "problem", "YAML")))
        return Settings()
    settings = settings if isinstance(settings, dict) else {}
    theme = settings.get("theme")
    language = theme.get("language") if isinstance(theme, dict) else None
    return Settings(str(language or Settings.language), str(settings.get("docs_dir") or Settings.content))
