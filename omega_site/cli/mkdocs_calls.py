"""Run MkDocs for `build` and `serve`."""

import io
import json
import logging
import tempfile
from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import Any

import jinja2
from mkdocs.commands.build import build as mkdocs_build
from mkdocs.commands.serve import serve as mkdocs_serve
from mkdocs.config import load_config
from mkdocs.exceptions import Abort, ConfigurationError, MkDocsException, PluginError

from omega_site.cli.console import Console
from omega_site.core.findings import Finding
from omega_site.core.messages import say
from omega_site.evaluation.project import ProjectResults
from omega_site.i18n import ENGLISH, language
from omega_site.i18n.finding_lines import finding_lines
from omega_site.plugin import OmegaPlugin
from omega_site.plugin.reporting import describe
from omega_site.records.location import Location
from omega_site.records.settings import read_settings
from omega_site.site.site_workers import SiteWorkers


class _SettingsText(io.StringIO):
    """The settings as every command reads them, in the form of the file that MkDocs rewinds before each build."""

    def __init__(self, file: Path) -> None:
        super().__init__()
        self.file = file

    def seek(self, position: int, whence: int = 0, /) -> int:
        if not self.file.is_file():
            raise ConfigurationError(ENGLISH.text(say("“{path}” does not exist.", path=str(self.file))))
        findings: list[Finding] = []
        settings = read_settings(Location(self.file.parent), findings)
        if faults := [finding for finding in findings if finding.code != "encoding"]:
            wording = language(settings.language)
            raise ConfigurationError("\n".join(line for fault in faults for line in finding_lines(fault, wording)))
        super().__init__(settings.as_yaml())
        return super().seek(position, whence)

    def close(self) -> None:
        """Stay open: MkDocs would open a closed file again by its name, and read it in its own way."""


def build(
    results: ProjectResults, site_dir: Path | None, original: Location | None = None, workers: SiteWorkers | None = None
) -> Path:
    """Build the site and return its folder. For a study built alone, the default is `site` in the current folder.

    If `results` are those of a copy, `original` is the project whose settings apply.
    """
    location = original or results.project.location
    _show_log(logging.WARNING)
    with _settings_file(location) as settings:
        site_dir = site_dir or (Path("site") if settings != location.settings_file else None)
        text = _SettingsText(settings)
        config = load_config(text, config_file_path=str(settings), site_dir=site_dir and str(site_dir.resolve()))
        plugin = config.plugins.get("omega")
        if not isinstance(plugin, OmegaPlugin):
            project_language = language(results.project.settings.language)
            raise PluginError(project_language.text(say("Add “omega” to the “plugins” of {file}.", file=settings.name)))
        plugin.results, plugin.workers = results, workers
        config.plugins.on_startup(command="build", dirty=False)
        try:
            mkdocs_build(config)
        finally:
            config.plugins.on_shutdown()
            if plugin.staging:
                plugin.staging.abandon()
    return Path(config.site_dir)


def serve(location: Location, address: str, open_browser: bool, livereload: bool) -> None:
    _show_log(logging.INFO)
    with _settings_file(location) as settings:
        text: Any = _SettingsText(settings)
        mkdocs_serve(text, livereload, config_file_path=str(settings), dev_addr=address, open_in_browser=open_browser)


@contextmanager
def _settings_file(location: Location) -> Iterator[Path]:
    """The project's mkdocs.yml or, for a study alone, a minimal one in a temporary folder."""
    if location.study is None:
        yield location.settings_file or location.root / "mkdocs.yml"
        return
    with tempfile.TemporaryDirectory(prefix="omega-site-") as folder:
        (Path(folder) / "docs").mkdir()
        settings = {
            "site_name": "Omega Site",
            "theme": {"name": "material", "language": language(read_settings(location, []).language).code},
            "plugins": ["search", {"omega": {"study": str(location.study)}}],
        }
        file = Path(folder) / "mkdocs.yml"
        file.write_text(json.dumps(settings, ensure_ascii=False), "utf-8")
        yield file


def _show_log(level: int) -> None:
    logger = logging.getLogger("mkdocs")
    logger.handlers = [logging.StreamHandler()]
    logger.setLevel(level)
    logger.propagate = False


@contextmanager
def reporting_failures(console: Console) -> Iterator[None]:
    """Report a failure of the settings, a template or the disk as a message and exit 1, without a traceback."""
    try:
        yield
    except Abort:
        console.fail(say("The site was not built."))
    except (MkDocsException, OSError, jinja2.TemplateError) as failure:
        console.tell(describe(failure) if isinstance(failure, jinja2.TemplateError) else str(failure))
        console.fail(say("The site was not built."))
