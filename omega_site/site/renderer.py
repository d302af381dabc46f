"""Jinja, set up so that a template can print any message or value and get escaped, linked HTML."""

from collections.abc import Sequence
from functools import partial
from importlib.resources import files
from pathlib import Path
from types import SimpleNamespace

import jinja2
from markupsafe import Markup

from omega_site.core.messages import all_of, joined, quoted, say
from omega_site.core.rules import OMEGA_10, OMEGA_20, table
from omega_site.core.trace import nc
from omega_site.core.units import FrequencyClass, Percent, PerHour, PerYear, Treatment
from omega_site.method.barrier.component_level import COMPONENT_TABLES, row_label
from omega_site.method.barrier.failure_rates import upper_bound
from omega_site.method.barrier.human_level import RATING_TABLES
from omega_site.method.barrier.level import HIGHEST_LEVELS
from omega_site.method.barrier.next_test import due_date
from omega_site.method.barrier.pfd_formulas import PFD_FORMULAS_RULE
from omega_site.method.barrier.selection import CRITERIA, NEEDED_CRITERIA
from omega_site.method.frequency.bow_tie import route_of
from omega_site.method.frequency.domino import DOMINO_RULE
from omega_site.method.frequency.treatments import NEVER
from omega_site.method.path.factor_k import FACTOR_K_RULE
from omega_site.method.path.paths import Flow
from omega_site.method.risk.acceptability import OWN_GRID_RULE, USUAL_ROWS, Grid
from omega_site.method.risk.gravity import GRAVITY_SCALE
from omega_site.records.models import choices
from omega_site.records.models.study import LETTERS
from omega_site.site import badges, inventory, prose, sheets
from omega_site.site.extension import Extension
from omega_site.site.jinja_tuning import DirectContext, wording_in_advance
from omega_site.site.scope import Scope
from omega_site.site.tasks import register
from omega_site.site.trace_html import trace_html
from omega_site.views.diagrams import svg
from omega_site.views.diagrams.figure import Figure

_GLOBALS = {
    **{one.__name__: one for one in (say, nc, quoted, joined, all_of, route_of, row_label, due_date)},
    **{one.__name__: one for one in (Treatment, choices.Rating, choices.Gravity, choices.Kind)},
    "Rule": SimpleNamespace(
        DOMINO=DOMINO_RULE, OWN_GRID=OWN_GRID_RULE, PFD_FORMULAS=PFD_FORMULAS_RULE, FACTOR_K=FACTOR_K_RULE
    ),
    **{one.__name__: one for one in (FrequencyClass, Percent, PerHour, PerYear)},
    "partial": partial,
    "source_table": table,
    "upper_bound": upper_bound,
    "trace_html": trace_html,
    "O10": OMEGA_10,
    "O20": OMEGA_20,
    "LETTERS": LETTERS,
    "REGISTERS": inventory.REGISTERS,
    "acceptability": SimpleNamespace(GRAVITY_SCALE=GRAVITY_SCALE, Grid=Grid, USUAL_ROWS=USUAL_ROWS),
    "badges": badges,
    "inventory": inventory,
    "rating_tables": SimpleNamespace(RATING_TABLES=RATING_TABLES),
    "sheets": sheets,
    "tables": SimpleNamespace(
        TABLES=COMPONENT_TABLES,
        CRITERIA=CRITERIA,
        REQUIREMENTS={k: SimpleNamespace(criteria=c, highest=HIGHEST_LEVELS[k]) for k, c in NEEDED_CRITERIA.items()},
    ),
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
