"""Tell MkDocs' user what is wrong, and how far the build has got."""

import logging
import traceback
from pathlib import Path

import jinja2
from mkdocs.config.defaults import MkDocsConfig
from mkdocs.exceptions import PluginError

from omega_site.core.findings import errors_in
from omega_site.evaluation.project import ProjectResults
from omega_site.i18n import Language, language
from omega_site.i18n.finding_lines import finding_lines, tally
from omega_site.records.location import Location
from omega_site.records.logs.asked_day import AskedDay
from omega_site.records.parsing.record_file import RecordCache
from omega_site.review.approvals import OnLoad, reviewed
from omega_site.views.finding_summary import summarised

log = logging.getLogger("mkdocs.plugins.omega")


def language_of(config: MkDocsConfig) -> Language:
    return language(str(config.theme.get("language", "")))


def evaluated(
    config: MkDocsConfig,
    study: str | None,
    cache: RecordCache | None,
    as_of: AskedDay | None,
    on_load: OnLoad | None = None,
) -> ProjectResults:
    """Warnings are logged as information: `--strict` is for the site's own faults, `check --strict` for these."""
    root = Path(config.config_file_path or "mkdocs.yml").resolve().parent
    results = reviewed(
        Location(Path(study), Path(study)) if study else Location(root), cache, as_of.read() if as_of else None, on_load
    )
    wording, errors = language_of(config), errors_in(results.findings)
    shown, counts = (errors, []) if errors else summarised(results.findings)
    lines = [line for finding in shown for line in finding_lines(finding, wording)]
    report = "\n".join([wording.text(tally(results.findings)), *lines, *map(wording.text, counts)])
    if errors:
        raise PluginError(report)
    log.info(report)
    return results


def describe(problem: jinja2.TemplateError) -> str:
    """The message, after the template's file and line."""
    if isinstance(problem, jinja2.TemplateSyntaxError):
        return f"{problem.filename}:{problem.lineno}: {problem.message}"
    shell = [frame for frame in traceback.extract_tb(problem.__traceback__) if frame.filename.endswith(".html")]
    return f"{shell[-1].filename}:{shell[-1].lineno}: {problem}" if shell else str(problem)
