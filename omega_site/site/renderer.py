"""Jinja, set up so that a template can print any message or value and get escaped, linked HTML."""

from collections.abc import Sequence
from functools import partial
from importlib.resources import files
from pathlib import Path

import jinja2
from markupsafe import Markup

from omega_site.diagrams import svg
from omega_site.diagrams.figure import Figure
from omega_site.method import acceptability, rating_tables, tables
from omega_site.method.components import row_label
from omega_site.method.failure_rates import upper_bound
from omega_site.method.narration.scenario import NEVER, route_of
from omega_site.method.paths import Flow
from omega_site.method.rules import O10, O20, Rule, table
from omega_site.method.schedule import due_date
from omega_site.records import choices, values
from omega_site.records.messages import all_of, joined, quoted, say
from omega_site.records.study import LETTERS
from omega_site.records.trace import nc
from omega_site.site import badges, inventory, prose, sheets
from omega_site.site.extension import Extension
from omega_site.site.jinja_tuning import DirectContext, wording_in_advance
from omega_site.site.scope import Scope
from omega_site.site.tasks import register
from omega_site.site.trace_html import trace_html

_GLOBALS = {
    **{one.__name__: one for one in (say, nc, quoted, joined, all_of, route_of, row_label, due_date)},
    **{one.__name__: one for one in (choices.Treatment, choices.Rating, choices.Gravity, choices.Kind, Rule)},
    **{one.__name__: one for one in (values.FrequencyClass, values.Percent, values.PerHour, values.PerYear)},
    "partial": partial,
    "source_table": table,
    "upper_bound": upper_bound,
    "trace_html": trace_html,
    "O10": O10,
    "O20": O20,
    "LETTERS": LETTERS,
    "REGISTERS": inventory.REGISTERS,
    "acceptability": acceptability,
    "badges": badges,
    "inventory": inventory,
    "rating_tables": rating_tables,
    "sheets": sheets,
    "tables": tables,
    "task_register": register,
}


class Renderer:
    """Templates in `overrides` replace those of the package. `here()` gives them the page's `Scope`."""

    def __init__(self, scope: Scope, overrides: Sequence[Path] = (), extensions: Sequence[Extension] = ()) -> None:
        self.scope, self.extensions = scope, extensions
        self.packages = ["omega_site.site", *(one.PACKAGE for one in extensions if one.PACKAGE)]
        packaged = jinja2.ChoiceLoader([jinja2.PackageLoader(name) for name in self.packages])
        self.environment = jinja2.Environment(
            # An override can extend the template that it replaces, as "omega/NAME".
            loader=jinja2.ChoiceLoader(
                [jinja2.FileSystemLoader(overrides), packaged, jinja2.PrefixLoader({"omega": packaged})]
            ),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            finalize=self._finalize,
            extensions=[wording_in_advance(scope.language)],
        )
        self.environment.context_class = DirectContext
        self.environment.globals.update(_GLOBALS, here=lambda: self.scope, extensions=extensions)
        self.environment.filters.update(
            text=lambda value: self.scope.language.text(value),
            heading=lambda value: self.scope.language.heading(value),
            why=lambda text: prose.why_html(text, self.scope),
            frequency=self._frequency,
            svg=self._svg,
        )

    def render(self, template: str, scope: Scope, **context: object) -> Markup:
        outer, self.scope = self.scope, scope
        try:
            return Markup(self.environment.get_template(template).render(context))
        finally:
            self.scope = outer

    def style(self) -> str:
        """The extensions' style sheets."""
        styles = (files(name) / "templates" / "style.css" for name in self.packages)
        return "".join(sheet.read_text("utf-8") for sheet in styles if sheet.is_file())

    def _finalize(self, value: object) -> object:
        if type(value) in (str, Markup, float) or isinstance(value, jinja2.Undefined):
            return value
        return "" if value is None else Markup(self.scope.raw_html(value))

    def _frequency(self, flow: Flow) -> object:
        return flow.frequency.shown(self.scope.study.record.method) if flow.frequency else NEVER

    def _svg(self, figure: Figure, title: object, name: str) -> Markup:
        return Markup(svg.render(figure, self.scope.language.text(title), name))
