"""Jinja, set up so that a template can print any message or value and get escaped, linked HTML."""

from collections.abc import Sequence
from functools import partial
from pathlib import Path

import jinja2
from markupsafe import Markup

from omega_site.core.messages import all_of, joined, on_day, quoted, say
from omega_site.core.trace import nc
from omega_site.i18n import ENGLISH
from omega_site.site.block_html import blocks_html, list_row
from omega_site.site.inline_html import inline_html
from omega_site.site.menu import menu_groups
from omega_site.site.prose import why_html
from omega_site.site.scope import Scope, no_source
from omega_site.site.template_loading import Environment, loader
from omega_site.views.diagrams import svg
from omega_site.views.diagrams.figure import Figure
from omega_site.views.diagrams.legend import degradation_legend, legend

_GLOBALS = {
    function.__name__: function
    for function in (
        say,
        nc,
        quoted,
        joined,
        all_of,
        partial,
        legend,
        degradation_legend,
        on_day,
        list_row,
        menu_groups,
    )
}
_OF_MOST_PAGES = ("parts", "record", "barrier", "component", "scenario", "trace", "worksheet", "register")


class Renderer:
    """The site's templates. Those in `overrides` replace the package's, and `here()` gives them the page's `Scope`."""

    def __init__(self, scope: Scope, overrides: Sequence[Path] = ()) -> None:
        self.scope = scope
        self.environment = Environment(
            loader=loader(overrides),
            autoescape=True,
            undefined=jinja2.StrictUndefined,
            trim_blocks=True,
            lstrip_blocks=True,
            auto_reload=False,
            finalize=self._finalize,
        )
        self.environment.globals.update(_GLOBALS, here=lambda: self.scope)
        self.environment.filters.update(
            text=lambda value: self.scope.language.text(value),
            heading=lambda value: self.scope.language.heading(value),
            why=lambda text: why_html(text, self.scope),
            laid_out=lambda blocks: blocks_html(blocks, self.scope),
            svg=self._svg,
        )

    def render(self, template: str, scope: Scope, **context: object) -> Markup:
        outer, self.scope = self.scope, scope
        try:
            return Markup(self.environment.get_template(template).render(context))
        finally:
            self.scope = outer

    def _finalize(self, value: object) -> object:
        if type(value) in (str, Markup, float) or isinstance(value, jinja2.Undefined):
            return value
        return Markup(inline_html(value, self.scope))

    def _svg(self, figure: Figure, title: object, name: str) -> Markup:
        return Markup(svg.render(figure, self.scope.language.text(title), name))


def compile_templates() -> None:
    """Compile ahead those of the package's templates that most pages use. They are the same in every language."""
    environment = Renderer(Scope(ENGLISH, {}, no_source)).environment
    for name in _OF_MOST_PAGES:
        environment.get_template(f"{name}.html")
